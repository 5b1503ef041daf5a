// SPDX-License-Identifier: GPL-2.0-only

#include "help.h"

#include "command.h"

#include <ostream>
#include <sstream>

namespace ns3::pathloss::program
{

namespace
{

/// The same in every command.
constexpr const char* UNITS_NOTE =
    "Values may have units (3.5GHz, 900MHz, 2km); plain numbers are Hz and metres.\n";

/**
 * Print a term, and beside it a text that is wrapped to the terminal's usual width.
 * \param out where to print
 * \param term the command or option
 * \param text what it means
 * \param indent the column where the text starts
 */
void
PrintEntry(std::ostream& out, const std::string& term, const std::string& text, std::size_t indent)
{
    constexpr std::size_t WIDTH = 80;
    std::string line = "  " + term + ' ';
    if (line.size() >= indent)
    {
        out << "  " << term << '\n';
        line.clear();
    }
    line.resize(indent - 1, ' ');
    std::istringstream words(text);
    for (std::string word; words >> word;)
    {
        if (line.size() >= indent && line.size() + 1 + word.size() > WIDTH)
        {
            out << line << '\n';
            line.assign(indent - 1, ' ');
        }
        line += ' ' + word;
    }
    out << line << '\n';
}

/**
 * \param option an option
 * \return how it is written on the command line
 */
std::string
Spell(const Option& option)
{
    const std::string& value = option.value;
    return "--" + option.name +
           (value.empty() ? "" : (value[0] == '[' ? "[=" + value.substr(1) : '=' + value));
}

} // namespace

void
PrintOverview(std::ostream& out)
{
    out << "Compare, map and calibrate path-loss models before you simulate with them.\n\n"
        << "Usage: ns3-pathloss COMMAND [OPTION...]\n\nCommands:\n";
    for (const auto& [name, command] : GetCommands())
    {
        PrintEntry(out, name, command.summary, 12);
    }
    out << "\n'ns3-pathloss COMMAND --help' lists a command's options.\n"
        << UNITS_NOTE << "\nExample:\n"
        << "  ns3-pathloss loss --model='Erceg[Terrain=B]' --frequency=3.5GHz --distance=1km\n";
}

void
PrintHelp(std::ostream& out, const Command& command)
{
    out << command.summary << ".\n\nUsage: ns3-pathloss " << command.name
        << (command.operand.empty() ? "" : " ") << command.operand;
    for (const auto& option : command.options)
    {
        if (option.use == Option::Use::REQUIRED)
        {
            out << ' ' << Spell(option);
        }
    }
    out << " [OPTION...]\n\nOptions:\n";
    for (const auto* options : {&command.options, &GetCommonOptions()})
    {
        for (const auto& option : *options)
        {
            const std::string fallback = " (default: " + option.fallback + ')';
            PrintEntry(out,
                       Spell(option),
                       option.help + (option.fallback.empty() ? "" : fallback),
                       28);
        }
    }
    PrintEntry(out,
               "--ns3::CLASS::NAME=VALUE",
               "Set an attribute's default, as in any ns-3 script",
               28);
    out << '\n' << UNITS_NOTE << "\nExample:\n  ns3-pathloss " << command.example << '\n';
}

} // namespace ns3::pathloss::program
