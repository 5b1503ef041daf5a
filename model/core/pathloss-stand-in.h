// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_STAND_IN_H
#define PATHLOSS_STAND_IN_H

#include "pathloss-antennas.h"

#include "ns3/mobility-model.h"

namespace ns3::pathloss::detail
{

/// A mobility model for an end that has none, such as a pixel of a map. It is made at its first
/// use.
class StandIn
{
  public:
    /**
     * \param end an end of a link
     * \param withNode whether the mobility model must belong to a Node, which takes a node number
     * \return the end with this mobility model, which has its position and role until the next call
     */
    End For(const End& end, bool withNode = false);

  private:
    Ptr<MobilityModel> m_mobility; //!< The mobility model
    Role m_role{Role::UNMARKED};   //!< What it is marked as
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_STAND_IN_H
