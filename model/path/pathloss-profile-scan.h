// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_PROFILE_SCAN_H
#define PATHLOSS_PROFILE_SCAN_H

#include "ns3/pathloss-path-profile.h"

#include <array>
#include <cstddef>

namespace ns3::pathloss::detail
{

/// Closer than this to an antenna (m), clutter does not count. The margin keeps a point at exactly
/// 50 m from falling either way by rounding.
constexpr double CLUTTER_FREE_DISTANCE = 50 - 1e-6;

/**
 * \ingroup pathloss
 * The straight line over a profile between a height at each end.
 */
struct ProfileRay
{
    double txHeight; //!< At the first point (m)
    double rxHeight; //!< At the last point (m)
};

/**
 * \ingroup pathloss
 * How far the inner points of a profile rise above a ray. On a clear path all three are negative.
 */
struct Obstruction
{
    double txSlope; //!< The greatest height above the ray over distance from the transmitter
    double rxSlope; //!< The greatest height above the ray over distance from the receiver
    double product; //!< The greatest txSlope |rxSlope| of one point: nu |nu| lambda / (2 d)
};

/**
 * \ingroup pathloss
 * What the path analysis needs to know of the bare ground.
 */
struct GroundScan
{
    Obstruction flat;       //!< Over a flat earth
    double flatHeight;      //!< The greatest height above the ray over a flat earth (m)
    Obstruction curved;     //!< Over the curved earth
    double txSlopeDistance; //!< Of the first point that has `curved.txSlope` (m)
    double rxSlopeDistance; //!< Of the last point that has `curved.rxSlope` (m)
    double productDistance; //!< Of the last point that has `curved.product` (m)
};

/**
 * \ingroup pathloss
 * The sums of a least-squares line through the ground: ITU-R P.452's v1 and v2, in metres.
 */
struct GroundMoments
{
    double area;   //!< Twice the integral of height
    double moment; //!< Six times the integral of height times distance
};

/// Two effective radii of the earth (m), which one pass over a profile serves.
using RadiusPair = std::array<double, 2>;

/// The obstruction for each of a RadiusPair.
using ObstructionPair = std::array<Obstruction, 2>;

/**
 * \ingroup pathloss
 * Every pass that ITU-R P.452 makes over the points of a profile, in one instruction set. All but
 * `isSound` need a sound profile with an inner point.
 */
struct ProfileScans
{
    /// True only if PathProfile::Check() would pass and there is an inner point.
    bool (*isSound)(const PathProfile& profile);
    /// The sums of the least-squares line.
    GroundMoments (*moments)(const PathProfile& profile);
    /// The bare ground against a ray, for one radius of the earth (m).
    GroundScan (*ground)(const PathProfile& profile, ProfileRay ray, double radius);
    /// The ground and its clutter against a ray.
    ObstructionPair (*surface)(const PathProfile& profile, ProfileRay ray, RadiusPair radii);
    /// The greatest height of the ground above a ray (m), from one distance to another inclusive.
    double (*highest)(const PathProfile& profile, ProfileRay ray, double from, double to);
};

/// \return the scans that run on any processor
const ProfileScans& GetPortableScans();

/// \return the fastest scans that this processor runs; they give the portable ones' results
const ProfileScans& GetScans();

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_PROFILE_SCAN_H
