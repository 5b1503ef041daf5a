// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_TERRAIN_FILE_H
#define PATHLOSS_TERRAIN_FILE_H

#include "terrain-model.h"

#include <string>

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * Open terrain as the TerrainFile attribute does, telling a raster from a profile by its content.
 * \param file a local elevation file, a folder of tiles, or a table of distance and height
 * \return a RasterTerrainModel or a ProfileTerrainModel, with that class's default attributes
 * \throws Error if the file cannot be used
 */
Ptr<TerrainModel> OpenTerrain(const std::string& file);

/**
 * \ingroup pathloss
 * \param file a table of distance and height, perhaps with clutter height and zone
 * \return its profile, as ProfileTerrainModel reads it
 * \throws Error if the file cannot be used
 */
PathProfile ReadProfile(const std::string& file);

} // namespace ns3::pathloss

#endif // PATHLOSS_TERRAIN_FILE_H
