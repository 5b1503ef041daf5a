// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-report.h"

#include "../../../model/support/pathloss-text.h"

#include <algorithm>
#include <cmath>
#include <ostream>
#include <sstream>

namespace ns3::pathloss::detail
{

namespace
{

using Format = Report::Format;

/**
 * \param text any bytes
 * \return a JSON string
 */
std::string
QuoteForJson(const std::string& text)
{
    const char* const hex = "0123456789abcdef";
    std::string quoted = "\"";
    for (const char c : ToUtf8(text, StrayByte::REPLACED))
    {
        if (c == '"' || c == '\\')
        {
            quoted += {'\\', c};
        }
        else if (c == '\n')
        {
            quoted += "\\n";
        }
        else if (static_cast<unsigned char>(c) < 0x20)
        {
            quoted += {'\\', 'u', '0', '0', hex[c / 16], hex[c % 16]};
        }
        else
        {
            quoted += c;
        }
    }
    return quoted + '"';
}

/**
 * \param text UTF-8
 * \return its length in characters
 */
std::size_t
CountCharacters(const std::string& text)
{
    return std::count_if(text.begin(), text.end(), [](char c) { return (c & 0xC0) != 0x80; });
}

/**
 * Print a table with text on the left of its columns and numbers on the right.
 * \param out where to print
 * \param table the table
 */
void
PrintAligned(std::ostream& out, const Report::Table& table)
{
    const std::size_t count = table.columns.size();
    std::vector<std::vector<Report::Value>> lines{{table.columns.begin(), table.columns.end()}};
    lines.insert(lines.end(), table.rows.begin(), table.rows.end());
    std::vector<std::size_t> widths(count);
    std::vector<bool> isText(count);
    for (const auto& line : lines)
    {
        for (std::size_t i = 0; i < count; ++i)
        {
            widths[i] = std::max(widths[i], CountCharacters(line.at(i).ToString(Format::TABLE)));
            isText[i] = isText[i] || (&line != lines.data() && line[i].IsText());
        }
    }
    for (const auto& line : lines)
    {
        std::string text;
        for (std::size_t i = 0; i < count; ++i)
        {
            const std::string cell = line[i].ToString(Format::TABLE);
            const std::string padding(widths[i] - CountCharacters(cell), ' ');
            text += (isText[i] ? cell + padding : padding + cell) + "  ";
        }
        out << text.substr(0, text.find_last_not_of(' ') + 1) << '\n';
    }
}

/**
 * \param out where to print
 * \param row one line of CSV
 */
void
PrintCsvRow(std::ostream& out, const std::vector<Report::Value>& row)
{
    for (std::size_t i = 0; i < row.size(); ++i)
    {
        out << (i > 0 ? "," : "") << row[i].ToString(Format::CSV);
    }
    out << '\n';
}

/**
 * Print a table as a JSON list of objects.
 * \param out where to print
 * \param table the table
 * \param indent the indent of the line on which the list starts
 */
void
PrintJsonRows(std::ostream& out, const Report::Table& table, const std::string& indent)
{
    out << '[';
    const char* separator = "\n";
    for (const auto& row : table.rows)
    {
        out << std::exchange(separator, ",\n") << indent << "  {";
        for (std::size_t i = 0; i < table.columns.size(); ++i)
        {
            out << (i > 0 ? ", " : "") << QuoteForJson(table.columns[i]) << ": "
                << row.at(i).ToString(Format::JSON);
        }
        out << '}';
    }
    out << (table.rows.empty() ? "" : '\n' + indent) << ']';
}

} // namespace

Report::Value::Value(double number, int decimals)
    : m_value(std::isfinite(number) ? number : decltype(m_value)()),
      m_decimals(decimals)
{
}

Report::Value::Value(std::optional<double> number, int decimals)
    : Value(number.value_or(NAN), decimals)
{
}

Report::Value::Value(bool truth)
    : m_value(truth)
{
}

Report::Value::Value(std::string text)
    : m_value(std::move(text))
{
}

Report::Value::Value(const char* text)
    : Value(std::string(text))
{
}

bool
Report::Value::IsText() const
{
    return std::holds_alternative<std::string>(m_value);
}

std::string
Report::Value::ToString(Format format) const
{
    const bool table = format == Format::TABLE;
    const bool json = format == Format::JSON;
    if (const auto* truth = std::get_if<bool>(&m_value))
    {
        return *truth ? (table ? "yes" : "true") : (table ? "no" : "false");
    }
    if (const auto* text = std::get_if<std::string>(&m_value))
    {
        return table ? ToPrintable(*text) : (json ? QuoteForJson(*text) : QuoteForCsv(*text));
    }
    if (const auto* number = std::get_if<double>(&m_value))
    {
        const bool roundsToZero = std::abs(*number) < 0.5 * std::pow(10.0, -m_decimals);
        return table ? FormatFixed(roundsToZero ? 0.0 : *number, m_decimals)
                     : FormatRounded(*number);
    }
    return table ? "-" : (json ? "null" : "");
}

void
Report::Add(const std::string& name, Value value)
{
    m_values.emplace_back(name, std::move(value));
}

void
Report::AddTable(Table table)
{
    m_tables.push_back(std::move(table));
}

void
Report::AddPassage(const std::string& name, const std::string& text)
{
    m_passages.emplace_back(name, text);
}

void
Report::MoveLastInCsv(const std::string& name)
{
    m_lastInCsv.push_back(name);
}

void
Report::Print(std::ostream& out, Format format) const
{
    switch (format)
    {
    case Format::TABLE:
        PrintForReader(out);
        break;
    case Format::CSV:
        PrintCsv(out);
        break;
    case Format::JSON:
        PrintJson(out);
        break;
    }
}

void
Report::PrintForReader(std::ostream& out) const
{
    std::size_t width = 0;
    for (const auto& [name, value] : m_values)
    {
        width = std::max(width, name.size());
    }
    for (const auto& [name, value] : m_values)
    {
        out << name << std::string(width + 2 - name.size(), ' ') << value.ToString(Format::TABLE)
            << '\n';
    }
    const char* gap = m_values.empty() ? "" : "\n";
    for (const auto& table : m_tables)
    {
        out << std::exchange(gap, "\n");
        PrintAligned(out, table);
    }
    for (const auto& [name, text] : m_passages)
    {
        out << std::exchange(gap, "\n");
        std::istringstream lines(text);
        for (std::string line; std::getline(lines, line);)
        {
            out << ToPrintable(line) << '\n';
        }
    }
}

void
Report::PrintCsv(std::ostream& out) const
{
    NamedValues repeated = m_values;
    repeated.insert(repeated.end(), m_passages.begin(), m_passages.end());
    std::vector<Table> tables = m_tables;
    Table& first = tables.empty() ? tables.emplace_back() : tables.front();
    if (first.rows.empty() && !repeated.empty())
    {
        first.rows.emplace_back(first.columns.size());
    }
    for (const auto& [name, value] : repeated)
    {
        first.columns.push_back(name);
        for (auto& row : first.rows)
        {
            row.push_back(value);
        }
    }
    for (const std::string& name : m_lastInCsv)
    {
        const auto column = std::find(first.columns.begin(), first.columns.end(), name);
        if (column == first.columns.end())
        {
            continue;
        }
        const auto index = column - first.columns.begin();
        std::rotate(column, column + 1, first.columns.end());
        for (auto& row : first.rows)
        {
            std::rotate(row.begin() + index, row.begin() + index + 1, row.end());
        }
    }

    const char* gap = "";
    for (const auto& table : tables)
    {
        out << std::exchange(gap, "\n");
        PrintCsvRow(out, std::vector<Value>(table.columns.begin(), table.columns.end()));
        for (const auto& row : table.rows)
        {
            PrintCsvRow(out, row);
        }
    }
}

void
Report::PrintJson(std::ostream& out) const
{
    if (m_tables.size() == 1 && m_values.empty() && m_passages.empty())
    {
        PrintJsonRows(out, m_tables.front(), "");
        out << '\n';
        return;
    }

    const char* separator = "\n  ";
    const auto key = [&separator](const std::string& name) {
        return std::exchange(separator, ",\n  ") + QuoteForJson(name) + ": ";
    };
    out << '{';
    for (const auto& [name, value] : m_values)
    {
        out << key(name) << value.ToString(Format::JSON);
    }
    for (const auto& table : m_tables)
    {
        out << key(table.name);
        PrintJsonRows(out, table, "  ");
    }
    for (const auto& [name, text] : m_passages)
    {
        out << key(name) << QuoteForJson(text);
    }
    out << "\n}\n";
}

std::string
QuoteForCsv(std::string_view text)
{
    const std::string clean = ToPrintable(text);
    std::string field;
    // Where lists are separated by semicolons, a spreadsheet starts a cell after each of them.
    bool startsCell = true;
    for (const char c : clean)
    {
        if (startsCell && std::string_view("=+-@").find(c) != std::string_view::npos)
        {
            field += '\'';
        }
        startsCell = c == ';' || (startsCell && (c == ' ' || c == '"'));
        field.append(c == '"' ? 2 : 1, c);
    }
    return clean.find_first_of(",;\"") == std::string::npos ? field : '"' + field + '"';
}

} // namespace ns3::pathloss::detail
