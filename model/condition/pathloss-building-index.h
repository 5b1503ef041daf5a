// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_BUILDING_INDEX_H
#define PATHLOSS_BUILDING_INDEX_H

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * Say that the town is built, so that finding who is indoors need not search every building.
 *
 * Buildings that are added later still count. ns-3 announces no change to a building's boundaries,
 * so call this again after one. It holds until Simulator::Destroy().
 */
void IndexBuildings();

} // namespace ns3::pathloss

#endif // PATHLOSS_BUILDING_INDEX_H
