// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_ITU_R_STEPS_H
#define PATHLOSS_ITU_R_STEPS_H

#include "../pathloss-path-checks.h"
#include "pathloss-p452.h"

#include <algorithm>
#include <cmath>

/**
 * The steps that ITU-R P.452 and P.1812 have in common: the analysis of the path (-path.cc),
 * diffraction (-diffraction.cc), and the other losses with their blend (-losses.cc). They work in
 * the Recommendations' units: km along the path, m in height, mrad, GHz, percent and dB. A number
 * in brackets is an equation of P.452-18.
 */
namespace ns3::pathloss::detail::itur
{

/// The radius of the earth (km).
constexpr double EARTH_RADIUS_KM = 6371;

/// Closer than this to an antenna (m), P.452 counts no clutter. The margin keeps a point at exactly
/// 50 m from falling either way by rounding.
constexpr double CLUTTER_FREE_DISTANCE = 50 - 1e-6;

/**
 * \param deltaN the fall of refractivity in the lowest km (N-units), under 157
 * \return ae, the median effective radius of the earth (km), equations 5 and 6
 */
constexpr double
GetEarthRadiusKm(double deltaN)
{
    return EARTH_RADIUS_KM * 157 / (157 - deltaN);
}

/// The straight line over a profile between a height at each end.
struct ProfileRay
{
    double txHeight; //!< At the first point (m)
    double rxHeight; //!< At the last point (m)
};

/**
 * How far the inner points of a profile rise above a ray. On a clear path all three are negative.
 *
 * For a point at x, of height H above the ray, on a path of length d over an earth of radius a, let
 * q = H / (x (d - x)) + 1 / (2 a). With the earth's bulge, its slope above the ray is q (d - x)
 * from the transmitter and q x from the receiver, and nu^2 is 2 d / lambda times their product. So
 * a point costs one division, and no root or arc tangent.
 */
struct Obstruction
{
    double txSlope{-INFINITY}; //!< The greatest slope from the transmitter: Stim - Str (14, 15)
    double rxSlope{-INFINITY}; //!< The greatest slope from the receiver: Srim + Str (18)
    double product{-INFINITY}; //!< The greatest nu |nu| lambda / (2 d) (16)
};

/// A path, as all the loss mechanisms see it.
struct AnalysedPath
{
    double ghz;                //!< f
    Polarization polarization; //!< Of the wave
    double percent;            //!< p
    P452Climate climate;       //!< The radio climate
    P452Geometry geometry;     //!< The shape
    Obstruction ground;        //!< By the bare ground, with the median radius
};

/// The diffraction losses over free space (dB).
struct DiffractionLosses
{
    double sphericalEarth; //!< Ldsph
    double median;         //!< Ld50
    double atPercent;      //!< Ldp
};

/**
 * \param profile a sound profile
 * \param i one of its points
 * \param clutterFree how far from each end the ground counts as bare (m)
 * \return g, the height of the ground with its clutter (m)
 */
inline double
SurfaceHeight(const PathProfile& profile, std::size_t i, double clutterFree)
{
    const double x = profile.distance[i];
    const bool bare = x < clutterFree || profile.distance.back() - x < clutterFree;
    return profile.ground[i] + (bare ? 0 : profile.clutter[i]);
}

/**
 * \param check the structure that the user filled in
 * \param in parameters to refuse if the steps are not defined for them
 */
void CheckParameters(const ParameterCheck& check, const P452Parameters& in);

/**
 * \param profile a sound profile
 * \param parameters the latitude, the lapse rate and any coast distances
 * \return the radio climate, equations 2 to 6
 */
P452Climate AnalyseClimate(const PathProfile& profile, const P452Parameters& parameters);

/**
 * \param probability at most 0.5
 * \return I(x), the Recommendation's approximation of the inverse normal distribution; negative
 */
double ApproximateInverseNormal(double probability);

/**
 * \param percent p
 * \param anomalyPercent beta0
 * \return Fi, the weight of the beta0 % loss against the median, equation 41
 */
double AnomalyWeight(double percent, double anomalyPercent);

/**
 * \param profile a sound profile with an inner point
 * \param parameters the wave, the time percentage and the antenna heights
 * \param climate the path's climate
 * \return the path with its horizons, its smooth earth and its roughness
 */
AnalysedPath AnalysePath(const PathProfile& profile,
                         const P452Parameters& parameters,
                         const P452Climate& climate);

/**
 * \param path a path, of whose geometry only the length is read
 * \param heights the antennas above a smooth earth
 * \return Ldsph for the median radius, equations 23 to 29
 */
double MedianSphericalEarthLoss(const AnalysedPath& path, ProfileRay heights);

/**
 * \param profile a sound profile with an inner point
 * \param path its analysis
 * \param clutterFree as for SurfaceHeight()
 * \return the delta-Bullington losses, equations 13 to 42
 */
DiffractionLosses DeltaBullingtonLosses(const PathProfile& profile,
                                        const AnalysedPath& path,
                                        double clutterFree);

/**
 * \param profile a sound profile with an inner point
 * \param ray a ray whose ends are above 0
 * \param radiusKm the earth's radius
 * \return the obstruction by heights of 0 at the profile's distances. Only what Bullington's method
 *         reads is set: `txSlope`, and `rxSlope` if that is 0 or more, else `product`.
 */
Obstruction FindSmoothObstruction(const PathProfile& profile, ProfileRay ray, double radiusKm);

/**
 * \param path the path
 * \param gamma the absorption by gases (dB/km)
 * \param diffraction the path's diffraction losses
 * \return every part of the result but the troposcatter and the whole loss: those given, the line
 *         of sight (equations 8 to 12) and ducting (46 to 57)
 */
P452Result FindPartLosses(const AnalysedPath& path,
                          double gamma,
                          const DiffractionLosses& diffraction);

/**
 * \param path the path
 * \param n0 the refractivity at sea level (N-units)
 * \param constant the formula's constant term (dB)
 * \param timeFactor the factor of its term in the time percentage (dB)
 * \return the troposcatter loss without the antennas' coupling or the gases, equation 45
 */
double TroposcatterLoss(const AnalysedPath& path, double n0, double constant, double timeFactor);

/**
 * \param path the path
 * \param parts the loss by each mechanism
 * \param blockedMrad how far the path is beyond grazing, which P.452 and P.1812 measure differently
 * \return Lb, the loss by all of them together, equations 58 to 64
 */
double BlendLosses(const AnalysedPath& path, const P452Result& parts, double blockedMrad);

} // namespace ns3::pathloss::detail::itur

#endif // PATHLOSS_ITU_R_STEPS_H
