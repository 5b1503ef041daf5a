// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-map-writer.h"

#ifdef PATHLOSS_HAVE_GDAL

#include "../../../model/support/pathloss-text.h"
#include "../../../model/terrain/raster/pathloss-gdal-access.h"
#include "../output/pathloss-gnuplot.h"
#include "../output/pathloss-output-file.h"
#include "pathloss-map-image.h"
#include "pathloss-map-marks.h"

#include "ns3/pathloss-error.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cpl_conv.h>
#include <cpl_string.h>
#include <cpl_vsi.h>
#include <gdal.h>
#include <gdalwarper.h>
#include <ogr_spatialref.h>

namespace ns3::pathloss::detail
{

namespace
{

/// The overlay's longer side in pixels: a size that Google Earth shows on any graphics card.
constexpr std::size_t OVERLAY_SIDE = 2048;

/**
 * \param text any bytes
 * \return them as text inside an element of XML or HTML
 */
std::string
EscapeForXml(const std::string& text)
{
    // XML allows neither of the last two characters of Unicode's first plane.
    const std::string valid = ToUtf8(ToPrintable(text), StrayByte::REPLACED, [](char32_t c) {
        return c == 0xFFFE || c == 0xFFFF ? U' ' : c;
    });
    const std::unique_ptr<char, void (*)(void*)> escaped(
        CPLEscapeString(valid.c_str(), -1, CPLES_XML),
        &VSIFree);
    return escaped.get();
}

/// A folder in GDAL's memory, which goes with this object.
class MemoryFolder
{
  public:
    ~MemoryFolder()
    {
        for (const std::string& file : m_files)
        {
            VSIUnlink(file.c_str());
        }
    }

    /**
     * \param name a file's name
     * \return its path in the folder
     */
    std::string Add(const std::string& name)
    {
        return m_files.emplace_back(Concat("/vsimem/pathloss-", this, '-', name));
    }

    /**
     * \param path what Add() returned
     * \return the file's bytes, which are valid while it is there
     */
    static std::string_view Read(const std::string& path)
    {
        vsi_l_offset size = 0;
        const GByte* bytes = VSIGetMemFileBuffer(path.c_str(), &size, FALSE);
        return {reinterpret_cast<const char*>(bytes), static_cast<std::size_t>(size)};
    }

  private:
    std::vector<std::string> m_files; //!< The paths that were given out
};

/// Writes the map as an overlay in latitude and longitude, with a legend and the sites.
class KmzMapWriter : public ImageMapWriter
{
  public:
    /** \copydoc MapWriter::MapWriter() */
    KmzMapWriter(const CoverageMap& map, const std::string& path)
        : ImageMapWriter(map, path, OVERLAY_SIDE),
          m_frame(map.GetSettings().origin.value_or(GeoPoint{}))
    {
        if (!map.GetSettings().origin)
        {
            Refuse("cannot write '",
                   path,
                   "': the map has no place on the earth; give the sites a latitude and longitude, "
                   "or the map an origin");
        }
        FindBox();
    }

    void Open() override
    {
        m_file.emplace(m_path);
    }

  private:
    /// Find the latitudes and longitudes that enclose the map.
    void FindBox()
    {
        constexpr int STEPS = 64;
        const double middle = m_frame.ToGeoPoint(*m_map.GetSettings().centre).longitude;
        for (int i = 0; i <= STEPS; ++i)
        {
            for (const auto& [right, down] : {std::pair{i, 0}, {i, STEPS}, {0, i}, {STEPS, i}})
            {
                const GeoPoint place =
                    m_frame.ToGeoPoint(m_corner + Vector(m_cellSize * m_columns * right / STEPS,
                                                         -m_cellSize * m_rows * down / STEPS,
                                                         0));
                const double longitude = middle + std::remainder(place.longitude - middle, 360);
                m_southWest = {std::min(m_southWest.latitude, place.latitude),
                               std::min(m_southWest.longitude, longitude)};
                m_northEast = {std::max(m_northEast.latitude, place.latitude),
                               std::max(m_northEast.longitude, longitude)};
            }
        }
        if (m_northEast.longitude - m_southWest.longitude > 180)
        {
            Refuse("cannot write '", m_path, "': an overlay cannot reach a pole; write a .tif");
        }
    }

    void Draw(const std::string& coverage) override
    {
        const GdalScope scope;
        MemoryFolder folder;
        const std::string png = folder.Add("map.png");
        const std::string kmz = folder.Add("map.kmz");
        Check(Hold(GDALCreateCopy(GDALGetDriverByName("PNG"),
                                  png.c_str(),
                                  MakeOverlay().get(),
                                  FALSE,
                                  nullptr,
                                  nullptr,
                                  nullptr)) != nullptr);
        folder.Add("map.png.aux.xml");

        const std::string kml = MakeKml(coverage);
        void* zip = CPLCreateZip(kmz.c_str(), nullptr);
        Check(zip != nullptr);
        bool written = true;
        for (const auto& [name, bytes] : {std::pair<const char*, std::string_view>{"doc.kml", kml},
                                          {"map.png", MemoryFolder::Read(png)}})
        {
            written =
                written && CPLCreateFileInZip(zip, name, nullptr) == CE_None &&
                CPLWriteFileInZip(zip, bytes.data(), static_cast<int>(bytes.size())) == CE_None &&
                CPLCloseFileInZip(zip) == CE_None;
        }
        Check(CPLCloseZip(zip) == CE_None && written);
        m_file->Write(MemoryFolder::Read(kmz));
        m_file->Commit();
    }

    /** \param succeeded false to refuse, with GDAL's reason */
    void Check(bool succeeded) const
    {
        if (!succeeded)
        {
            Refuse("cannot write '", m_path, "'", GdalScope::GetReason());
        }
    }

    /**
     * \param dataset an open raster, or null
     * \return its owner
     */
    static Dataset Hold(GDALDatasetH dataset)
    {
        return {dataset, [](void* open) { GDALClose(open); }};
    }

    /**
     * \param columns its width
     * \param rows its height
     * \param transform where its pixels lie
     * \param projection in what coordinates, as a PROJ string
     * \return a transparent raster of red, green, blue and opacity, in memory
     */
    Dataset MakeRaster(int columns,
                       int rows,
                       std::array<double, 6> transform,
                       const std::string& projection) const
    {
        Dataset raster =
            Hold(GDALCreate(GDALGetDriverByName("MEM"), "", columns, rows, 4, GDT_Byte, nullptr));
        OGRSpatialReference reference;
        reference.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
        Check(raster && reference.importFromProj4(projection.c_str()) == OGRERR_NONE &&
              GDALSetSpatialRef(raster.get(), OGRSpatialReference::ToHandle(&reference)) ==
                  CE_None &&
              GDALSetGeoTransform(raster.get(), transform.data()) == CE_None);
        return raster;
    }

    /** \return the colours on a grid of latitude and longitude; transparent where there are none */
    Dataset MakeOverlay() const
    {
        std::vector<unsigned char> bytes;
        for (std::size_t i = 0; i < m_rows * m_columns; ++i)
        {
            const auto colour = GetCellColour(i % m_columns, i / m_columns);
            const unsigned rgba = colour ? *colour << 8 | 0xFF : 0;
            for (const int shift : {24, 16, 8, 0})
            {
                bytes.push_back(rgba >> shift & 0xFF);
            }
        }
        const auto columns = static_cast<int>(m_columns);
        const auto rows = static_cast<int>(m_rows);
        const Dataset cells = MakeRaster(columns,
                                         rows,
                                         {m_corner.x, m_cellSize, 0, m_corner.y, 0, -m_cellSize},
                                         m_frame.GetProjection());
        Check(GDALDatasetRasterIO(cells.get(),
                                  GF_Write,
                                  0,
                                  0,
                                  columns,
                                  rows,
                                  bytes.data(),
                                  columns,
                                  rows,
                                  GDT_Byte,
                                  4,
                                  nullptr,
                                  4,
                                  4 * columns,
                                  1) == CE_None);

        // Finer than the cells, so that their edges stay in place.
        const int split = static_cast<int>(OVERLAY_SIDE) / std::max(columns, rows);
        const GeoPoint span{m_northEast.latitude - m_southWest.latitude,
                            m_northEast.longitude - m_southWest.longitude};
        Dataset overlay = MakeRaster(columns * split,
                                     rows * split,
                                     {m_southWest.longitude,
                                      span.longitude / (columns * split),
                                      0,
                                      m_northEast.latitude,
                                      0,
                                      -span.latitude / (rows * split)},
                                     "+proj=longlat +datum=WGS84 +no_defs");
        Check(GDALReprojectImage(cells.get(),
                                 nullptr,
                                 overlay.get(),
                                 nullptr,
                                 GRA_NearestNeighbour,
                                 0,
                                 0.1 / split,
                                 nullptr,
                                 nullptr,
                                 nullptr) == CE_None);
        return overlay;
    }

    /**
     * \param coverage the covered share in words, if there is a threshold
     * \return what the colours mean, as HTML
     */
    std::string MakeLegend(const std::string& coverage) const
    {
        std::string html = "<p>" + EscapeForXml(coverage) + "</p><table>";
        const auto add = [&](double value, const std::string& text) {
            html += Concat("<tr><td width='40' bgcolor='",
                           NameColour(GetColour(value)),
                           "'></td><td>",
                           EscapeForXml(text),
                           "</td></tr>");
        };
        const auto& sites = m_map.GetSites();
        for (std::size_t i = 0; ShowsServers() && i < std::min<std::size_t>(sites.size(), 100); ++i)
        {
            add(i + 1, sites[i].name);
        }
        for (int tenths = 10; !ShowsServers() && tenths >= 0; --tenths)
        {
            const double value = m_scale.min + (m_scale.max - m_scale.min) * tenths / 10;
            add(value, FormatRounded(value, 4) + ' ' + GetNames(m_map.GetSettings().quantity).unit);
        }
        return html + "</table>";
    }

    /** \return a marker for each mast, with a line for each of its sectors */
    std::string MakePlacemarks() const
    {
        const auto coordinates = [this](const Vector& position) {
            const GeoPoint place = m_frame.ToGeoPoint(position);
            return FormatFixed(place.longitude, 7) + ',' + FormatFixed(place.latitude, 7);
        };
        const std::vector<MastMark> masts = ListMasts(m_map);
        const double reach =
            std::min(FindMastSpacing(masts) / 4, m_cellSize * std::max(m_columns, m_rows) / 30);
        std::string kml;
        for (const MastMark& mast : masts)
        {
            const std::string here = coordinates(mast.position);
            kml += Concat("<Placemark><name>",
                          EscapeForXml(mast.name),
                          "</name><styleUrl>#site</styleUrl><MultiGeometry><Point><coordinates>",
                          here,
                          "</coordinates></Point>");
            for (const Vector& direction : mast.directions)
            {
                kml += Concat("<LineString><tessellate>1</tessellate><coordinates>",
                              here,
                              ' ',
                              coordinates(mast.position +
                                          Vector(direction.x * reach, direction.y * reach, 0)),
                              "</coordinates></LineString>");
            }
            kml += "</MultiGeometry></Placemark>\n";
        }
        return kml;
    }

    /**
     * \param coverage the covered share in words, if there is a threshold
     * \return the document, in OGC KML 2.2. Its colours are opacity, blue, green and red
     */
    std::string MakeKml(const std::string& coverage) const
    {
        const auto& settings = m_map.GetSettings();
        const std::string caption = GetNames(settings.quantity).caption;
        // GDAL, and so a GIS, finds the overlay only in a document with one folder at its top.
        return Concat("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                      "<kml xmlns=\"http://www.opengis.net/kml/2.2\">\n<Document>\n<name>",
                      EscapeForXml(settings.title.empty() ? caption : settings.title),
                      "</name>\n<Style id=\"site\"><IconStyle><scale>0.6</scale></IconStyle>"
                      "<LineStyle><color>ff1c19d7</color><width>3</width></LineStyle></Style>\n"
                      "<Folder><name>Map</name>\n<GroundOverlay><name>",
                      caption,
                      "</name>\n<description>",
                      EscapeForXml(MakeLegend(coverage)),
                      "</description>\n<color>b4ffffff</color>"
                      "<Icon><href>map.png</href></Icon>\n<LatLonBox><north>",
                      FormatRounded(m_northEast.latitude),
                      "</north><south>",
                      FormatRounded(m_southWest.latitude),
                      "</south><east>",
                      FormatRounded(m_northEast.longitude),
                      "</east><west>",
                      FormatRounded(m_southWest.longitude),
                      "</west></LatLonBox>\n</GroundOverlay>\n<Folder><name>Sites</name>\n",
                      MakePlacemarks(),
                      "</Folder></Folder>\n</Document>\n</kml>\n");
    }

    const LocalFrame m_frame;         //!< Where the map lies
    GeoPoint m_southWest{90, 720};    //!< One corner of the overlay
    GeoPoint m_northEast{-90, -720};  //!< The other; its longitude is the greater, perhaps past 180
    std::optional<OutputFile> m_file; //!< The file, once it is open
};

} // namespace

std::unique_ptr<MapWriter>
MakeKmzWriter(const CoverageMap& map, const std::string& path)
{
    return std::make_unique<KmzMapWriter>(map, path);
}

} // namespace ns3::pathloss::detail

#else

std::unique_ptr<ns3::pathloss::detail::MapWriter>
ns3::pathloss::detail::MakeKmzWriter(const CoverageMap&, const std::string& path)
{
    RefuseMapWithoutGdal(path);
}

#endif // PATHLOSS_HAVE_GDAL
