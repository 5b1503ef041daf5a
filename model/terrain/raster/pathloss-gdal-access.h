// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_GDAL_ACCESS_H
#define PATHLOSS_GDAL_ACCESS_H

#include <filesystem>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

// Defined only in a build with GDAL, by the four files named pathloss-gdal-*.cc.

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * While one exists, GDAL is ready on this thread, prints nothing and stays off the network. The
 * settings of a program that uses GDAL itself are put back afterwards.
 */
class GdalScope
{
  public:
    GdalScope();
    ~GdalScope();
    GdalScope(const GdalScope&) = delete;
    GdalScope& operator=(const GdalScope&) = delete;

    /// \return GDAL's last complaint in brackets after a space, or nothing if it had none
    static std::string GetReason();

  private:
    /// Each option that was changed, with the value that it had
    std::vector<std::pair<const char*, std::optional<std::string>>> m_saved;
};

/// An open GDALDatasetH.
using Dataset = std::unique_ptr<void, void (*)(void*)>;

/**
 * Refuse a file that only describes a server or a catalogue.
 * \param file the file
 * \param driver the driver that takes it
 */
void CheckDriverIsLocal(const std::string& file, const std::string& driver);

/**
 * \param file a file's name
 * \return whether it ends as those of elevation files do
 */
bool HasRasterExtension(const std::filesystem::path& file);

/**
 * Call it in a GdalScope.
 * \param file a file or folder
 * \return GDAL's name for the one raster inside it if it is a .gz or .zip file, or else its own
 */
std::string LookInsideArchive(const std::string& file);

/**
 * \param file a file or folder
 * \return the name of the GDAL driver that takes it for a raster, or nothing
 */
std::string IdentifyDriver(const std::string& file);

/**
 * Refuse a virtual raster that draws on anything but files of this machine.
 * \param file the virtual raster
 * \param seen the sources that have been checked, which ends a cycle
 */
void CheckSourcesAreLocal(const std::filesystem::path& file, std::set<std::filesystem::path>& seen);

/**
 * A mosaic that has no value for "no data" reads as 0 between its sources.
 * \param file a virtual raster whose sources are local
 * \return its XML with such a value added, at any depth; nothing if it needs none
 */
std::optional<std::string> MarkGaps(const std::filesystem::path& file);

/**
 * \param file a virtual raster whose sources are local
 * \return the files whose values it passes on unchanged; none if it computes any
 */
std::vector<std::string> ListCopiedTiles(const std::filesystem::path& file);

/**
 * Open a raster whose data is all on this machine. Call it, and use the result, in a GdalScope.
 * \param file a file, or a folder that GDAL reads as one raster
 * \return the raster, which has a band
 * \throws Error if it cannot be opened, or stands for data elsewhere
 */
Dataset OpenLocalRaster(const std::string& file);

/**
 * Refuse a raster that is cut short, or that draws on one which GDAL would misread for that reason.
 * \param dataset from OpenLocalRaster()
 * \param file its name
 */
void CheckNotTruncated(const Dataset& dataset, const std::string& file);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_GDAL_ACCESS_H
