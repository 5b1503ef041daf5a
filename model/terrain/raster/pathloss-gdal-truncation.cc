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
#include <cpl_vsi.h>
#include <cstring>
#include <gdal.h>
#include <sstream>

namespace ns3::pathloss::detail
{

namespace
{

/// The bytes of a raster, which may be in an archive.
class UnpackedBytes : public std::streambuf
{
  public:
    /** \param file the raster or the archive */
    explicit UnpackedBytes(const std::string& file)
        : m_file(VSIFOpenL(LookInsideArchive(file).c_str(), "rb"), &VSIFCloseL)
    {
    }

  private:
    int_type underflow() override
    {
        char* start = m_buffer.data();
        setg(start,
             start,
             start + (m_file ? VSIFReadL(start, 1, m_buffer.size(), m_file.get()) : 0));
        return egptr() == start ? traits_type::eof() : traits_type::to_int_type(*start);
    }

    std::unique_ptr<VSILFILE, int (*)(VSILFILE*)> m_file; //!< Null if it cannot be opened
    std::array<char, 16384> m_buffer{};                   //!< What was read last
};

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
    std::istringstream decoded(IsUnicodeGrid(file) ? DecodeGrid(file) : "");
    UnpackedBytes plain(file);
    std::istream text(IsUnicodeGrid(file) ? static_cast<std::streambuf*>(decoded.rdbuf()) : &plain);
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
    VSIStatBufL status;
    return !GDALGetMetadataItem(grid, "file_compression", "ENVI") &&
           VSIStatL(LookInsideArchive(file).c_str(), &status) == 0 &&
           static_cast<double>(status.st_size) < bytes;
}

} // namespace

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
