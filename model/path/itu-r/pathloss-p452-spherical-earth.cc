// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-p452-steps.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss::detail::p452
{

namespace
{

/// The electrical properties of the earth's surface.
struct SurfaceMaterial
{
    double permittivity; //!< Relative
    double conductivity; //!< S/m
};

constexpr SurfaceMaterial LAND_MATERIAL{22, 0.003}; //!< Average ground
constexpr SurfaceMaterial SEA_MATERIAL{80, 5};      //!< Sea water

/**
 * \param material the surface
 * \param radiusKm the sphere's radius
 * \param wave the wave
 * \return K, the normalised surface admittance, equation 30
 */
double
SurfaceAdmittance(const SurfaceMaterial& material, double radiusKm, const Wave& wave)
{
    const double eps = material.permittivity;
    const double conduction = 18 * material.conductivity / wave.ghz;
    const double horizontal =
        0.036 / (std::cbrt(radiusKm * wave.ghz) *
                 std::sqrt(std::sqrt((eps - 1) * (eps - 1) + conduction * conduction)));
    return wave.polarization == POLARIZATION_HORIZONTAL
               ? horizontal
               : horizontal * std::sqrt(eps * eps + conduction * conduction);
}

/**
 * \param x the normalised distance
 * \return F(X), equation 34
 */
double
DistanceTerm(double x)
{
    return x >= 1.6 ? 11 + 10 * std::log10(x) - 17.6 * x
                    : -20 * std::log10(x) - 5.6488 * std::pow(x, 1.425);
}

/**
 * \param b an antenna's normalised height, times beta
 * \return G(Y) before its lower limit, equation 35
 */
double
HeightGain(double b)
{
    return b > 2 ? 17.6 * std::sqrt(b - 1.1) - 5 * std::log10(b - 1.1) - 8
                 : 20 * std::log10(b + 0.1 * b * b * b);
}

/**
 * \param path the path
 * \param radiusKm the sphere's radius
 * \param wave the wave
 * \param material what the whole sphere is made of
 * \return the first term of the residue series, equations 30 to 37
 */
double
FirstTermOver(const SmoothPath& path,
              double radiusKm,
              const Wave& wave,
              const SurfaceMaterial& material)
{
    const double k = SurfaceAdmittance(material, radiusKm, wave);
    const double k2 = k * k;
    const double beta = (1 + 1.6 * k2 + 0.67 * k2 * k2) / (1 + 4.5 * k2 + 1.53 * k2 * k2); // (31)
    const double scale = std::cbrt(wave.ghz / (radiusKm * radiusKm));
    const double x = 21.88 * beta * scale * path.lengthKm; // (32)
    // (33), in which (f^2 / a)^(1/3) is a times the square of that scale
    const double bPerMetre = 0.9575 * beta * beta * radiusKm * scale * scale;
    const double leastGain = 2 + 20 * std::log10(k);
    return -DistanceTerm(x) - std::max(HeightGain(bPerMetre * path.txHeight), leastGain) -
           std::max(HeightGain(bPerMetre * path.rxHeight), leastGain); // (37)
}

/**
 * \param path the path
 * \param radiusKm the sphere's radius
 * \param wave the wave
 * \return the first term over the path's mix of land and sea, equation 29
 */
double
FirstTerm(const SmoothPath& path, double radiusKm, const Wave& wave)
{
    const double omega = path.seaFraction;
    const double sea = omega > 0 ? FirstTermOver(path, radiusKm, wave, SEA_MATERIAL) : 0;
    const double land = omega < 1 ? FirstTermOver(path, radiusKm, wave, LAND_MATERIAL) : 0;
    return omega * sea + (1 - omega) * land;
}

/**
 * \param path a path with a line of sight
 * \param radiusKm the sphere's radius
 * \param wave the wave
 * \return the ray's clearance at the point of reflection, over that which is needed for no loss
 */
double
RelativeClearance(const SmoothPath& path, double radiusKm, const Wave& wave)
{
    const double d = path.lengthKm;
    const double t = path.txHeight;
    const double r = path.rxHeight;
    const double c = (t - r) / (t + r);
    const double m = 250 * d * d / (radiusKm * (t + r));
    // (25), with sin(asin(y) / 3) for its cos(pi / 3 + acos(y) / 3), which cancels on short paths
    const double y = 1.5 * c * std::sqrt(3 * m / ((m + 1) * (m + 1) * (m + 1)));
    const double b = 2 * std::sqrt((m + 1) / (3 * m)) * std::sin(std::asin(y) / 3);
    const double x1 = d * (1 + b) / 2;
    const double x2 = d - x1;
    const double hse =
        ((t - 500 * x1 * x1 / radiusKm) * x2 + (r - 500 * x2 * x2 / radiusKm) * x1) / d; // (24)
    const double hreq = 17.456 * std::sqrt(x1 * x2 * wave.GetWavelength() / d);          // (26)
    return hse / hreq;
}

} // namespace

double
SphericalEarthLoss(const SmoothPath& path, double radiusKm, const Wave& wave)
{
    // The radius on which the antennas would just see each other. Equation 23's test of the
    // distance is the same as a test of this radius.
    const double reach = path.lengthKm / (std::sqrt(path.txHeight) + std::sqrt(path.rxHeight));
    const double grazingRadiusKm = 500 * reach * reach; // (27)
    if (grazingRadiusKm >= radiusKm)
    {
        return FirstTerm(path, radiusKm, wave);
    }
    const double clearance = RelativeClearance(path, radiusKm, wave);
    if (clearance > 1)
    {
        return 0;
    }
    return (1 - clearance) * std::max(FirstTerm(path, grazingRadiusKm, wave), 0.0); // (28)
}

} // namespace ns3::pathloss::detail::p452
