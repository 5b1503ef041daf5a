// SPDX-License-Identifier: GPL-2.0-only

#include "rain-scatter-propagation-loss-model.h"

#include "../pathloss-path-checks.h"

#include <algorithm>

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(RainScatterPropagationLossModel);

namespace
{

constexpr ModelFacts RAIN_SCATTER{
    "Interference by way of a rain cell where two beams cross; includes both antennas' gains",
    "The draft of ITU-R P.452-18 (Document 3/127 Rev.1), equations 73 to 94",
    RainScatterParameters().frequency,
    10, // Level with the terminal, so that the default beams cross at any distance
    10,
    {{RAIN_SCATTER_FREQUENCIES.min, P452_FREQUENCIES.max}},
    /* floorBelow */ 0};

} // namespace

TypeId
RainScatterPropagationLossModel::GetTypeId()
{
    using Model = RainScatterPropagationLossModel;
    constexpr RainScatterParameters DEFAULTS;
    static TypeId tid =
        Register<Model>("ns3::RainScatterPropagationLossModel", RAIN_SCATTER)
            .Number("RainRate",
                    "At the centre of the rain cell, in mm/h.",
                    &Model::m_rainRate,
                    DEFAULTS.rainRate,
                    Unit::NONE,
                    CELL_RATE_LIMITS)
            .Number("RainHeight",
                    "Where the rain turns to ice, in m above sea level.",
                    &Model::m_rainHeight,
                    DEFAULTS.rainHeight,
                    Unit::METRE,
                    RAIN_HEIGHT_LIMITS)
            .Number("Temperature",
                    "Of the rain and the air, in degrees Celsius.",
                    &Model::m_temperature,
                    DEFAULTS.temperature,
                    Unit::NONE,
                    RAIN_TEMPERATURE_LIMITS)
            .Number("DeltaN",
                    "The mean fall of refractivity through the lowest km, in N-units.",
                    &Model::m_deltaN,
                    DEFAULTS.deltaN,
                    Unit::NONE,
                    DELTA_N_LIMITS)
            .Number("BaseElevation",
                    "Of the base's beam above the horizontal, in degrees.",
                    &Model::m_baseElevation,
                    DEFAULTS.txBeam.elevation,
                    Unit::DEGREE,
                    BEAM_ELEVATION_LIMITS)
            .Number("BaseAzimuth",
                    "Of the base's beam, in degrees anticlockwise from the terminal.",
                    &Model::m_baseAzimuth,
                    DEFAULTS.txBeam.azimuth,
                    Unit::DEGREE,
                    BEAM_AZIMUTH_LIMITS)
            .Number("BaseGain",
                    "On the axis of the base's beam, in dBi. It is taken off the loss.",
                    &Model::m_baseGain,
                    DEFAULTS.txBeam.gain,
                    Unit::DECIBEL,
                    ANTENNA_GAIN_LIMITS)
            .Number("BaseBeamwidth",
                    "Of the base's beam between its half-power points, in degrees.",
                    &Model::m_baseBeamwidth,
                    DEFAULTS.txBeam.beamwidth,
                    Unit::DEGREE,
                    MAIN_LOBE_LIMITS)
            .Choice("BasePolarization",
                    "Of the base's antenna.",
                    &Model::m_basePolarization,
                    {{POLARIZATION_VERTICAL, "Vertical"}, {POLARIZATION_HORIZONTAL, "Horizontal"}})
            .Number("TerminalElevation",
                    "Of the terminal's beam above the horizontal, in degrees.",
                    &Model::m_terminalElevation,
                    DEFAULTS.rxBeam.elevation,
                    Unit::DEGREE,
                    BEAM_ELEVATION_LIMITS)
            .Number("TerminalAzimuth",
                    "Of the terminal's beam, in degrees anticlockwise from the base.",
                    &Model::m_terminalAzimuth,
                    DEFAULTS.rxBeam.azimuth,
                    Unit::DEGREE,
                    BEAM_AZIMUTH_LIMITS)
            .Number("TerminalGain",
                    "On the axis of the terminal's beam, in dBi. It is taken off the loss.",
                    &Model::m_terminalGain,
                    DEFAULTS.rxBeam.gain,
                    Unit::DECIBEL,
                    ANTENNA_GAIN_LIMITS)
            .Number("TerminalBeamwidth",
                    "Of the terminal's beam between its half-power points, in degrees.",
                    &Model::m_terminalBeamwidth,
                    DEFAULTS.rxBeam.beamwidth,
                    Unit::DEGREE,
                    MAIN_LOBE_LIMITS)
            .Choice("TerminalPolarization",
                    "Of the terminal's antenna.",
                    &Model::m_terminalPolarization,
                    {{POLARIZATION_VERTICAL, "Vertical"}, {POLARIZATION_HORIZONTAL, "Horizontal"}});
    return tid;
}

RainScatterPropagationLossModel::RainScatterPropagationLossModel()
    : TerrainPropagationLossModel(RAIN_SCATTER)
{
}

Traits
RainScatterPropagationLossModel::GetTraits() const
{
    return TerrainPropagationLossModel::GetTraits().With(EXTRA_RAIN, true, "Leave Rain out.");
}

void
RainScatterPropagationLossModel::Prepare()
{
    TerrainPropagationLossModel::Prepare();
    const double hertz = GetCarrier().hertz;
    const Range fitted{RAIN_SCATTER_FREQUENCIES.min, RAIN_SCATTER_FREQUENCIES.max};
    if (!fitted.Contains(hertz))
    {
        Refuse(GetInstanceTypeId().GetName(),
               ": Frequency=",
               FormatQuantity(hertz, Unit::HERTZ),
               " is refused, since the fits for the drops fail outside ",
               FormatRange(fitted, Unit::HERTZ),
               hertz < fitted.min
                   ? ". At lower frequencies rain scatter is negligible: use ItuR452."
                   : ". Give a lower frequency.");
    }
}

double
RainScatterPropagationLossModel::GetPathLoss(const TerrainPath& path) const
{
    const auto& ground = path.profile.ground;
    const double loss = RainScatterLoss(
        {GetCarrier().hertz,
         path.profile.GetLength(),
         ground.front() + path.baseHeight,
         ground.back() + path.terminalHeight,
         std::min(ground.front(), ground.back()),
         {m_baseElevation, m_baseAzimuth, m_baseGain, m_baseBeamwidth, m_basePolarization},
         {m_terminalElevation,
          m_terminalAzimuth,
          m_terminalGain,
          m_terminalBeamwidth,
          m_terminalPolarization},
         m_rainRate,
         m_rainHeight,
         m_temperature,
         m_deltaN});
    const double bounded = std::min(loss, NO_COUPLING);
    CheckPathRange({"loss (the beams miss each other, or meet outside the rain)", Unit::DECIBEL},
                   bounded,
                   {Range().min, NO_COUPLING - 1});
    return bounded;
}

double
RainScatterPropagationLossModel::GetPathSigma(const TerrainPath& /* path */) const
{
    return 0; // None is known.
}

} // namespace ns3
