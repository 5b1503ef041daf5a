// SPDX-License-Identifier: GPL-2.0-only

#ifndef COST231_HATA_PROPAGATION_LOSS_MODEL_H
#define COST231_HATA_PROPAGATION_LOSS_MODEL_H

#include "hata-propagation-loss-model.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * COST 231's extension of Hata's model to 1500-2000 MHz, with the seven environments of the
 * IEEE 802.16 contribution "Comparison of Propagation Path Loss Models" (2007).
 *
 * Environment and CitySize take the enums of HataPropagationLossModel.
 */
class Cost231HataPropagationLossModel : public PathLossModel
{
  public:
    /// The HeightCorrection attribute.
    enum HeightCorrection
    {
        MEDIUM_CITY, //!< Hata's a(hm) for a small or medium city, as COST 231 has it
        LARGE_CITY,  //!< Hata's a(hm) for a large city
        NONE,        //!< No term, as in the comparison's rural rows
    };

    /** \return the type's TypeId */
    static TypeId GetTypeId();

    Cost231HataPropagationLossModel();

  private:
    void Prepare() override;
    pathloss::Prediction Predict(const pathloss::Link& link) const override;
    pathloss::detail::Traits GetTraits() const override;

    using Hata = HataPropagationLossModel; //!< The owner of two of the enums

    Hata::Environment m_environment{};     //!< The Environment attribute
    Hata::CitySize m_citySize{};           //!< The CitySize attribute
    bool m_indoor{};                       //!< The Indoor attribute
    bool m_suburbanCorrection{};           //!< The SuburbanCorrection attribute
    HeightCorrection m_heightCorrection{}; //!< The HeightCorrection attribute
    double m_settingLoss{};                //!< What the first four add, in dB
};

} // namespace ns3

#endif // COST231_HATA_PROPAGATION_LOSS_MODEL_H
