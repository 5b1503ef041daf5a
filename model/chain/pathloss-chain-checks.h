// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_CHAIN_CHECKS_H
#define PATHLOSS_CHAIN_CHECKS_H

#include "pathloss-chain.h"

/**
 * \file
 * \ingroup pathloss
 * The faults of a whole chain, which no model can see in itself. Each is a warning, since a script
 * may mean it.
 */

namespace ns3::pathloss::detail
{

/**
 * Tell the user, once, of a loss that two models include.
 * \param head the first model of a chain
 */
void WarnOfDoubleCounts(const Ptr<PropagationLossModel>& head);

/**
 * \param head the first model of a chain
 * \return a message for each way through it that has no median, or several
 */
std::vector<std::string> FindMedianFaults(const Ptr<PropagationLossModel>& head);

/**
 * \param head the first model of a chain
 * \param hertz its carrier
 * \return a message for each model that ignores it, and holds for another
 */
std::vector<std::string> FindIgnoredCarriers(const Ptr<PropagationLossModel>& head, double hertz);

/**
 * \param head the first model of a chain that was given no carrier
 * \return a sentence on the default that is used; empty if no model needs a carrier
 */
std::string DescribeDefaultCarrier(const Ptr<PropagationLossModel>& head);

/** \param head the first model of a chain whose faults the user knows, wherever it is installed */
void MarkChecked(const Ptr<PropagationLossModel>& head);

/**
 * Check the chain that a model heads. If it is in a channel's chain, and no helper put it there,
 * check that one as a helper would.
 * \param model a model that is about to serve a link
 */
void CheckSurroundings(LinkLossModel& model);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_CHAIN_CHECKS_H
