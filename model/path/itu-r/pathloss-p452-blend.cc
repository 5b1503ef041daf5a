// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-p452-steps.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss::detail::p452
{

namespace
{

/**
 * \param a a loss (dB)
 * \param b another
 * \param softness over how many dB the result passes from one to the other
 * \return softness ln(exp(a / softness) + exp(b / softness)), in a form that cannot overflow
 */
double
SoftMaximum(double a, double b, double softness)
{
    return std::max(a, b) + softness * std::log1p(std::exp(-std::abs(a - b) / softness));
}

/**
 * \param x any number
 * \return (1 - tanh(x)) / 2, which falls from 1 to 0 around x = 0
 */
double
FallingStep(double x)
{
    return 0.5 * (1 - std::tanh(x));
}

/**
 * \param path the path
 * \param parts the loss by each mechanism
 * \return Lminb0p, the least loss by line of sight and by diffraction over the path's land
 */
double
LeastLineOfSightLoss(const AnalysedPath& path, const P452Result& parts)
{
    const double overLand = (1 - path.climate.seaFraction) * parts.diffraction;
    if (path.percent < path.climate.anomalyPercent)
    {
        return parts.lineOfSight + overLand;
    }
    const double lbd50 = parts.freeSpace + parts.medianDiffraction; // (43)
    const double fi = AnomalyWeight(path.percent, path.climate.anomalyPercent);
    return lbd50 + (parts.lineOfSightAnomaly + overLand - lbd50) * fi;
}

/**
 * \param path the path
 * \param parts the loss by each mechanism
 * \return Lbda, the loss by diffraction, or on long paths by ducting where that is less
 */
double
DiffractionOrDuctingLoss(const AnalysedPath& path, const P452Result& parts)
{
    const double lbd = parts.lineOfSight + parts.diffraction; // (44)
    const double lminbap = SoftMaximum(parts.ducting, parts.lineOfSight, 2.5);
    if (lminbap > lbd)
    {
        return lbd;
    }
    const double fk = FallingStep(0.075 * (path.geometry.lengthKm - 20));
    return lminbap + (lbd - lminbap) * fk;
}

} // namespace

double
BlendLosses(const AnalysedPath& path, const P452Result& parts)
{
    const double fj = FallingStep(8 * path.geometry.blockedMrad);
    const double lbda = DiffractionOrDuctingLoss(path, parts);
    const double lbam = lbda + (LeastLineOfSightLoss(path, parts) - lbda) * fj;
    // -5 log(10^(-0.2 Lbs) + 10^(-0.2 Lbam)) (64)
    return -SoftMaximum(-parts.troposcatter, -lbam, 5 * M_LOG10E);
}

} // namespace ns3::pathloss::detail::p452
