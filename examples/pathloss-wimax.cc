// SPDX-License-Identifier: GPL-2.0-only

/**
 * \file
 * \ingroup pathloss
 * A WiMAX base station sends UDP to stations that stand out to the edge of its cell and past it.
 * The table shows which of them register, and how much of their traffic arrives.
 *
 *     ./ns3 run "pathloss-wimax --model=Erceg[Terrain=C|Frequency=3.5GHz]"
 */

#include "pathloss-text-option.h"

#include "ns3/command-line.h"
#include "ns3/constant-position-mobility-model.h"
#include "ns3/internet-stack-helper.h"
#include "ns3/ipv4-address-helper.h"
#include "ns3/pathloss-write-file.h"
#include "ns3/udp-client-server-helper.h"
#include "ns3/uinteger.h"
#include "ns3/wimax-helper.h"
#include "ns3/wimax-path-loss-helper.h"

#include <cmath>
#include <cstdio>
#include <iostream>
#include <sstream>

using namespace ns3;

namespace
{

/// \return a new node at a position
Ptr<Node>
CreateNode(const Vector& position)
{
    auto mobility = CreateObject<ConstantPositionMobilityModel>();
    mobility->SetPosition(position);
    auto node = CreateObject<Node>();
    node->AggregateObject(mobility);
    return node;
}

} // namespace

int
main(int argc, char* argv[])
try
{
    TextOption model = "Erceg[Terrain=B|Frequency=2GHz]";
    bool shadowing = true;
    double duration = 2;
    double spacing = 250;
    TextOption csvName;

    CommandLine cmd(__FILE__);
    cmd.AddValue("model", "Any loss model, as Name[Attribute=value|Attribute=value]", model);
    cmd.AddValue("shadowing", "Add correlated shadowing", shadowing);
    cmd.AddValue("duration", "Time in s for which traffic is sent", duration);
    cmd.AddValue("spacing", "Distance in m from each of the ten stations to the next", spacing);
    cmd.AddValue("csv", "File for each station's distance, power and delivered share", csvName);
    cmd.Parse(argc, argv);
    if (!(duration >= 0.5 && duration <= 3600))
    {
        throw pathloss::Error("Give a --duration of 0.5 to 3600 s");
    }
    if (!csvName.empty())
    {
        pathloss::CheckWritable(csvName);
    }

    Ptr<Node> base = CreateNode(Vector(0, 0, 30));
    NodeContainer stations;
    for (int i = 1; i <= 10; ++i)
    {
        stations.Add(CreateNode(Vector(i * spacing, 0, 2)));
    }

    WimaxHelper wimax;
    const auto phy = WimaxHelper::SIMPLE_PHY_TYPE_OFDM;
    const auto scheduler = WimaxHelper::SCHED_TYPE_SIMPLE;
    NetDeviceContainer devices =
        wimax.Install(stations, WimaxHelper::DEVICE_TYPE_SUBSCRIBER_STATION, phy, scheduler);
    devices.Add(wimax.Install(base, WimaxHelper::DEVICE_TYPE_BASE_STATION, phy, scheduler));

    WimaxPathLossHelper pathLoss;
    pathLoss.SetModel(model);
    if (shadowing)
    {
        pathLoss.EnableShadowing();
    }
    pathLoss.Install(devices);

    InternetStackHelper().Install(NodeContainer(stations, base));
    Ipv4InterfaceContainer addresses =
        Ipv4AddressHelper("10.1.1.0", "255.255.255.0").Assign(devices);

    const uint16_t port = 5000;
    ApplicationContainer servers = UdpServerHelper(port).Install(stations);
    for (uint32_t i = 0; i < stations.GetN(); ++i)
    {
        IpcsClassifierRecord udpToStation(Ipv4Address::GetAny(),
                                          Ipv4Mask::GetZero(),
                                          addresses.GetAddress(i),
                                          Ipv4Mask::GetOnes(),
                                          0,
                                          UINT16_MAX,
                                          port,
                                          port,
                                          17,
                                          1);
        auto station = DynamicCast<SubscriberStationNetDevice>(devices.Get(i));
        station->SetModulationType(WimaxPhy::MODULATION_TYPE_BPSK_12);
        station->AddServiceFlow(wimax.CreateServiceFlow(ServiceFlow::SF_DIRECTION_DOWN,
                                                        ServiceFlow::SF_TYPE_RTPS,
                                                        udpToStation));
    }
    Simulator::Stop(Seconds(6)); // ns-3's stations take some seconds to register
    Simulator::Run();

    // Send only to those that have a flow: a base station with none crashes when it sends.
    const uint32_t packets = std::lround(duration / 0.05);
    for (uint32_t i = 0; i < stations.GetN(); ++i)
    {
        if (!DynamicCast<SubscriberStationNetDevice>(devices.Get(i))->GetAreServiceFlowsAllocated())
        {
            continue;
        }
        UdpClientHelper client(addresses.GetAddress(i), port);
        client.SetAttribute("PacketSize", UintegerValue(200));
        client.SetAttribute("Interval", TimeValue(MilliSeconds(50)));
        client.SetAttribute("MaxPackets", UintegerValue(packets));
        client.Install(base);
    }
    Simulator::Stop(Seconds(duration + 0.1));
    Simulator::Run();

    const double txPower = 30; // dBm, the default of ns3::SimpleOfdmWimaxPhy::TxPower
    Ptr<PropagationLossModel> loss = WimaxPathLossHelper::GetModel(devices.Get(0));
    auto mast = base->GetObject<MobilityModel>();
    std::ostringstream csv;
    std::printf("distance (m)  power (dBm)  registered  delivered (%%)\n");
    for (uint32_t i = 0; i < stations.GetN(); ++i)
    {
        auto place = stations.Get(i)->GetObject<MobilityModel>();
        double distance = mast->GetDistanceFrom(place);
        double power = loss->CalcRxPower(txPower, mast, place);
        bool registered = DynamicCast<SubscriberStationNetDevice>(devices.Get(i))->IsRegistered();
        double share = 1.0 * DynamicCast<UdpServer>(servers.Get(i))->GetReceived() / packets;
        std::printf("%12.0f  %11.1f  %10s  %13.0f\n",
                    distance,
                    power,
                    registered ? "yes" : "no",
                    100 * share);
        csv << distance << ',' << power << ',' << share << '\n';
    }
    Simulator::Destroy();

    if (!csvName.empty())
    {
        pathloss::WriteFile(csvName, "distance_m,rx_dbm,delivered\n" + csv.str());
    }
    return 0;
}

catch (const pathloss::Error& error)
{
    std::cerr << error.what() << '\n';
    return 1;
}
