// SPDX-License-Identifier: GPL-2.0-only

// What P.1812 does differently from P.452. A number in brackets is an equation of P.1812-6.

#include "pathloss-p1812.h"

#include "../pathloss-path-checks.h"
#include "pathloss-itu-r-steps.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss
{

namespace detail
{

namespace
{

/**
 * \param profile a sound profile
 * \param in the parameters, which are refused if the method is not defined for them
 * \return them as the shared steps take them
 */
P452Parameters
ToSharedParameters(const PathProfile& profile, const P1812Parameters& in)
{
    P452Parameters shared{in.frequency,
                          in.txHeight,
                          in.rxHeight,
                          in.timePercent,
                          in.polarization,
                          in.deltaN,
                          in.n0,
                          in.latitude};
    shared.txCoastDistance = in.txCoastDistance;
    shared.rxCoastDistance = in.rxCoastDistance;

    const ParameterCheck check{"P1812Parameters"};
    itur::CheckParameters(check, shared);
    check("locationPercent", in.locationPercent, Unit::PERCENT, LOCATION_SHARE_LIMITS);
    check("areaWidth", in.areaWidth, Unit::METRE, AREA_WIDTH_LIMITS);
    check("locationSigma", in.locationSigma.value_or(0), Unit::DECIBEL, LOCATION_SIGMA_LIMITS);

    if (profile.zone.front() == Zone::SEA)
    {
        shared.txCoastDistance = 0;
    }
    if (profile.zone.back() == Zone::SEA)
    {
        shared.rxCoastDistance = 0;
    }
    return shared;
}

/**
 * \param percent pL
 * \return by how many standard deviations the loss for pL % of locations is above the median
 */
double
LocationDeviate(double percent)
{
    return percent <= 50 ? itur::ApproximateInverseNormal(percent / 100)
                         : -itur::ApproximateInverseNormal(1 - percent / 100);
}

} // namespace

double
GetP1812Sigma(const PathProfile& profile, const P1812Parameters& parameters)
{
    if (profile.zone.back() == Zone::SEA)
    {
        return 0;
    }
    const double ghz = parameters.frequency / 1e9;
    const double sigmaL = parameters.locationSigma
                              ? *parameters.locationSigma
                              : (0.52 + 0.024 * ghz) * std::pow(parameters.areaWidth, 0.28); // (64)
    const double aboveClutter = parameters.rxHeight - profile.clutter.back();
    return std::clamp(1 - aboveClutter / 10, 0.0, 1.0) * sigmaL; // (65, 68a)
}

} // namespace detail

P1812Result
PredictP1812(const PathProfile& profile, const P1812Parameters& parameters)
{
    using namespace detail;
    PathProfile spare;
    const PathProfile& points = EnsureInnerPoint(profile, spare);
    const P452Parameters shared = ToSharedParameters(profile, parameters);
    const itur::AnalysedPath path =
        itur::AnalysePath(points, shared, itur::AnalyseClimate(profile, shared));

    // Clutter counts at every inner point (1c), and the gases do not count at all.
    const auto diffraction = itur::DeltaBullingtonLosses(points, path, /* clutterFree */ 0);
    P452Result parts = FindPartLosses(path, /* gamma */ 0, diffraction);
    parts.troposcatter = TroposcatterLoss(path, parameters.n0, 190.1, 10.125);       // (44, 45)
    const double combined = BlendLosses(path, parts, path.geometry.angleMrad - 0.3); // (57, 63)

    const double sigma = GetP1812Sigma(profile, parameters);
    const double atLocations = CheckFiniteLoss("PredictP1812", combined) +
                               LocationDeviate(parameters.locationPercent) * sigma;
    parts.loss = std::max(parts.lineOfSight, atLocations);                            // (69)
    return {parts, combined, sigma, 199.36 + 20 * std::log10(path.ghz) - parts.loss}; // (70)
}

} // namespace ns3::pathloss
