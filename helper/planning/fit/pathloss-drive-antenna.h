// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_DRIVE_ANTENNA_H
#define PATHLOSS_DRIVE_ANTENNA_H

#include "ns3/pathloss-antenna-pattern.h"
#include "ns3/pathloss-drive-test.h"
#include "ns3/pathloss-model-probe.h"

#include <optional>

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * What is known of the base's antenna in a drive test. Angles are in degrees. With no pattern the
 * beam is AntennaPattern::Parabolic(), and a plane of which nothing is given has no beam.
 */
struct DriveAntenna
{
    std::optional<double> azimuth{};           //!< Clockwise from true north
    std::optional<double> tilt{};              //!< Below the horizon; 0 if not given
    std::optional<double> beamwidth{};         //!< With an azimuth, 65 if not given
    std::optional<double> verticalBeamwidth{}; //!< With a tilt, 7 if not given
    std::optional<AntennaPattern> pattern{};   //!< A maker's, in place of both beamwidths

    /// The dB that what FindAntenna() found takes off the line's error on held-out road
    std::optional<double> heldOutGain{};
};

/**
 * \ingroup pathloss
 * Estimate the azimuth and the tilt from the drive. Each is kept only if it helps on road that it
 * was not estimated from. The azimuth needs the site, and the tilt both heights.
 * \param test the samples
 * \param setting the heights
 * \param known what is not to be estimated
 * \return the same, with what was found
 */
DriveAntenna FindAntenna(const DriveTest& test,
                         const LinkSetting& setting,
                         const DriveAntenna& known = {});

/**
 * \ingroup pathloss
 * Take out of each loss what the antenna loses in that direction against its peak.
 * \param test the samples; if the direction needs a place, those that have none are dropped
 * \param setting the heights
 * \param antenna the base's antenna
 * \return the same, with the defaults that were used
 * \throws Error if the antenna needs a site or heights that are not known
 */
DriveAntenna TakeOutAntenna(DriveTest& test, const LinkSetting& setting, DriveAntenna antenna);

} // namespace ns3::pathloss

#endif // PATHLOSS_DRIVE_ANTENNA_H
