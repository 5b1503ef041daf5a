// SPDX-License-Identifier: GPL-2.0-only

#include "command.h"

#include <utility>

namespace ns3::pathloss::program
{

namespace
{

/** \return the commands that have registered so far */
std::map<std::string, Command>&
GetRegistry()
{
    static std::map<std::string, Command> commands;
    return commands;
}

} // namespace

Registration::Registration(Command command)
{
    const std::string name = command.name;
    GetRegistry().emplace(name, std::move(command));
}

const std::map<std::string, Command>&
GetCommands()
{
    return GetRegistry();
}

const std::vector<Option>&
GetCommonOptions()
{
    static const std::vector<Option> options{
        {"format", "table|csv|json", "How results are printed", "table"},
        {"seed", "N", "The random seed, ns-3's RngSeed (also --RngSeed)"},
        {"run", "N", "The run number, ns-3's RngRun (also --RngRun)"},
        {"help", "", "Print this help"},
    };
    return options;
}

} // namespace ns3::pathloss::program
