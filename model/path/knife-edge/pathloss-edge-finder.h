// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_EDGE_FINDER_H
#define PATHLOSS_EDGE_FINDER_H

#include "pathloss-diffraction.h"

#include <cstddef>
#include <vector>

namespace ns3::pathloss::detail
{

/**
 * \param distance a point's distance from the transmitter (m)
 * \param length the path's length (m)
 * \param kFactor the earth's effective radius over its true one
 * \return how far sea level rises there above the chord between the path's ends (m)
 */
double EarthBulge(double distance, double length, double kFactor);

/**
 * \param profile a sound profile
 * \param parameters the link
 * \return the transmitter, the top of the ground or clutter at each inner point, and the receiver,
 *         each raised by the earth's bulge
 */
std::vector<Edge> RaiseSurface(const PathProfile& profile, const DiffractionParameters& parameters);

/**
 * \param surface from RaiseSurface()
 * \param wavelength the wavelength (m)
 * \param maxEdges the most edges to return
 * \return what FindEdges() does
 */
std::vector<Edge> FindObstacles(const std::vector<Edge>& surface,
                                double wavelength,
                                std::size_t maxEdges);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_EDGE_FINDER_H
