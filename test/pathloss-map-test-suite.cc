// SPDX-License-Identifier: GPL-2.0-only

#include "../helper/planning/map/pathloss-ordered-work.h"
#include "../helper/planning/output/pathloss-output-file.h"
#include "pathloss-test-buildings.h"
#include "pathloss-test-files.h"
#include "pathloss-test-support.h"

#include "ns3/path-loss-helper.h"
#include "ns3/pathloss-coverage-map.h"
#include "ns3/pathloss-write-file.h"
#include "ns3/rng-seed-manager.h"

#include <cmath>
#include <filesystem>

using namespace ns3;
using namespace ns3::pathloss;
using namespace ns3::pathloss::test;
using Quantity = CoverageMap::Quantity;

namespace
{

/// A helper for one model.
PathLossHelper
Chain(const std::string& model)
{
    PathLossHelper helper;
    helper.SetModel(model);
    return helper;
}

/// A square map about the origin.
CoverageMap::Settings
Square(double size, double step, Quantity quantity = Quantity::LOSS)
{
    CoverageMap::Settings settings;
    settings.quantity = quantity;
    settings.width = settings.height = size;
    settings.step = step;
    settings.centre = Vector();
    settings.terminalHeight = 2;
    return settings;
}

/// A loss of 40 + 30 log d.
const char* const SLOPE_OF_30 = "LogDistance[Exponent=3|ReferenceLoss=40]";

void
Grid(Case& test)
{
    auto settings = Square(100, 30);
    settings.height = 60;
    settings.centre.reset();
    settings.terminalHeight.reset();
    const Warnings warnings;
    CoverageMap map(Chain("Erceg"), {{"", {0, 0, 0}}, {"b", {2000, 400, 45}}}, settings);
    test.Expect(map.GetColumns() == 4 && map.GetRows() == 2, "whole pixels cover the size");
    test.Expect(CalculateDistance(map.GetPosition(0, 0), {955, 215, 2}) == 0, "the north-west");
    test.Expect(CalculateDistance(map.GetPosition(3, 1), {1045, 185, 2}) == 0, "the south-east");
    test.Expect(map.GetSites()[0].name == "1" && map.GetSites()[0].position.z == 30, "filled in");
    test.ExpectRefusal([&] { map.ComputeRow(2); }, {"no row 2"});

    const std::vector<Site> one(1);
    test.ExpectRefusal([&] { CoverageMap(Chain("Erceg"), one, Square(1e6, 1)); },
                       {"1000000 by 1000000", "100000000"});
    test.ExpectRefusal([&] { CoverageMap(Chain("Erceg"), one, Square(100, 0)); }, {"step"});
    test.ExpectRefusal([&] { CoverageMap(Chain("Erceg"), {}, Square(100, 10)); }, {"site"});
    test.ExpectRefusal(
        [&] {
            CoverageMap(Chain("Erceg"), {{"x", {NAN, 0, 0}}}, Square(100, 10));
        },
        {"site x"});
}

void
Quantities(Case& test)
{
    // At the origin: 40 - 130 = -90 dBm from the first, and 3 + 17 - 100 = -80 from the second.
    const std::vector<Site> sites{{"far", {1000, 0, 2}, 40}, {"near", {0, -100, 2}, 3, 17}};
    for (const auto& [quantity, expected] : {std::pair{Quantity::LOSS, 100.0},
                                             {Quantity::POWER, -80},
                                             {Quantity::SERVER, 2},
                                             {Quantity::SINR, 10 - 10 * std::log10(2)}})
    {
        auto settings = Square(1, 1, quantity);
        settings.noise = -90;
        test.ExpectNear(CoverageMap(Chain(SLOPE_OF_30), sites, settings).ComputeRow(0).at(0),
                        expected,
                        1e-9,
                        "a quantity");
    }
}

void
Sectors(Case& test)
{
    // It points east. The pattern takes off 12 (angle / beamwidth)^2 dB, and at most 20.
    const Site sector{"", {0, 0, 2}, 40, 15, 90, 90};
    CoverageMap map(Chain(SLOPE_OF_30), {sector}, Square(3000, 1000, Quantity::POWER));
    test.ExpectNear(map.ComputeRow(1)[2], 55 - 130, 1e-9, "ahead");
    test.ExpectNear(map.ComputeRow(0)[2], 55 - 130 - 15 * std::log10(2) - 3, 1e-9, "north-east");
    test.ExpectNear(map.ComputeRow(2)[1], 55 - 130 - 12, 1e-9, "south");
    test.ExpectNear(map.ComputeRow(1)[0], 55 - 130 - 20, 1e-9, "behind");

    std::vector<Site> mast(3, sector);
    mast[0].azimuth = 0;
    mast[1].azimuth = 120;
    mast[2].azimuth = 240;
    CoverageMap servers(Chain(SLOPE_OF_30), mast, Square(3000, 1000, Quantity::SERVER));
    test.Expect(servers.ComputeRow(0)[1] == 1 && servers.ComputeRow(2)[2] == 2 &&
                    servers.ComputeRow(2)[0] == 3,
                "azimuths run clockwise from north");
}

void
SameAsSimulation(Case& test)
{
    const Warnings warnings;
    for (const char* model : {"Erceg", "ThreeGpp3dUma"})
    {
        RngSeedManager::SetRun(7);
        PathLossHelper helper = Chain(model);
        helper.EnableShadowing();
        helper.AddModel("BuildingPenetration");
        CoverageMap map(helper, {{"", {130, -40, 25}}}, Square(2000, 100));

        const auto channel = helper.Create();
        const auto median = Chain(model).Create();
        const auto base = At(130, -40, 25);
        double squares = 0;
        for (std::size_t row = 0; row < map.GetRows(); ++row)
        {
            const std::vector<double> values = map.ComputeRow(row);
            for (std::size_t column = 0; column < values.size(); ++column)
            {
                const Vector at = map.GetPosition(column, row);
                const auto terminal = At(at.x, at.y, at.z);
                test.Expect(values[column] == -channel->CalcRxPower(0, terminal, base), model);
                squares += std::pow(values[column] + median->CalcRxPower(0, terminal, base), 2);
            }
        }
        test.Expect(std::sqrt(squares / 400) > 3, "the map has shadowing");
    }
}

void
Threads(Case& test)
{
    PathLossHelper helper = Chain("Erceg");
    helper.EnableShadowing();
    std::vector<CoverageMap::Summary> summaries;
    for (const unsigned threads : {1, 3})
    {
        auto settings = Square(20000, 100, Quantity::SINR);
        settings.threads = threads;
        const Warnings warnings;
        CoverageMap map(helper, {{"", {0, 0, 30}}, {"", {900, 0, 40}}}, settings);
        double done = 0;
        summaries.push_back(map.Save({}, [&done](double share) { done = share; }));
        test.Expect(map.GetSettings().threads == threads && done == 1, "threads and progress");
        test.Expect(warnings.Count() == 1, "the distance is warned of once, whatever the threads");
    }
    test.Expect(summaries[0].mean == summaries[1].mean && summaries[0].min == summaries[1].min,
                "the same map to the bit");

    auto settings = Square(2000, 500);
    settings.threads = 3;
    for (const char* model : {"Friis",
                              "ThreeGppUma",
                              "ThreeGpp3dUma[ChannelConditionModel=ThreeGppUma]",
                              "CorrelatedShadowing[Model=ThreeGppUma[ShadowingEnabled=false]]",
                              "CorrelatedShadowing[Model=Erceg|Generator=Track]",
                              "CorrelatedShadowing[Model=Erceg|Generator=Independent]"})
    {
        const Warnings warnings;
        CoverageMap map(Chain(model), std::vector<Site>(1), settings);
        test.Expect(map.GetSettings().threads == 1, std::string(model) + " keeps to one thread");
        test.Expect(map.Save({}).mean > 60, std::string(model) + " is mapped");
    }
}

/// Chains whose copies share something: ns-3's buildings, a terrain or its file. Run this under
/// ThreadSanitizer too.
void
ThreadsShare(Case& test)
{
    AddBuilding({-400, 300, 100, 700, 0, 20}, 6);
    std::vector<std::string> models{"Ieee80216j",
                                    "ThreeGpp3dUma",
                                    "ThreeGpp3dUmi",
                                    "WinnerB1",
                                    "ItuIndoorOffice",
                                    "Tuned[Model=ThreeGpp3dUma|Offset=3]",
                                    "KnifeEdge[TerrainModel=Random]"};
#ifdef PATHLOSS_HAVE_GDAL
    std::string grid = "ncols 300\nnrows 300\nxllcenter 7\nyllcenter 45\ncellsize 0.0002\n";
    for (int cell = 0; cell < 300 * 300; ++cell)
    {
        grid += std::to_string(100 + cell % 37) + (cell % 300 == 299 ? "\n" : " ");
    }
    const std::string file = WriteFile(test, "hills.asc", grid);
    models.push_back("ItuR452[TerrainFile=" + file + "]");
    models.push_back("Fcc[TerrainModel=Raster[CacheSize=1|File=" + file + "]]");
#endif
    for (const std::string& model : models)
    {
        const Warnings outOfRange;
        PathLossHelper helper = Chain(model);
        helper.EnableShadowing();
        helper.AddModel("BuildingPenetration");
        std::vector<double> means;
        for (const unsigned threads : {4, 1})
        {
            auto settings = Square(3000, 60, Quantity::SINR);
            settings.threads = threads;
            CoverageMap map(helper, {{"", {0, 0, 25}}, {"", {900, 0, 25}}}, settings);
            means.push_back(map.Save({}).mean);
            test.Expect(map.GetSettings().threads == threads, model + " uses the threads");
        }
        test.ExpectNear(means[0], means[1], 0, model);
    }
}

void
WorkInOrder(Case& test)
{
    detail::OrderedWork work(1000, 4, [](std::size_t job, unsigned) {
        if (job >= 900)
        {
            detail::Refuse("job ", job);
        }
        return std::to_string(job);
    });
    for (int job = 0; job < 900; ++job)
    {
        test.Expect(work.Take() == std::to_string(job), "results come in order");
    }
    test.ExpectRefusal([&] { work.Take(); }, {"job 900"});
}

void
GivenUp(Case& test)
{
    const std::filesystem::path folder = test.CreateTempDirFilename("given-up");
    std::filesystem::create_directories(folder);
    const std::string path = folder / "map.csv";
    WriteFile(path, "old");
    CoverageMap map(Chain("Friis"), std::vector<Site>(1), Square(1000, 100));
    const auto stop = [](double done) {
        if (done > 0.5)
        {
            throw Error("stopped");
        }
    };
    test.ExpectRefusal([&] { map.Save({path}, stop); }, {"stopped"});
    test.ExpectRefusal([&] { map.Save({path, folder / "map.jpg"}); }, {"map.jpg", ".png"});
    test.Expect(std::filesystem::file_size(path) == 3, "the old file is whole");
    test.Expect(std::distance(std::filesystem::directory_iterator(folder), {}) == 1, "and alone");
}

void
TablesOfSites(Case& test)
{
    const std::string path = test.CreateTempDirFilename("sites.csv");
    const auto read = [&path](const char* text) {
        WriteFile(path, text);
        return ReadSites(path);
    };
    const Warnings warnings;
    const auto sites = read("Our network\n"
                            "Name;X (km);Y (km);Height (ft);Power (W);Azimuth;Tilt\n"
                            "hill;1,5;-2;100;20;120;4\n"
                            "bad;1,5;-2;-100;20;;\n"
                            "town;0;0,25;50;1;;\n");
    test.Expect(sites.size() == 2 && sites[0].name == "hill", "two can be used");
    test.ExpectNear(CalculateDistance(sites[0].position, {1500, -2000, 30.48}), 0, 1e-9, "units");
    test.ExpectNear(sites[0].power, 43.0103, 1e-4, "20 W");
    test.Expect(sites[0].azimuth == 120 && !sites.at(1).azimuth, "a sector, and none");
    test.ExpectText(warnings.GetText(), {"'Tilt'", "line 4", "height"});

    // On WGS 84 a degree of the equator is 111,319.49 m.
    const CoverageMap map(Chain("Friis"), read("lat,lon\n0,179.995\n0,-179.995\n"), Square(1, 1));
    test.ExpectNear(map.GetSites()[1].position.x, 1113.195, 1e-2, "across the 180th meridian");

    test.ExpectRefusal([&] { read("name,height\na,30\n"); }, {"x and y", "height"});
    test.ExpectRefusal([&] { read("x,y\n1,north\n"); }, {"sites.csv"});
    test.ExpectRefusal([&] { read("x,y\n"); }, {"sites.csv"});
}

/// Coverage maps.
const Suite g_mapSuite("pathloss-map",
                       {{"The grid", Grid},
                        {"Loss, power, server and SINR", Quantities},
                        {"Sector antennas", Sectors},
                        {"A pixel is what a simulation sees", SameAsSimulation},
                        {"Threads change nothing", Threads},
                        {"Threads share buildings and terrain", ThreadsShare},
                        {"Results and errors come in order", WorkInOrder},
                        {"A map that is given up leaves the old file", GivenUp},
                        {"Tables of sites", TablesOfSites}});

} // namespace
