// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_THREE_GPP_TERMS_H
#define PATHLOSS_THREE_GPP_TERMS_H

#include <algorithm>
#include <cmath>
#include <cstdint>

/**
 * \file
 * \ingroup pathloss
 * The terms of 3GPP TR 36.873 that more than one class needs. Lengths are in m.
 */

namespace ns3::pathloss::detail
{

inline constexpr double THREE_GPP_WALL_LOSS = 20;    //!< The loss through the wall, in dB
inline constexpr double THREE_GPP_INSIDE_LOSS = 0.5; //!< The loss inside, in dB per m

/// The help text of the DistancePower attribute.
inline constexpr const char* DISTANCE_POWER_HELP =
    "The power of the distance in the term of the LOS probability that favours terminals above 13 "
    "m: 3, or 2 as in early versions of TR 36.873.";

/**
 * \param ground d2D
 * \param decay 36 for micro cells, and 63 for macro cells
 * \return the probability of a line of sight to a terminal in the street
 */
inline double
GetStreetLosProbability(double ground, double decay)
{
    if (ground <= 18)
    {
        return 1;
    }
    const double decayed = std::exp(-ground / decay);
    return 18 / ground * (1 - decayed) + decayed;
}

/**
 * \param ground d2D
 * \param terminalHeight hm
 * \param power that of d2D in g(d2D): 3, or 2 in early versions
 * \return C(d2D, hm), by which a high terminal is likelier to see a macro base
 */
inline double
GetHighTerminalTerm(double ground, double terminalHeight, uint32_t power)
{
    if (terminalHeight <= 13 || ground <= 18)
    {
        return 0;
    }
    const double g =
        1.25e-6 * ground * ground * (power == 3 ? ground : 1) * std::exp(-ground / 150);
    const double height = (terminalHeight - 13) / 10;
    return height * std::sqrt(height) * g;
}

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_THREE_GPP_TERMS_H
