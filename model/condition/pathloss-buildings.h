// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_BUILDINGS_H
#define PATHLOSS_BUILDINGS_H

#include "ns3/building.h"
#include "ns3/vector.h"

/**
 * \file
 * \ingroup pathloss
 * Who is indoors, by ns-3's buildings. Only the position counts, so a node needs no
 * MobilityBuildingInfo. The first thread to ask in a simulation sees buildings as they are added;
 * other threads see those that it saw last, and touch nothing that ns-3 counts references to.
 */

namespace ns3::pathloss::detail
{

/**
 * \param position a position
 * \return the building that holds it, the first if several do, or null
 */
const Building* FindBuilding(const Vector& position);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_BUILDINGS_H
