// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-site-files.h"

#include "ns3/pathloss-error.h"

#include <cmath>
#include <sstream>

namespace ns3::pathloss::detail
{

namespace
{

/**
 * \param text decimal degrees, or degrees, minutes and seconds between spaces
 * \return the degrees
 */
std::optional<double>
ParseQthAngle(const std::string& text)
{
    std::istringstream words(text);
    double degrees = 0;
    double parts = 1;
    bool negative = false;
    for (std::string word; words >> word; parts *= 60)
    {
        const auto number = ParseCellNumber(word);
        if (!number || number->unit || parts > 3600 || (parts > 1 && std::abs(number->value) > 60))
        {
            return std::nullopt;
        }
        negative = negative || std::signbit(number->value);
        degrees += std::abs(number->value) / parts;
    }
    return negative ? -degrees : degrees;
}

/**
 * \param text a height, in feet unless a unit follows it
 * \return it in metres
 */
std::optional<double>
ParseQthHeight(const std::string& text)
{
    const auto number = ParseCellNumber(text);
    const NamedUnit* unit = number && number->unit ? number->unit : FindUnit("ft");
    return number && unit->dimension == Dimension::LENGTH
               ? std::optional(unit->Convert(number->value))
               : std::nullopt;
}

} // namespace

Site
ReadQthFile(TextSource source, const Site& usual)
{
    std::vector<std::pair<std::size_t, std::string>> lines;
    std::istringstream text{std::string(source.Peek())};
    std::size_t count = 0;
    for (std::string line; std::getline(text, line);)
    {
        ++count;
        line = Trim(DecodeCell(line.substr(0, line.find(';')))); // The rest is a comment.
        if (!line.empty())
        {
            lines.emplace_back(count, line);
        }
    }
    if (lines.size() < 4)
    {
        Refuse(source.GetName(),
               ": a site of SPLAT! needs four lines: its name, latitude, longitude and height");
    }
    const auto read = [&](std::size_t index, auto parse, double limit, const char* wanted) {
        const auto& [number, line] = lines[index];
        const std::optional<double> value = parse(line);
        if (!value || std::abs(*value) > limit)
        {
            Refuse(source.GetName(),
                   ", line ",
                   number,
                   ": cannot read ",
                   QuoteCell(line),
                   "; a site of SPLAT! has here ",
                   wanted);
        }
        return *value;
    };

    Site site = usual;
    site.name = lines[0].second;
    const double north = read(1, ParseQthAngle, 90, "degrees north, as 48.5 or 48 30 0");
    const double west = read(2, ParseQthAngle, 360, "degrees west, as 348.5 or 348 30 0");
    site.place = GeoPoint{north, std::remainder(0 - west, 360)};
    site.position.z = read(3, ParseQthHeight, HUGE_VAL, "the height, as 100 (feet) or 30 m");
    if (const std::string fault = FindFault(site); !fault.empty())
    {
        Refuse(source.GetName(), ": ", fault);
    }
    if (lines.size() > 4)
    {
        Warn(Concat(source.GetName(),
                    ": the lines from ",
                    lines[4].first,
                    " on are not used; a .qth file holds one site"));
    }
    return site;
}

} // namespace ns3::pathloss::detail
