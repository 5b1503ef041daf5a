// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-gdal-access.h"

#ifdef PATHLOSS_HAVE_GDAL

#include "pathloss-unicode-grid.h"

#include "ns3/pathloss-error.h"

#include <array>
#include <cpl_minixml.h>
#include <cpl_string.h>
#include <gdal.h>

namespace ns3::pathloss::detail
{

namespace
{

/**
 * Refuse a file that only describes a server or a catalogue.
 * \param file the file
 * \param driver the driver that takes it
 */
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

/**
 * \param file a virtual raster (VRT)
 * \return its XML
 */
CPLXMLTreeCloser
ParseVirtualRaster(const std::string& file)
{
    CPLXMLTreeCloser tree(CPLParseXMLFile(file.c_str()));
    if (!tree)
    {
        Refuse(file, ": cannot be read", GdalScope::GetReason(), "; build it again");
    }
    return tree;
}

/**
 * A mosaic that has no value for "no data" reads as 0 between its sources.
 * \param file a virtual raster
 * \return its XML with such a value added, or its name if it needs none
 */
std::string
MarkGaps(const std::string& file)
{
    const CPLXMLTreeCloser tree = ParseVirtualRaster(file);
    CPLXMLNode* band = CPLGetXMLNode(tree.get(), "=VRTDataset.VRTRasterBand");
    if (!band || CPLGetXMLNode(band, "NoDataValue") || CPLGetXMLNode(band, "subClass"))
    {
        return file;
    }
    CPLSetXMLValue(band, "#dataType", "Float32");
    CPLSetXMLValue(band, "NoDataValue", "-32768");
    const std::unique_ptr<char, void (*)(void*)> text(CPLSerializeXMLTree(tree.get()), &VSIFree);
    return text.get();
}

} // namespace

std::string
IdentifyDriver(const std::string& file)
{
    if (IsUnicodeGrid(file))
    {
        return "AAIGrid";
    }
    const GdalScope scope;
    GDALDriverH driver = GDALIdentifyDriverEx(file.c_str(), GDAL_OF_RASTER, nullptr, nullptr);
    return driver ? GDALGetDriverShortName(driver) : "";
}

void
CheckSourcesAreLocal(const std::filesystem::path& file, std::set<std::filesystem::path>& seen)
{
    const CPLXMLTreeCloser tree = ParseVirtualRaster(file.string());
    std::vector<const CPLXMLNode*> pending{tree.get()};
    while (!pending.empty())
    {
        const CPLXMLNode* node = pending.back();
        pending.pop_back();
        for (const CPLXMLNode* next : {node->psNext, node->psChild})
        {
            if (next)
            {
                pending.push_back(next);
            }
        }
        if (!EQUAL(node->pszValue, "SourceFilename") && !EQUAL(node->pszValue, "SourceDataset"))
        {
            continue;
        }
        const std::string name = CPLGetXMLValue(node, nullptr, "");
        const bool relative = CPLTestBool(CPLGetXMLValue(node, "relativeToVRT", "0"));
        const std::filesystem::path source =
            relative ? file.parent_path() / name : std::filesystem::path(name);
        std::error_code error;
        const auto canonical = std::filesystem::canonical(source, error);
        if (error)
        {
            Refuse(file.string(),
                   ": its source \"",
                   name,
                   "\" is not a file on this machine, and only local files are read");
        }
        if (seen.insert(canonical).second)
        {
            const std::string driver = IdentifyDriver(source.string());
            CheckDriverIsLocal(source.string(), driver);
            if (driver == "VRT")
            {
                CheckSourcesAreLocal(source, seen);
            }
        }
    }
}

Dataset
OpenLocalRaster(const std::string& file)
{
    // An absolute name cannot be mistaken for a driver's prefix, such as "WMS:".
    const std::filesystem::path path = std::filesystem::absolute(file);
    const std::string driver = IdentifyDriver(path.string());
    CheckDriverIsLocal(file, driver);

    std::string name = path.string();
    CPLStringList options;
    if (driver == "VRT")
    {
        std::set<std::filesystem::path> seen;
        const std::filesystem::path target = std::filesystem::canonical(path);
        CheckSourcesAreLocal(target, seen);
        name = MarkGaps(target.string());
        options.SetNameValue("ROOT_PATH", target.parent_path().c_str());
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
                                                options.List(),
                                                nullptr),
                    [](void* open) { GDALClose(open); });
    if (!dataset)
    {
        Refuse(file,
               ": GDAL cannot open this as an elevation raster",
               GdalScope::GetReason(),
               "; it may be truncated or damaged, or an SRTM tile that has lost its name, such as "
               "N45E006.hgt");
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
