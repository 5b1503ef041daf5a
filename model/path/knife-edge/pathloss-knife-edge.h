// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_KNIFE_EDGE_H
#define PATHLOSS_KNIFE_EDGE_H

#include <vector>

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * The top of a knife edge, or an antenna, over a flat earth.
 */
struct Edge
{
    double distance; //!< Along the path (m)
    double height;   //!< Above any level that the whole path shares (m)
};

/**
 * \ingroup pathloss
 * The loss of one knife edge, J(v) of ITU-R P.452, equation 13.
 * \param nu the diffraction parameter: 0 at grazing, negative where the ray is clear
 * \return the loss over free space (dB)
 */
double KnifeEdgeLoss(double nu);

/**
 * \ingroup pathloss
 * Epstein and Peterson's method: each edge stands between its two neighbours, and the losses add.
 * \param points one antenna, the edges, and the other antenna, by rising distance
 * \param wavelength the wavelength (m)
 * \return the loss over free space (dB)
 */
double EpsteinPetersonLoss(const std::vector<Edge>& points, double wavelength);

/**
 * \ingroup pathloss
 * Deygout's method: the edge of largest nu counts first and splits the path in two, and each part
 * is treated in the same way until none has an edge in its Fresnel zone.
 * \param points one antenna, the edges, and the other antenna, by rising distance
 * \param wavelength the wavelength (m)
 * \return the loss over free space (dB)
 */
double DeygoutLoss(const std::vector<Edge>& points, double wavelength);

/**
 * \ingroup pathloss
 * Deygout's method as ITU-R P.452 had it up to edition 14: the principal edge, one more on each
 * side of it, and an empirical correction. Given every sample of a profile as an edge, each raised
 * by the earth's bulge, it is the Recommendation's procedure to the letter.
 * \param points one antenna, the edges, and the other antenna, by rising distance
 * \param wavelength the wavelength (m)
 * \return the loss over free space (dB)
 */
double DeygoutItuLoss(const std::vector<Edge>& points, double wavelength);

/**
 * \ingroup pathloss
 * Bullington's method, with no correction: one edge where the two horizon rays cross, or on a clear
 * path the edge of largest nu.
 * \param points one antenna, the edges, and the other antenna, by rising distance
 * \param wavelength the wavelength (m)
 * \return the loss over free space (dB)
 */
double BullingtonLoss(const std::vector<Edge>& points, double wavelength);

} // namespace ns3::pathloss

#endif // PATHLOSS_KNIFE_EDGE_H
