// SPDX-License-Identifier: GPL-2.0-only

#include "tuned-propagation-loss-model.h"

#include "../chain/pathloss-second-wall.h"

#include "ns3/constant-position-mobility-model.h"
#include "ns3/pathloss-factory.h"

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

/// What the tuned model hands on to the other.
constexpr const char* HANDED_ON[] = {"Frequency", "BaseHeight", "TerminalHeight"};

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
    : PathLossModel(TUNED),
      m_quantities{FREQUENCY.name, BASE_HEIGHT.name, TERMINAL_HEIGHT.name, DISTANCE.name}
{
}

bool
TunedPropagationLossModel::CanTune(TypeId tid)
{
    // ns-3's others need nodes or buildings, draw at random, or are not a function of distance.
    for (const char* name : {"Cost231",
                             "Friis",
                             "ItuR1411Los",
                             "ItuR1411NlosOverRooftop",
                             "Kun2600Mhz",
                             "LogDistance",
                             "OkumuraHata",
                             "ThreeLogDistance",
                             "TwoRayGround"})
    {
        if (GetShortName(tid) == name)
        {
            return true;
        }
    }
    return IsKindOf(tid, PathLossModel::GetTypeId());
}

bool
TunedPropagationLossModel::IsOrderFree() const
{
    EnsurePrepared();
    return !m_ownModel || m_ownModel->IsOrderFree();
}

void
TunedPropagationLossModel::CreateModel()
{
    Ptr<PropagationLossModel> model;
    if (!m_modelText.empty())
    {
        const std::string place = GetTypeId().GetName() + "::Model: ";
        const ObjectFactory factory = ParseModel(m_modelText);
        if (!CanTune(factory.GetTypeId()))
        {
            Refuse(place,
                   factory.GetTypeId().GetName(),
                   " gives no median loss from two positions alone. Tune another model.");
        }
        const std::string settings = Concat(factory);
        for (const std::string name : HANDED_ON)
        {
            if (settings.find('[' + name + '=') != std::string::npos ||
                settings.find('|' + name + '=') != std::string::npos)
            {
                Refuse(place, name, " would be overwritten. Set it on the tuned model itself.");
            }
        }
        model = factory.Create<PropagationLossModel>();
        m_base = CreateObject<ConstantPositionMobilityModel>();
        m_terminal = CreateObject<ConstantPositionMobilityModel>();
    }
    Hold(model);
    m_createdFrom = m_modelText;
}

void
TunedPropagationLossModel::Hold(Ptr<PropagationLossModel> model)
{
    const auto passOn = MakeCallback(&TunedPropagationLossModel::PassOn, this);
    if (m_ownModel)
    {
        m_ownModel->TraceDisconnectWithoutContext("RangeViolation", passOn);
    }
    m_model = model;
    m_ownModel = DynamicCast<PathLossModel>(model);
    if (m_ownModel)
    {
        m_ownModel->TraceConnectWithoutContext("RangeViolation", passOn);
    }
}

Ptr<PropagationLossModel>
TunedPropagationLossModel::GetModel() const
{
    EnsurePrepared();
    return m_model;
}

void
TunedPropagationLossModel::PassOn(const RangeViolation& violation)
{
    // What was measured outranks what was published.
    if ((m_minDistance > 0 || m_maxDistance > 0) && violation.quantity == DISTANCE.name)
    {
        return;
    }
    auto known = std::find(m_quantities.begin(), m_quantities.end(), violation.quantity);
    if (known == m_quantities.end())
    {
        known = m_quantities.insert(known, violation.quantity);
    }
    const Unit unit = violation.quantity == FREQUENCY.name ? Unit::HERTZ : Unit::METRE;
    CheckRange({1U << (known - m_quantities.begin()), known->c_str(), unit},
               violation.value,
               violation.range);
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
    for (const char* name : HANDED_ON)
    {
        DoubleValue value;
        GetAttribute(name, value);
        if (m_model)
        {
            m_model->SetAttributeFailSafe(name, value); // ns-3's own have one of them at most
        }
    }

    if (m_model && !m_ownModel)
    {
        // ns-3's COST-231 model does not read the nodes' heights.
        for (const auto& [ours, theirs] :
             {std::pair{"BaseHeight", "BSAntennaHeight"}, {"TerminalHeight", "SSAntennaHeight"}})
        {
            if (DoubleValue height; GetAttributeFailSafe(ours, height) && height.Get() > 0)
            {
                m_model->SetAttributeFailSafe(theirs, height);
            }
        }
    }

    m_toldOfSecondWall = m_toldOfSecondWall || WarnOfSecondWall(*this, m_model);

    // The other model checks each link against its ranges, and this one reports for both.
    m_measured = {};
    ValidityRanges ranges;
    if (m_ownModel)
    {
        m_ownModel->SetAttribute("OutOfRange", StringValue("Ignore"));
        ranges = m_ownModel->GetRanges();
    }
    if (m_minDistance > 0 || m_maxDistance > 0)
    {
        ranges.distance = m_measured.distance = span;
        ranges.distanceIsOnGround = false;
    }
    SetRanges(ranges);
}

LinkLoss
TunedPropagationLossModel::GetUntuned(const Link& link) const
{
    if (!m_model)
    {
        return {GetCarrier().freeSpace.At(link.logDistance), 0};
    }
    // A distance given as a number can be less than the heights differ by.
    const double rise = link.baseHeight - link.terminalHeight;
    const bool tooShort = link.IsCloserThan(std::abs(rise));
    if (!m_ownModel)
    {
        const double fall = tooShort ? std::copysign(link.GetDistance(), rise) : rise;
        m_base->SetPosition({0, 0, link.terminalHeight + fall});
        m_terminal->SetPosition({link.GetGroundDistance(), 0, link.terminalHeight});
        return {-m_model->CalcRxPower(0, m_base, m_terminal), 0};
    }
    if (tooShort)
    {
        return m_ownModel->GetLossAndSigma(link.GetDistance());
    }
    End base = link.base;
    End terminal = link.terminal;
    base.position.z = link.baseHeight;
    terminal.position.z = link.terminalHeight;
    if (&Orient(base, terminal).base != &base)
    {
        base.role = Role::BASE;
        terminal.role = Role::TERMINAL;
    }
    return m_ownModel->GetLossAndSigma(base, terminal);
}

Prediction
TunedPropagationLossModel::Predict(const Link& link) const
{
    constexpr double LOG_1_KM = 3;
    const auto [loss, sigma] = GetUntuned(link);
    const double logDistance = std::clamp(link.logDistance, m_logSpan.min, m_logSpan.max);
    Prediction tuned{loss + m_offset + m_slope * (logDistance - LOG_1_KM),
                     m_sigma > 0 ? m_sigma : sigma};
    tuned.ranges = &m_measured;
    return tuned;
}

int64_t
TunedPropagationLossModel::DoAssignStreams(int64_t stream)
{
    EnsurePrepared();
    return m_model ? m_model->AssignStreams(stream) : 0;
}

void
TunedPropagationLossModel::DoDispose()
{
    Hold(nullptr);
    m_createdFrom.clear();
    NotifyAttributeChanged();
    PathLossModel::DoDispose();
}

} // namespace ns3
