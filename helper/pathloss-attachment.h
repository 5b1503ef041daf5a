// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_ATTACHMENT_H
#define PATHLOSS_ATTACHMENT_H

#include "ns3/pathloss-role.h"
#include "ns3/propagation-loss-model.h"

#include <optional>
#include <set>
#include <string>

/**
 * \file
 * \ingroup pathloss
 * What the helpers share in attaching a chain of models to a network.
 */

namespace ns3
{

class Node;
class SpectrumChannel;

namespace pathloss::detail
{

/// What a helper shares with its copies, and with installations that outlive it.
struct HelperMemory
{
    std::optional<double> deviceFrequency; //!< The carrier that the devices last told, in Hz
    bool acceptsDefaultFrequency{false};   //!< Whether maps say nothing of a missing frequency
    bool toldOfIgnoredCarrier{false};      //!< Whether Tune() has spoken
    std::set<std::string> told;            //!< What the user has been told

    /** \param message what to warn of, unless that has been done */
    void WarnOnce(const std::string& message);

    /**
     * Give a chain the carrier of its devices, and tell the user once of a model that ignores it.
     * \param head the chain's first model
     * \param hertz the carrier
     */
    void Tune(const Ptr<PropagationLossModel>& head, double hertz);
};

/**
 * \param head the first model of a chain, or null
 * \param model a model
 * \return whether the chain holds the model
 */
bool ChainHolds(Ptr<PropagationLossModel> head, Ptr<PropagationLossModel> model);

/**
 * \param head the first model of a chain, or null
 * \return the names of its classes, for a message
 */
std::string NameModels(Ptr<PropagationLossModel> head);

/**
 * \param head the first model of a chain, or null
 * \param tid a class
 * \return whether the chain is one model of that class
 */
bool IsLone(Ptr<PropagationLossModel> head, TypeId tid);

/**
 * Tell the user that a helper puts its chain in place of theirs.
 * \param old the names of what they had
 */
void WarnOfReplacing(const std::string& old);

/**
 * Tell the user that their script took a helper's chain off its channel again.
 * \param head the first model of what the channel has now, or null
 */
void WarnOfLosing(Ptr<PropagationLossModel> head);

/**
 * Put a chain in place of a channel's own, and take Friis out of its spectrum models.
 * \param channel the channel
 * \param head the first model of the chain
 */
void SetChain(SpectrumChannel& channel, Ptr<PropagationLossModel> head);

/**
 * Unlink one class from a channel's spectrum models, and leave the others, such as fading.
 * \param channel the channel
 * \param tid the class
 * \return whether there was any
 */
bool RemoveSpectrumModels(SpectrumChannel& channel, TypeId tid);

/**
 * Mark a node by the devices that it has, unless it is marked already.
 * \param node the node
 * \param hasBase whether it has a base station's device
 * \param hasTerminal whether it has a terminal's; with both it is a relay
 */
void MarkByDevices(Ptr<Node> node, bool hasBase, bool hasTerminal);

} // namespace pathloss::detail
} // namespace ns3

#endif // PATHLOSS_ATTACHMENT_H
