// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_DRIVE_FAULTS_H
#define PATHLOSS_DRIVE_FAULTS_H

#include "pathloss-drive-test.h"

#include <optional>
#include <vector>

/**
 * \file
 * \ingroup pathloss
 * Finds what loggers get wrong. Each rule is so strict that shadowing and fading do not meet it.
 */

namespace ns3::pathloss::detail
{

/// A value that a logger wrote at all sorts of distances, in place of a measurement.
struct Pile
{
    double loss;      //!< The value, on the samples' scale
    std::size_t rows; //!< How many rows had it
    bool isFloor;     //!< Whether it stands for whatever was weaker than the receiver's floor
};

/**
 * Leave out piles of one value. One that is the receiver's floor sets the test's maxLoss.
 * \param tests the groups of one file
 * \return the piles, each once
 */
std::vector<Pile> LeaveOutPiles(std::vector<DriveTest>& tests);

/**
 * Leave out the few rows that lie far from the trend and from all other rows.
 * \param test the samples
 * \return how many they are; they are the last of its leftOut
 */
std::size_t LeaveOutWildRows(DriveTest& test);

/// A place whose many samples outweigh the rest of the drive.
struct Stop
{
    double share;    //!< Of all the samples
    double exponent; //!< What the fit would give with one sample of each place
};

/// The side in metres of the places that FindLongStop() counts.
inline constexpr double STOP_SIZE = 10;

/**
 * \param test the samples
 * \return the longest stop, if stops change the fit
 */
std::optional<Stop> FindLongStop(const DriveTest& test);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_DRIVE_FAULTS_H
