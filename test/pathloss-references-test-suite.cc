// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-reference-rows.h"
#include "pathloss-test-support.h"

#include <cmath>
#include <map>
#include <type_traits>

/**
 * \file
 * \ingroup pathloss
 * The closed-form models against other people's numbers, and against ns-3's own Hata and COST-231.
 */

namespace ns3::pathloss::test
{
namespace
{

using detail::Concat;

/// A loss that someone else published, or that their program gives.
struct OutsideLoss
{
    std::string model;   //!< The model's short name
    std::string setting; //!< Its attributes, as in a model string
    double megahertz;    //!< The frequency
    double base;         //!< The base's height in m
    double terminal;     //!< The terminal's height in m
    double distance;     //!< The straight line between the antennas, in m
    double loss;         //!< In dB
};

void
ExpectOutsideLosses(Case& test, double tolerance, std::initializer_list<OutsideLoss> rows)
{
    for (const OutsideLoss& row : rows)
    {
        const std::string text = Concat(row.model,
                                        "[",
                                        row.setting,
                                        "|OutOfRange=Ignore|Frequency=",
                                        row.megahertz,
                                        "MHz|BaseHeight=",
                                        row.base,
                                        "|TerminalHeight=",
                                        row.terminal,
                                        "]");
        test.ExpectNear(Make(text)->GetLossAndSigma(row.distance).loss,
                        row.loss,
                        tolerance,
                        Concat(text, " at ", row.distance, " m"));
    }
}

/// Check a row of either file of losses, whose setting and distance the caller has read.
void
ExpectRow(Case& test, const ReferenceRow& row, const std::string& setting, double distance)
{
    ExpectOutsideLosses(test,
                        row["tolerance_db"],
                        {{row.GetText("model"),
                          setting,
                          row["frequency_mhz"],
                          row["base_m"],
                          row["terminal_m"],
                          distance,
                          row["loss_db"]}});
}

void
CheckSampleOfPublications(Case& test)
{
    // pyphysim's test suite
    ExpectOutsideLosses(test,
                        1e-4,
                        {{"Hata", "", 900, 30, 1, 20000, 173.506714},
                         {"Hata", "Environment=Suburban", 900, 30, 1, 1000, 117.735513},
                         {"Hata", "Environment=Open", 900, 30, 1, 1000, 99.171702}});

    // The micro cells of 3GPP TR 25.996: 34.53 + 38 log d for NLOS, and 30.18 + 26 log d for LOS
    const std::string town =
        "RoofHeight=12|StreetWidth=25|BuildingSeparation=50|StreetOrientation=30|CitySize=Large";
    ExpectOutsideLosses(test,
                        0.01,
                        {{"WalfischIkegami", town, 1900, 12.5, 1.5, 1000, 148.53},
                         {"WalfischIkegami", "Condition=Los", 1900, 12.5, 1.5, 1000, 108.18}});

    // 3GPP's macro cell, 128.1 + 37.6 log d, which is printed to 0.1 dB
    ExpectOutsideLosses(test,
                        0.06,
                        {{"ItuVehicular", "RoofHeight=15", 2000, 30, 1.5, 1000, 128.1}});

    // The table in the lecture notes of EE6604, week 7
    ExpectOutsideLosses(test,
                        0.005,
                        {{"Lee", "Reference=Dipole|Terrain=Open", 900, 70, 1.5, 1000, 84.94},
                         {"Lee", "Reference=Dipole|Terrain=Suburban", 900, 70, 1.5, 1000, 98.68},
                         {"Lee", "Reference=Dipole|Terrain=Tokyo", 900, 70, 1.5, 1000, 122.59}});

    // ITU's workbook for P.2109. The suites of the other added losses, and of the terrain models,
    // have samples of their own.
    const auto wall =
        Make<LinkLossModel>("BuildingPenetration[Indoor=true|Law=ItuR2109Efficient|Frequency=28GHz|"
                            "LocationPercent=75.85776]");
    test.ExpectNear(wall->GetLoss(At(0, 0, 10), At(500, 0, 10)),
                    54.949,
                    0.001,
                    "P.2109, efficient");
}

void
CheckSampleOfPrograms(Case& test)
{
    // PL_IEEE80216d.m, from Cho, Kim, Yang and Kang, "MIMO-OFDM Wireless Communications with
    // MATLAB", 2010. It takes c as 3e8 m/s, which is worth 0.006 dB.
    ExpectOutsideLosses(test,
                        0.01,
                        {{"Erceg", "Terrain=A", 1900, 10, 10, 150, 83.177208},
                         {"Erceg", "Terrain=B", 5800, 30, 6, 8000, 169.679322},
                         {"Erceg", "Terrain=C", 3500, 80, 2, 1000, 119.176105},
                         {"Erceg", "Terrain=A|Variant=Basic", 1900, 30, 6, 1000, 120.680276}});

    // LLAMAComm, of MIT Lincoln Laboratory. At 300 MHz Hata has no large-city term, and at 35
    // degrees two branches of Walfisch-Ikegami overlap.
    ExpectOutsideLosses(test,
                        0.01,
                        {{"Erceg", "Terrain=C|Variant=Basic", 1900, 30, 10, 1000, 105.06868}});
    const std::string suburb = "Environment=Suburban|SuburbanCorrection=true";
    ExpectOutsideLosses(
        test,
        1e-4,
        {{"Hata", "CitySize=Large", 300, 200, 10, 1000, 93.809076},
         {"Cost231Hata", "", 1800, 30, 1.5, 1000, 136.196948},
         {"Cost231Hata", suburb, 2000, 70, 1.5, 5000, 143.321313},
         {"WalfischIkegami", "StreetOrientation=20", 1800, 12, 3, 5000, 178.585159},
         {"WalfischIkegami", "StreetOrientation=35", 800, 15, 3, 1000, 141.360508},
         {"WalfischIkegami", "StreetOrientation=90", 2000, 15, 3, 300, 132.307605}});

    // Signal-Server
    const std::string city = "CitySize=Large|HeightCorrection=LargeCity";
    ExpectOutsideLosses(test,
                        1e-4,
                        {{"Ecc33", "CitySize=Large", 3500, 30, 2, 8000, 173.49673},
                         {"Ecc33", "CitySize=Large", 700, 50, 10, 1000, 111.394107},
                         {"Ecc33", "CitySize=Medium", 2000, 80, 10, 2000, 117.438519},
                         {"Cost231Hata", city, 1800, 30, 6, 2000, 143.883101}});

    // The AIMM simulator
    const std::string streets = "Condition=Nlos|BuildingHeight=30|StreetWidth=10";
    ExpectOutsideLosses(test,
                        1e-4,
                        {{"ThreeGpp3dUma", "Condition=Los", 2000, 25, 1.5, 340, 90.166034},
                         {"ThreeGpp3dUma", streets, 2000, 45, 7.5, 120, 94.606963},
                         {"ThreeGpp3dUmi", "Condition=Los", 6000, 10, 1.5, 1900, 128.697546},
                         {"ThreeGpp3dUmi", "Condition=Nlos", 3500, 10, 7.5, 340, 127.951045}});

    // The unit tests of openWNS
    ExpectOutsideLosses(test,
                        0.001,
                        {{"ItuVehicular", "RoofHeight=15", 1900, 25, 1.5, 100, 92.4538}});
}

void
CheckPublishedLosses(Case& test)
{
    // The file's words for each setting, and the attributes that they mean.
    const std::map<std::string, std::string> settings{
        {"urban medium city", ""},
        {"urban large city", "CitySize=Large"},
        {"suburban medium city", "Environment=Suburban"},
        {"open medium city", "Environment=Open"},
        {"NLOS; roof 12 m; street 25 m; separation 50 m; 30 degrees; large city",
         "RoofHeight=12|StreetWidth=25|BuildingSeparation=50|StreetOrientation=30|CitySize=Large"},
        {"LOS", "Condition=Los"},
        {"base 15 m above the roofs", "RoofHeight=15"},
        {"LOS; distance is on the ground", "Condition=Los"},
        {"NLOS; distance is on the ground", "Condition=Nlos"},
        {"free space; dipole reference", "Terrain=FreeSpace|Reference=Dipole"},
        {"open; dipole reference", "Terrain=Open|Reference=Dipole"},
        {"suburban; dipole reference", "Terrain=Suburban|Reference=Dipole"},
        {"Philadelphia; dipole reference", "Terrain=Philadelphia|Reference=Dipole"},
        {"Newark; dipole reference", "Terrain=Newark|Reference=Dipole"},
        {"Tokyo; dipole reference", "Terrain=Tokyo|Reference=Dipole"}};

    const auto rows = ReadReferenceRows(test, "reference-losses.csv");
    for (const ReferenceRow& row : rows)
    {
        const std::string& setting = row.GetText("setting");
        const bool onGround = setting.find("on the ground") != std::string::npos;
        const double rise = onGround ? row["base_m"] - row["terminal_m"] : 0;
        ExpectRow(test, row, settings.at(setting), std::hypot(row["distance_m"], rise));
    }
    test.Expect(rows.empty() || rows.size() >= 19, "every row was read");
}

void
CheckOtherPrograms(Case& test)
{
    const auto rows = ReadReferenceRows(test, "other-programs.csv");
    for (const ReferenceRow& row : rows)
    {
        const std::string& setting = row.GetText("setting");
        ExpectRow(test, row, setting == "defaults" ? "" : setting, row["distance_m"]);
    }
    test.Expect(rows.empty() || rows.size() >= 127, "every row was read");
}

/// One of our models beside one of ns-3's.
struct Pairing
{
    const char* ours;   //!< Our model
    const char* theirs; //!< ns-3's
    double excess;      //!< How much more loss ns-3's gives through a slip of its own, in dB
};

/// ns-3 has no version macro in every build, but 3.44 also made this enum a scoped one.
constexpr bool BEFORE_NS_3_44 = std::is_convertible_v<TypeId::SupportLevel, int>;

void
CheckBesideNs3(Case& test)
{
    const Pairing pairings[] = {
        {"Hata", "OkumuraHata[Frequency=900MHz|CitySize=Medium]", 0},
        {"Hata[CitySize=Large]", "OkumuraHata[Frequency=900MHz|CitySize=Large]", 0},
        {"Hata[CitySize=Large|Frequency=150MHz]",
         "OkumuraHata[Frequency=150MHz|CitySize=Large]",
         0},
        {"Hata[Environment=Suburban]",
         "OkumuraHata[Frequency=900MHz|CitySize=Medium|Environment=SubUrban]",
         0},
        {"Cost231Hata", "OkumuraHata[Frequency=1.8GHz|CitySize=Medium]", 0},
        // Until ns-3.44, 4.70 for 4.78, times (log 900)^2.
        {"Hata[Environment=Open]",
         "OkumuraHata[Frequency=900MHz|CitySize=Medium|Environment=OpenAreas]",
         BEFORE_NS_3_44 ? 0.08 * 2.954243 * 2.954243 : 0},
        // a(hm) without its -4.97.
        {"Cost231Hata[CitySize=Large|HeightCorrection=LargeCity]",
         "OkumuraHata[Frequency=1.8GHz|CitySize=Large]",
         -4.97},
        // A margin of 10 dB, and 1.11 for 1.1, times hm log 1800.
        {"Cost231Hata",
         "Cost231[Frequency=1.8GHz|BSAntennaHeight=40|SSAntennaHeight=2]",
         10 - 0.01 * 2 * 3.255273}};

    const auto base = At(0, 0, 40);
    for (const auto& [ours, theirs, excess] : pairings)
    {
        for (const double distance : {1500, 15000})
        {
            const auto terminal = At(distance, 0, 2);
            const double found =
                -Make<PropagationLossModel>(theirs)->CalcRxPower(0, base, terminal) -
                Make(ours)->GetLoss(base, terminal);
            test.ExpectNear(found, excess, 1e-6, theirs);
        }
    }
}

Suite g_referencesSuite("pathloss-references",
                        {{"a sample of the published losses", CheckSampleOfPublications},
                         {"a sample of other programs' losses", CheckSampleOfPrograms},
                         {"losses published by others", CheckPublishedLosses},
                         {"losses from other programs", CheckOtherPrograms},
                         {"beside ns-3's Hata and COST-231", CheckBesideNs3}});

} // namespace
} // namespace ns3::pathloss::test
