// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-drive-groups.h"

#include "pathloss-binned-drive-test.h"

#include "ns3/pathloss-attributes.h"
#include "ns3/pathloss-error.h"
#include "ns3/pathloss-ranges.h"

namespace ns3::pathloss
{

using namespace detail;

namespace
{

/**
 * Fit a line to one group.
 * \param test its samples
 * \param[out] group its results
 * \return the sums of its samples, as they would be if the receiver had lost none
 */
SampleGroup
FitGroup(const DriveTest& test, DriveGroups::Group& group)
{
    SampleGroup sums;
    Range span{LENGTH_LIMITS.max, 0};
    for (const auto& sample : test.samples)
    {
        sums.Add({1, ToDecades(sample.distance), sample.loss});
        span = {std::min(span.min, sample.distance), std::max(span.max, sample.distance)};
    }
    const BinnedDriveTest bins(test.samples, test.maxLoss);
    const auto line = bins.Fit();
    if (line && span.max >= LEAST_DISTANCE_RATIO * span.min)
    {
        group.lossAt1Km = test.isAbsolute ? std::optional(line->intercept) : std::nullopt;
        group.exponent = line->slope / 10;
        group.sigma = line->sigma;
        group.heldOutRmse = bins.GetHeldOutRmse();
        sums.y = line->At(sums.x);
        sums.xy = line->slope * sums.xx;
    }
    return sums;
}

/// Whether two tests are about one base, as far as their coordinates can tell.
bool
HaveOneSite(const DriveTest& a, const DriveTest& b)
{
    constexpr double SAME = 3e-4; // Degrees, about 30 m
    return a.site && b.site && std::abs(a.site->latitude - b.site->latitude) < SAME &&
           std::abs(a.site->longitude - b.site->longitude) < SAME;
}

/// Move one test's samples into the pool, less an offset.
void
AddToPool(DriveTest& test, double offset, DriveTest& pool)
{
    for (; !test.samples.empty(); test.samples.pop_front())
    {
        auto& sample = pool.samples.emplace_back(test.samples.front());
        sample.loss -= offset;
        sample.removed += static_cast<float>(offset);
    }
    pool.leftOut.insert(pool.leftOut.end(), test.leftOut.begin(), test.leftOut.end());
    pool.unusableRows += test.unusableRows;
    pool.site = HaveOneSite(pool, test) ? pool.site : std::nullopt;
    pool.maxLoss = std::max(pool.maxLoss, test.maxLoss);
}

} // namespace

DriveGroups
PoolDriveTests(std::vector<DriveTest> tests, std::optional<double> frequency)
{
    if (tests.empty())
    {
        Refuse("PoolDriveTests: there is no test to pool");
    }
    DriveGroups result;
    std::vector<SampleGroup> sums;
    SampleGroup within;
    for (const DriveTest& test : tests)
    {
        result.groups.push_back({test.group, test.samples.size()});
        sums.push_back(FitGroup(test, result.groups.back()));
        within.xx += sums.back().xx;
        within.xy += sums.back().xy;
    }
    constexpr double LEAST_SPREAD = 1e-6;
    if (within.xx < LEAST_SPREAD)
    {
        Refuse("within each group the distances do not vary, which gives no slope; do not split "
               "the rows by that column");
    }
    const double slope = within.xy / within.xx;

    const auto isAtFrequency = [frequency](const DriveTest& test) {
        return frequency && test.frequency && !test.samples.empty() &&
               IsSameBand(*frequency, *test.frequency);
    };
    const auto chosen = std::find_if(tests.begin(), tests.end(), isAtFrequency);
    SampleGroup level;
    for (std::size_t i = 0; i < tests.size(); ++i)
    {
        if (chosen == tests.end() || isAtFrequency(tests[i]))
        {
            level.Add({sums[i].count, 0, sums[i].y - slope * sums[i].x});
        }
    }

    DriveTest& pool = result.common;
    const DriveTest& first = chosen == tests.end() ? tests.front() : *chosen;
    pool.isAbsolute = first.isAbsolute;
    pool.distanceFrom = first.distanceFrom;
    pool.lossFrom = first.lossFrom;
    pool.snrFrom = first.snrFrom;
    pool.site = first.site;
    pool.frequency = first.frequency;
    pool.terrainFile = first.terrainFile;
    pool.landCoverFile = first.landCoverFile;
    pool.surfaceFile = first.surfaceFile;
    for (std::size_t i = 0; i < tests.size(); ++i)
    {
        if (sums[i].count > 0)
        {
            result.groups[i].offset = sums[i].y - slope * sums[i].x - level.y;
        }
        AddToPool(tests[i], result.groups[i].offset.value_or(0), pool);
    }
    // A floor that only some groups show is not the receiver's.
    if (pool.maxLoss && std::any_of(pool.samples.begin(), pool.samples.end(), [&](const auto& s) {
            return s.loss + s.removed > *pool.maxLoss + LOSS_ROUNDING;
        }))
    {
        pool.maxLoss.reset();
    }
    std::stable_sort(pool.samples.begin(), pool.samples.end(), [](const auto& a, const auto& b) {
        return a.line < b.line;
    });
    return result;
}

} // namespace ns3::pathloss
