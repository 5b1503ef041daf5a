// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_DRIVE_COLUMNS_H
#define PATHLOSS_DRIVE_COLUMNS_H

#include "../../../../model/support/table-reader.h"
#include "pathloss-drive-test.h"

#include <map>
#include <optional>

namespace ns3::pathloss::detail
{

/// The columns of one end's coordinates.
struct PlaceColumns
{
    NumberColumn latitude;  //!< Degrees north
    NumberColumn longitude; //!< Degrees east
};

/// A column that has one value if all rows are of one link.
struct LabelColumn
{
    /// What it tells.
    enum Kind
    {
        CELL,       //!< A name or a number of the base
        CHANNEL,    //!< A name or a number of the carrier
        FREQUENCY,  //!< The carrier's frequency
        HEIGHT,     //!< An antenna's height
        ANY_HEIGHT, //!< That, or else a GPS receiver's altitude
        POWER,      //!< The transmitter's power
    };

    std::size_t index; //!< Counted from 0
    Kind kind;         //!< What it tells
};

/// Where a drive test's table has what is needed.
struct DriveColumns
{
    NumberColumn level{};                 //!< The loss or the power
    bool levelIsPower{false};             //!< Which of the two
    std::optional<NumberColumn> snr;      //!< If the power includes the noise
    std::optional<NumberColumn> distance; //!< None if distances come from coordinates
    std::optional<PlaceColumns> terminal; //!< One end
    std::optional<PlaceColumns> base;     //!< The other; the rows may show them to be swapped

    std::map<std::size_t, std::vector<std::string>> where; //!< The values that a row may have
    std::optional<std::size_t> by;                         //!< What splits the rows into groups
    std::vector<LabelColumn> labels;                       //!< What should not vary in a group
};

/**
 * \param options what the user said of a drive test
 * \param member the name of one of its members
 * \param value a value for it, if the message needs one
 * \return the option as the user knows it
 */
std::string SpellOption(const DriveTestOptions& options,
                        const std::string& member,
                        const std::string& value = "");

/**
 * \param table a drive test
 * \param options what the user said of it
 * \return the columns; where a column or its unit is in doubt, an Error names the option to give
 */
DriveColumns FindDriveColumns(const TableReader& table, const DriveTestOptions& options);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_DRIVE_COLUMNS_H
