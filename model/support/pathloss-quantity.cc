// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-quantity.h"

#include "pathloss-error.h"
#include "pathloss-text.h"

#include <algorithm>
#include <cmath>
#include <locale>
#include <vector>

namespace ns3::pathloss::detail
{
namespace
{

/// One way to write a unit.
struct Spelling
{
    Unit unit;          //!< The unit
    const char* symbol; //!< Its symbol, or that of a multiple
    double scale;       //!< How many units the symbol stands for
};

/// Each unit's own symbol comes first, then its multiples in rising order.
constexpr Spelling SPELLINGS[] = {
    {Unit::HERTZ, "Hz", 1},
    {Unit::HERTZ, "kHz", 1e3},
    {Unit::HERTZ, "MHz", 1e6},
    {Unit::HERTZ, "GHz", 1e9},
    {Unit::METRE, "m", 1},
    {Unit::METRE, "km", 1e3},
    {Unit::DECIBEL, "dB", 1},
    {Unit::DBM, "dBm", 1},
    {Unit::DEGREE, "deg", 1},
    {Unit::PERCENT, "%", 1},
};

} // namespace

double
ParseQuantity(std::string_view text, Unit unit, const std::string& place)
{
    const std::string_view trimmed = Trim(text);
    const std::size_t digits =
        std::min(trimmed.find_first_not_of("0123456789+-.eE"), trimmed.size());
    const std::string_view symbol = Trim(trimmed.substr(digits));

    double scale = symbol.empty() ? 1 : NAN;
    std::vector<std::string> symbols;
    for (const Spelling& spelling : SPELLINGS)
    {
        if (spelling.unit == unit)
        {
            symbols.emplace_back(spelling.symbol);
            scale = EqualsIgnoringCase(symbol, spelling.symbol) ? spelling.scale : scale;
        }
    }

    std::istringstream number{std::string(trimmed.substr(0, digits))};
    number.imbue(std::locale::classic());
    double value = 0;
    if (!(number >> value) || !number.eof() || !std::isfinite(value * scale))
    {
        Refuse(place,
               ": cannot read ",
               Quote(text),
               ". Write a finite number such as 2.5",
               symbols.empty() ? "" : ", bare for " + symbols.front() + " or followed by ",
               Join(symbols, ", "),
               ".");
    }
    return value * scale;
}

std::string
FormatQuantity(double value, Unit unit)
{
    const Spelling* best = nullptr;
    for (const Spelling& spelling : SPELLINGS)
    {
        if (spelling.unit == unit && (!best || std::abs(value) >= spelling.scale))
        {
            best = &spelling;
        }
    }
    return best ? Concat(value / best->scale, " ", best->symbol) : Concat(value);
}

std::string
GetSymbol(Unit unit)
{
    for (const Spelling& spelling : SPELLINGS)
    {
        if (spelling.unit == unit)
        {
            return spelling.symbol;
        }
    }
    return "";
}

} // namespace ns3::pathloss::detail
