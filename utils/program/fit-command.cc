// SPDX-License-Identifier: GPL-2.0-only

#include "../../helper/planning/output/pathloss-output-file.h"
#include "../../model/support/pathloss-text.h"
#include "model-options.h"
#include "progress-bar.h"

#include "ns3/pathloss-calibration.h"
#include "ns3/pathloss-error.h"
#include "ns3/pathloss-factory.h"

namespace ns3::pathloss::program
{

namespace
{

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
    const auto getText = [&arguments](const std::string& name) {
        return arguments.Has(name) ? arguments.GetText(name) : "";
    };
    DriveTestOptions options;
    options.distanceColumn = getText("distance-column");
    options.lossColumn = getText("loss-column");
    options.powerColumn = getText("power-column");
    options.distanceUnit = getText("distance-unit");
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
 * \param test the samples
 * \param fit what was made of them
 * \return the figures; what is not known is there too, as nothing
 */
Report
MakeFitReport(const DriveTest& test, const Calibration& fit)
{
    using Value = Report::Value;
    Report report;
    report.Add("samples", test.samples.size());
    report.Add("unusable_rows", test.unusableRows);
    report.Add("measured_from", test.lossFrom);
    report.Add("distance_from", test.distanceFrom);
    report.Add("min_distance_m", {fit.minDistance, 1});
    report.Add("max_distance_m", {fit.maxDistance, 1});
    report.Add("loss_at_1km_db", fit.lossAt1Km);
    report.Add("exponent", fit.exponent);
    report.Add("sigma_db", fit.sigma);
    report.Add("held_out_rmse_db", fit.heldOutRmse);
    report.Add("decorrelation_distance_m", {fit.decorrelationDistance, 1});
    report.Add("correlated_share", fit.correlatedShare);

    const auto& tuning = fit.tuning;
    report.Add("tuned_model", tuning ? tuning->model : Value());
    report.Add("tuned_offset_db", tuning ? tuning->offset : Value());
    report.Add("tuned_slope_db_per_decade", tuning ? tuning->slope : Value());
    report.Add("tuned_sigma_db", tuning ? tuning->sigma : Value());
    report.Add("tuned_held_out_rmse_db", tuning ? tuning->heldOutRmse : Value());
    report.Add("model_string", fit.lossAt1Km ? GetModelString(fit) : Value());

    Report::Table table{"models", {"model", "bias_db", "rmse_db", "in_range"}, {}};
    for (const auto& rank : fit.ranking)
    {
        table.rows.push_back(
            {rank.model, rank.bias, rank.rmse, rank.inRange ? Value(*rank.inRange) : Value()});
    }
    table.rows.empty() ? report.Add("models", {}) : report.AddTable(std::move(table));
    return report;
}

/**
 * \param arguments what the user gave
 * \return the fit, the ranking, and the lines to paste
 */
Report
RunFit(const Arguments& arguments)
{
    const std::string& path = *arguments.GetOperand();
    const LinkSetting setting = GetLinkSetting(arguments);
    const std::vector<std::string> models = arguments.GetTexts("model");
    for (const auto& model : models)
    {
        ParseModel(model); // A slip is told before a long file is read
    }
    if (!models.empty() && !setting.frequency)
    {
        detail::Refuse("--model needs --frequency, the frequency of the drive test");
    }
    if (arguments.Has("output"))
    {
        detail::CheckPlotPath(arguments.GetText("output"));
        for (const char* suffix : {"", ".dat", ".plt"})
        {
            detail::CheckNotInput(arguments.GetText("output") + suffix, path);
        }
    }

    DriveTestOptions options = GetDriveTestOptions(arguments, setting);
    std::optional<ProgressBar> bar(std::in_place, "Reading");
    options.onProgress = [&bar](double done) { done < 1 ? bar->Update(done) : bar.reset(); };
    const DriveTest test = ReadDriveTest(path, options);

    const Calibration fit = Calibrate(test, setting, models);
    WarnOfMissingOptions(test, setting);
    if (arguments.Has("output"))
    {
        SavePlot(MakePlot(test, fit), arguments.GetText("output"));
    }
    Report report = MakeFitReport(test, fit);
    AddPlotHint(report, arguments);
    fit.lossAt1Km ? report.AddPassage("script", detail::GetScriptLines(fit))
                  : report.Add("script", {});
    return report;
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
        {"site", "LAT,LON", "The base's place, to turn coordinates into distances"},
        {"eirp", "DBM", "The EIRP plus the receiving antenna's gain, to turn power into loss"},
        {"floor",
         "[DBM]",
         "Allow for samples lost under this power, or over this loss in dB; alone, past the "
         "weakest sample"},
        {"distance-column", "NAME", "The heading or number of the distances; by default found"},
        {"distance-unit", "UNIT", "m, km, ft, yd or mi, if that heading has none"},
        {"loss-column", "NAME", "The heading or number of the losses; by default found"},
        {"power-column", "NAME", "The heading or number of the received powers; likewise"},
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
