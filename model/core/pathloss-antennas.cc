// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-antennas.h"

#include "ns3/mobility-model.h"
#include "ns3/pathloss-error.h"

namespace ns3::pathloss::detail
{

End
GetEnd(const MobilityModel& mobility)
{
    // ns-3 hands out the same objects as const to condition models and as mutable to loss models.
    return {mobility.GetPosition(), FindRole(mobility), const_cast<MobilityModel*>(&mobility)};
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

} // namespace ns3::pathloss::detail
