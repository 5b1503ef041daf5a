// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-profile-formats.h"

#include "../support/table-reader.h"
#include "pathloss-profile-table.h"

#include "ns3/pathloss-error.h"

#include <algorithm>
#include <cmath>
#include <filesystem>

namespace ns3::pathloss::detail
{

namespace
{

/// Room for PathProfile::MAX_POINTS rows
constexpr std::size_t MAX_PROFILE_BYTES = std::size_t{64} << 20;

/**
 * \param source a file
 * \return the rest of its text
 */
std::string
ReadWholeProfile(TextSource& source)
{
    std::string text;
    for (std::string_view part; !(part = source.Peek()).empty(); source.Skip(part.size()))
    {
        text += part;
        if (text.size() > MAX_PROFILE_BYTES)
        {
            Refuse(source.GetName(), ": a profile may have at most 64 MiB; thin it out");
        }
    }
    return text;
}

/**
 * \param[in,out] text some lines, of which the first is taken off
 * \return that line, without its end
 */
std::string_view
TakeLine(std::string_view& text)
{
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    return line;
}

// ---- ITU-R Study Group 3

/**
 * \param text the start of a file
 * \return whether it has the line that opens the profile in an SG3 file
 */
bool
IsSg3(std::string_view text)
{
    while (!text.empty())
    {
        const std::string_view line = TakeLine(text);
        if (line.find('{') != std::string_view::npos && FoldName(line) == "beginofprofile")
        {
            return true;
        }
    }
    return false;
}

/**
 * \param table the rows of an SG3 profile, at one of them
 * \return what lies there
 */
TerrainPoint
ReadSg3Point(TableReader& table)
{
    enum Column
    {
        GROUND = 1,
        COVER_CLASS,
        COVER_HEIGHT,
        ZONE,
    };

    const auto read = [&table](Column column, Dimension dimension) {
        return table.GetNumber(table.AsNumbers(column, dimension, "m")).value_or(0);
    };
    TerrainPoint point{read(GROUND, Dimension::LENGTH)};
    if (!table.IsEmpty(COVER_HEIGHT))
    {
        point.clutter = read(COVER_HEIGHT, Dimension::LENGTH);
    }
    else if (!table.IsEmpty(COVER_CLASS))
    {
        // Suburban; urban or trees; dense urban (ITU-R P.1812, section 3.2.1)
        const double code = read(COVER_CLASS, Dimension::NONE);
        point.clutter = code == 3 ? 10 : code == 4 ? 15 : code == 5 ? 20 : 0;
    }

    // These are not the numbers of the files that go with P.452.
    const double zone = table.IsEmpty(ZONE) ? 4 : read(ZONE, Dimension::NONE);
    if (zone != 1 && zone != 3 && zone != 4)
    {
        table.RejectRow("the zone is not 1 (sea), 3 (coastal land) or 4 (inland)");
    }
    point.zone = zone == 1 ? Zone::SEA : zone == 3 ? Zone::COASTAL_LAND : Zone::INLAND;
    return point;
}

/**
 * \param text an SG3 file
 * \param name its name
 * \return its profile
 */
PathProfile
ReadSg3(std::string_view text, const std::string& name)
{
    std::string
        rows; // The other lines are left empty, so that messages count lines as the file does.
    std::optional<double> announced;
    bool startsAtReceiver = false;
    for (bool inside = false;; rows += '\n')
    {
        if (text.empty())
        {
            Refuse(name, ": is truncated, with no {End of Profile}; get it again");
        }
        const std::string_view line = TakeLine(text);
        const std::string folded = FoldName(line);
        std::string_view value = folded;
        if (inside && folded == "endofprofile")
        {
            break;
        }
        if (TakePrefix(value, "numberofpoints"))
        {
            announced = ParseNumber(value);
        }
        else if (TakePrefix(value, "firstpointtxorrx"))
        {
            startsAtReceiver = TakePrefix(value, "r");
        }
        else if (inside)
        {
            rows += line;
        }
        inside = inside || folded == "beginofprofile";
    }

    TableReader table(rows, name);
    const NumberColumn distances = table.AsNumbers(0, Dimension::LENGTH, "km");
    PathProfile profile = ReadProfileRows(table, [&] {
        const double distance = table.GetNumber(distances).value_or(0);
        return std::pair(distance, ReadSg3Point(table));
    });
    if (announced && *announced != static_cast<double>(profile.GetSize()))
    {
        Refuse(name,
               ": its Number of Points is ",
               *announced,
               ", but ",
               profile.GetSize(),
               " follow; restore the rows, or correct the number");
    }
    if (startsAtReceiver)
    {
        profile = profile.GetReversed();
        profile.Check(); // Rounding may have merged two points.
    }
    return profile;
}

// ---- NTIA's PFL

/// The numbers in a text.
struct NumberList
{
    std::vector<double> values; //!< In order
    std::size_t lines{0};       //!< How many lines have any
    std::size_t first{0};       //!< How many the first of those has
    std::size_t widest{0};      //!< The most on one line
    std::string fault;          //!< The first word among them that is no number, with its line
};

/**
 * \param text lines of numbers, perhaps after a title
 * \return the numbers
 */
NumberList
ListNumbers(std::string_view text)
{
    NumberList list;
    for (std::size_t number = 1; !text.empty() && list.fault.empty(); ++number)
    {
        const std::string decoded = DecodeCell(TakeLine(text));
        const std::string_view line = Trim(decoded);
        const bool hasDecimalCommas = line.find(';') != std::string_view::npos;
        const char* separators = hasDecimalCommas ? "; \"" : ", \"";
        const std::size_t before = list.values.size();
        std::size_t start = line.rfind('#', 0) == 0 ? line.size() : 0;
        while ((start = line.find_first_not_of(separators, start)) != std::string_view::npos)
        {
            std::string word(line.substr(start, line.find_first_of(separators, start) - start));
            start += word.size();
            std::replace(word.begin(), word.end(), ',', '.');
            const std::optional<double> value = ParseNumber(word);
            if (!value)
            {
                list.fault =
                    list.values.empty() ? "" : Concat(", line ", number, ": ", Quote(word, 40));
                break;
            }
            list.values.push_back(*value);
        }
        list.lines += list.values.size() > before ? 1 : 0;
        list.first = before == 0 ? list.values.size() : list.first;
        list.widest = std::max(list.widest, list.values.size() - before);
    }
    return list;
}

/**
 * \param head the start of a file
 * \param name its name
 * \return whether it is meant as a PFL list, which starts with the number of steps and their length
 */
bool
IsPfl(std::string_view head, const std::string& name)
{
    const NumberList list = ListNumbers(head);
    const std::vector<double>& values = list.values;
    if (values.size() < 2 || values[0] < 1 || values[0] != std::floor(values[0]))
    {
        return false;
    }
    constexpr std::size_t MAX_COLUMNS = 5; // Of a table that has no header
    const auto addsUp = [&values](std::size_t count) {
        return values[0] + 3 == static_cast<double>(count);
    };
    const bool isTable = list.lines > 1 && list.widest > 1;
    if (EqualsIgnoringCase(std::filesystem::path(name).extension().string(), ".pfl"))
    {
        return !isTable || addsUp(values.size()) || list.widest > MAX_COLUMNS;
    }
    // Several lists, one to a line, differ in length as the rows of a table do not.
    const bool isLong = list.first > MAX_COLUMNS;
    return list.fault.empty() &&
           (isTable ? isLong && addsUp(list.first) && values.size() != list.lines * list.first
                    : isLong || addsUp(values.size()));
}

/**
 * \param text a PFL list: the number of steps, their length (m), and the heights (m)
 * \param name its file's name
 * \return its profile
 */
PathProfile
ReadPfl(std::string_view text, const std::string& name)
{
    const NumberList list = ListNumbers(text);
    if (!list.fault.empty())
    {
        Refuse(name, list.fault, " is not a number; a PFL profile holds numbers only");
    }
    const std::vector<double>& values = list.values;
    if (values.size() < 4 || values[0] + 3 != static_cast<double>(values.size()))
    {
        Refuse(name,
               ": a PFL profile of ",
               values.at(0),
               " steps has their length and then ",
               values[0] + 1,
               " heights, but ",
               values.size() - 1,
               " numbers follow; give one whole profile in a file");
    }
    PathProfile profile;
    for (std::size_t i = 0; i + 2 < values.size(); ++i)
    {
        const std::string fault =
            AddProfilePoint(profile, static_cast<double>(i) * values[1], {values[i + 2]});
        if (!fault.empty())
        {
            Refuse(name, ", height ", i + 1, ": ", fault);
        }
    }
    return profile;
}

} // namespace

std::optional<PathProfile>
ReadProfileFormat(TextSource& source)
{
    if (IsSg3(source.Peek()))
    {
        return ReadSg3(ReadWholeProfile(source), source.GetName());
    }
    if (IsPfl(source.Peek(), source.GetName()))
    {
        return ReadPfl(ReadWholeProfile(source), source.GetName());
    }
    return std::nullopt;
}

} // namespace ns3::pathloss::detail
