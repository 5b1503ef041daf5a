// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-quantity.h"

#include "pathloss-error.h"
#include "pathloss-text.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace ns3::pathloss::detail
{
namespace
{

/// Of those that can be typed, a Unit's own symbol comes first, then its multiples in rising order.
constexpr NamedUnit UNITS[] = {
    {"m",
     Dimension::LENGTH,
     1,
     " meter meters metre metres metro metros mtr mts masl ",
     true,
     Unit::METRE},
    {"km",
     Dimension::LENGTH,
     1e3,
     " kms kilometer kilometers kilometre kilometres ",
     true,
     Unit::METRE},
    {"cm", Dimension::LENGTH, 1e-2, " centimeters centimetres "},
    {"mm", Dimension::LENGTH, 1e-3, " millimeters millimetres "},
    {"ft", Dimension::LENGTH, 0.3048, " foot feet ", true},
    {"yd", Dimension::LENGTH, 0.9144, " yard yards "},
    {"mi", Dimension::LENGTH, 1609.344, " mile miles ", true},
    {"nmi", Dimension::LENGTH, 1852},
    {"Hz", Dimension::FREQUENCY, 1, "", true, Unit::HERTZ},
    {"kHz", Dimension::FREQUENCY, 1e3, "", false, Unit::HERTZ},
    {"MHz", Dimension::FREQUENCY, 1e6, "", true, Unit::HERTZ},
    {"GHz", Dimension::FREQUENCY, 1e9, "", true, Unit::HERTZ},
    {"dBm", Dimension::POWER, 1, " dbmw ", true, Unit::DBM},
    {"dBW", Dimension::POWER, 1e3, "", true},
    {"mW", Dimension::POWER, 1, " milliwatt milliwatts ", true},
    {"W", Dimension::POWER, 1e3, " watt watts ", true},
    {"kW", Dimension::POWER, 1e6},
    {"dB", Dimension::DECIBELS, 1, " dbi decibel decibels ", true, Unit::DECIBEL},
    {"dBd", Dimension::GAIN, DIPOLE_GAIN, "", true},
    {"deg", Dimension::ANGLE, 1, " \xC2\xB0 degree degrees ", true, Unit::DEGREE},
    {"rad", Dimension::ANGLE, 57.295779513082321, " radian radians ", true},
    {"%",
     Dimension::OTHER,
     1,
     " asu dbu dbuv dbuv/m db\xC2\xB5v db\xC2\xB5v/m db\xCE\xBCv db\xCE\xBCv/m dbmv dbfs v/m"
     " mv/m uw nw pw km/h m/s mph ms sec ",
     false,
     Unit::PERCENT},
};

/// The largest multiple of a unit that a size reaches, or else the unit; null for Unit::NONE.
const NamedUnit*
ChooseMultiple(Unit unit, double size)
{
    const NamedUnit* best = nullptr;
    for (const NamedUnit& named : UNITS)
    {
        best = named.typedAs == unit && (!best || size >= named.factor) ? &named : best;
    }
    return unit == Unit::NONE ? nullptr : best;
}

} // namespace

double
NamedUnit::Convert(double value) const
{
    if (dimension == Dimension::GAIN)
    {
        return value + factor;
    }
    if (dimension != Dimension::POWER)
    {
        return value * factor;
    }
    const bool inDecibels = symbol.substr(0, 2) == "dB";
    return inDecibels ? value + 10 * std::log10(factor) : 10 * std::log10(value * factor);
}

const NamedUnit*
FindUnit(std::string_view text)
{
    const std::string word = ' ' + ToLowerCase(text) + ' ';
    for (const NamedUnit& unit : UNITS)
    {
        if (EqualsIgnoringCase(text, unit.symbol) ||
            unit.names.find(word) != std::string_view::npos)
        {
            return text.find(' ') == std::string_view::npos ? &unit : nullptr;
        }
    }
    return nullptr;
}

std::string
ListUsualUnits(Dimension dimension)
{
    std::vector<std::string> usual;
    for (const NamedUnit& unit : UNITS)
    {
        if (unit.isUsual &&
            (unit.dimension == dimension ||
             (unit.dimension == Dimension::DECIBELS && dimension == Dimension::GAIN)))
        {
            usual.push_back(Concat('(', unit.symbol, ')'));
        }
    }
    std::string list = Join(usual, ", ");
    return usual.size() > 1 ? list.replace(list.rfind(','), 1, " or") : list;
}

double
ParseQuantity(std::string_view text, Unit unit, const std::string& place)
{
    const std::string_view trimmed = Trim(text);
    const std::size_t digits =
        std::min(trimmed.find_first_not_of("0123456789+-.eE"), trimmed.size());
    const std::string_view symbol = Trim(trimmed.substr(digits));

    double scale = symbol.empty() ? 1 : NAN;
    std::vector<std::string> symbols;
    for (const NamedUnit& named : UNITS)
    {
        if (unit != Unit::NONE && named.typedAs == unit)
        {
            symbols.emplace_back(named.symbol);
            scale = EqualsIgnoringCase(symbol, named.symbol) ? named.factor : scale;
        }
    }

    const double value = ParseNumber(trimmed.substr(0, digits)).value_or(NAN) * scale;
    if (!std::isfinite(value))
    {
        Refuse(place,
               ": cannot read ",
               Quote(text),
               ". Write a finite number such as 2.5",
               symbols.empty() ? "" : ", bare for " + symbols.front() + " or followed by ",
               Join(symbols, ", "),
               ".");
    }
    return value;
}

std::string
FormatQuantity(double value, Unit unit)
{
    const NamedUnit* best = ChooseMultiple(unit, std::abs(value));
    return best ? Concat(value / best->factor, " ", best->symbol) : Concat(value);
}

} // namespace ns3::pathloss::detail
