// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_GNUPLOT_H
#define PATHLOSS_GNUPLOT_H

#include "../../../model/support/pathloss-text.h"

#include <string>
#include <type_traits>

namespace ns3::pathloss::detail
{

/**
 * \param bytes any bytes
 * \return a gnuplot string that stands for exactly those bytes
 */
std::string QuoteForGnuplot(const std::string& bytes);

/**
 * \param argb a colour as 0xRRGGBB, with any transparency in the top byte
 * \return it as "#rrggbb", or with transparency as "#aarrggbb"
 */
std::string NameColour(unsigned argb);

/**
 * \param value a number above 0, such as the room for a scale bar
 * \return the greatest of 1, 2, 5, 10 and so on, or of 0.5, 0.2 and so on, that is not above it
 */
double RoundDown(double value);

/**
 * Run a script in its own folder, with no shell and with the variable `piped` set. The picture is
 * what the script then writes to standard output.
 * \param script the script's path
 * \param picture the file to make or replace, if the script succeeds
 * \return false if gnuplot is not installed
 */
bool RunGnuplot(const std::string& script, const std::string& picture);

/**
 * \ingroup pathloss
 * A script that draws one picture from one file of data, which it knows as the variable `data`.
 */
class GnuplotScript
{
  public:
    /// A longer tic is shortened (bytes). gnuplot would cut it at 49, perhaps inside a character.
    static constexpr std::size_t LONGEST_TIC = 24;

    /**
     * \param picture the picture's path, which ends in .png or .svg
     * \param width its width in pixels
     * \param height its height in pixels
     */
    GnuplotScript(const std::string& picture, unsigned width, unsigned height);

    /**
     * \param text any bytes
     * \return a string that shows them
     */
    static std::string Text(const std::string& text);

    /**
     * \param text any bytes
     * \param place where on an axis to show them
     * \return one item of a list of tics
     */
    static std::string Tic(const std::string& text, double place);

    /** \param parts one line: numbers and gnuplot's own words, or what Text() or Tic() returned */
    template <typename... Parts>
    void Add(const Parts&... parts)
    {
        (Append(parts), ...);
        m_text += '\n';
    }

    /**
     * Write the data to PICTURE.dat and the script to PICTURE.plt, and run it.
     * \param data the bytes of the data
     * \return whether the picture was drawn; if gnuplot is not installed, a warning says so
     */
    bool Draw(std::string_view data) const;

  private:
    /** \param part a number, a character or some text */
    template <typename Part>
    void Append(const Part& part)
    {
        if constexpr (std::is_arithmetic_v<Part> && !std::is_same_v<Part, char>)
        {
            m_text += FormatRounded(part);
        }
        else
        {
            m_text += part;
        }
    }

    std::string m_picture; //!< The picture's path
    std::string m_text;    //!< The script so far
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_GNUPLOT_H
