// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_BETWEEN_H
#define PATHLOSS_BETWEEN_H

#include "ns3/vector.h"

namespace ns3::pathloss::detail
{

/**
 * \param from one position
 * \param to another
 * \param share how far along the line between them; 0 and 1 give the ends exactly
 * \return the position there, with a z of 0
 */
inline Vector
GetPositionBetween(const Vector& from, const Vector& to, double share)
{
    return share == 1
               ? Vector(to.x, to.y, 0)
               : Vector(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y), 0);
}

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_BETWEEN_H
