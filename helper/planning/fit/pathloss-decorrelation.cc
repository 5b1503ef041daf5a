// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-decorrelation.h"

#include "log/pathloss-drive-samples.h"
#include "pathloss-line-fit.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <map>
#include <vector>

namespace ns3::pathloss::detail
{
namespace
{

/// Samples in one square of this side, in metres, count as one: a car at a red light logs hundreds.
constexpr double SPOT_SIZE = 0.25;

/// A place with the mean residual of its samples.
struct Spot
{
    double x{0};        //!< In metres
    double y{0};        //!< In metres
    double residual{0}; //!< In dB
    double count{0};    //!< How many samples it stands for
};

/// The correlation at one separation.
struct Lag
{
    double separation;  //!< In metres
    double correlation; //!< 1 less the semivariance over the variance
    double weight;      //!< In the fit
};

/// A place's rank along the Z-order curve, on which neighbours tend to be near each other.
std::uint64_t
GetZOrder(double x, double y)
{
    const auto toCell = [](double metres) {
        return static_cast<std::uint64_t>(std::clamp(metres / SPOT_SIZE + 0x1p31, 0.0, 0x1p32 - 1));
    };
    const std::uint64_t column = toCell(x);
    const std::uint64_t row = toCell(y);
    std::uint64_t rank = 0;
    for (int bit = 0; bit < 32; ++bit)
    {
        rank |= ((column >> bit & 1) << 2 * bit) | ((row >> bit & 1) << (2 * bit + 1));
    }
    return rank;
}

/// The spots in Z order. Of a long test, runs of rows are taken, since those hold the close pairs.
std::vector<Spot>
CollectSpots(const DriveTest& test,
             const std::function<double(const DriveTest::Sample&)>& getResidual)
{
    constexpr std::size_t MOST_SAMPLES = 400'000;
    constexpr std::size_t RUN = 10'000;
    const std::size_t everyNthRun = test.samples.size() / MOST_SAMPLES + 1;
    std::map<std::uint64_t, Spot> byRank;
    for (std::size_t i = 0; i < test.samples.size(); ++i)
    {
        const auto& sample = test.samples[i];
        if (i / RUN % everyNthRun == 0 && HasPlace(sample))
        {
            Spot& spot = byRank[GetZOrder(sample.x, sample.y)];
            spot.count += 1;
            spot.x += (sample.x - spot.x) / spot.count;
            spot.y += (sample.y - spot.y) / spot.count;
            spot.residual += (getResidual(sample) - spot.residual) / spot.count;
        }
    }
    std::vector<Spot> spots;
    spots.reserve(byRank.size());
    for (const auto& entry : byRank)
    {
        spots.push_back(entry.second);
    }
    return spots;
}

/// Pairs of spots at about one separation.
struct PairBin
{
    SampleGroup all;   //!< x is the separation, y half the squared difference
    double visited{0}; //!< How many of the pairs were looked at

    /// \param other pairs to take in
    void Add(const PairBin& other)
    {
        all.Add(other.all);
        visited += other.visited;
    }
};

/**
 * The semivariogram. Each spot is paired with those 1, 2, 3, ... places on in Z order, in growing
 * strides, and a pair stands for those that its stride passes over: the close pairs are nearly all
 * visited, and the many distant ones are sampled.
 */
std::vector<PairBin>
BinPairs(const std::vector<Spot>& spots)
{
    constexpr double BINS_PER_DECADE = 8;
    const std::size_t evenSteps = 4 + 150'000 / (spots.size() + 1); // Before the strides grow
    std::vector<PairBin> bins(static_cast<std::size_t>(10 * BINS_PER_DECADE));
    std::size_t stride = 1;
    for (std::size_t step = 1; step < spots.size(); step += stride)
    {
        stride = step / evenSteps + 1;
        for (std::size_t i = step; i < spots.size(); ++i)
        {
            const Spot& a = spots[i - step];
            const Spot& b = spots[i];
            const double separation =
                std::sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
            const double bin = BINS_PER_DECADE * std::log10(1 + separation / SPOT_SIZE);
            const double difference = a.residual - b.residual;
            bins[std::min(static_cast<std::size_t>(bin), bins.size() - 1)].Add(
                {{static_cast<double>(stride), separation, difference * difference / 2}, 1});
        }
    }
    return bins;
}

/// The correlation against separation, until it has died away; nothing if it never does.
std::vector<Lag>
MeasureLags(const std::vector<Spot>& spots)
{
    // The few very close pairs are where roads cross, hours apart, and must not speak alone.
    const double fewestPairs = std::max(100.0, static_cast<double>(spots.size()) / 10);
    constexpr double ENOUGH_PAIRS = 2000; // More of them share the same few stretches of road
    constexpr double DIED_AWAY = 0.15;
    constexpr double LEAST_VARIANCE = 1e-4; // dB^2

    SampleGroup residuals;
    for (const Spot& spot : spots)
    {
        residuals.Add({1, 0, spot.residual});
    }
    if (residuals.yy <= LEAST_VARIANCE * residuals.count)
    {
        return {};
    }
    const double variance = residuals.yy / residuals.count;

    std::vector<Lag> lags;
    PairBin pairs;
    for (const PairBin& bin : BinPairs(spots))
    {
        pairs.Add(bin);
        if (pairs.visited >= fewestPairs)
        {
            // A semivariance is uncertain in proportion to its size, so short lags weigh more.
            const double semivariance = pairs.all.y / variance;
            const double weight =
                std::min(pairs.visited, ENOUGH_PAIRS) / std::pow(0.1 + semivariance, 2);
            lags.push_back({pairs.all.x, 1 - semivariance, weight});
            pairs = {};
            if (lags.back().correlation < DIED_AWAY)
            {
                return lags;
            }
        }
    }
    return {};
}

} // namespace

std::optional<Decorrelation>
EstimateDecorrelation(const DriveTest& test,
                      const std::function<double(const DriveTest::Sample&)>& getResidual)
{
    const std::vector<Lag> lags = MeasureLags(CollectSpots(test, getResidual));
    if (lags.size() < 3)
    {
        return std::nullopt;
    }

    // The error can have several minima, so every distance is tried, in steps of half a percent.
    const double shortest = lags.front().separation / 2;
    const double longest = lags.back().separation * 2;
    Decorrelation best{shortest, 0};
    double leastError = std::numeric_limits<double>::infinity();
    for (int i = 0; shortest * std::pow(1.005, i) < longest; ++i)
    {
        const double distance = shortest * std::pow(1.005, i);
        double products = 0;
        double squares = 0;
        for (const Lag& lag : lags)
        {
            const double law = std::exp2(-lag.separation / distance);
            products += lag.weight * law * lag.correlation;
            squares += lag.weight * law * law;
        }
        const double share = std::clamp(products / squares, 0.0, 1.0);
        const double error = share * (share * squares - 2 * products); // Less a constant
        if (error < leastError)
        {
            leastError = error;
            best = {distance, share};
        }
    }
    const bool isInside = best.distance > shortest && best.distance * 1.01 < longest;
    return isInside ? std::optional(best) : std::nullopt;
}

} // namespace ns3::pathloss::detail
