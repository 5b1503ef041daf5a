// SPDX-License-Identifier: GPL-2.0-only

#ifndef ITU_VEHICULAR_PROPAGATION_LOSS_MODEL_H
#define ITU_VEHICULAR_PROPAGATION_LOSS_MODEL_H

#include "ns3/path-loss-model.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * The vehicular test environment of ITU-R M.1225 and ETSI TR 101 112: a base above the roofs of a
 * town or suburb.
 */
class ItuVehicularPropagationLossModel : public PathLossModel
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    ItuVehicularPropagationLossModel();

  private:
    void Prepare() override;
    pathloss::Prediction Predict(const pathloss::Link& link) const override;

    double m_roofHeight{}; //!< The RoofHeight attribute, in metres
};

} // namespace ns3

#endif // ITU_VEHICULAR_PROPAGATION_LOSS_MODEL_H
