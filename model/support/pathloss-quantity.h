// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_QUANTITY_H
#define PATHLOSS_QUANTITY_H

#include <string>
#include <string_view>

namespace ns3::pathloss::detail
{

/// The unit that a bare number is taken to have.
enum class Unit
{
    NONE,
    HERTZ,
    METRE,
    DECIBEL,
    DBM,
    DEGREE,
    PERCENT,
};

/**
 * Read a finite number with an optional unit, such as "3.5GHz", "2 km" or "140". The unit may be
 * in any letter case.
 * \param text what the user wrote
 * \param unit the unit of the result, and of a bare number
 * \param place where it was written, which opens the message of the Error for any other text
 * \return the value
 */
double ParseQuantity(std::string_view text, Unit unit, const std::string& place);

/**
 * \param value a value in that unit
 * \param unit its unit
 * \return it as people write it, such as "3.5 GHz" or "100 m"
 */
std::string FormatQuantity(double value, Unit unit);

/**
 * \param unit a unit
 * \return its symbol, which is empty for Unit::NONE
 */
std::string GetSymbol(Unit unit);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_QUANTITY_H
