// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_BINNED_DRIVE_TEST_H
#define PATHLOSS_BINNED_DRIVE_TEST_H

#include "pathloss-drive-test.h"
#include "pathloss-line-fit.h"

#include <array>
#include <optional>
#include <vector>

namespace ns3::pathloss::detail
{

/// How many stretches a drive test is cut into.
inline constexpr std::size_t STRETCHES = 8;

/**
 * \ingroup pathloss
 * A drive test summed up in narrow bins of distance, so that a model is evaluated once for each bin
 * however many samples there are. In its fits x is log(d / 1 km) and y is the loss in dB.
 *
 * A curve is a model's loss in each bin. Lines are fitted exactly, and a curve is taken to be level
 * across a bin, which is 0.02 % wide: at 40 dB per decade that is within 0.004 dB.
 */
class BinnedDriveTest
{
  public:
    /// A curve less the samples, in dB.
    struct Errors
    {
        double bias; //!< The mean
        double rmse; //!< The root of the mean square
    };

    /// \param test samples with finite losses and distances within LENGTH_LIMITS, or an Error
    explicit BinnedDriveTest(const DriveTest& test);

    /// \return the mean distance in each bin, in metres and rising
    const std::vector<double>& GetDistances() const;

    /**
     * \param curve what the line is added to
     * \return the line that best makes up the difference; nothing if the samples do not settle it
     */
    std::optional<LineFit> Fit(const std::vector<double>& curve) const;

    /**
     * \param curve what the line is added to
     * \return the error on each stretch of a fit to the others, as one root mean square
     */
    std::optional<double> GetHeldOutRmse(const std::vector<double>& curve) const;

    /**
     * \param curve a model
     * \param plain the fit of a line alone, which tells what a receiver's floor has taken away
     * \return the model's errors
     */
    Errors GetErrors(const std::vector<double>& curve, const LineFit& plain) const;

  private:
    using Bins = std::vector<SampleGroup>; //!< One group for each distance

    std::array<Bins, STRETCHES> m_stretches; //!< The samples of each stretch of road
    Bins m_all;                              //!< Those of all
    std::vector<double> m_distances;         //!< Each bin's distance
    std::optional<double> m_maxLoss;         //!< Above this, samples were lost
};

/**
 * \param distance in metres
 * \return x, the decades past 1 km
 */
double ToDecades(double distance);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_BINNED_DRIVE_TEST_H
