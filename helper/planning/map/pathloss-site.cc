// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-site.h"

#include "../../../model/support/pathloss-text.h"
#include "../../../model/support/table-reader.h"

#include "ns3/pathloss-attributes.h"
#include "ns3/pathloss-error.h"

namespace ns3::pathloss
{

using namespace detail;

namespace
{

/// More sites than this make no map in any useful time.
constexpr std::size_t MOST_SITES = 100'000;

/// The columns of a table of sites.
struct SiteColumns
{
    std::optional<std::size_t> name;       //!< The site's name
    bool geographic{false};                //!< Whether a position is a longitude and a latitude
    NumberColumn east{};                   //!< x, or the longitude
    NumberColumn north{};                  //!< y, or the latitude
    std::optional<NumberColumn> height;    //!< The antenna's height
    std::optional<NumberColumn> power;     //!< The power fed to it
    std::optional<NumberColumn> gain;      //!< Its gain
    std::optional<NumberColumn> azimuth;   //!< Where it points
    std::optional<NumberColumn> beamwidth; //!< Its width
};

/**
 * \param table a table of sites
 * \return its columns; a warning names those that are not used, which may be misspelt
 */
SiteColumns
FindSiteColumns(const TableReader& table)
{
    std::vector<bool> used(table.GetColumns().size());
    const auto find = [&](std::initializer_list<std::string_view> names) {
        const auto column = table.FindColumn(names);
        if (column)
        {
            used[*column] = true;
        }
        return column;
    };
    const auto numbers = [&](std::initializer_list<std::string_view> names,
                             Dimension dimension,
                             std::string_view unit = "") -> std::optional<NumberColumn> {
        const auto column = find(names);
        return column ? std::optional(table.AsNumbers(*column, dimension, unit)) : std::nullopt;
    };

    SiteColumns columns;
    auto east = numbers({"longitude", "lon", "long", "lng"}, Dimension::LONGITUDE);
    auto north = numbers({"latitude", "lat"}, Dimension::LATITUDE);
    columns.geographic = east && north;
    if (!columns.geographic)
    {
        east = numbers({"x", "east", "easting"}, Dimension::LENGTH, "m");
        north = numbers({"y", "north", "northing"}, Dimension::LENGTH, "m");
    }
    if (!east || !north)
    {
        Refuse(table.GetName(),
               ": sites need the columns x and y, or latitude and longitude; ",
               table.HasHeader() ? "it has " + table.ListColumns()
                                 : "name the columns in a first row");
    }
    columns.east = *east;
    columns.north = *north;
    columns.name =
        find({"name", "site name", "site", "cell", "sector", "site id", "cell id", "id"});
    columns.height = numbers({"height", "antenna height", "z", "h"}, Dimension::LENGTH, "m");
    const bool isEirp = !table.FindColumn({"power", "tx power", "transmit power"});
    columns.power =
        numbers({"power", "tx power", "transmit power", "eirp"}, Dimension::POWER, "dBm");
    if (!(columns.power && isEirp))
    {
        columns.gain = numbers({"gain", "antenna gain"}, Dimension::DECIBELS);
    }
    columns.azimuth = numbers({"azimuth", "bearing"}, Dimension::ANGLE);
    columns.beamwidth = numbers({"beamwidth", "hpbw"}, Dimension::ANGLE);

    std::vector<std::string> unused;
    for (std::size_t i = 0; i < used.size(); ++i)
    {
        if (!used[i] && !table.GetColumns()[i].title.empty())
        {
            unused.push_back(Quote(table.GetColumns()[i].title));
        }
    }
    if (!unused.empty())
    {
        Warn(table.GetName() + ": these columns are not used: " + Join(unused, ", "));
    }
    return columns;
}

/**
 * \param table a table of sites, at a row
 * \param columns its columns
 * \param site the usual values
 * \return the row's site; or nothing, and the row is counted as unusable
 */
std::optional<Site>
ReadSiteRow(TableReader& table, const SiteColumns& columns, Site site)
{
    bool usable = true;
    const auto read = [&](const std::optional<NumberColumn>& column, double& value) {
        const auto number = column ? table.GetNumber(*column) : value;
        usable = usable && number;
        value = number.value_or(value);
    };
    const auto isGiven = [&table](const std::optional<NumberColumn>& column) {
        return column && !table.IsEmpty(column->index);
    };

    read(columns.east, columns.geographic ? site.place.emplace().longitude : site.position.x);
    read(columns.north, columns.geographic ? site.place->latitude : site.position.y);
    read(columns.height, site.position.z);
    read(columns.power, site.power);
    if (isGiven(columns.gain))
    {
        read(columns.gain, site.gain);
    }
    if (isGiven(columns.azimuth))
    {
        read(columns.azimuth, site.azimuth.emplace());
        read(isGiven(columns.beamwidth) ? columns.beamwidth : std::nullopt, site.beamwidth);
    }
    if (columns.name)
    {
        site.name = table.GetText(*columns.name);
    }

    if (const std::string fault = FindFault(site); usable && !fault.empty())
    {
        table.RejectRow(fault);
        usable = false;
    }
    return usable ? std::optional(site) : std::nullopt;
}

} // namespace

std::string
detail::FindFault(const Site& site)
{
    const auto within = [](double value, double min, double max) {
        return value >= min && value <= max;
    };
    if (!within(site.position.x, -1e8, 1e8) || !within(site.position.y, -1e8, 1e8))
    {
        return "the site is not within 100,000 km of the origin";
    }
    if (!within(site.position.z, 0, LENGTH_LIMITS.max))
    {
        return "the height is not from 0 to 10,000 km";
    }
    if (!within(site.power, -200, 150) || !within(site.gain, -100, 100))
    {
        return "the power is not from -200 to 150 dBm, or the gain not from -100 to 100 dBi";
    }
    if (!within(site.azimuth.value_or(0), -360, 360))
    {
        return "the azimuth is not from -360 to 360 degrees";
    }
    if (site.azimuth && !within(site.beamwidth, 0.1, 180) && site.beamwidth != 360)
    {
        return "the beamwidth is not from 0.1 to 180 degrees, or 360 for no sector";
    }
    return "";
}

std::vector<Site>
ReadSites(const std::string& path, const Site& usual)
{
    TableReader table(path);
    const SiteColumns columns = FindSiteColumns(table);
    std::vector<Site> sites;
    while (table.NextRow())
    {
        if (auto site = ReadSiteRow(table, columns, usual))
        {
            sites.push_back(std::move(*site));
        }
        if (sites.size() > MOST_SITES)
        {
            Refuse(path, ": has more than ", MOST_SITES, " sites; keep those near the map");
        }
    }
    if (sites.empty())
    {
        Refuse(table.CountUnusableRows() > 0 ? table.DescribeUnusableRows() + "; no site is left"
                                             : path + ": has no site; add a row for each");
    }
    table.WarnOfUnusableRows();
    return sites;
}

} // namespace ns3::pathloss
