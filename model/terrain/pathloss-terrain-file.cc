// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-terrain-file.h"

#include "../support/pathloss-text.h"
#include "pathloss-shared-files.h"
#include "profile-terrain-model.h"
#include "raster/elevation-tile.h"

#include "ns3/raster-terrain-model.h"
#include "ns3/string.h"

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <fstream>

namespace ns3::pathloss
{

namespace
{

/**
 * GDAL may be absent, or the raster too damaged for it to know, and the user still needs a message
 * about a raster.
 * \param file a file
 * \return whether it begins as a table does, in any encoding
 */
bool
BeginsLikeTable(const std::string& file)
{
    std::string head(1024, '\0');
    std::ifstream stream(file, std::ios::binary);
    stream.read(head.data(), static_cast<std::streamsize>(head.size()));
    head.resize(stream.gcount());
    const bool utf16 = head.rfind("\xFF\xFE", 0) == 0 || head.rfind("\xFE\xFF", 0) == 0;

    std::string text = detail::ToLowerCase(head);
    text.erase(std::remove(text.begin(), text.end(), '\0'), text.end());
    const auto controls = std::count_if(text.begin(), text.end(), [](unsigned char c) {
        return c < ' ' && !std::isspace(c);
    });
    const bool binary = !utf16 && (controls > 2 || 5 * text.size() < head.size());
    const std::size_t afterMark = 3; // The longest byte-order mark
    return !binary && text.find("ncols") > afterMark && text.find("<vrtdataset") > afterMark;
}

} // namespace

Ptr<TerrainModel>
OpenTerrain(const std::string& file)
{
    detail::CheckTerrainPath(file);
    Ptr<TerrainModel> terrain;
    if (std::filesystem::is_directory(file) || !BeginsLikeTable(file) ||
        detail::ElevationTile::IsRaster(file))
    {
        terrain = CreateObject<RasterTerrainModel>();
    }
    else
    {
        terrain = CreateObject<ProfileTerrainModel>();
    }
    terrain->SetAttribute("File", StringValue(file));
    terrain->GetResolution(); // Reads the file, so that a bad one is refused here.
    return terrain;
}

PathProfile
ReadProfile(const std::string& file)
{
    const auto terrain = CreateObject<ProfileTerrainModel>();
    terrain->SetAttribute("File", StringValue(file));
    return terrain->GetPoints();
}

} // namespace ns3::pathloss
