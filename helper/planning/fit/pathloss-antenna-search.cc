// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-binned-drive-test.h"
#include "pathloss-decorrelation.h"
#include "pathloss-drive-rays.h"

#include "ns3/pathloss-error.h"
#include "ns3/pathloss-math.h"
#include "ns3/pathloss-ranges.h"

#include <algorithm>
#include <functional>
#include <numeric>

namespace ns3::pathloss
{

using namespace detail;

namespace
{

/// Tries antennas on some samples, with the plain line as the path.
class AntennaSearch
{
  public:
    /// The mean square error on each stretch, in dB^2.
    using StretchErrors = std::array<double, STRETCHES>;

    /// The best of some antennas.
    struct Result
    {
        DriveAntenna antenna; //!< The best on all samples
        StretchErrors errors; //!< On each stretch, of the antenna and line best for the others

        /// \return the held-out error in dB
        double GetRmse() const
        {
            return std::sqrt(std::accumulate(errors.begin(), errors.end(), 0.0) / STRETCHES);
        }
    };

    AntennaSearch(const DriveSamples& samples, const RayFinder& rays)
    {
        const auto stretches = CutIntoStretches(samples);
        for (std::size_t i = 0; i < samples.size(); ++i)
        {
            const auto& sample = samples[i];
            m_stretches[stretches[i]].push_back(
                {rays.Find(sample), ToDecades(sample.distance), sample.loss});
        }
    }

    /// \return the best of some antennas; nothing if the samples settle none
    std::optional<Result> Try(const std::vector<DriveAntenna>& antennas) const
    {
        Result result{};
        std::array<std::optional<double>, STRETCHES + 1> least; // The last leaves no stretch out
        for (const DriveAntenna& antenna : antennas)
        {
            const bool isSearch = antennas.size() > 1;
            const auto groups = SumUp(AimedPattern(antenna), isSearch);
            for (std::size_t out = 0; !groups.empty() && out <= STRETCHES; ++out)
            {
                const auto line = FitOthers(groups, out, isSearch);
                if (!line || (least[out] && line->sigma >= *least[out]))
                {
                    continue;
                }
                least[out] = line->sigma;
                if (out == STRETCHES)
                {
                    result.antenna = antenna;
                    continue;
                }
                result.errors[out] =
                    SumSquaredErrors(groups[out], 0, *line) / std::max(groups[out].count, 1.0);
            }
        }
        const bool settled = std::find(least.begin(), least.end(), std::nullopt) == least.end();
        return settled ? std::optional(result) : std::nullopt;
    }

  private:
    /// What a search needs of a sample.
    struct Ray
    {
        AntennaPattern::Direction direction; //!< From the base
        double x;                            //!< The decades past 1 km
        double loss;                         //!< In dB
    };

    /**
     * \param antenna what to take out of the losses
     * \param mustCrossBeam whether to pass over a beam that the drive never enters. Its flank can
     *        mimic any slow change of the shadowing, and would put the level up to 20 dB out.
     * \return the samples of each stretch; none if it is passed over
     */
    std::vector<SampleGroup> SumUp(const AimedPattern& antenna, bool mustCrossBeam) const
    {
        constexpr double IN_THE_BEAM = 6; // dB
        std::vector<SampleGroup> groups(STRETCHES);
        double count = 0;
        double inBeam = 0;
        for (std::size_t i = 0; i < STRETCHES; ++i)
        {
            for (const Ray& ray : m_stretches[i])
            {
                const double loss = antenna.GetLoss(ray.direction);
                groups[i].Add({1, ray.x, ray.loss - loss});
                inBeam += loss < IN_THE_BEAM;
            }
            count += groups[i].count;
        }
        return mustCrossBeam && inBeam < 0.03 * count ? std::vector<SampleGroup>() : groups;
    }

    /**
     * \param groups the samples of each stretch
     * \param out the stretch to leave out; STRETCHES for none
     * \param mustBePath whether to keep the line as steep as free space. Over a short drive a wrong
     *        tilt and a flat line match the samples as well as the true ones.
     * \return the line through the other stretches, if they settle one
     */
    static std::optional<LineFit> FitOthers(const std::vector<SampleGroup>& groups,
                                            std::size_t out,
                                            bool mustBePath)
    {
        constexpr double FREE_SPACE = 20; // dB per decade
        SampleGroup others;
        for (std::size_t i = 0; i < groups.size(); ++i)
        {
            others.Add(i == out ? SampleGroup() : groups[i]);
        }
        auto line = FitLine({others}, {0}, {});
        if (line && mustBePath && line->slope < FREE_SPACE)
        {
            line = LineFit{others.y - FREE_SPACE * others.x, FREE_SPACE};
            line->sigma = std::sqrt(SumSquaredErrors(others, 0, *line) / (others.count - 2));
        }
        return line;
    }

    std::array<std::vector<Ray>, STRETCHES> m_stretches; //!< The samples of each stretch
};

/// Each of some antennas with each of some values of one angle.
std::vector<DriveAntenna>
VaryAngle(const std::vector<DriveAntenna>& antennas,
          std::optional<double> DriveAntenna::*angle,
          const Range& range,
          double step)
{
    std::vector<DriveAntenna> varied;
    for (const DriveAntenna& antenna : antennas)
    {
        for (int i = 0; range.min + i * step <= range.max; ++i)
        {
            varied.emplace_back(antenna).*angle = range.min + i * step;
        }
    }
    return varied;
}

/**
 * Shadowing can look like a pattern, so a gain counts only if it is large or shows on most
 * stretches.
 * \param result the best of some antennas
 * \param plain that of none
 * \return the gain as a share of the error, times the same in standard errors; 0 if too small
 */
double
WeighEvidence(const AntennaSearch::Result& result, const AntennaSearch::Result& plain)
{
    constexpr double LEAST_GAIN = 0.2; // dB
    constexpr double FEWEST_STANDARD_ERRORS = 1.5;
    SampleGroup gains;
    for (std::size_t i = 0; i < STRETCHES; ++i)
    {
        gains.Add({1, 0, std::sqrt(plain.errors[i]) - std::sqrt(result.errors[i])});
    }
    const double gain = plain.GetRmse() - result.GetRmse();
    const double standardErrors = gains.y / std::sqrt(gains.yy / (STRETCHES - 1) / STRETCHES);
    return gain > LEAST_GAIN && standardErrors > FEWEST_STANDARD_ERRORS
               ? gain / plain.GetRmse() * standardErrors
               : 0;
}

/// The same samples, each with its loss less the least-squares line through all.
DriveSamples
TakeOutLine(DriveSamples samples)
{
    SampleGroup all;
    for (const auto& sample : samples)
    {
        all.Add({1, ToDecades(sample.distance), sample.loss});
    }
    const LineFit line = FitLine({all}, {0}, {}).value_or(LineFit{all.y, 0});
    for (auto& sample : samples)
    {
        sample.loss -= line.At(ToDecades(sample.distance));
    }
    return samples;
}

/**
 * Near the mast, a few patches of shadow cover many degrees, and can look like a beam on several
 * stretches. So test the match between the losses y and the antenna's pattern g, both less their
 * lines. With no antenna, sum(g y) has mean 0 and variance sigma^2 sum(g_i g_j rho_ij), where rho
 * is the correlation of the shadowing between two samples.
 * \param samples the samples
 * \param rays their directions
 * \param found an antenna
 * \param plain what was known without it
 * \return the match in standard deviations of what shadowing alone would give
 */
double
CompareWithShadowing(const DriveSamples& samples,
                     const RayFinder& rays,
                     const AimedPattern& found,
                     const AimedPattern& plain)
{
    DriveSamples pattern = samples;
    DriveTest shadowing{samples};
    for (std::size_t i = 0; i < samples.size(); ++i)
    {
        const auto direction = rays.Find(samples[i]);
        pattern[i].loss = found.GetLoss(direction) - plain.GetLoss(direction);
        shadowing.samples[i].loss -= found.GetLoss(direction);
    }
    const auto getLoss = [](const DriveTest::Sample& sample) { return sample.loss; };
    shadowing.samples = TakeOutLine(shadowing.samples);
    const auto correlation = EstimateDecorrelation(shadowing, getLoss);

    constexpr std::size_t MOST_PAIRED = 1000;
    const DriveSamples g = TakeOutLine(ThinSamples(pattern, MOST_PAIRED));
    const DriveSamples rest = ThinSamples(shadowing.samples, MOST_PAIRED); // y - g
    double match = 0;
    double squares = 0;
    double pairs = 0;
    for (std::size_t i = 0; i < g.size(); ++i)
    {
        match += g[i].loss * (g[i].loss + rest[i].loss);
        squares += Square(rest[i].loss);
        pairs += Square(g[i].loss);
        for (std::size_t j = 0; correlation && j < i; ++j)
        {
            const double apart = std::hypot(g[i].x - g[j].x, g[i].y - g[j].y);
            const double rho = correlation->share * std::exp2(-apart / correlation->distance);
            pairs += std::isnan(rho) ? 0 : 2 * rho * g[i].loss * g[j].loss;
        }
    }
    return match / std::sqrt(pairs * squares / static_cast<double>(g.size()));
}

/// Whether samples about the base lie in several directions, and not along one road away from it.
bool
SpreadInBearing(const DriveSamples& samples)
{
    // The length of the mean of unit vectors that scatter by 11 degrees
    constexpr double NARROWEST = 0.98;
    double east = 0;
    double north = 0;
    for (const auto& sample : samples)
    {
        east += std::sin(GetBearing(sample) * PI / 180);
        north += std::cos(GetBearing(sample) * PI / 180);
    }
    return std::hypot(east, north) < NARROWEST * static_cast<double>(samples.size());
}

/// What stands of a known antenna if nothing is found: a beam that has no aim is no part of it.
DriveAntenna
DropUnaimedBeams(DriveAntenna antenna)
{
    if (LacksAzimuth(antenna))
    {
        antenna.beamwidth.reset();
        antenna = antenna.pattern ? DriveAntenna() : antenna;
    }
    if (!antenna.tilt)
    {
        antenna.verticalBeamwidth.reset();
    }
    return CompleteAntenna(antenna);
}

/// The antennas to try, so that each angle must earn its place: either alone, and then both.
std::vector<std::vector<DriveAntenna>>
ListAntennaFamilies(const DriveAntenna& known, bool seeksAzimuth, bool seeksTilt)
{
    const auto aim = [](const std::vector<DriveAntenna>& antennas) {
        return VaryAngle(antennas, &DriveAntenna::azimuth, {0, 355}, 5);
    };
    const auto tilt = [](const std::vector<DriveAntenna>& antennas) {
        return VaryAngle(antennas, &DriveAntenna::tilt, {0, 12}, 1);
    };
    std::vector<std::vector<DriveAntenna>> families;
    if (seeksAzimuth)
    {
        families.push_back(aim({known}));
    }
    if (seeksTilt && !(known.pattern && LacksAzimuth(known)))
    {
        families.push_back(tilt({known}));
    }
    if (seeksAzimuth && seeksTilt)
    {
        families.push_back(tilt(aim({known})));
    }
    for (auto& family : families)
    {
        std::transform(family.begin(), family.end(), family.begin(), DropUnaimedBeams);
    }
    return families;
}

} // namespace

DriveAntenna
FindAntenna(const DriveTest& test, const LinkSetting& setting, const DriveAntenna& known)
{
    const RayFinder rays(test, setting);
    rays.Check(known);
    if (!rays.HasBearings() && (!rays.HasElevations() || LacksAzimuth(known)))
    {
        Refuse("finding the antenna needs the site for its azimuth, and both heights for its tilt");
    }
    DriveSamples samples = ThinSamples(test.samples, 4000);
    if (rays.HasBearings())
    {
        samples.erase(std::remove_if(samples.begin(), samples.end(), std::not_fn(HasPlace)),
                      samples.end());
    }
    const AntennaSearch search(samples, rays);
    const auto plain = search.Try({DropUnaimedBeams(known)});
    if (!plain)
    {
        return DropUnaimedBeams(known);
    }

    // Set on simulated all-round sites. One road shows no azimuth, and is fooled more easily.
    const bool isSpread = rays.HasBearings() && SpreadInBearing(samples);
    const double enough = isSpread ? 0.25 : 0.5;
    const bool seeksAzimuth =
        isSpread && (LacksAzimuth(known) || !(known.azimuth || known.pattern || known.beamwidth));
    const bool seeksTilt = !known.tilt && rays.HasElevations();
    const AimedPattern plainPattern(plain->antenna);
    auto best = *plain;
    for (const auto& family : ListAntennaFamilies(known, seeksAzimuth, seeksTilt))
    {
        constexpr double WORTH_AN_ANGLE = 0.1; // dB
        constexpr double CLEAR_MATCH = 3.5;    // Standard deviations; more would lose sectors
        const auto result = search.Try(family);
        if (result && WeighEvidence(*result, *plain) > enough &&
            result->GetRmse() < best.GetRmse() - WORTH_AN_ANGLE &&
            CompareWithShadowing(samples, rays, AimedPattern(result->antenna), plainPattern) >
                CLEAR_MATCH)
        {
            best = *result;
        }
    }

    std::vector<DriveAntenna> finer{best.antenna};
    if (const auto azimuth = best.antenna.azimuth; azimuth && seeksAzimuth)
    {
        finer = VaryAngle(finer, &DriveAntenna::azimuth, {*azimuth - 4, *azimuth + 4}, 1);
    }
    if (const auto tilt = best.antenna.tilt; tilt && seeksTilt)
    {
        finer = VaryAngle(finer, &DriveAntenna::tilt, {*tilt - 0.75, *tilt + 0.75}, 0.25);
    }
    DriveAntenna found = best.antenna;
    if (const auto refined = search.Try(finer))
    {
        found.azimuth = refined->antenna.azimuth;
        found.tilt = refined->antenna.tilt;
    }
    if (found.azimuth)
    {
        found.azimuth = std::fmod(*found.azimuth + 360, 360);
    }
    found.heldOutGain = plain->GetRmse() - best.GetRmse();
    return found;
}

} // namespace ns3::pathloss
