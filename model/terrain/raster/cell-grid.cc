// SPDX-License-Identifier: GPL-2.0-only

#include "cell-grid.h"

#include "ns3/pathloss-error.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace ns3::pathloss::detail
{

namespace
{

/**
 * \param tile a file that names no coordinate system
 * \return whether its numbers can only be degrees: they fit the globe, and as metres its cells
 *         would be a hand wide
 */
bool
LooksLikeDegrees(const ElevationTile& tile)
{
    const auto& t = tile.transform;
    const double east = t[0] + tile.width * t[1];
    const double south = t[3] + tile.height * t[5];
    return std::abs(t[1]) < 0.2 && std::min(t[0], east) > -181 && std::max(t[0], east) < 361 &&
           std::abs(t[3]) < 91 && std::abs(south) < 91;
}

/**
 * \param file a tile
 * \param cells how many cells it makes a side of its grid
 */
void
CheckGridSide(const std::string& file, double cells)
{
    if (!(cells <= CellGrid::MAX_SIDE))
    {
        Refuse(file,
               ": the map would be more than ",
               CellGrid::MAX_SIDE,
               " cells along one side; cut out the area that you need with gdal_translate");
    }
}

} // namespace

std::vector<CellGrid>
CellGrid::Arrange(const std::vector<ElevationTile>& tiles)
{
    std::map<std::string, std::shared_ptr<const MapProjection>> projections{{"", nullptr}};
    std::vector<CellGrid> grids;
    for (std::size_t i = 0; i < tiles.size(); ++i)
    {
        const ElevationTile& tile = tiles[i];
        CheckGridSide(tile.file, std::max(tile.width, tile.height));
        if (projections.count(tile.crs) == 0)
        {
            projections[tile.crs] = MapProjection::Create(tile.crs, tile.file);
        }
        const auto projection = tile.crs.empty() && LooksLikeDegrees(tile)
                                    ? MapProjection::GetWgs84()
                                    : projections[tile.crs];
        if (!grids.empty() && !projection != !grids.front().projection)
        {
            Refuse((projection ? tiles.front() : tile).file,
                   ": names no coordinate system, unlike other tiles; give it one with "
                   "gdal_translate -a_srs, or restore its .prj file");
        }

        const auto joins = [&](CellGrid& grid) {
            return grid.projection == projection && grid.Join(tile, i);
        };
        if (std::find_if(grids.begin(), grids.end(), joins) != grids.end())
        {
            continue;
        }
        if (grids.size() == MAX_GRIDS)
        {
            Refuse(tile.file,
                   ": the tiles lie on more than ",
                   MAX_GRIDS,
                   " grids that do not line up; merge them with gdalbuildvrt or gdalwarp");
        }
        CellGrid& grid = grids.emplace_back();
        grid.projection = projection;
        grid.m_transform = tile.transform;
        grid.width = tile.width;
        grid.height = tile.height;
        grid.members.push_back({i, {0, 0, tile.width, tile.height}});
    }

    for (CellGrid& grid : grids)
    {
        grid.Finish(tiles[grid.members.front().tile].file);
    }
    std::stable_sort(grids.begin(), grids.end(), [](const CellGrid& a, const CellGrid& b) {
        return a.cellWidth * a.cellHeight < b.cellWidth * b.cellHeight;
    });
    return grids;
}

MapPoint
CellGrid::ToCell(const MapPoint& point) const
{
    const double period = projection ? projection->GetPeriod() : 0;
    const double turns = period > 0 ? std::round((point.x - GetCentre().x) / period) : 0;
    return ToCellUnwrapped({point.x - turns * period, point.y});
}

MapPoint
CellGrid::ToCellUnwrapped(const MapPoint& point) const
{
    const auto& t = m_transform;
    const double x = point.x - t[0];
    const double y = point.y - t[3];
    const double determinant = t[1] * t[5] - t[2] * t[4];
    return {(x * t[5] - y * t[2]) / determinant - 0.5, (y * t[1] - x * t[4]) / determinant - 0.5};
}

MapPoint
CellGrid::ToMap(const MapPoint& cell) const
{
    const auto& t = m_transform;
    return {t[0] + (cell.x + 0.5) * t[1] + (cell.y + 0.5) * t[2],
            t[3] + (cell.x + 0.5) * t[4] + (cell.y + 0.5) * t[5]};
}

MapPoint
CellGrid::GetCentre() const
{
    return ToMap({(width - 1) / 2.0, (height - 1) / 2.0});
}

bool
CellGrid::Join(const ElevationTile& tile, std::size_t index)
{
    // Text formats round the size of a cell, so tiles that belong together differ a little.
    constexpr double TOLERANCE = 0.01; // cells

    CellGrid own;
    own.m_transform = tile.transform;
    own.width = tile.width;
    own.height = tile.height;
    const MapPoint centre = ToCell(own.GetCentre());
    const double column = std::round(centre.x - (tile.width - 1) / 2.0);
    const double row = std::round(centre.y - (tile.height - 1) / 2.0);
    for (const MapPoint& corner : {MapPoint{0, 0}, {1.0 * tile.width, 0}, {0, 1.0 * tile.height}})
    {
        // Measured from the centre, a tile stays in one piece where the longitude wraps.
        const MapPoint there = ToCellUnwrapped(own.ToMap(corner));
        const MapPoint from = ToCellUnwrapped(own.GetCentre());
        if (!(std::hypot(centre.x + there.x - from.x - column - corner.x,
                         centre.y + there.y - from.y - row - corner.y) < TOLERANCE))
        {
            return false;
        }
    }
    CheckGridSide(tile.file, std::max(std::abs(column), std::abs(row)));
    members.push_back(
        {index, {static_cast<int>(column), static_cast<int>(row), tile.width, tile.height}});
    return true;
}

void
CellGrid::Finish(const std::string& file)
{
    int left = 0;
    int top = 0;
    for (const Member& member : members)
    {
        left = std::min(left, member.cells.column);
        top = std::min(top, member.cells.row);
    }
    for (Member& member : members)
    {
        member.cells.column -= left;
        member.cells.row -= top;
        width = std::max(width, member.cells.column + member.cells.width);
        height = std::max(height, member.cells.row + member.cells.height);
    }
    CheckGridSide(file, std::max(width, height));
    const MapPoint corner = ToMap({left - 0.5, top - 0.5});
    m_transform[0] = corner.x;
    m_transform[3] = corner.y;

    const auto& t = m_transform;
    if (!projection)
    {
        cellWidth = std::hypot(t[1], t[4]);
        cellHeight = std::hypot(t[2], t[5]);
        return;
    }
    try
    {
        const MapPoint centre = GetCentre();
        const LocalFrame frame(projection->ToGeoPoint(centre));
        const auto measure = [&](double x, double y) {
            const GeoPoint edge = projection->ToGeoPoint({centre.x + x / 2, centre.y + y / 2});
            return 2 * frame.ToPosition(edge).GetLength();
        };
        cellWidth = measure(t[1], t[4]);
        cellHeight = measure(t[2], t[5]);
    }
    catch (const Error&)
    {
        cellWidth = 0;
    }
    if (!(cellWidth > 0 && cellHeight > 0))
    {
        Refuse(file,
               ": its coordinate system puts it nowhere on the earth; set the right one with "
               "gdal_translate -a_srs");
    }
}

} // namespace ns3::pathloss::detail
