// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-p452.h"

#include "../pathloss-path-checks.h"
#include "pathloss-itu-r-steps.h"
#include "pathloss-p452-gases.h"

#include <cmath>

namespace ns3::pathloss
{

namespace detail::p452
{

namespace
{

/** \param in parameters to refuse if the method is not defined for them */
void
CheckP452Parameters(const P452Parameters& in)
{
    CheckParameter("P452Parameters::frequency", in.frequency, Unit::HERTZ, CARRIER_LIMITS);
    CheckParameter("P452Parameters::txHeight", in.txHeight, Unit::METRE, ANTENNA_HEIGHT_LIMITS);
    CheckParameter("P452Parameters::rxHeight", in.rxHeight, Unit::METRE, ANTENNA_HEIGHT_LIMITS);
    CheckParameter("P452Parameters::timePercent",
                   in.timePercent,
                   Unit::PERCENT,
                   TIME_PERCENT_LIMITS);
    CheckParameter("P452Parameters::deltaN", in.deltaN, Unit::NONE, DELTA_N_LIMITS);
    CheckParameter("P452Parameters::n0", in.n0, Unit::NONE, N0_LIMITS);
    CheckParameter("P452Parameters::latitude", in.latitude, Unit::DEGREE, LATITUDE_LIMITS);
    CheckParameter("P452Parameters::txGain", in.txGain, Unit::DECIBEL, ANTENNA_GAIN_LIMITS);
    CheckParameter("P452Parameters::rxGain", in.rxGain, Unit::DECIBEL, ANTENNA_GAIN_LIMITS);
    CheckParameter("P452Parameters::pressure", in.pressure, Unit::NONE, PRESSURE_LIMITS);
    CheckParameter("P452Parameters::temperature", in.temperature, Unit::NONE, TEMPERATURE_LIMITS);
    CheckParameter("P452Parameters::txCoastDistance",
                   in.txCoastDistance.value_or(0),
                   Unit::METRE,
                   {0});
    CheckParameter("P452Parameters::rxCoastDistance",
                   in.rxCoastDistance.value_or(0),
                   Unit::METRE,
                   {0});
}

/**
 * \param path the path
 * \param parameters the refractivity and the antenna gains
 * \return the troposcatter loss without gases, equation 45
 */
double
TroposcatterLoss(const itur::AnalysedPath& path, const P452Parameters& parameters)
{
    const double logF = std::log10(path.ghz);
    const double logHalfF = logF - std::log10(2);
    const double frequencyLoss = 25 * logF - 2.5 * logHalfF * logHalfF;
    const double couplingLoss = 0.051 * std::exp(0.055 * (parameters.txGain + parameters.rxGain));
    const double enhancement = 10.1 * std::pow(std::log10(50 / path.percent), 0.7);
    return 190 + frequencyLoss + 20 * std::log10(path.geometry.lengthKm) +
           0.573 * path.geometry.angleMrad - 0.15 * parameters.n0 + couplingLoss - enhancement;
}

} // namespace

P452Result
Predict(const PathProfile& profile, const P452Parameters& parameters, const GasTable& gases)
{
    PathProfile spare;
    const PathProfile& points = EnsureInnerPoint(profile, spare);
    const P452Climate climate = itur::AnalyseClimate(profile, parameters);
    const itur::AnalysedPath path = itur::AnalysePath(points, parameters, climate);

    const auto diffraction = itur::DeltaBullingtonLosses(points, path, itur::CLUTTER_FREE_DISTANCE);
    P452Result result = FindPartLosses(path, gases.GetSurface(climate.seaFraction), diffraction);
    result.troposcatter =
        TroposcatterLoss(path, parameters) + gases.GetAloft() * path.geometry.lengthKm;
    result.loss =
        CheckFiniteLoss("PredictP452", BlendLosses(path, result, path.geometry.blockedMrad));
    return result;
}

} // namespace detail::p452

P452Result
PredictP452(const PathProfile& profile, const P452Parameters& parameters)
{
    detail::p452::CheckP452Parameters(parameters);
    thread_local std::optional<detail::p452::GasTable> gases;
    if (!gases || !gases->Serves(parameters))
    {
        gases.emplace(parameters);
    }
    return detail::p452::Predict(profile, parameters, *gases);
}

} // namespace ns3::pathloss
