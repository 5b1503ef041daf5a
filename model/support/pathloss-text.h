// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_TEXT_H
#define PATHLOSS_TEXT_H

#include <optional>
#include <string>
#include <string_view>
#include <vector>

/**
 * \file
 * \ingroup pathloss
 * Text, and numbers as text. Nothing here depends on the locale.
 */

namespace ns3::pathloss::detail
{

/**
 * \param text any text
 * \return it without spaces or control characters at its ends, or a byte-order mark at its start
 */
std::string_view Trim(std::string_view text);

/**
 * \param text any text, from which the prefix is removed
 * \param prefix what it may start with
 * \return whether it did
 */
bool TakePrefix(std::string_view& text, std::string_view prefix);

/**
 * \param text any text
 * \return it with its ASCII letters in lower case
 */
std::string ToLowerCase(std::string_view text);

/**
 * \param a one text
 * \param b another
 * \return whether they differ at most in the case of ASCII letters
 */
bool EqualsIgnoringCase(std::string_view a, std::string_view b);

/**
 * \param parts some texts
 * \param separator what goes between them
 * \return one text
 */
std::string Join(const std::vector<std::string>& parts, std::string_view separator);

/**
 * \param text what a user wrote
 * \param longest after this many bytes it is cut short, at the end of a character
 * \return it in quotes for a message, on one line
 */
std::string Quote(std::string_view text, std::size_t longest = 200);

/**
 * \param name a name that is not known
 * \param known the names that are
 * \return " Did you mean X?" for the nearest of them, or nothing if none is near
 */
std::string Suggest(std::string_view name, const std::vector<std::string>& known);

/// How to read a byte that is not part of a UTF-8 character.
enum class StrayByte
{
    REPLACED,     //!< As U+FFFD, the replacement character
    WINDOWS_1252, //!< As the character that it is in that code page
};

/**
 * \param bytes any bytes
 * \param stray how to read those that are not UTF-8
 * \param map if given, what to put in the place of each character
 * \return valid UTF-8
 */
std::string ToUtf8(std::string_view bytes, StrayByte stray, char32_t (*map)(char32_t) = nullptr);

/**
 * \param text what to append to
 * \param character a code point; U+FFFD is put for one that is not valid
 */
void AppendUtf8(std::string& text, char32_t character);

/**
 * \param text any bytes
 * \return one line of UTF-8, with a space for each character that a terminal would act on
 */
std::string ToPrintable(std::string_view text);

/**
 * \param text such as "-1.5e3" or "+2", with nothing around it
 * \return the number, if it is one and is finite
 */
std::optional<double> ParseNumber(std::string_view text);

/**
 * \param value a number
 * \return the shortest text that reads back exactly, with no exponent from 0.0001 up to 10^12
 */
std::string FormatNumber(double value);

/**
 * \param value a number
 * \param digits how many significant digits to keep, up to 17; results are written with twelve
 * \return the number with no trailing zeros
 */
std::string FormatRounded(double value, int digits = 12);

/**
 * \param value a number
 * \param decimals how many digits follow the point, up to 17
 * \return the number with no exponent
 */
std::string FormatFixed(double value, int decimals);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_TEXT_H
