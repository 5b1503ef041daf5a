// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-test-support.h"

/**
 * \file
 * \ingroup pathloss
 * Hata's family, ECC-33, Lee, the ITU vehicular model and WINNER's B5a and C2, against values
 * worked out term by term from their publications.
 */

namespace ns3::pathloss::test
{
namespace
{

double
GetLoss(const std::string& model, double base, double terminal, double distance)
{
    const auto created = Make(model);
    created->SetAttribute("OutOfRange", StringValue("Ignore"));
    created->SetAttribute("BaseHeight", DoubleValue(base));
    created->SetAttribute("TerminalHeight", DoubleValue(terminal));
    return created->GetLossAndSigma(distance).loss;
}

void
CheckHata(Case& test)
{
    // Each row is the urban loss, less a(hm), less the environment's term.
    ExpectLosses(
        test,
        {
            {"Hata", 50, 3, 5e3, 146.9587 - 3.8404, 7.0324},
            {"Hata[CitySize=Large]", 50, 3, 5e3, 146.9587 - 2.6898, 7.0324},
            {"Hata[Environment=Suburban]", 50, 3, 5e3, 146.9587 - 3.8404 - 9.9426, 8.4324},
            {"Hata[Environment=QuasiOpen]", 50, 3, 5e3, 146.9587 - 3.8404 - 23.5064, 8.4324},
            {"Hata[Environment=Open]", 50, 3, 5e3, 146.9587 - 3.8404 - 28.5064, 8.4324},
            {"Hata[CitySize=Large|Frequency=200e6]", 50, 3, 5e3, 129.8706 - 2.5621, 5.6502},
            {"Hata[CitySize=Large|Frequency=201e6]", 50, 3, 5e3, 129.9273 - 2.6898, 5.6539},
            {"Hata[Frequency=150e6]", 30, 1, 1e3, 106.0627 + 0.9010, 5.4491},
            {"Hata[Frequency=1500e6]", 200, 10, 20e3, 159.6438 - 23.7823, 7.6280},
            // E = 30 - 25 log(coverage).
            {"Ccir", 50, 3, 5e3, 146.9587 - 3.8404 + 0.1030, 7.0324},
            {"Ccir[BuildingCoverage=3]", 50, 3, 5e3, 146.9587 - 3.8404 - 18.0720, 7.0324},
        });
    test.ExpectRefusal([] { Make("Ccir[BuildingCoverage=0]"); }, {"BuildingCoverage=0", "100 %"});
}

void
CheckCost231(Case& test)
{
    constexpr double URBAN = 156.7794; // Before a(hm), which is 4.3642
    ExpectLosses(test,
                 {
                     // The comparison's seven rows, in its order.
                     {"Cost231Hata[CitySize=Large|Indoor=true]",
                      50,
                      3,
                      5e3,
                      URBAN - 4.3642 + 3 + 15,
                      7.8561},
                     {"Cost231Hata[CitySize=Large]", 50, 3, 5e3, URBAN - 4.3642 + 3, 7.8561},
                     {"Cost231Hata", 50, 3, 5e3, URBAN - 4.3642, 7.8561},
                     {"Cost231Hata[Environment=Suburban]", 50, 3, 5e3, URBAN - 4.3642, 9.2561},
                     {"Cost231Hata[Environment=QuasiOpen|HeightCorrection=None|Indoor=true]",
                      50,
                      3,
                      5e3,
                      URBAN - 26.9236 + 10,
                      9.2561},
                     {"Cost231Hata[Environment=QuasiOpen|HeightCorrection=None]",
                      50,
                      3,
                      5e3,
                      URBAN - 26.9236,
                      9.2561},
                     {"Cost231Hata[Environment=Open|HeightCorrection=None]",
                      50,
                      3,
                      5e3,
                      URBAN - 31.9236,
                      9.2561},
                     // The other switches.
                     {"Cost231Hata[Environment=Suburban|SuburbanCorrection=true|CitySize=Large]",
                      50,
                      3,
                      5e3,
                      URBAN - 4.3642 - 11.9386,
                      9.2561},
                     {"Cost231Hata[SuburbanCorrection=true]", 50, 3, 5e3, URBAN - 4.3642, 7.8561},
                     {"Cost231Hata[CitySize=Large|HeightCorrection=LargeCity]",
                      50,
                      3,
                      5e3,
                      URBAN - 2.6898 + 3,
                      7.8561},
                 });
}

void
CheckCommonSlips(Case& test)
{
    const double cost = GetLoss("Cost231Hata", 30, 1.5, 1e3);
    test.ExpectNear(cost, 136.20, 0.005, "COST-231 at 1 km");
    test.ExpectNear(cost - GetLoss("Cost231Hata", 30, 10, 1e3), 24.49, 0.005, "a terminal of 10 m");

    const double hata = GetLoss("Hata", 30, 1.5, 1e3);
    test.ExpectNear(hata - GetLoss("Hata[Environment=Open]", 30, 1.5, 1e3),
                    28.51,
                    0.005,
                    "the open");
    test.ExpectNear(hata - GetLoss("Hata", 60, 1.5, 1e3), 4.16, 0.005, "twice the base");
    // Before a(hm), the loss at 150 MHz, 30 m and 1 km is 106.0627.
    test.ExpectNear(106.0627 - GetLoss("Hata[CitySize=Large|Frequency=150e6]", 30, 10, 1e3),
                    10.59,
                    0.005,
                    "the large-city term");
}

void
CheckEcc33(Case& test)
{
    // Afs + Abm - Gb - Gm.
    ExpectLosses(
        test,
        {
            {"Ecc33", 30, 2, 1e3, 103.2814 + 27.5347 + 11.5001 + 14.2052, 8.7570},
            {"Ecc33", 50, 6, 4e3, 115.3226 + 33.4530 + 9.6693 - 9.6621, 8.7570},
            {"Ecc33[CitySize=Large]", 50, 6, 4e3, 115.3226 + 33.4530 + 9.6693 - 2.692, 8.7570},
            {"Ecc33[Frequency=2e9]", 50, 2, 200, 84.4412 + 16.7818 + 10.1096 + 13.2597, 7.9916},
        });
    // The parabola's vertex is at log d = -29.83 / (11.6 log(200/30)), which is 0.76 m.
    test.ExpectNear(GetLoss("Ecc33", 30, 2, 0.7) - GetLoss("Ecc33", 30, 2, 0.07),
                    20,
                    1e-6,
                    "the slope inside the vertex");
}

void
CheckLee(Case& test)
{
    constexpr double EIRP = 40 + 6.0206 + 4.3; // 10 W, alpha4, and two dipoles
    constexpr double LOG_2 = 0.30103;
    ExpectLosses(
        test,
        {
            // At the nominal heights and 16 km: the intercept, and one decade of the slope.
            {"Lee[Terrain=FreeSpace]", 30.48, 3, 16e3, EIRP + 45 + 20, 8.4324},
            {"Lee[Terrain=Open]", 30.48, 3, 16e3, EIRP + 49 + 43.5, 8.4324},
            {"Lee", 30.48, 3, 16e3, EIRP + 61.7 + 38.4, 8.4324},
            {"Lee[Terrain=Philadelphia]", 30.48, 3, 16e3, EIRP + 70 + 36.8, 7.0324},
            {"Lee[Terrain=Newark]", 30.48, 3, 16e3, EIRP + 64 + 43.1, 7.0324},
            {"Lee[Terrain=Tokyo]", 30.48, 3, 16e3, EIRP + 84 + 30.5, 7.0324},
            {"Lee[Intercept=-75|Slope=33]", 30.48, 3, 16e3, EIRP + 75 + 33, 8.4324},
            {"Lee[Reference=Dipole]", 30.48, 3, 1600, EIRP - 4.3 + 61.7, 8.4324},
            {"Lee", 60.96, 1.5, 1600, EIRP + 61.7, 8.4324},
            {"Lee[HeightExponent=3]", 30.48, 1.5, 1600, EIRP + 61.7 + 30 * LOG_2, 8.4324},
            {"Lee[Frequency=1800e6]", 30.48, 3, 1600, EIRP + 61.7 + 30 * LOG_2, 9.2561},
            {"Lee[Frequency=1800e6|FrequencyExponent=2.5]",
             30.48,
             3,
             1600,
             EIRP + 61.7 + 25 * LOG_2,
             9.2561},
            {"Lee[Frequency=1800e6|Terrain=FreeSpace]",
             30.48,
             3,
             1600,
             EIRP + 45 + 20 * LOG_2,
             9.2561},
            {"Lee[Frequency=450e6]", 30.48, 3, 1600, EIRP + 61.7 - 30 * LOG_2, 7.7265},
            {"Lee[Frequency=449e6]", 30.48, 3, 1600, EIRP + 61.7 - 20 * 0.301996, 7.7244},
        });
    // The open curve is 6.6 dB under free space at 1 km, so closer in it follows 20 dB per decade.
    const std::string open = "Lee[Terrain=Open|Reference=Dipole]";
    test.ExpectNear(GetLoss(open, 70, 1.5, 100), 84.94 - 20, 0.005, "the floor");
}

void
CheckVehicular(Case& test)
{
    // 40 (1 - 0.004 dh) log d - 18 log dh + 21 log f + 80.
    ExpectLosses(test,
                 {
                     {"ItuVehicular", 30, 1.5, 1e3, -18 * 1.176091 + 21 * 3.30103 + 80, 10},
                     {"ItuVehicular[Frequency=3.5e9]",
                      45,
                      1.5,
                      3e3,
                      35.2 * 0.477121 - 18 * 1.477121 + 21 * 3.544068 + 80,
                      10},
                     {"ItuVehicular[RoofHeight=20]",
                      20.5,
                      1.5,
                      2e3,
                      (39.92 + 18) * 0.30103 + 21 * 3.30103 + 80,
                      10},
                     // Under the roofs it goes on as if 1 m above them.
                     {"ItuVehicular", 10, 1.5, 1e3, 21 * 3.30103 + 80, 10},
                 });
    for (const double base : {10, 15, 66})
    {
        test.ExpectRefusal(
            [&] {
                Make("ItuVehicular[OutOfRange=Abort]")->GetLoss(At(0, 0, base), At(900, 0, 1.5));
            },
            {"base height", "65 m"});
    }
    // At 515 m the slope would be -40 dB per decade. The loss stays level until free space is more.
    const double level = -18 * 2.69897 + 21 * 3.30103 + 80;
    test.ExpectNear(GetLoss("ItuVehicular", 515, 1.5, 600), level, 0.001, "no falling line");
    test.ExpectNear(GetLoss("ItuVehicular", 515, 1.5, 1200), level, 0.001, "no falling line");
    test.ExpectNear(GetLoss("ItuVehicular", 515, 1.5, 1e5), 138.4684, 0.001, "free space");
}

void
CheckWinner(Case& test)
{
    ExpectLosses(
        test,
        {
            {"WinnerB5a", 30, 30, 30, 36.5 + 23.5 * 1.477121, 3.4},
            {"WinnerB5a[Frequency=3.5e9]", 30, 20, 8e3, 36.5 + 23.5 * 3.90309 + 20 * 0.146128, 3.4},
            {"WinnerC2", 30, 1.5, 50, 38.4 + 35 * 1.69897, 8},
            {"WinnerC2[Frequency=3.5e9]", 30, 1.5, 5e3, 38.4 + 35 * 3.69897 - 20 * 0.154902, 8},
            // Closer than its range: the formula gives 48.94 dB, and free space 52.45.
            {"WinnerC2", 2, 2, 2, 46.4272 + 6.0206, 8},
        });
}

Suite g_macroCellSuite("pathloss-macro-cell",
                       {{"Hata and CCIR", CheckHata},
                        {"COST-231 Hata", CheckCost231},
                        {"the common slips are absent", CheckCommonSlips},
                        {"ECC-33", CheckEcc33},
                        {"Lee", CheckLee},
                        {"ITU vehicular", CheckVehicular},
                        {"WINNER B5a and C2", CheckWinner}});

} // namespace
} // namespace ns3::pathloss::test
