// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-table-cell.h"

#include "pathloss-text.h"
#include "text-source.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstdlib>

namespace ns3::pathloss::detail
{

namespace
{

constexpr std::string_view DEGREE_SIGN = "\xC2\xB0";

constexpr std::array<TableUnit, 21> TABLE_UNITS{{
    {" m meter meters metre metres metro metros mtr mts masl ", Dimension::LENGTH, 1, false},
    {" km kms kilometer kilometers kilometre kilometres ", Dimension::LENGTH, 1e3, false},
    {" cm centimeters centimetres ", Dimension::LENGTH, 1e-2, false},
    {" mm millimeters millimetres ", Dimension::LENGTH, 1e-3, false},
    {" ft foot feet ", Dimension::LENGTH, 0.3048, false},
    {" yd yard yards ", Dimension::LENGTH, 0.9144, false},
    {" mi mile miles ", Dimension::LENGTH, 1609.344, false},
    {" nmi ", Dimension::LENGTH, 1852, false},
    {" hz ", Dimension::FREQUENCY, 1, false},
    {" khz ", Dimension::FREQUENCY, 1e3, false},
    {" mhz ", Dimension::FREQUENCY, 1e6, false},
    {" ghz ", Dimension::FREQUENCY, 1e9, false},
    {" dbm dbmw ", Dimension::POWER, 1, false},
    {" dbw ", Dimension::POWER, 1e3, false},
    {" mw milliwatt milliwatts ", Dimension::POWER, 1, true},
    {" w watt watts ", Dimension::POWER, 1e3, true},
    {" kw ", Dimension::POWER, 1e6, true},
    {" db dbi decibel decibels ", Dimension::DECIBELS, 1, false},
    {" \xC2\xB0 deg degree degrees ", Dimension::ANGLE, 1, false},
    {" rad radian radians ", Dimension::ANGLE, 57.295779513082321, false},
    {" % asu dbd dbu dbuv dbuv/m db\xC2\xB5v db\xC2\xB5v/m db\xCE\xBCv db\xCE\xBCv/m dbmv dbfs v/m"
     " mv/m uw nw pw km/h m/s mph ms sec ",
     Dimension::OTHER,
     1,
     false},
}};

constexpr TableUnit DEGREES_NORTH{" n ", Dimension::LATITUDE, 1, false};
constexpr TableUnit DEGREES_SOUTH{" s ", Dimension::LATITUDE, -1, false};
constexpr TableUnit DEGREES_EAST{" e ", Dimension::LONGITUDE, 1, false};
constexpr TableUnit DEGREES_WEST{" w ", Dimension::LONGITUDE, -1, false};

// <cctype> would depend on the locale.
bool
IsDigit(char c)
{
    return c >= '0' && c <= '9';
}

bool
IsUpper(char c)
{
    return c >= 'A' && c <= 'Z';
}

bool
IsLower(char c)
{
    return c >= 'a' && c <= 'z';
}

bool
IsAscii(char c)
{
    return static_cast<unsigned char>(c) < 0x80;
}

bool
IsWordCharacter(char c)
{
    return IsDigit(c) || IsUpper(c) || IsLower(c) || !IsAscii(c);
}

/// Remove a prefix, and say whether it was there.
bool
TakePrefix(std::string_view& text, std::string_view prefix)
{
    const bool found = text.substr(0, prefix.size()) == prefix;
    text.remove_prefix(found ? prefix.size() : 0);
    return found;
}

/// Remove a sign, and say whether it was a minus.
bool
TakeSign(std::string_view& text)
{
    return !TakePrefix(text, "+") && TakePrefix(text, "-");
}

/// The digits among some text, times a power of ten, correctly rounded and in any locale.
double
ScaleDigits(std::string_view text, int exponent)
{
    constexpr std::array<double, 23> POWERS{1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                            1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                            1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    if (text.size() <= 15 && std::abs(exponent) < static_cast<int>(POWERS.size()))
    {
        // Both operands are exact, so the one operation rounds correctly.
        std::int64_t digits = 0;
        for (const char c : text)
        {
            digits = IsDigit(c) ? digits * 10 + (c - '0') : digits;
        }
        const auto whole = static_cast<double>(digits);
        return exponent < 0 ? whole / POWERS[-exponent] : whole * POWERS[exponent];
    }
    std::string digits;
    for (const char c : text)
    {
        digits.append(IsDigit(c) ? 1 : 0, c);
    }
    return std::strtod((digits + 'e' + std::to_string(exponent)).c_str(), nullptr);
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

/// Remove an exponent such as e-3, and return it; 0 if there is none.
int
TakeExponent(std::string_view& text)
{
    if (text.size() < 2 || (text[0] != 'e' && text[0] != 'E'))
    {
        return 0;
    }
    std::string_view rest = text.substr(1);
    const bool negative = TakeSign(rest);
    int exponent = 0;
    while (!rest.empty() && IsDigit(rest[0]))
    {
        exponent = std::min(exponent * 10 + (rest[0] - '0'), 10'000'000);
        rest.remove_prefix(1);
        text = rest;
    }
    return negative ? -exponent : exponent;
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
    const int exponent = TakeExponent(text);

    CellNumber number;
    int decimals = 0;
    if (marks > 0)
    {
        const char mark = digits[lastMark];
        const bool canBeDecimal = (mark == '.' || mark == ',') && digits.find(mark) == lastMark &&
                                  (marks == 1 || IsGroupedInThousands(digits.substr(0, lastMark)));
        const bool canGroup = end - lastMark == 4 && exponent == 0 && IsGroupedInThousands(digits);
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
            number.valueIfGrouped = canGroup ? ScaleDigits(digits, 0) : 0;
            decimals = static_cast<int>(end - lastMark - 1);
        }
    }
    number.value = ScaleDigits(digits, exponent - decimals);
    return std::isfinite(number.value) ? std::optional(number) : std::nullopt;
}

/// Remove the minutes and seconds that follow a degree sign, and return them in degrees.
double
TakeMinutesAndSeconds(std::string_view& text)
{
    double degrees = 0;
    for (const double parts : {60.0, 3600.0})
    {
        std::string_view rest = TrimBlanks(text);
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

const TableUnit*
FindHemisphere(std::string_view text)
{
    for (const TableUnit* unit : {&DEGREES_NORTH, &DEGREES_SOUTH, &DEGREES_EAST, &DEGREES_WEST})
    {
        if (ToLowerCase(text) == TrimBlanks(unit->spellings))
        {
            return unit;
        }
    }
    return nullptr;
}

std::optional<CellNumber>
ParsePlainNumber(std::string_view text)
{
    const bool negative = TakeSign(text);
    auto number = TakeMagnitude(text);
    if (!number)
    {
        return std::nullopt;
    }
    if (!text.empty())
    {
        text = TrimBlanks(text);
        const bool inDegrees = TakePrefix(text, DEGREE_SIGN);
        if (inDegrees)
        {
            number->value += TakeMinutesAndSeconds(text);
            number->isAmbiguous = false;
            text = TrimBlanks(text);
        }
        // A bare W is the watt; TableReader reads it as west in a column of longitudes.
        number->unit =
            inDegrees ? (text.empty() ? FindTableUnit("deg") : nullptr) : FindTableUnit(text);
        if (!number->unit && !negative)
        {
            number->unit = FindHemisphere(text);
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
    std::vector<std::string> words;
    std::size_t start = 0;
    for (std::size_t i = 0; i <= text.size(); ++i)
    {
        const bool isBreak = i == text.size() || !IsWordCharacter(text[i]);
        bool isHump = !isBreak && i > start && IsUpper(text[i]) && IsLower(text[i - 1]);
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
const TableUnit*
FindUnitInRemark(std::string_view remark)
{
    remark = TrimBlanks(remark);
    TakePrefix(remark, "in ");
    if (std::any_of(remark.begin(), remark.end(), IsDigit))
    {
        return nullptr;
    }
    return FindTableUnit(remark.substr(0, remark.find_first_of(" ,.")));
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
    if (const TableUnit* unit = FindTableUnit(words.back()))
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
    for (const std::string_view symbol : {"km", "dbm", "db", "mhz", "ghz", "meters", "metres"})
    {
        const std::size_t stem = last.size() - symbol.size();
        if (last.size() > symbol.size() && std::string_view(last).substr(stem) == symbol)
        {
            heading.unit = FindTableUnit(symbol);
            last.resize(stem);
            return;
        }
    }
}

} // namespace

double
TableUnit::Convert(double value) const
{
    if (dimension != Dimension::POWER)
    {
        return value * factor;
    }
    return isLinearPower ? 10 * std::log10(value * factor) : value + 10 * std::log10(factor);
}

const TableUnit*
FindTableUnit(std::string_view text)
{
    if (text.empty() || text.find(' ') != std::string_view::npos)
    {
        return nullptr;
    }
    const std::string spelling = ' ' + ToLowerCase(text) + ' ';
    for (const TableUnit& unit : TABLE_UNITS)
    {
        if (unit.spellings.find(spelling) != std::string_view::npos)
        {
            return &unit;
        }
    }
    return nullptr;
}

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
    return ParsePlainNumber(TrimBlanks(ToPlainText(cell)));
}

Heading
ParseHeading(std::string_view cell)
{
    Heading heading;
    heading.title = BlankControls(ToUtf8(cell));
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
            if (const TableUnit* unit = FindUnitInRemark(inside))
            {
                heading.unit = unit;
            }
            else
            {
                heading.remark = TrimBlanks(inside);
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

} // namespace ns3::pathloss::detail
