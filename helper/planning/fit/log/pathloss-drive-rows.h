// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_DRIVE_ROWS_H
#define PATHLOSS_DRIVE_ROWS_H

#include "pathloss-drive-columns.h"

#include <vector>

namespace ns3::pathloss::detail
{

/**
 * Turn each chosen row into a sample, and warn of rows that cannot be used or are of several links.
 * \param table a drive test, before its first row
 * \param columns its columns
 * \param options what the user said of it
 * \return the samples of each group, none of them empty; the first counts all the unusable rows
 */
std::vector<DriveTest> ReadDriveRows(TableReader& table,
                                     const DriveColumns& columns,
                                     const DriveTestOptions& options);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_DRIVE_ROWS_H
