// SPDX-License-Identifier: GPL-2.0-only

#ifndef CELL_GRID_H
#define CELL_GRID_H

#include "elevation-tile.h"
#include "map-projection.h"

#include <memory>
#include <vector>

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * Where the cells lie, for tiles whose cells line up and so form one raster. The centre of the
 * first cell is at column 0, row 0.
 */
class CellGrid
{
  public:
    /// The most cells along either side.
    static constexpr int MAX_SIDE = 100000000;
    /// The most grids that the tiles of one folder may lie on.
    static constexpr std::size_t MAX_GRIDS = 128;

    /// A tile of the grid.
    struct Member
    {
        std::size_t tile; //!< Its index in the list given to Arrange()
        CellWindow cells; //!< The cells of the grid that it covers
    };

    /**
     * \param tiles the files of one map
     * \return the grids that they lie on, the finest first
     * \throws Error if they are past a limit or cannot be placed on the earth together
     */
    static std::vector<CellGrid> Arrange(const std::vector<ElevationTile>& tiles);

    /**
     * \param point map coordinates; a longitude may be any number of turns out
     * \return the column and row
     */
    MapPoint ToCell(const MapPoint& point) const;

    /**
     * \param cell a column and row
     * \return the map coordinates
     */
    MapPoint ToMap(const MapPoint& cell) const;

    /// \return the map coordinates of the grid's centre
    MapPoint GetCentre() const;

    /// Of the map coordinates; none if they are metres that are not tied to the earth.
    std::shared_ptr<const MapProjection> projection;
    std::vector<Member> members; //!< The tiles; where they overlap, the earlier one counts
    int width{0};                //!< In cells
    int height{0};               //!< In cells
    double cellWidth{0};         //!< The distance between columns at the centre (m)
    double cellHeight{0};        //!< The distance between rows at the centre (m)

  private:
    /**
     * \param point map coordinates
     * \return the column and row, with a longitude taken as it is
     */
    MapPoint ToCellUnwrapped(const MapPoint& point) const;

    /**
     * Add a tile if its cells line up with the grid's.
     * \param tile the tile
     * \param index its index
     * \return whether it was added
     */
    bool Join(const ElevationTile& tile, std::size_t index);

    /**
     * Fit the grid round its tiles and measure its cells.
     * \param file one of the tiles, for messages
     */
    void Finish(const std::string& file);

    ElevationTile::Transform m_transform{}; //!< From the corner of a cell to map coordinates
};

} // namespace ns3::pathloss::detail

#endif // CELL_GRID_H
