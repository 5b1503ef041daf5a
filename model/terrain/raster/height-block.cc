// SPDX-License-Identifier: GPL-2.0-only

#include "height-block.h"

#include <algorithm>
#include <array>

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
