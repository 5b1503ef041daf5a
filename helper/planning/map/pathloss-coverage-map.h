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
class TerrainModel;
} // namespace ns3

namespace ns3::pathloss
{

namespace detail
{
class MapEvaluator;
class MapJob;
class PlanningChain;
struct Reception;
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
        SINR,   //!< Its power over the noise and that of the other sites on its carrier (dB)
    };

    /// What a pixel needs to count as covered.
    struct Threshold
    {
        Quantity quantity; //!< POWER or SINR, which must reach the value; or LOSS, which must not
                           //!< pass it
        double value;      //!< In the quantity's unit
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
        std::optional<Threshold> threshold{};   //!< If given, the covered share is worked out
    };

    /// The part of a map where one site is the best server, as shares of the whole map.
    struct Cell
    {
        double served{0};  //!< All of it
        double covered{0}; //!< What meets the threshold
    };

    /// How much of a map meets the threshold.
    struct Coverage
    {
        double covered{0};         //!< The share of the whole, from 0 to 1
        std::vector<Cell> cells{}; //!< One for each site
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

    /** \return the sites, with their positions, heights, gains and frequencies filled in */
    const std::vector<Site>& GetSites() const;

    /**
     * A site with a place has its azimuth from true north, which is the y axis only on the origin's
     * meridian.
     * \param site a site's index in GetSites()
     * \return its tilt, and its azimuth from the y axis, as a PatternAntennaModel takes them
     */
    AntennaPattern::Aim GetAim(std::size_t site) const;

    /** \return the ground under the models, or null if they have none */
    Ptr<TerrainModel> GetTerrain() const;

    /** \return the settings, with all that could be worked out filled in */
    const Settings& GetSettings() const;

    /**
     * \param row from 0 in the north
     * \return its values, from west to east
     */
    std::vector<double> ComputeRow(std::size_t row);

    /**
     * Work out the map, and write each file whole or not at all.
     * \param paths files that end in .png, .svg, .tif, .kmz or .csv
     * \param progress is told how far the work is
     * \return the map's values in brief
     */
    Summary Save(const std::vector<std::string>& paths, const Progress& progress = {});

    /** \return the covered share, after Save() with a threshold in the settings */
    const Coverage& GetCoverage() const;

  private:
    friend class detail::MapJob;

    /// Count the columns and rows, and refuse settings that make no sense.
    void SizeGrid();

    /// Give the sites their names and gains, and refuse those that make no sense.
    void CheckSites();

    /**
     * Make a chain for each group of sites that can share one, and note the groups in m_chainOf.
     * \param models the chain of models
     * \return the chains, in the same order at each call
     */
    std::vector<detail::PlanningChain> MakeChains(const PathLossHelper& models);

    /**
     * Give the sites their positions and heights, and the map its origin and centre.
     * \param chains from MakeChains()
     */
    void PlaceSites(const std::vector<detail::PlanningChain>& chains);

    /// Try links all over the map, so that warnings and refusals come first, and once.
    void Scout();

    /**
     * \param row from 0 in the north
     * \param thread the number of the thread that this runs on
     * \return what arrives at its pixels, from west to east
     */
    std::vector<detail::Reception> Receive(std::size_t row, unsigned thread);

    /**
     * \param receptions what arrives at some pixels
     * \return the map's quantity at each
     */
    std::vector<double> GetValues(const std::vector<detail::Reception>& receptions) const;

    /** \return whether rows may be computed in any order */
    bool IsOrderFree() const;

    std::vector<Site> m_sites;                                       //!< The transmitters
    Settings m_settings;                                             //!< What to map, and where
    std::size_t m_columns{0};                                        //!< The pixels in a row
    std::size_t m_rows{0};                                           //!< The pixels in a column
    std::vector<std::unique_ptr<detail::MapEvaluator>> m_evaluators; //!< One for each thread
    Coverage m_coverage;                                             //!< What the last Save() found
    std::vector<std::size_t> m_chainOf; //!< For each site, the index of its chain
    std::vector<double> m_eastings;     //!< Each column's x (m)
    std::vector<double> m_scouted; //!< The powers that Scout() found, which tell maps apart (dBm)
};

} // namespace ns3::pathloss

#endif // PATHLOSS_COVERAGE_MAP_H
