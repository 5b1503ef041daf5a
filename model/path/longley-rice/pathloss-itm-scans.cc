// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-itm-scans.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ns3::pathloss::detail::itm
{

namespace
{

/// A compiler may not reorder one sum, but it can keep several side by side in vectors.
constexpr int LANES = 8;
using Lanes = std::array<double, LANES>; //!< One value for each

/**
 * Visit some points, LANES at a time.
 * \param first the index of the first
 * \param end that of the one after the last
 * \param visit what is given each point's lane, its index, and the same as a real number
 */
template <typename Visit>
[[gnu::always_inline]] inline void
ForEachInLanes(int first, int end, Visit visit)
{
    static constexpr Lanes OFFSETS{0, 1, 2, 3, 4, 5, 6, 7};
    std::ptrdiff_t i = first;
    for (; i + LANES <= end; i += LANES)
    {
#pragma GCC unroll 8
        for (int lane = 0; lane < LANES; ++lane)
        {
            visit(lane, i + lane, static_cast<double>(i) + OFFSETS[lane]);
        }
    }
    for (; i < end; ++i)
    {
        visit(0, i, static_cast<double>(i));
    }
}

/**
 * \param lanes partial sums
 * \return their total
 */
double
AddLanes(const Lanes& lanes)
{
    return ((lanes[0] + lanes[2]) + (lanes[4] + lanes[6])) +
           ((lanes[1] + lanes[3]) + (lanes[5] + lanes[7]));
}

/**
 * \param z the ground under an antenna
 * \param direction 1 or -1: the way to the next point
 * \param reach how many steps to look
 * \param antenna its height above sea level
 * \param drop how far the earth falls away in the first step (m)
 * \param horizon what limits the view unless the ground is higher
 * \return the horizon
 */
Horizon
LookAlong(const double* z, int direction, int reach, double antenna, double drop, Horizon horizon)
{
    for (int i = 1; i <= reach; ++i)
    {
        // Only a point above the ray to the horizon so far is worth a division.
        const double height = z[static_cast<std::ptrdiff_t>(i) * direction] - antenna;
        if (height > i * (horizon.rise + i * drop))
        {
            horizon = {i, height / i - i * drop};
        }
    }
    return horizon;
}

/// The samples of a stretch.
using Samples = std::array<double, 10 * MAX_RANK>;

/**
 * \param samples 10 rank - 5 values
 * \param rank a rank
 * \param sign 1 to count from the top, or -1 from the bottom
 * \return the value of that rank, times the sign
 */
double
SelectRank(const Samples& samples, int rank, double sign)
{
    // Each of `rank` groups has a maximum, so nothing under the least of those can be the one.
    double least = INFINITY;
    for (int group = 0; group < rank; ++group)
    {
        double greatest = sign * samples[group];
#pragma GCC unroll 8
        for (int row = 1; row < 9; ++row)
        {
            greatest = std::max(greatest, sign * samples[group + row * rank]);
        }
        least = std::min(least, greatest);
    }
    Samples candidates{};
    int count = 0;
    for (int i = 0; i < 10 * rank - 5; ++i)
    {
        candidates[count] = sign * samples[i];
        count += !(sign * samples[i] < least);
    }
    double* const chosen = candidates.data() + (count - rank);
    std::nth_element(candidates.data(), chosen, candidates.data() + count);
    return *chosen;
}

} // namespace

bool
IsEvenlySpaced(const std::vector<double>& x, double tolerance)
{
    const int size = static_cast<int>(x.size());
    const double step = x.back() / (size - 1);
    Lanes worst{};
    ForEachInLanes(0, size, [&](int lane, std::ptrdiff_t i, double place) {
        const double error = std::abs(x[i] - place * step);
        worst[lane] = worst[lane] > error ? worst[lane] : error;
    });
    return *std::max_element(worst.begin(), worst.end()) <= tolerance * step;
}

double
GetMean(const double* z, int first, int last)
{
    Lanes sum{};
    ForEachInLanes(first, last + 1, [&](int lane, std::ptrdiff_t i, double) { sum[lane] += z[i]; });
    return AddLanes(sum) / (last - first + 1);
}

Line
FitLine(const double* z, int first, int last)
{
    // Heights are taken from the first, so that level ground has a level line to the bit.
    const double origin = z[first];
    const double m = last - first;
    const double centre = (first + last) / 2.0;
    Lanes sum{(z[last] - origin) / 2};
    Lanes moment{(z[last] - origin) * m / 4};
    ForEachInLanes(first + 1, last, [&](int lane, std::ptrdiff_t i, double place) {
        sum[lane] += z[i] - origin;
        moment[lane] += (place - centre) * (z[i] - origin);
    });
    return {centre, origin + AddLanes(sum) / m, 12 * AddLanes(moment) / (m * (m * m + 2))};
}

std::array<Horizon, 2>
FindHorizons(const std::vector<double>& z, const std::array<double, 2>& antennas, double drop)
{
    const int n = static_cast<int>(z.size()) - 1;
    const double rise = (antennas[1] - antennas[0]) / n;
    const Horizon first = LookAlong(z.data(), 1, n - 1, antennas[0], drop, {n, rise - n * drop});
    if (first.steps == n)
    {
        return {first, {n, -rise - n * drop}};
    }
    // The second horizon is never beyond the first.
    const int reach = n - first.steps;
    const Horizon farthest{reach, (z[first.steps] - antennas[1]) / reach - reach * drop};
    return {first, LookAlong(&z[n], -1, reach - 1, antennas[1], drop, farthest)};
}

double
GetInterdecileRange(const std::vector<double>& z, double from, double to, int rank)
{
    const int count = 10 * rank - 5;
    const int lastStep = static_cast<int>(z.size()) - 2;
    const double spacing = (to - from) / (count - 1);
    Samples samples;
    for (int i = 0; i < count; ++i)
    {
        const double place = from + i * spacing;
        const int before = std::min(static_cast<int>(place), lastStep);
        samples[i] = z[before] + (place - before) * (z[before + 1] - z[before]);
    }
    const Line line = FitLine(samples.data(), 0, count - 1);
    ForEachInLanes(0, count, [&](int, std::ptrdiff_t i, double place) {
        samples[i] -= line.At(place);
    });
    return SelectRank(samples, rank, 1) + SelectRank(samples, rank, -1);
}

} // namespace ns3::pathloss::detail::itm
