// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_BINNED_DRIVE_TEST_H
#define PATHLOSS_BINNED_DRIVE_TEST_H

#include "log/pathloss-drive-samples.h"
#include "pathloss-line-fit.h"

#include <array>
#include <optional>
#include <vector>

namespace ns3::pathloss::detail
{

/// How many stretches a drive test is cut into.
inline constexpr std::size_t STRETCHES = 8;

/// The farthest sample must be this many times as far as the nearest, to give a slope.
inline constexpr double LEAST_DISTANCE_RATIO = 1.1;

/// How far in dB a loss may pass the floor by rounding alone.
inline constexpr double LOSS_ROUNDING = 1e-3;

/**
 * Cut a drive test into stretches of about equal size, so that a sample's neighbours are left out
 * of a fit together with it. With positions they are patches of the map, which also keeps a road
 * that was driven twice together; without, they are runs of rows.
 * \param samples the samples
 * \return the stretch of each, below STRETCHES
 */
std::vector<std::uint8_t> CutIntoStretches(const DriveSamples& samples);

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

    /// What the samples of one bin have in common.
    enum class Binning
    {
        BY_DISTANCE, //!< Their distance
        BY_SAMPLE,   //!< Bin i is sample i alone, for models that depend on the place
    };

    /**
     * \param samples with finite losses and distances within LENGTH_LIMITS, or an Error
     * \param maxLoss the measured loss above which samples were lost, if any were
     * \param binning how to bin them
     */
    BinnedDriveTest(const DriveSamples& samples,
                    std::optional<double> maxLoss,
                    Binning binning = Binning::BY_DISTANCE);

    /// \return the mean distance in each bin, in metres
    const std::vector<double>& GetDistances() const;

    /**
     * \param curve what the line is added to; by default nothing
     * \return the line that best makes up the difference; nothing if the samples do not settle it
     */
    std::optional<LineFit> Fit(const std::vector<double>& curve = {}) const;

    /**
     * \param curve what the line is added to; by default nothing
     * \return the error on each stretch of a fit to the others, as one root mean square
     */
    std::optional<double> GetHeldOutRmse(const std::vector<double>& curve = {}) const;

    /**
     * \param curve a model
     * \param plain the fit of a line alone, which tells what a receiver's floor has taken away
     * \return the model's errors
     */
    Errors GetErrors(const std::vector<double>& curve, const LineFit& plain) const;

  private:
    using Bins = std::vector<SampleGroup>; //!< One group for each distance

    /**
     * \param curve a curve, or none
     * \return it on the scale of the groups, which have m_shifts added
     */
    std::vector<double> Shift(const std::vector<double>& curve) const;

    std::array<Bins, STRETCHES> m_stretches; //!< The samples of each stretch of road
    Bins m_all;                              //!< Those of all
    std::vector<double> m_distances;         //!< Each bin's distance
    std::optional<double> m_maxLoss;         //!< Above this, samples were lost

    /// The floor holds for the loss as it was measured. So where there is one, samples are binned
    /// by what was removed from them too, in whole dB, and that is added back to each bin.
    std::vector<double> m_shifts;
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_BINNED_DRIVE_TEST_H
