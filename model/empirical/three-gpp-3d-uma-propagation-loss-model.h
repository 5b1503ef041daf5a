// SPDX-License-Identifier: GPL-2.0-only

#ifndef THREE_GPP_3D_UMA_PROPAGATION_LOSS_MODEL_H
#define THREE_GPP_3D_UMA_PROPAGATION_LOSS_MODEL_H

#include "three-gpp-3d-loss-model.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * The urban macro cells of 3GPP TR 36.873 (3D-UMa), from 2 to 6 GHz.
 */
class ThreeGpp3dUmaPropagationLossModel : public ThreeGpp3dLossModel
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    ThreeGpp3dUmaPropagationLossModel();
    ~ThreeGpp3dUmaPropagationLossModel() override;

  private:
    void Prepare() override;
    int64_t DoAssignStreams(int64_t stream) override;
    pathloss::Prediction Predict(const pathloss::Link& link) const override;

    /**
     * \param link a link to a terminal above 13 m
     * \return h_E in m
     */
    double DrawEnvironmentHeight(const pathloss::Link& link) const;

    double m_streetWidth{};     //!< The StreetWidth attribute, in m
    double m_buildingHeight{};  //!< The BuildingHeight attribute, in m
    uint32_t m_distancePower{}; //!< The DistancePower attribute

    double m_nlosTerms{}; //!< The terms of the NLOS formula that no link changes, in dB
    std::unique_ptr<pathloss::detail::Draw> m_environment; //!< Draws h_E
};

} // namespace ns3

#endif // THREE_GPP_3D_UMA_PROPAGATION_LOSS_MODEL_H
