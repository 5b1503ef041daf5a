// SPDX-License-Identifier: GPL-2.0-only

#include "itu-r-loss-model.h"

#include "../pathloss-path-checks.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

namespace
{

/// The value of a coast distance that leaves it to the profile's zones.
constexpr double COAST_FROM_ZONES = -1;

} // namespace

void
ItuRLossModel::AddClimateAttributes(Attributes& attributes)
{
    using Model = ItuRLossModel;
    constexpr P452Parameters DEFAULTS;
    attributes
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
        .Number("DeltaN",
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
                LATITUDE_LIMITS);
}

void
ItuRLossModel::AddCoastAttributes(Attributes& attributes)
{
    using Model = ItuRLossModel;
    attributes
        .Number("BaseCoastDistance",
                "From the base along the path to the sea, in m. -1 takes it from the zones.",
                &Model::m_baseCoastDistance,
                COAST_FROM_ZONES,
                Unit::METRE,
                {COAST_FROM_ZONES})
        .Number("TerminalCoastDistance",
                "From the terminal along the path to the sea, in m. -1 takes it from the zones.",
                &Model::m_terminalCoastDistance,
                COAST_FROM_ZONES,
                Unit::METRE,
                {COAST_FROM_ZONES});
}

Traits
ItuRLossModel::GetTraits() const
{
    return TerrainPropagationLossModel::GetTraits().With(
        EXTRA_CLUTTER,
        GetTerrain()->HasClutter(),
        "Give it a terrain without clutter heights or land cover, or "
        "leave the other model out.");
}

} // namespace ns3
