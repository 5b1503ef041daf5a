// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_P452_STEPS_H
#define PATHLOSS_P452_STEPS_H

#include "../pathloss-profile-scan.h"
#include "pathloss-p452-gases.h"
#include "pathloss-p452.h"

/**
 * The steps of ITU-R P.452-18, one to a file. They work in the Recommendation's units: km along
 * the path, m in height, mrad, GHz, percent and dB. A number in brackets is one of its equations.
 */
namespace ns3::pathloss::detail::p452
{

/// The radius of the earth (km).
constexpr double EARTH_RADIUS_KM = 6371;

/// The effective radius that is exceeded for beta0 % of the time (km), equation 6.
constexpr double ANOMALY_RADIUS_KM = 3 * EARTH_RADIUS_KM;

/**
 * \ingroup pathloss
 * The radio wave.
 */
struct Wave
{
    double ghz;                //!< f
    Polarization polarization; //!< Its polarization

    /// \return lambda (m), with the Recommendation's speed of light
    double GetWavelength() const
    {
        return 0.2998 / ghz;
    }
};

/**
 * \ingroup pathloss
 * All that the loss mechanisms share.
 */
struct AnalysedPath
{
    Wave wave;             //!< The wave
    double percent;        //!< p
    P452Climate climate;   //!< The radio climate
    P452Geometry geometry; //!< The shape
};

/**
 * \ingroup pathloss
 * A path over a smooth sphere.
 */
struct SmoothPath
{
    double lengthKm;    //!< d
    double txHeight;    //!< The transmitter above the sphere (m)
    double rxHeight;    //!< The receiver above the sphere (m)
    double seaFraction; //!< omega
};

/**
 * \ingroup pathloss
 * The diffraction losses over free space (dB).
 */
struct DiffractionLosses
{
    double sphericalEarth; //!< Ldsph
    double median;         //!< Ld50
    double atPercent;      //!< Ldp
};

/**
 * \param profile a sound profile
 * \param parameters the latitude, the lapse rate and any coast distances
 * \return the radio climate, equations 2 to 5
 */
P452Climate AnalyseClimate(const PathProfile& profile, const P452Parameters& parameters);

/**
 * \param percent p
 * \param anomalyPercent beta0
 * \return Fi, the weight of the beta0 % loss against the median, equation 41
 */
double AnomalyWeight(double percent, double anomalyPercent);

/**
 * \param profile a sound profile with an inner point
 * \param parameters the antenna heights
 * \param radiusKm ae
 * \return the horizons, the smooth earth and the roughness
 */
P452Geometry AnalyseGeometry(const PathProfile& profile,
                             const P452Parameters& parameters,
                             double radiusKm);

/**
 * \param geometry the path
 * \return the straight distance between the antennas (km)
 */
double SlantDistanceKm(const P452Geometry& geometry);

/**
 * \param path the path
 * \return the loss in free space without gases, equation 8
 */
double FreeSpaceLoss(const AnalysedPath& path);

/**
 * \param geometry the path
 * \param percent a time percentage
 * \return what multipath and focusing add to the free-space loss: 0 or less, equation 10
 */
double MultipathCorrection(const P452Geometry& geometry, double percent);

/**
 * \param profile a sound profile with an inner point
 * \param ray a ray whose ends are above 0
 * \param radiusKm the earth's radius
 * \return the obstruction by heights of 0 at the profile's distances. Only what
 *         CorrectedBullingtonLoss() reads is set: `rxSlope` if `txSlope` is 0 or more, else
 * `product`.
 */
Obstruction FindSmoothObstruction(const PathProfile& profile, ProfileRay ray, double radiusKm);

/**
 * \param obstruction what rises above the ray
 * \param lengthKm d
 * \param wave the wave
 * \return Bullington's loss with its empirical correction, equations 16 to 22
 */
double CorrectedBullingtonLoss(const Obstruction& obstruction, double lengthKm, const Wave& wave);

/**
 * \param path the path
 * \param radiusKm the sphere's radius
 * \param wave the wave
 * \return the diffraction loss over the sphere, equations 23 to 37
 */
double SphericalEarthLoss(const SmoothPath& path, double radiusKm, const Wave& wave);

/**
 * \param profile a sound profile with an inner point
 * \param path its analysis
 * \return the delta-Bullington losses, equations 38 to 42
 */
DiffractionLosses DeltaBullingtonLosses(const PathProfile& profile, const AnalysedPath& path);

/**
 * \param path the path
 * \param parameters the refractivity and the antenna gains
 * \return the troposcatter loss without gases, equation 45
 */
double TroposcatterLoss(const AnalysedPath& path, const P452Parameters& parameters);

/**
 * \param path the path
 * \return the loss by ducting and layer reflection without gases, equations 46 to 57
 */
double DuctingLoss(const AnalysedPath& path);

/**
 * \param path the path
 * \param parts the loss by each mechanism
 * \return Lb, the loss by all of them together, equations 58 to 64
 */
double BlendLosses(const AnalysedPath& path, const P452Result& parts);

/**
 * PredictP452() for a caller that has checked the parameters and keeps its own table of the gases.
 * \param profile the terrain from the transmitter to the receiver
 * \param parameters the link and the atmosphere
 * \param gases a table that serves those parameters
 * \return the loss and its parts
 */
P452Result Predict(const PathProfile& profile,
                   const P452Parameters& parameters,
                   const GasTable& gases);

} // namespace ns3::pathloss::detail::p452

#endif // PATHLOSS_P452_STEPS_H
