// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-text.h"

#include <algorithm>
#include <array>
#include <boost/algorithm/string/join.hpp>
#include <boost/locale/utf.hpp>
#include <charconv>
#include <cmath>
#include <iterator>
#include <numeric>
#include <sstream>

namespace ns3::pathloss::detail
{
namespace
{

namespace utf = boost::locale::utf;

/// Windows-1252 from 0x80 to 0x9F. From there on it agrees with Unicode.
constexpr std::u16string_view WINDOWS_1252 =
    u"\u20AC\uFFFD\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\uFFFD\u017D"
    u"\uFFFD\uFFFD\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\uFFFD"
    u"\u017E\u0178";

/// What std::to_chars() writes for these arguments.
template <typename... Arguments>
std::string
ToChars(Arguments... arguments)
{
    std::array<char, 330> text; // A sign, 309 digits, a point and 17 decimals
    return {text.data(), std::to_chars(text.data(), text.data() + text.size(), arguments...).ptr};
}

/// Levenshtein's distance.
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
            const std::size_t replaced = diagonal + (letter == to[i] ? 0 : 1);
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
    TakePrefix(text, "\xEF\xBB\xBF"); // Left where files were joined
    const auto isKept = [](unsigned char c) { return c > ' '; };
    text.remove_prefix(std::find_if(text.begin(), text.end(), isKept) - text.begin());
    return text.substr(0, text.rend() - std::find_if(text.rbegin(), text.rend(), isKept));
}

bool
TakePrefix(std::string_view& text, std::string_view prefix)
{
    // The first byte settles nearly every call, and a table makes several for each cell.
    const bool found = prefix.empty() || (!text.empty() && text[0] == prefix[0] &&
                                          text.substr(0, prefix.size()) == prefix);
    text.remove_prefix(found ? prefix.size() : 0);
    return found;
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
    return a.size() == b.size() && ToLowerCase(a) == ToLowerCase(b);
}

std::string
Join(const std::vector<std::string>& parts, std::string_view separator)
{
    return boost::algorithm::join(parts, separator);
}

std::string
Quote(std::string_view text, std::size_t longest)
{
    std::string quoted = "'";
    for (const char c : text)
    {
        if (quoted.size() > longest + (utf::utf_traits<char>::is_trail(c) ? 3 : 0))
        {
            return quoted + "...'";
        }
        quoted += static_cast<unsigned char>(c) < ' ' || c == 0x7f ? '?' : c;
    }
    return quoted + "'";
}

std::string
Suggest(std::string_view name, const std::vector<std::string>& known)
{
    constexpr std::size_t LONGEST_WEIGHED = 200;
    const std::string typed = ToLowerCase(name.substr(0, LONGEST_WEIGHED));
    std::string suggestion;
    std::size_t fewest = typed.size() / 3 + 2;
    for (const std::string& candidate : known)
    {
        // The start of a long name, such as "Walfisch", is nearly as good as all of it.
        const std::string lower = ToLowerCase(candidate);
        const bool starts = typed.size() > 2 && lower.rfind(typed, 0) == 0;
        const std::size_t edits = std::min(CountEdits(typed, lower), starts ? 2 : fewest);
        if (edits < fewest)
        {
            fewest = edits;
            suggestion = " Did you mean " + candidate + "?";
        }
    }
    return suggestion;
}

std::string
ToUtf8(std::string_view bytes, StrayByte stray, char32_t (*map)(char32_t))
{
    std::string text;
    for (auto next = bytes.begin(); next != bytes.end();)
    {
        const auto first = next;
        char32_t c = utf::utf_traits<char>::decode(next, bytes.end());
        if (!utf::is_valid_codepoint(c))
        {
            next = first + 1;
            const auto byte = static_cast<unsigned char>(*first);
            c = stray == StrayByte::REPLACED ? U'\uFFFD'
                                             : (byte < 0xA0 ? WINDOWS_1252[byte - 0x80] : byte);
        }
        AppendUtf8(text, map ? map(c) : c);
    }
    return text;
}

void
AppendUtf8(std::string& text, char32_t character)
{
    const char32_t valid = utf::is_valid_codepoint(character) ? character : U'\uFFFD';
    utf::utf_traits<char>::encode(valid, std::back_inserter(text));
}

std::string
ToPrintable(std::string_view text)
{
    return ToUtf8(text, StrayByte::REPLACED, [](char32_t c) {
        return c < 0x20 || (c >= 0x7F && c < 0xA0) ? U' ' : c;
    });
}

std::optional<double>
ParseNumber(std::string_view text)
{
    text.remove_prefix(text.size() > 1 && text[0] == '+' && text[1] != '-' ? 1 : 0);
    double value = NAN;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error == std::errc::result_out_of_range)
    {
        // from_chars() does not tell too small, which is 0, from too large. A stream does.
        std::istringstream stream{std::string(text)};
        stream.imbue(std::locale::classic());
        value = stream >> value ? value : NAN;
    }
    return end == text.data() + text.size() && std::isfinite(value) ? std::optional(value)
                                                                    : std::nullopt;
}

std::string
FormatNumber(double value)
{
    const bool plain = value == 0 || (std::abs(value) >= 1e-4 && std::abs(value) < 1e12);
    return ToChars(value + 0.0, plain ? std::chars_format::fixed : std::chars_format::scientific);
}

std::string
FormatRounded(double value, int digits)
{
    return ToChars(value + 0.0, std::chars_format::general, digits); // -0 + 0 is 0
}

std::string
FormatFixed(double value, int decimals)
{
    return ToChars(value, std::chars_format::fixed, decimals);
}

} // namespace ns3::pathloss::detail
