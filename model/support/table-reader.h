// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_TABLE_READER_H
#define PATHLOSS_TABLE_READER_H

#include "pathloss-table-cell.h"
#include "pathloss-table-layout.h"
#include "pathloss-text.h"
#include "text-source.h"

#include <cstddef>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * A column together with what its numbers mean.
 */
struct NumberColumn
{
    std::size_t index;     //!< Counted from 0
    Dimension dimension;   //!< What the numbers measure
    const NamedUnit* unit; //!< The unit of a bare number; null if each cell must carry its own
};

/**
 * \ingroup pathloss
 * Reads a table one row at a time, in constant memory, from a file as people save it.
 *
 * \code
 * TableReader table(path);
 * const auto column = table.FindColumn({"height", "h"});
 * if (!column) ...
 * const auto height = table.AsNumbers(*column, Dimension::LENGTH);
 * while (table.NextRow())
 * {
 *     if (const auto metres = table.GetNumber(height)) ...
 * }
 * table.WarnOfUnusableRows();
 * \endcode
 *
 * Whatever spoils the whole file throws an Error that names it. A row that cannot be used is
 * counted, and the caller decides whether that is a warning or an error.
 */
class TableReader
{
  public:
    /**
     * Open a file, or a pipe, and find its header.
     * \param path the file
     */
    explicit TableReader(const std::string& path);

    /**
     * Read from memory.
     * \param bytes what the file would hold
     * \param name what messages call it
     */
    TableReader(std::string_view bytes, const std::string& name);

    /// \return the file's name
    const std::string& GetName() const;

    /// \return whether a row names the columns; if not, they are known by position only
    bool HasHeader() const;

    /// \return the columns, from the left
    const std::vector<TableColumn>& GetColumns() const;

    /**
     * \param names in order of preference. Letter case, spaces, punctuation and the unit do not
     *        count, nor does a remark after a colon: "path loss" finds "PathLoss [dB]".
     * \return the first column that has the earliest of the names
     */
    std::optional<std::size_t> FindColumn(std::initializer_list<std::string_view> names) const;

    /// \return the titles of the columns, for a message
    std::string ListColumns() const;

    /**
     * \param column a column's index
     * \return whether its header or its cells give a unit
     */
    bool HasUnit(std::size_t column) const;

    /**
     * Say what a column measures. A unit that is missing or measures something else is an Error.
     * \param column a column's index
     * \param dimension what it measures
     * \param unitIfNone the unit, such as "m", where the file gives none. Decibels and degrees
     *        need none.
     * \return what GetNumber() takes
     */
    NumberColumn AsNumbers(std::size_t column,
                           Dimension dimension,
                           std::string_view unitIfNone = "") const;

    /**
     * Move to the next row, past blank rows, comments and repeats of the header. Totals and rows
     * with too many cells are passed over too, and counted as unusable.
     * \return false at the end of the table
     */
    bool NextRow();

    /// \return how much of the file has been read, for a progress bar
    std::size_t CountBytesRead() const;

    /// \return the line on which the current row starts, counted from 1
    std::size_t GetLine() const;

    /**
     * \param column a column's index
     * \return whether the current row has nothing there
     */
    bool IsEmpty(std::size_t column) const;

    /**
     * \param column a column's index
     * \return the current row's cell as the file's bytes, until NextRow(); empty if there is none
     */
    std::string_view GetCell(std::size_t column) const;

    /**
     * \param column a column's index
     * \return the current row's cell as valid UTF-8, trimmed, with spaces for control characters
     */
    std::string GetText(std::size_t column);

    /**
     * \param column from AsNumbers()
     * \return the current row's value, finite and in the dimension's own unit; or nothing, and
     *         then the row has been counted as unusable
     */
    std::optional<double> GetNumber(const NumberColumn& column);

    /**
     * \param column from AsNumbers()
     * \return as GetNumber(), for a value that the row can do without: it is not counted
     */
    std::optional<double> GetOptionalNumber(const NumberColumn& column) const;

    /**
     * Count the current row as unusable. A row counts once, with its first reason.
     * \param reason such as "the distance is not above 0"
     */
    void RejectRow(std::string_view reason);

    /// \return how many rows so far could not be used
    std::size_t CountUnusableRows() const;

    /// \return one line with the file, the count, and the line and reason of the first few
    std::string DescribeUnusableRows() const;

    /// Print DescribeUnusableRows() as a warning, if there were any.
    void WarnOfUnusableRows() const;

  private:
    /**
     * \param column from AsNumbers()
     * \return the current row's value; or nothing, and why, such as "is not a number"
     */
    std::pair<std::optional<double>, const char*> Read(const NumberColumn& column) const;

    /// Work out the layout from the start of the text, and move to the first row of data.
    void ReadHead();

    /// \return whether the current row is data; counts it as unusable if it should have been
    bool ScreenRow();

    /**
     * Refuse a row that starts another table, whose order or units may differ.
     * \param cell a cell that should have been a number
     */
    void CheckForSecondHeader(std::string_view cell) const;

    TextSource m_source;                //!< The text
    TableLayout m_layout;               //!< How it is laid out
    TableRow m_row;                     //!< The current row
    std::size_t m_line{0};              //!< Where the current row starts
    std::size_t m_nextLine{1};          //!< Where the next one does
    std::size_t m_unusable{0};          //!< How many rows could not be used
    std::size_t m_lastUnusableLine{0};  //!< The latest of them
    std::vector<std::string> m_reasons; //!< Line and reason for the first few
    bool m_warnedOfCodePage{false};     //!< Whether the user knows that the text is not UTF-8
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_TABLE_READER_H
