// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-profile-table.h"

#include "../support/table-reader.h"
#include "pathloss-local-frame.h"

#include "ns3/pathloss-error.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss::detail
{

namespace
{

/// No ground is higher, and the codes for "no data", such as -9999, lie further from 0 (m).
constexpr double MAX_PROFILE_HEIGHT = 9000;

/// Which column of a table holds what.
struct ProfileColumns
{
    std::size_t distance{0};            //!< Along the path; or eastwards, if there is a north
    std::optional<std::size_t> north;   //!< Northwards, where rows are places
    bool inDegrees{false};              //!< Whether those are longitude and latitude
    std::size_t ground{1};              //!< Above sea level
    std::optional<std::size_t> clutter; //!< Above the ground
    std::optional<std::size_t> zone;    //!< Radio-climatic
};

/**
 * \param table a table with a header
 * \param words what a heading may contain, in order of preference
 * \param taken columns that hold something else
 * \return the first other column whose heading has the earliest of the words
 */
std::optional<std::size_t>
FindColumnByWord(const TableReader& table,
                 std::initializer_list<std::string_view> words,
                 std::initializer_list<std::optional<std::size_t>> taken = {})
{
    const auto& columns = table.GetColumns();
    for (const std::string_view word : words)
    {
        for (std::size_t i = 0; i < columns.size(); ++i)
        {
            const auto& heading = columns[i].words;
            if ((columns[i].name == word ||
                 std::find(heading.begin(), heading.end(), word) != heading.end()) &&
                std::find(taken.begin(), taken.end(), i) == taken.end())
            {
                return i;
            }
        }
    }
    return std::nullopt;
}

/**
 * \param table a table
 * \return its columns: by name, or else in the order of ITU-R's own files
 */
ProfileColumns
FindProfileColumns(const TableReader& table)
{
    const auto& all = table.GetColumns();
    if (all.size() < 2)
    {
        Refuse(table.GetName(),
               ": a profile needs a column of distances and one of heights, but this has ",
               all.size());
    }
    ProfileColumns columns;
    if (!table.HasHeader())
    {
        const bool hasClutter = all.size() > 3 || (all.size() == 3 && all[2].hasNumbers);
        if (hasClutter)
        {
            columns.clutter = 2;
        }
        if (all.size() > (hasClutter ? 3 : 2))
        {
            columns.zone = hasClutter ? 3 : 2;
        }
        return columns;
    }

    columns.zone = FindColumnByWord(table, {"zone", "climate"});
    columns.clutter = FindColumnByWord(table,
                                       {"clutter",
                                        "cover",
                                        "groundcover",
                                        "building",
                                        "buildings",
                                        "tree",
                                        "trees",
                                        "vegetation",
                                        "canopy"},
                                       {columns.zone});
    auto distance = FindColumnByWord(table,
                                     {"distance", "dist", "d", "range", "chainage", "x"},
                                     {columns.zone, columns.clutter});
    const auto ground = FindColumnByWord(
        table,
        {"ground", "terrain", "elevation", "elev", "height", "altitude", "alt", "h", "z"},
        {columns.zone, columns.clutter, distance});
    if (ground && (!distance || distance == table.FindColumn({"x"})))
    {
        const auto longitude = table.FindColumn({"longitude", "lon", "long", "lng"});
        const auto latitude = table.FindColumn({"latitude", "lat"});
        columns.inDegrees = longitude && latitude && !distance;
        const auto east =
            columns.inDegrees ? longitude : table.FindColumn({"x", "east", "easting"});
        const auto north =
            columns.inDegrees ? latitude : table.FindColumn({"y", "north", "northing"});
        if (east && north && all[*north].hasNumbers)
        {
            distance = east;
            columns.north = north;
        }
        columns.inDegrees = columns.inDegrees && columns.north;
    }
    if (distance && ground)
    {
        columns.distance = *distance;
        columns.ground = *ground;
    }
    else if (all.size() > 2 || distance == 1U || ground == 0U || columns.clutter || columns.zone)
    {
        // Two columns can be told apart by their order in any language, but more cannot.
        Refuse(table.GetName(),
               ": a profile needs the columns \"distance (km)\" and \"height (m)\", "
               "or \"latitude\", \"longitude\" and \"elevation\", but this has ",
               table.ListColumns());
    }
    return columns;
}

/**
 * \param table a table, at a row
 * \param column its column of zones
 * \return the row's zone
 */
Zone
ReadZone(TableReader& table, std::size_t column)
{
    const std::string text = table.GetText(column);
    const auto number = ParseCellNumber(text);
    const std::string name = number ? Concat(number->value) : FoldName(text);
    if (name == "1" || name == "a1" || name == "coastal" || name == "coastalland")
    {
        return Zone::COASTAL_LAND;
    }
    if (name == "3" || name == "b" || name == "sea")
    {
        return Zone::SEA;
    }
    if (!text.empty() && name != "2" && name != "a2" && name != "inland")
    {
        table.RejectRow(
            "the zone is not one of A1 or 1 (coastal land), A2 or 2 (inland), B or 3 (sea)");
    }
    return Zone::INLAND;
}

/**
 * Refuse a file with a row that cannot be used: that row may hold the hill that decides the loss.
 * \param table a table
 */
void
CheckRowsAreUsable(const TableReader& table)
{
    if (table.CountUnusableRows() > 0)
    {
        Refuse(table.DescribeUnusableRows(), "; mend or delete that row");
    }
}

/// Turns the places in a table's rows into distances from the first.
class PlaceColumns
{
  public:
    /**
     * \param table a table
     * \param columns its columns, with a north
     * \param unit of coordinates that are lengths and name none
     */
    PlaceColumns(const TableReader& table, const ProfileColumns& columns, std::string_view unit)
        : m_east(table.AsNumbers(columns.distance,
                                 columns.inDegrees ? Dimension::LONGITUDE : Dimension::LENGTH,
                                 unit)),
          m_north(table.AsNumbers(*columns.north,
                                  columns.inDegrees ? Dimension::LATITUDE : Dimension::LENGTH,
                                  unit))
    {
    }

    /**
     * \param table the table, at a row
     * \return how far that lies from the first (m)
     */
    double ReadDistance(TableReader& table)
    {
        const std::optional<double> east = table.GetNumber(m_east);
        const std::optional<double> north = table.GetNumber(m_north);
        Vector position(east.value_or(0), north.value_or(0), 0);
        try
        {
            if (m_north.dimension == Dimension::LATITUDE)
            {
                const GeoPoint place{position.y, position.x};
                position = (m_frame ? *m_frame : m_frame.emplace(place)).ToPosition(place);
            }
        }
        catch (const Error& error)
        {
            table.RejectRow(error.what());
        }
        m_positions.push_back(position);
        return CalculateDistance(m_positions.front(), position);
    }

    /** \param file the table's name, to warn with if its places are not on a straight line */
    void CheckStraight(const std::string& file) const
    {
        constexpr double MAX_SHARE = 0.02; // Of the length
        constexpr double ROUNDING = 20;    // Of four decimals of a degree (m)
        const Vector way = m_positions.back() - m_positions.front();
        double furthest = 0;
        for (const Vector& position : m_positions)
        {
            const Vector offset = position - m_positions.front();
            furthest =
                std::max(furthest, std::abs(offset.x * way.y - offset.y * way.x) / way.GetLength());
        }
        if (furthest > std::max(ROUNDING, MAX_SHARE * way.GetLength()))
        {
            Warn(Concat(file,
                        ": its places lie up to ",
                        std::round(furthest),
                        " m beside the straight line between the first and the last; give the "
                        "ground under that line, not along a road"));
        }
    }

  private:
    NumberColumn m_east;               //!< The longitude or x
    NumberColumn m_north;              //!< The latitude or y
    std::optional<LocalFrame> m_frame; //!< About the first place, if they are in degrees
    std::vector<Vector> m_positions;   //!< Of the rows so far (m)
};

} // namespace

std::string
AddProfilePoint(PathProfile& profile, double distance, const TerrainPoint& point)
{
    if (profile.GetSize() > 0 && distance <= profile.GetLength())
    {
        return Concat("the distance ",
                      distance,
                      " m is not beyond the ",
                      profile.GetLength(),
                      " m before it; distances must rise from row to row");
    }
    if (std::abs(point.ground) > MAX_PROFILE_HEIGHT || point.clutter < 0 ||
        point.clutter > MAX_PROFILE_HEIGHT)
    {
        return Concat("ground at ",
                      point.ground,
                      " m with ",
                      point.clutter,
                      " m of clutter is not "
                      "possible; delete the row if it is a void, or put the unit in the header");
    }
    if (profile.GetSize() == PathProfile::MAX_POINTS || !(distance <= PathProfile::MAX_LENGTH))
    {
        return Concat("a profile may have at most ",
                      PathProfile::MAX_POINTS,
                      " points over ",
                      PathProfile::MAX_LENGTH / 1000,
                      " km; thin it out, or check the unit of its distances");
    }
    profile.Add(distance, point);
    return "";
}

PathProfile
ReadProfileRows(TableReader& table, const std::function<std::pair<double, TerrainPoint>()>& readRow)
{
    PathProfile profile;
    double start = 0;
    while (table.NextRow())
    {
        const auto [distance, point] = readRow();
        CheckRowsAreUsable(table);
        start = profile.GetSize() == 0 ? distance : start;
        const std::string fault = AddProfilePoint(profile, distance - start, point);
        if (!fault.empty())
        {
            Refuse(table.GetName(), ", line ", table.GetLine(), ": ", fault);
        }
    }
    CheckRowsAreUsable(table);

    if (profile.GetSize() < 2)
    {
        Refuse(table.GetName(),
               ": a profile needs at least two rows of distance and height, but this has ",
               profile.GetSize());
    }
    return profile;
}

PathProfile
ReadProfileTable(TableReader& table, std::string_view distanceUnit)
{
    const ProfileColumns columns = FindProfileColumns(table);
    const std::string_view unit = distanceUnit.empty() ? "m" : distanceUnit;
    std::optional<PlaceColumns> places;
    std::optional<NumberColumn> distances;
    if (columns.north)
    {
        places.emplace(table, columns, unit);
    }
    else
    {
        distances = table.AsNumbers(columns.distance, Dimension::LENGTH, unit);
    }
    const NumberColumn heights = table.AsNumbers(columns.ground, Dimension::LENGTH, "m");
    const NumberColumn clutter =
        columns.clutter ? table.AsNumbers(*columns.clutter, Dimension::LENGTH, "m") : heights;

    PathProfile profile = ReadProfileRows(table, [&] {
        const double distance =
            places ? places->ReadDistance(table) : table.GetNumber(*distances).value_or(0);
        TerrainPoint point{table.GetNumber(heights).value_or(0)};
        if (columns.clutter && !table.IsEmpty(clutter.index))
        {
            point.clutter = table.GetNumber(clutter).value_or(0);
        }
        if (columns.zone)
        {
            point.zone = ReadZone(table, *columns.zone);
        }
        return std::pair(distance, point);
    });
    if (places)
    {
        places->CheckStraight(table.GetName());
    }
    if (distanceUnit.empty() && !columns.inDegrees && !table.HasUnit(columns.distance))
    {
        Warn(Concat(table.GetName(),
                    ": the distances name no unit and are taken as metres, ",
                    profile.GetLength(),
                    " m in all; say which with a header such as \"distance (km),height (m)\""));
    }
    return profile;
}

} // namespace ns3::pathloss::detail
