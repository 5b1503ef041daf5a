// SPDX-License-Identifier: GPL-2.0-only

#include "../../../model/support/pathloss-text.h"
#include "pathloss-binned-drive-test.h"
#include "pathloss-calibration.h"
#include "pathloss-model-candidates.h"

#include "ns3/pathloss-error.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace ns3::pathloss
{

using namespace detail;

namespace
{

constexpr std::size_t MOST_DOTS = 20'000;    //!< More would only slow the drawing
constexpr unsigned DOT_COLOUR = 0x909090;    //!< Of the samples
constexpr unsigned MEDIAN_COLOUR = 0x000000; //!< Of their medians

/// How to draw some samples: a few pale dots would not be seen.
Plot::Style
ChooseSampleStyle(const DriveSamples& samples)
{
    return samples.size() <= 100 ? Plot::Style::POINTS : Plot::Style::DOTS;
}

/// A model's loss over the measured distances.
Plot::Series
TraceCalibrationCurve(const std::string& model,
                      const LinkSetting& setting,
                      const Calibration& calibration)
{
    constexpr int STEPS = 200;
    ModelProbe probe(model, setting);
    probe.SetQuiet(true);
    Plot::Series series{probe.GetName(), {}};
    const double ratio = calibration.maxDistance / calibration.minDistance;
    for (int i = 0; i <= STEPS; ++i)
    {
        const double distance = calibration.minDistance * std::pow(ratio, 1.0 * i / STEPS);
        series.points.push_back({distance, probe.GetSample(distance).loss});
    }
    return series;
}

/// The plain line on the samples' own scale, which a calibration may not have.
LineFit
GetPlottedLine(const DriveTest& test, const Calibration& calibration)
{
    return calibration.lossAt1Km
               ? LineFit{*calibration.lossAt1Km, 10 * calibration.exponent, calibration.sigma}
               : BinnedDriveTest(test.samples, test.maxLoss).Fit().value_or(LineFit());
}

/// The median point in each bin that has enough of them; the function gives the bin of an x.
Plot::Series
MakeMedians(const std::string& title,
            const std::vector<Plot::Point>& points,
            const std::function<double(double)>& getBin)
{
    constexpr std::size_t FEWEST = 3;
    std::map<double, std::array<std::vector<double>, 2>> bins;
    for (const auto& [x, y] : points)
    {
        auto& bin = bins[std::floor(getBin(x))];
        bin[0].push_back(x);
        bin[1].push_back(y);
    }
    Plot::Series medians{title, {}, Plot::Style::POINTS, MEDIAN_COLOUR};
    for (const auto& [index, bin] : bins)
    {
        if (bin[0].size() >= FEWEST)
        {
            medians.points.push_back({GetQuantile(bin[0]), GetQuantile(bin[1])});
        }
    }
    return medians;
}

/// Add the tuned model and the best as published. Those over terrain are no curves.
void
AddModelCurves(const Calibration& calibration, Plot& plot)
{
    if (calibration.tuning && !UsesTerrain(calibration.tuning->model))
    {
        plot.series.push_back(TraceCalibrationCurve(GetModelString(calibration), {}, calibration));
        plot.series.back().title = calibration.tuning->model + ", tuned";
    }
    constexpr std::size_t MODELS_SHOWN = 3;
    const std::size_t full = plot.series.size() + MODELS_SHOWN;
    for (const auto& rank : calibration.ranking)
    {
        if (plot.series.size() < full && !UsesTerrain(rank.model))
        {
            plot.series.push_back(
                TraceCalibrationCurve(rank.model, calibration.setting, calibration));
            plot.series.back().style = Plot::Style::DASHED;
        }
    }
}

/// What the line leaves over in each direction from the base: a sector shows as a valley.
Plot
MakeBearingPanel(const DriveSamples& samples, const LineFit& line, double sign)
{
    Plot::Series dots{"", {}, ChooseSampleStyle(samples), DOT_COLOUR};
    for (const auto& sample : samples)
    {
        if (HasPlace(sample))
        {
            const double residual = sample.loss - line.At(ToDecades(sample.distance));
            dots.points.push_back({GetBearing(sample), sign * residual});
        }
    }
    Plot panel;
    panel.x = {"Bearing from the base (degrees clockwise from north)", false, 0, 360};
    panel.y.label = "Measured minus fit (dB)";
    panel.height = 280;
    panel.series = {dots,
                    {"", {{0, 0}, {360, 0}}, Plot::Style::LINE, Plot::GetColour(0)},
                    MakeMedians("", dots.points, [](double bearing) { return bearing / 10; })};
    return panel;
}

} // namespace

Plot
MakePlot(const DriveTest& test, const Calibration& calibration)
{
    const double sign = test.isAbsolute ? 1 : -1;
    const double from = calibration.minDistance;
    const double to = calibration.maxDistance;
    const DriveSamples shown = ThinSamples(test.samples, MOST_DOTS);
    const bool isCorrected =
        std::any_of(shown.begin(), shown.end(), [](const auto& s) { return s.removed != 0; });
    const auto toPoints = [sign](const DriveSamples& samples) {
        std::vector<Plot::Point> points;
        for (const auto& sample : samples)
        {
            points.push_back({sample.distance, sign * sample.loss});
        }
        return points;
    };
    const LineFit line = GetPlottedLine(test, calibration);
    const auto onLine = [&](double distance, double sigmas = 0) {
        return Plot::Point{distance, sign * (line.At(ToDecades(distance)) + sigmas * line.sigma)};
    };

    Plot plot;
    plot.title = Concat("Drive test of ", test.samples.size(), " samples");
    plot.x = {"Distance (m)", true, from, to};
    plot.y.label = test.isAbsolute ? "Loss (dB)" : "Received power (dBm)";
    plot.series.push_back({"Sigma, " + FormatFixed(line.sigma, 1) + " dB either side",
                           {onLine(from, -1), onLine(to, -1), onLine(to, 1), onLine(from, 1)},
                           Plot::Style::BAND,
                           Plot::GetColour(0)});
    plot.series.push_back(
        {Concat(isCorrected ? "Corrected samples" : "Measured",
                shown.size() < test.samples.size() ? Concat(", ", shown.size(), " of them") : ""),
         toPoints(shown),
         ChooseSampleStyle(shown),
         DOT_COLOUR});
    const std::vector<Plot::Point> dots = plot.series.back().points;

    constexpr unsigned RED = 0xd7191c;
    plot.series.push_back({Concat("Left out (", test.leftOut.size(), ')'),
                           toPoints(ThinSamples(test.leftOut, MOST_DOTS / 10)),
                           Plot::Style::CROSSES,
                           RED});
    for (const auto& point : plot.series.back().points)
    {
        plot.x.min = std::min(*plot.x.min, point.x / 1.05);
        plot.x.max = std::max(*plot.x.max, point.x * 1.05);
    }

    plot.series.push_back({"Log-distance, exponent " + FormatFixed(calibration.exponent, 2),
                           {onLine(from), onLine(to)}});
    AddModelCurves(calibration, plot);
    if (const auto floor = test.maxLoss; floor && !isCorrected)
    {
        plot.series.push_back({"The receiver's floor",
                               {{from, sign * *floor}, {to, sign * *floor}},
                               Plot::Style::DASHED,
                               0x000000});
    }
    const double bins = std::clamp(std::sqrt(static_cast<double>(dots.size())), 3.0, 24.0);
    plot.series.push_back(MakeMedians("Medians", dots, [&](double distance) {
        return bins * std::log(distance / from) / std::log(1.001 * to / from);
    }));

    if (test.site && std::any_of(shown.begin(), shown.end(), HasPlace))
    {
        plot.below.push_back(MakeBearingPanel(shown, line, sign));
    }
    return plot;
}

} // namespace ns3::pathloss
