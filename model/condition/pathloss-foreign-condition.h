// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_FOREIGN_CONDITION_H
#define PATHLOSS_FOREIGN_CONDITION_H

#include "pathloss-draws.h"

#include "ns3/channel-condition-model.h"

namespace ns3::pathloss::detail
{

/// What a condition model says of a link.
struct ForeignCondition
{
    bool los; //!< Whether it has a line of sight
    bool o2i; //!< Whether it passes from outdoors to indoors
};

/**
 * Ask a condition model that is not of this module, giving it what it needs of ends that lack it.
 * \param model the model
 * \param antennas a link, whose ends may have no Node or no MobilityModel
 * \param draw draws the line of sight where one of ns-3's 3GPP models cannot, for want of Nodes
 * \return the link's condition
 */
ForeignCondition AskForeignModel(const ChannelConditionModel& model,
                                 const Antennas& antennas,
                                 const Draw& draw);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_FOREIGN_CONDITION_H
