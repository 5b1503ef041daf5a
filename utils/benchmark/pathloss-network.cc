// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-network.h"

#include "ns3/constant-position-mobility-model.h"
#include "ns3/node.h"
#include "ns3/pathloss-role.h"
#include "ns3/random-variable-stream.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss::bench
{
namespace
{

/// ns-3's 3GPP models need each end to be a Node.
Ptr<MobilityModel>
AddNode(const Vector& position, Role role, bool marked)
{
    const auto mobility = CreateObject<ConstantPositionMobilityModel>();
    mobility->SetPosition(position);
    CreateObject<Node>()->AggregateObject(mobility);
    if (marked)
    {
        SetRole(mobility, role);
    }
    return mobility;
}

/// The points of a hexagonal grid that are nearest its centre.
std::vector<Vector>
PlaceSites(const Layout& layout)
{
    std::vector<Vector> sites;
    const int reach = std::sqrt(layout.sites) + 1;
    for (int row = -reach; row <= reach; ++row)
    {
        for (int column = -reach; column <= reach; ++column)
        {
            sites.emplace_back(layout.spacing * (column + row / 2.0),
                               layout.spacing * row * std::sqrt(0.75),
                               30);
        }
    }
    std::stable_sort(sites.begin(), sites.end(), [](const Vector& a, const Vector& b) {
        return a.GetLength() < b.GetLength();
    });
    sites.resize(layout.sites);
    return sites;
}

} // namespace

Network::Network(const Layout& layout)
{
    const std::vector<Vector> sites = PlaceSites(layout);
    for (const Vector& site : sites)
    {
        for (int sector = 0; sector < 3; ++sector)
        {
            m_sectors.push_back(AddNode(site, Role::BASE, layout.marked));
        }
    }

    const auto uniform = CreateObject<UniformRandomVariable>();
    uniform->SetStream(0);
    const double radius = sites.back().GetLength() + layout.spacing / 2;
    for (int i = 0; i < layout.terminals; ++i)
    {
        const double distance = radius * std::sqrt(uniform->GetValue());
        const double angle = uniform->GetValue(0, 2 * M_PI);
        const double height = uniform->GetValue(1.5, 10);
        m_terminals.push_back(AddNode({distance * std::cos(angle),
                                       distance * std::sin(angle),
                                       layout.ownHeights ? height : 2},
                                      Role::TERMINAL,
                                      layout.marked));
    }
}

double
Network::Sweep(const PropagationLossModel& model) const
{
    double sum = 0;
    for (const auto& sector : m_sectors)
    {
        for (const auto& terminal : m_terminals)
        {
            sum += model.CalcRxPower(0, sector, terminal);
        }
    }
    return sum;
}

std::size_t
Network::CountLinks() const
{
    return m_sectors.size() * m_terminals.size();
}

const std::vector<Ptr<MobilityModel>>&
Network::GetSectors() const
{
    return m_sectors;
}

const std::vector<Ptr<MobilityModel>>&
Network::GetTerminals() const
{
    return m_terminals;
}

} // namespace ns3::pathloss::bench
