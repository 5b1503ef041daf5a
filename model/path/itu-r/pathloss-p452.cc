// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-p452.h"

#include "../pathloss-path-checks.h"
#include "pathloss-p452-steps.h"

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

} // namespace

P452Result
Predict(const PathProfile& profile, const P452Parameters& parameters, const GasTable& gases)
{
    PathProfile spare;
    const PathProfile& points = EnsureInnerPoint(profile, spare);

    P452Result result{};
    result.climate = AnalyseClimate(profile, parameters);
    result.geometry = AnalyseGeometry(points, parameters, result.climate.earthRadiusKm);
    const AnalysedPath path{{parameters.frequency / 1e9, parameters.polarization},
                            parameters.timePercent,
                            result.climate,
                            result.geometry};
    const double d = path.geometry.lengthKm;
    const double gamma = gases.GetSurface(path.climate.seaFraction);

    result.gases = gamma * SlantDistanceKm(path.geometry); // (9)
    result.freeSpace = FreeSpaceLoss(path) + result.gases; // (8)
    result.lineOfSight =
        result.freeSpace + MultipathCorrection(path.geometry, path.percent); // (11)
    result.lineOfSightAnomaly =
        result.freeSpace + MultipathCorrection(path.geometry, path.climate.anomalyPercent); // (12)

    const DiffractionLosses diffraction = DeltaBullingtonLosses(points, path);
    result.sphericalEarth = diffraction.sphericalEarth;
    result.medianDiffraction = diffraction.median;
    result.diffraction = diffraction.atPercent;

    result.troposcatter = TroposcatterLoss(path, parameters) + gases.GetAloft() * d;
    result.ducting = DuctingLoss(path) + gamma * d;
    result.loss = CheckFiniteLoss("PredictP452", BlendLosses(path, result));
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
