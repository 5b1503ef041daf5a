// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-comparison.h"

#include "../../model/support/pathloss-text.h"

#include "ns3/pathloss-error.h"
#include "ns3/pathloss-quantity.h"

#include <cmath>
#include <tuple>

namespace ns3::pathloss
{

using namespace detail;

namespace
{

/// Enough for a published jump to look like one.
constexpr int CURVE_POINTS = 601;

/**
 * Add a model's curve, as a solid series and a dashed one.
 * \param plot the plot, whose x axis has its ends
 * \param probe the model
 * \param title the curve's entry in the legend
 * \param rgb its colour
 */
void
AddModelCurve(Plot& plot, ModelProbe& probe, const std::string& title, unsigned rgb)
{
    const ModelProbe::Quiet quiet(probe);
    Plot::Series inside{"", {}, Plot::Style::LINE, rgb};
    Plot::Series outside{"", {}, Plot::Style::DASHED, rgb};
    const Plot::Series* last = nullptr;
    for (int i = 0; i < CURVE_POINTS; ++i)
    {
        const double share = i / (CURVE_POINTS - 1.0);
        const double distance = std::pow(*plot.x.min, 1 - share) * std::pow(*plot.x.max, share);
        const ModelProbe::Sample sample = probe.GetSample(distance);
        Plot::Series& series = sample.inRange.value_or(true) ? inside : outside;
        if (last && last != &series)
        {
            // Break this series where the other ran, and join it to the other's end.
            series.points.push_back({NAN, NAN});
            series.points.push_back(last->points.back());
        }
        // Such a loss is how some of ns-3's models say that there is no link.
        series.points.push_back({distance, std::min(sample.loss, 1000.0)});
        last = &series;
    }
    (inside.points.empty() ? outside : inside).title = title;
    plot.series.push_back(std::move(inside));
    plot.series.push_back(std::move(outside));
}

} // namespace

std::string
detail::DescribeSetting(const LinkSetting& setting)
{
    std::vector<std::string> parts;
    for (const auto& [label, value, unit] : {std::tuple{"", setting.frequency, Unit::HERTZ},
                                             {"base ", setting.baseHeight, Unit::METRE},
                                             {"terminal ", setting.terminalHeight, Unit::METRE}})
    {
        if (value)
        {
            parts.push_back(label + FormatQuantity(*value, unit));
        }
    }
    return Join(parts, ", ");
}

Plot
PlotComparison(std::vector<ModelProbe>& probes, double from, double to)
{
    if (probes.empty() || !(from > 0 && from < to))
    {
        Refuse("a comparison needs a model, and distances that start above 0 and then grow");
    }

    // What all models share goes in the title, and the rest in the legend.
    const auto fields = {&LinkSetting::frequency,
                         &LinkSetting::baseHeight,
                         &LinkSetting::terminalHeight};
    LinkSetting shared = probes.front().GetSetting();
    for (const auto& probe : probes)
    {
        for (const auto field : fields)
        {
            shared.*field =
                shared.*field == probe.GetSetting().*field ? shared.*field : std::nullopt;
        }
    }

    Plot plot;
    plot.title = DescribeSetting(shared);
    plot.x = {"Distance (m); dashed outside a model's ranges", true, from, to};
    plot.y.label = "Path loss (dB)";
    for (std::size_t i = 0; i < probes.size(); ++i)
    {
        LinkSetting own = probes[i].GetSetting();
        for (const auto field : fields)
        {
            own.*field = shared.*field ? std::nullopt : own.*field;
        }
        const std::string rest = DescribeSetting(own);
        const std::string title = probes[i].GetName() + (rest.empty() ? "" : ", " + rest);
        AddModelCurve(plot, probes[i], title, Plot::GetColour(i));
    }
    plot.height += 16 * probes.size();
    return plot;
}

} // namespace ns3::pathloss
