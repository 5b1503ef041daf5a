// SPDX-License-Identifier: GPL-2.0-only

// A user's own LTE script. It fails unless the UE hears what the model says that it should.

#include "ns3/core-module.h"
#include "ns3/lte-helper.h"
#include "ns3/lte-ue-net-device.h"
#include "ns3/lte-ue-phy.h"
#include "ns3/mobility-helper.h"
#include "ns3/pathloss-module.h"

#include <cmath>
#include <iostream>

using namespace ns3;

static double g_rsrpDbm = NAN;

static void
KeepRsrp(uint16_t, uint16_t, double rsrpDbm, double, bool, uint8_t)
{
    g_rsrpDbm = rsrpDbm;
}

int
main()
{
    NodeContainer nodes;
    nodes.Create(2);
    MobilityHelper().Install(nodes);
    const auto site = nodes.Get(0)->GetObject<MobilityModel>();
    const auto user = nodes.Get(1)->GetObject<MobilityModel>();
    site->SetPosition(Vector(0, 0, 30));
    user->SetPosition(Vector(500, 0, 2));

    const auto lte = CreateObject<LteHelper>();
    LtePathLossHelper pathLoss;
    pathLoss.SetModel("ns3::ErcegPropagationLossModel", "Terrain", StringValue("B"));
    pathLoss.Install(lte);

    const auto enb = lte->InstallEnbDevice(nodes.Get(0)).Get(0);
    const auto ue = DynamicCast<LteUeNetDevice>(lte->InstallUeDevice(nodes.Get(1)).Get(0));
    lte->Attach(ue, enb);
    ue->GetPhy()->TraceConnectWithoutContext("ReportUeMeasurements", MakeCallback(&KeepRsrp));
    Simulator::Stop(Seconds(0.5));
    Simulator::Run();

    // By default an eNB spreads 30 dBm over 25 blocks of 12 subcarriers, at 2120 MHz.
    const auto model = CreateObject<ErcegPropagationLossModel>();
    model->SetAttribute("Terrain", StringValue("B"));
    model->SetAttribute("Frequency", DoubleValue(2120e6));
    const double expectedDbm = 30 - 10 * std::log10(25 * 12) - model->GetLoss(site, user);
    Simulator::Destroy();

    std::cout << "RSRP " << g_rsrpDbm << " dBm, expected " << expectedDbm << " dBm\n";
    return std::abs(g_rsrpDbm - expectedDbm) < 0.1 ? 0 : 1;
}
