// SPDX-License-Identifier: GPL-2.0-only

#include "building-penetration-propagation-loss-model.h"

#include "../condition/pathloss-buildings.h"
#include "../condition/pathloss-draws.h"
#include "../condition/pathloss-three-gpp-terms.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(BuildingPenetrationPropagationLossModel);

TypeId
BuildingPenetrationPropagationLossModel::GetTypeId()
{
    using Model = BuildingPenetrationPropagationLossModel;
    static TypeId tid =
        Attributes(TypeId("ns3::BuildingPenetrationPropagationLossModel")
                       .SetParent<LinkLossModel>()
                       .SetGroupName("PathLoss")
                       .AddConstructor<Model>())
            .Choice("Law",
                    "Itu: 12 dB with a spread. ThreeGpp: 20 dB and 0.5 dB for each metre inside. "
                    "LowLoss, HighLoss: the same, with a wall whose loss rises with frequency.",
                    &Model::m_law,
                    {{ITU, "Itu"},
                     {THREE_GPP, "ThreeGpp"},
                     {LOW_LOSS, "LowLoss"},
                     {HIGH_LOSS, "HighLoss"}})
            .Number("Frequency",
                    "The carrier frequency in Hz, for LowLoss and HighLoss.",
                    &Model::m_frequency,
                    2e9,
                    Unit::HERTZ,
                    CARRIER_LIMITS)
            .Number("Sigma",
                    "The standard deviation of the wall's loss, in dB. Negative means the law's: 8 "
                    "for Itu, and 0 for the others.",
                    &Model::m_sigma,
                    -1,
                    Unit::DECIBEL,
                    {-1, 100})
            .With(&AddIndoorAttributes)
            .With(&AddDrawAttributes);
    return tid;
}

BuildingPenetrationPropagationLossModel::BuildingPenetrationPropagationLossModel()
    : m_wall(std::make_unique<Draw>(Purpose::WALL_LOSS)),
      m_depth(std::make_unique<Draw>(Purpose::INDOOR_DEPTH))
{
}

BuildingPenetrationPropagationLossModel::~BuildingPenetrationPropagationLossModel() = default;

void
BuildingPenetrationPropagationLossModel::Prepare()
{
    const double f = m_frequency / 1e9;
    m_wallLoss = m_law == ITU         ? 12
                 : m_law == THREE_GPP ? THREE_GPP_WALL_LOSS
                 : m_law == LOW_LOSS  ? 10 * std::log10(5 + 0.03 * f * f)
                                      : 10 * std::log10(10 + 5 * f * f);
    m_wallSigma = m_sigma >= 0 ? m_sigma : m_law == ITU ? 8 : 0;
    m_wall->GetField().SetDecorrelationDistance(m_decorrelationDistance);
    m_depth->GetField().SetDecorrelationDistance(m_decorrelationDistance);
}

int64_t
BuildingPenetrationPropagationLossModel::DoAssignStreams(int64_t stream)
{
    m_wall->GetField().SetStream(stream);
    m_depth->GetField().SetStream(stream);
    return 1;
}

double
BuildingPenetrationPropagationLossModel::GetLossInto(const Vector& place) const
{
    const double spread = m_wallSigma > 0 ? m_wallSigma * m_wall->GetNormal(place) : 0;
    const double depth = m_law == ITU ? 0 : GetIndoorDistance(*m_depth, place, m_indoorDistance);
    return m_wallLoss + spread + THREE_GPP_INSIDE_LOSS * depth;
}

void
BuildingPenetrationPropagationLossModel::Attenuate(Signal& signal,
                                                   const End& from,
                                                   const End& to) const
{
    const auto [base, terminal] = Orient(from, to);
    const Building* atBase = FindBuilding(base.position);
    const Building* atTerminal = FindBuilding(terminal.position);
    if (!atBase || atBase != atTerminal)
    {
        signal.power -= (atBase ? GetLossInto(base.position) : 0) +
                        (atTerminal || m_indoor ? GetLossInto(terminal.position) : 0);
    }
}

Traits
BuildingPenetrationPropagationLossModel::GetTraits() const
{
    return Traits{Part::ADDITION}.With(EXTRA_WALLS, true);
}

} // namespace ns3
