// SPDX-License-Identifier: GPL-2.0-only

#ifndef MAP_PROJECTION_H
#define MAP_PROJECTION_H

#include "ns3/pathloss-local-frame.h"

#include <memory>
#include <mutex>
#include <string>

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * A place in a raster's own coordinates, or among its cells.
 */
struct MapPoint
{
    double x; //!< The easting, longitude or column
    double y; //!< The northing, latitude or row
};

/**
 * \ingroup pathloss
 * Converts between WGS 84 and a raster's coordinate system. Threads may share one.
 */
class MapProjection
{
  public:
    /// \return the one instance for longitude and latitude on WGS 84, which need no conversion
    static std::shared_ptr<const MapProjection> GetWgs84();

    /**
     * \param crs a coordinate system as WKT
     * \param file the file that it comes from, for messages
     * \return its projection, or none if it is a local system that is not tied to the earth
     * \throws Error if it cannot be converted
     */
    static std::shared_ptr<const MapProjection> Create(const std::string& crs,
                                                       const std::string& file);

    /**
     * \param place a place
     * \return its map coordinates, which are NaN if the projection does not reach it
     */
    MapPoint ToMap(const GeoPoint& place) const;

    /**
     * \param point map coordinates
     * \return the place, which is NaN if there is none
     */
    GeoPoint ToGeoPoint(const MapPoint& point) const;

    /// \return how far x goes once round the earth, or 0 if x is no longitude
    double GetPeriod() const;

    /// \return whether x and y are in some kind of foot
    bool IsInFeet() const;

  private:
    /**
     * \param transformation m_toMap or m_fromMap
     * \param point coordinates, x first
     * \return the converted coordinates
     */
    MapPoint Convert(const std::shared_ptr<void>& transformation, MapPoint point) const;

    std::shared_ptr<void> m_toMap;   //!< GDAL's transformation from WGS 84, if one is needed
    std::shared_ptr<void> m_fromMap; //!< And the one back
    mutable std::mutex m_mutex;      //!< A transformation serves one thread at a time
    double m_period{360};            //!< See GetPeriod()
    bool m_inFeet{false};            //!< See IsInFeet()
};

} // namespace ns3::pathloss::detail

#endif // MAP_PROJECTION_H
