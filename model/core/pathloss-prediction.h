// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_PREDICTION_H
#define PATHLOSS_PREDICTION_H

#include "pathloss-log-line.h"
#include "pathloss-ranges.h"

#include <limits>
#include <optional>

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * What is fixed about a model.
 */
struct ModelFacts
{
    const char* summary;     //!< One line on what it is for
    const char* reference;   //!< Its publication
    double frequency;        //!< The default of its Frequency attribute, in Hz
    double baseHeight;       //!< The typical height of a base, in metres
    double terminalHeight;   //!< The typical height of a terminal, in metres
    ValidityRanges ranges{}; //!< Where it is valid

    /// The distance in metres under which the loss is floored at free space. By default that is
    /// the start of the distance range, or any distance if the range has no start.
    std::optional<double> floorBelow{};

    bool includesClutter{false}; //!< Whether the loss holds that of buildings and trees at the ends
};

/**
 * \ingroup pathloss
 * What a model's formula depends on, besides its attributes. The less, the quicker it can be run.
 */
enum class Reads
{
    /// Anything: mobility models, the time, random numbers, earlier calls. Each end has a mobility
    /// model, which on a map is a stand-in with no Node. A map uses one thread, and
    /// Explain() does not call it.
    ANYTHING,
    /// The numbers in the Link. An end may have no mobility model, and a map uses every core.
    POSITIONS,
    /// The two heights, from which it gives a detail::Curve that serves every distance.
    HEIGHTS,
};

/**
 * \ingroup pathloss
 * What a formula gives for one link: write `return {loss, sigma};`.
 */
struct Prediction
{
    /**
     * \param loss the median loss in dB
     * \param sigma the standard deviation of shadowing in dB, or 0 if none is known
     * \param ranges the ranges of this kind of link, if they are not the model's; must outlive it
     */
    constexpr Prediction(double loss, double sigma, const ValidityRanges* ranges = nullptr)
        : Prediction(detail::LogLine{loss, 0}, sigma, ranges)
    {
    }

    /** \copydoc Prediction(double, double, const ValidityRanges*) */
    constexpr Prediction(const detail::LogLine& loss,
                         double sigma,
                         const ValidityRanges* ranges = nullptr)
        : Prediction({loss, std::numeric_limits<double>::infinity(), loss}, sigma, ranges)
    {
    }

    /** \copydoc Prediction(double, double, const ValidityRanges*) */
    constexpr Prediction(const detail::Curve& loss,
                         double sigma,
                         const ValidityRanges* ranges = nullptr)
        : loss(loss),
          sigma(sigma),
          ranges(ranges)
    {
    }

    detail::Curve loss;           //!< The loss in dB
    double sigma;                 //!< The standard deviation of shadowing in dB
    const ValidityRanges* ranges; //!< The ranges that apply, or null for the model's
    double walls{0};              //!< The part of the loss that is through walls and indoors, in dB
    std::optional<bool> lineOfSight{}; //!< Whether the link has one, if the model tells them apart
    bool isBounded{false};             //!< Whether another model has applied its floors already
};

namespace detail
{
using pathloss::ModelFacts;
using pathloss::Prediction;
using pathloss::Reads;
} // namespace detail

} // namespace ns3::pathloss

#endif // PATHLOSS_PREDICTION_H
