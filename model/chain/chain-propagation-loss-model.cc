// SPDX-License-Identifier: GPL-2.0-only

#include "chain-propagation-loss-model.h"

#include "pathloss-chain.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(ChainPropagationLossModel);

TypeId
ChainPropagationLossModel::GetTypeId()
{
    static TypeId tid = AddHolderAttributes(
        TypeId("ns3::ChainPropagationLossModel").AddConstructor<ChainPropagationLossModel>(),
        "The loss models, joined by +, such as Hata[Environment=Open]+Nakagami.");
    return tid;
}

void
ChainPropagationLossModel::Attenuate(Signal& signal, const End& from, const End& to) const
{
    GetChain().Attenuate(signal, from, to);
}

Traits
ChainPropagationLossModel::GetTraits() const
{
    return {Part::OTHER};
}

} // namespace ns3
