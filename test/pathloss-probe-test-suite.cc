// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-test-support.h"

#include "ns3/node-list.h"
#include "ns3/pathloss-catalogue.h"
#include "ns3/pathloss-cell-range.h"
#include "ns3/pathloss-comparison.h"
#include "ns3/pathloss-shadowing-statistics.h"

#include <algorithm>
#include <cmath>

using namespace ns3;
using namespace ns3::pathloss;
using namespace ns3::pathloss::test;

namespace
{

/// The point below which 95 % of a standard Gaussian lies.
constexpr double Z95 = 1.6448536270;

/// A link of the publications on WiMAX.
const LinkSetting WIMAX_LINK{3.5e9, 30, 2};

/**
 * Erceg B on that link at 1 km. gamma = 4 - 0.195 + 0.57 = 4.375; D = 6 log 1.75 = 1.458;
 * d0' = 92.613 m, where free space is 82.663 dB; 82.663 + 43.75 + 1.458.
 */
constexpr double ERCEG_AT_1_KM = 127.871;

void
OurModel(Case& test)
{
    ModelProbe probe(" erceg[Terrain=B] ", WIMAX_LINK);
    const Warnings warnings;
    const auto sample = probe.GetSample(1000);
    test.ExpectNear(sample.loss, ERCEG_AT_1_KM, 1e-3, "the loss");
    test.Expect(sample.sigma == 9.6 && sample.inRange == true, "sigma and range");
    test.Expect(probe.GetName() == "Erceg[Terrain=B]", "the name");
    test.ExpectNear(Make(probe.GetModelString())->GetLossAndSigma(1000).loss,
                    ERCEG_AT_1_KM,
                    1e-3,
                    "the model that its string makes");

    // 10 m is less than the heights differ by. Free space there is 43.329 + 20 dB.
    probe.SetQuiet(true);
    test.Expect(probe.GetSample(10).inRange == false, "10 m is out of range");
    const auto losses = probe.GetLosses({10, 1000, 10000});
    test.ExpectNear(losses[0], 63.329, 1e-3, "10 m");
    test.ExpectNear(losses[1], ERCEG_AT_1_KM, 1e-3, "1 km");
    test.ExpectNear(losses[2], ERCEG_AT_1_KM + 43.75, 1e-3, "10 km");
    test.Expect(warnings.Count() == 0, "a quiet probe warns of nothing");
    probe.SetQuiet(false);
    probe.GetSample(10);
    test.Expect(warnings.Count() == 1, "the warning comes back");
    test.Expect(!probe.VariesAtOneDistance() && NodeList::GetNNodes() == 0, "no draw and no node");
}

void
Precedence(Case& test)
{
    const LinkSetting own = ModelProbe("Erceg").GetSetting();
    test.Expect(own.frequency == 2e9 && own.baseHeight == 30 && own.terminalHeight == 2, "typical");
    const LinkSetting set =
        ModelProbe("Erceg[Frequency=2.5GHz|BaseHeight=50]", WIMAX_LINK).GetSetting();
    test.Expect(set.frequency == 2.5e9 && set.baseHeight == 50, "the string overrules the setting");
    test.Expect(!ModelProbe("LogDistance", WIMAX_LINK).GetSetting().frequency, "it has none");
    test.ExpectRefusal([] { ModelProbe("Erceg", {900}); }, {"Frequency", "Hz"});
    test.ExpectRefusal([] { ModelProbe("Friis", {{}, -1}); }, {"base"});
    test.ExpectRefusal([] { ModelProbe("Friis").GetSample(NAN); }, {"distance"});
}

void
ForeignModels(Case& test)
{
    // 20 log(4 pi 1000 m / 0.149896 m)
    test.ExpectNear(ModelProbe("Friis", {2e9}).GetSample(1000).loss, 98.468, 1e-3, "Friis");

    // It reads its heights from attributes. At 1 km, doubling the base takes off 13.82 log 2.
    test.ExpectNear(ModelProbe("Cost231", {2e9, 30}).GetSample(1000).loss -
                        ModelProbe("Cost231", {2e9, 60}).GetSample(1000).loss,
                    4.160,
                    1e-3,
                    "Cost231");

    // TR 38.901 table 7.4.1-1, with no shadowing: 13.54 + 39.08 log 1000 + 20 log 2.
    ModelProbe hidden("ThreeGppUma[ChannelConditionModel=NeverLos]", {2e9, 25, 1.5});
    test.ExpectNear(hidden.GetSample(1000).loss, 136.801, 1e-3, "UMa");
    test.Expect(!hidden.VariesAtOneDistance(), "nothing is drawn");

    // Table 7.4.2-1 at 100 m: 0.18 + 0.82 exp(-100 / 63). The losses are 78.3 and 98.2 dB.
    ModelProbe drawn("ThreeGppUma", {2e9, 25, 1.5});
    const auto losses = drawn.GetLosses(std::vector<double>(10000, std::hypot(100, 23.5)));
    test.ExpectNear(std::count_if(losses.begin(), losses.end(), [](double x) { return x < 88; }) /
                        10000.0,
                    0.3477,
                    0.02,
                    "each link draws its own line of sight");
    test.Expect(drawn.VariesAtOneDistance(), "the draw is noticed");

    test.ExpectRefusal([] { ModelProbe("ThreeGppRma", {40e9}); }, {"40 GHz", "30 GHz"});
}

void
EveryModel(Case& test)
{
    const Warnings warnings;
    int laws = 0;
    for (const ModelInfo& model : ListModels())
    {
        if (model.name.rfind("ThreeGppNTN", 0) == 0)
        {
            test.ExpectRefusal([&] { ModelProbe{model.name}; }, {"satellites"});
            continue;
        }
        ModelProbe probe(model.name, {model.name == "RainScatter" ? 12e9 : 2e9});
        const double near = probe.GetSample(100).loss;
        const double far = probe.GetLosses({20000}).front();
        test.Expect(std::isfinite(near) && std::isfinite(far), model.name + " is finite");
        if (model.kind == ModelInfo::Kind::MEDIAN || model.kind == ModelInfo::Kind::FOREIGN)
        {
            test.Expect(near > 0 && far > near, model.name + " loses more further out");
            ++laws;
        }
    }
    test.Expect(laws > 30, "ours and ns-3's are found");
}

void
Catalogue(Case& test)
{
    const ModelInfo hata = DescribeModel("hata");
    test.Expect(hata.typeName == "ns3::HataPropagationLossModel", "the type");
    test.Expect(hata.ranges->frequency.min == 150e6 && hata.ranges->frequency.max == 1500e6,
                "the range");
    test.Expect(std::any_of(hata.attributes.begin(),
                            hata.attributes.end(),
                            [](const ModelInfo::Attribute& attribute) {
                                return attribute.name == "CitySize" &&
                                       attribute.initial == "Medium" &&
                                       attribute.choices == "Medium|Large";
                            }),
                "an enum");
    test.Expect(!DescribeModel("Friis").ranges, "ns-3's state no ranges");

    const Warnings warnings;
    test.Expect(IsValidAt("Hata", {900e6}), "900 MHz");
    test.Expect(!IsValidAt("Hata", {3.5e9}), "3.5 GHz");
    test.Expect(!IsValidAt("Hata", {900e6, 10}), "a low base");
    test.Expect(!IsValidAt("Hata", {900e6}, 100), "a short link");
    test.Expect(!IsValidAt("ItuVehicular", {2e9, 10}), "a base under the roofs");
    test.Expect(!IsValidAt("Friis", {900e6}), "no stated ranges");
    test.Expect(warnings.Count() == 0, "asking is no cause for a warning");
}

void
RangeOfOneSlope(Case& test)
{
    ModelProbe probe("LogDistance[Exponent=3.5|ReferenceLoss=40]", {{}, 2, 2});
    const CellRange range = FindCellRange(probe, 140, 0.95, 6);
    test.ExpectNear(range.edge.margin, 6 * Z95, 1e-6, "the edge's margin");
    test.ExpectNear(range.edge.radius, std::pow(10, (100 - 6 * Z95) / 35), 1e-4, "its radius");
    test.ExpectNear(AreaCoverage(range.area.margin, 6, 3.5), 0.95, 1e-6, "the closed form");
    test.ExpectNear(range.area.radius, std::pow(10, (100 - range.area.margin) / 35), 1e-4, "area");
    test.Expect(FindCellRange(probe, 140, 0.95).edge.sigma == 8, "the sigma of a model with none");

    // With no shadowing, 10^(100 / 35) m is covered, which is 64 % of a disc 1.25 times as wide.
    const CellRange sharp = FindCellRange(probe, 140, 0.64, 0);
    test.ExpectNear(sharp.edge.radius, 719.686, 1e-3, "no shadowing");
    test.ExpectNear(sharp.area.radius, 1.25 * 719.686, 1e-2, "no shadowing, by area");

    test.ExpectRefusal([&] { FindCellRange(probe, 140, 1); }, {"coverage"});
    test.ExpectRefusal([&] { FindCellRange(probe, 5, 0.95); }, {"no cell"});
    test.ExpectRefusal([&] { FindCellRange(probe, 400, 0.95); }, {"1000 km"});
}

void
RangeOfOurModel(Case& test)
{
    const Warnings warnings;
    ModelProbe probe("Erceg[OutOfRange=Abort]", WIMAX_LINK);
    const CellRange range = FindCellRange(probe, 140, 0.95);
    test.ExpectNear(range.edge.margin, 9.6 * Z95, 1e-6, "the model's own sigma");
    test.ExpectNear(range.edge.radius,
                    1000 * std::pow(10, (140 - 9.6 * Z95 - ERCEG_AT_1_KM) / 43.75),
                    0.1,
                    "the radius");
    test.Expect(range.edge.inRange == true && warnings.Count() == 0, "the search is quiet");
    test.Expect(FindCellRange(probe, 200, 0.95).edge.inRange == false, "beyond 8 km");
    test.ExpectRefusal([&] { probe.GetSample(10); }, {"outside"});
}

void
RangeOfDrawnModel(Case& test)
{
    // With no shadowing and a budget between the two losses, only line of sight is covered. By
    // TR 38.901 table 7.4.2-1 its probability is 0.3477 at 100 m, which is 102.7 m on the slant.
    ModelProbe probe("ThreeGppUma", {2e9, 25, 1.5});
    test.ExpectNear(FindCellRange(probe, 88, 0.3477, 0).edge.radius, 102.7, 6, "the radius");
}

void
DashedOutsideRanges(Case& test)
{
    const Warnings warnings;
    std::vector<ModelProbe> probes;
    probes.emplace_back("Erceg", WIMAX_LINK);
    probes.emplace_back("Hata[BaseHeight=40]", WIMAX_LINK);
    const Plot plot = PlotComparison(probes, 50, 20000);
    test.Expect(plot.title == "3.5 GHz, terminal 2 m", "what is shared is in the title");
    test.Expect(plot.series.at(0).title == "Erceg, base 30 m", "the rest is in the legend");

    // A stretch starts on the last point of the one before, and points are 1 % apart.
    for (const auto& [distance, loss] : plot.series.at(0).points)
    {
        test.Expect(!(distance < 98.9 || distance > 8000), "solid from 100 m to 8 km only");
    }
    const auto& dashed = plot.series.at(1);
    test.Expect(dashed.style == Plot::Style::DASHED && dashed.rgb == plot.series[0].rgb, "style");
    for (const auto& [distance, loss] : dashed.points)
    {
        test.Expect(!(distance > 100 && distance < 7920), "dashed outside only");
    }
    test.ExpectNear(dashed.points.back().y, ERCEG_AT_1_KM + 43.75 * std::log10(20), 1e-3, "20 km");
    test.Expect(plot.series.at(2).points.empty() && !plot.series.at(3).title.empty(),
                "Hata is dashed throughout at 3.5 GHz");
    test.Expect(warnings.Count() == 0, "the dashes say it");
}

/// Probing models, and what is built on that.
const Suite g_probeSuite("pathloss-probe",
                         {{"One of our models", OurModel},
                          {"The string, the setting and the typical values", Precedence},
                          {"The models of ns-3", ForeignModels},
                          {"Every model can be probed", EveryModel},
                          {"The catalogue", Catalogue},
                          {"A cell's range under one slope", RangeOfOneSlope},
                          {"A cell's range under Erceg", RangeOfOurModel},
                          {"A cell's range with drawn line of sight", RangeOfDrawnModel},
                          {"Curves are dashed outside their ranges", DashedOutsideRanges}});

} // namespace
