// SPDX-License-Identifier: GPL-2.0-only

#include "three-gpp-3d-loss-model.h"

#include "../condition/pathloss-buildings.h"
#include "../condition/pathloss-draws.h"
#include "../condition/pathloss-three-gpp-terms.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(ThreeGpp3dLossModel);

namespace
{

constexpr Ranged DISTANCE_INDOORS{16, "IndoorDistance", Unit::METRE};

} // namespace

TypeId
ThreeGpp3dLossModel::GetTypeId()
{
    static TypeId tid = TypeId("ns3::ThreeGpp3dLossModel")
                            .SetParent<ConditionalLossModel>()
                            .SetGroupName("PathLoss");
    return tid;
}

void
ThreeGpp3dLossModel::AddThreeGppAttributes(Attributes& attributes)
{
    attributes.With(&AddConditionAttributes)
        .With(&AddIndoorAttributes)
        .Flag("BuildingPenetrationLossesEnabled",
              "Whether an indoor terminal has the loss through the wall and inside. Set it to "
              "false where BuildingPenetration is chained, or the wall counts twice.",
              &ThreeGpp3dLossModel::m_penetration,
              true);
}

ThreeGpp3dLossModel::ThreeGpp3dLossModel(const ModelFacts& facts,
                                         const Scenario& scenario,
                                         Ptr<LosProbabilityChannelConditionModel> ownModel)
    : ConditionalLossModel(facts, ownModel),
      m_scenario(scenario),
      m_depth(std::make_unique<Draw>(Purpose::INDOOR_DEPTH))
{
}

ThreeGpp3dLossModel::~ThreeGpp3dLossModel() = default;

void
ThreeGpp3dLossModel::Prepare()
{
    ConditionalLossModel::Prepare();
    m_depth->GetField().SetDecorrelationDistance(m_decorrelationDistance);
    KeepLinesWhile(m_penetration ? &HasNoBuildings : nullptr);

    m_losRanges = GetFacts().ranges;
    if (m_condition == CONDITION_NLOS)
    {
        m_losRanges.baseHeight = m_scenario.nlosHeight;
    }
    m_nlosRanges = m_losRanges;
    m_nlosRanges.distance.max = m_scenario.nlosDistance;
    m_indoorRanges = m_losRanges;
    m_indoorRanges.distance.max = 1000;
    SetRanges(m_indoor && m_penetration      ? m_indoorRanges
              : m_condition == CONDITION_LOS ? m_losRanges
                                             : m_nlosRanges);
}

int64_t
ThreeGpp3dLossModel::DoAssignStreams(int64_t stream)
{
    m_depth->GetField().SetStream(stream);
    return ConditionalLossModel::DoAssignStreams(stream);
}

LogLine
ThreeGpp3dLossModel::GetLosLoss(const Link& link, double environmentHeight) const
{
    // The report takes c as 3e8 m/s. An antenna under the environment height is out of range; it
    // has no breakpoint, and the far formula then starts at 1 m at the least.
    const double dBp = 4 * std::max(0.0, link.baseHeight - environmentHeight) *
                       std::max(0.0, link.terminalHeight - environmentHeight) *
                       (GetCarrier().hertz * (1 / 3e8));
    const double breakSquared =
        std::max(1.0, Square(dBp) + Square(link.baseHeight - link.terminalHeight));
    const double logBreak = Log10(breakSquared) / 2;
    const double constant = 28 + 20 * GetCarrier().logGigahertz;
    return link.logDistance < logBreak
               ? (22 * LOG_METRES + constant).UpTo(logBreak)
               : (40 * LOG_METRES + constant - 9 * 2 * logBreak).From(logBreak);
}

bool
ThreeGpp3dLossModel::IsBehindWall(const Link& link) const
{
    if (!m_penetration || m_indoor)
    {
        return m_penetration;
    }
    const Antennas antennas(link);
    const Building* building = FindBuilding(antennas.terminal.position);
    return building && building != FindBuilding(antennas.base.position);
}

double
ThreeGpp3dLossModel::GetDepth(const Link& link) const
{
    return GetIndoorDistance(*m_depth, Antennas(link).terminal.position, m_indoorDistance);
}

bool
ThreeGpp3dLossModel::DoHasLineOfSight(const Link& link) const
{
    return GetSight(link, IsBehindWall(link) ? GetDepth(link) : 0).los;
}

Prediction
ThreeGpp3dLossModel::Predict(const Link& link) const
{
    const bool amongBuildings = m_penetration && !HasNoBuildings();
    const bool behindWall = (m_indoor || amongBuildings) && IsBehindWall(link);
    double depth = behindWall ? GetDepth(link) : 0;
    const Sight sight = GetSight(link, depth);

    LogLine loss = GetOutdoorLoss(link, sight.los);
    if (amongBuildings || !sight.forAllLinks || (behindWall && m_indoorDistance < 0))
    {
        loss = loss.ForThisLinkOnly();
    }
    if (!behindWall && !(sight.o2i && m_penetration))
    {
        return sight.los ? Prediction(loss, m_scenario.losSigma, &m_losRanges)
                         : Prediction(loss, m_scenario.nlosSigma, &m_nlosRanges);
    }

    depth = behindWall ? depth : GetDepth(link);
    CheckRange(DISTANCE_INDOORS, depth, {0, 25});
    return {loss + THREE_GPP_WALL_LOSS + THREE_GPP_INSIDE_LOSS * depth, 7, &m_indoorRanges};
}

} // namespace ns3
