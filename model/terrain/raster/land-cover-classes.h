// SPDX-License-Identifier: GPL-2.0-only

#ifndef LAND_COVER_CLASSES_H
#define LAND_COVER_CLASSES_H

#include "raster-terrain-model.h"

#include <map>
#include <set>
#include <string>

namespace ns3::pathloss::detail
{

/// The clutter height (m) of each class of land cover, by its value in a raster.
using ClassHeights = std::map<float, double>;

/**
 * \param scheme a scheme
 * \return its classes, with the heights of ITU-R P.1812; none for a custom one
 */
ClassHeights GetClassHeights(RasterTerrainModel::LandCoverScheme scheme);

/**
 * \param text such as "42:20, 52:1.5"
 * \return those classes and heights
 * \throws Error if the text has another form
 */
ClassHeights ParseClassHeights(const std::string& text);

/**
 * \param file a land-cover file, whose name may tell
 * \param classes values that it holds
 * \return its scheme
 * \throws Error if there is no telling
 */
RasterTerrainModel::LandCoverScheme RecogniseScheme(const std::string& file,
                                                    const std::set<float>& classes);

} // namespace ns3::pathloss::detail

#endif // LAND_COVER_CLASSES_H
