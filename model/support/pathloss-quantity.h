// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_QUANTITY_H
#define PATHLOSS_QUANTITY_H

#include <string>
#include <string_view>

namespace ns3::pathloss::detail
{

/// The gain of a half-wave dipole (dBi): what dBd and ERP are measured from.
inline constexpr double DIPOLE_GAIN = 2.15;

/// The unit that a bare number is taken to have.
enum class Unit
{
    NONE,    //!< A plain number
    HERTZ,   //!< Hz
    METRE,   //!< m
    DECIBEL, //!< dB
    DBM,     //!< dBm
    DEGREE,  //!< deg
    PERCENT, //!< %
};

/// What a number measures, and the unit in which TableReader returns it.
enum class Dimension
{
    NONE,      //!< A plain number
    LENGTH,    //!< Metres
    FREQUENCY, //!< Hertz
    POWER,     //!< dBm
    DECIBELS,  //!< A loss or a gain, in dB
    GAIN,      //!< An antenna's, in dBi
    ANGLE,     //!< Degrees
    LATITUDE,  //!< Degrees north, from -90 to 90
    LONGITUDE, //!< Degrees east, from -180 to 180
    OTHER,     //!< Nothing that this module reads, such as a speed
};

/// One of the units that the module knows by name.
struct NamedUnit
{
    std::string_view symbol;  //!< As messages write it
    Dimension dimension;      //!< What it measures
    double factor;            //!< Its size in the dimension's own unit, or in mW; a gain's 0 in dBi
    std::string_view names{}; //!< What else a table may call it, in lower case between spaces
    bool isUsual{false};      //!< Whether a message about a table offers it
    Unit typedAs{Unit::NONE}; //!< The Unit for which ParseQuantity() takes its symbol, if any

    /**
     * \param value a number in this unit
     * \return the same in the dimension's own unit; not finite if there is no such value
     */
    double Convert(double value) const;
};

/**
 * \param text a unit's symbol or name, in any letter case
 * \return the unit, or null
 */
const NamedUnit* FindUnit(std::string_view text);

/**
 * \param dimension what a column of a table measures
 * \return the usual units for its heading, such as "(deg) or (rad)"
 */
std::string ListUsualUnits(Dimension dimension);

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

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_QUANTITY_H
