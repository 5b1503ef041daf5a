// SPDX-License-Identifier: GPL-2.0-only

#ifndef ELEVATION_MAP_H
#define ELEVATION_MAP_H

#include "block-cache.h"
#include "cell-grid.h"

#include "ns3/pathloss-local-frame.h"

#include <atomic>
#include <optional>
#include <string>
#include <vector>

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * The heights in an elevation file or a folder of them. Models and threads share one.
 */
class ElevationMap
{
  public:
    /// A straight line in a model's metres.
    struct Line
    {
        const std::optional<LocalFrame>& frame; //!< Those metres; none if GetCentre() gives none
        Vector from;                            //!< One end
        Vector to;                              //!< The other

        /**
         * \param share how far along, from 0 to 1
         * \return the place there, in words
         */
        std::string Describe(double share) const;
    };

    /**
     * \param path a file or folder
     * \param options how to read it
     * \throws Error if it cannot be used
     */
    ElevationMap(const std::string& path, const RasterOptions& options);

    /// \return the centre, or nothing if the map is not tied to the earth
    std::optional<GeoPoint> GetCentre() const;

    /// \return the size of the finest cells (m)
    double GetCellSize() const;

    /// \return what the map covers, in words
    const std::string& DescribeExtent() const;

    /**
     * \param line a line
     * \param[out] heights one for each of so many points, evenly spread from end to end (m); they
     *        may be VOID_HEIGHT or OFF_MAP_HEIGHT
     * \throws Error if a file cannot be read
     */
    void Sample(const Line& line, std::vector<double>& heights) const;

  private:
    class Walk;

    /// Find the centre and the extent.
    void Survey();

    std::string m_path;                  //!< As the user gave it
    std::vector<CellGrid> m_grids;       //!< The finest first
    std::unique_ptr<BlockCache> m_cache; //!< Their cells
    MapPoint m_centre{};                 //!< Longitude and latitude, or else map coordinates
    std::string m_extent;                //!< See DescribeExtent()
    mutable std::atomic<bool> m_toldOfVoids{
        false}; //!< Whether the user knows that voids are filled
};

} // namespace ns3::pathloss::detail

#endif // ELEVATION_MAP_H
