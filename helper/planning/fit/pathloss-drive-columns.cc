// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-drive-columns.h"

#include "../../../model/support/pathloss-text.h"

#include "ns3/pathloss-error.h"

#include <algorithm>

namespace ns3::pathloss::detail
{
namespace
{

/// How to know the column of one quantity. Each list has a space before and after every entry.
struct ColumnKind
{
    const char* what;     //!< The quantity, for messages
    const char* option;   //!< The option that names its column, if there is one
    const char* names;    //!< Whole headings, the most trusted first
    const char* keywords; //!< Words that give it away in a longer heading
};

constexpr ColumnKind DISTANCE_COLUMN{
    "distance",
    "--distance-column",
    " distance dist distance3d dist3d d3d d range separation trseparation txrxseparation distances"
    " distancia dist\xC3\xA2ncia distanza distanz entfernung abstand afstand ",
    " distance dist separation "};

constexpr ColumnKind LOSS_COLUMN{"loss",
                                 "--loss-column",
                                 " pathloss loss pl plreal plmeasured measuredpl propagationloss"
                                 " transmissionloss basictransmissionloss attenuation lb lp ",
                                 " pathloss loss pl "};

// RSSI comes after RSRP and RSCP: where a file has both, it includes noise and other cells.
constexpr ColumnKind POWER_COLUMN{
    "received power",
    "--power-column",
    " rsrp ssrsrp rscp rxpower receivedpower powerreceived receivepower prx pr rxlev rxlevel rssi"
    " rss rsl signalstrength receivedsignalstrength signallevel signal level power rx dbm ",
    " rsrp rscp rxlev rssi rss rxpower receivedpower signalstrength "};

constexpr ColumnKind LATITUDE_COLUMN{"latitude", nullptr, " latitude lat ", " latitude lat "};

constexpr ColumnKind LONGITUDE_COLUMN{"longitude",
                                      nullptr,
                                      " longitude lon long lng ",
                                      " longitude lon lng "};

/// Words that make a longer heading something else: "packet loss", "log distance", "site lat".
constexpr std::string_view MISLEADING_WORDS =
    " packet packets ping frame rate ratio percent pct cable feeder return body wall log log10 ln"
    " x y z error exponent std predicted prediction model free fspl hata travelled traveled"
    " cumulative total trip neighbor neighbour noise ";

/// Words that make a pair of coordinates the base's.
constexpr std::string_view BASE_WORDS = " site cell tx bs bts base gateway gw tower enb gnb ap ";

/// Whether a list has one of the heading's words, or two neighbouring ones joined.
bool
HasWordOf(std::string_view list, const TableColumn& column)
{
    const auto has = [list](const std::string& word) {
        return list.find(' ' + word + ' ') != std::string_view::npos;
    };
    const auto& words = column.words;
    for (std::size_t i = 0; i < words.size(); ++i)
    {
        if (has(words[i]) || (i > 0 && has(words[i - 1] + words[i])))
        {
            return true;
        }
    }
    return false;
}

/// The columns that have the most trusted name; failing that, all that have a keyword.
std::vector<std::size_t>
MatchColumns(const TableReader& table, const ColumnKind& kind)
{
    const std::string_view names = kind.names;
    std::size_t bestRank = std::string_view::npos;
    std::vector<std::size_t> matches;
    for (std::size_t i = 0; i < table.GetColumns().size(); ++i)
    {
        const TableColumn& column = table.GetColumns()[i];
        std::size_t rank = names.find(' ' + column.name + ' ');
        if (rank == std::string_view::npos && HasWordOf(kind.keywords, column) &&
            !HasWordOf(MISLEADING_WORDS, column) && (kind.option || !HasWordOf(BASE_WORDS, column)))
        {
            rank = names.size();
        }
        if (rank == std::string_view::npos ||
            (&kind == &LOSS_COLUMN && column.unit && column.unit->dimension == Dimension::OTHER))
        {
            continue;
        }
        // Loggers keep a column for every technology, and fill one.
        rank += column.hasNumbers ? 0 : names.size() + 1;
        if (rank < bestRank)
        {
            bestRank = rank;
            matches.clear();
        }
        if (rank == bestRank)
        {
            matches.push_back(i);
        }
    }
    return matches;
}

/// The column that the user named, by its heading or its number.
std::size_t
FindNamedColumn(const TableReader& table, const ColumnKind& kind, const std::string& name)
{
    const auto& columns = table.GetColumns();
    std::vector<std::string> titles;
    for (std::size_t i = 0; i < columns.size(); ++i)
    {
        titles.push_back(columns[i].title);
        if (columns[i].title == name)
        {
            return i;
        }
    }
    for (std::size_t i = 0; i < columns.size(); ++i)
    {
        if (FoldName(titles[i]) == FoldName(name) || std::to_string(i + 1) == name)
        {
            return i;
        }
    }
    if (const auto column = table.FindColumn({name}))
    {
        return *column;
    }
    Refuse(kind.option,
           ": ",
           table.GetName(),
           " has no column ",
           Quote(name),
           ".",
           Suggest(name, titles),
           " Its columns are ",
           table.ListColumns());
}

/// The column that the user named, or else the only one that suits.
std::optional<std::size_t>
ChooseColumn(const TableReader& table, const ColumnKind& kind, const std::string& name)
{
    if (!name.empty())
    {
        return FindNamedColumn(table, kind, name);
    }
    const auto matches = MatchColumns(table, kind);
    if (matches.empty())
    {
        return std::nullopt;
    }
    const TableColumn& first = table.GetColumns()[matches[0]];
    for (std::size_t i = 1; i < matches.size(); ++i)
    {
        // The same quantity in two units leaves no doubt.
        const TableColumn& other = table.GetColumns()[matches[i]];
        if (other.name != first.name || other.unit == first.unit || !other.unit || !first.unit)
        {
            Refuse(table.GetName(),
                   ": either ",
                   Quote(first.title),
                   " or ",
                   Quote(other.title),
                   " may be the ",
                   kind.what,
                   "; choose with ",
                   kind.option);
        }
    }
    return matches[0];
}

[[noreturn]] void
RefuseMissingColumn(const TableReader& table, std::string_view what, std::string_view fix)
{
    Refuse(table.GetName(),
           ": found no column of ",
           what,
           table.HasHeader() ? " among " + table.ListColumns() : ", as no header names them",
           "; ",
           fix,
           table.HasHeader() ? "" : ", counting columns from 1");
}

void
FindLevelColumn(const TableReader& table, const DriveTestOptions& options, DriveColumns& columns)
{
    if (!options.lossColumn.empty() && !options.powerColumn.empty())
    {
        Refuse("give --loss-column or --power-column, not both");
    }
    std::optional<std::size_t> loss;
    std::optional<std::size_t> power;
    if (options.powerColumn.empty())
    {
        loss = ChooseColumn(table, LOSS_COLUMN, options.lossColumn);
    }
    // A file that has both is read as loss, unless an EIRP shows that the power is meant.
    if (options.lossColumn.empty() &&
        (!loss || options.eirp || !table.GetColumns()[*loss].hasNumbers))
    {
        power = ChooseColumn(table, POWER_COLUMN, options.powerColumn);
    }
    if (!loss && !power)
    {
        RefuseMissingColumn(table,
                            "loss or received power",
                            "name one with --loss-column or --power-column");
    }
    columns.levelIsPower = power.has_value();

    // "RSSI (dB)" and "Path loss (dBm)" are common slips, which change no number.
    const std::size_t index = power ? *power : *loss;
    const NamedUnit* unit = table.GetColumns()[index].unit;
    const bool slip = unit == FindUnit(power ? "dB" : "dBm");
    const bool inDbm = power.has_value() != slip;
    columns.level = table.AsNumbers(index, inDbm ? Dimension::POWER : Dimension::DECIBELS, "dBm");
}

std::optional<NumberColumn>
FindDistanceColumn(const TableReader& table, const DriveTestOptions& options, bool canUseSite)
{
    const NamedUnit* given = FindUnit(options.distanceUnit);
    if (!options.distanceUnit.empty() && (!given || given->dimension != Dimension::LENGTH))
    {
        Refuse("--distance-unit: ", Quote(options.distanceUnit), " is not m, km, ft, yd or mi");
    }
    const bool askedFor = given || !options.distanceColumn.empty();
    if (canUseSite && !askedFor)
    {
        const auto matches = MatchColumns(table, DISTANCE_COLUMN);
        if (matches.size() != 1)
        {
            return std::nullopt;
        }
        if (!table.HasUnit(matches[0]))
        {
            Warn(Concat(table.GetName(),
                        ": the column ",
                        Quote(table.GetColumns()[matches[0]].title),
                        " has no unit, so the distances come from the coordinates; to use it, give "
                        "--distance-unit=m or --distance-unit=km"));
            return std::nullopt;
        }
    }
    const auto index = ChooseColumn(table, DISTANCE_COLUMN, options.distanceColumn);
    if (!index)
    {
        return std::nullopt;
    }
    const TableColumn& column = table.GetColumns()[*index];
    if (given && column.unit && column.unit != given)
    {
        Refuse("--distance-unit=",
               options.distanceUnit,
               " contradicts the heading ",
               Quote(column.title),
               " in ",
               table.GetName(),
               "; leave the option out, or mend the heading");
    }
    if (given)
    {
        return NumberColumn{*index, Dimension::LENGTH, given};
    }
    if (!table.HasUnit(*index))
    {
        Refuse(table.GetName(),
               ": the distances in ",
               Quote(column.title),
               " have no unit; give --distance-unit=m or --distance-unit=km");
    }
    return table.AsNumbers(*index, Dimension::LENGTH);
}

} // namespace

DriveColumns
FindDriveColumns(const TableReader& table, const DriveTestOptions& options)
{
    DriveColumns columns;
    FindLevelColumn(table, options, columns);

    const auto latitudes = MatchColumns(table, LATITUDE_COLUMN);
    const auto longitudes = MatchColumns(table, LONGITUDE_COLUMN);
    if (latitudes.size() == 1 && longitudes.size() == 1)
    {
        columns.latitude = table.AsNumbers(latitudes[0], Dimension::LATITUDE);
        columns.longitude = table.AsNumbers(longitudes[0], Dimension::LONGITUDE);
    }
    else if (options.site)
    {
        Refuse("--site needs one column of latitude and one of longitude, but ",
               table.GetName(),
               " has ",
               table.ListColumns(),
               "; call the terminal's 'latitude' and 'longitude'");
    }

    columns.distance = FindDistanceColumn(table, options, options.site.has_value());
    if (!columns.distance && !options.site)
    {
        RefuseMissingColumn(table,
                            "distance",
                            columns.latitude
                                ? "give the base's place as --site=LAT,LON, or --distance-column"
                                : "name one with --distance-column");
    }
    if (columns.distance && columns.distance->index == columns.level.index)
    {
        Refuse(table.GetName(),
               ": ",
               Quote(table.GetColumns()[columns.level.index].title),
               " cannot be both the distance and what was measured; name another column");
    }
    return columns;
}

} // namespace ns3::pathloss::detail
