// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_PROFILE_TABLE_H
#define PATHLOSS_PROFILE_TABLE_H

#include "pathloss-path-profile.h"

#include <functional>
#include <string>
#include <string_view>
#include <utility>

namespace ns3::pathloss::detail
{

class TableReader;

/**
 * \param[in,out] profile a profile that is being read
 * \param distance its next point's, from the first (m)
 * \param point what lies there
 * \return what is wrong with the point and how to mend it; or nothing, and then it has been added
 */
std::string AddProfilePoint(PathProfile& profile, double distance, const TerrainPoint& point);

/**
 * \param table a table, before its first row
 * \param readRow gives the current row's distance (m) and what lies there
 * \return the profile, with the first row at distance 0
 * \throws Error that names the line, if any row cannot be used
 */
PathProfile ReadProfileRows(TableReader& table,
                            const std::function<std::pair<double, TerrainPoint>()>& readRow);

/**
 * \param table a table of distance (or two coordinates) and height, perhaps with clutter height and
 *        zone
 * \param distanceUnit "m" or "km" for distances that the file gives no unit; if empty, they are
 *        taken as metres and the user is told
 * \return its profile, with the first row at distance 0
 * \throws Error that names the line, if any row cannot be used
 */
PathProfile ReadProfileTable(TableReader& table, std::string_view distanceUnit = "");

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_PROFILE_TABLE_H
