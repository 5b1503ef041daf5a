// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_LINE_FIT_H
#define PATHLOSS_LINE_FIT_H

#include <optional>
#include <vector>

/**
 * \file
 * \ingroup pathloss
 * Fits a straight line to groups of samples, some of which a receiver may have lost.
 */

namespace ns3::pathloss::detail
{

/// What a fit needs to know of a group of samples (x, y) whose x are nearly the same.
struct SampleGroup
{
    double count{0}; //!< How many there are
    double x{0};     //!< The mean of x
    double y{0};     //!< The mean of y
    double xx{0};    //!< The sum of the squares of x about its mean
    double xy{0};    //!< The sum of the products
    double yy{0};    //!< The sum of the squares of y about its mean

    /** \param other samples to take in */
    void Add(const SampleGroup& other);
};

/// The fit y = base + intercept + slope x, plus Gaussian noise.
struct LineFit
{
    double intercept{0}; //!< At x = 0
    double slope{0};     //!< For each unit of x
    double sigma{0};     //!< The noise's standard deviation

    /**
     * \param x a value of x
     * \return the line there, without the base
     */
    double At(double x) const
    {
        return intercept + slope * x;
    }
};

/**
 * \param group some samples
 * \param base the known part of their y
 * \param fit a line
 * \return the sum of the squares of y less the base and the line
 */
double SumSquaredErrors(const SampleGroup& group, double base, const LineFit& fit);

/**
 * Least squares; or, with a limit, the greatest likelihood of a truncated normal law.
 * \param groups the samples; a group may be empty
 * \param base for each group, a known part of y
 * \param limit the y above which samples were lost, if any were
 * \return the fit; nothing if the samples do not settle it
 */
std::optional<LineFit> FitLine(const std::vector<SampleGroup>& groups,
                               const std::vector<double>& base,
                               std::optional<double> limit);

/**
 * \param group samples that were kept
 * \param mean the mean of the law that they were drawn from
 * \param sigma its standard deviation
 * \param limit the y above which samples were lost, if any were
 * \return the group with the mean and the spread that it would have had with none lost
 */
SampleGroup RestoreLost(SampleGroup group, double mean, double sigma, std::optional<double> limit);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_LINE_FIT_H
