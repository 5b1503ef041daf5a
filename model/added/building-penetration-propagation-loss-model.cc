// SPDX-License-Identifier: GPL-2.0-only

#include "building-penetration-propagation-loss-model.h"

#include "../condition/pathloss-buildings.h"
#include "../condition/pathloss-draws.h"
#include "../condition/pathloss-three-gpp-terms.h"
#include "pathloss-location-percent.h"

#include "ns3/pathloss-ranges.h"

#include <utility>

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(BuildingPenetrationPropagationLossModel);

namespace
{

constexpr Range P2109_FREQUENCIES{80e6, 100e9}; //!< Where ITU-R P.2109 is valid (Hz)

/**
 * \param efficient whether the building is thermally efficient, and not traditional
 * \param x log f, with f in GHz
 * \param elevation that of the path at the facade (degrees)
 * \param z the quantile
 * \return the building entry loss of ITU-R P.2109-2 (dB)
 */
double
GetP2109Loss(bool efficient, double x, double elevation, double z)
{
    const double level = efficient ? 28.19 - 3.00 * x + 8.48 * x * x // (9)
                                   : 12.64 + 3.72 * x + 0.96 * x * x;
    const double sigma1 = efficient ? 13.5 + 3.8 * x : 9.6 + 2.0 * x;  // (7)
    const double mean2 = efficient ? 27.8 - 2.9 * x : 9.1 - 3.0 * x;   // (6)
    const double sigma2 = efficient ? 9.4 - 2.1 * x : 4.5 - 2.0 * x;   // (8)
    const double a = level + 0.212 * std::abs(elevation) + sigma1 * z; // (2, 5, 10)
    const double b = mean2 + sigma2 * z;                               // (3)
    return 10 * Log10(std::pow(10, 0.1 * a) + std::pow(10, 0.1 * b) + std::pow(10, -0.3)); // (1, 4)
}

} // namespace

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
                    "LowLoss, HighLoss: the same, with a wall whose loss rises with frequency. "
                    "ItuR2109Traditional, ItuR2109Efficient: the statistics of ITU-R P.2109.",
                    &Model::m_law,
                    {{ITU, "Itu"},
                     {THREE_GPP, "ThreeGpp"},
                     {LOW_LOSS, "LowLoss"},
                     {HIGH_LOSS, "HighLoss"},
                     {ITU_R_2109_TRADITIONAL, "ItuR2109Traditional"},
                     {ITU_R_2109_EFFICIENT, "ItuR2109Efficient"}})
            .Number("Frequency",
                    "The carrier frequency in Hz, for all laws but Itu and ThreeGpp.",
                    &Model::m_frequency,
                    2e9,
                    Unit::HERTZ,
                    CARRIER_LIMITS)
            .Number("Sigma",
                    "The standard deviation of the wall's loss, in dB. Negative means the law's: 8 "
                    "for Itu, their own for those of P.2109, and 0 for the others.",
                    &Model::m_sigma,
                    -1,
                    Unit::DECIBEL,
                    {-1, 100})
            .With(&AddIndoorAttributes)
            .With(&AddDrawAttributes)
            .Number("LocationPercent",
                    "The share of the places at which the wall's loss is not exceeded, in percent. "
                    "0 draws a loss for each place.",
                    &Model::m_locationPercent,
                    0,
                    Unit::PERCENT,
                    LOCATION_PERCENT_OR_DRAWN);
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
    if (IsP2109() && m_sigma >= 0)
    {
        Refuse(GetInstanceTypeId().GetName(),
               ": the laws of P.2109 have their own spread, so Sigma=",
               m_sigma,
               " cannot apply. Leave it out; for the median, set LocationPercent=50.");
    }
    if (IsP2109() && !P2109_FREQUENCIES.Contains(m_frequency) &&
        !std::exchange(m_toldOfFrequency, true))
    {
        WarnOnceInRun(Concat(GetInstanceTypeId().GetName(),
                             ": frequency ",
                             FormatQuantity(m_frequency, Unit::HERTZ),
                             " is outside the range of P.2109, ",
                             FormatRange(P2109_FREQUENCIES, Unit::HERTZ),
                             ". The law is extrapolated."));
    }
    if ((IsP2109() || m_law == ITU) && m_indoorDistance > 0 &&
        !std::exchange(m_toldOfDistance, true))
    {
        WarnOnceInRun(GetInstanceTypeId().GetName() +
                      ": IndoorDistance has no effect with this Law. Set Law to ThreeGpp, LowLoss "
                      "or HighLoss to use it.");
    }
    m_quantile = GetFixedQuantile(*this, m_locationPercent);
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

bool
BuildingPenetrationPropagationLossModel::IsP2109() const
{
    return m_law == ITU_R_2109_TRADITIONAL || m_law == ITU_R_2109_EFFICIENT;
}

double
BuildingPenetrationPropagationLossModel::GetLossInto(const Vector& place, const Vector& path) const
{
    const auto getQuantile = [&] { return m_quantile ? *m_quantile : m_wall->GetNormal(place); };
    if (IsP2109())
    {
        return GetP2109Loss(m_law == ITU_R_2109_EFFICIENT,
                            std::log10(m_frequency / 1e9),
                            std::atan2(path.z, std::hypot(path.x, path.y)) * 180 / PI,
                            getQuantile());
    }
    const double spread = m_wallSigma > 0 ? m_wallSigma * getQuantile() : 0;
    const double depth = m_law == ITU ? 0 : GetIndoorDistance(*m_depth, place, m_indoorDistance);
    return m_wallLoss + spread + THREE_GPP_INSIDE_LOSS * depth;
}

void
BuildingPenetrationPropagationLossModel::Attenuate(Signal& signal,
                                                   const End& from,
                                                   const End& to) const
{
    const auto [base, terminal] = Orient(from, to);
    const Indoors in = FindBuildings(base, terminal);
    if (!in.base || in.base != in.terminal)
    {
        const Vector path = base.position - terminal.position;
        signal.power -= (in.base ? GetLossInto(GetTruePosition(base), path) : 0) +
                        (in.terminal || (m_indoor && !in.baseStandsForTerminal)
                             ? GetLossInto(GetTruePosition(terminal), path)
                             : 0);
    }
}

Traits
BuildingPenetrationPropagationLossModel::GetTraits() const
{
    Traits traits = Traits{Part::ADDITION}.With(EXTRA_WALLS, true);
    traits.usesCarrier = m_law != ITU && m_law != THREE_GPP;
    return traits;
}

} // namespace ns3
