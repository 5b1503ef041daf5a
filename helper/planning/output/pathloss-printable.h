// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_PRINTABLE_H
#define PATHLOSS_PRINTABLE_H

#include <string>
#include <string_view>

namespace ns3::pathloss::detail
{

/**
 * \param text any bytes
 * \return the text with U+FFFD for each byte that is not part of a UTF-8 character
 */
std::string ToValidUtf8(std::string_view text);

/**
 * \param text any bytes
 * \return one line of UTF-8, with a space for each character that a terminal would act on
 */
std::string ToPrintable(std::string_view text);

/**
 * \param value a number
 * \return the number to twelve digits, with no trailing zeros and whatever the locale
 */
std::string FormatNumber(double value);

/**
 * \param text any bytes
 * \return a CSV field that a spreadsheet shows as text, and never runs as a formula
 */
std::string QuoteForCsv(std::string_view text);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_PRINTABLE_H
