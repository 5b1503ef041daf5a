// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-test-antennas.h"
#include "pathloss-test-files.h"
#include "pathloss-test-support.h"

#include "ns3/boolean.h"
#include "ns3/double.h"
#include "ns3/lte-helper.h"
#include "ns3/lte-path-loss-helper.h"
#include "ns3/pathloss-coverage-map.h"
#include "ns3/pointer.h"
#include "ns3/radio-environment-map-helper.h"
#include "ns3/spectrum-channel.h"
#include "ns3/string.h"
#include "ns3/uinteger.h"

#include <cmath>
#include <fstream>
#include <map>

namespace ns3::pathloss::test
{
namespace
{

/// An eNB's 30 dBm, spread over 25 resource blocks of 12 subcarriers.
const double ELEMENT_DBM = 30 - 10 * std::log10(25 * 12);

constexpr double DOWNLINK_HZ = 2120e6; //!< EARFCN 100
constexpr double UPLINK_HZ = 1930e6;   //!< EARFCN 18100

/// The model of most cases. Its formula is short enough to write out again in ErcegDb().
constexpr const char* ERCEG = "Erceg[Terrain=B|Variant=Basic]";

/// The loss of ERCEG from 30 m to 2 m, at a distance on the ground.
double
ErcegDb(double frequency, double x)
{
    const double gamma = 4 - 0.0065 * 30 + 17.1 / 30;
    return 20 * std::log10(4 * M_PI * 100 * frequency / 299792458) +
           10 * gamma * std::log10(std::hypot(x, 28) / 100) + 6 * std::log10(frequency / 2e9);
}

/// The loss in free space on that link.
double
FreeSpaceDb(double frequency, double x)
{
    return 20 * std::log10(4 * M_PI * std::hypot(x, 28) * frequency / 299792458);
}

/// A helper that has been given ERCEG.
LtePathLossHelper
DescribeErceg()
{
    LtePathLossHelper helper;
    helper.SetModel(ERCEG);
    return helper;
}

/// An LTE network with no core, and what its last UE measures.
class Network
{
  public:
    /**
     * Add an eNB.
     * \param position where
     * \return its node
     */
    Ptr<Node> AddEnb(const Vector& position = {0, 0, 30})
    {
        const Ptr<Node> node = CreateNode(position);
        m_enbs.Add(lte->InstallEnbDevice(node));
        return node;
    }

    /**
     * Add a UE to the first eNB.
     * \param position where
     * \return its node
     */
    Ptr<Node> AddUe(const Vector& position = {500, 0, 2})
    {
        const Ptr<Node> node = CreateNode(position);
        lte->Attach(lte->InstallUeDevice(node), m_enbs.Get(0));
        Config::ConnectWithoutContext(
            "/NodeList/" + std::to_string(node->GetId()) +
                "/DeviceList/0/ComponentCarrierMapUe/0/LteUePhy/ReportUeMeasurements",
            MakeCallback(&Network::NoteRsrp, this));
        return node;
    }

    /// Run until the UE has made its first report, and note what the channels apply.
    void Run()
    {
        lte->GetDownlinkSpectrumChannel()->TraceConnectWithoutContext(
            "PathLoss",
            MakeBoundCallback(&NoteLoss, &downlink));
        lte->GetUplinkSpectrumChannel()->TraceConnectWithoutContext(
            "PathLoss",
            MakeBoundCallback(&NoteLoss, &uplink));
        Simulator::Stop(MilliSeconds(201));
        Simulator::Run();
    }

    Ptr<LteHelper> lte = CreateObject<LteHelper>(); //!< ns-3's helper
    std::map<uint16_t, double> rsrp;                //!< The reported RSRP of each cell, in dBm
    std::vector<double> downlink;                   //!< The loss of each signal sent down, in dB
    std::vector<double> uplink;                     //!< The loss of each signal sent up, in dB

  private:
    /**
     * \param position where
     * \return a new node there
     */
    static Ptr<Node> CreateNode(const Vector& position)
    {
        const auto node = CreateObject<Node>();
        node->AggregateObject(At(position.x, position.y, position.z));
        return node;
    }

    /**
     * The sink of ReportUeMeasurements.
     * \param cell a cell
     * \param power its RSRP in dBm
     */
    void NoteRsrp(uint16_t, uint16_t cell, double power, double, bool, uint8_t)
    {
        rsrp[cell] = power;
    }

    /**
     * The sink of PathLoss.
     * \param losses where to note it
     * \param loss a loss in dB
     */
    static void NoteLoss(std::vector<double>* losses,
                         Ptr<const SpectrumPhy>,
                         Ptr<const SpectrumPhy>,
                         double loss)
    {
        losses->push_back(loss);
    }

    NetDeviceContainer m_enbs; //!< The eNBs
};

/// Run one eNB and one UE 500 m from it through a helper's chain.
void
RunOneLink(Network& network, const LtePathLossHelper& helper)
{
    helper.Install(network.lte);
    network.AddEnb();
    network.AddUe();
    network.Run();
}

/// Check the UE's RSRP, and the uplink's loss.
void
ExpectLink(Case& test, const Network& network, double down, double up, Case::Where where = {})
{
    test.ExpectNear(network.rsrp.at(1), ELEMENT_DBM - down, 0.01, "the RSRP", where);
    test.ExpectNear(network.uplink.at(0), up, 1e-3, "the uplink's loss", where);
}

void
ReportsOurLossAsRsrp(Case& test)
{
    const Warnings warnings;
    Network network;
    DescribeErceg().Install(network.lte); // The helper need not outlive the call.
    network.AddEnb();
    network.AddEnb({1300, 0, 30});
    network.AddUe();
    const auto early = network.lte->GetUplinkSpectrumChannel()->GetPropagationLossModel();
    test.ExpectNear(DynamicCast<PathLossModel>(early)->GetLoss(At(0, 0, 30), At(500, 0, 2)),
                    ErcegDb(UPLINK_HZ, 500),
                    1e-3,
                    "the channel has the model itself, tuned before the start");
    network.Run();
    test.ExpectNear(network.rsrp.at(1), ELEMENT_DBM - ErcegDb(DOWNLINK_HZ, 500), 0.01, "serving");
    test.ExpectNear(network.rsrp.at(2), ELEMENT_DBM - ErcegDb(DOWNLINK_HZ, 800), 0.01, "neighbour");
    test.Expect(warnings.Count() == 0, "nothing to warn of: " + warnings.GetText());
}

void
TunesEveryModelOfEachDirection(Case& test)
{
    // The head has no Frequency, Erceg is wrapped, and Friis stands last, with 100 dB given back.
    LtePathLossHelper helper;
    helper.SetModel("Range[MaxRange=1000]");
    helper.AddModel(ERCEG);
    helper.EnableShadowing("Sigma", DoubleValue(0));
    helper.AddModel("Friis");
    helper.AddModel("LogDistance[Exponent=0|ReferenceLoss=-100]");
    Network network;
    network.lte->SetEnbDeviceAttribute("DlEarfcn", UintegerValue(3100));
    network.lte->SetEnbDeviceAttribute("UlEarfcn", UintegerValue(21100));
    network.lte->SetUeDeviceAttribute("DlEarfcn", UintegerValue(3100));
    RunOneLink(network, helper);
    ExpectLink(test,
               network,
               ErcegDb(2655e6, 500) + FreeSpaceDb(2655e6, 500) - 100,
               ErcegDb(2535e6, 500) + FreeSpaceDb(2535e6, 500) - 100);
}

void
ShadowsBothDirectionsAlike(Case& test)
{
    std::vector<double> seen;
    for (const std::string assign : {"never", "before", "after"})
    {
        LtePathLossHelper helper = DescribeErceg();
        helper.EnableShadowing();
        Network network;
        if (assign == "before")
        {
            helper.AssignStreams(7);
        }
        helper.Install(network.lte);
        network.AddEnb();
        network.AddUe({200, 0, 2});
        if (assign == "after")
        {
            helper.AssignStreams(7);
        }
        network.Run();
        seen.push_back(network.downlink.at(0) - ErcegDb(DOWNLINK_HZ, 200));
        ExpectLink(test,
                   network,
                   ErcegDb(DOWNLINK_HZ, 200) + seen.back(),
                   ErcegDb(UPLINK_HZ, 200) + seen.back());
        Simulator::Destroy();
    }
    test.Expect(std::abs(seen[0]) + std::abs(seen[1]) > 1, "there is shadowing to compare");
    test.Expect(seen[0] != seen[1], "AssignStreams() reaches the chains");
    test.Expect(seen[1] == seen[2], "before Install() as after it");
}

void
TracksBothDirectionsAlike(Case& test)
{
    // Track depends on the order of its calls, and the downlink makes many more than the uplink.
    LtePathLossHelper helper = DescribeErceg();
    helper.EnableShadowing("Generator", StringValue("Track"));
    Network network;
    helper.Install(network.lte);
    network.AddEnb();
    const auto ue = network.AddUe({200, 0, 2})->GetObject<MobilityModel>();
    for (int step = 1; step <= 10; ++step)
    {
        Simulator::Schedule(MilliSeconds(2 * step),
                            &MobilityModel::SetPosition,
                            ue,
                            Vector(200 + 10 * step, 0, 2));
    }
    network.Run();
    const double shadowing = network.downlink.back() - ErcegDb(DOWNLINK_HZ, 300);
    test.Expect(std::abs(shadowing) > 0.01, "there is shadowing to compare");
    test.ExpectNear(network.uplink.back() - ErcegDb(UPLINK_HZ, 300), shadowing, 1e-3, "the uplink");
}

void
SeesOneLineOfSight(Case& test)
{
    LtePathLossHelper helper;
    helper.SetModel("ThreeGpp3dUmi[OutOfRange=Ignore]");
    Network network;
    helper.Install(network.lte);
    helper.AssignStreams(3);
    network.AddEnb({0, 0, 10});
    const auto down = network.lte->GetDownlinkSpectrumChannel()->GetPropagationLossModel();
    const auto up = network.lte->GetUplinkSpectrumChannel()->GetPropagationLossModel();

    // 60 m out, line of sight is 76 dB and its absence 97 dB; the two carriers differ by 1 dB.
    int clear = 0;
    for (int i = 0; i < 200; ++i)
    {
        const auto base = At(500 * i, 0, 10);
        const auto terminal = At(500 * i + 60, 0, 1.5);
        const double loss = -down->CalcRxPower(0, base, terminal);
        clear += loss < 85;
        test.ExpectNear(-up->CalcRxPower(0, terminal, base), loss, 1.2, "the same condition");
    }
    test.Expect(clear > 40 && clear < 160, "both conditions occur");
}

void
FadesEachDirectionApart(Case& test)
{
    const auto simulate = [] {
        LtePathLossHelper helper;
        helper.SetModel("Nakagami");
        helper.AssignStreams(5);
        Network network;
        RunOneLink(network, helper);
        Simulator::Destroy();
        return std::pair(network.downlink.at(0), network.uplink.at(0));
    };
    const auto first = simulate();
    test.Expect(first.first != first.second, "the directions have their own streams");
    test.Expect(simulate() == first, "which are fixed");
}

void
PrefersAGivenFrequency(Case& test)
{
    using Give = void (*)(LtePathLossHelper&);
    for (const Give give : std::initializer_list<Give>{
             [](LtePathLossHelper& h) { h.SetFrequency(2e9); },
             [](LtePathLossHelper& h) { h.SetModel(ERCEG, "Frequency", DoubleValue(2e9)); },
             [](LtePathLossHelper& h) { h.SetModel("Erceg[Variant=Basic|Frequency=2GHz]"); },
             [](LtePathLossHelper& h) {
                 h.EnableShadowing("Sigma", DoubleValue(0), "Frequency", DoubleValue(2e9));
             },
             [](LtePathLossHelper& h) {
                 h.SetModel(
                     "CorrelatedShadowing[Sigma=0|Model=Erceg[Variant=Basic|Frequency=2e9]]");
             }})
    {
        // 2 GHz is Erceg's default too, and must still count as given.
        LtePathLossHelper helper = DescribeErceg();
        give(helper);
        const Warnings warnings;
        Network network;
        RunOneLink(network, helper);
        ExpectLink(test, network, ErcegDb(2e9, 500), ErcegDb(2e9, 500));
        test.Expect(warnings.Count() == 1, "told once");
        test.ExpectText(warnings.GetText(), {"2 GHz", "2.12 GHz", "1.93 GHz"});
        Simulator::Destroy();
    }

    LtePathLossHelper helper = DescribeErceg();
    helper.EnableShadowing("Sigma", DoubleValue(0));
    helper.SetFrequency(3.5e9);
    const Warnings warnings;
    Network network;
    RunOneLink(network, helper);
    ExpectLink(test, network, ErcegDb(3.5e9, 500), ErcegDb(3.5e9, 500));
}

void
TellsOfAnOverriddenDefault(Case& test)
{
    Config::SetDefault("ns3::ErcegPropagationLossModel::Frequency", DoubleValue(3.5e9));
    const Warnings warnings;
    Network network;
    RunOneLink(network, DescribeErceg());
    Config::Reset();
    ExpectLink(test, network, ErcegDb(DOWNLINK_HZ, 500), ErcegDb(UPLINK_HZ, 500));
    test.ExpectText(warnings.GetText(),
                    {"EARFCN overrides", "ErcegPropagationLossModel::Frequency"});
}

void
WarnsWhenCarriersDiffer(Case& test)
{
    for (const bool aggregated : {false, true})
    {
        const Warnings warnings;
        Network network;
        DescribeErceg().Install(network.lte);
        network.lte->SetAttribute("UseCa", BooleanValue(aggregated));
        network.lte->SetAttribute("NumberOfComponentCarriers", UintegerValue(aggregated ? 2 : 1));
        network.AddEnb();
        if (!aggregated)
        {
            network.lte->SetEnbDeviceAttribute("DlEarfcn", UintegerValue(500));
            network.AddEnb({900, 0, 30});
        }
        Simulator::Stop(MilliSeconds(1));
        Simulator::Run();
        test.Expect(warnings.Count() == 1, "told once");
        test.ExpectText(warnings.GetText(),
                        {"carriers differ", "cell 1 is at 2.12 GHz", aggregated ? "" : "2.16 GHz"});
        Simulator::Destroy();
    }
}

void
WorksAtAnyMoment(Case& test)
{
    for (int moment = 0; moment < 4; ++moment)
    {
        const Warnings warnings;
        Network network;
        const auto installIf = [&](int now) {
            if (now == moment)
            {
                DescribeErceg().Install(network.lte);
            }
        };
        installIf(0);
        network.lte->Initialize();
        installIf(1);
        const auto enb = network.AddEnb();
        installIf(2);
        const auto ue = network.AddUe();
        installIf(3);
        network.Run();
        ExpectLink(test, network, ErcegDb(DOWNLINK_HZ, 500), ErcegDb(UPLINK_HZ, 500));
        test.Expect(GetRole(enb) == Role::BASE && GetRole(ue) == Role::TERMINAL, "both are marked");
        test.Expect(warnings.Count() == 0, "nothing to warn of: " + warnings.GetText());
        Simulator::Destroy();
    }
}

void
LeavesLaterChoicesOpen(Case& test)
{
    Network network;
    DescribeErceg().Install(network.lte);
    network.lte->SetFadingModel("ns3::ConstantSpectrumPropagationLossModel");
    network.lte->SetFadingModelAttribute("Loss", DoubleValue(3));
    network.AddEnb();
    network.AddUe();
    network.Run();
    ExpectLink(test, network, ErcegDb(DOWNLINK_HZ, 500) + 3, ErcegDb(UPLINK_HZ, 500));
}

void
ReplacesTheUsersModel(Case& test)
{
    for (const std::string old :
         {"ns3::LogDistancePropagationLossModel", "ns3::FriisSpectrumPropagationLossModel"})
    {
        for (const bool late : {false, true})
        {
            const Warnings warnings;
            Network network;
            network.lte->SetAttribute("PathlossModel", StringValue(old));
            if (late)
            {
                network.lte->Initialize();
            }
            RunOneLink(network, DescribeErceg());
            ExpectLink(test, network, ErcegDb(DOWNLINK_HZ, 500), ErcegDb(UPLINK_HZ, 500));
            test.Expect(warnings.Count() == 1, "told once");
            test.ExpectText(warnings.GetText(), {"replaces", old});
            Simulator::Destroy();
        }
    }
}

void
TellsWhenItIsReplaced(Case& test)
{
    const Warnings warnings;
    Network network;
    DescribeErceg().Install(network.lte);
    network.lte->SetAttribute("PathlossModel", StringValue("ns3::FriisPropagationLossModel"));
    network.AddEnb();
    network.Run();
    test.ExpectText(warnings.GetText(), {"not in use", "FriisPropagationLossModel"});
    test.ExpectRefusal([] { DescribeErceg().Install(Ptr<LteHelper>()); }, {"null LteHelper"});
    test.ExpectRefusal([&] { LtePathLossHelper().Install(network.lte); }, {"SetModel"});
}

void
MarksItsOwnNodes(Case& test)
{
    // With every z at 0 only the marks tell the base; the typical heights are 30 m and 2 m.
    const Warnings warnings;
    Network network;
    Network other;
    DescribeErceg().Install(network.lte);
    const auto enb = network.AddEnb({0, 0, 0});
    const auto ue = network.AddUe({500, 0, 0});
    const auto foreign = other.AddEnb();
    const auto relay = network.AddEnb({3000, 0, 30});
    SetRole(relay, Role::RELAY);
    const auto both = network.AddEnb({4000, 0, 30});
    network.lte->InstallUeDevice(both);
    network.Run();
    test.ExpectNear(network.rsrp.at(1), ELEMENT_DBM - ErcegDb(DOWNLINK_HZ, 500), 0.01, "the RSRP");
    test.Expect(GetRole(enb) == Role::BASE && GetRole(ue) == Role::TERMINAL, "both are marked");
    test.Expect(GetRole(foreign) == Role::UNMARKED, "another LteHelper's node is not");
    test.Expect(GetRole(relay) == Role::RELAY, "the user's mark stays");
    test.Expect(GetRole(both) == Role::RELAY, "a node with both devices is a relay");
}

/// The RSRP in dBm on a 5 by 5 map of one shadowed cell, by x and y.
std::map<std::pair<double, double>, double>
DrawMap(const LtePathLossHelper& helper, double z, uint32_t perIteration, const std::string& file)
{
    Network network;
    helper.Install(network.lte);
    network.AddEnb();
    const double noise = 1e-13; // W
    const auto map = CreateObject<RadioEnvironmentMapHelper>();
    map->SetAttribute("Channel", PointerValue(network.lte->GetDownlinkSpectrumChannel()));
    map->SetAttribute("OutputFile", StringValue(file));
    map->SetAttribute("XMin", DoubleValue(100));
    map->SetAttribute("XMax", DoubleValue(500));
    map->SetAttribute("YMin", DoubleValue(-200));
    map->SetAttribute("YMax", DoubleValue(200));
    map->SetAttribute("XRes", UintegerValue(5));
    map->SetAttribute("YRes", UintegerValue(5));
    map->SetAttribute("Z", DoubleValue(z));
    map->SetAttribute("NoisePower", DoubleValue(noise));
    map->SetAttribute("MaxPointsPerIteration", UintegerValue(perIteration));
    map->Install();
    Simulator::Run();
    Simulator::Destroy();

    std::map<std::pair<double, double>, double> rsrp;
    std::ifstream rows(file);
    for (double x = 0, y = 0, snr = 0; rows >> x >> y >> z >> snr;)
    {
        rsrp[{x, y}] = 10 * std::log10(snr * noise / (25 * 12)) + 30;
    }
    return rsrp;
}

void
AgreesWithTheRadioEnvironmentMap(Case& test)
{
    const Warnings warnings;
    // The map's default z is 0; a z above the mast leaves only the eNB's mark to tell the base.
    for (const auto& [model, z] : {std::pair(ERCEG, 0.0), {ERCEG, 40.0}, {"ThreeGpp3dUma", 1.5}})
    {
        LtePathLossHelper helper;
        helper.SetModel(model);
        helper.EnableShadowing();
        const std::string file = test.CreateTempDirFilename("map.txt");
        const auto map = DrawMap(helper, z, 20000, file);
        test.Expect(map.size() == 25, "the map has every point");
        test.Expect(DrawMap(helper, z, 7, file) == map, "7 points at a time");
        test.Expect(DrawMap(helper, z, 1, file) == map, "1 point at a time");

        for (const auto& spot : {std::pair(100.0, -200.0), {300.0, 100.0}, {500.0, 200.0}})
        {
            Network network;
            helper.Install(network.lte);
            network.AddEnb();
            network.AddUe({spot.first, spot.second, z});
            network.Run();
            test.ExpectNear(map.at(spot), network.rsrp.at(1), 0.01, "the map and a UE");
            Simulator::Destroy();
        }
    }
}

void
LetsGoOfItsChains(Case& test)
{
    Ptr<PropagationLossModel> chain;
    {
        Network network;
        DescribeErceg().Install(network.lte);
        network.AddEnb();
        chain = network.lte->GetDownlinkSpectrumChannel()->GetPropagationLossModel();
        network.Run();
        Simulator::Destroy();
    }
    test.Expect(chain->GetReferenceCount() == 1, "only this test holds the chain");
}

void
RadiatesWhatTheMapShows(Case& test)
{
    const std::string file = WriteFile(test, "panel.msi", MakeMsiText());
    std::vector<Site> sites(3, {"", {0, 0, 30}, ELEMENT_DBM, 0, 0});
    sites[0].azimuth = 70;
    sites[0].pattern = AntennaPattern::Read(file);
    sites[1] = sites[0];
    sites[1].azimuth = 130;
    sites[1].tilt = 6;
    sites[1].gain = 12;
    sites[2].azimuth = 120;
    sites[2].tilt = 8;
    sites[2].verticalBeamwidth = 7;

    Network network;
    DescribeErceg().Install(network.lte);
    network.lte->SetEnbAntennaModelType("ns3::PatternAntennaModel");
    for (const Site& site : sites)
    {
        network.lte->SetEnbAntennaModelAttribute("File", StringValue(site.pattern ? file : ""));
        for (const auto& [name, value] : {std::pair{"Azimuth", *site.azimuth},
                                          {"Tilt", site.tilt},
                                          {"Gain", site.gain},
                                          {"VerticalBeamwidth", site.verticalBeamwidth}})
        {
            network.lte->SetEnbAntennaModelAttribute(name, DoubleValue(value));
        }
        network.AddEnb(site.position);
    }
    network.AddUe({500, 0, 2});
    network.Run();

    CoverageMap::Settings settings{CoverageMap::Quantity::POWER, 1, 1, 1, Vector(500, 0, 0), {}, 2};
    for (uint16_t cell = 1; cell <= 3; ++cell)
    {
        Site site = sites[cell - 1];
        site.frequency = DOWNLINK_HZ;
        test.ExpectNear(network.rsrp.at(cell),
                        CoverageMap(DescribeErceg(), {site}, settings).ComputeRow(0).at(0),
                        0.01,
                        "the RSRP of cell " + std::to_string(cell));
    }
    // The UE is 30 degrees to the left of the third, and atan(28 / 500) = 3.205 degrees down.
    test.ExpectNear(network.rsrp.at(3),
                    ELEMENT_DBM - ErcegDb(DOWNLINK_HZ, 500) - 12 * std::pow(30 / 65.0, 2) -
                        12 * std::pow((8 - 3.205) / 7, 2),
                    0.01,
                    "the parabolic beam");
}

void
SaysWhereAttributesBelong(Case& test)
{
    Network network;
    DescribeErceg().Install(network.lte);
    test.ExpectRefusal([&] { network.lte->SetPathlossModelAttribute("Terrain", StringValue("A")); },
                       {"Terrain", "SetModel()"});
    network.lte->SetPathlossModelAttribute("Frequency", DoubleValue(3.5e9));
    test.ExpectRefusal([&] { network.AddEnb(); }, {"Frequency", "SetModel()"});
}

void
ChecksAModelThatLteHelperMakes(Case& test)
{
    for (const auto& [model, expected] : {std::pair{"", "no median"},
                                          {"Erceg[Frequency=3.5GHz]", "computed at 2.12 GHz"},
                                          {"Friis[Frequency=3.5GHz]", "not at the 3.5 GHz"},
                                          {"Erceg", ""}})
    {
        const Warnings warnings;
        Network network;
        network.lte->SetAttribute("PathlossModel",
                                  StringValue("ns3::CorrelatedShadowingLossModel"));
        network.lte->SetPathlossModelAttribute("Model", StringValue(model));
        network.AddEnb();
        network.AddUe();
        network.Run();
        Simulator::Destroy();
        test.ExpectText(warnings.GetText(), {expected});
        test.Expect(*expected || warnings.Count() == 0, "a sound script is silent");
    }
}

Suite g_lteSuite("pathloss-lte",
                 {
                     {"reports our loss as RSRP", ReportsOurLossAsRsrp},
                     {"tunes every model of each direction", TunesEveryModelOfEachDirection},
                     {"shadows both directions alike", ShadowsBothDirectionsAlike},
                     {"tracks both directions alike", TracksBothDirectionsAlike},
                     {"sees one line of sight", SeesOneLineOfSight},
                     {"fades each direction apart", FadesEachDirectionApart},
                     {"prefers a given frequency", PrefersAGivenFrequency},
                     {"tells of an overridden default", TellsOfAnOverriddenDefault},
                     {"warns when carriers differ", WarnsWhenCarriersDiffer},
                     {"works at any moment", WorksAtAnyMoment},
                     {"leaves later choices open", LeavesLaterChoicesOpen},
                     {"replaces the user's model", ReplacesTheUsersModel},
                     {"tells when it is replaced", TellsWhenItIsReplaced},
                     {"marks its own nodes", MarksItsOwnNodes},
                     {"agrees with the radio environment map", AgreesWithTheRadioEnvironmentMap},
                     {"radiates what a coverage map shows", RadiatesWhatTheMapShows},
                     {"says where attributes belong", SaysWhereAttributesBelong},
                     {"checks a model that LteHelper makes", ChecksAModelThatLteHelperMakes},
                     {"lets go of its chains", LetsGoOfItsChains},
                 });

} // namespace
} // namespace ns3::pathloss::test
