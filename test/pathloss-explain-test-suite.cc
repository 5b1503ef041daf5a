// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-test-buildings.h"
#include "pathloss-test-files.h"

#include "ns3/path-loss-helper.h"
#include "ns3/pathloss-explanation.h"
#include "ns3/simulator.h"

#include <fstream>

namespace ns3::pathloss::test
{
namespace
{

using Rows = std::vector<std::vector<std::string>>;

void
PartsAddUp(Case& test)
{
    AddBuilding({90, 110, -10, 10, 0, 20});
    const auto base = OnNode(0, 0, 10);
    const auto terminal = OnNode(100, 0, 10);
    const double shadow =
        Make<LinkLossModel>("CorrelatedShadowing[Sigma=7]")->GetLoss(base, terminal);
    const std::string umi = "ThreeGpp3dUmi[Condition=Nlos|IndoorDistance=10";
    for (const std::string& models : {umi + "]",
                                      "Tuned[Model=" + umi + "]]",
                                      umi + "|BuildingPenetrationLossesEnabled=false]+"
                                            "BuildingPenetration[Law=ThreeGpp|IndoorDistance=10]"})
    {
        PathLossHelper helper;
        helper.SetModel(models);
        helper.SetFrequency(2e9);
        helper.EnableShadowing("Sigma", DoubleValue(7));
        const auto chain = helper.Create();
        const Explanation link = Explain(chain, terminal, base);
        // 36.7 log 100 + 22.7 + 26 log 2 - 0.3 * 8.5 dB, and 20 + 5 for the wall.
        test.ExpectNear(link.median, 101.377, 1e-3, "median");
        test.ExpectNear(link.walls, 25, 1e-9, "walls");
        test.ExpectNear(link.shadowing, shadow, 1e-9, "shadowing");
        test.ExpectNear(link.total, link.median + link.walls + link.shadowing, 1e-9, "total");
        test.ExpectNear(link.total, -chain->CalcRxPower(0, terminal, base), 1e-9, "the real loss");
        test.Expect(link.frequency == 2e9 && link.distance == 100 && link.baseHeight == 10 &&
                        link.lineOfSight == false && link.outOfRange.empty() &&
                        link.leftOut.empty(),
                    "the link");
        test.ExpectText(detail::Concat(link), {link.model, "NLOS", "walls           25.00 dB"});
    }
    const Explanation friis =
        Explain(Make<PropagationLossModel>("Friis[Frequency=2GHz]"), base, terminal);
    test.Expect(friis.model == "Friis" && friis.frequency == 2e9 && !friis.lineOfSight,
                "one of ns-3's");
    test.ExpectNear(friis.median, 78.468, 1e-3, "its median");
}

void
ExplainingChangesNothing(Case& test)
{
    const auto base = OnNode(0, 0, 20);
    const auto terminal = OnNode(2000, 0, 1.5);
    for (const auto& [models, leftOut] :
         {std::pair{"Hata[OutOfRange=Ignore]+Nakagami", "Nakagami"},
          {"CorrelatedShadowing[Generator=Track|Model=Friis]", "Track"},
          {"ThreeGppUma[Frequency=2GHz]", "ThreeGppUma"},
          {"Tuned[OutOfRange=Ignore|Model=Hata+CorrelatedShadowing[Generator=Independent]]",
           "Tuned"},
          {"ThreeGpp3dUma[ChannelConditionModel=ThreeGppUma|OutOfRange=Ignore]", "ThreeGpp3dUma"}})
    {
        const auto explained = Make<PropagationLossModel>(models);
        const auto untouched = Make<PropagationLossModel>(models);
        explained->AssignStreams(5);
        untouched->AssignStreams(5);
        const Explanation link = Explain(explained, base, OnNode(50, 0, 1.5));
        test.ExpectText(link.leftOut.size() == 1 ? link.leftOut[0] : "", {leftOut});
        test.ExpectNear(explained->CalcRxPower(0, base, terminal),
                        untouched->CalcRxPower(0, base, terminal),
                        0,
                        models);
    }

    const Warnings warnings;
    const Explanation low = Explain(Make("Hata[OutOfRange=Abort]"), base, terminal);
    test.Expect(low.outOfRange.size() == 1 && low.outOfRange[0].quantity == "base height" &&
                    low.outOfRange[0].value == 20,
                "out of range");
    Explain(Make("Hata"), base, terminal);
    Simulator::Destroy();
    test.Expect(warnings.Count() == 0, "it is no evaluation of the run");
}

void
LogsFirstSightAndChanges(Case& test)
{
    const std::string path = test.CreateTempDirFilename("links.csv");
    std::ofstream(path) << "the last run's\n";
    const auto base = OnNode(0, 0, 30);
    const auto still = OnNode(2000, 0, 1.5);
    const auto walker = OnNode(500, 0, 1.5);
    PathLossHelper plain;
    plain.SetModel("Hata[Frequency=900MHz]+Nakagami");
    plain.EnableShadowing();
    PathLossHelper logging = plain;
    logging.EnableLog(path, Seconds(2));
    plain.AssignStreams(3);
    logging.AssignStreams(3);
    const auto expected = plain.Create();
    const auto chain = logging.Create();

    const Warnings outOfRange;
    std::vector<double> losses;
    for (int second = 0; second < 9; ++second)
    {
        Simulator::Stop(Seconds(second > 0));
        Simulator::Run();
        walker->SetPosition({500.0 + 100 * std::min(second, 3), 0, 1.5});
        for (const auto& terminal : {still, walker})
        {
            losses.push_back(-chain->CalcRxPower(0, base, terminal));
            test.ExpectNear(losses.back(),
                            -expected->CalcRxPower(0, base, terminal),
                            0,
                            "the same draws");
        }
    }
    test.Expect(ReadCsvRows(path).size() == 1, "the old file is whole until the run ends");
    Simulator::Destroy();

    const Rows rows = ReadCsvRows(path);
    std::string seen;
    for (const auto& row : rows)
    {
        seen += row.at(0) + ':' + row.at(1) + '-' + row.at(2) + ' ';
    }
    test.ExpectText(seen + '.', {"time_s:from_node-to_node 0:0-1 0:0-2 2:0-2 4:0-2 ."});
    const auto& row = rows.at(3);
    test.Expect(row.at(3) == "Hata" && row.at(4) == "900000000" && row.at(15) == "distance",
                "its words");
    test.ExpectNear(std::stod(row.at(14)), losses.at(5), 1e-3, "the real call's loss");
    test.ExpectNear(std::stod(row.at(9)) + std::stod(row.at(12)) + std::stod(row.at(13)),
                    losses.at(5),
                    2e-3,
                    "median, shadowing and fading");
    test.Expect(std::stod(row.at(13)) != 0, "with its fading");
}

void
LogRefusesEarly(Case& test)
{
    PathLossHelper helper;
    helper.SetModel("Hata[Frequency=900MHz]");
    test.ExpectRefusal([&] { helper.EnableLog("/no/such/folder/links.csv"); }, {"links.csv"});
    test.ExpectRefusal([&] { helper.EnableLog(test.CreateTempDirFilename("a.csv"), Seconds(-1)); },
                       {"interval"});
    helper.Create();
    test.ExpectRefusal([&] { helper.EnableLog(test.CreateTempDirFilename("a.csv")); },
                       {"before Install()"});
}

const Suite g_explainSuite("pathloss-explain",
                           {{"the parts add up", PartsAddUp},
                            {"explaining changes nothing", ExplainingChangesNothing},
                            {"the log has first sights and changes", LogsFirstSightAndChanges},
                            {"a log that cannot work is refused early", LogRefusesEarly}});

} // namespace
} // namespace ns3::pathloss::test
