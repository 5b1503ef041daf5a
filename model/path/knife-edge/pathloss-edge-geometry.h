// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_EDGE_GEOMETRY_H
#define PATHLOSS_EDGE_GEOMETRY_H

#include "pathloss-knife-edge.h"

#include <cstddef>
#include <vector>

namespace ns3::pathloss::detail
{

/// The diffraction parameter at and below which a knife edge costs nothing.
constexpr double CLEAR_NU = -0.78;

/**
 * \param from one point
 * \param to a point at another distance
 * \return the slope of the line through both
 */
inline double
Slope(const Edge& from, const Edge& to)
{
    return (to.height - from.height) / (to.distance - from.distance);
}

/**
 * \param from where a ray starts
 * \param edge a point between the ray's ends
 * \param to where the ray ends
 * \return the height of the point above the ray (m)
 */
inline double
HeightAboveRay(const Edge& from, const Edge& edge, const Edge& to)
{
    return edge.height - from.height - Slope(from, to) * (edge.distance - from.distance);
}

/**
 * \param before the distance to one end of a ray (m)
 * \param after the distance to its other end (m)
 * \param wavelength the wavelength (m)
 * \return the radius of the first Fresnel zone there (m)
 */
double FresnelRadius(double before, double after, double wavelength);

/**
 * \param from where a ray starts
 * \param edge a point between the ray's ends
 * \param to where the ray ends
 * \param wavelength the wavelength (m)
 * \return the diffraction parameter nu of the point
 */
double Nu(const Edge& from, const Edge& edge, const Edge& to, double wavelength);

/**
 * \ingroup pathloss
 * The part of a list of points from one of them to a later one.
 */
struct SubPath
{
    std::size_t first; //!< Index of the point where the ray starts
    std::size_t last;  //!< Index of the point where it ends

    /// \return whether a point lies between the ends
    bool HasEdges() const
    {
        return last > first + 1;
    }
};

/**
 * \ingroup pathloss
 * The point of a sub-path that reaches furthest into its Fresnel zone.
 */
struct PrincipalEdge
{
    std::size_t index; //!< Which point
    double nu;         //!< Its diffraction parameter; minus infinity if the sub-path has no edges
};

/**
 * \param points points by rising distance
 * \param part where to look
 * \param wavelength the wavelength (m)
 * \return the point of largest nu, and of equal ones the first
 */
PrincipalEdge FindPrincipalEdge(const std::vector<Edge>& points, SubPath part, double wavelength);

/**
 * \param points one antenna, any points between, and the other antenna
 * \param wavelength the wavelength (m)
 * \return the antennas, and between them the edge that BullingtonLoss() counts, if there is one
 */
std::vector<Edge> FindBullingtonEdge(const std::vector<Edge>& points, double wavelength);

/**
 * The one edge that stands for an obstacle: where the ray that meets it crosses the ray that
 * leaves it.
 * \param from where the first ray starts
 * \param front where it touches the obstacle
 * \param back where the second ray touches the obstacle, not before `front`
 * \param to where the second ray ends
 * \return the crossing
 */
Edge CrossRays(const Edge& from, const Edge& front, const Edge& back, const Edge& to);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_EDGE_GEOMETRY_H
