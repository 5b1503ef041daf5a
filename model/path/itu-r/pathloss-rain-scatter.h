// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_RAIN_SCATTER_H
#define PATHLOSS_RAIN_SCATTER_H

#include "pathloss-p452.h"

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * The main lobe of a station's antenna: round, and Gaussian in the angle from its axis.
 */
struct ScatterBeam
{
    double elevation{0};   //!< Of its axis, above the station's own horizontal (degrees)
    double azimuth{0};     //!< Of its axis, anticlockwise from the other station (degrees)
    double gain{40};       //!< On its axis (dBi)
    double beamwidth{1.6}; //!< Between its half-power points (degrees)
    Polarization polarization{POLARIZATION_VERTICAL}; //!< Of the antenna
};

/**
 * \ingroup pathloss
 * Two stations and the rain cell between them. Altitudes are in metres above sea level.
 */
struct RainScatterParameters
{
    double frequency{12e9};   //!< The carrier (Hz), from 5 to 100 GHz; P.452 ends at 50 GHz
    double distance{20e3};    //!< Between the stations, along the ground (m)
    double txAltitude{0};     //!< Of the transmitter's antenna
    double rxAltitude{0};     //!< Of the receiver's antenna
    double groundAltitude{0}; //!< Of the ground under the cell
    ScatterBeam txBeam{2};    //!< The transmitter's; the cell is centred on its axis
    ScatterBeam rxBeam{20};   //!< The receiver's
    double rainRate{10};      //!< Rm: at the cell's centre (mm/h)
    double rainHeight{3000};  //!< hR: the altitude where the rain turns to ice
    double temperature{15};   //!< Of the rain and the air (degrees Celsius)
    double deltaN{45};        //!< Fall of refractivity in the lowest km (N-units), under 157
    std::optional<double> gasAttenuation{}; //!< In dB/km; if unset, ITU-R P.676's at 7.5 g/m3
};

/**
 * \ingroup pathloss
 * The loss by way of one rain cell that stands where two beams cross. It follows equations 73 to 94
 * of the draft of ITU-R P.452-18 (Document 3/127 Rev.1).
 * \param parameters the stations and the rain
 * \return the transmission loss in dB, **with both antennas' gains**; infinity if the beams are
 *         parallel, or diverge, or miss each other
 * \throws Error if the method is not defined for a parameter
 */
double RainScatterLoss(const RainScatterParameters& parameters);

} // namespace ns3::pathloss

#endif // PATHLOSS_RAIN_SCATTER_H
