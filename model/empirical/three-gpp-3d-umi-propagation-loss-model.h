// SPDX-License-Identifier: GPL-2.0-only

#ifndef THREE_GPP_3D_UMI_PROPAGATION_LOSS_MODEL_H
#define THREE_GPP_3D_UMI_PROPAGATION_LOSS_MODEL_H

#include "three-gpp-3d-loss-model.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * The urban micro cells of 3GPP TR 36.873 (3D-UMi) in a hexagonal layout, from 2 to 6 GHz.
 */
class ThreeGpp3dUmiPropagationLossModel : public ThreeGpp3dLossModel
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    ThreeGpp3dUmiPropagationLossModel();

  private:
    pathloss::Prediction Predict(const pathloss::Link& link) const override;

    double m_streetWidth{};    //!< The StreetWidth attribute, in m
    double m_buildingHeight{}; //!< The BuildingHeight attribute, in m
};

} // namespace ns3

#endif // THREE_GPP_3D_UMI_PROPAGATION_LOSS_MODEL_H
