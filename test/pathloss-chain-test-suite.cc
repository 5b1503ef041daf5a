// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-test-support.h"

#include "ns3/correlated-shadowing-loss-model.h"
#include "ns3/path-loss-helper.h"
#include "ns3/pathloss-explanation.h"
#include "ns3/pathloss-model-probe.h"

namespace ns3::pathloss::test
{
namespace
{

/// Hata at 900 MHz and 1 km, from 30 m to 1.5 m: 69.55 + 77.2830 - 20.4138 - 0.0159.
constexpr double HATA = 126.4033;

/// The low-loss wall at 900 MHz: 10 log(5 + 0.03 * 0.81).
constexpr double WALL = 7.0108;

constexpr const char* WITH_WALL = "+BuildingPenetration[Law=LowLoss|Indoor=true|IndoorDistance=0]";

double
GetLossAt1Km(const Ptr<PropagationLossModel>& model)
{
    return -model->CalcRxPower(0, At(0, 0, 30), At(std::sqrt(1e6 - 28.5 * 28.5), 0, 1.5));
}

void
StringsNameChains(Case& test)
{
    const std::string chain = std::string("Hata[Frequency=9e+08] ") + WITH_WALL;
    PathLossHelper helper;
    helper.SetModel(chain);
    const auto parsed = Make<PropagationLossModel>(chain);
    for (const auto& [place, model] : {
             std::pair{"ParseModel", parsed},
             {"a helper", helper.Create()},
             {"the median's default carrier",
              Make<PropagationLossModel>(std::string("Hata") + WITH_WALL)},
             {"shadowing",
              Make<PropagationLossModel>("CorrelatedShadowing[Sigma=0|Model=" + chain + "]")},
             {"Tuned",
              Make<PropagationLossModel>(
                  detail::Concat("Tuned[Frequency=9e8|Model=Hata", WITH_WALL, "]"))},
         })
    {
        test.ExpectNear(GetLossAt1Km(model), HATA + WALL, 1e-3, place);
    }
    test.ExpectNear(ModelProbe(chain).GetSample(1000).loss, HATA + WALL, 1e-3, "a probe");

    // 26.16 log(1.5 / 0.9) = 5.8036 more, less 0.0200 for the terminal; the wall is 7.0479 dB.
    parsed->SetAttribute("Frequency", DoubleValue(1.5e9));
    test.ExpectNear(GetLossAt1Km(parsed), HATA + 5.7836 + 7.0479, 1e-3, "a new carrier");

    test.ExpectRefusal([] { ParseModel("Hata+"); }, {"lacks a model"});
    test.ExpectRefusal([] { ParseModel("Hata+Nakagammi"); }, {"Did you mean Nakagami?"});
    test.ExpectRefusal([] { ParseModel("Hata[Frequency=9]+Nakagami"); }, {"Hz"});
}

void
ShadowingFollowsTheMedian(Case& test)
{
    const auto unit = Make<PropagationLossModel>("CorrelatedShadowing[Sigma=1]");
    const std::string chain = "Range[MaxRange=2000]+Erceg[Terrain=A|OutOfRange=Ignore]";
    const auto wrapper = CreateObject<CorrelatedShadowingLossModel>();
    wrapper->SetModel(Make<PropagationLossModel>(chain));
    const double shadowing = GetLossAt1Km(wrapper) - GetLossAt1Km(wrapper->GetModel());
    test.ExpectNear(shadowing / GetLossAt1Km(unit), 10.6, 1e-9, "terrain A's sigma");
}

void
TunedGivesHeightsToCost231(Case& test)
{
    // ns-3's model at 1.8 GHz and 5 km, for a terminal at 1.5 m.
    const auto tuned = Make("Tuned[Model=Cost231|Frequency=1.8GHz]");
    test.ExpectNear(tuned->GetLoss(At(0, 0, 30), At(5000, 0, 1.5)), 170.77, 0.01, "30 m");
    test.ExpectNear(tuned->GetLoss(At(0, 0, 100), At(5000, 0, 1.5)), 161.15, 0.01, "100 m");
    const auto fixed = Make("Tuned[Model=Cost231[BSAntennaHeight=100]|Frequency=1.8GHz]");
    test.ExpectNear(fixed->GetLoss(At(0, 0, 30), At(5000, 0, 1.5)), 161.15, 0.01, "its own");
}

/// A user's model: a line in log d, and a term that it reads from the terminal's mobility model.
class ByPlace : public PathLossModel
{
  public:
    static constexpr ModelFacts FACTS{"", "", 1e9, 30, 1.5};

    ByPlace()
        : PathLossModel(FACTS)
    {
    }

  private:
    Prediction Predict(const Link& link) const override
    {
        const double north = link.terminal.mobility->GetPosition().y > 0 ? 20 : 0;
        return {130 + 40 * detail::LOG_KILOMETRES + north, 0};
    }
};

void
OwnModelsMayReadAnything(Case& test)
{
    const auto model = CreateObject<ByPlace>();
    const auto base = At(0, 0, 10);
    for (int round = 0; round < 3; ++round)
    {
        test.ExpectNear(model->GetLoss(base, At(0, -1000, 10)), 130, 1e-9, "south");
        test.ExpectNear(model->GetLoss(base, At(1000, 0, 10)), 130, 1e-9, "east");
        test.ExpectNear(model->GetLoss(base, At(0, 1000, 10)), 150, 1e-9, "north");
    }
    test.ExpectNear(model->GetLoss(End{{0, 0, 10}}, End{{0, 1000, 10}}), 150, 1e-9, "no mobility");
    test.Expect(Explain(model, base, At(0, 9, 10)).leftOut.size() == 1, "it might draw");
    test.Expect(!model->IsOrderFree(), "a map keeps it on one thread");
}

const Suite g_chainSuite("pathloss-chain",
                         {{"a string names a chain", StringsNameChains},
                          {"shadowing follows the median of a chain", ShadowingFollowsTheMedian},
                          {"Tuned gives ns-3's Cost231 the heights", TunedGivesHeightsToCost231},
                          {"a user's formula may read anything", OwnModelsMayReadAnything}});

} // namespace
} // namespace ns3::pathloss::test
