// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-itu-r-steps.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace ns3::pathloss::detail::itur
{

namespace
{

/**
 * Measure the stretches of land and sea. Each point owns the ground halfway to its neighbours.
 * \param profile a sound profile
 * \return a climate with omega, dtm, dlm, dct and dcr
 */
P452Climate
MeasureZones(const PathProfile& profile)
{
    const auto& x = profile.distance;
    const double lengthKm = profile.GetLength() / 1000;
    P452Climate climate{};
    climate.txCoastKm = climate.rxCoastKm = INFINITY;
    double seaKm = 0;
    double startKm = 0;
    double landStartKm = 0;
    for (std::size_t first = 0; first < x.size();)
    {
        const Zone zone = profile.zone[first];
        const std::size_t next = std::find_if(profile.zone.begin() + first,
                                              profile.zone.end(),
                                              [zone](Zone other) { return other != zone; }) -
                                 profile.zone.begin();
        const double endKm = next < x.size() ? (x[next - 1] + x[next]) / 2000 : lengthKm;
        if (zone == Zone::SEA)
        {
            seaKm += endKm - startKm;
            landStartKm = endKm;
            climate.txCoastKm = std::min(climate.txCoastKm, startKm);
            climate.rxCoastKm = lengthKm - endKm;
        }
        else if (zone == Zone::INLAND)
        {
            climate.longestInlandKm = std::max(climate.longestInlandKm, endKm - startKm);
        }
        climate.longestLandKm = std::max(climate.longestLandKm, endKm - landStartKm);
        first = next;
        startKm = endKm;
    }
    climate.seaFraction = seaKm / lengthKm;
    return climate;
}

/**
 * \param probability at most 0.5
 * \return I(x), the Recommendation's approximation of the inverse normal distribution
 */
double
ApproximateInverseNormal(double probability)
{
    const double s = std::sqrt(-2 * std::log(std::max(probability, 1e-6)));
    return (2.515516698 + s * (0.802853 + s * 0.010328)) /
               (1 + s * (1.432788 + s * (0.189269 + s * 0.001308))) -
           s;
}

/// What the path analysis needs to know of the bare ground.
struct Horizons
{
    Obstruction curved;          //!< Over the curved earth
    std::size_t txPoint{1};      //!< The first point that has `curved.txSlope`
    std::size_t rxPoint{1};      //!< The last point that has `curved.rxSlope`
    std::size_t nuPoint{1};      //!< The last point that has `curved.product`
    double obstacle{-INFINITY};  //!< hobs: the greatest height above the ray over a flat earth (m)
    double txIncline{-INFINITY}; //!< The greatest slope above it from the transmitter, likewise
    double rxIncline{-INFINITY}; //!< The same from the receiver
};

/**
 * \param profile a sound profile with an inner point
 * \param ray the ray between the antennas
 * \param radiusKm ae
 * \return the bare ground against the ray
 */
Horizons
FindHorizons(const PathProfile& profile, ProfileRay ray, double radiusKm)
{
    const double d = profile.GetLength();
    const double slope = (ray.rxHeight - ray.txHeight) / d;
    const double curvature = 0.5 / (1000 * radiusKm);
    Horizons found;
    for (std::size_t i = 1; i + 1 < profile.GetSize(); ++i)
    {
        const double x = profile.distance[i];
        const double aboveRay = profile.ground[i] - (ray.txHeight + slope * x);
        const double flatQ = aboveRay / (x * (d - x));
        found.obstacle = std::max(aboveRay, found.obstacle);
        found.txIncline = std::max(flatQ * (d - x), found.txIncline);
        found.rxIncline = std::max(flatQ * x, found.rxIncline);

        const double tx = (flatQ + curvature) * (d - x);
        const double rx = (flatQ + curvature) * x;
        const double product = tx * std::abs(rx);
        found.txPoint = tx > found.curved.txSlope ? i : found.txPoint;
        found.rxPoint = rx >= found.curved.rxSlope ? i : found.rxPoint;
        found.nuPoint = product >= found.curved.product ? i : found.nuPoint;
        found.curved.Include(tx, rx);
    }
    return found;
}

/**
 * \param profile a sound profile
 * \return hst and hsr, the ends of the least-squares line through the ground
 */
ProfileRay
FitGroundLine(const PathProfile& profile)
{
    const auto& x = profile.distance;
    const auto& h = profile.ground;
    const auto addStep = [&](std::size_t i, double& v1, double& v2) {
        const double width = x[i] - x[i - 1];
        v1 += width * (h[i] + h[i - 1]);
        v2 += width * (h[i] * (2 * x[i] + x[i - 1]) + h[i - 1] * (x[i] + 2 * x[i - 1]));
    };

    // A compiler may not reorder one sum, but it can keep four side by side in vectors.
    std::array<double, 4> v1Parts{};
    std::array<double, 4> v2Parts{};
    std::size_t i = 1;
    for (; i + 4 <= x.size(); i += 4)
    {
#pragma GCC unroll 4
        for (std::size_t k = 0; k < 4; ++k)
        {
            addStep(i + k, v1Parts[k], v2Parts[k]);
        }
    }
    double v1 = 0;
    double v2 = 0;
    for (; i < x.size(); ++i)
    {
        addStep(i, v1, v2);
    }
    v1 = std::accumulate(v1Parts.begin(), v1Parts.end(), v1);
    v2 = std::accumulate(v2Parts.begin(), v2Parts.end(), v2);
    const double d = profile.GetLength();
    return {(2 * v1 * d - v2) / (d * d), (v2 - v1 * d) / (d * d)};
}

} // namespace

P452Climate
AnalyseClimate(const PathProfile& profile, const P452Parameters& parameters)
{
    P452Climate climate = MeasureZones(profile);
    if (parameters.txCoastDistance)
    {
        climate.txCoastKm = *parameters.txCoastDistance / 1000;
    }
    if (parameters.rxCoastDistance)
    {
        climate.rxCoastKm = *parameters.rxCoastDistance / 1000;
    }
    const double tau = 1 - std::exp(-4.12e-4 * std::pow(climate.longestInlandKm, 2.41)); // (3a)
    const double sum = std::pow(10, -climate.longestLandKm / (16 - 6.6 * tau)) +
                       std::pow(10, -5 * (0.496 + 0.354 * tau));
    const double logMu1 = std::min(0.0, 0.2 * std::log10(sum)); // (3)
    const double phi = std::abs(parameters.latitude);
    climate.inlandFactor = tau;
    climate.anomalyPercent =
        phi <= 70 ? std::pow(10, 1.67 - 0.015 * phi + (0.065 + 0.0176 * phi) * logMu1) // (2, 4)
                  : 4.17 * std::pow(10, 1.3 * logMu1);
    climate.earthRadiusKm = EARTH_RADIUS_KM * 157 / (157 - parameters.deltaN); // (5, 6)
    return climate;
}

double
AnomalyWeight(double percent, double anomalyPercent)
{
    return percent > anomalyPercent ? ApproximateInverseNormal(percent / 100) /
                                          ApproximateInverseNormal(anomalyPercent / 100)
                                    : 1;
}

AnalysedPath
AnalysePath(const PathProfile& profile,
            const P452Parameters& parameters,
            const P452Climate& climate)
{
    const double radiusKm = climate.earthRadiusKm;
    const auto& x = profile.distance;
    const auto& h = profile.ground;
    const double d = profile.GetLength();
    const ProfileRay ray{h.front() + parameters.txHeight, h.back() + parameters.rxHeight};
    const Horizons horizons = FindHorizons(profile, ray, radiusKm);

    // With a line of sight, the point deepest in the Fresnel zone serves as both horizons.
    const bool transHorizon = horizons.curved.txSlope > 0;
    const std::size_t txPoint = transHorizon ? horizons.txPoint : horizons.nuPoint;
    const std::size_t rxPoint = transHorizon ? horizons.rxPoint : horizons.nuPoint;

    // The tangent of a horizon's elevation is the far antenna's, plus the ground's slope above it.
    const double slope = (ray.rxHeight - ray.txHeight) / d;
    const double dip = d / (2000 * radiusKm);
    const double thetaT = 1000 * std::atan(slope - dip + std::max(0.0, horizons.curved.txSlope));
    const double thetaR = 1000 * std::atan(-slope - dip + std::max(0.0, horizons.curved.rxSlope));

    // For diffraction, the highest obstacle lowers the line, most at the end that sees it steepest.
    const ProfileRay line = FitGroundLine(profile);
    ProfileRay lowered = line;
    const double inclines = horizons.txIncline + horizons.rxIncline;
    if (horizons.obstacle > 0 && inclines > 0)
    {
        lowered.txHeight -= horizons.obstacle * horizons.txIncline / inclines;
        lowered.rxHeight -= horizons.obstacle * horizons.rxIncline / inclines;
    }
    const double hstd = std::min(lowered.txHeight, h.front());
    const double hsrd = std::min(lowered.rxHeight, h.back());

    // For ducting, the roughness is the greatest height above the line between the horizons. At
    // grazing, rounding can put those in the wrong order.
    const double hst = std::min(line.txHeight, h.front());
    const double hsr = std::min(line.rxHeight, h.back());
    double hm = -INFINITY;
    for (std::size_t i = std::min(txPoint, rxPoint); i <= std::max(txPoint, rxPoint); ++i)
    {
        hm = std::max(h[i] - (hst + (hsr - hst) / d * x[i]), hm);
    }

    const P452Geometry geometry{
        d / 1000,
        transHorizon,
        d / radiusKm + thetaT + thetaR,
        1000 * horizons.curved.txSlope,
        hm,
        {ray.txHeight, thetaT, x[txPoint] / 1000, hstd, ray.txHeight - hst},
        {ray.rxHeight, thetaR, (d - x[rxPoint]) / 1000, hsrd, ray.rxHeight - hsr}};
    return {parameters.frequency / 1e9,
            parameters.polarization,
            parameters.timePercent,
            climate,
            geometry,
            horizons.curved};
}

} // namespace ns3::pathloss::detail::itur
