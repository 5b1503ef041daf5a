// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-calibration.h"

#include "../../../model/support/pathloss-text.h"
#include "pathloss-binned-drive-test.h"
#include "pathloss-decorrelation.h"
#include "pathloss-model-ranking.h"

#include "ns3/pathloss-attributes.h"
#include "ns3/pathloss-error.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss
{

using namespace detail;

namespace
{

/// Which way a distance is rounded.
enum class Rounding
{
    DOWN,
    NEAREST,
    UP,
};

/// Round a distance to three digits.
double
RoundDistance(double distance, Rounding way)
{
    const double unit = std::pow(10, std::floor(std::log10(distance)) - 2);
    const double units = distance / unit;
    const double whole = way == Rounding::UP
                             ? std::ceil(units)
                             : std::floor(units + (way == Rounding::NEAREST ? 0.5 : 0));
    return std::clamp(whole * unit, LENGTH_LIMITS.min, LENGTH_LIMITS.max);
}

/// Fit the line, or say why the samples give none.
LineFit
FitPlainLine(const DriveTest& test, const BinnedDriveTest& bins)
{
    const auto& distances = bins.GetDistances();
    if (test.samples.size() < 3)
    {
        Refuse("a log-distance fit needs 3 samples or more, and there are ", test.samples.size());
    }
    if (*std::max_element(distances.begin(), distances.end()) <
        LEAST_DISTANCE_RATIO * *std::min_element(distances.begin(), distances.end()))
    {
        Refuse("every sample is about ",
               FormatQuantity(distances.front(), Unit::METRE),
               " away, which gives no slope; measure over a range of distances");
    }
    const auto fit = bins.Fit();
    if (!fit && test.maxLoss)
    {
        Refuse("the samples crowd towards the floor, so too much is lost to tell where their mean "
               "lies; check the floor, or leave it out");
    }
    // Steeper than any path, and than the tuned model can correct.
    constexpr double STEEPEST = 500; // dB per decade
    if (!fit || std::abs(fit->slope) > STEEPEST)
    {
        Refuse("the distances vary too little to give a slope; measure over a wider range of them");
    }
    return *fit;
}

/// Warn of an exponent that few real paths have.
void
WarnOfLowExponent(double exponent)
{
    if (exponent <= 0)
    {
        Warn("the loss does not grow with distance; check the columns, and that all samples are of "
             "one base");
    }
    else if (exponent < LOWEST_USUAL_EXPONENT)
    {
        Warn("the exponent, " + FormatFixed(exponent, 2) +
             ", is well under the 2 of free space, so do not use the fit beyond the measured "
             "distances. Likely causes: the pattern of the base's antenna, a receiver that loses "
             "weak samples, several cells or carriers in one file, or long stops");
    }
}

/// Warn if the file gives another carrier than the user did.
void
CompareFrequencies(std::optional<double> inFile, std::optional<double> given)
{
    if (inFile && given && !IsSameBand(*inFile, *given))
    {
        Warn(Concat("the models are ranked at ",
                    FormatQuantity(*given, Unit::HERTZ),
                    ", but the rows say that they were measured at ",
                    FormatQuantity(*inFile, Unit::HERTZ),
                    "; check the frequency"));
    }
}

/// Find how the shadowing about the line is correlated.
void
MeasureShadowing(const DriveTest& test, const LineFit& plain, Calibration& result)
{
    const auto getResidual = [&](const DriveTest::Sample& sample) {
        const double x = ToDecades(sample.distance);
        const double mean = plain.At(x) + sample.removed;
        return RestoreLost({1, x, sample.loss + sample.removed}, mean, plain.sigma, test.maxLoss)
                   .y -
               mean;
    };
    if (const auto found = EstimateDecorrelation(test, getResidual))
    {
        result.decorrelationDistance = RoundDistance(found->distance, Rounding::NEAREST);
        result.correlatedShare = found->share;
    }
}

} // namespace

Calibration
Calibrate(const DriveTest& test, const LinkSetting& setting, const std::vector<std::string>& models)
{
    const BinnedDriveTest bins(test.samples, test.maxLoss);
    const LineFit plain = FitPlainLine(test, bins);

    Calibration result;
    result.setting = setting;
    const auto [nearest, farthest] =
        std::minmax_element(test.samples.begin(),
                            test.samples.end(),
                            [](const auto& a, const auto& b) { return a.distance < b.distance; });
    result.minDistance = RoundDistance(nearest->distance, Rounding::DOWN);
    result.maxDistance = RoundDistance(farthest->distance, Rounding::UP);
    result.exponent = plain.slope / 10;
    result.sigma = plain.sigma;
    result.heldOutRmse = bins.GetHeldOutRmse();
    WarnOfLowExponent(result.exponent);
    MeasureShadowing(test, plain, result);
    if (!test.isAbsolute)
    {
        return result;
    }

    result.lossAt1Km = plain.intercept;
    if (setting.frequency)
    {
        CompareFrequencies(test.frequency, setting.frequency);
        RankAndTune(test, bins, models, result);
    }
    return result;
}

} // namespace ns3::pathloss
