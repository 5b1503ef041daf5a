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
        pathloss::Range nlosHeight; //!< The base's height for Condition=Nlos, in m
    };

    /// How one link is placed.
    struct Situation
    {
        double indoorLoss; //!< Through the wall and inside, in dB; 0 outdoors
        bool los;          //!< Whether it has a line of sight
        bool forAllLinks;  //!< Whether every other link is placed alike
    };

    /**
     * \param facts what is fixed about the model, with the ranges for a line of sight
     * \param scenario the rest of it
     * \param ownModel its condition model
     */
    ThreeGpp3dLossModel(const pathloss::detail::ModelFacts& facts,
                        const Scenario& scenario,
                        Ptr<LosProbabilityChannelConditionModel> ownModel);

    /** \param attributes those of a scenario, which gain the ones that both have */
    static void AddThreeGppAttributes(pathloss::detail::Attributes& attributes);

    /**
     * \param link a link
     * \param environmentHeight h_E in m
     * \return its loss with a line of sight, in dB
     */
    pathloss::detail::LogLine GetLosLoss(const pathloss::detail::Link& link,
                                         double environmentHeight) const;

    /**
     * \param link a link
     * \return how it is placed
     */
    Situation GetSituation(const pathloss::detail::Link& link) const;

    /**
     * \param outdoorLoss a link's loss between outdoor ends, in dB
     * \param situation how it is placed
     * \return its whole loss, with its sigma and ranges
     */
    pathloss::detail::Prediction Complete(const pathloss::detail::LogLine& outdoorLoss,
                                          const Situation& situation) const;

    void Prepare() override;
    int64_t DoAssignStreams(int64_t stream) override;

  private:
    bool DoHasLineOfSight(const pathloss::detail::Link& link) const final;

    /**
     * The slow half of GetSituation().
     * \param link a link
     * \param allOutdoors whether neither the attributes nor a building can put it indoors
     * \return how it is placed
     */
    Situation Examine(const pathloss::detail::Link& link, bool allOutdoors) const;

    bool m_penetration{};           //!< The BuildingPenetrationLossesEnabled attribute
    bool m_toldOfSecondWall{false}; //!< Whether the user knows that a wall counts twice

    Scenario m_scenario;                             //!< Its sigmas and ranges
    pathloss::ValidityRanges m_losRanges;            //!< With a line of sight
    pathloss::ValidityRanges m_nlosRanges;           //!< Without
    pathloss::ValidityRanges m_indoorRanges;         //!< From outdoors to indoors
    std::unique_ptr<pathloss::detail::Draw> m_depth; //!< Draws d2D-in
};

inline pathloss::detail::LogLine
ThreeGpp3dLossModel::GetLosLoss(const pathloss::detail::Link& link, double environmentHeight) const
{
    using namespace pathloss::detail;

    // The report takes c as 3e8 m/s. An antenna under the environment height is out of range; it
    // has no breakpoint, and the far formula then starts at 1 m at the least.
    const double dBp = 4 * std::max(0.0, link.baseHeight - environmentHeight) *
                       std::max(0.0, link.terminalHeight - environmentHeight) *
                       (GetCarrier().hertz * (1 / 3e8));
    const double breakSquared =
        std::max(1.0, Square(dBp) + Square(link.baseHeight - link.terminalHeight));
    const double logBreak = Log10(breakSquared) / 2;
    const double constant = 28 + 20 * GetCarrier().logGigahertz;
    return link.logDistance < logBreak
               ? (22 * LOG_METRES + constant).UpTo(logBreak)
               : (40 * LOG_METRES + constant - 9 * 2 * logBreak).From(logBreak);
}

inline pathloss::detail::Prediction
ThreeGpp3dLossModel::Complete(const pathloss::detail::LogLine& outdoorLoss,
                              const Situation& situation) const
{
    const auto loss = situation.forAllLinks ? outdoorLoss : outdoorLoss.ForThisLinkOnly();
    if (situation.indoorLoss > 0)
    {
        return {loss + situation.indoorLoss, 7, &m_indoorRanges};
    }
    return {loss,
            situation.los ? m_scenario.losSigma : m_scenario.nlosSigma,
            situation.los ? &m_losRanges : &m_nlosRanges};
}

} // namespace ns3

#endif // THREE_GPP_3D_LOSS_MODEL_H
