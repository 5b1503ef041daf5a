// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-channel-checks.h"

#include "pathloss-chain-checks.h"

#include "ns3/channel-list.h"
#include "ns3/friis-spectrum-propagation-loss.h"
#include "ns3/net-device.h"
#include "ns3/pathloss-run.h"
#include "ns3/pathloss-types.h"
#include "ns3/simulator.h"
#include "ns3/spectrum-channel.h"

#include <algorithm>

namespace ns3::pathloss::detail
{
namespace
{

/**
 * \param channel a channel
 * \return whether LteHelper made it, and so has overwritten the Frequency of its first model
 */
bool
IsOfLte(const Channel& channel)
{
    const Ptr<NetDevice> device = channel.GetNDevices() > 0 ? channel.GetDevice(0) : nullptr;
    return device && device->GetInstanceTypeId().GetName().rfind("ns3::Lte", 0) == 0;
}

/**
 * \param models those of a chain that no helper made
 * \param channel its channel
 * \return a message for each fault of its carrier
 */
std::vector<std::string>
FindCarrierFaults(const Models& models, const Channel& channel)
{
    std::optional<double> carrier;
    for (const auto& model : models)
    {
        const ChainNotes* notes = Chain::GetNotes(*model);
        const std::optional<double> hertz = ReadNumberAttribute(*model, "Frequency");
        if (!notes || !(hertz > 0))
        {
            continue;
        }
        const std::string name = model->GetInstanceTypeId().GetName();
        const std::string used = FormatQuantity(*hertz, Unit::HERTZ);
        if (!notes->hasFrequency && Chain::GetTraits(*model).usesCarrier)
        {
            return {name + ": no Frequency was given, so the default of " + used +
                    " is used. A channel does not tell its models the carrier: set it."};
        }
        if (!carrier && notes->firstFrequency && notes->firstFrequency != hertz && IsOfLte(channel))
        {
            return {name + ": the loss is computed at " + used + ", not at the " +
                    FormatQuantity(*notes->firstFrequency, Unit::HERTZ) +
                    " that was given first. LteHelper sets the Frequency from the EARFCN; to keep "
                    "your own, use LtePathLossHelper."};
        }
        carrier = carrier || !notes->hasFrequency ? carrier : hertz;
    }
    return carrier ? FindOtherCarriers(models.front(), *carrier) : std::vector<std::string>();
}

/** \param head the first model of a chain */
void
WarnOfDoubleCounts(const Ptr<PropagationLossModel>& head)
{
    for (const std::string& fault : FindDoubleCounts(head))
    {
        WarnOnceInRun(fault);
    }
}

/** \param channel a channel, whose chain is checked if it holds one of our models and is new */
void
CheckChannel(const Ptr<Channel>& channel)
{
    PointerValue loss;
    channel->GetAttributeFailSafe("PropagationLossModel", loss);
    const Ptr<PropagationLossModel> head = loss.Get<PropagationLossModel>();
    const Models models = Chain::ListModels(head);
    bool isNew = false;
    bool isCarrierChecked = false;
    for (const auto& model : models)
    {
        if (ChainNotes* notes = Chain::GetNotes(*model))
        {
            notes->isPlaced = true;
            isNew |= notes->checkedWith != PeekPointer(head);
            isCarrierChecked |= notes->checkedWith != nullptr;
        }
    }
    if (!isNew)
    {
        return;
    }
    MarkChecked(head);
    WarnOfDoubleCounts(head);

    std::vector<std::string> others;
    const auto spectrum = DynamicCast<SpectrumChannel>(channel);
    if (spectrum &&
        DynamicCast<FriisSpectrumPropagationLossModel>(spectrum->GetSpectrumPropagationLossModel()))
    {
        others.emplace_back("FriisSpectrum");
    }
    for (const std::string& fault : FindMedianFaults(head, others))
    {
        WarnOnceInRun("on a channel, " + fault);
    }
    for (const std::string& fault :
         isCarrierChecked ? std::vector<std::string>() : FindCarrierFaults(models, *channel))
    {
        WarnOnceInRun(fault);
    }
}

/// The simulation in which CheckChannels() is scheduled, or 0.
std::atomic<uint64_t> g_channelCheckIsDue{0};

/// Check every channel.
void
CheckChannels()
{
    std::for_each(ChannelList::Begin(), ChannelList::End(), &CheckChannel);
}

} // namespace

void
CheckSurroundings(LinkLossModel& model)
{
    if (model.GetNext() || !Chain::GetNested(model).empty())
    {
        WarnOfDoubleCounts(&model);
    }
    const ChainNotes& notes = *Chain::GetNotes(model);
    if (!notes.isPlaced && WatchRun())
    {
        CheckChannels();
        if (!notes.isPlaced)
        {
            CheckChannelsAtStart();
        }
    }
}

void
CheckChannelsAtStart()
{
    if (WatchRun() && g_channelCheckIsDue.exchange(GetRunNumber()) != GetRunNumber())
    {
        // Unlike ScheduleNow(), this may be called from any thread.
        void (*check)() = [] {
            g_channelCheckIsDue = 0;
            CheckChannels();
        };
        Simulator::ScheduleWithContext(Simulator::NO_CONTEXT, Time(), check);
    }
}

} // namespace ns3::pathloss::detail
