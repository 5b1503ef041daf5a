// SPDX-License-Identifier: GPL-2.0-only

#ifndef WINNER_B5A_PROPAGATION_LOSS_MODEL_H
#define WINNER_B5A_PROPAGATION_LOSS_MODEL_H

#include "ns3/path-loss-model.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * WINNER's scenario B5a: line of sight between two fixed antennas above the roofs.
 */
class WinnerB5aPropagationLossModel : public PathLossModel
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    WinnerB5aPropagationLossModel();

  private:
    pathloss::Prediction Predict(const pathloss::Link& link) const override;
};

} // namespace ns3

#endif // WINNER_B5A_PROPAGATION_LOSS_MODEL_H
