// SPDX-License-Identifier: GPL-2.0-only

#include "itu-r-452-propagation-loss-model.h"

#include "../pathloss-path-checks.h"
#include "pathloss-p452-gases.h"

#include <algorithm>
#include <cmath>

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(ItuR452PropagationLossModel);

namespace
{

constexpr ModelFacts ITU_R_452{
    "Interference over the terrain for a share of the time, with troposcatter and ducting",
    "Recommendation ITU-R P.452-18, clear air",
    3.5e9,
    30,
    10,
    {P452_FREQUENCIES},
    /* floorBelow */ 0};

/// The value of a coast distance that leaves it to the profile's zones.
constexpr double COAST_FROM_ZONES = -1;

/**
 * \param attribute a coast distance attribute
 * \return the distance (m), if it was given
 */
std::optional<double>
GetGivenCoastDistance(double attribute)
{
    return attribute < 0 ? std::nullopt : std::optional(attribute);
}

} // namespace

TypeId
ItuR452PropagationLossModel::GetTypeId()
{
    using Model = ItuR452PropagationLossModel;
    constexpr P452Parameters DEFAULTS;
    static TypeId tid =
        Register<Model>("ns3::ItuR452PropagationLossModel", ITU_R_452)
            .Number("TimePercent",
                    "The share of an average year for which the loss is less than the result, in "
                    "percent: 50 for the median, less for the worst interference.",
                    &Model::m_timePercent,
                    DEFAULTS.timePercent,
                    Unit::PERCENT,
                    TIME_PERCENT_LIMITS)
            .Choice("Polarization",
                    "Of both antennas.",
                    &Model::m_polarization,
                    {{POLARIZATION_VERTICAL, "Vertical"}, {POLARIZATION_HORIZONTAL, "Horizontal"}})
            .Number(
                "DeltaN",
                "The mean fall of refractivity through the lowest km of air, in N-units per km.",
                &Model::m_deltaN,
                DEFAULTS.deltaN,
                Unit::NONE,
                DELTA_N_LIMITS)
            .Number("N0",
                    "The mean refractivity at sea level, in N-units.",
                    &Model::m_n0,
                    DEFAULTS.n0,
                    Unit::NONE,
                    N0_LIMITS)
            .Number("Latitude",
                    "Of the path's centre, in degrees. A terrain that knows its place on the "
                    "earth, as a raster does, gives each path's own in place of this.",
                    &Model::m_latitude,
                    DEFAULTS.latitude,
                    Unit::DEGREE,
                    LATITUDE_LIMITS)
            .Number("BaseGain",
                    "The base's gain toward its horizon, in dBi. It only sets the troposcatter "
                    "coupling loss, and is not taken off the loss.",
                    &Model::m_baseGain,
                    DEFAULTS.txGain,
                    Unit::DECIBEL,
                    ANTENNA_GAIN_LIMITS)
            .Number("TerminalGain",
                    "The terminal's gain toward its horizon, in dBi, used as BaseGain is.",
                    &Model::m_terminalGain,
                    DEFAULTS.rxGain,
                    Unit::DECIBEL,
                    ANTENNA_GAIN_LIMITS)
            .Number("Pressure",
                    "Of the dry air, in hPa.",
                    &Model::m_pressure,
                    DEFAULTS.pressure,
                    Unit::NONE,
                    PRESSURE_LIMITS)
            .Number("Temperature",
                    "Of the air, in degrees Celsius.",
                    &Model::m_temperature,
                    DEFAULTS.temperature,
                    Unit::NONE,
                    TEMPERATURE_LIMITS)
            .Number("BaseCoastDistance",
                    "From the base along the path to the sea, in m. -1 takes it from the zones.",
                    &Model::m_baseCoastDistance,
                    COAST_FROM_ZONES,
                    Unit::METRE,
                    {COAST_FROM_ZONES})
            .Number(
                "TerminalCoastDistance",
                "From the terminal along the path to the sea, in m. -1 takes it from the zones.",
                &Model::m_terminalCoastDistance,
                COAST_FROM_ZONES,
                Unit::METRE,
                {COAST_FROM_ZONES});
    return tid;
}

ItuR452PropagationLossModel::ItuR452PropagationLossModel()
    : TerrainPropagationLossModel(ITU_R_452)
{
}

ItuR452PropagationLossModel::~ItuR452PropagationLossModel() = default;

P452Result
ItuR452PropagationLossModel::GetParts(Ptr<MobilityModel> a, Ptr<MobilityModel> b) const
{
    return Analyse(GetPath(a, b));
}

void
ItuR452PropagationLossModel::Prepare()
{
    TerrainPropagationLossModel::Prepare();
    m_parameters.frequency = GetCarrier().hertz;
    m_parameters.timePercent = m_timePercent;
    m_parameters.polarization = m_polarization;
    m_parameters.deltaN = m_deltaN;
    m_parameters.n0 = m_n0;
    m_parameters.txGain = m_baseGain;
    m_parameters.rxGain = m_terminalGain;
    m_parameters.pressure = m_pressure;
    m_parameters.temperature = m_temperature;
    m_parameters.txCoastDistance = GetGivenCoastDistance(m_baseCoastDistance);
    m_parameters.rxCoastDistance = GetGivenCoastDistance(m_terminalCoastDistance);
    m_gases = std::make_unique<p452::GasTable>(m_parameters);
}

double
ItuR452PropagationLossModel::GetPathLoss(const TerrainPath& path) const
{
    return Analyse(path).loss;
}

P452Result
ItuR452PropagationLossModel::Analyse(const TerrainPath& path) const
{
    P452Parameters parameters = m_parameters;
    parameters.txHeight = path.baseHeight;
    parameters.rxHeight = path.terminalHeight;
    parameters.latitude = path.latitude.value_or(m_latitude);
    P452Result result = p452::Predict(path.profile, parameters, *m_gases);

    // The troposcatter loss goes by the distance along the ground, so at the foot of a mast it
    // would undercut the direct ray.
    const double rise = result.geometry.tx.antennaHeight - result.geometry.rx.antennaHeight;
    if (std::abs(rise) > 10 * path.profile.GetLength())
    {
        result.loss = std::max(result.loss, result.lineOfSight);
    }
    return result;
}

} // namespace ns3
