// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_P1812_H
#define PATHLOSS_P1812_H

#include "pathloss-p452.h"

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * What ITU-R P.1812 needs beside the profile, whose first point is the transmitter's.
 */
struct P1812Parameters
{
    double frequency{3.5e9}; //!< The carrier (Hz); the method is valid from 30 MHz to 6 GHz
    double txHeight{30};     //!< The transmitter above its ground (m); valid from 1 to 3000
    double rxHeight{10};     //!< The receiver above its ground (m); valid from 1 to 3000
    double timePercent{50};  //!< Share of the time when the loss is less (%); valid from 1 to 50
    Polarization polarization{POLARIZATION_VERTICAL}; //!< Of both antennas
    double deltaN{45};          //!< Fall of refractivity in the lowest km (N-units), under 157
    double n0{325};             //!< Refractivity at sea level (N-units)
    double latitude{45};        //!< Of the path's centre (degrees); valid from -80 to 80
    double locationPercent{50}; //!< Share of locations where the loss is less (%); valid 1 to 99
    double areaWidth{100};      //!< wa: the side of the square that holds those locations (m)
    std::optional<double> locationSigma{};   //!< sigmaL (dB); if unset, from the frequency and wa
    std::optional<double> txCoastDistance{}; //!< Over land to the sea (m); if unset, from the zones
    std::optional<double> rxCoastDistance{}; //!< Over land to the sea (m); if unset, from the zones
};

/**
 * \ingroup pathloss
 * The loss by ITU-R P.1812 and its parts. It has the same mechanisms as P.452, but no gases. Only
 * `loss` and `fieldStrength` depend on the percentage of locations.
 */
struct P1812Result : P452Result
{
    double combined;      //!< Lbc: all mechanisms together, at half of the locations (dB)
    double sigma;         //!< sigma_loc: the spread over locations at the receiver's height (dB)
    double fieldStrength; //!< Ep: for an ERP of 1 kW, in dB(uV/m)
};

/**
 * \ingroup pathloss
 * The loss of ITU-R P.1812-6 to a receiver outdoors.
 * \param profile the terrain and its clutter, from the transmitter to the receiver
 * \param parameters the link and the atmosphere
 * \return the loss and its parts
 * \throws Error if the profile is faulty or the method is not defined for a parameter
 */
P1812Result PredictP1812(const PathProfile& profile, const P1812Parameters& parameters);

namespace detail
{

/**
 * \param profile a sound profile
 * \param parameters the link
 * \return the `sigma` of PredictP1812(), without the cost of the rest
 */
double GetP1812Sigma(const PathProfile& profile, const P1812Parameters& parameters);

} // namespace detail
} // namespace ns3::pathloss

#endif // PATHLOSS_P1812_H
