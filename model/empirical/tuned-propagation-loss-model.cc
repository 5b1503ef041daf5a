// SPDX-License-Identifier: GPL-2.0-only

#include "tuned-propagation-loss-model.h"

#include "../chain/pathloss-chain-making.h"

#include "ns3/pathloss-types.h"

#include <algorithm>

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(TunedPropagationLossModel);

namespace
{

constexpr ModelFacts TUNED{"Another model, with its offset and slope tuned to a drive test",
                           "Your own measurements; see ns3-pathloss fit",
                           2e9,
                           30,
                           1.5,
                           {},
                           /* a measured loss may lie under free space */ 0};

} // namespace

TypeId
TunedPropagationLossModel::GetTypeId()
{
    using Model = TunedPropagationLossModel;
    static TypeId tid =
        Register<Model>("ns3::TunedPropagationLossModel", TUNED)
            .Text("Model",
                  "The model to correct, such as Hata[Environment=Open]. Empty means free space.",
                  &Model::m_modelText)
            .Number("Offset",
                    "What is added to that model's loss at 1 km, in dB.",
                    &Model::m_offset,
                    0,
                    Unit::DECIBEL,
                    {-1e3, 1e3})
            .Number("Slope",
                    "What is added to its slope, in dB for each tenfold distance.",
                    &Model::m_slope,
                    0,
                    Unit::DECIBEL,
                    {-1e3, 1e3})
            .Number("Sigma",
                    "The measured standard deviation of shadowing, in dB. 0 means that model's.",
                    &Model::m_sigma,
                    0,
                    Unit::DECIBEL,
                    {0, 100})
            .Number("MinDistance",
                    "The shortest distance measured, in m: closer in, the correction is constant. "
                    "0 means no limit.",
                    &Model::m_minDistance,
                    0,
                    Unit::METRE,
                    LENGTH_LIMITS.OrZero())
            .Number("MaxDistance",
                    "The longest distance measured, in m: farther out, the correction is constant. "
                    "0 means no limit.",
                    &Model::m_maxDistance,
                    0,
                    Unit::METRE,
                    LENGTH_LIMITS.OrZero());
    return tid;
}

TunedPropagationLossModel::TunedPropagationLossModel()
    : PathLossModel(TUNED, Reads::POSITIONS),
      m_chain(std::make_unique<Chain>())
{
}

TunedPropagationLossModel::~TunedPropagationLossModel() = default;

bool
TunedPropagationLossModel::CanTune(TypeId tid)
{
    const Ns3Model& theirs = LookUpNs3Model(tid);
    return IsKindOf(tid, PathLossModel::GetTypeId()) ||
           (theirs.isLawOfDistance && theirs.needs == Ns3Model::Needs::POSITION);
}

bool
TunedPropagationLossModel::IsOrderFree() const
{
    // Those of ns-3's models that can be tuned have no memory.
    const Models models = Chain::ListModels(GetModel());
    return std::all_of(models.begin(), models.end(), [](const auto& model) {
        const auto ours = DynamicCast<LinkLossModel>(model);
        return !ours || ours->IsOrderFree();
    });
}

Ptr<PropagationLossModel>
TunedPropagationLossModel::GetModel() const
{
    EnsurePrepared();
    return m_chain->GetHead();
}

Traits
TunedPropagationLossModel::GetTraits() const
{
    Traits traits{Part::MEDIAN};
    for (const auto& model : Chain::ListModels(GetModel()))
    {
        const Traits inside = Chain::GetTraits(*model);
        traits.datum = inside.datum == Datum::SEA_LEVEL ? inside.datum : traits.datum;
        for (const Extra extra : {EXTRA_WALLS, EXTRA_CLUTTER, EXTRA_HILLS, EXTRA_RAIN})
        {
            traits.includes[extra] =
                inside.includes[extra] ? inside.includes[extra] : traits.includes[extra];
        }
        // A drive test has tied the model to the carrier that it was made at.
        traits.ownCarrier = m_maxDistance > 0 ? 0 : std::max(traits.ownCarrier, inside.ownCarrier);
    }
    return traits;
}

std::vector<Chain*>
TunedPropagationLossModel::GetNested() const
{
    EnsurePrepared();
    return {m_chain.get()};
}

void
TunedPropagationLossModel::CreateModel()
{
    const std::string place = GetTypeId().GetName() + "::Model: ";
    const ChainDescription chain =
        m_modelText.empty() ? ChainDescription() : DescribeChain(m_modelText);
    const std::size_t main = FindMainModel(chain);
    m_givenHeights = {};
    for (const Description& model : chain)
    {
        const TypeId tid = model.GetTypeId();
        if (!CanTune(tid) && (&model == &chain[main] || !IsKindOf(tid, LinkLossModel::GetTypeId())))
        {
            Refuse(place,
                   tid.GetName(),
                   " gives no median loss from two positions alone. Tune another model.");
        }
        for (const char* name : {"Frequency", "BaseHeight", "TerminalHeight"})
        {
            if (model.Has(name))
            {
                Refuse(place, name, " would be overwritten. Set it on the tuned model itself.");
            }
        }
        if (const auto& names = LookUpNs3Model(tid).heights; names[0])
        {
            m_givenHeights = {model.FindNumber(names[0], Unit::METRE).value_or(0),
                              model.FindNumber(names[1], Unit::METRE).value_or(0)};
        }
    }
    const Models models = CreateModels(chain);
    *m_chain = Chain(models.empty() ? nullptr : models.front(), this);
    m_median = models.empty() ? nullptr : DynamicCast<PathLossModel>(models[main]);
    m_createdFrom = m_modelText;
}

void
TunedPropagationLossModel::Prepare()
{
    const Range span{m_minDistance, m_maxDistance > 0 ? m_maxDistance : Range().max};
    if (span.min > span.max)
    {
        Refuse(GetTypeId().GetName(),
               ": MinDistance, ",
               span.min,
               " m, is beyond MaxDistance, ",
               span.max,
               " m. Swap them.");
    }
    m_logSpan = {std::log10(span.min), std::log10(span.max)};
    if (m_modelText != m_createdFrom)
    {
        CreateModel();
    }
    m_chain->SetFrequency(GetCarrier().hertz);
    // A height that is set here outranks one that the text gives to a model of ns-3's.
    m_givenHeights = {ReadNumberAttribute(*this, "BaseHeight") > 0 ? 0 : m_givenHeights[0],
                      ReadNumberAttribute(*this, "TerminalHeight") > 0 ? 0 : m_givenHeights[1]};
    SetRanges(Measure(m_median ? m_median->GetRanges() : ValidityRanges()));
}

ValidityRanges
TunedPropagationLossModel::Measure(ValidityRanges published) const
{
    if (m_minDistance > 0 || m_maxDistance > 0)
    {
        published.distance = {m_minDistance, m_maxDistance > 0 ? m_maxDistance : Range().max};
        published.distanceIsOnGround = false;
        published.ours &= ~OUR_DISTANCE;
    }
    return published;
}

Prediction
TunedPropagationLossModel::GetUntuned(const Link& link) const
{
    if (!m_chain->GetHead())
    {
        return {GetCarrier().freeSpace, 0};
    }
    Signal rest;
    if (m_median)
    {
        m_chain->Attenuate(rest, link.base, link.terminal, PeekPointer(m_median));
        Prediction median = Delegate(*m_median, link);
        median.loss = Prediction(median.loss.At(link.logDistance) - rest.power, 0).loss;
        return median;
    }
    // ns-3's models see positions only, and a distance given as a number can be less than the
    // heights differ by. Some have no value for two ends in one place.
    const double rise = link.baseHeight - link.terminalHeight;
    End base{link.base.position, Role::BASE};
    if (link.IsCloserThan(std::abs(rise)) ||
        CalculateDistance(base.position, link.terminal.position) == 0)
    {
        base.position.z = link.terminalHeight + std::copysign(link.GetDistance(), rise);
    }
    m_chain->SetHeights({m_givenHeights[0] > 0 ? m_givenHeights[0] : link.baseHeight,
                         m_givenHeights[1] > 0 ? m_givenHeights[1] : link.terminalHeight});
    m_chain->Attenuate(rest, base, {link.terminal.position, Role::TERMINAL});
    return {-rest.power, 0};
}

Prediction
TunedPropagationLossModel::Predict(const Link& link) const
{
    constexpr double LOG_1_KM = 3;
    Prediction tuned = GetUntuned(link);
    const double logDistance = std::clamp(link.logDistance, m_logSpan.min, m_logSpan.max);
    const double loss =
        tuned.loss.At(link.logDistance) + m_offset + m_slope * (logDistance - LOG_1_KM);
    tuned.loss = Prediction(loss, 0).loss;
    tuned.sigma = m_sigma > 0 ? m_sigma : tuned.sigma;
    m_linkRanges = Measure(tuned.ranges ? *tuned.ranges : ValidityRanges());
    tuned.ranges = &m_linkRanges;
    tuned.isBounded = true;
    return tuned;
}

int64_t
TunedPropagationLossModel::DoAssignStreams(int64_t stream)
{
    return GetModel() ? GetModel()->AssignStreams(stream) : 0;
}

void
TunedPropagationLossModel::DoDispose()
{
    *m_chain = Chain();
    m_median = nullptr;
    m_createdFrom.clear();
    NotifyAttributeChanged();
    PathLossModel::DoDispose();
}

} // namespace ns3
