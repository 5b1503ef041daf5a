// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_SECOND_WALL_H
#define PATHLOSS_SECOND_WALL_H

#include "ns3/propagation-loss-model.h"

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * Tell the user if a model, or one inside it, adds the wall of a building, and one behind it does
 * so again. Only the first of the two speaks, so a chain is told of once.
 * \param model a model
 * \param held the chain inside it, or null
 * \return whether there was anything to tell
 */
bool WarnOfSecondWall(PropagationLossModel& model, Ptr<PropagationLossModel> held = nullptr);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_SECOND_WALL_H
