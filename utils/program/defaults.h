// SPDX-License-Identifier: GPL-2.0-only

#ifndef DEFAULTS_H
#define DEFAULTS_H

#include <string>
#include <vector>

namespace ns3::pathloss::program
{

/**
 * Change the default that each --ns3::Class::Attribute=value names. Unlike ns-3's own parser, this
 * refuses a mistake with an Error.
 * \param words a command's arguments
 * \return the others among them
 */
std::vector<std::string> ApplyDefaults(const std::vector<std::string>& words);

} // namespace ns3::pathloss::program

#endif // DEFAULTS_H
