// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-map-writer.h"

#include "../output/pathloss-output-file.h"

#include "ns3/pathloss-error.h"

namespace ns3::pathloss::detail
{

MapWriter::MapWriter(const CoverageMap& map, const std::string& path)
    : m_map(map),
      m_path(path)
{
}

MapWriterMaker*
ChooseMapWriter(const std::string& path)
{
    const std::string extension = GetExtension(path);
    if (extension == ".csv")
    {
        return &MakeCsvWriter;
    }
    if (extension == ".tif" || extension == ".tiff")
    {
        return &MakeGeoTiffWriter;
    }
    if (extension == ".kmz")
    {
        return &MakeKmzWriter;
    }
    if (extension == ".png" || extension == ".svg")
    {
        return &MakePictureWriter;
    }
    Refuse("cannot tell what kind of map '",
           path,
           "' is; end it in .png, .svg, .tif, .kmz or .csv");
}

void
RefuseMapWithoutGdal(const std::string& path)
{
    Refuse("cannot write '",
           path,
           "': this build has no GDAL; install it (on Debian, libgdal-dev) and build again, or "
           "write a .csv");
}

QuantityNames
GetNames(CoverageMap::Quantity quantity)
{
    switch (quantity)
    {
    case CoverageMap::Quantity::POWER:
        return {"power_dbm", "Received power (dBm)", "dBm"};
    case CoverageMap::Quantity::SERVER:
        return {"server", "Best server", ""};
    case CoverageMap::Quantity::SINR:
        return {"sinr_db", "SINR (dB)", "dB"};
    case CoverageMap::Quantity::LOSS:
        break;
    }
    return {"loss_db", "Path loss (dB)", "dB"};
}

} // namespace ns3::pathloss::detail
