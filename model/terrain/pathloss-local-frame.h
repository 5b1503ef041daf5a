// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_LOCAL_FRAME_H
#define PATHLOSS_LOCAL_FRAME_H

#include "ns3/vector.h"

#include <string>

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * A place on the WGS 84 ellipsoid.
 */
struct GeoPoint
{
    double latitude{0};  //!< Degrees north, from -90 to 90
    double longitude{0}; //!< Degrees east
};

/**
 * \ingroup pathloss
 * Converts between latitude and longitude and ns-3's metres: x east and y north of an origin.
 *
 * The projection is the azimuthal equidistant one on WGS 84. Distances and bearings from the origin
 * are exact; any other distance is true to 0.02 % within 200 km of the origin, and to 0.1 % within
 * 490 km.
 */
class LocalFrame
{
  public:
    /// How far from the origin a place may be (m).
    static constexpr double MAX_RADIUS = 1e7;

    /**
     * \param origin the place where x and y are 0
     * \throws Error if that is no place on the earth
     */
    explicit LocalFrame(const GeoPoint& origin);

    /// \return the place where x and y are 0
    GeoPoint GetOrigin() const;

    /**
     * \param place a latitude, and a longitude from -180 to 360
     * \param z the height to give the position (m)
     * \return the position for a node at that place
     * \throws Error if that is no place on the earth, or is beyond MAX_RADIUS
     */
    Vector ToPosition(const GeoPoint& place, double z = 0) const;

    /**
     * \param position a node's position; z is not used
     * \return its latitude, and its longitude from -180 to 180
     * \throws Error if the position is not a number, or is beyond MAX_RADIUS
     */
    GeoPoint ToGeoPoint(const Vector& position) const;

    /// \return the frame as a PROJ string, which GDAL and GIS programs take
    std::string GetProjection() const;

  private:
    GeoPoint m_origin; //!< The place where x and y are 0
};

} // namespace ns3::pathloss

#endif // PATHLOSS_LOCAL_FRAME_H
