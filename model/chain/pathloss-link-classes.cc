// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-link-classes.h"

#include "ns3/node.h"

#include <algorithm>

namespace ns3::pathloss::detail
{

TypeId
LinkClasses::GetTypeId()
{
    static TypeId tid =
        Attributes(TypeId("ns3::pathloss::detail::LinkClasses")
                       .SetParent<LinkLossModel>()
                       .SetGroupName("PathLoss")
                       .HideFromDocumentation())
            .Number(
                "Frequency",
                "The carrier frequency in Hz, passed on to every chain. 0: they keep their own.",
                &LinkClasses::m_frequency,
                0,
                Unit::HERTZ,
                CARRIER_LIMITS.OrZero());
    return tid;
}

LinkClasses::LinkClasses(Ptr<PropagationLossModel> head)
{
    m_chains.emplace_back(head, this);
}

void
LinkClasses::AddClass(const NodeContainer& bases, Ptr<PropagationLossModel> head)
{
    Chain& chain = m_chains.emplace_back(head, this);
    for (auto base = bases.Begin(); base != bases.End(); ++base)
    {
        m_ofBases[*base] = &chain;
    }
}

void
LinkClasses::SetPeerChain(Ptr<PropagationLossModel> head)
{
    m_ofPeers = &m_chains.emplace_back(head, this);
}

void
LinkClasses::KeepTo(const Ptr<Node>& base)
{
    Chain* chain = FindClass(base);
    m_only = chain ? chain : &m_chains.front();
}

Chain*
LinkClasses::FindClass(const Ptr<Node>& base) const
{
    const auto found = m_ofBases.find(base);
    return found != m_ofBases.end() ? found->second : nullptr;
}

void
LinkClasses::Attenuate(Signal& signal, const End& from, const End& to) const
{
    const auto [base, terminal] = Orient(from, to);
    Chain* chain = m_only;
    if (!chain && !m_ofBases.empty() && base.mobility)
    {
        chain = FindClass(base.mobility->GetObject<Node>());
        if (!chain && base.role == Role::TERMINAL && terminal.mobility)
        {
            chain = FindClass(terminal.mobility->GetObject<Node>());
        }
    }
    const bool areLowAndUnmarked = terminal.role == Role::UNMARKED && base.role == Role::UNMARKED &&
                                   base.position.z < LOWEST_UNMARKED_BASE;
    if (!chain && (base.role == Role::TERMINAL || areLowAndUnmarked))
    {
        chain = m_ofPeers;
    }
    (chain ? *chain : m_chains.front()).Attenuate(signal, from, to);
}

bool
LinkClasses::IsOrderFree() const
{
    const std::vector<Chain*> chains = GetNested();
    return std::all_of(chains.begin(), chains.end(), [](Chain* each) {
        return each->IsOrderFree();
    });
}

Traits
LinkClasses::GetTraits() const
{
    return {Part::OTHER};
}

std::vector<Chain*>
LinkClasses::GetNested() const
{
    std::vector<Chain*> chains;
    for (Chain& chain : m_chains)
    {
        if (!m_only || m_only == &chain)
        {
            chains.push_back(&chain);
        }
    }
    return chains;
}

void
LinkClasses::NotifyAttributeChanged()
{
    LinkLossModel::NotifyAttributeChanged();
    for (Chain& chain : m_chains)
    {
        if (m_frequency > 0)
        {
            chain.SetFrequency(m_frequency);
        }
    }
}

int64_t
LinkClasses::DoAssignStreams(int64_t stream)
{
    // A link takes one chain, so all can start at one number. Then a class changes no other's
    // draws.
    int64_t used = 0;
    for (const Chain& chain : m_chains)
    {
        used = std::max(used, chain.GetHead()->AssignStreams(stream));
    }
    return used;
}

} // namespace ns3::pathloss::detail
