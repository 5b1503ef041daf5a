// SPDX-License-Identifier: GPL-2.0-only

#ifndef TUNED_PROPAGATION_LOSS_MODEL_H
#define TUNED_PROPAGATION_LOSS_MODEL_H

#include "ns3/path-loss-model.h"
#include "ns3/pathloss-model-holder.h"

#include <string>
#include <vector>

namespace ns3
{

/**
 * \ingroup pathloss
 * Another model, corrected to match measurements:
 *
 *     L = L_model + Offset + Slope log(d / 1 km)
 *
 * Outside the measured distances, MinDistance to MaxDistance, the correction stays as it is at the
 * nearer of the two, so the loss follows the other model's own slope. pathloss::Calibrate() finds
 * the values from a drive test.
 */
class TunedPropagationLossModel : public PathLossModel, public pathloss::detail::ModelHolder
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    TunedPropagationLossModel();

    /**
     * \param tid a loss model's class
     * \return whether the Model attribute takes it: it gives a median loss from two positions alone
     */
    static bool CanTune(TypeId tid);

    /** \return the model that is corrected, or null for free space */
    Ptr<PropagationLossModel> GetModel() const override;

    bool IsOrderFree() const override;

  private:
    void Prepare() override;
    pathloss::detail::Prediction Predict(const pathloss::detail::Link& link) const override;
    int64_t DoAssignStreams(int64_t stream) override;
    void DoDispose() override;

    /// Create the model that the Model attribute names.
    void CreateModel();

    /** \param model the other model from now on, or null */
    void Hold(Ptr<PropagationLossModel> model);

    /** \param violation a value that left a range of the other model's, to report as this one's */
    void PassOn(const pathloss::RangeViolation& violation);

    /**
     * \param link a link
     * \return what the other model gives for it, with no correction
     */
    pathloss::LinkLoss GetUntuned(const pathloss::detail::Link& link) const;

    std::string m_modelText; //!< The Model attribute
    double m_offset{0};      //!< The Offset attribute, in dB
    double m_slope{0};       //!< The Slope attribute, in dB per decade
    double m_sigma{0};       //!< The Sigma attribute, in dB
    double m_minDistance{0}; //!< The MinDistance attribute, in m
    double m_maxDistance{0}; //!< The MaxDistance attribute, in m

    std::string m_createdFrom;         //!< The text that m_model was made from
    Ptr<PropagationLossModel> m_model; //!< The other model, or null for free space
    Ptr<PathLossModel> m_ownModel;     //!< The same, if it is one of this module's
    Ptr<MobilityModel> m_base;         //!< Shows one of ns-3's models where the base is
    Ptr<MobilityModel> m_terminal;     //!< And the terminal
    pathloss::Range m_logSpan;         //!< The stretch of log d over which the correction changes

    pathloss::ValidityRanges m_measured;   //!< The measured distances, and no other limit
    std::vector<std::string> m_quantities; //!< The names that PassOn() has met; the n-th has bit n
    bool m_toldOfSecondWall{false};        //!< Whether the user knows that a wall counts twice
};

} // namespace ns3

#endif // TUNED_PROPAGATION_LOSS_MODEL_H
