// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_PROFILE_TABLE_H
#define PATHLOSS_PROFILE_TABLE_H

#include "pathloss-path-profile.h"

#include <string_view>

namespace ns3::pathloss::detail
{

class TableReader;

/**
 * \param table a table of distance and height, perhaps with clutter height and zone
 * \param distanceUnit "m" or "km" for distances that the file gives no unit; if empty, they are
 *        taken as metres and the user is told
 * \return its profile, with the first row at distance 0
 * \throws Error that names the line, if any row cannot be used
 */
PathProfile ReadProfileTable(TableReader& table, std::string_view distanceUnit = "");

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_PROFILE_TABLE_H
