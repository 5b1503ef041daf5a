// SPDX-License-Identifier: GPL-2.0-only

#include "elevation-map.h"

#include "../pathloss-between.h"

#include "ns3/pathloss-error.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <iomanip>
#include <utility>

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
     * \param heights its points; those that have a height from a finer grid keep it
     * \param filled as for Sample()
     */
    Walk(const ElevationMap& map,
         const CellGrid& grid,
         const Line& line,
         std::vector<double>& heights,
         std::vector<bool>* filled)
        : m_map(map),
          m_grid(grid),
          m_line(line),
          m_heights(heights),
          m_filled(filled),
          m_intervals(std::max(1.0, static_cast<double>(heights.size()) - 1)),
          m_spacing(std::hypot(line.to.x - line.from.x, line.to.y - line.from.y) / m_intervals)
    {
    }

    /// Read every point.
    void Run()
    {
        const std::size_t last = m_heights.size() - 1;
        const MapPoint start = ProjectStart();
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
                         : MapPoint{m_line.origin.x + position.x, m_line.origin.y + position.y});
    }

    /// \return Project() of the first point, which all the paths from one base share
    MapPoint ProjectStart() const
    {
        if (!m_line.frame)
        {
            return Project(0);
        }
        thread_local std::array<double, 4> lastStart{NAN};
        thread_local GeoPoint place;
        const GeoPoint origin = m_line.frame->GetOrigin();
        const std::array start{origin.latitude, origin.longitude, m_line.from.x, m_line.from.y};
        if (start != lastStart)
        {
            place = m_line.frame->ToGeoPoint(m_line.from);
            lastStart = start;
        }
        return m_grid.ToCell(m_grid.projection->ToMap(place));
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
    void Read(std::size_t first, std::size_t count, const CellCurve& curve)
    {
        double* heights = &m_heights[first];
        const bool isFirstGrid = &m_grid == &m_map.m_grids.front();
        for (std::size_t i = 0; i < count; ++i)
        {
            if (isFirstGrid)
            {
                heights[i] = OFF_MAP_HEIGHT;
            }
            const MapPoint cell = curve.At(static_cast<double>(i));
            if (std::isfinite(heights[i]) ||
                !(HeightBlock::Holds(m_corner, cell) || EnterBlock(cell)))
            {
                continue;
            }
            if (isFirstGrid && count - i > 1 && !m_watchVoids && !m_map.m_holdsClasses)
            {
                i = m_block->InterpolateRun(curve, m_corner, i, count, heights) - 1;
            }
            else
            {
                ReadPoint(first + i, cell);
            }
        }
    }

    /**
     * \param index a point
     * \param cell its column and row, in the current block
     */
    void ReadPoint(std::size_t index, const MapPoint& cell)
    {
        // Rounding may put a point a hair outside its block.
        const double right = cell.x - m_corner.x;
        const double down = cell.y - m_corner.y;
        const int column = std::min(static_cast<int>(right), HeightBlock::PITCH - 1);
        const int row = std::min(static_cast<int>(down), HeightBlock::PITCH - 1);
        const double height = m_map.m_holdsClasses
                                  ? m_block->GetNearest(column, row, right - column, down - row)
                                  : m_block->Interpolate(column, row, right - column, down - row);
        if (height != OFF_MAP_HEIGHT)
        {
            m_heights[index] = height;
        }
        if (m_watchVoids && std::isfinite(height) && m_block->WasFilled(column, row))
        {
            NoteVoid(index);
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
        const int column = HeightBlock::FindStart(cell.x);
        const int row = HeightBlock::FindStart(cell.y);
        m_block = m_map.m_cache->Get(m_grid, column, row);
        m_corner = {1.0 * column, 1.0 * row};
        m_watchVoids = m_block->HadVoids() && (m_filled || !m_map.m_toldOfVoids);
        return true;
    }

    /**
     * Mark a filled void, and say that voids are filled unless another call has.
     * \param index the point that lies in one
     */
    [[gnu::noinline]] void NoteVoid(std::size_t index)
    {
        m_watchVoids = m_filled != nullptr;
        if (m_filled)
        {
            (*m_filled)[index] = true;
        }
        if (!m_map.m_toldOfVoids.exchange(true))
        {
            Warn(Concat(m_map.m_path,
                        ": small voids are filled from the heights around them, the first at ",
                        m_line.Describe(static_cast<double>(index) / m_intervals)));
        }
    }

    const ElevationMap& m_map;      //!< The map
    const CellGrid& m_grid;         //!< The grid
    const Line& m_line;             //!< The line
    std::vector<double>& m_heights; //!< Its points
    std::vector<bool>* m_filled;    //!< Which of them lie in filled voids, or null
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

std::string
ElevationMap::Line::Describe(const PathProfile& profile, std::size_t index) const
{
    return Describe(index == 0 ? 0 : profile.distance[index] / profile.GetLength());
}

ElevationMap::ElevationMap(const std::string& path, const RasterOptions& options)
    : m_path(path),
      m_holdsClasses(options.holdsClasses)
{
    std::vector<ElevationTile> tiles = ElevationTile::Find(path);
    m_grids = CellGrid::Arrange(tiles);
    const CellGrid& grid = m_grids.front();
    const ValueMeaning meaning = tiles[grid.members.front().tile].meaning;
    const bool namesUnit = m_holdsClasses || options.metresPerUnit > 0 || !meaning.unit.empty();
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
    if (meaning.isBytes && meaning.scale == 1 && meaning.offset == 0 && !namesUnit)
    {
        Warn(path + ": holds only whole numbers from 0 to 255, as a hillshade or a map of land "
                    "cover does; if they are heights, set ns3::RasterTerrainModel::HeightUnit");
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

std::set<float>
ElevationMap::SurveyValues() const
{
    constexpr std::size_t MAX_TILES = 4; // Of each grid
    constexpr int PLACES = 4;            // Along each side of a tile
    constexpr int PITCH = HeightBlock::PITCH;
    std::set<float> values;
    for (const CellGrid& grid : m_grids)
    {
        std::set<std::pair<int, int>> corners;
        for (std::size_t i = 0; i < grid.members.size(); i += 1 + grid.members.size() / MAX_TILES)
        {
            const CellWindow& tile = grid.members[i].cells;
            for (int place = 0; place < PLACES * PLACES; ++place)
            {
                const int column =
                    tile.column + (2 * (place % PLACES) + 1) * tile.width / (2 * PLACES);
                const int row = tile.row + (2 * (place / PLACES) + 1) * tile.height / (2 * PLACES);
                corners.emplace(HeightBlock::FindStart(row), HeightBlock::FindStart(column));
            }
        }
        for (const auto& [row, column] : corners)
        {
            const auto block = m_cache->Get(grid, column, row);
            float last = NAN;
            for (int cell = 0; cell < PITCH * PITCH; ++cell)
            {
                const auto value =
                    static_cast<float>(block->GetNearest(cell % PITCH, cell / PITCH, 0, 0));
                if (std::exchange(last, value) != value && std::isfinite(value))
                {
                    values.insert(value);
                }
            }
        }
    }
    return values;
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
ElevationMap::Sample(const Line& line,
                     std::vector<double>& heights,
                     std::vector<bool>* filled) const
{
    for (const CellGrid& grid : m_grids)
    {
        Walk(*this, grid, line, heights, filled).Run();
        if (&grid == &m_grids.back() ||
            std::all_of(heights.begin(), heights.end(), [](double h) { return std::isfinite(h); }))
        {
            break;
        }
    }
}

} // namespace ns3::pathloss::detail
