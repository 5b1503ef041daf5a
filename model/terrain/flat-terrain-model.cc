// SPDX-License-Identifier: GPL-2.0-only

#include "flat-terrain-model.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(FlatTerrainModel);

TypeId
FlatTerrainModel::GetTypeId()
{
    using Model = FlatTerrainModel;
    static TypeId tid =
        Attributes(TypeId("ns3::FlatTerrainModel")
                       .SetParent<TerrainModel>()
                       .SetGroupName("PathLoss")
                       .AddConstructor<Model>())
            .Number("Height",
                    "The height of the ground above sea level, in m.",
                    &Model::m_height,
                    0,
                    Unit::METRE,
                    {-500, 9000})
            .Number("ClutterHeight",
                    "The height of the buildings or trees that cover the ground, in m.",
                    &Model::m_clutterHeight,
                    0,
                    Unit::METRE,
                    {0, 1000})
            .Choice("Zone",
                    "The radio-climatic zone, for ITU-R P.452.",
                    &Model::m_surface,
                    {{INLAND, "Inland"}, {COASTAL_LAND, "CoastalLand"}, {SEA, "Sea"}});
    return tid;
}

TerrainPoint
FlatTerrainModel::GetPoint(const Vector& /* position */) const
{
    const Zone land = m_surface == INLAND ? Zone::INLAND : Zone::COASTAL_LAND;
    return {m_height, m_clutterHeight, m_surface == SEA ? Zone::SEA : land};
}

bool
FlatTerrainModel::HasClutter() const
{
    return m_clutterHeight > 0;
}

double
FlatTerrainModel::GetResolution() const
{
    return 100; // Only the earth's bulge has to be followed.
}

PathProfile
FlatTerrainModel::Sample(const Vector& from, const Vector& to, double step) const
{
    return LayOut(from, to, step, GetPoint(from));
}

} // namespace ns3
