// SPDX-License-Identifier: GPL-2.0-only

/**
 * \file
 * \ingroup pathloss
 * A train passes three LTE sites and is handed from one to the next while it receives UDP. The
 * table shows its cell, RSRP and throughput on the way.
 *
 *     ./ns3 run "pathloss-lte --model=Hata[Environment=Suburban]"
 */

#include "pathloss-text-option.h"

#include "ns3/command-line.h"
#include "ns3/constant-velocity-mobility-model.h"
#include "ns3/double.h"
#include "ns3/internet-stack-helper.h"
#include "ns3/lte-helper.h"
#include "ns3/lte-path-loss-helper.h"
#include "ns3/pathloss-write-file.h"
#include "ns3/point-to-point-epc-helper.h"
#include "ns3/udp-client-server-helper.h"
#include "ns3/uinteger.h"

#include <cmath>
#include <cstdio>
#include <iostream>
#include <sstream>

using namespace ns3;

namespace
{

uint16_t g_cell = 1; //!< The serving cell of the first UE
double g_rsrp = 0;   //!< Its latest RSRP, in dBm

/// Keep the RSRP, which the UE reports in watts every millisecond.
void
KeepRsrp(uint16_t cell, uint16_t /* rnti */, double rsrp, double /* sinr */, uint8_t /* carrier */)
{
    g_cell = cell;
    g_rsrp = 10 * std::log10(rsrp) + 30;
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

} // namespace

int
main(int argc, char* argv[])
try
{
    TextOption model = "Erceg[Terrain=B]";
    bool shadowing = true;
    double duration = 20;
    double speed = 80;
    uint32_t terminals = 1;
    TextOption csvName;

    CommandLine cmd(__FILE__);
    cmd.AddValue("model", "Any loss model, as Name[Attribute=value|Attribute=value]", model);
    cmd.AddValue("shadowing", "Add correlated shadowing", shadowing);
    cmd.AddValue("duration", "Simulated time in s", duration);
    cmd.AddValue("speed", "The train's speed in m/s", speed);
    cmd.AddValue("terminals", "UEs on the train; the first receives the traffic", terminals);
    cmd.AddValue("csv", "File for the RSRP against the distance, every 50 ms", csvName);
    cmd.Parse(argc, argv);
    if (!(duration >= 0.5 && duration <= 3600) || terminals < 1 || terminals > 100)
    {
        throw pathloss::Error("Give a --duration of 0.5 to 3600 s, and 1 to 100 --terminals");
    }
    if (!csvName.empty())
    {
        pathloss::CheckWritable(csvName);
    }

    auto lte = CreateObject<LteHelper>();

    LtePathLossHelper pathLoss;
    pathLoss.SetModel(model);
    if (shadowing)
    {
        pathLoss.EnableShadowing();
    }
    pathLoss.Install(lte);

    NodeContainer sites;
    for (double x : {0, 500, 1000})
    {
        sites.Add(CreateNode(Vector(x, 110, 30)));
    }
    NodeContainer ues;
    for (uint32_t i = 0; i < terminals; ++i)
    {
        ues.Add(CreateNode(Vector(-2.0 * i, 0, 2), speed));
    }

    auto epc = CreateObject<PointToPointEpcHelper>();
    lte->SetEpcHelper(epc);
    lte->SetHandoverAlgorithmType("ns3::A3RsrpHandoverAlgorithm");
    Config::SetDefault("ns3::LteEnbRrc::SrsPeriodicity", UintegerValue(160)); // room for 100 UEs
    NetDeviceContainer siteDevices = lte->InstallEnbDevice(sites);
    NetDeviceContainer ueDevices = lte->InstallUeDevice(ues);
    InternetStackHelper().Install(ues);
    Ipv4InterfaceContainer addresses = epc->AssignUeIpv4Address(ueDevices);
    lte->Attach(ueDevices, siteDevices.Get(0));
    lte->AddX2Interface(sites);

    const uint32_t packetSize = 1250; // one a millisecond makes 10 Mb/s
    UdpClientHelper client(addresses.GetAddress(0), 5000);
    client.SetAttribute("PacketSize", UintegerValue(packetSize));
    client.SetAttribute("Interval", TimeValue(MilliSeconds(1)));
    client.SetAttribute("MaxPackets", UintegerValue(UINT32_MAX));
    client.Install(epc->GetPgwNode());
    auto server = DynamicCast<UdpServer>(UdpServerHelper(5000).Install(ues.Get(0)).Get(0));

    Config::ConnectWithoutContext("/NodeList/" + std::to_string(ues.Get(0)->GetId()) +
                                      "/DeviceList/0/ComponentCarrierMapUe/0/LteUePhy/"
                                      "ReportCurrentCellRsrpSinr",
                                  MakeCallback(&KeepRsrp));

    const int steps = std::lround(duration / 0.05);
    const int stepsPerRow = steps / 10;
    uint64_t received = 0;
    std::ostringstream csv;
    std::printf("time (s)  cell  distance (m)  RSRP (dBm)  throughput (Mb/s)\n");
    for (int step = 1; step <= steps; ++step)
    {
        Simulator::Stop(MilliSeconds(50));
        Simulator::Run();
        double distance = ues.Get(0)->GetObject<MobilityModel>()->GetDistanceFrom(
            sites.Get(g_cell - 1)->GetObject<MobilityModel>());
        csv << distance << ',' << g_rsrp << '\n';
        if (step % stepsPerRow == 0)
        {
            double bits = 8.0 * packetSize * (server->GetReceived() - received);
            received = server->GetReceived();
            std::printf("%8.2f  %4d  %12.0f  %10.1f  %17.2f\n",
                        Simulator::Now().GetSeconds(),
                        g_cell,
                        distance,
                        g_rsrp,
                        bits / (0.05 * stepsPerRow) / 1e6);
        }
    }
    Simulator::Destroy();

    if (!csvName.empty())
    {
        pathloss::WriteFile(csvName, "distance_m,rx_dbm\n" + csv.str());
    }
    return 0;
}

catch (const pathloss::Error& error)
{
    std::cerr << error.what() << '\n';
    return 1;
}
