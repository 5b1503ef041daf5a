// SPDX-License-Identifier: GPL-2.0-only

#include "../../../model/support/pathloss-text.h"
#include "pathloss-binned-drive-test.h"
#include "pathloss-calibration.h"

#include "ns3/pathloss-error.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss
{

using namespace detail;

namespace
{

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

/// The plain line's height at 1 km on the samples' own scale, which a calibration may not have.
double
FindLevelAt1Km(const DriveTest& test, const Calibration& calibration)
{
    if (calibration.lossAt1Km)
    {
        return *calibration.lossAt1Km;
    }
    const BinnedDriveTest bins(test);
    return bins.Fit(std::vector<double>(bins.GetDistances().size())).value_or(LineFit()).intercept;
}

} // namespace

Plot
MakePlot(const DriveTest& test, const Calibration& calibration)
{
    constexpr std::size_t MOST_DOTS = 20'000;
    constexpr std::size_t MODELS_SHOWN = 3;
    const double sign = test.isAbsolute ? 1 : -1;
    const double from = calibration.minDistance;
    const double to = calibration.maxDistance;

    Plot plot;
    plot.title = Concat("Drive test of ", test.samples.size(), " samples");
    plot.x = {"Distance (m)", true, from, to};
    plot.y.label = test.isAbsolute ? "Loss (dB)" : "Received power (dBm)";

    const std::size_t stride = test.samples.size() / (MOST_DOTS + 1) + 1;
    plot.series.push_back({stride == 1 ? "Measured" : Concat("Measured, 1 in ", stride),
                           {},
                           Plot::Style::DOTS,
                           0x707070});
    for (std::size_t i = 0; i < test.samples.size(); i += stride)
    {
        plot.series[0].points.push_back({test.samples[i].distance, sign * test.samples[i].loss});
    }

    const double level = FindLevelAt1Km(test, calibration);
    const auto onLine = [&](double distance) {
        return Plot::Point{distance,
                           sign * (level + 10 * calibration.exponent * ToDecades(distance))};
    };
    plot.series.push_back({"Log-distance, exponent " + FormatFixed(calibration.exponent, 2),
                           {onLine(from), onLine(to)}});
    if (calibration.tuning)
    {
        plot.series.push_back(TraceCalibrationCurve(GetModelString(calibration), {}, calibration));
        plot.series.back().title = calibration.tuning->model + ", tuned";
    }
    for (std::size_t i = 0; i < std::min(MODELS_SHOWN, calibration.ranking.size()); ++i)
    {
        plot.series.push_back(
            TraceCalibrationCurve(calibration.ranking[i].model, calibration.setting, calibration));
        plot.series.back().style = Plot::Style::DASHED;
    }
    if (const auto floor = test.maxLoss)
    {
        plot.series.push_back({"The receiver's floor",
                               {{from, sign * *floor}, {to, sign * *floor}},
                               Plot::Style::DASHED,
                               0x000000});
    }
    return plot;
}

} // namespace ns3::pathloss
