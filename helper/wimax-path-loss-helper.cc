// SPDX-License-Identifier: GPL-2.0-only

#include "wimax-path-loss-helper.h"

#include "pathloss-attachment.h"
#include "pathloss-private-members.h"

#include "ns3/bs-net-device.h"
#include "ns3/cost231-propagation-loss-model.h"
#include "ns3/double.h"
#include "ns3/mobility-model.h"
#include "ns3/node.h"
#include "ns3/simple-ofdm-wimax-channel.h"
#include "ns3/simple-ofdm-wimax-phy.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <vector>

namespace ns3
{
namespace pathloss::detail
{
namespace
{

/// The PHY takes thermal noise, -114 dBm per MHz, for -114 dBm per GHz.
constexpr double WIMAX_NOISE_ERROR_DB = 30;

/// What ns-3's own models give a receiver that is out of reach.
constexpr double WIMAX_UNHEARD_DBM = -1000;

/**
 * What a WiMAX channel takes for its loss model: the user's chain, and the care of its devices.
 *
 * The PHY uses the received power for its SNR alone, so the noise floor is corrected by taking
 * the error off that power. Unlike a raised NoiseFigure, this survives whatever the script sets.
 */
class WimaxChannelLoss : public PropagationLossModel
{
  public:
    /**
     * \param channel the channel that will own this
     * \param chain the user's chain
     * \param correction what to take off the received power, in dB
     */
    WimaxChannelLoss(const SimpleOfdmWimaxChannel* channel,
                     Ptr<PropagationLossModel> chain,
                     double correction)
        : m_channel(channel),
          m_chain(chain),
          m_correction(correction)
    {
    }

    /** \return the user's chain */
    Ptr<PropagationLossModel> GetChain() const
    {
        return m_chain;
    }

    /// Switch block errors on for the devices that are new to the channel, and mark their nodes.
    void AdoptNewDevices() const
    {
        for (; m_adopted < m_channel->GetNDevices(); ++m_adopted)
        {
            const auto device = DynamicCast<WimaxNetDevice>(m_channel->GetDevice(m_adopted));
            DynamicCast<SimpleOfdmWimaxPhy>(device->GetPhy())->ActivateLoss(true);
            Mark(device->GetNode());
            if (DynamicCast<BaseStationNetDevice>(device))
            {
                m_bases.push_back(PeekPointer(device->GetNode()));
            }
        }
    }

  private:
    /** \param node a node with one WiMAX device or more */
    static void Mark(Ptr<Node> node)
    {
        bool hasBase = false;
        bool hasStation = false;
        for (uint32_t i = 0; i < node->GetNDevices(); ++i)
        {
            if (DynamicCast<WimaxNetDevice>(node->GetDevice(i)))
            {
                (DynamicCast<BaseStationNetDevice>(node->GetDevice(i)) ? hasBase : hasStation) =
                    true;
            }
        }
        MarkByDevices(node, hasBase, hasStation);
    }

    /**
     * \param end one end of a link
     * \return whether it has a base station on this channel
     */
    bool IsBase(const MobilityModel& end) const
    {
        const Node* node = PeekPointer(end.GetObject<Node>());
        return std::find(m_bases.begin(), m_bases.end(), node) != m_bases.end();
    }

    double DoCalcRxPower(double txPowerDbm,
                         Ptr<MobilityModel> a,
                         Ptr<MobilityModel> b) const override
    {
        AdoptNewDevices();
        // ns-3 offers each uplink burst to the other stations too, which discard it whatever its
        // power. Asking the chain would only make it warn of a base as low as a station.
        if (!IsBase(*a) && !IsBase(*b))
        {
            return WIMAX_UNHEARD_DBM;
        }
        return m_chain->CalcRxPower(txPowerDbm, a, b) - m_correction;
    }

    int64_t DoAssignStreams(int64_t stream) override
    {
        return m_chain->AssignStreams(stream);
    }

    const SimpleOfdmWimaxChannel* m_channel;  //!< The channel that owns this
    Ptr<PropagationLossModel> m_chain;        //!< The user's chain
    double m_correction;                      //!< What is taken off the received power, in dB
    mutable std::size_t m_adopted{0};         //!< How many of the channel's devices have been seen
    mutable std::vector<const Node*> m_bases; //!< The nodes of the base stations among them
};

/// The channel of a device that the user gave.
Ptr<SimpleOfdmWimaxChannel>
GetWimaxChannel(Ptr<NetDevice> device)
{
    const auto wimax = DynamicCast<WimaxNetDevice>(device);
    if (!wimax)
    {
        Refuse("WimaxPathLossHelper: ",
               device ? "an " + device->GetInstanceTypeId().GetName() : "a null pointer",
               " is not a WiMAX device. Give the devices that WimaxHelper::Install() returned; "
               "for LTE use LtePathLossHelper, and for other channels PathLossHelper.");
    }
    const auto channel =
        wimax->GetPhy() ? DynamicCast<SimpleOfdmWimaxChannel>(wimax->GetChannel()) : nullptr;
    if (!channel)
    {
        Refuse("WimaxPathLossHelper: a device is not on an ns3::SimpleOfdmWimaxChannel. Attach it "
               "to one first, as WimaxHelper::Install() does.");
    }
    return channel;
}

/// At the start of the simulation, look for what would silently leave the loss out.
void
CheckWimaxChannel(Ptr<SimpleOfdmWimaxChannel> channel, Ptr<WimaxChannelLoss> loss)
{
    if (LossOf(*channel) != loss)
    {
        if (!DynamicCast<WimaxChannelLoss>(LossOf(*channel)))
        {
            WarnOfLosing(LossOf(*channel));
        }
        return;
    }
    loss->AdoptNewDevices();
    bool hasGain = false;
    for (std::size_t i = 0; i < channel->GetNDevices(); ++i)
    {
        const auto device = DynamicCast<WimaxNetDevice>(channel->GetDevice(i));
        if (!device->GetNode()->GetObject<MobilityModel>())
        {
            Refuse("WimaxPathLossHelper: node ",
                   device->GetNode()->GetId(),
                   " has no position, so ns-3 would give its links 0 dBm. Install a "
                   "MobilityModel on it before Simulator::Run().");
        }
        for (const char* name : {"TxGain", "RxGain"})
        {
            DoubleValue gain;
            device->GetPhy()->GetAttribute(name, gain);
            hasGain = hasGain || gain.Get() != 0;
        }
    }
    if (hasGain)
    {
        Warn("WimaxPathLossHelper: ns3::SimpleOfdmWimaxPhy ignores its TxGain and RxGain. Add "
             "TxGain to its TxPower, and subtract RxGain from its NoiseFigure.");
    }
}

} // namespace
} // namespace pathloss::detail

using namespace pathloss::detail;

void
WimaxPathLossHelper::Install(const NetDeviceContainer& devices) const
{
    std::vector<Ptr<SimpleOfdmWimaxChannel>> channels;
    for (auto device = devices.Begin(); device != devices.End(); ++device)
    {
        const auto channel = GetWimaxChannel(*device);
        if (std::find(channels.begin(), channels.end(), channel) == channels.end())
        {
            channels.push_back(channel);
        }
    }
    if (channels.empty())
    {
        Refuse("WimaxPathLossHelper: Install() was given no devices. Call it after "
               "WimaxHelper::Install(), with the devices that it returned.");
    }

    for (const auto& channel : channels)
    {
        const auto loss = CreateObject<WimaxChannelLoss>(PeekPointer(channel),
                                                         CreateFor(Devices::TELL_ROLES),
                                                         m_correctNoise ? WIMAX_NOISE_ERROR_DB : 0);
        const Ptr<PropagationLossModel> old = LossOf(*channel);
        if (const auto earlier = DynamicCast<WimaxChannelLoss>(old))
        {
            TellOfReplacing(earlier->GetChain());
        }
        else if (!IsLone(old, Cost231PropagationLossModel::GetTypeId())) // WimaxHelper's default
        {
            TellOfReplacing(old);
        }
        LossOf(*channel) = loss;
        loss->AdoptNewDevices();
        Simulator::ScheduleNow(&CheckWimaxChannel, channel, loss);
    }
}

void
WimaxPathLossHelper::SetNoiseCorrection(bool correct)
{
    m_correctNoise = correct;
}

Ptr<PropagationLossModel>
WimaxPathLossHelper::GetModel(Ptr<NetDevice> device)
{
    const auto loss = DynamicCast<WimaxChannelLoss>(LossOf(*GetWimaxChannel(device)));
    if (!loss)
    {
        Refuse("WimaxPathLossHelper: GetModel() found no chain on the device's channel. Call "
               "Install() first.");
    }
    return loss->GetChain();
}

} // namespace ns3
