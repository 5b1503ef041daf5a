// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-test-files.h"
#include "pathloss-test-support.h"

#include "ns3/double.h"
#include "ns3/internet-stack-helper.h"
#include "ns3/ipv4-address-helper.h"
#include "ns3/simple-net-device.h"
#include "ns3/simple-ofdm-wimax-phy.h"
#include "ns3/simulator.h"
#include "ns3/udp-client-server-helper.h"
#include "ns3/uinteger.h"
#include "ns3/wimax-helper.h"
#include "ns3/wimax-path-loss-helper.h"

#include <cmath>
#include <cstdlib>

namespace ns3::pathloss::test
{
namespace
{

/// The four overloads of WimaxHelper::Install().
enum class Overload
{
    PLAIN,
    FRAME_DURATION,
    CHANNEL,
    NODE_AND_CHANNEL,
};

/// Erceg's exponents a - b h + c / h for a 30 m base.
constexpr double GAMMA_A = 4.6 - 0.0075 * 30 + 12.6 / 30;
constexpr double GAMMA_B = 4.0 - 0.0065 * 30 + 17.1 / 30; //!< \copydoc GAMMA_A
constexpr double GAMMA_C = 3.6 - 0.005 * 30 + 20.0 / 30;  //!< \copydoc GAMMA_A

/// ns-3's table for BPSK 1/2 loses every block below 0.3 dB of SNR, and none above 2.6 dB.
constexpr double DEAD_SNR = 0.2;
constexpr double CLEAN_SNR = 2.7; //!< \copydoc DEAD_SNR

constexpr uint32_t PACKETS = 10; //!< What a station sends

/// The distance at which Erceg at 2 GHz leaves an SNR, from 30 dBm and a noise floor of
/// -174 + 70 + 5 = -99 dBm. The loss at 100 m is 78.468 dB.
double
DistanceFor(double snr, double gamma = GAMMA_B)
{
    return 100 * std::pow(10, (30 + 99 - snr - 78.468) / (10 * gamma));
}

/// A helper that has been given Erceg.
WimaxPathLossHelper
DescribeErceg(const std::string& attributes = "", double frequency = 2e9)
{
    WimaxPathLossHelper helper;
    helper.SetModel("Erceg[" + attributes + "]");
    helper.SetFrequency(frequency);
    return helper;
}

/// A base station at 30 m, and stations at 2 m of which the last is watched.
class Cell
{
  public:
    /// \param overload how the devices are installed
    explicit Cell(Overload overload = Overload::PLAIN)
        : m_overload(overload)
    {
        std::srand(1); // The MAC draws from rand(), which would tie each cell to those before it.
        base = Add(At(0, 0, 30), WimaxHelper::DEVICE_TYPE_BASE_STATION);
    }

    /// \param distance the straight line from the base to the station
    void AddStation(double distance)
    {
        station = DynamicCast<SubscriberStationNetDevice>(
            Add(At(std::sqrt(distance * distance - 28 * 28), 0, 2),
                WimaxHelper::DEVICE_TYPE_SUBSCRIBER_STATION));
        station->SetModulationType(WimaxPhy::MODULATION_TYPE_BPSK_12);
        const IpcsClassifierRecord udp(Ipv4Address::GetAny(),
                                       Ipv4Mask::GetZero(),
                                       Ipv4Address::GetAny(),
                                       Ipv4Mask::GetZero(),
                                       0,
                                       UINT16_MAX,
                                       9,
                                       9,
                                       17,
                                       1);
        station->AddServiceFlow(
            wimax.CreateServiceFlow(ServiceFlow::SF_DIRECTION_UP, ServiceFlow::SF_TYPE_RTPS, udp));
    }

    /// \return the base station and the station
    NetDeviceContainer GetDevices() const
    {
        return NetDeviceContainer(base, NetDeviceContainer(station));
    }

    /**
     * Send UDP up from the station, since a base with no station crashes when it sends.
     * \return whether the station registered, and how many packets came
     */
    std::pair<bool, uint64_t> Run()
    {
        InternetStackHelper().Install(NodeContainer(base->GetNode(), station->GetNode()));
        const Ipv4Address address =
            Ipv4AddressHelper("10.1.1.0", "255.255.255.0").Assign(GetDevices()).GetAddress(0);
        const auto server =
            DynamicCast<UdpServer>(UdpServerHelper(9).Install(base->GetNode()).Get(0));
        UdpClientHelper client(address, 9);
        client.SetAttribute("PacketSize", UintegerValue(100));
        client.SetAttribute("Interval", TimeValue(MilliSeconds(20)));
        client.SetAttribute("MaxPackets", UintegerValue(PACKETS));
        client.Install(station->GetNode()).Start(Seconds(6));

        Simulator::Stop(Seconds(6.5));
        Simulator::Run();
        const std::pair<bool, uint64_t> result(station->IsRegistered(), server->GetReceived());
        Simulator::Destroy();
        return result;
    }

    WimaxHelper wimax;                       //!< ns-3's helper
    Ptr<NetDevice> base;                     //!< The base station
    Ptr<SubscriberStationNetDevice> station; //!< The station

  private:
    /**
     * \param place where, or null
     * \param type what kind
     * \return a device on a new node
     */
    Ptr<NetDevice> Add(Ptr<MobilityModel> place, WimaxHelper::NetDeviceType type)
    {
        const auto node = CreateObject<Node>();
        node->AggregateObject(place);
        const NodeContainer nodes(node);
        const auto phy = WimaxHelper::SIMPLE_PHY_TYPE_OFDM;
        const auto scheduler = WimaxHelper::SCHED_TYPE_SIMPLE;
        switch (m_overload)
        {
        case Overload::PLAIN:
            return wimax.Install(nodes, type, phy, scheduler).Get(0);
        case Overload::FRAME_DURATION:
            return wimax.Install(nodes, type, phy, scheduler, 0.02).Get(0);
        case Overload::CHANNEL:
            return wimax.Install(nodes, type, phy, m_channel, scheduler).Get(0);
        default:
            return wimax.Install(node, type, phy, m_channel, scheduler);
        }
    }

    Overload m_overload; //!< How the devices are installed
    Ptr<WimaxChannel> m_channel = CreateObject<SimpleOfdmWimaxChannel>(); //!< For two overloads
};

const std::pair<bool, uint64_t> SERVED(true, PACKETS); //!< Registered, with all its traffic
const std::pair<bool, uint64_t> UNSERVED(false, 0);    //!< Neither

/// What becomes of a station at a distance.
std::pair<bool, uint64_t>
Serve(const WimaxPathLossHelper& helper, double distance, Overload overload = Overload::PLAIN)
{
    Cell cell(overload);
    cell.AddStation(distance);
    helper.Install(cell.GetDevices());
    return cell.Run();
}

template <Overload OVERLOAD>
void
EndsTheCellAtTheBudget(Case& test)
{
    const Warnings warnings;
    const WimaxPathLossHelper b = DescribeErceg("Terrain=B");
    test.Expect(Serve(b, 200, OVERLOAD) == SERVED, "a near station");
    test.Expect(Serve(b, DistanceFor(CLEAN_SNR), OVERLOAD) == SERVED, "just inside, at 1240 m");
    test.Expect(Serve(b, DistanceFor(DEAD_SNR), OVERLOAD) == UNSERVED, "just outside, at 1414 m");
    test.Expect(Serve(b, 7000, OVERLOAD) == UNSERVED, "far outside");

    const WimaxPathLossHelper a = DescribeErceg("Terrain=A");
    // The basic variant, whose height correction for terrain C is 0 dB at 2 m as A's and B's are.
    const WimaxPathLossHelper c = DescribeErceg("Terrain=C|Variant=Basic");
    test.Expect(Serve(a, DistanceFor(CLEAN_SNR, GAMMA_A), OVERLOAD) == SERVED, "A reaches 994 m");
    test.Expect(Serve(a, DistanceFor(DEAD_SNR, GAMMA_A), OVERLOAD) == UNSERVED, "but not 1121 m");
    test.Expect(Serve(c, DistanceFor(CLEAN_SNR, GAMMA_C), OVERLOAD) == SERVED, "C reaches 1452 m");
    test.Expect(warnings.Count() == 0, "nothing to warn of: " + warnings.GetText());
}

void
CanLeaveTheNoiseFloorAlone(Case& test)
{
    WimaxPathLossHelper helper = DescribeErceg();
    helper.SetNoiseCorrection(false);
    test.Expect(Serve(helper, DistanceFor(CLEAN_SNR - 30)) == SERVED, "inside at -129 dBm");
    test.Expect(Serve(helper, DistanceFor(DEAD_SNR - 30)) == UNSERVED, "outside at -129 dBm");
}

void
FollowsALaterNoiseFigure(Case& test)
{
    // 4 dB more noise; and Install() twice must not correct twice.
    for (const double snr : {CLEAN_SNR, DEAD_SNR})
    {
        const Warnings warnings;
        Cell cell;
        cell.AddStation(DistanceFor(snr + 4));
        const WimaxPathLossHelper helper = DescribeErceg();
        helper.Install(cell.base);
        helper.Install(cell.station);
        cell.station->GetPhy()->SetAttribute("NoiseFigure", DoubleValue(9));
        test.Expect(cell.Run() == (snr == CLEAN_SNR ? SERVED : UNSERVED), "the edge moves in");
        test.Expect(warnings.Count() == 0, "nothing to warn of: " + warnings.GetText());
    }
}

void
UsesTheModelsFrequency(Case& test)
{
    // From 2 to 3.5 GHz the basic formula grows by (20 + 6) log(1.75) = 6.319 dB.
    WimaxPathLossHelper inString;
    inString.SetModel("Erceg[Variant=Basic|Frequency=3.5GHz]");
    for (const WimaxPathLossHelper& helper : {inString, DescribeErceg("Variant=Basic", 3.5e9)})
    {
        test.Expect(Serve(helper, DistanceFor(CLEAN_SNR + 6.319)) == SERVED, "inside");
        test.Expect(Serve(helper, DistanceFor(DEAD_SNR + 6.319)) == UNSERVED, "outside");
    }
}

void
FollowsTheTerrain(Case& test)
{
    // At 3.5 GHz free space takes 109.3 dB of the budget of 126 dB over 2 km. A ridge halfway that
    // is 64 m above the ray has v = 13.8, and takes 35.7 dB more.
    for (const int ridge : {0, 80})
    {
        const std::string file = WriteFile(
            test,
            detail::Concat("ridge-", ridge, ".csv"),
            detail::Concat("d (m),h (m)\n0,0\n900,0\n1000,", ridge, "\n1100,0\n2000,0\n"));
        WimaxPathLossHelper helper;
        helper.SetModel("ns3::FccPropagationLossModel", "TerrainFile", StringValue(file));
        helper.EnableShadowing("Sigma", DoubleValue(1));
        Cell cell;
        cell.AddStation(2000);
        helper.Install(cell.base);
        test.Expect(cell.Run() == (ridge == 0 ? SERVED : UNSERVED), "the ridge decides");
    }
}

void
ShadowsTheLink(Case& test)
{
    // Wherever the shadowed power is clear of the edge, it decides, and not the median.
    WimaxPathLossHelper helper = DescribeErceg();
    helper.EnableShadowing();
    int surprises = 0;
    for (double distance = 1000; distance <= 1700; distance += 100)
    {
        Cell cell;
        cell.AddStation(distance);
        helper.Install(cell.base);
        const double snr =
            99 + WimaxPathLossHelper::GetModel(cell.station)
                     ->CalcRxPower(30,
                                   cell.base->GetNode()->GetObject<MobilityModel>(),
                                   cell.station->GetNode()->GetObject<MobilityModel>());
        const auto result = cell.Run();
        test.Expect(snr < CLEAN_SNR || result == SERVED, "served above the edge");
        test.Expect(snr > DEAD_SNR || result == UNSERVED, "unserved below it");
        surprises += (result == SERVED && distance > DistanceFor(DEAD_SNR)) ||
                     (result == UNSERVED && distance < DistanceFor(CLEAN_SNR));
    }
    test.Expect(surprises > 0, "shadowing moves the edge");
}

void
CoversLaterDevices(Case& test)
{
    for (const bool inMidRun : {false, true})
    {
        Cell cell(Overload::CHANNEL);
        DescribeErceg().Install(cell.base);
        if (inMidRun)
        {
            Simulator::Stop(Seconds(0.1));
            Simulator::Run();
        }
        cell.AddStation(3000);
        const Ptr<Node> base = cell.base->GetNode();
        const Ptr<Node> station = cell.station->GetNode();
        const Ptr<WimaxPhy> phy = cell.station->GetPhy();
        int received = 0;
        phy->TraceConnectWithoutContext("Rx",
                                        MakeBoundCallback(
                                            +[](int* count, Ptr<const PacketBurst>) { ++*count; },
                                            &received));
        Simulator::Stop(Seconds(0.5));
        Simulator::Run();
        test.Expect(received == 0, "a later station has block errors too");
        test.Expect(GetRole(base) == Role::BASE && GetRole(station) == Role::TERMINAL, "marked");
        station->GetObject<MobilityModel>()->SetPosition({300, 0, 2});
        Simulator::Stop(Seconds(0.5));
        Simulator::Run();
        test.Expect(received > 0, "and hears the base from closer in");
        Simulator::Destroy();
    }
}

void
LeavesOutLinksBetweenStations(Case& test)
{
    const Warnings warnings;
    Cell cell;
    cell.AddStation(400);
    cell.AddStation(500);
    DescribeErceg().Install(cell.base);
    test.Expect(cell.Run() == SERVED, "a station with a neighbour is served");
    test.Expect(warnings.Count() == 0, "with no word of a base at 2 m: " + warnings.GetText());
}

void
TellsOfOtherModels(Case& test)
{
    const Warnings warnings;
    Cell cell;
    cell.AddStation(200);
    cell.wimax.SetPropagationLossModel(SimpleOfdmWimaxChannel::LOG_DISTANCE_PROPAGATION);
    DescribeErceg().Install(cell.base);
    test.ExpectText(warnings.GetText(), {"replaces", "LogDistance"});
    cell.wimax.SetPropagationLossModel(SimpleOfdmWimaxChannel::FRIIS_PROPAGATION);
    cell.Run();
    test.ExpectText(warnings.GetText(), {"not in use", "Friis"});
}

void
TellsOfIgnoredGains(Case& test)
{
    const Warnings warnings;
    Cell cell;
    cell.AddStation(DistanceFor(DEAD_SNR));
    DescribeErceg().Install(cell.base);
    for (const auto& phy :
         {cell.station->GetPhy(), DynamicCast<WimaxNetDevice>(cell.base)->GetPhy()})
    {
        phy->SetAttribute("TxGain", DoubleValue(15));
        phy->SetAttribute("RxGain", DoubleValue(15));
    }
    test.Expect(cell.Run() == UNSERVED, "ns-3 does ignore them");
    test.Expect(warnings.Count() == 1, "told once");
    test.ExpectText(warnings.GetText(), {"TxGain", "TxPower"});
}

void
RefusesTheWrongMoment(Case& test)
{
    const WimaxPathLossHelper helper = DescribeErceg();
    Cell cell;
    test.ExpectRefusal([&] { helper.Install(NetDeviceContainer()); }, {"no devices", "after"});
    test.ExpectRefusal(
        [&] {
            helper.Install(
                NetDeviceContainer(cell.base, Ptr<NetDevice>(CreateObject<SimpleNetDevice>())));
        },
        {"SimpleNetDevice", "not a WiMAX device"});
    test.ExpectRefusal(
        [&] { helper.Install(NetDeviceContainer(CreateObject<SubscriberStationNetDevice>())); },
        {"not on an ns3::SimpleOfdmWimaxChannel"});
    test.ExpectRefusal([&] { WimaxPathLossHelper::GetModel(cell.base); }, {"Install() first"});

    const auto nowhere = CreateObject<Node>();
    helper.Install(cell.wimax.Install(nowhere,
                                      WimaxHelper::DEVICE_TYPE_SUBSCRIBER_STATION,
                                      WimaxHelper::SIMPLE_PHY_TYPE_OFDM,
                                      WimaxHelper::SCHED_TYPE_SIMPLE));
    Simulator::Stop(Seconds(0.1));
    test.ExpectRefusal([] { Simulator::Run(); }, {"node 1 has no position", "MobilityModel"});
}

Suite g_wimaxSuite(
    "pathloss-wimax",
    {
        {"ends the cell at the budget", EndsTheCellAtTheBudget<Overload::PLAIN>},
        {"so with a frame duration", EndsTheCellAtTheBudget<Overload::FRAME_DURATION>},
        {"so with a channel", EndsTheCellAtTheBudget<Overload::CHANNEL>},
        {"so with a node and a channel", EndsTheCellAtTheBudget<Overload::NODE_AND_CHANNEL>},
        {"can leave the noise floor alone", CanLeaveTheNoiseFloorAlone},
        {"follows a later noise figure", FollowsALaterNoiseFigure},
        {"uses the model's frequency", UsesTheModelsFrequency},
        {"follows the terrain", FollowsTheTerrain},
        {"shadows the link", ShadowsTheLink},
        {"covers later devices", CoversLaterDevices},
        {"leaves out links between stations", LeavesOutLinksBetweenStations},
        {"tells of other models", TellsOfOtherModels},
        {"tells of ignored gains", TellsOfIgnoredGains},
        {"refuses the wrong moment", RefusesTheWrongMoment},
    });

} // namespace
} // namespace ns3::pathloss::test
