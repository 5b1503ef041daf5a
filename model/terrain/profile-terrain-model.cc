// SPDX-License-Identifier: GPL-2.0-only

#include "profile-terrain-model.h"

#include "../support/table-reader.h"
#include "pathloss-profile-formats.h"
#include "pathloss-profile-table.h"
#include "pathloss-shared-files.h"

#include "ns3/pathloss-error.h"

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <type_traits>

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(ProfileTerrainModel);

namespace
{

/// A node this close to a point of the profile is at it (m). Kilometres do not convert exactly.
constexpr double PROFILE_SNAP = 1e-3;

/// The profile in a file, in the form that ShareFile() makes.
struct ProfileFile : PathProfile
{
    /**
     * \param path the file
     * \param distanceUnit as ReadProfileTable() takes it
     */
    ProfileFile(const std::string& path, const std::string& distanceUnit)
    {
        TextSource source(path);
        std::optional<PathProfile> profile = ReadProfileFormat(source);
        if (!profile)
        {
            TableReader table(path);
            profile = ReadProfileTable(table, distanceUnit);
        }
        PathProfile::operator=(std::move(*profile));
    }
};

} // namespace

TypeId
ProfileTerrainModel::GetTypeId()
{
    using Model = ProfileTerrainModel;
    static TypeId tid =
        Attributes(TypeId("ns3::ProfileTerrainModel")
                       .SetParent<TerrainModel>()
                       .SetGroupName("PathLoss")
                       .AddConstructor<Model>())
            .Text("File",
                  "A table of distance and ground height, perhaps with clutter height and zone; or "
                  "an SG3 or PFL file.",
                  &Model::m_file)
            .Choice("DistanceUnit",
                    "The unit of distances that the file gives none for. Auto takes metres and "
                    "says so.",
                    &Model::m_distanceUnit,
                    {{AUTO, "Auto"}, {METRE, "Metre"}, {KILOMETRE, "Kilometre"}});
    return tid;
}

void
ProfileTerrainModel::SetPoints(const PathProfile& profile)
{
    profile.Check();
    m_given = std::make_shared<const PathProfile>(profile);
    m_file.clear();
    NotifyAttributeChanged();
}

const PathProfile&
ProfileTerrainModel::GetPoints() const
{
    if (m_file.empty())
    {
        if (!m_given)
        {
            Refuse("ns3::ProfileTerrainModel has no profile; set its File attribute, or call "
                   "SetPoints()");
        }
        return *m_given;
    }
    if (!m_read)
    {
        const std::string unit = m_distanceUnit == METRE ? "m" : "km";
        m_read = ShareFile<ProfileFile>(m_file, m_distanceUnit == AUTO ? std::string() : unit);
    }
    return *m_read;
}

TerrainPoint
ProfileTerrainModel::GetPoint(const Vector& position) const
{
    const PathProfile& points = GetPoints();
    const double x = position.x;
    if (!(x >= -PROFILE_SNAP && x <= points.GetLength() + PROFILE_SNAP))
    {
        Refuse(m_file.empty() ? "ns3::ProfileTerrainModel" : m_file,
               std::setprecision(10),
               ": x = ",
               x,
               " m is off the profile, which runs from x = 0 to ",
               points.GetLength(),
               " m; move the node, or check the unit of the profile's distances");
    }

    const auto& distance = points.distance;
    const std::size_t after =
        std::lower_bound(distance.begin() + 1, distance.end() - 1, x) - distance.begin();
    const std::size_t before = after - 1;
    const double share = (x - distance[before]) / (distance[after] - distance[before]);
    const std::size_t nearer = share <= 0.5 ? before : after;
    TerrainPoint point = points.GetPoint(nearer);
    if (std::abs(x - distance[nearer]) > PROFILE_SNAP)
    {
        point.ground =
            points.ground[before] + share * (points.ground[after] - points.ground[before]);
    }
    return point;
}

bool
ProfileTerrainModel::HasClutter() const
{
    const std::vector<double>& clutter = GetPoints().clutter;
    return std::any_of(clutter.begin(), clutter.end(), [](double height) { return height > 0; });
}

double
ProfileTerrainModel::GetResolution() const
{
    return GetPoints().GetLength() / static_cast<double>(GetPoints().GetSize() - 1);
}

PathProfile
ProfileTerrainModel::Sample(const Vector& from, const Vector& to, double step) const
{
    const TerrainPoint start = GetPoint(from);
    const TerrainPoint end = GetPoint(to);
    if (step > 0)
    {
        return TerrainModel::Sample(from, to, step);
    }

    const PathProfile& points = GetPoints();
    const auto& distance = points.distance;
    const auto [left, right] = std::minmax(from.x, to.x);
    const auto first =
        std::upper_bound(distance.begin(), distance.end(), std::max(0.0, left + PROFILE_SNAP)) -
        distance.begin();
    const auto last = std::lower_bound(distance.begin(), distance.end() - 1, right - PROFILE_SNAP) -
                      distance.begin();
    const double length = std::hypot(to.x - from.x, to.y - from.y);
    if (first >= last)
    {
        return TerrainModel::Sample(from, to, length); // The two ends and the middle
    }

    // Copy the points on the way and one more at each end, which the path's own ends then replace.
    const auto cut = [&](const auto& column) {
        std::decay_t<decltype(column)> part(column.begin() + first - 1, column.begin() + last + 1);
        if (from.x > to.x)
        {
            std::reverse(part.begin(), part.end());
        }
        return part;
    };
    PathProfile profile{cut(distance), cut(points.ground), cut(points.clutter), cut(points.zone)};
    const double origin = from.x;
    const double stretch = length / (right - left); // Above 1 on a path that is not along x
    if (origin != 0 || stretch != 1)
    {
        for (double& along : profile.distance)
        {
            along = std::abs(along - origin) * stretch;
        }
    }
    profile.distance.front() = 0;
    profile.ground.front() = start.ground;
    profile.clutter.front() = start.clutter;
    profile.zone.front() = start.zone;
    profile.distance.back() = length;
    profile.ground.back() = end.ground;
    profile.clutter.back() = end.clutter;
    profile.zone.back() = end.zone;
    return profile;
}

void
ProfileTerrainModel::NotifyAttributeChanged()
{
    TerrainModel::NotifyAttributeChanged();
    m_read.reset();
}

} // namespace ns3
