// SPDX-License-Identifier: GPL-2.0-only

#include "path-loss-helper.h"

#include "../model/chain/pathloss-chain-making.h"
#include "pathloss-attachment.h"

#include "ns3/log.h"
#include "ns3/pathloss-types.h"
#include "ns3/spectrum-channel.h"

#include <algorithm>

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_LOG_COMPONENT_DEFINE("PathLossHelper");

namespace
{

/// Which models of a chain get streams.
enum class StreamUsers
{
    OURS,   //!< They draw by place, so equal streams give equal shadowing in every chain
    OTHERS, //!< They draw in sequence, so equal streams would tie one chain's fading to another's
};

/// Assign streams to some models of a chain, and return the first that is still free.
int64_t
AssignChainStreams(const std::vector<Ptr<PropagationLossModel>>& chain,
                   StreamUsers users,
                   int64_t stream)
{
    for (const auto& model : chain)
    {
        if ((users == StreamUsers::OURS) == bool(DynamicCast<LinkLossModel>(model)))
        {
            const Isolation isolation(*model);
            stream += model->AssignStreams(stream);
        }
    }
    return stream;
}

} // namespace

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

PathLossHelper::PathLossHelper(unsigned chainsPerInstall)
    : m_chainsPerInstall(chainsPerInstall)
{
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
    const Models chain = Build();
    NS_LOG_INFO("Made a chain of " << NameModels(chain.front()));
    if (m_commonStream)
    {
        AssignChainStreams(chain, StreamUsers::OURS, *m_commonStream);
    }
    if (m_spareStream < m_endStream)
    {
        m_spareStream = AssignChainStreams(chain, StreamUsers::OTHERS, m_spareStream);
    }
    m_chains.push_back(chain);
    return chain.front();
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
    std::vector<Models> chains = m_chains;
    while (m_chains.empty() && chains.size() < m_chainsPerInstall)
    {
        chains.push_back(Build());
    }

    int64_t firstOfOthers = stream;
    for (const Models& chain : chains)
    {
        firstOfOthers =
            std::max(firstOfOthers, AssignChainStreams(chain, StreamUsers::OURS, stream));
    }
    m_endStream = firstOfOthers;
    for (const Models& chain : chains)
    {
        m_endStream = AssignChainStreams(chain, StreamUsers::OTHERS, m_endStream);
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
    const auto isOld = [&old](const Models& chain) { return chain.front() == old; };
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
    return chain;
}

void
PathLossHelper::AddShadowing(Descriptions& chain) const
{
    if (m_shadowing->Has("Model"))
    {
        Refuse("PathLossHelper: EnableShadowing() wraps the model of SetModel(), and cannot take "
               "a Model as well. Leave one of them out.");
    }
    for (const Description& model : chain)
    {
        if (model.GetTypeId() == m_shadowing->GetTypeId())
        {
            Refuse("PathLossHelper: the chain has an ",
                   model.GetTypeId().GetName(),
                   " already, and EnableShadowing() would add a second. Leave one of them out.");
        }
    }
    Description& main = chain[FindMainModel(chain)];
    Description shadowing = *m_shadowing;
    // Okumura's sigma needs the frequency even where no wrapped model has one.
    if (const auto given = GetGivenFrequency();
        given && !shadowing.FindFrequency() && !main.FindFrequency())
    {
        shadowing.Set("Frequency", DoubleValue(*given));
    }
    shadowing.Set("Model", ObjectFactoryValue(main.GetFactory()));
    main = shadowing;
}

PathLossHelper::Models
PathLossHelper::Build() const
{
    Descriptions chain = ListModels();
    const bool shadowingAlone = chain.empty() && m_shadowing;
    if (shadowingAlone)
    {
        chain.push_back(*m_shadowing);
    }
    if (chain.empty())
    {
        Refuse("PathLossHelper: no model was chosen. Call SetModel() first, such as "
               "SetModel(\"ns3::ErcegPropagationLossModel\").");
    }
    ShareSettings(chain, GetGivenFrequency());
    if (m_shadowing && !shadowingAlone)
    {
        AddShadowing(chain);
    }
    return CreateModels(chain);
}

} // namespace ns3
