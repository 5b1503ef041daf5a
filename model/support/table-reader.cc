// SPDX-License-Identifier: GPL-2.0-only

#include "table-reader.h"

#include "pathloss-error.h"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <cmath>

namespace ns3::pathloss::detail
{

namespace
{

/// How many unusable rows a message names.
constexpr std::size_t NAMED_ROWS = 3;

/// How many columns a message lists.
constexpr std::size_t LISTED_COLUMNS = 30;

bool
IsCoordinate(Dimension dimension)
{
    return dimension == Dimension::LATITUDE || dimension == Dimension::LONGITUDE;
}

bool
Measures(const NamedUnit& unit, Dimension dimension)
{
    return unit.dimension == dimension ||
           (unit.dimension == Dimension::DECIBELS && dimension == Dimension::GAIN) ||
           (unit.dimension == Dimension::ANGLE && IsCoordinate(dimension));
}

/// Whether a row's first cell that is not empty says that it sums up the others.
bool
IsSummaryLabel(std::string_view cell)
{
    // Most rows are let through by their first letter or their length.
    if (cell.size() > 12 || std::string_view("TtSsGgAaMm").find(cell[0]) == std::string_view::npos)
    {
        return false;
    }
    const std::string name = FoldName(cell);
    const auto labels =
        {"total", "totals", "subtotal", "grandtotal", "sum", "average", "avg", "mean", "median"};
    return std::find(labels.begin(), labels.end(), name) != labels.end();
}

} // namespace

TableReader::TableReader(const std::string& path)
    : m_source(path)
{
    ReadHead();
}

TableReader::TableReader(std::string_view bytes, const std::string& name)
    : m_source(bytes, name)
{
    ReadHead();
}

void
TableReader::ReadHead()
{
    std::string_view head = m_source.Peek();
    if (head.size() == TextSource::WINDOW)
    {
        head = head.substr(0, head.rfind('\n') + 1); // Whole lines only
        if (head.empty())
        {
            Refuse(GetName(), " is not a table: its first line is longer than 256 kB");
        }
    }
    m_layout = DetectLayout(head);
    if (m_layout.columns.empty())
    {
        Refuse(GetName(), " is empty");
    }
    const std::string_view preamble = head.substr(0, m_layout.dataStart);
    m_nextLine += std::count(preamble.begin(), preamble.end(), '\n');
    m_source.Skip(preamble.size());
}

const std::string&
TableReader::GetName() const
{
    return m_source.GetName();
}

bool
TableReader::HasHeader() const
{
    return !m_layout.header.empty();
}

const std::vector<TableColumn>&
TableReader::GetColumns() const
{
    return m_layout.columns;
}

std::optional<std::size_t>
TableReader::FindColumn(std::initializer_list<std::string_view> names) const
{
    const auto& columns = GetColumns();
    for (const std::string_view name : names)
    {
        const std::string wanted = FoldName(name);
        const auto matches = [&wanted](const TableColumn& column) {
            const std::size_t colon = column.title.find(':');
            return column.name == wanted ||
                   (colon != std::string::npos &&
                    ParseHeading(column.title.substr(0, colon)).name == wanted);
        };
        const auto found = std::find_if(columns.begin(), columns.end(), matches);
        if (found == columns.end())
        {
            continue;
        }
        if (std::any_of(found + 1, columns.end(), [&found](const TableColumn& column) {
                return column.title == found->title;
            }))
        {
            Refuse(GetName(),
                   " has two columns called ",
                   QuoteCell(found->title),
                   "; rename the one that is not meant");
        }
        return found - columns.begin();
    }
    return std::nullopt;
}

std::string
TableReader::ListColumns() const
{
    const auto& columns = GetColumns();
    std::string list;
    for (std::size_t i = 0; i < std::min(columns.size(), LISTED_COLUMNS); ++i)
    {
        list += (i > 0 ? ", " : "") + QuoteCell(columns[i].title);
    }
    if (columns.size() > LISTED_COLUMNS)
    {
        list += Concat(" and ", columns.size() - LISTED_COLUMNS, " more");
    }
    return list;
}

bool
TableReader::HasUnit(std::size_t column) const
{
    return column < GetColumns().size() &&
           (GetColumns()[column].unit || GetColumns()[column].hasUnitsInCells);
}

NumberColumn
TableReader::AsNumbers(std::size_t column, Dimension dimension, std::string_view unitIfNone) const
{
    if (column >= GetColumns().size())
    {
        Refuse(GetName(), " needs ", column + 1, " columns, but has only ", GetColumns().size());
    }
    if (dimension == Dimension::NONE)
    {
        return {column, dimension, nullptr};
    }
    const TableColumn& heading = GetColumns()[column];
    const auto refuse = [&](std::string_view fault) {
        Refuse(GetName(),
               ": ",
               QuoteCell(heading.title),
               fault,
               HasHeader() ? "; end its name with " : "; add a header, and end its name with ",
               ListUsualUnits(IsCoordinate(dimension) ? Dimension::ANGLE : dimension));
    };

    const NamedUnit* unit = heading.unit;
    if (!unit && (dimension == Dimension::ANGLE || IsCoordinate(dimension)))
    {
        // "Longitude (W)" never gets here: W is taken for the watt, and refused below.
        const std::string remark = FoldName(heading.remark);
        if (IsCoordinate(dimension) && (remark == "s" || remark == "south" || remark == "west" ||
                                        remark == "\xC2\xB0s" || remark == "\xC2\xB0w"))
        {
            refuse(" may count southwards or westwards: make those values negative");
        }
        unit = FindUnit("deg");
    }
    else if (!unit && (dimension == Dimension::DECIBELS || dimension == Dimension::GAIN))
    {
        unit = FindUnit("dB");
    }
    else if (!unit && !heading.hasUnitsInCells)
    {
        // What is in brackets after a power is more often a remark, such as "(serving cell)".
        if (!heading.remark.empty() && dimension != Dimension::POWER)
        {
            refuse(" has no unit that is known");
        }
        unit = FindUnit(unitIfNone);
        if (!unit)
        {
            refuse(" has no unit");
        }
    }
    if (unit && !Measures(*unit, dimension))
    {
        refuse(" has the wrong kind of unit");
    }
    return {column, dimension, unit};
}

bool
TableReader::NextRow()
{
    for (auto text = m_source.Peek(); !text.empty(); text = m_source.Peek())
    {
        SplitRow(text, m_layout.separator, m_row);
        m_line = m_nextLine;
        if (m_row.size == TextSource::WINDOW)
        {
            Refuse(GetName(), ", line ", m_line, ": the row is longer than 256 kB");
        }
        m_nextLine += m_row.lines;
        m_source.Skip(m_row.size);
        if (ScreenRow())
        {
            return true;
        }
    }
    m_row.cells.clear();
    return false;
}

bool
TableReader::ScreenRow()
{
    const auto& cells = m_row.cells;
    const std::size_t filled = m_row.CountFilled();
    const auto isThisRow = [&cells](const std::vector<std::string>& row) {
        return std::equal(cells.begin(), cells.end(), row.begin(), row.end());
    };
    if (filled == 0 || m_row.isComment ||
        std::any_of(m_layout.header.begin(), m_layout.header.end(), isThisRow))
    {
        return false;
    }
    if (IsSummaryLabel(*std::find_if(cells.begin(), cells.end(), [](std::string_view cell) {
            return !cell.empty();
        })))
    {
        RejectRow("it sums up other rows");
        return false;
    }
    // Either way, cells may have slipped into the wrong columns.
    const std::size_t width = GetColumns().size();
    if (filled > width || (filled < width && m_layout.separator == ' '))
    {
        RejectRow(m_reasons.size() == NAMED_ROWS
                      ? std::string()
                      : Concat("it has ",
                               filled,
                               " cells for ",
                               width,
                               " columns",
                               m_layout.separator == ',' ? " (a decimal comma needs quotes)" : ""));
        return false;
    }
    return true;
}

std::size_t
TableReader::CountBytesRead() const
{
    return m_source.CountBytesRead();
}

std::size_t
TableReader::GetLine() const
{
    return m_line;
}

std::string_view
TableReader::GetCell(std::size_t column) const
{
    return column < m_row.cells.size() ? m_row.cells[column] : std::string_view();
}

bool
TableReader::IsEmpty(std::size_t column) const
{
    return GetCell(column).empty();
}

std::string
TableReader::GetText(std::size_t column)
{
    const std::string_view cell = GetCell(column);
    const std::string utf8 = ToUtf8(cell, StrayByte::WINDOWS_1252);
    if (utf8 != cell && !m_warnedOfCodePage)
    {
        m_warnedOfCodePage = true;
        Warn(Concat(GetName(),
                    ", line ",
                    m_line,
                    ": the text is not UTF-8, so it is read as Windows-1252: ",
                    QuoteCell(cell),
                    ". If that looks wrong, save the file as UTF-8"));
    }
    return std::string(Trim(DecodeCell(boost::algorithm::replace_all_copy(utf8, "\"\"", "\""))));
}

std::optional<double>
TableReader::GetNumber(const NumberColumn& column)
{
    const auto [value, fault] = Read(column);
    if (value)
    {
        return value;
    }
    const std::string_view cell = GetCell(column.index);
    CheckForSecondHeader(cell);
    std::string reason;
    if (m_reasons.size() < NAMED_ROWS) // The rest are only counted, and there may be millions
    {
        const std::string title = QuoteCell(GetColumns()[column.index].title);
        reason =
            cell.empty() ? title + " is empty" : Concat(QuoteCell(cell), " in ", title, " ", fault);
    }
    RejectRow(reason);
    return std::nullopt;
}

std::optional<double>
TableReader::GetOptionalNumber(const NumberColumn& column) const
{
    return Read(column).first;
}

std::pair<std::optional<double>, const char*>
TableReader::Read(const NumberColumn& column) const
{
    const std::string_view cell = GetCell(column.index);
    const auto number = ParseCellNumber(cell);
    if (!number)
    {
        return {std::nullopt, "is not a number"};
    }

    double value = number->value;
    if (number->isAmbiguous && !IsCoordinate(column.dimension))
    {
        const TableColumn& style = GetColumns()[column.index];
        const MarkMeaning meaning = number->decimalMark == '.' ? style.point : style.comma;
        if (meaning == MarkMeaning::UNKNOWN)
        {
            Refuse(GetName(),
                   ", line ",
                   m_line,
                   ": ",
                   QuoteCell(cell),
                   " may be ",
                   value,
                   " or ",
                   number->valueIfGrouped,
                   "; save the file with no mark between thousands, and not with three decimals");
        }
        value = meaning == MarkMeaning::THOUSANDS ? number->valueIfGrouped : value;
    }

    const NamedUnit* unit = number->unit ? number->unit : column.unit;
    if (column.dimension == Dimension::LONGITUDE && number->unit && value >= 0 &&
        number->unit == FindUnit("W"))
    {
        value = -value;
    }
    else if (unit ? !Measures(*unit, column.dimension) : column.dimension != Dimension::NONE)
    {
        return {std::nullopt, unit ? "has the wrong kind of unit" : "has no unit"};
    }
    else if (unit)
    {
        value = unit->Convert(value);
    }

    if (!std::isfinite(value) ||
        (column.dimension == Dimension::LATITUDE && std::abs(value) > 90) ||
        (column.dimension == Dimension::LONGITUDE && (value < -180 || value > 360)))
    {
        return {std::nullopt, "is out of range"};
    }
    return {column.dimension == Dimension::LONGITUDE && value > 180 ? value - 360 : value, nullptr};
}

void
TableReader::CheckForSecondHeader(std::string_view cell) const
{
    const auto isNumber = [](std::string_view other) { return ParseCellNumber(other).has_value(); };
    if (cell.empty() || m_row.CountFilled() < 2 ||
        std::any_of(m_row.cells.begin(), m_row.cells.end(), isNumber))
    {
        return;
    }
    const std::string name = ParseHeading(cell).name;
    for (const auto& column : GetColumns())
    {
        if (!name.empty() && name == column.name)
        {
            Refuse(GetName(),
                   ", line ",
                   m_line,
                   ": a second, different header starts here; keep one table in a file");
        }
    }
}

void
TableReader::RejectRow(std::string_view reason)
{
    if (m_lastUnusableLine == m_line)
    {
        return;
    }
    m_lastUnusableLine = m_line;
    ++m_unusable;
    if (m_reasons.size() < NAMED_ROWS)
    {
        m_reasons.push_back(Concat("line ", m_line, ": ", reason));
    }
}

std::size_t
TableReader::CountUnusableRows() const
{
    return m_unusable;
}

std::string
TableReader::DescribeUnusableRows() const
{
    const std::size_t more = m_unusable - m_reasons.size();
    return Concat(GetName(), ": ", m_unusable, m_unusable == 1 ? " row" : " rows") +
           " cannot be used" + (m_reasons.empty() ? "" : ": ") + Join(m_reasons, "; ") +
           (more > 0 ? Concat("; and ", more, " more") : "");
}

void
TableReader::WarnOfUnusableRows() const
{
    if (m_unusable > 0)
    {
        Warn(DescribeUnusableRows());
    }
}

} // namespace ns3::pathloss::detail
