// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-drive-faults.h"

#include "../pathloss-line-fit.h"
#include "pathloss-drive-samples.h"

#include <map>
#include <set>
#include <unordered_map>

namespace ns3::pathloss::detail
{
namespace
{

/// Fewer samples than this do not show what is usual.
constexpr std::size_t FEWEST_TO_JUDGE = 10;

/// Values this near, in dB, are about as common as each other in a real log.
constexpr double NEARBY = 3;

/// Counts rows, but those of a stop only once.
struct Visits
{
    double count{0};    //!< How many were counted
    double distance{0}; //!< That of the last of them

    /// \return whether a row at this distance counts
    bool Add(double next)
    {
        const bool moved = std::abs(next - distance) > 0.005 * distance;
        count += moved;
        distance = moved ? next : distance;
        return moved;
    }
};

/// The least-squares line through some samples, or the likeliest if some were lost over a limit.
std::optional<LineFit>
FitSamples(const DriveSamples& samples, std::optional<double> limit = {})
{
    std::vector<SampleGroup> groups;
    groups.reserve(samples.size());
    for (const auto& sample : samples)
    {
        groups.push_back({1, ToDecades(sample.distance), sample.loss});
    }
    return FitLine(groups, std::vector<double>(groups.size()), limit);
}

/// A loss in steps of 0.01 dB.
long
ToLevel(double loss)
{
    return std::lround(loss * 100);
}

/// The levels that are far more common than those beside them.
std::set<long>
FindCommonLevels(const DriveSamples& samples)
{
    std::unordered_map<long, Visits> tally;
    for (const auto& sample : samples)
    {
        tally[ToLevel(sample.loss)].Add(sample.distance);
    }
    const std::map<long, Visits> levels(tally.begin(), tally.end());

    constexpr double FEWEST_IN_A_PILE = 4;
    constexpr double ALONE = 10; // dB from any other value
    std::set<long> common;
    for (auto level = levels.begin(); level != levels.end() && levels.size() > 4; ++level)
    {
        const double count = level->second.count;
        if (count < FEWEST_IN_A_PILE)
        {
            continue;
        }
        // The nearby values, and the next on each side, since some receivers take coarse steps.
        auto first = levels.lower_bound(level->first - ToLevel(NEARBY));
        auto last = levels.upper_bound(level->first + ToLevel(NEARBY));
        first = first == levels.begin() ? first : std::prev(first);
        last = last == levels.end() ? last : std::next(last);
        double rival = 0;
        bool isAlone = true;
        for (auto other = first; other != last && count > 2 * rival; ++other)
        {
            if (other != level)
            {
                rival = std::max(rival, other->second.count);
                isAlone = isAlone && std::abs(other->first - level->first) >= ToLevel(ALONE);
            }
        }
        if (count > (isAlone ? 2 * rival : 8 + 3 * rival))
        {
            common.insert(level->first);
        }
    }
    return common;
}

/// Whether a pile, which has been left out, lay at the weak and far edge of the other samples.
std::optional<double>
FindFloorUnder(const DriveTest& test, double pile, double pileDistance)
{
    double weakest = -std::numeric_limits<double>::infinity();
    for (const auto& sample : test.samples)
    {
        weakest = std::max(weakest, sample.loss);
    }
    const DriveSamples some = ThinSamples(test.samples, 5000);
    const auto nearer = std::count_if(some.begin(), some.end(), [&](const auto& sample) {
        return sample.distance < pileDistance;
    });
    const double floor = (weakest + pile) / 2; // Between two steps of the receiver's scale
    const bool isFloor = weakest < pile && pile - weakest <= NEARBY &&
                         3 * static_cast<std::size_t>(nearer) > 2 * some.size() &&
                         FitSamples(some, floor);
    return isFloor ? std::optional(floor) : std::nullopt;
}

/// Where most samples lie, found so that up to half of them may be wrong.
class Trend
{
  public:
    /// \param samples a few hundred at most
    explicit Trend(const DriveSamples& samples)
    {
        std::vector<double> xs;
        for (const auto& sample : samples)
        {
            xs.push_back(ToDecades(sample.distance));
        }
        m_near = GetQuantile(xs, 0.1);
        m_far = GetQuantile(xs, 0.9);

        // Siegel's repeated median: the median of each sample's median slope to the others.
        std::vector<double> medians;
        for (std::size_t i = 0; i < xs.size(); ++i)
        {
            std::vector<double> slopes;
            for (std::size_t j = 0; j < xs.size(); ++j)
            {
                if (xs[j] != xs[i])
                {
                    slopes.push_back((samples[j].loss - samples[i].loss) / (xs[j] - xs[i]));
                }
            }
            medians.push_back(slopes.empty() ? 0 : GetQuantile(slopes));
        }
        m_line.slope = GetQuantile(medians);

        std::vector<double> errors;
        for (std::size_t i = 0; i < xs.size(); ++i)
        {
            errors.push_back(samples[i].loss - m_line.At(xs[i]));
        }
        m_line.intercept = GetQuantile(errors);
        for (double& error : errors)
        {
            error = std::abs(error - m_line.intercept);
        }
        constexpr double SIGMAS_IN_A_MEDIAN_ERROR = 0.6745;
        m_line.sigma = GetQuantile(errors) / SIGMAS_IN_A_MEDIAN_ERROR;
    }

    /// \return the spread about it, in dB
    double GetSigma() const
    {
        return m_line.sigma;
    }

    /**
     * Beyond most of the samples the line is not known, so any slope that a path may have will do.
     * \return a sample's loss less the nearest loss that the trend allows, in dB
     */
    double GetExcess(const DriveTest::Sample& sample) const
    {
        const double x = ToDecades(sample.distance);
        const double edge = std::clamp(x, m_near, m_far);
        const double flattest = std::min(m_line.slope, x < edge ? 0.0 : 20.0) * (x - edge);
        const double steepest = std::max(m_line.slope, 50.0) * (x - edge);
        const double error = sample.loss - m_line.At(edge);
        return error -
               std::clamp(error, std::min(flattest, steepest), std::max(flattest, steepest));
    }

  private:
    LineFit m_line; //!< The line
    double m_near;  //!< The x where most samples start
    double m_far;   //!< And where they end
};

/**
 * \param values any numbers
 * \param least what a value must pass to count
 * \param gap how far it must be above all lesser values
 * \return the least such value; infinity if there is none
 */
double
FindFirstPastGap(const std::vector<float>& values, double least, double gap)
{
    std::vector<float> tail;
    std::copy_if(values.begin(), values.end(), std::back_inserter(tail), [&](float value) {
        return value > least - gap;
    });
    std::sort(tail.begin(), tail.end());
    for (std::size_t i = 0; i < tail.size(); ++i)
    {
        const double below = i > 0 ? tail[i - 1] : -std::numeric_limits<double>::infinity();
        if (tail[i] > least && tail[i] - below > gap)
        {
            return tail[i];
        }
    }
    return std::numeric_limits<double>::infinity();
}

/// Leave out the piles that one test shows by itself.
std::vector<Pile>
LeaveOutOwnPiles(DriveTest& test)
{
    constexpr double LEAST_SPAN = 1.3; // Of a pile's distances, as a ratio
    std::vector<Pile> piles;
    for (const long level : FindCommonLevels(test.samples))
    {
        std::vector<double> losses;
        std::vector<double> distances;
        Visits visits;
        for (const auto& sample : test.samples)
        {
            if (ToLevel(sample.loss) == level && visits.Add(sample.distance))
            {
                losses.push_back(sample.loss);
                distances.push_back(sample.distance);
            }
        }
        // One street in deep shadow, or two fixed sensors that take turns, can repeat a value too.
        const double nearest = GetQuantile(distances, 0.1);
        const double farthest = GetQuantile(distances, 0.9);
        const auto isBetween = [&](double d) { return d > 1.05 * nearest && 1.05 * d < farthest; };
        if (farthest < LEAST_SPAN * nearest ||
            std::none_of(distances.begin(), distances.end(), isBetween))
        {
            continue;
        }
        const double loss = GetQuantile(losses);
        const std::size_t rows =
            LeaveOut(test, [loss](const auto& sample) { return sample.loss == loss; });
        const auto floor = FindFloorUnder(test, loss, GetQuantile(distances));
        test.maxLoss = floor ? floor : test.maxLoss;
        if (rows > 0)
        {
            piles.push_back({loss, rows, floor.has_value()});
        }
    }
    return piles;
}

/// The samples of several tests as one; of a long file, the same share of each.
DriveTest
JoinSamples(const std::vector<DriveTest>& tests)
{
    constexpr std::size_t MOST_SAMPLES = 500'000;
    std::size_t total = 0;
    for (const DriveTest& test : tests)
    {
        total += test.samples.size();
    }
    DriveTest all;
    for (const DriveTest& test : tests)
    {
        const DriveSamples some =
            ThinSamples(test.samples, test.samples.size() / (total / MOST_SAMPLES + 1));
        all.samples.insert(all.samples.end(), some.begin(), some.end());
    }
    return all;
}

} // namespace

std::vector<Pile>
LeaveOutPiles(std::vector<DriveTest>& tests)
{
    // A small cell, or one that has little else, cannot show a pile that the whole file does.
    DriveTest all = tests.size() > 1 ? JoinSamples(tests) : DriveTest();
    const std::vector<Pile> shared = LeaveOutOwnPiles(all);

    std::map<double, Pile> piles;
    const auto count = [&piles](const Pile& pile) {
        Pile& sum = piles[pile.loss];
        sum = {pile.loss, sum.rows + pile.rows, sum.isFloor || pile.isFloor};
    };
    for (DriveTest& test : tests)
    {
        const std::vector<Pile> own = LeaveOutOwnPiles(test);
        std::for_each(own.begin(), own.end(), count);
    }
    for (const Pile& pile : shared)
    {
        if (!pile.isFloor && piles.count(pile.loss) > 0 && piles[pile.loss].isFloor)
        {
            continue; // One group's floor is a real value in the others.
        }
        for (DriveTest& test : tests)
        {
            const auto isPile = [&pile](const auto& sample) { return sample.loss == pile.loss; };
            const auto isPast = [&all](const auto& sample) { return sample.loss > all.maxLoss; };
            count({pile.loss, LeaveOut(test, isPile), pile.isFloor});
            if (pile.isFloor && std::none_of(test.samples.begin(), test.samples.end(), isPast))
            {
                test.maxLoss = all.maxLoss;
            }
        }
    }
    std::vector<Pile> list;
    list.reserve(piles.size());
    for (const auto& [loss, pile] : piles)
    {
        list.push_back(pile);
    }
    return list;
}

std::size_t
LeaveOutWildRows(DriveTest& test)
{
    DriveSamples moving;
    Visits all;
    for (const auto& sample : ThinSamples(test.samples, 20'000))
    {
        if (all.Add(sample.distance))
        {
            moving.push_back(sample);
        }
    }
    if (moving.size() < FEWEST_TO_JUDGE)
    {
        return 0;
    }
    const Trend trend(ThinSamples(moving, 300));

    // Fading has a long tail on the weak side, so a weak row must stand further out.
    const double least = std::max(30.0, 5 * trend.GetSigma());
    std::vector<float> values(test.samples.size());
    const auto findCut = [&](auto getValue, double from, double gap) {
        std::transform(test.samples.begin(), test.samples.end(), values.begin(), getValue);
        return FindFirstPastGap(values, from, gap);
    };
    const auto getExcess = [&](const auto& s) { return static_cast<float>(trend.GetExcess(s)); };
    const double tooWeak = findCut(getExcess, least, 22);
    const double tooStrong = findCut([&](const auto& s) { return -getExcess(s); }, least, 12);

    // A stale GPS fix puts a row far beyond the rest, where a smaller error bends the line more.
    const auto getDecades = [](const auto& s) { return static_cast<float>(ToDecades(s.distance)); };
    std::vector<double> usual(moving.size());
    std::transform(moving.begin(), moving.end(), usual.begin(), getDecades);
    const double tooFar = findCut(getDecades, GetQuantile(usual, 0.9), std::log10(4.0));
    const double farLeast = std::max(15.0, 2.5 * trend.GetSigma());

    const auto isWild = [&](const DriveTest::Sample& sample) {
        const float excess = getExcess(sample);
        return excess >= tooWeak || -excess >= tooStrong ||
               (-excess > farLeast && getDecades(sample) >= tooFar);
    };
    // Many of them are no accident, but another cell or another kind of path.
    const auto wild = static_cast<double>(std::count_if(moving.begin(), moving.end(), isWild));
    const bool anyCut = std::isfinite(std::min({tooWeak, tooStrong, tooFar}));
    return anyCut && wild <= std::max(2.0, 0.05 * all.count) ? LeaveOut(test, isWild) : 0;
}

std::optional<Stop>
FindLongStop(const DriveTest& test)
{
    DriveSamples samples = ThinSamples(test.samples, 100'000);
    const auto rows = static_cast<double>(samples.size());
    const auto weighted = FitSamples(samples);
    // With no coordinates, only the very same distance shows a stop.
    const bool hasPlaces = std::any_of(samples.begin(), samples.end(), HasPlace);
    const std::vector<double> counts = AveragePlaces(samples, hasPlaces ? STOP_SIZE : 0.01);
    const auto even = FitSamples(samples);
    const double most = *std::max_element(counts.begin(), counts.end());
    if (!weighted || !even || counts.size() < FEWEST_TO_JUDGE || most < 0.03 * rows ||
        most < std::max(20.0, 10 * GetQuantile(counts)))
    {
        return std::nullopt;
    }
    constexpr double NOTICEABLE = 2; // dB, somewhere along the drive
    const bool matters = std::any_of(samples.begin(), samples.end(), [&](const auto& sample) {
        const double x = ToDecades(sample.distance);
        return std::abs(weighted->At(x) - even->At(x)) > NOTICEABLE;
    });
    return matters ? std::optional(Stop{most / rows, even->slope / 10}) : std::nullopt;
}

} // namespace ns3::pathloss::detail
