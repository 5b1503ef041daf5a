// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-drive-columns.h"

#include "../../../../model/support/pathloss-text.h"

#include "ns3/pathloss-error.h"

#include <algorithm>
#include <array>
#include <set>

namespace ns3::pathloss::detail
{
namespace
{

/// How to know the column of one quantity. Each list has a space before and after every entry.
struct ColumnKind
{
    const char* what;     //!< The quantity, for messages
    const char* option;   //!< The member of DriveTestOptions that names its column
    const char* names;    //!< Whole headings, the most trusted first
    const char* keywords; //!< Words that give it away in a longer heading
};

constexpr ColumnKind DISTANCE_COLUMN{
    "distance",
    "distanceColumn",
    " distance dist distance3d dist3d d3d d range separation trseparation txrxseparation distances"
    " distancia dist\xC3\xA2ncia distanza distanz entfernung abstand afstand ",
    " distance dist separation "};

constexpr ColumnKind LOSS_COLUMN{"loss",
                                 "lossColumn",
                                 " pathloss loss pl plreal plmeasured measuredpl propagationloss"
                                 " transmissionloss basictransmissionloss attenuation lb lp ",
                                 " pathloss loss pl "};

// RSSI comes after RSRP and RSCP: where a file has both, it includes noise and other cells.
constexpr ColumnKind POWER_COLUMN{
    "received power",
    "powerColumn",
    " rsrp ssrsrp rscp rxpower receivedpower powerreceived receivepower prx pr rxlev rxlevel rssi"
    " rss rsl signalstrength receivedsignalstrength signallevel signal level power rx dbm ",
    " rsrp rscp rxlev rssi rss rxpower receivedpower signalstrength "};

constexpr ColumnKind LATITUDE_COLUMN{"latitude",
                                     "latitudeColumn",
                                     " latitude lat ",
                                     " latitude lat "};

constexpr ColumnKind LONGITUDE_COLUMN{"longitude",
                                      "longitudeColumn",
                                      " longitude lon long lng lgt ",
                                      " longitude lon lng "};

constexpr ColumnKind SNR_COLUMN{"SNR", "snrColumn", " snr lsnr lorasnr ", " snr lsnr "};

/// Words that make a longer heading something else: "packet loss", "log distance", "site lat".
constexpr std::string_view MISLEADING_WORDS =
    " packet packets ping frame rate ratio percent pct cable feeder return body wall log log10 ln"
    " x y z error exponent std predicted prediction model free fspl hata travelled traveled"
    " cumulative total trip neighbor neighbour noise ";

/// Words that make a pair of coordinates the base's.
constexpr std::string_view BASE_WORDS = " site cell tx bs bts base gateway gw tower enb gnb ap ";

/// Words that make a pair of coordinates those of one end, which may be either.
constexpr std::string_view END_WORDS =
    " rx sender receiver transmitter source src destination dst node device sensor ue mobile"
    " terminal station gtw enodeb anchor 1 2 a b ";

/// The whole headings of the columns that tell rows of different links apart.
constexpr std::pair<LabelColumn::Kind, std::string_view> LABEL_NAMES[] = {
    {LabelColumn::CELL,
     " cell cellid cellidentity cellname servingcell servingcellid cid ci eci ecgi cgi nci pci"
     " physicalcellid physcellid psc enb enbid enodeb enodebid gnbid bts btsid bs bsid basestation"
     " basestationid siteid sitename sector sectorid gateway gatewayid gatewayeui gatewayname gw"
     " gwid gweui gwaddr gtwid bssid txid operator operatorname rawcellid cellhex nodehex "},
    {LabelColumn::CHANNEL,
     " band freqband frequencyband arfcn earfcn dlearfcn earfcndl uarfcn nrarfcn bcch networktech"
     " networktype networkmode technology tech rat "},
    {LabelColumn::FREQUENCY,
     " frequency freq f fc carrier carrierfrequency carrierfreq centerfrequency centrefrequency"
     " dlfrequency dlfreq "},
    {LabelColumn::HEIGHT,
     " antennaheight antheight txheight rxheight baseheight bsheight btsheight gatewayheight"
     " gwheight terminalheight ueheight mobileheight nodeheight transmitterheight receiverheight"
     " txantennaheight rxantennaheight heighttx heightrx hb hbs ht htx hm hms hr hrx hut "},
    {LabelColumn::ANY_HEIGHT, " height h "},
    {LabelColumn::POWER, " txpower transmitpower ptx eirp "},
};

/// Whether a list has a word.
bool
IsListed(std::string_view list, const std::string& word)
{
    return list.find(' ' + word + ' ') != std::string_view::npos;
}

/// Whether a list has one of the heading's words, or two neighbouring ones joined.
bool
HasWordOf(std::string_view list, const TableColumn& column)
{
    const auto& words = column.words;
    for (std::size_t i = 0; i < words.size(); ++i)
    {
        if (IsListed(list, words[i]) || (i > 0 && IsListed(list, words[i - 1] + words[i])))
        {
            return true;
        }
    }
    return false;
}

/// What is left of a heading's name without the first of these stems that it has, if it has one.
std::optional<std::string>
GetQualifier(const TableColumn& column, std::initializer_list<std::string_view> stems)
{
    for (const std::string_view stem : stems)
    {
        if (const std::size_t at = column.name.rfind(stem); at != std::string::npos)
        {
            return std::string(column.name).erase(at, stem.size());
        }
    }
    return std::nullopt;
}

/// Finds the columns of one table.
class ColumnFinder
{
  public:
    ColumnFinder(const TableReader& table, const DriveTestOptions& options)
        : m_table(table),
          m_headings(table.GetColumns()),
          m_options(options)
    {
        for (const std::string& name : options.ignoredColumns)
        {
            m_ignored.insert(FindNamed("ignoredColumns", name));
        }
    }

    /// \return all the columns
    DriveColumns Find()
    {
        FindLevel();
        FindSnr();
        FindPlaces();
        FindDistance();
        FindLabels();
        return m_found;
    }

  private:
    /// \return an option as the user knows it
    std::string Spell(const std::string& member, const std::string& value = "") const
    {
        return SpellOption(m_options, member, value);
    }

    /// \return the columns that have the most trusted name; failing that, all that have a keyword
    std::vector<std::size_t> Match(const ColumnKind& kind) const
    {
        const bool isPlace = &kind == &LATITUDE_COLUMN || &kind == &LONGITUDE_COLUMN;
        const std::string_view names = kind.names;
        std::size_t bestRank = std::string_view::npos;
        std::vector<std::size_t> matches;
        for (std::size_t i = 0; i < m_headings.size(); ++i)
        {
            const TableColumn& column = m_headings[i];
            std::size_t rank = names.find(' ' + column.name + ' ');
            if (rank == std::string_view::npos && HasWordOf(kind.keywords, column) &&
                !HasWordOf(MISLEADING_WORDS, column) && !(isPlace && HasWordOf(BASE_WORDS, column)))
            {
                rank = names.size();
            }
            if (rank == std::string_view::npos || m_ignored.count(i) > 0 ||
                (&kind == &LOSS_COLUMN && column.unit &&
                 (column.unit->dimension == Dimension::OTHER ||
                  column.unit->dimension == Dimension::GAIN)))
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

    /// \return the column that the user named in an option, by its heading or its number
    std::size_t FindNamed(const std::string& option, const std::string& name) const
    {
        std::vector<std::string> titles;
        for (std::size_t i = 0; i < m_headings.size(); ++i)
        {
            titles.push_back(m_headings[i].title);
            if (m_headings[i].title == name)
            {
                return i;
            }
        }
        for (std::size_t i = 0; i < m_headings.size(); ++i)
        {
            if (FoldName(titles[i]) == FoldName(name) || std::to_string(i + 1) == name)
            {
                return i;
            }
        }
        if (const auto column = m_table.FindColumn({name}))
        {
            return *column;
        }
        Refuse(Spell(option),
               ": ",
               m_table.GetName(),
               " has no column ",
               Quote(name),
               ".",
               Suggest(name, titles),
               " Its columns are ",
               m_table.ListColumns());
    }

    /// \return the column that the user named, or else the only one that suits
    std::optional<std::size_t> Choose(const ColumnKind& kind, const std::string& name) const
    {
        if (!name.empty())
        {
            return FindNamed(kind.option, name);
        }
        const auto matches = Match(kind);
        if (matches.empty())
        {
            return std::nullopt;
        }
        const TableColumn& first = m_headings[matches[0]];
        for (std::size_t i = 1; i < matches.size(); ++i)
        {
            // The same quantity in two units leaves no doubt.
            const TableColumn& other = m_headings[matches[i]];
            if (other.name != first.name || other.unit == first.unit || !other.unit || !first.unit)
            {
                Refuse(m_table.GetName(),
                       ": either ",
                       Quote(first.title),
                       " or ",
                       Quote(other.title),
                       " may be the ",
                       kind.what,
                       "; choose with ",
                       Spell(kind.option));
            }
        }
        return matches[0];
    }

    /// Say that a column is missing, and how to name it.
    [[noreturn]] void RefuseMissing(std::string_view what, const std::string& fix) const
    {
        const bool named = m_table.HasHeader();
        Refuse(m_table.GetName(),
               ": found no column of ",
               what,
               named ? " among " + m_table.ListColumns() : ", as no header names them",
               "; ",
               fix,
               named ? "" : ", counting columns from 1");
    }

    /// Find the loss or the power.
    void FindLevel()
    {
        const std::string either = Spell("lossColumn") + " or " + Spell("powerColumn");
        if (!m_options.lossColumn.empty() && !m_options.powerColumn.empty())
        {
            Refuse("give ", either, ", not both");
        }
        std::optional<std::size_t> loss;
        std::optional<std::size_t> power;
        if (m_options.powerColumn.empty())
        {
            loss = Choose(LOSS_COLUMN, m_options.lossColumn);
        }
        // A file that has both is read as loss, unless an EIRP shows that the power is meant.
        if (m_options.lossColumn.empty() &&
            (!loss || m_options.eirp || !m_headings[*loss].hasNumbers))
        {
            power = Choose(POWER_COLUMN, m_options.powerColumn);
        }
        if (!loss && !power)
        {
            RefuseMissing("loss or received power", "name one with " + either);
        }
        m_found.levelIsPower = power.has_value();

        // "RSSI (dB)" and "Path loss (dBm)" are common mistakes, which change no number.
        const std::size_t index = power ? *power : *loss;
        const bool mistaken = m_headings[index].unit == FindUnit(power ? "dB" : "dBm");
        const bool inDbm = power.has_value() != mistaken;
        m_found.level =
            m_table.AsNumbers(index, inDbm ? Dimension::POWER : Dimension::DECIBELS, "dBm");
    }

    /// Find the SNR that belongs to an RSSI. The other powers hold no noise.
    void FindSnr()
    {
        if (!m_options.snrColumn.empty())
        {
            if (!m_found.levelIsPower)
            {
                Refuse(Spell("snrColumn"),
                       " corrects a power, but ",
                       m_table.GetName(),
                       " is read as losses; give ",
                       Spell("powerColumn"),
                       " too");
            }
            m_found.snr =
                m_table.AsNumbers(FindNamed("snrColumn", m_options.snrColumn), Dimension::DECIBELS);
            return;
        }
        const auto owner = GetQualifier(m_headings[m_found.level.index], {"rssi"});
        if (!m_found.levelIsPower || !owner)
        {
            return;
        }
        auto matches = Match(SNR_COLUMN);
        for (std::size_t i = 0; i < m_headings.size(); ++i)
        {
            if (GetQualifier(m_headings[i], {"snr"}) == owner && m_ignored.count(i) == 0)
            {
                matches = {i}; // "GW SNR" goes with "GW RSSI"
            }
        }
        if (matches.empty() || !m_headings[matches[0]].hasNumbers)
        {
            return;
        }
        const NamedUnit* unit = m_headings[matches[0]].unit;
        if (matches.size() > 1 || (unit && unit->dimension != Dimension::DECIBELS))
        {
            Warn(Concat(m_table.GetName(),
                        ": the RSSI includes the noise, and no one column is clearly its SNR in "
                        "dB; to take the noise out, name one with ",
                        Spell("snrColumn")));
            return;
        }
        m_found.snr = m_table.AsNumbers(matches[0], Dimension::DECIBELS);
    }

    /// \return two columns as a place
    PlaceColumns AsPlace(std::size_t latitude, std::size_t longitude) const
    {
        return {m_table.AsNumbers(latitude, Dimension::LATITUDE),
                m_table.AsNumbers(longitude, Dimension::LONGITUDE)};
    }

    /// Take both ends from the table, if it has two places and a heading shows them to be ends.
    void FindBothEnds()
    {
        std::vector<std::array<std::size_t, 2>> places;
        bool areEnds = false;
        for (std::size_t i = 0; i < m_headings.size(); ++i)
        {
            const auto owner = GetQualifier(m_headings[i], {"latitude", "lat"});
            for (std::size_t j = 0; owner && j < m_headings.size(); ++j)
            {
                if (GetQualifier(m_headings[j], {"longitude", "long", "lon", "lng"}) != owner ||
                    m_ignored.count(i) + m_ignored.count(j) > 0 || !m_headings[i].hasNumbers)
                {
                    continue;
                }
                const auto isOf = [&](std::string_view words) {
                    return HasWordOf(words, m_headings[i]) || IsListed(words, *owner);
                };
                areEnds = areEnds || isOf(BASE_WORDS) || isOf(END_WORDS);
                places.insert(isOf(BASE_WORDS) ? places.end() : places.begin(), {i, j});
            }
        }
        if (places.size() == 2 && areEnds)
        {
            m_found.terminal = AsPlace(places[0][0], places[0][1]);
            m_found.base = AsPlace(places[1][0], places[1][1]);
        }
    }

    /// Find the terminal's coordinates, and perhaps the base's.
    void FindPlaces()
    {
        const auto find = [this](const ColumnKind& kind, const std::string& name) {
            return name.empty() ? Match(kind) : std::vector{FindNamed(kind.option, name)};
        };
        const std::string& baseLatitude = m_options.baseLatitudeColumn;
        const std::string& baseLongitude = m_options.baseLongitudeColumn;
        if (baseLatitude.empty() != baseLongitude.empty() ||
            (!baseLatitude.empty() && m_options.site))
        {
            Refuse("give the base's place either as ",
                   Spell("site"),
                   ", or as both ",
                   Spell("baseLatitudeColumn"),
                   " and ",
                   Spell("baseLongitudeColumn"));
        }
        if (!baseLatitude.empty())
        {
            m_found.base = AsPlace(FindNamed("baseLatitudeColumn", baseLatitude),
                                   FindNamed("baseLongitudeColumn", baseLongitude));
            m_ignored.insert({m_found.base->latitude.index, m_found.base->longitude.index});
        }
        const bool anyNamed =
            m_found.base || !(m_options.latitudeColumn + m_options.longitudeColumn).empty();
        if (!anyNamed && !m_options.site)
        {
            FindBothEnds();
        }
        if (m_found.terminal)
        {
            return;
        }

        const auto latitudes = find(LATITUDE_COLUMN, m_options.latitudeColumn);
        const auto longitudes = find(LONGITUDE_COLUMN, m_options.longitudeColumn);
        if (latitudes.size() == 1 && longitudes.size() == 1)
        {
            m_found.terminal = AsPlace(latitudes[0], longitudes[0]);
        }
        else if (anyNamed || m_options.site)
        {
            Refuse(m_table.GetName(),
                   ": the terminal needs one column of latitude and one of longitude among ",
                   m_table.ListColumns(),
                   "; name them with ",
                   Spell("latitudeColumn"),
                   " and ",
                   Spell("longitudeColumn"),
                   anyNamed ? "" : ". If each row has both ends, leave out " + Spell("site"));
        }
    }

    /// \return the column of distances, unless there is none or coordinates can do better
    std::optional<NumberColumn> ChooseDistance(bool hasBothEnds) const
    {
        const std::string& unit = m_options.distanceUnit;
        const NamedUnit* given = FindUnit(unit);
        if (!unit.empty() && (!given || given->dimension != Dimension::LENGTH))
        {
            Refuse(Spell("distanceUnit"), ": ", Quote(unit), " is not m, km, ft, yd or mi");
        }
        const std::string giveUnit =
            "give " + Spell("distanceUnit", "m") + " or " + Spell("distanceUnit", "km");
        if (hasBothEnds && !given && m_options.distanceColumn.empty())
        {
            const auto matches = Match(DISTANCE_COLUMN);
            if (matches.size() != 1)
            {
                return std::nullopt;
            }
            if (!m_table.HasUnit(matches[0]))
            {
                Warn(Concat(m_table.GetName(),
                            ": the column ",
                            Quote(m_headings[matches[0]].title),
                            " has no unit, so the distances come from the coordinates; to use it, ",
                            giveUnit));
                return std::nullopt;
            }
        }
        const auto index = Choose(DISTANCE_COLUMN, m_options.distanceColumn);
        if (!index)
        {
            return std::nullopt;
        }
        const TableColumn& column = m_headings[*index];
        if (given && column.unit && column.unit != given)
        {
            Refuse(Spell("distanceUnit", unit),
                   " contradicts the heading ",
                   Quote(column.title),
                   " in ",
                   m_table.GetName(),
                   "; leave the option out, or mend the heading");
        }
        if (given)
        {
            return NumberColumn{*index, Dimension::LENGTH, given};
        }
        if (!m_table.HasUnit(*index))
        {
            Refuse(m_table.GetName(),
                   ": the distances in ",
                   Quote(column.title),
                   " have no unit; ",
                   giveUnit);
        }
        return m_table.AsNumbers(*index, Dimension::LENGTH);
    }

    /// Find the distances, or check that the coordinates give them.
    void FindDistance()
    {
        const bool hasBothEnds = m_options.site || m_found.base;
        m_found.distance = ChooseDistance(hasBothEnds);
        if (!m_found.distance && !hasBothEnds)
        {
            RefuseMissing("distance",
                          (m_found.terminal
                               ? "give the base's place as " + Spell("site", "LAT,LON") + ", or "
                               : "name one with ") +
                              Spell("distanceColumn"));
        }
        if (m_found.distance && m_found.distance->index == m_found.level.index)
        {
            Refuse(m_table.GetName(),
                   ": ",
                   Quote(m_headings[m_found.level.index].title),
                   " cannot be both the distance and what was measured; name another column");
        }
    }

    /// Find the columns that choose rows, and those that may show the rows to be of several links.
    void FindLabels()
    {
        for (const auto& [column, value] : m_options.where)
        {
            m_found.where[FindNamed("where", column)].push_back(value);
        }
        if (!m_options.by.empty())
        {
            m_found.by = FindNamed("by", m_options.by);
        }
        // G-NetTrack's CellID only counts the sectors of a Node. Elsewhere a node is a terminal.
        const bool nodeIsBase = m_table.FindColumn({"cell id"}).has_value();
        for (std::size_t i = 0; i < m_headings.size(); ++i)
        {
            const std::string& name = m_headings[i].name;
            for (const auto& [kind, names] : LABEL_NAMES)
            {
                if (IsListed(names, nodeIsBase && name == "node" ? "enb" : name) &&
                    m_ignored.count(i) == 0 && i != m_found.level.index &&
                    (kind != LabelColumn::POWER || m_found.levelIsPower))
                {
                    m_found.labels.push_back({i, kind});
                }
            }
        }
    }

    const TableReader& m_table;                 //!< The table
    const std::vector<TableColumn>& m_headings; //!< Its columns
    const DriveTestOptions& m_options;          //!< What the user said of it
    std::set<std::size_t> m_ignored;            //!< The columns that are not to be found by name
    DriveColumns m_found;                       //!< The result so far
};

} // namespace

std::string
SpellOption(const DriveTestOptions& options, const std::string& member, const std::string& value)
{
    return options.spell ? options.spell(member, value)
                         : "DriveTestOptions::" + member + (value.empty() ? "" : " = " + value);
}

DriveColumns
FindDriveColumns(const TableReader& table, const DriveTestOptions& options)
{
    return ColumnFinder(table, options).Find();
}

} // namespace ns3::pathloss::detail
