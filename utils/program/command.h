// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_PROGRAM_COMMAND_H
#define PATHLOSS_PROGRAM_COMMAND_H

#include "../../helper/planning/output/pathloss-report.h"

#include <map>
#include <string>
#include <vector>

/// The ns3-pathloss program.
namespace ns3::pathloss::program
{

class Arguments;
using detail::Report;

/// One option of a command.
struct Option
{
    /// How often an option is given.
    enum class Use
    {
        OPTIONAL, //!< Once at most
        REQUIRED, //!< Exactly once
        REPEATED, //!< Any number of times
    };

    std::string name;       //!< Without the dashes
    std::string value;      //!< The value's name in the help: "" for a switch, "[X]" if optional
    std::string help;       //!< What it means
    std::string fallback{}; //!< The value when it is not given; none if empty
    Use use{Use::OPTIONAL}; //!< How often it is given
};

/// One command of the program. Its file makes it known with a static Registration.
struct Command
{
    std::string name;                //!< The word that selects it
    std::string operand;             //!< "FILE" if it needs one, "[NAME]" if it may have one, or ""
    std::string summary;             //!< One line for the list of commands
    std::string example;             //!< What follows "ns3-pathloss " in a typical use
    std::vector<Option> options;     //!< Besides GetCommonOptions()
    Report (*run)(const Arguments&); //!< Does the work, or throws pathloss::Error
    bool isShared{false};            //!< Whether the processes that mpirun starts share the work
};

/// Adds a command to the program when it starts.
struct Registration
{
    /** \param command the command to add */
    explicit Registration(Command command);
};

/** \return every command, by name */
const std::map<std::string, Command>& GetCommands();

/** \return the options that every command takes */
const std::vector<Option>& GetCommonOptions();

} // namespace ns3::pathloss::program

#endif // PATHLOSS_PROGRAM_COMMAND_H
