// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-test-buildings.h"
#include "pathloss-test-support.h"

#include "ns3/ieee-80216j-propagation-loss-model.h"

#include <cmath>
#include <map>

/**
 * \file
 * \ingroup pathloss
 * The IEEE 802.16j catalogue: each type's loss, and how a hop gets its type.
 */

namespace ns3::pathloss::test
{
namespace
{

using detail::Concat;
using Catalogue = Ieee80216jPropagationLossModel;

void
CheckEachType(Case& test)
{
    ExpectLosses(test,
                 {
                     {"Ieee80216j[Type=A]", 30, 2, 1000, 132.1291, 10.6},
                     {"Ieee80216j[Type=B]", 30, 2, 1000, 127.8708, 9.6},
                     {"Ieee80216j[Type=C]", 30, 2, 1000, 126.1510, 8.2},
                     {"Ieee80216j[Type=B|Variant=Basic]", 30, 2, 1000, 128.5374, 9.6},
                     {"Ieee80216j[Type=D]", 30, 2, 1000, 36.5 + 70.5 + 2.9226, 3.4},
                     {"Ieee80216j[Type=D|Frequency=2.5e9]", 30, 2, 1000, 36.5 + 70.5, 3.4},
                     {"Ieee80216j[Type=E]", 10, 2, 1000, 38.4 + 105 - 3.0980, 8},
                     {"Ieee80216j[Type=F|Condition=Los]", 30, 2, 100, 41 + 45.4 - 3.0980, 2.3},
                     {"Ieee80216j[Type=F|Condition=Nlos]", 5, 5, 300, 118.2627 - 3.0980, 3.1},
                     {"Ieee80216j[Type=G]", 7.5, 1.5, 20, 37 + 39.0309 + 33.5236, 12},
                     {"Ieee80216j[Type=G|FloorHeight=4]", 7.5, 1.5, 20, 37 + 39.0309 + 18.3, 12},
                 });
}

void
CheckTypeByHeights(Case& test)
{
    // An end at just the height of the roofs is not above them.
    ExpectLosses(test,
                 {
                     {"Ieee80216j", 30, 15.01, 1000, 109.9226, 3.4},
                     {"Ieee80216j", 30, 15, 1000, 140.3020, 8},
                     {"Ieee80216j", 15.01, 2, 100, 140.3020 - 35, 8},
                     {"Ieee80216j[Condition=Los]", 15, 2, 100, 83.3020, 2.3},
                     {"Ieee80216j[RoofHeight=8]", 12, 10, 1000, 109.9226, 3.4},
                     {"Ieee80216j[Environment=Suburban]", 30, 2, 1000, 127.8708, 9.6},
                     {"Ieee80216j[Environment=Suburban|Terrain=A]", 30, 2, 1000, 132.1291, 10.6},
                     {"Ieee80216j[Environment=Suburban|Terrain=C]", 30, 2, 1000, 126.1510, 8.2},
                     {"Ieee80216j[Environment=Suburban]", 30, 20, 1000, 109.9226, 3.4},
                 });

    const End lowBase{{0, 0, 8}, Role::BASE};
    const End highRelay{{std::sqrt(1000 * 1000 - 22 * 22), 0, 30}, Role::RELAY};
    test.ExpectNear(
        Make("Ieee80216j[Environment=Suburban|OutOfRange=Abort]")->GetLoss(lowBase, highRelay),
        124.3410,
        0.001,
        "Erceg's base is the end above the roofs");
}

void
CheckTypeByRoles(Case& test)
{
    const auto model =
        Make<Catalogue>("Ieee80216j[BaseRelayType=A|RelayRelayType=B|RelayTerminalType=C|"
                        "BaseTerminalType=D|Type=G|OutOfRange=Ignore]");
    const std::map<char, double> sigmas{{'A', 10.6}, {'B', 9.6}, {'C', 8.2}, {'D', 3.4}, {'G', 12}};
    const Role roles[] = {Role::BASE, Role::RELAY, Role::UNMARKED, Role::TERMINAL};
    const char* types[] = {"GADD", "ABCC", "DCDD", "DCDG"};
    for (int i = 0; i < 4; ++i)
    {
        for (int j = 0; j < 4; ++j)
        {
            const End a{{0, 0, 10}, roles[i]};
            const End b{{500, 0, 10}, roles[j]};
            test.Expect(static_cast<char>(model->GetHopType(a, b)) == types[i][j],
                        Concat("roles ", i, " and ", j));
            test.ExpectNear(model->GetLossAndSigma(a, b).sigma, sigmas.at(types[i][j]), 0, "sigma");
        }
    }

    const auto base = At(0, 0, 30);
    const auto relay = At(500, 0, 10);
    const auto some = Make<Catalogue>("Ieee80216j[BaseRelayType=D]");
    test.Expect(some->GetHopType(base, relay) == Catalogue::TYPE_E, "other pairs go by height");
    SetRole(base, Role::BASE);
    SetRole(relay, Role::RELAY);
    test.Expect(some->GetHopType(relay, base) == Catalogue::TYPE_D, "marked mobility models");
}

void
CheckTypeIndoors(Case& test)
{
    const auto model = Make<Catalogue>("Ieee80216j[Condition=Los]");
    const auto a = At(0, 0, 13.5);
    const auto b = At(16, 0, 1.5);
    for (int i = 0; i < 3; ++i)
    {
        test.ExpectNear(model->GetSigma(a, b), 2.3, 0, "before the building");
    }
    AddBuilding({-5, 20, -5, 5, 0, 20}, 2);
    AddBuilding({50, 70, -5, 5, 0, 20}, 2);
    test.ExpectNear(model->GetLoss(a, b), 37 + 39.0309 + 18.3, 0.001, "in one building");
    test.Expect(model->GetHopType(a, b) == Catalogue::TYPE_G, "in one building");
    test.Expect(model->GetHopType(a, At(60, 0, 1.5)) == Catalogue::TYPE_F, "in two");
    test.Expect(model->GetHopType(At(0, 0, 30), b) == Catalogue::TYPE_E, "from above its roof");
}

void
CheckTypeFIsWinnerB1(Case& test)
{
    for (const char* settings :
         {"DecorrelationDistance=7",
          "LosRule=Streets|BlockSize=80|StreetWidth=12|GridOriginX=5|GridOriginY=9|GridRotation=20",
          "ChannelConditionModel=ns3::ThreeGpp3dUmaChannelConditionModel"})
    {
        const std::string list = Concat("[Frequency=3.5e9|OutOfRange=Ignore|", settings, "]");
        const auto catalogue = Make("Ieee80216j" + list);
        const auto b1 = Make("WinnerB1" + list);
        test.Expect(catalogue->AssignStreams(3) == b1->AssignStreams(3), "the number of streams");
        for (int i = 0; i < 200; ++i)
        {
            const End a{{91.0 * i, 0, 10}};
            const End b{{91.0 * i + 30, 0.5 * i, 1.5}};
            test.ExpectNear(catalogue->GetLoss(a, b), b1->GetLoss(a, b), 0, settings);
        }
    }
}

void
CheckRangesFollowTheHop(Case& test)
{
    const auto model = Make("Ieee80216j");
    const Warnings warnings;
    model->GetLoss(At(0, 0, 30), At(7000, 0, 20));
    test.Expect(warnings.Count() == 0, "type D reaches 8 km");
    model->GetLoss(At(0, 0, 30), At(7000, 0, 2));
    test.ExpectText(warnings.GetText(), {"Ieee80216j", "distance", "5 km"});
    test.ExpectRefusal(
        [] {
            Make("Ieee80216j[Condition=Nlos|OutOfRange=Abort]")
                ->GetLoss(At(100, 0, 10), At(105, 99, 2));
        },
        {"Ieee80216j", "along the base's street"});
}

Suite g_relayModelsSuite("pathloss-relay-models",
                         {{"each type", CheckEachType},
                          {"the type by the heights", CheckTypeByHeights},
                          {"the type by the roles", CheckTypeByRoles},
                          {"the type indoors", CheckTypeIndoors},
                          {"type F is WINNER B1", CheckTypeFIsWinnerB1},
                          {"the ranges follow the hop", CheckRangesFollowTheHop}});

} // namespace
} // namespace ns3::pathloss::test
