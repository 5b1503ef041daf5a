// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-path-checks.h"

#include "../support/pathloss-lanes.h"

#include "ns3/pathloss-error.h"

#include <cmath>
#include <numeric>

namespace ns3::pathloss::detail
{

namespace
{

/**
 * \param profile a profile from a user
 * \return whether it is certain to pass PathProfile::Check(), in a fifth of the time
 */
bool
IsPlainlySound(const PathProfile& profile)
{
    const auto& x = profile.distance;
    const auto& ground = profile.ground;
    const auto& clutter = profile.clutter;
    const std::size_t size = x.size();
    if (size < 2 || ground.size() != size || clutter.size() != size || profile.zone.size() != size)
    {
        return false;
    }
    Lanes sums{};
    Greatest fall;
    Greatest depth;
    DealToLanes(1, size, [&](std::size_t i, std::size_t lane) {
        sums[lane] += x[i] + ground[i] + clutter[i];
        fall.Include(lane, x[i - 1] - x[i]);
        depth.Include(lane, -clutter[i]);
    });
    return std::isfinite(std::accumulate(sums.begin(), sums.end(), ground[0] + clutter[0])) &&
           x[0] == 0 && fall.Get() < 0 && clutter[0] >= 0 && depth.Get() <= 0;
}

} // namespace

const PathProfile&
EnsureInnerPoint(const PathProfile& profile, PathProfile& spare)
{
    if (!RunScan([&] { return IsPlainlySound(profile); }))
    {
        profile.Check();
    }
    if (profile.GetSize() > 2)
    {
        return profile;
    }
    const TerrainPoint first = profile.GetPoint(0);
    const TerrainPoint last = profile.GetPoint(1);
    spare = {};
    spare.Add(0, first);
    spare.Add(profile.GetLength() / 2,
              {(first.ground + last.ground) / 2, (first.clutter + last.clutter) / 2, first.zone});
    spare.Add(profile.GetLength(), last);
    return spare;
}

double
CheckFiniteLoss(const char* function, double loss)
{
    if (!std::isfinite(loss))
    {
        Refuse(function,
               ": the path's heights and distances are so far out of proportion that the loss "
               "overflows. Give both in metres.");
    }
    return loss;
}

} // namespace ns3::pathloss::detail
