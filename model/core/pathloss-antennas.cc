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
    auto& changeable = const_cast<MobilityModel&>(mobility);
    const auto [role, original] = FindOwner(changeable);
    return {mobility.GetPosition(), role, &changeable, original};
}

[[gnu::noinline]] void
Unwrap(End& a, End& b)
{
    const Vector handedA = std::exchange(a.position, GetTruePosition(a));
    const Vector handedB = std::exchange(b.position, GetTruePosition(b));
    const Vector shiftOfA = (handedA - a.position) - (handedB - b.position);
    const bool aIsBase = &Orient(a, b).base == &a;
    End& base = aIsBase ? a : b;
    // To a nanometre, since the two directions round their sums differently.
    const auto shift = [aIsBase](double metres) {
        return std::round((aIsBase ? metres : -metres) * 0x1p30) * 0x1p-30;
    };
    base.position.x += shift(shiftOfA.x);
    base.position.y += shift(shiftOfA.y);
    base.original = base.original ? base.original : base.mobility;
}

EndPair
GetEnds(const Object& model, const Ptr<const MobilityModel>& a, const Ptr<const MobilityModel>& b)
{
    if (!a || !b)
    {
        Refuse(model.GetInstanceTypeId().GetName(),
               ": one end of the link has no MobilityModel. Install mobility on the node first.");
    }
    return GetEnds(*a, *b);
}

Vector
GetTruePosition(const End& end)
{
    if (!end.original)
    {
        return end.position;
    }
    const Vector home = end.original->GetPosition();
    return {home.x, home.y, end.position.z};
}

[[gnu::noinline]] void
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

[[gnu::noinline]] void
WarnOfGeocentric(const Object& model, double z)
{
    Warn(Concat(model.GetInstanceTypeId().GetName(),
                ": a node's z is ",
                z,
                " m, so the positions seem to be geocentric. The loss needs local ones, with x and "
                "y along the ground and z as the height: convert latitude and longitude with "
                "pathloss::LocalFrame."));
}

} // namespace ns3::pathloss::detail
