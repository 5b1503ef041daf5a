// SPDX-License-Identifier: GPL-2.0-only

#include "three-gpp-3d-uma-propagation-loss-model.h"

#include "../condition/pathloss-draws.h"
#include "../condition/pathloss-three-gpp-terms.h"

#include "ns3/three-gpp-3d-uma-channel-condition-model.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(ThreeGpp3dUmaPropagationLossModel);

namespace
{

constexpr ModelFacts THREE_GPP_UMA{
    "Urban macro cells of LTE studies, with terminals in the street or up to the eighth floor",
    "3GPP TR 36.873, as given in the EE6604 lecture notes, week 7",
    2e9,
    25,
    1.5,
    {/* frequency */ {2e9, 6e9},
     /* base */ {25, 25},
     /* terminal */ {1.5, 22.5},
     /* distance */ {10, 5000},
     /* on the ground */ true}};

constexpr Ranged UMA_STREET_WIDTH{"StreetWidth", Unit::METRE};
constexpr Ranged UMA_BUILDING_HEIGHT{"BuildingHeight", Unit::METRE};

} // namespace

TypeId
ThreeGpp3dUmaPropagationLossModel::GetTypeId()
{
    using Model = ThreeGpp3dUmaPropagationLossModel;
    static TypeId tid =
        Register<Model, ThreeGpp3dLossModel>("ns3::ThreeGpp3dUmaPropagationLossModel",
                                             THREE_GPP_UMA)
            .With(&AddThreeGppAttributes)
            .Number("StreetWidth",
                    "The average width of the streets, in m.",
                    &Model::m_streetWidth,
                    20,
                    Unit::METRE,
                    {1, 1e3})
            .Number("BuildingHeight",
                    "The average height of the buildings, in m.",
                    &Model::m_buildingHeight,
                    20,
                    Unit::METRE,
                    {1, 1e3})
            .Count("DistancePower", DISTANCE_POWER_HELP, &Model::m_distancePower, 3, {2, 3});
    return tid;
}

ThreeGpp3dUmaPropagationLossModel::ThreeGpp3dUmaPropagationLossModel()
    : ThreeGpp3dLossModel(THREE_GPP_UMA,
                          {/* sigmas */ 4, 6, /* NLOS distance */ 5000, /* NLOS base */ {10, 150}},
                          CreateObject<ThreeGpp3dUmaChannelConditionModel>()),
      m_environment(std::make_unique<Draw>(Purpose::ENVIRONMENT_HEIGHT))
{
}

ThreeGpp3dUmaPropagationLossModel::~ThreeGpp3dUmaPropagationLossModel() = default;

void
ThreeGpp3dUmaPropagationLossModel::Prepare()
{
    ThreeGpp3dLossModel::Prepare();
    GetOwnConditionModel()->SetAttribute("DistancePower", UintegerValue(m_distancePower));
    m_environment->GetField().SetDecorrelationDistance(m_decorrelationDistance);
    m_nlosTerms = 161.04 - 7.1 * Log10(m_streetWidth) + 7.5 * Log10(m_buildingHeight) +
                  20 * GetCarrier().logGigahertz - (3.2 * Square(Log10(17.625)) - 4.97);
}

int64_t
ThreeGpp3dUmaPropagationLossModel::DoAssignStreams(int64_t stream)
{
    m_environment->GetField().SetStream(stream);
    return ThreeGpp3dLossModel::DoAssignStreams(stream);
}

double
ThreeGpp3dUmaPropagationLossModel::DrawEnvironmentHeight(const Link& link) const
{
    const double c =
        GetHighTerminalTerm(link.GetSeparation(), link.terminalHeight, m_distancePower);

    // 1 m with probability 1/(1 + C). What is left of the draw picks from {12, 15, ..., hm - 1.5}.
    const double left = m_environment->GetUniform(link) * (1 + c) - 1;
    if (left < 0)
    {
        return 1;
    }
    const int choices = 1 + static_cast<int>(std::max(0.0, link.terminalHeight - 1.5 - 12) / 3);
    return 12 + 3 * static_cast<int>(choices * left / c);
}

Prediction
ThreeGpp3dUmaPropagationLossModel::Predict(const Link& link) const
{
    const Situation situation = GetSituation(link);
    const double hb = link.baseHeight;
    const double hm = link.terminalHeight;
    const double losLoss = GetLosLoss(link, hm > 13 ? DrawEnvironmentHeight(link) : 1);
    if (situation.los)
    {
        return Complete(losLoss, situation);
    }

    CheckRange(UMA_STREET_WIDTH, m_streetWidth, {5, 50});
    CheckRange(UMA_BUILDING_HEIGHT, m_buildingHeight, {5, 50});
    const double logHb = Log10(hb);
    const double nlosLoss = m_nlosTerms - (24.37 - 3.7 * Square(m_buildingHeight / hb)) * logHb +
                            (43.42 - 3.1 * logHb) * (link.logDistance - 3) - 0.6 * (hm - 1.5);
    return Complete(std::max(nlosLoss, losLoss), situation);
}

} // namespace ns3
