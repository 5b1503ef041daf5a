// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-foreign-condition.h"

#include "../support/pathloss-private-access.h"

#include "ns3/buildings-channel-condition-model.h"
#include "ns3/constant-position-mobility-model.h"
#include "ns3/mobility-building-info.h"
#include "ns3/node.h"
#include "ns3/pathloss-error.h"

namespace ns3::pathloss::detail
{

// ns-3's 3GPP condition models key their draws by node number, and crash on an end with no Node,
// such as the probe of a coverage map. Their probability needs positions only, but is private.
/// \cond
using ComputePlosMember = double (ThreeGppChannelConditionModel::*)(Ptr<const MobilityModel>,
                                                                    Ptr<const MobilityModel>) const;
ComputePlosMember Reach(ComputePlosMember);
template struct PrivateAccess<ComputePlosMember, &ThreeGppChannelConditionModel::ComputePlos>;

/// \endcond

namespace
{

/**
 * \param end one end of a link
 * \param standIn whether its own mobility model, if it has one, will not do
 * \return a mobility model for it
 */
Ptr<const MobilityModel>
GetMobilityOrStandIn(const End& end, bool standIn)
{
    if (end.mobility && !standIn)
    {
        return end.mobility;
    }
    const auto mobility = CreateObject<ConstantPositionMobilityModel>();
    mobility->SetPosition(end.position);
    mobility->AggregateObject(CreateObject<MobilityBuildingInfo>());
    return mobility;
}

} // namespace

ForeignCondition
AskForeignModel(const ChannelConditionModel& model, const Antennas& antennas, const Draw& draw)
{
    const auto* threeGpp = dynamic_cast<const ThreeGppChannelConditionModel*>(&model);
    const auto hasNode = [](const End& end) {
        return end.mobility && end.mobility->GetObject<Node>();
    };
    if (threeGpp && !(hasNode(antennas.base) && hasNode(antennas.terminal)))
    {
        const auto base = GetMobilityOrStandIn(antennas.base, true);
        const auto terminal = GetMobilityOrStandIn(antennas.terminal, true);
        const double probability = (threeGpp->*Reach(ComputePlosMember{}))(base, terminal);
        return {draw.GetUniform(antennas) < probability, false};
    }

    const bool needsBuildingInfo = dynamic_cast<const BuildingsChannelConditionModel*>(&model);
    const auto mobility = [needsBuildingInfo](const End& end) {
        return GetMobilityOrStandIn(end,
                                    needsBuildingInfo && end.mobility &&
                                        !end.mobility->GetObject<MobilityBuildingInfo>());
    };
    const Ptr<ChannelCondition> condition =
        model.GetChannelCondition(mobility(antennas.base), mobility(antennas.terminal));
    if (!condition || condition->GetLosCondition() == ChannelCondition::LC_ND)
    {
        Refuse(model.GetInstanceTypeId().GetName(),
               ": GetChannelCondition() left the line of sight undecided. Return a "
               "ChannelCondition that is LOS, NLOS or NLOSv.");
    }
    return {condition->IsLos(), condition->IsO2i()};
}

} // namespace ns3::pathloss::detail
