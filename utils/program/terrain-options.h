// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_PROGRAM_TERRAIN_OPTIONS_H
#define PATHLOSS_PROGRAM_TERRAIN_OPTIONS_H

#include "../../model/chain/pathloss-chain-making.h"
#include "arguments.h"

#include "ns3/terrain-model.h"

namespace ns3::pathloss::program
{

/** \return --land-cover, for a command that has --terrain */
Option GetLandCoverOption();

/** \return --surface, likewise */
Option GetSurfaceOption();

/** \param arguments of a command that has those three options and --output; refused if they clash
 */
void CheckClutterOptions(const Arguments& arguments);

/**
 * \param arguments as above
 * \return the terrain, with its clutter
 */
Ptr<TerrainModel> OpenTerrainOption(const Arguments& arguments);

/**
 * \param arguments what the user gave to the map command
 * \param chain the models to map, of which one must take a terrain if there is one
 * \param needsFrame whether the sites are given by latitude and longitude
 * \return the raster of --terrain, about the origin that was asked for; null if there is none
 */
Ptr<TerrainModel> OpenMapTerrain(const Arguments& arguments,
                                 const detail::ChainDescription& chain,
                                 bool needsFrame);

} // namespace ns3::pathloss::program

#endif // PATHLOSS_PROGRAM_TERRAIN_OPTIONS_H
