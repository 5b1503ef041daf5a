// SPDX-License-Identifier: GPL-2.0-only

/**
 * \file
 * \ingroup pathloss
 * Two LTE systems share a channel either side of a ridge. The table shows what the western base
 * does to a rooftop terminal of the eastern system under five models, and what rain would scatter
 * between two dishes in the same places. A picture shows the ground between the two.
 *
 *     ./ns3 run "pathloss-coexistence --RngRun=2"
 *     ./ns3 run "pathloss-coexistence --terrain=N45E006.hgt --distance=30000"
 */

#include "pathloss-text-option.h"

#include "ns3/boolean.h"
#include "ns3/command-line.h"
#include "ns3/config.h"
#include "ns3/constant-position-mobility-model.h"
#include "ns3/double.h"
#include "ns3/lte-helper.h"
#include "ns3/lte-path-loss-helper.h"
#include "ns3/pathloss-profile-plot.h"
#include "ns3/pathloss-terrain-file.h"
#include "ns3/profile-terrain-model.h"
#include "ns3/rain-scatter-propagation-loss-model.h"
#include "ns3/random-terrain-model.h"
#include "ns3/simulator.h"
#include "ns3/spectrum-channel.h"
#include "ns3/spectrum-phy.h"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <iostream>

using namespace ns3;

namespace
{

constexpr double FREQUENCY = 2120e6;   //!< Of ns-3's default LTE downlink, in Hz
constexpr double EIRP = 60;            //!< Of each base, in dBm
constexpr double NOISE = -98.5;        //!< In 4.5 MHz with a noise figure of 9 dB, in dBm
constexpr double BASE_HEIGHT = 30;     //!< Above the ground, in m
constexpr double TERMINAL_HEIGHT = 10; //!< Above the ground, in m

/// Where the two systems are.
struct Layout
{
    Vector westBase; //!< The interferer
    Vector eastBase; //!< The victim's own base

    /// \return the place of a terminal, 2 km from its base towards the other one if there is room
    static Vector GetTerminal(const Vector& base, const Vector& other)
    {
        return {base.x + std::clamp((other.x - base.x) / 10, -2000.0, 2000.0), 0, TERMINAL_HEIGHT};
    }
};

/// What the victim sees.
struct Outcome
{
    double loss{0}; //!< From the interferer, in dB
    double sinr{0}; //!< Of its own base's signal, in dB
};

/// \return the layout of two bases on the x axis
Layout
LayOut(double middle, double distance)
{
    return {{middle - distance / 2, 0, BASE_HEIGHT}, {middle + distance / 2, 0, BASE_HEIGHT}};
}

/// \return two bases either side of the highest ground within 20 km of the origin
Layout
LayOutAcrossRidge(const TerrainModel& terrain, double distance)
{
    const pathloss::PathProfile line = terrain.GetProfile({-20000, 0, 0}, {20000, 0, 0});
    const auto top = std::max_element(line.ground.begin(), line.ground.end()) - line.ground.begin();
    return LayOut(line.distance[top] - 20000, distance);
}

/// \return two bases either side of a map's origin: 30 km apart, or as far as the map allows
Layout
LayOutOnMap(const TerrainModel& terrain)
{
    Layout layout = LayOut(0, 30000);
    while (layout.eastBase.x > 100)
    {
        try
        {
            terrain.GetPoint(layout.westBase);
            terrain.GetPoint(layout.eastBase);
            break;
        }
        catch (const pathloss::Error&)
        {
            layout = LayOut(0, 1.8 * layout.eastBase.x);
        }
    }
    return layout;
}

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

/// Keep the downlink's loss from the first node, the interferer, to the last, the victim.
void
KeepLoss(Outcome* outcome, Ptr<const SpectrumPhy> from, Ptr<const SpectrumPhy> to, double loss)
{
    if (from->GetDevice()->GetNode()->GetId() == 0 && to->GetDevice()->GetNode()->GetId() == 3)
    {
        outcome->loss = loss;
    }
}

/// Keep the SINR, which the victim reports as a ratio every millisecond.
void
KeepSinr(Outcome* outcome,
         uint16_t /* cell */,
         uint16_t /* rnti */,
         double /* rsrp */,
         double sinr,
         uint8_t /* carrier */)
{
    outcome->sinr = 10 * std::log10(sinr);
}

/// \return what the victim sees in a simulation of both systems
Outcome
Simulate(const Layout& layout, const LtePathLossHelper& pathLoss)
{
    auto lte = CreateObject<LteHelper>();
    pathLoss.Install(lte);
    // Measure on the control channel, which both bases fill with or without traffic.
    lte->SetAttribute("UsePdschForCqiGeneration", BooleanValue(false));

    NodeContainer bases;
    bases.Add(CreateNode(layout.westBase));
    bases.Add(CreateNode(layout.eastBase));
    NodeContainer terminals;
    terminals.Add(CreateNode(Layout::GetTerminal(layout.westBase, layout.eastBase)));
    terminals.Add(CreateNode(Layout::GetTerminal(layout.eastBase, layout.westBase)));

    Config::SetDefault("ns3::LteEnbPhy::TxPower", DoubleValue(EIRP));
    NetDeviceContainer baseDevices = lte->InstallEnbDevice(bases);
    NetDeviceContainer terminalDevices = lte->InstallUeDevice(terminals);
    lte->Attach(terminalDevices.Get(0), baseDevices.Get(0));
    lte->Attach(terminalDevices.Get(1), baseDevices.Get(1));

    Outcome outcome;
    lte->GetDownlinkSpectrumChannel()->TraceConnectWithoutContext(
        "PathLoss",
        MakeBoundCallback(&KeepLoss, &outcome));
    Config::ConnectWithoutContext(
        "/NodeList/3/DeviceList/0/ComponentCarrierMapUe/0/LteUePhy/ReportCurrentCellRsrpSinr",
        MakeBoundCallback(&KeepSinr, &outcome));
    Simulator::Stop(MilliSeconds(50));
    Simulator::Run();
    Simulator::Destroy();
    return outcome;
}

/// Print the row for rain scatter. That is negligible in LTE's band, so the row is for two dishes
/// at 12 GHz in the same places, whose beams meet in heavy rain.
void
ReportRainScatter(const Layout& layout, Ptr<TerrainModel> terrain)
{
    constexpr double DISH_GAIN = 40; // dBi
    auto model = CreateObject<RainScatterPropagationLossModel>();
    model->SetAttribute("TerrainModel", PointerValue(terrain));
    model->SetAttribute("Frequency", DoubleValue(12e9));
    model->SetAttribute("RainRate", DoubleValue(30));
    model->SetAttribute("BaseGain", DoubleValue(DISH_GAIN));
    model->SetAttribute("TerminalGain", DoubleValue(DISH_GAIN));

    // The other rows are between isotropic antennas. This loss includes the gains, so the power
    // that goes with it is the transmitter's own, not the EIRP.
    const Vector victim = Layout::GetTerminal(layout.eastBase, layout.westBase);
    const double loss = model->GetLoss(pathloss::End{layout.westBase}, pathloss::End{victim});
    const double interference = EIRP - DISH_GAIN - loss;
    std::printf("%-24s  %9.1f  %18.1f  %8.1f  %9s\n",
                "RainScatter (12 GHz)",
                loss,
                interference,
                interference - NOISE,
                "-");
}

} // namespace

int
main(int argc, char* argv[])
try
{
    TextOption file;
    double distance = 0;
    TextOption picture = "pathloss-coexistence.png";

    CommandLine cmd(__FILE__);
    cmd.AddValue("terrain",
                 "An elevation file, a folder of tiles or a profile; random if empty",
                 file);
    cmd.AddValue("distance", "Between the two bases, in m; 0 fits it to the terrain", distance);
    cmd.AddValue("picture", "The PNG or SVG file for the profile", picture);
    cmd.Parse(argc, argv);
    if (distance != 0 && !(distance >= 100 && distance <= 1e6))
    {
        throw pathloss::Error("Give a --distance of 100 to 1000000 m");
    }

    const Ptr<TerrainModel> terrain = file.empty()
                                          ? Ptr<TerrainModel>(CreateObject<RandomTerrainModel>())
                                          : pathloss::OpenTerrain(file);
    Layout layout;
    if (file.empty())
    {
        layout = LayOutAcrossRidge(*terrain, distance > 0 ? distance : 30000);
    }
    else if (const auto profile = DynamicCast<ProfileTerrainModel>(terrain))
    {
        distance = distance > 0 ? distance : profile->GetPoints().GetLength();
        layout = LayOut(distance / 2, distance);
    }
    else
    {
        layout = distance > 0 ? LayOut(0, distance) : LayOutOnMap(*terrain);
    }
    const pathloss::PathProfile path =
        terrain->GetProfile(layout.westBase, Layout::GetTerminal(layout.eastBase, layout.westBase));

    std::printf("The interferer is %.1f km from the victim.\n", path.GetLength() / 1000);
    std::printf("%-24s  loss (dB)  interference (dBm)  I/N (dB)  SINR (dB)\n", "model");
    const auto report = [&layout](const char* model, const auto&... attributes) {
        LtePathLossHelper pathLoss;
        pathLoss.SetModel(model, attributes...);
        const auto [loss, sinr] = Simulate(layout, pathLoss);
        std::printf("%-24s  %9.1f  %18.1f  %8.1f  %9.1f\n",
                    model,
                    loss,
                    EIRP - loss,
                    EIRP - loss - NOISE,
                    sinr);
    };
    // Studies without a map take Erceg far beyond its 8 km, and so does this one.
    report("Erceg", "OutOfRange", StringValue("Ignore"));
    report("DualSlope");
    report("Fcc", "TerrainModel", PointerValue(terrain));
    report("ItuR452[TimePercent=50]", "TerrainModel", PointerValue(terrain));
    report("ItuR452[TimePercent=1]", "TerrainModel", PointerValue(terrain));
    ReportRainScatter(layout, terrain);

    if (pathloss::PlotProfile(path,
                              {FREQUENCY, BASE_HEIGHT, TERMINAL_HEIGHT},
                              picture,
                              "From the interfering base to the victim"))
    {
        std::printf("The profile is in %s.\n", picture.c_str());
    }
    return 0;
}

catch (const pathloss::Error& error)
{
    std::cerr << error.what() << '\n';
    return 1;
}
