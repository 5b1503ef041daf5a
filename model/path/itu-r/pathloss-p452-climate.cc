// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-p452-steps.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <limits>

namespace ns3::pathloss::detail::p452
{

namespace
{

/**
 * \param zones the zone of each point
 * \param first one point
 * \return the index after the last of the points that follow it in the same zone
 */
std::size_t
FindEndOfZone(const std::vector<Zone>& zones, std::size_t first)
{
    constexpr std::size_t STRIDE = 16;
    std::size_t i = first;
    while (i + STRIDE < zones.size() && std::memcmp(&zones[i], &zones[i + 1], STRIDE) == 0)
    {
        i += STRIDE;
    }
    while (i < zones.size() && zones[i] == zones[first])
    {
        ++i;
    }
    return i;
}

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
    climate.txCoastKm = climate.rxCoastKm = std::numeric_limits<double>::infinity();
    double seaKm = 0;
    double startKm = 0;
    double landStartKm = 0;
    for (std::size_t first = 0; first < x.size();)
    {
        const std::size_t next = FindEndOfZone(profile.zone, first);
        const double endKm = next < x.size() ? (x[next - 1] + x[next]) / 2000 : lengthKm;
        if (profile.zone[first] == Zone::SEA)
        {
            seaKm += endKm - startKm;
            landStartKm = endKm;
            climate.txCoastKm = std::min(climate.txCoastKm, startKm);
            climate.rxCoastKm = lengthKm - endKm;
        }
        else if (profile.zone[first] == Zone::INLAND)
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
 * \param climate dtm and tau
 * \param latitude of the path's centre (degrees)
 * \return beta0, the share of the time with a lapse rate above 100 N-units/km (%)
 */
double
AnomalyPercent(const P452Climate& climate, double latitude)
{
    const double tau = climate.inlandFactor;
    const double sum = std::pow(10, -climate.longestLandKm / (16 - 6.6 * tau)) +
                       std::pow(10, -5 * (0.496 + 0.354 * tau));
    const double logMu1 = std::min(0.0, 0.2 * std::log10(sum)); // (3)
    const double phi = std::abs(latitude);
    return phi <= 70 ? std::pow(10, 1.67 - 0.015 * phi + (0.065 + 0.0176 * phi) * logMu1) // (2, 4)
                     : 4.17 * std::pow(10, 1.3 * logMu1);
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
    climate.inlandFactor = 1 - std::exp(-4.12e-4 * std::pow(climate.longestInlandKm, 2.41)); // (3a)
    climate.anomalyPercent = AnomalyPercent(climate, parameters.latitude);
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

} // namespace ns3::pathloss::detail::p452
