// SPDX-License-Identifier: GPL-2.0-only

#ifndef LTE_PATH_LOSS_HELPER_H
#define LTE_PATH_LOSS_HELPER_H

#include "path-loss-helper.h"

namespace ns3
{

class LteHelper;

/**
 * \ingroup pathloss
 * Attaches a chain of loss models to the downlink and the uplink of an LTE network.
 *
 * \code
 * LtePathLossHelper pathLoss;
 * pathLoss.SetModel("ns3::ErcegPropagationLossModel", "Terrain", StringValue("B"));
 * pathLoss.EnableShadowing();
 * pathLoss.Install(lteHelper);
 * \endcode
 */
class LtePathLossHelper : public PathLossHelper
{
  public:
    LtePathLossHelper();

    using PathLossHelper::Install;

    /**
     * Give each direction its own chain, before or after the devices are installed.
     *
     * Every model gets its direction's frequency from the EARFCN, unless this helper was given a
     * Frequency, which then holds for both. By the start of the simulation the unmarked nodes of
     * eNBs are bases, those of UEs terminals, and those with both relays.
     *
     * \param lte the helper that builds the network
     */
    void Install(Ptr<LteHelper> lte) const;
};

} // namespace ns3

#endif // LTE_PATH_LOSS_HELPER_H
