// SPDX-License-Identifier: GPL-2.0-only

#include "itu-r-1812-propagation-loss-model.h"

#include "../../terrain/pathloss-between.h"
#include "../pathloss-path-checks.h"

#include "ns3/profile-terrain-model.h"

#include <algorithm>
#include <cmath>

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

/// A point this close to a whole step from an end stands there (m).
constexpr double WHOLE_STEP_MARGIN = 0.01;

/**
 * \param points the distances of a profile file
 * \param end the x of one end of a path
 * \param other that of its other end
 * \return the file's step from that end inward: to the same share of the next interval (m)
 */
double
GetOwnStep(const std::vector<double>& points, double end, double other)
{
    const auto after = std::lower_bound(points.begin() + 1, points.end() - 1, end);
    const double share = (end - after[-1]) / (after[0] - after[-1]);
    if (other > end ? after + 1 == points.end() : after - 1 == points.begin())
    {
        return after[0] - after[-1];
    }
    const auto next = other > end ? after + 1 : after - 1;
    return std::abs(next[-1] + share * (next[0] - next[-1]) - end);
}

/**
 * Make the clutter start a whole step from one end. The method takes the first point with clutter
 * for a wall, so a step that is cut short would raise the loss. No point of the ground is lost.
 * \param profile a path's profile
 * \param end that end's distance along it (m)
 * \param wall the distance that is a whole step from there, and not past the middle (m)
 * \param point what lies at the wall
 */
void
SetClutterBack(PathProfile& profile, double end, double wall, const TerrainPoint& point)
{
    std::vector<double>& x = profile.distance;
    const auto at = std::lower_bound(x.begin(), x.end(), wall - WHOLE_STEP_MARGIN) - x.begin();
    if (x[at] > wall + WHOLE_STEP_MARGIN)
    {
        x.insert(x.begin() + at, wall);
        profile.ground.insert(profile.ground.begin() + at, point.ground);
        profile.clutter.insert(profile.clutter.begin() + at, point.clutter);
        profile.zone.insert(profile.zone.begin() + at, point.zone);
    }
    const auto first = profile.clutter.begin();
    std::fill(end < wall ? first + 1 : first + at + 1,
              end < wall ? first + at : profile.clutter.end() - 1,
              0.0);
}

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

PathProfile
ItuR1812PropagationLossModel::SampleTerrain(const TerrainModel& terrain,
                                            const Vector& from,
                                            const Vector& to,
                                            double step) const
{
    const auto* file = dynamic_cast<const ProfileTerrainModel*>(&terrain);
    if (step == 0 && !file && terrain.HasClutter())
    {
        step = terrain.GetResolution(); // Left to itself, it would sample a short path more finely.
    }
    PathProfile profile = terrain.GetProfile(from, to, step);

    const double length = profile.GetLength();
    const auto keepWholeStep = [&](const Vector& end, const Vector& other, double at, double gap) {
        double whole = step;
        if (step == 0 && file && end.x != other.x)
        {
            const double stretch = length / std::abs(end.x - other.x);
            whole = GetOwnStep(file->GetPoints().distance, end.x, other.x) * stretch;
        }
        whole = std::min(whole, length / 2);
        if (gap < whole - WHOLE_STEP_MARGIN && terrain.HasClutter())
        {
            const Vector wall = GetPositionBetween(end, other, whole / length);
            SetClutterBack(profile, at, std::abs(at - whole), terrain.GetPoint(wall));
        }
    };
    const double lastGap = length - profile.distance[profile.GetSize() - 2];
    keepWholeStep(from, to, 0, profile.distance[1]);
    keepWholeStep(to, from, length, lastGap);
    return profile;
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
