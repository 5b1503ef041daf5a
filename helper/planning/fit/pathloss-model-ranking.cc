// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-model-ranking.h"

#include "../../../model/chain/pathloss-chain-making.h"
#include "../../../model/support/pathloss-text.h"
#include "../pathloss-planning-chain.h"
#include "pathloss-drive-ground.h"
#include "pathloss-model-candidates.h"

#include "ns3/pathloss-catalogue.h"
#include "ns3/pathloss-factory.h"
#include "ns3/pathloss-types.h"
#include "ns3/tuned-propagation-loss-model.h"

namespace ns3::pathloss::detail
{
namespace
{

/// The results that get pasted into scripts are rounded first, so that both agree.
double
RoundToThousandths(double value)
{
    return std::round(value * 1e3) / 1e3 + 0.0; // Adding 0 turns -0 into 0
}

/// A model inside the class that will apply its correction.
std::string
WrapInTuned(const std::string& model)
{
    return TunedPropagationLossModel::GetTypeId().GetName() + "[Model=" + model + ']';
}

/// What models are compared on: the bins of a drive test, or over terrain some of its samples.
class ProvingGround
{
  public:
    ProvingGround(const DriveTest& test, const BinnedDriveTest& bins)
        : m_byDistance(bins)
    {
        if (test.terrainFile.empty())
        {
            return;
        }
        const std::string clutter =
            (test.landCoverFile.empty() ? "" : "|LandCoverFile=" + test.landCoverFile) +
            (test.surfaceFile.empty() ? "" : "|SurfaceFile=" + test.surfaceFile);
        m_terrain = "TerrainFile=" + test.terrainFile;
        if (!clutter.empty())
        {
            const std::string raster = "Raster[File=" + test.terrainFile + clutter + ']';
            m_terrain = "TerrainModel=" + raster;
            // A bad file is refused here. In the ranking it would only leave models out.
            ParseFactory(raster, TerrainModel::GetTypeId()).Create<TerrainModel>()->GetResolution();
        }
        constexpr std::size_t MOST_PATHS = 5000;
        m_ground.emplace(test);
        for (const auto& sample : ThinSamples(test.samples, MOST_PATHS))
        {
            if (HasPlace(sample))
            {
                m_ground->GetDrop(sample); // One that is off the terrain is refused here, once
                m_samples.push_back(sample);
            }
        }
        m_bySample.emplace(m_samples, test.maxLoss, BinnedDriveTest::Binning::BY_SAMPLE);
        if (!m_bySample->Fit())
        {
            Refuse("too few samples have coordinates to compare models over the terrain");
        }
    }

    /// \return the samples
    const BinnedDriveTest& GetBins() const
    {
        return m_bySample ? *m_bySample : m_byDistance;
    }

    /// \return whether a model's loss here depends on each sample's place
    bool IsByPlace(const std::string& model) const
    {
        return m_ground && UsesTerrain(model);
    }

    /// \return a model's string, with the terrain for each part of it that takes one
    std::string PutOnTerrain(const std::string& model) const
    {
        if (!IsByPlace(model))
        {
            return model;
        }
        std::vector<std::string> parts;
        for (const Description& part : DescribeChain(model))
        {
            const bool takesIt = UsesTerrain(part.GetName()) && !part.FindValue("TerrainModel") &&
                                 !part.FindValue("TerrainFile");
            if (takesIt && !IsOverTerrain(part))
            {
                Refuse(part.GetName(),
                       " holds a model over terrain, which would see flat ground; give that model "
                       "a TerrainFile");
            }
            const std::string text = takesIt ? part.GetText({m_terrain}) : part.GetText();
            parts.push_back(DescribeChain(text).front().GetName());
        }
        return Join(parts, "+");
    }

    /**
     * \param probe a model
     * \param byPlace whether it is on the terrain
     * \return its loss in each bin
     */
    std::vector<double> GetCurve(ModelProbe& probe, bool byPlace) const
    {
        probe.SetQuiet(true);
        if (!byPlace)
        {
            return probe.GetLosses(GetBins().GetDistances());
        }
        PlanningChain chain(CreateChain(probe.GetModelString()));
        chain.Ignore(OUT_OF_RANGE_WARN);
        chain.Ignore(OUT_OF_RANGE_ABORT);
        std::vector<Vector> terminals;
        for (const auto& sample : m_samples)
        {
            terminals.push_back(m_ground->Place(sample, *probe.GetSetting().terminalHeight));
        }
        std::vector<double> curve;
        for (const Signal& signal :
             chain.Probe(0, m_ground->PlaceBase(*probe.GetSetting().baseHeight), terminals))
        {
            curve.push_back(-signal.power);
        }
        return curve;
    }

  private:
    std::string m_terrain;                     //!< The attribute that puts a model on it
    const BinnedDriveTest& m_byDistance;       //!< All samples
    std::optional<DriveGround> m_ground;       //!< The terrain
    DriveSamples m_samples;                    //!< The samples whose paths are traced
    std::optional<BinnedDriveTest> m_bySample; //!< The same, one in each bin
};

/// The median distance of a drive test, in metres.
double
GetMedianDistance(const DriveTest& test)
{
    std::vector<double> distances;
    for (const auto& sample : ThinSamples(test.samples, 10'000))
    {
        distances.push_back(sample.distance);
    }
    return GetQuantile(distances);
}

/// Compare one model, as published, with the samples.
Calibration::Rank
RankModel(const std::string& model,
          const LinkSetting& setting,
          const ProvingGround& ground,
          const LineFit& plain)
{
    ModelProbe probe(ground.PutOnTerrain(model), setting);
    const auto [bias, rmse] =
        ground.GetBins().GetErrors(ground.GetCurve(probe, ground.IsByPlace(model)), plain);
    const std::string name = ModelProbe(model, setting).GetName();
    if (!std::isfinite(rmse))
    {
        Refuse(name, " has no finite loss at some of the distances; leave it out");
    }
    const bool statesRanges = IsKindOf(GetMainType(model), PathLossModel::GetTypeId());
    return {name,
            bias,
            rmse,
            statesRanges ? std::optional(IsValidAt(model, setting)) : std::nullopt};
}

/// Add a rank, unless it is another form of the last few with the same losses on this link.
void
AddIfDifferent(const Calibration::Rank& rank, std::vector<Calibration::Rank>& ranking)
{
    const TypeId type = GetMainType(rank.model);
    for (auto other = ranking.rbegin();
         other != ranking.rend() && GetMainType(other->model) == type;
         ++other)
    {
        if (other->rmse != rank.rmse)
        {
            continue;
        }
        // If the line of sight makes no difference, the name need not give it.
        const std::string bare = GetShortName(type);
        if (other->model == bare + "[Condition=Los]" && rank.model == bare + "[Condition=Nlos]")
        {
            other->model = bare;
        }
        return;
    }
    ranking.push_back(rank);
}

/// Rank the models that the user named by their errors; or all, with those that suit the link
/// first.
std::vector<Calibration::Rank>
RankModels(const DriveTest& test,
           const std::vector<std::string>& asked,
           const LinkSetting& setting,
           const ProvingGround& ground)
{
    const LineFit plain = ground.GetBins().Fit().value_or(LineFit());
    const double distance = GetMedianDistance(test);
    std::vector<Calibration::Rank> ranking;
    for (const auto& model : asked.empty() ? ListCandidates(!test.terrainFile.empty()) : asked)
    {
        try
        {
            Calibration::Rank rank = RankModel(model, setting, ground, plain);
            rank.isSuited = IsSuited(model, setting, distance);
            asked.empty() ? AddIfDifferent(rank, ranking) : ranking.push_back(rank);
        }
        catch (const Error& error)
        {
            // Most that cannot run are simply for other frequencies.
            if (!asked.empty())
            {
                throw;
            }
            if (ground.IsByPlace(model) && IsSuited(model, setting, distance))
            {
                Warn(model + " is not ranked: " + error.what());
            }
        }
    }
    std::stable_sort(ranking.begin(), ranking.end(), [&asked](const auto& a, const auto& b) {
        return asked.empty() && a.isSuited != b.isSuited ? a.isSuited : a.rmse < b.rmse;
    });
    return ranking;
}

/**
 * A falling slope added to a curved model can bend it back, even between two samples.
 * \param model a model; one over terrain is tried on level ground
 * \param tuning its correction
 * \param span the measured distances
 * \return whether the tuned loss never falls with distance
 */
bool
RisesWithDistance(const std::string& model, const Calibration::Tuning& tuning, const Range& span)
{
    constexpr int STEPS = 500;
    constexpr double NOTICEABLE = 0.1; // dB
    ModelProbe probe(WrapInTuned(model), tuning.setting);
    probe.SetQuiet(true);
    double greatest = std::numeric_limits<double>::lowest();
    for (int i = 0; i <= STEPS; ++i)
    {
        const double distance = span.min * std::pow(span.max / span.min, 1.0 * i / STEPS);
        const double loss = probe.GetSample(distance).loss + tuning.slope * ToDecades(distance);
        if (loss < greatest - NOTICEABLE)
        {
            return false;
        }
        greatest = std::max(greatest, loss);
    }
    return true;
}

/// Tune a model, if it is one curve against distance and the samples settle a correction.
std::optional<Calibration::Tuning>
TuneModel(const std::string& model, const LinkSetting& setting, const ProvingGround& ground)
{
    if (!TunedPropagationLossModel::CanTune(GetMainType(model)))
    {
        return std::nullopt;
    }
    for (const Description& part : DescribeChain(model))
    {
        if (part.Has("Frequency") || part.Has("BaseHeight") || part.Has("TerminalHeight"))
        {
            Warn(ToPrintable(model) + " is ranked but not tuned, since it has a frequency or a "
                                      "height of its own; leave those out to tune it");
            return std::nullopt;
        }
    }
    ModelProbe published(model, setting);
    if (published.VariesAtOneDistance())
    {
        return std::nullopt;
    }
    // The curve is that of the class which will apply the correction, at the heights it will have.
    LinkSetting inForce = published.GetSetting();
    inForce.frequency = setting.frequency;
    const std::string inner = ground.PutOnTerrain(model);
    ModelProbe untuned(WrapInTuned(inner), inForce);
    const std::vector<double> curve = ground.GetCurve(untuned, ground.IsByPlace(model));
    const auto fit = ground.GetBins().Fit(curve);
    if (!fit)
    {
        return std::nullopt;
    }
    return Calibration::Tuning{inner,
                               inForce,
                               RoundToThousandths(fit->intercept),
                               RoundToThousandths(fit->slope),
                               RoundToThousandths(fit->sigma),
                               ground.GetBins().GetHeldOutRmse(curve)};
}

/// By how many dB one tuning beats an error on held-out road; 0 if either is not known.
double
GetLead(const Calibration::Tuning& tuning, std::optional<double> heldOutRmse)
{
    return tuning.heldOutRmse && heldOutRmse ? *heldOutRmse - *tuning.heldOutRmse : 0;
}

} // namespace

void
RankAndTune(const DriveTest& test,
            const BinnedDriveTest& bins,
            const std::vector<std::string>& models,
            Calibration& result)
{
    constexpr double AS_GOOD = 0.01;        // dB
    constexpr double WORTH_A_TERRAIN = 0.2; // dB

    const ProvingGround ground(test, bins);
    const std::optional<double> line = ground.GetBins().GetHeldOutRmse();
    result.ranking = RankModels(test, models, result.setting, ground);
    std::vector<std::string> falling;
    for (const auto& rank : result.ranking)
    {
        // A terrain model knows no clutter, so only its tuned error shows what it is worth.
        const bool isSettled = result.tuning && !result.preferLine;
        if ((models.empty() && !rank.isSuited) || (isSettled && !ground.IsByPlace(rank.model)))
        {
            continue;
        }
        const auto tuning = TuneModel(rank.model, result.setting, ground);
        if (!tuning)
        {
            continue;
        }
        // A log of ground distances has some that are shorter than any link between its antennas.
        // Those are no reason to deny the user a model that was asked for.
        const LinkSetting& link = tuning->setting;
        const double shortest =
            models.empty() ? 0 : std::abs(*link.baseHeight - *link.terminalHeight);
        const Range span{std::clamp(shortest, result.minDistance, result.maxDistance),
                         result.maxDistance};
        if (!RisesWithDistance(rank.model, *tuning, span))
        {
            falling.push_back(rank.model);
            continue;
        }
        const bool beatsLine = GetLead(*tuning, line) > -AS_GOOD;
        if (!result.tuning ||
            (isSettled ? GetLead(*tuning, result.tuning->heldOutRmse) > WORTH_A_TERRAIN
                       : beatsLine))
        {
            result.tuning = tuning;
            result.preferLine = !beatsLine;
        }
    }
    if (!models.empty() && !result.tuning && !falling.empty())
    {
        Warn(ToPrintable(Join(falling, ", ")) +
             " is not offered, since its tuned loss would fall with distance; name another model");
    }
}

} // namespace ns3::pathloss::detail
