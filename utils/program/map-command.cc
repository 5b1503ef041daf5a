// SPDX-License-Identifier: GPL-2.0-only

#include "../../helper/pathloss-map-maker.h"
#include "../../helper/planning/map/pathloss-ordered-work.h"
#include "../../helper/planning/output/pathloss-output-file.h"
#include "../../helper/planning/pathloss-planning-chain.h"
#include "../../model/antenna/pathloss-msi-file.h"
#include "../../model/chain/pathloss-chain-making.h"
#include "../../model/support/pathloss-text.h"
#include "model-options.h"
#include "progress-bar.h"
#include "ranks.h"
#include "terrain-options.h"

#include "ns3/path-loss-helper.h"
#include "ns3/pathloss-comparison.h"
#include "ns3/pathloss-types.h"
#include "ns3/pathloss-write-file.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <thread>

namespace ns3::pathloss::program
{

namespace
{

/**
 * \param arguments what the user gave
 * \return the string of the model to map
 */
std::string
ChooseMapModel(const Arguments& arguments)
{
    if (arguments.Has("model"))
    {
        return arguments.GetText("model");
    }
    return arguments.Has("terrain") ? "KnifeEdge" : "Erceg";
}

/**
 * \param sites some sites
 * \return whether each has its own frequency
 */
bool
HaveFrequencies(const std::vector<Site>& sites)
{
    return std::all_of(sites.begin(), sites.end(), [](const Site& site) {
        return site.frequency.has_value();
    });
}

/**
 * \param arguments what the user gave
 * \param sites the sites
 * \return the model, with its terrain and shadowing
 */
PathLossHelper
MakeMapChain(const Arguments& arguments, const std::vector<Site>& sites)
{
    // The map gives each site's chain its frequency. Some models cannot be made without one.
    const std::optional<double> frequency =
        HaveFrequencies(sites) ? sites.front().frequency : GetLinkSetting(arguments).frequency;
    const bool onEarth = std::any_of(sites.begin(), sites.end(), [](const Site& site) {
        return site.place.has_value();
    });

    // The heights are those of the sites and the pixels, so only the frequency is an attribute.
    detail::ChainDescription chain =
        detail::DescribeChain(detail::CompleteModelString(ChooseMapModel(arguments), {frequency}));
    const PointerValue terrain(OpenMapTerrain(arguments, chain, onEarth));

    PathLossHelper helper;
    detail::MapMaker::AcceptDefaultFrequency(helper);
    const std::size_t main = detail::FindMainModel(chain);
    for (std::size_t i = 0; i < chain.size(); ++i)
    {
        const bool takesTerrain = terrain.GetObject() && IsOverTerrain(chain[i]);
        if (i == main && arguments.Has("shadowing"))
        {
            if (takesTerrain)
            {
                chain[i].Set("TerrainModel", terrain);
            }
            helper.AddModel("CorrelatedShadowing[" + arguments.GetText("shadowing") + ']',
                            "Model",
                            ObjectFactoryValue(chain[i].GetFactory()));
        }
        else if (takesTerrain)
        {
            helper.AddModel(chain[i].GetText(), "TerrainModel", terrain);
        }
        else
        {
            helper.AddModel(chain[i].GetText());
        }
    }
    if (arguments.Has("stream"))
    {
        helper.AssignStreams(arguments.GetCount("stream", 0, uint64_t{1} << 62));
    }
    return helper;
}

/**
 * \param arguments what the user gave, with --threshold
 * \param mapped what the map holds
 * \return the threshold: on the power if it is in dBm, and otherwise on what the map holds
 */
CoverageMap::Threshold
GetMapThreshold(const Arguments& arguments, CoverageMap::Quantity mapped)
{
    using Quantity = CoverageMap::Quantity;
    const std::string text = detail::ToLowerCase(arguments.GetText("threshold"));
    if (mapped == Quantity::POWER || mapped == Quantity::SERVER ||
        text.find("dbm") != std::string::npos)
    {
        if (text.find("db") != std::string::npos && text.find("dbm") == std::string::npos)
        {
            arguments.Reject("threshold", "give a power in dBm; dB needs --quantity=loss or sinr");
        }
        return {Quantity::POWER, arguments.GetNumber("threshold", "dBm")};
    }
    const double value = arguments.GetNumber("threshold", "dB");
    if (mapped == Quantity::LOSS ? value <= 0 : value < -50)
    {
        arguments.Reject("threshold", "if that is a received power, end it in dBm");
    }
    return {mapped, value};
}

/**
 * \param arguments what the user gave
 * \return what to map, and where
 */
CoverageMap::Settings
GetMapSettings(const Arguments& arguments)
{
    CoverageMap::Settings settings;
    settings.quantity = static_cast<CoverageMap::Quantity>(
        arguments.GetChoice("quantity", {"loss", "power", "server", "sinr"}));
    const std::vector<double> size = arguments.GetLengths("size");
    if (size.size() > 2)
    {
        arguments.Reject("size", "give one side, or WIDTH,HEIGHT");
    }
    settings.width = size.front();
    settings.height = size.back();
    settings.step = arguments.GetLength("step");
    if (arguments.Has("centre"))
    {
        const auto [x, y] = arguments.GetXy("centre");
        settings.centre = Vector(x, y, 0);
    }
    if (arguments.Has("origin"))
    {
        const auto [latitude, longitude] = arguments.GetLatitudeLongitude("origin");
        settings.origin = GeoPoint{latitude, longitude};
    }
    settings.terminalHeight = GetLinkSetting(arguments).terminalHeight;
    settings.noise = arguments.GetNumber("noise", "dBm");
    if (arguments.Has("threshold"))
    {
        settings.threshold = GetMapThreshold(arguments, settings.quantity);
    }
    settings.maxPixels = arguments.GetCount("max-pixels", 1, 1'000'000'000'000);

    // The processes on one machine share its cores.
    const unsigned share = std::thread::hardware_concurrency() / Ranks::Get().GetLocalSize();
    settings.threads = arguments.Has("threads") ? arguments.GetCount("threads", 1, 1024)
                                                : std::clamp(share, 1U, detail::CountUsableCores());
    return settings;
}

/**
 * \param arguments what the user gave
 * \return the files to write; one that cannot be, or that is also read, is refused
 */
std::vector<std::string>
ListMapOutputs(const Arguments& arguments)
{
    arguments.GetText("output");
    std::vector<std::string> outputs = arguments.GetTexts("output");
    for (const auto& output : outputs)
    {
        detail::ChooseMapWriter(output);
        if (Ranks::Get().GetRank() == 0)
        {
            CheckWritable(output);
        }
        for (const char* option : {"sites", "pattern", "terrain"})
        {
            for (const auto& input : arguments.GetTexts(option))
            {
                detail::CheckNotInput(output, input);
            }
        }
    }
    return outputs;
}

/**
 * \param arguments what the user gave
 * \return the sites of all the files
 */
std::vector<Site>
ReadMapSites(const Arguments& arguments)
{
    Site usual;
    usual.position.z = GetLinkSetting(arguments).baseHeight.value_or(0);
    usual.power = arguments.GetNumber("power", "dBm");
    if (arguments.Has("vertical-beamwidth"))
    {
        usual.verticalBeamwidth = arguments.GetNumber("vertical-beamwidth", "deg");
        detail::CheckLimits("--vertical-beamwidth",
                            usual.verticalBeamwidth,
                            detail::Unit::DEGREE,
                            detail::BEAMWIDTH_LIMITS);
    }
    if (arguments.Has("pattern"))
    {
        usual.pattern = AntennaPattern::Read(arguments.GetText("pattern"));
    }

    arguments.GetText("sites");
    std::vector<Site> sites;
    for (const std::string& path : arguments.GetTexts("sites"))
    {
        const std::vector<Site> more = ReadSites(path, usual);
        sites.insert(sites.end(), more.begin(), more.end());
    }
    return sites;
}

/**
 * \param sites some sites
 * \param usual the frequency of those that have none
 * \return their frequencies, each once (Hz)
 */
std::set<double>
ListCarriers(const std::vector<Site>& sites, std::optional<double> usual)
{
    std::set<double> carriers;
    for (const Site& site : sites)
    {
        if (site.frequency || usual)
        {
            carriers.insert(site.frequency ? std::round(*site.frequency) : *usual);
        }
    }
    return carriers;
}

/**
 * Say how much is covered, in all and by site.
 * \param report what to add to
 * \param map the map, which has a threshold
 */
void
AddMapCoverage(Report& report, const CoverageMap& map)
{
    const auto& settings = map.GetSettings();
    const double squareKilometres =
        map.GetColumns() * settings.step * map.GetRows() * settings.step / 1e6;
    report.Add(std::string("threshold_") + detail::GetNames(settings.threshold->quantity).column,
               settings.threshold->value);
    report.Add("covered_share", {map.GetCoverage().covered, 4});
    report.Add("covered_km2", {map.GetCoverage().covered * squareKilometres, 3});
    Report::Table table{
        "cells",
        {"server", "server_name", "cell_km2", "cell_covered_km2", "share_of_cell", "share_of_map"},
        {}};
    for (const auto& [served, covered] : map.GetCoverage().cells)
    {
        const std::size_t index = table.rows.size();
        table.rows.push_back({index + 1,
                              map.GetSites()[index].name,
                              {served * squareKilometres, 3},
                              {covered * squareKilometres, 3},
                              {served > 0 ? covered / served : NAN, 4},
                              {covered, 4}});
    }
    report.AddTable(std::move(table));
}

/**
 * Say what was mapped, and where.
 * \param report what to add to
 * \param map the map
 * \param summary its values in brief
 */
void
AddMapValues(Report& report, const CoverageMap& map, const CoverageMap::Summary& summary)
{
    const auto& settings = map.GetSettings();
    report.Add("sites", map.GetSites().size());
    report.Add("columns", map.GetColumns());
    report.Add("rows", map.GetRows());
    report.Add("step_m", settings.step);
    report.Add("centre_x_m", settings.centre->x);
    report.Add("centre_y_m", settings.centre->y);
    if (settings.origin)
    {
        report.Add("origin_latitude", {settings.origin->latitude, 7});
        report.Add("origin_longitude", {settings.origin->longitude, 7});
    }
    const std::string quantity = detail::GetNames(settings.quantity).column;
    report.Add("quantity", quantity);
    if (settings.quantity != CoverageMap::Quantity::SERVER)
    {
        report.Add("min_" + quantity, summary.min);
        report.Add("mean_" + quantity, summary.mean);
        report.Add("max_" + quantity, summary.max);
    }
    if (settings.threshold)
    {
        AddMapCoverage(report, map);
    }
}

/**
 * \param arguments what the user gave
 * \return what was mapped, in brief
 */
Report
RunMap(const Arguments& arguments)
{
    CoverageMap::Settings settings = GetMapSettings(arguments);
    const std::vector<std::string> outputs = ListMapOutputs(arguments);
    std::vector<Site> sites = ReadMapSites(arguments);

    const std::string model = ChooseMapModel(arguments);
    const PathLossHelper chain = MakeMapChain(arguments, sites);
    LinkSetting asked = GetLinkSetting(arguments);
    if (asked.frequency && HaveFrequencies(sites))
    {
        detail::Warn("--frequency is not used, since every site has its own");
        asked.frequency.reset();
    }
    LinkSetting inForce = detail::PlanningChain(detail::MapMaker::Create(chain)).Resolve(asked);
    WarnOfOverruled(model, asked, inForce);
    if (!asked.frequency && !HaveFrequencies(sites) && !ListCarriers(sites, {}).empty())
    {
        detail::Warn("only some sites have a frequency, so the others take the model's; fill in "
                     "the table, or give --frequency");
    }
    const std::set<double> carriers = ListCarriers(sites, inForce.frequency);
    inForce.frequency = carriers.size() == 1 ? std::optional(*carriers.begin()) : std::nullopt;
    settings.title =
        arguments.Has("title")
            ? arguments.GetText("title")
            : model + (arguments.Has("shadowing") ? " with shadowing, " : ", ") +
                  (carriers.size() > 1 ? detail::Concat(carriers.size(), " carriers, ") : "") +
                  detail::DescribeSetting({inForce.frequency, {}, inForce.terminalHeight});

    CoverageMap map(chain, std::move(sites), settings);
    detail::MapJob job(map, outputs);
    Ranks::Get().Unmute();
    ProgressBar bar("map");
    const auto summary = job.Run(&Ranks::Get(), [&bar](double done) { bar.Update(done); });

    Report report;
    report.Add("model", model);
    report.Add("frequency_hz", {inForce.frequency, 0});
    report.Add("terminal_m", inForce.terminalHeight);
    AddMapValues(report, map, summary);
    return report;
}

/// The map command.
const Registration g_map({
    "map",
    "",
    "Map the loss, received power, best server or SINR around a list of sites",
    "map --sites=sites.csv --size=20km --step=30 --shadowing --quantity=sinr --output=sinr.png",
    {
        {"sites",
         "FILE",
         "A table with the columns x and y (m), or latitude and longitude. Optional: name, "
         "height (m), power (dBm), gain (dBi), EIRP or ERP, frequency, azimuth, beamwidth, tilt "
         "and vertical beamwidth (degrees), and pattern (an MSI file). Or a .qth file of SPLAT!. "
         "Required, and may be repeated",
         "",
         Option::Use::REPEATED},
        {"output",
         "FILE",
         "What to write: .png, .svg, .tif (GeoTIFF), .kmz (Google Earth) or .csv; may be repeated",
         "",
         Option::Use::REPEATED},
        {"quantity", "NAME", "What a pixel holds: loss, power, server or sinr", "loss"},
        {"threshold",
         "LEVEL",
         "Show and report the covered area: a minimum power such as -100dBm, or in dB the maximum "
         "loss or minimum SINR, as --quantity says"},
        {"size", "M[,M]", "The map's side, or its width and height", "10km"},
        {"step", "M", "A pixel's side", "30"},
        {"centre", "X,Y", "The map's centre; by default the middle of the sites"},
        {"origin", "LAT,LON", "Where x = y = 0; by default the terrain's centre or the first site"},
        {"model",
         "MODEL",
         "A model's name, with optional [Attribute=value|...]; by default Erceg, or with a terrain "
         "KnifeEdge"},
        {"terrain", "FILE", "An elevation raster, or a folder of tiles"},
        GetLandCoverOption(),
        GetSurfaceOption(),
        {"shadowing",
         "[ATTRIBUTES]",
         "Add correlated shadowing, with optional attributes such as 'Sigma=8|"
         "DecorrelationDistance=50'"},
        {"stream",
         "N",
         "The number that your script passes to the helper's AssignStreams, for the same "
         "shadowing"},
        {"frequency", "HZ", "The sites' frequency, if the table has none; by default the model's"},
        {"base",
         "M",
         "The sites' height, if the table has none; by default the model's typical one"},
        {"terminal", "M", "The terminal's height; by default the model's typical one"},
        {"power", "DBM", "The sites' power, if the table has none", "43"},
        {"vertical-beamwidth", "DEG", "The antennas' vertical beamwidth, if the table has none"},
        {"pattern", "FILE", "The antennas' MSI (Planet) file, if the table names none"},
        {"noise", "DBM", "The receiver's noise, for SINR", "-95"},
        {"title", "TEXT", "A picture's title"},
        {"threads", "N", "The maximum number of threads; by default one for each core"},
        {"max-pixels", "N", "The maximum number of pixels in a map", "100000000"},
    },
    &RunMap,
    true,
});

} // namespace

} // namespace ns3::pathloss::program
