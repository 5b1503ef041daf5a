// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-edge-geometry.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace ns3::pathloss::detail
{

double
FresnelRadius(double before, double after, double wavelength)
{
    return std::sqrt(wavelength * before * after / (before + after));
}

double
Nu(const Edge& from, const Edge& edge, const Edge& to, double wavelength)
{
    return M_SQRT2 * HeightAboveRay(from, edge, to) /
           FresnelRadius(edge.distance - from.distance, to.distance - edge.distance, wavelength);
}

PrincipalEdge
FindPrincipalEdge(const std::vector<Edge>& points, SubPath part, double wavelength)
{
    double highestRank = -std::numeric_limits<double>::infinity();
    if (!part.HasEdges())
    {
        return {part.first, highestRank};
    }
    const Edge from = points[part.first];
    const Edge to = points[part.last];
    std::size_t principal = part.first + 1;
    for (std::size_t i = part.first + 1; i < part.last; ++i)
    {
        // In proportion to nu |nu|, which orders the points as nu does and needs no root.
        const double height = HeightAboveRay(from, points[i], to);
        const double x = points[i].distance;
        const double rank = height * std::abs(height) / ((x - from.distance) * (to.distance - x));
        if (rank > highestRank)
        {
            highestRank = rank;
            principal = i;
        }
    }
    return {principal, Nu(from, points[principal], to, wavelength)};
}

std::vector<Edge>
FindBullingtonEdge(const std::vector<Edge>& points, double wavelength)
{
    const Edge& tx = points.front();
    const Edge& rx = points.back();
    const PrincipalEdge principal = FindPrincipalEdge(points, {0, points.size() - 1}, wavelength);
    if (principal.nu <= CLEAR_NU)
    {
        return {tx, rx};
    }
    if (principal.nu <= 0)
    {
        return {tx, points[principal.index], rx};
    }

    // The transmitter's horizon is not beyond the principal edge, nor the receiver's before it.
    const auto peak = points.begin() + static_cast<std::ptrdiff_t>(principal.index);
    const auto front = std::max_element(points.begin() + 1, peak + 1, [&](auto& a, auto& b) {
        return Slope(tx, a) < Slope(tx, b);
    });
    const auto back = std::min_element(peak, points.end() - 1, [&](auto& a, auto& b) {
        return Slope(a, rx) < Slope(b, rx);
    });
    return {tx, CrossRays(tx, *front, *back, rx), rx};
}

Edge
CrossRays(const Edge& from, const Edge& front, const Edge& back, const Edge& to)
{
    const double rise = Slope(from, front);
    const double fall = Slope(back, to);
    if (!(rise > fall))
    {
        return front;
    }
    // Rounding could put the crossing of two nearly parallel rays anywhere.
    const double width = back.distance - front.distance;
    const double offset =
        std::clamp((back.height - front.height - fall * width) / (rise - fall), 0.0, width);
    return {front.distance + offset, front.height + rise * offset};
}

} // namespace ns3::pathloss::detail
