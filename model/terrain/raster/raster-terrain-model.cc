// SPDX-License-Identifier: GPL-2.0-only

#include "raster-terrain-model.h"

#include "../pathloss-shared-files.h"
#include "elevation-map.h"

#include "ns3/pathloss-error.h"
#include "ns3/pathloss-link.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(RasterTerrainModel);

namespace
{

/**
 * Mark what ITU-R P.452 calls coastal land: land next to the sea, up to a height of 100 m and at
 * most 50 km from it. Only the sea that the path itself crosses is known.
 * \param profile a profile whose points are sea or inland
 */
void
MarkCoastalLand(PathProfile& profile)
{
    constexpr double MAX_HEIGHT = 100;
    constexpr double MAX_DISTANCE = 50000;
    for (const bool forwards : {true, false})
    {
        double shore = INFINITY; // The last sea, unless high ground has come since
        for (std::size_t n = 0; n < profile.GetSize(); ++n)
        {
            const std::size_t i = forwards ? n : profile.GetSize() - 1 - n;
            if (profile.zone[i] == Zone::SEA)
            {
                shore = profile.distance[i];
            }
            else if (profile.ground[i] > MAX_HEIGHT)
            {
                shore = INFINITY;
            }
            else if (std::abs(profile.distance[i] - shore) <= MAX_DISTANCE)
            {
                profile.zone[i] = Zone::COASTAL_LAND;
            }
        }
    }
}

constexpr double MAX_VOID_WIDTH = 1e5; //!< The limit of the attribute (m)
constexpr double HIGHEST_SHORE = 100;  //!< A void whose rim is higher is hardly the sea (m)

/**
 * \param profile the ground along a path
 * \param index one of its points
 * \return whether a point next to it has a height that no shore has
 */
bool
IsBesideHighGround(const PathProfile& profile, std::size_t index)
{
    const auto isHigh = [&profile](std::size_t i) {
        return std::isfinite(profile.ground[i]) && profile.ground[i] > HIGHEST_SHORE;
    };
    return (index > 0 && isHigh(index - 1)) || (index + 1 < profile.GetSize() && isHigh(index + 1));
}

} // namespace

TypeId
RasterTerrainModel::GetTypeId()
{
    using Model = RasterTerrainModel;
    static TypeId tid =
        Attributes(TypeId("ns3::RasterTerrainModel")
                       .SetParent<TerrainModel>()
                       .SetGroupName("PathLoss")
                       .AddConstructor<Model>())
            .Text("File",
                  "A local elevation file that GDAL reads, or a folder of such tiles.",
                  &Model::m_file)
            .Number("OriginLatitude",
                    "The latitude where x and y are 0, in degrees. 999 means the map's centre.",
                    &Model::m_originLatitude,
                    CENTRE,
                    Unit::DEGREE,
                    Limits{-90, 90}.Or(CENTRE))
            .Number("OriginLongitude",
                    "The longitude where x and y are 0, in degrees. 999 means the map's centre.",
                    &Model::m_originLongitude,
                    CENTRE,
                    Unit::DEGREE,
                    Limits{-180, 360}.Or(CENTRE))
            .Choice(
                "HeightUnit",
                "The unit of the file's heights. Auto is the one that it names, or else the metre.",
                &Model::m_heightUnit,
                {{AUTO, "Auto"}, {METRE, "Metre"}, {FOOT, "Foot"}, {SURVEY_FOOT, "SurveyFoot"}})
            .Choice(
                "Sea",
                "Which heights are sea. AtZero: exactly 0 m, as in SRTM. BelowZero: those too that "
                "give the sea floor, which are raised to 0 m. None: all is land.",
                &Model::m_sea,
                {{AT_ZERO, "AtZero"}, {BELOW_ZERO, "BelowZero"}, {NO_SEA, "None"}})
            .Flag("MissingIsSea",
                  "Whether places off the map, and voids too wide to bridge, are sea at 0 m. "
                  "If not they are errors.",
                  &Model::m_missingIsSea,
                  false)
            .Number("MaxVoidWidth",
                    "The widest void that is filled from the heights round it, in m. 0 fills none.",
                    &Model::m_maxVoidWidth,
                    500,
                    Unit::METRE,
                    {0, MAX_VOID_WIDTH})
            .Count("CacheSize",
                   "The most memory to keep the file's heights in, in MiB.",
                   &Model::m_cacheSize,
                   256,
                   {1, 1 << 20});
    return tid;
}

TerrainPoint
RasterTerrainModel::GetPoint(const Vector& position) const
{
    CheckPosition(*this, position);
    PathProfile profile;
    profile.Add(0, {});
    ReadGround(position, position, profile);
    return profile.GetPoint(0);
}

bool
RasterTerrainModel::HasClutter() const
{
    return false;
}

double
RasterTerrainModel::GetResolution() const
{
    // At a whole cell, too many summits fall between two samples.
    return GetMap().GetCellSize() / 2;
}

std::optional<LocalFrame>
RasterTerrainModel::GetFrame() const
{
    GetMap();
    return m_frame;
}

PathProfile
RasterTerrainModel::Sample(const Vector& from, const Vector& to, double step) const
{
    PathProfile profile = LayOut(from, to, step);
    ReadGround(from, to, profile);
    return profile;
}

void
RasterTerrainModel::NotifyAttributeChanged()
{
    TerrainModel::NotifyAttributeChanged();
    m_open = false;
}

const ElevationMap&
RasterTerrainModel::GetMap() const
{
    if (m_open)
    {
        return *m_map;
    }
    if (m_file.empty())
    {
        Refuse("ns3::RasterTerrainModel has no heights; set its File attribute");
    }
    constexpr std::array<double, 4> METRES_PER_UNIT{0, 1, INTERNATIONAL_FOOT, US_SURVEY_FOOT};
    m_map = ShareFile<ElevationMap>(m_file,
                                    RasterOptions{METRES_PER_UNIT[m_heightUnit],
                                                  m_sea == BELOW_ZERO,
                                                  m_maxVoidWidth,
                                                  std::size_t{m_cacheSize} << 20});

    m_frame.reset();
    if (const std::optional<GeoPoint> centre = m_map->GetCentre())
    {
        m_frame.emplace(
            GeoPoint{m_originLatitude == CENTRE ? centre->latitude : m_originLatitude,
                     m_originLongitude == CENTRE ? centre->longitude : m_originLongitude});
    }
    else if (m_originLatitude != CENTRE || m_originLongitude != CENTRE)
    {
        Refuse(m_file,
               ": names no coordinate system, so OriginLatitude and OriginLongitude cannot be "
               "found on it; give it one with gdal_translate -a_srs");
    }
    m_open = true;
    return *m_map;
}

void
RasterTerrainModel::ReadGround(const Vector& from, const Vector& to, PathProfile& profile) const
{
    const ElevationMap& map = GetMap();
    for (const Vector& end : {from, to})
    {
        if (Square(end.x) + Square(end.y) > Square(LocalFrame::MAX_RADIUS))
        {
            Refuse(m_file,
                   ": x = ",
                   end.x,
                   " m, y = ",
                   end.y,
                   " m is off the map, more than ",
                   LocalFrame::MAX_RADIUS / 1000,
                   " km from the origin; check that the position is in metres");
        }
    }
    const ElevationMap::Line line{m_frame, from, to};
    map.Sample(line, profile.ground);

    const auto refuse = [&](std::size_t i) {
        const std::string place =
            line.Describe(i == 0 ? 0 : profile.distance[i] / profile.GetLength());
        if (std::isnan(profile.ground[i]))
        {
            Refuse(m_file,
                   ": there is no height at ",
                   place,
                   ", in a void too wide to bridge; use a void-filled "
                   "file, or bridge more than ",
                   m_maxVoidWidth,
                   " m, as with --ns3::RasterTerrainModel::MaxVoidWidth=",
                   std::clamp(6 * m_maxVoidWidth, 500.0, MAX_VOID_WIDTH),
                   ", or set MissingIsSea if it is open water (heights beyond -500 to 9000 m count "
                   "as voids: see HeightUnit, and Sea=BelowZero for a sea floor)");
        }
        Refuse(m_file,
               ": ",
               place,
               " is off the map, whose tiles lie within ",
               map.DescribeExtent(),
               "; move the node, add the tile, or, if it is open water, give "
               "--ns3::RasterTerrainModel::MissingIsSea=true");
    };
    // A node's own place is named before any place on the way to it.
    if (!m_missingIsSea && !std::isfinite(profile.ground.back()) &&
        std::isfinite(profile.ground.front()))
    {
        refuse(profile.GetSize() - 1);
    }

    bool crossesSea = false;
    for (std::size_t i = 0; i < profile.GetSize(); ++i)
    {
        const double ground = profile.ground[i];
        if (std::isnormal(ground))
        {
            continue; // Neither missing nor 0: land, as most points are
        }
        if (!std::isfinite(ground) && !m_missingIsSea)
        {
            refuse(i);
        }
        if (std::isnan(ground) && IsBesideHighGround(profile, i) && !m_toldOfPit.exchange(true))
        {
            Warn(Concat(m_file,
                        ": MissingIsSea makes sea at 0 m of the void at ",
                        line.Describe(profile.distance[i] / profile.GetLength()),
                        ", though its rim is over ",
                        HIGHEST_SHORE,
                        " m high; if it is land, raise MaxVoidWidth or use a void-filled file"));
        }
        if (!std::isfinite(ground) || (ground == 0 && m_sea != NO_SEA))
        {
            profile.ground[i] = 0;
            profile.zone[i] = Zone::SEA;
            crossesSea = true;
        }
    }
    if (crossesSea)
    {
        MarkCoastalLand(profile);
    }
}

} // namespace ns3
