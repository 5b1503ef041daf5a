// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-path-checks.h"

#include "ns3/pathloss-error.h"

#include <cmath>

namespace ns3::pathloss::detail
{

const PathProfile&
EnsureInnerPoint(const PathProfile& profile, PathProfile& spare)
{
    profile.Check();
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
