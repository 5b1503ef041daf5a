// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_SHADOWING_STATISTICS_H
#define PATHLOSS_SHADOWING_STATISTICS_H

/**
 * \file
 * \ingroup pathloss
 * The statistics of log-normal shadowing. Each function throws pathloss::Error for an argument
 * outside its range. A fade margin is the median level at the cell's edge less the receiver's
 * threshold.
 */

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * The density of a power whose level in dB is Gaussian.
 * \param power the power, in mW
 * \param meanDbm the mean of its level, in dBm
 * \param sigmaDb the standard deviation of its level, in dB; above 0
 * \return the density, per mW
 */
double LogNormalDensity(double power, double meanDbm, double sigmaDb);

/**
 * \ingroup pathloss
 * The distribution of a power whose level in dB is Gaussian.
 * \param power the power, in mW
 * \param meanDbm the mean of its level, in dBm
 * \param sigmaDb the standard deviation of its level, in dB; above 0
 * \return the probability of at most that power
 */
double LogNormalDistribution(double power, double meanDbm, double sigmaDb);

/**
 * \ingroup pathloss
 * C(K), the mean power of a Rician signal over the square of its mean envelope.
 * \param k the Rice factor as a ratio, from 0 to infinity
 * \return the ratio (not dB): 4/pi at K = 0, falling to 1
 */
double RicianOffset(double k);

/**
 * \ingroup pathloss
 * \param marginDb the fade margin, in dB
 * \param sigmaDb the shadowing's standard deviation, in dB
 * \return the share of the cell's edge that is above the threshold, from 0 to 1
 */
double EdgeCoverage(double marginDb, double sigmaDb);

/**
 * \ingroup pathloss
 * \param marginDb the fade margin, in dB
 * \param sigmaDb the shadowing's standard deviation, in dB
 * \param exponent the path-loss exponent: 3.5 is 35 dB per decade
 * \return the share of a round cell's area that is above the threshold, from 0 to 1
 */
double AreaCoverage(double marginDb, double sigmaDb, double exponent);

/**
 * \ingroup pathloss
 * The inverse of EdgeCoverage().
 * \param coverage the share of the edge to cover, between 0 and 1
 * \param sigmaDb the shadowing's standard deviation, in dB
 * \return the fade margin, in dB
 */
double EdgeFadeMargin(double coverage, double sigmaDb);

/**
 * \ingroup pathloss
 * The inverse of AreaCoverage().
 * \param coverage the share of the area to cover, between 0 and 1
 * \param sigmaDb the shadowing's standard deviation, in dB
 * \param exponent the path-loss exponent
 * \return the fade margin, in dB
 */
double AreaFadeMargin(double coverage, double sigmaDb, double exponent);

} // namespace ns3::pathloss

#endif // PATHLOSS_SHADOWING_STATISTICS_H
