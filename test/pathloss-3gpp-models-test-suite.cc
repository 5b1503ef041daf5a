// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-test-buildings.h"
#include "pathloss-test-support.h"

#include "ns3/conditional-loss-model.h"
#include "ns3/three-gpp-propagation-loss-model.h"

#include <cmath>
#include <map>

/**
 * \file
 * \ingroup pathloss
 * 3D-UMa, 3D-UMi and the loss into buildings, against values worked out from TR 36.873's formulas,
 * and beside ns-3's models of TR 38.901.
 */

namespace ns3::pathloss::test
{
namespace
{

using detail::Concat;
using detail::Square;

constexpr int PLACES = 10000; //!< In each statistic

/// One of many places, each far from all others.
Vector
GetSite(int i, double z)
{
    const int row = i / 100;
    return {3001.0 * (i % 100), 2999.0 * row, z};
}

void
CheckUma(Case& test)
{
    const char* los = "ThreeGpp3dUma[Condition=Los]";
    const char* nlos = "ThreeGpp3dUma[Condition=Nlos]";
    ExpectLosses(
        test,
        {
            // The breakpoint is 4 x 24 x 0.5 x 2e9/3e8 = 320 m on the ground, 320.86 m in a line.
            {los, 25, 1.5, 26, 65.1500, 4},
            {los, 25, 1.5, 100, 44 + 28 + 6.0206, 4},
            {los, 25, 1.5, 320, 89.1339, 4},
            {los, 25, 1.5, 322, 89.2211, 4},
            {los, 25, 1.5, 5000, 136.8657, 4},
            {"ThreeGpp3dUma[Condition=Los|Frequency=6e9]", 25, 10, 3000, 120.0597, 4},
            {nlos, 25, 1.5, 26, 74.8715, 6},
            {nlos, 25, 1.5, 100, 97.7381, 6},
            {nlos, 25, 1.5, 5000, 164.1447, 6},
            {"ThreeGpp3dUma[Condition=Nlos|Frequency=6e9]", 25, 10, 3000, 159.9158, 6},
            {"ThreeGpp3dUma[Condition=Nlos|Frequency=3.5e9|StreetWidth=10|BuildingHeight=30]",
             40,
             7.5,
             800,
             132.8662,
             6},
            // At 16 m the NLOS formula gives 59.7300, which is under the LOS one.
            {nlos, 25, 13, 16, 60.5112, 6},
            {nlos, 25, 13, 20, 63.5179, 6},
            {"ThreeGpp3dUma", 25, 1.5, 26, 65.1500, 4},
            {"ThreeGpp3dUma[Condition=Los|Indoor=true|IndoorDistance=0]",
             25,
             1.5,
             100,
             78.0206 + 20,
             7},
            {"ThreeGpp3dUma[Condition=Nlos|Indoor=true|IndoorDistance=25]",
             25,
             1.5,
             100,
             97.7381 + 20 + 12.5,
             7},
            {"ThreeGpp3dUma[Condition=Nlos|Indoor=true|BuildingPenetrationLossesEnabled=false]",
             25,
             1.5,
             100,
             97.7381,
             6},
        });
}

void
CheckUmi(Case& test)
{
    const char* los = "ThreeGpp3dUmi[Condition=Los]";
    const char* nlos = "ThreeGpp3dUmi[Condition=Nlos]";
    ExpectLosses(
        test,
        {
            // The breakpoint is 4 x 9 x 0.5 x 2e9/3e8 = 120 m on the ground, 120.30 m in a line.
            {los, 10, 1.5, 14, 59.2354, 3},
            {los, 10, 1.5, 120, 79.7626, 3},
            {los, 10, 1.5, 121, 79.8872, 3},
            {los, 10, 1.5, 2000, 128.6170, 3},
            {nlos, 10, 1.5, 14, 72.5897, 4},
            {nlos, 10, 1.5, 100, 73.4 + 22.7 + 7.8268, 4},
            {nlos, 10, 1.5, 2000, 151.6746, 4},
            {"ThreeGpp3dUmi[Condition=Nlos|Frequency=3.5e9]", 10, 7.5, 300, 125.9561, 4},
            {"ThreeGpp3dUmi[Condition=Nlos|Indoor=true|IndoorDistance=10]",
             10,
             1.5,
             100,
             103.9268 + 20 + 5,
             7},
        });
    const End base{{0, 0, 10}, Role::BASE};
    const End high{{std::sqrt(Square(17) - Square(12.5)), 0, 22.5}};
    test.ExpectNear(Make(nlos)->GetLoss(base, high), 69.3843, 0.001, "a terminal above its base");
}

void
CheckRanges(Case& test)
{
    const auto getWarnings = [](const char* model, double base, double ground) {
        const Warnings warnings;
        Make(model)->GetLoss(At(0, 0, base), At(ground, 0, 1.5));
        return warnings.GetText();
    };
    test.Expect(getWarnings("ThreeGpp3dUma[Condition=Nlos]", 150, 5000).empty(), "UMa NLOS");
    test.Expect(getWarnings("ThreeGpp3dUmi[Condition=Los]", 10, 5000).empty(), "UMi LOS");
    test.Expect(getWarnings("ThreeGpp3dUmi[Indoor=true]", 10, 1000).empty(), "indoors");
    test.ExpectText(getWarnings("ThreeGpp3dUma[Condition=Los]", 30, 100), {"base height 30 m"});
    test.ExpectText(getWarnings("ThreeGpp3dUma", 25, 9), {"distance 9 m"});
    test.ExpectText(getWarnings("ThreeGpp3dUmi[Condition=Nlos]", 10, 2001), {"distance", "2 km"});
    test.ExpectText(getWarnings("ThreeGpp3dUmi[Indoor=true]", 10, 1001), {"distance", "1 km"});
    test.ExpectText(getWarnings("ThreeGpp3dUmi[Indoor=true|IndoorDistance=30]", 10, 99),
                    {"IndoorDistance 30 m"});
    test.ExpectText(
        getWarnings("ThreeGpp3dUma[Condition=Nlos|StreetWidth=60|BuildingHeight=4]", 25, 99),
        {"StreetWidth 60 m", "BuildingHeight 4 m"});
}

/// Checks the share of each loss, in thousandths of a dB, over many links of one length.
void
ExpectShares(Case& test,
             const std::string& text,
             double terminal,
             double distance,
             const std::map<long, double>& expected)
{
    const auto model = Make(text);
    const double ground = std::sqrt(Square(distance) - Square(25 - terminal));
    std::map<long, double> shares;
    for (int i = 0; i < PLACES; ++i)
    {
        const double loss =
            model->GetLoss({GetSite(i, 25)}, {GetSite(i, terminal) + Vector(ground, 0, 0)});
        shares[std::lround(loss * 1000)] += 1.0 / PLACES;
    }
    test.Expect(shares.size() == expected.size(), Concat(text, " has ", shares.size(), " losses"));
    for (const auto& [loss, share] : expected)
    {
        // Four standard errors.
        test.ExpectNear(shares[loss],
                        share,
                        4 * std::sqrt(share * (1 - share) / PLACES) + 1e-9,
                        Concat(text, ": the share of ", loss));
    }
}

void
CheckEnvironmentHeight(Case& test)
{
    // At 22.5 m and 1 km, C = 0.95^1.5 x 1250 exp(-1000/150) = 1.4730. Of the other heights, 12 and
    // 15 m leave the breakpoint beyond 1 km; 18 m brings it to 840 m and 21 m to 160 m.
    const char* model = "ThreeGpp3dUma[Condition=Los]";
    const double each = 1.4730 / 2.4730 / 4;
    ExpectShares(test, model, 22.5, 1000, {{100021, 1 - 2 * each}, {101384, each}, {114345, each}});
    // At 13.4 m the printed set is empty. C = 0.04^1.5 x 270 exp(-4) = 0.0396.
    ExpectShares(test, model, 13.4, 600, {{95140, 1 / 1.0396}, {96796, 0.0396 / 1.0396}});
    ExpectShares(test, model, 13, 600, {{95140, 1}});
    // With the power 2, C is a thousandth of that at 1 km.
    const auto early = Make("ThreeGpp3dUma[Condition=Los|DistancePower=2]");
    int raised = 0;
    for (int i = 0; i < PLACES; ++i)
    {
        raised += early->GetLoss({GetSite(i, 25)}, {GetSite(i, 22.5) + Vector(1000, 0, 0)}) > 101;
    }
    test.ExpectNear(raised, PLACES * 0.00147 / 2, 11, "links with a raised environment");
}

/// What a model adds to a given loss over many places.
struct Spread
{
    double mean{0};         //!< In dB
    double sigma{0};        //!< In dB
    double least{INFINITY}; //!< In dB
    double most{-INFINITY}; //!< In dB
    double neighbourRms{0}; //!< The difference 1 m away, in dB
};

Spread
GetSpread(const std::string& text, double outdoors = 0)
{
    const auto model = Make<LinkLossModel>(text);
    const double ground = std::sqrt(Square(100) - Square(23.5));
    Spread spread;
    for (int i = 0; i < PLACES; ++i)
    {
        const auto at = [&](double y) {
            return model->GetLoss({GetSite(i, 25) + Vector(0, y, 0)},
                                  {GetSite(i, 1.5) + Vector(ground, y, 0)}) -
                   outdoors;
        };
        const double loss = at(0);
        spread.mean += loss / PLACES;
        spread.sigma += Square(loss) / PLACES;
        spread.least = std::min(spread.least, loss);
        spread.most = std::max(spread.most, loss);
        spread.neighbourRms += Square(at(1) - loss) / PLACES;
    }
    spread.sigma = std::sqrt(spread.sigma - Square(spread.mean));
    spread.neighbourRms = std::sqrt(spread.neighbourRms);
    return spread;
}

void
CheckDrawnLosses(Case& test)
{
    // Half a dB for each of 0 to 25 m: a mean of 6.25, and a sigma of 12.5/sqrt(12).
    for (const Spread& spread : {GetSpread("ThreeGpp3dUma[Condition=Nlos|Indoor=true]", 97.7381),
                                 GetSpread("BuildingPenetration[Law=ThreeGpp|Indoor=true]")})
    {
        test.ExpectNear(spread.mean, 26.25, 0.15, "the mean");
        test.ExpectNear(spread.sigma, 3.608, 0.1, "the sigma");
        test.ExpectNear(spread.least, 20.01, 0.011, "the least");
        test.ExpectNear(spread.most, 32.49, 0.011, "the most");
        test.Expect(spread.neighbourRms < 0.2, "neighbours are about as deep indoors");
    }
    const Spread itu = GetSpread("BuildingPenetration[Indoor=true]");
    test.ExpectNear(itu.mean, 12, 0.32, "ITU's mean");
    test.ExpectNear(itu.sigma, 8, 0.23, "ITU's sigma");
    test.Expect(itu.neighbourRms < 0.4, "neighbours have about the same wall");
    test.ExpectNear(
        GetSpread("BuildingPenetration[Law=LowLoss|Indoor=true|IndoorDistance=0|Sigma=4]").sigma,
        4,
        0.12,
        "a sigma that was asked for");
}

void
CheckPenetrationLaws(Case& test)
{
    const auto a = At(0, 0, 25);
    const auto b = At(100, 0, 1.5);
    for (const auto& [settings, loss] :
         {std::pair{"Sigma=0", 12.0},
          {"Law=ThreeGpp|IndoorDistance=10", 20 + 5},
          {"Law=LowLoss|IndoorDistance=0", 7.0927},   // 10 log(5 + 0.03 x 4)
          {"Law=HighLoss|IndoorDistance=0", 14.7712}, // 10 log(10 + 5 x 4)
          {"Law=LowLoss|IndoorDistance=4|Frequency=28GHz", 14.5515 + 2},
          {"Law=HighLoss|IndoorDistance=4|Frequency=28GHz", 35.9439 + 2}})
    {
        const auto model = Make<LinkLossModel>(Concat("BuildingPenetration[", settings, "]"));
        test.ExpectNear(model->GetLoss(a, b), 0, 0, "between outdoor ends");
        model->SetAttribute("Indoor", BooleanValue(true));
        test.ExpectNear(model->GetLoss(a, b), loss, 0.001, settings);
    }

    const auto wall = Make<LinkLossModel>("BuildingPenetration[Indoor=true]");
    const auto street = Make("ItuPedestrian");
    const double sum = wall->GetLoss(a, b) + street->GetLoss(a, b);
    street->SetNext(wall);
    test.ExpectNear(street->CalcRxPower(0, b, a), -sum, 1e-9, "chained, and the other way");
    wall->AssignStreams(5);
    test.Expect(std::abs(street->CalcRxPower(0, a, b) + sum) > 1e-3, "another stream");
    test.ExpectRefusal([&] { wall->GetLoss(a, At(NAN, 0, 0)); }, {"BuildingPenetration", "NaN"});
}

void
CheckAmongBuildings(Case& test)
{
    const auto uma = Make("ThreeGpp3dUma[Condition=Nlos|IndoorDistance=10]");
    const auto wall = Make<LinkLossModel>("BuildingPenetration[Sigma=0]");
    const double ground = std::sqrt(Square(100) - Square(23.5));
    const auto base = At(0, 0, 25);
    const auto inside = At(ground, 0, 1.5);
    for (int i = 0; i < 3; ++i)
    {
        test.ExpectNear(uma->GetLoss(base, inside), 97.7381, 0.001, "before the building");
    }
    const auto building = AddBuilding({90, 110, -10, 10, 0, 20});
    AddBuilding({-110, -90, -10, 10, 0, 20});
    for (int i = 0; i < 3; ++i)
    {
        test.ExpectNear(uma->GetLoss(base, At(0, ground, 1.5)), 97.7381, 0.001, "outside it");
    }
    test.ExpectNear(uma->GetLoss(base, inside), 97.7381 + 25, 0.001, "inside it");
    test.ExpectNear(uma->GetSigma(base, inside), 7, 0, "the sigma inside");

    test.ExpectNear(wall->GetLoss(base, inside), 12, 0, "one wall");
    test.ExpectNear(wall->GetLoss(At(100, 0, 19), At(0, 0, 1.5)), 12, 0, "the base's wall");
    test.ExpectNear(wall->GetLoss(At(-100, 0, 5), inside), 24, 0, "two buildings");
    test.ExpectNear(wall->GetLoss(At(105, 5, 5), inside), 0, 0, "one building");
    test.ExpectNear(wall->GetLoss(base, At(100, 0, 21)), 0, 0, "on the roof");

    for (const bool ownWall : {false, true})
    {
        const auto chain = Make("ThreeGpp3dUma[Condition=Nlos|IndoorDistance=10]");
        chain->SetAttribute("BuildingPenetrationLossesEnabled", BooleanValue(ownWall));
        chain->SetNext(wall);
        const Warnings warnings;
        test.ExpectNear(-chain->CalcRxPower(0, base, inside),
                        97.7381 + 12 + (ownWall ? 25 : 0),
                        0.001,
                        "chained");
        test.Expect((warnings.GetText().find("counts twice") != std::string::npos) == ownWall,
                    "told of two walls");
    }

    building->SetBoundaries({-10, 110, -10, 10, 0, 30});
    test.ExpectNear(uma->GetLoss(base, inside), 97.7381, 0.001, "no wall between the two");
}

void
CheckSecondWall(Case& test)
{
    const auto countWarnings = [](const std::string& first, const std::string& second) {
        const auto chain = Make<PropagationLossModel>(first);
        chain->SetNext(Make<PropagationLossModel>(second));
        const Warnings warnings;
        chain->CalcRxPower(0, At(0, 0, 25), At(200, 0, 1.5));
        chain->SetAttribute("Frequency", StringValue("3GHz"));
        chain->CalcRxPower(0, At(0, 0, 25), At(200, 0, 1.5));
        return warnings.GetText().find("counts twice") == std::string::npos ? 0 : warnings.Count();
    };
    for (const bool ownWall : {false, true})
    {
        const std::string uma =
            Concat("ThreeGpp3dUma[BuildingPenetrationLossesEnabled=", ownWall, "]");
        const std::string tuned = "Tuned[Model=" + uma + "]";
        for (const std::string& model : {uma,
                                         tuned,
                                         "CorrelatedShadowing[Model=" + uma + "]",
                                         "CorrelatedShadowing[Model=" + tuned + "]"})
        {
            test.ExpectNear(countWarnings(model, "BuildingPenetration"),
                            ownWall,
                            0,
                            model + " first");
            test.ExpectNear(countWarnings("BuildingPenetration", model),
                            ownWall,
                            0,
                            model + " last");
        }
    }
}

/// ns-3's median loss less ours, for one condition.
double
GetNs3LessOurs(const std::string& theirs,
               const std::string& ours,
               bool los,
               double base,
               double ground)
{
    const auto ns3Model = Make<ThreeGppPropagationLossModel>(
        Concat(theirs, "[Frequency=3.5e9|ShadowingEnabled=false]"));
    ns3Model->SetChannelConditionModel(
        los ? Ptr<ChannelConditionModel>(CreateObject<AlwaysLosChannelConditionModel>())
            : Ptr<ChannelConditionModel>(CreateObject<NeverLosChannelConditionModel>()));
    const auto model = Make(Concat(ours, "[Frequency=3.5e9|Condition=", los ? "Los]" : "Nlos]"));
    const auto a = OnNode(0, 0, base);
    const auto b = OnNode(ground, 0, 1.5);
    return -ns3Model->CalcRxPower(0, a, b) - model->GetLoss(a, b);
}

void
CheckBesideNs3(Case& test)
{
    const std::string uma = "ns3::ThreeGppUmaPropagationLossModel";
    const std::string umi = "ns3::ThreeGppUmiStreetCanyonPropagationLossModel";
    for (const double ground : {10, 100, 559, 561, 1000, 5000})
    {
        test.ExpectNear(GetNs3LessOurs(uma, "ThreeGpp3dUma", true, 25, ground),
                        0,
                        1e-6,
                        "UMa LOS is the same formula");
        test.ExpectNear(GetNs3LessOurs(uma, "ThreeGpp3dUma", false, 25, ground),
                        0,
                        0.04,
                        "TR 38.901 rounds UMa NLOS for W = h = 20 m");
    }
    // TR 38.901 fitted micro cells anew: 32.4 + 21 log d + 20 log f with a line of sight, and
    // 22.4 + 35.3 log d + 21.3 log f without. Its breakpoint is ours, 210 m.
    for (const double ground : {10, 100, 1000, 2000})
    {
        const double logD = std::log10(std::hypot(ground, 8.5));
        test.ExpectNear(GetNs3LessOurs(umi, "ThreeGpp3dUmi", true, 10, ground),
                        4.4 - std::min(logD, std::log10(std::hypot(210, 8.5))),
                        1e-6,
                        "UMi LOS");
        test.ExpectNear(GetNs3LessOurs(umi, "ThreeGpp3dUmi", false, 10, ground),
                        -0.3 - 1.4 * logD - 4.7 * std::log10(3.5),
                        1e-6,
                        "UMi NLOS");
    }
}

Suite g_threeGppModelsSuite("pathloss-3gpp-models",
                            {{"3D-UMa", CheckUma},
                             {"3D-UMi", CheckUmi},
                             {"each condition has its ranges", CheckRanges},
                             {"the environment height is drawn", CheckEnvironmentHeight},
                             {"depth and wall are drawn for each place", CheckDrawnLosses},
                             {"the laws of building penetration", CheckPenetrationLaws},
                             {"among ns-3's buildings", CheckAmongBuildings},
                             {"a second wall is told of once", CheckSecondWall},
                             {"beside ns-3's TR 38.901", CheckBesideNs3}});

} // namespace
} // namespace ns3::pathloss::test
