// SPDX-License-Identifier: GPL-2.0-only

#include "../model/support/table-reader.h"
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

void
CheckPublishedLosses(Case& test)
{
    const std::string file = test.FindReferenceData("reference-losses.csv");
    if (file.empty())
    {
        return;
    }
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

    enum Column
    {
        MODEL,
        SETTING,
        MEGAHERTZ,
        BASE,
        TERMINAL,
        DISTANCE,
        LOSS,
        TOLERANCE
    };

    detail::TableReader table(file);
    int rows = 0;
    for (; table.NextRow(); ++rows)
    {
        const auto number = [&](Column column) { return std::stod(table.GetText(column)); };
        const std::string setting = table.GetText(SETTING);
        const std::string text = Concat(table.GetText(MODEL),
                                        "[",
                                        settings.at(setting),
                                        "|OutOfRange=Ignore|Frequency=",
                                        number(MEGAHERTZ),
                                        "MHz|BaseHeight=",
                                        number(BASE),
                                        "|TerminalHeight=",
                                        number(TERMINAL),
                                        "]");
        const bool onGround = setting.find("on the ground") != std::string::npos;
        const double distance =
            std::hypot(number(DISTANCE), onGround ? number(BASE) - number(TERMINAL) : 0);
        test.ExpectNear(Make(text)->GetLossAndSigma(distance).loss,
                        number(LOSS),
                        number(TOLERANCE),
                        text);
    }
    test.Expect(rows >= 19 && table.CountUnusableRows() == 0, "every row was read");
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
                        {{"losses published by others", CheckPublishedLosses},
                         {"beside ns-3's Hata and COST-231", CheckBesideNs3}});

} // namespace
} // namespace ns3::pathloss::test
