// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-stand-in.h"

#include "ns3/constant-position-mobility-model.h"
#include "ns3/mobility-building-info.h"
#include "ns3/node.h"

namespace ns3::pathloss::detail
{

End
StandIn::For(const End& end, bool withNode)
{
    if (!m_mobility)
    {
        m_mobility = CreateObject<ConstantPositionMobilityModel>();
        m_mobility->AggregateObject(CreateObject<MobilityBuildingInfo>());
        if (withNode)
        {
            CreateObject<Node>()->AggregateObject(m_mobility);
        }
    }
    if (end.role != m_role)
    {
        m_role = end.role;
        SetRole(m_mobility, m_role);
    }
    m_mobility->SetPosition(end.position);
    return {end.position, end.role, PeekPointer(m_mobility)};
}

} // namespace ns3::pathloss::detail
