// SPDX-License-Identifier: GPL-2.0-only

#include "../../helper/planning/output/pathloss-output-file.h"
#include "../../helper/planning/pathloss-planning-chain.h"
#include "../../model/path/knife-edge/pathloss-edge-geometry.h"
#include "../../model/path/pathloss-path-checks.h"
#include "../../model/support/pathloss-text.h"
#include "model-options.h"
#include "terrain-options.h"

#include "ns3/pathloss-error.h"
#include "ns3/pathloss-profile-plot.h"
#include "ns3/pathloss-types.h"
#include "ns3/profile-terrain-model.h"
#include "ns3/raster-terrain-model.h"
#include "ns3/string.h"
#include "ns3/terrain-propagation-loss-model.h"

#include <filesystem>

namespace ns3::pathloss::program
{

namespace
{

/**
 * \param arguments what the user gave
 * \param terrain the terrain
 * \param option "from" or "to"
 * \return where that end of the path is
 */
Vector
GetProfileEnd(const Arguments& arguments, Ptr<TerrainModel> terrain, const std::string& option)
{
    const std::string xyOption = option + "-xy";
    if (arguments.Has(option))
    {
        if (arguments.Has(xyOption))
        {
            arguments.Reject(option, "--" + xyOption + " names the same end; give only one");
        }
        if (!terrain->GetFrame())
        {
            arguments.Reject(option,
                             "this terrain has no latitude and longitude; give --" + xyOption +
                                 "=X,0 with X the distance along it");
        }
        const auto [latitude, longitude] = arguments.GetLatitudeLongitude(option);
        return terrain->GetPosition(latitude, longitude, 0);
    }
    if (arguments.Has(xyOption))
    {
        const auto [x, y] = arguments.GetXy(xyOption);
        return {x, y, 0};
    }
    const auto table = DynamicCast<ProfileTerrainModel>(terrain);
    if (!table)
    {
        detail::Refuse("a raster needs both ends of the path; give --",
                       option,
                       "=LAT,LON or --",
                       xyOption,
                       "=X,Y");
    }
    return {option == "to" ? table->GetPoints().GetLength() : 0, 0, 0};
}

/// The link that the command is about.
struct ProfileLink
{
    Ptr<TerrainModel> terrain; //!< The ground
    Vector base;               //!< With z above the ground
    Vector terminal;           //!< Likewise
    double frequency;          //!< In Hz

    /// What the options say, as attributes for the models that have them
    std::vector<std::pair<const char*, double>> attributes;
};

/**
 * \param text a model or a chain
 * \param link the link
 * \return its loss in dB, as a simulation would see it
 */
double
GetChainLoss(const std::string& text, const ProfileLink& link)
{
    using namespace detail;
    const ChainDescription chain = DescribeChain(text);
    PlanningChain models(CreateChain(CompleteModelString(text, {link.frequency})));
    for (const auto& model : models.ListModelsOverTerrain()) // Also those inside others
    {
        PointerValue own;
        StringValue ownFile;
        model->GetAttribute("TerrainModel", own);
        model->GetAttribute("TerrainFile", ownFile);
        if (own.GetObject() || !ownFile.Get().empty())
        {
            Refuse(Quote(text), " has a terrain of its own; leave that to --terrain");
        }
        model->SetAttribute("TerrainModel", PointerValue(link.terrain));
        for (const auto& [name, value] : link.attributes)
        {
            if (HasAttribute(model->GetInstanceTypeId(), name) && !FindValue(chain, name))
            {
                model->SetAttribute(name, DoubleValue(value));
            }
        }
    }
    const LinkSetting asked{link.frequency, link.base.z, link.terminal.z};
    WarnOfOverruled(text, asked, models.Resolve(asked));
    return -models.Probe(0, link.base, {link.terminal}).front().power;
}

/**
 * \param arguments what the user gave
 * \return the path's length, each method's loss and the edges
 */
Report
RunProfile(const Arguments& arguments)
{
    using namespace detail;
    const auto option =
        [&](const std::string& name, Unit unit, const Limits& limits, double& value) {
            if (arguments.Has(name))
            {
                value = ParseQuantity(arguments.GetText(name), unit, "--" + name);
                CheckLimits("--" + name, value, unit, limits);
            }
        };
    DiffractionParameters link;
    P452Parameters atmosphere;
    double step = 0;
    option("frequency", Unit::HERTZ, CARRIER_LIMITS, link.frequency);
    option("base", Unit::METRE, ANTENNA_HEIGHT_LIMITS, link.txHeight);
    option("terminal", Unit::METRE, ANTENNA_HEIGHT_LIMITS, link.rxHeight);
    option("k-factor", Unit::NONE, K_FACTOR_LIMITS, link.kFactor);
    option("time-percent", Unit::PERCENT, TIME_PERCENT_LIMITS, atmosphere.timePercent);
    option("step", Unit::METRE, {0.01, PathProfile::MAX_LENGTH}, step);

    const std::string file = arguments.GetText("terrain");
    const Ptr<TerrainModel> terrain = OpenTerrainOption(arguments);
    if (terrain->GetFrame() && arguments.Has("from") && arguments.Has("to"))
    {
        // Distances from the origin are exact, however large the raster is.
        const auto [latitude, longitude] = arguments.GetLatitudeLongitude("from");
        terrain->SetAttribute("OriginLatitude", DoubleValue(latitude));
        terrain->SetAttribute("OriginLongitude", DoubleValue(longitude));
    }
    const Vector from = GetProfileEnd(arguments, terrain, "from");
    const Vector to = GetProfileEnd(arguments, terrain, "to");
    if (CalculateDistance(from, to) < 1)
    {
        Refuse("the path's two ends are less than 1 m apart; move one");
    }
    const PathProfile profile = terrain->GetProfile(from, to, step);
    if (const auto frame = terrain->GetFrame())
    {
        atmosphere.latitude =
            frame->ToGeoPoint({(from.x + to.x) / 2, (from.y + to.y) / 2, 0}).latitude;
    }
    if (!P452_FREQUENCIES.Contains(link.frequency))
    {
        Warn("ItuR452 is only valid from " + FormatRange(P452_FREQUENCIES, Unit::HERTZ));
    }

    ProfileLink ends{terrain,
                     {from.x, from.y, link.txHeight},
                     {to.x, to.y, link.rxHeight},
                     link.frequency,
                     {}};
    for (const auto& [name, attribute, value] :
         {std::tuple{"step", "SamplingStep", step},
          {"k-factor", "KFactor", link.kFactor},
          {"time-percent", "TimePercent", atmosphere.timePercent}})
    {
        if (arguments.Has(name))
        {
            ends.attributes.emplace_back(attribute, value);
        }
    }
    std::vector<MethodLoss> methods = CompareMethods(profile, link, atmosphere);
    for (const std::string& model : arguments.GetTexts("model"))
    {
        const double loss = GetChainLoss(model, ends);
        methods.push_back({model, loss, loss - FreeSpaceLoss(profile, link)});
    }

    Report::Table losses{"methods", {"method", "loss_db", "excess_db"}, {}};
    for (const auto& [method, loss, excess] : methods)
    {
        losses.rows.push_back({method, loss, excess});
    }
    Report::Table edges{"edges", {"edge_distance_m", "edge_above_ray_m"}, {}};
    const std::vector<Edge> points = FindEdges(profile, link);
    for (std::size_t i = 1; i + 1 < points.size(); ++i)
    {
        edges.rows.push_back({{points[i].distance, 0},
                              {HeightAboveRay(points.front(), points[i], points.back()), 1}});
    }

    if (arguments.Has("output"))
    {
        CheckNotInput(arguments.GetText("output"), file);
        const std::string title = Concat(std::filesystem::path(file).filename().string(),
                                         " at ",
                                         FormatQuantity(link.frequency, Unit::HERTZ));
        ProfileNotes notes{title, methods, atmosphere.timePercent};
        if (const auto raster = DynamicCast<RasterTerrainModel>(terrain))
        {
            notes.filled = raster->FindFilledVoids(from, to, step);
        }
        DrawProfile(profile, link, notes, arguments.GetText("output"));
    }

    Report report;
    report.Add("distance_m", {profile.GetLength(), 0});
    report.Add("points", profile.GetSize());
    report.AddTable(std::move(losses));
    if (arguments.GetFormat() != Report::Format::CSV) // which holds one table
    {
        report.AddTable(std::move(edges));
    }
    AddPlotHint(report, arguments);
    return report;
}

/// The profile command.
const Registration g_profile({
    "profile",
    "",
    "Draw the terrain between two points, and give each method's loss over it",
    "profile --terrain=N46E007.hgt --from=46.95,7.45 --to=46.75,7.63 --output=path.png",
    {
        {"terrain",
         "FILE",
         "An elevation raster, a folder of tiles, or a profile (a table, SG3 or PFL)",
         "",
         Option::Use::REQUIRED},
        GetLandCoverOption(),
        GetSurfaceOption(),
        {"model",
         "MODEL",
         "Another model to include, such as LongleyRice, ItuR1812 or "
         "'Hata+KnifeEdge[ExcessOnly=true]'; may be repeated",
         "",
         Option::Use::REPEATED},
        {"from", "LAT,LON", "The base's position; on a profile, by default its first point"},
        {"to", "LAT,LON", "The terminal's position; on a profile, by default its last point"},
        {"from-xy",
         "X,Y",
         "The base's position in metres: east and north of a raster's centre, or X,0 along a "
         "profile"},
        {"to-xy", "X,Y", "The terminal's position, in the same form as --from-xy"},
        {"frequency", "HZ", "The carrier frequency; by default 3.5GHz"},
        {"base", "M", "The base's height above its ground; by default 30"},
        {"terminal", "M", "The terminal's height above its ground; by default 10"},
        {"step", "M", "The distance between samples; by default the terrain's own"},
        {"k-factor",
         "K",
         "The earth's effective radius factor, not used by ItuR452; by default 4/3"},
        {"time-percent",
         "P",
         "TimePercent, for ItuR452 and each --model that has it; by default 50"},
        {"output", "FILE", "The picture to draw, .png or .svg"},
    },
    &RunProfile,
});

} // namespace

} // namespace ns3::pathloss::program
