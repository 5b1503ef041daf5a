// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-map-evaluator.h"

#include "ns3/object-factory.h"
#include "ns3/parabolic-antenna-model.h"
#include "ns3/pathloss-math.h"

#include <cmath>
#include <limits>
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

/// What has arrived at one terminal so far.
struct Reception
{
    double power{-std::numeric_limits<double>::infinity()}; //!< From the best server (dBm)
    double loss{0};                                         //!< From the best server (dB)
    std::size_t server{0};                                  //!< Its index
    double interference{0};                                 //!< From all the others (mW)

    /**
     * \param settings what the map holds
     * \return that quantity
     */
    double Get(const CoverageMap::Settings& settings) const
    {
        if (!std::isfinite(power))
        {
            return NAN;
        }
        switch (settings.quantity)
        {
        case CoverageMap::Quantity::POWER:
            return power;
        case CoverageMap::Quantity::SERVER:
            return server + 1;
        case CoverageMap::Quantity::SINR:
            return power - 10 * std::log10(interference + ToMilliwatts(settings.noise));
        case CoverageMap::Quantity::LOSS:
            break;
        }
        return loss;
    }
};

/**
 * \param site a site
 * \return its sector's antenna, or null if it radiates all round
 */
Ptr<AntennaModel>
MakeSectorAntenna(const Site& site)
{
    if (!site.azimuth || site.beamwidth == 360)
    {
        return nullptr;
    }
    // ns-3's angles run anticlockwise from the x axis.
    return CreateObjectWithAttributes<ParabolicAntennaModel>(
        "Orientation",
        DoubleValue(std::remainder(90 - *site.azimuth, 360)),
        "Beamwidth",
        DoubleValue(site.beamwidth));
}

} // namespace

MapEvaluator::MapEvaluator(PlanningChain chain, const CoverageMap& map)
    : m_chain(std::move(chain)),
      m_settings(map.GetSettings())
{
    std::map<std::tuple<double, double, double>, std::size_t> known;
    for (std::size_t i = 0; i < map.GetSites().size(); ++i)
    {
        const Site& site = map.GetSites()[i];
        const Vector& at = site.position;
        const auto [entry, isNew] = known.try_emplace({at.x, at.y, at.z}, m_masts.size());
        if (isNew)
        {
            m_masts.push_back({at, {}});
        }
        m_masts[entry->second].sectors.push_back(
            {i, site.power + site.gain, MakeSectorAntenna(site)});
    }
}

PlanningChain&
MapEvaluator::GetChain()
{
    return m_chain;
}

std::vector<double>
MapEvaluator::Evaluate(const std::vector<Vector>& terminals)
{
    const bool needsInterference = m_settings.quantity == CoverageMap::Quantity::SINR;
    std::vector<Reception> receptions(terminals.size());
    for (std::size_t number = 0; number < m_masts.size(); ++number)
    {
        const auto& [base, sectors] = m_masts[number];
        const std::vector<Signal> signals = m_chain.Probe(number, base, terminals);
        for (std::size_t i = 0; i < terminals.size(); ++i)
        {
            const double loss = 0 - signals[i].power;
            Reception& best = receptions[i];
            std::optional<Angles> direction;
            for (const auto& [site, eirp, antenna] : sectors)
            {
                double power = eirp - loss;
                if (antenna)
                {
                    if (!direction)
                    {
                        const Vector& to = terminals[i];
                        direction.emplace(std::atan2(to.y - base.y, to.x - base.x), PI / 2);
                    }
                    power += antenna->GetGainDb(*direction);
                }
                if (power > best.power)
                {
                    std::swap(power, best.power);
                    best.loss = loss;
                    best.server = site;
                }
                if (needsInterference)
                {
                    best.interference += ToMilliwatts(power);
                }
            }
        }
    }

    std::vector<double> values;
    values.reserve(terminals.size());
    for (const Reception& reception : receptions)
    {
        values.push_back(reception.Get(m_settings));
    }
    return values;
}

} // namespace ns3::pathloss::detail
