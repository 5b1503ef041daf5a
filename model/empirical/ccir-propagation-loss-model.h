// SPDX-License-Identifier: GPL-2.0-only

#ifndef CCIR_PROPAGATION_LOSS_MODEL_H
#define CCIR_PROPAGATION_LOSS_MODEL_H

#include "ns3/path-loss-model.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * The CCIR's form of Hata's model, in which the share of ground that buildings cover sets the
 * environment.
 */
class CcirPropagationLossModel : public PathLossModel
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    CcirPropagationLossModel();

  private:
    void Prepare() override;
    pathloss::Prediction Predict(const pathloss::Link& link) const override;

    double m_coverage{};     //!< The BuildingCoverage attribute, in percent
    double m_urbanization{}; //!< E, in dB
};

} // namespace ns3

#endif // CCIR_PROPAGATION_LOSS_MODEL_H
