// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_DRIVE_LABELS_H
#define PATHLOSS_DRIVE_LABELS_H

#include "pathloss-drive-columns.h"

#include <map>
#include <string>
#include <vector>

/**
 * \file
 * \ingroup pathloss
 * The columns of a drive test that say which link a row is of: its cell, carrier or height.
 */

namespace ns3::pathloss::detail
{

/// The values of one column, and how many rows have each.
class ColumnTally
{
  public:
    /// The most values that are told apart.
    static constexpr std::size_t MOST_VALUES = 1000;

    /// One value.
    struct Entry
    {
        std::string text; //!< As the file first spells it
        std::size_t rows; //!< How many rows have it
    };

    /**
     * \param table a table
     * \param column the column, the same in every call
     * \return the place of the current row's value in GetEntries(); MOST_VALUES if there is no more
     * room
     */
    std::size_t Add(const TableReader& table, std::size_t column);

    /** \return the values, in the order in which they came */
    const std::vector<Entry>& GetEntries() const;

  private:
    std::vector<Entry> m_entries;                              //!< See GetEntries()
    std::map<std::string, std::size_t, std::less<>> m_byBytes; //!< The entry of each spelling
    std::map<std::string, std::size_t> m_byMeaning;            //!< And of each value
};

/// Tells the rows that DriveTestOptions::where chooses.
class RowChooser
{
  public:
    /**
     * \param table a drive test, which must outlive this
     * \param columns its columns
     */
    RowChooser(const TableReader& table, const DriveColumns& columns);

    /** \return whether the table's current row is chosen */
    bool IsChosen();

    /** \return the values that the columns have had, for a message */
    std::string DescribeValues() const;

  private:
    /// The condition on one column.
    struct Condition
    {
        std::size_t column;                //!< Its index
        std::vector<std::string> meanings; //!< The values that pass
        ColumnTally seen{};                //!< Those that it has had
        std::vector<bool> passes{};        //!< Whether each of those does
    };

    const TableReader& m_table;          //!< The table
    std::vector<Condition> m_conditions; //!< One for each column
};

/// Watches whether some rows are all of one cell, one carrier and one height.
class LabelWatch
{
  public:
    /**
     * \param table a drive test, which must outlive this
     * \param columns its columns, likewise
     */
    LabelWatch(const TableReader& table, const DriveColumns& columns);

    /// Take in the table's current row.
    void Add();

    /** \return the carrier in Hz, if a column with a unit gives one */
    std::optional<double> GetFrequency() const;

    /**
     * \param options what the user said of the table
     * \return the columns that show several links, and what to do; empty if none does
     */
    std::string DescribeMixture(const DriveTestOptions& options) const;

  private:
    const TableReader& m_table;         //!< The table
    const DriveColumns& m_columns;      //!< Its columns
    std::vector<ColumnTally> m_tallies; //!< One for each of their labels
    std::size_t m_rows{0};              //!< How many rows were taken in
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_DRIVE_LABELS_H
