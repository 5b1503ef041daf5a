// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_RANGES_H
#define PATHLOSS_RANGES_H

#include "ns3/pathloss-quantity.h"

#include <limits>
#include <string>

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * The values of one quantity that a model is valid for, both ends included.
 */
struct Range
{
    double min{-std::numeric_limits<double>::infinity()}; //!< The least, if there is one
    double max{std::numeric_limits<double>::infinity()};  //!< The greatest, if there is one

    /**
     * \param value a value
     * \return whether it lies in the range
     */
    constexpr bool Contains(double value) const
    {
        return value >= min && value <= max;
    }
};

/**
 * \ingroup pathloss
 * The ranges that a publication does not give, and this module has set.
 */
enum OurRange : unsigned
{
    OUR_FREQUENCY = 1,
    OUR_BASE_HEIGHT = 2,
    OUR_TERMINAL_HEIGHT = 4,
    OUR_DISTANCE = 8,
    OUR_HEIGHTS = OUR_BASE_HEIGHT | OUR_TERMINAL_HEIGHT,
    OUR_RANGES = OUR_FREQUENCY | OUR_HEIGHTS | OUR_DISTANCE,
};

/**
 * \ingroup pathloss
 * Where a model is valid. A range that is left out is infinite.
 */
struct ValidityRanges
{
    Range frequency{};              //!< In Hz
    Range baseHeight{};             //!< In metres
    Range terminalHeight{};         //!< In metres
    Range distance{};               //!< In metres
    bool distanceIsOnGround{false}; //!< Whether that range is of the horizontal distance
    unsigned ours{0}; //!< The OurRange bits of those that never abort, and set no floor
};

/**
 * \ingroup pathloss
 * One value that lay outside a model's range, for one link.
 */
struct RangeViolation
{
    std::string quantity; //!< "frequency", "base height", "terminal height", "distance" or another
    double value;         //!< Its value, in Hz or metres where those apply
    Range range;          //!< Its range
};

/**
 * \ingroup pathloss
 * What a model does with a link that lies outside its ranges.
 */
enum OutOfRange
{
    OUT_OF_RANGE_WARN,   //!< Go on; say so once for each quantity, and sum up at the end
    OUT_OF_RANGE_IGNORE, //!< Go on
    OUT_OF_RANGE_ABORT,  //!< Throw an Error
};

namespace detail
{

/**
 * \param range a range
 * \param unit its unit
 * \return it as people write it, such as "100 m to 8 km"
 */
std::string FormatRange(const Range& range, Unit unit);

/// A quantity that has a range. A model may define more than the four below.
struct Ranged
{
    const char* name;       //!< Its name in messages
    Unit unit;              //!< Its unit
    bool mayAbort{true};    //!< Whether OutOfRange=Abort applies to it
    const char* advice{""}; //!< What its warning says next, after a space
};

inline constexpr Ranged FREQUENCY{"frequency", Unit::HERTZ};             //!< The carrier's
inline constexpr Ranged BASE_HEIGHT{"base height", Unit::METRE};         //!< The base's
inline constexpr Ranged TERMINAL_HEIGHT{"terminal height", Unit::METRE}; //!< The terminal's
inline constexpr Ranged DISTANCE{"distance", Unit::METRE};               //!< The link's

} // namespace detail
} // namespace ns3::pathloss

#endif // PATHLOSS_RANGES_H
