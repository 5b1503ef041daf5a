// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-path-profile.h"

#include "ns3/pathloss-error.h"

#include <cmath>

namespace ns3::pathloss
{

void
PathProfile::Add(double pointDistance, const TerrainPoint& point)
{
    distance.push_back(pointDistance);
    ground.push_back(point.ground);
    clutter.push_back(point.clutter);
    zone.push_back(point.zone);
}

PathProfile
PathProfile::GetReversed() const
{
    PathProfile reversed{{distance.rbegin(), distance.rend()},
                         {ground.rbegin(), ground.rend()},
                         {clutter.rbegin(), clutter.rend()},
                         {zone.rbegin(), zone.rend()}};
    for (double& along : reversed.distance)
    {
        along = GetLength() - along;
    }
    return reversed;
}

void
PathProfile::Check() const
{
    const std::size_t size = GetSize();
    if (ground.size() != size || clutter.size() != size || zone.size() != size)
    {
        detail::Refuse("PathProfile: the columns differ in length; give each point a distance, "
                       "ground, clutter and zone, as Add() does");
    }
    if (size < 2)
    {
        detail::Refuse("PathProfile: a path needs a point at each end, but this one has ", size);
    }
    if (distance[0] != 0)
    {
        detail::Refuse("PathProfile: the first distance is ", distance[0], " m; it must be 0");
    }
    for (std::size_t i = 0; i < size; ++i)
    {
        if (!std::isfinite(distance[i] + ground[i] + clutter[i]))
        {
            detail::Refuse("PathProfile: point ", i, " has a value that is not a finite number");
        }
        if (clutter[i] < 0)
        {
            detail::Refuse("PathProfile: point ",
                           i,
                           " has a clutter height of ",
                           clutter[i],
                           " m; give it above the ground, as 0 or more");
        }
        if (i > 0 && distance[i] <= distance[i - 1])
        {
            detail::Refuse("PathProfile: point ",
                           i,
                           " is at ",
                           distance[i],
                           " m, after one at ",
                           distance[i - 1],
                           " m; distances must rise");
        }
    }
}

} // namespace ns3::pathloss
