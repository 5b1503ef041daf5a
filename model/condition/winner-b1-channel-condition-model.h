// SPDX-License-Identifier: GPL-2.0-only

#ifndef WINNER_B1_CHANNEL_CONDITION_MODEL_H
#define WINNER_B1_CHANNEL_CONDITION_MODEL_H

#include "los-probability-channel-condition-model.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * The line of sight of WINNER scenario B1, urban micro cells: IEEE C802.16j-06/045, equation 10.
 */
class WinnerB1ChannelConditionModel : public LosProbabilityChannelConditionModel
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    WinnerB1ChannelConditionModel();

  private:
    double GetProbability(const pathloss::Antennas& antennas, double indoorDistance) const override;
};

} // namespace ns3

#endif // WINNER_B1_CHANNEL_CONDITION_MODEL_H
