// SPDX-License-Identifier: GPL-2.0-only

#ifndef ITU_PEDESTRIAN_PROPAGATION_LOSS_MODEL_H
#define ITU_PEDESTRIAN_PROPAGATION_LOSS_MODEL_H

#include "ns3/path-loss-model.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * The outdoor-to-indoor and pedestrian test environment of ITU-R M.1225. Its loss through the wall
 * is BuildingPenetrationPropagationLossModel.
 */
class ItuPedestrianPropagationLossModel : public PathLossModel
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    ItuPedestrianPropagationLossModel();

  private:
    pathloss::Prediction Predict(const pathloss::Link& link) const override;

    bool m_indoor{}; //!< The Indoor attribute
};

} // namespace ns3

#endif // ITU_PEDESTRIAN_PROPAGATION_LOSS_MODEL_H
