// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_GNUPLOT_H
#define PATHLOSS_GNUPLOT_H

#include <string>

namespace ns3::pathloss::detail
{

/**
 * \param bytes any bytes
 * \return a gnuplot string that stands for exactly those bytes
 */
std::string QuoteForGnuplot(const std::string& bytes);

/**
 * Run a script in its own folder, with no shell and with the variable `piped` set. The picture is
 * what the script then writes to standard output.
 * \param script the script's path
 * \param picture the file to make or replace, if the script succeeds
 * \return false if gnuplot is not installed
 */
bool RunGnuplot(const std::string& script, const std::string& picture);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_GNUPLOT_H
