// SPDX-License-Identifier: GPL-2.0-only

#include "elevation-tile.h"

#include "../../support/pathloss-text.h"

#include "ns3/pathloss-error.h"

#ifdef PATHLOSS_HAVE_GDAL

#include "pathloss-gdal-access.h"

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <fstream>
#include <gdal.h>
#include <iterator>
#include <limits>
#include <ogr_srs_api.h>
#include <optional>
#include <set>

#endif

namespace ns3::pathloss::detail
{

#ifdef PATHLOSS_HAVE_GDAL

namespace
{

constexpr std::size_t MAX_FOLDER_ENTRIES = 200000; //!< The world has 26,000 one-degree land tiles
constexpr double MAX_STORED_BLOCK_BYTES = 1 << 30; //!< GDAL unpacks a file's block all at once

/**
 * \param file a file in a folder of tiles
 * \return whether it is meant as a tile, so that it would be wrong to pass over it
 */
bool
IsTile(const std::filesystem::path& file)
{
    // GDAL reads these too, but they are previews, notes and indexes of the tiles.
    static const std::set<std::string> companions{".aux",
                                                  ".bmp",
                                                  ".csv",
                                                  ".gif",
                                                  ".hdr",
                                                  ".jpeg",
                                                  ".jpg",
                                                  ".kml",
                                                  ".kmz",
                                                  ".msk",
                                                  ".num",
                                                  ".ovr",
                                                  ".pdf",
                                                  ".png",
                                                  ".prj",
                                                  ".rrd",
                                                  ".txt",
                                                  ".vrt",
                                                  ".xml"};

    const std::filesystem::path lower(ToLowerCase(file.filename().string()));
    const std::string extension = lower.extension().string();
    const bool packed = extension == ".zip" || extension == ".gz";
    if (HasRasterExtension(packed ? lower.stem() : lower))
    {
        return true;
    }
    return companions.count(extension) == 0 && std::filesystem::is_regular_file(file) &&
           ElevationTile::IsRaster(file.string());
}

/**
 * \param folder a folder
 * \return the tiles in it and in its subfolders, sorted
 */
std::vector<std::string>
ListTiles(const std::string& folder)
{
    using Walk = std::filesystem::recursive_directory_iterator;
    std::vector<std::filesystem::path> entries;
    std::error_code error;
    for (Walk entry(folder, std::filesystem::directory_options::follow_directory_symlink, error);
         !error && entry != Walk();
         entry.increment(error))
    {
        if (entry->path().filename().string().front() == '.')
        {
            entry.disable_recursion_pending();
            continue;
        }
        entries.push_back(entry->path());
        if (entries.size() > MAX_FOLDER_ENTRIES)
        {
            Refuse(folder,
                   ": holds more than ",
                   MAX_FOLDER_ENTRIES,
                   " files; give a folder with only the tiles that you need");
        }
    }
    if (error)
    {
        Refuse(folder, ": cannot list the folder: ", error.message());
    }

    std::vector<std::string> files;
    for (const auto& entry : entries)
    {
        if (!std::filesystem::is_directory(entry, error) && IsTile(entry))
        {
            files.push_back(entry.string());
        }
    }
    if (files.empty())
    {
        Refuse(folder, ": the folder holds no elevation file, such as .hgt, .tif, .dt1 or .asc");
    }
    std::sort(files.begin(), files.end());
    return files;
}

/**
 * \param dataset a raster
 * \return what it says of its values
 */
ValueMeaning
ReadMeaning(GDALDatasetH dataset)
{
    GDALRasterBandH band = GDALGetRasterBand(dataset, 1);
    ValueMeaning meaning{GDALGetRasterScale(band, nullptr),
                         GDALGetRasterOffset(band, nullptr),
                         GDALGetRasterUnitType(band),
                         GDALGetRasterDataType(band) == GDT_Byte};
    static const std::set<std::string> noUnit{"unspecified", "unknown", "undefined", "none", "n/a"};
    if (noUnit.count(ToLowerCase(meaning.unit)) > 0)
    {
        meaning.unit.clear();
    }

    const char* positive = GDALGetMetadataItem(band, "positive", nullptr); // As netCDF says it
    meaning.isDepth = positive && EqualsIgnoringCase(positive, "down");
    OGRSpatialReferenceH system = GDALGetSpatialRef(dataset);
    if (system && OSRIsVertical(system))
    {
        char* verticalUnit = nullptr;
        OSRGetTargetLinearUnits(system, "VERT_CS", &verticalUnit);
        meaning.unit = meaning.unit.empty() && verticalUnit ? verticalUnit : meaning.unit;
        OGRAxisOrientation direction = OAO_Up;
        OSRGetAxis(system, nullptr, OSRGetAxesCount(system) - 1, &direction);
        meaning.isDepth |= direction == OAO_Down;
    }
    return meaning;
}

/**
 * GDAL's tools leave out of a mosaic much of what its tiles say of their values.
 * \param file a virtual raster
 * \param[in,out] meaning what it says itself, which gets the rest from its tiles
 */
void
InheritMeaning(const std::string& file, ValueMeaning& meaning)
{
    constexpr std::size_t MAX_OPENED = 100; // Opening all the world's tiles would take a minute.
    const std::vector<std::string> tiles = ListCopiedTiles(file);
    std::optional<ValueMeaning> common;
    for (std::size_t i = 0; i < tiles.size(); i += 1 + (tiles.size() - 1) / MAX_OPENED)
    {
        const ValueMeaning own = ReadMeaning(OpenLocalRaster(tiles[i]).get());
        common = common.value_or(own);
        common->isBytes &= own.isBytes;
        if (meaning.unit.empty() &&
            (own.GetMetresPerUnit() != common->GetMetresPerUnit() || own.scale != common->scale ||
             own.offset != common->offset || own.isDepth != common->isDepth))
        {
            Warn(Concat(file,
                        ": its tiles ",
                        tiles.front(),
                        " and ",
                        tiles[i],
                        " differ in the unit or scale of their heights, which a mosaic mixes up; "
                        "give their folder in its place"));
            return;
        }
    }
    if (!common)
    {
        return;
    }
    if (meaning.scale == 1 && meaning.offset == 0)
    {
        meaning.scale = common->scale;
        meaning.offset = common->offset;
    }
    meaning.unit = meaning.unit.empty() ? common->unit : meaning.unit;
    meaning.isBytes = common->isBytes;
    meaning.isDepth |= common->isDepth;
}

/**
 * \param system a raster's coordinate system
 * \param transform from its cells to coordinates, in the order that the raster has them
 * \return the same with the easting or longitude first
 */
ElevationTile::Transform
PutEastFirst(OGRSpatialReferenceH system, const ElevationTile::Transform& transform)
{
    const std::unique_ptr<void, void (*)(OGRSpatialReferenceH)> usual(OSRClone(system),
                                                                      &OSRRelease);
    OSRSetAxisMappingStrategy(usual.get(), OAMS_TRADITIONAL_GIS_ORDER);
    int count = 0;
    int usualCount = 0;
    const int* axes = OSRGetDataAxisToSRSAxisMapping(system, &count);
    const int* usualAxes = OSRGetDataAxisToSRSAxisMapping(usual.get(), &usualCount);
    const auto& t = transform;
    return count >= 2 && usualCount >= 2 && axes[0] == usualAxes[1] && axes[1] == usualAxes[0]
               ? ElevationTile::Transform{t[3], t[4], t[5], t[0], t[1], t[2]}
               : transform;
}

} // namespace

ElevationTile::ElevationTile(const std::string& name)
    : file(std::filesystem::absolute(name).string())
{
    const GdalScope scope;
    const Dataset dataset = OpenLocalRaster(file);
    GDALRasterBandH band = GDALGetRasterBand(dataset.get(), 1);
    width = GDALGetRasterXSize(dataset.get());
    height = GDALGetRasterYSize(dataset.get());
    crs = GDALGetProjectionRef(dataset.get());
    meaning = ReadMeaning(dataset.get());
    if (IdentifyDriver(file) == "VRT")
    {
        InheritMeaning(file, meaning);
    }

    if (GDALGetGeoTransform(dataset.get(), transform.data()) != CE_None ||
        !std::isnormal(transform[1] * transform[5] - transform[2] * transform[4]) ||
        !std::isfinite(transform[0] + transform[3]))
    {
        Refuse(file,
               ": does not say where its cells lie; if it is not truncated, give its "
               "corners with gdal_translate -a_ullr");
    }
    if (OGRSpatialReferenceH system = GDALGetSpatialRef(dataset.get()))
    {
        transform = PutEastFirst(system, transform);
    }
    if (GDALGetRasterColorInterpretation(band) == GCI_RedBand)
    {
        Refuse(file,
               ": is a colour picture; give a raster whose first band holds heights or classes");
    }

    int blockWidth = 0;
    int blockHeight = 0;
    GDALGetBlockSize(band, &blockWidth, &blockHeight);
    if (1.0 * blockWidth * blockHeight * GDALGetDataTypeSizeBytes(GDALGetRasterDataType(band)) >
        MAX_STORED_BLOCK_BYTES)
    {
        Refuse(file,
               ": is stored in pieces of more than 1 GiB; rewrite it with "
               "gdal_translate -co TILED=YES");
    }
}

std::vector<ElevationTile>
ElevationTile::Find(const std::string& path)
{
    // Some formats, such as Arc/Info's binary grid, are a folder.
    const bool folder = std::filesystem::is_directory(path) && !IsRaster(path);
    std::vector<ElevationTile> tiles;
    for (const std::string& name : folder ? ListTiles(path) : std::vector<std::string>{path})
    {
        tiles.push_back(ElevationTile(name));
    }
    return tiles;
}

bool
ElevationTile::IsRaster(const std::string& file)
{
    const std::string name = std::filesystem::absolute(file).string();
    const std::string driver = IdentifyDriver(name);
    if (driver != "XYZ")
    {
        return !driver.empty();
    }

    // That driver claims any three columns of numbers, a profile's too. Only a grid has a line for
    // most of its cells.
    try
    {
        const GdalScope scope;
        const Dataset dataset = OpenLocalRaster(name);
        const int columns = GDALGetRasterXSize(dataset.get());
        const int rows = GDALGetRasterYSize(dataset.get());
        std::ifstream text(name);
        const auto lines = std::count(std::istreambuf_iterator<char>(text), {}, '\n');
        return columns > 2 && rows > 2 && static_cast<double>(lines) > 0.6 * columns * rows;
    }
    catch (const Error&)
    {
        return false;
    }
}

std::size_t
ElevationTile::GetBufferedBytes()
{
    return GDALGetCacheUsed64();
}

void
ElevationTile::Open()
{
    if (m_dataset)
    {
        return;
    }
    const GdalScope scope;
    Dataset dataset = OpenLocalRaster(file);
    if (GDALGetRasterXSize(dataset.get()) != width || GDALGetRasterYSize(dataset.get()) != height)
    {
        Refuse(file, ": has changed while it was in use; run again");
    }
    if (!m_complete)
    {
        CheckNotTruncated(dataset, file);
    }
    m_complete = true;
    m_dataset = std::move(dataset);
}

void
ElevationTile::DropBuffers()
{
    if (m_dataset)
    {
        const GdalScope scope;
        GDALRasterBandH band = GDALGetRasterBand(m_dataset.get(), 1);
        GDALFlushRasterCache(band);
        GDALFlushRasterCache(GDALGetMaskBand(band));
    }
}

std::vector<float>
ElevationTile::Read(const CellWindow& window)
{
    Open();
    const GdalScope scope;
    const auto read = [&](GDALRasterBandH from, void* to, GDALDataType type) {
        if (GDALRasterIO(from,
                         GF_Read,
                         window.column,
                         window.row,
                         window.width,
                         window.height,
                         to,
                         window.width,
                         window.height,
                         type,
                         0,
                         0) != CE_None ||
            CPLGetLastErrorType() == CE_Failure)
        {
            Refuse(file,
                   ": is truncated or damaged in columns ",
                   window.column,
                   " to ",
                   window.column + window.width - 1,
                   ", rows ",
                   window.row,
                   " to ",
                   window.row + window.height - 1,
                   GdalScope::GetReason(),
                   "; get it again");
        }
    };

    GDALRasterBandH band = GDALGetRasterBand(m_dataset.get(), 1);
    std::vector<float> values(std::size_t{1} * window.width * window.height);
    read(band, values.data(), GDT_Float32);
    if (GDALGetMaskFlags(band) != GMF_ALL_VALID)
    {
        std::vector<unsigned char> valid(values.size());
        read(GDALGetMaskBand(band), valid.data(), GDT_Byte);
        for (std::size_t i = 0; i < values.size(); ++i)
        {
            values[i] = valid[i] != 0 ? values[i] : std::numeric_limits<float>::quiet_NaN();
        }
    }
    return values;
}

#else

std::vector<ElevationTile>
ElevationTile::Find(const std::string& path)
{
    Refuse(path,
           ": elevation rasters need GDAL, and this module was built without it; install it "
           "(libgdal-dev on Debian and Ubuntu), then configure and build again");
}

bool
ElevationTile::IsRaster(const std::string&)
{
    return false;
}

// Without GDAL no tile is ever found, so there is none to open or read.

std::size_t
ElevationTile::GetBufferedBytes()
{
    return 0;
}

void
ElevationTile::Open()
{
}

void
ElevationTile::DropBuffers()
{
}

std::vector<float>
ElevationTile::Read(const CellWindow&)
{
    return {};
}

#endif // PATHLOSS_HAVE_GDAL

void
ElevationTile::Close()
{
    m_dataset.reset();
}

} // namespace ns3::pathloss::detail
