// SPDX-License-Identifier: GPL-2.0-only

// What reaches a user's script: each case is a way in which a right formula gave a wrong number.

#include "../model/chain/pathloss-chain-making.h"
#include "pathloss-shifted-copy.h"
#include "pathloss-test-buildings.h"
#include "pathloss-test-support.h"

#include "ns3/channel-condition-model.h"
#include "ns3/config.h"
#include "ns3/correlated-shadowing-loss-model.h"
#include "ns3/friis-spectrum-propagation-loss.h"
#include "ns3/geographic-positions.h"
#include "ns3/node-list.h"
#include "ns3/path-loss-helper.h"
#include "ns3/pathloss-catalogue.h"
#include "ns3/pathloss-coverage-map.h"
#include "ns3/rng-seed-manager.h"
#include "ns3/simulator-impl.h"
#include "ns3/simulator.h"
#include "ns3/single-model-spectrum-channel.h"

#include <cstdlib>
#include <thread>

namespace ns3::pathloss::test
{
namespace
{

using detail::Concat;

/// What a helper says when it makes two chains of some models, at a frequency unless that is 0.
std::string
Hear(const std::string& models, double frequency, bool shadowing = false)
{
    const Warnings warnings;
    PathLossHelper helper;
    if (!models.empty())
    {
        helper.SetModel(models);
    }
    if (frequency > 0)
    {
        helper.SetFrequency(frequency);
    }
    if (shadowing)
    {
        helper.EnableShadowing();
    }
    helper.Create();
    helper.Create();
    return warnings.Count() > 1 ? "more than one warning" : warnings.GetText();
}

/// What is said when a script puts a chain on a channel by hand, and a link is computed.
std::string
HearOnChannel(const Ptr<PropagationLossModel>& chain)
{
    const auto channel = CreateObject<SingleModelSpectrumChannel>();
    channel->SetAttribute("PropagationLossModel", PointerValue(chain));
    const Warnings warnings;
    chain->CalcRxPower(0, OnNode(0, 0, 30), OnNode(1500, 0, 2));
    return warnings.GetText();
}

void
OneMedian(Case& test)
{
    test.ExpectText(Hear("", 2e9, true), {"no median", "SetModel()"});
    test.ExpectText(Hear("Nakagami", 2e9), {"no median", "Nakagami"});
    test.ExpectText(Hear("BuildingPenetration+Range", 2e9, true), {"no median"});
    test.ExpectText(Hear("Erceg+KnifeEdge", 2e9),
                    {"2 median", "Erceg and KnifeEdge", "ExcessOnly"});
    test.ExpectText(Hear("Tuned[Model=Erceg]+Friis", 2e9, true), {"2 median", "Tuned and Friis"});
    for (const char* sound : {"Erceg+KnifeEdge[ExcessOnly=true]+Nakagami",
                              "Tuned[Model=Erceg]",
                              "Nakagami+Friis",
                              "FixedRss"})
    {
        test.Expect(Hear(sound, 2e9, true).empty(), Concat(sound, " is sound"));
    }

    test.ExpectText(HearOnChannel(Make<PropagationLossModel>("CorrelatedShadowing")),
                    {"no median"});
    const auto logDistance = CreateObject<LogDistancePropagationLossModel>();
    logDistance->SetNext(Make("Erceg[Frequency=5GHz]"));
    test.ExpectText(HearOnChannel(logDistance), {"2 median", "YansWifiChannelHelper"});
    const auto friis = CreateObject<FriisPropagationLossModel>();
    friis->SetNext(Make<PropagationLossModel>("CorrelatedShadowing"));
    test.Expect(HearOnChannel(friis).empty(), "shadowing behind a median");
}

void
NothingCountsTwice(Case& test)
{
    test.ExpectText(Hear("Tuned[Model=Hata+Friis]", 9e8), {"inside Tuned", "Hata and Friis"});
    test.ExpectText(Hear("Tuned[Model=Rain]", 2e10), {"inside Tuned", "no median"});
    test.ExpectText(Hear("LongleyRice+KnifeEdge[ExcessOnly=true]", 9e8), {"hills count twice"});
    test.ExpectText(Hear("Friis+Rain+Rain", 2e10), {"rain counts twice"});
    test.ExpectText(Hear("RainScatter+Rain", 2e10), {"rain counts twice"});
    test.ExpectText(Hear("Friis+Clutter", 3e9, true), {"shadowing", "LocationPercent to 50"});
    test.Expect(Hear("Friis+Clutter[LocationPercent=50]", 3e9, true).empty(), "its median");
    test.ExpectText(
        HearOnChannel(detail::CreateChain("KnifeEdge[ExcessOnly=true]+Tuned[Model=Fcc]")),
        {"hills count twice"});
}

void
HeightsOfNs3sModels(Case& test)
{
    test.ExpectText(Hear("Cost231", 1.8e9, true), {"ignores the nodes' heights", "Tuned"});
    test.Expect(Hear("Tuned[Model=Cost231]", 1.8e9).empty(), "as advised");
    test.Expect(Hear("Cost231[BSAntennaHeight=30]", 1.8e9).empty(), "given");
    const Explanation link =
        Explain(Make<PropagationLossModel>("Cost231"), At(0, 0, 30), At(5000, 0, 1.5));
    test.Expect(link.baseHeight == 50 && link.terminalHeight == 3, "ns-3's defaults are shown");

    const Warnings warnings;
    test.Expect(Make("Tuned[Model=OkumuraHata]")->GetLoss(At(0, 0, 30), At(0, 0, 30)) >= 0,
                "two ends in one place");
    Make<LinkLossModel>("CorrelatedShadowing[Model=TwoRayGround]")
        ->GetLoss(At(0, 0, 30), At(2000, 0, 0));
    test.ExpectText(warnings.GetText(), {"TwoRayGround", "no finite loss", "Set z"});
}

void
ForgottenCarrier(Case& test)
{
    test.ExpectText(Hear("ItuPedestrian", 0),
                    {"no frequency", "ItuPedestrian", "2 GHz", "SetFrequency()"});
    test.ExpectText(Hear("KnifeEdge", 0, true), {"no frequency", "3.5 GHz"});
    test.Expect(Hear("Hata[Frequency=900MHz]", 0).empty(), "given, though it is the default");
    test.Expect(Hear("LogDistance+BuildingPenetration", 0).empty(), "no model needs one");

    test.ExpectText(HearOnChannel(Make("Hata")), {"no Frequency", "900 MHz"});
    test.Expect(HearOnChannel(Make("Hata[Frequency=900MHz]")).empty(), "given by hand");
    const Warnings warnings;
    Make("Hata")->GetLoss(OnNode(0, 0, 30), OnNode(1500, 0, 2));
    test.Expect(warnings.Count() == 0, "a direct call is silent");
}

void
IgnoredCarrier(Case& test)
{
    test.ExpectText(Hear("LogDistance", 868e6),
                    {"ignores", "5.15 GHz", "868 MHz", "ReferenceLoss"});
    test.ExpectText(Hear("Tuned[Model=LogDistance]", 868e6, true), {"Tuned", "ignores"});
    test.ExpectText(Hear("ItuIndoorOffice", 5.18e9), {"ItuIndoorOffice", "ignores", "2 GHz"});
    test.ExpectText(Hear("Kun2600Mhz", 800e6), {"ignores", "2.6 GHz"});
    {
        const Warnings warnings;
        Make("Ieee80216j[BaseTerminalType=G|Frequency=5.8GHz]")->GetLoss(At(0, 0, 2), At(9, 9, 1));
        test.ExpectText(warnings.GetText(), {"Type G ignores the carrier"});
    }
    test.Expect(Hear("ItuIndoorOffice", 2.437e9).empty(), "22 % from its own");
    test.Expect(Hear("LogDistance[ReferenceLoss=31.2]", 868e6).empty(), "the user's reference");
    test.Expect(Hear("Tuned[Model=LogDistance|Offset=9|MaxDistance=2km]", 868e6).empty(),
                "measured");
}

void
ChainsThatGrowLater(Case& test)
{
    const auto channel = CreateObject<SingleModelSpectrumChannel>();
    const auto run = [&channel](const Ptr<PropagationLossModel>& chain) {
        channel->SetAttribute("PropagationLossModel", PointerValue(chain));
        const Warnings warnings;
        Simulator::Run();
        return warnings.GetText();
    };
    PathLossHelper helper;
    helper.SetModel("Hata[Frequency=868MHz]");
    const auto logDistance = CreateObject<LogDistancePropagationLossModel>();
    logDistance->SetNext(helper.Create());
    test.ExpectText(run(logDistance), {"2 median", "LogDistance and Hata"});

    const auto used = Make("Hata");
    used->GetLossAndSigma(2000);
    test.ExpectText(run(used), {"no Frequency"});

    channel->AddSpectrumPropagationLossModel(CreateObject<FriisSpectrumPropagationLossModel>());
    const auto shadowing = Make<LinkLossModel>("CorrelatedShadowing");
    shadowing->GetLoss(At(0, 0, 30), At(100, 0, 2));
    test.Expect(run(shadowing).empty(), "the channel's own Friis is a median");
    const auto erceg = Make("Erceg[Frequency=2GHz]");
    erceg->GetRanges();
    test.ExpectText(run(erceg), {"FriisSpectrum and Erceg"});
}

void
WhoseDefaultCarrier(Case& test)
{
    for (const auto& [text, hertz] :
         {std::pair{"Rain+CorrelatedShadowing[Model=Hata]", 900e6}, {"Rain+Friis", 5.15e9}})
    {
        for (const auto& model : detail::Chain::ListModels(detail::CreateChain(text)))
        {
            test.ExpectNear(*detail::ReadNumberAttribute(*model, "Frequency"), hertz, 0, text);
        }
    }
    test.ExpectText(HearOnChannel(Make<PropagationLossModel>("Hata+Nakagami")), {"no Frequency"});
    test.ExpectText(Hear("ItuR1411Los", 0), {"no frequency", "2.16 GHz"});
    test.ExpectText(Hear("OhBuildings", 868e6), {"ignores"});
    test.ExpectText(Hear("Hata[Frequency=900MHz]+Rain[Frequency=20GHz]", 0),
                    {"20 GHz", "one place only"});
    const auto changed = Make("Hata[Frequency=868MHz]");
    changed->SetAttribute("Frequency", DoubleValue(433e6));
    test.Expect(HearOnChannel(changed).empty(), "a script may change its mind");
}

void
CarrierFromTheEnvironment(Case& test)
{
    setenv("NS_ATTRIBUTE_DEFAULT", "ns3::HataPropagationLossModel::Frequency=450e6", 1);
    const Warnings warnings;
    PathLossHelper helper;
    helper.SetModel("Hata+BuildingPenetration");
    const auto chain = helper.Create();
    unsetenv("NS_ATTRIBUTE_DEFAULT");
    for (const auto& model : {chain, chain->GetNext()})
    {
        test.ExpectNear(*detail::ReadNumberAttribute(*model, "Frequency"), 450e6, 0, "frequency");
    }

    setenv("NS_ATTRIBUTE_DEFAULT", "ns3::ItuR1411LosPropagationLossModel::Frequency=868e6", 1);
    helper.SetModel("ItuR1411Los");
    helper.Create();
    setenv("NS_ATTRIBUTE_DEFAULT", "ns3::HataPropagationLossModel::BaseHeight=60", 1);
    const auto hills = detail::CreateChain("Hata+KnifeEdge[ExcessOnly=true]")->GetNext();
    unsetenv("NS_ATTRIBUTE_DEFAULT");
    test.Expect(detail::ReadNumberAttribute(*hills, "BaseHeight") == 60, "so is a height shared");
    test.Expect(warnings.Count() == 0, "it counts as given");
}

void
RangesOfOurOwn(Case& test)
{
    test.Expect(!IsValidAt("Lee", {28e9}) && IsValidAt("Lee", {900e6, 70, 1.5}), "Lee");
    test.Expect(!IsValidAt("ItuIndoorOffice", {}, 20e3) && IsValidAt("ItuIndoorOffice", {}, 20),
                "an office");
    const Warnings warnings;
    Make("Lee[Frequency=28GHz|OutOfRange=Abort]")->GetLossAndSigma(2000);
    test.ExpectText(warnings.GetText(), {"frequency 28 GHz is outside"});
    // 49 + 40 log 0.01 + 30 log 2000 = 68.03 dB, over free space; at 1.1 m it is under, and
    // floored.
    const auto pedestrian = Make("ItuPedestrian");
    test.ExpectNear(pedestrian->GetLossAndSigma(10).loss, 68.031, 1e-3, "the formula");
    test.ExpectNear(pedestrian->GetLossAndSigma(1.1).loss,
                    GetFreeSpace(1.1, 2e9),
                    1e-9,
                    "the floor stays");
}

void
HeightsDoNotRunAway(Case& test)
{
    const auto hata = Make("Hata[Frequency=868MHz|OutOfRange=Ignore]");
    test.ExpectNear(hata->GetLoss(At(0, 0, 30), At(5000, 0, 30)), 105.2, 0.05, "two masts");
    test.ExpectNear(hata->GetLoss(End{{0, 0, 30}, Role::BASE}, End{{20e3, 0, 100}}),
                    117.2,
                    0.05,
                    "a drone");

    const auto getLoss =
        [](const std::string& model, double base, double terminal, double distance) {
            return Make(Concat(model,
                               "OutOfRange=Ignore|BaseHeight=",
                               base,
                               "|TerminalHeight=",
                               terminal,
                               "]"))
                ->GetLossAndSigma(distance)
                .loss;
        };
    // At the limit, 10 / 1.5 m: 161.04 - 9.237 + 9.758 + 6.021 + 0.001 + 7.358 - 40.866 = 134.07
    // dB.
    const std::string uma = "ThreeGpp3dUma[Condition=Nlos|";
    test.ExpectNear(getLoss(uma, 1.5, 1.5, 100),
                    134.07 + 20 * std::log10(10 / 1.5 / 1.5),
                    0.01,
                    "1.5 m");
    test.ExpectNear(getLoss(uma, 5, 1.5, 100), 134.07 + 20 * std::log10(10 / 1.5 / 5), 0.01, "5 m");
    test.ExpectNear(getLoss(uma, 1, 1.5, 100), 124, 0.5, "1 m lies between the bounds");
    test.ExpectNear(getLoss(uma, 25, 1.5, 100), 97.74, 0.6, "in range");
    // gamma = 4 - 0.0433 + 2.565 at the limit: 78.468 + 65.217 log 7.06 = 133.82 dB.
    test.ExpectNear(getLoss("Erceg[", 0.29, 2, 706),
                    133.82 + 20 * std::log10(10 / 1.5 / 0.29),
                    0.01,
                    "a femtocell");
    // At the limit of 450 m there are 149 floors: 37 + 30 log 1000 + 18.3 149^0.54667 = 409.14 dB.
    test.ExpectNear(getLoss("ItuIndoorOffice[", 1000, 1.5, 1000),
                    409.14 + 20 * std::log10(1000 / 450.0),
                    0.02,
                    "floors");
    // The formula stands up to the limits: 126.403 + 13.82 log 1.5 dB.
    test.ExpectNear(getLoss("Hata[", 20, 1.5, 1000), 128.837, 1e-3, "a 20 m mast");
}

void
TheRunEndsWithTheWorst(Case& test)
{
    const Warnings warnings;
    const auto terminal = OnNode(2000, 0, 1.5);
    SetRole(terminal, Role::TERMINAL);
    const auto downlink = Make("Hata");
    for (const double z : {25.0, 25.0, 25.0, 0.29, 300.0, 40.0, 40.0})
    {
        downlink->GetLoss(OnNode(0, 0, z), terminal);
    }
    Make("Hata")->GetLoss(OnNode(0, 0, 40), terminal);
    Make("Hata[OutOfRange=Ignore]")->GetLoss(OnNode(0, 0, 0.1), terminal);
    Make("Erceg")->GetLoss(OnNode(0, 0, 40), OnNode(2000, 0, 3));
    test.Expect(warnings.Count() == 1, "one warning during the run");
    Simulator::Destroy();
    test.Expect(warnings.Count() == 2, "and one line at its end");
    test.ExpectText(warnings.GetText(),
                    {"Hata",
                     "base height was outside",
                     "62.5 %",
                     "(5 of 8)",
                     "lowest 0.29 m (limit 30 m)",
                     "highest 300 m (limit 200 m)"});

    const Warnings second;
    downlink->GetLoss(OnNode(0, 0, 40), OnNode(2000, 0, 1.5));
    downlink->GetLoss(OnNode(0, 0, 40), OnNode(500, 0, 1.5));
    Simulator::Destroy();
    test.ExpectText(second.GetText(), {"distance was outside", "(1 of 2)"});
    test.Expect(second.GetText().find("base height") == std::string::npos, "a new run starts anew");
}

void
UnderFreeSpace(Case& test)
{
    const std::string hata =
        "Hata[Environment=Open|Frequency=868MHz|BaseHeight=60|TerminalHeight=10|OutOfRange=";
    for (const std::string policy : {"Warn", "Abort", "Ignore"})
    {
        const Warnings warnings;
        // 69.55 + 76.872 - 24.574 - 21.539 - 28.352 dB, where free space has 91.22.
        test.ExpectNear(Make(hata + policy + "]")->GetLossAndSigma(1000).loss,
                        71.957,
                        0.01,
                        "the formula");
        test.Expect((warnings.GetText().find("19.3 dB under free space") != std::string::npos) ==
                        (policy != "Ignore"),
                    policy);
    }
}

void
WallsAtEitherEnd(Case& test)
{
    AddBuilding({-10, 10, -10, 10, 0, 20});
    const auto umi = Make("ThreeGpp3dUmi[Condition=Nlos|IndoorDistance=10]");
    // 73.4 + 22.7 + 7.827 - 2.55 = 101.38 dB outdoors, and 20 + 5 for a wall.
    test.ExpectNear(umi->GetLoss(At(0, 0, 10), At(-100, 0, 10)), 126.38, 0.01, "west");
    test.ExpectNear(umi->GetLoss(At(0, 0, 10), At(100, 0, 10)), 126.38, 0.01, "east");
    AddBuilding({90, 110, -10, 10, 0, 20});
    test.ExpectNear(umi->GetLoss(At(0, 0, 10), At(100, 0, 10)), 151.38, 0.01, "two buildings");

    const Warnings warnings;
    const auto office = Make("ItuIndoorOffice[OutOfRange=Abort]");
    office->GetLoss(At(0, 0, 2), At(5, 0, 2));
    Make<PropagationLossModel>("ItuIndoorOffice+BuildingPenetration")
        ->CalcRxPower(0, At(0, 0, 2), At(0, 100, 2));
    Make<PropagationLossModel>("Tuned[Model=ItuIndoorOffice]+BuildingPenetration")
        ->CalcRxPower(0, At(0, 0, 2), At(0, 100, 2));
    test.Expect(warnings.Count() == 0, "inside, or with the wall added");
    test.ExpectNear(office->GetLoss(At(0, 0, 2), At(0, 100, 2)), 37 + 60, 1e-9, "the loss stays");
    test.ExpectText(warnings.GetText(), {"outer walls", "BuildingPenetration"});
}

/// Does nothing before ns-3.37, whose conditions do not say how lossy a wall is.
template <typename Condition>
auto
ExpectHighLoss(Case& test, const Condition& condition, bool high, int)
    -> decltype(void(Condition::HIGH))
{
    test.Expect((condition.GetO2iLowHighCondition() == Condition::HIGH) == high,
                "the kind of wall");
}

template <typename Condition>
void
ExpectHighLoss(Case& test, const Condition& condition, bool, long)
{
    test.Expect(condition.IsO2i(), "through a wall");
}

void
HighLossWalls(Case& test)
{
    const auto building = AddBuilding({90, 110, -10, 10, 0, 20});
    const auto condition = detail::ParseFactory("ThreeGpp3dUma", ChannelConditionModel::GetTypeId())
                               .Create<ChannelConditionModel>();
    for (const auto& [walls, high] : {std::pair{Building::Wood, false},
                                      {Building::ConcreteWithWindows, false},
                                      {Building::ConcreteWithoutWindows, true},
                                      {Building::StoneBlocks, true}})
    {
        building->SetExtWallsType(walls);
        ExpectHighLoss(test,
                       *condition->GetChannelCondition(At(0, 0, 25), At(100, 0, 1.5)),
                       high,
                       0);
        ExpectHighLoss(test,
                       *condition->GetChannelCondition(At(100, 0, 15), At(0, 0, 1.5)),
                       high,
                       0);
    }
}

void
GeocentricPositions(Case& test)
{
    const auto place = [](double longitude, double height) {
        const Vector at =
            GeographicPositions::GeographicToCartesianCoordinates(45,
                                                                  longitude,
                                                                  height,
                                                                  GeographicPositions::WGS84);
        return At(at.x, at.y, at.z);
    };
    for (const char* text : {"Lee[OutOfRange=Ignore]",
                             "Erceg[BaseHeight=30|TerminalHeight=2|OutOfRange=Abort]",
                             "CorrelatedShadowing[Model=Friis]",
                             "CorrelatedShadowing[Model=Lee[OutOfRange=Ignore]]"})
    {
        const Warnings warnings;
        const auto model = Make<PropagationLossModel>(text);
        model->CalcRxPower(0, place(10, 30), place(10.02, 2));
        model->CalcRxPower(0, place(10, 30), place(10.03, 2));
        test.Expect(warnings.Count() == 1, Concat(text, " says it once"));
        test.ExpectText(warnings.GetText(), {"geocentric", "LocalFrame"});
    }
}

void
Wraparound(Case& test)
{
    const Vector shift(-3000, 1732.05, 0);
    const auto site = OnNode(3100, -1700, 25);
    const auto terminal = OnNode(300, 50, 1.5);
    const auto getLosses = [&](const Ptr<PropagationLossModel>& model) {
        return std::pair{
            -model->CalcRxPower(0, ShiftedCopy(site, shift).Get(), terminal),
            -model->CalcRxPower(0, ShiftedCopy(terminal, Vector() - shift).Get(), site)};
    };
    const auto uma = Make<LinkLossModel>("CorrelatedShadowing[Model=ThreeGpp3dUma]");
    const double expected = uma->GetLoss(At(100, 32.05, 25), terminal);
    test.ExpectNear(getLosses(uma).first, expected, 1e-9, "down: the shifted site");
    test.ExpectNear(getLosses(uma).second, expected, 1e-9, "up: the same");

    const auto track = Make<PropagationLossModel>("CorrelatedShadowing[Generator=Track]");
    double last = 0;
    for (int step = 0; step < 20; ++step)
    {
        terminal->SetPosition({300.0 + 10 * step, 50, 1.5});
        const auto [down, up] = getLosses(track);
        test.Expect(down == up && up != std::exchange(last, up), "a track moves with the node");
    }

    // Where the copies land there is a building, and nobody is in it.
    const auto wall = Make<PropagationLossModel>("BuildingPenetration[Sigma=0]");
    AddBuilding({90, 110, 20, 40, 0, 30});
    AddBuilding({3400, 3600, -1690, -1670, 0, 30});
    test.Expect(getLosses(wall) == std::pair{0.0, 0.0}, "outdoors");
    AddBuilding({3090, 3110, -1710, -1695, 0, 30});
    test.Expect(getLosses(wall) == std::pair{12.0, 12.0}, "the site is indoors");

    SetRole(site, Role::BASE);
    SetRole(terminal, Role::RELAY);
    terminal->SetPosition({1100, 32.05, 30});
    const auto hata = Make("Hata[OutOfRange=Ignore|TerminalHeight=10]");
    const auto [down, up] = getLosses(hata);
    // 69.55 + 77.283 - 19.320 - 21.688 dB, at 1000.1 m.
    test.ExpectNear(down, 105.827, 0.01, "a relay above its base");
    test.ExpectNear(up, down, 1e-9, "keeps its role as a copy");
}

void
MapsChangeNothing(Case& test)
{
    CoverageMap::Settings settings;
    settings.width = settings.height = 400;
    settings.step = 40;
    const auto site = OnNode(0, 0, 25);
    const auto terminal = OnNode(60, 0, 1.5);
    for (const char* model : {"ThreeGpp3dUma", "ThreeGppUma"})
    {
        const auto condition = CreateObject<ThreeGppUmaChannelConditionModel>();
        PathLossHelper helper;
        helper.SetModel(model, "ChannelConditionModel", PointerValue(condition));
        helper.SetFrequency(2e9);
        helper.AssignStreams(7);
        const auto chain = helper.Create();
        chain->CalcRxPower(0, site, terminal); // ns-3's own shadowing settles at the second call
        const double before = chain->CalcRxPower(0, site, terminal);
        CoverageMap(helper, {{"", {0, 0, 25}}}, settings).Save({});
        for (int i = 0; i < 30; ++i)
        {
            test.ExpectNear(chain->CalcRxPower(0, site, terminal), before, 0, "a still link");
        }
    }

    const uint32_t nodes = NodeList::GetNNodes();
    const uint64_t stream = RngSeedManager::GetNextStreamIndex();
    const Warnings warnings;
    PathLossHelper helper;
    helper.SetModel("ThreeGpp3dUma[ChannelConditionModel=ThreeGpp3dUmi|Frequency=2GHz]");
    helper.EnableShadowing("Generator", StringValue("Track"));
    CoverageMap(helper, {{"", {0, 0, 5}}}, settings).Save({});
    test.Expect(NodeList::GetNNodes() == nodes, "our models take no nodes");
    test.Expect(RngSeedManager::GetNextStreamIndex() == stream + 1, "and no streams");
    Simulator::Destroy();
    test.Expect(warnings.GetText().find("in this run") == std::string::npos,
                "nor count as the run");
}

void
ShortLinksHaveLittleShadowing(Case& test)
{
    const auto full = Make<LinkLossModel>("CorrelatedShadowing[Model=ItuIndoorOffice|Sigma=30]");
    const auto scaled =
        Make<LinkLossModel>("CorrelatedShadowing[Model=ItuIndoorOffice|SigmaDistance=10]");
    const auto unit = Make<LinkLossModel>("CorrelatedShadowing[Sigma=1]");
    int clipped = 0;
    for (int i = 0; i < 300; ++i)
    {
        const End a{{100.0 * i, 0, 1.5}};
        const End b{{100.0 * i + 2, 0, 1.5}};
        const double median = 37 + 30 * std::log10(2);
        const double shadow = unit->GetLoss(a, b);
        clipped += median + 30 * shadow < 0;
        test.ExpectNear(full->GetLoss(a, b), std::max(0.0, median + 30 * shadow), 1e-9, "no gain");
        test.ExpectNear(scaled->GetLoss(a, b),
                        median + 12 * (1 - std::exp(-0.2)) * shadow,
                        1e-9,
                        "scaled");
    }
    test.Expect(clipped > 5, "some links would have gained");
}

void
BasesAboveEachOther(Case& test)
{
    for (const std::string generator : {"Field", "Track"})
    {
        const std::string text =
            "CorrelatedShadowing[Sigma=1|CrossCorrelation=None|Generator=" + generator;
        const auto flat = Make<LinkLossModel>(text + "]");
        const auto tall = Make<LinkLossModel>(text + "|BaseHeightCounts=true]");
        const std::array bases{At(0, 0, 2.5), At(0, 0, 100), At(97.5, 0, 2.5)};
        std::array<double, 2> products{};
        for (int i = 0; i < 2000; ++i)
        {
            const auto terminal = At(1000 + 100.0 * (i % 50), 100.0 * (i - i % 50) / 50, 1.5);
            SetRole(terminal, Role::TERMINAL);
            test.Expect(flat->GetLoss(bases[0], terminal) == flat->GetLoss(bases[1], terminal),
                        "off by default");
            products[0] +=
                tall->GetLoss(bases[0], terminal) * tall->GetLoss(bases[1], terminal) / 2000;
            products[1] +=
                tall->GetLoss(bases[0], terminal) * tall->GetLoss(bases[2], terminal) / 2000;
        }
        // Sites 97.5 m apart are independent. The mean of 2000 products has a spread of 0.022.
        test.ExpectNear(products[0], 0, 0.08, generator + ", above");
        test.ExpectNear(products[1], 0, 0.08, generator + ", beside");
    }
}

void
EqualRolesHaveEqualHeights(Case& test)
{
    const auto model = Make("DualSlope");
    const Warnings warnings;
    // Free space at 3.5 GHz: 63.33 dB over 10 m, and 70.32 over the 22.4 m from 30 m to 10 m.
    for (int round = 0; round < 3; ++round)
    {
        test.ExpectNear(model->GetLoss(End{{0, 0, 0}}, End{{10, 0, 0}}), 70.32, 0.01, "unmarked");
        for (const Role role : {Role::TERMINAL, Role::BASE})
        {
            test.ExpectNear(model->GetLoss(End{{0, 0, 0}, role}, End{{10, 0, 0}, role}),
                            63.33,
                            0.01,
                            "one role");
        }
    }
    test.ExpectText(warnings.GetText(),
                    {"typical base height of 30 m", "22.4 m, for 10 m on the ground"});
    const auto at2400 = Make("DualSlope[Frequency=2.405GHz]");
    test.ExpectNear(
        at2400->GetLoss(End{{0, 0, 0}, Role::TERMINAL}, End{{10, 0, 0}, Role::TERMINAL}),
        60.07,
        0.01,
        "at 2.405 GHz");
}

void
MarksInAnyOrder(Case& test)
{
    const auto node = CreateObject<Node>();
    const auto mobility = At(0, 0, 1);
    SetRole(mobility, Role::TERMINAL);
    SetRole(node, Role::BASE);
    node->AggregateObject(mobility);
    test.Expect(detail::GetEnd(*mobility).role == Role::BASE, "the later mark holds");
    SetRole(node, Role::RELAY);
    test.Expect(GetRole(node) == Role::RELAY && detail::GetEnd(*mobility).role == Role::RELAY,
                "and a new one");
}

void
NoHiddenState(Case& test)
{
    Simulator::Destroy();
    const auto uma = Make("ThreeGpp3dUma[Condition=Nlos|IndoorDistance=10]");
    const auto getLoss = [&uma] { return uma->GetLoss(End{{0, 0, 25}}, End{{100, 0, 1.5}}); };
    double outdoors = 0;
    std::thread([&] { outdoors = getLoss(); }).join();
    for (const char* text :
         {"ItuPedestrian",
          "CorrelatedShadowing[Model=ThreeGpp3dUma]+BuildingPenetration[Indoor=true]"})
    {
        const Warnings warnings;
        Make<PropagationLossModel>(text)->CalcRxPower(0, At(0, 0, 100), At(100, 0, 1.5));
    }
    Config::SetGlobal("SimulatorImplementationType", StringValue("ns3::RealtimeSimulatorImpl"));
    const std::string simulator = Simulator::GetImplementation()->GetInstanceTypeId().GetName();
    Config::SetGlobal("SimulatorImplementationType", StringValue("ns3::DefaultSimulatorImpl"));
    test.ExpectText(simulator, {"Realtime"});
    AddBuilding({90, 110, -10, 10, 0, 20});
    test.ExpectNear(getLoss(),
                    outdoors + 25,
                    1e-9,
                    "a new building, on another thread than the first");
}

const Suite g_scriptSuite(
    "pathloss-script",
    {{"a chain has one median", OneMedian},
     {"nothing counts twice", NothingCountsTwice},
     {"ns-3's models and the nodes' heights", HeightsOfNs3sModels},
     {"a forgotten carrier is told of", ForgottenCarrier},
     {"so is one that a model ignores", IgnoredCarrier},
     {"a chain is checked where it ends up", ChainsThatGrowLater},
     {"the default carrier is the median's", WhoseDefaultCarrier},
     {"NS_ATTRIBUTE_DEFAULT gives a carrier", CarrierFromTheEnvironment},
     {"ranges that nobody published", RangesOfOurOwn},
     {"no height runs away", HeightsDoNotRunAway},
     {"the run ends with the share and the worst value", TheRunEndsWithTheWorst},
     {"a loss under free space", UnderFreeSpace},
     {"walls count at either end", WallsAtEitherEnd},
     {"stone is a high-loss wall", HighLossWalls},
     {"geocentric positions are named", GeocentricPositions},
     {"wraparound", Wraparound},
     {"a map changes nothing", MapsChangeNothing},
     {"short links have little shadowing, and no gain", ShortLinksHaveLittleShadowing},
     {"bases above each other", BasesAboveEachOther},
     {"equal roles have equal typical heights", EqualRolesHaveEqualHeights},
     {"a node and its mobility model are marked apart", MarksInAnyOrder},
     {"a loss leaves the simulator and the threads alone", NoHiddenState}});

} // namespace
} // namespace ns3::pathloss::test
