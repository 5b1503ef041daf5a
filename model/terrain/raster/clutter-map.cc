// SPDX-License-Identifier: GPL-2.0-only

#include "clutter-map.h"

#include "ns3/pathloss-error.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss::detail
{

namespace
{

/// The first point with clutter stands one step from an antenna, so a finer step only adds loss.
/// ITU-R's own cases for P.1812, whose heights the classes have, are sampled no finer than this
/// (m).
constexpr double LAND_COVER_STEP = 100;

/// A surface shows single buildings, which are seldom narrower than this (m).
constexpr double MIN_SURFACE_STEP = 10;

constexpr std::size_t MAX_TOLD = 10; //!< A file in a wrong scheme may have hundreds of classes

constexpr double SUNKEN_DEPTH = 20;    //!< A surface this far under the ground (m)...
constexpr double SUNKEN_LENGTH = 1000; //!< ...all along a path this long (m) is not a surface

} // namespace

ClutterMap::ClutterMap(const std::string& path, const ClutterOptions& options)
    : m_path(path),
      m_map(path, options.raster),
      m_holdsClasses(options.raster.holdsClasses),
      m_heights(options.heights)
{
    if (!m_holdsClasses)
    {
        return;
    }
    RasterTerrainModel::LandCoverScheme scheme = options.scheme;
    if (scheme == RasterTerrainModel::AUTO_SCHEME)
    {
        std::set<float> classes = m_map.SurveyValues();
        for (const float noData : {0.0F, 255.0F}) // Files often lose the note that says so.
        {
            classes.erase(noData);
        }
        scheme = RecogniseScheme(path, classes);
    }
    m_heights.merge(GetClassHeights(scheme));
}

bool
ClutterMap::IsOnEarth() const
{
    return m_map.GetCentre().has_value();
}

double
ClutterMap::GetStep() const
{
    return m_holdsClasses ? LAND_COVER_STEP : std::max(MIN_SURFACE_STEP, m_map.GetCellSize());
}

void
ClutterMap::Cover(const ElevationMap::Line& line, PathProfile& profile) const
{
    m_map.Sample(line, profile.clutter);
    if (m_holdsClasses)
    {
        ConvertClasses(line, profile);
    }
    else
    {
        SubtractGround(line, profile);
    }
}

void
ClutterMap::ConvertClasses(const ElevationMap::Line& line, PathProfile& profile) const
{
    for (std::size_t i = 0; i < profile.GetSize(); ++i)
    {
        const auto code = static_cast<float>(profile.clutter[i]);
        const auto known = std::isnan(code) ? m_heights.end() : m_heights.find(code);
        if (known == m_heights.end())
        {
            TellOfBareGround(line, profile, i);
        }
        profile.clutter[i] = known == m_heights.end() ? 0 : known->second;
    }
}

void
ClutterMap::SubtractGround(const ElevationMap::Line& line, PathProfile& profile) const
{
    bool isSunken = profile.GetLength() >= SUNKEN_LENGTH;
    for (std::size_t i = 0; i < profile.GetSize(); ++i)
    {
        double height = profile.clutter[i] - profile.ground[i];
        if (!std::isfinite(height))
        {
            TellOfBareGround(line, profile, i);
            height = 0;
        }
        isSunken = isSunken && height < -SUNKEN_DEPTH;
        profile.clutter[i] = std::max(height, 0.0);
    }
    if (isSunken && !m_toldOfSinking.exchange(true))
    {
        Warn(
            Concat(m_path,
                   ": this surface lies more than ",
                   SUNKEN_DEPTH,
                   " m under the ground all along the path from ",
                   line.Describe(0),
                   ", so there is no clutter; give heights above sea level, not above the ground"));
    }
}

void
ClutterMap::TellOfBareGround(const ElevationMap::Line& line,
                             const PathProfile& profile,
                             std::size_t index) const
{
    if (profile.zone[index] == Zone::SEA)
    {
        return; // Maps of the land leave out the open sea.
    }
    const double value = profile.clutter[index];
    {
        const std::lock_guard<std::mutex> lock(m_mutex);
        if (m_told.size() == MAX_TOLD ||
            !m_told.insert(std::isnan(value) ? -INFINITY : value).second)
        {
            return;
        }
    }
    const std::string place = line.Describe(profile, index);
    if (std::isnan(value))
    {
        Warn(Concat(m_path, ": has no data at ", place, "; such places count as bare ground"));
    }
    else if (std::isinf(value))
    {
        Warn(Concat(m_path,
                    ": ",
                    place,
                    " is off this map, which lies within ",
                    m_map.DescribeExtent(),
                    "; such places count as bare ground"));
    }
    else
    {
        Warn(
            Concat(m_path,
                   ": class ",
                   value,
                   ", first met at ",
                   place,
                   ", is not in the scheme and counts as bare ground; check "
                   "ns3::RasterTerrainModel::LandCoverScheme, or add the class to ClutterHeights"));
    }
}

} // namespace ns3::pathloss::detail
