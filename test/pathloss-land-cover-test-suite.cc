// SPDX-License-Identifier: GPL-2.0-only

#ifdef PATHLOSS_HAVE_GDAL

#include "pathloss-test-rasters.h"

#include "ns3/pointer.h"
#include "ns3/string.h"

#include <cmath>

using namespace ns3;
using namespace ns3::pathloss;
using namespace ns3::pathloss::test;
using detail::Concat;

namespace
{

/// Level ground from 6.9 to 7.1 E and 44.9 to 45.1 N, with cells of so many degrees.
std::string
WritePlain(Case& test, double height = 200, double cell = 0.002)
{
    const int side = static_cast<int>(std::lround(0.2 / cell)) + 1;
    return WriteRaster(test,
                       Concat("plain-", side, ".tif"),
                       {6.9, 45.1, cell, side, side, [=](double, double) { return height; }});
}

/// Classes in stripes of 0.01 degrees, of which the first is centred on 7 E. 999 is "no data".
std::string
WriteStripes(Case& test, const std::string& name, const std::vector<int>& classes)
{
    const Surface stripes = [&](double x, double) {
        return classes.at(std::lround((x - 7) * 100));
    };
    return WriteRaster(test,
                       name,
                       {7,
                        45.05,
                        0.01,
                        static_cast<int>(classes.size()),
                        11,
                        stripes,
                        "EPSG:4326",
                        GDT_Int16,
                        "GTiff",
                        [](GDALRasterBandH band) { GDALSetRasterNoDataValue(band, 999); }});
}

/// The clutter's height at a latitude and longitude.
double
GetClutter(const Ptr<TerrainModel>& terrain, double latitude, double longitude)
{
    return terrain->GetPoint(terrain->GetPosition(latitude, longitude, 0)).clutter;
}

/// Check the height of each stripe, close to both its sides.
void
ExpectStripes(Case& test,
              const std::string& attributes,
              const std::vector<double>& heights,
              Case::Where where = {})
{
    const auto terrain = Open(WritePlain(test), "LandCoverFile=" + attributes);
    for (std::size_t i = 0; i < heights.size(); ++i)
    {
        for (const double side : {-0.0049, 0.0049})
        {
            const double longitude = 7 + 0.01 * static_cast<double>(i) + side;
            test.ExpectNear(GetClutter(terrain, 45, longitude),
                            heights[i],
                            0,
                            Concat("stripe ", i),
                            where);
        }
    }
}

void
Zion(Case& test)
{
    const std::string folder = test.FindReferenceData("land-cover");
    if (folder.empty())
    {
        return;
    }
    const std::string ground = folder + "/zion-srtm.tif";
    const std::string cover = folder + "/zion-nlcd2011.tif";

    // One place of each class, as "gdallocationinfo -valonly -wgs84" reads it
    const std::vector<std::tuple<double, double, int, double>> places{{37.4428, -113.0533, 11, 0},
                                                                      {37.4583, -112.8768, 21, 10},
                                                                      {37.3415, -113.0771, 22, 10},
                                                                      {37.2687, -112.892, 23, 10},
                                                                      {37.1546, -112.9269, 31, 0},
                                                                      {37.4529, -113.0545, 41, 15},
                                                                      {37.2333, -113.0295, 42, 15},
                                                                      {37.4865, -112.9845, 43, 15},
                                                                      {37.2408, -113.138, 52, 0},
                                                                      {37.3136, -113.1396, 71, 0},
                                                                      {37.1677, -113.094, 81, 0},
                                                                      {37.1811, -113.0037, 82, 0},
                                                                      {37.1998, -113.2009, 90, 0},
                                                                      {37.356, -113.1195, 95, 0}};
    std::string codes; // Makes each class as high as its number
    for (const auto& [latitude, longitude, code, height] : places)
    {
        codes += Concat(code, ':', code, ',');
    }
    const Warnings warnings;
    const auto usual = Open(ground, "LandCoverFile=" + cover);
    const auto coded = Open(ground, "LandCoverFile=" + cover + "|ClutterHeights=" + codes);
    for (const auto& [latitude, longitude, code, height] : places)
    {
        test.ExpectNear(GetClutter(usual, latitude, longitude), height, 0, Concat("class ", code));
        test.ExpectNear(GetClutter(coded, latitude, longitude), code, 0, "the class itself");
    }

    // gdalwarp takes the classes to our frame, where a row of its cells is a path.
    constexpr int POINTS = 901;
    const std::string warped =
        Warp(test,
             cover,
             "frame.tif",
             Concat("-r near -et 0 -tr 30 1000 -te -13515 -15500 13515 15500 -t_srs \"",
                    coded->GetFrame()->GetProjection(),
                    '"')
                 .c_str());
    GDALDatasetH dataset = GDALOpen(warped.c_str(), GA_ReadOnly);
    int wrong = 0;
    for (int row = 0; row <= 30; ++row)
    {
        std::vector<double> classes(POINTS);
        test.Expect(GDALRasterIO(GDALGetRasterBand(dataset, 1),
                                 GF_Read,
                                 0,
                                 row,
                                 POINTS,
                                 1,
                                 classes.data(),
                                 POINTS,
                                 1,
                                 GDT_Float64,
                                 0,
                                 0) == CE_None,
                    "reading a row");
        const double y = 15000 - 1000 * row;
        const PathProfile path = coded->GetProfile({-13500, y, 0}, {13500, y, 0}, 30);
        for (int i = 0; i < POINTS; ++i)
        {
            // A single point is projected exactly. Along a path one may stray by a thousandth of
            // a cell, which is 3 cm, and so into the next class.
            const auto isAt = [&](double east, double north) {
                return coded->GetPoint({30.0 * i - 13500 + east, y + north, 0}).clutter ==
                       path.clutter[i];
            };
            wrong += coded->GetPoint({30.0 * i - 13500, y, 0}).clutter != classes[i];
            wrong += path.clutter.at(i) != classes[i] &&
                     !(isAt(0.03, 0) || isAt(-0.03, 0) || isAt(0, 0.03) || isAt(0, -0.03));
        }
    }
    GDALClose(dataset);
    test.ExpectNear(wrong, 0, 0, "points of 27,931 whose class differs");
    test.Expect(warnings.Count() == 0, warnings.GetText());
}

void
Schemes(Case& test)
{
    const Warnings warnings;
    ExpectStripes(test,
                  WriteStripes(test, "a.tif", {10, 20, 30, 40, 50, 80, 95, 100}),
                  {15, 0, 0, 0, 15, 0, 0, 0});
    ExpectStripes(test,
                  WriteStripes(test, "b.tif", {11, 21, 22, 23, 24, 41, 52, 90}),
                  {0, 10, 10, 10, 15, 15, 0, 0});
    ExpectStripes(test,
                  WriteStripes(test, "c.tif", {111, 112, 121, 122, 244, 311, 313, 523}),
                  {15, 10, 15, 0, 0, 15, 15, 0});
    ExpectStripes(test,
                  WriteStripes(test, "U2018_CLC2018.tif", {1, 2, 3, 4, 22, 23, 25, 44}),
                  {15, 10, 15, 0, 0, 15, 15, 0});

    // These are NLCD's towns and forest, and CORINE's fields, forest and water.
    const std::string either = WriteStripes(test, "d.tif", {21, 23, 41});
    test.ExpectRefusal([&] { ExpectStripes(test, either, {0}); },
                       {either, "21, 23, 41", "LandCoverScheme"});
    ExpectStripes(test, either + "|LandCoverScheme=Nlcd", {10, 10, 15});
    ExpectStripes(test, either + "|LandCoverScheme=Corine", {0, 15, 0});
    ExpectStripes(test, WriteStripes(test, "nlcd_2021.tif", {21, 23, 41}), {10, 10, 15});

    // Neither a name nor small numbers are enough alone: this one was grouped into new classes.
    const std::string grouped = WriteStripes(test, "nlcd_grouped.tif", {1, 2, 4});
    test.ExpectRefusal([&] { ExpectStripes(test, grouped, {0}); }, {grouped, "Custom"});
    ExpectStripes(test,
                  grouped + "|LandCoverScheme=Custom|ClutterHeights=1:0,2:8.5,4:25",
                  {0, 8.5, 25});
    ExpectStripes(test, either + "|LandCoverScheme=Nlcd|ClutterHeights=41:22;21:0", {0, 10, 22});
    for (const std::string bad : {"41", "41:-1", "41:tall", "trees:20", "41:1,5"})
    {
        test.ExpectRefusal([&] { ExpectStripes(test, either + "|ClutterHeights=" + bad, {0}); },
                           {"ClutterHeights", "42:20"});
    }
    test.Expect(warnings.Count() == 0, warnings.GetText());
}

void
WhatIsUnknownIsTold(Case& test)
{
    const std::string cover =
        WriteStripes(test, "cover.tif", {42, 7, 999, 7, 8}) + "|LandCoverScheme=Nlcd";
    const Warnings warnings;
    ExpectStripes(test, cover, {15, 0, 0, 0, 0, 0, 0});
    test.ExpectText(warnings.GetText(),
                    {"cover.tif: class 7, first met at",
                     "longitude 7.0051",
                     "class 8",
                     "no data",
                     "off this map"});
    test.ExpectNear(warnings.Count(), 4, 0, "each is told once");

    const auto sea = Open(WritePlain(test, 0, 0.01), "LandCoverFile=" + cover);
    test.Expect(GetClutter(sea, 45, 7.02) == 0 && GetClutter(sea, 45, 6.95) == 0,
                "the sea is bare");
    test.ExpectNear(warnings.Count(), 4, 0, "and needs no land cover");
}

void
StepOfItsOwn(Case& test)
{
    // Under 15 m of trees, as over flat ground with that clutter at a step of 100 m
    const std::string woods =
        "LandCoverFile=" + WriteStripes(test, "worldcover.tif", {10, 10, 10, 10, 10});
    const auto base = At(0, 0, 30);
    const auto terminal = At(3000, 0, 1.5);
    const double expected =
        Make("KnifeEdge[TerrainModel=Flat[Height=200|ClutterHeight=15]|SamplingStep=100]")
            ->GetLoss(base, terminal);
    for (const double cell : {0.0005, 0.01})
    {
        const auto terrain = Open(WritePlain(test, 200, cell), woods);
        test.Expect(terrain->HasClutter(), "it has clutter");
        test.Expect(terrain->GetProfile({}, {300, 0, 0}).GetSize() == 4, "a short path too");
        test.Expect(terrain->GetProfile({}, {300, 0, 0}, 10).GetSize() == 31, "a given step holds");
        const auto model = Make("KnifeEdge");
        model->SetAttribute("TerrainModel", PointerValue(terrain));
        test.ExpectNear(model->GetLoss(base, terminal), expected, 1e-9, "the loss");
        terrain->SetAttribute("ClutterHeights", StringValue("10:25"));
        test.Expect(model->GetLoss(base, terminal) > expected + 3, "a change takes effect");
        terrain->SetAttribute("LandCoverFile", StringValue(""));
        test.Expect(!terrain->HasClutter() && terrain->GetPoint({}).clutter == 0, "felled");
    }
}

void
SurfaceModel(Case& test)
{
    // In UTM, where 45 N 7 E is at 342,369 m east and 4,984,896 m north: a block of 18 m east of it
    const auto write = [&](const char* name, double level, const char* crs) {
        const Surface roofs = [=](double x, double) {
            return level + (x > 342400 && x < 342500 ? 18 : -0.5);
        };
        return "SurfaceFile=" + WriteRaster(test, name, {341500, 4985100, 4, 500, 100, roofs, crs});
    };
    const std::string plain = WritePlain(test);
    const std::string surface = write("surface.tif", 200, "EPSG:32632");
    const Warnings warnings;
    const auto terrain = Open(plain, surface);
    const PathProfile path = terrain->GetProfile({}, {200, 0, 0});
    test.Expect(path.GetSize() == 21, "a step of 10 m");
    for (std::size_t i = 0; i < path.GetSize(); ++i)
    {
        if (i != 3 && i != 13) // On the block's walls
        {
            test.ExpectNear(path.clutter[i], i > 3 && i < 13 ? 18 : 0, 1e-9, Concat("point ", i));
        }
        test.ExpectNear(path.ground[i], 200, 1e-9, "the ground stays");
    }
    test.Expect(warnings.Count() == 0, warnings.GetText());
    test.Expect(terrain->GetPoint({0, 3000, 0}).clutter == 0, "bare off the file");
    Open(plain, write("canopy.tif", 1, "EPSG:32632"))->GetProfile({-600, 0, 0}, {600, 0, 0});
    test.ExpectText(warnings.GetText(),
                    {"surface.tif", "off this map", "canopy.tif", "not above the ground"});

    const std::string local = write("local.tif", 200, nullptr);
    test.ExpectRefusal([&] { Open(plain, local)->GetPoint({}); }, {"local.tif", "-a_srs"});
    const std::string site =
        WriteRaster(test,
                    "site.tif",
                    {342350, 4985000, 10, 21, 21, [](double, double) { return 200; }, nullptr});
    test.ExpectNear(Open(site, local)->GetPoint({}).clutter,
                    18,
                    1e-9,
                    "two files in the same metres");
    test.ExpectRefusal([&] { Open(plain, surface + "|LandCoverFile=" + plain)->GetPoint({}); },
                       {"only one"});
}

Suite g_landCover("pathloss-land-cover",
                  {{"Zion's classes, as GDAL's tools read them", Zion},
                   {"the schemes", Schemes},
                   {"what is unknown is told", WhatIsUnknownIsTold},
                   {"a step of its own", StepOfItsOwn},
                   {"a model of the surface", SurfaceModel}});

} // namespace

#endif // PATHLOSS_HAVE_GDAL
