// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_CHANNEL_CHECKS_H
#define PATHLOSS_CHANNEL_CHECKS_H

#include "ns3/link-loss-model.h"

/**
 * \file
 * \ingroup pathloss
 * Finds our models on the channels where a script or a stack has put them, and checks those chains
 * as a helper checks its own.
 */

namespace ns3::pathloss::detail
{

/**
 * Check the chain that a model heads, and that of the channel that it is on.
 * \param model a model that is about to serve a link
 */
void CheckSurroundings(LinkLossModel& model);

/// Check every channel at the simulation's next step, by when the script has installed its chains.
void CheckChannelsAtStart();

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_CHANNEL_CHECKS_H
