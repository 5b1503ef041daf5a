// SPDX-License-Identifier: GPL-2.0-only

#include "../../model/path/longley-rice/pathloss-itm.h"
#include "pathloss-network.h"
#include "pathloss-race.h"

#include "ns3/building-list.h"
#include "ns3/building.h"
#include "ns3/command-line.h"
#include "ns3/path-loss-model.h"
#include "ns3/pathloss-building-index.h"
#include "ns3/pathloss-factory.h"
#include "ns3/pathloss-p1812.h"
#include "ns3/pathloss-p452.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <benchmark/benchmark.h>
#include <cmath>
#include <cstdio>
#include <ctime>
#include <iostream>
#include <malloc.h>

/**
 * \file
 * \ingroup pathloss
 * Runs this module's models and ns-3's own in one process, and prints the ratios of their speeds.
 */

using namespace ns3;
using namespace ns3::pathloss;
using namespace ns3::pathloss::bench;

namespace
{

const std::string HATA = "ns-3 OkumuraHata";
const std::string EMPTY = "positions only";
const std::string ROOFTOP = "ns-3 ItuR1411NlosOverRooftop";

constexpr const char* ERCEG_WITH_FIELD = "CorrelatedShadowing[Model=Erceg[OutOfRange=Ignore]]";
constexpr const char* UMA_WITH_FIELD =
    "CorrelatedShadowing[Model=ThreeGpp3dUma[OutOfRange=Ignore]]";
constexpr const char* THEIR_UMA = "ThreeGppUma[Frequency=2GHz]";
constexpr const char* THEIR_FIXED_UMA =
    "ThreeGppUma[Frequency=2GHz|ChannelConditionModel=NeverLos]";

/// The models whose loss follows from the heights and the distance, and from nothing else.
const std::vector<std::string> FIXED_FORMULAS{"Ccir",
                                              "Cost231Hata",
                                              "DualSlope",
                                              "Ecc33",
                                              "Erceg",
                                              "Hata",
                                              "ItuVehicular",
                                              "Lee",
                                              "WinnerB5a",
                                              "WinnerC2"};

/// The least that any loss model can do.
class PositionsOnly : public PropagationLossModel
{
    double DoCalcRxPower(double txPowerDbm,
                         Ptr<MobilityModel> a,
                         Ptr<MobilityModel> b) const override
    {
        return txPowerDbm - a->GetPosition().x - b->GetPosition().x;
    }

    int64_t DoAssignStreams(int64_t /* stream */) override
    {
        return 0;
    }
};

/// Hides the models' warnings while it lives: one network cannot lie in the ranges of all of them.
class Silence
{
  public:
    ~Silence()
    {
        std::cerr.rdbuf(m_errors);
    }

  private:
    std::streambuf* m_errors{std::cerr.rdbuf(nullptr)}; //!< Where they would go
};

Ptr<PropagationLossModel>
Make(const std::string& text)
{
    return ParseModel(text).Create<PropagationLossModel>();
}

/// Enter a model as a user has it: after its one-time warnings, and with whatever it keeps per
/// link.
void
Enter(Race& race, const Network& network, const std::string& name, Ptr<PropagationLossModel> model)
{
    const Silence silence;
    network.Sweep(*model);
    race.Enter(name, network.CountLinks(), [&network, model] { return network.Sweep(*model); });
}

/// Every model that needs no terrain and wraps no other, with its condition fixed each way if it
/// has one.
std::vector<std::string>
ListClosedFormModels()
{
    std::vector<std::string> models;
    for (const TypeId& type : detail::ListTypes(PathLossModel::GetTypeId()))
    {
        const std::string name = detail::GetShortName(type);
        if (detail::HasAttribute(type, "Condition"))
        {
            models.push_back(name + "[Condition=Los]");
            models.push_back(name + "[Condition=Nlos]");
        }
        else if (!detail::HasAttribute(type, "TerrainFile") && !detail::HasAttribute(type, "Model"))
        {
            models.push_back(name);
        }
    }
    return models;
}

void
RaceModels(const Layout& layout)
{
    const Network network(layout);
    Race race(detail::Concat(network.GetSectors().size(),
                             " sectors, ",
                             layout.terminals,
                             " terminals ",
                             layout.ownHeights ? "at their own heights" : "at one height",
                             ", roles ",
                             layout.marked ? "marked" : "unmarked"));
    Enter(race, network, HATA, Make("OkumuraHata[Frequency=900MHz]"));
    Enter(race, network, EMPTY, CreateObject<PositionsOnly>());
    Enter(race, network, ROOFTOP, Make("ItuR1411NlosOverRooftop"));
    for (const std::string& model : ListClosedFormModels())
    {
        Enter(race, network, model, Make(model));
        if (model == "Clutter" || model == "Rain")
        {
            race.Compare(model, HATA); // ns-3 has nothing like them, so they have no target.
            continue;
        }
        const bool elaborate =
            model == "Blaunstein" || model == "ItuManhattan" || model == "WinnerB1[Condition=Nlos]";
        const bool fixed = std::count(FIXED_FORMULAS.begin(), FIXED_FORMULAS.end(), model);
        race.Compare(model,
                     elaborate ? ROOFTOP : HATA,
                     elaborate                     ? 1
                     : fixed && !layout.ownHeights ? 3.5
                                                   : 1.5);
    }
    if (!layout.ownHeights)
    {
        Enter(race, network, "Erceg with Field", Make(ERCEG_WITH_FIELD));
        Enter(race, network, "ns-3 UMa, NLOS, shadowed", Make(THEIR_FIXED_UMA));
        race.Compare("Erceg with Field", "ns-3 UMa, NLOS, shadowed", 5);
        Enter(race, network, "3D-UMa, drawn LOS, with Field", Make(UMA_WITH_FIELD));
        Enter(race, network, "ns-3 UMa, drawn, shadowed", Make(THEIR_UMA));
        race.Compare("3D-UMa, drawn LOS, with Field", "ns-3 UMa, drawn, shadowed", 5);
    }
    race.Run();
}

void
RaceManyTerminals(const Layout& layout)
{
    const Network network(layout);
    std::vector<Vector> places;
    for (const auto& terminal : network.GetTerminals())
    {
        places.push_back(terminal->GetPosition());
    }
    Race race("The call for many terminals");
    for (const auto& [name, text] :
         {std::pair<std::string, const char*>{"Erceg", "Erceg[OutOfRange=Ignore]"},
          {"Erceg with Field", ERCEG_WITH_FIELD}})
    {
        const auto model = DynamicCast<LinkLossModel>(Make(text));
        Enter(race, network, name, model);
        race.Enter(name + ", GetLosses", network.CountLinks(), [&, model] {
            double sum = 0;
            for (const auto& sector : network.GetSectors())
            {
                sum += model->GetLosses({sector->GetPosition(), Role::BASE}, places).back();
            }
            return sum;
        });
        race.Compare(name + ", GetLosses", name);
    }
    race.Run();
}

/// Rolling hills, sampled every 50 m.
PathProfile
MakeHills(int points)
{
    PathProfile profile;
    for (int i = 0; i < points; ++i)
    {
        profile.Add(50.0 * i, {200 + 90 * std::sin(i / 37.0) + 25 * std::sin(i / 5.3)});
    }
    return profile;
}

/// Enter P.1812 on 1,000 points, which may cost 60 calls of the peer.
void
EnterP1812(Race& race, const std::string& hundredCalls)
{
    PathProfile woods = MakeHills(1000);
    for (std::size_t i = 0; i < woods.GetSize(); ++i)
    {
        woods.clutter[i] = i % 80 < 40 ? 0 : 15;
    }
    for (const double percent : {50, 10})
    {
        P1812Parameters parameters;
        parameters.timePercent = percent;
        const std::string name = detail::Concat("P.1812, 1000 points, clutter, ", percent, " %");
        race.Enter(name, 1, [parameters, woods] { return PredictP1812(woods, parameters).loss; });
        race.Compare(name, hundredCalls, 100.0 / 60);
    }
}

void
RaceTerrain(const Layout& layout)
{
    const Network network(layout);
    Race race("Terrain; a call of P.452 is one path");
    const std::string hundredCalls = "100 x " + HATA;
    const auto hata = Make("OkumuraHata[Frequency=900MHz]");
    race.Enter(hundredCalls, network.CountLinks() / 100, [&] { return network.Sweep(*hata); });
    for (const int points : {1000, 10000})
    {
        for (const double percent : {50, 1})
        {
            P452Parameters parameters;
            parameters.timePercent = percent;
            const std::string name =
                detail::Concat("P.452, ", points, " points, ", percent, " % of the time");
            race.Enter(name, 1, [parameters, profile = MakeHills(points)] {
                return PredictP452(profile, parameters).loss;
            });
            race.Compare(name, hundredCalls);
        }
    }
    EnterP1812(race, hundredCalls);

    Layout small = layout;
    small.terminals = 50;
    const Network few(small);
    for (const std::string model : {"KnifeEdge", "Fcc", "ItuR452"})
    {
        Enter(race,
              few,
              model + " on random terrain, cached",
              Make(model + "[TerrainModel=Random]"));
        Enter(race, few, model + ", cache off", Make(model + "[TerrainModel=Random|CacheSize=0]"));
        race.Compare(model + " on random terrain, cached", model + ", cache off");
    }
    race.Run();
}

/// Longley-Rice on a profile that is at hand, which should cost at most 80 calls of ns-3's Hata.
void
RaceLongleyRice(const Layout& layout)
{
    namespace itm = detail::itm;
    constexpr int PATHS = 256; // Too many for the processor to learn their branches by heart
    const Network network(layout);
    Race race("Longley-Rice; a call is one path of 1,000 points");
    const std::string budget = "80 x " + HATA;
    const auto hata = Make("OkumuraHata[Frequency=900MHz]");
    race.Enter(budget, network.CountLinks() / 80, [&] { return network.Sweep(*hata); });

    const PathProfile hills = MakeHills(1000 + 7 * PATHS);
    const itm::Setup setup({/* frequency */ 900e6});
    for (const double mast : {30, 900})
    {
        const std::string name = mast == 30 ? "LongleyRice, obstructed" : "LongleyRice, high masts";
        race.Enter(name, PATHS, [&, mast, path = MakeHills(1000)]() mutable {
            double sum = 0;
            for (std::ptrdiff_t i = 0; i < PATHS; ++i)
            {
                std::copy_n(hills.ground.begin() + 7 * i, 1000, path.ground.begin());
                sum +=
                    itm::Predict(setup, itm::DescribeProfile(setup, path, {mast, mast / 3})).loss;
            }
            return sum;
        });
        race.Compare(name, budget, 1);
    }
    race.Run();
}

/// Add buildings of 30 m by 30 m on a square grid of 50 m about the origin, up to a number in all.
void
GrowTown(uint32_t buildings)
{
    for (uint32_t i = BuildingList::GetNBuildings(); i < buildings; ++i)
    {
        // Shell after shell of a growing square, so that a larger town holds a smaller one.
        const auto shell = static_cast<uint32_t>(std::sqrt(i));
        const uint32_t along = i - shell * shell;
        const double x = 50.0 * std::min(along, shell) - 250;
        const double y = 50.0 * std::min(2 * shell - along, shell) - 250;
        CreateObject<Building>()->SetBoundaries(Box(x, x + 30, y, y + 30, 0, 20));
    }
}

/// Print what a link costs in a large town, over what it costs in a small one.
void
RaceTowns(const Layout& layout)
{
    Layout few = layout;
    few.terminals = std::min(layout.terminals, 200);
    few.spacing = 500;
    const Network network(few);
    const auto model = Make("ThreeGpp3dUma[OutOfRange=Ignore]");
    // A simulation has one town, so these cannot take turns as the other races do.
    const auto time = [&] {
        const Silence silence;
        double least = HUGE_VAL;
        for (int round = 0; round < 5; ++round)
        {
            const std::clock_t start = std::clock();
            benchmark::DoNotOptimize(network.Sweep(*model));
            least = std::min<double>(least, std::clock() - start);
        }
        return least * 1e9 / CLOCKS_PER_SEC / network.CountLinks();
    };
    std::printf("\n3D-UMa among buildings\n%-40s %9s %9s\n", "town", "ns/call", "ratio");
    GrowTown(100);
    const double small = time();
    const auto print = [small](const char* town, double cost) {
        std::printf("%-40s %9.1f %9.2f\n", town, cost, cost / small);
    };
    print("100 buildings", small);
    IndexBuildings();
    print("100 buildings, indexed", time());
    GrowTown(12000);
    print("12,000 buildings", time());
    IndexBuildings();
    print("12,000 buildings, indexed (target 3)", time());
}

/// Print how much the heap grows while each link is asked for once.
void
WeighLinks(const Layout& layout)
{
    const Network network(layout);
    const auto heap = [] { return static_cast<double>(mallinfo2().uordblks + mallinfo2().hblkhd); };
    std::printf("\nBytes kept for each link\n");
    for (const char* text : {ERCEG_WITH_FIELD, UMA_WITH_FIELD, THEIR_FIXED_UMA, THEIR_UMA})
    {
        const auto model = Make(text);
        model->CalcRxPower(0, network.GetSectors().front(), network.GetTerminals().front());
        const double before = heap();
        network.Sweep(*model);
        std::printf("%-64s %9.1f\n", text, (heap() - before) / network.CountLinks());
    }
}

/// Ask one model for every link some times over, for scale.py to time and weigh from outside.
void
Sweep(const Layout& layout, const std::string& text, int sweeps)
{
    const Network network(layout);
    const auto model = Make(text);
    for (int i = 0; i < sweeps; ++i)
    {
        benchmark::DoNotOptimize(network.Sweep(*model));
    }
    Simulator::Destroy();
}

} // namespace

int
main(int argc, char* argv[])
{
    // The user's own --benchmark_ options come later, and so win.
    std::vector<std::string> words{argv[0],
                                   "--benchmark_min_time=0.02",
                                   "--benchmark_repetitions=9",
                                   "--benchmark_enable_random_interleaving=true"};
    words.insert(words.end(), argv + 1, argv + argc);
    std::vector<char*> arguments;
    arguments.reserve(words.size());
    for (std::string& word : words)
    {
        arguments.push_back(word.data());
    }
    int count = arguments.size();
    benchmark::Initialize(&count, arguments.data());

    Layout layout;
    std::string part = "all";
    std::string model;
    int sweeps = 1;
    CommandLine line;
    line.AddValue("part", "all, or one of models, many, terrain, towns and memory", part);
    line.AddValue("spacing", "The distance between neighbouring sites, in m", layout.spacing);
    line.AddValue("sites", "The number of sites, each of three sectors", layout.sites);
    line.AddValue("terminals", "The number of terminals", layout.terminals);
    line.AddValue("sweep", "A model to call for every link, in place of the comparisons", model);
    line.AddValue("sweeps", "How many times to do so", sweeps);
    line.Parse(count, arguments.data());
    detail::CheckLimits("--sites", layout.sites, detail::Unit::NONE, {1, 1e5});
    detail::CheckLimits("--terminals", layout.terminals, detail::Unit::NONE, {2, 1e7});
    if (!model.empty())
    {
        Sweep(layout, model, sweeps);
        return 0;
    }

    const std::vector<std::tuple<std::string, void (*)(const Layout&), bool, bool>> parts{
        {"models", RaceModels, false, false},
        {"models", RaceModels, true, false},
        {"models", RaceModels, false, true},
        {"models", RaceModels, true, true},
        {"many", RaceManyTerminals, true, false},
        {"terrain", RaceTerrain, true, false},
        {"terrain", RaceLongleyRice, true, false},
        {"towns", RaceTowns, true, false},
        {"memory", WeighLinks, true, false}};
    bool ran = false;
    for (const auto& [name, run, marked, ownHeights] : parts)
    {
        if (part == "all" || part == name)
        {
            layout.marked = marked;
            layout.ownHeights = ownHeights;
            run(layout);
            const Silence silence;
            Simulator::Destroy();
            ran = true;
        }
    }
    if (!ran)
    {
        std::cerr << "--part=" << part << " is unknown. See --PrintHelp.\n";
    }
    return ran ? 0 : 2;
}
