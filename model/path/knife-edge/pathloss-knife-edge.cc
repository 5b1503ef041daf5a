// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-knife-edge.h"

#include "pathloss-edge-geometry.h"

#include "ns3/pathloss-error.h"

#include <cmath>

namespace ns3::pathloss
{

namespace
{

/**
 * Refuse what is not a list of edges.
 * \param function the name of the function that was called
 * \param points its list
 * \param wavelength its wavelength (m)
 */
void
CheckEdges(const char* function, const std::vector<Edge>& points, double wavelength)
{
    using detail::Refuse;
    if (!(wavelength > 0) || !std::isfinite(wavelength))
    {
        Refuse(function, ": the wavelength is ", wavelength, "; give it in metres, above 0");
    }
    if (points.size() < 2)
    {
        Refuse(function, ": the list must begin with one antenna and end with the other");
    }
    for (std::size_t i = 0; i < points.size(); ++i)
    {
        if (!std::isfinite(points[i].distance) || !std::isfinite(points[i].height))
        {
            Refuse(function, ": point ", i, " needs a finite distance and height");
        }
        if (i > 0 && points[i].distance <= points[i - 1].distance)
        {
            Refuse(function, ": point ", i, " is not beyond the one before; sort by distance");
        }
    }
}

} // namespace

double
KnifeEdgeLoss(double nu)
{
    if (nu <= detail::CLEAR_NU)
    {
        return 0;
    }
    const double v = nu - 0.1;
    return 6.9 + 20 * std::log10(std::sqrt(v * v + 1) + v);
}

double
EpsteinPetersonLoss(const std::vector<Edge>& points, double wavelength)
{
    CheckEdges("EpsteinPetersonLoss", points, wavelength);
    double loss = 0;
    for (std::size_t i = 1; i + 1 < points.size(); ++i)
    {
        loss += KnifeEdgeLoss(detail::Nu(points[i - 1], points[i], points[i + 1], wavelength));
    }
    return loss;
}

double
DeygoutLoss(const std::vector<Edge>& points, double wavelength)
{
    CheckEdges("DeygoutLoss", points, wavelength);
    double loss = 0;
    std::vector<detail::SubPath> parts{{0, points.size() - 1}};
    while (!parts.empty())
    {
        const detail::SubPath part = parts.back();
        parts.pop_back();
        const auto principal = detail::FindPrincipalEdge(points, part, wavelength);
        if (principal.nu > detail::CLEAR_NU)
        {
            loss += KnifeEdgeLoss(principal.nu);
            parts.push_back({part.first, principal.index});
            parts.push_back({principal.index, part.last});
        }
    }
    return loss;
}

double
DeygoutItuLoss(const std::vector<Edge>& points, double wavelength)
{
    CheckEdges("DeygoutItuLoss", points, wavelength);
    const std::size_t last = points.size() - 1;
    const auto principal = detail::FindPrincipalEdge(points, {0, last}, wavelength);
    if (principal.nu <= detail::CLEAR_NU)
    {
        return 0;
    }
    const auto txSide = detail::FindPrincipalEdge(points, {0, principal.index}, wavelength);
    const auto rxSide = detail::FindPrincipalEdge(points, {principal.index, last}, wavelength);
    const double lm = KnifeEdgeLoss(principal.nu);
    const double lt = KnifeEdgeLoss(txSide.nu);
    const double lr = KnifeEdgeLoss(rxSide.nu);
    const double lengthKm = (points.back().distance - points.front().distance) / 1000;
    return lm + (1 - std::exp(-lm / 6)) * (lt + lr + 10 + 0.04 * lengthKm);
}

double
BullingtonLoss(const std::vector<Edge>& points, double wavelength)
{
    CheckEdges("BullingtonLoss", points, wavelength);
    return EpsteinPetersonLoss(detail::FindBullingtonEdge(points, wavelength), wavelength);
}

} // namespace ns3::pathloss
