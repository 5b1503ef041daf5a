// SPDX-License-Identifier: GPL-2.0-only

#include "three-gpp-3d-umi-propagation-loss-model.h"

#include "ns3/three-gpp-3d-umi-channel-condition-model.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(ThreeGpp3dUmiPropagationLossModel);

namespace
{

constexpr ModelFacts THREE_GPP_UMI{
    "Urban micro cells of LTE studies, with terminals in the street or up to the eighth floor",
    "3GPP TR 36.873, as given in the EE6604 lecture notes, week 7",
    2e9,
    10,
    1.5,
    {/* frequency */ {2e9, 6e9},
     /* base */ {10, 10},
     /* terminal */ {1.5, 22.5},
     /* distance */ {10, 5000},
     /* on the ground */ true}};

} // namespace

TypeId
ThreeGpp3dUmiPropagationLossModel::GetTypeId()
{
    using Model = ThreeGpp3dUmiPropagationLossModel;
    static TypeId tid =
        Register<Model, ThreeGpp3dLossModel>("ns3::ThreeGpp3dUmiPropagationLossModel",
                                             THREE_GPP_UMI)
            .With(&AddThreeGppAttributes)
            .Number("StreetWidth",
                    "The width of a street, in m. It has no effect on micro cells, and is taken so "
                    "that one list of attributes serves 3D-UMa too.",
                    &Model::m_streetWidth,
                    20,
                    Unit::METRE,
                    {1, 1e3})
            .Number("BuildingHeight",
                    "The mean height of the buildings, in m. It has no effect on micro cells, and "
                    "is taken so that one list of attributes serves 3D-UMa too.",
                    &Model::m_buildingHeight,
                    20,
                    Unit::METRE,
                    {1, 1e3});
    return tid;
}

ThreeGpp3dUmiPropagationLossModel::ThreeGpp3dUmiPropagationLossModel()
    : ThreeGpp3dLossModel(THREE_GPP_UMI,
                          {/* sigmas */ 3, 4, /* NLOS distance */ 2000, /* NLOS base */ {10, 10}},
                          CreateObject<ThreeGpp3dUmiChannelConditionModel>())
{
}

Prediction
ThreeGpp3dUmiPropagationLossModel::Predict(const Link& link) const
{
    const Situation situation = GetSituation(link);
    const double losLoss = GetLosLoss(link, 1);
    if (situation.los)
    {
        return Complete(losLoss, situation);
    }
    const double nlosLoss = 36.7 * link.logDistance + 22.7 + 26 * GetCarrier().logGigahertz -
                            0.3 * (link.terminalHeight - 1.5);
    return Complete(std::max(nlosLoss, losLoss), situation);
}

} // namespace ns3
