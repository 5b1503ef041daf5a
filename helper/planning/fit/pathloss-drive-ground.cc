// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-drive-ground.h"

#include "ns3/pathloss-error.h"
#include "ns3/pathloss-terrain-file.h"

namespace ns3::pathloss::detail
{

DriveGround::DriveGround(const DriveTest& test)
    : m_terrain(OpenTerrain(test.terrainFile)),
      m_aboutBase(test.site.value_or(GeoPoint()))
{
    if (!test.site)
    {
        Refuse("a terrain needs the place of one base; give the site, and choose its rows");
    }
    if (!m_terrain->GetFrame())
    {
        Refuse(test.terrainFile,
               " does not say where on the earth it lies; give an elevation raster that has a "
               "coordinate system");
    }
    m_baseGround = m_terrain->GetPoint(PlaceBase(0)).ground;
}

Vector
DriveGround::PlaceBase(double z) const
{
    const GeoPoint site = m_aboutBase.GetOrigin();
    return m_terrain->GetPosition(site.latitude, site.longitude, z);
}

Vector
DriveGround::Place(const DriveTest::Sample& sample, double z) const
{
    const GeoPoint place = m_aboutBase.ToGeoPoint({sample.x, sample.y, 0});
    return m_terrain->GetPosition(place.latitude, place.longitude, z);
}

double
DriveGround::GetDrop(const DriveTest::Sample& sample) const
{
    return m_baseGround - m_terrain->GetPoint(Place(sample, 0)).ground;
}

} // namespace ns3::pathloss::detail
