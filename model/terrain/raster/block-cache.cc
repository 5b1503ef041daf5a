// SPDX-License-Identifier: GPL-2.0-only

#include "block-cache.h"

#include "ns3/pathloss-error.h"

#include <algorithm>

namespace ns3::pathloss::detail
{

namespace
{

constexpr std::size_t MAX_OPEN_TILES = 16; //!< Far below any system's limit on open files
constexpr std::size_t GDAL_SHARE = 4;      //!< GDAL's own buffers get one part in so many
constexpr double MIN_SEA_FLOOR = -11000;   //!< The deepest trench (m)

} // namespace

BlockCache::BlockCache(std::vector<ElevationTile> tiles, const RasterOptions& options)
    : m_options(options),
      m_tiles(std::move(tiles))
{
    for (ElevationTile& tile : m_tiles)
    {
        ValueMeaning& meaning = tile.meaning;
        meaning = options.holdsClasses ? ValueMeaning() : meaning;
        const std::optional<double> metres =
            options.metresPerUnit > 0 ? options.metresPerUnit : meaning.GetMetresPerUnit();
        if (!metres)
        {
            Refuse(tile.file,
                   ": its values are in \"",
                   meaning.unit,
                   "\", which is no unit of height "
                   "known here; if they are heights, set ns3::RasterTerrainModel::HeightUnit");
        }
        meaning.scale *= meaning.isDepth ? -*metres : *metres;
        meaning.offset *= meaning.isDepth ? -*metres : *metres;
    }
    // A single file that is truncated is refused at once, not in the middle of a simulation.
    MakeRoomFor(0);
    m_tiles.front().Open();
}

std::shared_ptr<const HeightBlock>
BlockCache::Get(const CellGrid& grid, int column, int row)
{
    const Key key{&grid, column, row};
    if (auto block = Find(key))
    {
        return block;
    }
    const std::lock_guard<std::mutex> fileLock(m_fileMutex);
    if (auto block = Find(key)) // Another thread may have read it while this one waited.
    {
        return block;
    }

    const auto read = [&](int margin) {
        const int side = HeightBlock::SIDE + 2 * margin;
        return ReadCells(grid, {column - margin, row - margin, side, side});
    };
    auto block = std::make_shared<const HeightBlock>(read,
                                                     grid.cellWidth,
                                                     grid.cellHeight,
                                                     m_options.maxVoidWidth);

    const std::lock_guard<std::mutex> blockLock(m_blockMutex);
    m_blocks.emplace_front(key, block);
    m_index[key] = m_blocks.begin();
    if (m_blocks.size() * HeightBlock::BYTES > m_options.cacheBytes / GDAL_SHARE * (GDAL_SHARE - 1))
    {
        m_index.erase(m_blocks.back().first);
        m_blocks.pop_back();
    }
    return block;
}

std::shared_ptr<const HeightBlock>
BlockCache::Find(const Key& key)
{
    const std::lock_guard<std::mutex> lock(m_blockMutex);
    const auto entry = m_index.find(key);
    if (entry == m_index.end())
    {
        return nullptr;
    }
    m_blocks.splice(m_blocks.begin(), m_blocks, entry->second);
    return entry->second->second;
}

std::vector<float>
BlockCache::ReadCells(const CellGrid& grid, const CellWindow& window)
{
    std::vector<float> heights(std::size_t{1} * window.width * window.height, OFF_MAP_HEIGHT);
    const double lowest = m_options.hasSeaFloor ? MIN_SEA_FLOOR : MIN_LAND_HEIGHT;
    for (const auto& [index, cells] : grid.members)
    {
        const int left = std::max(window.column, cells.column);
        const int top = std::max(window.row, cells.row);
        const int width = std::min(window.column + window.width, cells.column + cells.width) - left;
        const int height = std::min(window.row + window.height, cells.row + cells.height) - top;
        if (width <= 0 || height <= 0)
        {
            continue;
        }

        MakeRoomFor(index);
        ElevationTile& tile = m_tiles[index];
        const double scale = tile.meaning.scale;
        const double offset = tile.meaning.offset;
        const std::vector<float> stored =
            tile.Read({left - cells.column, top - cells.row, width, height});
        for (int row = 0; row < height; ++row)
        {
            float* target =
                &heights[(top - window.row + row) * window.width + left - window.column];
            for (int column = 0; column < width; ++column)
            {
                if (std::isfinite(target[column]))
                {
                    continue;
                }
                const double metres = stored[row * width + column] * scale + offset;
                const double surface = m_options.hasSeaFloor ? std::max(metres, 0.0) : metres;
                const bool real = metres >= lowest && metres <= MAX_LAND_HEIGHT;
                target[column] = real ? static_cast<float>(surface) : VOID_HEIGHT;
            }
        }
    }
    return heights;
}

void
BlockCache::MakeRoomFor(std::size_t tile)
{
    if (ElevationTile::GetBufferedBytes() > m_options.cacheBytes / GDAL_SHARE)
    {
        for (const std::size_t open : m_open)
        {
            m_tiles[open].DropBuffers();
        }
    }
    if (std::find(m_open.begin(), m_open.end(), tile) == m_open.end())
    {
        m_open.push_back(tile);
    }
    if (m_open.size() > MAX_OPEN_TILES)
    {
        m_tiles[m_open.front()].Close();
        m_open.pop_front();
    }
}

} // namespace ns3::pathloss::detail
