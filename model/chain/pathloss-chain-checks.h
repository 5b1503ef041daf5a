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
 * Note with each model which losses its chain includes.
 * \param head the first model of a chain
 * \return a message for each loss that two models include, unless an earlier call has given it
 */
std::vector<std::string> FindDoubleCounts(const Ptr<PropagationLossModel>& head);

/**
 * \param head the first model of a chain
 * \param others the names of medians that its channel applies besides
 * \return a message for each way through it that has no median, or several, or whose models
 *         measure heights from different levels
 */
std::vector<std::string> FindMedianFaults(const Ptr<PropagationLossModel>& head,
                                          const std::vector<std::string>& others = {});

/**
 * \param head the first model of a chain
 * \param hertz its carrier
 * \return a message for each model that gives the loss of another: it ignores the
 *         carrier, or was given a different one
 */
std::vector<std::string> FindOtherCarriers(const Ptr<PropagationLossModel>& head, double hertz);

/**
 * \param head the first model of a chain that was given no carrier
 * \return a sentence on the default that is used; empty if no model needs a carrier
 */
std::string DescribeDefaultCarrier(const Ptr<PropagationLossModel>& head);

/**
 * \param head the first model of a chain
 * \return a message for each of ns-3's models that reads no node's z, and was given no height
 */
std::vector<std::string> FindIgnoredHeights(const Ptr<PropagationLossModel>& head);

/** \param head the first model of a chain whose faults the user knows */
void MarkChecked(const Ptr<PropagationLossModel>& head);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_CHAIN_CHECKS_H
