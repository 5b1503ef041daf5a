// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-p452-steps.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss::detail::p452
{

namespace
{

/**
 * \param profile a sound profile
 * \return hst and hsr, the ends of the least-squares line through the ground
 */
ProfileRay
FitGroundLine(const PathProfile& profile)
{
    const double d = profile.GetLength();
    const auto [v1, v2] = GetScans().moments(profile);
    return {(2 * v1 * d - v2) / (d * d), (v2 - v1 * d) / (d * d)};
}

/**
 * \param line a line over a profile
 * \param profile the profile
 * \return the line, with neither end above the ground there
 */
ProfileRay
CapAtGround(ProfileRay line, const PathProfile& profile)
{
    return {std::min(line.txHeight, profile.ground.front()),
            std::min(line.rxHeight, profile.ground.back())};
}

/**
 * \param line the least-squares line
 * \param scan the ground against the ray
 * \return the line, lowered by the highest obstacle, most at the end that sees it steepest
 */
ProfileRay
LowerByObstacle(ProfileRay line, const GroundScan& scan)
{
    const double sum = scan.flat.txSlope + scan.flat.rxSlope;
    if (scan.flatHeight <= 0 || sum <= 0)
    {
        return line;
    }
    return {line.txHeight - scan.flatHeight * scan.flat.txSlope / sum,
            line.rxHeight - scan.flatHeight * scan.flat.rxSlope / sum};
}

/**
 * The elevation of a horizon. Its tangent is the far antenna's plus the slope by which the ground
 * rises above that, so the steepest point is also the one seen highest.
 * \param raySlope the slope from this antenna to the other, over a flat earth
 * \param groundSlope the steepest slope of the ground above that ray, with the earth's bulge
 * \param dip the path's length over twice the earth's radius
 * \return the elevation (mrad)
 */
double
HorizonMrad(double raySlope, double groundSlope, double dip)
{
    return 1000 * std::atan(raySlope - dip + std::max(0.0, groundSlope));
}

} // namespace

P452Geometry
AnalyseGeometry(const PathProfile& profile, const P452Parameters& parameters, double radiusKm)
{
    const double length = profile.GetLength();
    const ProfileRay ray{profile.ground.front() + parameters.txHeight,
                         profile.ground.back() + parameters.rxHeight};
    const GroundScan scan = GetScans().ground(profile, ray, 1000 * radiusKm);

    // With a line of sight, the point deepest in the Fresnel zone serves as both horizons.
    const bool transHorizon = scan.curved.txSlope > 0;
    const double txHorizon = transHorizon ? scan.txSlopeDistance : scan.productDistance;
    const double rxHorizon = transHorizon ? scan.rxSlopeDistance : scan.productDistance;
    const double raySlope = (ray.rxHeight - ray.txHeight) / length;
    const double dip = length / (2000 * radiusKm);

    const ProfileRay groundLine = FitGroundLine(profile);
    const ProfileRay smoothEarth = CapAtGround(LowerByObstacle(groundLine, scan), profile);
    const ProfileRay ductFloor = CapAtGround(groundLine, profile);

    P452Geometry geometry{};
    geometry.lengthKm = length / 1000;
    geometry.transHorizon = transHorizon;
    geometry.blockedMrad = 1000 * scan.curved.txSlope;
    geometry.tx = {ray.txHeight,
                   HorizonMrad(raySlope, scan.curved.txSlope, dip),
                   txHorizon / 1000,
                   smoothEarth.txHeight,
                   ray.txHeight - ductFloor.txHeight};
    geometry.rx = {ray.rxHeight,
                   HorizonMrad(-raySlope, scan.curved.rxSlope, dip),
                   (length - rxHorizon) / 1000,
                   smoothEarth.rxHeight,
                   ray.rxHeight - ductFloor.rxHeight};
    geometry.angleMrad = length / radiusKm + geometry.tx.horizonMrad + geometry.rx.horizonMrad;
    // At grazing, rounding can put the two horizons in the wrong order.
    geometry.roughness = GetScans().highest(profile,
                                            ductFloor,
                                            std::min(txHorizon, rxHorizon),
                                            std::max(txHorizon, rxHorizon));
    return geometry;
}

} // namespace ns3::pathloss::detail::p452
