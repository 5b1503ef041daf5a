// SPDX-License-Identifier: GPL-2.0-only

#ifndef WALFISCH_IKEGAMI_PROPAGATION_LOSS_MODEL_H
#define WALFISCH_IKEGAMI_PROPAGATION_LOSS_MODEL_H

#include "ns3/conditional-loss-model.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * The COST 231 Walfisch-Ikegami model: along a street canyon, or over rows of roofs and down into
 * the street.
 */
class WalfischIkegamiPropagationLossModel : public ConditionalLossModel
{
  public:
    /// The CitySize attribute.
    enum CitySize
    {
        MEDIUM, //!< A medium city or a suburb
        LARGE,  //!< A metropolitan centre
    };

    /** \return the type's TypeId */
    static TypeId GetTypeId();

    WalfischIkegamiPropagationLossModel();

  private:
    void Prepare() override;
    pathloss::Prediction Predict(const pathloss::Link& link) const override;

    /**
     * \param link a link
     * \return its loss without a line of sight, in dB
     */
    double GetNlosLoss(const pathloss::Link& link) const;

    /**
     * \param link a link
     * \return L_msd, the loss over the rows of buildings, in dB
     */
    double GetMultiScreenLoss(const pathloss::Link& link) const;

    double m_roofHeight{};         //!< The RoofHeight attribute, in m
    double m_streetWidth{};        //!< The StreetWidth attribute, in m
    double m_buildingSeparation{}; //!< The BuildingSeparation attribute, in m
    double m_streetOrientation{};  //!< The StreetOrientation attribute, in degrees
    CitySize m_citySize{};         //!< The CitySize attribute

    double m_streetTerms{}; //!< The terms of L_rts that no link changes, in dB
    double m_screenTerms{}; //!< Those of L_msd
};

} // namespace ns3

#endif // WALFISCH_IKEGAMI_PROPAGATION_LOSS_MODEL_H
