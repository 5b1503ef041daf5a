// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-coverage-map.h"

#include "pathloss-map-evaluator.h"
#include "pathloss-map-job.h"
#include "pathloss-ordered-work.h"

#include "ns3/path-loss-helper.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss
{

using namespace detail;

namespace
{

/// The most pixels along a side, which bounds the memory that a row takes.
constexpr double LONGEST_MAP_SIDE = 1e6;

/// How many links along each side of the map are tried before the work starts.
constexpr std::size_t SCOUTS_ALONG_A_SIDE = 5;

/**
 * \param length a map's side (m)
 * \param step a pixel's (m)
 * \return how many pixels cover it
 */
double
CountPixelsAlong(double length, double step)
{
    return std::ceil(length / step * (1 - 1e-12));
}

/**
 * \param index a column or row, which may lie off the map
 * \param count how many there are
 * \return the nearest one on the map
 */
std::size_t
ClampToMap(double index, std::size_t count)
{
    return static_cast<std::size_t>(std::clamp(std::round(index), 0.0, count - 1.0));
}

} // namespace

CoverageMap::CoverageMap(const PathLossHelper& models, std::vector<Site> sites, Settings settings)
    : m_sites(std::move(sites)),
      m_settings(std::move(settings))
{
    SizeGrid();
    // A copy, since a helper holds on to each chain that it makes.
    const PathLossHelper maker = models; // NOLINT(performance-unnecessary-copy-initialization)
    PlanningChain first(maker.Create());
    const LinkSetting setting = first.Resolve({{}, {}, m_settings.terminalHeight});
    m_settings.terminalHeight = setting.terminalHeight;
    PlaceSites(first.GetOrigin(), *setting.baseHeight);

    const unsigned threads = m_settings.threads > 0 ? m_settings.threads : CountUsableCores();
    m_settings.threads = first.IsOrderFree() ? std::min<std::size_t>(threads, m_rows) : 1;
    m_evaluators.push_back(std::make_unique<MapEvaluator>(std::move(first), *this));
    Scout();
    while (m_evaluators.size() < m_settings.threads)
    {
        m_evaluators.push_back(
            std::make_unique<MapEvaluator>(PlanningChain(maker.Create()), *this));
    }
    for (const auto& evaluator : m_evaluators)
    {
        evaluator->GetChain().Ignore(OUT_OF_RANGE_WARN);
        // A model's first call may touch what it shares with its copies, so it is made here.
        evaluator->Evaluate({GetPosition(0, 0)});
    }
}

CoverageMap::~CoverageMap() = default;

void
CoverageMap::SizeGrid()
{
    CheckLimits("the map's width", m_settings.width, Unit::METRE, LENGTH_LIMITS);
    CheckLimits("the map's height", m_settings.height, Unit::METRE, LENGTH_LIMITS);
    CheckLimits("the map's step", m_settings.step, Unit::METRE, LENGTH_LIMITS);
    CheckLimits("the noise", m_settings.noise, Unit::DBM, {-300, 100});
    CheckLimits("the terminal's height",
                m_settings.terminalHeight.value_or(1),
                Unit::METRE,
                LENGTH_LIMITS);

    const double columns = CountPixelsAlong(m_settings.width, m_settings.step);
    const double rows = CountPixelsAlong(m_settings.height, m_settings.step);
    if (columns * rows > m_settings.maxPixels || std::max(columns, rows) > LONGEST_MAP_SIDE)
    {
        Refuse("a map of ",
               static_cast<uint64_t>(columns),
               " by ",
               static_cast<uint64_t>(rows),
               " pixels is too large: the limit is ",
               m_settings.maxPixels,
               " pixels, and a million along a side; use a larger step or a smaller size");
    }
    m_columns = static_cast<std::size_t>(columns);
    m_rows = static_cast<std::size_t>(rows);
}

void
CoverageMap::PlaceSites(const std::optional<GeoPoint>& terrainOrigin, double typicalHeight)
{
    if (m_sites.empty())
    {
        Refuse("a map needs a site; give at least one");
    }
    auto& origin = m_settings.origin;
    if (origin && terrainOrigin &&
        LocalFrame(*terrainOrigin).ToPosition(*origin).GetLength() > 0.01)
    {
        Refuse("the map's origin is not its terrain's, ",
               terrainOrigin->latitude,
               ',',
               terrainOrigin->longitude,
               "; give the origin to the terrain alone");
    }
    origin = terrainOrigin ? terrainOrigin : origin;

    Vector low(INFINITY, INFINITY, 0);
    Vector high(-INFINITY, -INFINITY, 0);
    for (std::size_t i = 0; i < m_sites.size(); ++i)
    {
        Site& site = m_sites[i];
        site.name = site.name.empty() ? std::to_string(i + 1) : site.name;
        if (const std::string fault = FindFault(site); !fault.empty())
        {
            Refuse("site ", site.name, ": ", fault);
        }
        site.position.z = site.position.z > 0 ? site.position.z : typicalHeight;
        if (site.place)
        {
            origin = origin ? origin : site.place;
            site.position = LocalFrame(*origin).ToPosition(*site.place, site.position.z);
        }
        low = {std::min(low.x, site.position.x), std::min(low.y, site.position.y), 0};
        high = {std::max(high.x, site.position.x), std::max(high.y, site.position.y), 0};
    }
    if (!m_settings.centre)
    {
        m_settings.centre = Vector((low.x + high.x) / 2, (low.y + high.y) / 2, 0);
    }
}

void
CoverageMap::Scout()
{
    const Vector corner = GetPosition(0, 0);
    std::vector<Vector> grid;
    for (std::size_t i = 0; i < SCOUTS_ALONG_A_SIDE; ++i)
    {
        for (std::size_t j = 0; j < SCOUTS_ALONG_A_SIDE; ++j)
        {
            grid.push_back(GetPosition((m_columns - 1) * j / (SCOUTS_ALONG_A_SIDE - 1),
                                       (m_rows - 1) * i / (SCOUTS_ALONG_A_SIDE - 1)));
        }
    }
    m_evaluators.front()->Evaluate(grid);

    // The corners were each site's longest links. These are its shortest.
    for (const Site& site : m_sites)
    {
        const Vector nearest =
            GetPosition(ClampToMap((site.position.x - corner.x) / m_settings.step, m_columns),
                        ClampToMap((corner.y - site.position.y) / m_settings.step, m_rows));
        m_evaluators.front()->GetChain().Probe(0, site.position, {nearest});
    }
}

std::size_t
CoverageMap::GetColumns() const
{
    return m_columns;
}

std::size_t
CoverageMap::GetRows() const
{
    return m_rows;
}

Vector
CoverageMap::GetPosition(std::size_t column, std::size_t row) const
{
    return {m_settings.centre->x + (column - (m_columns - 1) / 2.0) * m_settings.step,
            m_settings.centre->y - (row - (m_rows - 1) / 2.0) * m_settings.step,
            *m_settings.terminalHeight};
}

const std::vector<Site>&
CoverageMap::GetSites() const
{
    return m_sites;
}

const CoverageMap::Settings&
CoverageMap::GetSettings() const
{
    return m_settings;
}

std::vector<double>
CoverageMap::ComputeRow(std::size_t row)
{
    if (row >= m_rows)
    {
        Refuse("CoverageMap: there is no row ", row, "; the last is ", m_rows - 1);
    }
    return ComputeRow(row, 0);
}

std::vector<double>
CoverageMap::ComputeRow(std::size_t row, unsigned thread)
{
    // In pieces that stay in the processor's cache while one site after another passes over them.
    constexpr std::size_t PIECE = 512;
    std::vector<double> values;
    values.reserve(m_columns);
    std::vector<Vector> terminals;
    while (values.size() < m_columns)
    {
        terminals.resize(std::min(PIECE, m_columns - values.size()));
        for (std::size_t i = 0; i < terminals.size(); ++i)
        {
            terminals[i] = GetPosition(values.size() + i, row);
        }
        const std::vector<double> piece = m_evaluators[thread]->Evaluate(terminals);
        values.insert(values.end(), piece.begin(), piece.end());
    }
    return values;
}

bool
CoverageMap::IsOrderFree() const
{
    return m_evaluators.front()->GetChain().IsOrderFree();
}

CoverageMap::Summary
CoverageMap::Save(const std::vector<std::string>& paths, const Progress& progress)
{
    return MapJob(*this, paths).Run(nullptr, progress);
}

} // namespace ns3::pathloss
