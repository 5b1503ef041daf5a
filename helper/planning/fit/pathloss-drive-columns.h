// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_DRIVE_COLUMNS_H
#define PATHLOSS_DRIVE_COLUMNS_H

#include "../../../model/support/table-reader.h"
#include "pathloss-drive-test.h"

#include <optional>

namespace ns3::pathloss::detail
{

/// Where a drive test's table has what is needed.
struct DriveColumns
{
    NumberColumn level{};                  //!< The loss or the power
    bool levelIsPower{false};              //!< Which of the two
    std::optional<NumberColumn> distance;  //!< None if distances come from coordinates
    std::optional<NumberColumn> latitude;  //!< Present with the longitude, or not at all
    std::optional<NumberColumn> longitude; //!< Present with the latitude, or not at all
};

/**
 * \param table a drive test
 * \param options what the user said of it
 * \return the columns; where a column or its unit is in doubt, an Error names the option to give
 */
DriveColumns FindDriveColumns(const TableReader& table, const DriveTestOptions& options);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_DRIVE_COLUMNS_H
