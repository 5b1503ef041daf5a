// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-table-layout.h"

#include "pathloss-text.h"

#include <algorithm>
#include <map>
#include <optional>

namespace ns3::pathloss::detail
{

namespace
{

constexpr std::size_t NOT_FOUND = std::string_view::npos;

/// How many rows are looked at to find the layout.
constexpr std::size_t HEAD_ROWS = 1000;

/// A row near the start of the table.
struct HeadRow : TableRow
{
    std::size_t start{0};             //!< Its offset in the text
    std::vector<std::size_t> numbers; //!< The columns in which it has a number
};

using Head = std::vector<HeadRow>;

/// The length of the marker that makes a line a comment, or 0.
std::size_t
MeasureCommentMarker(std::string_view line)
{
    if (!line.empty() && line[0] == '#')
    {
        // "#1" is a name, and "#N/A" and "#REF!" are what a spreadsheet leaves in a cell.
        const std::size_t end = line.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ/0", 1);
        const bool isName = line.size() > 1 && line[1] >= '0' && line[1] <= '9';
        const bool isError =
            line.substr(0, 4) == "#N/A" ||
            (end != NOT_FOUND && end > 1 && (line[end] == '!' || line[end] == '?'));
        return isName || isError ? 0 : 1;
    }
    for (const std::string_view marker : {"%", "//", "```"})
    {
        if (TakePrefix(line, marker))
        {
            return marker.size();
        }
    }
    return 0;
}

std::size_t
SkipPadding(std::string_view text, std::size_t at, char separator)
{
    while (at < text.size() && (text[at] == ' ' || (text[at] == '\t' && separator != '\t')))
    {
        ++at;
    }
    return at;
}

/// The quote that ends the cell opened at `open`. A stray quote has none, and swallows no rows.
std::size_t
FindClosingQuote(std::string_view text, std::size_t open, char separator)
{
    std::size_t close = text.find('"', open + 1);
    while (close != NOT_FOUND && text.substr(close, 2) == "\"\"")
    {
        close = text.find('"', close + 2);
    }
    if (close == NOT_FOUND)
    {
        return NOT_FOUND;
    }
    const std::size_t next = SkipPadding(text, close + 1, separator);
    const bool endsCell = next == text.size() || text[next] == '\n' || text[next] == separator ||
                          (separator == ' ' && next > close + 1);
    return endsCell ? close : NOT_FOUND;
}

/// The end of a cell that has no quotes.
std::size_t
FindCellEnd(std::string_view text, std::size_t at, char separator)
{
    if (separator != ' ')
    {
        while (at < text.size() && text[at] != separator && text[at] != '\n')
        {
            ++at;
        }
        return at;
    }
    while (true)
    {
        at = std::min(text.find_first_of(" \t\n", at), text.size());
        const std::size_t next = SkipPadding(text, at, separator);
        if (next == text.size() || (text[next] != '(' && text[next] != '['))
        {
            return at;
        }
        at = next; // "distance (km)" is one cell
    }
}

Head
SplitHead(std::string_view text, std::size_t start, char separator)
{
    Head head;
    while (start < text.size() && head.size() < HEAD_ROWS)
    {
        HeadRow row;
        SplitRow(text.substr(start), separator, row);
        row.start = start;
        start += row.size;
        for (std::size_t i = 0; i < row.cells.size() && !row.isComment; ++i)
        {
            if (ParseCellNumber(row.cells[i]))
            {
                row.numbers.push_back(i);
            }
        }
        if (row.CountFilled() > 0)
        {
            head.push_back(std::move(row));
        }
    }
    return head;
}

/// How much text a separator leaves in numbers, over the rows in which it accounts for a rival too.
double
ScoreSeparator(std::string_view text, char separator, char rival = 0)
{
    double score = 0;
    for (const auto& row : SplitHead(text, 0, separator))
    {
        std::size_t inNumbers = 0;
        bool leavesRival = false;
        for (std::size_t i = 0; i < row.cells.size(); ++i)
        {
            const bool isNumber = std::binary_search(row.numbers.begin(), row.numbers.end(), i);
            inNumbers += isNumber ? row.cells[i].size() : 0;
            leavesRival = leavesRival || (!isNumber && row.cells[i].find(rival) != NOT_FOUND);
        }
        // Later rows weigh more, so that numbers in a title do not outvote a short table.
        const auto end = static_cast<double>(row.start + row.size);
        score +=
            row.cells.size() > 1 && !leavesRival ? static_cast<double>(inNumbers) * end * end : 0;
    }
    return score;
}

/// The right separator is the one that leaves the most text in cells that are numbers.
char
DetectSeparator(std::string_view text)
{
    char best = 0;
    double bestScore = 0;
    for (const char separator : {'\t', ';', ',', '|'})
    {
        if (text.find(separator) == NOT_FOUND)
        {
            continue;
        }
        const double score = ScoreSeparator(text, separator);
        if (best == 0 || score > bestScore)
        {
            best = separator;
            bestScore = score;
        }
    }
    // Spaces also cut numbers out of names and dates. In "1,5 2,5" they tie with the comma.
    const double bySpaces = ScoreSeparator(text, ' ', best);
    if (bySpaces > 0 && bySpaces >= (best == '\t' ? 3 : 1) * bestScore)
    {
        return ' ';
    }
    return best != 0 ? best : ',';
}

/// The first row of the kind that holds most of the numbers, which is sure to be data.
std::size_t
FindTypicalRow(const Head& head)
{
    std::map<std::vector<std::size_t>, std::size_t> weights;
    const std::vector<std::size_t>* typical = &head.front().numbers;
    for (const auto& row : head)
    {
        // Squared, so that a few rows of a table outweigh many lines of "setting, value".
        weights[row.numbers] += row.numbers.size() * row.numbers.size();
        if (weights[row.numbers] >= weights[*typical])
        {
            typical = &row.numbers;
        }
    }
    const auto isTypical = [typical](const HeadRow& row) { return row.numbers == *typical; };
    return typical->empty() ? head.size()
                            : std::find_if(head.begin(), head.end(), isTypical) - head.begin();
}

/// Whether a cell has a word in it, and not one that stands for a missing number.
bool
IsLabel(std::string_view cell)
{
    const std::string name = FoldName(cell);
    for (const std::string_view missing : {"", "na", "nan", "null", "none", "inf", "infinity"})
    {
        if (name == missing)
        {
            return false;
        }
    }
    return (name[0] < '0' || name[0] > '9' || name.find_first_not_of("0123456789") < 2) &&
           !ParseCellNumber(cell);
}

/// The unit in a cell that holds nothing else, with or without brackets.
const NamedUnit*
ParseUnitCell(std::string_view cell)
{
    const Heading heading = ParseHeading(cell);
    return heading.name.empty() ? heading.unit : FindUnit(cell);
}

/// Whether a row has no numbers, and units in at least as many cells as it has names.
bool
IsRowOfUnits(const HeadRow& row)
{
    std::size_t units = 0;
    std::size_t names = 0;
    for (const auto cell : row.cells)
    {
        const bool isUnit = ParseUnitCell(cell) != nullptr;
        units += isUnit;
        names += !isUnit && ParseHeading(cell).name.size() > 1;
    }
    return row.numbers.empty() && units > 0 && units >= names;
}

/// The row above the typical one that puts a label over most of its numbers.
std::optional<std::size_t>
FindHeaderRow(const Head& head, std::size_t typical)
{
    std::optional<std::size_t> best;
    if (typical == head.size()) // No numbers at all: the widest row, for the sake of messages
    {
        for (std::size_t i = 0; i < head.size(); ++i)
        {
            best = !best || head[i].CountFilled() > head[*best].CountFilled() ? i : best;
        }
        return best;
    }
    const HeadRow& data = head[typical];
    std::size_t bestLabels = 0;
    for (std::size_t i = 0; i < typical; ++i)
    {
        const HeadRow& row = head[i];
        const auto labels = static_cast<std::size_t>(
            std::count_if(data.numbers.begin(), data.numbers.end(), [&row](std::size_t column) {
                return column < row.cells.size() && IsLabel(row.cells[column]);
            }));
        if (2 * labels <= data.numbers.size() ||
            (row.isComment && row.CountFilled() != data.CountFilled()))
        {
            continue;
        }
        if (best &&
            (labels < bestLabels || (row.isComment && !head[*best].isComment) ||
             (*best + 1 == i && IsRowOfUnits(row)) ||
             row.numbers.size() > head[*best].numbers.size() || row.cells == head[*best].cells))
        {
            continue;
        }
        best = i;
        bestLabels = labels;
    }
    return best;
}

/// What the numbers that can be read in only one way show.
struct MarkEvidence
{
    bool decimalPoint{false}; //!< Such as 12.5
    bool decimalComma{false}; //!< Such as 12,5
    bool hundreds{false};     //!< Such as 950, beside which 1,050 is likely to be a whole number
};

/// Say what a point and a comma mean in a column: by its own numbers, or else by the whole file's.
void
SetMarkMeanings(TableColumn& column, MarkEvidence own, MarkEvidence file, char separator)
{
    if (own.decimalPoint || own.decimalComma)
    {
        column.point = own.decimalPoint ? MarkMeaning::DECIMAL : MarkMeaning::THOUSANDS;
        column.comma = own.decimalComma ? MarkMeaning::DECIMAL : MarkMeaning::THOUSANDS;
    }
    else if (file.decimalComma && !file.decimalPoint)
    {
        column.point = separator == ',' ? MarkMeaning::DECIMAL : MarkMeaning::UNKNOWN;
        column.comma = MarkMeaning::DECIMAL;
    }
    else if (separator == ',' && !file.decimalComma && (file.decimalPoint || own.hundreds))
    {
        column.comma = MarkMeaning::THOUSANDS;
    }
    else if (separator == ';' && !file.decimalPoint)
    {
        column.point = own.hundreds ? MarkMeaning::UNKNOWN : MarkMeaning::DECIMAL;
        column.comma = own.hundreds ? MarkMeaning::UNKNOWN : MarkMeaning::DECIMAL;
    }
}

/// Note how each column writes its numbers.
void
SurveyNumbers(const Head& head, TableLayout& layout)
{
    MarkEvidence file;
    std::vector<MarkEvidence> own(layout.columns.size());
    for (const auto& row : head)
    {
        for (const std::size_t i : row.numbers)
        {
            const auto number = ParseCellNumber(row.cells[i]);
            if (!number || row.start < layout.dataStart || i >= own.size())
            {
                continue;
            }
            layout.columns[i].hasNumbers = true;
            layout.columns[i].hasUnitsInCells |= number->unit != nullptr;
            for (MarkEvidence* evidence : {&own[i], &file})
            {
                evidence->decimalPoint |= !number->isAmbiguous && number->decimalMark == '.';
                evidence->decimalComma |= !number->isAmbiguous && number->decimalMark == ',';
                evidence->hundreds |= number->decimalMark == 0 && number->value >= 100;
            }
        }
    }
    for (std::size_t i = 0; i < own.size(); ++i)
    {
        SetMarkMeanings(layout.columns[i], own[i], file, layout.separator);
    }
}

/// Take the columns from the header, and from a row of units below it.
void
ReadHeader(const Head& head, std::size_t header, TableLayout& layout)
{
    const auto addRow = [&layout](const HeadRow& row) {
        layout.header.emplace_back(row.cells.begin(), row.cells.end());
        layout.dataStart = row.start + row.size;
    };
    addRow(head[header]);
    for (const auto cell : head[header].cells)
    {
        layout.columns.push_back({ParseHeading(cell)});
    }
    if (header + 1 < head.size() && IsRowOfUnits(head[header + 1]))
    {
        const HeadRow& units = head[header + 1];
        addRow(units);
        for (std::size_t i = 0; i < std::min(units.cells.size(), layout.columns.size()); ++i)
        {
            TableColumn& column = layout.columns[i];
            if (!column.unit)
            {
                column.unit = ParseUnitCell(units.cells[i]);
            }
            if (!column.unit && IsLabel(units.cells[i]))
            {
                column.remark = units.cells[i];
            }
        }
    }
}

} // namespace

std::size_t
TableRow::CountFilled() const
{
    std::size_t count = cells.size();
    while (count > 0 && cells[count - 1].empty())
    {
        --count;
    }
    return count;
}

void
SplitRow(std::string_view text, char separator, TableRow& row)
{
    row.cells.clear();
    row.lines = 1;
    std::size_t at = SkipPadding(text, 0, separator);
    const std::size_t marker = MeasureCommentMarker(text.substr(at));
    row.isComment = marker > 0;
    const std::size_t available = text.size();
    if (row.isComment)
    {
        text = text.substr(0, text.find('\n'));
        at += marker;
    }
    while (true)
    {
        at = SkipPadding(text, at, separator);
        const bool opensQuote = at < text.size() && text[at] == '"';
        const std::size_t close = opensQuote ? FindClosingQuote(text, at, separator) : NOT_FOUND;
        const std::size_t start = close != NOT_FOUND ? at + 1 : at;
        const std::size_t end = close != NOT_FOUND ? close : FindCellEnd(text, at, separator);
        const std::string_view cell = text.substr(start, end - start);
        row.cells.push_back(Trim(cell));
        if (close != NOT_FOUND)
        {
            row.lines += std::count(cell.begin(), cell.end(), '\n');
        }
        at = SkipPadding(text, close != NOT_FOUND ? close + 1 : end, separator);
        if (at == text.size() || text[at] == '\n')
        {
            break;
        }
        at += separator == ' ' ? 0 : 1;
    }
    row.size = std::min(at + 1, available);
}

TableLayout
DetectLayout(std::string_view text)
{
    TableLayout layout;
    const bool namesSeparator = // Excel's "sep=;"
        text.size() > 5 && FoldName(text.substr(0, 3)) == "sep" && text[3] == '=' &&
        text[5] == '\n' && text[4] != '\n' && text[4] != '"';
    layout.separator = namesSeparator ? text[4] : DetectSeparator(text);
    const Head head = SplitHead(text, namesSeparator ? 6 : 0, layout.separator);
    if (head.empty())
    {
        return layout;
    }

    const std::size_t typical = FindTypicalRow(head);
    if (const auto header = FindHeaderRow(head, typical))
    {
        ReadHeader(head, *header, layout);
    }
    else
    {
        // A row with any number may be damaged data, which must not vanish as a title would.
        const auto hasNumber = [](const HeadRow& row) { return !row.numbers.empty(); };
        layout.dataStart = std::find_if(head.begin(), head.end(), hasNumber)->start;
        layout.columns.resize(head[typical].CountFilled());
    }
    for (std::size_t i = 0; i < layout.columns.size(); ++i)
    {
        if (layout.columns[i].title.empty())
        {
            layout.columns[i].title = "column " + std::to_string(i + 1);
        }
    }
    SurveyNumbers(head, layout);
    return layout;
}

} // namespace ns3::pathloss::detail
