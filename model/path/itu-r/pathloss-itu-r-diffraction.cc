// SPDX-License-Identifier: GPL-2.0-only

#include "../../support/pathloss-lanes.h"
#include "pathloss-itu-r-steps.h"

#include "ns3/pathloss-knife-edge.h"
#include "ns3/pathloss-math.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss::detail::itur
{

namespace
{

/// The effective radius that is exceeded for beta0 % of the time (km), equation 6.
constexpr double ANOMALY_RADIUS_KM = 3 * EARTH_RADIUS_KM;

/// The Recommendation's speed of light: a wavelength (m) times its frequency (GHz).
constexpr double METRES_TIMES_GHZ = 0.2998;

/**
 * \param profile a sound profile with an inner point
 * \param ray the ray between the antennas
 * \param radiusKm the earth's radius
 * \param clutterFree as for SurfaceHeight()
 * \return the obstruction by the ground and its clutter
 */
Obstruction
FindObstruction(const PathProfile& profile, ProfileRay ray, double radiusKm, double clutterFree)
{
    const double d = profile.GetLength();
    const double slope = (ray.rxHeight - ray.txHeight) / d;
    const double curvature = 0.5 / (1000 * radiusKm);
    const auto& x = profile.distance;
    Greatest txSlope;
    Greatest rxSlope;
    Greatest nu;
    const auto include = [&](std::size_t i, std::size_t lane, double height) {
        const double q = (height - (ray.txHeight + slope * x[i])) / (x[i] * (d - x[i])) + curvature;
        const double tx = q * (d - x[i]);
        const double rx = q * x[i];
        txSlope.Include(lane, tx);
        rxSlope.Include(lane, rx);
        nu.Include(lane, tx * std::abs(rx));
    };

    std::size_t first = 1;
    std::size_t end = profile.GetSize() - 1;
    for (; first < end && x[first] < clutterFree; ++first)
    {
        include(first, 0, profile.ground[first]);
    }
    for (; first < end && d - x[end - 1] < clutterFree; --end)
    {
        include(end - 1, 0, profile.ground[end - 1]);
    }
    DealToLanes(first, end, [&](std::size_t i, std::size_t lane) {
        include(i, lane, profile.ground[i] + profile.clutter[i]);
    });
    return {txSlope.Get(), rxSlope.Get(), nu.Get()};
}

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

/**
 * \param path the path
 * \param obstruction what rises above the ray
 * \return Bullington's loss with its empirical correction, equations 16 to 22
 */
double
CorrectedBullingtonLoss(const AnalysedPath& path, const Obstruction& obstruction)
{
    // Behind the horizon the edge is where the horizon rays cross. Its nu, written with their two
    // slopes, equals equations 19 to 21 but has no 0/0 at grazing.
    const double product = obstruction.txSlope < 0
                               ? obstruction.product
                               : std::max(0.0, obstruction.txSlope * obstruction.rxSlope);
    const double d = path.geometry.lengthKm;
    const double nuSquared = 2000 * d * std::abs(product) / (METRES_TIMES_GHZ / path.ghz);
    const double luc = KnifeEdgeLoss(std::copysign(std::sqrt(nuSquared), product));
    return luc + (1 - std::exp(-luc / 6)) * (10 + 0.02 * d); // (22)
}

/**
 * \param path the path
 * \param heights the antennas above the sphere
 * \param a the sphere's radius (km)
 * \param eps the relative permittivity of its surface
 * \param sigma the conductivity of its surface (S/m)
 * \return the first term of the residue series, equations 30 to 37
 */
double
FirstTermOver(const AnalysedPath& path, ProfileRay heights, double a, double eps, double sigma)
{
    const double f = path.ghz;
    const double conduction = 18 * sigma / f;
    double k = 0.036 / (std::cbrt(a * f) *
                        std::sqrt(std::sqrt(Square(eps - 1) + Square(conduction)))); // (30)
    if (path.polarization != POLARIZATION_HORIZONTAL)
    {
        k *= std::sqrt(Square(eps) + Square(conduction));
    }
    const double k2 = k * k;
    const double beta = (1 + 1.6 * k2 + 0.67 * k2 * k2) / (1 + 4.5 * k2 + 1.53 * k2 * k2); // (31)
    const double scale = std::cbrt(f / (a * a));
    const double x = 21.88 * beta * scale * path.geometry.lengthKm; // (32)
    const double fx = x >= 1.6 ? 11 + 10 * std::log10(x) - 17.6 * x
                               : -20 * std::log10(x) - 5.6488 * std::pow(x, 1.425); // (34)
    const double leastGain = 2 + 20 * std::log10(k);
    const auto heightGain = [&](double height) {
        // (33, 36), in which (f^2 / a)^(1/3) is a times the square of that scale
        const double b = 0.9575 * beta * beta * a * scale * scale * height;
        const double gain = b > 2 ? 17.6 * std::sqrt(b - 1.1) - 5 * std::log10(b - 1.1) - 8
                                  : 20 * std::log10(b + 0.1 * b * b * b); // (35)
        return std::max(gain, leastGain);
    };
    return -fx - heightGain(heights.txHeight) - heightGain(heights.rxHeight); // (37)
}

/**
 * \param path the path
 * \param heights the antennas above the sphere
 * \param a the sphere's radius (km)
 * \return the diffraction loss over the sphere, equations 23 to 29
 */
double
SphericalEarthLoss(const AnalysedPath& path, ProfileRay heights, double a)
{
    const auto firstTerm = [&](double radiusKm) {
        const double omega = path.climate.seaFraction;
        const double sea = omega > 0 ? FirstTermOver(path, heights, radiusKm, 80, 5) : 0;
        const double land = omega < 1 ? FirstTermOver(path, heights, radiusKm, 22, 0.003) : 0;
        return omega * sea + (1 - omega) * land; // (29)
    };

    // The radius on which the antennas would just see each other. Equation 23's test of the
    // distance is the same as a test of this radius.
    const double d = path.geometry.lengthKm;
    const auto [t, r] = heights;
    const double reach = d / (std::sqrt(t) + std::sqrt(r));
    const double grazingRadiusKm = 500 * reach * reach; // (27)
    if (grazingRadiusKm >= a)
    {
        return firstTerm(a);
    }

    const double c = (t - r) / (t + r);
    const double m = 250 * d * d / (a * (t + r));
    // (25), with sin(asin(y) / 3) for its cos(pi / 3 + acos(y) / 3), which cancels on short paths
    const double y = 1.5 * c * std::sqrt(3 * m / ((m + 1) * (m + 1) * (m + 1)));
    const double b = 2 * std::sqrt((m + 1) / (3 * m)) * std::sin(std::asin(y) / 3);
    const double x1 = d * (1 + b) / 2;
    const double x2 = d - x1;
    const double hse = ((t - 500 * x1 * x1 / a) * x2 + (r - 500 * x2 * x2 / a) * x1) / d; // (24)
    const double hreq = 17.456 * std::sqrt(x1 * x2 * (METRES_TIMES_GHZ / path.ghz) / d);  // (26)
    const double clearance = hse / hreq;
    return clearance > 1 ? 0 : (1 - clearance) * std::max(firstTerm(grazingRadiusKm), 0.0); // (28)
}

} // namespace

double
MedianSphericalEarthLoss(const AnalysedPath& path, ProfileRay heights)
{
    return SphericalEarthLoss(path, heights, path.climate.earthRadiusKm);
}

Obstruction
FindSmoothObstruction(const PathProfile& profile, ProfileRay ray, double radiusKm)
{
    // Over a sphere each slope is concave in the distance, and so is nu, in log(x / (d - x)),
    // wherever it is negative. So a bisection can stand in for a pass over every point.
    const double d = profile.GetLength();
    const double c = 1 / (2000 * radiusKm);
    const double slope = (ray.rxHeight - ray.txHeight) / d;
    const auto aboveRay = [&](double x) { return c * x * (d - x) - (ray.txHeight + slope * x); };

    Obstruction obstruction;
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

DiffractionLosses
DeltaBullingtonLosses(const PathProfile& profile, const AnalysedPath& path, double clutterFree)
{
    const P452End& tx = path.geometry.tx;
    const P452End& rx = path.geometry.rx;
    const ProfileRay ray{tx.antennaHeight, rx.antennaHeight};
    const ProfileRay smoothRay{tx.antennaHeight - tx.smoothEarthHeight,
                               rx.antennaHeight - rx.smoothEarthHeight};

    const bool bare = std::all_of(profile.clutter.begin(), profile.clutter.end(), [](double h) {
        return h == 0;
    });

    // Bullington's loss, and whatever that method misses of a smooth earth's.
    const auto deltaBullington = [&](double radiusKm, double ldsph) {
        const auto scan = [&] { return FindObstruction(profile, ray, radiusKm, clutterFree); };
        const Obstruction actual =
            bare && radiusKm == path.climate.earthRadiusKm ? path.ground : RunScan(scan);
        const Obstruction smooth = FindSmoothObstruction(profile, smoothRay, radiusKm);
        return CorrectedBullingtonLoss(path, actual) +
               std::max(ldsph - CorrectedBullingtonLoss(path, smooth), 0.0); // (40)
    };

    const double ldsph = SphericalEarthLoss(path, smoothRay, path.climate.earthRadiusKm);
    const double ld50 = deltaBullington(path.climate.earthRadiusKm, ldsph);
    if (path.percent == 50)
    {
        return {ldsph, ld50, ld50};
    }
    const double ldb =
        deltaBullington(ANOMALY_RADIUS_KM, SphericalEarthLoss(path, smoothRay, ANOMALY_RADIUS_KM));
    const double fi = AnomalyWeight(path.percent, path.climate.anomalyPercent);
    return {ldsph, ld50, ld50 + fi * (ldb - ld50)}; // (42)
}

} // namespace ns3::pathloss::detail::itur
