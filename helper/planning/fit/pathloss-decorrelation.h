// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_DECORRELATION_H
#define PATHLOSS_DECORRELATION_H

#include "ns3/pathloss-drive-test.h"

#include <functional>
#include <optional>

namespace ns3::pathloss::detail
{

/// The correlation `share exp(-ln2 separation / distance)`.
struct Decorrelation
{
    double distance; //!< In metres
    double share;    //!< Of the variance; the rest, such as fast fading, is not correlated at all
};

/**
 * Fit the shadowing's correlation to the semivariogram of what a fit leaves over.
 * \param test the samples, in any order; those with no position are passed over
 * \param getResidual gives a sample's loss less the fit's
 * \return the correlation; nothing if the samples are too few or too far apart to show it
 */
std::optional<Decorrelation> EstimateDecorrelation(
    const DriveTest& test,
    const std::function<double(const DriveTest::Sample&)>& getResidual);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_DECORRELATION_H
