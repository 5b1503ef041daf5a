// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_PUBLISHED_BREAKS_H
#define PATHLOSS_PUBLISHED_BREAKS_H

#include <limits>

namespace ns3::pathloss::test
{

/**
 * \ingroup pathloss
 * A place where a publication's own formula jumps, or falls as the distance grows. The formula wins
 * there, and the manual names the place too. Anywhere else, a jump or a dip fails the rules suite.
 */
struct PublishedBreak
{
    const char* model;     //!< The model's short name
    const char* attribute; //!< An attribute that decides whether the break is there, or null
    const char* value;     //!< The value of that attribute that brings it
    double from;           //!< The least distance at which it may lie, in metres
    double to;             //!< The greatest
    const char* why;       //!< What it is
};

inline constexpr double ANY_DISTANCE =
    std::numeric_limits<double>::max(); //!< For PublishedBreak::to

/// Every such place. One that the suite never meets fails it too.
inline constexpr PublishedBreak PUBLISHED_BREAKS[] = {
    {"Erceg", "Variant", "Basic", 100, 100, "the corrections start at once at d0"},
    {"Blaunstein", nullptr, nullptr, 0, ANY_DISTANCE, "the direct and ground rays interfere"},
    {"WinnerB1", "Condition", "Auto", 15, ANY_DISTANCE, "the line of sight comes and goes"},
    {"WinnerB1", "Condition", "Nlos", 550, 1200, "past its range the loss is linear in d1"},
    {"Ieee80216j", "Type", "F", 15, ANY_DISTANCE, "WinnerB1's line of sight comes and goes"},
    {"Ieee80216j", "BaseTerminalType", "F", 15, ANY_DISTANCE, "likewise"},
    {"Ieee80216j", "Environment", "Suburban", 15, ANY_DISTANCE, "a base under the roofs gives F"},
    {"ThreeGpp3dUma", nullptr, nullptr, 18, ANY_DISTANCE, "the line of sight and h_E are drawn"},
    {"ThreeGpp3dUmi", "Condition", "Auto", 18, ANY_DISTANCE, "the line of sight comes and goes"},
    {"Clutter", nullptr, nullptr, 0, ANY_DISTANCE, "it is drawn, and follows the elevation"},
    {"Rain", nullptr, nullptr, 0, ANY_DISTANCE, "it grows with the distance, not its logarithm"},
};

} // namespace ns3::pathloss::test

#endif // PATHLOSS_PUBLISHED_BREAKS_H
