// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-test-support.h"

#include "ns3/config.h"
#include "ns3/constant-spectrum-propagation-loss.h"
#include "ns3/double.h"
#include "ns3/path-loss-helper.h"
#include "ns3/rng-seed-manager.h"
#include "ns3/simulator.h"
#include "ns3/single-model-spectrum-channel.h"
#include "ns3/spectrum-analyzer.h"
#include "ns3/spectrum-helper.h"
#include "ns3/string.h"

#ifdef PATHLOSS_HAVE_WIFI
#include "ns3/propagation-delay-model.h"
#include "ns3/wifi-mac-helper.h"
#include "ns3/wifi-net-device.h"
#include "ns3/wifi-phy.h"
#include "ns3/yans-wifi-channel.h"
#include "ns3/yans-wifi-helper.h"
#endif

#include <algorithm>
#include <cmath>
#include <vector>

namespace ns3::pathloss::test
{
namespace
{

/// Erceg B at 2 GHz from 30 m to 2 m, 1 km apart on the ground, so that d = 1000.392 m:
/// 20 log(4 pi 100 m / 0.149896 m) + 10 (4 - 0.0065 * 30 + 17.1 / 30) log(d / 100 m).
constexpr double ERCEG_DB = 78.4684 + 43.7574;

/// Friis at 2 GHz on that link: 20 log(4 pi d / 0.149896 m).
constexpr double FRIIS_DB = 98.4718;

/// The loss of a chain from 30 m to 2 m.
double
LossAt(Ptr<PropagationLossModel> chain, double x = 1000)
{
    return -chain->CalcRxPower(0, At(0, 0, 30), At(x, 0, 2));
}

/// The Frequency of a model, in Hz.
double
FrequencyOf(Ptr<PropagationLossModel> model)
{
    DoubleValue frequency;
    model->GetAttribute("Frequency", frequency);
    return frequency.Get();
}

/// A receiver that notes the loss of each signal, all of which are sent at 1 W/Hz.
class Meter : public SpectrumAnalyzer
{
  public:
    void StartRx(Ptr<SpectrumSignalParameters> signal) override
    {
        losses.push_back(-10 * std::log10((*signal->psd)[0]));
    }

    std::vector<double> losses; //!< In dB
};

/// The losses of signals sent through a spectrum channel from 30 m to 2 m.
std::vector<double>
MeasureOnSpectrum(Ptr<SpectrumChannel> channel, double x, int signals)
{
    const auto band = Create<SpectrumModel>(Bands{{1.995e9, 2e9, 2.005e9}});
    const auto sender = CreateObject<Meter>();
    const auto meter = CreateObject<Meter>();
    sender->SetMobility(At(0, 0, 30));
    meter->SetMobility(At(x, 0, 2));
    meter->SetRxSpectrumModel(band);
    channel->AddRx(meter);
    for (int i = 0; i < signals; ++i)
    {
        const auto signal = Create<SpectrumSignalParameters>();
        signal->txPhy = sender;
        signal->psd = Create<SpectrumValue>(band);
        *signal->psd = 1;
        channel->StartTx(signal);
    }
    Simulator::Run();
    Simulator::Destroy();
    return meter->losses;
}

void
TakesNamesAndText(Case& test)
{
    PathLossHelper byName;
    byName.SetModel("ns3::ErcegPropagationLossModel", "Terrain", StringValue("B"));
    test.ExpectNear(LossAt(byName.Create()), ERCEG_DB, 1e-3, "a name and attributes");

    PathLossHelper byText;
    byText.AddModel("Friis");
    byText.SetModel("Erceg[Terrain=A]");
    byText.SetModel("Erceg[Terrain=C]", "Terrain", StringValue("B"));
    test.ExpectNear(LossAt(byText.Create()),
                    ERCEG_DB + FRIIS_DB,
                    1e-3,
                    "the last choice, and Friis");
    test.Expect(bool(DynamicCast<PathLossModel>(byText.Create())), "SetModel() gives the head");
    test.Expect(byText.Create()->GetNext() != byText.Create()->GetNext(), "chains share no model");
}

void
RefusesNonsense(Case& test)
{
    PathLossHelper helper;
    test.ExpectRefusal([&] { helper.Create(); }, {"no model", "SetModel"});
    test.ExpectRefusal([&] { helper.SetModel("ns3::ErcgPropagationLossModel"); },
                       {"Ercg", "Erceg"});
    test.ExpectRefusal([&] { helper.AddModel("ns3::Node"); }, {"ns3::Node"});
    test.ExpectRefusal([&] { helper.SetModel("Erceg", "Terain", StringValue("B")); },
                       {"Terain", "Terrain"});
    test.ExpectRefusal([&] { helper.SetModel("Erceg", "Terrain", StringValue("D")); },
                       {"Terrain", "A", "C"});
    test.ExpectRefusal([&] { helper.SetModel("Erceg", "Frequency", DoubleValue(900)); },
                       {"Erceg", "900", "Hz"});
    test.ExpectRefusal([&] { helper.AddModel("Friis[Frequency=900]"); }, {"Friis", "900", "Hz"});
    test.ExpectRefusal([&] { helper.AddModel("OkumuraHata[CitySize=Huge]"); }, {"Huge", "Large"});
    test.ExpectRefusal([&] { helper.EnableShadowing("Sigmma", DoubleValue(8)); }, {"Sigma"});
    test.ExpectRefusal([&] { helper.SetFrequency(3.5); }, {"Hz", "3.5e9"});
    test.ExpectRefusal([&] { helper.SetFrequency(NAN); }, {"Frequency"});
    test.ExpectRefusal([&] { helper.Create(); }, {"no model"}); // nothing refused was kept

    helper.SetModel("Erceg");
    test.ExpectRefusal([&] { helper.Install(nullptr); }, {"null channel"});
    test.ExpectRefusal([&] { helper.AssignStreams(-1); }, {"-1"});
}

void
GivesAChainOneFrequency(Case& test)
{
    const auto frequencies = [](const PathLossHelper& helper) {
        std::vector<double> all;
        for (auto model = helper.Create(); model; model = model->GetNext())
        {
            all.push_back(FrequencyOf(model));
        }
        return all;
    };
    using All = std::vector<double>;

    PathLossHelper helper;
    helper.SetModel("Friis");
    helper.AddModel("Erceg");
    test.Expect(frequencies(helper) == All{2e9, 2e9}, "the path-loss model's default");
    Config::SetDefault("ns3::ErcegPropagationLossModel::Frequency", DoubleValue(2.5e9));
    test.Expect(frequencies(helper) == All{2.5e9, 2.5e9}, "its changed default");
    Config::SetDefault("ns3::FriisPropagationLossModel::Frequency", DoubleValue(1e9));
    test.Expect(frequencies(helper) == All{1e9, 2.5e9}, "each its own changed default");
    helper.AddModel("TwoRayGround[ Frequency = 3.5 GHz ]");
    test.Expect(frequencies(helper) == All{3.5e9, 3.5e9, 3.5e9}, "one given in text");
    helper.SetModel("Friis", "Frequency", DoubleValue(2.1234567891e9));
    test.Expect(frequencies(helper) == All{2.1234567891e9, 2.1234567891e9, 3.5e9},
                "the first given");
    helper.SetModel("Friis", "Frequency", StringValue("2.4GHz"));
    helper.SetFrequency(5e9);
    test.Expect(frequencies(helper) == All{2.4e9, 5e9, 3.5e9}, "the helper's, where none is given");
    Config::Reset();
}

void
WrapsThePathLossModel(Case& test)
{
    // The same field, scaled by the sigma: 10.6 dB for terrain A, wherever it stands in the chain.
    PathLossHelper unit;
    unit.EnableShadowing("Sigma", DoubleValue(1));
    const double field = LossAt(unit.Create());
    test.Expect(std::abs(field) > 0.01, "shadowing stands alone");

    PathLossHelper helper;
    helper.SetModel("Range[MaxRange=2000]");
    helper.AddModel("Erceg[Terrain=A]");
    const double median = LossAt(helper.Create());
    helper.EnableShadowing();
    test.ExpectNear(LossAt(helper.Create()) - median, 10.6 * field, 1e-6, "the model's sigma");

    // Okumura's urban sigma at 1000 MHz is 0.65 * 9 - 1.3 * 3 + 5.2.
    PathLossHelper foreign;
    foreign.SetModel("LogDistance");
    foreign.SetFrequency(1e9);
    const double logDistance = LossAt(foreign.Create());
    foreign.EnableShadowing("SigmaRule", StringValue("OkumuraUrban"));
    test.ExpectNear(LossAt(foreign.Create()) - logDistance,
                    7.15 * field,
                    1e-6,
                    "the chain's frequency");
}

void
NoticesDoubleShadowing(Case& test)
{
    PathLossHelper helper;
    helper.SetModel("CorrelatedShadowing[Model=Erceg]");
    helper.EnableShadowing();
    test.ExpectRefusal([&] { helper.Create(); }, {"already", "EnableShadowing"});

    helper.SetModel("Erceg");
    helper.EnableShadowing("Model", StringValue("Friis"));
    test.ExpectRefusal([&] { helper.Create(); }, {"SetModel", "Model as well"});
}

void
AssignsStreams(Case& test)
{
    const auto describe = [] {
        PathLossHelper helper;
        helper.SetModel("Erceg");
        helper.EnableShadowing();
        helper.AddModel("Nakagami");
        return helper;
    };
    const auto shadowed = [](Ptr<PropagationLossModel> chain) {
        return DynamicCast<LinkLossModel>(chain)->GetLoss(At(0, 0, 30), At(1000, 0, 2));
    };

    PathLossHelper before = describe();
    const double unassigned = shadowed(describe().Create());
    const int64_t used = before.AssignStreams(100);
    const auto first = before.Create();
    test.Expect(shadowed(first) != unassigned, "the stream changes the shadowing");
    test.Expect(shadowed(before.Create()) == shadowed(first), "a later chain has the same");

    PathLossHelper after = describe();
    const auto second = after.Create();
    test.Expect(after.AssignStreams(100) == used, "as many streams after as before");
    test.Expect(LossAt(first) == LossAt(second), "and the same fading and shadowing");

    PathLossHelper pair = describe();
    const auto one = pair.Create();
    const auto other = pair.Create();
    test.Expect(pair.AssignStreams(100) == used + 2, "a second Nakagami takes two more");
    test.Expect(shadowed(one) == shadowed(other), "two chains have the same shadowing");
    test.Expect(LossAt(one) != LossAt(other), "and their own fading");
}

void
MarksRoles(Case& test)
{
    // The lower node is the base only if it is marked so; the mobility models come afterwards.
    NodeContainer nodes;
    nodes.Create(2);
    PathLossHelper::SetRole(nodes.Get(0), Role::BASE);
    PathLossHelper::SetRole(nodes.Get(1), Role::TERMINAL);
    const auto low = At(0, 0, 10);
    const auto high = At(1000, 0, 12);
    nodes.Get(0)->AggregateObject(low);
    nodes.Get(1)->AggregateObject(high);

    const auto model = Make("Erceg[OutOfRange=Ignore]");
    const auto fixed = Make("Erceg[OutOfRange=Ignore|BaseHeight=10|TerminalHeight=12]");
    test.ExpectNear(model->GetLoss(high, low), fixed->GetLoss(high, low), 1e-9, "marked");
    PathLossHelper::SetRole(nodes, Role::UNMARKED);
    test.Expect(std::abs(model->GetLoss(high, low) - fixed->GetLoss(high, low)) > 1, "unmarked");
}

void
ReplacesASpectrumChannelsModel(Case& test)
{
    PathLossHelper helper;
    helper.SetModel("Erceg");
    helper.AddModel("Friis");
    helper.Create(); // It tells of two medians and no frequency once, and here
    const Warnings warnings;

    const auto fresh = CreateObject<SingleModelSpectrumChannel>();
    helper.Install(fresh);
    helper.Install(fresh);
    test.Expect(warnings.Count() == 0, "nothing of the user's was replaced");
    test.ExpectNear(MeasureOnSpectrum(fresh, 1000, 1).at(0), ERCEG_DB + FRIIS_DB, 1e-3, "once");

    const auto used = CreateObject<SingleModelSpectrumChannel>();
    used->AddPropagationLossModel(CreateObject<LogDistancePropagationLossModel>());
    helper.Install(used);
    test.ExpectText(warnings.GetText(), {"replaces", "LogDistance", "AddModel"});
    test.ExpectNear(MeasureOnSpectrum(used, 1000, 1).at(0),
                    ERCEG_DB + FRIIS_DB,
                    1e-3,
                    "the whole chain, and only it");
}

void
RemovesSpectrumFriis(Case& test)
{
    PathLossHelper helper;
    helper.SetModel("Erceg");
    const auto measure = [&](const SpectrumChannelHelper& channels) {
        const Warnings warnings;
        const auto channel = channels.Create();
        helper.Install(channel);
        test.ExpectText(warnings.GetText(), {"FriisSpectrum", "twice"});
        return MeasureOnSpectrum(channel, 1000, 1).at(0);
    };
    const auto addConstant = [](SpectrumChannelHelper& channels) {
        channels.AddSpectrumPropagationLoss("ns3::ConstantSpectrumPropagationLossModel",
                                            "Loss",
                                            DoubleValue(3));
    };

    test.ExpectNear(MeasureOnSpectrum(SpectrumChannelHelper::Default().Create(), 1000, 1).at(0),
                    FRIIS_DB,
                    0.01,
                    "ns-3's default has Friis");
    test.ExpectNear(measure(SpectrumChannelHelper::Default()), ERCEG_DB, 1e-3, "Friis alone");

    auto behind = SpectrumChannelHelper::Default();
    addConstant(behind);
    test.ExpectNear(measure(behind), ERCEG_DB + 3, 1e-3, "Friis behind another model");

    auto around = SpectrumChannelHelper::Default();
    addConstant(around);
    around.AddSpectrumPropagationLoss("ns3::FriisSpectrumPropagationLossModel");
    test.ExpectNear(measure(around), ERCEG_DB + 3, 1e-3, "Friis on both sides of it");
}

/// The losses of some signals from 30 m to 2 m at an x, through a chain on some kind of channel.
using Measure = std::vector<double> (*)(const PathLossHelper& helper, double x, int signals);

/// Chain Erceg with Nakagami fading and a range limit, in both orders.
void
ExpectChainsWork(Case& test, Measure measure)
{
    // At 150 m on the ground d is 152.591 m, and Erceg is 78.4684 + 43.75 log(1.52591).
    const double median = 86.4978;
    const int signals = 400;
    const std::string fading = "Nakagami[m0=10|m1=10|m2=10]";
    const std::string range = "Range[MaxRange=160]";
    for (const auto& order :
         {std::vector<std::string>{"Erceg", fading, range}, {range, fading, "Erceg"}})
    {
        PathLossHelper helper;
        for (const std::string& model : order)
        {
            helper.AddModel(model);
        }
        helper.AssignStreams(1);

        // Nakagami's power gain has a mean of 1 and a variance of 1/m. The tolerances are four
        // standard errors.
        const std::vector<double> losses = measure(helper, 150, signals);
        double sum = 0;
        double squares = 0;
        for (const double loss : losses)
        {
            const double gain = std::pow(10, (median - loss) / 10);
            sum += gain;
            squares += (gain - 1) * (gain - 1);
        }
        test.Expect(losses.size() == signals, "all arrive in range, " + order[0] + " first");
        test.ExpectNear(sum / signals, 1, 0.063, "the mean gain, " + order[0] + " first");
        test.ExpectNear(squares / signals, 0.1, 0.032, "its variance, " + order[0] + " first");

        // Erceg alone would be 89 dB here, which Wi-Fi receives.
        const std::vector<double> beyond = measure(helper, 170, 5);
        test.Expect(
            std::all_of(beyond.begin(), beyond.end(), [](double loss) { return loss > 900; }),
            "nothing arrives out of range, " + order[0] + " first");
    }
}

void
ChainsOnASpectrumChannel(Case& test)
{
    ExpectChainsWork(test, [](const PathLossHelper& helper, double x, int signals) {
        const auto channel = CreateObject<SingleModelSpectrumChannel>();
        helper.Install(channel);
        return MeasureOnSpectrum(channel, x, signals);
    });
}

#ifdef PATHLOSS_HAVE_WIFI
/// Note the loss of a frame that was sent at 20 dBm, which is 0.1 W.
void
NoteWifiLoss(std::vector<double>* losses,
             Ptr<const Packet> /* frame */,
             RxPowerWattPerChannelBand power)
{
    losses->push_back(10 * std::log10(0.1 / power.begin()->second));
}

/// A Measure, by broadcasts between two ad hoc stations.
std::vector<double>
MeasureOnYans(const PathLossHelper& helper, double x, int signals)
{
    const auto channel = CreateObject<YansWifiChannel>();
    channel->SetPropagationDelayModel(CreateObject<ConstantSpeedPropagationDelayModel>());
    channel->SetPropagationLossModel(helper.Create());

    NodeContainer nodes;
    nodes.Create(2);
    nodes.Get(0)->AggregateObject(At(0, 0, 30));
    nodes.Get(1)->AggregateObject(At(x, 0, 2));
    YansWifiPhyHelper phy;
    phy.SetChannel(channel);
    phy.Set("TxPowerStart", DoubleValue(20));
    phy.Set("TxPowerEnd", DoubleValue(20));
    WifiMacHelper mac;
    mac.SetType("ns3::AdhocWifiMac");
    WifiHelper wifi;
    wifi.SetStandard(WIFI_STANDARD_80211a);
    const NetDeviceContainer devices = wifi.Install(phy, mac, nodes);

    std::vector<double> losses;
    DynamicCast<WifiNetDevice>(devices.Get(1))
        ->GetPhy()
        ->TraceConnectWithoutContext("PhyRxBegin", MakeBoundCallback(&NoteWifiLoss, &losses));
    const Ptr<NetDevice> sender = devices.Get(0);
    for (int i = 0; i < signals; ++i)
    {
        Simulator::Stop(MilliSeconds(5));
        sender->Send(Create<Packet>(100), sender->GetBroadcast(), 1);
        Simulator::Run();
    }
    Simulator::Destroy();
    return losses;
}

void
ChainsOnAYansChannel(Case& test)
{
    ExpectChainsWork(test, &MeasureOnYans);
}
#endif

void
CompletesVehicularModels(Case& test)
{
    NodeContainer nodes;
    nodes.Create(2);
    const auto a = At(0, 0, 1.6);
    const auto b = At(5, 0, 1.6);
    nodes.Get(0)->AggregateObject(a);
    nodes.Get(1)->AggregateObject(b);

    // 3GPP TR 37.885 with a line of sight at 5 m and 5.9 GHz, to which a drawn obstacle adds:
    // 32.4 + 20 log 5 + 20 log 5.9 on a highway, and 38.77 + 16.7 log 5 + 18.2 log 5.9 in town.
    for (const auto& [name, loss] :
         {std::pair{"ThreeGppV2vHighway", 61.7964}, {"ThreeGppV2vUrban", 64.4723}})
    {
        const std::string model = detail::Concat(name, "[Frequency=5.9GHz|ShadowingEnabled=false]");
        for (const std::string& text : {model, "CorrelatedShadowing[Sigma=0|Model=" + model + "]"})
        {
            PathLossHelper helper;
            helper.SetModel(text);
            const double excess = -helper.Create()->CalcRxPower(0, a, b) - loss;
            test.Expect(excess > -1e-3 && excess < 30, text);
        }
    }
}

void
KeepsSimulationsApart(Case& test)
{
    // Marked nodes, the lower of them the base: a mark that outlived its node would show.
    const auto simulate = [](const std::string& model, uint64_t run, bool marked) {
        RngSeedManager::SetRun(run);
        NodeContainer nodes;
        nodes.Create(2);
        const auto low = At(0, 0, 10);
        const auto high = At(700, 0, 12);
        nodes.Get(0)->AggregateObject(low);
        nodes.Get(1)->AggregateObject(high);
        if (marked)
        {
            PathLossHelper::SetRole(nodes.Get(0), Role::BASE);
        }
        PathLossHelper helper;
        helper.SetModel(model, "OutOfRange", StringValue("Ignore"));
        helper.EnableShadowing();
        const double loss = -helper.Create()->CalcRxPower(0, low, high);
        Simulator::Run();
        Simulator::Destroy();
        return loss;
    };
    for (const TypeId& tid : detail::ListTypes(PathLossModel::GetTypeId()))
    {
        const std::string model = tid.GetName();
        const double first = simulate(model, 1, false);
        test.Expect(simulate(model, 2, false) != first, model + ": another run differs");
        test.Expect(simulate(model, 1, true) != first, model + ": other roles differ");
        test.Expect(simulate(model, 1, false) == first, model + ": the first comes out again");
    }
}

Suite g_helperSuite("pathloss-helper",
                    {
                        {"takes names and text", TakesNamesAndText},
                        {"refuses nonsense", RefusesNonsense},
                        {"gives a chain one frequency", GivesAChainOneFrequency},
                        {"wraps the path-loss model", WrapsThePathLossModel},
                        {"notices double shadowing", NoticesDoubleShadowing},
                        {"assigns streams", AssignsStreams},
                        {"marks roles", MarksRoles},
                        {"replaces a spectrum channel's model", ReplacesASpectrumChannelsModel},
                        {"removes Friis from the spectrum slot", RemovesSpectrumFriis},
                        {"chains on a spectrum channel", ChainsOnASpectrumChannel},
#ifdef PATHLOSS_HAVE_WIFI
                        {"chains on a Yans channel", ChainsOnAYansChannel},
#endif
                        {"completes ns-3's vehicular models", CompletesVehicularModels},
                        {"keeps simulations apart", KeepsSimulationsApart},
                    });

} // namespace
} // namespace ns3::pathloss::test
