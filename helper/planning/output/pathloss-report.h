// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_REPORT_H
#define PATHLOSS_REPORT_H

#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * The results of a command: named values, tables and passages of text, which can be printed for a
 * reader, a spreadsheet or a program.
 */
class Report
{
  public:
    /// How a report is printed.
    enum class Format
    {
        TABLE, //!< For a reader: the values, each table in aligned columns, then the passages
        CSV,   //!< The first table, with the values and passages repeated in each row; then others
        JSON,  //!< One object; or, if the report is one table alone, the list of its rows
    };

    /// One number, word or truth value, or nothing.
    class Value
    {
      public:
        /// Nothing: null in JSON, an empty field in CSV, a dash in a table.
        Value() = default;

        /**
         * \param number a number; NaN and infinity count as nothing
         * \param decimals how many a table shows; CSV and JSON have twelve digits
         */
        Value(double number, int decimals = 2);

        /// \copydoc Value(double, int)
        Value(std::optional<double> number, int decimals = 2);

        /** \param count a whole number */
        template <typename Integer, typename = std::enable_if_t<std::is_integral_v<Integer>>>
        Value(Integer count)
            : Value(static_cast<double>(count), 0)
        {
        }

        /** \param truth yes or no */
        Value(bool truth);

        /** \param text any bytes */
        Value(std::string text);

        /** \param text any bytes */
        Value(const char* text);

        /**
         * \param format where it will stand
         * \return the value, quoted as that format needs
         */
        std::string ToString(Format format) const;

        /** \return whether it is text, which a table aligns on the left */
        bool IsText() const;

      private:
        std::variant<std::monostate, double, bool, std::string> m_value; //!< What it holds
        int m_decimals{0}; //!< The decimals that a table shows
    };

    /// Rows under named columns.
    struct Table
    {
        std::string name;                     //!< Its key in JSON
        std::vector<std::string> columns;     //!< Names such as loss_db
        std::vector<std::vector<Value>> rows; //!< One value for each column
    };

    /**
     * \param name a name such as sigma_db; for CSV it should differ from the first table's columns
     * \param value its value
     */
    void Add(const std::string& name, Value value);

    /** \param table a table to print after those added before */
    void AddTable(Table table);

    /**
     * \param name its key in JSON and its column in CSV
     * \param text lines that the table format prints last, as they are
     */
    void AddPassage(const std::string& name, const std::string& text);

    /**
     * Keep new columns from moving those that scripts already count on.
     * \param name a value, a passage or a column of the first table, if the report has it. In CSV
     *        it goes after all others.
     */
    void MoveLastInCsv(const std::string& name);

    /**
     * \param out where to print
     * \param format how
     */
    void Print(std::ostream& out, Format format) const;

  private:
    /// Values with their names, in order.
    using NamedValues = std::vector<std::pair<std::string, Value>>;

    /** \param out where to print the report for a reader */
    void PrintForReader(std::ostream& out) const;

    /** \param out where to print the report as CSV */
    void PrintCsv(std::ostream& out) const;

    /** \param out where to print the report as JSON */
    void PrintJson(std::ostream& out) const;

    NamedValues m_values;                                        //!< The named values
    std::vector<Table> m_tables;                                 //!< The tables
    std::vector<std::pair<std::string, std::string>> m_passages; //!< Each passage's name and text
    std::vector<std::string> m_lastInCsv;                        //!< The columns that end a line
};

/**
 * \param text any bytes
 * \return a CSV field that a spreadsheet shows as text, and never runs as a formula
 */
std::string QuoteForCsv(std::string_view text);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_REPORT_H
