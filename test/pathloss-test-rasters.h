// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_TEST_RASTERS_H
#define PATHLOSS_TEST_RASTERS_H

#include "pathloss-test-files.h"

#include "ns3/terrain-model.h"

#include <cpl_string.h>
#include <gdal.h>
#include <gdal_utils.h>
#include <ogr_srs_api.h>

// For builds with GDAL only.

namespace ns3::pathloss::test
{

/// A height for each pair of map coordinates.
using Surface = std::function<double(double x, double y)>;

/// A raster to write: square cells, given by the centre of the north-west one.
struct Raster
{
    double west;                                     //!< The first centre's x
    double north;                                    //!< The first centre's y
    double cell;                                     //!< The size of a cell
    int width;                                       //!< In cells
    int height;                                      //!< In cells
    Surface surface;                                 //!< The values
    const char* crs{"EPSG:4326"};                    //!< Null for none
    GDALDataType type{GDT_Float32};                  //!< How they are stored
    const char* driver{"GTiff"};                     //!< The format
    std::function<void(GDALRasterBandH)> describe{}; //!< Sets the unit and the like
};

/// Write a raster, and give its path.
inline std::string
WriteRaster(Case& test, const std::string& name, const Raster& raster)
{
    GDALAllRegister();
    GDALDatasetH memory = GDALCreate(GDALGetDriverByName("MEM"),
                                     "",
                                     raster.width,
                                     raster.height,
                                     1,
                                     raster.type,
                                     nullptr);
    double transform[]{raster.west - raster.cell / 2,
                       raster.cell,
                       0,
                       raster.north + raster.cell / 2,
                       0,
                       -raster.cell};
    GDALSetGeoTransform(memory, transform);
    if (raster.crs)
    {
        OGRSpatialReferenceH system = OSRNewSpatialReference(nullptr);
        OSRSetFromUserInput(system, raster.crs);
        OSRSetAxisMappingStrategy(system, OAMS_TRADITIONAL_GIS_ORDER);
        GDALSetSpatialRef(memory, system);
        OSRRelease(system);
    }
    std::vector<double> values;
    for (int row = 0; row < raster.height; ++row)
    {
        for (int column = 0; column < raster.width; ++column)
        {
            values.push_back(raster.surface(raster.west + column * raster.cell,
                                            raster.north - row * raster.cell));
        }
    }
    GDALRasterBandH band = GDALGetRasterBand(memory, 1);
    test.Expect(GDALRasterIO(band,
                             GF_Write,
                             0,
                             0,
                             raster.width,
                             raster.height,
                             values.data(),
                             raster.width,
                             raster.height,
                             GDT_Float64,
                             0,
                             0) == CE_None,
                "writing " + name);
    if (raster.describe)
    {
        raster.describe(band);
    }
    const std::string path = GetScratchPath(test, name);
    GDALClose(GDALCreateCopy(GDALGetDriverByName(raster.driver),
                             path.c_str(),
                             memory,
                             0,
                             nullptr,
                             nullptr,
                             nullptr));
    GDALClose(memory);
    return path;
}

/// Run gdalwarp on a file, and give the path of the result.
inline std::string
Warp(Case& test, const std::string& source, const std::string& name, const char* arguments)
{
    CPLStringList words(CSLTokenizeString(arguments));
    GDALWarpAppOptions* options = GDALWarpAppOptionsNew(words.List(), nullptr);
    GDALDatasetH input = GDALOpen(source.c_str(), GA_ReadOnly);
    const std::string path = GetScratchPath(test, name);
    GDALClose(GDALWarp(path.c_str(), nullptr, 1, &input, options, nullptr));
    GDALClose(input);
    GDALWarpAppOptionsFree(options);
    return path;
}

/// A RasterTerrainModel of a file, with more attributes as in "A=1|B=2".
inline Ptr<TerrainModel>
Open(const std::string& file, const std::string& attributes = "")
{
    const std::string text =
        "ns3::RasterTerrainModel[File=" + file + (attributes.empty() ? "" : "|") + attributes + "]";
    return detail::ParseFactory(text, TerrainModel::GetTypeId()).Create<TerrainModel>();
}

/// The ground's height at a latitude and longitude.
inline double
GetGround(const Ptr<TerrainModel>& terrain, double latitude, double longitude)
{
    return terrain->GetPoint(terrain->GetPosition(latitude, longitude, 0)).ground;
}

} // namespace ns3::pathloss::test

#endif // PATHLOSS_TEST_RASTERS_H
