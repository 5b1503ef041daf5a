// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-edge-finder.h"

#include "../itu-r/pathloss-itu-r-steps.h"
#include "pathloss-edge-geometry.h"

#include <algorithm>
#include <queue>

namespace ns3::pathloss::detail
{

namespace
{

/**
 * \param surface from RaiseSurface()
 * \return the indices of the points where a taut string between the antennas bends, and theirs
 */
std::vector<std::size_t>
StretchString(const std::vector<Edge>& surface)
{
    const auto bendsAt = [](const Edge& a, const Edge& b, const Edge& c) {
        return (b.height - a.height) * (c.distance - a.distance) >
               (c.height - a.height) * (b.distance - a.distance);
    };
    std::vector<std::size_t> string;
    for (std::size_t i = 0; i < surface.size(); ++i)
    {
        while (string.size() >= 2 &&
               !bendsAt(surface[string[string.size() - 2]], surface[string.back()], surface[i]))
        {
            string.pop_back();
        }
        string.push_back(i);
    }
    return string;
}

/**
 * \param surface from RaiseSurface()
 * \param span two neighbouring points of the string
 * \param wavelength the wavelength (m)
 * \return whether the ground between them falls far enough to make them two obstacles
 */
bool
HasValley(const std::vector<Edge>& surface, SubPath span, double wavelength)
{
    // The measure is the whole path's Fresnel zone. The span's own shrinks with the sampling step,
    // until the roughness of a hilltop would count as valleys.
    const double length = surface.back().distance;
    for (std::size_t i = span.first + 1; i < span.last; ++i)
    {
        const double x = surface[i].distance;
        const double depth = -HeightAboveRay(surface[span.first], surface[i], surface[span.last]);
        if (depth > FresnelRadius(x, length - x, wavelength))
        {
            return true;
        }
    }
    return false;
}

/**
 * \param edges the antennas and the edges between them
 * \param wavelength the wavelength (m)
 * \param count how many edges to keep, at least 1 and fewer than there are
 * \return the antennas and the edges that are chosen first, each time the one of largest nu between
 *         those chosen before
 */
std::vector<Edge>
KeepLargestEdges(const std::vector<Edge>& edges, double wavelength, std::size_t count)
{
    /// An edge that may be kept next.
    struct Candidate
    {
        SubPath part;       //!< Between two edges that are kept
        PrincipalEdge edge; //!< The largest edge there

        /// The largest nu is kept first.
        bool operator<(const Candidate& other) const
        {
            return edge.nu < other.edge.nu;
        }
    };

    std::priority_queue<Candidate> candidates;
    const auto search = [&](SubPath part) {
        if (part.HasEdges())
        {
            candidates.push({part, FindPrincipalEdge(edges, part, wavelength)});
        }
    };

    std::vector<Edge> kept{edges.front(), edges.back()};
    search({0, edges.size() - 1});
    while (kept.size() < count + 2)
    {
        const auto [part, edge] = candidates.top();
        candidates.pop();
        kept.push_back(edges[edge.index]);
        search({part.first, edge.index});
        search({edge.index, part.last});
    }
    std::sort(kept.begin(), kept.end(), [](const Edge& a, const Edge& b) {
        return a.distance < b.distance;
    });
    return kept;
}

} // namespace

double
EarthBulge(double distance, double length, double kFactor)
{
    return distance * (length - distance) * (1 / (2000 * itur::EARTH_RADIUS_KM * kFactor));
}

std::vector<Edge>
RaiseSurface(const PathProfile& profile, const DiffractionParameters& parameters)
{
    const double length = profile.GetLength();
    const double kFactor = parameters.kFactor;
    std::vector<Edge> surface(profile.GetSize());
    for (std::size_t i = 0; i < surface.size(); ++i)
    {
        const double x = profile.distance[i];
        const double top = itur::SurfaceHeight(profile, i, itur::CLUTTER_FREE_DISTANCE);
        surface[i] = {x, top + EarthBulge(x, length, kFactor)};
    }
    surface.front().height += parameters.txHeight;
    surface.back().height += parameters.rxHeight;
    return surface;
}

std::vector<Edge>
FindObstacles(const std::vector<Edge>& surface, double wavelength, std::size_t maxEdges)
{
    const std::vector<std::size_t> string = StretchString(surface);
    if (string.size() == 2)
    {
        return FindBullingtonEdge(surface, wavelength);
    }

    std::vector<Edge> edges{surface.front()};
    std::size_t front = 1;
    for (std::size_t back = 1; back + 1 < string.size(); ++back)
    {
        if (back + 2 == string.size() ||
            HasValley(surface, {string[back], string[back + 1]}, wavelength))
        {
            edges.push_back(CrossRays(surface[string[front - 1]],
                                      surface[string[front]],
                                      surface[string[back]],
                                      surface[string[back + 1]]));
            front = back + 1;
        }
    }
    edges.push_back(surface.back());
    return edges.size() > maxEdges + 2 ? KeepLargestEdges(edges, wavelength, maxEdges) : edges;
}

} // namespace ns3::pathloss::detail
