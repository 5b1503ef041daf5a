// SPDX-License-Identifier: GPL-2.0-only

#ifndef HATA_PROPAGATION_LOSS_MODEL_H
#define HATA_PROPAGATION_LOSS_MODEL_H

#include "ns3/path-loss-model.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * Hata's formula for Okumura's measurements: macro cells from 150 to 1500 MHz.
 */
class HataPropagationLossModel : public PathLossModel
{
  public:
    /// The Environment attribute.
    enum Environment
    {
        URBAN,      //!< In town
        SUBURBAN,   //!< Among houses and trees
        QUASI_OPEN, //!< In the countryside
        OPEN,       //!< With no obstacles
    };

    /// The CitySize attribute.
    enum CitySize
    {
        MEDIUM, //!< A small or medium city
        LARGE,  //!< A large city
    };

    /** \return the type's TypeId */
    static TypeId GetTypeId();

    HataPropagationLossModel();

  private:
    pathloss::Prediction Predict(const pathloss::Link& link) const override;
    pathloss::detail::Traits GetTraits() const override;

    Environment m_environment{}; //!< The Environment attribute
    CitySize m_citySize{};       //!< The CitySize attribute
};

} // namespace ns3

#endif // HATA_PROPAGATION_LOSS_MODEL_H
