// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-calibration.h"

#include "../../../model/chain/pathloss-chain-making.h"
#include "../../../model/support/pathloss-text.h"
#include "pathloss-binned-drive-test.h"
#include "pathloss-decorrelation.h"

#include "ns3/pathloss-catalogue.h"
#include "ns3/pathloss-factory.h"
#include "ns3/tuned-propagation-loss-model.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss
{

using namespace detail;

namespace
{

/// The results that get pasted into scripts are rounded first, so that both agree.
double
RoundToThousandths(double value)
{
    return std::round(value * 1e3) / 1e3 + 0.0; // Adding 0 turns -0 into 0
}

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

/// The class of a model, or of a chain's main model.
TypeId
GetMainType(const std::string& model)
{
    const ChainDescription chain = DescribeChain(model);
    return chain[FindMainModel(chain)].GetTypeId();
}

/// Every law of distance. One that would draw its line of sight comes twice, with that fixed.
std::vector<std::string>
ListCandidates()
{
    std::vector<std::string> candidates;
    for (const ModelInfo& info : ListModels())
    {
        const auto getDefault = [&info](const std::string& name) -> std::optional<std::string> {
            for (const auto& attribute : info.attributes)
            {
                if (attribute.name == name)
                {
                    return attribute.initial;
                }
            }
            return std::nullopt;
        };
        const bool isForeign = info.kind == ModelInfo::Kind::FOREIGN;
        if ((!isForeign && info.kind != ModelInfo::Kind::MEDIAN) || getDefault("TerrainFile") ||
            info.typeName == TunedPropagationLossModel::GetTypeId().GetName())
        {
            continue;
        }
        if (isForeign && getDefault("ChannelConditionModel"))
        {
            candidates.push_back(info.name + "[ChannelConditionModel=AlwaysLos]");
            candidates.push_back(info.name + "[ChannelConditionModel=NeverLos]");
        }
        else if (getDefault("Condition") == "Auto")
        {
            candidates.push_back(info.name + "[Condition=Los]");
            candidates.push_back(info.name + "[Condition=Nlos]");
        }
        else
        {
            candidates.push_back(info.name);
        }
    }
    return candidates;
}

Calibration::Rank
RankModel(const std::string& model,
          const LinkSetting& setting,
          const BinnedDriveTest& bins,
          const LineFit& plain)
{
    ModelProbe probe(model, setting);
    probe.SetQuiet(true);
    const auto [bias, rmse] = bins.GetErrors(probe.GetLosses(bins.GetDistances()), plain);
    if (!std::isfinite(rmse))
    {
        Refuse(probe.GetName(), " has no finite loss at some of the distances; leave it out");
    }
    const bool statesRanges = IsKindOf(GetMainType(model), PathLossModel::GetTypeId());
    return {probe.GetName(),
            bias,
            rmse,
            statesRanges ? std::optional(IsValidAt(model, setting)) : std::nullopt};
}

/// List a model once, by its bare name, if line of sight makes no difference to it on this link.
void
MergeEqualConditions(std::vector<Calibration::Rank>& ranking)
{
    const auto getName = [](const auto& rank) { return GetShortName(GetMainType(rank.model)); };
    const auto areEqual = [&getName](const auto& a, const auto& b) {
        return getName(a) == getName(b) && a.rmse == b.rmse;
    };
    for (std::size_t i = 1; i < ranking.size(); ++i)
    {
        if (areEqual(ranking[i - 1], ranking[i]))
        {
            ranking[i - 1].model = getName(ranking[i]);
        }
    }
    ranking.erase(std::unique(ranking.begin(), ranking.end(), areEqual), ranking.end());
}

std::vector<Calibration::Rank>
RankModels(const std::vector<std::string>& asked,
           const LinkSetting& setting,
           const BinnedDriveTest& bins,
           const LineFit& plain)
{
    std::vector<Calibration::Rank> ranking;
    std::vector<std::string> leftOut;
    for (const std::string& model : asked.empty() ? ListCandidates() : asked)
    {
        try
        {
            ranking.push_back(RankModel(model, setting, bins, plain));
        }
        catch (const Error&)
        {
            if (!asked.empty())
            {
                throw;
            }
            leftOut.push_back(GetShortName(GetMainType(model)));
        }
    }
    if (asked.empty())
    {
        MergeEqualConditions(ranking);
    }
    if (!leftOut.empty())
    {
        leftOut.erase(std::unique(leftOut.begin(), leftOut.end()), leftOut.end());
        Warn("not ranked, as they cannot run on this link (name one with --model to see why): " +
             Join(leftOut, ", "));
    }
    std::stable_sort(ranking.begin(), ranking.end(), [](const auto& a, const auto& b) {
        return a.rmse < b.rmse;
    });
    return ranking;
}

/// A falling slope added to a curved model can bend it back, where the samples are few.
void
WarnIfLossFalls(const std::string& model,
                const std::vector<double>& distances,
                const std::vector<double>& curve,
                const LineFit& correction,
                const LinkSetting& setting)
{
    constexpr double NOTICEABLE = 3; // dB
    const double shortestLink =
        std::abs(setting.baseHeight.value_or(0) - setting.terminalHeight.value_or(0));
    double greatest = 0;
    for (std::size_t i = 0; i < curve.size(); ++i)
    {
        const double loss = curve[i] + correction.At(ToDecades(distances[i]));
        if (loss < greatest - NOTICEABLE)
        {
            Warn(Concat("the loss of the tuned ",
                        model,
                        " falls with distance near ",
                        FormatQuantity(RoundDistance(distances[i], Rounding::NEAREST), Unit::METRE),
                        "; look at the plot, or tune another with --model"));
            return;
        }
        greatest = distances[i] >= shortestLink ? std::max(greatest, loss) : 0;
    }
}

/// Tune a model, if it is one curve against distance and the samples settle a correction.
std::optional<Calibration::Tuning>
TuneModel(const std::string& model, const LinkSetting& setting, const BinnedDriveTest& bins)
{
    if (!TunedPropagationLossModel::CanTune(GetMainType(model)))
    {
        return std::nullopt;
    }
    ModelProbe published(model, setting);
    if (published.VariesAtOneDistance())
    {
        return std::nullopt;
    }
    // The curve is that of the class which will apply the correction, at the heights it will have.
    LinkSetting inForce = published.GetSetting();
    inForce.frequency = setting.frequency;
    ModelProbe untuned(TunedPropagationLossModel::GetTypeId().GetName() + "[Model=" + model + ']',
                       inForce);
    untuned.SetQuiet(true);
    const std::vector<double> curve = untuned.GetLosses(bins.GetDistances());
    const auto fit = bins.Fit(curve);
    if (!fit)
    {
        return std::nullopt;
    }
    WarnIfLossFalls(model, bins.GetDistances(), curve, *fit, inForce);
    return Calibration::Tuning{model,
                               inForce,
                               RoundToThousandths(fit->intercept),
                               RoundToThousandths(fit->slope),
                               RoundToThousandths(fit->sigma),
                               bins.GetHeldOutRmse(curve)};
}

LineFit
FitPlainLine(const DriveTest& test, const BinnedDriveTest& bins)
{
    const auto& distances = bins.GetDistances();
    if (test.samples.size() < 3)
    {
        Refuse("a line and its sigma need 3 samples or more, and there are ", test.samples.size());
    }
    if (distances.back() < 1.1 * distances.front())
    {
        Refuse("every sample is about ",
               FormatQuantity(distances.front(), Unit::METRE),
               " away, which gives no slope; measure over a range of distances");
    }
    const auto fit = bins.Fit(std::vector<double>(distances.size()));
    if (!fit && test.maxLoss)
    {
        Refuse("the samples crowd towards the floor, so too much is lost to tell where their mean "
               "lies; check --floor, or leave it out");
    }
    // Steeper than any path, and than the tuned model can correct.
    constexpr double STEEPEST = 500; // dB per decade
    if (!fit || std::abs(fit->slope) > STEEPEST)
    {
        Refuse("the distances vary too little to give a slope; measure over a wider range of them");
    }
    if (fit->slope <= 0)
    {
        Warn("the loss does not grow with distance; check the columns, and that all samples are of "
             "one base");
    }
    return *fit;
}

void
MeasureShadowing(const DriveTest& test, const LineFit& plain, Calibration& result)
{
    const auto getResidual = [&](const DriveTest::Sample& sample) {
        const double x = ToDecades(sample.distance);
        return RestoreLost({1, x, sample.loss}, plain.At(x), plain.sigma, test.maxLoss).y -
               plain.At(x);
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
    const BinnedDriveTest bins(test);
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
    result.heldOutRmse = bins.GetHeldOutRmse(std::vector<double>(bins.GetDistances().size()));
    MeasureShadowing(test, plain, result);
    if (!test.isAbsolute)
    {
        return result;
    }

    result.lossAt1Km = plain.intercept;
    if (setting.frequency)
    {
        result.ranking = RankModels(models, setting, bins, plain);
    }
    for (auto rank = result.ranking.begin(); rank != result.ranking.end() && !result.tuning; ++rank)
    {
        result.tuning = TuneModel(rank->model, setting, bins);
    }
    return result;
}

} // namespace ns3::pathloss
