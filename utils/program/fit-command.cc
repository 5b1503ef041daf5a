// SPDX-License-Identifier: GPL-2.0-only

#include "../../helper/planning/output/pathloss-output-file.h"
#include "../../model/support/pathloss-text.h"
#include "fit-report.h"
#include "model-options.h"
#include "progress-bar.h"
#include "terrain-options.h"

#include "ns3/pathloss-error.h"
#include "ns3/pathloss-factory.h"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <locale>

namespace ns3::pathloss::program
{

namespace
{

/**
 * \param arguments what the user gave
 * \param name an option
 * \return its value, or nothing
 */
std::string
GetTextIfGiven(const Arguments& arguments, const std::string& name)
{
    return arguments.Has(name) ? arguments.GetText(name) : "";
}

/**
 * \param member a member of DriveTestOptions
 * \param value a value for it, or nothing
 * \return the option of this command that sets it, as a shell takes it
 */
std::string
SpellFitOption(const std::string& member, const std::string& value)
{
    const std::map<std::string, std::string> others{{"minPower", "floor"},
                                                    {"maxLoss", "floor"},
                                                    {"ignoredColumns", "ignore-column"}};
    std::string option = "--";
    for (const char c : others.count(member) > 0 ? others.at(member) : member)
    {
        option += c >= 'A' && c <= 'Z' ? '-' + detail::ToLowerCase({&c, 1}) : std::string(1, c);
    }
    const bool isPlain = std::all_of(value.begin(), value.end(), [](char c) {
        return std::isalnum(c, std::locale::classic()) ||
               std::string_view("=,._-").find(c) != std::string_view::npos;
    });
    const std::string quoted =
        '\'' + boost::algorithm::replace_all_copy(value, "'", "'\\''") + '\'';
    return value.empty() ? option : option + '=' + (isPlain ? value : quoted);
}

/**
 * \param arguments what the user gave, --floor among it
 * \param options where to put the floor
 */
void
ReadFloorOption(const Arguments& arguments, DriveTestOptions& options)
{
    const std::string text = arguments.GetText("floor");
    if (text.empty())
    {
        options.floorIsWeakestSample = true;
        return;
    }
    const bool saysDbm = text.back() == 'm' || text.back() == 'M';
    const double floor = arguments.GetNumber("floor", saysDbm ? "dBm" : "dB");
    (saysDbm || floor < 0 ? options.minPower : options.maxLoss) = floor;
}

/**
 * \param arguments what the user gave
 * \param setting the heights among it
 * \return what that says of the file
 */
DriveTestOptions
GetDriveTestOptions(const Arguments& arguments, const LinkSetting& setting)
{
    DriveTestOptions options;
    options.spell = SpellFitOption;
    for (const auto& [name, text] : {std::pair{"distance-column", &options.distanceColumn},
                                     {"distance-unit", &options.distanceUnit},
                                     {"loss-column", &options.lossColumn},
                                     {"power-column", &options.powerColumn},
                                     {"snr-column", &options.snrColumn},
                                     {"latitude-column", &options.latitudeColumn},
                                     {"longitude-column", &options.longitudeColumn},
                                     {"base-latitude-column", &options.baseLatitudeColumn},
                                     {"base-longitude-column", &options.baseLongitudeColumn},
                                     {"by", &options.by}})
    {
        *text = GetTextIfGiven(arguments, name);
    }
    for (const auto& [name, length] :
         {std::pair{"from", &options.from}, {"to", &options.to}, {"average", &options.average}})
    {
        if (arguments.Has(name) && !(length == &options.from && arguments.GetText(name) == "0"))
        {
            *length = arguments.GetLength(name);
        }
    }
    for (const std::string& match : arguments.GetTexts("where"))
    {
        const std::size_t equals = match.find('=');
        if (equals == std::string::npos)
        {
            detail::Refuse("--where: ", detail::Quote(match), " is not COLUMN=VALUE");
        }
        options.where.push_back({match.substr(0, equals), match.substr(equals + 1)});
    }
    options.ignoredColumns = arguments.GetTexts("ignore-column");
    options.keepAll = arguments.Has("keep-all");
    if (arguments.Has("eirp"))
    {
        options.eirp = arguments.GetNumber("eirp", "dBm");
    }
    if (arguments.Has("site"))
    {
        const auto [latitude, longitude] = arguments.GetLatitudeLongitude("site");
        options.site = GeoPoint{latitude, longitude};
    }
    if (setting.baseHeight && setting.terminalHeight)
    {
        options.heightDifference = *setting.baseHeight - *setting.terminalHeight;
    }
    if (arguments.Has("floor"))
    {
        ReadFloorOption(arguments, options);
    }
    return options;
}

/**
 * \param test the samples
 * \param setting the frequency and heights that the user gave
 */
void
WarnOfMissingOptions(const DriveTest& test, const LinkSetting& setting)
{
    if (!test.isAbsolute)
    {
        detail::Warn(
            "without --eirp the power cannot become a loss, so no model is ranked or tuned");
    }
    else if (!setting.frequency)
    {
        detail::Warn("without --frequency no model is ranked or tuned");
    }
    else if (!setting.baseHeight || !setting.terminalHeight)
    {
        detail::Warn("without --base and --terminal each model is ranked at its typical heights");
    }
}

/**
 * \param arguments what the user gave
 * \return what that says of the base's antenna; nothing if it is not to be allowed for
 */
std::optional<DriveAntenna>
GetDriveAntenna(const Arguments& arguments)
{
    DriveAntenna antenna;
    bool any = arguments.Has("find-antenna") || arguments.Has("pattern");
    for (const auto& [name, angle] : {std::pair{"azimuth", &antenna.azimuth},
                                      {"tilt", &antenna.tilt},
                                      {"beamwidth", &antenna.beamwidth},
                                      {"vertical-beamwidth", &antenna.verticalBeamwidth}})
    {
        if (arguments.Has(name))
        {
            *angle = arguments.GetNumber(name, "deg");
            any = true;
        }
    }
    if (arguments.Has("pattern"))
    {
        antenna.pattern = AntennaPattern::Read(arguments.GetText("pattern"));
    }
    for (const char* name : {"tilt", "vertical-beamwidth", "pattern"})
    {
        if (arguments.Has(name) && !(arguments.Has("base") && arguments.Has("terminal")))
        {
            arguments.Reject(name, "the angle down to each sample needs --base and --terminal");
        }
    }
    return any ? std::optional(antenna) : std::nullopt;
}

/**
 * Refuse what is wrong with the options, before a long file is read.
 * \param arguments what the user gave
 */
void
CheckFitOptions(const Arguments& arguments)
{
    for (const auto& model : arguments.GetTexts("model"))
    {
        ParseModel(model);
    }
    if (arguments.Has("model") && !arguments.Has("frequency"))
    {
        detail::Refuse("--model needs --frequency, the frequency of the drive test");
    }
    CheckClutterOptions(arguments);
    if (!arguments.Has("output"))
    {
        return;
    }
    detail::CheckPlotPath(arguments.GetText("output"));
    for (const std::string& input : {*arguments.GetOperand(),
                                     GetTextIfGiven(arguments, "pattern"),
                                     GetTextIfGiven(arguments, "terrain")})
    {
        detail::CheckNotInput(arguments.GetText("output"), input);
    }
}

/**
 * \param arguments what the user gave
 * \return the fit, the ranking, and the lines to paste
 */
Report
RunFit(const Arguments& arguments)
{
    CheckFitOptions(arguments);
    const LinkSetting setting = GetLinkSetting(arguments);
    const std::optional<DriveAntenna> antenna = GetDriveAntenna(arguments);
    DriveTestOptions options = GetDriveTestOptions(arguments, setting);
    std::optional<ProgressBar> bar(std::in_place, "Reading");
    options.onProgress = [&bar](double done) { done < 1 ? bar->Update(done) : bar.reset(); };
    std::vector<DriveTest> tests = ReadDriveTests(*arguments.GetOperand(), options);

    FitResults results;
    for (DriveTest& test : tests)
    {
        test.terrainFile = GetTextIfGiven(arguments, "terrain");
        test.landCoverFile = GetTextIfGiven(arguments, "land-cover");
        test.surfaceFile = GetTextIfGiven(arguments, "surface");
        if (antenna)
        {
            const bool finds = arguments.Has("find-antenna");
            results.antennas.push_back(
                TakeOutAntenna(test,
                               setting,
                               finds ? FindAntenna(test, setting, *antenna) : *antenna));
        }
    }
    results.drive = arguments.Has("by") ? PoolDriveTests(std::move(tests), setting.frequency)
                                        : DriveGroups{{}, std::move(tests.front())};
    const DriveTest& test = results.drive.common;
    results.fit = Calibrate(test, setting, arguments.GetTexts("model"));
    WarnOfMissingOptions(test, setting);
    if (arguments.Has("output"))
    {
        SavePlot(MakePlot(test, results.fit), arguments.GetText("output"));
    }
    return MakeFitReport(results, arguments);
}

/// The fit command.
const Registration g_fit({
    "fit",
    "FILE",
    "Rank the models against a drive test, tune the best, and measure the shadowing",
    "fit drive.csv --frequency=1.8GHz --base=30 --terminal=1.5 --site=6.675,3.163 --eirp=53 "
    "--output=fit.png",
    {
        {"frequency", "HZ", "The carrier frequency; without it no model is ranked"},
        {"base", "M", "The base's height; by default each model's typical one"},
        {"terminal", "M", "The terminal's height; by default each model's typical one"},
        {"site", "LAT,LON", "The base's position, to turn coordinates into distances"},
        {"eirp", "DBM", "The EIRP plus the receiving antenna's gain, to turn power into loss"},
        {"floor",
         "[DBM]",
         "Correct for samples lost below this power, or above this loss in dB; with no value, "
         "below the weakest sample"},
        {"where",
         "COLUMN=VALUE",
         "Use only the rows with this value; may be repeated",
         "",
         Option::Use::REPEATED},
        {"from", "M", "The shortest distance to use"},
        {"to", "M", "The longest distance to use"},
        {"by", "COLUMN", "Fit each cell or carrier in this column, and one common exponent"},
        {"average", "M", "Average the samples in squares of this size"},
        {"keep-all", "", "Keep outliers, and values that repeat suspiciously often"},
        {"azimuth", "DEG", "Where the base's antenna points, clockwise from true north"},
        {"tilt", "DEG", "How far it points below the horizon"},
        {"beamwidth", "DEG", "Its horizontal beamwidth; with an azimuth, 65 by default"},
        {"vertical-beamwidth", "DEG", "Its vertical beamwidth; with a tilt, 7 by default"},
        {"pattern", "FILE", "Its pattern as an MSI (Planet) file, in place of the beamwidths"},
        {"find-antenna",
         "",
         "Estimate the azimuth and the tilt, and use each one that lowers the held-out error"},
        {"terrain",
         "FILE",
         "An elevation raster or a folder of tiles, to rank the models over terrain too"},
        GetLandCoverOption(),
        GetSurfaceOption(),
        {"distance-column",
         "NAME",
         "The distance column: its heading or its number. By default, columns are found by their "
         "headings"},
        {"distance-unit", "UNIT", "m, km, ft, yd or mi, if that heading has none"},
        {"loss-column", "NAME", "The path-loss column"},
        {"power-column", "NAME", "The received-power column"},
        {"snr-column", "NAME", "The SNR column, used to remove the noise from an RSSI"},
        {"latitude-column", "NAME", "The column of the terminal's latitude"},
        {"longitude-column", "NAME", "The column of the terminal's longitude"},
        {"base-latitude-column", "NAME", "The column of the base's latitude, if there is one"},
        {"base-longitude-column", "NAME", "The column of the base's longitude"},
        {"ignore-column", "NAME", "A column to ignore; may be repeated", "", Option::Use::REPEATED},
        {"model",
         "MODEL",
         "A model to rank; may be repeated; by default all",
         "",
         Option::Use::REPEATED},
        {"output", "FILE", "The plot to draw: .png or .svg"},
    },
    &RunFit,
});

} // namespace

} // namespace ns3::pathloss::program
