// SPDX-License-Identifier: GPL-2.0-only

/**
 * \file
 * \ingroup pathloss
 * A Wi-Fi station walks away from its access point, along an office building and out of it. The
 * access point sends as fast as it can, and each row gives the station's signal and throughput.
 */

#include "pathloss-text-option.h"

#include "ns3/building.h"
#include "ns3/command-line.h"
#include "ns3/constant-velocity-mobility-model.h"
#include "ns3/packet-socket-client.h"
#include "ns3/packet-socket-helper.h"
#include "ns3/packet-socket-server.h"
#include "ns3/pathloss-explanation.h"
#include "ns3/pointer.h"
#include "ns3/simulator.h"
#include "ns3/ssid.h"
#include "ns3/uinteger.h"
#include "ns3/wifi-path-loss-helper.h"
#include "ns3/yans-wifi-helper.h"

#include <cstdio>
#include <iostream>

using namespace ns3;

namespace
{

uint64_t g_bytes = 0; //!< What the station has received since the last row

/// Count a packet that reached the station.
void
CountPacket(Ptr<const Packet> packet, const Address& /* sender */)
{
    g_bytes += packet->GetSize();
}

/// \return a new node at a position, moving east at a speed in m/s
Ptr<Node>
CreateNode(const Vector& position, double speed = 0)
{
    auto mobility = CreateObject<ConstantVelocityMobilityModel>();
    mobility->SetPosition(position);
    mobility->SetVelocity(Vector(speed, 0, 0));
    auto node = CreateObject<Node>();
    node->AggregateObject(mobility);
    return node;
}

/// Send 1,400 bytes every half millisecond from one device to another.
void
SendPackets(Ptr<NetDevice> from, Ptr<NetDevice> to)
{
    PacketSocketHelper().Install(NodeContainer(from->GetNode(), to->GetNode()));
    PacketSocketAddress address;
    address.SetSingleDevice(from->GetIfIndex());
    address.SetPhysicalAddress(to->GetAddress());
    address.SetProtocol(1);

    auto client = CreateObject<PacketSocketClient>();
    client->SetRemote(address);
    client->SetAttribute("PacketSize", UintegerValue(1400));
    client->SetAttribute("MaxPackets", UintegerValue(0));
    client->SetAttribute("Interval", TimeValue(MicroSeconds(500)));
    from->GetNode()->AddApplication(client);

    auto server = CreateObject<PacketSocketServer>();
    server->SetLocal(address);
    server->TraceConnectWithoutContext("Rx", MakeCallback(&CountPacket));
    to->GetNode()->AddApplication(server);
}

} // namespace

int
main(int argc, char* argv[])
try
{
    TextOption model = "ItuIndoorOffice+BuildingPenetration";
    bool shadowing = true;
    TextOption log;

    CommandLine cmd(__FILE__);
    cmd.AddValue("model", "Any loss model or chain, as Name[Attribute=value]+Name", model);
    cmd.AddValue("shadowing", "Add correlated shadowing", shadowing);
    cmd.AddValue("log", "CSV file for the parts of the loss, once a second", log);
    cmd.Parse(argc, argv);

    CreateObject<Building>()->SetBoundaries(Box(-5, 85, -10, 10, 0, 3));
    const Ptr<Node> accessPoint = CreateNode(Vector(0, 0, 2.5));
    const Ptr<Node> station = CreateNode(Vector(0, 2, 1.2), 10); // A walk, sped up to save time

    const Ptr<YansWifiChannel> channel = YansWifiChannelHelper::Default().Create();
    YansWifiPhyHelper phy;
    phy.SetChannel(channel);
    WifiHelper wifi;
    wifi.SetStandard(WIFI_STANDARD_80211g);
    wifi.SetRemoteStationManager("ns3::IdealWifiManager");
    WifiMacHelper mac;
    mac.SetType("ns3::ApWifiMac", "Ssid", SsidValue(Ssid("office")));
    NetDeviceContainer devices = wifi.Install(phy, mac, accessPoint);
    mac.SetType("ns3::StaWifiMac", "Ssid", SsidValue(Ssid("office")));
    devices.Add(wifi.Install(phy, mac, station));

    WifiPathLossHelper pathLoss;
    pathLoss.SetModel(model);
    if (shadowing)
    {
        pathLoss.EnableShadowing();
    }
    if (!log.empty())
    {
        pathLoss.EnableLog(log);
    }
    pathLoss.Install(devices);

    SendPackets(devices.Get(0), devices.Get(1));

    constexpr double TX_POWER = 16.0206; // dBm: ns-3's default
    PointerValue chain;
    channel->GetAttribute("PropagationLossModel", chain);
    std::printf("time (s)  distance (m)  walls (dB)  signal (dBm)  throughput (Mb/s)\n");
    for (int second = 1; second <= 14; ++second)
    {
        Simulator::Stop(Seconds(1));
        Simulator::Run();
        const pathloss::Explanation link =
            pathloss::Explain(chain.Get<PropagationLossModel>(),
                              accessPoint->GetObject<MobilityModel>(),
                              station->GetObject<MobilityModel>());
        std::printf("%8d  %12.0f  %10.1f  %12.1f  %17.2f\n",
                    second,
                    link.distance,
                    link.walls,
                    TX_POWER - link.total,
                    8e-6 * g_bytes);
        g_bytes = 0;
    }
    Simulator::Destroy();
    return 0;
}

catch (const pathloss::Error& error)
{
    std::cerr << error.what() << '\n';
    return 1;
}
