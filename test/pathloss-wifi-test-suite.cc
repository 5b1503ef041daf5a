// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-test-support.h"

#include "ns3/config.h"
#include "ns3/integer.h"
#include "ns3/multi-model-spectrum-channel.h"
#include "ns3/pathloss-coverage-map.h"
#include "ns3/simulator.h"
#include "ns3/spectrum-wifi-helper.h"
#include "ns3/wifi-net-device.h"
#include "ns3/wifi-path-loss-helper.h"
#include "ns3/wifi-phy.h"
#include "ns3/yans-wifi-helper.h"

#include <fstream>

namespace ns3::pathloss::test
{
namespace
{

/// ItuPedestrian at 20 m: 49 + 40 log 0.02 + 30 log f, with f in MHz.
double
PedestrianDb(double megahertz)
{
    return 49 + 40 * std::log10(0.02) + 30 * std::log10(megahertz);
}

/// Wi-Fi devices on one channel, which is Yans's default unless another is given.
struct Cell
{
    explicit Cell(Ptr<Channel> given = YansWifiChannelHelper::Default().Create())
        : channel(given)
    {
    }

    Ptr<MobilityModel> Add(const char* mac,
                           const Vector& at,
                           WifiStandard standard = WIFI_STANDARD_80211a)
    {
        const auto mobility = OnNode(at.x, at.y, at.z);
        AddTo(mobility, mac, standard);
        return mobility;
    }

    void AddTo(const Ptr<MobilityModel>& mobility, const char* type, WifiStandard standard)
    {
        WifiHelper wifi;
        wifi.SetStandard(standard);
        WifiMacHelper mac;
        mac.SetType(type);
        YansWifiPhyHelper yans;
        SpectrumWifiPhyHelper spectrum;
        const auto spectrumChannel = DynamicCast<SpectrumChannel>(channel);
        spectrumChannel ? spectrum.SetChannel(spectrumChannel)
                        : yans.SetChannel(DynamicCast<YansWifiChannel>(channel));
        const WifiPhyHelper& phy = spectrumChannel ? static_cast<WifiPhyHelper&>(spectrum) : yans;
        devices.Add(wifi.Install(phy, mac, mobility->GetObject<Node>()));
    }

    Ptr<WifiPhy> GetPhy(uint32_t i) const
    {
        return DynamicCast<WifiNetDevice>(devices.Get(i))->GetPhy();
    }

    Ptr<PropagationLossModel> GetChain() const
    {
        PointerValue chain;
        channel->GetAttribute("PropagationLossModel", chain);
        return chain.Get<PropagationLossModel>();
    }

    Ptr<Channel> channel;
    NetDeviceContainer devices;
};

WifiPathLossHelper
Describe(const std::string& model)
{
    WifiPathLossHelper helper;
    helper.SetModel(model);
    return helper;
}

void
NoteSignal(double* signal, Ptr<const Packet>, RxPowerWattPerChannelBand powers)
{
    double watts = 0;
    for (const auto& [band, power] : powers)
    {
        watts = std::max<double>(watts, power);
    }
    *signal = 10 * std::log10(watts) + 30;
}

void
StationsHearOurLoss(Case& test)
{
    for (const bool onSpectrum : {false, true})
    {
        Cell cell = onSpectrum ? Cell(CreateObject<MultiModelSpectrumChannel>()) : Cell();
        const auto accessPoint = cell.Add("ns3::ApWifiMac", {0, 0, 1.5});
        const Warnings warnings;
        Describe("ItuPedestrian").Install(cell.devices);
        const auto station = cell.Add("ns3::StaWifiMac", {20, 0, 1.5});
        double signal = 0;
        cell.GetPhy(1)->TraceConnectWithoutContext("PhyRxBegin",
                                                   MakeBoundCallback(&NoteSignal, &signal));
        Simulator::Stop(MilliSeconds(250));
        Simulator::Run();
        // A spectrum PHY puts a little of its power outside the band.
        test.ExpectNear(signal, 16.0206 - PedestrianDb(5180), onSpectrum ? 0.05 : 1e-6, "a beacon");
        test.Expect(GetRole(accessPoint) == Role::BASE && GetRole(station) == Role::TERMINAL,
                    "roles");
        Simulator::Destroy();
        test.Expect(warnings.Count() == 0, "a sound script is silent: " + warnings.GetText());
    }
}

void
FollowsEachCarrier(Case& test)
{
    Cell cell;
    const auto a = cell.Add("ns3::AdhocWifiMac", {0, 0, 1.5});
    const auto b = cell.Add("ns3::AdhocWifiMac", {20, 0, 1.5});
    const auto c = cell.Add("ns3::AdhocWifiMac", {0, 20, 1.5}, WIFI_STANDARD_80211b);
    const Warnings warnings;
    const WifiPathLossHelper helper = Describe("ItuPedestrian");
    helper.Install(cell.devices);
    test.Expect(GetRole(a) == Role::TERMINAL && GetRole(b) == Role::TERMINAL,
                "ad hoc nodes are equals");
    const auto chain = cell.GetChain();
    test.ExpectNear(-chain->CalcRxPower(0, a, b), PedestrianDb(5180), 1e-6, "channel 36");
    test.ExpectNear(-chain->CalcRxPower(0, c, a), PedestrianDb(2412), 1e-6, "another band");
    test.ExpectNear(-chain->CalcRxPower(0, At(0, -20, 1.5), a),
                    PedestrianDb(5180),
                    1e-6,
                    "an interferer");
    if (!cell.GetPhy(0)->SetAttributeFailSafe("ChannelSettings",
                                              StringValue("{149, 20, BAND_5GHZ, 0}")))
    {
        cell.GetPhy(0)->SetAttribute("ChannelNumber", UintegerValue(149));
    }
    test.ExpectNear(-chain->CalcRxPower(0, a, b), PedestrianDb(5745), 1e-6, "channel 149");

    CoverageMap::Settings settings;
    settings.width = settings.height = settings.step = 1;
    settings.centre = b->GetPosition();
    test.ExpectNear(CoverageMap(helper, {{"", {0, 0, 1.5}}}, settings).ComputeRow(0).at(0),
                    PedestrianDb(5745),
                    1e-6,
                    "a map of the helper");
    test.Expect(warnings.Count() == 0, "nothing to tell");

    cell.AddTo(b, "ns3::AdhocWifiMac", WIFI_STANDARD_80211b);
    chain->CalcRxPower(0, b, a);
    test.ExpectText(warnings.GetText(), {"several bands", "channel of its own"});
}

void
TellsOfOtherCarriers(Case& test)
{
    Cell cell;
    const auto a = cell.Add("ns3::AdhocWifiMac", {0, 0, 1.5});
    const auto b = cell.Add("ns3::AdhocWifiMac", {20, 0, 1.5});
    const auto hear = [&](const std::string& model) {
        const Warnings warnings;
        Describe(model).Install(cell.devices);
        cell.GetChain()->CalcRxPower(0, a, b);
        return warnings.GetText();
    };
    test.Expect(hear("ItuPedestrian[Frequency=5.2GHz]").empty(), "near enough");
    test.ExpectText(hear("ItuIndoorOffice"), {"ignores", "5.18 GHz"});
    test.ExpectText(hear("ItuPedestrian[Frequency=2.4GHz]"), {"given Frequency", "5.18 GHz"});
    test.ExpectNear(-cell.GetChain()->CalcRxPower(0, a, b), PedestrianDb(2400), 1e-6, "which wins");
}

void
KeepsFadingAndDelay(Case& test)
{
    YansWifiChannelHelper channels = YansWifiChannelHelper::Default();
    channels.AddPropagationLoss("ns3::RandomPropagationLossModel",
                                "Variable",
                                StringValue("ns3::ConstantRandomVariable[Constant=3]"));
    channels.AddPropagationLoss("ns3::FriisPropagationLossModel");
    Cell cell(channels.Create());
    const auto a = cell.Add("ns3::AdhocWifiMac", {0, 0, 1.5});
    const auto b = cell.Add("ns3::AdhocWifiMac", {20, 0, 1.5});
    PointerValue before;
    cell.channel->GetAttribute("PropagationDelayModel", before);
    const Warnings warnings;
    WifiPathLossHelper helper = Describe("ItuPedestrian");
    const std::string log = test.CreateTempDirFilename("wifi.csv");
    helper.EnableLog(log);
    helper.Install(cell.devices);
    helper.Install(cell.devices);
    test.ExpectNear(-cell.GetChain()->CalcRxPower(0, a, b),
                    PedestrianDb(5180) + 3,
                    1e-6,
                    "fading, once");
    test.Expect(warnings.Count() == 1, "one warning");
    test.ExpectText(warnings.GetText(), {"replaces the channel's ns3::FriisPropagationLossModel."});
    PointerValue after;
    cell.channel->GetAttribute("PropagationDelayModel", after);
    test.Expect(after.GetObject() && after.GetObject() == before.GetObject(), "the delay");
    Simulator::Destroy();
    test.ExpectText(detail::Concat(std::ifstream(log).rdbuf()),
                    {",0.000,3.000,"}); // Shadowing, fading
}

void
ShadowsForRooms(Case& test)
{
    const auto read = [](const WifiPathLossHelper& helper, const char* name) {
        return *detail::ReadNumberAttribute(*helper.Create(), name);
    };
    WifiPathLossHelper helper = Describe("ItuIndoorOffice[Frequency=2.4GHz]");
    helper.EnableShadowing();
    test.Expect(read(helper, "SigmaDistance") == 10 && read(helper, "BaseHeightCounts") == 1,
                "by default");
    helper.EnableShadowing("SigmaDistance",
                           DoubleValue(0),
                           "BaseHeightCounts",
                           BooleanValue(false));
    test.Expect(read(helper, "SigmaDistance") == 0 && read(helper, "BaseHeightCounts") == 0,
                "as told");

    helper.EnableShadowing();
    Config::SetDefault("ns3::CorrelatedShadowingLossModel::SigmaDistance", DoubleValue(0));
    test.Expect(read(helper, "SigmaDistance") == 0, "as a default tells");
    Config::SetDefault("ns3::RandomVariableStream::Stream", IntegerValue(-1));
    test.Expect(read(helper, "SigmaDistance") == 10, "but not a ConfigStore file, which sets all");
    Config::Reset();
}

void
ServesTheWholeChannel(Case& test)
{
    Cell cell;
    cell.Add("ns3::ApWifiMac", {50, 0, 2});
    WifiPathLossHelper helper = Describe("ItuPedestrian");
    helper.SetPeerModel("Friis");
    helper.Install(cell.devices);
    Simulator::Stop(MilliSeconds(1));
    Simulator::Run();
    const auto accessPoint = cell.Add("ns3::ApWifiMac", {0, 0, 1.5});
    const auto station = cell.Add("ns3::StaWifiMac", {20, 0, 1.5});
    test.ExpectNear(-cell.GetChain()->CalcRxPower(0, station, accessPoint),
                    PedestrianDb(5180),
                    1e-9,
                    "a late access point is a base");

    const Warnings warnings;
    Describe("DualSlope").Install(cell.devices);
    test.ExpectText(warnings.GetText(), {"replaces", "ItuPedestrian"});
}

void
RefusesOtherDevices(Case& test)
{
    test.ExpectRefusal([] { Describe("Hata").Install(NetDeviceContainer()); },
                       {"no device", "WifiHelper::Install()"});
    test.ExpectRefusal([] { Describe("Hata").Install(NetDeviceContainer(Ptr<NetDevice>())); },
                       {"not a Wi-Fi device"});
}

const Suite g_wifiSuite("pathloss-wifi",
                        {{"stations hear our loss", StationsHearOurLoss},
                         {"follows each transmitter's carrier", FollowsEachCarrier},
                         {"tells of a carrier that it does not follow", TellsOfOtherCarriers},
                         {"keeps the fading and the delay", KeepsFadingAndDelay},
                         {"shadows for rooms", ShadowsForRooms},
                         {"serves the whole channel", ServesTheWholeChannel},
                         {"refuses other devices", RefusesOtherDevices}});

} // namespace
} // namespace ns3::pathloss::test
