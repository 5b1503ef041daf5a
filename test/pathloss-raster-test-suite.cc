// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-sample-profiles.h"
#include "pathloss-test-files.h"

#include "ns3/pathloss-terrain-file.h"
#include "ns3/raster-terrain-model.h"

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <fstream>

#ifdef PATHLOSS_HAVE_GDAL
#include "pathloss-test-rasters.h"

#include <cpl_vsi.h>
#include <map>
#include <thread>
#endif

using namespace ns3;
using namespace ns3::pathloss;
using namespace ns3::pathloss::test;
using detail::Concat;

namespace
{

/// The head of an ESRI grid of 3 by 3 cells of 0.001 degrees, centred on 45 N 7 E.
const std::string ASCII_HEAD =
    "ncols 3\nnrows 3\nxllcenter 6.999\nyllcenter 44.999\ncellsize 0.001\n";

#ifdef PATHLOSS_HAVE_GDAL

/// A plane in longitude and latitude, 2,000 m high at a place, which interpolation leaves exact.
Surface
Slope(double latitude, double longitude, double metresPerDegree = 1000)
{
    return [=](double x, double y) {
        return 2000 + metresPerDegree * (std::remainder(x - longitude, 360) - 0.7 * (y - latitude));
    };
}

/// Check every point of the profile between two places against a surface in degrees.
void
ExpectSurface(Case& test,
              const Ptr<TerrainModel>& terrain,
              const GeoPoint& a,
              const GeoPoint& b,
              const Surface& surface,
              double tolerance,
              Case::Where where = {})
{
    const LocalFrame frame = *terrain->GetFrame();
    const Vector from = frame.ToPosition(a);
    const Vector to = frame.ToPosition(b);
    const PathProfile profile = terrain->GetProfile(from, to);
    double worst = 0;
    for (std::size_t i = 0; i < profile.GetSize(); ++i)
    {
        const double share = profile.distance[i] / profile.GetLength();
        const GeoPoint place = frame.ToGeoPoint(
            {from.x + share * (to.x - from.x), from.y + share * (to.y - from.y), 0});
        worst =
            std::max(worst, std::abs(profile.ground[i] - surface(place.longitude, place.latitude)));
    }
    profile.Check();
    test.ExpectNear(worst, 0, tolerance, "the worst height along the path", where);
}

/// The cell of a raster of 0.001 degrees, counted east and north from 45 N 7 E.
std::pair<long, long>
GetCell(double longitude, double latitude)
{
    return {std::lround((longitude - 7) * 1000), std::lround((latitude - 45) * 1000)};
}

void
SpotHeights(Case& test)
{
    const std::string folder = test.FindReferenceData("dem");
    if (folder.empty())
    {
        return;
    }
    // The centre of each file's first cell, from its header. All have cells of 3 seconds.
    const std::map<std::string, GeoPoint> firstCells{{"N00E010.hgt", {1, 10}},
                                                     {"n00_e006_3arc_v2.dt1", {1, 6}},
                                                     {"saotome_wgs84.tif", {0.44, 6.42}},
                                                     {"colorado_srtmgl3.asc", {40.21, -105.55}}};
    const Warnings quiet;
    std::ifstream table(folder + "/spot-heights.csv");
    std::string line;
    std::getline(table, line);
    int count = 0;
    while (std::getline(table, line))
    {
        std::replace(line.begin(), line.end(), ',', ' ');
        std::string file;
        double column = 0;
        double row = 0;
        double height = 0;
        std::istringstream(line) >> file >> column >> row >> height;
        const GeoPoint first = firstCells.at(file);
        test.ExpectNear(GetGround(OpenTerrain(folder + "/" + file),
                                  first.latitude - row / 1200,
                                  first.longitude + column / 1200),
                        height,
                        1e-3,
                        line);
        ++count;
    }
    test.Expect(count == 16, "all spot heights were tried");
}

void
ProjectedCopyOfRealGround(Case& test)
{
    const std::string original = test.FindReferenceData("dem/N00E010.hgt");
    if (original.empty())
    {
        return;
    }
    const std::string origin = "OriginLatitude=0.5|OriginLongitude=10.5";
    const auto geographic = Open(original, origin);
    geographic->GetFrame();
    const auto projected = Open(Warp(test,
                                     original,
                                     "utm.tif",
                                     "-t_srs EPSG:32632 -te 663000 51000 671000 59500 -tr 10 10 -r "
                                     "bilinear -et 0 -ot Float32"),
                                origin);

    // The ground rises 10 m and more in a cell here, so a shift of a tenth of one would show.
    for (const Vector& to : {Vector(3800, 500, 0), Vector(-300, -3800, 0), Vector(-3500, 3700, 0)})
    {
        const PathProfile expected = geographic->GetProfile({1000, 2000, 0}, to, 25);
        const PathProfile actual = projected->GetProfile({1000, 2000, 0}, to, 25);
        double squares = 0;
        for (std::size_t i = 0; i < expected.GetSize(); ++i)
        {
            squares += std::pow(actual.ground.at(i) - expected.ground[i], 2);
        }
        test.ExpectNear(std::sqrt(squares / expected.GetSize()), 0, 0.25, "the RMS difference");
    }
}

void
RealVoidsAndSea(Case& test)
{
    const std::string file = test.FindReferenceData("dem/n00_e006_3arc_v2.dt1");
    if (file.empty())
    {
        return;
    }
    const Warnings warnings;
    const auto terrain = OpenTerrain(file);
    test.Expect(terrain->GetPoint({0, 30000, 0}).zone == Zone::SEA, "the sea north of Sao Tome");
    test.Expect(GetGround(terrain, 1 - 916 / 1200.0, 6 + 674 / 1200.0) > 100,
                "a narrow void in the hills");
    test.ExpectText(warnings.GetText(), {file, "voids are filled"});
    test.ExpectRefusal([&] { GetGround(terrain, 1 - 883 / 1200.0, 6 + 641 / 1200.0); },
                       {file, "latitude 0.26417, longitude 6.53417", "too wide"});
}

void
AllOverTheEarth(Case& test)
{
    // A slope of 1,000 m in a degree: 1 cm of height is about 1 m on the ground.
    for (const auto& [north, east] :
         {GeoPoint{45, 7}, {-33, 151}, {40, -105}, {-20, -68}, {0, 0}, {78, 15}, {-17, 180}})
    {
        const Surface slope = Slope(north, east);
        const auto terrain = OpenTerrain(
            WriteRaster(test, "slope.tif", {east - 1, north + 1, 0.005, 401, 401, slope}));
        const GeoPoint origin = terrain->GetFrame()->GetOrigin();
        test.ExpectNear(origin.latitude, north, 1e-9, "the origin is the centre");
        test.ExpectNear(std::remainder(origin.longitude - east, 360),
                        0,
                        1e-9,
                        "the origin is the centre");
        ExpectSurface(test,
                      terrain,
                      {north - 0.9, east - 0.8},
                      {north + 0.7, east + 0.9},
                      slope,
                      0.005);
        ExpectSurface(test,
                      terrain,
                      {north + 0.8, east + 0.9},
                      {north + 0.8, east - 0.9},
                      slope,
                      0.005);
    }
}

void
WholeEarthInOneFile(Case& test)
{
    // Each path crosses the file's seam, and the last one passes close to the pole.
    const Surface ridges = [](double x, double y) {
        return 2000 + 10 * std::abs(std::remainder(x, 360)) + y;
    };
    const std::string centred = WriteRaster(test, "centred.tif", {-180, 90, 0.5, 721, 361, ridges});
    const std::string eastward = WriteRaster(test, "eastward.tif", {0, 90, 0.5, 721, 361, ridges});
    ExpectSurface(test,
                  Open(centred, "OriginLatitude=-17|OriginLongitude=179"),
                  {-17, 179},
                  {-16, -179},
                  ridges,
                  0.01);
    ExpectSurface(test,
                  Open(eastward, "OriginLatitude=51|OriginLongitude=0"),
                  {51, -1},
                  {52, 1},
                  ridges,
                  0.01);
    ExpectSurface(test,
                  Open(centred, "OriginLatitude=90|OriginLongitude=0"),
                  {89.8, 100},
                  {89.8, -90},
                  ridges,
                  0.01);
}

void
Projections(Case& test)
{
    struct Example
    {
        GeoPoint place;
        const char* crs;
    };

    // UTM north and south, one zone across the 180th meridian, Web Mercator, a datum that is not
    // WGS 84, northing first, and US survey feet.
    for (const auto& [place, crs] : {Example{{45, 7}, "32632"},
                                     {{-33, 151}, "32756"},
                                     {{-17, 180}, "32760"},
                                     {{60, 25}, "3857"},
                                     {{53, -2}, "27700"},
                                     {{52, 19}, "2180"},
                                     {{40, -105}, "2231"}})
    {
        const auto [north, east] = place;
        const Surface slope = Slope(north, east, 10000);
        const std::string source =
            WriteRaster(test, "source.tif", {east - 0.1, north + 0.1, 0.001, 201, 201, slope});
        const std::string copy =
            Warp(test,
                 source,
                 std::string(crs) + ".tif",
                 ("-r bilinear -et 0 -ts 300 300 -dstnodata nan -t_srs EPSG:" + std::string(crs))
                     .c_str());
        ExpectSurface(test,
                      Open(copy, "HeightUnit=Metre"),
                      {north - 0.08, east - 0.07},
                      {north + 0.06, east + 0.08},
                      slope,
                      0.1);
    }
}

void
RotatedCells(Case& test)
{
    // Columns run north and rows east: the value 10 column + row is then 10 (north) + (east).
    WriteFile(test, "cells.asc", ASCII_HEAD + "100 110 120\n101 111 121\n102 112 122\n");
    const auto terrain = OpenTerrain(WriteFile(
        test,
        "rotated.vrt",
        "<VRTDataset rasterXSize='3' rasterYSize='3'><SRS>EPSG:4326</SRS>"
        "<GeoTransform>7, 0, 0.01, 45, 0.01, 0</GeoTransform><VRTRasterBand dataType='Int16' "
        "band='1'>"
        "<SimpleSource><SourceFilename relativeToVRT='1'>cells.asc</SourceFilename></SimpleSource>"
        "</VRTRasterBand></VRTDataset>"));
    test.ExpectNear(GetGround(terrain, 45.025, 7.005), 120, 1e-3, "the north-west cell");
    test.ExpectNear(GetGround(terrain, 45.005, 7.025), 102, 1e-3, "the south-east cell");
}

void
FolderOfTiles(Case& test)
{
    // Three tiles that share their edges, as SRTM's do, at the 180th meridian. The fourth is
    // missing.
    const Surface slope = Slope(-17, 180);
    WriteRaster(test, "fiji/a.tif", {179, -16, 0.005, 201, 201, slope});
    WriteRaster(test, "fiji/east/b.TIF", {-180, -16, 0.005, 201, 201, slope});
    WriteRaster(test,
                "fiji/c.asc",
                {179, -17, 0.005, 201, 201, slope, nullptr, GDT_Float32, "AAIGrid"});
    WriteFile(test, "fiji/README.txt", "Three tiles\n");
    WriteFile(test, "fiji/._a.tif", "What macOS leaves beside a file");
    const std::string folder = GetScratchPath(test, "fiji");

    const auto terrain = OpenTerrain(folder);
    test.ExpectNear(terrain->GetFrame()->GetOrigin().latitude, -17, 1e-9, "the centre");
    test.ExpectNear(std::abs(terrain->GetFrame()->GetOrigin().longitude), 180, 1e-9, "the centre");
    ExpectSurface(test, terrain, {-17.6, 179.1}, {-16.1, -179.5}, slope, 0.005);
    test.ExpectRefusal(
        [&] { GetGround(terrain, -17.5, -179.5); },
        {folder, "latitude -17.50000, longitude -179.50000", "off the map", "MissingIsSea"});

    terrain->SetAttribute("MissingIsSea", BooleanValue(true));
    const TerrainPoint sea = terrain->GetPoint(terrain->GetPosition(-17.5, -179.5, 0));
    test.Expect(sea.ground == 0 && sea.zone == Zone::SEA, "the missing tile is sea");
    test.Expect(terrain->GetPoint({1e6, 0, 0}).zone == Zone::SEA, "and so is all round the map");
}

void
ManyTilesThatOnlyTouch(Case& test)
{
    // More tiles than are kept open. Between the outer centres of two, both count.
    const Surface slope = Slope(45, 7, 10000);
    for (int tile = 0; tile < 40; ++tile)
    {
        WriteRaster(test,
                    "row/" + std::to_string(tile) + ".tif",
                    {7 + tile * 0.005, 45.002, 0.001, 5, 5, slope});
    }
    ExpectSurface(test,
                  OpenTerrain(GetScratchPath(test, "row")),
                  {45, 7},
                  {45.001, 7.199},
                  slope,
                  0.01);
}

void
TilesOfDifferentGrids(Case& test)
{
    WriteRaster(test, "mixed/coarse.tif", {7, 45.1, 0.01, 21, 21, [](double, double) {
                                               return 100;
                                           }});
    WriteRaster(test, "mixed/fine.tif", {7.09, 45.01, 0.001, 21, 21, [](double, double) {
                                             return 300;
                                         }});
    const auto terrain = OpenTerrain(GetScratchPath(test, "mixed"));
    const PathProfile profile = terrain->GetProfile({-7000, 0, 0}, {7000, 0, 0});
    test.Expect(profile.ground.front() == 100 && profile.ground.back() == 100, "the coarse tile");
    test.Expect(profile.ground[profile.GetSize() / 2] == 300,
                "the finer tile counts where both are");
}

void
UnitsAndScales(Case& test)
{
    const auto heightOf = [&](const char* crs,
                              const char* unit,
                              double scale,
                              double offset,
                              const std::string& attributes = "") {
        const auto describe = [&](GDALRasterBandH band) {
            GDALSetRasterUnitType(band, unit);
            GDALSetRasterScale(band, scale);
            GDALSetRasterOffset(band, offset);
        };
        const Raster raster{7,
                            45,
                            0.001,
                            3,
                            3,
                            [](double, double) { return 10000; },
                            crs,
                            GDT_Int16,
                            "GTiff",
                            describe};
        return Open(WriteRaster(test, "unit.tif", raster), attributes)->GetPoint({}).ground;
    };
    test.ExpectNear(heightOf("EPSG:4326", "ft", 1, 0), 3048, 1e-3, "feet");
    test.ExpectNear(heightOf("EPSG:4326", "US survey foot", 1, 0),
                    3048.006,
                    1e-3,
                    "10,000 x 1200/3937");
    test.ExpectNear(heightOf("EPSG:4269+6360", "", 1, 0),
                    3048.006,
                    1e-3,
                    "feet by the vertical datum");
    test.ExpectNear(heightOf("EPSG:4326", "m", 0.1, -200), 800, 1e-3, "a scale and an offset");
    test.ExpectNear(heightOf("EPSG:4326", "Feet", 0.5, 1000), 1828.8, 1e-3, "6,000 feet");
    test.ExpectNear(heightOf("EPSG:4326", "", 1, 0, "HeightUnit=Foot"),
                    3048,
                    1e-3,
                    "feet by attribute");
    test.ExpectRefusal([&] { heightOf("EPSG:4326", "dBm", 1, 0); },
                       {"unit.tif", "dBm", "HeightUnit"});

    const Warnings warnings;
    heightOf("EPSG:2231", "", 0.1, 0);
    test.ExpectText(warnings.GetText(), {"coordinates are in feet", "HeightUnit"});
}

void
NoCoordinateSystem(Case& test)
{
    const Warnings warnings;
    const std::string file = WriteFile(
        test,
        "metres.asc",
        "ncols 3\nnrows 2\nxllcorner 400000\nyllcorner 300000\ncellsize 50\n10 20 30\n50 60 70\n");
    const auto terrain = OpenTerrain(file);
    test.ExpectText(warnings.GetText(), {file, "taken as metres"});
    test.ExpectNear(terrain->GetPoint({25, -25, 0}).ground, 65, 1e-9, "x and y from the centre");
    test.ExpectRefusal([&] { terrain->GetPosition(45, 7, 0); }, {"not tied to the earth"});
    test.ExpectRefusal([&] { Open(file, "OriginLatitude=45")->GetFrame(); },
                       {file, "OriginLatitude"});
}

void
SmallVoidsAreFilled(Case& test)
{
    // The hole lies across the corner of four blocks, at the 256th column and row.
    const Surface slope = Slope(45, 7, 3000);
    for (const double code : {-32768.0, -9999.0, -3.4e38, 32767.0, std::nan("")})
    {
        const Surface holed = [&](double x, double y) {
            const auto [east, north] = GetCell(x, y);
            return (std::abs(east) <= 2 && std::abs(north) <= 1) || (east == -255 && north == 255)
                       ? code
                       : slope(x, y);
        };
        const std::string file =
            WriteRaster(test, "holed.tif", {6.745, 45.255, 0.001, 300, 300, holed});
        const Warnings warnings;
        const auto terrain = OpenTerrain(file);
        ExpectSurface(test, terrain, {45.02, 6.99}, {45.02, 7.01}, slope, 0.01);
        test.Expect(warnings.Count() == 0, "nothing is said of a void that no path meets");

        ExpectSurface(test, terrain, {44.99, 6.99}, {45.01, 7.01}, slope, 0.01);
        ExpectSurface(test, OpenTerrain(file), {45, 6.99}, {45, 7.01}, slope, 0.01);
        test.ExpectNear(GetGround(terrain, 45.255, 6.745),
                        slope(6.745, 45.255),
                        5.1,
                        "the corner, from a neighbour");
        test.Expect(warnings.Count() == 1, "the user is told once");
        test.ExpectText(warnings.GetText(), {file, "voids are filled", "latitude 44.99"});
        test.ExpectRefusal([&] { GetGround(Open(file, "MaxVoidWidth=0"), 45, 7); }, {"void"});
    }

    const Warnings quiet;
    for (const char* cell : {"nan", "NaN", "NAN", "-nan", "null", "0"})
    {
        const std::string grid =
            ASCII_HEAD + "NODATA_value 0\n50 50 50\n50 " + cell + " 50\n50 50 50\n";
        test.ExpectNear(OpenTerrain(WriteFile(test, "void.asc", grid))->GetPoint({}).ground,
                        50,
                        1e-9,
                        cell);
    }
}

void
WideVoidsAreRefused(Case& test)
{
    const Surface slope = Slope(45, 7);
    const Surface holed = [&](double x, double y) {
        const auto [east, north] = GetCell(x, y);
        return std::abs(east) <= 10 && std::abs(north) <= 10 ? NAN : slope(x, y);
    };
    const std::string file = WriteRaster(test, "lake.tif", {6.95, 45.05, 0.001, 101, 101, holed});
    const Warnings quiet;
    test.ExpectRefusal(
        [&] {
            Open(file)->GetProfile({-3000, 0, 0}, {3000, 0, 0});
        },
        {file, "latitude 45.00000, longitude 6.9", "too wide", "MaxVoidWidth"});
    ExpectSurface(test, Open(file, "MaxVoidWidth=2km"), {45, 6.96}, {45, 7.04}, slope, 0.01);
    const TerrainPoint lake = Open(file, "MissingIsSea=true")->GetPoint({});
    test.Expect(lake.ground == 0 && lake.zone == Zone::SEA, "the user may call it sea");
}

void
GapsInAMosaicAreNotZero(Case& test)
{
    WriteFile(test, "part.asc", ASCII_HEAD + "50 50 50\n50 50 50\n50 50 50\n");
    const auto terrain = OpenTerrain(
        WriteFile(test,
                  "mosaic.vrt",
                  "<VRTDataset rasterXSize='50' rasterYSize='50'><SRS>EPSG:4326</SRS>"
                  "<GeoTransform>7, 0.001, 0, 45, 0, -0.001</GeoTransform><VRTRasterBand "
                  "dataType='Byte' band='1'>"
                  "<SimpleSource><SourceFilename relativeToVRT='1'>part.asc</SourceFilename>"
                  "<SrcRect xOff='0' yOff='0' xSize='3' ySize='3'/><DstRect xOff='0' yOff='0' "
                  "xSize='3' ySize='3'/>"
                  "</SimpleSource></VRTRasterBand></VRTDataset>"));
    test.ExpectNear(GetGround(terrain, 44.999, 7.001), 50, 1e-9, "the source");
    test.ExpectRefusal([&] { terrain->GetPoint({}); }, {"mosaic.vrt", "no height"});
}

/// Run gdalbuildvrt on some files, and give the path of the result.
std::string
BuildMosaic(Case& test,
            const std::string& name,
            const std::vector<std::string>& files,
            const char* arguments = "")
{
    CPLStringList sources;
    for (const std::string& file : files)
    {
        sources.AddString(file.c_str());
    }
    CPLStringList words(CSLTokenizeString(arguments));
    GDALBuildVRTOptions* options = GDALBuildVRTOptionsNew(words.List(), nullptr);
    const std::string path = GetScratchPath(test, name);
    GDALClose(
        GDALBuildVRT(path.c_str(), sources.size(), nullptr, sources.List(), options, nullptr));
    GDALBuildVRTOptionsFree(options);
    return path;
}

/// A level tile of 0.1 degrees that reaches east from a longitude, across 45 N.
Raster
LevelTile(double west, double height)
{
    return {west + 0.0005,
            45.0495,
            0.001,
            100,
            100,
            [=](double, double) { return height; },
            "EPSG:4326",
            GDT_Int16};
}

/// Two tiles of a level plain in the folder "plain", with none from 7.1 to 7.2 E.
std::vector<std::string>
WriteTilesWithAGap(Case& test, double height)
{
    return {WriteRaster(test, "plain/west.tif", LevelTile(7, height)),
            WriteRaster(test, "plain/east.tif", LevelTile(7.2, height))};
}

/// What is printed by two paths over that gap.
std::string
CrossTheGap(const std::string& file, const std::string& attributes)
{
    const Warnings warnings;
    const auto terrain = Open(file, attributes);
    for (const double latitude : {45.0, 45.01})
    {
        terrain->GetProfile(terrain->GetPosition(latitude, 7.05, 0),
                            terrain->GetPosition(45, 7.25, 0));
    }
    return Concat("[", warnings.Count(), " lines] ", warnings.GetText());
}

void
PitsAreToldOf(Case& test)
{
    const std::string folder = GetScratchPath(test, "plain");
    for (const double height : {800, 20})
    {
        const std::string mosaic = BuildMosaic(test, "plain.vrt", WriteTilesWithAGap(test, height));
        // A merged file that has lost its "no data" holds zeros in the gap.
        const std::string merged = Warp(test, mosaic, "merged.tif", "-overwrite");
        if (height < 100)
        {
            for (const std::string& file : {folder, mosaic, merged})
            {
                test.ExpectText(CrossTheGap(file, "MissingIsSea=true"), {"[0 lines]"});
            }
            continue;
        }
        test.ExpectText(CrossTheGap(folder, "MissingIsSea=true"),
                        {"[1 lines]", "longitude 7.10", "edge is over 100 m", "add the tile"});
        test.ExpectText(CrossTheGap(mosaic, "MissingIsSea=true"),
                        {"[1 lines]", "edge is over 100 m"});
        test.ExpectText(CrossTheGap(merged, ""), {"[1 lines]", "exactly 0 m", "-a_nodata 0"});
    }
}

void
GapsInNestedMosaics(Case& test)
{
    const std::string inner = BuildMosaic(test, "a/inner.vrt", WriteTilesWithAGap(test, 800));
    const std::string outer = BuildMosaic(test, "outer.vrt", {inner});
    for (const std::string& file : {outer,
                                    BuildMosaic(test, "b/third.vrt", {outer}),
                                    BuildMosaic(test, "marked.vrt", {inner}, "-vrtnodata -9999"),
                                    Warp(test, inner, "warped.vrt", "-of VRT -t_srs EPSG:32632")})
    {
        const auto terrain = OpenTerrain(file);
        test.ExpectNear(GetGround(terrain, 45, 7.05), 800, 1e-9, file);
        test.ExpectNear(GetGround(terrain, 45, 7.25), 800, 1e-9, file);
        test.ExpectRefusal([&] { GetGround(terrain, 45, 7.15); }, {file, "no height"});
    }

    // A tile that is warped stands askew, with margins that no source covers.
    const auto askew = OpenTerrain(Warp(test,
                                        WriteTilesWithAGap(test, 800).front(),
                                        "askew.vrt",
                                        "-of VRT -t_srs EPSG:32638"));
    test.ExpectNear(GetGround(askew, 45, 7.05), 800, 1e-9, "the middle");
    test.ExpectRefusal([&] { GetGround(askew, 45.06, 7.05); }, {"no height"});

    // What lies under a gap of the mosaic on top shows through.
    const std::string under = WriteRaster(test, "under.tif", LevelTile(7.1, 300));
    test.ExpectNear(GetGround(OpenTerrain(BuildMosaic(test, "both.vrt", {under, inner})), 45, 7.15),
                    300,
                    1e-9,
                    "the lower tile");
}

void
MosaicsKeepTheirUnit(Case& test)
{
    const auto write = [&](const char* name, double west, const char* unit) {
        Raster tile = LevelTile(west, 500);
        tile.describe = [=](GDALRasterBandH band) { GDALSetRasterUnitType(band, unit); };
        return WriteRaster(test, name, tile);
    };
    const std::string west = write("west.tif", 7, "ft");
    const std::string mosaic =
        BuildMosaic(test, "feet.vrt", {west, write("east.tif", 7.1, "foot")});
    const Warnings warnings;
    for (const std::string& file : {mosaic, BuildMosaic(test, "outer.vrt", {mosaic})})
    {
        test.ExpectNear(GetGround(OpenTerrain(file), 45, 7.15), 500 * 0.3048, 1e-4, file);
    }
    test.ExpectNear(GetGround(Open(mosaic, "HeightUnit=Metre"), 45, 7.15), 500, 1e-9, "overruled");

    // A mosaic that converts the values has its own unit.
    const std::string converted =
        WriteFile(test,
                  "metres.vrt",
                  "<VRTDataset rasterXSize='100' rasterYSize='100'><SRS>EPSG:4326</SRS>"
                  "<GeoTransform>7, 0.001, 0, 45.05, 0, -0.001</GeoTransform><VRTRasterBand "
                  "dataType='Float32' band='1'>"
                  "<ComplexSource><SourceFilename relativeToVRT='1'>west.tif</SourceFilename>"
                  "<ScaleRatio>0.3048</ScaleRatio></ComplexSource></VRTRasterBand></VRTDataset>");
    test.ExpectNear(GetGround(OpenTerrain(converted), 45, 7.05), 152.4, 1e-4, "converted once");
    test.Expect(warnings.Count() == 0, warnings.GetText());

    OpenTerrain(BuildMosaic(test, "mixed.vrt", {west, write("other.tif", 7.1, "m")}));
    test.ExpectText(warnings.GetText(), {"mixed.vrt", "differ in the unit", "folder"});
}

void
MetadataCounts(Case& test)
{
    const Warnings warnings;

    // The columns run north and the rows east, since the first coordinate is the latitude.
    WriteFile(test, "cells.asc", ASCII_HEAD + "10 20 30\n40 50 60\n70 80 90\n");
    const auto swapped = OpenTerrain(
        WriteFile(test,
                  "swapped.vrt",
                  "<VRTDataset rasterXSize='3' rasterYSize='3'><SRS "
                  "dataAxisToSRSAxisMapping='1,2'>EPSG:4326</SRS>"
                  "<GeoTransform>44.985, 0.01, 0, 6.985, 0, 0.01</GeoTransform><VRTRasterBand "
                  "dataType='Int16' band='1'>"
                  "<SimpleSource><SourceFilename relativeToVRT='1'>cells.asc</SourceFilename>"
                  "</SimpleSource></VRTRasterBand></VRTDataset>"));
    test.ExpectNear(GetGround(swapped, 45.01, 6.99), 30, 1e-4, "latitude first");

    Raster depths = LevelTile(7, 40);
    depths.crs = "EPSG:4326+5715"; // Depth under mean sea level
    test.ExpectNear(GetGround(OpenTerrain(WriteRaster(test, "depths.tif", depths)), 45, 7.05),
                    -40,
                    1e-9,
                    "a depth");

    Raster idrisi = LevelTile(7, 300);
    idrisi.driver = "RST";
    test.ExpectNear(GetGround(OpenTerrain(WriteRaster(test, "idrisi.rst", idrisi)), 45, 7.05),
                    300,
                    1e-9,
                    "a unit that is \"unspecified\"");

    Raster grey = LevelTile(7, 181);
    grey.type = GDT_Byte;
    const std::string hillshade = WriteRaster(test, "hillshade.tif", grey);
    Open(hillshade, "HeightUnit=Metre")->GetResolution();
    test.Expect(warnings.Count() == 0, warnings.GetText());
    OpenTerrain(hillshade);
    OpenTerrain(BuildMosaic(test, "shades.vrt", {hillshade}));
    test.ExpectText(warnings.GetText(),
                    {"hillshade.tif: holds only", "shades.vrt: holds only", "HeightUnit"});
}

void
FilesAsDownloaded(Case& test)
{
    const auto pack = [&](const std::string& system,
                          const std::string& archive,
                          const std::string& member,
                          const std::string& bytes) {
        const std::string path = GetScratchPath(test, archive);
        VSILFILE* file = VSIFOpenL((system + path + member).c_str(), "wb");
        test.Expect(VSIFWriteL(bytes.data(), 1, bytes.size(), file) == bytes.size(), archive);
        VSIFCloseL(file);
        return path;
    };
    std::string srtm(std::size_t{2} * 1201 * 1201, '\0');
    for (std::size_t i = 1; i < srtm.size(); i += 2)
    {
        srtm[i] = 100;
    }
    std::ostringstream tiff;
    tiff << std::ifstream(WriteRaster(test, "plain.tif", LevelTile(6.95, 100)), std::ios::binary)
                .rdbuf();
    const std::string grid = ASCII_HEAD + "100 100 100\n100 100 100\n100 100 100\n";
    const std::string tile = pack("/vsigzip/", "tiles/N45E007.hgt.gz", "", srtm);
    pack("/vsizip/", "order.zip", "/readme.txt", "Heights in metres");
    for (const std::string& file : {tile,
                                    GetScratchPath(test, "tiles"),
                                    pack("/vsizip/", "N45E007.hgt.zip", "/N45E007.hgt", srtm),
                                    pack("/vsigzip/", "plain.tif.gz", "", tiff.str()),
                                    pack("/vsigzip/", "grid.asc.gz", "", grid),
                                    pack("/vsizip/", "order.zip", "/data/plain.tif", tiff.str())})
    {
        test.ExpectNear(GetGround(OpenTerrain(file), 45.0005, 7.0005), 100, 1e-9, file);
    }
    const std::filesystem::directory_iterator beside(GetScratchPath(test, "tiles"));
    test.Expect(std::distance(beside, {}) == 1, "nothing is left beside a packed file");

    const std::string cut = pack("/vsigzip/", "short.asc.gz", "", grid.substr(0, grid.size() - 8));
    test.ExpectRefusal([&] { OpenTerrain(cut); }, {cut, "truncated"});
    std::filesystem::resize_file(tile, std::filesystem::file_size(tile) / 2);
    test.ExpectRefusal([&] { OpenTerrain(tile); }, {tile, "truncated"});
    const std::string two = pack("/vsizip/", "order.zip", "/other.tif", tiff.str());
    test.ExpectRefusal([&] { OpenTerrain(two); }, {two, "several rasters"});
}

void
FilledVoidsAreFound(Case& test)
{
    const Surface holed = [](double x, double y) {
        return GetCell(x, y) == std::pair(0L, 0L) ? NAN : 50;
    };
    const auto terrain = DynamicCast<RasterTerrainModel>(
        Open(WriteRaster(test, "hole.tif", {6.95, 45.05, 0.001, 101, 101, holed})));
    const Warnings quiet;
    terrain->GetPoint({}); // The warning is spent, and voids must still be found.
    // A cell is 111 m from south to north, and has a part in the heights up to the next centre.
    const std::vector<bool> filled = terrain->FindFilledVoids({10, -500, 0}, {10, 500, 0}, 100);
    std::vector<bool> expected(11, false);
    expected[4] = expected[5] = expected[6] = true;
    test.Expect(filled == expected, "the three points");
}

void
RunsEqualSinglePoints(Case& test)
{
    // Points are read several at once, unless voids are looked for. Here every block has one.
    const Surface rough = [](double x, double y) {
        return std::fmod(x, 200) == 0 && std::fmod(y, 200) == 0 ? NAN : 500 + 400 * std::sin(x * y);
    };
    const std::string file = WriteRaster(test, "rough.tif", {0, 600, 1, 601, 601, rough, nullptr});
    const Warnings warnings;
    for (int path = 0; path < 40; ++path)
    {
        const Vector from(300.4 * std::cos(path), 300.4 * std::sin(path), 0);
        const Vector to(-7.5 * path, 300.4, 0);
        const auto terrain = Open(file);
        const int before = warnings.Count();
        const PathProfile watched = terrain->GetProfile(from, to);
        if (warnings.Count() > before + 1)
        {
            continue; // It met a void, and watched no further.
        }
        terrain->GetPoint({100, 100, 0});
        test.Expect(warnings.Count() == before + 2, "a void is told of");
        test.Expect(terrain->GetProfile(from, to).ground == watched.ground, "the same to the bit");
        ExpectSameAtEveryWidth(
            test,
            [&] { return terrain->GetProfile(from, to).ground; },
            "the ground");
    }
    test.Expect(warnings.Count() == 80, "each path opened the file anew");
}

void
SeaAndCoast(Case& test)
{
    // From the west: a sea floor or sea, a plain 20 m high, a hill, and the same plain behind it.
    const auto coast = [&](double water, const std::string& attributes) {
        const Surface surface = [water](double x, double) {
            return x < 6.97 ? water : std::abs(x - 7.01) < 0.005 ? 300 : 20;
        };
        const auto terrain =
            Open(WriteRaster(test, "coast.tif", {6.95, 45.01, 0.001, 101, 21, surface}),
                 attributes);
        return terrain->GetProfile(terrain->GetPosition(45, 6.95, 0),
                                   terrain->GetPosition(45, 7.05, 0),
                                   100);
    };
    for (const PathProfile& profile : {coast(0, ""), coast(-3000, "Sea=BelowZero")})
    {
        test.Expect(profile.ground.front() == 0 && profile.zone.front() == Zone::SEA,
                    "the sea's surface");
        test.Expect(profile.zone[profile.GetSize() * 2 / 5] == Zone::COASTAL_LAND,
                    "the plain by the sea");
        test.Expect(profile.zone.back() == Zone::INLAND, "the plain behind the hill");
    }
    test.Expect(coast(0, "Sea=None").zone.front() == Zone::INLAND, "land at 0 m");
    const PathProfile valley = coast(-80, "");
    test.Expect(valley.ground.front() == -80 && valley.zone.front() == Zone::INLAND,
                "land below sea level");
    test.ExpectRefusal([&] { coast(-3000, ""); }, {"coast.tif", "Sea=BelowZero"});
}

void
OffTheMap(Case& test)
{
    const std::string file = WriteFile(test, "small.asc", ASCII_HEAD + "1 2 3\n4 5 6\n7 8 9\n");
    const auto terrain = OpenTerrain(file);
    test.ExpectNear(GetGround(terrain, 45, 7.0014),
                    6,
                    1e-3,
                    "the map reaches the edge of its last cell");
    test.ExpectRefusal([&] { GetGround(terrain, 45, 7.0016); },
                       {file, "off the map", "longitudes 6.999 to 7.001"});
    test.ExpectRefusal(
        [&] {
            terrain->GetProfile({}, {5000, 0, 0});
        },
        {file, "x = 5000 m, y = 0 m"});
    test.ExpectRefusal(
        [&] {
            terrain->GetProfile({-5000, 0, 0}, {});
        },
        {file, "x = -5000 m, y = 0 m"});
    test.ExpectRefusal([&] { terrain->GetProfile({}, {1e300, 0, 0}); }, {file, "off the map"});
    test.ExpectRefusal([&] { terrain->GetPoint({NAN, 0, 0}); }, {"RasterTerrainModel", "nan"});
    test.ExpectRefusal([&] { Open(file, "OriginLatitude=105"); }, {"OriginLatitude=105", "90"});
}

void
TruncatedFiles(Case& test)
{
    const Surface slope = Slope(45, 7);
    for (const auto& [name, driver] : {std::pair("cut.tif", "GTiff"),
                                       {"cut.asc", "AAIGrid"},
                                       {"cut.bil", "EHdr"},
                                       {"cut.img", "ENVI"},
                                       {"cut.dt0", "DTED"},
                                       {"N45E007.hgt", "SRTMHGT"}})
    {
        const int side = driver == std::string("SRTMHGT") ? 1201 : 121;
        const std::string folder = driver + std::string("/");
        const std::string file = WriteRaster(
            test,
            folder + name,
            {7, 46, 1.0 / (side - 1), side, side, slope, "EPSG:4326", GDT_Int16, driver});
        test.ExpectNear(OpenTerrain(file)->GetPoint({}).ground, 2150, 1e-3, "the whole file");
        for (const double share : {0.9, 0.5, 0.01})
        {
            std::filesystem::resize_file(
                file,
                static_cast<uintmax_t>(share * std::filesystem::file_size(file)));
            test.ExpectRefusal([&] { OpenTerrain(file); }, {name, "truncated"});
        }

        // Nor is it taken for a missing tile of a folder.
        WriteRaster(test, folder + "A.tif", {6, 46, 0.1, 11, 11, slope});
        const std::string tiles = GetScratchPath(test, driver);
        test.ExpectRefusal([&] { GetGround(Open(tiles, "MissingIsSea=true"), 45.5, 7.5); },
                           {name, "truncated"});
    }
}

void
UnusableFiles(Case& test)
{
    std::filesystem::create_directories(GetScratchPath(test, "empty"));
    test.ExpectRefusal([&] { OpenTerrain(GetScratchPath(test, "empty")); },
                       {"empty", "no elevation file"});
    test.ExpectRefusal([&] { Open(GetScratchPath(test, "absent.tif"))->GetFrame(); },
                       {"absent.tif", "No such file"});
    test.ExpectRefusal([] { CreateObject<RasterTerrainModel>()->GetFrame(); }, {"File attribute"});
    test.ExpectRefusal([&] { OpenTerrain(WriteFile(test, "zeros.hgt", std::string(5000, '\0'))); },
                       {"zeros.hgt", "raster"});

    test.ExpectRefusal(
        [&] { OpenTerrain(WriteFile(test, "words.asc", ASCII_HEAD + "1 2 3\n4 n/a 6\n7 8 9\n")); },
        {"words.asc", "value 5", "n/a"});

    const auto mosaic = [&](const std::string& size, const std::string& inside) {
        return OpenTerrain(WriteFile(test,
                                     "bad.vrt",
                                     "<VRTDataset rasterXSize='" + size + "' rasterYSize='" + size +
                                         "'>" + inside + "</VRTDataset>"));
    };
    const std::string place = "<GeoTransform>7, 1e-8, 0, 45, 0, -1e-8</GeoTransform>";
    const auto band = [](const std::string& source) {
        return "<VRTRasterBand dataType='Int16' band='1'><SimpleSource><SourceFilename "
               "relativeToVRT='1'>" +
               source + "</SourceFilename></SimpleSource></VRTRasterBand>";
    };
    WriteFile(test, "part.asc", ASCII_HEAD + "1 2 3\n4 5 6\n7 8 9\n");
    test.ExpectRefusal([&] { mosaic("2000000000", place + band("part.asc")); },
                       {"bad.vrt", "100000000 cells"});
    test.ExpectRefusal([&] { mosaic("3", band("part.asc")); }, {"bad.vrt", "where its cells lie"});
    test.ExpectRefusal([&] { mosaic("3", place + band("gone.asc")); }, {"bad.vrt", "gone.asc"});
    WriteFile(test,
              "short.asc",
              "ncols 3\nnrows 200\nxllcorner 7\nyllcorner 45\ncellsize 0.001\n1 2 3\n4 5 6\n");
    test.ExpectRefusal([&] { mosaic("200", place + band("short.asc")); },
                       {"short.asc", "truncated"});
    test.ExpectRefusal([&] { mosaic("3", place + band("bad.vrt")); }, {"bad.vrt"});

    // GDAL's own file systems are all refused alike. This one is in memory, and the file is there.
    GDALDatasetH part = GDALOpen(GetScratchPath(test, "part.asc").c_str(), GA_ReadOnly);
    GDALClose(GDALCreateCopy(GDALGetDriverByName("GTiff"),
                             "/vsimem/part.tif",
                             part,
                             0,
                             nullptr,
                             nullptr,
                             nullptr));
    GDALClose(part);
    test.ExpectRefusal([] { OpenTerrain("/vsimem/part.tif"); }, {"only local files"});
    test.ExpectRefusal([&] { mosaic("3", place + band("/vsimem/part.tif")); },
                       {"only local files"});
    VSIUnlink("/vsimem/part.tif");
}

void
ToldApartByContent(Case& test)
{
    const auto isRaster = [&](const std::string& name, const std::string& bytes) {
        return OpenTerrain(WriteFile(test, name, bytes))->GetFrame().has_value();
    };
    std::string grid = "x,y,z\n";
    std::string profile = "d (m),h (m),clutter (m)\n";
    for (int i = 0; i < 16; ++i)
    {
        grid += "7.0" + std::to_string(i % 4) + ",45.0" + std::to_string(i / 4) + ",100\n";
        profile += std::to_string(100 * i) + "," + std::to_string(10 * i) + ",0\n";
    }
    test.Expect(isRaster("grid.csv", grid), "three columns that form a grid");
    test.Expect(!isRaster("profile.xyz", profile), "three columns that form a profile");
    test.Expect(isRaster("grid.txt", ASCII_HEAD + "1 2 3\n4 5 6\n7 8 9\n"), "an ESRI grid");
}

void
LargerThanMemory(Case& test)
{
    // 400,000 cells a side would take 640 GB. Only a band of the file is written.
    GDALAllRegister();
    const std::string file = GetScratchPath(test, "huge.tif");
    CPLStringList options(CSLTokenizeString(
        "TILED=YES SPARSE_OK=YES BIGTIFF=YES COMPRESS=PACKBITS BLOCKXSIZE=1024 BLOCKYSIZE=1024"));
    GDALDatasetH huge = GDALCreate(GDALGetDriverByName("GTiff"),
                                   file.c_str(),
                                   400000,
                                   400000,
                                   1,
                                   GDT_Byte,
                                   options.List());
    double transform[]{-20, 1e-4, 0, 20, 0, -1e-4};
    GDALSetGeoTransform(huge, transform);
    unsigned char height = 77;
    test.Expect(GDALRasterIO(GDALGetRasterBand(huge, 1),
                             GF_Write,
                             199000,
                             199990,
                             20000,
                             20,
                             &height,
                             1,
                             1,
                             GDT_Byte,
                             0,
                             0) == CE_None,
                "writing");
    GDALClose(huge);

    const auto terrain = Open(file, "CacheSize=4");
    const PathProfile profile = terrain->GetProfile({0, 0, 0}, {200000, 0, 0});
    test.Expect(
        std::all_of(profile.ground.begin(), profile.ground.end(), [](double h) { return h == 77; }),
        "the band is found");
    test.Expect(GDALGetCacheUsed64() < 6 << 20,
                "GDAL keeps little of the 18 MiB that the path crossed");
}

void
OneCopyWithALimit(Case& test)
{
    // The file is overwritten in place with its date kept, so a second reading would show.
    const auto level = [&](const std::string& name, double height) {
        return WriteRaster(test,
                           name,
                           {7,
                            45.1,
                            0.0001,
                            2000,
                            50,
                            [height](double, double) { return height; },
                            "EPSG:4326",
                            GDT_Int16});
    };
    const std::string file = level("shared.tif", 100);
    const auto roomy = Open(file);
    const auto tight = Open(file, "CacheSize=1");
    const Vector west(-7500, 0, 0);
    const Vector east(7500, 0, 0);
    roomy->GetProfile(west, east);
    tight->GetProfile(west, east);

    const auto date = std::filesystem::last_write_time(file);
    std::ofstream(file, std::ios::binary)
        << std::ifstream(level("new.tif", 200), std::ios::binary).rdbuf();
    std::filesystem::last_write_time(file, date);
    test.Expect(OpenTerrain(GetScratchPath(test, "./shared.tif"))->GetPoint(west).ground == 100,
                "one copy is shared");
    test.Expect(tight->GetPoint(east).ground == 100, "a small cache keeps the last block");
    test.Expect(tight->GetPoint(west).ground == 200, "but has let go of the first");

    std::filesystem::last_write_time(file, date + std::chrono::seconds(5));
    test.Expect(OpenTerrain(file)->GetPoint(west).ground == 200, "a newer file is read anew");
}

void
SameOnEveryThread(Case& test)
{
    const Surface hills = [](double x, double y) {
        return std::lround(x * y) % 97 == 0 ? NAN
                                            : 500 + 100 * std::sin(x / 300) * std::cos(y / 500);
    };
    const std::string file =
        WriteRaster(test, "hills.tif", {400001, 5000003, 10, 700, 700, hills, "EPSG:32632"});
    const auto sample = [](const TerrainModel& terrain, int path) {
        return terrain.GetProfile({-3000, -3000 + 300.0 * path, 0}, {3000, 2900 - 290.0 * path, 0})
            .ground;
    };

    const Warnings quiet;
    const auto tight = Open(file, "CacheSize=1");
    tight->GetFrame();
    std::vector<std::vector<double>> results(20);
    std::vector<std::thread> threads;
    for (int first = 19; first > 15; --first)
    {
        threads.emplace_back([&, first] {
            for (int path = first; path >= 0; path -= 4)
            {
                results[path] = sample(*PeekPointer(tight), path);
            }
        });
    }
    for (std::thread& thread : threads)
    {
        thread.join();
    }
    const auto roomy = Open(file);
    for (int path = 0; path < 20; ++path)
    {
        test.Expect(results[path] == sample(*PeekPointer(roomy), path), "the same to the bit");
    }
}

Suite g_raster("pathloss-raster",
               {{"spot heights of real files", SpotHeights},
                {"a projected copy of real ground", ProjectedCopyOfRealGround},
                {"real voids and sea", RealVoidsAndSea},
                {"all over the earth", AllOverTheEarth},
                {"the whole earth in one file", WholeEarthInOneFile},
                {"projections", Projections},
                {"rotated cells", RotatedCells},
                {"a folder of tiles", FolderOfTiles},
                {"many tiles that only touch", ManyTilesThatOnlyTouch},
                {"tiles of different grids", TilesOfDifferentGrids},
                {"units and scales", UnitsAndScales},
                {"no coordinate system", NoCoordinateSystem},
                {"small voids are filled", SmallVoidsAreFilled},
                {"wide voids are refused", WideVoidsAreRefused},
                {"gaps in a mosaic are not zero", GapsInAMosaicAreNotZero},
                {"pits are told of", PitsAreToldOf},
                {"gaps in nested mosaics", GapsInNestedMosaics},
                {"mosaics keep their unit", MosaicsKeepTheirUnit},
                {"metadata counts", MetadataCounts},
                {"files as they are downloaded", FilesAsDownloaded},
                {"filled voids are found", FilledVoidsAreFound},
                {"runs of points equal single ones", RunsEqualSinglePoints},
                {"sea and coast", SeaAndCoast},
                {"off the map", OffTheMap},
                {"truncated files", TruncatedFiles},
                {"unusable files", UnusableFiles},
                {"told apart by content", ToldApartByContent},
                {"larger than memory", LargerThanMemory},
                {"one copy with a limit", OneCopyWithALimit},
                {"the same on every thread", SameOnEveryThread}});

#else

void
SaysWhatToInstall(Case& test)
{
    for (const std::string& file :
         {WriteFile(test, "grid.asc", ASCII_HEAD + "1 2 3\n4 5 6\n7 8 9\n"),
          WriteFile(test, "N45E007.hgt", std::string(5000, '\2'))})
    {
        test.ExpectRefusal([&] { OpenTerrain(file); }, {file, "libgdal-dev"});
    }
}

Suite g_raster("pathloss-raster", {{"says what to install", SaysWhatToInstall}});

#endif // PATHLOSS_HAVE_GDAL

} // namespace
