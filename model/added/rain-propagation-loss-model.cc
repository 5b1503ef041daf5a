// SPDX-License-Identifier: GPL-2.0-only

#include "rain-propagation-loss-model.h"

#include "pathloss-p838.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(RainPropagationLossModel);

namespace
{

// The heights are the module's: above them the path leaves the rain. So is the distance, for rain
// of one rate.
constexpr ModelFacts RAIN{"The attenuation by rain, to add to a median",
                          "Recommendations ITU-R P.838-3, and P.530-17 section 2.4.1",
                          28e9,
                          30,
                          1.5,
                          {{1e9, 1000e9}, {0, 5000}, {0, 5000}, {0, 60e3}},
                          /* floorBelow */ 0};

/// The highest frequency of the yearly figure (Hz).
constexpr double P530_MAX_FREQUENCY = 100e9;

/**
 * \param logGigahertz log f, with f in GHz
 * \param percent a share of the year, 0.001 to 1
 * \return the loss that is exceeded for it, over the one for 0.01 % (P.530, 34 and 35)
 */
double
GetYearlyRainFactor(double logGigahertz, double percent)
{
    const double c0 = 0.12 + 0.32 * std::max(0.0, logGigahertz - 1);
    const double c1 = std::pow(0.07, c0) * std::pow(0.12, 1 - c0);
    const double c2 = 0.855 * c0 + 0.546 * (1 - c0);
    const double c3 = 0.139 * c0 + 0.043 * (1 - c0);
    return c1 * std::pow(percent, -(c2 + c3 * std::log10(percent)));
}

} // namespace

/// What follows from the attributes alone.
struct RainPropagationLossModel::Terms
{
    p838::PowerLaw horizontal; //!< At the frequency
    p838::PowerLaw vertical;   //!< Likewise
    double tilt;               //!< The cosine of twice the polarisation's tilt
    double cellFactor;         //!< 0.477 f^0.123, of P.530's equation 32
    double yearlyFactor;       //!< From 0.01 % of the year to TimePercent
};

TypeId
RainPropagationLossModel::GetTypeId()
{
    using Model = RainPropagationLossModel;
    static TypeId tid =
        Register<Model>("ns3::RainPropagationLossModel", RAIN)
            .Number("RainRate",
                    "The rain along the whole path, in mm/h. With TimePercent: the rate that is "
                    "exceeded for 0.01 % of the year.",
                    &Model::m_rainRate,
                    25,
                    Unit::NONE,
                    {0, 1000})
            .Choice("Polarization",
                    "Of both antennas. Rain costs most when it is horizontal.",
                    &Model::m_polarization,
                    {{VERTICAL, "Vertical"}, {HORIZONTAL, "Horizontal"}, {CIRCULAR, "Circular"}})
            .Number("TimePercent",
                    "The share of the year for which the loss is exceeded, in percent: 0.01 for an "
                    "availability of 99.99 %. 0 means that it rains at RainRate now.",
                    &Model::m_timePercent,
                    0,
                    Unit::PERCENT,
                    Limits{0.001, 1}.OrZero());
    return tid;
}

RainPropagationLossModel::RainPropagationLossModel()
    : PathLossModel(RAIN, Reads::POSITIONS)
{
}

RainPropagationLossModel::~RainPropagationLossModel() = default;

void
RainPropagationLossModel::Prepare()
{
    // Under 1 GHz the fits run away, where the true loss is next to nothing.
    const double x = std::max(0.0, GetCarrier().logGigahertz);
    const bool yearly = m_timePercent > 0;
    const double tilt = m_polarization == CIRCULAR ? 0 : m_polarization == HORIZONTAL ? 1 : -1;
    m_terms = std::make_unique<Terms>(Terms{p838::GetHorizontal(x),
                                            p838::GetVertical(x),
                                            tilt,
                                            0.477 * std::pow(10, 0.123 * x),
                                            yearly ? GetYearlyRainFactor(x, m_timePercent) : 1});
    ValidityRanges ranges = RAIN.ranges;
    if (yearly)
    {
        ranges.frequency.max = P530_MAX_FREQUENCY;
    }
    SetRanges(ranges);
}

Prediction
RainPropagationLossModel::Predict(const Link& link) const
{
    const double d = link.GetDistance() / 1000;
    const double cosineSquared = link.groundSquared / link.distanceSquared;
    const auto [k, alpha] =
        p838::Mix(m_terms->horizontal, m_terms->vertical, cosineSquared * m_terms->tilt);
    const double wholePath = k * std::pow(m_rainRate, alpha) * d; // P.838 (1)
    if (m_timePercent == 0)
    {
        return {wholePath, 0};
    }
    // The limit is on the divisor, which turns negative in light rain on a long path.
    const double divisor =
        m_terms->cellFactor * std::pow(d, 0.633) * std::pow(m_rainRate, 0.073 * alpha) -
        10.579 * (1 - std::exp(-0.024 * d));                                // P.530 (32)
    return {wholePath / std::max(divisor, 0.4) * m_terms->yearlyFactor, 0}; // (33, 34)
}

Traits
RainPropagationLossModel::GetTraits() const
{
    Traits traits = Traits{Part::ADDITION}.With(EXTRA_RAIN, true);
    traits.datum = Datum::ANY; // Only the path's slope counts.
    return traits;
}

} // namespace ns3
