// SPDX-License-Identifier: GPL-2.0-only

#ifndef TUNED_PROPAGATION_LOSS_MODEL_H
#define TUNED_PROPAGATION_LOSS_MODEL_H

#include "ns3/path-loss-model.h"

#include <memory>
#include <string>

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
class TunedPropagationLossModel : public PathLossModel
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    TunedPropagationLossModel();
    ~TunedPropagationLossModel() override;

    /**
     * \param tid a loss model's class
     * \return whether the Model attribute takes it: it gives a median loss from two positions alone
     */
    static bool CanTune(TypeId tid);

    /** \return the model that is corrected, or null for free space */
    Ptr<PropagationLossModel> GetModel() const;

    bool IsOrderFree() const override;

  private:
    void Prepare() override;
    pathloss::Prediction Predict(const pathloss::Link& link) const override;
    int64_t DoAssignStreams(int64_t stream) override;
    void DoDispose() override;
    pathloss::detail::Traits GetTraits() const override;
    std::vector<pathloss::detail::Chain*> GetNested() const override;

    /// Create the model that the Model attribute names.
    void CreateModel();

    /**
     * \param published the other model's ranges
     * \return them with the measured distances, which outrank the published ones
     */
    pathloss::ValidityRanges Measure(pathloss::ValidityRanges published) const;

    /**
     * \param link a link
     * \return what the other model gives for it, with no correction
     */
    pathloss::Prediction GetUntuned(const pathloss::Link& link) const;

    std::string m_modelText; //!< The Model attribute
    double m_offset{0};      //!< The Offset attribute, in dB
    double m_slope{0};       //!< The Slope attribute, in dB per decade
    double m_sigma{0};       //!< The Sigma attribute, in dB
    double m_minDistance{0}; //!< The MinDistance attribute, in m
    double m_maxDistance{0}; //!< The MaxDistance attribute, in m

    std::string m_createdFrom;                        //!< The text that m_chain was made from
    std::unique_ptr<pathloss::detail::Chain> m_chain; //!< The other model; empty for free space
    Ptr<PathLossModel> m_median;                      //!< Its median, if that is this module's
    std::array<double, 2> m_givenHeights{}; //!< What the text gave a model of ns-3's, or 0
    pathloss::Range m_logSpan; //!< The stretch of log d over which the correction changes
    mutable pathloss::ValidityRanges m_linkRanges; //!< The last link's, with the measured distances
};

} // namespace ns3

#endif // TUNED_PROPAGATION_LOSS_MODEL_H
