// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-coverage-map.h"

#include "../../pathloss-map-maker.h"
#include "pathloss-map-evaluator.h"
#include "pathloss-map-job.h"
#include "pathloss-ordered-work.h"

#include <algorithm>
#include <cmath>
#include <map>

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
    CheckSites();
    std::vector<PlanningChain> first = MakeChains(models);
    m_settings.terminalHeight =
        first.front().Resolve({{}, {}, m_settings.terminalHeight}).terminalHeight;
    PlaceSites(first);

    // The other threads' chains come before the sites' frequencies are filled in, which would
    // change how they are grouped.
    const bool orderFree =
        std::all_of(first.begin(), first.end(), [](auto& chain) { return chain.IsOrderFree(); });
    const unsigned threads = m_settings.threads > 0 ? m_settings.threads : CountUsableCores();
    m_settings.threads = orderFree ? std::min<std::size_t>(threads, m_rows) : 1;
    std::vector<std::vector<PlanningChain>> chains;
    chains.push_back(std::move(first));
    while (chains.size() < m_settings.threads)
    {
        chains.push_back(MakeChains(models));
    }
    std::vector<std::optional<double>> carriers;
    for (const PlanningChain& chain : chains.front())
    {
        carriers.push_back(chain.Resolve({}).frequency);
    }
    for (std::size_t i = 0; i < m_sites.size(); ++i)
    {
        m_sites[i].frequency = m_sites[i].frequency ? m_sites[i].frequency : carriers[m_chainOf[i]];
    }
    WarnOfOddAntennas(m_sites);

    for (auto& own : chains)
    {
        m_evaluators.push_back(std::make_unique<MapEvaluator>(std::move(own), m_chainOf, *this));
    }
    Scout();
    for (const auto& evaluator : m_evaluators)
    {
        for (PlanningChain& chain : evaluator->GetChains())
        {
            chain.Ignore(OUT_OF_RANGE_WARN);
        }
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

    if (const auto& threshold = m_settings.threshold)
    {
        if (threshold->quantity == Quantity::SERVER)
        {
            Refuse("the best server has no threshold; set one on the power, the SINR or the loss");
        }
        const Unit unit = threshold->quantity == Quantity::POWER ? Unit::DBM : Unit::DECIBEL;
        CheckLimits("the threshold",
                    threshold->value,
                    unit,
                    {threshold->quantity == Quantity::LOSS ? 0.0 : -300, 1000});
    }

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
CoverageMap::CheckSites()
{
    if (m_sites.empty())
    {
        Refuse("a map needs a site; give at least one");
    }
    for (std::size_t i = 0; i < m_sites.size(); ++i)
    {
        Site& site = m_sites[i];
        site.name = site.name.empty() ? std::to_string(i + 1) : site.name;
        const auto mobility = site.node ? site.node->GetObject<MobilityModel>() : nullptr;
        if (mobility && !site.place && site.position.GetLength() == 0)
        {
            site.position = mobility->GetPosition();
        }
        if (const std::string fault = FindFault(site); !fault.empty())
        {
            Refuse("site ", site.name, ": ", fault);
        }
        if (site.pattern && site.gain == 0)
        {
            site.gain = site.pattern->GetPeakGain();
        }
        if (site.frequency)
        {
            // So that 2.1124 GHz and 2112.4 MHz are one carrier.
            site.frequency = std::round(*site.frequency);
        }
    }
}

std::vector<PlanningChain>
CoverageMap::MakeChains(const PathLossHelper& models)
{
    std::vector<PlanningChain> chains;
    std::map<std::pair<std::optional<double>, std::size_t>, std::size_t> groups;
    m_chainOf.clear();
    for (const Site& site : m_sites)
    {
        const auto [group, isNew] =
            groups.try_emplace({site.frequency, MapMaker::FindClass(models, site.node)},
                               chains.size());
        m_chainOf.push_back(group->second);
        if (isNew)
        {
            chains.emplace_back(MapMaker::Create(models, site.node, site.frequency));
        }
    }
    return chains;
}

void
CoverageMap::PlaceSites(const std::vector<PlanningChain>& chains)
{
    std::optional<GeoPoint> terrainOrigin;
    std::vector<double> typicalHeights;
    for (const PlanningChain& chain : chains)
    {
        terrainOrigin = terrainOrigin ? terrainOrigin : chain.GetOrigin();
        typicalHeights.push_back(*chain.Resolve({}).baseHeight);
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
        site.position.z = site.position.z > 0 ? site.position.z : typicalHeights[m_chainOf[i]];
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
        const double reach = std::max(m_settings.width, m_settings.height);
        if (std::all_of(m_sites.begin(), m_sites.end(), [&](const Site& site) {
                const Vector apart = site.position - *m_settings.centre;
                return std::hypot(apart.x, apart.y) > std::max(reach, 10e3);
            }))
        {
            Warn(Concat("the sites span ",
                        FormatQuantity(std::round((high - low).GetLength()), Unit::METRE),
                        ", and none is near the map in their middle; look for a wrong position "
                        "such as 0, 0, or give the map a centre or a larger size"));
        }
    }
    for (std::size_t column = 0; column < m_columns; ++column)
    {
        m_eastings.push_back(GetPosition(column, 0).x);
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
    for (const Reception& reception : m_evaluators.front()->Evaluate(grid))
    {
        m_scouted.push_back(reception.power);
    }

    // The corners were each site's longest links. These are its shortest.
    for (std::size_t i = 0; i < m_sites.size(); ++i)
    {
        const Site& site = m_sites[i];
        const Vector nearest =
            GetPosition(ClampToMap((site.position.x - corner.x) / m_settings.step, m_columns),
                        ClampToMap((corner.y - site.position.y) / m_settings.step, m_rows));
        PlanningChain& chain = m_evaluators.front()->GetChains()[m_chainOf[i]];
        m_scouted.push_back(chain.Probe(0, site.position, {nearest}).front().power);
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

AntennaPattern::Aim
CoverageMap::GetAim(std::size_t index) const
{
    if (index >= m_sites.size())
    {
        Refuse("CoverageMap: there is no site ", index, "; the last is ", m_sites.size() - 1);
    }
    const Site& site = m_sites[index];
    double north = 0;
    if (site.place && site.position.x != 0)
    {
        // A short step along the meridian, towards the equator so that it passes no pole.
        const double step = site.place->latitude > 0 ? -1e-4 : 1e-4;
        const Vector along = LocalFrame(*m_settings.origin)
                                 .ToPosition({site.place->latitude + step, site.place->longitude}) -
                             site.position;
        north = RadiansToDegrees(std::atan2(along.x / step, along.y / step));
    }
    return {site.azimuth.value_or(0) + north, site.tilt};
}

Ptr<TerrainModel>
CoverageMap::GetTerrain() const
{
    return m_evaluators.front()->GetTerrain();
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
    return GetValues(Receive(row, 0));
}

std::vector<Reception>
CoverageMap::Receive(std::size_t row, unsigned thread)
{
    // In pieces that stay in the processor's cache while one site after another passes over them.
    constexpr std::size_t PIECE = 512;
    std::vector<Reception> receptions;
    receptions.reserve(m_columns);
    std::vector<Vector> terminals;
    while (receptions.size() < m_columns)
    {
        const std::size_t first = receptions.size();
        terminals.resize(std::min(PIECE, m_columns - first), GetPosition(0, row));
        for (std::size_t i = 0; i < terminals.size(); ++i)
        {
            terminals[i].x = m_eastings[first + i];
        }
        const std::vector<Reception> piece = m_evaluators[thread]->Evaluate(terminals);
        receptions.insert(receptions.end(), piece.begin(), piece.end());
    }
    return receptions;
}

std::vector<double>
CoverageMap::GetValues(const std::vector<Reception>& receptions) const
{
    std::vector<double> values(receptions.size());
    for (std::size_t i = 0; i < values.size(); ++i)
    {
        values[i] = receptions[i].Get(m_settings.quantity, m_settings.noise);
    }
    return values;
}

bool
CoverageMap::IsOrderFree() const
{
    auto& chains = m_evaluators.front()->GetChains();
    return std::all_of(chains.begin(), chains.end(), [](auto& one) { return one.IsOrderFree(); });
}

const CoverageMap::Coverage&
CoverageMap::GetCoverage() const
{
    if (m_coverage.cells.empty())
    {
        Refuse("CoverageMap: no coverage is known. Give a threshold, and call Save() first.");
    }
    return m_coverage;
}

CoverageMap::Summary
CoverageMap::Save(const std::vector<std::string>& paths, const Progress& progress)
{
    return MapJob(*this, paths).Run(nullptr, progress);
}

} // namespace ns3::pathloss
