// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-test-support.h"

#include "ns3/erceg-propagation-loss-model.h"

/**
 * \file
 * \ingroup pathloss
 * The Erceg model against IEEE C802.16j-06/011 and 06/045. Each loss is A + 10 gamma log(d/100) +
 * D, where D is the sum of the two corrections.
 */

namespace ns3::pathloss::test
{
namespace
{

void
CheckTerrains(Case& test)
{
    ExpectLosses(test,
                 {
                     {"Erceg[Terrain=A]", 30, 2, 1000, 78.4684 + 47.95, 10.6},
                     {"Erceg", 30, 2, 1000, 78.4684 + 43.75, 9.6},
                     // Okumura's term at 2 m is 1.7609, so d0' = 90.620 m.
                     {"Erceg[Terrain=C]", 30, 2, 1000, 77.6129 + 41.1667 + 1.7609, 8.2},
                     // The corners of the ranges; log 80 = 1.90309.
                     {"Erceg[Terrain=A]", 10, 2, 8000, 78.4684 + 57.85 * 1.90309, 10.6},
                     {"Erceg[Terrain=C]", 80, 2, 8000, 77.4476 + 34.5 * 1.90309 + 1.7609, 8.2},
                 });
}

void
CheckCorrections(Case& test)
{
    // At 3.5 GHz the frequency term is 1.4582 and Basic's A is 83.3291. At 50 m gamma
    // is 4.477, 4.017 and 3.75. At 6 m AT&T's term is -5.1529, -20 log(h/2) is -9.5424 and
    // Okumura's is -6.0206.
    constexpr double LOG_20 = 1.30103;
    constexpr double A = 83.3291 + 1.4582;
    ExpectLosses(test,
                 {
                     {"Erceg[Frequency=3.5e9|Variant=Basic|Terrain=A]",
                      50,
                      6,
                      2000,
                      A + 44.77 * LOG_20 - 5.1529,
                      10.6},
                     {"Erceg[Frequency=3.5e9|Variant=Basic|Terrain=B]",
                      50,
                      6,
                      2000,
                      A + 40.17 * LOG_20 - 5.1529,
                      9.6},
                     {"Erceg[Frequency=3.5e9|Variant=Basic|Terrain=C]",
                      50,
                      6,
                      2000,
                      A + 37.5 * LOG_20 - 9.5424,
                      8.2},
                     {"Erceg[Frequency=3.5e9|Variant=Basic|Terrain=C|HeightCorrection=Att]",
                      50,
                      6,
                      2000,
                      A + 37.5 * LOG_20 - 5.1529,
                      8.2},
                     {"Erceg[Frequency=3.5e9|Variant=Basic|Terrain=A|HeightCorrection=Okumura]",
                      50,
                      6,
                      2000,
                      A + 44.77 * LOG_20 - 6.0206,
                      10.6},
                     // Under 3 m Okumura's term is -10 log(2.5/3).
                     {"Erceg[Frequency=3.5e9|Variant=Basic|Terrain=A|HeightCorrection=Okumura]",
                      50,
                      2.5,
                      2000,
                      A + 44.77 * LOG_20 + 0.7918,
                      10.6},
                     // Corrected: d0' is 120.928, 123.588 and 132.332 m.
                     {"Erceg[Frequency=3.5e9|Terrain=A]",
                      50,
                      6,
                      2000,
                      84.9797 + 44.77 * LOG_20 - 3.6947,
                      10.6},
                     {"Erceg[Frequency=3.5e9|Terrain=B]",
                      50,
                      6,
                      2000,
                      85.1687 + 40.17 * LOG_20 - 3.6947,
                      9.6},
                     {"Erceg[Frequency=3.5e9|Terrain=C]",
                      50,
                      6,
                      2000,
                      85.7624 + 37.5 * LOG_20 - 4.5624,
                      8.2},
                 });
}

void
CheckBreaks(Case& test)
{
    ExpectLosses(
        test,
        {
            // At 10 m, D = -7.5489. Basic falls by that at 100 m.
            {"Erceg[Variant=Basic]", 30, 10, 99, 78.4684 - 0.0873, 9.6},
            {"Erceg[Variant=Basic]", 30, 10, 100, 78.4684 - 7.5489, 9.6},
            // Corrected is free space up to d0' = 148.780 m.
            {"Erceg", 30, 10, 148, 78.4684 + 20 * 0.170262, 9.6},
            {"Erceg", 30, 10, 149, 81.9193 + 43.75 * 0.173186 - 7.5489, 9.6},
            // At 3.5 GHz and 2 m, d0' = 92.612 m.
            {"Erceg[Frequency=3.5e9]", 30, 2, 92, 83.3291 - 20 * 0.036212, 9.6},
            {"Erceg[Frequency=3.5e9]", 30, 2, 93, 82.6625 - 43.75 * 0.031517 + 1.4582, 9.6},
        });
}

void
CheckVeryHighBase(Case& test)
{
    // Gamma would be 1.44 at 400 m and -1.18 at 800 m. It is held at 2, as in free space.
    for (const char* model : {"Erceg", "Erceg[Variant=Basic]"})
    {
        ExpectLosses(test,
                     {
                         {model, 400, 2, 1000, 78.4684 + 20, 9.6},
                         {model, 800, 2, 1000, 78.4684 + 20, 9.6},
                         {model, 800, 2, 8000, 78.4684 + 20 * 1.90309, 9.6},
                     });
    }
}

void
CheckEnumValues(Case& test)
{
    const auto model = CreateObject<ErcegPropagationLossModel>();
    model->SetAttribute("Terrain", EnumValue(ErcegPropagationLossModel::TERRAIN_A));
    test.ExpectNear(model->GetLossAndSigma(1000).loss, 78.4684 + 47.95, 0.001, "terrain A");
}

void
CheckRanges(Case& test)
{
    const auto model = Make("Erceg");
    const Warnings warnings;
    model->GetLoss(At(0, 0, 10), At(100, 0, 10));
    model->GetLoss(At(0, 0, 80), At(7999, 0, 2));
    test.ExpectNear(warnings.Count(), 0, 0, "warnings inside the ranges");
    model->GetLoss(At(0, 0, 81), At(50, 0, 1.5));
    test.ExpectText(warnings.GetText(),
                    {"base height 81 m",
                     "10 m to 80 m",
                     "terminal height 1.5 m",
                     "2 m to 10 m",
                     "100 m to 8 km"});
}

Suite g_ercegSuite("pathloss-erceg",
                   {{"the three terrains", CheckTerrains},
                    {"every correction", CheckCorrections},
                    {"both sides of each break", CheckBreaks},
                    {"a very high base does not beat free space", CheckVeryHighBase},
                    {"takes an EnumValue", CheckEnumValues},
                    {"the published ranges", CheckRanges}});

} // namespace
} // namespace ns3::pathloss::test
