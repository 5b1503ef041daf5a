// SPDX-License-Identifier: GPL-2.0-only

#include "map-projection.h"

#include "pathloss-gdal-access.h"

#include "ns3/pathloss-error.h"
#include "ns3/pathloss-math.h"

#include <cmath>

#ifdef PATHLOSS_HAVE_GDAL
#include <cpl_error.h>
#include <ogr_srs_api.h>
#endif

namespace ns3::pathloss::detail
{

std::shared_ptr<const MapProjection>
MapProjection::GetWgs84()
{
    static const auto wgs84 = std::make_shared<const MapProjection>();
    return wgs84;
}

std::shared_ptr<const MapProjection>
MapProjection::Create([[maybe_unused]] const std::string& crs,
                      [[maybe_unused]] const std::string& file)
{
    auto projection = std::make_shared<MapProjection>();
#ifdef PATHLOSS_HAVE_GDAL
    const GdalScope scope;
    using System = std::unique_ptr<void, void (*)(OGRSpatialReferenceH)>;
    const System map(OSRNewSpatialReference(crs.c_str()), &OSRRelease);
    const System wgs84(OSRNewSpatialReference(nullptr), &OSRRelease);
    if (!map || OSRIsLocal(map.get()))
    {
        return nullptr;
    }
    OSRSetWellKnownGeogCS(wgs84.get(), "WGS84");
    OSRSetAxisMappingStrategy(wgs84.get(), OAMS_TRADITIONAL_GIS_ORDER);
    OSRSetAxisMappingStrategy(map.get(), OAMS_TRADITIONAL_GIS_ORDER);

    if (OSRIsGeographic(map.get()))
    {
        if (OSRIsSameGeogCS(map.get(), wgs84.get()) && !OSRIsDerivedGeographic(map.get()))
        {
            return GetWgs84();
        }
        projection->m_period = std::round(2 * PI / OSRGetAngularUnits(map.get(), nullptr));
    }
    else
    {
        projection->m_period = 0;
        projection->m_inFeet = OSRGetLinearUnits(map.get(), nullptr) < 0.5;
    }

    const auto connect = [&file](const System& from, const System& to) {
        OGRCoordinateTransformationH transformation =
            OCTNewCoordinateTransformation(from.get(), to.get());
        if (!transformation)
        {
            Refuse(file,
                   ": its coordinates cannot be converted to latitude and longitude",
                   GdalScope::GetReason(),
                   "; set its coordinate system with gdal_translate -a_srs");
        }
        return std::shared_ptr<void>(transformation, &OCTDestroyCoordinateTransformation);
    };
    projection->m_toMap = connect(wgs84, map);
    projection->m_fromMap = connect(map, wgs84);
#endif
    return projection;
}

MapPoint
MapProjection::ToMap(const GeoPoint& place) const
{
    return Convert(m_toMap, {place.longitude, place.latitude});
}

GeoPoint
MapProjection::ToGeoPoint(const MapPoint& point) const
{
    const MapPoint degrees = Convert(m_fromMap, point);
    return {degrees.y, std::remainder(degrees.x, 360)};
}

double
MapProjection::GetPeriod() const
{
    return m_period;
}

bool
MapProjection::IsInFeet() const
{
    return m_inFeet;
}

MapPoint
MapProjection::Convert([[maybe_unused]] const std::shared_ptr<void>& transformation,
                       MapPoint point) const
{
#ifdef PATHLOSS_HAVE_GDAL
    if (transformation)
    {
        const std::lock_guard<std::mutex> lock(m_mutex);
        const CPLErrorHandlerPusher quiet(&CPLQuietErrorHandler);
        if (!OCTTransform(transformation.get(), 1, &point.x, &point.y, nullptr))
        {
            return {NAN, NAN};
        }
    }
#endif
    return point;
}

} // namespace ns3::pathloss::detail
