// SPDX-License-Identifier: GPL-2.0-only

#include "model-options.h"

#include "ns3/pathloss-comparison.h"
#include "ns3/pathloss-error.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss::program
{

namespace
{

/**
 * \param arguments what the user gave
 * \return the table's distances: those asked for, or both ends and the round ones between
 */
std::vector<double>
ListComparedDistances(const Arguments& arguments)
{
    if (arguments.Has("distance"))
    {
        return arguments.GetLengths("distance");
    }
    const double from = arguments.GetLength("from");
    const double to = arguments.GetLength("to");
    if (from >= to)
    {
        arguments.Reject("to", "it must be beyond --from, which is " + arguments.GetText("from"));
    }
    std::vector<double> distances{from};
    for (int decade = -3; decade < 8; ++decade)
    {
        for (const double multiple : {1, 2, 3, 5, 7})
        {
            const double distance = multiple * std::pow(10.0, decade);
            if (distance > from * 1.001 && distance < to / 1.001)
            {
                distances.push_back(distance);
            }
        }
    }
    distances.push_back(to);
    return distances;
}

/**
 * \param probes the models
 * \param distances in metres
 * \return a table for a reader, with a column for each model
 */
Report
ReportSideBySide(std::vector<ModelProbe>& probes, const std::vector<double>& distances)
{
    Report::Table table{"losses", {"distance_m"}, {}};
    for (const double distance : distances)
    {
        table.rows.push_back({{distance, 1}});
    }
    std::string notes = "Losses in dB; * marks a link outside the model's ranges.\n";
    for (auto& probe : probes)
    {
        table.columns.push_back(probe.GetName());
        notes += probe.GetName() + ": " + detail::DescribeSetting(probe.GetSetting()) + '\n';
        for (std::size_t i = 0; i < distances.size(); ++i)
        {
            const ModelProbe::Sample sample = probe.GetSample(distances[i]);
            std::string loss = Report::Value(sample.loss).ToString(Report::Format::TABLE);
            loss.insert(0, loss.size() < 6 ? 6 - loss.size() : 0, ' ');
            table.rows[i].emplace_back(loss + (sample.inRange.value_or(true) ? "" : " *"));
        }
    }
    Report report;
    report.AddTable(std::move(table));
    report.AddPassage("notes", notes);
    return report;
}

/**
 * \param probes the models
 * \param distances in metres
 * \return a table for a program, with a row for each model and distance
 */
Report
ReportRowByRow(std::vector<ModelProbe>& probes, const std::vector<double>& distances)
{
    Report::Table table{"losses", {"model", "distance_m", "loss_db", "sigma_db", "in_range"}, {}};
    for (auto& probe : probes)
    {
        for (const double distance : distances)
        {
            const auto [loss, sigma, inRange] = probe.GetSample(distance);
            table.rows.push_back(
                {probe.GetName(), distance, loss, sigma, inRange ? *inRange : Report::Value()});
        }
    }
    Report report;
    report.AddTable(std::move(table));
    return report;
}

/**
 * \param arguments what the user gave
 * \return each model's loss at each distance
 */
Report
RunCompare(const Arguments& arguments)
{
    const std::vector<double> distances = ListComparedDistances(arguments);
    if (arguments.Has("output"))
    {
        detail::CheckPlotPath(arguments.GetText("output"));
    }
    if (!arguments.Has("model"))
    {
        detail::Refuse("compare needs a --model for each curve; 'ns3-pathloss models' lists them");
    }
    std::vector<ModelProbe> probes;
    for (const auto& model : arguments.GetTexts("model"))
    {
        probes.push_back(MakeProbe(arguments, model));
    }

    Report report = arguments.GetFormat() == Report::Format::TABLE
                        ? ReportSideBySide(probes, distances)
                        : ReportRowByRow(probes, distances);
    std::for_each(probes.begin(), probes.end(), WarnIfOneDraw);
    if (arguments.Has("output"))
    {
        const auto [least, most] = std::minmax_element(distances.begin(), distances.end());
        const bool spans = *least < *most;
        Plot plot =
            PlotComparison(probes,
                           spans && !arguments.Has("from") ? *least : arguments.GetLength("from"),
                           spans && !arguments.Has("to") ? *most : arguments.GetLength("to"));
        plot.title = arguments.Has("title") ? arguments.GetText("title") : plot.title;
        SavePlot(plot, arguments.GetText("output"));
    }
    AddPlotHint(report, arguments);
    return report;
}

/// The compare command.
const Registration g_compare({
    "compare",
    "",
    "Tabulate and plot the loss of several models against distance",
    "compare --model=Cost231Hata --model='Erceg[Terrain=A]' --frequency=2GHz --output=both.png",
    WithLinkOptions({
        {"model",
         "MODEL",
         "A model's name, with optional [Attribute=value|...]; once for each curve",
         "",
         Option::Use::REPEATED},
        {"from", "M", "The shortest distance", "100m"},
        {"to", "M", "The longest distance", "10km"},
        {"distance",
         "M,...",
         "The table's distances; by default round numbers between --from and --to",
         "",
         Option::Use::REPEATED},
        {"output", "FILE", "The plot to draw: .png or .svg"},
        {"title", "TEXT", "The plot's title; by default the frequency and heights"},
    }),
    &RunCompare,
});

} // namespace

} // namespace ns3::pathloss::program
