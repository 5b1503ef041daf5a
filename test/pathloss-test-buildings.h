// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_TEST_BUILDINGS_H
#define PATHLOSS_TEST_BUILDINGS_H

#include "ns3/building.h"

namespace ns3::pathloss::test
{

/**
 * \ingroup pathloss
 * Add a building to the simulation.
 * \param boundaries its walls, floor and roof
 * \param floors its number of floors
 * \return the building
 */
inline Ptr<Building>
AddBuilding(const Box& boundaries, uint16_t floors = 1)
{
    const auto building = CreateObject<Building>();
    building->SetBoundaries(boundaries);
    building->SetNFloors(floors);
    return building;
}

} // namespace ns3::pathloss::test

#endif // PATHLOSS_TEST_BUILDINGS_H
