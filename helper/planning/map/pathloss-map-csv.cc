// SPDX-License-Identifier: GPL-2.0-only

#include "../../../model/support/pathloss-text.h"
#include "../output/pathloss-output-file.h"
#include "../output/pathloss-report.h"
#include "pathloss-map-writer.h"

#include <array>
#include <charconv>
#include <cmath>

namespace ns3::pathloss::detail
{

namespace
{

/**
 * Append a number with a fixed count of decimals; nothing if it is not finite. It is written as two
 * integers, since a real number takes longer to write than most models take over the pixel.
 * \tparam DECIMALS the digits after the point
 * \param text what to append to
 * \param value the number
 */
template <int DECIMALS>
void
AppendFixed(std::string& text, double value)
{
    const auto one = static_cast<uint64_t>(std::pow(10.0, DECIMALS));
    const double scaled = std::abs(value) * one + 0.5;
    if (!(scaled < 1e18))
    {
        text += std::isfinite(value) ? FormatRounded(value) : "";
        return;
    }
    const auto units = static_cast<uint64_t>(scaled);
    std::array<char, 48> digits{'-'};
    char* const first = digits.data() + (value < 0 && units > 0 ? 1 : 0);
    char* const point = std::to_chars(first, first + 20, units / one).ptr;
    // The added 1 keeps the decimals' leading zeros, and the point then takes its place.
    char* const end = std::to_chars(point, point + 20, one + units % one).ptr;
    *point = '.';
    text.append(digits.data(), end - digits.data());
}

/// Writes one line for each pixel, row by row from the north-west.
class CsvMapWriter : public MapWriter
{
  public:
    /// Works out the text that every row repeats.
    CsvMapWriter(const CoverageMap& map, const std::string& path)
        : MapWriter(map, path),
          m_frame(map.GetSettings().origin)
    {
        for (std::size_t column = 0; column < map.GetColumns(); ++column)
        {
            m_eastings.push_back(FormatRounded(map.GetPosition(column, 0).x) + ',');
        }
        if (map.GetSettings().quantity == CoverageMap::Quantity::SERVER)
        {
            for (const auto& site : map.GetSites())
            {
                m_servers.push_back(FormatRounded(m_servers.size() + 1) + ',' +
                                    QuoteForCsv(site.name));
            }
        }
    }

    void Encode(const MapRow& mapRow, std::string& bytes) const override
    {
        const auto& [row, values, covered] = mapRow;
        const std::string northing = FormatRounded(m_map.GetPosition(0, row).y) + ',';
        for (std::size_t column = 0; column < values.size(); ++column)
        {
            bytes += m_eastings[column];
            bytes += northing;
            if (m_frame)
            {
                const GeoPoint place = m_frame->ToGeoPoint(m_map.GetPosition(column, row));
                AppendFixed<8>(bytes, place.latitude);
                bytes += ',';
                AppendFixed<8>(bytes, place.longitude);
                bytes += ',';
            }
            const double value = values[column];
            if (m_servers.empty())
            {
                AppendFixed<6>(bytes, value);
            }
            else
            {
                bytes += std::isnan(value) ? "," : m_servers[static_cast<std::size_t>(value) - 1];
            }
            if (!covered.empty())
            {
                bytes += covered[column] ? ",1" : ",0";
            }
            bytes += '\n';
        }
    }

    void Open() override
    {
        m_file.emplace(m_path);
        m_file->Write(std::string("x_m,y_m,") + (m_frame ? "latitude,longitude," : "") +
                      GetNames(m_map.GetSettings().quantity).column +
                      (m_servers.empty() ? "" : ",server_name") +
                      (m_map.GetSettings().threshold ? ",covered\n" : "\n"));
    }

    void Append(std::string_view bytes) override
    {
        m_file->Write(bytes);
    }

    void Commit() override
    {
        m_file->Commit();
    }

  private:
    std::vector<std::string> m_eastings; //!< Each column's x, as it is written
    std::vector<std::string> m_servers;  //!< Each site's number and name, on a map of servers
    std::optional<LocalFrame> m_frame;   //!< Where the map lies on the earth, if that is known
    std::optional<OutputFile> m_file;    //!< The file, once it is open
};

} // namespace

std::unique_ptr<MapWriter>
MakeCsvWriter(const CoverageMap& map, const std::string& path)
{
    return std::make_unique<CsvMapWriter>(map, path);
}

} // namespace ns3::pathloss::detail
