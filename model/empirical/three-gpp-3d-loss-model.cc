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
              "Whether an indoor end has the loss through the wall and inside. Set it to "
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
    m_nlosRanges = m_losRanges;
    m_nlosRanges.baseHeight = m_scenario.nlosHeight;
    m_nlosRanges.distance.max = m_scenario.nlosDistance;
    m_indoorRanges = m_condition == CONDITION_LOS ? m_losRanges : m_nlosRanges;
    m_indoorRanges.distance.max = 1000;
    SetRanges(m_indoor && m_penetration      ? m_indoorRanges
              : m_condition == CONDITION_LOS ? m_losRanges
                                             : m_nlosRanges);
}

Traits
ThreeGpp3dLossModel::GetTraits() const
{
    return Traits{Part::MEDIAN}
        .With(EXTRA_CLUTTER, true, "Leave the other out.")
        .With(EXTRA_WALLS, m_penetration, "Set its BuildingPenetrationLossesEnabled to false.");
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
    const Indoors in = m_penetration ? FindBuildings(link.base, link.terminal) : Indoors{};
    const bool baseWall = in.HasBaseWall();
    bool terminalWall =
        m_penetration && ((m_indoor && !in.baseStandsForTerminal) || in.HasTerminalWall());
    const double baseDepth = GetDepth(*m_depth, link.base, baseWall, m_indoorDistance);
    double terminalDepth = GetDepth(*m_depth, link.terminal, terminalWall, m_indoorDistance);
    const Sight sight = GetSight(link, baseDepth + terminalDepth);
    if (!baseWall && !terminalWall)
    {
        if (!sight.o2i || !m_penetration)
        {
            return {0, sight.los};
        }
        // The user's condition model says that there is a wall, but not at which end.
        terminalWall = true;
        terminalDepth = GetDepth(*m_depth, link.terminal, true, m_indoorDistance);
    }
    CheckRange(DISTANCE_INDOORS, std::max(baseDepth, terminalDepth), {0, 25});
    return {THREE_GPP_WALL_LOSS * (baseWall + terminalWall) +
                THREE_GPP_INSIDE_LOSS * (baseDepth + terminalDepth),
            sight.los};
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
    const auto [walls, los] = situation;
    Prediction prediction(outdoorLoss + walls,
                          walls > 0 ? 7
                          : los     ? m_scenario.losSigma
                                    : m_scenario.nlosSigma,
                          walls > 0 ? &m_indoorRanges
                          : los     ? &m_losRanges
                                    : &m_nlosRanges);
    prediction.walls = walls;
    prediction.lineOfSight = los;
    return prediction;
}

} // namespace ns3
