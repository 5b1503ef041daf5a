// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-gdal-access.h"

#ifdef PATHLOSS_HAVE_GDAL

#include "../../support/pathloss-text.h"
#include "pathloss-unicode-grid.h"

#include "ns3/pathloss-error.h"

#include <array>
#include <cpl_string.h>
#include <gdal.h>

namespace ns3::pathloss::detail
{

namespace
{

/**
 * \param name a name that GDAL takes
 * \return the driver that takes it for a raster, or nothing
 */
std::string
AskForDriver(const std::string& name)
{
    GDALDriverH driver = GDALIdentifyDriverEx(name.c_str(), GDAL_OF_RASTER, nullptr, nullptr);
    return driver ? GDALGetDriverShortName(driver) : "";
}

} // namespace

void
CheckDriverIsLocal(const std::string& file, const std::string& driver)
{
    static const std::set<std::string> remote{"DAAS",
                                              "EEDAI",
                                              "GTI",
                                              "HTTP",
                                              "KMLSUPEROVERLAY",
                                              "NGW",
                                              "OGCAPI",
                                              "PLMOSAIC",
                                              "PostGISRaster",
                                              "STACIT",
                                              "STACTA",
                                              "WCS",
                                              "WMS",
                                              "WMTS"};
    if (remote.count(driver) > 0)
    {
        Refuse(file,
               ": this ",
               driver,
               " file points to heights elsewhere, and only local files are read; save the "
               "area that you need with gdal_translate");
    }
}

bool
HasRasterExtension(const std::filesystem::path& file)
{
    static const std::set<std::string> extensions{".asc",
                                                  ".bil",
                                                  ".dem",
                                                  ".dt0",
                                                  ".dt1",
                                                  ".dt2",
                                                  ".flt",
                                                  ".hgt",
                                                  ".img",
                                                  ".tif",
                                                  ".tiff"};
    return extensions.count(ToLowerCase(file.extension().string())) > 0;
}

std::string
LookInsideArchive(const std::string& file)
{
    const std::string extension = ToLowerCase(std::filesystem::path(file).extension().string());
    if (extension == ".gz")
    {
        return "/vsigzip/" + std::filesystem::absolute(file).string();
    }
    if (extension != ".zip" || !AskForDriver(file).empty())
    {
        return file;
    }
    const std::string archive = "/vsizip/" + std::filesystem::absolute(file).string();
    const CPLStringList entries(VSIReadDirRecursive(archive.c_str()));
    std::vector<std::filesystem::path> rasters;
    for (int i = 0; i < entries.size(); ++i)
    {
        const std::filesystem::path entry = entries[i];
        if (HasRasterExtension(entry) && entry.filename().string().front() != '.')
        {
            rasters.push_back(entry);
        }
    }
    return rasters.size() == 1 ? archive + '/' + rasters.front().string() : file;
}

std::string
IdentifyDriver(const std::string& file)
{
    if (IsUnicodeGrid(file))
    {
        return "AAIGrid";
    }
    const GdalScope scope;
    const std::string name = LookInsideArchive(file);
    const std::string driver = AskForDriver(name);
    // The sources of a packed mosaic could not be checked.
    return name != file && driver == "VRT" ? "" : driver;
}

Dataset
OpenLocalRaster(const std::string& file)
{
    // An absolute name cannot be mistaken for a driver's prefix, such as "WMS:".
    const std::filesystem::path path = std::filesystem::absolute(file);
    const std::string driver = IdentifyDriver(path.string());
    CheckDriverIsLocal(file, driver);

    std::string name = LookInsideArchive(path.string());
    if (driver == "VRT")
    {
        std::set<std::filesystem::path> seen;
        const std::filesystem::path target = std::filesystem::canonical(path);
        CheckSourcesAreLocal(target, seen);
        name = MarkGaps(target).value_or(target.string());
    }

    std::optional<PlainGridCopy> copy;
    if (IsUnicodeGrid(name))
    {
        name = copy.emplace(path.string()).GetName();
    }

    const std::array<const char*, 2> drivers{driver.c_str(), nullptr};
    CPLErrorReset();
    Dataset dataset(driver.empty() ? nullptr
                                   : GDALOpenEx(name.c_str(),
                                                GDAL_OF_RASTER | GDAL_OF_READONLY,
                                                drivers.data(),
                                                nullptr,
                                                nullptr),
                    [](void* open) { GDALClose(open); });
    if (!dataset)
    {
        Refuse(file,
               ": GDAL cannot open this as an elevation raster",
               GdalScope::GetReason(),
               "; it may be truncated or damaged, an archive of several rasters, or an SRTM tile "
               "that has lost its name, such as N45E006.hgt");
    }
    if (copy)
    {
        GDALGetSpatialRef(dataset.get()); // Reads the companions while they are there.
    }
    if (GDALGetRasterCount(dataset.get()) == 0)
    {
        Refuse(file, ": holds several rasters or none; extract the heights with gdal_translate");
    }
    return dataset;
}

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_HAVE_GDAL
