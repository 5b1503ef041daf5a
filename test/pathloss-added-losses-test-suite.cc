// SPDX-License-Identifier: GPL-2.0-only

#include "../model/added/pathloss-p838.h"
#include "pathloss-reference-rows.h"
#include "pathloss-test-buildings.h"

#include "ns3/path-loss-helper.h"
#include "ns3/pathloss-model-probe.h"

#include <cmath>
#include <map>

/**
 * \file
 * \ingroup pathloss
 * Clutter (ITU-R P.2108), building entry (P.2109) and rain (P.838 and P.530).
 */

namespace ns3::pathloss::test
{
namespace
{

using detail::Concat;
namespace p838 = detail::p838;

constexpr double DEGREE = M_PI / 180;

/// The loss from an antenna at 1.5 m to one at a straight distance and an elevation from it.
double
GetLossToward(const std::string& model, double distance, double degrees)
{
    const Vector far(distance * std::cos(degrees * DEGREE),
                     0,
                     1.5 + distance * std::sin(degrees * DEGREE));
    return Make<LinkLossModel>(model)->GetLoss({far, Role::BASE}, {{0, 0, 1.5}, Role::TERMINAL});
}

/// The loss between two heights, a straight distance apart.
double
GetLossBetween(const std::string& model, double distance, double base, double terminal)
{
    const double ground = std::sqrt(distance * distance - std::pow(base - terminal, 2));
    return Make<LinkLossModel>(model)->GetLoss({{0, 0, base}, Role::BASE},
                                               {{ground, 0, terminal}, Role::TERMINAL});
}

/// Check a row's loss, or that it is refused if it says so.
void
ExpectRow(Case& test,
          const ReferenceRow& row,
          const std::string& column,
          const std::function<double()>& getLoss)
{
    if (row.GetText(column) == "refuse")
    {
        test.ExpectRefusal(getLoss, {"ClutterPropagationLossModel"});
    }
    else
    {
        test.ExpectNear(getLoss(), row[column], row["tolerance"], row.place);
    }
}

void
MatchesHeightGain(Case& test)
{
    const std::map<std::string, std::string> names{{"water", "Water"},
                                                   {"open", "Open"},
                                                   {"suburban", "Suburban"},
                                                   {"urban", "Urban"},
                                                   {"forest", "Forest"},
                                                   {"dense-urban", "DenseUrban"}};
    for (const ReferenceRow& row : ReadReferenceRows(test, "p2108/height-gain.csv"))
    {
        if (row["h (m)"] == 0 || row["R (m)"] == 0)
        {
            continue; // Here a height of 0 means the typical one.
        }
        const std::string model = Concat("Clutter[Method=HeightGain|OutOfRange=Abort",
                                         "|Frequency=" + row.GetText("f (GHz)") + "GHz",
                                         "|Environment=" + names.at(row.GetText("class")),
                                         "|ClutterHeight=" + row.GetText("R (m)"),
                                         "|StreetWidth=" + row.GetText("ws (m)") + "]");
        ExpectRow(test, row, "Ah", [&] { return GetLossBetween(model, 5000, 50, row["h (m)"]); });
    }
}

std::string
WriteClutter(const std::string& settings, const ReferenceRow& row)
{
    return "Clutter[" + settings + "|Frequency=" + row.GetText("f (GHz)") +
           "GHz|LocationPercent=" + row.GetText("p (%)") + "]";
}

void
MatchesTerrestrial(Case& test)
{
    for (const ReferenceRow& row : ReadReferenceRows(test, "p2108/terrestrial.csv"))
    {
        const std::string model = WriteClutter("OutOfRange=Abort", row);
        ExpectRow(test, row, "Lctt", [&] {
            return GetLossBetween(model, 1000 * row["d (km)"], 30, 1.5);
        });
    }
}

void
MatchesSlant(Case& test)
{
    for (const ReferenceRow& row : ReadReferenceRows(test, "p2108/slant.csv"))
    {
        const double e = row["e (deg)"];
        if (e >= 0 && e <= 90) // No two positions have another
        {
            // A level path has no upper end, which is reported.
            const std::string model = WriteClutter(e > 0 ? "Method=Slant|OutOfRange=Abort"
                                                         : "Method=Slant|OutOfRange=Ignore",
                                                   row);
            ExpectRow(test, row, "Lces", [&] { return GetLossToward(model, 50e3, e); });
        }
    }
}

void
MatchesBuildingEntry(Case& test)
{
    for (const ReferenceRow& row : ReadReferenceRows(test, "p2109/building-entry.csv"))
    {
        const bool traditional = row["building (1-traditional/2-efficient)"] == 1;
        const std::string model = Concat("BuildingPenetration[Indoor=true|Law=ItuR2109",
                                         traditional ? "Traditional" : "Efficient",
                                         "|Frequency=" + row.GetText("f (GHz)") + "GHz",
                                         "|LocationPercent=" + row.GetText("p (%)") + "]");
        ExpectRow(test, row, "Lbe", [&] { return GetLossToward(model, 500, row["e (deg)"]); });
    }
}

std::string
WriteRain(const std::string& settings, const ReferenceRow& row)
{
    const std::map<double, std::string> tilts{{0, "Horizontal"},
                                              {45, "Circular"},
                                              {90, "Vertical"}};
    return Concat("Rain[OutOfRange=Ignore|Frequency=" + row.GetText("f (GHz)") + "GHz",
                  "|RainRate=" + row.GetText("R (mm/h)"),
                  "|Polarization=" + tilts.at(row["t (deg)"]),
                  settings + "]");
}

void
MatchesRain(Case& test)
{
    for (const ReferenceRow& row : ReadReferenceRows(test, "rain/coefficients.csv"))
    {
        const p838::PowerLaw h = p838::GetHorizontal(std::log10(row["f (GHz)"]));
        const p838::PowerLaw v = p838::GetVertical(std::log10(row["f (GHz)"]));
        for (const auto& [column, value] :
             {std::pair{"kH", h.k}, {"kV", v.k}, {"aH", h.alpha}, {"aV", v.alpha}})
        {
            // Table 5 has four digits, from the fourth to the seventh decimal.
            const double unit = std::pow(10, std::floor(std::log10(row[column])) - 3);
            test.ExpectNear(value, row[column], std::clamp(unit, 1e-7, 1e-4), row.place + column);
        }
    }
    for (const ReferenceRow& row : ReadReferenceRows(test, "rain/specific.csv"))
    {
        const double loss = GetLossToward(WriteRain("", row), 1000, row["e (deg)"]);
        test.ExpectNear(loss, row["gamma"], 1e-8, row.place);
    }
    for (const ReferenceRow& row : ReadReferenceRows(test, "rain/path.csv"))
    {
        const std::string model = WriteRain("|TimePercent=" + row.GetText("p (%)"), row);
        ExpectRow(test, row, "Ap", [&] {
            return GetLossToward(model, 1000 * row["d (km)"], row["e (deg)"]);
        });
    }
}

void
MatchesPublishedValues(Case& test)
{
    // ITU's workbook for clutter and building entry loss. The first four have the default heights.
    for (const auto& [environment, loss] :
         {std::pair{"Open", 16.0}, {"Suburban", 20.45}, {"Urban", 24.5}, {"DenseUrban", 27.1}})
    {
        const std::string model =
            Concat("Clutter[Method=HeightGain|Frequency=1.5GHz|Environment=", environment, "]");
        test.ExpectNear(GetLossBetween(model, 5000, 30, 2), loss, 0.01, model);
    }
    const std::string entry = "BuildingPenetration[Indoor=true|Frequency=28GHz|Law=ItuR2109";
    test.ExpectNear(GetLossToward(entry + "Traditional|LocationPercent=1e-5]", 500, 0),
                    -0.275,
                    0.001,
                    "P.2109");
    // At 1 GHz and 50 % the table's constants stand alone, with 0.212 dB for each degree.
    test.ExpectNear(GetLossToward(entry + "Efficient|Frequency=1GHz|LocationPercent=50]", 500, 10),
                    10 * std::log10(std::pow(10, 3.031) + std::pow(10, 2.78) + std::pow(10, -0.3)),
                    1e-9,
                    "P.2109, efficient");

    // NTIA's test data for P.2108
    test.ExpectNear(GetLossBetween("Clutter[Frequency=500MHz|LocationPercent=99]", 250, 30, 1.5),
                    30.9,
                    0.05,
                    "terrestrial");
    const std::string slant = "Clutter[Method=Slant|Frequency=30GHz|LocationPercent=";
    test.ExpectNear(GetLossToward(slant + "5]", 20e3, 2), 7.7, 0.05, "slant");
    // Straight up only 0.6 z is left, and z is -1.281552 at 10 %.
    test.ExpectNear(GetLossToward(slant + "10]", 20e3, 90), -0.768931, 1e-6, "a gain is kept");

    // ITU's validation example for P.838-3, and crc-covlib's P.530
    const std::string rain = "Rain[Polarization=Horizontal|Frequency=";
    test.ExpectNear(GetLossToward(rain + "14.25GHz|RainRate=26.48052]", 1000, 31.07699124),
                    1.58130839,
                    1e-8,
                    "P.838");
    test.ExpectNear(GetLossToward(rain + "38GHz|RainRate=12|TimePercent=0.01]", 10e3, 0),
                    23.74526673,
                    1e-6,
                    "P.530");
}

void
CountsEachLowEnd(Case& test)
{
    const Warnings warnings;
    for (const std::string model : {"Clutter[LocationPercent=50]", "Clutter[Method=HeightGain]"})
    {
        const double one = GetLossBetween(model, 3000, 30, 2);
        test.Expect(one > 20, model);
        test.ExpectNear(GetLossBetween(model, 3000, 2, 30), one, 0, model + " at the base");
        test.ExpectNear(GetLossBetween(model, 3000, 2, 2), 2 * one, 1e-9, model + " at both");
        test.ExpectNear(GetLossBetween(model, 3000, 30, 15), 0, 0, model + " at neither");
    }
    test.ExpectNear(warnings.Count(), 0, 0, warnings.GetText());
    test.ExpectRefusal([] { GetLossBetween("Clutter[OutOfRange=Abort]", 900, 2, 2); },
                       {"both ends", "1 km"});
    test.ExpectNear(GetLossBetween("Clutter[LocationPercent=50|OutOfRange=Ignore]", 30, 30, 2),
                    0,
                    0,
                    "no gain on a short path");
}

/// A tenth of the drawn losses lie under the one for 10 %, and so on.
void
DrawsTheDistribution(Case& test)
{
    constexpr int PLACES = 4000;
    for (const std::string name : {"Clutter[Frequency=3GHz",
                                   "Clutter[Method=Slant|Frequency=30GHz",
                                   "BuildingPenetration[Indoor=true|Law=ItuR2109Traditional",
                                   "BuildingPenetration[Indoor=true|Law=ItuR2109Efficient"})
    {
        const auto getLoss = [](const Ptr<LinkLossModel>& model, int place) {
            return model->GetLoss({{1000.0 * place, 3000, 1000}, Role::BASE},
                                  {{1000.0 * place, 0, 1.5}, Role::TERMINAL});
        };
        const auto drawn = Make<LinkLossModel>(name + "]");
        for (const double percent : {10, 50, 90})
        {
            const double limit =
                getLoss(Make<LinkLossModel>(Concat(name, "|LocationPercent=", percent, "]")), 0);
            int under = 0;
            for (int place = 0; place < PLACES; ++place)
            {
                under += getLoss(drawn, place) < limit ? 1 : 0;
            }
            // Four standard errors of a share of one half
            test.ExpectNear(100.0 * under / PLACES, percent, 200 / std::sqrt(PLACES), name);
        }
        const double before = getLoss(drawn, 7);
        drawn->AssignStreams(5);
        test.Expect(getLoss(drawn, 7) != before, name + " follows its stream");
    }
}

void
EntersEachBuilding(Case& test)
{
    AddBuilding({-10, 10, -10, 10, 0, 20}, 5);
    AddBuilding({490, 510, -10, 10, 0, 20}, 5);
    const std::string model =
        "BuildingPenetration[Law=ItuR2109Traditional|Frequency=1GHz|LocationPercent=50]";
    const double wall =
        10 * std::log10(std::pow(10, 1.264) + std::pow(10, 0.91) + std::pow(10, -0.3));
    test.ExpectNear(GetLossBetween(model, 5, 2, 2), 0, 0, "in one building");
    test.ExpectNear(GetLossBetween(model, 200, 2, 2), wall, 1e-9, "out of one");
    test.ExpectNear(GetLossBetween(model, 500, 2, 2), 2 * wall, 1e-9, "and into another");
}

void
AddsToAMedian(Case& test)
{
    const auto a = OnNode(0, 0, 30);
    const auto b = OnNode(4000, 0, 1.5);
    const Warnings warnings;
    PathLossHelper helper;
    helper.SetModel("Hata[Environment=Open]+Rain[RainRate=200]");
    helper.SetFrequency(1.5e9);
    const double rain = Make("Rain[RainRate=200|Frequency=1.5GHz]")->GetLoss(a, b);
    const double median = Make("Hata[Environment=Open|Frequency=1.5GHz]")->GetLoss(a, b);
    test.ExpectNear(-helper.Create()->CalcRxPower(0, a, b), median + rain, 1e-9, "the sum");
    test.ExpectNear(rain, 4 * 5.74e-5 * std::pow(200, 0.8957), 1e-4, "by P.838's Table 5");
    test.ExpectNear(Make("Rain")->GetSigma(a, b) + Make("Clutter")->GetSigma(a, b), 0, 0, "sigma");
    test.ExpectNear(warnings.Count(), 0, 0, warnings.GetText());
}

void
WarnsOfMisuse(Case& test)
{
    for (const auto& [model, text] :
         {std::pair{"Clutter[Environment=Forest]", "Method=HeightGain"},
          {"Clutter[Method=HeightGain|LocationPercent=90]", "LocationPercent has no effect"},
          {"BuildingPenetration[Law=ItuR2109Efficient|IndoorDistance=5]", "no effect"},
          {"BuildingPenetration[Law=Itu|IndoorDistance=5]", "no effect"},
          {"Rain[Frequency=200GHz|TimePercent=0.1]", "frequency"},
          {"BuildingPenetration[Law=ItuR2109Efficient|Frequency=140GHz]", "80 MHz to 100 GHz"}})
    {
        const Warnings warnings;
        GetLossBetween(model, 3000, 30, 2);
        test.ExpectText(warnings.GetText(), {text});
    }
    for (const auto& [chain, twice] :
         {std::pair{"ItuR1812[TerrainModel=Flat[ClutterHeight=10]]+Clutter", true},
          {"Clutter+ItuR452[TerrainModel=Flat[ClutterHeight=10]]", true},
          {"Hata+Clutter", true},
          {"Hata[Environment=Open]+Clutter", false},
          {"LongleyRice+Clutter", false}})
    {
        const Warnings warnings;
        PathLossHelper helper;
        helper.SetModel(chain);
        helper.SetFrequency(900e6);
        helper.Create()->CalcRxPower(0, OnNode(0, 0, 30), OnNode(4000, 0, 1.5));
        test.Expect((warnings.GetText().find("clutter counts twice") != std::string::npos) == twice,
                    Concat(chain, ": ", warnings.GetText()));
    }
    test.ExpectRefusal(
        [] { GetLossBetween("BuildingPenetration[Law=ItuR2109Efficient|Sigma=0]", 3000, 30, 2); },
        {"Sigma", "LocationPercent"});
    test.Expect(GetLossBetween("Rain[Frequency=1MHz|OutOfRange=Ignore]", 3000, 30, 2) < 0.01,
                "rain costs nothing far under the range");
}

void
KeepsAltitudesFromHeights(Case& test)
{
    const auto run = [](const std::string& chain, double ground) {
        const Warnings warnings;
        PathLossHelper helper;
        helper.SetModel(chain);
        helper.SetFrequency(1e9);
        const double power = helper.Create()->CalcRxPower(0,
                                                          OnNode(0, 0, ground + 30),
                                                          OnNode(4000, 0, ground + 1.5));
        return std::pair{-power, warnings.GetText().find("SeaLevel") != std::string::npos};
    };
    const std::string plateau = "TerrainModel=Flat[Height=1000]|HeightReference=SeaLevel";
    const std::string heights = "|BaseHeight=30|TerminalHeight=1.5]";
    const std::string altitudes = "|BaseHeight=1030|TerminalHeight=1001.5]";
    const std::string median = "ItuR1812[" + plateau;
    const std::string clutter = "+Clutter[LocationPercent=50";
    const std::string hills = "+KnifeEdge[ExcessOnly=true|" + plateau;
    for (const std::string& chain : {median + "]" + clutter + "]",
                                     median + altitudes + clutter + "]",
                                     "CorrelatedShadowing[Model=" + median + "]]+Clutter",
                                     "Tuned[Model=" + median + "]]+Clutter",
                                     "Hata" + hills + "]"})
    {
        test.Expect(run(chain, 1000).second, chain + " is warned of");
    }

    {
        const Warnings warnings;
        const ModelProbe probe(median + "]+Clutter", {1e9, 1030, 1001.5});
        test.ExpectText(warnings.GetText(), {"SeaLevel", "Clutter takes the same heights"});
    }

    // Each of these is the same link as one at sea level, where the two kinds of height agree.
    const std::string withClutter = "ItuR1812" + clutter + "]";
    const std::string withHills = "Hata+KnifeEdge[ExcessOnly=true]";
    for (const auto& [chain, ground, plain] :
         {std::tuple{median + "]" + clutter + heights, 1000, withClutter},
          {median + altitudes + clutter + "]", 0, withClutter},
          {"Hata[Frequency=1GHz" + heights + hills + "]", 1000, withHills},
          {"Hata" + hills + altitudes, 0, withHills},
          {median + "]+Rain", 1000, "ItuR1812+Rain"}})
    {
        const auto [loss, warned] = run(chain, ground);
        test.ExpectNear(loss, run(plain, 0).first, 1e-6, chain);
        test.Expect(!warned || ground == 0, chain + " is sound");
    }
}

Suite g_addedLossesSuite("pathloss-added-losses",
                         {{"published values", MatchesPublishedValues},
                          {"P.2108's height gain", MatchesHeightGain},
                          {"P.2108's terrestrial paths", MatchesTerrestrial},
                          {"P.2108's slant paths", MatchesSlant},
                          {"P.2109's building entry", MatchesBuildingEntry},
                          {"P.838's and P.530's rain", MatchesRain},
                          {"clutter counts at each low end", CountsEachLowEnd},
                          {"what is drawn has the distribution", DrawsTheDistribution},
                          {"P.2109 counts for each building", EntersEachBuilding},
                          {"rain adds to a median", AddsToAMedian},
                          {"heights above sea level stay apart", KeepsAltitudesFromHeights},
                          {"misuse is warned of or refused", WarnsOfMisuse}});

} // namespace
} // namespace ns3::pathloss::test
