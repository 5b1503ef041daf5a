// SPDX-License-Identifier: GPL-2.0-only

#ifndef RAIN_PROPAGATION_LOSS_MODEL_H
#define RAIN_PROPAGATION_LOSS_MODEL_H

#include "ns3/path-loss-model.h"

#include <memory>

namespace ns3
{

/**
 * \ingroup pathloss
 * The attenuation by rain, to be chained with a median: rain of one rate over the whole path (ITU-R
 * P.838-3), or with TimePercent the loss that is exceeded for that share of a year (ITU-R
 * P.530-17).
 */
class RainPropagationLossModel : public PathLossModel
{
  public:
    /// The Polarization attribute.
    enum Polarization
    {
        VERTICAL,
        HORIZONTAL,
        CIRCULAR,
    };

    /** \return the type's TypeId */
    static TypeId GetTypeId();

    RainPropagationLossModel();
    ~RainPropagationLossModel() override;

  private:
    struct Terms;

    void Prepare() override;
    pathloss::Prediction Predict(const pathloss::Link& link) const override;
    pathloss::detail::Traits GetTraits() const override;

    double m_rainRate{};           //!< The RainRate attribute, in mm/h
    Polarization m_polarization{}; //!< The Polarization attribute
    double m_timePercent{};        //!< The TimePercent attribute; 0 if it is not set

    std::unique_ptr<const Terms> m_terms; //!< What follows from the attributes alone
};

} // namespace ns3

#endif // RAIN_PROPAGATION_LOSS_MODEL_H
