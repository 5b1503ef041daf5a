// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-p452-steps.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss::detail::p452
{

namespace
{

/**
 * \param distances a profile's distances (m)
 * \param value a function of distance that rises to one peak over the inner points, then falls
 * \param rises whether it is rising at a distance
 * \return its greatest value at an inner point
 */
template <typename Value, typename Rises>
double
FindPeak(const std::vector<double>& distances, Value value, Rises rises)
{
    const auto first = distances.begin() + 1;
    const auto past = std::partition_point(first, distances.end() - 2, rises);
    return past == first ? value(*past) : std::max(value(*(past - 1)), value(*past));
}

} // namespace

Obstruction
FindSmoothObstruction(const PathProfile& profile, ProfileRay ray, double radiusKm)
{
    // Over a sphere each slope is concave in the distance, and so is nu, in log(x / (d - x)),
    // wherever it is negative. So a bisection can stand in for a pass over every point.
    const double d = profile.GetLength();
    const double c = 1 / (2000 * radiusKm);
    const double slope = (ray.rxHeight - ray.txHeight) / d;
    const auto aboveRay = [&](double x) { return c * x * (d - x) - (ray.txHeight + slope * x); };

    Obstruction obstruction{};
    obstruction.txSlope = FindPeak(
        profile.distance,
        [&](double x) { return aboveRay(x) / x; },
        [&](double x) { return c * x * x < ray.txHeight; });
    if (obstruction.txSlope >= 0)
    {
        obstruction.rxSlope = FindPeak(
            profile.distance,
            [&](double x) { return aboveRay(x) / (d - x); },
            [&](double x) { return c * (d - x) * (d - x) > ray.rxHeight; });
        return obstruction;
    }
    obstruction.product = FindPeak(
        profile.distance,
        [&](double x) { return aboveRay(x) * std::abs(aboveRay(x)) / (x * (d - x)); },
        [&](double x) {
            return 2 * (c * (d - 2 * x) - slope) * x * (d - x) > aboveRay(x) * (d - 2 * x);
        });
    return obstruction;
}

} // namespace ns3::pathloss::detail::p452
