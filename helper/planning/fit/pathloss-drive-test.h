// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_DRIVE_TEST_H
#define PATHLOSS_DRIVE_TEST_H

#include "ns3/pathloss-local-frame.h"

#include <cstddef>
#include <deque>
#include <functional>
#include <limits>
#include <optional>
#include <string>

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * Losses that were measured around one base.
 */
struct DriveTest
{
    /// One measurement.
    struct Sample
    {
        double distance;                                  //!< Between the antennas, in metres
        double loss;                                      //!< In dB
        float x{std::numeric_limits<float>::quiet_NaN()}; //!< Metres east of any origin, if known
        float y{std::numeric_limits<float>::quiet_NaN()}; //!< Metres north of it, if known
    };

    std::deque<Sample> samples{}; //!< In the order of the drive; a deque grows without a copy

    /// False if power was measured and the EIRP is not known: each loss is then the power negated.
    bool isAbsolute{true};

    /// The loss in dB above which the receiver lost its samples, if it did. None lies above it.
    std::optional<double> maxLoss{};

    std::size_t unusableRows{0}; //!< How many rows of the file were left out
    std::string distanceFrom{};  //!< The heading of the column, or "coordinates"
    std::string lossFrom{};      //!< The heading of the column of losses or powers
};

/**
 * \ingroup pathloss
 * What a drive test's file does not say. Messages call these by the options of `ns3-pathloss fit`.
 */
struct DriveTestOptions
{
    std::string distanceColumn{};   //!< A heading, or a number from 1; by default found by name
    std::string lossColumn{};       //!< Likewise, for a loss in dB
    std::string powerColumn{};      //!< Likewise, for a received power
    std::string distanceUnit{};     //!< Such as "m" or "km", if the heading has none
    std::optional<double> eirp{};   //!< In dBm, plus the receiving antenna's gain
    std::optional<GeoPoint> site{}; //!< The base's place, to turn coordinates into distances
    double heightDifference{0};     //!< Of the two antennas in metres, likewise

    std::optional<double> minPower{}; //!< The receiver's floor, in dBm
    std::optional<double> maxLoss{};  //!< Or the same as a loss, in dB
    bool floorIsWeakestSample{false}; //!< Or take it from the samples

    /// Told now and then what share of the file has been read, and of 1 once, at its end.
    std::function<void(double)> onProgress{};
};

/**
 * \ingroup pathloss
 * Read a table of loss or received power against distance or coordinates. Rows that cannot be used
 * are counted, and a warning names the first few.
 * \param path the file
 * \param options what the file does not say
 * \return the samples
 * \throws Error if the file cannot be read, or leaves a column or a unit in doubt
 */
DriveTest ReadDriveTest(const std::string& path, const DriveTestOptions& options = {});

} // namespace ns3::pathloss

#endif // PATHLOSS_DRIVE_TEST_H
