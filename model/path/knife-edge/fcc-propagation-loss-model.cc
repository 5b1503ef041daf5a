// SPDX-License-Identifier: GPL-2.0-only

#include "fcc-propagation-loss-model.h"

#include "pathloss-ground-loss.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(FccPropagationLossModel);

namespace
{

constexpr ModelFacts FCC{
    "Interference over the terrain: free space, Fresnel clearance and Epstein-Peterson diffraction",
    "FCC MM Docket 97-217, as the IEEE 802.16.2a coexistence study of 2001 outlines it",
    3.5e9,
    30,
    10,
    {},
    /* floorBelow */ 0};

} // namespace

TypeId
FccPropagationLossModel::GetTypeId()
{
    static TypeId tid =
        AddEdgeAttributes(Register<FccPropagationLossModel>("ns3::FccPropagationLossModel", FCC),
                          "The most edges that count on an obstructed path; the largest are kept.");
    return tid;
}

FccPropagationLossModel::FccPropagationLossModel()
    : TerrainPropagationLossModel(FCC)
{
}

double
FccPropagationLossModel::GetPathLoss(const TerrainPath& path) const
{
    const DiffractionParameters link = GetParameters(path, GetCarrier().hertz);
    const double excess = FccLoss(path.profile, link);
    CheckPathRange(MISSED_GROUND_LOSS,
                   FindMissedGroundLoss(path.profile, link, excess),
                   MISSED_GROUND_LOSSES);
    return FreeSpaceLoss(path.profile, link) + excess;
}

} // namespace ns3
