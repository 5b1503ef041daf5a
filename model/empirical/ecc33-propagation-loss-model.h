// SPDX-License-Identifier: GPL-2.0-only

#ifndef ECC33_PROPAGATION_LOSS_MODEL_H
#define ECC33_PROPAGATION_LOSS_MODEL_H

#include "ns3/path-loss-model.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * The model of ECC Report 33, which carries Okumura's urban curves up to fixed wireless access at
 * 3.5 GHz.
 */
class Ecc33PropagationLossModel : public PathLossModel
{
  public:
    /// The CitySize attribute.
    enum CitySize
    {
        MEDIUM, //!< A typical European city
        LARGE,  //!< A city built as high as Tokyo
    };

    /** \return the type's TypeId */
    static TypeId GetTypeId();

    Ecc33PropagationLossModel();

  private:
    pathloss::Prediction Predict(const pathloss::Link& link) const override;

    CitySize m_citySize{}; //!< The CitySize attribute
};

} // namespace ns3

#endif // ECC33_PROPAGATION_LOSS_MODEL_H
