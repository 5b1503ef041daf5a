// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_TEXT_OPTION_H
#define PATHLOSS_TEXT_OPTION_H

#include <istream>
#include <iterator>
#include <string>

namespace ns3
{

/**
 * \ingroup pathloss
 * The text of an example's option. ns-3's CommandLine cuts a plain string at its first space, and
 * both a model and a file's name can hold spaces.
 */
struct TextOption : std::string
{
    using std::string::string;

    /**
     * \param in an option's value
     * \param text where to keep all of it
     * \return the stream
     */
    friend std::istream& operator>>(std::istream& in, TextOption& text)
    {
        text.assign(std::istreambuf_iterator<char>(in), {});
        return in;
    }
};

} // namespace ns3

#endif // PATHLOSS_TEXT_OPTION_H
