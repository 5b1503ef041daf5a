// SPDX-License-Identifier: GPL-2.0-only

#include "three-gpp-3d-loss-model.h"

#include "../chain/pathloss-second-wall.h"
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
    m_toldOfSecondWall = m_toldOfSecondWall || WarnOfSecondWall(*this);
    m_depth->GetField().SetDecorrelationDistance(m_decorrelationDistance);
    KeepLinesWhile(m_penetration && !m_indoor ? &HasNoBuildings : nullptr);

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

bool
ThreeGpp3dLossModel::DoHasLineOfSight(const Link& link) const
{
    return GetSituation(link).los;
}

ThreeGpp3dLossModel::Situation
ThreeGpp3dLossModel::GetSituation(const Link& link) const
{
    const bool allOutdoors = !m_penetration || (!m_indoor && HasNoBuildings());
    if (allOutdoors && m_condition != CONDITION_AUTO)
    {
        return {0, m_condition == CONDITION_LOS, true};
    }
    return Examine(link, allOutdoors);
}

[[gnu::noinline]] ThreeGpp3dLossModel::Situation
ThreeGpp3dLossModel::Examine(const Link& link, bool allOutdoors) const
{
    const Antennas antennas(link);
    const auto isInOtherBuilding = [&antennas] {
        const Building* building = FindBuilding(antennas.terminal.position);
        return building && building != FindBuilding(antennas.base.position);
    };
    const auto getDepth = [&] {
        return GetIndoorDistance(*m_depth, antennas.terminal.position, m_indoorDistance);
    };

    const bool behindWall = !allOutdoors && (m_indoor || isInOtherBuilding());
    double depth = behindWall ? getDepth() : 0;
    const Sight sight = GetSight(link, depth);
    if (!behindWall)
    {
        if (!sight.o2i || !m_penetration)
        {
            return {0, sight.los, false};
        }
        depth = getDepth();
    }
    CheckRange(DISTANCE_INDOORS, depth, {0, 25});
    return {THREE_GPP_WALL_LOSS + THREE_GPP_INSIDE_LOSS * depth,
            sight.los,
            sight.forAllLinks && m_indoor && m_indoorDistance >= 0};
}

} // namespace ns3
