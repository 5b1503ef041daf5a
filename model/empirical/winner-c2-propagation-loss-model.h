// SPDX-License-Identifier: GPL-2.0-only

#ifndef WINNER_C2_PROPAGATION_LOSS_MODEL_H
#define WINNER_C2_PROPAGATION_LOSS_MODEL_H

#include "ns3/path-loss-model.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * WINNER's scenario C2: an urban macro cell, with the base above the roofs and the terminal in the
 * street, out of sight.
 */
class WinnerC2PropagationLossModel : public PathLossModel
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    WinnerC2PropagationLossModel();

  private:
    pathloss::Prediction Predict(const pathloss::Link& link) const override;
};

} // namespace ns3

#endif // WINNER_C2_PROPAGATION_LOSS_MODEL_H
