// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-itm-scans.h"

#include "../../support/pathloss-lanes.h"

#include <functional>
#include <numeric>

namespace ns3::pathloss::detail::itm
{

namespace
{

/**
 * \param first the first point
 * \param end the point after the last
 * \param term a quantity at a point. Its argument is an int, which vectors can turn into a double.
 * \return its sum
 */
template <typename Term>
double
AddUp(int first, int end, Term term)
{
    return RunScan([=] {
        Lanes sums{};
        DealToLanes(first, end, [&](std::size_t i, std::size_t lane) {
            sums[lane] += term(i, static_cast<int>(i));
        });
        return std::accumulate(sums.begin(), sums.end(), 0.0);
    });
}

/**
 * \param z the ground
 * \param first the first point to look at
 * \param end the point after the last
 * \param foot the point under the antenna
 * \param antenna its height above sea level
 * \param drop how far the earth falls away in the first step (m)
 * \return the point of the greatest elevation, and of equal ones the first
 */
Horizon
FindHighest(const double* z, int first, int end, int foot, double antenna, double drop)
{
    const auto measure = [=](std::size_t i) {
        const double steps = std::abs(static_cast<double>(static_cast<int>(i) - foot));
        return (z[i] - antenna) / steps - steps * drop;
    };
    const std::size_t point = RunScan([=] {
        Greatest rise;
        DealToLanes(first, end, [&](std::size_t i, std::size_t lane) {
            rise.Include(lane, measure(i));
        });
        return rise.Locate(first, end, measure, std::less<>());
    });
    return {std::abs(static_cast<int>(point) - foot), measure(point)};
}

/// The samples of a stretch.
using Samples = std::array<double, 10 * MAX_RANK>;

/**
 * \param samples values about 0
 * \param count how many
 * \param rank about a tenth of that
 * \param sign 1 to count from the top, or -1 from the bottom
 * \param typical their mean size, of which a decile is at most about five times
 * \return the value of that rank, times the sign
 */
double
SelectDecile(const Samples& samples, int count, int rank, double sign, double typical)
{
    // Vectors count faster than branches sort, so bisect for a level with just that many above it.
    const double found = RunScan([=, values = samples.data()]() -> double {
        constexpr int MAX_HALVINGS = 20;
        std::array<float, Samples().size() + LANES> keys; // Rounding keeps their order.
        DealToLanes(0, count, [&](std::size_t i, std::size_t) {
            keys[i] = static_cast<float>(sign * values[i]);
        });
        std::fill_n(keys.begin() + count, LANES, -INFINITY);
        auto level = static_cast<float>(2.5 * typical);
        float stride = level;
        for (int halvings = 0; halvings < MAX_HALVINGS && stride > 0; ++halvings)
        {
            std::array<int, LANES> counts{};
            DealToLanes(
                0,
                (count + LANES - 1) / LANES * LANES,
                [&](std::size_t i, std::size_t lane) { counts[lane] += keys[i] > level ? 1 : 0; });
            const int above = std::accumulate(counts.begin(), counts.end(), 0);
            if (above == rank)
            {
                Greatest least;
                DealToLanes(0, count, [&](std::size_t i, std::size_t lane) {
                    least.Include(lane, (keys[i] > level ? 0 : -INFINITY) - sign * values[i]);
                });
                return -least.Get();
            }
            stride /= 2;
            level += std::copysign(stride, static_cast<float>(above - rank));
        }
        return typical == 0 ? 0 : NAN;
    });
    if (!std::isnan(found))
    {
        return found;
    }

    // Equal values leave no such level.
    Samples sorted = samples;
    const auto place = sorted.begin() + (sign > 0 ? count - rank : rank - 1);
    std::nth_element(sorted.begin(), place, sorted.begin() + count);
    return sign * *place;
}

} // namespace

bool
IsEvenlySpaced(const std::vector<double>& x, double tolerance)
{
    const double step = x.back() / static_cast<double>(x.size() - 1);
    return tolerance * step >= RunScan([step, along = x.data(), size = x.size()] {
               Greatest error;
               DealToLanes(0, size, [&](std::size_t i, std::size_t lane) {
                   error.Include(lane, std::abs(along[i] - static_cast<int>(i) * step));
               });
               return error.Get();
           });
}

double
GetMean(const double* z, int first, int last)
{
    return AddUp(first, last + 1, [=](std::size_t i, int) { return z[i]; }) / (last - first + 1);
}

Line
FitLine(const double* z, int first, int last)
{
    // Heights are taken from the first, so that level ground has a level line to the bit.
    const double origin = z[first];
    const double m = last - first;
    const double centre = (first + last) / 2.0;
    const double atEnd = (z[last] - origin) / 2;
    const double sum = AddUp(first, last, [=](std::size_t i, int) { return z[i] - origin; });
    const double moment = AddUp(first, last, [=](std::size_t i, int place) {
        return (place - centre) * (z[i] - origin);
    });
    return {centre, origin + (sum + atEnd) / m, 12 * (moment + atEnd * m / 2) / (m * (m * m + 2))};
}

std::array<Horizon, 2>
FindHorizons(const std::vector<double>& z, const std::array<double, 2>& antennas, double drop)
{
    const int n = static_cast<int>(z.size()) - 1;
    const double slope = (antennas[1] - antennas[0]) / n;
    const std::array<Horizon, 2> clear{{{n, slope - n * drop}, {n, -slope - n * drop}}};
    const Horizon first = n > 1 ? FindHighest(z.data(), 1, n, 0, antennas[0], drop) : clear[0];
    if (first.rise <= clear[0].rise)
    {
        return clear;
    }
    // The second horizon is never beyond the first.
    return {first, FindHighest(z.data(), first.steps, n, n, antennas[1], drop)};
}

double
GetInterdecileRange(const std::vector<double>& z, double from, double to, int rank)
{
    const int count = 10 * rank - 5;
    const int lastStep = static_cast<int>(z.size()) - 2;
    const double spacing = (to - from) / (count - 1);
    Samples samples;
    RunScan([=, &samples, ground = z.data()] {
        std::array<int, Samples().size()> before;
        Samples share;
        DealToLanes(0, count, [&](std::size_t i, std::size_t) {
            const double place = from + static_cast<int>(i) * spacing;
            before[i] = std::min(static_cast<int>(place), lastStep);
            share[i] = place - before[i];
        });
        for (int i = 0; i < count; ++i)
        {
            const double* pair = ground + before[i];
            samples[i] = pair[0] + share[i] * (pair[1] - pair[0]);
        }
    });
    const Line line = FitLine(samples.data(), 0, count - 1);
    const double sizes = AddUp(0, count, [&samples, line](std::size_t i, int place) {
        samples[i] -= line.At(place);
        return std::abs(samples[i]);
    });
    return SelectDecile(samples, count, rank, 1, sizes / count) +
           SelectDecile(samples, count, rank, -1, sizes / count);
}

} // namespace ns3::pathloss::detail::itm
