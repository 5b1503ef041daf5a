// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-map-writer.h"

#include "ns3/pathloss-plot.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <iterator>
#include <map>

namespace ns3::pathloss::detail
{

namespace
{

/// A picture cannot show more cells along a side; of a finer map it takes every n-th pixel.
constexpr std::size_t MAX_PICTURE_CELLS = 800;

/// With more masts than this, their names would hide the map.
constexpr std::size_t MAX_NAMED_MASTS = 40;

/**
 * Fit the colour bar to all but the extremes, such as the few pixels under a mast.
 * \param image the image, with its values
 */
void
FitColours(Plot::Image& image)
{
    std::vector<float> finite;
    std::copy_if(image.values.begin(),
                 image.values.end(),
                 std::back_inserter(finite),
                 [](float value) { return std::isfinite(value); });
    const auto percentile = [&finite](std::size_t percent) {
        const auto nth = finite.begin() + finite.size() * percent / 100;
        std::nth_element(finite.begin(), nth, finite.end());
        return finite.empty() ? 0.0 : *nth;
    };
    image.colours.min = 5 * std::floor(percentile(1) / 5);
    image.colours.max = 5 * std::floor(percentile(99) / 5) + 5;
}

/**
 * \param map the map
 * \param unit the metres in the plot's unit
 * \return one label for each mast that stands on it, named after its first site
 */
std::vector<Plot::Label>
LabelMasts(const CoverageMap& map, double unit)
{
    const auto& settings = map.GetSettings();
    std::map<std::pair<double, double>, std::vector<std::string>> masts;
    for (const auto& site : map.GetSites())
    {
        if (std::abs(site.position.x - settings.centre->x) <= settings.width / 2 &&
            std::abs(site.position.y - settings.centre->y) <= settings.height / 2)
        {
            masts[{site.position.x, site.position.y}].push_back(site.name);
        }
    }
    std::vector<Plot::Label> labels;
    for (const auto& [place, names] : masts)
    {
        const std::string others =
            names.size() > 1 ? " (+" + std::to_string(names.size() - 1) + ')' : "";
        labels.push_back({masts.size() > MAX_NAMED_MASTS ? "" : names.front() + others,
                          {place.first / unit, place.second / unit}});
    }
    return labels;
}

/// Collects a map at a picture's resolution, and draws it.
class PictureMapWriter : public MapWriter
{
  public:
    using MapWriter::MapWriter;

    void Encode(std::size_t row,
                const std::vector<double>& values,
                std::string& bytes) const override
    {
        const bool servers = m_map.GetSettings().quantity == CoverageMap::Quantity::SERVER;
        for (std::size_t i = 0; row % m_stride == 0 && i < values.size(); i += m_stride)
        {
            AppendBytes(bytes, static_cast<float>(servers ? values[i] - 1 : values[i]));
        }
    }

    void Open() override
    {
        CheckPlotPath(m_path);
    }

    void Append(std::string_view bytes) override
    {
        m_cells += bytes;
    }

    void Commit() override
    {
        const auto& settings = m_map.GetSettings();
        const bool kilometres = std::max(settings.width, settings.height) >= 2000;
        const double unit = kilometres ? 1000 : 1;
        const Vector corner = m_map.GetPosition(0, 0);

        Plot plot;
        Plot::Image& image = plot.image.emplace(Plot::Image{});
        image.corner = {corner.x / unit, corner.y / unit};
        image.step = m_stride * settings.step / unit;
        image.unit = kilometres ? "km" : "m";
        image.columns = (m_map.GetColumns() - 1) / m_stride + 1;
        image.values.resize(m_cells.size() / sizeof(float));
        std::memcpy(image.values.data(), m_cells.data(), m_cells.size());
        image.colours.label = GetNames(settings.quantity).caption;
        if (settings.quantity == CoverageMap::Quantity::SERVER)
        {
            std::size_t longest = 0;
            for (const auto& site : m_map.GetSites())
            {
                image.categories.push_back(site.name);
                longest = std::max(longest, site.name.size());
            }
            plot.width += std::min<std::size_t>(9 * longest, 250);
        }
        else
        {
            FitColours(image);
        }

        plot.title = settings.title;
        plot.x.label = "East (" + image.unit + ')';
        plot.y.label = "North (" + image.unit + ')';
        plot.labels = LabelMasts(m_map, unit);
        // Room for the map's own shape, and for the axes and the colour bar around it.
        const double shape = static_cast<double>(m_map.GetRows()) / m_map.GetColumns();
        plot.height = 130 + static_cast<unsigned>(670 * std::clamp(shape, 0.3, 1.0));
        SavePlot(plot, m_path);
    }

  private:
    /// The map's pixels along the side of one of the picture's cells.
    std::size_t m_stride{(std::max(m_map.GetColumns(), m_map.GetRows()) - 1) / MAX_PICTURE_CELLS +
                         1};
    std::string m_cells; //!< The bytes of the cells so far
};

} // namespace

std::unique_ptr<MapWriter>
MakePictureWriter(const CoverageMap& map, const std::string& path)
{
    return std::make_unique<PictureMapWriter>(map, path);
}

} // namespace ns3::pathloss::detail
