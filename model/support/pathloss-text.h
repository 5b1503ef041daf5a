// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_TEXT_H
#define PATHLOSS_TEXT_H

#include <string>
#include <string_view>
#include <vector>

namespace ns3::pathloss::detail
{

/**
 * \param text any text
 * \return it without the white space at its ends
 */
std::string_view Trim(std::string_view text);

/**
 * \param text any text
 * \return it with its ASCII letters in lower case, whatever the locale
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
 * \return it in quotes for a message: on one line, and cut short if it is very long
 */
std::string Quote(std::string_view text);

/**
 * \param name a name that is not known
 * \param known the names that are
 * \return " Did you mean X?" for the nearest of them, or nothing if none is near
 */
std::string Suggest(std::string_view name, const std::vector<std::string>& known);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_TEXT_H
