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

// Defined only in a build with GDAL, by pathloss-gdal-scope.cc, -open.cc and -truncation.cc.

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
