// SPDX-License-Identifier: GPL-2.0-only

#ifndef THREE_GPP_3D_UMA_CHANNEL_CONDITION_MODEL_H
#define THREE_GPP_3D_UMA_CHANNEL_CONDITION_MODEL_H

#include "los-probability-channel-condition-model.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * The line of sight of the urban macro cells of 3GPP TR 36.873.
 */
class ThreeGpp3dUmaChannelConditionModel : public LosProbabilityChannelConditionModel
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    ThreeGpp3dUmaChannelConditionModel();

  private:
    double GetProbability(const pathloss::Antennas& antennas, double indoorDistance) const override;

    uint32_t m_distancePower{3}; //!< The DistancePower attribute
};

} // namespace ns3

#endif // THREE_GPP_3D_UMA_CHANNEL_CONDITION_MODEL_H
