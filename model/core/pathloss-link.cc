// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-link.h"

#include "pathloss-role-table.h"

#include "ns3/mobility-model.h"
#include "ns3/pathloss-error.h"

namespace ns3::pathloss::detail
{

End
GetEnd(const MobilityModel& mobility)
{
    const Role role = g_stations.Get(&mobility);
    // ns-3 hands out the same objects as const to condition models and as mutable to loss models.
    return {mobility.GetPosition(),
            role == Role::UNMARKED ? g_terminals.Get(&mobility) : role,
            const_cast<MobilityModel*>(&mobility)};
}

End
GetEnd(const Object& model, const Ptr<MobilityModel>& mobility)
{
    if (!mobility)
    {
        Refuse(model.GetInstanceTypeId().GetName(),
               ": one end of the link has no MobilityModel. Install mobility on the node first.");
    }
    return GetEnd(*mobility);
}

std::pair<End, End>
GetEnds(MobilityModel& a, MobilityModel& b)
{
    const auto [first, second] = FindRoles(&a, &b);
    return {{a.GetPosition(), first, &a}, {b.GetPosition(), second, &b}};
}

void
CheckPosition(const Object& model, const Vector& position)
{
    if (!std::isfinite(position.x) || !std::isfinite(position.y) || !std::isfinite(position.z))
    {
        Refuse(model.GetInstanceTypeId().GetName(),
               ": the position (",
               position.x,
               ", ",
               position.y,
               ", ",
               position.z,
               ") is NaN or infinite. Give each node a finite position, and check what its "
               "mobility model computes.");
    }
}

Carrier
MakeCarrier(double hertz)
{
    const double wavelength = SPEED_OF_LIGHT / hertz;
    return {hertz,
            wavelength,
            std::log10(hertz / 1e6),
            std::log10(hertz / 1e9),
            20 * (LOG_METRES + std::log10(4 * PI / wavelength))};
}

} // namespace ns3::pathloss::detail
