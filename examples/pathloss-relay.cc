// SPDX-License-Identifier: GPL-2.0-only

/**
 * \file
 * \ingroup pathloss
 * A relay network in a town, with the IEEE 802.16j catalogue choosing the model of each hop. A base
 * sends to three terminals directly, and then through a relay above the roofs and one below them.
 *
 * ns-3 has no 802.16j MAC, so the radios are its ideal ones: a packet arrives if the Shannon
 * capacity of its hop is above the bit rate.
 *
 *     ./ns3 run "pathloss-relay --model=Ieee80216j[Environment=Suburban]"
 */

#include "pathloss-text-option.h"

#include "ns3/adhoc-aloha-noack-ideal-phy-helper.h"
#include "ns3/command-line.h"
#include "ns3/constant-position-mobility-model.h"
#include "ns3/data-rate.h"
#include "ns3/ieee-80216j-propagation-loss-model.h"
#include "ns3/multi-model-spectrum-channel.h"
#include "ns3/packet.h"
#include "ns3/path-loss-helper.h"
#include "ns3/simulator.h"

#include <cmath>
#include <cstdio>
#include <iostream>
#include <vector>

using namespace ns3;

namespace
{

/// A node of the network.
struct Station
{
    const char* name;      //!< What the tables call it
    pathloss::Role role;   //!< What it is
    Vector position;       //!< Where it stands, in m; the roofs are 15 m high
    Ptr<NetDevice> device; //!< Its radio
};

/// The stations that a packet passes, from the base to a terminal.
using Route = std::vector<Station*>;

constexpr int BURST = 20; //!< The packets sent along each route

Route g_route;       //!< The route being tried
int g_delivered = 0; //!< The packets that have reached its end

/// Count a packet at the end of the route, or pass it on.
bool
Forward(Ptr<NetDevice> device,
        Ptr<const Packet> packet,
        uint16_t protocol,
        const Address& /* from */)
{
    g_delivered += device == g_route.back()->device;
    for (std::size_t i = 0; i + 1 < g_route.size(); ++i)
    {
        if (device == g_route[i]->device)
        {
            Simulator::Schedule(MicroSeconds(100),
                                &NetDevice::Send,
                                device,
                                packet->Copy(),
                                g_route[i + 1]->device->GetAddress(),
                                protocol);
        }
    }
    return true;
}

/// \return a flat spectrum of 10 MHz at 3.5 GHz, with a power in dBm
Ptr<SpectrumValue>
CreateSpectrum(double power)
{
    static const auto band = Create<SpectrumModel>(Bands{{3.495e9, 3.5e9, 3.505e9}});
    auto density = Create<SpectrumValue>(band);
    *density = std::pow(10, (power - 30) / 10) / 10e6;
    return density;
}

} // namespace

int
main(int argc, char* argv[])
try
{
    // The channel computes every pair of nodes, and far pairs leave the street model's range.
    TextOption model = "Ieee80216j[Environment=Urban|Frequency=3.5GHz|OutOfRange=Ignore]";
    CommandLine cmd(__FILE__);
    cmd.AddValue("model", "The catalogue, as Ieee80216j[Attribute=value|Attribute=value]", model);
    cmd.Parse(argc, argv);

    PathLossHelper pathLoss;
    pathLoss.SetModel(model);
    auto channel = CreateObject<MultiModelSpectrumChannel>();
    pathLoss.Install(channel);
    auto catalogue =
        DynamicCast<Ieee80216jPropagationLossModel>(channel->GetPropagationLossModel());
    if (!catalogue)
    {
        throw pathloss::Error("Only Ieee80216j has hop types: give --model=Ieee80216j[...]");
    }

    AdhocAlohaNoackIdealPhyHelper radio;
    radio.SetChannel(channel);
    radio.SetTxPowerSpectralDensity(CreateSpectrum(36));
    radio.SetNoisePowerSpectralDensity(CreateSpectrum(-99));
    radio.SetPhyAttribute("Rate", DataRateValue(DataRate("10Mbps"))); // needs an SNR of 0 dB

    using pathloss::Role;
    Station base{"base", Role::BASE, {0, 0, 32}, {}};
    Station roof{"roof relay", Role::RELAY, {1840, 0, 25}, {}};
    Station street{"street relay", Role::RELAY, {0, 460, 10}, {}};
    Station near{"terminal 1", Role::TERMINAL, {-230, 0, 1.5}, {}};
    Station far{"terminal 2", Role::TERMINAL, {2070, 0, 1.5}, {}};
    Station hidden{"terminal 3", Role::TERMINAL, {0, 860, 1.5}, {}};
    for (Station* station : {&base, &roof, &street, &near, &far, &hidden})
    {
        auto node = CreateObject<Node>();
        auto mobility = CreateObject<ConstantPositionMobilityModel>();
        mobility->SetPosition(station->position);
        node->AggregateObject(mobility);
        PathLossHelper::SetRole(node, station->role);
        station->device = radio.Install(node).Get(0);
        station->device->SetReceiveCallback(MakeCallback(&Forward));
    }

    std::printf(
        "from          to            distance (m)  type  loss (dB)  sigma (dB)  delivered\n");
    for (const Route& route : {Route{&base, &near},
                               Route{&base, &far},
                               Route{&base, &roof, &far},
                               Route{&base, &hidden},
                               Route{&base, &street, &hidden}})
    {
        g_route = route;
        g_delivered = 0;
        for (int i = 0; i < BURST; ++i)
        {
            Forward(base.device, Create<Packet>(1000), 1, Address());
            Simulator::Run();
        }
        for (std::size_t i = 1; i < route.size(); ++i)
        {
            auto from = route[i - 1]->device->GetNode()->GetObject<MobilityModel>();
            auto to = route[i]->device->GetNode()->GetObject<MobilityModel>();
            std::printf("%-12s  %-12s  %12.0f  %4c  %9.1f  %10.1f",
                        route[i - 1]->name,
                        route[i]->name,
                        from->GetDistanceFrom(to),
                        catalogue->GetHopType(from, to),
                        catalogue->GetLoss(from, to),
                        catalogue->GetSigma(from, to));
            std::cout << (i + 1 < route.size()
                              ? ""
                              : "  " + std::to_string(g_delivered) + " of " + std::to_string(BURST))
                      << '\n';
        }
    }
    g_route.clear();
    Simulator::Destroy();
    return 0;
}

catch (const pathloss::Error& error)
{
    std::cerr << error.what() << '\n';
    return 1;
}
