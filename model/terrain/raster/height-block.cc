// SPDX-License-Identifier: GPL-2.0-only

#include "height-block.h"

#include "../../support/pathloss-lanes.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <numeric>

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

/// The most points that are interpolated in one go.
constexpr int MAX_RUN = 256;

/**
 * \param curve some points
 * \param corner a block's first column and row
 * \param first a point in the block
 * \param most a limit
 * \return how many points from that one on stay in the block: at least 1, perhaps not all that do
 */
int
CountPointsInBlock(const CellCurve& curve, const MapPoint& corner, int first, int most)
{
    const MapPoint start = curve.At(first);
    double steps = most - 1;
    for (const auto axis : {&MapPoint::x, &MapPoint::y})
    {
        const double speed = curve.slope.*axis + 2 * first * curve.bend.*axis;
        const double room = corner.*axis + (speed > 0 ? HeightBlock::PITCH : 0) - start.*axis;
        steps = std::min(steps, std::abs(room / speed));
        if (speed * curve.bend.*axis <= 0)
        {
            // Up to where the curve turns, the points between two in the block are in it too.
            steps = std::min(steps, std::abs(speed / (2 * curve.bend.*axis)));
        }
    }
    int last = static_cast<int>(steps);
    while (last > 0 && !HeightBlock::Holds(corner, curve.At(first + last)))
    {
        --last;
    }
    return last + 1;
}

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
HeightBlock::InterpolateRun(const CellCurve& curve,
                            MapPoint corner,
                            std::size_t first,
                            std::size_t end,
                            double* heights) const
{
    const auto start = static_cast<int>(first);
    const int count =
        CountPointsInBlock(curve, corner, start, std::min(MAX_RUN, static_cast<int>(end - first)));
    const float* cells = m_heights.data();

    // In one loop, each point would wait for its own address and then for its cells.
    return RunScan([=, block = this] {
        std::array<int, MAX_RUN> cell;
        std::array<double, MAX_RUN> right;
        std::array<double, MAX_RUN> down;
        DealToLanes(0, count, [&](std::size_t i, std::size_t) {
            const MapPoint point = curve.At(start + static_cast<int>(i));
            const int column = std::min(static_cast<int>(point.x - corner.x), PITCH - 1);
            const int row = std::min(static_cast<int>(point.y - corner.y), PITCH - 1);
            cell[i] = row * SIDE + column;
            right[i] = point.x - corner.x - column;
            down[i] = point.y - corner.y - row;
        });

        std::array<std::array<float, 2>, MAX_RUN> upper;
        std::array<std::array<float, 2>, MAX_RUN> lower;
        for (int i = 0; i < count; ++i)
        {
            std::memcpy(&upper[i], cells + cell[i], sizeof(upper[i]));
            std::memcpy(&lower[i], cells + cell[i] + SIDE, sizeof(lower[i]));
        }

        Lanes sums{};
        DealToLanes(0, count, [&](std::size_t i, std::size_t lane) {
            const double height = Blend(upper[i].data(), lower[i].data(), right[i], down[i]);
            heights[first + i] = height;
            sums[lane] += height;
        });
        if (!std::isfinite(std::accumulate(sums.begin(), sums.end(), 0.0)))
        {
            for (int i = 0; i < count; ++i)
            {
                heights[first + i] =
                    block->Interpolate(cell[i] % SIDE, cell[i] / SIDE, right[i], down[i]);
            }
        }
        return first + count;
    });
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
