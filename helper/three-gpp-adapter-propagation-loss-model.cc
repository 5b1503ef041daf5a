// SPDX-License-Identifier: GPL-2.0-only

#include "three-gpp-adapter-propagation-loss-model.h"

#include "../model/chain/pathloss-chain-making.h"
#include "path-loss-helper.h"
#include "planning/pathloss-planning-chain.h"

#include "ns3/correlated-shadowing-loss-model.h"
#include "ns3/los-probability-channel-condition-model.h"
#include "ns3/pathloss-factory.h"
#include "ns3/spectrum-channel.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(ThreeGppAdapterPropagationLossModel);

namespace
{

constexpr const char* ADAPTER_NAME = "ns3::ThreeGppAdapterPropagationLossModel";
constexpr const char* WALLS_SWITCH = "BuildingPenetrationLossesEnabled";

/// The Frequency that ns-3's base class starts with, in Hz, which no user means.
constexpr double UNSET_FREQUENCY = 500e6;

/**
 * \param head the first model of a chain
 * \return a new condition model that gives the line of sight as the chain does by itself
 */
Ptr<ChannelConditionModel>
CreateOwnCondition(const Ptr<PropagationLossModel>& head)
{
    for (const auto& model : Chain::ListModels(head))
    {
        StringValue condition;
        PointerValue given;
        if (!DynamicCast<LinkLossModel>(model) ||
            !model->GetAttributeFailSafe("Condition", condition))
        {
            continue;
        }
        if (condition.Get() != "Auto")
        {
            return ParseFactory(condition.Get() == "Los" ? "AlwaysLos" : "NeverLos",
                                ChannelConditionModel::GetTypeId())
                .Create<ChannelConditionModel>();
        }
        model->GetAttribute("ChannelConditionModel", given);
        if (given.GetObject())
        {
            return given.Get<ChannelConditionModel>();
        }
        const std::string name = GetShortName(model->GetInstanceTypeId());
        const auto own = ParseFactory(name == "Ieee80216j" ? "WinnerB1" : name,
                                      ChannelConditionModel::GetTypeId())
                             .Create<ChannelConditionModel>();
        for (const char* attribute : {"DecorrelationDistance", "DistancePower"})
        {
            if (StringValue value; model->GetAttributeFailSafe(attribute, value))
            {
                own->SetAttribute(attribute, value);
            }
        }
        return own;
    }
    return CreateObject<NeverLosChannelConditionModel>();
}

} // namespace

/// The chain of an adapter and its clones. So a clone costs no chain, and repeats no warning.
struct ThreeGppAdapterPropagationLossModel::SharedChain
{
    /// What it was made from: Family, Model, PeerModel, Frequency, ShadowingEnabled, WALLS_SWITCH.
    using Key = std::tuple<uint64_t, std::string, std::string, double, bool, bool>;

    /** \param attributes the adapter's */
    explicit SharedChain(const Key& attributes);

    /** \return the chains that adapters hold. Never destroyed, since they may outlive it */
    static std::map<Key, std::weak_ptr<SharedChain>>& GetAll()
    {
        static auto* chains = new std::map<Key, std::weak_ptr<SharedChain>>;
        return *chains;
    }

    /**
     * \param stream the first stream for ns-3's models in the chain
     * \return how many they used
     */
    int64_t AssignStreams(int64_t stream) const
    {
        return AssignChainStreams(Chain::ListModels(head), StreamUsers::OTHERS, stream) - stream;
    }

    /** \return Model and PeerModel as one chain, in which to look for a setting */
    std::string JoinTexts() const
    {
        return std::get<1>(key) + (std::get<2>(key).empty() ? "" : "+") + std::get<2>(key);
    }

    /** \param wanted the condition model that the medians are to ask from now on */
    void Ask(const Ptr<ChannelConditionModel>& wanted);

    Key key;                              //!< What it was made from
    Ptr<PropagationLossModel> head;       //!< Its first model
    Models askers;                        //!< Those that take a condition model
    Ptr<ChannelConditionModel> condition; //!< The one that they have
};

ThreeGppAdapterPropagationLossModel::SharedChain::SharedChain(const Key& attributes)
    : key(attributes)
{
    const auto& [family, text, peerText, frequency, shadowing, walls] = key;
    if (text.empty())
    {
        Refuse(ADAPTER_NAME, ": no model was chosen. Set Model, to ThreeGpp3dUma for example.");
    }
    const auto hasShadowing = [](const auto& model) {
        return bool(DynamicCast<CorrelatedShadowingLossModel>(model));
    };
    const std::string both = JoinTexts();
    const Models plain = Chain::ListModels(CreateChain(both));
    PathLossHelper helper;
    helper.SetModel(CompleteModelString(text, {})); // With the shadowing of ns-3's models off
    if (!peerText.empty())
    {
        helper.SetPeerModel(CompleteModelString(peerText, {}));
    }
    if (shadowing && std::none_of(plain.begin(), plain.end(), hasShadowing))
    {
        helper.EnableShadowing();
    }
    const std::optional<double> own = FindFrequency(DescribeChain(both));
    if (frequency != UNSET_FREQUENCY)
    {
        helper.SetFrequency(frequency);
    }
    head = helper.Create();
    if (frequency != UNSET_FREQUENCY && own && own != frequency)
    {
        Chain(head).SetFrequency(frequency);
        Warn(Concat(ADAPTER_NAME,
                    ": the loss is computed at its Frequency, ",
                    FormatQuantity(frequency, Unit::HERTZ),
                    ", not at the ",
                    FormatQuantity(*own, Unit::HERTZ),
                    " in its Model. Leave that one out."));
    }
    for (const auto& model : Chain::ListModels(head))
    {
        if (!shadowing && hasShadowing(model))
        {
            model->SetAttribute("Sigma", DoubleValue(0));
        }
        if (!walls)
        {
            model->SetAttributeFailSafe(WALLS_SWITCH, BooleanValue(false));
        }
        if (HasAttribute(model->GetInstanceTypeId(), "ChannelConditionModel"))
        {
            askers.push_back(model);
        }
    }
}

void
ThreeGppAdapterPropagationLossModel::SharedChain::Ask(const Ptr<ChannelConditionModel>& wanted)
{
    condition = wanted;
    for (const auto& model : askers)
    {
        // A fixed condition that the condition model agrees with needs neither it nor a warning.
        StringValue fixed;
        model->GetAttributeFailSafe("Condition", fixed);
        const bool agrees =
            (fixed.Get() == "Los" && DynamicCast<AlwaysLosChannelConditionModel>(wanted)) ||
            (fixed.Get() == "Nlos" && DynamicCast<NeverLosChannelConditionModel>(wanted));
        // A model with no rule of its own, as Walfisch-Ikegami, is Nlos until it is given one.
        if (!agrees && fixed.Get() == "Nlos" && !FindValue(DescribeChain(JoinTexts()), "Condition"))
        {
            model->SetAttribute("Condition", StringValue("Auto"));
        }
        model->SetAttribute("ChannelConditionModel",
                            agrees ? PointerValue() : PointerValue(wanted));
    }
}

TypeId
ThreeGppAdapterPropagationLossModel::GetTypeId()
{
    using Model = ThreeGppAdapterPropagationLossModel;
    static TypeId tid =
        TypeId(ADAPTER_NAME)
            .SetParent<ThreeGppPropagationLossModel>()
            .SetGroupName("PathLoss")
            .AddConstructor<Model>()
            .AddAttribute(
                "Model",
                "The loss model or chain, such as ThreeGpp3dUma or Hata+BuildingPenetration.",
                StringValue(""),
                MakeStringAccessor(&Model::SetModelText, &Model::GetModelText),
                MakeStringChecker())
            .AddAttribute("PeerModel",
                          "The model or chain for the links between two UEs. Empty: Model.",
                          StringValue(""),
                          MakeStringAccessor(&Model::m_peerText),
                          MakeStringChecker())
            .AddAttribute("Family",
                          "Leave this at 0. A clone copies the number that it then gets, and so "
                          "shares the chain.",
                          UintegerValue(0),
                          MakeUintegerAccessor(&Model::SetFamily, &Model::GetFamily),
                          MakeUintegerChecker<uint64_t>());
    return tid;
}

ThreeGppAdapterPropagationLossModel::ThreeGppAdapterPropagationLossModel()
{
    static uint64_t families = 0;
    m_family = ++families;
}

ThreeGppAdapterPropagationLossModel::~ThreeGppAdapterPropagationLossModel() = default;

Ptr<ThreeGppAdapterPropagationLossModel>
ThreeGppAdapterPropagationLossModel::Install(Ptr<SpectrumChannel> channel, const std::string& model)
{
    const auto old = DynamicCast<ThreeGppPropagationLossModel>(
        channel ? channel->GetPropagationLossModel() : nullptr);
    if (!old)
    {
        Refuse(ADAPTER_NAME,
               ": Install() needs a channel with a 3GPP loss model to replace. Call it after the "
               "stack has set the channel up.");
    }
    const auto adapter = CreateObject<ThreeGppAdapterPropagationLossModel>();
    adapter->SetChannelConditionModel(old->GetChannelConditionModel());
    adapter->SetModelText(model);
    adapter->SetFrequency(old->GetFrequency());
    for (const char* name : {"ShadowingEnabled", WALLS_SWITCH})
    {
        if (BooleanValue on; old->GetAttributeFailSafe(name, on))
        {
            adapter->SetAttribute(name, on);
        }
    }
    // When the old model goes, it disposes of its condition model.
    old->SetChannelConditionModel(CreateObject<NeverLosChannelConditionModel>());
    adapter->SetNext(old->GetNext());
    channel->SetAttribute("PropagationLossModel", PointerValue(adapter));
    return adapter;
}

void
ThreeGppAdapterPropagationLossModel::SetModelText(std::string model)
{
    m_modelText = std::move(model);
    if (m_isConstructed)
    {
        TakeDefaultCondition();
    }
}

std::string
ThreeGppAdapterPropagationLossModel::GetModelText() const
{
    return m_modelText;
}

void
ThreeGppAdapterPropagationLossModel::SetFamily(uint64_t family)
{
    m_family = family != 0 ? family : m_family;
}

uint64_t
ThreeGppAdapterPropagationLossModel::GetFamily() const
{
    if (!m_modelText.empty())
    {
        GetModel();
    }
    return m_family;
}

void
ThreeGppAdapterPropagationLossModel::NotifyConstructionCompleted()
{
    m_isConstructed = true;
    // A clone takes its original's, and so need not read the text.
    for (const auto& [key, known] : SharedChain::GetAll())
    {
        const auto chain = known.lock();
        if (chain && chain->condition && !m_channelConditionModel && std::get<0>(key) == m_family &&
            std::get<1>(key) == m_modelText)
        {
            m_channelConditionModel = chain->condition;
            return;
        }
    }
    TakeDefaultCondition();
}

void
ThreeGppAdapterPropagationLossModel::TakeDefaultCondition()
{
    if (!m_channelConditionModel || m_channelConditionModel == m_defaultCondition)
    {
        m_defaultCondition =
            CreateOwnCondition(m_modelText.empty() ? nullptr : CreateChain(m_modelText));
        m_channelConditionModel = m_defaultCondition;
    }
    else if (!m_modelText.empty())
    {
        DescribeChain(m_modelText); // A wrong name is refused at once
    }
}

ThreeGppAdapterPropagationLossModel::SharedChain&
ThreeGppAdapterPropagationLossModel::GetSharedChain() const
{
    static const Ptr<const AttributeAccessor> wallsSwitch = [] {
        TypeId::AttributeInformation attribute; // It stays empty before ns-3.37
        GetTypeId().LookupAttributeByName(WALLS_SWITCH, &attribute);
        return attribute.accessor;
    }();
    BooleanValue on(true);
    const bool walls = !wallsSwitch || (wallsSwitch->Get(this, on) && on.Get());
    const auto key =
        std::tie(m_family, m_modelText, m_peerText, m_frequency, m_shadowingEnabled, walls);
    if (!m_chain || m_chain->key != key)
    {
        auto& chains = SharedChain::GetAll();
        for (auto chain = chains.begin(); chain != chains.end();)
        {
            chain = chain->second.expired() ? chains.erase(chain) : std::next(chain);
        }
        m_chain = chains[key].lock();
        if (!m_chain)
        {
            chains[key] = m_chain = std::make_shared<SharedChain>(key);
            if (m_stream)
            {
                m_chain->AssignStreams(*m_stream);
            }
        }
    }
    return *m_chain;
}

Ptr<PropagationLossModel>
ThreeGppAdapterPropagationLossModel::GetModel() const
{
    SharedChain& chain = GetSharedChain();
    if (chain.condition != m_channelConditionModel)
    {
        chain.Ask(m_channelConditionModel);
    }
    return chain.head;
}

double
ThreeGppAdapterPropagationLossModel::DoCalcRxPower(double txPowerDbm,
                                                   Ptr<MobilityModel> a,
                                                   Ptr<MobilityModel> b) const
{
    return GetModel()->CalcRxPower(txPowerDbm, a, b);
}

int64_t
ThreeGppAdapterPropagationLossModel::DoAssignStreams(int64_t stream)
{
    // The stack goes on to give the condition model a stream, which no clone would have.
    if (const auto ours = DynamicCast<LosProbabilityChannelConditionModel>(m_channelConditionModel))
    {
        ours->KeepStream();
    }
    const int64_t used = GetSharedChain().AssignStreams(stream);
    m_stream = stream;
    return used;
}

void
ThreeGppAdapterPropagationLossModel::DoDispose()
{
    // Not the base class's, which would dispose of a condition model that the fading still uses.
    m_channelConditionModel = m_defaultCondition = nullptr;
    m_chain.reset();
}

/// \cond
double
ThreeGppAdapterPropagationLossModel::GetLossLos(double, double, double, double) const
{
    return NAN;
}

double
ThreeGppAdapterPropagationLossModel::GetLossNlos(double, double, double, double) const
{
    return NAN;
}

double
ThreeGppAdapterPropagationLossModel::GetLossLos(Ptr<MobilityModel>, Ptr<MobilityModel>) const
{
    return NAN;
}

double
ThreeGppAdapterPropagationLossModel::GetLossNlos(Ptr<MobilityModel>, Ptr<MobilityModel>) const
{
    return NAN;
}

double
ThreeGppAdapterPropagationLossModel::GetO2iDistance2dIn() const
{
    return NAN;
}

double
ThreeGppAdapterPropagationLossModel::GetShadowingStd(Ptr<MobilityModel>,
                                                     Ptr<MobilityModel>,
                                                     ChannelCondition::LosConditionValue) const
{
    return NAN;
}

double
ThreeGppAdapterPropagationLossModel::GetShadowingCorrelationDistance(
    ChannelCondition::LosConditionValue) const
{
    return NAN;
}

/// \endcond

} // namespace ns3
