// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_DRIVE_TEST_H
#define PATHLOSS_DRIVE_TEST_H

#include "ns3/pathloss-local-frame.h"

#include <cstddef>
#include <cstdint>
#include <deque>
#include <functional>
#include <limits>
#include <optional>
#include <string>
#include <vector>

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
        float removed{0};      //!< The dB already taken out of the loss, such as the antenna's
        std::uint32_t line{0}; //!< Where the file has it, if it came from one
    };

    std::deque<Sample> samples{}; //!< In the order of the drive; a deque grows without a copy

    /// False if power was measured and the EIRP is not known: each loss is then the power negated.
    bool isAbsolute{true};

    /// The loss in dB, as measured, above which the receiver lost its samples, if it did.
    std::optional<double> maxLoss{};

    std::size_t unusableRows{0}; //!< How many rows of the file gave no sample
    std::string distanceFrom{};  //!< The heading of the column, or "coordinates"
    std::string lossFrom{};      //!< The heading of the column of losses or powers
    std::string snrFrom{};       //!< That of the SNR, if the noise was taken out of the power

    std::deque<Sample> leftOut{};      //!< Piles of one value, wild rows and rows past the floor
    std::optional<GeoPoint> site{};    //!< The base's place, if x and y are measured from it
    std::optional<double> frequency{}; //!< In Hz, if the file gives one carrier
    std::string group{};               //!< Its value in the column that the file was split by

    /// An elevation raster of the area. If there is one, the antenna's tilt allows for the ground,
    /// and the terrain models are ranked. It needs the site.
    std::string terrainFile{};
    std::string landCoverFile{}; //!< That terrain's LandCoverFile, if any
    std::string surfaceFile{};   //!< Or its SurfaceFile
};

/**
 * \ingroup pathloss
 * What a drive test's file does not say, and which of its rows to take.
 */
struct DriveTestOptions
{
    /// A value that a row must have.
    struct Match
    {
        std::string column; //!< A heading, or a number from 1
        std::string value;  //!< Letter case and the spelling of a number do not count
    };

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

    std::string snrColumn{};                   //!< As distanceColumn, for the SNR beside an RSSI
    std::string latitudeColumn{};              //!< Likewise, for the terminal's latitude
    std::string longitudeColumn{};             //!< Likewise, for its longitude
    std::string baseLatitudeColumn{};          //!< Likewise, where each row has both ends
    std::string baseLongitudeColumn{};         //!< Likewise
    std::vector<std::string> ignoredColumns{}; //!< Columns that are not to be found by name

    std::vector<Match> where{};   //!< A row must have one of the values of each of these columns
    std::optional<double> from{}; //!< The shortest distance to take, in metres
    std::optional<double> to{};   //!< The longest
    std::string by{};             //!< The column by which ReadDriveTests() splits the rows

    bool keepAll{false};             //!< Whether to keep piles of one value and wild rows
    std::optional<double> average{}; //!< The side in metres of squares that each become one sample

    /// How messages write one of these members with a value, which may be empty. It is for a
    /// program that has its own names for them.
    std::function<std::string(const std::string& member, const std::string& value)> spell{};
};

/**
 * \ingroup pathloss
 * Read a table of loss or received power against distance or coordinates. Rows that cannot be used
 * are counted, and a warning names the first few. So it does with piles of one value and wild rows,
 * which are left out, and with columns that show several cells, carriers or heights.
 * \param path the file
 * \param options what the file does not say
 * \return the samples
 * \throws Error if the file cannot be read, or leaves a column or a unit in doubt
 */
DriveTest ReadDriveTest(const std::string& path, const DriveTestOptions& options = {});

/**
 * \ingroup pathloss
 * As ReadDriveTest(), for a file of several cells or carriers.
 * \param path the file
 * \param options what the file does not say
 * \return a test for each value in the column `by`, in the file's order; with no such column, one
 */
std::vector<DriveTest> ReadDriveTests(const std::string& path, const DriveTestOptions& options);

} // namespace ns3::pathloss

#endif // PATHLOSS_DRIVE_TEST_H
