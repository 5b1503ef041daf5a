// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-site.h"

#include "../../../model/antenna/pathloss-msi-file.h"
#include "../output/pathloss-output-file.h"
#include "pathloss-site-files.h"

#include "ns3/pathloss-attributes.h"
#include "ns3/pathloss-error.h"

#include <algorithm>
#include <filesystem>

namespace ns3::pathloss
{

using namespace detail;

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
    if (site.azimuth && !BEAMWIDTH_LIMITS.Contains(site.beamwidth))
    {
        return "the beamwidth is not from 0.1 to 180 degrees, or 360 for no sector";
    }
    if (!BEAMWIDTH_LIMITS.Contains(site.verticalBeamwidth))
    {
        return "the vertical beamwidth is not from 0.1 to 180 degrees, or 360 for no beam";
    }
    if (!within(site.tilt, -90, 90))
    {
        return "the tilt is not from -90 to 90 degrees";
    }
    if (site.frequency && !CARRIER_LIMITS.Contains(*site.frequency))
    {
        return "the frequency is not from 1 MHz to 1000 GHz; give it in Hz";
    }
    return "";
}

void
detail::WarnOfOddAntennas(const std::vector<Site>& sites)
{
    const auto warn = [&sites](bool (*isOdd)(const Site&), const char* problem) {
        const auto count = std::count_if(sites.begin(), sites.end(), isOdd);
        if (count > 0)
        {
            Warn(Concat("site ",
                        Quote(std::find_if(sites.begin(), sites.end(), isOdd)->name),
                        count > 1 ? Concat(" and ", count - 1, " more") : "",
                        ": ",
                        problem));
        }
    };
    warn(
        [](const Site& site) {
            return site.tilt != 0 && !site.pattern &&
                   site.verticalBeamwidth == AntennaPattern::ALL_ROUND;
        },
        "the tilt has no effect; give a vertical beamwidth or a pattern");
    warn(
        [](const Site& site) {
            return site.pattern && site.pattern->IsDirectional() && !site.azimuth;
        },
        "the pattern is directional, and points north; give an azimuth");
    warn(
        [](const Site& site) {
            // The widest bands of one antenna, such as 1695 to 2690 MHz, span this factor.
            constexpr double BAND = 1.6;
            const auto measured = site.pattern ? site.pattern->GetFrequency() : std::nullopt;
            return measured && site.frequency &&
                   std::max(*measured / *site.frequency, *site.frequency / *measured) > BAND;
        },
        "the pattern's file is for another band than the carrier; check the file and the "
        "frequency");
}

std::vector<Site>
ReadSites(const std::string& path, const Site& usual)
{
    if (GetExtension(path) != ".qth")
    {
        TableReader table(path);
        return ReadSiteTable(table, usual);
    }
    const Site site = ReadQthFile(TextSource(path), usual);
    for (const char* extension : {".lrp", ".az", ".el"})
    {
        const auto companion = std::filesystem::path(path).replace_extension(extension);
        if (std::error_code ignored; std::filesystem::exists(companion, ignored))
        {
            Warn(companion.string() +
                 " is not read; give the site's frequency, power and antenna yourself");
        }
    }
    return {site};
}

} // namespace ns3::pathloss
