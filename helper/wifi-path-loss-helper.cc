// SPDX-License-Identifier: GPL-2.0-only

#include "wifi-path-loss-helper.h"

#include "../model/chain/pathloss-chain-checks.h"
#include "pathloss-attachment.h"

#include "ns3/ap-wifi-mac.h"
#include "ns3/chain-propagation-loss-model.h"
#include "ns3/node-list.h"
#include "ns3/node.h"
#include "ns3/pathloss-types.h"
#include "ns3/simulator.h"
#include "ns3/spectrum-channel.h"
#include "ns3/spectrum-wifi-phy.h"
#include "ns3/wifi-net-device.h"
#include "ns3/wifi-spectrum-phy-interface.h"

#include <algorithm>

namespace ns3
{
namespace pathloss::detail
{
namespace
{

/// A given frequency is worth a warning if it differs from the PHY's by more than this share, which
/// is 0.4 dB in free space.
constexpr double GIVEN_FREQUENCY_TOLERANCE = 0.05;

/**
 * Chosen from ns-3.37 on, where a device can have several links.
 * \param device a device
 * \return its PHYs
 */
template <typename Device>
auto
ListPhys(const Device& device, int) -> std::decay_t<decltype(device.GetPhys())>
{
    return device.GetPhys();
}

/// \copydoc ListPhys()
template <typename Device>
std::vector<Ptr<WifiPhy>>
ListPhys(const Device& device, long)
{
    return {device.GetPhy()};
}

/**
 * Chosen from ns-3.39 on, where a spectrum PHY can have a channel for each band.
 * \param phy a PHY
 * \return all of its channels
 */
template <typename Phy>
auto
ListChannels(const Phy& phy, int)
    -> decltype(phy.GetSpectrumPhyInterfaces(), std::vector<Ptr<Channel>>())
{
    std::vector<Ptr<Channel>> channels;
    for (const auto& [band, interface] : phy.GetSpectrumPhyInterfaces())
    {
        channels.emplace_back(interface->GetChannel());
    }
    return channels;
}

/// \copydoc ListChannels()
template <typename Phy>
std::vector<Ptr<Channel>>
ListChannels(const Phy& phy, long)
{
    return {phy.GetChannel()};
}

/**
 * \param device a device
 * \return the channels of its PHYs
 */
std::vector<Ptr<Channel>>
ListChannels(const WifiNetDevice& device)
{
    std::vector<Ptr<Channel>> channels;
    for (const auto& phy : ListPhys(device, 0))
    {
        const auto spectrum = DynamicCast<SpectrumWifiPhy>(phy);
        const auto more = spectrum ? ListChannels(*spectrum, 0) : std::vector{phy->GetChannel()};
        channels.insert(channels.end(), more.begin(), more.end());
    }
    return channels;
}

/**
 * \param node a node
 * \return its Wi-Fi devices
 */
std::vector<Ptr<WifiNetDevice>>
ListWifiDevices(const Node& node)
{
    std::vector<Ptr<WifiNetDevice>> devices;
    for (uint32_t i = 0; i < node.GetNDevices(); ++i)
    {
        if (const auto wifi = DynamicCast<WifiNetDevice>(node.GetDevice(i)))
        {
            devices.push_back(wifi);
        }
    }
    return devices;
}

/**
 * \param node a node, which is marked by its Wi-Fi devices if one of them is on the channel
 * \param channel a channel
 * \return whether one is
 */
bool
MarkIfOnChannel(const Ptr<Node>& node, const Channel* channel)
{
    bool isOnChannel = false;
    bool hasAccessPoint = false;
    bool hasOther = false;
    for (const auto& wifi : ListWifiDevices(*node))
    {
        for (const Ptr<Channel>& each : ListChannels(*wifi))
        {
            isOnChannel |= PeekPointer(each) == channel;
        }
        (DynamicCast<ApWifiMac>(wifi->GetMac()) ? hasAccessPoint : hasOther) = true;
    }
    if (isOnChannel)
    {
        MarkByDevices(node, hasAccessPoint, hasOther);
    }
    return isOnChannel;
}

/// What a Wi-Fi channel takes for its loss model: the user's chain, at the carrier of each link.
class WifiChannelLoss : public ChainPropagationLossModel
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId()
    {
        static TypeId tid = AddHolderAttributes(
            TypeId("ns3::pathloss::detail::WifiChannelLoss").HideFromDocumentation(),
            "Not used: the helper gives the chain.");
        return tid;
    }

    /**
     * \param channel the channel that will own this
     * \param givenFrequency the user's frequency in Hz, which the chain already has
     * \param memory the helper's
     */
    WifiChannelLoss(const Channel* channel,
                    std::optional<double> givenFrequency,
                    std::shared_ptr<HelperMemory> memory)
        : m_channel(channel),
          m_givenFrequency(givenFrequency),
          m_memory(std::move(memory))
    {
    }

    /**
     * Tune the chain to a node's PHY on this channel.
     * \param node a node, or null
     * \return whether it has such a PHY
     */
    bool TuneTo(const Ptr<Node>& node) const
    {
        double hertz = 0;
        for (const auto& device : node ? ListWifiDevices(*node) : std::vector<Ptr<WifiNetDevice>>())
        {
            for (const auto& phy : ListPhys(*device, 0))
            {
                if (!phy || PeekPointer(phy->GetChannel()) != m_channel ||
                    !phy->GetOperatingChannel().IsSet())
                {
                    continue;
                }
                const double own = phy->GetFrequency() * 1e6;
                if (hertz > 0 && std::abs(own - hertz) > GIVEN_FREQUENCY_TOLERANCE * hertz)
                {
                    m_memory->WarnOnce(
                        "WifiPathLossHelper: a node has PHYs of several bands on one channel "
                        "object, which does not say whose signal it carries. While two of them "
                        "send, both get the loss of one. Give each band a channel of its own.");
                }
                hertz = hertz == 0 || phy->IsStateTx() ? own : hertz;
            }
        }
        if (hertz > 0 && hertz != m_carrier)
        {
            Tune(m_carrier = hertz);
        }
        return hertz > 0;
    }

    Ptr<PropagationLossModel> keptFading; //!< The channel's own, which ends the chain; or null

  private:
    /** \param hertz a new carrier */
    void Tune(double hertz) const
    {
        m_memory->deviceFrequency = hertz;
        if (!m_givenFrequency)
        {
            // The carrier is no setting of the user's, and ns-3 asks for a loss through const.
            m_memory->Tune(const_cast<WifiChannelLoss*>(this), hertz);
        }
        else if (std::abs(*m_givenFrequency - hertz) > GIVEN_FREQUENCY_TOLERANCE * hertz &&
                 !std::exchange(m_toldOfGiven, true))
        {
            m_memory->WarnOnce(
                Concat("WifiPathLossHelper: the loss is that of the given Frequency, ",
                       FormatQuantity(*m_givenFrequency, Unit::HERTZ),
                       ", although a PHY is at ",
                       FormatQuantity(hertz, Unit::HERTZ),
                       ". Leave the Frequency out to follow the PHYs."));
        }
    }

    /**
     * \param end one end of a link
     * \return it, marked if its node has joined the channel during the run
     */
    End Adopt(End end) const
    {
        const Ptr<Node> node =
            end.role == Role::UNMARKED && end.mobility ? end.mobility->GetObject<Node>() : nullptr;
        if (node && MarkIfOnChannel(node, m_channel))
        {
            end.role = GetRole(node);
        }
        return end;
    }

    void Attenuate(Signal& signal, const End& from, const End& to) const override
    {
        // A transmitter of another kind, such as an interferer, is heard on the receiver's carrier.
        for (const End* end : {&from, &to})
        {
            if (end->mobility && TuneTo(end->mobility->GetObject<Node>()))
            {
                break;
            }
        }
        GetChain().Attenuate(signal, Adopt(from), Adopt(to));
    }

    const Channel* m_channel;               //!< The channel that owns this
    std::optional<double> m_givenFrequency; //!< The user's frequency, in Hz
    std::shared_ptr<HelperMemory> m_memory; //!< The helper's
    mutable double m_carrier{0};            //!< That of the last link, in Hz
    mutable bool m_toldOfGiven{false};      //!< Whether the user knows that a PHY is elsewhere
};

/**
 * \param channel a Yans or spectrum channel
 * \return the first model of its chain, or null
 */
Ptr<PropagationLossModel>
GetChannelLoss(const Channel& channel)
{
    PointerValue loss;
    channel.GetAttribute("PropagationLossModel", loss);
    return loss.Get<PropagationLossModel>();
}

/**
 * \param device a device that the user gave
 * \return it, or the Wi-Fi interfaces of a mesh point
 */
std::vector<Ptr<WifiNetDevice>>
FindInterfaces(const Ptr<NetDevice>& device)
{
    if (const auto wifi = DynamicCast<WifiNetDevice>(device))
    {
        return {wifi};
    }
    // By name, so that the mesh module need not be built.
    const std::string name = device ? device->GetInstanceTypeId().GetName() : "";
    if (name != "ns3::MeshPointDevice")
    {
        Refuse("WifiPathLossHelper: ",
               device ? "an " + name : "a null pointer",
               " is not a Wi-Fi device. Give the devices that WifiHelper::Install() returned.");
    }
    std::vector<Ptr<WifiNetDevice>> interfaces;
    for (const auto& wifi : ListWifiDevices(*device->GetNode()))
    {
        if (wifi->GetMac()->GetInstanceTypeId().GetName() == "ns3::MeshWifiInterfaceMac")
        {
            interfaces.push_back(wifi);
        }
    }
    return interfaces;
}

/**
 * \param devices the devices that the user gave
 * \return their channels, each once
 */
std::vector<Ptr<Channel>>
ListWifiChannels(const NetDeviceContainer& devices)
{
    std::vector<Ptr<Channel>> channels;
    for (auto device = devices.Begin(); device != devices.End(); ++device)
    {
        for (const auto& wifi : FindInterfaces(*device))
        {
            for (const auto& channel : ListChannels(*wifi))
            {
                if (channel && !std::count(channels.begin(), channels.end(), channel))
                {
                    channels.push_back(channel);
                }
            }
        }
    }
    if (channels.empty())
    {
        Refuse("WifiPathLossHelper: Install() was given no device that is on a channel. Call it "
               "after WifiHelper::Install(), with the devices that it returned.");
    }
    return channels;
}

/**
 * Take a channel's old chain apart, and tell the user what they lose of it.
 * \param old its first model, or null
 * \param chain the chain that replaces it
 * \return its fading models as a chain, unless the new one has its own; or null
 */
Ptr<PropagationLossModel>
KeepFading(Ptr<PropagationLossModel> old, const Ptr<PropagationLossModel>& chain)
{
    const auto isFading = [](const auto& model) {
        return LookUpNs3Model(model->GetInstanceTypeId()).isFading;
    };
    const Models ours = Chain::ListModels(chain);
    const bool hasFading = std::any_of(ours.begin(), ours.end(), isFading);
    if (const auto earlier = DynamicCast<WifiChannelLoss>(old))
    {
        old = earlier->keptFading;
    }
    Models kept;
    std::string lost;
    for (; old; old = old->GetNext())
    {
        const TypeId tid = old->GetInstanceTypeId();
        // This is what YansWifiChannelHelper::Default() puts there.
        const bool goesQuietly = tid == LogDistancePropagationLossModel::GetTypeId() &&
                                 Chain::GetTraits(*old).ownCarrier > 0 &&
                                 ReadNumberAttribute(*old, "Exponent") == 3;
        if (isFading(old) && !hasFading)
        {
            kept.push_back(old);
        }
        else if (!goesQuietly)
        {
            lost += (lost.empty() ? "" : " and ") + tid.GetName();
        }
    }
    if (!lost.empty())
    {
        WarnOfReplacing(lost);
    }
    for (std::size_t i = 0; i < kept.size(); ++i)
    {
        kept[i]->SetNext(i + 1 < kept.size() ? kept[i + 1] : nullptr);
    }
    return kept.empty() ? nullptr : kept.front();
}

/**
 * Mark the nodes on a channel, and take a first carrier from them.
 * \param channel the channel
 * \param loss what it was given
 */
void
SurveyWifiChannel(const Ptr<Channel>& channel, const Ptr<WifiChannelLoss>& loss)
{
    bool isTuned = false;
    // A spectrum channel does not know its PHYs until they have started.
    for (auto node = NodeList::Begin(); node != NodeList::End(); ++node)
    {
        if (MarkIfOnChannel(*node, PeekPointer(channel)))
        {
            isTuned = isTuned || loss->TuneTo(*node);
        }
    }
}

/// \copydoc SurveyWifiChannel() Run at the start of the simulation, for the devices that came
/// later.
void
SurveyWifiChannelAtStart(Ptr<Channel> channel, Ptr<WifiChannelLoss> loss)
{
    const Ptr<PropagationLossModel> head = GetChannelLoss(*channel);
    if (!ChainHolds(head, loss))
    {
        return DynamicCast<WifiChannelLoss>(head) ? void() : WarnOfLosing(head);
    }
    SurveyWifiChannel(channel, loss);
}

} // namespace
} // namespace pathloss::detail

using namespace pathloss::detail;

WifiPathLossHelper::WifiPathLossHelper()
    : PathLossHelper(1, /* isForRooms */ true)
{
}

void
WifiPathLossHelper::Install(const NetDeviceContainer& devices) const
{
    const std::vector<Ptr<Channel>> channels = ListWifiChannels(devices);
    const std::optional<double> frequency = GetGivenFrequency();
    if (const auto changed = FindChangedDefaultFrequency(); changed && !frequency)
    {
        Warn("WifiPathLossHelper: the PHYs' carrier overrides the default that was set for " +
             changed->GetName() + "::Frequency. To keep it, give the Frequency to the helper.");
    }
    for (const Ptr<Channel>& channel : channels)
    {
        if (const auto earlier = DynamicCast<WifiChannelLoss>(GetChannelLoss(*channel)))
        {
            TellOfReplacing(earlier->GetModel());
        }
        const auto loss =
            CreateObject<WifiChannelLoss>(PeekPointer(channel), frequency, GetMemory());
        loss->SetModel(CreateFor(Devices::TELL_ROLES_AND_CARRIER, [&](auto last) {
            loss->keptFading = KeepFading(GetChannelLoss(*channel), last);
            while (last->GetNext())
            {
                last = last->GetNext();
            }
            last->SetNext(loss->keptFading);
        }));
        MarkChecked(loss);
        if (const auto spectrum = DynamicCast<SpectrumChannel>(channel))
        {
            SetChain(*spectrum, loss);
        }
        else
        {
            channel->SetAttribute("PropagationLossModel", PointerValue(loss));
        }
        SurveyWifiChannel(channel, loss);
        Simulator::ScheduleNow(&SurveyWifiChannelAtStart, channel, loss);
    }
}

} // namespace ns3
