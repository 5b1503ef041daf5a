// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-gdal-access.h"

#ifdef PATHLOSS_HAVE_GDAL

#include "../../support/pathloss-text.h"
#include "pathloss-unicode-grid.h"

#include "ns3/pathloss-error.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <cpl_conv.h>
#include <cpl_http.h>
#include <cpl_minixml.h>
#include <cpl_string.h>
#include <cpl_vsi.h>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <gdal.h>
#include <mutex>
#include <set>
#include <sstream>

namespace ns3::pathloss::detail
{

namespace
{

/// GDAL's options while we call it.
constexpr std::array<std::pair<const char*, const char*>, 5> GDAL_OPTIONS{{
    // No URL has this name, so the network file systems open none.
    {"CPL_VSIL_CURL_ALLOWED_FILENAME", "none"},
    // Listing a folder once for each of its tiles would take quadratic time.
    {"GDAL_DISABLE_READDIR_ON_OPEN", "TRUE"},
    // Read a window of an uncompressed TIFF, not the whole width of its rows.
    {"GTIFF_DIRECT_IO", "YES"},
    // Among whole numbers, "nan" would be read as 0.
    {"AAIGRID_DATATYPE", "Float64"},
    {"GRASSASCIIGRID_DATATYPE", "Float64"},
}};

/**
 * Refuse a file that only describes a server or a catalogue.
 * \param file the file
 * \param driver the driver that takes it
 */
void
CheckDriverIsLocal(const std::string& file, const std::string& driver)
{
    for (const char* remote : {"DAAS",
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
                               "WMTS"})
    {
        if (driver == remote)
        {
            Refuse(file,
                   ": this ",
                   driver,
                   " file points to heights elsewhere, and only local "
                   "files are read; save the area that you need with gdal_translate");
        }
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
 * Refuse a virtual raster that draws on anything but files of this machine.
 * \param file the virtual raster
 * \param seen the sources that have been checked, which ends a cycle
 */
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

/**
 * \param band a band
 * \return whether the blocks at both its ends can be read
 */
bool
HasBothEnds(GDALRasterBandH band)
{
    int width = 0;
    int height = 0;
    GDALGetBlockSize(band, &width, &height);
    std::vector<char> block(std::size_t{1} * width * height *
                            GDALGetDataTypeSizeBytes(GDALGetRasterDataType(band)));
    return GDALReadBlock(band, 0, 0, block.data()) == CE_None &&
           GDALReadBlock(band,
                         (GDALGetRasterBandXSize(band) - 1) / width,
                         (GDALGetRasterBandYSize(band) - 1) / height,
                         block.data()) == CE_None;
}

/**
 * \param word a word of an ASCII grid
 * \return whether GDAL reads it as a number or as a void; any other it reads as 0
 */
bool
IsAsciiValue(std::string_view word)
{
    const auto isDigit = [](char c) { return c >= '0' && c <= '9'; };
    const auto belongs = [&](char c) { return isDigit(c) || std::strchr(".,-+eE", c); };
    return (std::any_of(word.begin(), word.end(), isDigit) &&
            std::all_of(word.begin(), word.end(), belongs)) ||
           EqualsIgnoringCase(word, "nan") || EqualsIgnoringCase(word, "-nan") || word == "null";
}

/**
 * \param file an ASCII grid
 * \return how many values follow its header
 * \throws Error if one is not a number
 */
std::size_t
CountAsciiValues(const std::string& file)
{
    const auto isNamePart = [](unsigned char c) { return std::isalpha(c) || c == '_' || c == ':'; };
    std::ifstream plain(file, std::ios::binary);
    std::istringstream decoded(IsUnicodeGrid(file) ? DecodeGrid(file) : "");
    std::istream& text = IsUnicodeGrid(file) ? static_cast<std::istream&>(decoded) : plain;
    std::size_t values = 0;
    for (std::string word; text >> word;)
    {
        if (IsAsciiValue(word))
        {
            ++values;
        }
        else if (values == 0 && std::all_of(word.begin(), word.end(), isNamePart))
        {
            text >> word; // The header is pairs of a name and a value.
        }
        else if (word != "\x1A") // The mark that DOS ends a file with
        {
            Refuse(file,
                   ": value ",
                   values + 1,
                   " is ",
                   Quote(word),
                   ", which is not a height; write the file's NODATA_value for a void");
        }
    }
    return values;
}

/**
 * GDAL reads the rest of a short binary grid as 0, and takes exponential time to fail on a short
 * ASCII one, so these are measured first.
 * \param file a file
 * \return whether it is such a grid, and has fewer values than its header says
 */
bool
IsShortGrid(const std::string& file)
{
    const std::string driver = IdentifyDriver(file);
    const bool ascii = driver == "AAIGrid" || driver == "GRASSASCIIGrid";
    if (!ascii && driver != "ENVI" && driver != "EHdr")
    {
        return false;
    }
    const Dataset dataset = OpenLocalRaster(file);
    GDALDatasetH grid = dataset.get();
    const double values =
        1.0 * GDALGetRasterXSize(grid) * GDALGetRasterYSize(grid) * GDALGetRasterCount(grid);
    if (ascii)
    {
        return static_cast<double>(CountAsciiValues(file)) < values;
    }

    const char* header = GDALGetMetadataItem(grid, "header_offset", "ENVI");
    const double bytes =
        values * GDALGetDataTypeSizeBytes(GDALGetRasterDataType(GDALGetRasterBand(grid, 1))) +
        (header ? CPLAtof(header) : 0);
    std::error_code error;
    return !GDALGetMetadataItem(grid, "file_compression", "ENVI") &&
           static_cast<double>(std::filesystem::file_size(file, error)) < bytes;
}

/// A grid that was saved as Unicode, as plain text in GDAL's memory. It stays readable, once open.
class PlainGridCopy
{
  public:
    /** \param file a file for which IsUnicodeGrid() holds */
    explicit PlainGridCopy(const std::filesystem::path& file)
        : m_folder(Concat("/vsimem/pathloss-", static_cast<const void*>(this)))
    {
        std::vector<std::pair<std::string, std::string>> files{{GetName(), DecodeGrid(file)}};
        for (const char* extension : {".prj", ".PRJ"})
        {
            const auto system = std::filesystem::path(file).replace_extension(extension);
            if (std::filesystem::is_regular_file(system))
            {
                files.emplace_back(m_folder + "/grid.prj", DecodeGrid(system));
            }
        }
        if (const std::string notes = file.string() + ".aux.xml";
            std::filesystem::is_regular_file(notes))
        {
            files.emplace_back(GetName() + ".aux.xml", DecodeGrid(notes));
        }
        for (const auto& [name, text] : files)
        {
            auto* bytes = static_cast<GByte*>(CPLMalloc(text.size() + 1));
            std::copy(text.begin(), text.end(), bytes);
            VSIFCloseL(VSIFileFromMemBuffer(name.c_str(), bytes, text.size(), TRUE));
        }
    }

    ~PlainGridCopy()
    {
        for (const char* name : {"/grid.asc", "/grid.prj", "/grid.asc.aux.xml", ""})
        {
            VSIUnlink((m_folder + name).c_str());
        }
    }

    PlainGridCopy(const PlainGridCopy&) = delete;
    PlainGridCopy& operator=(const PlainGridCopy&) = delete;

    /** \return the name to open it by */
    std::string GetName() const
    {
        return m_folder + "/grid.asc";
    }

  private:
    std::string m_folder; //!< Holds the grid and its companions
};

/// \return the failure of a request that GDAL wanted to send
CPLHTTPResult*
DeclineRequest(const char*,
               CSLConstList,
               GDALProgressFunc,
               void*,
               CPLHTTPFetchWriteFunc,
               void*,
               void*)
{
    auto* result = static_cast<CPLHTTPResult*>(CPLCalloc(1, sizeof(CPLHTTPResult)));
    result->nStatus = 1;
    result->pszErrBuf = CPLStrdup("only local files are read");
    return result;
}

} // namespace

GdalScope::GdalScope()
{
    static std::once_flag registered;
    std::call_once(registered, &GDALAllRegister);
    for (const auto& [name, value] : GDAL_OPTIONS)
    {
        const char* old = CPLGetThreadLocalConfigOption(name, nullptr);
        m_saved.emplace_back(name, old ? std::optional<std::string>(old) : std::nullopt);
        CPLSetThreadLocalConfigOption(name, value);
    }
    CPLHTTPPushFetchCallback(&DeclineRequest, nullptr);
    CPLPushErrorHandler(&CPLQuietErrorHandler);
    CPLErrorReset();
}

GdalScope::~GdalScope()
{
    CPLPopErrorHandler();
    CPLHTTPPopFetchCallback();
    for (const auto& [name, value] : m_saved)
    {
        CPLSetThreadLocalConfigOption(name, value ? value->c_str() : nullptr);
    }
}

std::string
GdalScope::GetReason()
{
    std::string reason = CPLGetLastErrorMsg();
    std::replace(reason.begin(), reason.end(), '\n', ' ');
    return reason.empty() ? reason : " (" + reason + ")";
}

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
        name = copy.emplace(path).GetName();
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

void
CheckNotTruncated(const Dataset& dataset, const std::string& file)
{
    const std::filesystem::path target = std::filesystem::canonical(file);
    std::set<std::filesystem::path> parts;
    if (IdentifyDriver(file) == "VRT")
    {
        CheckSourcesAreLocal(target, parts);
    }
    parts.insert(file);
    for (const auto& part : parts)
    {
        if (IsShortGrid(part.string()))
        {
            Refuse(part.string(),
                   ": is truncated, with fewer values than its header says; get it again");
        }
    }
    if (!HasBothEnds(GDALGetRasterBand(dataset.get(), 1)))
    {
        Refuse(file, ": is truncated or damaged", GdalScope::GetReason(), "; get it again");
    }
}

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_HAVE_GDAL
