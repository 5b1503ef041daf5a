// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_LINK_MAKING_H
#define PATHLOSS_LINK_MAKING_H

#include "pathloss-link.h"
#include "pathloss-range-monitor.h"

#include <utility>

/**
 * \file
 * \ingroup pathloss
 * What the two source files of PathLossModel share.
 */

namespace ns3::pathloss::detail
{

/// Distances are held between a micrometre and a terametre, so that no formula overflows.
inline constexpr Range DISTANCE_SQUARED_BOUNDS{1e-12, 1e24};

/**
 * \param distanceSquared the square of d
 * \return log d
 */
inline double
GetLogDistance(double distanceSquared)
{
    return 0.5 * Log10(distanceSquared);
}

/**
 * \param antennas the two ends
 * \param frequency the carrier in Hz
 * \param groundSquared the square of the horizontal distance
 * \param distanceSquared the square of d
 * \return the link
 */
inline Link
MakeLink(const Antennas& antennas, double frequency, double groundSquared, double distanceSquared)
{
    if (!DISTANCE_SQUARED_BOUNDS.Contains(distanceSquared))
    {
        groundSquared = std::min(groundSquared, DISTANCE_SQUARED_BOUNDS.max);
        distanceSquared =
            std::clamp(distanceSquared, DISTANCE_SQUARED_BOUNDS.min, DISTANCE_SQUARED_BOUNDS.max);
    }
    return {antennas,
            frequency,
            antennas.base.position.z,
            antennas.terminal.position.z,
            groundSquared,
            distanceSquared,
            GetLogDistance(distanceSquared)};
}

/**
 * \param antennas the two ends
 * \param frequency the carrier in Hz
 * \param distance d, however short, and wherever the antennas stand
 * \return the link
 */
inline Link
MakeLinkOfLength(const Antennas& antennas, double frequency, double distance)
{
    const double rise = antennas.base.position.z - antennas.terminal.position.z;
    const double groundSquared = std::max(0.0, Square(distance) - Square(rise));
    return MakeLink(antennas, frequency, groundSquared, Square(distance));
}

/// Sends a model's range reports elsewhere while it lives.
class Redirection
{
  public:
    /**
     * \param reporter where the model keeps its monitor
     * \param monitor another, or null for none
     */
    Redirection(RangeMonitor*& reporter, RangeMonitor* monitor)
        : m_reporter(reporter),
          m_before(std::exchange(reporter, monitor))
    {
    }

    ~Redirection()
    {
        m_reporter = m_before;
    }

  private:
    RangeMonitor*& m_reporter; //!< Where the model keeps its monitor
    RangeMonitor* m_before;    //!< What it had there
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_LINK_MAKING_H
