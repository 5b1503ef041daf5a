// SPDX-License-Identifier: GPL-2.0-only

#include "arguments.h"

#include "../../model/support/pathloss-text.h"

#include "ns3/pathloss-attributes.h"
#include "ns3/pathloss-error.h"
#include "ns3/pathloss-quantity.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace ns3::pathloss::program
{

using detail::ParseQuantity;
using detail::Quote;
using detail::Refuse;
using detail::Unit;

namespace
{

/// The least length that an option takes (m).
constexpr double SHORTEST_ARGUMENT = 1e-3;

/// The greatest, which is more than any on the earth (m).
constexpr double LONGEST_ARGUMENT = 1e8;

/**
 * \param name an option's name, as typed
 * \return the name that the commands know it by
 */
std::string
ResolveAlias(const std::string& name)
{
    const std::map<std::string, std::string> aliases{{"RngSeed", "seed"},
                                                     {"RngRun", "run"},
                                                     {"center", "centre"}};
    return aliases.count(name) > 0 ? aliases.at(name) : name;
}

} // namespace

Arguments::Arguments(const Command& command, const std::vector<std::string>& words)
    : m_command(command)
{
    const std::string seeHelp = "see 'ns3-pathloss " + command.name + " --help'";
    for (auto word = words.begin(); word != words.end(); ++word)
    {
        if (word->rfind("--", 0) != 0)
        {
            if (m_operand || command.operand.empty())
            {
                Refuse(command.name, " did not expect ", Quote(*word), "; ", seeHelp);
            }
            m_operand = *word;
            continue;
        }

        const std::size_t equals = word->find('=');
        const Option& option = FindOption(ResolveAlias(word->substr(0, equals).substr(2)));
        const bool needsValue = !option.value.empty() && option.value[0] != '[';
        std::string value;
        if (equals != std::string::npos)
        {
            value = word->substr(equals + 1);
        }
        else if (needsValue && word + 1 != words.end() && word[1].rfind("--", 0) != 0)
        {
            value = *++word;
        }

        if (needsValue && value.empty())
        {
            Refuse("--", option.name, " needs a value: --", option.name, '=', option.value);
        }
        if (option.value.empty() && !value.empty())
        {
            Refuse("--", option.name, " takes no value; give it alone, or leave it out");
        }
        if (Has(option.name) && option.use != Option::Use::REPEATED)
        {
            Refuse("--", option.name, " is given twice; ", command.name, " takes it once");
        }
        m_values[option.name].push_back(value);
    }

    if (!m_operand && !command.operand.empty() && command.operand[0] != '[')
    {
        Refuse(command.name, " needs a ", command.operand, "; ", seeHelp);
    }
    for (const auto& option : command.options)
    {
        if (option.use == Option::Use::REQUIRED)
        {
            GetText(option.name);
        }
    }
}

const std::optional<std::string>&
Arguments::GetOperand() const
{
    return m_operand;
}

bool
Arguments::Has(const std::string& name) const
{
    return m_values.count(name) > 0;
}

std::string
Arguments::GetText(const std::string& name) const
{
    const std::vector<std::string> texts = GetTexts(name);
    if (texts.empty())
    {
        Refuse(m_command.name,
               " needs --",
               name,
               '=',
               FindOption(name).value,
               "; for example: ns3-pathloss ",
               m_command.example);
    }
    return texts.back();
}

std::vector<std::string>
Arguments::GetTexts(const std::string& name) const
{
    if (Has(name))
    {
        return m_values.at(name);
    }
    const std::string& fallback = FindOption(name).fallback;
    return std::vector<std::string>(fallback.empty() ? 0 : 1, fallback);
}

double
Arguments::GetNumber(const std::string& name, const std::string& unit) const
{
    const std::string text = GetText(name);
    std::string_view number = detail::Trim(text);
    if (number.size() > unit.size() &&
        detail::EqualsIgnoringCase(number.substr(number.size() - unit.size()), unit))
    {
        number.remove_suffix(unit.size());
    }
    return ParseQuantity(number, Unit::NONE, "--" + name + (unit.empty() ? "" : " in " + unit));
}

uint64_t
Arguments::GetCount(const std::string& name, uint64_t min, uint64_t max) const
{
    const std::string text = GetText(name);
    const char* const end = text.data() + text.size();
    uint64_t count = 0;
    const auto [stop, error] = std::from_chars(text.data(), end, count);
    if (error != std::errc() || stop != end || count < min || count > max)
    {
        Reject(name, detail::Concat("give a whole number from ", min, " to ", max));
    }
    return count;
}

double
Arguments::GetFrequency(const std::string& name) const
{
    const double hertz = ParseQuantity(GetText(name), Unit::HERTZ, "--" + name);
    detail::CheckLimits("--" + name, hertz, Unit::HERTZ, detail::CARRIER_LIMITS);
    return hertz;
}

double
Arguments::GetLength(const std::string& name) const
{
    const std::vector<double> lengths = GetLengths(name);
    if (lengths.size() > 1)
    {
        Reject(name, "give one length, with a point for its decimals");
    }
    return lengths.front();
}

std::vector<double>
Arguments::GetLengths(const std::string& name) const
{
    std::vector<double> lengths;
    for (const auto& part : Split(name))
    {
        lengths.push_back(ParseQuantity(part, Unit::METRE, "--" + name));
        if (lengths.back() < SHORTEST_ARGUMENT || lengths.back() > LONGEST_ARGUMENT)
        {
            Reject(name, "give a length from 1 mm to 100,000 km");
        }
    }
    return lengths;
}

std::pair<double, double>
Arguments::GetXy(const std::string& name) const
{
    const std::vector<std::string> parts = Split(name);
    if (parts.size() != 2)
    {
        Reject(name, "give X,Y, such as 2km,-500");
    }
    const double x = ParseQuantity(parts[0], Unit::METRE, "--" + name);
    const double y = ParseQuantity(parts[1], Unit::METRE, "--" + name);
    if (std::max(std::abs(x), std::abs(y)) > LONGEST_ARGUMENT)
    {
        Reject(name, "give a place within 100,000 km of the origin");
    }
    return {x, y};
}

std::pair<double, double>
Arguments::GetLatitudeLongitude(const std::string& name) const
{
    const std::vector<std::string> parts = Split(name);
    if (parts.size() != 2)
    {
        Reject(name, "give LAT,LON in decimal degrees, such as 49.195,16.608");
    }
    const double latitude = ParseQuantity(parts[0], Unit::DEGREE, "--" + name);
    const double longitude = ParseQuantity(parts[1], Unit::DEGREE, "--" + name);
    if (std::abs(latitude) > 90 || std::abs(longitude) > 180)
    {
        Reject(name, "give a latitude from -90 to 90, then a longitude from -180 to 180");
    }
    return {latitude, longitude};
}

std::size_t
Arguments::GetChoice(const std::string& name, const std::vector<std::string>& choices) const
{
    const std::string text = GetText(name);
    for (std::size_t i = 0; i < choices.size(); ++i)
    {
        if (detail::EqualsIgnoringCase(text, choices[i]))
        {
            return i;
        }
    }
    Reject(name, "choose from " + detail::Join(choices, ", "));
}

Report::Format
Arguments::GetFormat() const
{
    return static_cast<Report::Format>(GetChoice("format", {"table", "csv", "json"}));
}

void
Arguments::Reject(const std::string& name, const std::string& problem) const
{
    Refuse("--", name, " cannot be ", Quote(GetText(name)), ": ", problem);
}

const Option&
Arguments::FindOption(const std::string& name) const
{
    std::vector<std::string> known;
    for (const auto* options : {&m_command.options, &GetCommonOptions()})
    {
        for (const auto& option : *options)
        {
            if (option.name == name)
            {
                return option;
            }
            known.push_back("--" + option.name);
        }
    }
    const std::string suggestion = detail::Suggest("--" + name, known);
    Refuse(m_command.name,
           " has no option ",
           Quote("--" + name),
           '.',
           suggestion.empty() ? " It has " + detail::Join(known, ", ") + '.' : suggestion);
}

std::vector<std::string>
Arguments::Split(const std::string& name) const
{
    std::vector<std::string> parts;
    for (const auto& text : Has(name) ? GetTexts(name) : std::vector{GetText(name)})
    {
        parts.emplace_back();
        for (const char c : text)
        {
            if (c == ',')
            {
                parts.emplace_back();
            }
            else
            {
                parts.back() += c;
            }
        }
    }
    return parts;
}

} // namespace ns3::pathloss::program
