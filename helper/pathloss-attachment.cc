// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-attachment.h"

#include "../model/chain/pathloss-chain-checks.h"
#include "pathloss-private-members.h"

#include "ns3/friis-spectrum-propagation-loss.h"
#include "ns3/node.h"
#include "ns3/pathloss-error.h"
#include "ns3/pointer.h"
#include "ns3/spectrum-channel.h"

namespace ns3::pathloss::detail
{

void
HelperMemory::WarnOnce(const std::string& message)
{
    if (told.insert(message).second)
    {
        Warn(message);
    }
}

void
HelperMemory::Tune(const Ptr<PropagationLossModel>& head, double hertz)
{
    Chain(head).SetFrequency(hertz);
    for (const std::string& fault :
         toldOfIgnoredCarrier ? std::vector<std::string>() : FindOtherCarriers(head, hertz))
    {
        toldOfIgnoredCarrier = true;
        WarnOnce("PathLossHelper: " + fault);
    }
}

bool
ChainHolds(Ptr<PropagationLossModel> head, Ptr<PropagationLossModel> model)
{
    while (head && head != model)
    {
        head = head->GetNext();
    }
    return head == model;
}

std::string
NameModels(Ptr<PropagationLossModel> head)
{
    std::string names;
    for (; head; head = head->GetNext())
    {
        // A helper's own wrappers mean nothing to the user.
        const TypeId tid = head->GetInstanceTypeId();
        const std::vector<Chain*> nested = Chain::GetNested(*head);
        names += (names.empty() ? "" : " and ") + (tid.HasConstructor() || nested.empty()
                                                       ? tid.GetName()
                                                       : NameModels(nested[0]->GetHead()));
    }
    return names.empty() ? "no PropagationLossModel" : names;
}

bool
IsLone(Ptr<PropagationLossModel> head, TypeId tid)
{
    return head && head->GetInstanceTypeId() == tid && !head->GetNext();
}

void
WarnOfReplacing(const std::string& old)
{
    Warn("PathLossHelper: Install() replaces the channel's " + old +
         ". To keep a model, give it to the helper's AddModel().");
}

void
WarnOfLosing(Ptr<PropagationLossModel> head)
{
    Warn("PathLossHelper: the chain that Install() attached is not in use, because the channel was "
         "later given " +
         NameModels(head) + ". Choose the channel's model in one place only.");
}

void
SetChain(SpectrumChannel& channel, Ptr<PropagationLossModel> head)
{
    // AddPropagationLossModel() would keep the old model, and cut the chain after its head.
    channel.SetAttribute("PropagationLossModel", PointerValue(head));
    if (RemoveSpectrumModels(channel, FriisSpectrumPropagationLossModel::GetTypeId()))
    {
        Warn("PathLossHelper: Install() removes the channel's "
             "ns3::FriisSpectrumPropagationLossModel, which would count the path loss twice.");
    }
}

bool
RemoveSpectrumModels(SpectrumChannel& channel, TypeId tid)
{
    bool found = false;
    Ptr<SpectrumPropagationLossModel>* link = &SpectrumLossOf(channel);
    while (const Ptr<SpectrumPropagationLossModel> model = *link)
    {
        if (model->GetInstanceTypeId() == tid)
        {
            *link = NextOf(*model);
            found = true;
        }
        else
        {
            link = &NextOf(*model);
        }
    }
    return found;
}

void
MarkByDevices(Ptr<Node> node, bool hasBase, bool hasTerminal)
{
    if ((hasBase || hasTerminal) && GetRole(node) == Role::UNMARKED)
    {
        SetRole(node, !hasBase ? Role::TERMINAL : hasTerminal ? Role::RELAY : Role::BASE);
    }
}

} // namespace ns3::pathloss::detail
