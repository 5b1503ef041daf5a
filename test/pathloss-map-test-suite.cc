// SPDX-License-Identifier: GPL-2.0-only

#include "../helper/planning/map/pathloss-ordered-work.h"
#include "../helper/planning/output/pathloss-output-file.h"
#include "pathloss-test-antennas.h"
#include "pathloss-test-buildings.h"
#include "pathloss-test-files.h"
#include "pathloss-test-support.h"

#include "ns3/path-loss-helper.h"
#include "ns3/pathloss-coverage-map.h"
#include "ns3/pathloss-write-file.h"
#include "ns3/rng-seed-manager.h"
#include "ns3/terrain-model.h"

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

/// The map's quantity at one place, 2 m up.
double
ValueAt(const PathLossHelper& models,
        const std::vector<Site>& sites,
        Quantity quantity,
        const Vector& place)
{
    auto settings = Square(1, 1, quantity);
    settings.centre = place;
    return CoverageMap(models, sites, settings).ComputeRow(0).at(0);
}

/// Ground that rises by 1 in 10 towards the east.
class Incline : public TerrainModel
{
  public:
    TerrainPoint GetPoint(const Vector& position) const override
    {
        return {500 + position.x / 10};
    }
};

void
TiltedAntennas(Case& test)
{
    const Warnings warnings;
    const auto gainAt = [](const PathLossHelper& models, const Site& site, const Vector& place) {
        return ValueAt(models, {site}, Quantity::POWER, place) +
               ValueAt(models, {site}, Quantity::LOSS, place) - site.power;
    };
    // From 102 m, a terminal 1 km away is atan(0.1) = 5.7106 degrees down.
    Site site{"", {0, 0, 102}, 40, 15};
    site.tilt = 2;
    site.verticalBeamwidth = 7;
    const double offBeam = 12 * std::pow(3.7106 / 7, 2);
    test.ExpectNear(gainAt(Chain("Friis[Frequency=5GHz]"), site, {-600, 800, 0}),
                    15 - offBeam,
                    1e-4,
                    "all round");

    // On the incline the same angle is downhill from a mast that is no higher than the terminal.
    PathLossHelper hill;
    hill.SetModel("KnifeEdge[OutOfRange=Ignore|Frequency=3.5GHz]",
                  "TerrainModel",
                  PointerValue(CreateObject<Incline>()));
    site.position.z = 2;
    test.ExpectNear(gainAt(hill, site, {-1000, 0, 0}), 15 - offBeam, 1e-4, "downhill");
    test.ExpectNear(gainAt(hill, site, {1000, 0, 0}),
                    15 - 12 * std::pow(7.7106 / 7, 2),
                    1e-3,
                    "uphill");

    Site panel{"", {0, 0, 2}, 40, 0, 60};
    panel.frequency = 1800e6;
    panel.pattern = AntennaPattern::Read(WriteFile(test, "panel.msi", MakeMsiText()));
    // 30 degrees to the right loses 3 dB, and the horizon is 4 degrees above the beam: 2 dB.
    const double loss = 3 + 2 * (1 + std::sqrt(0.75)) / 2;
    test.ExpectNear(gainAt(Chain("Friis[Frequency=5GHz]"), panel, {1000, 0, 0}),
                    17.15 - loss,
                    1e-9,
                    "the file's gain");
    panel.gain = 10;
    test.ExpectNear(gainAt(Chain("Friis[Frequency=5GHz]"), panel, {1000, 0, 0}),
                    10 - loss,
                    1e-9,
                    "the site's gain");
    test.Expect(warnings.Count() == 0, "nothing was odd: " + warnings.GetText());

    site.verticalBeamwidth = 360;
    panel.azimuth.reset();
    panel.frequency = 800e6;
    ValueAt(Chain("Friis"), {site, site, panel}, Quantity::POWER, {1000, 0, 0});
    test.ExpectText(warnings.GetText(),
                    {"'1' and 1 more: the tilt", "give an azimuth", "another band"});
}

void
TrueNorth(Case& test)
{
    // Meridians converge by the difference in longitude times the sine of the mean latitude.
    for (const double latitude : {60, -60})
    {
        auto settings = Square(1, 1, Quantity::POWER);
        settings.origin = GeoPoint{latitude, 10};
        Site site{"", {0, 0, 2}, 40, 0, 0, 5, GeoPoint{latitude, 13}};
        settings.centre = LocalFrame(*settings.origin).ToPosition({latitude + 0.01, 13});
        CoverageMap map(Chain(SLOPE_OF_30), {site, {"", {1e5, 0, 2}, -100, 0, 40}}, settings);
        test.ExpectNear(map.GetAim(0).azimuth, -3 * std::sin(latitude * M_PI / 180), 2e-3, "north");
        test.Expect(map.GetAim(1).azimuth == 40, "x and y count from the y axis");
        // At 60 degrees, 0.01 degree of a meridian is 1114.1 m.
        test.ExpectNear(map.ComputeRow(0).at(0), -30 * std::log10(1114.1), 2e-3, "on the beam");
    }
}

void
Carriers(Case& test)
{
    // Free space at 1 km is 90.509 dB at 800 MHz and 97.553 dB at 1800 MHz. The noise is -95 dBm.
    const Vector place(1000, 0, 0);
    std::vector<Site> sites(2, {"", {0, 0, 2}, 40});
    sites[0].frequency = 1800e6;
    sites[1].frequency = 800e6;
    test.ExpectNear(ValueAt(Chain("Friis"), sites, Quantity::SINR, place),
                    135 - 90.509,
                    1e-3,
                    "alone");
    test.Expect(ValueAt(Chain("Friis"), sites, Quantity::SERVER, place) == 2, "the lower band");
    test.ExpectNear(ValueAt(Chain("Friis[Frequency=5e9]"), {sites[0]}, Quantity::LOSS, place),
                    97.553,
                    1e-3,
                    "a site's frequency overrules the model's");
    sites.push_back({"", {0, 0, 2}, 30});
    test.ExpectNear(ValueAt(Chain("Friis[Frequency=8e8]"), sites, Quantity::SINR, place),
                    10,
                    2e-3,
                    "a site with no frequency is on the model's carrier");

    PathLossHelper shadowed = Chain("KnifeEdge[Frequency=2GHz|OutOfRange=Ignore]");
    shadowed.EnableShadowing("Sigma", DoubleValue(8));
    sites[0].position.z = sites[1].position.z = 500;
    test.ExpectNear(ValueAt(shadowed, {sites[0]}, Quantity::LOSS, place) -
                        ValueAt(shadowed, {sites[1]}, Quantity::LOSS, place),
                    97.553 - 90.509,
                    1e-3,
                    "the bands of one mast have one shadow");
}

void
SitesOnNodes(Case& test)
{
    Site site;
    site.node = OnNode(0, 100, 2)->GetObject<Node>();
    test.ExpectNear(ValueAt(Chain(SLOPE_OF_30), {site}, Quantity::LOSS, {}),
                    100,
                    1e-9,
                    "at its node");
}

void
Thresholds(Case& test)
{
    // The first site gives -90 dBm at 1 km, and the second at 464.16 m. They are far apart.
    const std::vector<Site> sites{{"", {-2000, 0, 2}, 40}, {"", {2000, 0, 2}, 30}};
    const auto cover = [&](Quantity mapped, CoverageMap::Threshold threshold) {
        auto settings = Square(8000, 25, mapped);
        settings.height = 4000;
        settings.threshold = threshold;
        settings.noise = -80;
        CoverageMap map(Chain(SLOPE_OF_30), sites, settings);
        map.Save({});
        return map.GetCoverage();
    };
    const auto summary = cover(Quantity::LOSS, {Quantity::POWER, -90});
    test.ExpectNear(summary.cells.at(0).covered, M_PI / 32, 3e-4, "the first circle");
    test.ExpectNear(summary.cells.at(1).covered, M_PI * 0.46416 * 0.46416 / 32, 3e-4, "the second");
    test.ExpectNear(summary.covered,
                    summary.cells[0].covered + summary.cells[1].covered,
                    1e-12,
                    "both");
    test.Expect(summary.cells[0].served > summary.cells[1].served, "the stronger serves more");
    test.ExpectNear(summary.cells[0].served + summary.cells[1].served,
                    1,
                    1e-12,
                    "they fill the map");
    test.ExpectNear(cover(Quantity::LOSS, {Quantity::LOSS, 130}).covered,
                    2 * M_PI / 32,
                    5e-4,
                    "by loss");
    test.Expect(cover(Quantity::SERVER, {Quantity::SINR, -10}).covered ==
                    cover(Quantity::SINR, {Quantity::SINR, -10}).covered,
                "what is mapped does not change what is covered");
    test.ExpectRefusal([&] { cover(Quantity::SERVER, {Quantity::SERVER, 1}); }, {"threshold"});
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
    PathLossHelper helper = Chain("Erceg[Frequency=2GHz]");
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
                            "Name;X (km);Y (km);Height (ft);Power (W);Azimuth;Owner\n"
                            "hill;1,5;-2;100;20;120;4\n"
                            "bad;1,5;-2;-100;20;;\n"
                            "town;0;0,25;50;1;;\n");
    test.Expect(sites.size() == 2 && sites[0].name == "hill", "two can be used");
    test.ExpectNear(CalculateDistance(sites[0].position, {1500, -2000, 30.48}), 0, 1e-9, "units");
    test.ExpectNear(sites[0].power, 43.0103, 1e-4, "20 W");
    test.Expect(sites[0].azimuth == 120 && !sites.at(1).azimuth, "a sector, and none");
    test.ExpectText(warnings.GetText(), {"'Owner'", "line 4", "height"});

    // On WGS 84 a degree of the equator is 111,319.49 m.
    const CoverageMap map(Chain("Friis"), read("lat,lon\n0,179.995\n0,-179.995\n"), Square(1, 1));
    test.ExpectNear(map.GetSites()[1].position.x, 1113.195, 1e-2, "across the 180th meridian");

    test.ExpectRefusal([&] { read("name,height\na,30\n"); }, {"x and y", "height"});
    test.ExpectRefusal([&] { read("x,y\n1,north\n"); }, {"sites.csv"});
    test.ExpectRefusal([&] { read("x,y\n"); }, {"sites.csv"});
}

void
UnitsOfTheTrade(Case& test)
{
    const Warnings warnings;
    const auto read = [&test](const std::string& text) {
        return ReadSites(WriteFile(test, "sites.csv", text));
    };
    for (const char* text : {"x,y,gain (dBd)\n0,0,15\n",
                             "x,y,Gain_dBd\n0,0,15\n",
                             "x,y,Gain (dB d)\n0,0,15\n",
                             "x,y,gain\n0,0,15 dBd\n",
                             "x,y,gain (dBd)\n0,0,17.15 dBi\n"})
    {
        test.ExpectNear(read(text).at(0).gain, 17.15, 1e-12, text);
    }
    test.ExpectNear(read("x,y,ERP (W)\n0,0,1000\n").at(0).power, 62.15, 1e-12, "ERP");
    for (const char* text : {"x,y,frequency\n0,0,1800\n",
                             "x,y,Freq (GHz)\n0,0,1.8\n",
                             "x,y,frequency\n0,0,1.8e9\n",
                             "x,y,frequency\n0,0,1.8 GHz\n"})
    {
        test.ExpectNear(read(text).at(0).frequency.value_or(0), 1.8e9, 1e-3, text);
    }

    WriteFile(test, "antennas/panel.msi", MakeMsiText());
    const auto sites =
        read("x,y,EIRP,pattern,vertical beamwidth,mechanical tilt,electrical tilt\n"
             "0,0,60,antennas\\panel.msi,,1,4\n0,0,60,omni,7,1,4\n0,0,60,antennas/panel,,,\n");
    test.ExpectNear(sites.at(0).power + sites[0].gain,
                    60,
                    1e-12,
                    "EIRP includes the pattern's gain");
    test.ExpectNear(sites[0].gain, 17.15, 1e-12, "the pattern's gain");
    test.Expect(sites[0].tilt == 1 && sites.at(1).tilt == 5, "a file has its own electrical tilt");
    test.Expect(!sites[1].pattern && sites[1].verticalBeamwidth == 7 && sites.at(2).pattern,
                "patterns");

    const Site degrees = read("X (deg),Y (deg)\n11.0034,48.0012\n").at(0);
    test.Expect(degrees.place && degrees.place->latitude == 48.0012, "x and y in degrees");
    read("x,y\n11.5,48.25\n14,42\n");
    read("x (m),y (m)\n11.0034,48.0012\n");
    test.Expect(warnings.Count() == 0, "all that was sound: " + warnings.GetText());
    test.ExpectRefusal([&] { read("x,y,pattern\n0,0,lost.msi\n"); }, {"line 2", "lost.msi"});

    for (const auto& [text, part] :
         {std::pair{"X,Y\n11.0034,48.0012\n11.0445,48.0123\n", "look like degrees"},
          {"X,Y\n11.01,48.02\n11.05,48.03\n", "look like degrees"},
          {"x,y,frequency\n0,0,28\n0,0,28\n", "(GHz)"},
          {"x,y,ERP\n0,0,50\n0,0,100\n", "ERP has no unit"},
          {"x,y,beamwidth\n0,0,360\n0,0,65\n", "line 3: '65'"},
          {"x,y,tilt (%)\n0,0,3\n0,0,3\n", "not used"},
          {"x,y,tilt\n0,0,auto\n0,0,200\n", "line 2: 'auto'"},
          {"x,y,pattern\n0,0,K742\n0,0,K742\n", "no such file"},
          {"x,y,pattern,e tilt\n0,0,antennas/panel,4\n0,0,antennas/panel,8\n", "line 3"}})
    {
        const Warnings own;
        test.Expect(read(text).size() == 2 && own.Count() == 1,
                    std::string("one warning for ") + text);
        test.ExpectText(own.GetText(), {part});
    }

    Site usual;
    usual.pattern = sites[0].pattern;
    const auto named =
        ReadSites(WriteFile(test, "sites.csv", "x,y,pattern\n0,0,K742\n0,0,omni\n"), usual);
    test.Expect(named.at(0).pattern && !named.at(1).pattern, "an unused cell cancels nothing");
}

void
SitesOfSplat(Case& test)
{
    const auto read = [&test](const std::string& text) {
        return ReadSites(WriteFile(test, "site.QTH", text)).at(0);
    };
    for (const auto& [text, north, east, height] :
         {std::tuple{"Hill\n48 0 0.0\n349 0 0.0\n30 meters\n", 48.0, 11.0, 30.0},
          {"Hill\r\n40.5\r\n74.25 ; west\r\n100\r\n", 40.5, -74.25, 30.48},
          {"Hill\n-0 30 0\n-11 15 36\n30m", -0.5, 11.26, 30.0}})
    {
        const Site site = read(text);
        test.Expect(site.name == "Hill", "the name");
        test.ExpectNear(site.place->latitude, north, 1e-9, text);
        test.ExpectNear(site.place->longitude, east, 1e-9, text);
        test.ExpectNear(site.position.z, height, 1e-9, text);
    }
    test.ExpectRefusal([&] { read("Hill\n48\n349\n"); }, {"four lines"});
    test.ExpectRefusal([&] { read("Hill\n349\n48\n30\n"); }, {"line 2", "degrees north"});
    test.ExpectRefusal([&] { read("Hill\n48\n349\n30 W\n"); }, {"line 4", "feet"});
}

/// Coverage maps.
const Suite g_mapSuite("pathloss-map",
                       {{"The grid", Grid},
                        {"Loss, power, server and SINR", Quantities},
                        {"Sector antennas", Sectors},
                        {"Tilted antennas and pattern files", TiltedAntennas},
                        {"Azimuths count from true north", TrueNorth},
                        {"Only sites on one carrier interfere", Carriers},
                        {"A site on a node", SitesOnNodes},
                        {"The covered share", Thresholds},
                        {"A pixel is what a simulation sees", SameAsSimulation},
                        {"Threads change nothing", Threads},
                        {"Threads share buildings and terrain", ThreadsShare},
                        {"Results and errors come in order", WorkInOrder},
                        {"A map that is given up leaves the old file", GivenUp},
                        {"Tables of sites", TablesOfSites},
                        {"Units and columns of the trade", UnitsOfTheTrade},
                        {"Sites of SPLAT!", SitesOfSplat}});

} // namespace
