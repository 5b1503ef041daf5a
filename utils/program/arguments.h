// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_PROGRAM_ARGUMENTS_H
#define PATHLOSS_PROGRAM_ARGUMENTS_H

#include "command.h"

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace ns3::pathloss::program
{

/**
 * What the user gave a command, as `--name=value` or `--name value`.
 *
 * Each getter takes an option's name without its dashes, and reads the option's fallback if it was
 * not given. It refuses a missing or malformed value in one line that names the option, where
 * ns3::CommandLine would print its whole help and exit.
 */
class Arguments
{
  public:
    /**
     * \param command the command, which must outlive this object
     * \param words what follows its name on the command line
     */
    Arguments(const Command& command, const std::vector<std::string>& words);

    /** \return the word that is not an option, if there is one */
    const std::optional<std::string>& GetOperand() const;

    /**
     * \param name an option
     * \return whether the user gave it
     */
    bool Has(const std::string& name) const;

    /**
     * \param name an option
     * \return its value as it was typed
     */
    std::string GetText(const std::string& name) const;

    /**
     * \param name an option that may be repeated
     * \return each of its values, in order
     */
    std::vector<std::string> GetTexts(const std::string& name) const;

    /**
     * \param name an option
     * \param unit a unit that may follow the number, such as dB
     * \return a finite number
     */
    double GetNumber(const std::string& name, const std::string& unit = "") const;

    /**
     * \param name an option
     * \param min the least value allowed
     * \param max the greatest value allowed
     * \return a whole number
     */
    uint64_t GetCount(const std::string& name, uint64_t min, uint64_t max) const;

    /**
     * \param name an option
     * \return a frequency in Hz
     */
    double GetFrequency(const std::string& name) const;

    /**
     * \param name an option
     * \return a length in metres, above 0
     */
    double GetLength(const std::string& name) const;

    /**
     * \param name an option
     * \return the lengths between its commas, in metres and above 0
     */
    std::vector<double> GetLengths(const std::string& name) const;

    /**
     * \param name an option given as X,Y
     * \return two lengths of either sign, in metres
     */
    std::pair<double, double> GetXy(const std::string& name) const;

    /**
     * \param name an option given as LAT,LON
     * \return the latitude and the longitude, in degrees
     */
    std::pair<double, double> GetLatitudeLongitude(const std::string& name) const;

    /**
     * \param name an option
     * \param choices the words that it may be, in any letter case
     * \return the index of the one that it is
     */
    std::size_t GetChoice(const std::string& name, const std::vector<std::string>& choices) const;

    /** \return how the results are to be printed */
    Report::Format GetFormat() const;

    /**
     * Refuse an option's value.
     * \param name the option
     * \param problem what is wrong, and the fix
     */
    [[noreturn]] void Reject(const std::string& name, const std::string& problem) const;

  private:
    /**
     * \param name an option's name, as typed
     * \return the option; an unknown one is refused
     */
    const Option& FindOption(const std::string& name) const;

    /**
     * \param name an option
     * \return the parts of its value between commas
     */
    std::vector<std::string> Split(const std::string& name) const;

    const Command& m_command;                                 //!< The command
    std::optional<std::string> m_operand;                     //!< The word that is no option
    std::map<std::string, std::vector<std::string>> m_values; //!< What each option was given
};

} // namespace ns3::pathloss::program

#endif // PATHLOSS_PROGRAM_ARGUMENTS_H
