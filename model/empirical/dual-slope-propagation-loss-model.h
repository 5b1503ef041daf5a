// SPDX-License-Identifier: GPL-2.0-only

#ifndef DUAL_SLOPE_PROPAGATION_LOSS_MODEL_H
#define DUAL_SLOPE_PROPAGATION_LOSS_MODEL_H

#include "ns3/path-loss-model.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * Line of sight over a reflecting ground: free space up to the breakpoint 4 ht hr / lambda, and
 * 40 dB per decade beyond. Its attributes also make it free space with another exponent and a
 * constant for clutter.
 */
class DualSlopePropagationLossModel : public PathLossModel
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    DualSlopePropagationLossModel();

  private:
    pathloss::Prediction Predict(const pathloss::Link& link) const override;
    pathloss::detail::Traits GetTraits() const override;

    double m_nearExponent{}; //!< The Exponent1 attribute
    double m_farExponent{};  //!< The Exponent2 attribute
    double m_breakpoint{};   //!< The Breakpoint attribute, in metres
    double m_clutterLoss{};  //!< The ClutterLoss attribute, in dB
};

} // namespace ns3

#endif // DUAL_SLOPE_PROPAGATION_LOSS_MODEL_H
