// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-shadowing-statistics.h"

#include "ns3/pathloss-error.h"

#include <algorithm>
#include <boost/math/constants/constants.hpp>
#include <boost/math/special_functions/bessel.hpp>
#include <boost/math/special_functions/erf.hpp>
#include <boost/math/tools/roots.hpp>
#include <cmath>
#include <cstdint>

namespace ns3::pathloss
{

namespace
{

namespace constants = boost::math::double_constants;

/// Keeps Boost from working in long double, which differs between processors.
using InDoubles = boost::math::policies::policy<boost::math::policies::promote_double<false>>;

/// Decibels in one unit of a power's natural logarithm.
constexpr double DB_PER_LOG = 10 / constants::ln_ten;

/**
 * \param z a number of standard deviations
 * \return the chance that a Gaussian value lies below it
 */
double
GaussianBelow(double z)
{
    return 0.5 * std::erfc(-z * constants::one_div_root_two);
}

/**
 * \param rising a rising function
 * \param low where it is not above zero
 * \param high where it is not below zero
 * \return where it is zero
 */
template <typename Function>
double
FindRoot(Function rising, double low, double high)
{
    const auto closeEnough = [](double a, double b) { return std::abs(a - b) < 1e-13; };
    std::uintmax_t steps = 200;
    const auto ends = boost::math::tools::bisect(rising, low, high, closeEnough, steps);
    return (ends.first + ends.second) / 2;
}

/**
 * Refuse a NaN.
 * \param name what the value is
 * \param value the value
 */
void
CheckIsNumber(const char* name, double value)
{
    if (std::isnan(value))
    {
        detail::Refuse("The ", name, " is not a number.");
    }
}

/**
 * Refuse a standard deviation that is negative or not finite.
 * \param sigmaDb the value
 */
void
CheckSigma(double sigmaDb)
{
    if (!std::isfinite(sigmaDb) || sigmaDb < 0)
    {
        detail::Refuse("A sigma of ", sigmaDb, " dB is not valid: give 0 dB or more, such as 8.");
    }
}

/**
 * Refuse a path-loss exponent that is not positive and finite.
 * \param exponent the value
 */
void
CheckExponent(double exponent)
{
    if (!std::isfinite(exponent) || exponent <= 0)
    {
        detail::Refuse("A path-loss exponent of ",
                       exponent,
                       " is not valid: give a number above 0, such as 3.5.");
    }
}

/**
 * Refuse a share that no finite margin gives.
 * \param coverage the value
 */
void
CheckCoverage(double coverage)
{
    if (std::isnan(coverage) || coverage <= 0 || coverage >= 1)
    {
        detail::Refuse("A coverage of ",
                       coverage,
                       " is not valid: give a share above 0 and below 1, such as 0.9 for 90 %.");
    }
}

/**
 * \param power a power, in mW
 * \param meanDbm the mean level
 * \param sigmaDb the standard deviation of the level
 * \return how many standard deviations the power lies above the mean
 */
double
StandardScore(double power, double meanDbm, double sigmaDb)
{
    CheckIsNumber("power", power);
    if (!std::isfinite(meanDbm) || !std::isfinite(sigmaDb) || sigmaDb <= 0)
    {
        detail::Refuse("A log-normal law needs a finite mean and a sigma above 0 dB, not ",
                       meanDbm,
                       " dBm and ",
                       sigmaDb,
                       " dB.");
    }
    return (10 * std::log10(std::max(power, 0.0)) - meanDbm) / sigmaDb;
}

} // namespace

double
LogNormalDensity(double power, double meanDbm, double sigmaDb)
{
    const double z = StandardScore(power, meanDbm, sigmaDb);
    if (power <= 0)
    {
        return 0;
    }
    return DB_PER_LOG * std::exp(-z * z / 2) / power / (sigmaDb * constants::root_two_pi);
}

double
LogNormalDistribution(double power, double meanDbm, double sigmaDb)
{
    return GaussianBelow(StandardScore(power, meanDbm, sigmaDb));
}

double
RicianOffset(double k)
{
    if (std::isnan(k) || k < 0)
    {
        detail::Refuse("A Rice factor of ", k, " is not valid: give a ratio of 0 or more, not dB.");
    }
    if (k > 500)
    {
        // The Bessel functions overflow from K = 1400. Here the series is good to 1e-12:
        // e^-K 1F1(3/2; 1; K) = 2 sqrt(K/pi) (1 + 1/(4K) + 1/(32K^2) + 3/(128K^3) + ...).
        const double series = 1 + (1.0 / 4 + (1.0 / 32 + 3.0 / 128 / k) / k) / k;
        return (1 + 1 / k) / (series * series);
    }
    // e^-K 1F1(3/2; 1; K) = e^(-K/2) ((1 + K) I0(K/2) + K I1(K/2))
    const double i0 = boost::math::cyl_bessel_i(0, k / 2, InDoubles());
    const double i1 = boost::math::cyl_bessel_i(1, k / 2, InDoubles());
    const double scaled = std::exp(-k / 2) * ((1 + k) * i0 + k * i1);
    return 4 * (k + 1) / (constants::pi * scaled * scaled);
}

double
EdgeCoverage(double marginDb, double sigmaDb)
{
    CheckIsNumber("fade margin", marginDb);
    CheckSigma(sigmaDb);
    if (sigmaDb == 0)
    {
        return marginDb >= 0 ? 1 : 0;
    }
    return GaussianBelow(marginDb / sigmaDb);
}

double
AreaCoverage(double marginDb, double sigmaDb, double exponent)
{
    const double edge = EdgeCoverage(marginDb, sigmaDb);
    CheckExponent(exponent);
    // The median falls by `slope` dB while the area inside grows e times.
    const double slope = exponent * DB_PER_LOG / 2;
    if (sigmaDb == 0)
    {
        return std::exp(std::min(marginDb, 0.0) / slope);
    }
    // The edge's law, integrated over the disc: edge + exp(ab + b^2/2) Q(a + b).
    const double a = marginDb / sigmaDb;
    const double b = sigmaDb / slope;
    const double z = a + b;
    if (z > 30)
    {
        // The exponential would overflow as Q underflows: use Q's asymptotic series.
        const double r = 1 / (z * z);
        return edge + std::exp(-a * a / 2) * (1 - r * (1 - 3 * r)) / (z * constants::root_two_pi);
    }
    return std::min(1.0, edge + std::exp(marginDb / slope + b * b / 2) * GaussianBelow(-z));
}

double
EdgeFadeMargin(double coverage, double sigmaDb)
{
    CheckCoverage(coverage);
    CheckSigma(sigmaDb);
    const double z = constants::root_two * boost::math::erfc_inv(2 * coverage, InDoubles());
    return 0 - sigmaDb * z; // never -0
}

double
AreaFadeMargin(double coverage, double sigmaDb, double exponent)
{
    const double edgeMargin = EdgeFadeMargin(coverage, sigmaDb);
    CheckExponent(exponent);
    const double slope = exponent * DB_PER_LOG / 2;
    if (sigmaDb == 0)
    {
        return slope * std::log(coverage);
    }
    // The edge's margin is more than enough. This one is too little: outside an inner disc with
    // a quarter of the wanted share, no place has more than a quarter of that chance.
    const double low = EdgeFadeMargin(coverage / 4, sigmaDb) + slope * std::log(coverage / 4);
    const auto excess = [=](double margin) {
        return AreaCoverage(margin, sigmaDb, exponent) - coverage;
    };
    return FindRoot(excess, low, edgeMargin + sigmaDb);
}

} // namespace ns3::pathloss
