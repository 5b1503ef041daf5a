// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_P452_H
#define PATHLOSS_P452_H

#include "ns3/pathloss-path-profile.h"

#include <optional>

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * The direction of the wave's electric field.
 */
enum Polarization
{
    POLARIZATION_VERTICAL,
    POLARIZATION_HORIZONTAL,
};

/**
 * \ingroup pathloss
 * What ITU-R P.452 needs beside the profile, whose first point is the transmitter's.
 */
struct P452Parameters
{
    double frequency{3.5e9}; //!< The carrier (Hz); the method is valid from 100 MHz to 50 GHz
    double txHeight{30};     //!< The transmitter above its ground (m), at least 0.01
    double rxHeight{10};     //!< The receiver above its ground (m), at least 0.01
    double timePercent{50};  //!< Share of the time when the loss is less (%), 0.001 to 50
    Polarization polarization{POLARIZATION_VERTICAL}; //!< Of both antennas
    double deltaN{45};        //!< Fall of refractivity in the lowest km (N-units), under 157
    double n0{325};           //!< Refractivity at sea level (N-units)
    double latitude{45};      //!< Of the path's centre (degrees)
    double txGain{0};         //!< Toward the horizon (dBi), for the troposcatter coupling only
    double rxGain{0};         //!< Toward the horizon (dBi), for the troposcatter coupling only
    double pressure{1013.25}; //!< Of the dry air (hPa)
    double temperature{15};   //!< Of the air (degrees Celsius)
    std::optional<double> txCoastDistance{}; //!< Over land to the sea (m); if unset, from the zones
    std::optional<double> rxCoastDistance{}; //!< Over land to the sea (m); if unset, from the zones
    bool worstMonth{false}; //!< Whether timePercent is of the worst month, and not of a year
};

/**
 * \ingroup pathloss
 * The radio climate of a path. The comments begin with the Recommendation's symbols.
 */
struct P452Climate
{
    double seaFraction;     //!< omega: the share of the path that is over sea, 0 to 1
    double longestLandKm;   //!< dtm: the longest unbroken stretch of land
    double longestInlandKm; //!< dlm: the longest unbroken stretch of inland
    double txCoastKm;       //!< dct: from the transmitter to the sea; infinite if there is none
    double rxCoastKm;       //!< dcr: from the receiver to the sea; infinite if there is none
    double inlandFactor;    //!< tau: 0 on a path with no inland, near 1 on one with much
    double anomalyPercent;  //!< beta0: the share of the time with strong refraction
    double earthRadiusKm;   //!< ae: the median effective radius of the earth
};

/**
 * \ingroup pathloss
 * One end of a path. Heights are in metres.
 */
struct P452End
{
    double antennaHeight;     //!< hts, hrs: the antenna above sea level
    double horizonMrad;       //!< theta_t, theta_r: the elevation of its horizon
    double horizonKm;         //!< dlt, dlr: the distance to its horizon
    double smoothEarthHeight; //!< hstd, hsrd: the smooth earth of the diffraction model
    double ductHeight;        //!< hte, hre: the antenna's effective height in the ducting model
};

/**
 * \ingroup pathloss
 * The shape of a path, over bare ground.
 */
struct P452Geometry
{
    double lengthKm;    //!< d: along the ground
    bool transHorizon;  //!< Whether the ground hides the antennas from each other
    double angleMrad;   //!< theta: the angular distance
    double blockedMrad; //!< Stim - Str: how far the transmitter's horizon is above the receiver
    double roughness;   //!< hm: the terrain roughness (m)
    P452End tx;         //!< The transmitter's end
    P452End rx;         //!< The receiver's end
};

/**
 * \ingroup pathloss
 * The loss by ITU-R P.452 and its parts, all in dB. Each is for the time percentage asked for,
 * unless it says otherwise.
 */
struct P452Result
{
    double loss;               //!< Lb: the basic transmission loss, of all mechanisms together
    double freeSpace;          //!< Lbfsg: free space and gases
    double gases;              //!< Ag: the part of that which the gases absorb
    double lineOfSight;        //!< Lb0p: free space and gases, with multipath and focusing
    double lineOfSightAnomaly; //!< Lb0b: the same for beta0 % of the time
    double sphericalEarth;     //!< Ldsph: median diffraction over a smooth earth, over free space
    double medianDiffraction;  //!< Ld50: median diffraction by ground and clutter, over free space
    double diffraction;        //!< Ldp: diffraction by ground and clutter, over free space
    double troposcatter;       //!< Lbs: the whole loss by troposcatter
    double ducting;            //!< Lba: the whole loss by ducting and layer reflection
    P452Climate climate;       //!< The radio climate that these rest on
    P452Geometry geometry;     //!< The path analysis that these rest on
    double yearPercent;        //!< p: the share of an average year that these are for (%)
};

/**
 * \ingroup pathloss
 * The clear-air loss of ITU-R P.452-18, without hydrometeor scatter. The method is not reciprocal:
 * near grazing, swapping the ends can move the loss by several dB.
 * \param profile the terrain from the transmitter to the receiver
 * \param parameters the link and the atmosphere
 * \return the loss and its parts
 * \throws Error if the profile is faulty or the method is not defined for a parameter
 */
P452Result PredictP452(const PathProfile& profile, const P452Parameters& parameters);

} // namespace ns3::pathloss

#endif // PATHLOSS_P452_H
