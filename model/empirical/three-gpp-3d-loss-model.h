// SPDX-License-Identifier: GPL-2.0-only

#ifndef THREE_GPP_3D_LOSS_MODEL_H
#define THREE_GPP_3D_LOSS_MODEL_H

#include "ns3/conditional-loss-model.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * What the macro and micro cells of 3GPP TR 36.873 share: the loss with a line of sight, which is
 * also the least without one, and the loss from outdoors to indoors.
 */
class ThreeGpp3dLossModel : public ConditionalLossModel, public pathloss::detail::IndoorSettings
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    ~ThreeGpp3dLossModel() override;

  protected:
    /// What sets a scenario apart, besides its formulas.
    struct Scenario
    {
        double losSigma;            //!< With a line of sight, in dB
        double nlosSigma;           //!< Without, in dB
        double nlosDistance;        //!< The greatest d2D without, in m
        pathloss::Range nlosHeight; //!< The base's height without, in m
    };

    /// How one link is placed.
    struct Situation
    {
        double indoorLoss; //!< Through the wall and inside, in dB; 0 outdoors
        bool los;          //!< Whether it has a line of sight
    };

    /**
     * \param facts what is fixed about the model, with the ranges for a line of sight
     * \param scenario the rest of it
     * \param ownModel its condition model
     */
    ThreeGpp3dLossModel(const pathloss::ModelFacts& facts,
                        const Scenario& scenario,
                        Ptr<LosProbabilityChannelConditionModel> ownModel);

    /** \param attributes those of a scenario, which gain the ones that both have */
    static void AddThreeGppAttributes(pathloss::detail::Attributes& attributes);

    /**
     * \param link a link
     * \param environmentHeight h_E in m
     * \return its loss with a line of sight, in dB
     */
    double GetLosLoss(const pathloss::Link& link, double environmentHeight) const;

    /**
     * \param link a link
     * \return how it is placed
     */
    Situation GetSituation(const pathloss::Link& link) const;

    /**
     * \param outdoorLoss a link's loss between outdoor ends, in dB
     * \param situation how it is placed
     * \return its whole loss, with its sigma and ranges
     */
    pathloss::Prediction Complete(double outdoorLoss, const Situation& situation) const;

    pathloss::detail::Traits GetTraits() const override;
    void Prepare() override;
    int64_t DoAssignStreams(int64_t stream) override;

  private:
    bool DoHasLineOfSight(const pathloss::Link& link) const final;

    bool m_penetration{}; //!< The BuildingPenetrationLossesEnabled attribute

    Scenario m_scenario;                             //!< Its sigmas and ranges
    pathloss::ValidityRanges m_losRanges;            //!< With a line of sight
    pathloss::ValidityRanges m_nlosRanges;           //!< Without
    pathloss::ValidityRanges m_indoorRanges;         //!< From outdoors to indoors
    std::unique_ptr<pathloss::detail::Draw> m_depth; //!< Draws d2D-in
};

} // namespace ns3

#endif // THREE_GPP_3D_LOSS_MODEL_H
