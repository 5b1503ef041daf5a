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

/// What OutOfRange is told of a share of the worst month that is too small a share of the year.
constexpr Ranged SHARE_OF_YEAR{"time percentage of the year", Unit::PERCENT};

} // namespace

TypeId
ItuR452PropagationLossModel::GetTypeId()
{
    using Model = ItuR452PropagationLossModel;
    constexpr P452Parameters DEFAULTS;
    static TypeId tid =
        Register<Model>("ns3::ItuR452PropagationLossModel", ITU_R_452)
            .With(&AddClimateAttributes)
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
            .With(&AddCoastAttributes)
            .Flag("WorstMonth",
                  "Whether TimePercent is a share of the worst month, and not of an average year.",
                  &Model::m_worstMonth,
                  false);
    return tid;
}

ItuR452PropagationLossModel::ItuR452PropagationLossModel()
    : ItuRLossModel(ITU_R_452)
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
    ItuRLossModel::Prepare();
    m_parameters.frequency = GetCarrier().hertz;
    m_parameters.txGain = m_baseGain;
    m_parameters.rxGain = m_terminalGain;
    m_parameters.pressure = m_pressure;
    m_parameters.temperature = m_temperature;
    m_parameters.worstMonth = m_worstMonth;
    m_gases = std::make_unique<p452::GasTable>(m_parameters);
}

double
ItuR452PropagationLossModel::GetPathLoss(const TerrainPath& path) const
{
    const P452Result result = Analyse(path);
    CheckPathRange(SHARE_OF_YEAR, result.yearPercent, {TIME_PERCENT_LIMITS.min});
    return result.loss;
}

P452Result
ItuR452PropagationLossModel::Analyse(const TerrainPath& path) const
{
    P452Result result = p452::Predict(path.profile, Complete(m_parameters, path), *m_gases);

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
