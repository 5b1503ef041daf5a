// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-msi-file.h"

#include "../support/pathloss-table-cell.h"
#include "../support/pathloss-text.h"

#include "ns3/pathloss-error.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss::detail
{

namespace
{

constexpr std::size_t MOST_MSI_LINES = 100'000; //!< Far more than two cuts in steps of 0.1 degree
constexpr double WIDEST_GAP = 90;               //!< Between the angles of a whole cut (degrees)
constexpr double ROUNDING = 0.5;                //!< How far a value may be on the wrong side (dB)

/**
 * \param text a number with a decimal point or comma
 * \return its value
 */
std::optional<double>
ParseMsiNumber(std::string_view text)
{
    const auto number = ParseCellNumber(Trim(text));
    return number && !number->unit ? std::optional(number->value) : std::nullopt;
}

/**
 * \param line a trimmed line
 * \return the numbers on it; none unless it holds only numbers
 */
std::vector<double>
SplitMsiNumbers(std::string_view line)
{
    // A comma is a decimal mark if something else separates the numbers.
    const bool commaSeparates = line.find_first_of(" ;") == std::string_view::npos ||
                                line.find(", ") != std::string_view::npos;
    std::vector<double> numbers;
    while (!line.empty())
    {
        const std::string_view word =
            line.substr(0, line.find_first_of(commaSeparates ? ", ;" : " ;"));
        line.remove_prefix(std::min(word.size() + 1, line.size()));
        if (const auto number = ParseMsiNumber(word))
        {
            numbers.push_back(*number);
        }
        else if (!word.empty())
        {
            return {};
        }
    }
    return numbers;
}

/// A line such as "GAIN 15.0 dBd", "Gain (dBi): 17,1" or "HORIZONTAL 360", taken apart.
struct MsiStatement
{
    /** \param line a trimmed line */
    explicit MsiStatement(std::string_view line)
    {
        const std::string text = ToLowerCase(line);
        const auto at = [&text](std::size_t found) { return std::min(found, text.size()); };
        const std::size_t keyEnd = at(text.find_first_not_of("abcdefghijklmnopqrstuvwxyz_"));
        const std::size_t start = at(text.find_first_of("+-.0123456789", keyEnd));
        const std::size_t end = at(text.find_first_not_of(".,0123456789", start + 1));
        std::string_view digits = std::string_view(text).substr(start, end - start);
        digits = digits.substr(0, digits.find_last_not_of(',') + 1);
        key = text.substr(0, keyEnd);
        number = ParseMsiNumber(digits);
        rest = FoldName(text.substr(keyEnd, start - keyEnd) + text.substr(end));
    }

    std::string key;              //!< The first word, in lower case
    std::optional<double> number; //!< The first number
    std::string rest;             //!< The other letters and digits, such as a unit
};

/// The lines under HORIZONTAL or VERTICAL.
struct MsiSection
{
    const char* title;                  //!< That word
    std::size_t line{0};                //!< Where it stands; 0 if it has not been seen
    std::optional<double> announced{};  //!< The count that follows it
    std::size_t count{0};               //!< The lines read
    std::map<double, double> samples{}; //!< The value at each angle from 0 up to 360
};

/// Reads an MSI file line by line.
class MsiReader
{
  public:
    /** \param source the text */
    explicit MsiReader(TextSource source)
        : m_source(std::move(source))
    {
    }

    /** \return what the file says */
    MsiFile Read()
    {
        for (std::string_view text; !(text = m_source.Peek()).empty();)
        {
            if (++m_line > MOST_MSI_LINES)
            {
                RefuseLine("the file is too long for an antenna pattern; give an MSI file");
            }
            const std::string_view raw = text.substr(0, text.find('\n'));
            std::string line = DecodeCell(raw);
            m_source.Skip(std::min(raw.size() + 1, text.size()));
            line.erase(std::remove(line.begin(), line.end(), '"'), line.end());
            ReadLine(Trim(line));
        }
        PatternCut horizontal = Finish(m_horizontal);
        PatternCut vertical = Finish(m_vertical);
        if (!m_gain)
        {
            Warn(m_source.GetName() +
                 ": has no line such as \"GAIN 17 dBi\", so its peak is 0 dBi");
        }
        return {m_source.GetName(),
                m_gain.value_or(0),
                m_frequency,
                std::move(horizontal),
                std::move(vertical)};
    }

  private:
    /** \param parts what is wrong with the current line, and the fix */
    template <typename... Parts>
    [[noreturn]] void RefuseLine(const Parts&... parts) const
    {
        Refuse(m_source.GetName(), ", line ", m_line, ": ", parts...);
    }

    /** \param line the current line, trimmed */
    void ReadLine(std::string_view line)
    {
        const std::vector<double> numbers = SplitMsiNumbers(line);
        if (m_section && !line.empty() && (!numbers.empty() || std::isdigit(line[0] & 0xFF)))
        {
            ReadSample(line, numbers);
            return;
        }
        const MsiStatement statement(line);
        if (statement.key == "gain")
        {
            ReadGain(line, statement);
        }
        else if (statement.key == "frequency" && statement.number > 0)
        {
            // MHz by definition, though some write GHz or Hz. Of a band, this is the lower edge.
            const double value = *statement.number;
            const bool inGigahertz = statement.rest.find("ghz") != std::string::npos;
            m_frequency = value * (inGigahertz ? 1e9 : (value < 1e6 ? 1e6 : 1));
        }
        else if ((statement.key == "horizontal" || statement.key == "vertical") &&
                 statement.rest.empty())
        {
            m_section = statement.key == "horizontal" ? &m_horizontal : &m_vertical;
            if (m_section->line != 0)
            {
                RefuseLine("a second ", m_section->title, "; keep one pattern in each file");
            }
            m_section->line = m_line;
            m_section->announced = statement.number;
        }
    }

    /**
     * \param line the current line
     * \param statement its parts
     */
    void ReadGain(std::string_view line, const MsiStatement& statement)
    {
        const bool isDbd = statement.rest.empty() || statement.rest == "dbd";
        const bool isDbi = statement.rest == "dbi" || statement.rest == "dbic";
        if (!statement.number || std::abs(*statement.number) > 100 || !(isDbd || isDbi))
        {
            RefuseLine("cannot read ", QuoteCell(line), "; write it as GAIN 17 dBi or GAIN 15 dBd");
        }
        // A file may state its gain in both units, and dBi is then the one that was not converted.
        if (isDbi || !m_gain)
        {
            m_gain = *statement.number + (isDbd ? DIPOLE_GAIN : 0);
        }
    }

    /**
     * \param line the current line
     * \param numbers those on it
     */
    void ReadSample(std::string_view line, const std::vector<double>& numbers)
    {
        if (numbers.size() != 2 || std::abs(numbers[0]) > 360 || std::abs(numbers[1]) > 1000)
        {
            RefuseLine("cannot read ",
                       QuoteCell(line),
                       "; write an angle of up to 360 degrees, a space, and the attenuation in dB");
        }
        const double angle = std::fmod(numbers[0] + 360, 360);
        const bool isNew = m_section->samples.emplace(angle, numbers[1]).second;
        // A circle may end where it began.
        if (!isNew && angle != 0 && angle != 180)
        {
            RefuseLine("the angle ",
                       numbers[0],
                       " comes twice under ",
                       m_section->title,
                       "; keep one");
        }
        ++m_section->count;
    }

    /**
     * \param section all the lines of one cut
     * \return the cut
     */
    PatternCut Finish(MsiSection& section)
    {
        auto& samples = section.samples;
        if (section.line == 0)
        {
            Refuse(m_source.GetName(),
                   ": has no line \"",
                   section.title,
                   " 360\"; give a whole antenna pattern in the MSI (Planet) format");
        }
        m_line = section.line;
        if (samples.empty() || section.count < section.announced.value_or(0))
        {
            RefuseLine("only ",
                       section.count,
                       " angles follow ",
                       section.title,
                       section.announced ? Concat(" ", *section.announced) : "",
                       ", so the file is cut short or damaged; get it again");
        }
        if (&section == &m_vertical && samples.upper_bound(90) == samples.lower_bound(270))
        {
            // Only the front half is given, and stands for the back too.
            for (const auto& [angle, value] : std::map<double, double>(samples))
            {
                samples.emplace(std::fmod(540 - angle, 360), value);
            }
        }

        double previous = samples.rbegin()->first - 360;
        double least = 0;
        double most = 0;
        for (const auto& [angle, value] : samples)
        {
            if (angle - previous > WIDEST_GAP)
            {
                RefuseLine(section.title,
                           " has no value between ",
                           std::fmod(previous + 360, 360),
                           " and ",
                           angle,
                           " degrees; give the whole circle");
            }
            previous = angle;
            least = std::min(least, value);
            most = std::max(most, value);
        }
        if (least < -ROUNDING && most > ROUNDING)
        {
            RefuseLine("the values under ",
                       section.title,
                       " have both signs, like gains in dBi; write each as dB below the peak");
        }
        // Some makers write the gain relative to the peak, which is the attenuation's negative.
        for (auto& [angle, value] : samples)
        {
            value = std::max(0.0, -least > most ? -value : value);
        }
        return PatternCut(samples);
    }

    TextSource m_source;                   //!< The text
    std::size_t m_line{0};                 //!< The line that a message names
    MsiSection m_horizontal{"HORIZONTAL"}; //!< The horizontal cut
    MsiSection m_vertical{"VERTICAL"};     //!< The vertical cut
    MsiSection* m_section{nullptr};        //!< The one being read
    std::optional<double> m_gain;          //!< In dBi
    std::optional<double> m_frequency;     //!< In Hz
};

} // namespace

PatternCut::PatternCut(const std::map<double, double>& samples)
{
    std::map<double, double> circle = samples;
    circle.emplace(samples.rbegin()->first - 360, samples.rbegin()->second);
    circle.emplace(samples.begin()->first + 360, samples.begin()->second);
    auto next = circle.begin();
    for (int step = 0; step < 360 * STEPS_PER_DEGREE; ++step)
    {
        const double angle = static_cast<double>(step) / STEPS_PER_DEGREE;
        while (next->first <= angle)
        {
            ++next;
        }
        const auto& [from, value] = *std::prev(next);
        m_table.push_back(value + (next->second - value) * (angle - from) / (next->first - from));
    }
}

double
PatternCut::At(double angle) const
{
    constexpr std::size_t STEPS = std::size_t{360} * STEPS_PER_DEGREE;
    const double place = (angle - 360 * std::floor(angle / 360)) * STEPS_PER_DEGREE;
    if (!(place >= 0 && place <= STEPS))
    {
        return std::isfinite(angle) ? m_table[0] : NAN;
    }
    const auto step = static_cast<std::size_t>(place);
    const double value = m_table[step % STEPS];
    return value + (m_table[(step + 1) % STEPS] - value) * (place - step);
}

double
PatternCut::GetLeast() const
{
    return *std::min_element(m_table.begin(), m_table.end());
}

double
PatternCut::GetMost() const
{
    return *std::max_element(m_table.begin(), m_table.end());
}

MsiFile
ReadMsiFile(TextSource source)
{
    return MsiReader(std::move(source)).Read();
}

} // namespace ns3::pathloss::detail
