// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_ANTENNAS_H
#define PATHLOSS_ANTENNAS_H

#include "ns3/pathloss-link.h"

#include <algorithm>

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * A link's ends, raised to the heights of their antennas. What is drawn or looked up for a link
 * starts from these, so that a height has the same effect as an attribute and as a node's z.
 */
struct Antennas
{
    /**
     * \param ends a link
     * \param baseHeight the height of its base's antenna, in m
     * \param terminalHeight that of its terminal's
     */
    Antennas(const Ends& ends, double baseHeight, double terminalHeight)
        : base(ends.base),
          terminal(ends.terminal)
    {
        base.position.z = baseHeight;
        terminal.position.z = terminalHeight;
    }

    /** \param link a link */
    explicit Antennas(const Link& link)
        : Antennas(link, link.baseHeight, link.terminalHeight)
    {
    }

    /** \return the two as Ends, which must not outlive this */
    Ends AsEnds() const
    {
        return {base, terminal};
    }

    /** \return the horizontal distance in m, held to where no formula overflows */
    double GetGroundDistance() const
    {
        return std::sqrt(std::min(Square(base.position.x - terminal.position.x) +
                                      Square(base.position.y - terminal.position.y),
                                  1e24));
    }

    End base;     //!< The base's antenna
    End terminal; //!< The terminal's
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_ANTENNAS_H
