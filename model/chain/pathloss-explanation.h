// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_EXPLANATION_H
#define PATHLOSS_EXPLANATION_H

#include "ns3/mobility-model.h"
#include "ns3/pathloss-ranges.h"
#include "ns3/propagation-loss-model.h"

#include <optional>
#include <ostream>
#include <string>
#include <vector>

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * Why a link loses what it does. The losses are in dB, and add up to the total.
 */
struct Explanation
{
    std::string model;                 //!< The short name of the median model, if there is one
    std::optional<double> frequency{}; //!< Its frequency in Hz, if it has one
    double distance{0};                //!< The straight line between the antennas, in m
    double baseHeight{0};              //!< The height that the model used for the base, in m
    double terminalHeight{0};          //!< And for the terminal
    std::optional<bool> lineOfSight{}; //!< Whether it has one, if the model tells LOS from NLOS

    double median{0};    //!< The median, without walls
    double walls{0};     //!< Through walls and inside buildings
    double added{0};     //!< All else that is added: clutter, rain, diffraction, a cut-off
    double shadowing{0}; //!< The shadowing of the two places
    double fading{0};    //!< What is drawn anew on each call: in logs only, not from Explain()
    double total{0};     //!< The sum of the five

    std::vector<RangeViolation> outOfRange{}; //!< The values that lay outside a model's ranges
    std::vector<std::string> leftOut{};       //!< The models that were not asked, since they draw
};

/**
 * \ingroup pathloss
 * Take a link's loss apart. This changes nothing in the simulation: a model that draws random
 * numbers in sequence, such as fading, is left out and named. So is any model that might: one that
 * derives from neither this module's classes nor ns-3's own, or declares Reads::ANYTHING.
 * \param chain the first model of a chain
 * \param a the transmitter
 * \param b the receiver
 * \return the parts
 */
Explanation Explain(Ptr<PropagationLossModel> chain, Ptr<MobilityModel> a, Ptr<MobilityModel> b);

/**
 * \ingroup pathloss
 * \param stream where to print
 * \param explanation what to print, one part on each line
 * \return the stream
 */
std::ostream& operator<<(std::ostream& stream, const Explanation& explanation);

} // namespace ns3::pathloss

#endif // PATHLOSS_EXPLANATION_H
