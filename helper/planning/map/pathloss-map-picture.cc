// SPDX-License-Identifier: GPL-2.0-only

#include "../../../model/support/pathloss-text.h"
#include "../output/pathloss-gnuplot.h"
#include "pathloss-map-image.h"
#include "pathloss-map-marks.h"

#include "ns3/pathloss-error.h"
#include "ns3/pathloss-plot.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss::detail
{

namespace
{

// The layout, in the picture's own pixels.
constexpr double MAP_SIDE = 800;     //!< The map's longer side
constexpr double LEAST_SIDE = 240;   //!< The room that the shorter side gets
constexpr double LEFT_MARGIN = 80;   //!< For the y axis
constexpr double BOTTOM_MARGIN = 60; //!< For the x axis
constexpr double TEXT_LINE = 20;     //!< The height of a line of text, with its gap
constexpr double LETTER = 7.5;       //!< The width of an average letter
constexpr double BAR_WIDTH = 22;     //!< The colour bar's
constexpr double LARGEST_MARK = 7;   //!< The radius of a mast's marker

constexpr std::size_t MOST_NAMED_MASTS = 40;    //!< More names would hide the map
constexpr std::size_t MOST_LISTED_SERVERS = 60; //!< More colours cannot be told apart

/// Draws a map with gnuplot.
class PictureMapWriter : public ImageMapWriter
{
  public:
    /** \copydoc MapWriter::MapWriter() */
    PictureMapWriter(const CoverageMap& map, const std::string& path)
        : ImageMapWriter(map, path, static_cast<std::size_t>(MAP_SIDE))
    {
    }

    void Open() override
    {
        CheckPlotPath(m_path);
    }

  private:
    void Draw(const std::string& coverage) override
    {
        const auto& settings = m_map.GetSettings();
        const double degrees = ShowsDegrees() ? TEXT_LINE + 6 : 0;
        const double room = std::max(m_height / m_metresPerDot, LEAST_SIDE);
        const double barLeft = LEFT_MARGIN + m_width / m_metresPerDot + degrees + 16;
        const double top = BOTTOM_MARGIN + room + degrees + 16;
        const Vector2D size(std::ceil(std::max(barLeft + GetLegendWidth(), 640.0)),
                            std::ceil(top + TEXT_LINE * (coverage.empty() ? 1.5 : 2.5)));
        GnuplotScript script(m_path, static_cast<unsigned>(size.x), static_cast<unsigned>(size.y));

        const double bottom = BOTTOM_MARGIN + (room - m_height / m_metresPerDot) / 2;
        script.Add("set lmargin at screen ", LEFT_MARGIN / size.x);
        script.Add("set rmargin at screen ", (LEFT_MARGIN + m_width / m_metresPerDot) / size.x);
        script.Add("set bmargin at screen ", bottom / size.y);
        script.Add("set tmargin at screen ", (bottom + m_height / m_metresPerDot) / size.y);
        script.Add("set colorbox user origin ",
                   barLeft / size.x,
                   ", ",
                   BOTTOM_MARGIN / size.y,
                   " size ",
                   BAR_WIDTH / size.x,
                   ", ",
                   room / size.y);
        script.Add("set label ",
                   GnuplotScript::Text(settings.title),
                   " at screen 0.5, ",
                   1 - TEXT_LINE / size.y,
                   " center");
        if (!coverage.empty())
        {
            script.Add("set label ",
                       GnuplotScript::Text(coverage + "; the rest is grey"),
                       " at screen 0.5, ",
                       1 - 2 * TEXT_LINE / size.y,
                       " center");
        }
        AddAxes(script);
        AddLegend(script, room, (barLeft + GetLegendWidth()) / size.x);
        AddScaleBar(script);
        const std::string marks = AddMasts(script);

        // Each cell is split, so that the relief is as fine as the picture and edges stay sharp.
        const std::size_t split = std::max<std::size_t>(
            std::min(m_columns, m_rows) < 2 ? 2 : 1,
            static_cast<std::size_t>(std::ceil(m_cellSize / m_metresPerDot - 1e-9)));
        const ReliefGrid grid{m_corner, m_cellSize / split, m_columns * split, m_rows * split};
        script.Add("plot data binary array=(",
                   grid.columns,
                   ',',
                   grid.rows,
                   ") format=\"%uchar\" flipy dx=",
                   grid.step / m_unit,
                   " dy=",
                   grid.step / m_unit,
                   " origin=(",
                   Place(m_corner.x + grid.step / 2, m_corner.y - m_height + grid.step / 2),
                   ") with rgbimage, \\\n    NaN with lines palette",
                   marks);
        script.Draw(Paint(grid, split));
    }

    /**
     * \param grid the cells, split
     * \param split into how many parts along a side
     * \return the red, green and blue of each part
     */
    std::string Paint(const ReliefGrid& grid, std::size_t split) const
    {
        const unsigned blank = m_map.GetSettings().threshold ? NOT_COVERED : 0xffffff;
        const std::vector<float> light = ShadeRelief(m_map, grid);
        std::string bytes;
        for (std::size_t i = 0; i < light.size(); ++i)
        {
            const unsigned plain =
                GetCellColour(i % grid.columns / split, i / grid.columns / split).value_or(blank);
            // Weak enough that a colour can still be found on the bar.
            const unsigned rgb = light[i] < 0 ? MixColours(plain, 0x000000, -0.4 * light[i])
                                              : MixColours(plain, 0xffffff, 0.25 * light[i]);
            bytes +=
                {static_cast<char>(rgb >> 16), static_cast<char>(rgb >> 8), static_cast<char>(rgb)};
        }
        return bytes;
    }

    /**
     * \param x east (m)
     * \param y north (m)
     * \return the place as the script writes it
     */
    std::string Place(double x, double y) const
    {
        return FormatRounded(x / m_unit) + ", " + FormatRounded(y / m_unit);
    }

    /** \return whether every corner has a latitude and longitude */
    bool ShowsDegrees() const
    {
        return m_map.GetSettings().origin &&
               m_corner.GetLength() + m_width + m_height < LocalFrame::MAX_RADIUS;
    }

    /** \param script gets the distances on two edges, and the degrees on the other two */
    void AddAxes(GnuplotScript& script) const
    {
        script.Add("unset key\nset tics out nomirror\nset format xy \"%.10g\"");
        script.Add("set style textbox opaque noborder margins 0.5, 0.5");
        script.Add("set xlabel \"East (",
                   m_unitName,
                   ")\"\nset ylabel \"North (",
                   m_unitName,
                   ")\"");
        for (const char* axis : {"x", "x2"})
        {
            script.Add("set ",
                       axis,
                       "range [",
                       m_corner.x / m_unit,
                       ':',
                       (m_corner.x + m_width) / m_unit,
                       ']');
        }
        for (const char* axis : {"y", "y2"})
        {
            script.Add("set ",
                       axis,
                       "range [",
                       (m_corner.y - m_height) / m_unit,
                       ':',
                       m_corner.y / m_unit,
                       ']');
        }
        // One spacing for both, or the shorter side's numbers would run together.
        const double spacing = RoundDown(std::max(m_width, m_height) / m_unit / 4.5);
        script.Add("set xtics ", spacing, "\nset ytics ", spacing);
        if (ShowsDegrees())
        {
            AddDegrees(script, &GeoPoint::longitude);
            AddDegrees(script, &GeoPoint::latitude);
        }
    }

    /**
     * \param script gets tics where round longitudes cross the top edge, or latitudes the right one
     * \param coordinate which of the two
     */
    void AddDegrees(GnuplotScript& script, double GeoPoint::*coordinate) const
    {
        constexpr int STEPS = 200;
        const bool isTop = coordinate == &GeoPoint::longitude;
        const auto along = [&](double step) {
            return m_corner + (isTop ? Vector(m_width * step / STEPS, 0, 0)
                                     : Vector(m_width, -m_height * step / STEPS, 0));
        };
        const LocalFrame frame(*m_map.GetSettings().origin);
        std::vector<double> angles; // Without the jump at the 180th meridian
        for (int step = 0; step <= STEPS; ++step)
        {
            const double angle = frame.ToGeoPoint(along(step)).*coordinate;
            angles.push_back(
                step == 0 ? angle : angles.back() + std::remainder(angle - angles.back(), 360));
        }
        const auto [least, most] = std::minmax_element(angles.begin(), angles.end());
        const double dots = (isTop ? m_width : m_height) / m_metresPerDot;
        const double spacing = RoundDown(std::max((*most - *least) * 230 / dots, 1e-7));
        const int decimals = std::max(0, static_cast<int>(std::ceil(-std::log10(spacing) - 1e-9)));

        std::vector<std::string> tics;
        for (int step = 0; step < STEPS; ++step)
        {
            const auto [low, high] = std::minmax(angles[step], angles[step + 1]);
            const double round = spacing * std::ceil(low / spacing);
            if (round < high)
            {
                const Vector at =
                    along(step + (round - angles[step]) / (angles[step + 1] - angles[step]));
                const double angle = std::remainder(round, 360);
                const char side = (isTop ? "EW" : "NS")[angle < 0 ? 1 : 0];
                tics.push_back(
                    GnuplotScript::Tic(FormatFixed(std::abs(angle), decimals) + "\xC2\xB0" + side,
                                       (isTop ? at.x : at.y) / m_unit));
            }
        }
        if (!tics.empty())
        {
            script.Add(isTop ? "set x2tics out ("
                             : "set y2tics out rotate by 90 center offset 0.6, 0 (",
                       Join(tics, ", "),
                       ')');
        }
    }

    /** \return the room for the colour bar and its text */
    double GetLegendWidth() const
    {
        const auto& sites = m_map.GetSites();
        if (!ShowsServers() || sites.size() > MOST_LISTED_SERVERS)
        {
            return BAR_WIDTH + (ShowsServers() ? 10 : 80);
        }
        std::size_t longest = 0;
        for (const Site& site : sites)
        {
            longest = std::max(longest, std::min(site.name.size(), GnuplotScript::LONGEST_TIC + 3));
        }
        return BAR_WIDTH + 55 + (LETTER + 1) * longest;
    }

    /**
     * \param script gets the colour bar
     * \param height its height
     * \param right where its text ends, as a share of the picture's width
     */
    void AddLegend(GnuplotScript& script, double height, double right) const
    {
        const auto& sites = m_map.GetSites();
        const std::string caption =
            GnuplotScript::Text(GetNames(m_map.GetSettings().quantity).caption);
        const auto stop = [](double at, unsigned rgb) {
            return FormatRounded(at) + " \"" + NameColour(rgb) + '"';
        };
        std::vector<std::string> stops;
        if (!ShowsServers())
        {
            for (int i = 0; i <= 16; ++i)
            {
                stops.push_back(
                    stop(i, GetColour(m_scale.min + (m_scale.max - m_scale.min) * i / 16)));
            }
            script.Add("set cbrange [",
                       m_scale.min,
                       ':',
                       m_scale.max,
                       "]\nset cblabel ",
                       caption,
                       " offset 1, 0");
            script.Add("set palette defined (", Join(stops, ", "), ") maxcolors 64");
            return;
        }
        script.Add("set cbrange [0:", sites.size(), ']');
        script.Add("set label ",
                   caption,
                   " at screen ",
                   right,
                   ", screen 0.5 center rotate by 90 offset -2, 0");
        if (sites.size() > MOST_LISTED_SERVERS)
        {
            script.Add("unset colorbox");
            return;
        }
        std::vector<std::string> tics;
        const auto stride = static_cast<std::size_t>(std::ceil(sites.size() * 13 / height));
        for (std::size_t i = 0; i < sites.size(); ++i)
        {
            stops.push_back(stop(i, GetColour(i + 1)) + ", " + stop(i + 1, GetColour(i + 1)));
            if (i % stride == 0)
            {
                tics.push_back(GnuplotScript::Tic(sites[i].name, i + 0.5));
            }
        }
        script.Add("set palette defined (", Join(stops, ", "), ')');
        script.Add("set cbtics scale 0 (", Join(tics, ", "), ')');
    }

    /** \param script gets a bar of a round length, in the map's lower left corner */
    void AddScaleBar(GnuplotScript& script) const
    {
        const double length = RoundDown(m_width / 4);
        const double left = m_corner.x + m_width / 25;
        const double y = m_corner.y - m_height + std::min(20 * m_metresPerDot, m_height / 4);
        for (const char* pen : {"6 linecolor rgb \"white\"", "2 linecolor rgb \"black\""})
        {
            script.Add("set arrow from ",
                       Place(left, y),
                       " to ",
                       Place(left + length, y),
                       " nohead front linewidth ",
                       pen);
        }
        script.Add("set label \"",
                   length / m_unit,
                   ' ',
                   m_unitName,
                   "\" at ",
                   Place(left + length / 2, y),
                   " center front boxed offset 0, 1");
    }

    /**
     * \param script gets the places of the masts and of their sectors, and the names that fit
     * \return the clauses of the plot command that draw them
     */
    std::string AddMasts(GnuplotScript& script) const
    {
        const std::vector<MastMark> masts = ListMasts(m_map);
        if (masts.empty())
        {
            return "";
        }
        // A few masts are marked in full even if they are close. Many must leave the map to be
        // seen.
        const double apart = FindMastSpacing(masts) / m_metresPerDot;
        const double crowd = std::sqrt(masts.size());
        const double radius =
            std::clamp(std::clamp(apart / 8, 14 / crowd, 60 / crowd), 1.0, LARGEST_MARK);
        const double reach = radius < 2 ? 0 : (3 * radius + 2) * m_metresPerDot;

        std::vector<std::string> places;
        std::vector<std::string> sectors;
        for (const MastMark& mast : masts)
        {
            places.push_back(Place(mast.position.x, mast.position.y));
            for (std::size_t i = 0; reach > 0 && i < mast.directions.size(); ++i)
            {
                sectors.push_back(
                    places.back() + ", " +
                    Place(mast.directions[i].x * reach, mast.directions[i].y * reach));
            }
        }
        script.Add("set datafile separator comma\n$masts << END\n", Join(places, "\n"), "\nEND");
        std::string clauses;
        const auto draw = [&clauses](const char* what, double size, const char* colour) {
            clauses += Concat(", \\\n    ",
                              what,
                              ' ',
                              FormatRounded(size, 3),
                              " linecolor rgb \"",
                              colour,
                              '"');
        };
        // White rims keep the marks clear of a map of their own colour.
        if (!sectors.empty())
        {
            script.Add("$sectors << END\n", Join(sectors, "\n"), "\nEND");
            draw("$sectors with vectors nohead linewidth", 0.45 * radius + 1.5, "white");
            draw("$sectors with vectors nohead linewidth", 0.45 * radius, "#d7191c");
        }
        const bool dots = radius < 4 || !sectors.empty();
        const char* marks = dots ? "$masts with points pointtype 7 pointsize"
                                 : "$masts with points pointtype 9 pointsize";
        const double size = radius / (dots ? 5.5 : 3.8);
        if (radius >= 2)
        {
            draw(marks, size + (dots ? 0.2 + size / 5 : 0.9), "white");
        }
        draw(marks, std::max(size, 0.25), "#d7191c");
        if (masts.size() <= MOST_NAMED_MASTS)
        {
            AddNames(script, masts, reach);
        }
        return clauses;
    }

    /**
     * \param script gets each name that would not cover an earlier one
     * \param masts the masts
     * \param reach the length of a sector's line (m)
     */
    void AddNames(GnuplotScript& script, const std::vector<MastMark>& masts, double reach) const
    {
        std::vector<std::pair<Vector, double>> placed; // Each name's middle and half its width
        for (const MastMark& mast : masts)
        {
            const double half = std::min(mast.name.size() * LETTER * m_metresPerDot, m_width) / 2;
            const double line = TEXT_LINE * m_metresPerDot;
            // Above the mast and its sectors, or else below, and never over the map's edge.
            for (const double side : {1, -1})
            {
                double clear = LARGEST_MARK * m_metresPerDot;
                for (const Vector& direction : mast.directions)
                {
                    clear = std::max(clear, side * direction.y * reach);
                }
                const Vector at(std::max(m_corner.x + half,
                                         std::min(mast.position.x, m_corner.x + m_width - half)),
                                mast.position.y + side * (clear + 0.6 * line),
                                0);
                const auto covers = [&](const auto& other) {
                    return std::abs(other.first.x - at.x) < other.second + half &&
                           std::abs(other.first.y - at.y) < 0.8 * line;
                };
                if ((side < 0 || at.y + line / 2 < m_corner.y) &&
                    std::none_of(placed.begin(), placed.end(), covers))
                {
                    placed.emplace_back(at, half);
                    script.Add("set label ",
                               GnuplotScript::Text(mast.name),
                               " at ",
                               Place(at.x, at.y),
                               " center front boxed");
                    break;
                }
            }
        }
    }

    const double m_width{m_columns * m_cellSize}; //!< From west to east (m)
    const double m_height{m_rows * m_cellSize};   //!< From south to north (m)
    const double m_metresPerDot{std::max(m_width, m_height) / MAP_SIDE};   //!< The picture's scale
    const double m_unit{std::max(m_width, m_height) >= 2000 ? 1000.0 : 1}; //!< The axes' unit (m)
    const char* m_unitName{m_unit == 1 ? "m" : "km"};                      //!< Its symbol
};

} // namespace

std::unique_ptr<MapWriter>
MakePictureWriter(const CoverageMap& map, const std::string& path)
{
    return std::make_unique<PictureMapWriter>(map, path);
}

} // namespace ns3::pathloss::detail
