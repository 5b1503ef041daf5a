// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-line-fit.h"

#include <algorithm>
#include <array>
#include <boost/qvm/mat.hpp>
#include <boost/qvm/mat_operations3.hpp>
#include <boost/qvm/vec.hpp>
#include <boost/qvm/vec_mat_operations3.hpp>
#include <cmath>

namespace ns3::pathloss::detail
{
namespace
{

/// The standard normal law, cut off above some point.
struct CutNormal
{
    double logKept;                //!< The logarithm of the share that is kept
    std::array<double, 5> moments; //!< The means of z^0 to z^4 over that share
};

/// The law cut off this many standard deviations above its mean.
CutNormal
CutNormalAt(double cut)
{
    constexpr double LOG_ROOT_TWO_PI = 0.91893853320467274;
    cut = std::max(cut, -37.0); // Where erfc() would underflow; no sane fit goes there
    const double logKept = std::log(0.5 * std::erfc(-cut / std::sqrt(2.0)));
    const double mills = std::exp(-0.5 * cut * cut - LOG_ROOT_TWO_PI - logKept);

    // By parts, E z^k = (k - 1) E z^(k-2) - cut^(k-1) pdf(cut) / cdf(cut).
    const double second = 1 - cut * mills;
    return {logKept,
            {1, -mills, second, -(2 + cut * cut) * mills, 3 * second - cut * cut * cut * mills}};
}

/// FitLine() for samples of which none were lost.
std::optional<LineFit>
FitLeastSquares(const std::vector<SampleGroup>& groups, const std::vector<double>& base)
{
    SampleGroup all;
    for (std::size_t i = 0; i < groups.size(); ++i)
    {
        SampleGroup group = groups[i];
        group.y -= base[i];
        all.Add(group);
    }
    constexpr double LEAST_VARIANCE_OF_X = 1e-8;
    if (all.count < 3 || all.xx < LEAST_VARIANCE_OF_X * all.count)
    {
        return std::nullopt;
    }
    LineFit fit;
    fit.slope = all.xy / all.xx;
    fit.intercept = all.y - fit.slope * all.x;
    fit.sigma = std::sqrt(SumSquaredErrors(all, 0, fit) / (all.count - 2));
    return fit;
}

/// The log-likelihood of a fit, and Newton's step from it.
struct Likelihood
{
    double value{0};                         //!< Less a constant
    boost::qvm::vec<double, 3> gradient{};   //!< By the weights of z, z x and z^2
    boost::qvm::mat<double, 3, 3> hessian{}; //!< Negated
};

/**
 * With z a sample's error in sigmas, every other fit has a density proportional to this one's times
 * exp(a z + b z x + c z^2). The log-likelihood is concave in a, b and c, so Newton's method finds
 * its one maximum: the gradient is the observed sums less the expected, the Hessian their
 * covariance.
 */
Likelihood
GetLikelihood(const std::vector<SampleGroup>& groups,
              const std::vector<double>& base,
              double limit,
              const LineFit& fit)
{
    Likelihood result;
    for (std::size_t i = 0; i < groups.size(); ++i)
    {
        const SampleGroup& group = groups[i];
        if (group.count == 0)
        {
            continue;
        }
        const double mean = base[i] + fit.At(group.x);
        const auto [logKept, m] = CutNormalAt((limit - mean) / fit.sigma);
        const double sum = group.count * (group.y - mean) / fit.sigma;
        const double squares = (sum * sum / group.count) + group.yy / (fit.sigma * fit.sigma);
        result.value -= squares / 2 + group.count * (std::log(fit.sigma) + logKept);

        const std::array<double, 3> factor{1, group.x, 1};
        const std::array<std::size_t, 3> power{1, 1, 2};
        for (std::size_t j = 0; j < 3; ++j)
        {
            result.gradient.a[j] +=
                factor[j] * ((power[j] == 1 ? sum : squares) - group.count * m[power[j]]);
            for (std::size_t k = 0; k < 3; ++k)
            {
                result.hessian.a[j][k] += group.count * factor[j] * factor[k] *
                                          (m[power[j] + power[k]] - m[power[j]] * m[power[k]]);
            }
        }
    }
    return result;
}

/// FitLine() by maximum likelihood, starting from `fit`, when losses over the limit were lost.
std::optional<LineFit>
FitTruncated(const std::vector<SampleGroup>& groups,
             const std::vector<double>& base,
             double limit,
             LineFit fit)
{
    constexpr int MOST_STEPS = 200;
    constexpr double SETTLED = 1e-6;     // A step's size, in sigmas
    constexpr double WIDEST_SIGMA = 100; // Past this, the likelihood has no maximum worth the name

    Likelihood likelihood = GetLikelihood(groups, base, limit, fit);
    double share = 1; // Of Newton's step
    for (int i = 0; i < MOST_STEPS && fit.sigma < WIDEST_SIGMA; ++i)
    {
        const double determinant = boost::qvm::determinant(likelihood.hessian);
        if (!(determinant > 0))
        {
            break;
        }
        const auto step =
            boost::qvm::inverse(likelihood.hessian, determinant) * likelihood.gradient;
        const auto [a, b, c] = step.a;
        if (std::abs(a) + std::abs(b) + std::abs(c) < SETTLED)
        {
            return fit;
        }
        const double variance = 1 / (1 - 2 * share * c); // Of z, under the new fit
        const LineFit trial{fit.intercept + share * a * variance * fit.sigma,
                            fit.slope + share * b * variance * fit.sigma,
                            fit.sigma * std::sqrt(std::abs(variance))};
        const Likelihood there = GetLikelihood(groups, base, limit, trial);
        const double rounding = 1e-12 * std::abs(likelihood.value);
        if (variance > 0 && there.value >= likelihood.value - rounding)
        {
            fit = trial;
            likelihood = there;
            share = std::min(1.0, 2 * share);
        }
        else
        {
            share /= 2;
        }
    }
    return std::nullopt;
}

} // namespace

void
SampleGroup::Add(const SampleGroup& other)
{
    if (other.count == 0)
    {
        return;
    }
    const double share = other.count / (count + other.count);
    const double dx = other.x - x;
    const double dy = other.y - y;
    xx += other.xx + count * share * dx * dx;
    xy += other.xy + count * share * dx * dy;
    yy += other.yy + count * share * dy * dy;
    x += share * dx;
    y += share * dy;
    count += other.count;
}

double
SumSquaredErrors(const SampleGroup& group, double base, const LineFit& fit)
{
    const double error = group.y - base - fit.At(group.x);
    const double spread = group.yy - 2 * fit.slope * group.xy + fit.slope * fit.slope * group.xx;
    return group.count * error * error + std::max(0.0, spread);
}

std::optional<LineFit>
FitLine(const std::vector<SampleGroup>& groups,
        const std::vector<double>& base,
        std::optional<double> limit)
{
    // Samples that lie on a line have no tail to lose.
    constexpr double NO_SPREAD = 1e-2;
    const auto fit = FitLeastSquares(groups, base);
    return fit && limit && fit->sigma > NO_SPREAD ? FitTruncated(groups, base, *limit, *fit) : fit;
}

SampleGroup
RestoreLost(SampleGroup group, double mean, double sigma, std::optional<double> limit)
{
    if (limit && sigma > 0)
    {
        const auto m = CutNormalAt((*limit - mean) / sigma).moments;
        group.y -= sigma * m[1];
        group.yy += group.count * sigma * sigma * (1 - (m[2] - m[1] * m[1]));
    }
    return group;
}

} // namespace ns3::pathloss::detail
