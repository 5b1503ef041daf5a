// SPDX-License-Identifier: GPL-2.0-only

#include "itu-pedestrian-propagation-loss-model.h"

#include "../condition/pathloss-buildings.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(ItuPedestrianPropagationLossModel);

namespace
{

constexpr ModelFacts ITU_PEDESTRIAN{
    "Small cells with a low base and pedestrians, without a line of sight",
    "ITU-R M.1225 and ETSI TR 101 112, as given in IEEE C802.16j-06/045, equation 5",
    2e9,
    10,
    1.5,
    {/* frequency */ {0.7e9, 6e9},
     /* base */ {0.5, 30},
     /* terminal */ {0.5, 30},
     /* distance */ {1, 10e3},
     /* on the ground */ false,
     OUR_RANGES},
    /* floorBelow */ {},
    /* includesClutter */ true};

} // namespace

TypeId
ItuPedestrianPropagationLossModel::GetTypeId()
{
    using Model = ItuPedestrianPropagationLossModel;
    static TypeId tid = Register<Model>("ns3::ItuPedestrianPropagationLossModel", ITU_PEDESTRIAN)
                            .Flag("Indoor",
                                  "Whether every link has the indoor sigma. If false, only links "
                                  "with an end in one of ns-3's buildings have it. For the wall's "
                                  "loss, chain BuildingPenetration.",
                                  &Model::m_indoor,
                                  false);
    return tid;
}

ItuPedestrianPropagationLossModel::ItuPedestrianPropagationLossModel()
    : PathLossModel(ITU_PEDESTRIAN, Reads::POSITIONS)
{
}

Prediction
ItuPedestrianPropagationLossModel::Predict(const Link& link) const
{
    const LogLine loss = 49 + 40 * LOG_KILOMETRES + 30 * GetCarrier().logMegahertz;
    const Indoors in = FindBuildings(link.base, link.terminal);
    const bool indoor = m_indoor || in.base || in.terminal;
    return {loss, indoor ? 12.0 : 10.0};
}

} // namespace ns3
