// SPDX-License-Identifier: GPL-2.0-only

#include "terrain-model.h"

#include "../support/pathloss-lanes.h"
#include "pathloss-between.h"

#include "ns3/pathloss-error.h"
#include "ns3/pathloss-link.h"

#include <algorithm>
#include <cmath>

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(TerrainModel);

namespace
{

/// Two nodes in one place get a path this long (m), so that no method divides by zero.
constexpr double MIN_PATH_LENGTH = 0.01;

/// The ground is closest to the Fresnel zone near the lower antenna, however short the path.
constexpr double MIN_DEFAULT_STEPS = 64;

} // namespace

TypeId
TerrainModel::GetTypeId()
{
    static TypeId tid = TypeId("ns3::TerrainModel").SetParent<Object>().SetGroupName("PathLoss");
    return tid;
}

double
TerrainModel::GetResolution() const
{
    return 30;
}

bool
TerrainModel::HasClutter() const
{
    return true;
}

std::optional<LocalFrame>
TerrainModel::GetFrame() const
{
    return std::nullopt;
}

uint64_t
TerrainModel::GetRevision() const
{
    return m_revision;
}

Vector
TerrainModel::GetPosition(double latitude, double longitude, double z) const
{
    const std::optional<LocalFrame> frame = GetFrame();
    if (!frame)
    {
        Refuse(GetInstanceTypeId().GetName(),
               ": this terrain is not tied to the earth; place nodes in "
               "metres, or choose an origin with pathloss::LocalFrame");
    }
    return frame->ToPosition({latitude, longitude}, z);
}

PathProfile
TerrainModel::GetProfile(const Vector& from, const Vector& to, double step) const
{
    CheckPositions(*this, from, to);
    if (!(step >= 0))
    {
        Refuse(GetInstanceTypeId().GetName(),
               ": a sampling step of ",
               step,
               " m is refused; give a length, or 0 to let the terrain choose");
    }

    const double length = std::hypot(to.x - from.x, to.y - from.y);
    if (length < MIN_PATH_LENGTH)
    {
        return LayOut({0, 0, 0}, {MIN_PATH_LENGTH, 0, 0}, MIN_PATH_LENGTH, GetPoint(from));
    }
    if (length > PathProfile::MAX_LENGTH)
    {
        // An end that is off the map has the more helpful message.
        GetPoint(from);
        GetPoint(to);
        Refuse(GetInstanceTypeId().GetName(),
               ": the path from ",
               from,
               " to ",
               to,
               " is longer than ",
               PathProfile::MAX_LENGTH / 1000,
               " km; check that the positions are in metres");
    }
    return Sample(from, to, step);
}

PathProfile
TerrainModel::GetProfile(Ptr<MobilityModel> from, Ptr<MobilityModel> to, double step) const
{
    const auto [first, second] = GetEnds(*this, from, to);
    return GetProfile(first.position, second.position, step);
}

void
TerrainModel::NotifyChanged()
{
    ++m_revision;
}

void
TerrainModel::NotifyAttributeChanged()
{
    NotifyChanged();
}

PathProfile
TerrainModel::Sample(const Vector& from, const Vector& to, double step) const
{
    PathProfile profile = LayOut(from, to, step);
    for (std::size_t i = 0; i < profile.GetSize(); ++i)
    {
        const Vector position =
            GetPositionBetween(from, to, profile.distance[i] / profile.GetLength());
        const TerrainPoint point = GetPoint(position);
        if (!std::isfinite(point.ground + point.clutter) || point.clutter < 0)
        {
            Refuse(GetInstanceTypeId().GetName(),
                   ": GetPoint() gave ground of ",
                   point.ground,
                   " m and clutter of ",
                   point.clutter,
                   " m at x = ",
                   position.x,
                   " m, y = ",
                   position.y,
                   " m; both must be finite, and the clutter 0 or more");
        }
        profile.ground[i] = point.ground;
        profile.clutter[i] = point.clutter;
        profile.zone[i] = point.zone;
    }
    return profile;
}

PathProfile
TerrainModel::LayOut(const Vector& from,
                     const Vector& to,
                     double step,
                     const TerrainPoint& point) const
{
    constexpr double MAX_STEPS = PathProfile::MAX_POINTS - 1;
    const double length = std::hypot(to.x - from.x, to.y - from.y);
    // A path that is a whole number of steps long gets no further point from rounding.
    const double wanted = std::ceil(length / (step > 0 ? step : GetResolution()) - 1e-9);
    if (step > 0 && wanted > MAX_STEPS)
    {
        Refuse(GetInstanceTypeId().GetName(),
               ": a path of ",
               length,
               " m in steps of ",
               step,
               " m has more than ",
               PathProfile::MAX_POINTS,
               " points; give a longer sampling step");
    }
    const double steps = std::min(MAX_STEPS, std::max(step > 0 ? 2 : MIN_DEFAULT_STEPS, wanted));

    const auto size = static_cast<int>(steps) + 1;
    const auto makeColumn = [size](double value) {
        // Zeros are written several times as fast.
        return value == 0 ? std::vector<double>(size) : std::vector<double>(size, value);
    };
    PathProfile profile{makeColumn(0),
                        makeColumn(point.ground),
                        makeColumn(point.clutter),
                        std::vector<Zone>(size, point.zone)};
    RunScan([size, spacing = length / steps, distance = profile.distance.data()] {
        DealToLanes(0, size, [=](std::size_t i, std::size_t) {
            distance[i] = static_cast<int>(i) * spacing;
        });
    });
    profile.distance.back() = length;
    return profile;
}

} // namespace ns3
