// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_SITE_H
#define PATHLOSS_SITE_H

#include "ns3/node.h"
#include "ns3/pathloss-antenna-pattern.h"
#include "ns3/pathloss-local-frame.h"
#include "ns3/vector.h"

#include <optional>
#include <string>
#include <vector>

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * A transmitter on a coverage map. Each sector of a mast is a site of its own.
 */
struct Site
{
    std::string name{};              //!< What the map calls it
    Vector position{};               //!< x east, y north, and the antenna's height (m)
    double power{43};                //!< The power fed to the antenna (dBm)
    double gain{0};                  //!< At the peak (dBi); with a pattern, 0 means the pattern's
    std::optional<double> azimuth{}; //!< Where a sector points (degrees clockwise from north)
    double beamwidth{65};            //!< A sector's width between its 3 dB points (degrees)
    std::optional<GeoPoint> place{}; //!< If given, the map works out x and y from this
    double tilt{0};                  //!< How far the antenna points below the horizon (degrees)
    double verticalBeamwidth{AntennaPattern::ALL_ROUND}; //!< Between the 3 dB points (degrees)
    std::optional<AntennaPattern> pattern{};             //!< If given, it replaces both beamwidths
    std::optional<double> frequency{}; //!< The carrier (Hz); by default the models' own
    Ptr<Node> node{}; //!< Its node in a simulation, whose position it takes if it has none
};

/**
 * \ingroup pathloss
 * Read a table of sites. It has the columns x and y, or latitude and longitude, and may have name,
 * height, power, gain, EIRP, ERP, azimuth, beamwidth, tilt, vertical beamwidth, pattern and
 * frequency.
 * \param path the file; one that ends in .qth is a site of SPLAT!
 * \param usual gives the values that the file does not
 * \return the sites, in the file's order
 */
std::vector<Site> ReadSites(const std::string& path, const Site& usual = {});

namespace detail
{

/**
 * \param site a site
 * \return why it cannot be used, or nothing
 */
std::string FindFault(const Site& site);

/**
 * Warn of antennas that can be used but are probably not as they were meant, once for each cause.
 * \param sites sites with their names and frequencies
 */
void WarnOfOddAntennas(const std::vector<Site>& sites);

} // namespace detail
} // namespace ns3::pathloss

#endif // PATHLOSS_SITE_H
