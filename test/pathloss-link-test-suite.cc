// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-test-support.h"

#include "ns3/config.h"
#include "ns3/constant-velocity-mobility-model.h"
#include "ns3/node.h"
#include "ns3/nstime.h"
#include "ns3/simulator.h"

#include <cmath>

/**
 * \file
 * \ingroup pathloss
 * What the models share: roles, the logarithm, quantities and model strings.
 */

namespace ns3::pathloss::test
{
namespace
{

using namespace detail;

void
CheckLogarithm(Case& test)
{
    double worst = 0;
    for (double x = 1e-300; x < 1e300; x *= 1.00731)
    {
        worst = std::max(worst, std::abs(Log10(x) - std::log10(x)));
    }
    test.ExpectNear(worst, 0, 2e-12, "the worst error");
}

void
CheckWhichEndIsTheBase(Case& test)
{
    // Erceg tells the two apart: a base of 30 m and a terminal of 10 m, or the other way round.
    const auto model = Make("Erceg[OutOfRange=Ignore]");
    const auto high = At(0, 0, 30);
    const auto low = At(1000, 0, 10);
    const double highBase = Make("Erceg[BaseHeight=30|TerminalHeight=10]")->GetLoss(high, low);
    const double lowBase =
        Make("Erceg[BaseHeight=10|TerminalHeight=30|OutOfRange=Ignore]")->GetLoss(high, low);
    test.Expect(std::abs(highBase - lowBase) > 1, "the two differ");

    // Rows: the high end is a base, a relay, unmarked, a terminal. Columns: the low end, likewise.
    constexpr bool LOW_IS_BASE[4][4] = {{false, false, false, false},
                                        {true, false, false, false},
                                        {true, true, false, false},
                                        {true, true, true, false}};
    constexpr Role ROLES[] = {Role::BASE, Role::RELAY, Role::UNMARKED, Role::TERMINAL};
    for (int i = 0; i < 16 * 4; ++i)
    {
        const int row = i / 16;
        const int column = i / 4 % 4;
        SetRole(high, ROLES[row]);
        SetRole(low, ROLES[column]);
        const double loss =
            i % 2 ? -model->CalcRxPower(0, high, low) : -model->CalcRxPower(0, low, high);
        test.ExpectNear(loss,
                        LOW_IS_BASE[row][column] ? lowBase : highBase,
                        0,
                        Concat("roles ", row, " and ", column));
    }
}

void
CheckMarkBeforeMobility(Case& test)
{
    const auto node = CreateObject<Node>();
    SetRole(node, Role::RELAY);
    const auto mobility = At(0, 0, 5);
    node->AggregateObject(mobility);
    test.Expect(GetRole(mobility) == Role::RELAY, "the mobility model has its node's role");
    test.Expect(GetEnd(*mobility).role == Role::RELAY, "and so has its end of a link");
}

void
CheckMarksDieWithTheirNodes(Case& test)
{
    std::vector<Ptr<MobilityModel>> nodes;
    for (int i = 0; i < 5000; ++i)
    {
        nodes.push_back(At(i, 0, 0));
        SetRole(nodes.back(), i % 2 ? Role::BASE : Role::TERMINAL);
    }
    // New objects take the addresses of the old ones.
    for (int i = 0; i < 5000; i += 3)
    {
        nodes[i] = nullptr;
        nodes[i] = At(i, 0, 0);
    }
    for (int i = 0; i < 5000; ++i)
    {
        const Role role = i % 3 == 0 ? Role::UNMARKED : i % 2 ? Role::BASE : Role::TERMINAL;
        test.Expect(GetEnd(*nodes[i]).role == role, Concat("node ", i));
    }
}

void
CheckMovingNode(Case& test)
{
    const auto model = Make("WinnerC2");
    const auto car = CreateObject<ConstantVelocityMobilityModel>();
    car->SetPosition({100, 0, 30});
    car->SetVelocity({90, 0, 0});
    Simulator::Stop(Seconds(10));
    Simulator::Run();
    test.ExpectNear(model->CalcRxPower(0, At(0, 0, 30), car), -(38.4 + 35 * 3), 1e-9, "at 1 km");
}

void
CheckAbortAfterLinksInRange(Case& test)
{
    const auto model = Make("Hata[OutOfRange=Abort]");
    const auto base = At(0, 0, 30);
    for (const double x : {500, 25000})
    {
        for (int i = 0; i < 3; ++i)
        {
            model->CalcRxPower(0, base, At(2000, 0, 1.5));
        }
        test.ExpectRefusal([&] { model->CalcRxPower(0, base, At(x, 0, 1.5)); }, {"1 km to 20 km"});
    }
}

/// 200 dB at 1 m, and 10 dB less with each decade.
class FallingModel : public PathLossModel
{
  public:
    static constexpr ModelFacts FACTS{"", "", 1e9, 30, 2, {{}, {}, {}, {100, 1000}}}; //!< Its facts

    FallingModel()
        : PathLossModel(FACTS)
    {
        NotifyAttributeChanged();
    }

  private:
    Prediction Predict(const Link& /* link */) const override
    {
        return {200 + -10 * LOG_METRES, 0};
    }
};

void
CheckFallingLine(Case& test)
{
    const Warnings outOfRange;
    const auto model = CreateObject<FallingModel>();
    test.ExpectNear(model->GetLossAndSigma(1000).loss, 170, 1e-9, "in the range");
    test.ExpectNear(model->GetLossAndSigma(1e4).loss, 170 + 20, 1e-9, "a decade beyond it");
    test.ExpectNear(model->GetLossAndSigma(10).loss, 180 - 20, 1e-9, "a decade before it");
}

void
CheckQuantities(Case& test)
{
    test.ExpectNear(ParseQuantity("3.5GHz", Unit::HERTZ, ""), 3.5e9, 0, "GHz");
    test.ExpectNear(ParseQuantity(" 900 mhz ", Unit::HERTZ, ""), 900e6, 0, "MHz");
    test.ExpectNear(ParseQuantity("2e3", Unit::METRE, ""), 2000, 0, "bare");
    test.ExpectNear(ParseQuantity("-2km", Unit::METRE, ""), -2000, 0, "km");
    for (const char* text : {"", "km", "2GHz", "1,5", "1e999", "nan", "1e308km", "1-2", "0x10"})
    {
        test.ExpectRefusal([&] { ParseQuantity(text, Unit::METRE, "--size"); },
                           {"--size", text, "km"});
    }
}

void
CheckModelStrings(Case& test)
{
    for (const char* text : {"Erceg[Terrain=A|Frequency=2GHz]",
                             " erceg [ Terrain = A | ] ",
                             "ns3::ErcegPropagationLossModel[Terrain=A]",
                             "ErcegPropagationLossModel[Terrain=A]"})
    {
        test.ExpectNear(Make(text)->GetLossAndSigma(1000).sigma, 10.6, 0, text);
    }
    test.ExpectRefusal([] { ParseModel("Ercge"); }, {"Ercge", "Did you mean Erceg?"});
    test.ExpectRefusal([] { ParseModel("ns3::Node"); }, {"ns3::Node", "Hata"});
    test.ExpectRefusal([] { ParseModel("Erceg[Terain=B]"); }, {"Terain", "Did you mean Terrain?"});
    test.ExpectRefusal([] { ParseModel("Erceg[Terrain=D]"); }, {"Terrain", "'D'", "B, A, C"});
    test.ExpectRefusal([] { ParseModel("Erceg[Terrain]"); }, {"no value"});
    test.ExpectRefusal([] { ParseModel("Erceg[Frequency=3.5]"); }, {"Hz", "3.5e9"});
    for (const char* text : {"Erceg[", "Erceg[Terrain=B", "Erceg[]x", "Erceg[Terrain=B]]"})
    {
        test.ExpectRefusal([&] { ParseModel(text); }, {"bracket"});
    }
    test.ExpectRefusal(
        [] { Config::SetDefault("ns3::HataPropagationLossModel::Frequency", StringValue("900")); },
        {"Hz"});
    test.ExpectRefusal(
        [] {
            ObjectFactory factory;
            std::istringstream("ns3::HataPropagationLossModel[CitySize=Big]") >> factory;
        },
        {"Medium, Large"});
}

void
CheckForeignModelStrings(Case& test)
{
    const auto friis = Make<PropagationLossModel>("Friis[Frequency=2GHz]");
    test.ExpectNear(friis->CalcRxPower(0, At(0, 0, 1), At(100, 0, 1)), -78.4684, 0.001, "Friis");

    const auto random = Make<PropagationLossModel>(
        "Random[Variable=ConstantRandomVariable[Constant=7|Antithetic=false]]");
    test.ExpectNear(random->CalcRxPower(0, At(0, 0, 1), At(100, 0, 1)), -7, 0, "a nested object");

    PointerValue condition;
    const auto uma = Make<PropagationLossModel>(
        "ThreeGppUma[ChannelConditionModel=ThreeGppUma[UpdatePeriod=5ms]]");
    uma->GetAttribute("ChannelConditionModel", condition);
    TimeValue period;
    condition.GetObject()->GetAttribute("UpdatePeriod", period);
    test.ExpectNear(period.Get().GetNanoSeconds(), 5e6, 0, "a time");

    Make<PropagationLossModel>("ThreeGppUma[ChannelConditionModel=NeverLos]")
        ->GetAttribute("ChannelConditionModel", condition);
    test.ExpectText(condition.GetObject()->GetInstanceTypeId().GetName(), {"NeverLos"});

    const ObjectFactory factory = ParseModel("ThreeGppUma[ChannelConditionModel=NeverLos]");
    PointerValue other;
    factory.Create()->GetAttribute("ChannelConditionModel", condition);
    factory.Create()->GetAttribute("ChannelConditionModel", other);
    test.Expect(condition.GetObject() != other.GetObject(), "two models share no condition model");

    test.ExpectRefusal([] { ParseModel("Friis[Frequency=900]"); }, {"Hz"});
    test.ExpectRefusal([] { ParseModel("Friis[SystemLoss=much]"); }, {"SystemLoss", "much"});
    test.ExpectRefusal([] { ParseModel("OkumuraHata[CitySize=Huge]"); }, {"Huge", "Large"});
}

Suite g_linkSuite("pathloss-link",
                  {{"the logarithm", CheckLogarithm},
                   {"which end is the base", CheckWhichEndIsTheBase},
                   {"a node is marked before it has mobility", CheckMarkBeforeMobility},
                   {"marks die with their nodes", CheckMarksDieWithTheirNodes},
                   {"follows a moving node", CheckMovingNode},
                   {"aborts after links in range", CheckAbortAfterLinksInRange},
                   {"a falling line turns at the range's end", CheckFallingLine},
                   {"quantities", CheckQuantities},
                   {"model strings", CheckModelStrings},
                   {"model strings of ns-3's own models", CheckForeignModelStrings}});

} // namespace
} // namespace ns3::pathloss::test
