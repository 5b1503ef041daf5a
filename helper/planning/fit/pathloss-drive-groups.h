// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_DRIVE_GROUPS_H
#define PATHLOSS_DRIVE_GROUPS_H

#include "ns3/pathloss-drive-test.h"

#include <optional>
#include <string>
#include <vector>

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * Several cells or carriers, each with a line of its own, and all as one test.
 */
struct DriveGroups
{
    /// One cell or carrier. Losses and errors are in dB.
    struct Group
    {
        std::string name;                    //!< Its DriveTest::group
        std::size_t samples{0};              //!< How many it has
        std::optional<double> offset{};      //!< Its level less the common one, if it has samples
        std::optional<double> lossAt1Km{};   //!< Of its own line, if it has one and is absolute
        std::optional<double> exponent{};    //!< Of its own line, if its samples settle one
        std::optional<double> sigma{};       //!< Likewise
        std::optional<double> heldOutRmse{}; //!< Likewise
    };

    std::vector<Group> groups; //!< In the order in which they were given
    DriveTest common;          //!< All samples, each less its group's offset, for Calibrate()
};

/**
 * \ingroup pathloss
 * Fit a line to each test, and pool them so that they share an exponent but not a level.
 * \param tests from ReadDriveTests()
 * \param frequency in Hz; if some tests were measured there, the common level is theirs, and
 *        otherwise it is the mean of all
 * \return the lines and the pool
 */
DriveGroups PoolDriveTests(std::vector<DriveTest> tests, std::optional<double> frequency = {});

} // namespace ns3::pathloss

#endif // PATHLOSS_DRIVE_GROUPS_H
