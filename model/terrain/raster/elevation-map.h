// SPDX-License-Identifier: GPL-2.0-only

#ifndef ELEVATION_MAP_H
#define ELEVATION_MAP_H

#include "block-cache.h"
#include "cell-grid.h"

#include "ns3/pathloss-local-frame.h"
#include "ns3/pathloss-path-profile.h"

#include <atomic>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * The heights, or the classes, in a raster or a folder of them. Models and threads share one.
 */
class ElevationMap
{
  public:
    /// A straight line in a model's metres.
    struct Line
    {
        const std::optional<LocalFrame>& frame; //!< Those metres; none if GetCentre() gives none
        MapPoint origin; //!< Without a frame: the map coordinates where x and y are 0
        Vector from;     //!< One end
        Vector to;       //!< The other

        /**
         * \param share how far along, from 0 to 1
         * \return the place there, in words
         */
        std::string Describe(double share) const;

        /**
         * \param profile points from end to end
         * \param index one of them
         * \return its place, in words
         */
        std::string Describe(const PathProfile& profile, std::size_t index) const;
    };

    /**
     * \param path a file or folder
     * \param options how to read it
     * \throws Error if it cannot be used
     */
    ElevationMap(const std::string& path, const RasterOptions& options);

    /// \return the centre, or nothing if the map is not tied to the earth
    std::optional<GeoPoint> GetCentre() const;

    /**
     * \param frame as a Line has it
     * \param from one end
     * \param to the other
     * \return the line; without a frame, its x and y count from this map's centre
     */
    Line MakeLine(const std::optional<LocalFrame>& frame,
                  const Vector& from,
                  const Vector& to) const
    {
        return {frame, m_centre, from, to};
    }

    /// \return the values in some blocks, which are spread over the whole map
    std::set<float> SurveyValues() const;

    /// \return the size of the finest cells (m)
    double GetCellSize() const;

    /// \return what the map covers, in words
    const std::string& DescribeExtent() const;

    /**
     * \param line a line
     * \param[out] heights one for each of so many points, evenly spread from end to end (m); they
     *        may be VOID_HEIGHT or OFF_MAP_HEIGHT
     * \param[out] filled if given, as many flags: set where a filled void has a part in the height
     * \throws Error if a file cannot be read
     */
    void Sample(const Line& line,
                std::vector<double>& heights,
                std::vector<bool>* filled = nullptr) const;

  private:
    class Walk;

    /// Find the centre and the extent.
    void Survey();

    std::string m_path;                  //!< As the user gave it
    bool m_holdsClasses;                 //!< Or else heights
    std::vector<CellGrid> m_grids;       //!< The finest first
    std::unique_ptr<BlockCache> m_cache; //!< Their cells
    MapPoint m_centre{};                 //!< Longitude and latitude, or else map coordinates
    std::string m_extent;                //!< See DescribeExtent()

    mutable std::atomic<bool> m_toldOfVoids{false}; //!< Whether filled voids were told of
};

} // namespace ns3::pathloss::detail

#endif // ELEVATION_MAP_H
