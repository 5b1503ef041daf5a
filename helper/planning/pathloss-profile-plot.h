// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_PROFILE_PLOT_H
#define PATHLOSS_PROFILE_PLOT_H

#include "ns3/pathloss-diffraction.h"

#include <string>
#include <vector>

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * What one method makes of a profile.
 */
struct MethodLoss
{
    std::string method; //!< FreeSpace, a Method of the KnifeEdge model, Fcc or ItuR452
    double loss;        //!< The whole loss (dB)
    double excess;      //!< The loss less that in free space (dB)
};

/**
 * \ingroup pathloss
 * \param profile the terrain from the transmitter to the receiver
 * \param link the frequency, the antennas and the earth's radius
 * \param atmosphere the rest for ITU-R P.452; its frequency, heights and polarization are not used
 * \return the loss in free space, and by each method over terrain
 */
std::vector<MethodLoss> CompareMethods(const PathProfile& profile,
                                       const DiffractionParameters& link,
                                       P452Parameters atmosphere = {});

/**
 * \ingroup pathloss
 * Draw the ground on the curved earth, the ray, its first Fresnel zone and the edges, with the
 * losses of CompareMethods() in the legend.
 * \param profile the terrain from the transmitter to the receiver
 * \param link the frequency, the antennas and the earth's radius
 * \param file the picture's path, which ends in .png or .svg
 * \param title the picture's title
 * \param atmosphere as for CompareMethods()
 * \return whether the picture was drawn, as SavePlot() says
 */
bool PlotProfile(const PathProfile& profile,
                 const DiffractionParameters& link,
                 const std::string& file,
                 const std::string& title,
                 const P452Parameters& atmosphere = {});

namespace detail
{

/// What the picture of a profile shows beside the terrain and the rays.
struct ProfileNotes
{
    std::string title;              //!< Above it
    std::vector<MethodLoss> losses; //!< For the legend
    double timePercent;             //!< That of the method ItuR452
    std::vector<bool> filled{};     //!< Which points lie in filled voids; empty if none does
};

/**
 * \param profile as for PlotProfile()
 * \param link as for PlotProfile()
 * \param notes what else to show
 * \param file as for PlotProfile()
 * \return as PlotProfile()
 */
bool DrawProfile(const PathProfile& profile,
                 const DiffractionParameters& link,
                 const ProfileNotes& notes,
                 const std::string& file);

} // namespace detail
} // namespace ns3::pathloss

#endif // PATHLOSS_PROFILE_PLOT_H
