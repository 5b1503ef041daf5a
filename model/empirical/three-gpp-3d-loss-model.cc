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

constexpr Ranged DISTANCE_INDOORS{"IndoorDistance", Unit::METRE};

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

Traits
ThreeGpp3dLossModel::GetTraits() const
{
    return Traits{Part::MEDIAN}.With(EXTRA_WALLS,
                                     m_penetration,
                                     "Set its BuildingPenetrationLossesEnabled to false.");
}

int64_t
ThreeGpp3dLossModel::DoAssignStreams(int64_t stream)
{
    m_depth->GetField().SetStream(stream);
    return ConditionalLossModel::DoAssignStreams(stream);
}

bool
ThreeGpp3dLossModel::DoHasLineOfSight(const Link& link) const
{
    return GetSituation(link).los;
}

ThreeGpp3dLossModel::Situation
ThreeGpp3dLossModel::GetSituation(const Link& link) const
{
    const auto isInOtherBuilding = [&link] {
        const Building* building = FindBuilding(link.terminal.position);
        return building && building != FindBuilding(link.base.position);
    };
    const auto getDepth = [&] {
        return GetIndoorDistance(*m_depth, link.terminal.position, m_indoorDistance);
    };

    const bool behindWall = m_penetration && (m_indoor || isInOtherBuilding());
    double depth = behindWall ? getDepth() : 0;
    const Sight sight = GetSight(link, depth);
    if (!behindWall)
    {
        if (!sight.o2i || !m_penetration)
        {
            return {0, sight.los};
        }
        depth = getDepth();
    }
    CheckRange(DISTANCE_INDOORS, depth, {0, 25});
    return {THREE_GPP_WALL_LOSS + THREE_GPP_INSIDE_LOSS * depth, sight.los};
}

double
ThreeGpp3dLossModel::GetLosLoss(const Link& link, double environmentHeight) const
{
    // The report takes c as 3e8 m/s. An antenna under the environment height is out of range; it
    // has no breakpoint, and the far formula then starts at 1 m at the least.
    const double dBp = 4 * std::max(0.0, link.baseHeight - environmentHeight) *
                       std::max(0.0, link.terminalHeight - environmentHeight) *
                       (link.frequency * (1 / 3e8));
    const double breakSquared =
        std::max(1.0, Square(dBp) + Square(link.baseHeight - link.terminalHeight));
    const double constant = 28 + 20 * GetCarrier().logGigahertz;
    return link.distanceSquared < breakSquared
               ? 22 * link.logDistance + constant
               : 40 * link.logDistance + constant - 9 * Log10(breakSquared);
}

Prediction
ThreeGpp3dLossModel::Complete(double outdoorLoss, const Situation& situation) const
{
    if (situation.indoorLoss > 0)
    {
        return {outdoorLoss + situation.indoorLoss, 7, &m_indoorRanges};
    }
    return {outdoorLoss,
            situation.los ? m_scenario.losSigma : m_scenario.nlosSigma,
            situation.los ? &m_losRanges : &m_nlosRanges};
}

} // namespace ns3
