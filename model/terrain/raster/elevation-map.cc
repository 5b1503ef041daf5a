// SPDX-License-Identifier: GPL-2.0-only

#include "elevation-map.h"

#include "../pathloss-between.h"

#include "ns3/pathloss-error.h"

#include <algorithm>
#include <cmath>
#include <iomanip>

namespace ns3::pathloss::detail
{

/**
 * Reads the points of one line from one grid.
 *
 * Projecting a point costs as much as reading a hundred. A straight line is only slightly bent in a
 * raster's cells, so the ends and the middle of a stretch are projected and a parabola gives the
 * rest. A stretch that bends more, as near a pole or where the longitude wraps, is halved.
 */
class ElevationMap::Walk
{
  public:
    /**
     * \param map the map
     * \param grid one of its grids
     * \param line the line
     * \param heights its points; those that have a height keep it
     */
    Walk(const ElevationMap& map,
         const CellGrid& grid,
         const Line& line,
         std::vector<double>& heights)
        : m_map(map),
          m_grid(grid),
          m_line(line),
          m_heights(heights),
          m_intervals(std::max(1.0, static_cast<double>(heights.size()) - 1)),
          m_spacing(std::hypot(line.to.x - line.from.x, line.to.y - line.from.y) / m_intervals)
    {
    }

    /// Read every point.
    void Run()
    {
        const std::size_t last = m_heights.size() - 1;
        const MapPoint start = Project(0);
        Read(0, 1, {start});
        if (last > 0)
        {
            const MapPoint end = Project(last);
            ReadBetween(0, start, last, end);
            Read(last, 1, {end});
        }
    }

  private:
    static constexpr double MAX_STRETCH = 25000; //!< The longest that one parabola serves (m)
    static constexpr double TOLERANCE = 0.001;   //!< How far it may stray (cells)

    /// The columns and rows of a run of points: start + k slope + k^2 bend at the k-th.
    struct Parabola
    {
        MapPoint start;   //!< The first point
        MapPoint slope{}; //!< The linear term
        MapPoint bend{};  //!< The square term
    };

    /**
     * \param index a point
     * \return its column and row
     */
    MapPoint Project(std::size_t index) const
    {
        const Vector position =
            GetPositionBetween(m_line.from, m_line.to, static_cast<double>(index) / m_intervals);
        return m_grid.ToCell(
            m_line.frame ? m_grid.projection->ToMap(m_line.frame->ToGeoPoint(position))
                         : MapPoint{m_map.m_centre.x + position.x, m_map.m_centre.y + position.y});
    }

    /**
     * Read the points between two others.
     * \param first the point before them
     * \param start its column and row
     * \param last the point after them
     * \param end its column and row
     */
    void ReadBetween(std::size_t first,
                     const MapPoint& start,
                     std::size_t last,
                     const MapPoint& end)
    {
        if (last - first < 2)
        {
            return;
        }
        const std::size_t centre = (first + last) / 2;
        const MapPoint middle = Project(centre);

        // The parabola is start + k slope + k (k - n) bend, at the k-th of n steps.
        const auto n = static_cast<double>(last - first);
        const auto m = static_cast<double>(centre - first);
        const MapPoint slope{(end.x - start.x) / n, (end.y - start.y) / n};
        const MapPoint bend{(middle.x - start.x - m * slope.x) / (m * (m - n)),
                            (middle.y - start.y - m * slope.y) / (m * (m - n))};

        // What a parabola leaves out of a smooth curve is about its sag squared over its length.
        const double sag = std::hypot(bend.x, bend.y) * n * n / 4;
        if (n * m_spacing <= MAX_STRETCH &&
            2 * sag * sag <= TOLERANCE * n * std::hypot(slope.x, slope.y))
        {
            const MapPoint second{start.x + slope.x + (1 - n) * bend.x,
                                  start.y + slope.y + (1 - n) * bend.y};
            Read(first + 1,
                 last - first - 1,
                 {second, {slope.x + (2 - n) * bend.x, slope.y + (2 - n) * bend.y}, bend});
            return;
        }
        ReadBetween(first, start, centre, middle);
        Read(centre, 1, {middle});
        ReadBetween(centre, middle, last, end);
    }

    /**
     * Read a run of points.
     * \param first the first of them
     * \param count how many
     * \param curve their columns and rows
     */
    void Read(std::size_t first, std::size_t count, const Parabola curve)
    {
        double* heights = &m_heights[first];
        MapPoint corner = m_corner; // A copy, which the stores below cannot be taken to change
        double k = 0;
        for (std::size_t i = 0; i < count; ++i, ++k)
        {
            if (std::isfinite(heights[i]))
            {
                continue;
            }
            const MapPoint cell{curve.start.x + k * (curve.slope.x + k * curve.bend.x),
                                curve.start.y + k * (curve.slope.y + k * curve.bend.y)};
            if (!(cell.x >= corner.x && cell.x < corner.x + HeightBlock::PITCH &&
                  cell.y >= corner.y && cell.y < corner.y + HeightBlock::PITCH))
            {
                if (!EnterBlock(cell))
                {
                    continue;
                }
                corner = m_corner;
            }

            // Rounding may put a point a hair outside its block.
            const double right = cell.x - corner.x;
            const double down = cell.y - corner.y;
            const int column = std::min(static_cast<int>(right), HeightBlock::PITCH - 1);
            const int row = std::min(static_cast<int>(down), HeightBlock::PITCH - 1);
            const double height = m_block->Interpolate(column, row, right - column, down - row);
            if (height != OFF_MAP_HEIGHT)
            {
                heights[i] = height;
            }
            if (m_watchVoids && std::isfinite(height) && m_block->WasFilled(column, row))
            {
                TellOfVoids(first + i);
            }
        }
    }

    /**
     * \param cell a column and row
     * \return whether it is on the grid; its block is then the current one
     */
    [[gnu::noinline]] bool EnterBlock(MapPoint cell)
    {
        if (!(cell.x >= -0.5 && cell.x < m_grid.width && cell.y >= -0.5 && cell.y < m_grid.height))
        {
            return false;
        }
        // Blocks start one cell out, since the map reaches half a cell beyond its first centre.
        const int column =
            static_cast<int>(cell.x + 1) / HeightBlock::PITCH * HeightBlock::PITCH - 1;
        const int row = static_cast<int>(cell.y + 1) / HeightBlock::PITCH * HeightBlock::PITCH - 1;
        m_block = m_map.m_cache->Get(m_grid, column, row);
        m_corner = {1.0 * column, 1.0 * row};
        m_watchVoids = m_block->HadVoids() && !m_map.m_toldOfVoids;
        return true;
    }

    /**
     * Say that voids are filled, unless another call has.
     * \param index the point that lies in one
     */
    [[gnu::noinline]] void TellOfVoids(std::size_t index)
    {
        m_watchVoids = false;
        if (!m_map.m_toldOfVoids.exchange(true))
        {
            Warn(Concat(m_map.m_path,
                        ": small voids are filled from the heights round them, the first at ",
                        m_line.Describe(static_cast<double>(index) / m_intervals)));
        }
    }

    const ElevationMap& m_map;      //!< The map
    const CellGrid& m_grid;         //!< The grid
    const Line& m_line;             //!< The line
    std::vector<double>& m_heights; //!< Its points
    double m_intervals;             //!< How many steps it has
    double m_spacing;               //!< The length of a step (m)

    std::shared_ptr<const HeightBlock> m_block; //!< The block of the last point
    MapPoint m_corner{NAN, NAN};                //!< Its first column and row
    bool m_watchVoids{false};                   //!< Whether a filled cell of it would be news
};

std::string
ElevationMap::Line::Describe(double share) const
{
    const Vector position = GetPositionBetween(from, to, share);
    std::string words =
        Concat("x = ", std::llround(position.x), " m, y = ", std::llround(position.y), " m");
    if (frame)
    {
        const GeoPoint place = frame->ToGeoPoint(position);
        words += Concat(std::fixed,
                        std::setprecision(5),
                        " (latitude ",
                        place.latitude,
                        ", longitude ",
                        place.longitude,
                        ")");
    }
    return words;
}

ElevationMap::ElevationMap(const std::string& path, const RasterOptions& options)
    : m_path(path)
{
    std::vector<ElevationTile> tiles = ElevationTile::Find(path);
    m_grids = CellGrid::Arrange(tiles);
    const CellGrid& grid = m_grids.front();
    const bool namesUnit =
        options.metresPerUnit > 0 || !tiles[grid.members.front().tile].unit.empty();
    m_cache = std::make_unique<BlockCache>(std::move(tiles), options);
    Survey();

    if (!grid.projection)
    {
        Warn(path + ": names no coordinate system, so its coordinates are taken as metres; give it "
                    "one with gdal_translate -a_srs to place nodes by latitude and longitude");
    }
    else if (grid.projection->IsInFeet() && !namesUnit)
    {
        Warn(path + ": its coordinates are in feet, but its heights name no unit and are taken as "
                    "metres; set ns3::RasterTerrainModel::HeightUnit to say which they are");
    }
}

void
ElevationMap::Survey()
{
    const CellGrid& finest = m_grids.front();
    const auto locate = [](const CellGrid& grid, const MapPoint& point) {
        const GeoPoint place =
            grid.projection ? grid.projection->ToGeoPoint(point) : GeoPoint{point.y, point.x};
        return MapPoint{place.longitude, place.latitude};
    };
    m_centre = locate(finest, finest.GetCentre());

    MapPoint low = m_centre;
    MapPoint high = m_centre;
    for (const CellGrid& grid : m_grids)
    {
        for (const double column : {0, grid.width - 1})
        {
            for (const double row : {0, grid.height - 1})
            {
                MapPoint corner = locate(grid, grid.ToMap({column, row}));
                if (grid.projection)
                {
                    corner.x = m_centre.x + std::remainder(corner.x - m_centre.x, 360);
                }
                low = {std::fmin(low.x, corner.x), std::fmin(low.y, corner.y)};
                high = {std::fmax(high.x, corner.x), std::fmax(high.y, corner.y)};
            }
        }
    }
    if (m_grids.size() > 1)
    {
        m_centre = {(low.x + high.x) / 2, (low.y + high.y) / 2};
    }
    m_extent = finest.projection ? Concat("latitudes ",
                                          low.y,
                                          " to ",
                                          high.y,
                                          " and longitudes ",
                                          std::remainder(low.x, 360),
                                          " to ",
                                          std::remainder(high.x, 360))
                                 : Concat("x = ",
                                          low.x - m_centre.x,
                                          " to ",
                                          high.x - m_centre.x,
                                          " m and y = ",
                                          low.y - m_centre.y,
                                          " to ",
                                          high.y - m_centre.y,
                                          " m");
}

std::optional<GeoPoint>
ElevationMap::GetCentre() const
{
    if (!m_grids.front().projection)
    {
        return std::nullopt;
    }
    return GeoPoint{m_centre.y, std::remainder(m_centre.x, 360)};
}

double
ElevationMap::GetCellSize() const
{
    // Towards a pole, the columns of a grid in degrees crowd together without holding more detail.
    const auto [narrow, wide] = std::minmax(m_grids.front().cellWidth, m_grids.front().cellHeight);
    return std::max(narrow, wide / 2);
}

const std::string&
ElevationMap::DescribeExtent() const
{
    return m_extent;
}

void
ElevationMap::Sample(const Line& line, std::vector<double>& heights) const
{
    std::fill(heights.begin(), heights.end(), OFF_MAP_HEIGHT);
    for (const CellGrid& grid : m_grids)
    {
        Walk(*this, grid, line, heights).Run();
        if (&grid == &m_grids.back() ||
            std::all_of(heights.begin(), heights.end(), [](double h) { return std::isfinite(h); }))
        {
            break;
        }
    }
}

} // namespace ns3::pathloss::detail
