// SPDX-License-Identifier: GPL-2.0-only

#include "path-loss-helper.h"

#include "../model/chain/pathloss-chain-checks.h"
#include "../model/chain/pathloss-chain-making.h"
#include "../model/chain/pathloss-channel-checks.h"
#include "../model/chain/pathloss-link-classes.h"
#include "pathloss-attachment.h"
#include "pathloss-link-log.h"
#include "pathloss-map-maker.h"

#include "ns3/correlated-shadowing-loss-model.h"
#include "ns3/log.h"
#include "ns3/pathloss-types.h"
#include "ns3/spectrum-channel.h"

#include <algorithm>

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_LOG_COMPONENT_DEFINE("PathLossHelper");

PathLossHelper::Descriptions
PathLossHelper::Describe(const std::string& model)
{
    Descriptions chain = DescribeChain(model);
    for (const Description& each : chain)
    {
        each.GetFactory();
    }
    return chain;
}

PathLossHelper::PathLossHelper()
    : PathLossHelper(1)
{
}

PathLossHelper::PathLossHelper(unsigned chainsPerInstall, bool isForRooms)
    : m_chainsPerInstall(chainsPerInstall),
      m_isForRooms(isForRooms),
      m_memory(std::make_shared<HelperMemory>())
{
}

std::shared_ptr<HelperMemory>
PathLossHelper::GetMemory() const
{
    return m_memory;
}

void
PathLossHelper::EnableLog(const std::string& path, Time interval)
{
    if (!m_chains.empty())
    {
        Refuse("PathLossHelper: EnableLog() comes too late for the chains that were made. Call it "
               "before Install() and Create().");
    }
    m_log = std::make_shared<LinkLog>(path, interval);
}

void
PathLossHelper::SetFrequency(double frequency)
{
    CheckLimits("PathLossHelper: Frequency", frequency, Unit::HERTZ, CARRIER_LIMITS);
    m_frequency = frequency;
}

Ptr<PropagationLossModel>
PathLossHelper::Create() const
{
    return CreateFor(Devices::TELL_NOTHING);
}

Ptr<PropagationLossModel>
PathLossHelper::CreateFor(Devices devices,
                          const std::function<void(Ptr<PropagationLossModel>)>& extend) const
{
    Made chain = Build(GetGivenFrequency());
    NS_LOG_INFO("Made a chain of " << NameModels(chain.head));
    GiveStreams(chain);
    if (extend)
    {
        extend(chain.head);
    }
    Check(chain.head, GetGivenFrequency(), devices != Devices::TELL_ROLES_AND_CARRIER);
    for (const std::string& fault : FindIgnoredHeights(chain.head))
    {
        m_memory->WarnOnce("PathLossHelper: " + fault);
    }
    for (const auto& [bases, models] : m_classes)
    {
        for (auto node = bases.Begin(); node != bases.End() && devices == Devices::TELL_NOTHING;
             ++node)
        {
            MarkByDevices(*node, true, false);
        }
    }
    if (m_log)
    {
        chain.head = m_log->Watch(chain.head);
        MarkChecked(chain.head);
    }
    CheckChannelsAtStart(); // The script may put the chain behind another
    m_chains.push_back(chain);
    return chain.head;
}

Ptr<PropagationLossModel>
MapMaker::Create(const PathLossHelper& models,
                 const Ptr<Node>& base,
                 std::optional<double> siteFrequency)
{
    // A copy, since a helper counts the streams that it gives.
    const PathLossHelper helper = models; // NOLINT(performance-unnecessary-copy-initialization)
    const std::optional<double> given = siteFrequency ? siteFrequency : helper.GetGivenFrequency();
    const std::optional<double> frequency = given ? given : helper.m_memory->deviceFrequency;
    const PathLossHelper::Made chain = helper.Build(frequency);
    for (const auto& model : Chain::ListModels(chain.head))
    {
        if (const auto classes = DynamicCast<LinkClasses>(model))
        {
            classes->KeepTo(base);
        }
        // Before the streams, which would restart those of the user's condition model.
        DetachConditionModel(*model);
    }
    if (siteFrequency)
    {
        Chain(chain.head).SetFrequency(*siteFrequency);
    }
    helper.GiveStreams(chain);
    helper.Check(chain.head, frequency, !helper.m_memory->acceptsDefaultFrequency);
    return chain.head;
}

std::size_t
MapMaker::FindClass(const PathLossHelper& models, const Ptr<Node>& base)
{
    const auto holdsBase = [&base](const auto& each) {
        return std::count(each.first.Begin(), each.first.End(), base) > 0;
    };
    return models.m_classes.rend() -
           std::find_if(models.m_classes.rbegin(), models.m_classes.rend(), holdsBase);
}

void
MapMaker::AcceptDefaultFrequency(PathLossHelper& models)
{
    models.m_memory->acceptsDefaultFrequency = true;
}

void
PathLossHelper::GiveStreams(const Made& chain) const
{
    if (m_commonStream)
    {
        AssignChainStreams(chain.models, StreamUsers::OURS, *m_commonStream);
    }
    if (m_spareStream < m_endStream)
    {
        m_spareStream = AssignChainStreams(chain.models, StreamUsers::OTHERS, m_spareStream);
    }
}

void
PathLossHelper::Check(const Ptr<PropagationLossModel>& head,
                      std::optional<double> frequency,
                      bool needsFrequency) const
{
    MarkChecked(head);
    for (const std::string& fault : FindDoubleCounts(head))
    {
        m_memory->WarnOnce(fault);
    }
    std::vector<std::string> faults = FindMedianFaults(head);
    const std::optional<TypeId> median = FindMedianType(ListModels());
    if (!frequency && needsFrequency && median && FindUsersDefault(*median, "Frequency"))
    {
        const double hertz = Chain(head).FindFrequency();
        frequency = hertz > 0 ? hertz : GetDefaultFrequency(*median);
    }
    if (frequency)
    {
        const std::vector<std::string> ignored = FindOtherCarriers(head, *frequency);
        faults.insert(faults.end(), ignored.begin(), ignored.end());
    }
    else if (const std::string fault = DescribeDefaultCarrier(head);
             needsFrequency && !fault.empty())
    {
        faults.push_back(fault + " Call SetFrequency() with your carrier.");
    }
    for (const std::string& fault : faults)
    {
        m_memory->WarnOnce("PathLossHelper: " + fault);
    }
}

void
PathLossHelper::Install(Ptr<SpectrumChannel> channel) const
{
    if (!channel)
    {
        Refuse("PathLossHelper: Install() was given a null channel. Create the channel first.");
    }
    const Ptr<PropagationLossModel> chain = Create();
    TellOfReplacing(channel->GetPropagationLossModel());
    SetChain(*channel, chain);
}

int64_t
PathLossHelper::AssignStreams(int64_t stream)
{
    if (stream < 0)
    {
        Refuse("PathLossHelper: AssignStreams(", stream, ") is refused. Give 0 or more.");
    }
    // Before any installation, stand-ins show how many streams to keep for it.
    std::vector<Made> chains = m_chains;
    while (m_chains.empty() && chains.size() < m_chainsPerInstall)
    {
        chains.push_back(Build(GetGivenFrequency()));
    }

    int64_t firstOfOthers = stream;
    for (const Made& chain : chains)
    {
        firstOfOthers =
            std::max(firstOfOthers, AssignChainStreams(chain.models, StreamUsers::OURS, stream));
    }
    m_endStream = firstOfOthers;
    for (const Made& chain : chains)
    {
        m_endStream = AssignChainStreams(chain.models, StreamUsers::OTHERS, m_endStream);
    }
    m_commonStream = stream;
    m_spareStream = m_chains.empty() ? firstOfOthers : m_endStream;
    return m_endStream - stream;
}

void
PathLossHelper::SetRole(const NodeContainer& nodes, Role role)
{
    for (auto node = nodes.Begin(); node != nodes.End(); ++node)
    {
        pathloss::SetRole(*node, role);
    }
}

std::optional<double>
PathLossHelper::GetGivenFrequency() const
{
    const std::optional<double> given = m_frequency ? m_frequency : FindFrequency(ListModels());
    return given || !m_shadowing ? given : m_shadowing->FindFrequency();
}

std::optional<TypeId>
PathLossHelper::FindChangedDefaultFrequency() const
{
    for (const Description& model : ListModels())
    {
        if (pathloss::detail::FindChangedDefaultFrequency(model.GetTypeId()))
        {
            return model.GetTypeId();
        }
    }
    return std::nullopt;
}

void
PathLossHelper::TellOfReplacing(Ptr<PropagationLossModel> old) const
{
    const auto isOld = [&old](const Made& chain) { return chain.head == old; };
    if (old && std::none_of(m_chains.begin(), m_chains.end(), isOld))
    {
        WarnOfReplacing(NameModels(old));
    }
}

PathLossHelper::Descriptions
PathLossHelper::ListModels() const
{
    Descriptions chain = m_first;
    chain.insert(chain.end(), m_added.begin(), m_added.end());
    for (const auto& [bases, models] : m_classes)
    {
        chain.insert(chain.end(), models.begin(), models.end());
    }
    chain.insert(chain.end(), m_peers.begin(), m_peers.end());
    return chain;
}

Description
PathLossHelper::DescribeShadowing(const Description* wrapped, std::optional<double> frequency) const
{
    if (m_shadowing->Has("Model"))
    {
        Refuse("PathLossHelper: EnableShadowing() wraps the model of SetModel(), and cannot take "
               "a Model as well. Leave one of them out.");
    }
    for (const Description& model : ListModels())
    {
        if (model.GetTypeId() == m_shadowing->GetTypeId())
        {
            Refuse("PathLossHelper: the chain has an ",
                   model.GetTypeId().GetName(),
                   " already, and EnableShadowing() would add a second. Leave one of them out.");
        }
    }
    Description shadowing = *m_shadowing;
    if (wrapped)
    {
        // Okumura's sigma needs the frequency even where no wrapped model has one.
        if (frequency && !shadowing.FindFrequency() && !wrapped->FindFrequency())
        {
            shadowing.Set("Frequency", DoubleValue(*frequency));
        }
        shadowing.Set("Model", ObjectFactoryValue(wrapped->GetFactory()));
    }
    return shadowing;
}

PathLossHelper::Models
PathLossHelper::CreateModels(Descriptions chain) const
{
    for (Description& model : chain)
    {
        for (const auto& [name, value] :
             {std::pair{"SigmaDistance", "10"}, {"BaseHeightCounts", "true"}})
        {
            if (m_isForRooms && model.GetTypeId() == CorrelatedShadowingLossModel::GetTypeId() &&
                !model.Has(name) && !FindUsersDefault(model.GetTypeId(), name))
            {
                model.Set(name, StringValue(value));
            }
        }
    }
    return pathloss::detail::CreateModels(chain);
}

PathLossHelper::Made
PathLossHelper::Build(std::optional<double> frequency) const
{
    const bool hasClasses = !m_classes.empty() || !m_peers.empty();
    if (m_first.empty() && (hasClasses || (m_added.empty() && !m_shadowing)))
    {
        Refuse("PathLossHelper: no model was chosen",
               hasClasses ? " for the other links" : "",
               ". Call SetModel() first, such as SetModel(\"Erceg\").");
    }
    if (hasClasses)
    {
        return BuildClasses(frequency);
    }
    Descriptions chain = ListModels();
    const bool isShadowingAlone = chain.empty();
    if (isShadowingAlone)
    {
        chain.push_back(*m_shadowing);
    }
    ShareSettings(chain, frequency);
    if (m_shadowing && !isShadowingAlone)
    {
        Description& main = chain[FindMainModel(chain)];
        main = DescribeShadowing(&main, frequency);
    }
    const Models models = CreateModels(chain);
    return {models.front(), models};
}

PathLossHelper::Made
PathLossHelper::BuildClasses(std::optional<double> frequency) const
{
    Descriptions usual = m_first;
    usual.insert(usual.end(), m_added.begin(), m_added.end());
    const std::optional<double> carrier = ShareSettings(usual, frequency);
    Models others; // ns-3's models inside the classes

    // Each class has its own added models, which get its settings as they would without classes.
    const auto create = [&](Descriptions chain, bool ofAdded) {
        chain.insert(chain.end(), m_added.begin(), m_added.end());
        ShareSettings(chain, carrier);
        const auto firstAdded = chain.end() - static_cast<std::ptrdiff_t>(m_added.size());
        const Models models = CreateModels(ofAdded ? Descriptions(firstAdded, chain.end())
                                                   : Descriptions(chain.begin(), firstAdded));
        std::copy_if(models.begin(),
                     models.end(),
                     std::back_inserter(others),
                     [](const auto& model) { return !DynamicCast<LinkLossModel>(model); });
        return models.front();
    };
    const auto createClasses = [&](bool ofAdded) {
        const auto classes = CreateObject<LinkClasses>(create(m_first, ofAdded));
        for (const auto& [bases, models] : m_classes)
        {
            classes->AddClass(bases, create(models, ofAdded));
        }
        if (!m_peers.empty())
        {
            classes->SetPeerChain(create(m_peers, ofAdded));
        }
        return classes;
    };

    Made made{createClasses(false), {}};
    if (m_shadowing)
    {
        const auto shadowing = CreateModels({DescribeShadowing(nullptr, frequency)}).front();
        DynamicCast<CorrelatedShadowingLossModel>(shadowing)->SetModel(made.head);
        made.head = shadowing;
    }
    made.models.push_back(made.head);
    if (!m_added.empty())
    {
        made.head->SetNext(made.models.emplace_back(createClasses(true)));
    }
    made.models.insert(made.models.end(), others.begin(), others.end());
    return made;
}

} // namespace ns3
