// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_DIFFRACTION_H
#define PATHLOSS_DIFFRACTION_H

#include "pathloss-knife-edge.h"

#include "ns3/pathloss-p452.h"
#include "ns3/pathloss-path-profile.h"

#include <cstdint>
#include <vector>

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * The ways to turn a profile into a diffraction loss.
 */
enum DiffractionMethod
{
    EPSTEIN_PETERSON, //!< EpsteinPetersonLoss() of FindEdges()
    DEYGOUT,          //!< DeygoutLoss() of FindEdges()
    DEYGOUT_ITU,      //!< DeygoutItuLoss() of FindEdges()
    BULLINGTON,       //!< BullingtonLoss() of every point of the profile
    DELTA_BULLINGTON, //!< The median diffraction loss of ITU-R P.452-18
};

/**
 * \ingroup pathloss
 * What the diffraction methods need beside the profile, whose first point is the transmitter's.
 */
struct DiffractionParameters
{
    double frequency{3.5e9}; //!< The carrier (Hz)
    double txHeight{30};     //!< The transmitter above its ground (m), at least 0.01
    double rxHeight{10};     //!< The receiver above its ground (m), at least 0.01
    double kFactor{4.0 / 3}; //!< The earth's effective radius over its true one
    uint32_t maxEdges{10};   //!< The most edges that FindEdges() returns
    Polarization polarization{POLARIZATION_VERTICAL}; //!< For DELTA_BULLINGTON only
};

/**
 * \ingroup pathloss
 * Find the obstacles in a profile, with its clutter.
 *
 * The obstacles are what a taut string between the antennas would touch. Two places where it
 * touches are one obstacle unless a valley between them is deeper than the path's first Fresnel
 * radius, so a rounded hill is one edge however finely it is sampled. That edge stands where the
 * string's two free parts would cross. A clear path has one edge, the point of largest nu, if that
 * is above -0.78.
 *
 * \param profile the terrain from the transmitter to the receiver
 * \param parameters the link
 * \return the transmitter, the edges and the receiver. Their heights are above sea level and
 *         include the earth's bulge, so that rays between them are straight.
 */
std::vector<Edge> FindEdges(const PathProfile& profile, const DiffractionParameters& parameters);

/**
 * \ingroup pathloss
 * \param profile the terrain from the transmitter to the receiver
 * \param parameters the link
 * \param method the method
 * \return the loss over free space (dB) by diffraction at the ground and its clutter
 */
double DiffractionLoss(const PathProfile& profile,
                       const DiffractionParameters& parameters,
                       DiffractionMethod method);

/**
 * \ingroup pathloss
 * \param profile the terrain from the transmitter to the receiver
 * \param parameters the link
 * \return the loss in free space (dB) along the straight line between the antennas, to which
 *         DiffractionLoss() and FccLoss() add
 */
double FreeSpaceLoss(const PathProfile& profile, const DiffractionParameters& parameters);

/**
 * \ingroup pathloss
 * The FCC's method, as the IEEE 802.16.2a coexistence study outlines it. On a clear path the loss
 * rises from 0, with 0.6 of the first Fresnel radius free, to 6 dB at grazing. From there it passes
 * without a jump into Epstein and Peterson's.
 * \param profile the terrain from the transmitter to the receiver
 * \param parameters the link
 * \return the loss over free space (dB)
 */
double FccLoss(const PathProfile& profile, const DiffractionParameters& parameters);

} // namespace ns3::pathloss

#endif // PATHLOSS_DIFFRACTION_H
