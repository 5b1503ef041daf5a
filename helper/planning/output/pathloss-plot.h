// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_PLOT_H
#define PATHLOSS_PLOT_H

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * Curves or a map, which SavePlot() draws with gnuplot.
 *
 * Every string is shown as it is. ns3::Gnuplot copies titles into its script unquoted, where a
 * name from a user's file could run as a command.
 */
struct Plot
{
    /// How a series is drawn.
    enum class Style
    {
        LINE,    //!< A solid line
        DASHED,  //!< A dashed line
        POINTS,  //!< A marker at each point
        DOTS,    //!< A small, pale marker, for thousands of points
        AREA,    //!< Filled from the line down to the bottom of the plot
        BAND,    //!< The points are the corners of a pale polygon
        CROSSES, //!< A cross at each point
    };

    /// A place on the plot. One with a NaN in it breaks a line.
    struct Point
    {
        double x; //!< Along the horizontal axis
        double y; //!< Along the vertical axis
    };

    /// One curve, or one set of markers.
    struct Series
    {
        std::string title;             //!< Its entry in the legend; none if empty
        std::vector<Point> points;     //!< Its points, in order
        Style style{Style::LINE};      //!< How it is drawn
        std::optional<unsigned> rgb{}; //!< A colour as 0xRRGGBB; by default the next GetColour()
    };

    /// A marker with a name beside it.
    struct Label
    {
        std::string text; //!< The name
        Point place;      //!< The marker's place
    };

    /// One axis, or the colour bar.
    struct Axis
    {
        std::string label{};         //!< The quantity and its unit
        bool logarithmic{false};     //!< Whether decades are evenly spaced
        std::optional<double> min{}; //!< Its low end; by default it fits the data
        std::optional<double> max{}; //!< Its high end; by default it fits the data
    };

    /// Square cells coloured by their values, under the series. Both axes get the same scale.
    struct Image
    {
        Point corner{};                        //!< The centre of the top left cell
        double step{1};                        //!< A cell's side
        std::size_t columns{0};                //!< Cells in a row
        std::vector<float> values{};           //!< Row by row from the top; NaN is left blank
        Axis colours{};                        //!< The colour bar
        std::vector<std::string> categories{}; //!< If not empty, a value is an index into these
        std::string unit{}; //!< The axes' unit of length; if given, a scale bar is drawn
    };

    /**
     * \param index a series' number, from 0
     * \return its default colour, as 0xRRGGBB
     */
    static unsigned GetColour(std::size_t index);

    std::string title;          //!< Above the plot
    Axis x;                     //!< The horizontal axis
    Axis y;                     //!< The vertical axis
    std::vector<Series> series; //!< Drawn in this order
    std::vector<Label> labels;  //!< Drawn on top
    std::optional<Image> image; //!< Drawn first
    unsigned width{900};        //!< In pixels
    unsigned height{600};       //!< In pixels

    /// More panels of curves under this one. Each adds its height to the picture's.
    std::vector<Plot> below{};
};

/**
 * \ingroup pathloss
 * Write a plot's data to PATH.dat and its gnuplot script to PATH.plt, and draw it. Each file is
 * written whole or not at all.
 * \param plot what to draw
 * \param path the picture's path, which ends in .png or .svg
 * \return whether the picture was drawn; if gnuplot is not installed, a warning says so
 */
bool SavePlot(const Plot& plot, const std::string& path);

namespace detail
{

/**
 * Refuse a name that SavePlot() would refuse, before the work that fills the plot.
 * \param path the picture's path
 */
void CheckPlotPath(const std::string& path);

} // namespace detail
} // namespace ns3::pathloss

#endif // PATHLOSS_PLOT_H
