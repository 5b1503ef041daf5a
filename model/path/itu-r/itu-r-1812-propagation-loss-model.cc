// SPDX-License-Identifier: GPL-2.0-only

#include "itu-r-1812-propagation-loss-model.h"

#include "../pathloss-path-checks.h"

#include "ns3/profile-terrain-model.h"

#include <algorithm>

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(ItuR1812PropagationLossModel);

namespace
{

constexpr ModelFacts ITU_R_1812{
    "Coverage over the terrain and its clutter, for a share of the time and of the locations",
    "Recommendation ITU-R P.1812-6",
    3.5e9,
    30,
    10,
    {P1812_FREQUENCIES, {1, 3000}, {1, 3000}, {250, 3e6}, /* distanceIsOnGround */ true},
    /* floorBelow */ 0};

/// The value of LocationSigma that leaves it to the Recommendation's formula.
constexpr double SIGMA_FROM_AREA = -1;

/// Reported where the method has no spread (dB). A sigma of 0 would mean that none is known, and
/// the shadowing would take its own 8 dB.
constexpr double NEGLIGIBLE_SIGMA = 1e-6;

} // namespace

TypeId
ItuR1812PropagationLossModel::GetTypeId()
{
    using Model = ItuR1812PropagationLossModel;
    constexpr P1812Parameters DEFAULTS;
    static TypeId tid =
        Register<Model>("ns3::ItuR1812PropagationLossModel", ITU_R_1812)
            .With(&AddClimateAttributes)
            .With(&AddCoastAttributes)
            .Number("LocationPercent",
                    "The share of the places around the terminal where the loss is less than the "
                    "result, in percent. Leave it at 50 under shadowing.",
                    &Model::m_locationPercent,
                    DEFAULTS.locationPercent,
                    Unit::PERCENT,
                    LOCATION_SHARE_LIMITS)
            .Number("AreaWidth",
                    "The side of the square that holds those places, in m. It sets their sigma.",
                    &Model::m_areaWidth,
                    DEFAULTS.areaWidth,
                    Unit::METRE,
                    AREA_WIDTH_LIMITS)
            .Number("LocationSigma",
                    "Their sigma for a terminal within the clutter, in dB. -1 takes it from the "
                    "frequency and AreaWidth.",
                    &Model::m_locationSigma,
                    SIGMA_FROM_AREA,
                    Unit::DECIBEL,
                    LOCATION_SIGMA_LIMITS.Or(SIGMA_FROM_AREA));
    return tid;
}

ItuR1812PropagationLossModel::ItuR1812PropagationLossModel()
    : ItuRLossModel(ITU_R_1812)
{
}

P1812Result
ItuR1812PropagationLossModel::GetParts(Ptr<MobilityModel> a, Ptr<MobilityModel> b) const
{
    const TerrainPath path = GetPath(a, b);
    return PredictP1812(path.profile, GetParameters(path));
}

Traits
ItuR1812PropagationLossModel::GetTraits() const
{
    return ItuRLossModel::GetTraits().With(EXTRA_SHADOWING,
                                           m_locationPercent != 50,
                                           "Leave its LocationPercent at 50.");
}

double
ItuR1812PropagationLossModel::GetPathLoss(const TerrainPath& path) const
{
    const P1812Parameters parameters = GetParameters(path);
    CheckPathRange({"time percentage", Unit::PERCENT}, parameters.timePercent, {1, 50});
    CheckPathRange({"location percentage", Unit::PERCENT}, parameters.locationPercent, {1, 99});
    CheckPathRange({"latitude", Unit::DEGREE}, parameters.latitude, {-80, 80});
    return PredictP1812(path.profile, parameters).loss;
}

double
ItuR1812PropagationLossModel::GetPathSigma(const TerrainPath& path) const
{
    return std::max(GetP1812Sigma(path.profile, GetParameters(path)), NEGLIGIBLE_SIGMA);
}

double
ItuR1812PropagationLossModel::GetDefaultStep(const TerrainModel& terrain) const
{
    // A terrain would sample a short path more finely, and under clutter that would raise the loss.
    const bool hasOwnPoints = dynamic_cast<const ProfileTerrainModel*>(&terrain) != nullptr;
    return !hasOwnPoints && terrain.HasClutter() ? terrain.GetResolution() : 0;
}

P1812Parameters
ItuR1812PropagationLossModel::GetParameters(const TerrainPath& path) const
{
    P1812Parameters parameters;
    parameters.locationPercent = m_locationPercent;
    parameters.areaWidth = m_areaWidth;
    if (m_locationSigma != SIGMA_FROM_AREA)
    {
        parameters.locationSigma = m_locationSigma;
    }
    return Complete(parameters, path);
}

} // namespace ns3
