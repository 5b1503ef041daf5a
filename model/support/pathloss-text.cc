// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-text.h"

#include <algorithm>
#include <cctype>
#include <numeric>

namespace ns3::pathloss::detail
{
namespace
{

/// The most characters of a user's text that a message repeats, or that a suggestion weighs.
constexpr std::size_t LONGEST_SHOWN = 200;

bool
IsSameLetter(unsigned char a, unsigned char b)
{
    return std::tolower(a) == std::tolower(b);
}

/// Levenshtein's distance, blind to letter case.
std::size_t
CountEdits(std::string_view from, std::string_view to)
{
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : from)
    {
        std::size_t diagonal = row[0]++;
        for (std::size_t i = 0; i < to.size(); ++i)
        {
            const std::size_t replaced = diagonal + (IsSameLetter(letter, to[i]) ? 0 : 1);
            diagonal = row[i + 1];
            row[i + 1] = std::min({replaced, row[i] + 1, diagonal + 1});
        }
    }
    return row.back();
}

} // namespace

std::string_view
Trim(std::string_view text)
{
    constexpr std::string_view SPACE = " \t\r\n";
    text.remove_prefix(std::min(text.find_first_not_of(SPACE), text.size()));
    return text.substr(0, text.find_last_not_of(SPACE) + 1);
}

std::string
ToLowerCase(std::string_view text)
{
    std::string lower(text);
    for (char& c : lower)
    {
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return lower;
}

bool
EqualsIgnoringCase(std::string_view a, std::string_view b)
{
    return std::equal(a.begin(), a.end(), b.begin(), b.end(), IsSameLetter);
}

std::string
Join(const std::vector<std::string>& parts, std::string_view separator)
{
    std::string joined;
    for (const std::string& part : parts)
    {
        joined.append(&part == parts.data() ? "" : separator).append(part);
    }
    return joined;
}

std::string
Quote(std::string_view text)
{
    std::string shown(text.substr(0, LONGEST_SHOWN));
    std::replace_if(
        shown.begin(),
        shown.end(),
        [](unsigned char c) { return c < ' ' || c == 0x7f; },
        '?');
    return "'" + shown + (text.size() > LONGEST_SHOWN ? "...'" : "'");
}

std::string
Suggest(std::string_view name, const std::vector<std::string>& known)
{
    name = name.substr(0, LONGEST_SHOWN);
    std::string suggestion;
    std::size_t fewest = name.size() / 3 + 2;
    for (const std::string& candidate : known)
    {
        // The start of a long name, such as "Walfisch", is nearly as good as all of it.
        const bool starts =
            name.size() > 2 && EqualsIgnoringCase(name, candidate.substr(0, name.size()));
        const std::size_t edits = std::min(CountEdits(name, candidate), starts ? 2 : fewest);
        if (edits < fewest)
        {
            fewest = edits;
            suggestion = " Did you mean " + candidate + "?";
        }
    }
    return suggestion;
}

} // namespace ns3::pathloss::detail
