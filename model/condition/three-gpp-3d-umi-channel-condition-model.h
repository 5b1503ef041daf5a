// SPDX-License-Identifier: GPL-2.0-only

#ifndef THREE_GPP_3D_UMI_CHANNEL_CONDITION_MODEL_H
#define THREE_GPP_3D_UMI_CHANNEL_CONDITION_MODEL_H

#include "los-probability-channel-condition-model.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * The line of sight of the urban micro cells of 3GPP TR 36.873.
 */
class ThreeGpp3dUmiChannelConditionModel : public LosProbabilityChannelConditionModel
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    ThreeGpp3dUmiChannelConditionModel();

  private:
    double GetProbability(const pathloss::Antennas& antennas, double indoorDistance) const override;
};

} // namespace ns3

#endif // THREE_GPP_3D_UMI_CHANNEL_CONDITION_MODEL_H
