// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-map-marks.h"

#include "ns3/angles.h"
#include "ns3/pathloss-error.h"
#include "ns3/terrain-model.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace ns3::pathloss::detail
{

namespace
{

/// How many masts stand for all in FindMastSpacing().
constexpr std::size_t SAMPLED_MASTS = 200;

/// Gentler land is not shaded as strongly as mountains are: this slope (rms) is the least scale.
constexpr double GENTLEST_RELIEF = 0.04;

/**
 * \param map a map
 * \param terrain its terrain
 * \param grid cells that cover the map
 * \return the height of the ground in each (m), or NaN
 */
std::vector<float>
SampleGround(const CoverageMap& map, const TerrainModel& terrain, const ReliefGrid& grid)
{
    std::vector<float> heights;
    heights.reserve(grid.rows * grid.columns);
    // The terrain may end at the outermost pixels' centres.
    const Vector first = map.GetPosition(0, 0);
    const Vector last = map.GetPosition(map.GetColumns() - 1, map.GetRows() - 1);
    for (std::size_t row = 0; row < grid.rows; ++row)
    {
        const double y = std::clamp(grid.corner.y - (row + 0.5) * grid.step, last.y, first.y);
        for (std::size_t column = 0; column < grid.columns; ++column)
        {
            const double x =
                std::clamp(grid.corner.x + (column + 0.5) * grid.step, first.x, last.x);
            try
            {
                heights.push_back(static_cast<float>(terrain.GetPoint({x, y, 0}).ground));
            }
            catch (const Error&) // A void that no path crossed does not spoil the map.
            {
                heights.push_back(NAN);
            }
        }
    }
    return heights;
}

} // namespace

std::vector<MastMark>
ListMasts(const CoverageMap& map)
{
    const auto& settings = map.GetSettings();
    std::vector<MastMark> masts;
    std::map<std::pair<double, double>, std::size_t> known;
    for (std::size_t i = 0; i < map.GetSites().size(); ++i)
    {
        const Site& site = map.GetSites()[i];
        if (std::abs(site.position.x - settings.centre->x) > settings.width / 2 ||
            std::abs(site.position.y - settings.centre->y) > settings.height / 2)
        {
            continue;
        }
        const auto [entry, isNew] =
            known.try_emplace({site.position.x, site.position.y}, masts.size());
        MastMark& mast = isNew ? masts.emplace_back(MastMark{site.position, site.name, {}, {}})
                               : masts[entry->second];
        mast.sites.push_back(i);
        if (site.pattern ? site.pattern->IsDirectional()
                         : site.azimuth && site.beamwidth != AntennaPattern::ALL_ROUND)
        {
            const double azimuth = DegreesToRadians(map.GetAim(i).azimuth);
            mast.directions.emplace_back(std::sin(azimuth), std::cos(azimuth), 0);
        }
    }
    for (MastMark& mast : masts)
    {
        mast.name += mast.sites.size() > 1 ? Concat(" (+", mast.sites.size() - 1, ')') : "";
    }
    return masts;
}

double
FindMastSpacing(const std::vector<MastMark>& masts)
{
    std::vector<double> nearest;
    for (std::size_t i = 0; i < masts.size(); i += masts.size() / SAMPLED_MASTS + 1)
    {
        double least = INFINITY;
        for (std::size_t j = 0; j < masts.size(); ++j)
        {
            const Vector apart = masts[j].position - masts[i].position;
            least = j == i ? least : std::min(least, std::hypot(apart.x, apart.y));
        }
        nearest.push_back(least);
    }
    std::sort(nearest.begin(), nearest.end());
    return nearest.empty() ? INFINITY : nearest[nearest.size() / 2];
}

std::vector<float>
ShadeRelief(const CoverageMap& map, const ReliefGrid& grid)
{
    std::vector<float> light(grid.rows * grid.columns);
    const Ptr<TerrainModel> terrain = map.GetTerrain();
    if (!terrain)
    {
        return light;
    }
    const std::vector<float> heights = SampleGround(map, *terrain, grid);

    // A slope is taken across one of the terrain's own cells or more, which then do not show.
    const auto reach = static_cast<std::size_t>(
        std::clamp(std::round(terrain->GetResolution() / grid.step / 2), 1.0, 100.0));
    double squares = 0;
    for (std::size_t row = 0; row < grid.rows; ++row)
    {
        const std::size_t north = row - std::min(row, reach);
        const std::size_t south = std::min(row + reach, grid.rows - 1);
        for (std::size_t column = 0; column < grid.columns; ++column)
        {
            const std::size_t west = column - std::min(column, reach);
            const std::size_t east = std::min(column + reach, grid.columns - 1);
            const double rise =
                heights[south * grid.columns + east] - heights[north * grid.columns + west];
            const double slope = rise / (grid.step * std::hypot(south - north, east - west));
            light[row * grid.columns + column] =
                std::isfinite(slope) ? static_cast<float>(slope) : 0;
            squares += std::isfinite(slope) ? slope * slope : 0;
        }
    }
    const double scale = 2 * std::max(std::sqrt(squares / light.size()), GENTLEST_RELIEF);
    for (float& slope : light)
    {
        slope = static_cast<float>(std::tanh(slope / scale));
    }
    return light;
}

} // namespace ns3::pathloss::detail
