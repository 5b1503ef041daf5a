// SPDX-License-Identifier: GPL-2.0-only

#ifndef HEIGHT_BLOCK_H
#define HEIGHT_BLOCK_H

#include "map-projection.h"

#include <cmath>
#include <cstddef>
#include <functional>
#include <limits>
#include <vector>

namespace ns3::pathloss::detail
{

/// The height of a cell that a file covers but has no value for.
constexpr float VOID_HEIGHT = std::numeric_limits<float>::quiet_NaN();
/// The height of a cell that no file covers.
constexpr float OFF_MAP_HEIGHT = std::numeric_limits<float>::infinity();

/**
 * \ingroup pathloss
 * The columns and rows of a run of points, which lie on a parabola.
 */
struct CellCurve
{
    MapPoint start;   //!< The first point
    MapPoint slope{}; //!< The linear term
    MapPoint bend{};  //!< The square term

    /**
     * \param k which point, from 0
     * \return its column and row
     */
    MapPoint At(double k) const
    {
        return {start.x + k * (slope.x + k * bend.x), start.y + k * (slope.y + k * bend.y)};
    }
};

/**
 * \ingroup pathloss
 * A square of a raster's cells in memory, with its small voids filled.
 *
 * It repeats the first row and column of its neighbours, so that the four cells round any point are
 * in one block. What a void is filled with depends on the cells round it, not on the block.
 */
class HeightBlock
{
  public:
    static constexpr int PITCH = 256;      //!< Cells from one block to the next
    static constexpr int SIDE = PITCH + 1; //!< Cells along a block
    /// No wider void is bridged, however small the cells.
    static constexpr int MAX_VOID_CELLS = 256;
    /// The memory that a block takes.
    static constexpr std::size_t BYTES = sizeof(float) * SIDE * SIDE;

    /**
     * Blocks start one cell out, since a map reaches half a cell beyond its first centre.
     * \param place a column or a row of a grid, from -0.5 on
     * \return the first one of the block that holds it
     */
    static int FindStart(double place)
    {
        return static_cast<int>(place + 1) / PITCH * PITCH - 1;
    }

    /**
     * \param corner a block's first column and row
     * \param cell a place among the cells of its grid
     * \return whether that is in the block
     */
    static bool Holds(const MapPoint& corner, const MapPoint& cell)
    {
        return cell.x >= corner.x && cell.x < corner.x + PITCH && cell.y >= corner.y &&
               cell.y < corner.y + PITCH;
    }

    /// Gives the block's cells (m) row by row, with so many more on each of its four sides.
    using Reader = std::function<std::vector<float>(int margin)>;

    /**
     * \param read the source of the cells
     * \param cellWidth the distance between columns (m)
     * \param cellHeight the distance between rows (m)
     * \param maxVoidWidth the widest void to bridge (m); one cell always is, unless this is 0
     */
    HeightBlock(const Reader& read, double cellWidth, double cellHeight, double maxVoidWidth);

    /**
     * \param column of the cell to the left of a point, from 0 to PITCH - 1
     * \param row of the cell above the point, likewise
     * \param right how far the point is towards the next column, from 0 to 1
     * \param down how far it is towards the next row, from 0 to 1
     * \return its height (m), or VOID_HEIGHT or OFF_MAP_HEIGHT if the nearest cell has none
     */
    double Interpolate(int column, int row, double right, double down) const
    {
        const float* cell = &m_heights[row * SIDE + column];
        const double height = Blend(cell, cell + SIDE, right, down);
        return std::isfinite(height) ? height : InterpolateAtEdge(cell, right, down);
    }

    /**
     * Do what Interpolate() does, for the next points of a curve that are in the block.
     * \param curve the points, among the cells of the grid
     * \param corner the block's first column and row there
     * \param first the point to start at, which is in the block
     * \param end the point to stop before
     * \param[out] heights those of the curve's points
     * \return the first point that was not done; at least one is
     */
    std::size_t InterpolateRun(const CellCurve& curve,
                               MapPoint corner,
                               std::size_t first,
                               std::size_t end,
                               double* heights) const;

    /**
     * \copydetails Interpolate()
     * For values that are codes: that of the cell which the point lies in.
     */
    double GetNearest(int column, int row, double right, double down) const
    {
        return m_heights[(down < 0.5 ? row : row + 1) * SIDE + (right < 0.5 ? column : column + 1)];
    }

    /**
     * \param column as for Interpolate()
     * \param row as for Interpolate()
     * \return whether any of the four cells was a void
     */
    bool WasFilled(int column, int row) const
    {
        const int cell = row * SIDE + column;
        return m_filled[cell] || m_filled[cell + 1] || m_filled[cell + SIDE] ||
               m_filled[cell + SIDE + 1];
    }

    /// \return whether the block had any void to fill; only then may WasFilled() be called
    bool HadVoids() const
    {
        return !m_filled.empty();
    }

  private:
    /**
     * \param upper two cells side by side
     * \param lower the two below them
     * \param right as for Interpolate()
     * \param down as for Interpolate()
     * \return the height between them (m)
     */
    static double Blend(const float* upper, const float* lower, double right, double down)
    {
        const double above = upper[0] + right * (double{upper[1]} - upper[0]);
        const double below = lower[0] + right * (double{lower[1]} - lower[0]);
        return above + down * (below - above);
    }

    /**
     * Interpolate between those of four cells that have a height.
     * \param cell the upper left one
     * \param right as for Interpolate()
     * \param down as for Interpolate()
     * \return as Interpolate()
     */
    static double InterpolateAtEdge(const float* cell, double right, double down);

    std::vector<float> m_heights; //!< Row by row (m)
    std::vector<bool> m_filled;   //!< Which were voids; empty if the block had none
};

} // namespace ns3::pathloss::detail

#endif // HEIGHT_BLOCK_H
