// SPDX-License-Identifier: GPL-2.0-only

#include "../../model/support/pathloss-text.h"
#include "model-options.h"

#include "ns3/correlated-shadowing-loss-model.h"
#include "ns3/pathloss-cell-range.h"
#include "ns3/pathloss-description.h"
#include "ns3/pathloss-error.h"

namespace ns3::pathloss::program
{

namespace
{

/**
 * \param arguments what the user gave
 * \return the share to cover, given as 0.95 or 95%
 */
double
GetCoverage(const Arguments& arguments)
{
    const bool percent = arguments.GetText("coverage").find('%') != std::string::npos;
    const double share =
        percent ? arguments.GetNumber("coverage", "%") / 100 : arguments.GetNumber("coverage");
    if (!(share > 0 && share < 1))
    {
        arguments.Reject("coverage", "give a share above 0 and below 1, such as 0.95 or 95%");
    }
    return share;
}

/**
 * \param arguments what the user gave
 * \return the fade margins and the radii
 */
Report
RunRange(const Arguments& arguments)
{
    const double budget = arguments.GetNumber("budget", "dB");
    const double coverage = GetCoverage(arguments);
    std::optional<double> sigma;
    if (arguments.Has("sigma"))
    {
        sigma = arguments.GetNumber("sigma", "dB");
    }
    ModelProbe probe = MakeProbe(arguments, arguments.GetText("model"));
    const detail::ChainDescription chain = detail::DescribeChain(probe.GetModelString());
    const auto isShadowing = [](const detail::Description& model) {
        return model.GetTypeId() == CorrelatedShadowingLossModel::GetTypeId();
    };
    if (std::any_of(chain.begin(), chain.end(), isShadowing) && sigma != 0.0)
    {
        arguments.Reject("model",
                         "range adds the shadowing itself, so it would count twice; give the model "
                         "without its shadowing, or --sigma=0");
    }
    const CellRange range = FindCellRange(probe, budget, coverage, sigma);

    Report report;
    AddModelValues(report, probe.GetName(), probe.GetSetting());
    report.Add("budget_db", budget);
    report.Add("coverage", {coverage, 3});
    report.Add("sigma_db", range.edge.sigma);
    bool hasSigma = true;
    for (const auto& [name, limit] : {std::pair{"edge", range.edge}, {"area", range.area}})
    {
        // This link is the answer, so the model is to say if it lies outside its ranges.
        hasSigma = probe.GetSample(limit.radius).sigma && hasSigma;
        report.Add(name + std::string("_margin_db"), limit.margin);
        report.Add(name + std::string("_radius_m"), {limit.radius, 1});
        report.Add(name + std::string("_in_range"),
                   limit.inRange ? *limit.inRange : Report::Value());
    }
    if (!sigma && !hasSigma)
    {
        detail::Warn(detail::ToPrintable(probe.GetName()) +
                     " reports no shadowing sigma, so 8 dB is used; give --sigma for another");
    }
    return report;
}

/// The range command.
const Registration g_range({
    "range",
    "",
    "Give the fade margin and the cell radius for a link budget",
    "range --model='Erceg[Terrain=B]' --frequency=3.5GHz --budget=140 --coverage=0.95",
    WithLinkOptions({
        {"budget", "DB", "The greatest loss at which a link works", "", Option::Use::REQUIRED},
        {"coverage",
         "SHARE",
         "The share of the cell's edge, and of its area, that must be covered",
         "0.95"},
        {"sigma", "DB", "The shadowing's standard deviation; by default the model's"},
        {"model", "MODEL", "A model's name, with optional [Attribute=value|...]", "Erceg"},
    }),
    &RunRange,
});

} // namespace

} // namespace ns3::pathloss::program
