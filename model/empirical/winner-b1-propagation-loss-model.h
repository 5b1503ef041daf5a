// SPDX-License-Identifier: GPL-2.0-only

#ifndef WINNER_B1_PROPAGATION_LOSS_MODEL_H
#define WINNER_B1_PROPAGATION_LOSS_MODEL_H

#include "ns3/conditional-loss-model.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * WINNER scenario B1: urban micro cells in a grid of streets, with both ends below the roofs.
 */
class WinnerB1PropagationLossModel : public ConditionalLossModel,
                                     public pathloss::detail::StreetSettings,
                                     public pathloss::detail::LosRuleSettings
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    WinnerB1PropagationLossModel();

  private:
    void Prepare() override;
    pathloss::Prediction Predict(const pathloss::Link& link) const override;
    bool DoHasLineOfSight(const pathloss::Link& link) const override;

    /**
     * \param link a link
     * \return its loss at 5 GHz without a line of sight, in dB
     */
    double GetNlosLoss(const pathloss::Link& link) const;

    pathloss::StreetGrid m_grid;           //!< The streets
    pathloss::ValidityRanges m_nlosRanges; //!< Without a line of sight; d1 and d2 have their own
    double m_frequencyTerm{};              //!< What moves the loss from 5 GHz, in dB
};

} // namespace ns3

#endif // WINNER_B1_PROPAGATION_LOSS_MODEL_H
