// SPDX-License-Identifier: GPL-2.0-only

#include "../../helper/planning/map/pathloss-ordered-work.h"
#include "../../helper/planning/output/pathloss-output-file.h"
#include "../../helper/planning/pathloss-planning-chain.h"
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
 * \param arguments what the user gave
 * \param site one of the sites
 * \return the model, with its terrain and shadowing
 */
PathLossHelper
MakeMapChain(const Arguments& arguments, const Site& site)
{
    // The heights are those of the sites and the pixels, so only the frequency is an attribute.
    detail::ChainDescription chain =
        detail::DescribeChain(detail::CompleteModelString(ChooseMapModel(arguments),
                                                          {GetLinkSetting(arguments).frequency}));
    const PointerValue terrain(OpenMapTerrain(arguments, chain, site.place.has_value()));

    PathLossHelper helper;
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
        for (const char* option : {"sites", "terrain"})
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
    const LinkSetting asked = GetLinkSetting(arguments);
    Site usual;
    usual.position.z = asked.baseHeight.value_or(0);
    usual.power = arguments.GetNumber("power", "dBm");
    std::vector<Site> sites = ReadSites(arguments.GetText("sites"), usual);

    const std::string model = ChooseMapModel(arguments);
    const PathLossHelper chain = MakeMapChain(arguments, sites.front());
    const LinkSetting inForce = detail::PlanningChain(chain.Create()).Resolve(asked);
    WarnOfOverruled(model, asked, inForce);
    settings.title =
        arguments.Has("title")
            ? arguments.GetText("title")
            : model + (arguments.Has("shadowing") ? " with shadowing, " : ", ") +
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
         "A table with the columns x and y (m), or latitude and longitude; and perhaps name, "
         "height (m), power (dBm), gain (dBi), and a sector's azimuth and beamwidth (degrees)",
         "",
         Option::Use::REQUIRED},
        {"output",
         "FILE",
         "What to write: .png, .svg, .tif (GeoTIFF) or .csv; may be repeated",
         "",
         Option::Use::REPEATED},
        {"quantity", "NAME", "What a pixel holds: loss, power, server or sinr", "loss"},
        {"size", "M[,M]", "The map's side, or its width and height", "10km"},
        {"step", "M", "A pixel's side", "30"},
        {"centre", "X,Y", "The map's centre; by default the middle of the sites"},
        {"origin", "LAT,LON", "Where x = y = 0; by default the terrain's centre or the first site"},
        {"model",
         "MODEL",
         "A model's name, then perhaps [Attribute=value|...]; by default Erceg, or with a terrain "
         "KnifeEdge"},
        {"terrain", "FILE", "An elevation raster, or a folder of tiles"},
        GetLandCoverOption(),
        GetSurfaceOption(),
        {"shadowing",
         "[ATTRIBUTES]",
         "Add correlated shadowing, perhaps with attributes such as 'Sigma=8|"
         "DecorrelationDistance=50'"},
        {"stream",
         "N",
         "What the simulation gives to the helper's AssignStreams, if it calls that"},
        {"frequency", "HZ", "The carrier frequency; by default the model's"},
        {"base",
         "M",
         "The sites' height, if the table has none; by default the model's typical one"},
        {"terminal", "M", "The terminal's height; by default the model's typical one"},
        {"power", "DBM", "The sites' power, if the table has none", "43"},
        {"noise", "DBM", "The receiver's noise, for SINR", "-95"},
        {"title", "TEXT", "A picture's title"},
        {"threads", "N", "The most threads to use; by default one on each core"},
        {"max-pixels", "N", "A larger map is refused", "100000000"},
    },
    &RunMap,
    true,
});

} // namespace

} // namespace ns3::pathloss::program
