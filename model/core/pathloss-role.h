// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_ROLE_H
#define PATHLOSS_ROLE_H

#include "ns3/object.h"

#include <cstdint>

namespace ns3
{
class MobilityModel;
}

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * What a node is in its network. Of a link's two ends, the one that comes first here is its base.
 */
enum class Role : uint8_t
{
    BASE,     //!< A base station or eNB
    RELAY,    //!< A relay station
    UNMARKED, //!< A terminal opposite a base or relay, and a base opposite a terminal
    TERMINAL, //!< A subscriber station or UE
};

/**
 * \ingroup pathloss
 * Mark a node, for every model of this module.
 * \param node a Node, which need not have its MobilityModel yet, or a MobilityModel
 * \param role its role; Role::UNMARKED takes a mark away
 */
void SetRole(Ptr<Object> node, Role role);

/**
 * \ingroup pathloss
 * \param node a Node or a MobilityModel
 * \return the role that it was marked with
 */
Role GetRole(Ptr<const Object> node);

namespace detail
{

/// Whose a mobility model is.
struct Owner
{
    Role role;               //!< The role of its node, or its own if it has no node
    MobilityModel* original; //!< If it is a copy, the mobility model that its node has; else null
};

/**
 * \param mobility a mobility model
 * \return whose it is, at next to no cost unless it is a copy
 */
Owner FindOwner(MobilityModel& mobility);

} // namespace detail
} // namespace ns3::pathloss

#endif // PATHLOSS_ROLE_H
