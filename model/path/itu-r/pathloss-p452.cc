// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-p452.h"

#include "../pathloss-path-checks.h"
#include "pathloss-itu-r-steps.h"
#include "pathloss-p452-gases.h"

#include "ns3/pathloss-math.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss
{

namespace detail::p452
{

namespace
{

/**
 * \param monthPercent pw, a share of the worst month
 * \param latitude of the path's centre (degrees)
 * \param omega the share of the path that is over sea
 * \return p, the share of an average year that has the same loss
 */
double
ToYearPercent(double monthPercent, double latitude, double omega)
{
    const double swing = std::pow(std::abs(std::cos(latitude * PI / 90)), 0.7);
    const double gl = std::sqrt(std::abs(latitude) <= 45 ? 1.1 + swing : 1.1 - swing); // (1a)
    const double logP =
        (std::log10(monthPercent * gl) - 0.186 * omega - 0.444) / (0.816 + 0.078 * omega); // (1)
    // Over land near the equator, half of a month comes out as up to 54 % of the year. The method
    // is not defined above 50 %.
    return std::clamp(std::pow(10, logP), monthPercent / 12, 50.0);
}

} // namespace

P452Result
Predict(const PathProfile& profile, const P452Parameters& parameters, const GasTable& gases)
{
    PathProfile spare;
    const PathProfile& points = EnsureInnerPoint(profile, spare);
    const P452Climate climate = itur::AnalyseClimate(profile, parameters);
    itur::AnalysedPath path = itur::AnalysePath(points, parameters, climate);
    if (parameters.worstMonth)
    {
        path.percent = ToYearPercent(path.percent, parameters.latitude, climate.seaFraction);
    }

    const auto diffraction = itur::DeltaBullingtonLosses(points, path, itur::CLUTTER_FREE_DISTANCE);
    P452Result result = FindPartLosses(path, gases.GetSurface(climate.seaFraction), diffraction);
    const double couplingLoss = 0.051 * std::exp(0.055 * (parameters.txGain + parameters.rxGain));
    result.troposcatter = TroposcatterLoss(path, parameters.n0, 190, 10.1) + couplingLoss +
                          gases.GetAloft() * path.geometry.lengthKm; // (45)
    result.loss =
        CheckFiniteLoss("PredictP452", BlendLosses(path, result, path.geometry.blockedMrad));
    return result;
}

} // namespace detail::p452

P452Result
PredictP452(const PathProfile& profile, const P452Parameters& parameters)
{
    detail::itur::CheckParameters({"P452Parameters"}, parameters);
    thread_local std::optional<detail::p452::GasTable> gases;
    if (!gases || !gases->Serves(parameters))
    {
        gases.emplace(parameters);
    }
    return detail::p452::Predict(profile, parameters, *gases);
}

} // namespace ns3::pathloss
