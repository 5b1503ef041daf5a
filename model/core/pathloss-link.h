// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_LINK_H
#define PATHLOSS_LINK_H

#include "pathloss-antennas.h"
#include "pathloss-log-line.h"

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * What a formula is told of a link. Lengths are in metres, and all are finite.
 */
struct Link : Antennas
{
    double frequency;       //!< The carrier, in Hz
    double baseHeight;      //!< From the attribute, else the node's z, else the typical height
    double terminalHeight;  //!< Likewise
    double groundSquared;   //!< The square of the horizontal distance
    double distanceSquared; //!< The square of d, the straight line between the antennas; above 0
    double logDistance;     //!< log10 d

    /** \return d, the straight line between the antennas */
    double GetDistance() const
    {
        return std::sqrt(distanceSquared);
    }

    /** \return the horizontal distance */
    double GetGroundDistance() const
    {
        return std::sqrt(groundSquared);
    }

    /**
     * \param distance a distance
     * \return whether d is less, by more than the rounding of the two positions
     */
    bool IsCloserThan(double distance) const
    {
        return distanceSquared < distance * distance * (1 - ROUNDING);
    }

    static constexpr double ROUNDING = 1e-12; //!< The relative error allowed in a squared distance
};

namespace detail
{

using pathloss::Link;

/// The frequency, in the forms that formulas use.
struct Carrier
{
    /** \param frequency f in Hz */
    explicit Carrier(double frequency)
        : hertz(frequency),
          wavelength(SPEED_OF_LIGHT / hertz),
          logMegahertz(std::log10(hertz / 1e6)),
          logGigahertz(std::log10(hertz / 1e9)),
          freeSpace(20 * (LOG_METRES + std::log10(4 * PI / wavelength)))
    {
    }

    double hertz;        //!< f in Hz
    double wavelength;   //!< In metres
    double logMegahertz; //!< log f, with f in MHz
    double logGigahertz; //!< log f, with f in GHz
    LogLine freeSpace;   //!< 20 log(4 pi d / wavelength), in dB
};

/// The two settings for which Okumura gives the spread of the loss.
enum class OkumuraArea
{
    URBAN,
    SUBURBAN,
};

/**
 * \param carrier the frequency
 * \param area the setting
 * \return the standard deviation of shadowing in dB, from a fit to Okumura's curves
 */
inline double
GetOkumuraSigma(const Carrier& carrier, OkumuraArea area)
{
    return 0.65 * Square(carrier.logMegahertz) - 1.3 * carrier.logMegahertz +
           (area == OkumuraArea::URBAN ? 5.2 : 6.6);
}

} // namespace detail
} // namespace ns3::pathloss

#endif // PATHLOSS_LINK_H
