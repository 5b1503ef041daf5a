// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-sample-profiles.h"
#include "pathloss-test-support.h"

#include "ns3/pathloss-diffraction.h"
#include "ns3/pathloss-error.h"
#include "ns3/pathloss-terrain-file.h"
#include "ns3/profile-terrain-model.h"

#include <algorithm>
#include <array>
#include <iostream>
#include <map>
#include <random>

using namespace ns3;
using namespace ns3::pathloss;
using namespace ns3::pathloss::test;
using detail::Concat;

namespace
{

/// J(0) = 6.9 + 20 log(sqrt(1.01) - 0.1), in dB.
constexpr double GRAZING_LOSS = 6.032852;

/**
 * \param height of both antennas (m)
 * \return a link with a wavelength of 0.2 m over a flat earth
 */
DiffractionParameters
FlatEarthLink(double height)
{
    return {299792458 / 0.2, height, height, 1e12};
}

/**
 * \param length the path's length (m), in whole steps of 100 m
 * \param walls thin walls, each at such a step
 * \return level ground with those walls
 */
PathProfile
WallsProfile(double length, const std::vector<Edge>& walls)
{
    PathProfile profile = FlatProfile(length, static_cast<int>(length / 100));
    for (const Edge& wall : walls)
    {
        profile.ground.at(static_cast<std::size_t>(wall.distance / 100)) = wall.height;
    }
    return profile;
}

void
PublishedEdges(Case& test)
{
    const std::string file = test.FindReferenceData("knife-edges.csv");
    if (file.empty())
    {
        return;
    }
    const std::map<std::string, decltype(&DeygoutLoss)> methods{
        {"bullington-classic", BullingtonLoss},
        {"epstein-peterson", EpsteinPetersonLoss},
        {"deygout-all-edges", DeygoutLoss}};
    const auto rows = ReadPlainRows(file);
    test.Expect(rows.size() == 9, "nine cases");
    double worst = 0;
    for (const auto& row : rows)
    {
        std::vector<Edge> points;
        std::istringstream text(row.at(2));
        char colon;
        for (Edge edge; text >> edge.distance >> colon >> edge.height;)
        {
            points.push_back(edge);
        }
        const double loss = methods.at(row[0])(points, std::stod(row[1]));
        test.ExpectNear(loss, std::stod(row.at(3)), 0.1, row[0] + " " + row[2]);
        worst = std::max(worst, std::abs(loss - std::stod(row[3])));
    }
    std::cout << "Knife edges: worst error " << worst << " dB\n";
}

void
OneEdge(Case& test)
{
    test.ExpectNear(KnifeEdgeLoss(-0.78), 0, 0, "clear");
    test.ExpectNear(KnifeEdgeLoss(0.1), 6.9, 1e-12, "6.9 + 20 log 1");
    test.ExpectNear(KnifeEdgeLoss(0.85), 6.9 + 20 * std::log10(2), 1e-12, "1.25 + 0.75 = 2");

    for (const auto method : {EpsteinPetersonLoss, DeygoutLoss, BullingtonLoss})
    {
        test.ExpectNear(method({{0, 10}, {3000, 13}, {4000, 14}}, 0.2),
                        GRAZING_LOSS,
                        1e-6,
                        "grazing");
        // nu = h sqrt(2 / 0.2 (1 / 2000 + 1 / 2000)) = h / 10
        test.ExpectNear(method({{0, 0}, {2000, 1}, {4000, 0}}, 0.2), 6.9, 1e-9, "nu = 0.1");
        test.ExpectNear(method({{0, 0}, {2000, -8}, {4000, 0}}, 0.2), 0, 0, "nu = -0.8");
        test.ExpectNear(method({{0, 0}, {4000, 0}}, 0.2), 0, 0, "no edge");
    }
    for (const auto method : {EPSTEIN_PETERSON, DEYGOUT, BULLINGTON})
    {
        test.ExpectNear(
            DiffractionLoss(WallsProfile(4000, {{1000, 100}}), FlatEarthLink(100), method),
            GRAZING_LOSS,
            1e-6,
            "grazing, in a profile");
    }
}

void
TwoEdges(Case& test)
{
    // NTIA TR-25-580, as a list and as walls in a profile.
    const std::vector<Edge> points{{0, 0}, {1600, 240}, {4000, 200}, {5600, 0}};
    const PathProfile walls = WallsProfile(5600, {{1600, 340}, {4000, 300}});
    const DiffractionParameters link = FlatEarthLink(100);
    test.ExpectNear(BullingtonLoss(points, 0.2), 43.168, 0.1, "Bullington");
    test.ExpectNear(EpsteinPetersonLoss(points, 0.2), 70.517, 0.1, "Epstein-Peterson");
    test.ExpectNear(DeygoutLoss(points, 0.2), 73.292, 0.1, "Deygout");
    test.ExpectNear(DiffractionLoss(walls, link, BULLINGTON), 43.168, 0.1, "Bullington");
    test.ExpectNear(DiffractionLoss(walls, link, EPSTEIN_PETERSON),
                    70.517,
                    0.1,
                    "Epstein-Peterson");
    test.ExpectNear(DiffractionLoss(walls, link, DEYGOUT), 73.292, 0.1, "Deygout");
    test.ExpectNear(FccLoss(walls, link), 70.517, 0.1, "FCC");
}

void
OlderItuDeygout(Case& test)
{
    // The middle edge has nu = 8.5 / 10. Those at the quarters graze its rays, and those at the
    // eighths, which would too, are one level too many.
    const std::vector<Edge> points{{0, 0},
                                   {500, 2.125},
                                   {1000, 4.25},
                                   {2000, 8.5},
                                   {3000, 4.25},
                                   {3500, 2.125},
                                   {4000, 0}};
    const double lm = 6.9 + 20 * std::log10(2);
    const double weight = 1 - std::exp(-lm / 6);
    const double expected = lm + weight * (2 * GRAZING_LOSS + 10 + 0.04 * 4);
    test.ExpectNear(DeygoutItuLoss(points, 0.2), expected, 1e-5, "three edges");
    test.ExpectNear(DeygoutItuLoss({{0, 0}, {2000, 8.5}, {4000, 0}}, 0.2),
                    lm + weight * 10.16,
                    1e-9,
                    "no point on the sub-paths");
    test.ExpectNear(DeygoutItuLoss({{0, 0}, {1900, -9}, {2000, -8}, {4000, 0}}, 0.2),
                    0,
                    0,
                    "clear");

    // Halfway along 2 km, a wall sqrt(0.5) m above the ray has nu = 0.1, and so costs 6.9 dB.
    const double side = 104.25 + std::sqrt(0.5);
    const PathProfile walls = WallsProfile(4000, {{1000, side}, {2000, 108.5}, {3000, side}});
    test.ExpectNear(DiffractionLoss(walls, FlatEarthLink(100), DEYGOUT_ITU),
                    lm + weight * (2 * 6.9 + 10.16),
                    1e-5,
                    "in a profile");

    // A ridge whose crest is that principal edge. The samples on its flanks are not edges, though
    // they come nearer to the rays as the step shrinks.
    for (const int steps : {40, 400, 4000})
    {
        const PathProfile ridge = SampleProfile(4000, steps, [](double x) {
            return TerrainPoint{108.5 * std::sqrt(1 - std::abs(x - 2000) / 2000)};
        });
        test.ExpectNear(DiffractionLoss(ridge, FlatEarthLink(100), DEYGOUT_ITU),
                        lm + weight * 10.16,
                        1e-5,
                        Concat("one ridge in ", steps, " steps"));
    }
}

void
DeltaBullington(Case& test)
{
    // Ld50 of Swiss OFCOM's case for 100 km of flat land, whose DeltaN is 42.496465.
    test.ExpectNear(DiffractionLoss(FlatProfile(100e3, 100),
                                    {2e9, 10, 10, 157 / (157 - 42.496465)},
                                    DELTA_BULLINGTON),
                    99.60560,
                    1e-4,
                    "flat land");
    for (const auto polarization : {POLARIZATION_VERTICAL, POLARIZATION_HORIZONTAL})
    {
        const PathProfile strait = StraitProfile(20);
        test.ExpectNear(DiffractionLoss(strait,
                                        {200e6, 10, 20, 157.0 / 112, 1, polarization},
                                        DELTA_BULLINGTON),
                        PredictP452(strait, {200e6, 10, 20, 50, polarization}).medianDiffraction,
                        1e-9,
                        "as in P.452");
    }
}

void
EarthAndClutter(Case& test)
{
    // Halfway along 40 km the bulge is 20000^2 / (2 k 6371000), and the ray grazes it.
    const double bulge = 4e8 / (2 * 4.0 / 3 * 6371e3);
    for (const int steps : {1, 2, 400})
    {
        test.ExpectNear(DiffractionLoss(FlatProfile(40e3, steps), {3.5e9, bulge, bulge}, DEYGOUT),
                        GRAZING_LOSS,
                        1e-6,
                        "the sea's horizon");
    }

    PathProfile town = FlatProfile(1000, 100);
    town.clutter[0] = town.clutter[4] = town.clutter[96] = 100;
    test.ExpectNear(DiffractionLoss(town, FlatEarthLink(30), BULLINGTON), 0, 0, "within 50 m");
    town.clutter[5] = 30;
    test.ExpectNear(DiffractionLoss(town, FlatEarthLink(30), BULLINGTON),
                    GRAZING_LOSS,
                    1e-6,
                    "at 50 m");
}

void
RoundedHills(Case& test)
{
    const auto hill = [](double x, double centre) {
        return 100 * std::exp(-std::pow((x - centre) / 800, 2));
    };
    for (const int steps : {100, 1000, 10000})
    {
        // Whole metres, as elevation files have them.
        const PathProfile one = SampleProfile(10e3, steps, [&](double x) {
            return TerrainPoint{std::round(hill(x, 5000))};
        });
        const auto edges = FindEdges(one, {3.5e9, 10, 10});
        test.Expect(edges.size() == 3, Concat("one edge in ", steps, " steps"));
        test.ExpectNear(edges[1].distance, 5000, 1, "its place");

        const PathProfile two = SampleProfile(10e3, steps, [&](double x) {
            return TerrainPoint{std::round(hill(x, 3000) + hill(x, 7000))};
        });
        test.Expect(FindEdges(two, {3.5e9, 10, 10}).size() == 4, Concat("two in ", steps));
    }

    // The rays to a plateau's corners rise 1 in 10 and 1 in 20, and so cross a third of the way.
    const PathProfile plateau = SampleProfile(6000, 60, [](double x) {
        return TerrainPoint{x >= 1000 && x <= 4000 ? 110.0 : 0.0};
    });
    const Edge top = FindEdges(plateau, FlatEarthLink(10)).at(1);
    test.ExpectNear(top.distance, 2000, 1e-6, "a plateau's edge");
    test.ExpectNear(top.height, 210, 1e-6, "its height");
}

void
MaxEdges(Case& test)
{
    const PathProfile walls =
        WallsProfile(8000, {{1000, 140}, {2000, 179}, {4000, 250}, {7000, 160}});
    const auto places = [&](uint32_t maxEdges) {
        DiffractionParameters link = FlatEarthLink(100);
        link.maxEdges = maxEdges;
        std::string text;
        for (const Edge& edge : FindEdges(walls, link))
        {
            text += Concat(edge.distance / 1000, ' ');
        }
        return text;
    };
    // Beside the highest, the walls stand 2.5, 4 and 22.5 m above its rays.
    test.Expect(places(1) == "0 4 8 ", places(1));
    test.Expect(places(2) == "0 4 7 8 ", places(2));
    test.Expect(places(3) == "0 2 4 7 8 ", places(3));
    test.Expect(places(4) == "0 1 2 4 7 8 ", places(4));
}

void
FccModes(Case& test)
{
    // Halfway along 4 km the first Fresnel radius is sqrt(0.2 * 1000).
    const double radius = std::sqrt(200);
    const auto loss = [](double height) {
        return FccLoss(WallsProfile(4000, {{2000, 100 + height}}), FlatEarthLink(100));
    };
    test.ExpectNear(loss(-0.601 * radius), 0, 0, "just clear");
    test.Expect(loss(-0.59 * radius) > 0 && loss(-0.59 * radius) < 0.1, "the start of the rise");
    test.ExpectNear(loss(0), GRAZING_LOSS, 1e-6, "grazing");
    test.ExpectNear(loss(1), 6.9, 1e-6, "nu = 0.1");

    // Three walls of one height cross the ray together, where Epstein-Peterson jumps by 12 dB.
    double before = 0;
    for (int centimetres = -1000; centimetres <= 500; centimetres += 2)
    {
        const double top = 100 + centimetres / 100.0;
        const PathProfile walls = WallsProfile(4000, {{1000, top}, {2000, top}, {3000, top}});
        const double now = FccLoss(walls, FlatEarthLink(100));
        test.Expect(now >= before && now < before + 0.3, Concat("a steady rise at ", top, " m"));
        before = now;
    }
    test.Expect(before > 3 * GRAZING_LOSS, "all three count in the end");
}

void
HalvedStep(Case& test)
{
    const std::string file = test.FindReferenceData("p452/profiles/test_profile_land_70km.csv");
    if (file.empty())
    {
        return;
    }
    // Obstructed links of 1.4 to 28 km over measured ground, sampled every 70 m and every 35 m.
    const PathProfile ground = ReadValidationProfile(file);
    const DiffractionParameters link;
    std::map<std::string, std::vector<double>> changes;
    std::mt19937 random(1);
    while (changes["Fcc"].size() < 101)
    {
        const std::size_t steps = 2 * (20 + random() % 380);
        const std::size_t start = random() % (ground.GetSize() - steps);
        PathProfile fine;
        PathProfile coarse;
        for (std::size_t i = 0; i <= steps; ++i)
        {
            const double x = ground.distance[start + i] - ground.distance[start];
            fine.Add(x, {ground.ground[start + i]});
            if (i % 2 == 0)
            {
                coarse.Add(x, {ground.ground[start + i]});
            }
        }
        if (DiffractionLoss(fine, link, BULLINGTON) < GRAZING_LOSS)
        {
            continue;
        }
        changes["Fcc"].push_back(std::abs(FccLoss(fine, link) - FccLoss(coarse, link)));
        for (const auto& [name, method] : {std::pair{"EpsteinPeterson", EPSTEIN_PETERSON},
                                           {"Deygout", DEYGOUT},
                                           {"DeygoutItu", DEYGOUT_ITU},
                                           {"Bullington", BULLINGTON},
                                           {"DeltaBullington", DELTA_BULLINGTON}})
        {
            changes[name].push_back(std::abs(DiffractionLoss(fine, link, method) -
                                             DiffractionLoss(coarse, link, method)));
        }
    }
    for (auto& [name, values] : changes)
    {
        std::sort(values.begin(), values.end());
        std::cout << "Halving the step moves " << name << " by " << values[50] << " dB (median), "
                  << values[90] << " dB (9 links in 10)\n";
        test.Expect(values[50] < 0.5, name);
    }
}

/**
 * \param text a model, as ParseModel() takes it
 * \param profile its terrain
 * \param base the height of the antenna at the start (m)
 * \param terminal that of the antenna at the end (m)
 * \return the model's loss
 */
double
GetModelLoss(const std::string& text, const PathProfile& profile, double base, double terminal)
{
    const auto terrain = CreateObject<ProfileTerrainModel>();
    terrain->SetPoints(profile);
    const auto model = Make(text);
    model->SetAttribute("TerrainModel", PointerValue(terrain));
    return model->GetLoss(At(0, 0, base), At(profile.GetLength(), 0, terminal));
}

void
Models(Case& test)
{
    // NTIA's two edges, after 20 log(4 pi 5600 / 0.2) of free space.
    const PathProfile walls = WallsProfile(5600, {{1600, 340}, {4000, 300}});
    const auto excess = [&](const std::string& start) {
        return GetModelLoss(start + "Frequency=1498962290|KFactor=1e9]", walls, 100, 100) - 110.927;
    };
    test.ExpectNear(excess("KnifeEdge["), 70.517, 0.1, "Epstein-Peterson is the default");
    test.ExpectNear(excess("KnifeEdge[Method=Deygout|"), 73.292, 0.1, "Deygout");
    test.ExpectNear(excess("KnifeEdge[Method=Bullington|"), 43.168, 0.1, "Bullington");
    test.ExpectNear(excess("Fcc["), 70.517, 0.1, "FCC");
    // The first edge alone has nu = 240 sqrt(10 (1 / 1600 + 1 / 4000)) = 22.45.
    test.ExpectNear(excess("KnifeEdge[MaxEdges=1|"), 39.910, 0.01, "one edge");
    test.ExpectNear(excess("Fcc[MaxEdges=1|"), 39.910, 0.01, "one edge");
    // Deygout's two edges, and 10 + 0.04 * 5.6 more; 1 - exp(-39.91 / 6) is 0.9987.
    test.ExpectNear(excess("KnifeEdge[Method=DeygoutItu|"),
                    39.910 + 0.9987 * (73.292 - 39.910 + 10.224),
                    0.1,
                    "DeygoutItu");

    // 20 log(4 pi 60000 / 1.499) and Ld50 of the strait, from p452-equations-test.py.
    const auto strait = [](const std::string& polarization) {
        return GetModelLoss(
            "KnifeEdge[Method=DeltaBullington|Frequency=200MHz|KFactor=1.4017857|Polarization=" +
                polarization + "]",
            StraitProfile(0),
            10,
            20);
    };
    test.ExpectNear(strait("Vertical"), 114.0314 + 43.9110, 1e-3, "DeltaBullington");
    test.ExpectNear(strait("Horizontal"), 114.0314 + 43.8213, 1e-3, "its polarization");

    // Free space is along the slope: 50 m, or 20 log(4 pi 50 / 0.2).
    const PathProfile slope = SampleProfile(40, 4, [](double x) { return TerrainPoint{x}; });
    test.ExpectNear(GetModelLoss("Fcc[Frequency=1498962290]", slope, 30, 20),
                    69.9430,
                    1e-3,
                    "uphill");
}

void
Refusals(Case& test)
{
    test.ExpectRefusal([] { DeygoutLoss({{0, 0}}, 0.2); }, {"DeygoutLoss", "antenna"});
    test.ExpectRefusal([] { BullingtonLoss({{0, 0}, {1, 0}}, 0); }, {"wavelength is 0"});
    test.ExpectRefusal(
        [] {
            EpsteinPetersonLoss({{0, 0}, {5, 1}, {5, 0}}, 1);
        },
        {"point 2", "sort"});
    test.ExpectRefusal([] { DeygoutItuLoss({{0, 0}, {5, NAN}}, 1); }, {"point 1", "finite"});
    const PathProfile flat = FlatProfile(1000, 10);
    test.ExpectRefusal([&] { FccLoss(flat, {900}); }, {"frequency=900", "Hz"});
    test.ExpectRefusal([&] { FindEdges(flat, {1e9, 0}); }, {"txHeight=0"});
    test.ExpectRefusal([&] { FindEdges(flat, {1e9, 1, 1, 0}); }, {"kFactor=0"});
    test.ExpectRefusal([&] { FindEdges(flat, {1e9, 1, 1, 1, 0}); }, {"maxEdges=0"});
    test.ExpectRefusal([] { DiffractionLoss({}, {}, DELTA_BULLINGTON); }, {"a point at each end"});
}

void
ExcessOnly(Case& test)
{
    // NTIA's two edges alone, and under Hata, whose sigma stays.
    const PathProfile walls = WallsProfile(5600, {{1600, 340}, {4000, 300}});
    const std::string hills = "KnifeEdge[ExcessOnly=true|Frequency=1498962290|KFactor=1e9]";
    test.ExpectNear(GetModelLoss(hills, walls, 100, 100), 70.517, 0.1, "the edges");
    test.ExpectNear(GetModelLoss(hills, FlatProfile(1000, 10), 100, 100), 0, 0, "a clear path");
    test.ExpectNear(Make(hills)->GetSigma(At(0, 0, 30), At(5000, 0, 2)), 0, 0, "no sigma");
}

void
LevelGroundIsToldOf(Case& test)
{
    // Two calls, of which the cache serves the second, from 10 m to 2 m at 868 MHz
    const auto listen = [](const std::string& start, double distance) {
        const Warnings warnings;
        const auto model = Make(start + "Frequency=868MHz]");
        const auto base = At(0, 0, 10);
        const auto terminal = At(distance, 0, 2);
        model->GetLoss(base, terminal);
        model->GetLoss(base, terminal);
        return Concat("[", warnings.Count(), " lines] ", warnings.GetText());
    };
    for (const char* start : {"KnifeEdge[",
                              "KnifeEdge[Method=Deygout|",
                              "KnifeEdge[Method=DeygoutItu|",
                              "KnifeEdge[Method=Bullington|",
                              "Fcc[",
                              "Fcc[OutOfRange=Abort|",
                              "Fcc[KFactor=1e9|",
                              "Fcc[TerrainModel=Flat[Zone=Sea]|"})
    {
        test.ExpectText(listen(start, 20000), {"[1 lines]", "ground loss", "ItuR1812"});
        test.ExpectText(listen(start, 300),
                        {"[0 lines]"}); // The first Fresnel zone is nearly free.
    }
    // KnifeEdge has 123.5 dB there, and P.452, whose earth is a little flatter, 151.3.
    test.ExpectText(listen("KnifeEdge[", 20000), {"ground loss 28."});
    for (const char* start : {"KnifeEdge[Method=DeltaBullington|",
                              "KnifeEdge[ExcessOnly=true|",
                              "Fcc[OutOfRange=Ignore|"})
    {
        test.ExpectText(listen(start, 20000), {"[0 lines]"});
    }

    const Warnings warnings;
    GetModelLoss("KnifeEdge[Frequency=868MHz]", WallsProfile(20000, {{8000, 400}}), 10, 2);
    const auto valley = [](double x) { return TerrainPoint{std::abs(x - 10000) / 20}; };
    GetModelLoss("KnifeEdge[Frequency=868MHz]", SampleProfile(20000, 200, valley), 10, 2);
    test.Expect(warnings.Count() == 0, "behind a hill, or across a valley: " + warnings.GetText());
    GetModelLoss("KnifeEdge[Frequency=868MHz]", WallsProfile(20000, {{8000, 5}}), 10, 2);
    test.Expect(warnings.Count() == 1, "a dyke does not make a plain hilly");
}

/**
 * Check the manual's largest change of each method's loss in a step of 1 m.
 * \param test the running case
 * \param name a file of the reference data
 * \param directions how many lines to follow from its origin, starting at 1 km
 * \param end how far to follow them (m)
 * \param quoted the changes (dB) of the five methods, then that of Fcc
 */
void
ExpectJumps(Case& test,
            const char* name,
            int directions,
            int end,
            const std::array<double, 6>& quoted)
{
    const std::string file = test.FindReferenceData(name);
    if (file.empty())
    {
        return;
    }
    const Ptr<TerrainModel> terrain = OpenTerrain(file);
    std::array<double, 6> last{};
    std::array<double, 6> largest{};
    for (int direction = 0; direction < directions; ++direction)
    {
        const double angle = 2 * M_PI * direction / directions;
        for (int x = 1000; x <= end; ++x)
        {
            const PathProfile path =
                terrain->GetProfile({}, {x * std::cos(angle), x * std::sin(angle), 0});
            for (std::size_t i = 0; i < last.size(); ++i)
            {
                const double loss = i <= DELTA_BULLINGTON
                                        ? DiffractionLoss(path, {}, DiffractionMethod(i))
                                        : FccLoss(path, {});
                largest[i] = std::max(largest[i], x == 1000 ? 0 : std::abs(loss - last[i]));
                last[i] = loss;
            }
        }
    }
    for (std::size_t i = 0; i < last.size(); ++i)
    {
        test.ExpectNear(largest[i], quoted[i], 0.05, Concat("method ", i, " over ", name));
    }
}

void
JumpsAlongAPath(Case& test)
{
    ExpectJumps(test,
                "p452/profiles/test_profile_land_70km.csv",
                1,
                30000,
                {6.1, 8.1, 5.9, 0.6, 0.6, 6.1});
#ifdef PATHLOSS_HAVE_GDAL
    ExpectJumps(test, "land-cover/zion-srtm.tif", 8, 10000, {54.0, 64.0, 39.6, 10.8, 16.3, 54.0});
#endif
}

void
DeygoutItuOnASmoothEarth(Case& test)
{
    // The manual's figures: how far one edge for the whole bulge falls short of three samples.
    for (const auto& [frequency, length, gap] : {std::tuple{900e6, 30e3, 6.5},
                                                 {900e6, 100e3, 18.0},
                                                 {3.5e9, 30e3, 5.3},
                                                 {3.5e9, 100e3, 26.5}})
    {
        const PathProfile profile = FlatProfile(length, static_cast<int>(length / 100));
        std::vector<Edge> samples;
        for (const double x : profile.distance)
        {
            samples.push_back({x, x * (length - x) / (2 * 6371e3 * 4 / 3)});
        }
        samples.front().height = 30;
        samples.back().height = 10;
        test.ExpectNear(DeygoutItuLoss(samples, 299792458 / frequency) -
                            DiffractionLoss(profile, {frequency}, DEYGOUT_ITU),
                        gap,
                        0.05,
                        Concat(length, " m at ", frequency, " Hz"));
    }
}

Suite g_knifeEdge("pathloss-knife-edge",
                  {{"the published edges", PublishedEdges},
                   {"one edge", OneEdge},
                   {"two edges", TwoEdges},
                   {"the older P.452's Deygout", OlderItuDeygout},
                   {"delta-Bullington", DeltaBullington},
                   {"the earth's bulge and clutter", EarthAndClutter},
                   {"a rounded hill is one edge", RoundedHills},
                   {"the largest edges are kept", MaxEdges},
                   {"the FCC's modes", FccModes},
                   {"halving the step over real ground", HalvedStep},
                   {"the KnifeEdge and Fcc models", Models},
                   {"the excess alone", ExcessOnly},
                   {"level ground is told of", LevelGroundIsToldOf},
                   {"jumps along a path", JumpsAlongAPath},
                   {"DeygoutItu on a smooth earth", DeygoutItuOnASmoothEarth},
                   {"refusals", Refusals}});

} // namespace
