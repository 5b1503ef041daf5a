// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-printable.h"

#include <boost/locale/utf.hpp>
#include <locale>
#include <sstream>

namespace ns3::pathloss::detail
{

namespace
{

/**
 * \param text any bytes
 * \param keepControls false to put a space for each control character
 * \return valid UTF-8
 */
std::string
CleanText(std::string_view text, bool keepControls)
{
    namespace utf = boost::locale::utf;
    std::string clean;
    for (auto next = text.begin(); next != text.end();)
    {
        const auto first = next;
        const utf::code_point c = utf::utf_traits<char>::decode(next, text.end());
        if (c == utf::illegal || c == utf::incomplete)
        {
            clean += "\xEF\xBF\xBD";
            next = first + 1;
        }
        else if (!keepControls && (c < 0x20 || (c >= 0x7F && c < 0xA0)))
        {
            clean += ' ';
        }
        else
        {
            clean.append(first, next);
        }
    }
    return clean;
}

} // namespace

std::string
ToValidUtf8(std::string_view text)
{
    return CleanText(text, true);
}

std::string
ToPrintable(std::string_view text)
{
    return CleanText(text, false);
}

std::string
FormatNumber(double value)
{
    std::ostringstream text;
    text.imbue(std::locale::classic());
    text.precision(12);
    text << value + 0.0; // -0 + 0 is 0
    return text.str();
}

std::string
QuoteForCsv(std::string_view text)
{
    const std::string clean = ToPrintable(text);
    std::string field;
    // Where lists are separated by semicolons, a spreadsheet starts a cell after each of them.
    bool startsCell = true;
    for (const char c : clean)
    {
        if (startsCell && std::string_view("=+-@").find(c) != std::string_view::npos)
        {
            field += '\'';
        }
        startsCell = c == ';' || (startsCell && (c == ' ' || c == '"'));
        field.append(c == '"' ? 2 : 1, c);
    }
    return clean.find_first_of(",;\"") == std::string::npos ? field : '"' + field + '"';
}

} // namespace ns3::pathloss::detail
