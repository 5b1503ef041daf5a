// SPDX-License-Identifier: GPL-2.0-only

#include "clutter-propagation-loss-model.h"

#include "../condition/pathloss-draws.h"
#include "pathloss-location-percent.h"

#include "ns3/pathloss-knife-edge.h"

#include <utility>

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(ClutterPropagationLossModel);

namespace
{

constexpr double P2108_ONE_END = 250; //!< The shortest terrestrial path with clutter at one end (m)
constexpr double P2108_BOTH_ENDS = 1000; //!< With clutter at both (m)

constexpr ValidityRanges P2108_TERRESTRIAL{{0.5e9, 67e9}, {}, {}, {P2108_ONE_END}};
constexpr ValidityRanges P2108_HEIGHT_GAIN{{30e6, 3e9}};
constexpr ValidityRanges P2108_SLANT{{10e9, 100e9}};

constexpr ModelFacts CLUTTER{
    "The loss by buildings or trees around a low antenna, to add to a median",
    "Recommendation ITU-R P.2108-1",
    2e9,
    30,
    1.5,
    P2108_TERRESTRIAL,
    /* floorBelow */ 0};

/**
 * \param carrier the frequency
 * \param logKilometres log d, with d in km
 * \param z the quantile of the locations
 * \return Lctt, the clutter loss at one end of a terrestrial path (dB)
 */
double
GetTerrestrialClutter(const Carrier& carrier, double logKilometres, double z)
{
    const double logF = carrier.logGigahertz;
    const double longPath =
        -2 * Log10(std::pow(10, -5 * logF - 12.5) + std::pow(10, -16.5)); // (4a)
    const double yl = std::pow(10, -0.2 * longPath);
    const auto at = [&](double logD) {
        const double ys = std::pow(10, -0.2 * (32.98 + 23.9 * logD + 3 * logF)); // (5a)
        const double sigma = std::sqrt((16 * yl + 36 * ys) / (yl + ys));         // (3b, 4b, 5b)
        return -5 * Log10(yl + ys) + sigma * z;                                  // (3a)
    };
    return std::min(at(logKilometres), at(LOG10_OF_2)); // (6)
}

/**
 * \param carrier the frequency
 * \param zenith the path's angle from the zenith, as a share of 90 degrees
 * \param z the quantile of the locations
 * \return Lces, the clutter loss at the foot of a slant path (dB)
 */
double
GetSlantClutter(const Carrier& carrier, double zenith, double z)
{
    // Section 3.3's cotangent, as the tangent of the complement, which cannot round to under 0.
    const double cotangent = std::tan(zenith * (PI / 2 - 0.05));
    const double exceeded = std::erfc(z / std::sqrt(2.0)) / 2;
    const double k1 = 93 * std::pow(carrier.hertz / 1e9, 0.175);
    return std::pow(-k1 * std::log(exceeded) * cotangent, zenith / 2) - 1 + 0.6 * z;
}

} // namespace

TypeId
ClutterPropagationLossModel::GetTypeId()
{
    using Model = ClutterPropagationLossModel;
    static TypeId tid =
        Register<Model>("ns3::ClutterPropagationLossModel", CLUTTER)
            .Choice("Method",
                    "Terrestrial: a town's statistics, along the ground. Slant: the same toward an "
                    "aircraft or satellite. HeightGain: the median, on top of a loss that was "
                    "computed with the antenna at the clutter's height.",
                    &Model::m_method,
                    {{TERRESTRIAL, "Terrestrial"}, {HEIGHT_GAIN, "HeightGain"}, {SLANT, "Slant"}})
            .Choice("Environment",
                    "What surrounds the antennas. It sets the clutter's height, and HeightGain's "
                    "formula. The other two methods are for towns only.",
                    &Model::m_environment,
                    {{URBAN, "Urban"},
                     {SUBURBAN, "Suburban"},
                     {DENSE_URBAN, "DenseUrban"},
                     {FOREST, "Forest"},
                     {OPEN, "Open"},
                     {WATER, "Water"}})
            .Number("ClutterHeight",
                    "An antenna under this height, in m, has a clutter loss. 0 means the "
                    "environment's: 20 for DenseUrban, 15 for Urban and Forest, else 10.",
                    &Model::m_clutterHeight,
                    0,
                    Unit::METRE,
                    Limits{LENGTH_LIMITS.min, 1000}.OrZero())
            .Number("StreetWidth",
                    "For HeightGain: the width of the street, in m.",
                    &Model::m_streetWidth,
                    27,
                    Unit::METRE,
                    LENGTH_LIMITS)
            .Number("LocationPercent",
                    "For Terrestrial and Slant: the share of the places at which the loss is not "
                    "exceeded, in percent. 0 draws a loss for each place.",
                    &Model::m_locationPercent,
                    0,
                    Unit::PERCENT,
                    LOCATION_PERCENT_OR_DRAWN)
            .With(&AddDrawAttributes);
    return tid;
}

ClutterPropagationLossModel::ClutterPropagationLossModel()
    : PathLossModel(CLUTTER, Reads::POSITIONS),
      m_draw(std::make_unique<Draw>(Purpose::CLUTTER_LOSS))
{
}

ClutterPropagationLossModel::~ClutterPropagationLossModel() = default;

void
ClutterPropagationLossModel::Prepare()
{
    SetRanges(m_method == TERRESTRIAL   ? P2108_TERRESTRIAL
              : m_method == HEIGHT_GAIN ? P2108_HEIGHT_GAIN
                                        : P2108_SLANT);
    m_height = m_clutterHeight > 0                                 ? m_clutterHeight
               : m_environment == DENSE_URBAN                      ? 20
               : m_environment == URBAN || m_environment == FOREST ? 15
                                                                   : 10;
    m_quantile = GetFixedQuantile(*this, m_locationPercent);
    m_draw->GetField().SetDecorrelationDistance(m_decorrelationDistance);

    StringValue outOfRange;
    GetAttribute("OutOfRange", outOfRange);
    const bool isTown =
        m_environment == URBAN || m_environment == SUBURBAN || m_environment == DENSE_URBAN;
    if (!isTown && m_method != HEIGHT_GAIN && outOfRange.Get() != "Ignore" &&
        !std::exchange(m_toldOfEnvironment, true))
    {
        WarnOnceInRun(
            GetInstanceTypeId().GetName() +
            ": this Method gives the loss of a town, whatever the Environment. For Forest, Open "
            "or Water, set Method=HeightGain.");
    }
    if (m_method == HEIGHT_GAIN && m_locationPercent != 0 && m_locationPercent != 50 &&
        !std::exchange(m_toldOfPercent, true))
    {
        WarnOnceInRun(GetInstanceTypeId().GetName() +
                      ": LocationPercent has no effect with Method=HeightGain, which gives the "
                      "median. Set Method=Terrestrial to use it.");
    }
}

int64_t
ClutterPropagationLossModel::DoAssignStreams(int64_t stream)
{
    m_draw->GetField().SetStream(stream);
    return 1;
}

Prediction
ClutterPropagationLossModel::Predict(const Link& link) const
{
    const bool atBase = link.baseHeight < m_height;
    const bool atTerminal = link.terminalHeight < m_height;
    if (m_method == SLANT && atBase && atTerminal)
    {
        // A slant path has one foot, and its other end is in the sky.
        CheckRange({"height of a slant path's upper end", Unit::METRE},
                   std::max(link.baseHeight, link.terminalHeight),
                   {m_height});
        const bool baseIsFoot = link.baseHeight < link.terminalHeight;
        return {GetLossAt(link, baseIsFoot ? link.base : link.terminal), 0};
    }
    if (m_method == TERRESTRIAL && atBase && atTerminal && link.IsCloserThan(P2108_BOTH_ENDS))
    {
        CheckRange({"length of a path with clutter at both ends", Unit::METRE},
                   link.GetDistance(),
                   {P2108_BOTH_ENDS});
    }
    return {(atBase ? GetLossAt(link, link.base) : 0) +
                (atTerminal ? GetLossAt(link, link.terminal) : 0),
            0};
}

double
ClutterPropagationLossModel::GetLossAt(const Link& link, const End& end) const
{
    if (m_method == HEIGHT_GAIN)
    {
        return GetHeightGainLoss(end.position.z);
    }
    const double z = m_quantile ? *m_quantile : m_draw->GetNormal(GetTruePosition(end));
    if (m_method == SLANT)
    {
        const double rise = std::abs(link.baseHeight - link.terminalHeight);
        return GetSlantClutter(GetCarrier(),
                               std::atan2(link.GetGroundDistance(), rise) / (PI / 2),
                               z);
    }
    // Closer in than its range the formula falls without end, so it stops at 0 dB.
    const double loss = GetTerrestrialClutter(GetCarrier(), link.logDistance - 3, z);
    return link.IsCloserThan(P2108_ONE_END) ? std::max(loss, 0.0) : loss;
}

double
ClutterPropagationLossModel::GetHeightGainLoss(double height) const
{
    if (m_environment == OPEN || m_environment == WATER)
    {
        return (21.8 + 6.2 * GetCarrier().logGigahertz) * std::log10(m_height / height); // (2b, 2f)
    }
    const double depth = m_height - height;                                          // (2d)
    const double degrees = std::atan(depth / m_streetWidth) * 180 / PI;              // (2e)
    const double nu = 0.342 * std::sqrt(GetCarrier().hertz / 1e9 * depth * degrees); // (2c, 2g)
    return KnifeEdgeLoss(nu) - 6.03;                                                 // (2a)
}

Traits
ClutterPropagationLossModel::GetTraits() const
{
    return Traits{Part::ADDITION}
        .With(EXTRA_CLUTTER, true)
        .With(EXTRA_SHADOWING,
              m_method != HEIGHT_GAIN && m_locationPercent == 0,
              "Set its LocationPercent to 50.");
}

} // namespace ns3
