// SPDX-License-Identifier: GPL-2.0-only

#include "../../support/pathloss-lanes.h"
#include "pathloss-itu-r-steps.h"

#include <algorithm>
#include <cmath>
#include <functional>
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

/// What the path analysis needs to know of the bare ground.
struct Horizons
{
    Obstruction curved;  //!< Over the curved earth
    std::size_t txPoint; //!< The transmitter's horizon
    std::size_t rxPoint; //!< The receiver's horizon
    double obstacle;     //!< hobs: the greatest height above the ray over a flat earth (m)
    double txIncline;    //!< The greatest slope above it from the transmitter, likewise
    double rxIncline;    //!< The same from the receiver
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

    // What Horizons holds, for one point. Obstruction explains q.
    struct Point
    {
        double aboveRay, txIncline, rxIncline, tx, rx, product;
    };

    const auto measure = [&](std::size_t i) {
        const double x = profile.distance[i];
        const double aboveRay = profile.ground[i] - (ray.txHeight + slope * x);
        const double flatQ = aboveRay / (x * (d - x));
        const double tx = (flatQ + curvature) * (d - x);
        const double rx = (flatQ + curvature) * x;
        return Point{aboveRay, flatQ * (d - x), flatQ * x, tx, rx, tx * std::abs(rx)};
    };

    const std::size_t end = profile.GetSize() - 1;
    Greatest obstacle;
    Greatest txIncline;
    Greatest rxIncline;
    Greatest txSlope;
    Greatest rxSlope;
    Greatest nu;
    DealToLanes(1, end, [&](std::size_t i, std::size_t lane) {
        const Point point = measure(i);
        obstacle.Include(lane, point.aboveRay);
        txIncline.Include(lane, point.txIncline);
        rxIncline.Include(lane, point.rxIncline);
        txSlope.Include(lane, point.tx);
        rxSlope.Include(lane, point.rx);
        nu.Include(lane, point.product);
    });

    // Of equal horizons each end takes the nearest. With a line of sight, the last of the points
    // that are deepest in the Fresnel zone serves as both.
    const auto tx = [&](std::size_t i) { return measure(i).tx; };
    const auto rx = [&](std::size_t i) { return measure(i).rx; };
    const auto product = [&](std::size_t i) { return measure(i).product; };
    const Obstruction curved{txSlope.Get(), rxSlope.Get(), nu.Get()};
    const bool hidden = curved.txSlope > 0;
    const std::size_t txPoint = hidden ? txSlope.Locate(1, end, tx, std::less())
                                       : nu.Locate(1, end, product, std::greater());
    const std::size_t rxPoint = hidden ? rxSlope.Locate(1, end, rx, std::greater()) : txPoint;
    return {curved, txPoint, rxPoint, obstacle.Get(), txIncline.Get(), rxIncline.Get()};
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
    Lanes v1Parts{};
    Lanes v2Parts{};
    // The Recommendation's sums over the steps, gathered by point.
    const auto add = [&](std::size_t before, std::size_t i, std::size_t after, std::size_t lane) {
        const double area = h[i] * (x[after] - x[before]);
        v1Parts[lane] += area;
        v2Parts[lane] += area * (x[before] + x[i] + x[after]);
    };
    const std::size_t last = x.size() - 1;
    add(0, 0, 1, 0);
    DealToLanes(1, last, [&](std::size_t i, std::size_t lane) { add(i - 1, i, i + 1, lane); });
    add(last - 1, last, last, 0);
    const double v1 = std::accumulate(v1Parts.begin(), v1Parts.end(), 0.0);
    const double v2 = std::accumulate(v2Parts.begin(), v2Parts.end(), 0.0);
    const double d = profile.GetLength();
    return {(2 * v1 * d - v2) / (d * d), (v2 - v1 * d) / (d * d)};
}

} // namespace

void
CheckParameters(const ParameterCheck& check, const P452Parameters& in)
{
    check("frequency", in.frequency, Unit::HERTZ, CARRIER_LIMITS);
    check("txHeight", in.txHeight, Unit::METRE, ANTENNA_HEIGHT_LIMITS);
    check("rxHeight", in.rxHeight, Unit::METRE, ANTENNA_HEIGHT_LIMITS);
    check("timePercent", in.timePercent, Unit::PERCENT, TIME_PERCENT_LIMITS);
    check("deltaN", in.deltaN, Unit::NONE, DELTA_N_LIMITS);
    check("n0", in.n0, Unit::NONE, N0_LIMITS);
    check("latitude", in.latitude, Unit::DEGREE, LATITUDE_LIMITS);
    check("txGain", in.txGain, Unit::DECIBEL, ANTENNA_GAIN_LIMITS);
    check("rxGain", in.rxGain, Unit::DECIBEL, ANTENNA_GAIN_LIMITS);
    check("pressure", in.pressure, Unit::NONE, PRESSURE_LIMITS);
    check("temperature", in.temperature, Unit::NONE, TEMPERATURE_LIMITS);
    check("txCoastDistance", in.txCoastDistance.value_or(0), Unit::METRE, {0});
    check("rxCoastDistance", in.rxCoastDistance.value_or(0), Unit::METRE, {0});
}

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
    climate.earthRadiusKm = GetEarthRadiusKm(parameters.deltaN);
    return climate;
}

double
ApproximateInverseNormal(double probability)
{
    const double s = std::sqrt(-2 * std::log(std::max(probability, 1e-6)));
    return (2.515516698 + s * (0.802853 + s * 0.010328)) /
               (1 + s * (1.432788 + s * (0.189269 + s * 0.001308))) -
           s;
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
    const Horizons horizons = RunScan([&] { return FindHorizons(profile, ray, radiusKm); });
    const std::size_t txPoint = horizons.txPoint;
    const std::size_t rxPoint = horizons.rxPoint;

    // The tangent of a horizon's elevation is the far antenna's, plus the ground's slope above it.
    const double slope = (ray.rxHeight - ray.txHeight) / d;
    const double dip = d / (2000 * radiusKm);
    const double thetaT = 1000 * std::atan(slope - dip + std::max(0.0, horizons.curved.txSlope));
    const double thetaR = 1000 * std::atan(-slope - dip + std::max(0.0, horizons.curved.rxSlope));

    // For diffraction, the highest obstacle lowers the line, most at the end that sees it steepest.
    const ProfileRay line = RunScan([&] { return FitGroundLine(profile); });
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
    const double hm = RunScan([&] {
        const double tilt = (hsr - hst) / d;
        Greatest aboveLine;
        DealToLanes(std::min(txPoint, rxPoint),
                    std::max(txPoint, rxPoint) + 1,
                    [&](std::size_t i, std::size_t lane) {
                        aboveLine.Include(lane, h[i] - (hst + tilt * x[i]));
                    });
        return aboveLine.Get();
    });

    const P452Geometry geometry{
        d / 1000,
        horizons.curved.txSlope > 0,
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
