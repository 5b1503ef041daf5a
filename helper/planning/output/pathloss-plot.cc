// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-plot.h"

#include "../../../model/support/pathloss-text.h"
#include "pathloss-gnuplot.h"
#include "pathloss-output-file.h"
#include "pathloss-write-file.h"

#include "ns3/pathloss-error.h"
#include "ns3/pathloss-math.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <iomanip>
#include <locale>
#include <sstream>

namespace ns3::pathloss
{

namespace
{

using detail::FormatRounded;
using detail::GnuplotScript;

/// The most names that fit beside a colour bar.
constexpr std::size_t MAX_CATEGORY_NAMES = 30;

/**
 * \param argb a colour, with its transparency in the top byte
 * \return the colour as a gnuplot string
 */
std::string
QuoteColour(unsigned argb)
{
    return '"' + detail::NameColour(argb) + '"';
}

/**
 * \param plot a plot
 * \param point a point of one of its series
 * \return whether the axes can show the point
 */
bool
IsDrawable(const Plot& plot, const Plot::Point& point)
{
    return std::isfinite(point.x) && std::isfinite(point.y) &&
           (!plot.x.logarithmic || point.x > 0) && (!plot.y.logarithmic || point.y > 0);
}

/**
 * \param script where to write
 * \param name gnuplot's name for the axis
 * \param axis its settings
 */
void
WriteAxis(std::ostream& script, const char* name, const Plot::Axis& axis)
{
    script << "set " << name << "label " << GnuplotScript::Text(axis.label) << '\n';
    if (axis.logarithmic)
    {
        script << "set logscale " << name << '\n';
    }
    if (axis.logarithmic && axis.min && axis.max && *axis.max / *axis.min <= 1000)
    {
        // Label a short axis at 2 and 5 too, where gnuplot labels only the decades.
        double decade = std::pow(10.0, std::floor(std::log10(*axis.min)));
        for (; decade > 0 && decade < *axis.max; decade *= 10)
        {
            script << "set " << name << "tics add (" << FormatRounded(2 * decade) << ", "
                   << FormatRounded(5 * decade) << ")\n";
        }
    }
    script << "set " << name << "range [" << (axis.min ? FormatRounded(*axis.min) : "*") << ':'
           << (axis.max ? FormatRounded(*axis.max) : "*") << "]\n";
}

/**
 * \param script where to write the colour bar's settings
 * \param image the image that it explains
 */
void
WriteColourBar(std::ostream& script, const Plot::Image& image)
{
    Plot::Axis bar = image.colours;
    const std::size_t count = image.categories.size();
    if (count == 0)
    {
        // Viridis, which reads the same in grey and to the colour-blind.
        script << "set palette defined (0 \"#440154\", 1 \"#3b528b\", 2 \"#21918c\", "
                  "3 \"#5ec962\", 4 \"#fde725\") maxcolors 64\n";
        WriteAxis(script, "cb", bar);
        return;
    }

    // gnuplot leaves room for numbers beside the bar, but not for names.
    std::size_t longest = 0;
    for (const auto& name : image.categories)
    {
        longest = std::max(longest, std::min(name.size(), GnuplotScript::LONGEST_TIC + 3));
    }
    script << "set rmargin " << 8 + longest << "\nset palette defined (";
    for (std::size_t i = 0; i < count; ++i)
    {
        const std::string colour = QuoteColour(Plot::GetColour(i));
        script << (i > 0 ? ", " : "") << i << ' ' << colour << ", " << i + 1 << ' ' << colour;
    }
    script << ")\nset cbtics scale 0 (";
    const std::size_t stride = (count + MAX_CATEGORY_NAMES - 1) / MAX_CATEGORY_NAMES;
    for (std::size_t i = 0; i < count; i += stride)
    {
        script << (i > 0 ? ", " : "") << GnuplotScript::Tic(image.categories[i], i);
    }
    script << ")\n";
    bar.min = -0.5;
    bar.max = count - 0.5;
    WriteAxis(script, "cb", bar);
}

/**
 * \param script where to write a bar of a round length, in the image's lower left corner
 * \param image the image
 */
void
WriteScaleBar(std::ostream& script, const Plot::Image& image)
{
    const double width = image.columns * image.step;
    const double length = detail::RoundDown(width / 4);
    const double left = image.corner.x - image.step / 2 + width / 25;
    for (const char* pen : {"6 linecolor rgb \"white\"", "2 linecolor rgb \"black\""})
    {
        script << "set arrow from " << FormatRounded(left) << ", graph 0.04 to "
               << FormatRounded(left + length) << ", graph 0.04 nohead front linewidth " << pen
               << '\n';
    }
    script << "set label " << GnuplotScript::Text(FormatRounded(length) + ' ' + image.unit)
           << " at " << FormatRounded(left + length / 2)
           << ", graph 0.04 center front boxed offset 0, 1\n";
}

/**
 * \param style how a series is drawn
 * \param rgb its colour
 * \return the same in gnuplot's words
 */
std::string
DescribeStyle(Plot::Style style, unsigned rgb)
{
    const std::string colour = " linecolor rgb " + QuoteColour(rgb);
    switch (style)
    {
    case Plot::Style::DASHED:
        return "lines linewidth 2 dashtype (10, 8)" + colour;
    case Plot::Style::POINTS:
        return "points pointtype 7 pointsize 0.9" + colour;
    case Plot::Style::DOTS:
        return "points pointtype 7 pointsize 0.35 linecolor rgb " + QuoteColour(0x90000000 | rgb);
    case Plot::Style::AREA:
        return "filledcurves x1 fillstyle solid 0.6" + colour;
    case Plot::Style::BAND:
        return "filledcurves closed fillstyle solid 0.15 noborder" + colour;
    case Plot::Style::CROSSES:
        return "points pointtype 2 pointsize 1 linewidth 1.5" + colour;
    case Plot::Style::LINE:
        break;
    }
    return "lines linewidth 2" + colour;
}

/**
 * \param data where to write the image, as a block of data
 * \param image the image, which has a cell
 */
void
WriteImageBlock(std::ostream& data, const Plot::Image& image)
{
    // gnuplot takes a cell's size from its neighbours, so a lone row or column is split in two.
    const std::size_t rows = image.values.size() / image.columns;
    const std::size_t split = std::min(rows, image.columns) < 2 ? 2 : 1;
    const std::size_t columns = image.columns * split;
    const double step = image.step / split;
    const double shift = (image.step - step) / 2;

    // The first row holds each x and the first column each y. Working them out in the script
    // would take gnuplot ten times as long as all the rest.
    data << columns;
    for (std::size_t column = 0; column < columns; ++column)
    {
        data << ' ' << FormatRounded(image.corner.x - shift + column * step);
    }
    for (std::size_t row = 0; row < rows * split; ++row)
    {
        data << '\n' << FormatRounded(image.corner.y + shift - row * step);
        for (std::size_t column = 0; column < columns; ++column)
        {
            const float value = image.values[row / split * image.columns + column / split];
            data << ' ' << (std::isfinite(value) ? FormatRounded(value, 5) : "NaN");
        }
    }
    data << "\n\n\n";
}

/**
 * Write the image and each series as a block of data.
 * \param data where to write
 * \param plot the plot
 * \return for each block, the part of the plot command that draws it
 */
std::vector<std::string>
WriteBlocks(std::ostream& data, const Plot& plot)
{
    std::vector<std::string> clauses;
    if (const auto& image = plot.image; image && image->columns > 0 && !image->values.empty())
    {
        WriteImageBlock(data, *image);
        clauses.emplace_back("nonuniform matrix notitle with image");
    }

    std::size_t nextColour = 0;
    for (const auto& series : plot.series)
    {
        const unsigned rgb = series.rgb ? *series.rgb : Plot::GetColour(nextColour++);
        bool any = false;
        bool broken = false;
        for (const auto& point : series.points)
        {
            const bool drawable = IsDrawable(plot, point);
            if (drawable)
            {
                data << (broken && any ? "\n" : "") << FormatRounded(point.x, 10) << ' '
                     << FormatRounded(point.y, 10) << '\n';
                any = true;
            }
            broken = !drawable;
        }
        if (any)
        {
            data << "\n\n";
            clauses.push_back("using 1:2 title " + GnuplotScript::Text(series.title) + " with " +
                              DescribeStyle(series.style, rgb));
        }
    }
    return clauses;
}

/**
 * \param script where to write everything that comes before a panel's plot command
 * \param plot the panel
 */
void
WriteSettings(std::ostream& script, const Plot& plot)
{
    script << "set title " << GnuplotScript::Text(plot.title) << '\n'
           << "set format xy \"%.10g\"\nset key below Left reverse height 1\n";
    WriteAxis(script, "x", plot.x);
    WriteAxis(script, "y", plot.y);
    if (plot.image)
    {
        script << "set size ratio -1\nset autoscale fix\nset tics out nomirror\n";
        WriteColourBar(script, *plot.image);
        if (!plot.image->unit.empty())
        {
            WriteScaleBar(script, *plot.image);
        }
    }
    else
    {
        script << "set grid xtics ytics" << (plot.x.logarithmic ? " mxtics" : "")
               << " linetype 1 linecolor rgb \"#e0e0e0\", linetype 1 linecolor rgb \"#f0f0f0\"\n";
    }

    script << "set style textbox opaque noborder margins 0.5, 0.5\n";
    for (const auto& [text, place] : plot.labels)
    {
        if (IsDrawable(plot, place))
        {
            // A white rim keeps the mark clear of a map of its own colour.
            script << "set label \"\" at " << FormatRounded(place.x) << ", "
                   << FormatRounded(place.y)
                   << " front point pointtype 9 pointsize 2.5 linecolor rgb \"white\"\n";
            script << "set label " << GnuplotScript::Text(text) << " at " << FormatRounded(place.x)
                   << ", " << FormatRounded(place.y) << " center front"
                   << (text.empty() ? "" : " boxed")
                   << " point pointtype 9 pointsize 1.6 linecolor rgb \"#d7191c\" offset 0, 1\n";
        }
    }
}

} // namespace

unsigned
Plot::GetColour(std::size_t index)
{
    // The first six are Okabe and Ito's, which the colour-blind can tell apart.
    constexpr std::array<unsigned, 13> COLOURS{0x0072b2,
                                               0xd55e00,
                                               0x009e73,
                                               0xcc79a7,
                                               0xe69f00,
                                               0x56b4e9,
                                               0x444444,
                                               0x882255,
                                               0x999933,
                                               0x332288,
                                               0x44aa99,
                                               0x8c510a,
                                               0xaaaaaa};
    if (index < COLOURS.size())
    {
        return COLOURS[index];
    }
    // Steps of the golden angle round the colour wheel never come back to one hue.
    unsigned rgb = 0;
    for (const double third : {0.0, 1.0, 2.0})
    {
        const double wave = std::cos(2.39996 * index + third * 2 * detail::PI / 3);
        rgb = rgb << 8 | static_cast<unsigned>(110 + 25 * (index % 3) + 90 * wave);
    }
    return rgb;
}

void
detail::CheckPlotPath(const std::string& path)
{
    const std::string extension = detail::GetExtension(path);
    if (extension != ".png" && extension != ".svg")
    {
        detail::Refuse("cannot tell what kind of picture '", path, "' is; end it in .png or .svg");
    }
    CheckWritable(path);
}

bool
SavePlot(const Plot& plot, const std::string& path)
{
    detail::CheckPlotPath(path);
    std::vector<const Plot*> panels{&plot};
    unsigned height = plot.height;
    for (const Plot& panel : plot.below)
    {
        panels.push_back(&panel);
        height += panel.height;
    }

    std::ostringstream data;
    data.imbue(std::locale::classic());
    std::ostringstream script;
    script.imbue(std::locale::classic());
    const bool stacked = panels.size() > 1;
    script << (stacked ? "set multiplot\n" : "");
    std::size_t block = 0;
    double bottom = height;
    for (const Plot* panel : panels)
    {
        const std::vector<std::string> clauses = WriteBlocks(data, *panel);
        if (clauses.empty())
        {
            detail::Refuse("the plot '", path, "' has no point that its axes can show");
        }
        bottom -= panel->height;
        if (stacked)
        {
            script << "reset\nset lmargin 10\nset rmargin 4\nset origin 0, " << bottom / height
                   << "\nset size 1, " << 1.0 * panel->height / height << '\n';
        }
        WriteSettings(script, *panel);
        for (std::size_t i = 0; i < clauses.size(); ++i)
        {
            script << (i == 0 ? "plot" : ", \\\n    ") << " data index " << block++ << ' '
                   << clauses[i];
        }
        script << '\n';
    }
    script << (stacked ? "unset multiplot" : "");

    GnuplotScript picture(path, plot.width, height);
    picture.Add(script.str());
    return picture.Draw(data.str());
}

} // namespace ns3::pathloss
