// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-p452-steps.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss::detail::p452
{

namespace
{

/**
 * \param f the frequency (GHz)
 * \return Alf, the loss of waves that are too long for a duct
 */
double
LongWaveLoss(double f)
{
    return f < 0.5 ? 45.375 - 137 * f + 92.5 * f * f : 0;
}

/**
 * \param end one end of the path
 * \param f the frequency (GHz)
 * \return Ast or Asr, the loss by which its horizon shields it from the duct
 */
double
SiteShieldingLoss(const P452End& end, double f)
{
    const double angle = end.horizonMrad - 0.1 * end.horizonKm;
    if (angle <= 0)
    {
        return 0;
    }
    return 20 * std::log10(1 + 0.361 * angle * std::sqrt(f * end.horizonKm)) +
           0.264 * angle * std::cbrt(f);
}

/**
 * \param end one end of the path
 * \param coastKm its distance from the sea
 * \param seaFraction omega
 * \return Act or Acr, 0 or less, for the easy coupling into a duct over the sea
 */
double
SeaCouplingCorrection(const P452End& end, double coastKm, double seaFraction)
{
    if (seaFraction < 0.75 || coastKm > end.horizonKm || coastKm > 5)
    {
        return 0;
    }
    return -3 * std::exp(-0.25 * coastKm * coastKm) *
           (1 + std::tanh(0.07 * (50 - end.antennaHeight)));
}

/**
 * \param path the path
 * \return Af, the fixed loss of coupling between the antennas and the duct
 */
double
DuctCouplingLoss(const AnalysedPath& path)
{
    const double f = path.wave.ghz;
    const P452End& tx = path.geometry.tx;
    const P452End& rx = path.geometry.rx;
    const P452Climate& climate = path.climate;
    return 102.45 + 20 * std::log10(f * (tx.horizonKm + rx.horizonKm)) + LongWaveLoss(f) +
           SiteShieldingLoss(tx, f) + SiteShieldingLoss(rx, f) +
           SeaCouplingCorrection(tx, climate.txCoastKm, climate.seaFraction) +
           SeaCouplingCorrection(rx, climate.rxCoastKm, climate.seaFraction);
}

/**
 * \param path the path
 * \return the loss within the duct that grows with the angular distance
 */
double
DuctAngularLoss(const AnalysedPath& path)
{
    const P452Geometry& geometry = path.geometry;
    const double ae = path.climate.earthRadiusKm;
    const double angle = 1000 * geometry.lengthKm / ae +
                         std::min(geometry.tx.horizonMrad, 0.1 * geometry.tx.horizonKm) +
                         std::min(geometry.rx.horizonMrad, 0.1 * geometry.rx.horizonKm);
    return 5e-5 * ae * std::cbrt(path.wave.ghz) * angle;
}

/**
 * The share of the time for which the path has a duct. It is kept as a logarithm, since over high
 * mountains it is too small for a double.
 * \param path the path
 * \return the logarithm of beta (%)
 */
double
LogDuctPercent(const AnalysedPath& path)
{
    const P452Geometry& geometry = path.geometry;
    const double d = geometry.lengthKm;

    const double alpha =
        std::max(-3.4, -0.6 - 3.5e-9 * std::pow(d, 3.1) * path.climate.inlandFactor);
    const double reach =
        d / (std::sqrt(geometry.tx.ductHeight) + std::sqrt(geometry.rx.ductHeight));
    const double logMu2 =
        std::min(0.0, alpha * std::log10(500 * reach * reach / path.climate.earthRadiusKm));

    const double betweenKm = std::min(d - geometry.tx.horizonKm - geometry.rx.horizonKm, 40.0);
    const double logMu3 =
        -4.6e-5 * std::max(geometry.roughness - 10, 0.0) * (43 + 6 * betweenKm) * M_LOG10E;

    return std::log10(path.climate.anomalyPercent) + logMu2 + logMu3;
}

/**
 * \param path the path
 * \return A(p), the part of the loss that depends on the time percentage
 */
double
DuctTimeVariability(const AnalysedPath& path)
{
    const double d = path.geometry.lengthKm;
    const double logBeta = LogDuctPercent(path);
    const double gamma =
        1.076 * std::pow(2.0058 - logBeta, -1.012) *
        std::exp(-(9.51 - 4.8 * logBeta + 0.198 * logBeta * logBeta) * 1e-6 * std::pow(d, 1.13));
    const double logRatio = std::log10(path.percent) - logBeta;
    return -12 + (1.2 + 0.0037 * d) * logRatio + 12 * std::pow(10, gamma * logRatio);
}

} // namespace

double
DuctingLoss(const AnalysedPath& path)
{
    return DuctCouplingLoss(path) + DuctAngularLoss(path) + DuctTimeVariability(path);
}

} // namespace ns3::pathloss::detail::p452
