// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-map-writer.h"

#include "ns3/pathloss-error.h"

#ifdef PATHLOSS_HAVE_GDAL

#include "../../../model/support/pathloss-text.h"
#include "../../../model/terrain/raster/pathloss-gdal-access.h"
#include "../output/pathloss-output-file.h"

#include <array>
#include <cmath>
#include <cpl_conv.h>
#include <cpl_string.h>
#include <cstring>
#include <filesystem>
#include <gdal.h>
#include <ogr_spatialref.h>

namespace ns3::pathloss::detail
{

namespace
{

/**
 * Remove the overviews, masks and statistics that a GIS kept beside an older file of this name, and
 * would show in place of the new one's.
 * \param path a GeoTIFF
 */
void
RemoveCompanions(const std::string& path)
{
    std::vector<std::string> companions;
    for (const char* suffix :
         {".aux.xml", ".ovr", ".OVR", ".ovr.aux.xml", ".msk", ".MSK", ".msk.ovr", ".aux"})
    {
        companions.push_back(path + suffix);
    }
    // Overviews in Erdas's style may belong to another raster with this stem, and GDAL knows which.
    const std::string erdas = std::filesystem::absolute(path).replace_extension(".aux").string();
    std::error_code error;
    if (std::filesystem::is_regular_file(erdas, error) &&
        std::filesystem::is_regular_file(path, error))
    {
        const Dataset dataset = OpenLocalRaster(path);
        if (CPLStringList(GDALGetFileList(dataset.get())).FindString(erdas.c_str()) >= 0)
        {
            companions.push_back(erdas);
        }
    }
    for (const std::string& companion : companions)
    {
        if (std::filesystem::is_regular_file(companion, error) &&
            !std::filesystem::remove(companion, error))
        {
            Warn(ToPrintable("cannot remove '" + companion + "': " + error.message() +
                             "; remove it yourself, or a GIS may show the old map"));
        }
    }
}

/// Writes one band of 32-bit floats, in strips of one row, which go straight to the disk.
class GeoTiffMapWriter : public MapWriter
{
  public:
    using MapWriter::MapWriter;

    ~GeoTiffMapWriter() override
    {
        const GdalScope scope;
        m_dataset.reset();
    }

    void Encode(const MapRow& mapRow, std::string& bytes) const override
    {
        const std::vector<float> row(mapRow.values.begin(), mapRow.values.end());
        bytes.append(reinterpret_cast<const char*>(row.data()), row.size() * sizeof(float));
    }

    void Open() override
    {
        m_file.emplace(m_path);
        const GdalScope scope;
        // SPARSE_OK: a map that is given up is not first filled to its end.
        std::array<const char*, 4> options{"BLOCKYSIZE=1", "BIGTIFF=IF_SAFER", "SPARSE_OK=TRUE"};
        m_dataset.reset(GDALCreate(GDALGetDriverByName("GTiff"),
                                   m_file->GetDraftPath().c_str(),
                                   static_cast<int>(m_map.GetColumns()),
                                   static_cast<int>(m_map.GetRows()),
                                   1,
                                   GDT_Float32,
                                   const_cast<char**>(options.data())));
        Check(m_dataset != nullptr);
        Place();
        Describe();
    }

    void Append(std::string_view bytes) override
    {
        const GdalScope scope;
        GDALRasterBandH band = GDALGetRasterBand(m_dataset.get(), 1);
        std::vector<float> row(m_map.GetColumns());
        for (const std::size_t size = row.size() * sizeof(float); bytes.size() >= size;
             bytes.remove_prefix(size))
        {
            std::memcpy(row.data(), bytes.data(), size);
            Check(GDALWriteBlock(band, 0, m_nextRow++, row.data()) == CE_None);
        }
    }

    void Commit() override
    {
        const GdalScope scope;
        m_dataset.reset();
        Check(CPLGetLastErrorType() < CE_Failure);
        m_file->Commit();
        RemoveCompanions(m_path);
        if (std::error_code ignored; std::filesystem::is_symlink(m_path, ignored))
        {
            RemoveCompanions(std::filesystem::canonical(m_path, ignored).string());
        }
    }

  private:
    /** \param succeeded false to refuse, with GDAL's reason */
    void Check(bool succeeded) const
    {
        if (!succeeded)
        {
            Refuse("cannot write '", m_path, "'", GdalScope::GetReason());
        }
    }

    /// Say where the pixels lie.
    void Place()
    {
        const auto& settings = m_map.GetSettings();
        const double step = settings.step;
        const Vector first = m_map.GetPosition(0, 0);
        std::array<double, 6> transform{first.x - step / 2, step, 0, first.y + step / 2, 0, -step};
        Check(GDALSetGeoTransform(m_dataset.get(), transform.data()) == CE_None);
        if (!settings.origin)
        {
            Warn("'" + ToPrintable(m_path) +
                 "' is in plain metres, so a GIS cannot place it; give the sites a latitude and "
                 "longitude, or the map an origin");
            return;
        }
        OGRSpatialReference reference;
        const std::string projection = LocalFrame(*settings.origin).GetProjection();
        Check(reference.importFromProj4(projection.c_str()) == OGRERR_NONE &&
              GDALSetSpatialRef(m_dataset.get(), OGRSpatialReference::ToHandle(&reference)) ==
                  CE_None);
    }

    /// Say what the pixels hold.
    void Describe()
    {
        GDALRasterBandH band = GDALGetRasterBand(m_dataset.get(), 1);
        const auto quantity = m_map.GetSettings().quantity;
        GDALSetDescription(band, GetNames(quantity).column);
        GDALSetRasterUnitType(band, GetNames(quantity).unit);
        GDALSetRasterNoDataValue(band, NAN);
        const auto& sites = m_map.GetSites();
        for (std::size_t i = 0; quantity == CoverageMap::Quantity::SERVER && i < sites.size(); ++i)
        {
            GDALSetMetadataItem(band,
                                Concat("SERVER_", i + 1).c_str(),
                                ToPrintable(sites[i].name).c_str(),
                                nullptr);
        }
    }

    std::optional<OutputFile> m_file;                                //!< The file, once it is open
    Dataset m_dataset{nullptr, [](void* open) { GDALClose(open); }}; //!< GDAL's hold on the draft
    int m_nextRow{0};                                                //!< The row to write next
};

} // namespace

std::unique_ptr<MapWriter>
MakeGeoTiffWriter(const CoverageMap& map, const std::string& path)
{
    return std::make_unique<GeoTiffMapWriter>(map, path);
}

} // namespace ns3::pathloss::detail

#else

std::unique_ptr<ns3::pathloss::detail::MapWriter>
ns3::pathloss::detail::MakeGeoTiffWriter(const CoverageMap&, const std::string& path)
{
    RefuseMapWithoutGdal(path);
}

#endif // PATHLOSS_HAVE_GDAL
