// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_PROGRAM_HELP_H
#define PATHLOSS_PROGRAM_HELP_H

#include <iosfwd>

namespace ns3::pathloss::program
{

struct Command;

/** \param out where to print the list of commands */
void PrintOverview(std::ostream& out);

/**
 * \param out where to print
 * \param command the command whose options and example are printed
 */
void PrintHelp(std::ostream& out, const Command& command);

} // namespace ns3::pathloss::program

#endif // PATHLOSS_PROGRAM_HELP_H
