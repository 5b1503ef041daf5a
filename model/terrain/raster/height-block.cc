// SPDX-License-Identifier: GPL-2.0-only

#include "height-block.h"

#include <algorithm>
#include <array>

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace ns3::pathloss::detail
{

namespace
{

/// A direction in which a void may be bridged: along a row, a column or a diagonal.
struct BridgeAxis
{
    int stride;     //!< From one cell to the next, in the array
    double spacing; //!< From one cell to the next (m)
    int maxCells;   //!< The longest run of void cells to bridge
};

/**
 * \param cell a void cell
 * \param stride the direction to walk in
 * \param limit the most steps to take
 * \return the steps to the first cell that is not a void, or more than the limit
 */
int
CountStepsToRim(const float* cell, std::ptrdiff_t stride, int limit)
{
    int steps = 1;
    while (steps <= limit && std::isnan(cell[steps * stride]))
    {
        ++steps;
    }
    return steps;
}

/**
 * Draw a straight line over a void along each axis where it is narrow, and average the lines, the
 * shorter ones counting for more. A plane comes back exactly.
 * \param cell a void cell, with enough cells round it
 * \param axes the four axes
 * \return its height (m), or VOID_HEIGHT if it is too wide
 */
float
BridgeVoid(const float* cell, const std::array<BridgeAxis, 4>& axes)
{
    double bridges = 0;
    double bridgeWeight = 0;
    double rims = 0;
    double rimWeight = 0;
    bool enclosed = true;
    for (const BridgeAxis& axis : axes)
    {
        const int ahead = CountStepsToRim(cell, axis.stride, axis.maxCells);
        const int behind = CountStepsToRim(cell, -axis.stride, axis.maxCells + 1 - ahead);
        if (ahead + behind - 1 > axis.maxCells)
        {
            enclosed = false;
            continue;
        }
        const double front = cell[std::ptrdiff_t{ahead} * axis.stride];
        const double back = cell[std::ptrdiff_t{-behind} * axis.stride];
        const double weight = 1 / (ahead * behind * axis.spacing * axis.spacing);
        if (std::isfinite(front) && std::isfinite(back))
        {
            bridges += weight * (front * behind + back * ahead) / (ahead + behind);
            bridgeWeight += weight;
        }
        else if (std::isfinite(front) || std::isfinite(back))
        {
            rims += weight * (std::isfinite(front) ? front : back);
            rimWeight += weight;
        }
    }
    if (bridgeWeight > 0)
    {
        return static_cast<float>(bridges / bridgeWeight);
    }
    // A small void in a corner of the map has a rim on one side only.
    return enclosed && rimWeight > 0 ? static_cast<float>(rims / rimWeight) : VOID_HEIGHT;
}

#ifdef __x86_64__
/**
 * \copydetails HeightBlock::InterpolateRun()
 * \param cells the block's
 */
[[gnu::target("avx2")]] std::size_t
InterpolateFourAtOnce(const float* cells,
                      const CellCurve curve,
                      const MapPoint corner,
                      std::size_t first,
                      std::size_t end,
                      double* heights)
{
    constexpr int SIDE = HeightBlock::SIDE;
    constexpr double PITCH = HeightBlock::PITCH;
    const __m256d zero = _mm256_setzero_pd();
    const __m256d lastCell = zero + (PITCH - 1);
    const __m256d last = zero + static_cast<double>(end - 1);
    for (__m256d k = _mm256_setr_pd(0, 1, 2, 3) + static_cast<double>(first);; k += 4, first += 4)
    {
        const __m256d x = curve.start.x + k * (curve.slope.x + k * curve.bend.x) - corner.x;
        const __m256d y = curve.start.y + k * (curve.slope.y + k * curve.bend.y) - corner.y;
        // A point outside the block reads a cell on its rim, and is not used.
        const __m256d column = _mm256_min_pd(_mm256_max_pd(_mm256_floor_pd(x), zero), lastCell);
        const __m256d row = _mm256_min_pd(_mm256_max_pd(_mm256_floor_pd(y), zero), lastCell);
        const __m256d right = x - column;
        const __m256d down = y - row;

        alignas(16) std::array<int, 4> index;
        _mm_store_si128(reinterpret_cast<__m128i*>(index.data()),
                        _mm256_cvttpd_epi32(row * double{SIDE} + column));
        __m256d lines[2]; // The heights on the row above the points, and on the row below
#pragma GCC unroll 2
        for (int line = 0; line < 2; ++line)
        {
            const auto pair = [&](int point) {
                return reinterpret_cast<const __m64*>(cells + index[point] + line * SIDE);
            };
            const __m128 front = _mm_loadh_pi(_mm_loadl_pi(_mm_setzero_ps(), pair(0)), pair(1));
            const __m128 back = _mm_loadh_pi(_mm_loadl_pi(_mm_setzero_ps(), pair(2)), pair(3));
            const __m256d west = _mm256_cvtps_pd(_mm_shuffle_ps(front, back, 0x88));
            const __m256d east = _mm256_cvtps_pd(_mm_shuffle_ps(front, back, 0xDD));
            lines[line] = west + right * (east - west);
        }
        const __m256d height = lines[0] + down * (lines[1] - lines[0]);

        const auto sound = (_mm256_min_pd(x, y) >= 0) & (_mm256_max_pd(x, y) < PITCH) &
                           (height * 0 == 0) & (k <= last);
        const int done = _mm256_movemask_pd(reinterpret_cast<__m256d>(sound));
        if (done != 0xF)
        {
            const int count = __builtin_ctz(~done);
            _mm256_maskstore_pd(heights + first, _mm256_setr_epi64x(0, 1, 2, 3) < count, height);
            return first + count;
        }
        _mm256_storeu_pd(heights + first, height);
    }
}
#endif

} // namespace

HeightBlock::HeightBlock(const Reader& read,
                         double cellWidth,
                         double cellHeight,
                         double maxVoidWidth)
    : m_heights(read(0))
{
    if (maxVoidWidth == 0 ||
        std::none_of(m_heights.begin(), m_heights.end(), [](float h) { return std::isnan(h); }))
    {
        return;
    }

    const auto countCells = [maxVoidWidth](double spacing) {
        return static_cast<int>(std::clamp<double>(maxVoidWidth / spacing, 1, MAX_VOID_CELLS));
    };
    const int margin = countCells(std::min(cellWidth, cellHeight));
    const int side = SIDE + 2 * margin;
    const double diagonal = std::hypot(cellWidth, cellHeight);
    const std::array<BridgeAxis, 4> axes{{{1, cellWidth, countCells(cellWidth)},
                                          {side, cellHeight, countCells(cellHeight)},
                                          {side + 1, diagonal, countCells(diagonal)},
                                          {side - 1, diagonal, countCells(diagonal)}}};

    const std::vector<float> surroundings = read(margin);
    m_filled.resize(m_heights.size());
    for (int cell = 0; cell < SIDE * SIDE; ++cell)
    {
        if (std::isnan(m_heights[cell]))
        {
            const int there = (cell / SIDE + margin) * side + cell % SIDE + margin;
            m_heights[cell] = BridgeVoid(&surroundings[there], axes);
            m_filled[cell] = !std::isnan(m_heights[cell]);
        }
    }
}

std::size_t
HeightBlock::InterpolateRun([[maybe_unused]] const CellCurve& curve,
                            [[maybe_unused]] MapPoint corner,
                            std::size_t first,
                            [[maybe_unused]] std::size_t end,
                            [[maybe_unused]] double* heights) const
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2"))
    {
        return InterpolateFourAtOnce(m_heights.data(), curve, corner, first, end, heights);
    }
#endif
    return first;
}

double
HeightBlock::InterpolateAtEdge(const float* cell, double right, double down)
{
    const double nearest = cell[(down < 0.5 ? 0 : SIDE) + (right < 0.5 ? 0 : 1)];
    if (!std::isfinite(nearest))
    {
        return nearest;
    }
    double sum = 0;
    double total = 0;
    for (const auto& [height, weight] : {std::pair(cell[0], (1 - right) * (1 - down)),
                                         std::pair(cell[1], right * (1 - down)),
                                         std::pair(cell[SIDE], (1 - right) * down),
                                         std::pair(cell[SIDE + 1], right * down)})
    {
        if (std::isfinite(height))
        {
            sum += weight * height;
            total += weight;
        }
    }
    return sum / total;
}

} // namespace ns3::pathloss::detail
