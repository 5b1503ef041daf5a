// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-table-cell.h"

#include "pathloss-text.h"

#include <algorithm>
#include <locale>

namespace ns3::pathloss::detail
{

namespace
{

constexpr std::string_view DEGREE_SIGN = "\xC2\xB0";

/// The letters that may follow a coordinate. They are no units in a heading.
constexpr NamedUnit HEMISPHERES[] = {{"N", Dimension::LATITUDE, 1},
                                     {"S", Dimension::LATITUDE, -1},
                                     {"E", Dimension::LONGITUDE, 1},
                                     {"W", Dimension::LONGITUDE, -1}};

bool
IsDigit(char c)
{
    return c >= '0' && c <= '9';
}

bool
IsAscii(char c)
{
    return static_cast<unsigned char>(c) < 0x80;
}

bool
IsWordCharacter(char c)
{
    return std::isalnum(c, std::locale::classic()) || !IsAscii(c);
}

bool
IsBlankCharacter(char32_t c)
{
    return c <= ' ' || (c >= 0x7F && c <= 0xA0) || (c >= 0x2000 && c <= 0x200B) ||
           (c >= 0x2028 && c <= 0x202F) || c == 0x3000 || c == 0xFEFF;
}

/// ASCII in place of a typographic space, dash or prime, or of a full-width character.
char32_t
ToPlainCharacter(char32_t c)
{
    if (c >= 0xFF01 && c <= 0xFF5E) // Full-width forms
    {
        return c - 0xFEE0;
    }
    if (c == 0x2212 || (c >= 0x2010 && c <= 0x2013)) // The minus sign, hyphens and dashes
    {
        return '-';
    }
    if (c == 0x2019 || c == 0x2032)
    {
        return '\'';
    }
    if (c == 0x201D || c == 0x2033)
    {
        return '"';
    }
    if (c == 0xBA) // The ordinal indicator, which keyboards offer in place of the degree sign
    {
        return 0xB0;
    }
    return IsBlankCharacter(c) ? ' ' : c;
}

std::string
ToPlainText(std::string_view cell)
{
    return ToUtf8(cell, StrayByte::WINDOWS_1252, ToPlainCharacter);
}

/// Whether the digits before a decimal mark are in threes with one kind of mark between them.
bool
IsGroupedInThousands(std::string_view whole)
{
    const std::size_t first = whole.find_first_of(".,' ");
    if (first == 0 || first > 3 || whole[0] == '0' || (whole.size() - first) % 4 != 0)
    {
        return false;
    }
    for (std::size_t i = first; i < whole.size(); ++i)
    {
        if ((i - first) % 4 == 0 ? whole[i] != whole[first] : !IsDigit(whole[i]))
        {
            return false;
        }
    }
    return true;
}

/// Remove an exponent such as e-3, and return it; empty if there is none.
std::string_view
TakeExponent(std::string_view& text)
{
    if (text.size() < 2 || (text[0] != 'e' && text[0] != 'E'))
    {
        return {};
    }
    const std::size_t first = text[1] == '+' || text[1] == '-' ? 2 : 1;
    const std::size_t end = std::min(text.find_first_not_of("0123456789", first), text.size());
    const std::string_view exponent = text.substr(0, end > first ? end : 0);
    text.remove_prefix(exponent.size());
    return exponent;
}

/// Read digits among which one mark, or none, is the decimal one, and the others group thousands.
std::optional<double>
ReadDigits(std::string_view digits, char decimalMark, std::string_view exponent)
{
    std::string plain;
    for (const char c : digits)
    {
        if (IsDigit(c) || c == decimalMark)
        {
            plain += IsDigit(c) ? c : '.';
        }
    }
    return ParseNumber(plain.append(exponent));
}

/// Remove a number that has no sign from the start of some text.
std::optional<CellNumber>
TakeMagnitude(std::string_view& text)
{
    std::size_t end = 0;
    std::size_t marks = 0;
    std::size_t lastMark = 0;
    for (; end < text.size(); ++end)
    {
        const char c = text[end];
        if (IsDigit(c))
        {
            continue;
        }
        const bool startsGroup = (c == ' ' || c == '\'') && end + 3 < text.size() &&
                                 IsDigit(text[end + 1]) && IsDigit(text[end + 2]) &&
                                 IsDigit(text[end + 3]);
        if (c != '.' && c != ',' && !startsGroup)
        {
            break;
        }
        ++marks;
        lastMark = end;
    }
    if (end == marks)
    {
        return std::nullopt;
    }
    const std::string_view digits = text.substr(0, end);
    text.remove_prefix(end);
    const std::string_view exponent = TakeExponent(text);

    CellNumber number;
    if (marks > 0)
    {
        const char mark = digits[lastMark];
        const bool canBeDecimal = (mark == '.' || mark == ',') && digits.find(mark) == lastMark &&
                                  (marks == 1 || IsGroupedInThousands(digits.substr(0, lastMark)));
        const bool canGroup = end - lastMark == 4 &&
                              exponent.find_first_of("123456789") == std::string_view::npos &&
                              IsGroupedInThousands(digits);
        if (!canBeDecimal && !canGroup)
        {
            return std::nullopt;
        }
        if (mark == ',' && (lastMark == 0 || lastMark + 1 == end)) // A list, cut at its spaces
        {
            return std::nullopt;
        }
        if (canBeDecimal)
        {
            number.decimalMark = mark;
            number.isAmbiguous = canGroup;
            number.valueIfGrouped = canGroup ? ReadDigits(digits, 0, "").value_or(0) : 0;
        }
    }
    const auto value = ReadDigits(digits, number.decimalMark, exponent);
    number.value = value.value_or(0);
    return value ? std::optional(number) : std::nullopt;
}

/// Remove the minutes and seconds that follow a degree sign, and return them in degrees.
double
TakeMinutesAndSeconds(std::string_view& text)
{
    double degrees = 0;
    for (const double parts : {60.0, 3600.0})
    {
        std::string_view rest = Trim(text);
        const auto number = TakeMagnitude(rest);
        if (number && number->value < 60 &&
            (parts == 60
                 ? TakePrefix(rest, "'")
                 : TakePrefix(rest, "\"\"") || TakePrefix(rest, "\"") || TakePrefix(rest, "''")))
        {
            degrees += number->value / parts;
            text = rest;
        }
    }
    return degrees;
}

std::optional<CellNumber>
ParsePlainNumber(std::string_view text)
{
    const bool negative = !TakePrefix(text, "+") && TakePrefix(text, "-");
    auto number = TakeMagnitude(text);
    if (!number)
    {
        return std::nullopt;
    }
    if (!text.empty())
    {
        text = Trim(text);
        const bool inDegrees = TakePrefix(text, DEGREE_SIGN);
        if (inDegrees)
        {
            number->value += TakeMinutesAndSeconds(text);
            number->isAmbiguous = false;
            text = Trim(text);
        }
        // A bare W is the watt; TableReader reads it as west in a column of longitudes.
        number->unit = inDegrees ? (text.empty() ? FindUnit("deg") : nullptr) : FindUnit(text);
        for (const NamedUnit& side : HEMISPHERES)
        {
            if (!number->unit && !negative && EqualsIgnoringCase(text, side.symbol))
            {
                number->unit = &side;
            }
        }
        if (!number->unit)
        {
            return std::nullopt;
        }
    }
    if (negative)
    {
        number->value = -number->value;
        number->valueIfGrouped = -number->valueIfGrouped;
    }
    return number;
}

/// Split at punctuation and at the humps of camelCase, but not inside dB, dBm or mW.
std::vector<std::string>
SplitIntoWords(std::string_view text)
{
    const std::locale& ascii = std::locale::classic();
    std::vector<std::string> words;
    std::size_t start = 0;
    for (std::size_t i = 0; i <= text.size(); ++i)
    {
        const bool isBreak = i == text.size() || !IsWordCharacter(text[i]);
        bool isHump = !isBreak && i > start && std::isupper(text[i], ascii) &&
                      std::islower(text[i - 1], ascii);
        if (isHump && i == start + 1)
        {
            const std::string_view pair = text.substr(start, 2);
            isHump = pair != "dB" && pair != "mW" && pair != "kW" && pair != "kH";
        }
        else if (isHump && text.substr(i - 1, 2) == "dB" && i - 1 > start)
        {
            // As in "RSRPdBm"
            words.push_back(ToLowerCase(text.substr(start, i - 1 - start)));
            start = i - 1;
            isHump = false;
        }
        if (isBreak || isHump)
        {
            if (i > start)
            {
                words.push_back(ToLowerCase(text.substr(start, i - start)));
            }
            start = isBreak ? i + 1 : i;
        }
    }
    return words;
}

/// The unit in "km", "in km" or "m above sea level", but not in "100 m" or "m x 10".
const NamedUnit*
FindUnitInRemark(std::string_view remark)
{
    remark = Trim(remark);
    TakePrefix(remark, "in ");
    if (std::any_of(remark.begin(), remark.end(), IsDigit))
    {
        return nullptr;
    }
    return FindUnit(
        EqualsIgnoringCase(remark, "dB d") ? "dBd" : remark.substr(0, remark.find_first_of(" ,.")));
}

/// Move a unit that ends a heading's words, as in "distance_km" or "DISTANCEKM", out of them.
void
TakeTrailingUnit(Heading& heading)
{
    auto& words = heading.words;
    if (words.empty())
    {
        return;
    }
    if (const NamedUnit* unit = FindUnit(words.back()))
    {
        heading.unit = unit;
        words.resize(std::max<std::size_t>(words.size() - 1, 1));
        if (words.size() > 1 && words.back() == "in")
        {
            words.pop_back();
        }
        return;
    }
    std::string& last = words.back();
    for (const std::string_view symbol :
         {"km", "dbm", "dbd", "db", "mhz", "ghz", "meters", "metres"})
    {
        const std::size_t stem = last.size() - symbol.size();
        if (last.size() > symbol.size() && std::string_view(last).substr(stem) == symbol)
        {
            heading.unit = FindUnit(symbol);
            last.resize(stem);
            return;
        }
    }
}

} // namespace

std::optional<CellNumber>
ParseCellNumber(std::string_view cell)
{
    if (auto number = ParsePlainNumber(cell))
    {
        return number;
    }
    if (std::all_of(cell.begin(), cell.end(), IsAscii))
    {
        return std::nullopt;
    }
    return ParsePlainNumber(Trim(ToPlainText(cell)));
}

Heading
ParseHeading(std::string_view cell)
{
    Heading heading;
    heading.title = DecodeCell(cell);
    const std::string plain = ToPlainText(cell);
    std::string outside;
    for (std::string_view rest = plain; !rest.empty();)
    {
        const std::size_t open = std::min(rest.find_first_of("([{"), rest.size());
        const std::size_t close = std::min(rest.find_first_of(")]}", open), rest.size());
        outside.append(rest.substr(0, open)).append(" ");
        if (open < rest.size())
        {
            const std::string_view inside = rest.substr(open + 1, close - open - 1);
            if (const NamedUnit* unit = FindUnitInRemark(inside))
            {
                heading.unit = unit;
            }
            else
            {
                heading.remark = Trim(inside);
            }
        }
        rest.remove_prefix(std::min(close + 1, rest.size()));
    }
    heading.words = SplitIntoWords(outside);
    if (!heading.unit)
    {
        TakeTrailingUnit(heading);
    }
    for (const auto& word : heading.words)
    {
        heading.name += word;
    }
    return heading;
}

std::string
FoldName(std::string_view text)
{
    std::string name = ToLowerCase(ToPlainText(text));
    name.erase(std::remove_if(name.begin(), name.end(), [](char c) { return !IsWordCharacter(c); }),
               name.end());
    return name;
}

std::string
DecodeCell(std::string_view cell)
{
    return ToUtf8(cell, StrayByte::WINDOWS_1252, [](char32_t c) {
        return IsBlankCharacter(c) ? U' ' : c;
    });
}

std::string
QuoteCell(std::string_view cell)
{
    constexpr std::size_t LONGEST_SHOWN = 48;
    return Quote(DecodeCell(cell), LONGEST_SHOWN);
}

} // namespace ns3::pathloss::detail
