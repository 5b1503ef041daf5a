// SPDX-License-Identifier: GPL-2.0-only

// Networks with several classes of link, and towns with many buildings.

#include "pathloss-test-buildings.h"
#include "pathloss-test-support.h"

#include "ns3/path-loss-helper.h"
#include "ns3/pathloss-building-index.h"
#include "ns3/pathloss-coverage-map.h"
#include "ns3/pathloss-explanation.h"
#include "ns3/simulator.h"

namespace ns3::pathloss::test
{
namespace
{

/// A macro cell, a femtocell that is lower than its terminals, and two terminals.
struct MixedCells
{
    MixedCells()
    {
        helper.SetModel("WinnerC2");
        helper.SetModelFor(femto->GetObject<Node>(), "ItuIndoorOffice");
        helper.SetPeerModel("ItuPedestrian");
        helper.SetFrequency(2e9);
        SetRole(first, Role::TERMINAL);
        SetRole(second, Role::TERMINAL);
    }

    Ptr<MobilityModel> macro = OnNode(0, 0, 30);
    Ptr<MobilityModel> femto = OnNode(1010, 0, 1);
    Ptr<MobilityModel> first = OnNode(1000, 0, 1.5);
    Ptr<MobilityModel> second = OnNode(1000, 100, 1.5);
    PathLossHelper helper;
};

void
EachClassHasItsModel(Case& test)
{
    MixedCells cells;
    const Warnings warnings;
    cells.helper.AddModel("Random[Variable=ns3::ConstantRandomVariable[Constant=2]]");
    const auto chain = cells.helper.Create();
    const auto expect = [&](const auto& a, const auto& b, const char* model, double loss) {
        test.ExpectNear(-chain->CalcRxPower(0, a, b), loss + 2, 0.02, model);
        test.ExpectNear(-chain->CalcRxPower(0, b, a), loss + 2, 0.02, model);
        test.Expect(Explain(chain, a, b).model == model, model);
    };
    expect(cells.macro, cells.first, "WinnerC2", 38.4 + 105 + 20 * std::log10(2.0 / 5));
    expect(cells.femto, cells.first, "ItuIndoorOffice", 37 + 30);
    expect(cells.first, cells.second, "ItuPedestrian", 49 - 40 + 30 * std::log10(2000));
    expect(OnNode(0, 0, 2), OnNode(100, 0, 2), "ItuPedestrian", 49 - 40 + 30 * std::log10(2000));
    test.Expect(warnings.Count() == 0, "a sound script is silent: " + warnings.GetText());

    cells.helper.SetPeerModel("Nakagami");
    cells.helper.Create();
    test.ExpectText(warnings.GetText(), {"no median"});
    PathLossHelper incomplete;
    incomplete.SetPeerModel("ItuPedestrian");
    test.ExpectRefusal([&] { incomplete.Create(); }, {"for the other links", "SetModel()"});
}

void
AClassChangesNoOtherLink(Case& test)
{
    PathLossHelper helper;
    helper.SetModel("Hata[Environment=Open|Frequency=900MHz|BaseHeight=40|TerminalHeight=8]");
    helper.AddModel("Clutter[Method=HeightGain]");
    const auto base = OnNode(0, 0, 0);
    const auto terminal = OnNode(3000, 0, 0);
    SetRole(base, Role::BASE);
    const double before = helper.Create()->CalcRxPower(0, base, terminal);
    helper.SetPeerModel("ItuPedestrian");
    test.ExpectNear(helper.Create()->CalcRxPower(0, base, terminal), before, 0, "the base's link");

    MixedCells cells;
    cells.helper.SetModelFor(cells.second->GetObject<Node>(), "DualSlope");
    test.Expect(Explain(cells.helper.Create(), cells.first, cells.second).model == "DualSlope",
                "of two terminals, either");
}

void
AddedModelsFollowTheClass(Case& test)
{
    const auto low = OnNode(0, 0, 1.5);
    const auto mast = OnNode(0, 0, 3);
    const auto terminal = OnNode(2000, 0, 1.5);
    PathLossHelper helper;
    helper.SetFrequency(900e6);
    helper.SetModel("DualSlope[BaseHeight=30]");
    helper.SetModelFor(mast->GetObject<Node>(), "DualSlope[BaseHeight=40]");
    helper.SetPeerModel("Friis");
    helper.AddModel("Clutter[Method=HeightGain]");
    const auto chain = helper.Create();
    const double atOneEnd =
        Make("Clutter[Method=HeightGain|Frequency=900MHz]")->GetLoss(At(0, 0, 40), terminal);
    test.Expect(atOneEnd > 10, "a terminal is under the clutter");
    test.ExpectNear(Explain(chain, low, terminal).added, 2 * atOneEnd, 1e-9, "both ends are low");
    test.ExpectNear(Explain(chain, mast, terminal).added, atOneEnd, 1e-9, "the class's height");

    Simulator::Destroy();
    OnNode(0, 0, 0);
    // This node has the number that the mast had.
    test.ExpectNear(Explain(helper.Create(), OnNode(0, 0, 25), OnNode(2000, 0, 1.5)).baseHeight,
                    30,
                    0,
                    "the next simulation's nodes are in no class");
}

void
OneFieldAndTheSameMap(Case& test)
{
    MixedCells cells;
    cells.helper.EnableShadowing();
    cells.helper.AddModel("BuildingPenetration[Indoor=true]");
    cells.helper.AssignStreams(40);
    const auto chain = cells.helper.Create();
    const auto unit = Make<LinkLossModel>("CorrelatedShadowing[Sigma=1]");
    unit->AssignStreams(40);
    for (const auto& [a, sigma] :
         {std::pair{cells.macro, 8}, {cells.femto, 12}, {cells.second, 10}})
    {
        test.ExpectNear(Explain(chain, a, cells.first).shadowing,
                        sigma * unit->GetLoss(a, cells.first),
                        1e-9,
                        "its own model's sigma");
    }

    CoverageMap::Settings settings;
    settings.width = settings.height = settings.step = 1;
    settings.centre = cells.first->GetPosition();
    std::vector<Site> sites(2);
    sites[0].node = cells.macro->GetObject<Node>();
    sites[1].node = cells.femto->GetObject<Node>();
    for (const auto& base : {cells.femto, cells.macro})
    {
        test.ExpectNear(CoverageMap(cells.helper, sites, settings).ComputeRow(0).at(0),
                        -chain->CalcRxPower(0, base, cells.first),
                        1e-9,
                        "the best site's loss");
        sites[1].power = -100;
    }
}

void
IndexedTowns(Case& test)
{
    const auto wall = Make<LinkLossModel>("BuildingPenetration[Sigma=0]");
    const auto getLoss = [&wall](double x, double y, double z = 1.5) {
        return wall->GetLoss(End{{-500, 0, 30}}, End{{x, y, z}});
    };
    std::vector<Ptr<Building>> buildings;
    for (int row = 0; row < 30; ++row)
    {
        for (int column = 0; column < 30; ++column)
        {
            buildings.push_back(AddBuilding(
                {50.0 * column, 50.0 * column + 30, 50.0 * row, 50.0 * row + 30, 0, 10}));
        }
    }
    const auto checkGrid = [&] {
        for (int x = 0; x < 1500; x += 35)
        {
            for (int y = 0; y < 1500; y += 95)
            {
                test.Expect(getLoss(x, y) == (x % 50 <= 30 && y % 50 <= 30 ? 12 : 0),
                            "indoors, walls included");
            }
        }
    };
    const Warnings warnings;
    checkGrid();
    test.Expect(warnings.Count() == 1, "told once");
    test.ExpectText(warnings.GetText(), {"900 buildings", "IndexBuildings()"});

    IndexBuildings();
    checkGrid();
    test.Expect(getLoss(10, 10, 11) == 0, "above the roof");
    AddBuilding({2000, 2030, 0, 30, 0, 10});
    test.Expect(getLoss(2010, 10) == 12, "a later building");
    buildings[0]->SetBoundaries({3000, 3030, 0, 30, 0, 10});
    IndexBuildings();
    test.Expect(getLoss(3010, 10) == 12 && getLoss(10, 10) == 0, "a moved one, indexed again");
    Simulator::Destroy();
    AddBuilding({40, 45, 40, 45, 0, 10});
    test.Expect(getLoss(60, 60) == 0 && getLoss(42, 42) == 12, "the next simulation has its own");
}

const Suite g_classesSuite("pathloss-classes",
                           {{"each class of link has its model", EachClassHasItsModel},
                            {"a class changes no other link", AClassChangesNoOtherLink},
                            {"added models follow the class", AddedModelsFollowTheClass},
                            {"all share one field, and a map shows the same",
                             OneFieldAndTheSameMap},
                            {"an indexed town gives the same walls", IndexedTowns}});

} // namespace
} // namespace ns3::pathloss::test
