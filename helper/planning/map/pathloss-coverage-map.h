// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_COVERAGE_MAP_H
#define PATHLOSS_COVERAGE_MAP_H

#include "pathloss-site.h"

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace ns3
{
class PathLossHelper;
} // namespace ns3

namespace ns3::pathloss
{

namespace detail
{
class MapEvaluator;
class MapJob;
} // namespace detail

/**
 * \ingroup pathloss
 * What a terminal would see at the centre of each pixel of a grid, from a list of sites.
 *
 * The map is worked out a few rows at a time and never held whole. It uses every core if the
 * models' results do not depend on the order of the calls.
 */
class CoverageMap
{
  public:
    /// What a pixel holds. The best server is the site whose power arrives strongest.
    enum class Quantity
    {
        LOSS,   //!< The path loss from the best server, without antenna gains (dB)
        POWER,  //!< The power received from the best server (dBm)
        SERVER, //!< The best server's place in the list, from 1
        SINR,   //!< Its power over the noise and the power of all other sites (dB)
    };

    /// What to map, and where.
    struct Settings
    {
        Quantity quantity{Quantity::LOSS};      //!< What a pixel holds
        double width{10000};                    //!< From west to east (m)
        double height{10000};                   //!< From south to north (m)
        double step{20};                        //!< A pixel's side (m)
        std::optional<Vector> centre{};         //!< By default, the middle of the sites
        std::optional<GeoPoint> origin{};       //!< Where x = y = 0, unless a terrain says so
        std::optional<double> terminalHeight{}; //!< By default, the model's typical one (m)
        double noise{-95};                      //!< The receiver's noise, for SINR (dBm)
        unsigned threads{0};                    //!< The most to use; 0 for one on each core
        uint64_t maxPixels{100'000'000};        //!< A larger map is refused
        std::string title{};                    //!< Above a picture
    };

    /// The values of a whole map, in brief.
    struct Summary
    {
        double min;  //!< The least
        double mean; //!< The mean
        double max;  //!< The greatest
    };

    /// Is told what share of the map is done, from 0 to 1, on the caller's thread.
    using Progress = std::function<void(double)>;

    /**
     * \param models the chain of models, as a simulation would be given it
     * \param sites the transmitters; one with a height of 0 gets the model's typical height
     * \param settings what to map, and where
     */
    CoverageMap(const PathLossHelper& models, std::vector<Site> sites, Settings settings);
    ~CoverageMap();

    CoverageMap(const CoverageMap&) = delete;
    CoverageMap& operator=(const CoverageMap&) = delete;

    /** \return the pixels in a row */
    std::size_t GetColumns() const;

    /** \return the pixels in a column */
    std::size_t GetRows() const;

    /**
     * \param column from 0 in the west
     * \param row from 0 in the north
     * \return where the terminal of that pixel stands
     */
    Vector GetPosition(std::size_t column, std::size_t row) const;

    /** \return the sites, with their positions and heights filled in */
    const std::vector<Site>& GetSites() const;

    /** \return the settings, with all that could be worked out filled in */
    const Settings& GetSettings() const;

    /**
     * \param row from 0 in the north
     * \return its values, from west to east
     */
    std::vector<double> ComputeRow(std::size_t row);

    /**
     * Work out the map, and write each file whole or not at all.
     * \param paths files that end in .png, .svg, .tif or .csv
     * \param progress is told how far the work is
     * \return the map's values in brief
     */
    Summary Save(const std::vector<std::string>& paths, const Progress& progress = {});

  private:
    friend class detail::MapJob;

    /// Count the columns and rows, and refuse settings that make no sense.
    void SizeGrid();

    /**
     * Give the sites their names, positions and heights, and the map its origin and centre.
     * \param terrainOrigin the origin of the models' terrain, if it has one
     * \param typicalHeight the height of a site that has none (m)
     */
    void PlaceSites(const std::optional<GeoPoint>& terrainOrigin, double typicalHeight);

    /// Try links all over the map, so that warnings and refusals come first, and once.
    void Scout();

    /**
     * \param row from 0 in the north
     * \param thread the number of the thread that this runs on
     * \return its values, from west to east
     */
    std::vector<double> ComputeRow(std::size_t row, unsigned thread);

    /** \return whether rows may be computed in any order */
    bool IsOrderFree() const;

    std::vector<Site> m_sites;                                       //!< The transmitters
    Settings m_settings;                                             //!< What to map, and where
    std::size_t m_columns{0};                                        //!< The pixels in a row
    std::size_t m_rows{0};                                           //!< The pixels in a column
    std::vector<std::unique_ptr<detail::MapEvaluator>> m_evaluators; //!< One for each thread
};

} // namespace ns3::pathloss

#endif // PATHLOSS_COVERAGE_MAP_H
