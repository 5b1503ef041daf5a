// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-map-evaluator.h"

#include "ns3/object-factory.h"
#include "ns3/parabolic-antenna-model.h"
#include "ns3/pathloss-math.h"
#include "ns3/terrain-propagation-loss-model.h"

#include <cmath>
#include <map>
#include <tuple>

namespace ns3::pathloss::detail
{

namespace
{

/**
 * \param dbm a power in dBm
 * \return the same in mW
 */
double
ToMilliwatts(double dbm)
{
    return std::exp(dbm * (M_LN10 / 10));
}

/**
 * \param chains some chains
 * \return the first of their models that has a terrain, or null
 */
Ptr<TerrainPropagationLossModel>
FindModelOverTerrain(const std::vector<PlanningChain>& chains)
{
    for (const PlanningChain& chain : chains)
    {
        if (const auto models = chain.ListModelsOverTerrain(); !models.empty())
        {
            return models.front();
        }
    }
    return nullptr;
}

} // namespace

double
Reception::Get(CoverageMap::Quantity quantity, double noise) const
{
    if (!std::isfinite(power))
    {
        return NAN;
    }
    switch (quantity)
    {
    case CoverageMap::Quantity::POWER:
        return power;
    case CoverageMap::Quantity::SERVER:
        return server + 1;
    case CoverageMap::Quantity::SINR:
        return power - 10 * std::log10(interference + ToMilliwatts(noise));
    case CoverageMap::Quantity::LOSS:
        break;
    }
    return loss;
}

bool
Reception::IsCovered(const CoverageMap::Settings& settings) const
{
    const auto [quantity, limit] = *settings.threshold;
    const double value = Get(quantity, settings.noise);
    return quantity == CoverageMap::Quantity::LOSS ? value <= limit : value >= limit;
}

MapEvaluator::MapEvaluator(std::vector<PlanningChain> chains,
                           const std::vector<std::size_t>& chainOf,
                           const CoverageMap& map)
    : m_chains(std::move(chains))
{
    const auto& settings = map.GetSettings();
    m_needsInterference =
        settings.quantity == CoverageMap::Quantity::SINR ||
        (settings.threshold && settings.threshold->quantity == CoverageMap::Quantity::SINR);
    if (const auto model = FindModelOverTerrain(m_chains))
    {
        m_terrain = model->GetTerrain();
        m_standOnTerrain = Chain::GetTraits(*model).datum == Datum::GROUND;
    }

    std::map<std::optional<double>, std::size_t> carriers;
    std::map<std::tuple<double, double, double, std::size_t>, std::size_t> known;
    for (std::size_t i = 0; i < map.GetSites().size(); ++i)
    {
        const Site& site = map.GetSites()[i];
        const Vector& at = site.position;
        const std::size_t carrier =
            carriers.try_emplace(site.frequency, carriers.size()).first->second;
        m_carriers.resize(carriers.size());
        std::vector<Mast>& masts = m_carriers[carrier];
        const auto [entry, isNew] = known.try_emplace({at.x, at.y, at.z, chainOf[i]}, masts.size());
        if (isNew)
        {
            masts.push_back({known.size() - 1, chainOf[i], at, {}});
        }
        Mast& mast = masts[entry->second];
        const Sector& sector = mast.sectors.emplace_back(MakeSector(map, i));
        mast.needsAngles = mast.needsAngles || sector.flat;
        mast.needsElevation = mast.needsElevation || sector.pattern;
        m_needsElevation = m_needsElevation || sector.pattern;
    }
}

MapEvaluator::Sector
MapEvaluator::MakeSector(const CoverageMap& map, std::size_t index)
{
    const Site& site = map.GetSites()[index];
    const double beamwidth = site.azimuth ? site.beamwidth : AntennaPattern::ALL_ROUND;
    Sector sector{index, site.power + site.gain, nullptr, site.pattern, map.GetAim(index)};
    if (site.pattern)
    {
        sector.eirp -= site.pattern->GetPeakGain();
    }
    else if (site.verticalBeamwidth != AntennaPattern::ALL_ROUND)
    {
        sector.pattern = AntennaPattern::Parabolic(beamwidth, site.verticalBeamwidth);
    }
    else if (beamwidth != AntennaPattern::ALL_ROUND)
    {
        // ns-3's own, so that a tie between two sectors falls as in a simulation that uses it. Its
        // angles run anticlockwise from the x axis.
        sector.flat = CreateObjectWithAttributes<ParabolicAntennaModel>(
            "Orientation",
            DoubleValue(std::remainder(90 - sector.aim.azimuth, 360)),
            "Beamwidth",
            DoubleValue(beamwidth));
    }
    return sector;
}

std::vector<PlanningChain>&
MapEvaluator::GetChains()
{
    return m_chains;
}

Ptr<TerrainModel>
MapEvaluator::GetTerrain() const
{
    return m_terrain;
}

double
MapEvaluator::GetAltitude(const Vector& position) const
{
    return position.z + (m_standOnTerrain ? m_terrain->GetPoint(position).ground : 0);
}

std::vector<Reception>
MapEvaluator::Evaluate(const std::vector<Vector>& terminals)
{
    std::vector<double> altitudes;
    for (std::size_t i = 0; m_needsElevation && i < terminals.size(); ++i)
    {
        altitudes.push_back(GetAltitude(terminals[i]));
    }

    std::vector<Reception> best;
    for (const std::vector<Mast>& masts : m_carriers)
    {
        std::vector<Reception> receptions(terminals.size());
        for (const Mast& mast : masts)
        {
            Receive(mast, terminals, altitudes, receptions);
        }
        for (std::size_t i = 0; i < best.size(); ++i)
        {
            receptions[i] = receptions[i].power > best[i].power ? receptions[i] : best[i];
        }
        best = std::move(receptions);
    }
    return best;
}

void
MapEvaluator::Receive(const Mast& mast,
                      const std::vector<Vector>& terminals,
                      const std::vector<double>& altitudes,
                      std::vector<Reception>& receptions)
{
    const std::vector<Signal> signals =
        m_chains[mast.chain].Probe(mast.number, mast.position, terminals);
    // The directions are worked out once for all of the mast's sectors, and only if one needs them.
    std::vector<Angles> angles;
    std::vector<AntennaPattern::Direction> rays;
    angles.reserve(mast.needsAngles ? terminals.size() : 0);
    rays.reserve(mast.needsElevation ? terminals.size() : 0);
    const double altitude = mast.needsElevation ? GetAltitude(mast.position) : 0;
    for (std::size_t i = 0; (mast.needsAngles || mast.needsElevation) && i < terminals.size(); ++i)
    {
        const double east = terminals[i].x - mast.position.x;
        const double north = terminals[i].y - mast.position.y;
        const double turn = std::atan2(north, east);
        if (mast.needsAngles)
        {
            angles.emplace_back(turn, PI / 2);
        }
        if (mast.needsElevation)
        {
            const double level = std::sqrt(Square(east) + Square(north));
            rays.push_back(
                {90 - turn * (180 / PI), std::atan2(altitudes[i] - altitude, level) * (180 / PI)});
        }
    }

    for (const Sector& sector : mast.sectors)
    {
        const auto add = [&, interferes = m_needsInterference](auto getGain) {
            for (std::size_t i = 0, count = signals.size(); i < count; ++i)
            {
                const double gain = getGain(i);
                const double loss = 0 - signals[i].power;
                double power = sector.eirp - loss + gain;
                Reception& best = receptions[i];
                if (power > best.power)
                {
                    std::swap(power, best.power);
                    best.loss = loss;
                    best.server = sector.site;
                }
                if (interferes)
                {
                    best.interference += ToMilliwatts(power);
                }
            }
        };
        if (sector.flat)
        {
            add([&](std::size_t i) { return sector.flat->GetGainDb(angles[i]); });
        }
        else if (sector.pattern)
        {
            add([&](std::size_t i) { return sector.pattern->GetGain(rays[i], sector.aim); });
        }
        else
        {
            add([](std::size_t) { return 0.0; });
        }
    }
}

} // namespace ns3::pathloss::detail
