// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-test-support.h"

#include <cmath>

using namespace ns3;
using namespace ns3::pathloss::test;

namespace
{

/// Users keep such strings in their scripts, so these values must never change.
void
TestValues(Case& test)
{
    // COST-231 Hata at 1800 MHz, 30 m and 1.5 m is 136.1969 dB at 1 km, and 35.2249 dB a decade.
    const char* const hata = "Tuned[Model=Cost231Hata|Frequency=1.8e9|Offset=12|Slope=-10|Sigma=7|"
                             "MinDistance=100|MaxDistance=10km|OutOfRange=Ignore]";
    // Free space at 2 GHz is 98.4684 dB at 1 km.
    ExpectLosses(test,
                 {{hata, 30, 1.5, 1000, 136.1969 + 12, 7},
                  {hata, 30, 1.5, 100, 136.1969 - 35.2249 + 12 + 10, 7},
                  {hata, 30, 1.5, 1e4, 136.1969 + 35.2249 + 12 - 10, 7},
                  {hata, 30, 1.5, 1e5, 136.1969 + 2 * 35.2249 + 12 - 10, 7},
                  {"Tuned[Slope=15|MinDistance=1km|OutOfRange=Ignore]", 30, 1.5, 100, 78.4684, 0},
                  {"Tuned[Slope=15]", 30, 1.5, 1e4, 118.4684 + 15, 0},
                  {"Tuned[Model=Friis|Offset=-20]", 30, 1.5, 1000, 78.4684, 0},
                  {"Tuned[Offset=-200]", 30, 1.5, 1000, 0, 0}});
}

void
TestHandsOn(Case& test)
{
    const auto tuned = Make("Tuned[Model=Erceg[Terrain=A]|Offset=3|OutOfRange=Ignore]");
    const auto erceg = Make("Erceg[Terrain=A|OutOfRange=Ignore]");
    const auto base = At(0, 0, 40);
    const auto terminal = At(900, 300, 3);
    using Setting = std::pair<const char*, const char*>;
    for (const auto& [name, value] :
         {Setting{"Frequency", "3.5GHz"}, {"BaseHeight", "60"}, {"TerminalHeight", "70"}})
    {
        tuned->SetAttribute(name, StringValue(value));
        erceg->SetAttribute(name, StringValue(value));
        test.ExpectNear(tuned->GetLoss(terminal, base),
                        erceg->GetLoss(base, terminal) + 3,
                        1e-9,
                        name);
    }
    test.ExpectNear(tuned->GetSigma(base, terminal), 10.6, 0, "the other model's sigma");
    test.ExpectNear(tuned->GetLossAndSigma(4).loss,
                    erceg->GetLossAndSigma(4).loss + 3,
                    1e-9,
                    "a distance less than the heights differ by");
    tuned->SetAttribute("Model", StringValue(""));
    test.ExpectNear(tuned->GetLossAndSigma(1000).loss, 103.3291 + 3, 1e-3, "free space, 3.5 GHz");
}

void
TestRanges(Case& test)
{
    const auto tuned = Make("Tuned[Model=Hata|Frequency=900MHz|MinDistance=50|MaxDistance=800]");
    const Warnings warnings;
    tuned->GetLossAndSigma(200);
    test.Expect(warnings.Count() == 0, "measured, though under Hata's 1 km");
    tuned->GetLossAndSigma(2000);
    test.Expect(warnings.Count() == 1, "one warning");
    test.ExpectText(warnings.GetText(), {"Tuned", "distance", "800 m"});
}

void
TestPassesOnRanges(Case& test)
{
    const auto expectTold =
        [&test](const std::string& attributes, double distance, const char* text) {
            const auto tuned = Make("Tuned[" + attributes + "]");
            const Warnings warnings;
            tuned->GetLossAndSigma(distance);
            tuned->GetLossAndSigma(distance);
            test.Expect(warnings.Count() == 1, "one warning for " + attributes);
            test.ExpectText(warnings.GetText(), {"Tuned", text});
            tuned->SetAttribute("OutOfRange", StringValue("Abort"));
            test.ExpectRefusal([&] { tuned->GetLossAndSigma(distance); }, {text});
        };
    expectTold("Model=Hata|MaxDistance=5km", 500, "frequency 2 GHz");
    expectTold("Model=Hata|Frequency=900MHz", 500, "distance 500 m");
    expectTold("Model=ThreeGpp3dUma[Condition=Nlos|StreetWidth=80]", 500, "StreetWidth 80 m");
    // The relay catalogue's ranges are those of each hop's type, here Erceg's.
    expectTold("Model=Ieee80216j[Type=B]|TerminalHeight=2|BaseHeight=90", 500, "base height 90 m");
}

void
TestRefusals(Case& test)
{
    const auto use = [](const char* model) { return [=] { Make(model)->GetLossAndSigma(100); }; };
    test.ExpectRefusal(use("Tuned[Model=Hatta]"), {"Hatta", "Hata"});
    test.ExpectRefusal(use("Tuned[Model=Nakagami]"), {"Nakagami", "no median loss"});
    test.ExpectRefusal(use("Tuned[Model=Hata[Frequency=900e6]]"), {"Frequency", "tuned model"});
    test.ExpectRefusal(use("Tuned[MinDistance=2km|MaxDistance=1km]"), {"MinDistance", "beyond"});
}

const Suite g_tunedSuite("pathloss-tuned",
                         {{"values", TestValues},
                          {"hands on its frequency and heights", TestHandsOn},
                          {"ranges", TestRanges},
                          {"passes on the other model's ranges", TestPassesOnRanges},
                          {"refusals", TestRefusals}});

} // namespace
