// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-map-image.h"

#include "../../../model/support/pathloss-text.h"

#include "ns3/pathloss-error.h"
#include "ns3/pathloss-plot.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>

namespace ns3::pathloss::detail
{

ImageMapWriter::ImageMapWriter(const CoverageMap& map,
                               const std::string& path,
                               std::size_t mostCells)
    : MapWriter(map, path),
      m_stride((std::max(map.GetColumns(), map.GetRows()) - 1) / mostCells + 1),
      m_columns((map.GetColumns() - 1) / m_stride + 1),
      m_rows((map.GetRows() - 1) / m_stride + 1),
      m_cellSize(m_stride * map.GetSettings().step),
      m_corner(map.GetPosition(0, 0) + Vector(-m_cellSize / 2, m_cellSize / 2, 0))
{
}

void
ImageMapWriter::Encode(const MapRow& row, std::string& bytes) const
{
    for (std::size_t i = 0; row.number % m_stride == 0 && i < row.values.size(); i += m_stride)
    {
        const bool shown = row.covered.empty() || row.covered[i];
        AppendBytes(bytes, shown ? static_cast<float>(row.values[i]) : NAN);
    }
}

void
ImageMapWriter::Append(std::string_view bytes)
{
    while (!bytes.empty())
    {
        m_cells.push_back(TakeBytes<float>(bytes));
    }
}

void
ImageMapWriter::Commit()
{
    FitScale();
    std::string coverage;
    if (const auto& threshold = m_map.GetSettings().threshold)
    {
        const bool isLoss = threshold->quantity == CoverageMap::Quantity::LOSS;
        const bool isSinr = threshold->quantity == CoverageMap::Quantity::SINR;
        // Rounded down, so that 100 % means all of it.
        coverage =
            Concat(FormatFixed(std::floor(m_map.GetCoverage().covered * 1000 + 1e-9) / 10, 1),
                   " % of the map has ",
                   isLoss ? "a loss of at most " : (isSinr ? "an SINR of at least " : "at least "),
                   FormatRounded(threshold->value),
                   ' ',
                   GetNames(threshold->quantity).unit);
    }
    Draw(coverage);
}

void
ImageMapWriter::FitScale()
{
    std::vector<float> finite;
    std::copy_if(m_cells.begin(), m_cells.end(), std::back_inserter(finite), [](float value) {
        return std::isfinite(value);
    });
    const auto& settings = m_map.GetSettings();
    const bool endsAtThreshold =
        settings.threshold && settings.threshold->quantity == settings.quantity;
    const auto percentile = [&](std::size_t percent) -> double {
        if (finite.empty())
        {
            return endsAtThreshold ? settings.threshold->value : 0;
        }
        const auto nth = finite.begin() + finite.size() * percent / 100;
        std::nth_element(finite.begin(), nth, finite.end());
        return *nth;
    };
    m_scale = {5 * std::floor(percentile(1) / 5), 5 * std::floor(percentile(99) / 5) + 5};
    if (endsAtThreshold && settings.quantity == CoverageMap::Quantity::LOSS)
    {
        m_scale.max = std::min(m_scale.max, settings.threshold->value);
        m_scale.min = std::min(m_scale.min, m_scale.max - 5);
    }
    else if (endsAtThreshold)
    {
        m_scale.min = std::max(m_scale.min, settings.threshold->value);
        m_scale.max = std::max(m_scale.max, m_scale.min + 5);
    }
}

bool
ImageMapWriter::ShowsServers() const
{
    return m_map.GetSettings().quantity == CoverageMap::Quantity::SERVER;
}

unsigned
ImageMapWriter::GetColour(double value) const
{
    if (ShowsServers())
    {
        // The plots' thirteenth colour is a light grey, which here means no coverage.
        const auto index = static_cast<std::size_t>(value) - 1;
        return Plot::GetColour(index < 12 ? index : index + 1);
    }
    // Viridis, which reads the same in grey and to the colour-blind.
    constexpr std::array<unsigned, 5> STOPS{0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xfde725};
    const double place =
        4 * std::clamp((value - m_scale.min) / (m_scale.max - m_scale.min), 0.0, 1.0);
    const std::size_t stop = place < 3 ? static_cast<std::size_t>(place) : 3;
    return MixColours(STOPS[stop], STOPS[stop + 1], place - stop);
}

std::optional<unsigned>
ImageMapWriter::GetCellColour(std::size_t column, std::size_t row) const
{
    const float value = m_cells[row * m_columns + column];
    return std::isfinite(value) ? std::optional(GetColour(value)) : std::nullopt;
}

unsigned
ImageMapWriter::MixColours(unsigned rgb, unsigned other, double share)
{
    unsigned mixture = 0;
    for (const int shift : {16, 8, 0})
    {
        const double level = (rgb >> shift & 0xFF) * (1 - share) + (other >> shift & 0xFF) * share;
        mixture |= static_cast<unsigned>(std::lround(level)) << shift;
    }
    return mixture;
}

} // namespace ns3::pathloss::detail
