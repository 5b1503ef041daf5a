// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_PATH_CHECKS_H
#define PATHLOSS_PATH_CHECKS_H

#include "ns3/pathloss-attributes.h"
#include "ns3/pathloss-path-profile.h"
#include "ns3/pathloss-ranges.h"

namespace ns3::pathloss::detail
{

/// The frequencies for which ITU-R P.452 is valid (Hz).
constexpr Range P452_FREQUENCIES{100e6, 50e9};

/// The frequencies for which ITU-R P.1812 is valid (Hz).
constexpr Range P1812_FREQUENCIES{30e6, 6e9};

// What the functions of a profile and the models over terrain accept: the values for which the
// formulas are defined, less those that can only be in a wrong unit.

constexpr Limits ANTENNA_HEIGHT_LIMITS{0.01};    //!< Above the ground (m)
constexpr Limits K_FACTOR_LIMITS{0.1, 1e12};     //!< Effective over true radius of the earth
constexpr Limits MAX_EDGES_LIMITS{1, 1e6};       //!< A count
constexpr Limits TIME_PERCENT_LIMITS{0.001, 50}; //!< Percent
constexpr Limits DELTA_N_LIMITS{-500, 156.999};  //!< N-units in the lowest km
constexpr Limits N0_LIMITS{100, 600};            //!< N-units
constexpr Limits LATITUDE_LIMITS{-90, 90};       //!< Degrees
constexpr Limits ANTENNA_GAIN_LIMITS{-100, 100}; //!< dBi
constexpr Limits PRESSURE_LIMITS{200, 1200};     //!< hPa
constexpr Limits TEMPERATURE_LIMITS{-100, 100};  //!< Degrees Celsius

constexpr Limits LOCATION_SHARE_LIMITS{0.001, 99.999}; //!< Percent
constexpr Limits AREA_WIDTH_LIMITS{1, 1e4};            //!< Of the square that P.1812 speaks for (m)
constexpr Limits LOCATION_SIGMA_LIMITS{0, 50};         //!< dB

/// Where the fits for rain drops hold (Hz). At 2 GHz they scatter 8 dB too much, and above 100 GHz
/// their polynomials run away.
constexpr Limits RAIN_SCATTER_FREQUENCIES{5e9, 100e9};
constexpr Limits CELL_RATE_LIMITS{0.5, 300};       //!< mm/h; a rain cell ends at 0.4
constexpr Limits RAIN_HEIGHT_LIMITS{100, 1e4};     //!< Above sea level (m); less was meant as km
constexpr Limits RAIN_TEMPERATURE_LIMITS{-10, 40}; //!< Degrees Celsius
constexpr Limits BEAM_ELEVATION_LIMITS{-90, 90};   //!< Degrees
constexpr Limits BEAM_AZIMUTH_LIMITS{-360, 360};   //!< Degrees
constexpr Limits MAIN_LOBE_LIMITS{0.01, 30};       //!< A beamwidth (degrees)

/// CheckLimits() for the members of one structure, at no cost for a good value.
struct ParameterCheck
{
    const char* structure; //!< Its name

    /**
     * \param member the member's name
     * \param value its value
     * \param unit its unit
     * \param limits its limits
     */
    void operator()(const char* member, double value, Unit unit, const Limits& limits) const
    {
        if (!limits.Contains(value))
        {
            CheckLimits(std::string(structure) + "::" + member, value, unit, limits);
        }
    }
};

/**
 * Check a profile, and give it the inner point that the methods need.
 * \param profile a profile from a user
 * \param spare where to keep a longer copy
 * \return the profile, or if it has only its two ends, the copy with a midpoint
 */
const PathProfile& EnsureInnerPoint(const PathProfile& profile, PathProfile& spare);

/**
 * Refuse a result that has overflowed.
 * \param function the name of the function that was called
 * \param loss its result (dB)
 * \return the loss
 */
double CheckFiniteLoss(const char* function, double loss);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_PATH_CHECKS_H
