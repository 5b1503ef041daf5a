// SPDX-License-Identifier: GPL-2.0-only

#ifndef BLOCK_CACHE_H
#define BLOCK_CACHE_H

#include "cell-grid.h"
#include "height-block.h"

#include <deque>
#include <list>
#include <map>
#include <memory>
#include <mutex>
#include <tuple>
#include <vector>

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * How to read a raster.
 */
struct RasterOptions
{
    double metresPerUnit;   //!< The unit of its heights, or 0 for the one that each file names
    bool hasSeaFloor;       //!< Whether heights below 0 lie under water, whose surface then counts
    double maxVoidWidth;    //!< The widest void to bridge (m)
    std::size_t cacheBytes; //!< The most memory to keep
    bool holdsClasses{false}; //!< Whether its values are codes, which are not to be interpolated

    /**
     * \param other other options
     * \return an order, for use as a key
     */
    bool operator<(const RasterOptions& other) const
    {
        return std::tie(metresPerUnit, hasSeaFloor, maxVoidWidth, cacheBytes, holdsClasses) <
               std::tie(other.metresPerUnit,
                        other.hasSeaFloor,
                        other.maxVoidWidth,
                        other.cacheBytes,
                        other.holdsClasses);
    }
};

/**
 * \ingroup pathloss
 * Reads blocks of heights from tiles as they are needed, and keeps those used last. Threads may
 * share one.
 */
class BlockCache
{
  public:
    /// A lower height is a code for "no data" (m). The Dead Sea's shore is at -430 m.
    static constexpr double MIN_LAND_HEIGHT = -500;
    /// And so is a greater one (m).
    static constexpr double MAX_LAND_HEIGHT = 9000;

    /**
     * \param tiles the files
     * \param options how to read them
     * \throws Error if the unit of a file's heights is unknown, or the first file is truncated
     */
    BlockCache(std::vector<ElevationTile> tiles, const RasterOptions& options);

    /**
     * \param grid a grid of the tiles, which must outlive this cache's use
     * \param column the block's first column
     * \param row the block's first row
     * \return the block, which stays valid for as long as it is held
     * \throws Error if a file cannot be read
     */
    std::shared_ptr<const HeightBlock> Get(const CellGrid& grid, int column, int row);

  private:
    /// Names a block by its grid, first column and first row.
    using Key = std::tuple<const CellGrid*, int, int>;
    /// Blocks, the one used last first.
    using Blocks = std::list<std::pair<Key, std::shared_ptr<const HeightBlock>>>;

    /**
     * \param key a block
     * \return it, if it is in memory
     */
    std::shared_ptr<const HeightBlock> Find(const Key& key);

    /**
     * \param grid a grid
     * \param window cells of it, or beyond it
     * \return their heights (m), row by row
     */
    std::vector<float> ReadCells(const CellGrid& grid, const CellWindow& window);

    /**
     * Note that a tile is about to be read, and close those that have had their turn.
     * \param tile its index
     */
    void MakeRoomFor(std::size_t tile);

    RasterOptions m_options; //!< How to read

    std::mutex m_fileMutex;             //!< Guards the next two members
    std::vector<ElevationTile> m_tiles; //!< The files, with their scale and offset giving metres
    std::deque<std::size_t> m_open;     //!< Those that are open, the one opened first first

    std::mutex m_blockMutex;                 //!< Guards the rest; never held while a file is read
    Blocks m_blocks;                         //!< The blocks in memory
    std::map<Key, Blocks::iterator> m_index; //!< Where each is in the list
};

} // namespace ns3::pathloss::detail

#endif // BLOCK_CACHE_H
