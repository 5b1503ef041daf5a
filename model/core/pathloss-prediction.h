// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_PREDICTION_H
#define PATHLOSS_PREDICTION_H

#include "pathloss-log-line.h"
#include "pathloss-ranges.h"

#include "ns3/pathloss-math.h"

#include <optional>

namespace ns3::pathloss::detail
{

/// What is fixed about a model.
struct ModelFacts
{
    const char* summary;     //!< One line on what it is for
    const char* reference;   //!< Its publication
    double frequency;        //!< The default of its Frequency attribute, in Hz
    double baseHeight;       //!< The typical height of a base, in metres
    double terminalHeight;   //!< The typical height of a terminal, in metres
    ValidityRanges ranges{}; //!< Where it is valid
    std::optional<double>
        floorBelow{}; //!< The distance in metres under which it is floored at free
                      //!< space, if not the start of its range (or, with none, any)
};

/// What a publication's formula gives for one link.
struct Prediction
{
    /**
     * Over the stretch of its line, all of a prediction and every CheckRange() on the way to it
     * must depend on the two heights and the distance alone. \param loss the loss in dB \param
     * sigma the standard deviation of shadowing in dB, or 0 if none is known \param ranges the
     * ranges of this kind of link, if they are not the model's; must outlive it
     */
    constexpr Prediction(const LogLine& loss, double sigma, const ValidityRanges* ranges = nullptr)
        : loss(loss),
          sigma(sigma),
          ranges(ranges)
    {
    }

    /**
     * \param loss the loss in dB, of this link only
     * \param sigma the standard deviation of shadowing in dB, or 0 if none is known
     * \param ranges the ranges of this kind of link, if they are not the model's; must outlive it
     */
    constexpr Prediction(double loss, double sigma, const ValidityRanges* ranges = nullptr)
        : Prediction(LogLine{loss, 0}.ForThisLinkOnly(), sigma, ranges)
    {
    }

    /**
     * \param logDistance log d
     * \return the loss there, in dB
     */
    constexpr double At(double logDistance) const
    {
        return loss.At(logDistance) + curvature * Square(LOG_KILOMETRES.At(logDistance));
    }

    LogLine loss;                 //!< The loss in dB
    double sigma;                 //!< The standard deviation of shadowing in dB
    const ValidityRanges* ranges; //!< The ranges that apply, or null for the model's
    double curvature{0};          //!< The factor of a further term (log d)^2, with d in km
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_PREDICTION_H
