// SPDX-License-Identifier: GPL-2.0-only

#include "fit-report.h"

#include "model-options.h"

#include <algorithm>
#include <utility>

namespace ns3::pathloss::program
{

namespace
{

using FitValue = Report::Value;

/**
 * \param text some text
 * \return it, or nothing if it is empty
 */
FitValue
TextOrNothing(const std::string& text)
{
    return text.empty() ? FitValue() : text;
}

/**
 * \param antenna an antenna that was taken out
 * \return its figures, with their names
 */
std::vector<std::pair<std::string, FitValue>>
ListAntennaValues(const DriveAntenna& antenna)
{
    return {{"azimuth_deg", {antenna.azimuth, 1}},
            {"tilt_deg", antenna.tilt},
            {"beamwidth_deg", {antenna.beamwidth, 1}},
            {"vertical_beamwidth_deg", {antenna.verticalBeamwidth, 1}},
            {"antenna_held_out_gain_db", antenna.heldOutGain}};
}

/**
 * \param results what was found, with groups
 * \return a row for each
 */
Report::Table
MakeGroupTable(const FitResults& results)
{
    Report::Table table{"groups",
                        {"group",
                         "group_samples",
                         "group_loss_at_1km_db",
                         "group_exponent",
                         "group_sigma_db",
                         "group_held_out_rmse_db",
                         "offset_db"},
                        {}};
    for (const auto& group : results.drive.groups)
    {
        table.rows.push_back({group.name,
                              group.samples,
                              group.lossAt1Km,
                              group.exponent,
                              group.sigma,
                              group.heldOutRmse,
                              group.offset});
    }
    for (std::size_t i = 0; i < results.antennas.size(); ++i)
    {
        for (const auto& [name, value] : ListAntennaValues(results.antennas[i]))
        {
            table.rows[i].push_back(value);
            table.columns.resize(table.rows[0].size(), name);
        }
    }
    return table;
}

/**
 * \param results what was found
 * \param arguments what the user gave
 * \return what the figures alone do not say, a line for each
 */
std::string
WriteFitNotes(const FitResults& results, const Arguments& arguments)
{
    const Calibration& fit = results.fit;
    std::string notes;
    if (!results.drive.common.snrFrom.empty())
    {
        notes += "The noise is taken out: the signal's power is RSSI + SNR - 10 log(1 + "
                 "10^(SNR/10)). To fit the RSSI itself, give the SNR to --ignore-column.\n";
    }
    if (!results.drive.groups.empty())
    {
        notes += "The groups share the common exponent. For a group's level, add its offset_db.\n";
    }
    if (std::any_of(results.antennas.begin(), results.antennas.end(), [](const auto& antenna) {
            return antenna.azimuth || antenna.tilt || antenna.verticalBeamwidth || antenna.pattern;
        }))
    {
        notes += "The fit excludes the antenna, so give the simulation's base the same one.\n";
    }
    else if (arguments.Has("find-antenna"))
    {
        notes += "No azimuth or tilt stands out from the shadowing, so no antenna is applied.\n";
    }
    if (fit.exponent < detail::LOWEST_USUAL_EXPONENT)
    {
        notes += "For so low an exponent, look at the plot";
        const char* lead = ", and see --";
        for (const char* option : {"find-antenna", "floor", "by", "average", "from"})
        {
            if (!arguments.Has(option))
            {
                notes += std::exchange(lead, ", --") + std::string(option);
            }
        }
        notes += ".\n";
    }
    if (fit.preferLine)
    {
        notes +=
            "Prefer the log-distance fit, line_model_string: its held-out error is lower than for "
            "the tuned model.\n";
    }
    else if (!fit.tuning && !fit.ranking.empty() && fit.exponent > 0)
    {
        notes += "No suitable model could be tuned to rise with distance, so prefer the "
                 "log-distance fit.\n";
    }
    return notes;
}

/**
 * \param fit a calibration
 * \param report where to add the tuned model, and which model to use
 */
void
AddOfferedModels(const Calibration& fit, Report& report)
{
    const auto& tuning = fit.tuning;
    report.Add("tuned_model", tuning ? tuning->model : FitValue());
    report.Add("tuned_offset_db", tuning ? tuning->offset : FitValue());
    report.Add("tuned_slope_db_per_decade", tuning ? tuning->slope : FitValue());
    report.Add("tuned_sigma_db", tuning ? tuning->sigma : FitValue());
    report.Add("tuned_held_out_rmse_db", tuning ? tuning->heldOutRmse : FitValue());
    const std::string model = GetModelString(fit);
    report.Add("model_string", TextOrNothing(model));
    report.Add("line_model_string", TextOrNothing(GetLineString(fit)));
    report.Add("prefer", model.empty() ? FitValue() : tuning && !fit.preferLine ? "tuned" : "line");
}

} // namespace

Report
MakeFitReport(const FitResults& results, const Arguments& arguments)
{
    const DriveTest& test = results.drive.common;
    const Calibration& fit = results.fit;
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
    AddOfferedModels(fit, report);
    report.Add("left_out_rows", test.leftOut.size());
    report.Add("snr_from", TextOrNothing(test.snrFrom));
    if (results.drive.groups.empty() && !results.antennas.empty())
    {
        for (const auto& [name, value] : ListAntennaValues(results.antennas.front()))
        {
            report.Add(name, value);
        }
    }

    Report::Table table{"models", {"model", "bias_db", "rmse_db", "in_range", "suited"}, {}};
    for (const auto& rank : fit.ranking)
    {
        table.rows.push_back({rank.model,
                              rank.bias,
                              rank.rmse,
                              rank.inRange ? FitValue(*rank.inRange) : FitValue(),
                              rank.isSuited});
    }
    table.rows.empty() ? report.Add("models", {}) : report.AddTable(std::move(table));
    if (!results.drive.groups.empty())
    {
        report.AddTable(MakeGroupTable(results));
    }

    if (const std::string notes = WriteFitNotes(results, arguments); !notes.empty())
    {
        report.AddPassage("notes", notes);
    }
    AddPlotHint(report, arguments);
    const std::string script = detail::GetScriptLines(fit);
    script.empty() ? report.Add("script", {}) : report.AddPassage("script", script);

    // The columns of release 1.0 keep their places.
    for (const char* name : {"suited", "line_model_string", "prefer", "left_out_rows", "snr_from"})
    {
        report.MoveLastInCsv(name);
    }
    for (const auto& [name, value] : ListAntennaValues({}))
    {
        report.MoveLastInCsv(name);
    }
    report.MoveLastInCsv("notes");
    return report;
}

} // namespace ns3::pathloss::program
