// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-local-frame.h"

#include "ns3/pathloss-error.h"
#include "ns3/pathloss-math.h"

// Some releases of Boost.Geometry include headers that Boost itself has deprecated.
#define BOOST_ALLOW_DEPRECATED_HEADERS

#include <boost/geometry/formulas/vincenty_direct.hpp>
#include <boost/geometry/formulas/vincenty_inverse.hpp>
#include <boost/geometry/srs/spheroid.hpp>
#include <cmath>
#include <iomanip>
#include <locale>
#include <sstream>

namespace ns3::pathloss
{

namespace
{

using detail::RADIANS_PER_DEGREE;

/// The ellipsoid, which is WGS 84 when it is given no axes.
using Wgs84 = boost::geometry::srs::spheroid<double>;

/**
 * Refuse what is no place on the earth.
 * \param place the user's coordinates
 */
void
CheckPlace(const GeoPoint& place)
{
    if (!(std::abs(place.latitude) <= 90 && place.longitude >= -180 && place.longitude <= 360))
    {
        detail::Refuse("latitude ",
                       place.latitude,
                       ", longitude ",
                       place.longitude,
                       " is no place on the earth; give degrees, the latitude (-90 to 90) first "
                       "and the longitude (-180 to 180) second");
    }
}

} // namespace

LocalFrame::LocalFrame(const GeoPoint& origin)
    : m_origin{origin.latitude, std::remainder(origin.longitude, 360)}
{
    CheckPlace(origin);
}

GeoPoint
LocalFrame::GetOrigin() const
{
    return m_origin;
}

Vector
LocalFrame::ToPosition(const GeoPoint& place, double z) const
{
    CheckPlace(place);
    const auto line = boost::geometry::formula::vincenty_inverse<double, true, true>::apply(
        0.0,
        m_origin.latitude * RADIANS_PER_DEGREE,
        std::remainder(place.longitude - m_origin.longitude, 360) * RADIANS_PER_DEGREE,
        place.latitude * RADIANS_PER_DEGREE,
        Wgs84());
    if (!(line.distance <= MAX_RADIUS))
    {
        detail::Refuse("latitude ",
                       place.latitude,
                       ", longitude ",
                       place.longitude,
                       " is more than ",
                       MAX_RADIUS / 1000,
                       " km from the origin at latitude ",
                       m_origin.latitude,
                       ", longitude ",
                       m_origin.longitude,
                       "; check the order and the signs of the coordinates");
    }
    return {line.distance * std::sin(line.azimuth), line.distance * std::cos(line.azimuth), z};
}

GeoPoint
LocalFrame::ToGeoPoint(const Vector& position) const
{
    const double distance = std::hypot(position.x, position.y);
    if (!(distance <= MAX_RADIUS))
    {
        detail::Refuse("the position x = ",
                       position.x,
                       " m, y = ",
                       position.y,
                       " m has no latitude and longitude; keep within ",
                       MAX_RADIUS / 1000,
                       " km of the origin");
    }
    if (distance == 0)
    {
        return m_origin;
    }
    const auto end = boost::geometry::formula::vincenty_direct<double>::apply(
        0.0,
        m_origin.latitude * RADIANS_PER_DEGREE,
        distance,
        std::atan2(position.x, position.y),
        Wgs84());
    return {end.lat2 / RADIANS_PER_DEGREE,
            std::remainder(m_origin.longitude + end.lon2 / RADIANS_PER_DEGREE, 360)};
}

std::string
LocalFrame::GetProjection() const
{
    std::ostringstream text;
    text.imbue(std::locale::classic());
    text << std::setprecision(15) << "+proj=aeqd +lat_0=" << m_origin.latitude
         << " +lon_0=" << m_origin.longitude << " +x_0=0 +y_0=0 +datum=WGS84 +units=m +no_defs";
    return text.str();
}

} // namespace ns3::pathloss
