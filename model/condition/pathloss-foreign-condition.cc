// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-foreign-condition.h"

#include "../support/pathloss-private-access.h"

#include "ns3/buildings-channel-condition-model.h"
#include "ns3/mobility-building-info.h"
#include "ns3/node.h"
#include "ns3/pathloss-error.h"
#include "ns3/pathloss-stand-in.h"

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

ForeignCondition
AskForeignModel(const ChannelConditionModel& model, const Antennas& antennas, const Draw& draw)
{
    const auto* threeGpp = dynamic_cast<const ThreeGppChannelConditionModel*>(&model);
    // New ones for each link, since a condition model may remember a pair by its addresses.
    std::array<StandIn, 2> standIns;
    const auto hasNode = [](const End& end) {
        return end.mobility && end.mobility->GetObject<Node>();
    };
    if (threeGpp && !(hasNode(antennas.base) && hasNode(antennas.terminal)))
    {
        const auto* base = standIns[0].For(antennas.base).mobility;
        const auto* terminal = standIns[1].For(antennas.terminal).mobility;
        const double probability = (threeGpp->*Reach(ComputePlosMember{}))(base, terminal);
        return {draw.GetUniform(antennas) < probability, false};
    }

    const bool needsBuildingInfo = dynamic_cast<const BuildingsChannelConditionModel*>(&model);
    const auto mobility = [needsBuildingInfo](const End& end, StandIn& standIn) {
        const bool willDo =
            end.mobility && (!needsBuildingInfo || end.mobility->GetObject<MobilityBuildingInfo>());
        return (willDo ? end : standIn.For(end)).mobility;
    };
    const Ptr<ChannelCondition> condition =
        model.GetChannelCondition(mobility(antennas.base, standIns[0]),
                                  mobility(antennas.terminal, standIns[1]));
    if (!condition || condition->GetLosCondition() == ChannelCondition::LC_ND)
    {
        Refuse(model.GetInstanceTypeId().GetName(),
               ": GetChannelCondition() left the line of sight undecided. Return a "
               "ChannelCondition that is LOS, NLOS or NLOSv.");
    }
    return {condition->IsLos(), condition->IsO2i()};
}

} // namespace ns3::pathloss::detail
