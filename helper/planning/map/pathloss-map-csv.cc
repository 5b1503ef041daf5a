// SPDX-License-Identifier: GPL-2.0-only

#include "../output/pathloss-output-file.h"
#include "../output/pathloss-printable.h"
#include "pathloss-map-writer.h"

#include <array>
#include <cmath>

namespace ns3::pathloss::detail
{

namespace
{

/**
 * Append a number with a fixed count of decimals; nothing if it is not finite. A stream would take
 * ten times as long over it as most models take over the pixel.
 * \tparam DECIMALS the digits after the point
 * \param text what to append to
 * \param value the number
 */
template <int DECIMALS>
void
AppendFixed(std::string& text, double value)
{
    const double scaled = std::abs(value) * std::pow(10.0, DECIMALS) + 0.5;
    if (!(scaled < 1e18))
    {
        text += std::isfinite(value) ? FormatNumber(value) : "";
        return;
    }
    std::array<char, 24> digits{};
    char* const end = digits.data() + digits.size();
    char* first = end;
    auto rest = static_cast<uint64_t>(scaled);
    const bool negative = value < 0 && rest > 0;
    for (int place = -DECIMALS; place <= 0 || rest > 0; ++place, rest /= 10)
    {
        if (place == 0)
        {
            *--first = '.';
        }
        *--first = static_cast<char>('0' + rest % 10);
    }
    if (negative)
    {
        *--first = '-';
    }
    text.append(first, end - first);
}

/// Writes one line for each pixel, row by row from the north-west.
class CsvMapWriter : public MapWriter
{
  public:
    /**
     * \param map the map
     * \param path the file
     */
    CsvMapWriter(const CoverageMap& map, const std::string& path)
        : m_map(map),
          m_path(path)
    {
        for (std::size_t column = 0; column < map.GetColumns(); ++column)
        {
            m_eastings.push_back(FormatNumber(map.GetPosition(column, 0).x) + ',');
        }
        if (map.GetSettings().quantity == CoverageMap::Quantity::SERVER)
        {
            for (const auto& site : map.GetSites())
            {
                m_servers.push_back(FormatNumber(m_servers.size() + 1) + ',' +
                                    QuoteForCsv(site.name));
            }
        }
        if (const auto& origin = map.GetSettings().origin)
        {
            m_frame.emplace(*origin);
        }
    }

    void Encode(std::size_t row,
                const std::vector<double>& values,
                std::string& bytes) const override
    {
        const std::string northing = FormatNumber(m_map.GetPosition(0, row).y) + ',';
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
            bytes += '\n';
        }
    }

    void Open() override
    {
        m_file.emplace(m_path);
        m_file->Write(std::string("x_m,y_m,") + (m_frame ? "latitude,longitude," : "") +
                      GetNames(m_map.GetSettings().quantity).column +
                      (m_servers.empty() ? "\n" : ",server_name\n"));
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
    const CoverageMap& m_map;            //!< The map
    std::string m_path;                  //!< The file's path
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
