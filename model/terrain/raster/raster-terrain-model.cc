// SPDX-License-Identifier: GPL-2.0-only

#include "raster-terrain-model.h"

#include "../../support/pathloss-lanes.h"
#include "../pathloss-shared-files.h"
#include "clutter-map.h"

#include "ns3/pathloss-error.h"
#include "ns3/pathloss-link.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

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
constexpr double HIGHEST_SHORE = 100;  //!< A gap whose rim is higher is hardly the sea (m)
constexpr double HIGHEST_CLIFF = 500;  //!< Nor are zeros at the foot of a wall this high (m)...
constexpr double CLIFF_WIDTH = 100;    //!< ...and no wider than this (m)

/**
 * \param profile the ground along a path
 * \param index one of its points
 * \param reach how far to look (m)
 * \return the greatest height so near to it, or 0
 */
double
FindHighestNear(const PathProfile& profile, std::size_t index, double reach)
{
    double highest = 0;
    for (const int direction : {-1, 1})
    {
        for (std::size_t i = index + direction;
             i < profile.GetSize() &&
             std::abs(profile.distance[i] - profile.distance[index]) <= reach;
             i += direction)
        {
            if (!std::isnormal(profile.ground[i]))
            {
                break;
            }
            highest = std::max(highest, profile.ground[i]);
        }
    }
    return highest;
}

/**
 * \param ground heights as a map gives them
 * \return whether none is missing or 0
 */
bool
IsAllLand(const std::vector<double>& ground)
{
    return RunScan([heights = ground.data(), size = ground.size()] {
        Lanes faults{};
        DealToLanes(0, size, [&](std::size_t i, std::size_t lane) {
            faults[lane] += heights[i] * 0 + (heights[i] == 0 ? 1 : 0); // NaN if it is missing
        });
        return std::accumulate(faults.begin(), faults.end(), 0.0) == 0;
    });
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
                  "Whether places off the map, and voids too wide to fill, are sea at 0 m. "
                  "If not they are errors.",
                  &Model::m_missingIsSea,
                  false)
            .Number(
                "MaxVoidWidth",
                "The widest void that is filled from the heights around it, in m. 0 fills none.",
                &Model::m_maxVoidWidth,
                500,
                Unit::METRE,
                {0, MAX_VOID_WIDTH})
            .Count("CacheSize",
                   "The most memory to keep each file's values in, in MiB.",
                   &Model::m_cacheSize,
                   256,
                   {1, 1 << 20})
            .Text("LandCoverFile",
                  "A raster of land-cover classes, or a folder of such tiles, which gives the "
                  "clutter.",
                  &Model::m_landCoverFile)
            .Choice("LandCoverScheme",
                    "What the classes of LandCoverFile mean. Auto tells by the classes and the "
                    "file's name. Custom knows only those of ClutterHeights.",
                    &Model::m_landCoverScheme,
                    {{AUTO_SCHEME, "Auto"},
                     {WORLD_COVER, "WorldCover"},
                     {NLCD, "Nlcd"},
                     {CORINE, "Corine"},
                     {CUSTOM, "Custom"}})
            .Text("ClutterHeights",
                  "Classes with their heights in m, in place of the scheme's, as in 42:20,52:1.5.",
                  &Model::m_clutterHeights)
            .Text("SurfaceFile",
                  "A raster of the heights of roofs and treetops above sea level, which gives the "
                  "clutter in place of LandCoverFile.",
                  &Model::m_surfaceFile);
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
    return !m_landCoverFile.empty() || !m_surfaceFile.empty();
}

double
RasterTerrainModel::GetResolution() const
{
    // At a whole cell, too many summits fall between two samples.
    const double bare = GetMap().GetCellSize() / 2;
    return m_clutter ? m_clutter->GetStep() : bare;
}

std::optional<LocalFrame>
RasterTerrainModel::GetFrame() const
{
    GetMap();
    return m_frame;
}

std::vector<bool>
RasterTerrainModel::FindFilledVoids(const Vector& from, const Vector& to, double step) const
{
    std::vector<double> ground = GetProfile(from, to, step).ground;
    std::vector<bool> filled(ground.size());
    m_map->Sample(m_map->MakeLine(m_frame, from, to), ground, &filled);
    return filled;
}

PathProfile
RasterTerrainModel::Sample(const Vector& from, const Vector& to, double step) const
{
    // Under clutter the step sets the loss, so a short path does not get a finer one.
    PathProfile profile = LayOut(from, to, step == 0 && HasClutter() ? GetResolution() : step);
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
    if (!m_open)
    {
        Open();
        m_open = true;
    }
    return *m_map;
}

void
RasterTerrainModel::Open() const
{
    if (m_file.empty())
    {
        Refuse("ns3::RasterTerrainModel has no heights; set its File attribute");
    }
    constexpr std::array<double, 4> METRES_PER_UNIT{0, 1, INTERNATIONAL_FOOT, US_SURVEY_FOOT};
    const RasterOptions heights{METRES_PER_UNIT[m_heightUnit],
                                m_sea == BELOW_ZERO,
                                m_maxVoidWidth,
                                std::size_t{m_cacheSize} << 20};
    m_map = ShareFile<ElevationMap>(m_file, heights);

    if (!m_landCoverFile.empty() && !m_surfaceFile.empty())
    {
        Refuse(
            "ns3::RasterTerrainModel: both LandCoverFile and SurfaceFile are set; give only one");
    }
    const ClutterOptions cover{{0, false, 0, heights.cacheBytes, true},
                               m_landCoverScheme,
                               ParseClassHeights(m_clutterHeights)};
    const bool hasSurface = !m_surfaceFile.empty();
    const std::string& clutterFile = hasSurface ? m_surfaceFile : m_landCoverFile;
    m_clutter =
        HasClutter()
            ? ShareFile<ClutterMap>(clutterFile,
                                    hasSurface ? ClutterOptions{heights, CUSTOM, {}} : cover)
            : nullptr;
    if (m_clutter && m_clutter->IsOnEarth() != m_map->GetCentre().has_value())
    {
        Refuse(m_clutter->IsOnEarth() ? m_file : clutterFile,
               ": names no coordinate system, so the clutter cannot be laid on the ground; give it "
               "one with gdal_translate -a_srs");
    }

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
}

void
RasterTerrainModel::CheckShore(const Vector& from,
                               const Vector& to,
                               const PathProfile& profile,
                               std::size_t index) const
{
    if (m_toldOfPit || profile.GetSize() < 2)
    {
        return;
    }
    const double ground = profile.ground[index];
    const bool isPit =
        ground == 0 ? FindHighestNear(profile, index, CLIFF_WIDTH) > HIGHEST_CLIFF
                    : FindHighestNear(profile, index, 1.5 * profile.distance[1]) > HIGHEST_SHORE;
    if (!isPit || m_toldOfPit.exchange(true))
    {
        return;
    }
    const std::string place = m_map->MakeLine(m_frame, from, to).Describe(profile, index);
    if (ground == 0)
    {
        Warn(Concat(m_file,
                    ": the ground falls by more than ",
                    HIGHEST_CLIFF,
                    " m to exactly 0 m at ",
                    place,
                    "; if that is a gap in the data and not the sea, mark it with gdal_translate "
                    "-a_nodata 0"));
        return;
    }
    Warn(Concat(m_file,
                ": MissingIsSea treats the ",
                std::isnan(ground) ? "void" : "gap in the map",
                " at ",
                place,
                " as sea at 0 m, although its edge is over ",
                HIGHEST_SHORE,
                " m high; if it is land, ",
                std::isnan(ground) ? "raise MaxVoidWidth or use a void-filled file"
                                   : "add the tile"));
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
    const ElevationMap::Line line = map.MakeLine(m_frame, from, to);
    map.Sample(line, profile.ground);

    const auto refuse = [&](std::size_t i) {
        const std::string place = line.Describe(profile, i);
        if (std::isnan(profile.ground[i]))
        {
            Refuse(m_file,
                   ": there is no height at ",
                   place,
                   ", in a void too wide to fill; use a void-filled "
                   "file, or fill voids wider than ",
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
    for (std::size_t i = IsAllLand(profile.ground) ? profile.GetSize() : 0; i < profile.GetSize();
         ++i)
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
        CheckShore(from, to, profile, i);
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
    if (m_clutter)
    {
        m_clutter->Cover(line, profile);
    }
}

} // namespace ns3
