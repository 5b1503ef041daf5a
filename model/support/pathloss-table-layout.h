// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_TABLE_LAYOUT_H
#define PATHLOSS_TABLE_LAYOUT_H

#include "pathloss-table-cell.h"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

/**
 * \file
 * \ingroup pathloss
 * How text divides into rows and cells, and which row is the header.
 */

namespace ns3::pathloss::detail
{

/// One row, pointing into the text that it came from.
struct TableRow
{
    std::vector<std::string_view> cells; //!< Trimmed and unquoted; inner quotes are still doubled
    std::size_t size{0};                 //!< Its bytes, with the line end
    std::size_t lines{0};                //!< More than 1 if a quoted cell has line breaks
    bool isComment{false};               //!< If so, the cells are what follows the marker

    /// \return the number of cells up to the last that is not empty
    std::size_t CountFilled() const;
};

/**
 * \param text starts at a row
 * \param separator between cells; a space stands for any run of spaces and tabs
 * \param[out] row the first row; passed in so that its memory is used again
 */
void SplitRow(std::string_view text, char separator, TableRow& row);

/// What a point or a comma means in a number such as 1,234.
enum class MarkMeaning
{
    DECIMAL,   //!< The number is a little over one
    THOUSANDS, //!< The number is over a thousand
    UNKNOWN,   //!< Nothing in the file tells
};

/// One column: its heading, and how its numbers are written.
struct TableColumn : Heading
{
    MarkMeaning point{MarkMeaning::DECIMAL}; //!< In 1.234
    MarkMeaning comma{MarkMeaning::UNKNOWN}; //!< In 1,234
    bool hasNumbers{false};                  //!< Whether any of its first cells is a number
    bool hasUnitsInCells{false};             //!< Whether any of those carries a unit
};

/// The shape of a table.
struct TableLayout
{
    char separator{','};                          //!< As SplitRow() takes it
    std::vector<TableColumn> columns;             //!< Empty if the text has no rows
    std::vector<std::vector<std::string>> header; //!< Its rows, if any: names, perhaps units
    std::size_t dataStart{0};                     //!< The bytes before the first row of data
};

/**
 * \param text the first lines of a table
 * \return the layout that they show
 */
TableLayout DetectLayout(std::string_view text);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_TABLE_LAYOUT_H
