// SPDX-License-Identifier: GPL-2.0-only

#include "correlated-shadowing-loss-model.h"

#include "../chain/pathloss-chain.h"
#include "pathloss-shadow-tracks.h"

#include "ns3/log.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_LOG_COMPONENT_DEFINE("CorrelatedShadowingLossModel");

NS_OBJECT_ENSURE_REGISTERED(CorrelatedShadowingLossModel);

namespace
{

constexpr const char* SHADOWING_NAME = "ns3::CorrelatedShadowingLossModel";

} // namespace

TypeId
CorrelatedShadowingLossModel::GetTypeId()
{
    using Model = CorrelatedShadowingLossModel;
    static TypeId tid =
        AddHolderAttributes(
            TypeId(SHADOWING_NAME).AddConstructor<Model>(),
            "The loss model to wrap, such as Erceg[Terrain=A]. Each wrapper makes its own. "
            "Empty: shadowing alone.")
            .Number("Sigma",
                    "The standard deviation in dB. Negative: follow SigmaRule.",
                    &Model::m_sigma,
                    -1,
                    Unit::DECIBEL,
                    {Limits{}.min, 100})
            .Choice("SigmaRule",
                    "Model: the wrapped model's sigma for each link, or 8 dB if it reports none. "
                    "OkumuraUrban, OkumuraSuburban: Okumura's sigma for the frequency.",
                    &Model::m_sigmaRule,
                    {{MODEL, "Model"},
                     {OKUMURA_URBAN, "OkumuraUrban"},
                     {OKUMURA_SUBURBAN, "OkumuraSuburban"}})
            .Number("DecorrelationDistance",
                    "The move in m over which the correlation falls to 0.5. Multiply a 1/e "
                    "distance, such as 3GPP's, by 0.693.",
                    &Model::m_decorrelationDistance,
                    20,
                    Unit::METRE,
                    LENGTH_LIMITS)
            .Choice("CrossCorrelation",
                    "Between a terminal's links to two sites. Angle: 0.8 - theta/150 up to 60 "
                    "degrees, 0.4 beyond. Constant: SiteCorrelation. None: 0.",
                    &Model::m_crossCorrelation,
                    {{ANGLE, "Angle"}, {CONSTANT, "Constant"}, {NONE, "None"}})
            .Number(
                "SiteCorrelation",
                "The correlation between sites, from 0 to 1, when CrossCorrelation is Constant.",
                &Model::m_siteCorrelation,
                0.5,
                Unit::NONE,
                {0, 1})
            .Choice("Generator",
                    "Field: a function of the two positions. Track: a recursion along each "
                    "terminal's path. Independent: a fresh draw on every call.",
                    &Model::m_generator,
                    {{FIELD, "Field"}, {TRACK, "Track"}, {INDEPENDENT, "Independent"}})
            .Number(
                "SigmaDistance",
                "Sigma is multiplied by 1 - exp(-d / SigmaDistance), in m, since a short link has "
                "little in its way. 0: sigma is the same at every distance.",
                &Model::m_sigmaDistance,
                0,
                Unit::METRE,
                LENGTH_LIMITS.OrZero())
            .Flag(
                "BaseHeightCounts",
                "Whether bases at different heights over one spot have different shadowing, as on "
                "the floors of a building.",
                &Model::m_baseHeightCounts,
                false);
    return tid;
}

CorrelatedShadowingLossModel::CorrelatedShadowingLossModel()
    : m_field(Purpose::SHADOWING),
      m_commonField(Purpose::COMMON_SHADOWING),
      m_key(Purpose::DRAWN_SHADOWING),
      m_random(0)
{
}

CorrelatedShadowingLossModel::~CorrelatedShadowingLossModel() = default;

void
CorrelatedShadowingLossModel::SetCorrelationFunction(CorrelationFunction function)
{
    m_correlationFunction = std::move(function);
    NotifyAttributeChanged();
}

bool
CorrelatedShadowingLossModel::IsOrderFree() const
{
    return m_generator == FIELD && ModelHolder::IsOrderFree();
}

Traits
CorrelatedShadowingLossModel::GetTraits() const
{
    return Traits{Part::OTHER}.With(EXTRA_SHADOWING, m_sigma != 0);
}

void
CorrelatedShadowingLossModel::DoDispose()
{
    m_tracks.reset();
    m_correlationFunction = nullptr;
    ModelHolder::DoDispose();
}

int64_t
CorrelatedShadowingLossModel::DoAssignStreams(int64_t stream)
{
    m_field.SetStream(stream);
    m_commonField.SetStream(stream);
    m_key.SetStream(stream);
    return 1 + ModelHolder::DoAssignStreams(stream + 1);
}

void
CorrelatedShadowingLossModel::Prepare()
{
    if (m_correlationFunction && m_generator != TRACK)
    {
        Refuse(SHADOWING_NAME, ": only Track follows a correlation function. Set Generator=Track.");
    }
    ModelHolder::Prepare();
    m_field.SetDecorrelationDistance(m_decorrelationDistance);
    m_field.SetSiteHeightCounts(m_baseHeightCounts);
    m_commonField.SetDecorrelationDistance(m_decorrelationDistance);
    if (m_tracks && m_generator == TRACK &&
        m_tracks->GetDecorrelationDistance() == m_decorrelationDistance)
    {
        m_tracks->SetLaw(GetTrackLaw());
    }
    else
    {
        m_tracks.reset();
    }
}

CorrelatedShadowingLossModel::CorrelationFunction
CorrelatedShadowingLossModel::GetTrackLaw() const
{
    if (m_correlationFunction)
    {
        return [this](double angle, double first, double second) {
            const double correlation = m_correlationFunction(angle, first, second);
            if (std::isnan(correlation) || std::abs(correlation) > 1)
            {
                Refuse(SHADOWING_NAME,
                       ": the correlation function gave ",
                       correlation,
                       " for sites ",
                       angle,
                       " degrees apart. It must give a value from -1 to 1.");
            }
            return correlation;
        };
    }
    if (m_crossCorrelation == ANGLE)
    {
        // IEEE C802.16j-06/045, equation 14.
        return [](double angle, double, double) { return std::max(0.8 - angle / 150, 0.4); };
    }
    if (m_crossCorrelation == CONSTANT)
    {
        return [this](double, double, double) { return m_siteCorrelation; };
    }
    return nullptr;
}

double
CorrelatedShadowingLossModel::GetOkumuraSigma() const
{
    const double hertz = FindFrequency();
    if (hertz <= 0)
    {
        Refuse(SHADOWING_NAME,
               ": Okumura's SigmaRule needs a frequency, and no wrapped model has one. Set "
               "Frequency, in Hz.");
    }
    if (hertz != m_carrier.hertz)
    {
        m_carrier = Carrier(hertz);
    }
    return pathloss::detail::GetOkumuraSigma(m_carrier,
                                             m_sigmaRule == OKUMURA_URBAN ? OkumuraArea::URBAN
                                                                          : OkumuraArea::SUBURBAN);
}

inline double
CorrelatedShadowingLossModel::ReadField(const Ends& ends) const
{
    const Vector& site = ends.base.position;
    const Vector& terminal = ends.terminal.position;
    if (ArePeers(ends))
    {
        return m_field.BetweenPeers(site, terminal);
    }
    if (m_crossCorrelation == ANGLE)
    {
        return m_field.FromSiteByAngle(site, terminal);
    }
    const double own = m_field.FromSite(site, terminal);
    if (m_crossCorrelation == NONE)
    {
        return own;
    }
    return std::sqrt(m_siteCorrelation) * m_commonField.AtPlace(terminal) +
           std::sqrt(1 - m_siteCorrelation) * own;
}

double
CorrelatedShadowingLossModel::Draw(const End& from, const End& to) const
{
    if (!m_key.IsCurrent())
    {
        m_random = RandomSequence(m_key.Get());
        m_tracks.reset();
    }
    if (m_generator == INDEPENDENT)
    {
        // Two wrappers on one stream, such as LTE's directions, must not draw the same values.
        for (const double coordinate : {from.position.x, from.position.y, from.position.z})
        {
            m_random.AbsorbReal(coordinate);
        }
        return m_random.NextNormal();
    }
    if (!m_tracks)
    {
        m_tracks = std::make_unique<ShadowTracks>(m_key.Get(), m_decorrelationDistance);
        m_tracks->SetLaw(GetTrackLaw());
    }
    return m_tracks->Step(Orient(from, to), m_baseHeightCounts);
}

inline double
CorrelatedShadowingLossModel::GetSigma(const Signal& median, const Ends& ends) const
{
    const double sigma = m_sigma >= 0           ? m_sigma
                         : m_sigmaRule != MODEL ? GetOkumuraSigma()
                         : median.sigma > 0     ? median.sigma
                                                : FALLBACK_SIGMA;
    if (m_sigmaDistance == 0)
    {
        return sigma;
    }
    return sigma * -std::expm1(-CalculateDistance(ends.base.position, ends.terminal.position) /
                               m_sigmaDistance);
}

// The same steps as the base class's, so that the way of a shadowed link starts in this file.
double
CorrelatedShadowingLossModel::DoCalcRxPower(double txPowerDbm,
                                            Ptr<MobilityModel> a,
                                            Ptr<MobilityModel> b) const
{
    const auto [from, to] = GetEnds(*a, *b);
    CheckEnds(from, to);
    EnsurePrepared();
    Signal signal{txPowerDbm};
    Attenuate(signal, from, to);
    return signal.power;
}

void
CorrelatedShadowingLossModel::Attenuate(Signal& signal, const End& from, const End& to) const
{
    const Ends ends = Orient(from, to);
    const bool isLeftOut = m_generator != FIELD && !signal.isReal;
    const double shadow = m_generator == FIELD ? ReadField(ends) : isLeftOut ? 0 : Draw(from, to);
    Signal median{signal.power, 0, false, signal.explanation, signal.isReal};
    GetChain().Attenuate(median, from, to);
    const double sigma = GetSigma(median, ends);

    // No path gives back more than was sent.
    const double most = median.hasMedian ? std::max(signal.power, median.power) : HUGE_VAL;
    signal.power = std::min(median.power - sigma * shadow, most);
    signal.hasMedian |= median.hasMedian;
    if (Explanation* explanation = signal.explanation)
    {
        (m_generator == FIELD ? explanation->shadowing : explanation->fading) +=
            median.power - signal.power;
        if (isLeftOut)
        {
            explanation->leftOut.emplace_back(m_generator == TRACK
                                                  ? "CorrelatedShadowing[Generator=Track]"
                                                  : "CorrelatedShadowing[Generator=Independent]");
        }
    }
    NS_LOG_DEBUG(this << " from " << from.position << " to " << to.position << ": shadowing "
                      << sigma * shadow << " dB, sigma " << sigma << " dB");
}

} // namespace ns3
