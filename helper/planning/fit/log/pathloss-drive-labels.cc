// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-drive-labels.h"

#include "pathloss-drive-samples.h"

#include "ns3/pathloss-error.h"

#include <algorithm>
#include <array>

namespace ns3::pathloss::detail
{
namespace
{

using TallyEntries = std::vector<ColumnTally::Entry>;

/// A label that is a number.
struct LabelNumber
{
    double value;        //!< In the dimension's own unit
    Dimension dimension; //!< NONE if neither the cell nor its heading has a unit
};

/// Read a label as a number. Where the file does not show what 3,500 is, `ifUnknown` decides.
std::optional<LabelNumber>
ReadLabelNumber(std::string_view text,
                const TableColumn& column,
                MarkMeaning ifUnknown = MarkMeaning::THOUSANDS)
{
    const auto number = ParseCellNumber(text);
    if (!number)
    {
        return std::nullopt;
    }
    MarkMeaning mark = number->decimalMark == '.' ? column.point : column.comma;
    mark = mark == MarkMeaning::UNKNOWN ? ifUnknown : mark;
    const bool isGrouped = number->isAmbiguous && mark == MarkMeaning::THOUSANDS;
    const double value = isGrouped ? number->valueIfGrouped : number->value;
    const NamedUnit* unit = number->unit ? number->unit : column.unit;
    return unit ? LabelNumber{unit->Convert(value), unit->dimension}
                : LabelNumber{value, Dimension::NONE};
}

/// A text that is the same for every spelling of one value in a column.
std::string
GetMeaning(std::string_view cell,
           const TableColumn& column,
           MarkMeaning ifUnknown = MarkMeaning::THOUSANDS)
{
    constexpr std::size_t LONGEST_NUMBER = 12; // A longer one is a name, which must not be rounded
    std::string text = ToLowerCase(Trim(DecodeCell(cell)));
    const bool isName = text.size() > LONGEST_NUMBER || text.find('e') != std::string::npos; // 12e4
    const auto number = isName ? std::nullopt : ReadLabelNumber(text, column, ifUnknown);
    return number ? FormatRounded(number->value) : text;
}

/// The values other than those that loggers write for "not known", the commonest first.
TallyEntries
ListKnownValues(const ColumnTally& tally)
{
    TallyEntries known;
    for (const auto& entry : tally.GetEntries())
    {
        constexpr std::string_view UNKNOWN = "||na|nan|null|none|unknown|2147483647|268435455|";
        if (entry.text != "-1" &&
            UNKNOWN.find('|' + FoldName(entry.text) + '|') == std::string_view::npos)
        {
            known.push_back(entry);
        }
    }
    std::stable_sort(known.begin(), known.end(), [](const auto& a, const auto& b) {
        return a.rows > b.rows;
    });
    return known;
}

/// A column's heading with its commonest values.
std::string
DescribeColumnValues(const TableColumn& column, const TallyEntries& values)
{
    constexpr std::size_t MOST_NAMED = 4;
    std::vector<std::string> named;
    for (std::size_t i = 0; i < std::min(values.size(), MOST_NAMED); ++i)
    {
        named.push_back(QuoteCell(values[i].text));
    }
    return Concat(QuoteCell(column.title),
                  " has ",
                  named.empty() ? "no value" : Join(named, ", "),
                  values.size() > MOST_NAMED ? " and others" : "");
}

/// Whether a column's values differ by enough to change the loss.
bool
AreOfSeveralLinks(const TallyEntries& values,
                  const TableColumn& column,
                  LabelColumn::Kind kind,
                  std::size_t rows)
{
    constexpr double SAME_HEIGHT = 1.2;      // About 1 dB in Hata's formula
    constexpr double SAME_POWER = 1;         // dB
    constexpr std::size_t MOST_HEIGHTS = 10; // More are a GPS receiver's

    // A column that is new on almost every row names the samples.
    if (values.size() < 2 || (kind == LabelColumn::CELL && 2 * values.size() > rows) ||
        (kind == LabelColumn::ANY_HEIGHT && values.size() > std::min(MOST_HEIGHTS, rows / 3)))
    {
        return false;
    }
    if (kind == LabelColumn::CELL || kind == LabelColumn::CHANNEL)
    {
        return true;
    }
    std::vector<double> numbers;
    for (const auto& value : values)
    {
        const auto number = ReadLabelNumber(value.text, column);
        if (!number)
        {
            return true;
        }
        numbers.push_back(number->value);
    }
    const auto [least, most] = std::minmax_element(numbers.begin(), numbers.end());
    if (kind == LabelColumn::FREQUENCY)
    {
        return !IsSameBand(*least, *most);
    }
    return *most > (kind == LabelColumn::POWER ? *least + SAME_POWER : *least * SAME_HEIGHT);
}

} // namespace

std::size_t
ColumnTally::Add(const TableReader& table, std::size_t column)
{
    const std::string_view cell = table.GetCell(column);
    auto spelling = m_byBytes.find(cell);
    if (spelling == m_byBytes.end())
    {
        if (m_byBytes.size() == MOST_VALUES)
        {
            return MOST_VALUES;
        }
        const auto [value, isNew] =
            m_byMeaning.emplace(GetMeaning(cell, table.GetColumns()[column]), m_entries.size());
        if (isNew)
        {
            m_entries.push_back({std::string(Trim(DecodeCell(cell))), 0});
        }
        spelling = m_byBytes.emplace(cell, value->second).first;
    }
    ++m_entries[spelling->second].rows;
    return spelling->second;
}

const std::vector<ColumnTally::Entry>&
ColumnTally::GetEntries() const
{
    return m_entries;
}

RowChooser::RowChooser(const TableReader& table, const DriveColumns& columns)
    : m_table(table)
{
    for (const auto& [column, values] : columns.where)
    {
        TableColumn typed; // The user's numbers have the column's unit, but not the file's style
        typed.unit = table.GetColumns()[column].unit;
        m_conditions.push_back({column, {}});
        for (const std::string& value : values)
        {
            m_conditions.back().meanings.push_back(GetMeaning(value, typed));
            m_conditions.back().meanings.push_back(ToLowerCase(value));
        }
    }
}

bool
RowChooser::IsChosen()
{
    bool chosen = true;
    for (auto& [column, meanings, seen, passes] : m_conditions)
    {
        const std::size_t entry = seen.Add(m_table, column);
        if (entry < passes.size())
        {
            chosen = chosen && passes[entry];
            continue;
        }
        const std::string_view cell = m_table.GetCell(column);
        const TableColumn& heading = m_table.GetColumns()[column];
        const std::array readings{ToLowerCase(cell),
                                  GetMeaning(cell, heading, MarkMeaning::THOUSANDS),
                                  GetMeaning(cell, heading, MarkMeaning::DECIMAL)};
        const bool isWanted = std::find_first_of(meanings.begin(),
                                                 meanings.end(),
                                                 readings.begin(),
                                                 readings.end()) != meanings.end();
        if (entry < ColumnTally::MOST_VALUES)
        {
            passes.push_back(isWanted);
        }
        chosen = chosen && isWanted;
    }
    return chosen;
}

std::string
RowChooser::DescribeValues() const
{
    std::vector<std::string> parts;
    parts.reserve(m_conditions.size());
    for (const Condition& condition : m_conditions)
    {
        parts.push_back(DescribeColumnValues(m_table.GetColumns()[condition.column],
                                             ListKnownValues(condition.seen)));
    }
    return Join(parts, "; ");
}

LabelWatch::LabelWatch(const TableReader& table, const DriveColumns& columns)
    : m_table(table),
      m_columns(columns),
      m_tallies(columns.labels.size())
{
}

void
LabelWatch::Add()
{
    ++m_rows;
    for (std::size_t i = 0; i < m_tallies.size(); ++i)
    {
        m_tallies[i].Add(m_table, m_columns.labels[i].index);
    }
}

std::optional<double>
LabelWatch::GetFrequency() const
{
    for (std::size_t i = 0; i < m_tallies.size(); ++i)
    {
        const auto [index, kind] = m_columns.labels[i];
        const TallyEntries values = ListKnownValues(m_tallies[i]);
        const TableColumn& column = m_table.GetColumns()[index];
        if (kind != LabelColumn::FREQUENCY || values.empty() ||
            AreOfSeveralLinks(values, column, kind, m_rows))
        {
            continue;
        }
        const std::string& text = values.front().text;
        const auto number = ReadLabelNumber(text, column);
        if (number && number->dimension == Dimension::FREQUENCY &&
            GetMeaning(text, column) == GetMeaning(text, column, MarkMeaning::DECIMAL))
        {
            return number->value;
        }
    }
    return std::nullopt;
}

std::string
LabelWatch::DescribeMixture(const DriveTestOptions& options) const
{
    std::vector<std::string> mixed;
    std::string fix;
    std::size_t finest = 0; // The values of the column that the fix names
    for (std::size_t i = 0; i < m_tallies.size(); ++i)
    {
        const auto [index, kind] = m_columns.labels[i];
        const TallyEntries values = ListKnownValues(m_tallies[i]);
        const TableColumn& column = m_table.GetColumns()[index];
        if (m_columns.where.count(index) > 0 || !AreOfSeveralLinks(values, column, kind, m_rows))
        {
            continue;
        }
        mixed.push_back(DescribeColumnValues(column, values));
        if (fix.empty() || (kind == LabelColumn::CELL && values.size() > finest))
        {
            finest = values.size();
            fix = Concat(
                "Choose one with ",
                SpellOption(options, "where", column.title + '=' + values.front().text),
                m_columns.by ? "" : ", fit each with " + SpellOption(options, "by", column.title),
                ", or pool them with ",
                SpellOption(options, "ignoredColumns", column.title));
        }
    }
    return mixed.empty() ? "" : Join(mixed, "; ") + ". " + fix;
}

} // namespace ns3::pathloss::detail
