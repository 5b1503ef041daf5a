// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_TABLE_CELL_H
#define PATHLOSS_TABLE_CELL_H

#include "pathloss-quantity.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

/**
 * \file
 * \ingroup pathloss
 * What one cell of a table says: text, a number, or a column's heading.
 */

namespace ns3::pathloss::detail
{

/// A number as a cell spells it.
struct CellNumber
{
    double value{0};                //!< Finite. If isAmbiguous, with the mark read as a decimal one
    double valueIfGrouped{0};       //!< If isAmbiguous, with the mark read as grouping thousands
    const NamedUnit* unit{nullptr}; //!< The unit that follows it, if any
    char decimalMark{0};            //!< A point, a comma, or 0 if the cell does not show it
    bool isAmbiguous{false};        //!< Whether it has the form of 1,234 or 1.234
};

/**
 * \param cell a trimmed cell: 12.5, 12,5, 1 234,5, 1.2e3, -99 dBm, 6.7 N or 6°40'30"N
 * \return the number, if that is all that the cell holds
 */
std::optional<CellNumber> ParseCellNumber(std::string_view cell);

/// A column's heading, taken apart.
struct Heading
{
    std::string title;              //!< As the file has it
    std::vector<std::string> words; //!< In lower case, without the unit or anything in brackets
    std::string name;               //!< Those words, joined
    std::string remark;             //!< What is in brackets and is not a known unit
    const NamedUnit* unit{nullptr}; //!< The unit, if it names one
};

/**
 * \param cell such as "Distance (km)", "distance_km", "DistanceKm" or "distance in km"
 * \return its parts
 */
Heading ParseHeading(std::string_view cell);

/**
 * \param text any text
 * \return its letters and digits, in lower case: the form in which names are compared
 */
std::string FoldName(std::string_view text);

/**
 * \param cell any bytes, read as UTF-8 or else as Windows-1252
 * \return them as UTF-8, with a plain space for each control character and no-break space
 */
std::string DecodeCell(std::string_view cell);

/**
 * \param cell any bytes
 * \return the start of DecodeCell(), in quotes for a message
 */
std::string QuoteCell(std::string_view cell);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_TABLE_CELL_H
