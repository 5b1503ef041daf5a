// SPDX-License-Identifier: GPL-2.0-only

#include "fcc-propagation-loss-model.h"

#include "../pathloss-path-checks.h"
#include "pathloss-diffraction.h"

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
    using Model = FccPropagationLossModel;
    static TypeId tid =
        Register<Model>("ns3::FccPropagationLossModel", FCC)
            .Number("KFactor",
                    "The earth's effective radius over its true one. 1e9 makes it flat.",
                    &Model::m_kFactor,
                    DiffractionParameters{}.kFactor,
                    Unit::NONE,
                    K_FACTOR_LIMITS)
            .Count("MaxEdges",
                   "The most edges that count on an obstructed path; the largest are kept.",
                   &Model::m_maxEdges,
                   DiffractionParameters{}.maxEdges,
                   MAX_EDGES_LIMITS);
    return tid;
}

FccPropagationLossModel::FccPropagationLossModel()
    : TerrainPropagationLossModel(FCC)
{
}

double
FccPropagationLossModel::GetPathLoss(const TerrainPath& path) const
{
    const DiffractionParameters link{GetCarrier().hertz,
                                     path.baseHeight,
                                     path.terminalHeight,
                                     m_kFactor,
                                     m_maxEdges};
    return FreeSpaceLoss(path.profile, link) + FccLoss(path.profile, link);
}

} // namespace ns3
