// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-itu-r-steps.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss::detail::itur
{

namespace
{

/**
 * \param path the path
 * \return Af, the fixed loss of coupling between the antennas and a duct
 */
double
DuctCouplingLoss(const AnalysedPath& path)
{
    const double f = path.ghz;
    const double longWave = f < 0.5 ? 45.375 - 137 * f + 92.5 * f * f : 0;
    const auto siteShielding = [f](const P452End& end) {
        const double angle = end.horizonMrad - 0.1 * end.horizonKm;
        return angle <= 0 ? 0
                          : 20 * std::log10(1 + 0.361 * angle * std::sqrt(f * end.horizonKm)) +
                                0.264 * angle * std::cbrt(f);
    };
    const auto seaCoupling = [&path](const P452End& end, double coastKm) {
        return path.climate.seaFraction < 0.75 || coastKm > end.horizonKm || coastKm > 5
                   ? 0
                   : -3 * std::exp(-0.25 * coastKm * coastKm) *
                         (1 + std::tanh(0.07 * (50 - end.antennaHeight)));
    };
    const P452End& tx = path.geometry.tx;
    const P452End& rx = path.geometry.rx;
    return 102.45 + 20 * std::log10(f * (tx.horizonKm + rx.horizonKm)) + longWave +
           siteShielding(tx) + siteShielding(rx) + seaCoupling(tx, path.climate.txCoastKm) +
           seaCoupling(rx, path.climate.rxCoastKm);
}

/**
 * \param path the path
 * \return the loss by ducting and layer reflection without gases, equations 46 to 57
 */
double
DuctingLoss(const AnalysedPath& path)
{
    const P452End& tx = path.geometry.tx;
    const P452End& rx = path.geometry.rx;
    const double d = path.geometry.lengthKm;
    const double ae = path.climate.earthRadiusKm;

    // The loss within the duct grows with the angular distance.
    const double angle = 1000 * d / ae + std::min(tx.horizonMrad, 0.1 * tx.horizonKm) +
                         std::min(rx.horizonMrad, 0.1 * rx.horizonKm);
    const double angularLoss = 5e-5 * ae * std::cbrt(path.ghz) * angle;

    // beta, the share of the time for which the path has a duct. It is kept as a logarithm, since
    // over high mountains it is too small for a double.
    const double alpha =
        std::max(-3.4, -0.6 - 3.5e-9 * std::pow(d, 3.1) * path.climate.inlandFactor);
    const double reach = d / (std::sqrt(tx.ductHeight) + std::sqrt(rx.ductHeight));
    const double logMu2 = std::min(0.0, alpha * std::log10(500 * reach * reach / ae));
    const double betweenKm = std::min(d - tx.horizonKm - rx.horizonKm, 40.0);
    const double logMu3 =
        -4.6e-5 * std::max(path.geometry.roughness - 10, 0.0) * (43 + 6 * betweenKm) * M_LOG10E;
    const double logBeta = std::log10(path.climate.anomalyPercent) + logMu2 + logMu3;

    // A(p), the part that depends on the time percentage.
    const double gamma =
        1.076 * std::pow(2.0058 - logBeta, -1.012) *
        std::exp(-(9.51 - 4.8 * logBeta + 0.198 * logBeta * logBeta) * 1e-6 * std::pow(d, 1.13));
    const double logRatio = std::log10(path.percent) - logBeta;
    const double ap = -12 + (1.2 + 0.0037 * d) * logRatio + 12 * std::pow(10, gamma * logRatio);

    return DuctCouplingLoss(path) + angularLoss + ap;
}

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

} // namespace

P452Result
FindPartLosses(const AnalysedPath& path, double gamma, const DiffractionLosses& diffraction)
{
    const P452End& tx = path.geometry.tx;
    const P452End& rx = path.geometry.rx;
    const double d = path.geometry.lengthKm;
    const double riseKm = (tx.antennaHeight - rx.antennaHeight) / 1000;
    const double slantKm = std::sqrt(d * d + riseKm * riseKm);
    const double multipath = 2.6 * (1 - std::exp(-0.1 * (tx.horizonKm + rx.horizonKm))); // (10)

    P452Result parts{};
    parts.gases = gamma * slantKm;                                                   // (9)
    parts.freeSpace = 92.4 + 20 * std::log10(path.ghz * slantKm) + parts.gases;      // (8)
    parts.lineOfSight = parts.freeSpace + multipath * std::log10(path.percent / 50); // (11)
    parts.lineOfSightAnomaly =
        parts.freeSpace + multipath * std::log10(path.climate.anomalyPercent / 50); // (12)
    parts.sphericalEarth = diffraction.sphericalEarth;
    parts.medianDiffraction = diffraction.median;
    parts.diffraction = diffraction.atPercent;
    parts.ducting = DuctingLoss(path) + gamma * d;
    parts.climate = path.climate;
    parts.geometry = path.geometry;
    parts.yearPercent = path.percent;
    return parts;
}

double
TroposcatterLoss(const AnalysedPath& path, double n0, double constant, double timeFactor)
{
    const double logF = std::log10(path.ghz);
    const double logHalfF = logF - std::log10(2);
    const double frequencyLoss = 25 * logF - 2.5 * logHalfF * logHalfF;
    const double enhancement = timeFactor * std::pow(std::log10(50 / path.percent), 0.7);
    return constant + frequencyLoss + 20 * std::log10(path.geometry.lengthKm) +
           0.573 * path.geometry.angleMrad - 0.15 * n0 - enhancement;
}

double
BlendLosses(const AnalysedPath& path, const P452Result& parts, double blockedMrad)
{
    const double lbd50 = parts.freeSpace + parts.medianDiffraction;                 // (43)
    const double lbd = parts.lineOfSight + parts.diffraction;                       // (44)
    const double fj = 0.5 * (1 - std::tanh(8 * blockedMrad));                       // (58)
    const double fk = 0.5 * (1 - std::tanh(0.075 * (path.geometry.lengthKm - 20))); // (59)

    // The least loss by line of sight, and by diffraction over the path's land (60).
    const double overLand = (1 - path.climate.seaFraction) * parts.diffraction;
    const double fi = AnomalyWeight(path.percent, path.climate.anomalyPercent);
    const double lminb0p = path.percent < path.climate.anomalyPercent
                               ? parts.lineOfSight + overLand
                               : lbd50 + (parts.lineOfSightAnomaly + overLand - lbd50) * fi;

    // The loss by diffraction, or on long paths by ducting where that is less.
    const double lminbap = SoftMaximum(parts.ducting, parts.lineOfSight, 2.5); // (61)
    const double lbda = lminbap > lbd ? lbd : lminbap + (lbd - lminbap) * fk;  // (62)

    const double lbam = lbda + (lminb0p - lbda) * fj; // (63)
    // -5 log(10^(-0.2 Lbs) + 10^(-0.2 Lbam)) (64)
    return -SoftMaximum(-parts.troposcatter, -lbam, 5 * M_LOG10E);
}

} // namespace ns3::pathloss::detail::itur
