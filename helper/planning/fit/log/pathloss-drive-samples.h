// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_DRIVE_SAMPLES_H
#define PATHLOSS_DRIVE_SAMPLES_H

#include "pathloss-drive-test.h"

#include <algorithm>
#include <cmath>
#include <vector>

/**
 * \file
 * \ingroup pathloss
 * Small steps on the samples of a drive test, which several stages share.
 */

namespace ns3::pathloss::detail
{

using DriveSamples = std::deque<DriveTest::Sample>; //!< Some samples, in order

/**
 * \param distance in metres
 * \return x, the decades past 1 km
 */
inline double
ToDecades(double distance)
{
    return std::log10(distance) - 3;
}

/**
 * \param a a frequency
 * \param b another, in the same unit
 * \return whether they have the same loss, within 1 dB. LoRa hops over 3 %.
 */
inline bool
IsSameBand(double a, double b)
{
    return std::max(a, b) <= 1.1 * std::min(a, b);
}

/**
 * \param sample a sample
 * \return whether its x and y are known
 */
inline bool
HasPlace(const DriveTest::Sample& sample)
{
    return std::isfinite(sample.x) && std::isfinite(sample.y);
}

/**
 * \param sample a sample that has a place
 * \return its bearing from the origin, in degrees clockwise from north: 0 to 360
 */
double GetBearing(const DriveTest::Sample& sample);

/**
 * \param values one or more numbers
 * \param share from 0 to 1
 * \return the value that this share of them lies under; by default the median
 */
double GetQuantile(std::vector<double> values, double share = 0.5);

/**
 * \param samples any number of samples
 * \param most how many are enough
 * \return all of them, or that many from all along the drive
 */
DriveSamples ThinSamples(const DriveSamples& samples, std::size_t most);

/**
 * Move some samples to those that are left out.
 * \param test a drive test
 * \param isOut says whether a sample is one of them
 * \return how many were moved
 */
template <typename Predicate>
std::size_t
LeaveOut(DriveTest& test, Predicate isOut)
{
    auto& samples = test.samples;
    const std::size_t before = test.leftOut.size();
    std::copy_if(samples.begin(), samples.end(), std::back_inserter(test.leftOut), isOut);
    samples.erase(std::remove_if(samples.begin(), samples.end(), isOut), samples.end());
    return test.leftOut.size() - before;
}

/**
 * Make one sample of each place: the mean of the losses in dB, and of the distances' logarithms.
 * \param samples the samples; each place keeps the turn and the line of its first
 * \param side of a square of the map in metres; with no coordinates, of a stretch of distance
 * \return how many samples each place had
 */
std::vector<double> AveragePlaces(DriveSamples& samples, double side);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_DRIVE_SAMPLES_H
