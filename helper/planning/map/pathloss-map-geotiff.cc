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
#include <cstring>
#include <gdal.h>
#include <ogr_spatialref.h>

namespace ns3::pathloss::detail
{

namespace
{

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

    void Encode(std::size_t, const std::vector<double>& values, std::string& bytes) const override
    {
        const std::vector<float> row(values.begin(), values.end());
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
    Refuse("cannot write '",
           path,
           "': this build has no GDAL; install it (on Debian, libgdal-dev) and build again, or "
           "write a .csv");
}

#endif // PATHLOSS_HAVE_GDAL
