// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-profile-plot.h"

#include "../../model/path/knife-edge/pathloss-edge-finder.h"
#include "../../model/path/knife-edge/pathloss-edge-geometry.h"

#include "ns3/pathloss-error.h"
#include "ns3/pathloss-math.h"
#include "ns3/pathloss-plot.h"

#include <algorithm>
#include <cmath>
#include <iomanip>

namespace ns3::pathloss
{

namespace
{

/**
 * \param point a place on the path
 * \return its place on the plot, whose distances are in km
 */
Plot::Point
PlaceOnProfile(const Edge& point)
{
    return {point.distance / 1000, point.height};
}

/**
 * \param profile the terrain
 * \param link the link
 * \param filled which points lie in filled voids, or empty
 * \return the clutter, the ground, the sea and the voids, each raised by the earth's bulge
 */
std::vector<Plot::Series>
DrawTerrain(const PathProfile& profile,
            const DiffractionParameters& link,
            const std::vector<bool>& filled)
{
    Plot::Series clutter{"Clutter", {}, Plot::Style::AREA, 0x009e73};
    Plot::Series ground{"Ground", {}, Plot::Style::AREA, 0x8c6d46};
    Plot::Series sea{"Sea", {}, Plot::Style::LINE, 0x56b4e9};
    Plot::Series voids{"Filled void", {}, Plot::Style::POINTS, 0xcc79a7};
    for (std::size_t i = 0; i < profile.GetSize(); ++i)
    {
        const double x = profile.distance[i];
        const double height =
            profile.ground[i] + detail::EarthBulge(x, profile.GetLength(), link.kFactor);
        clutter.points.push_back(PlaceOnProfile({x, height + profile.clutter[i]}));
        ground.points.push_back(PlaceOnProfile({x, height}));
        sea.points.push_back(PlaceOnProfile({x, profile.zone[i] == Zone::SEA ? height : NAN}));
        if (!filled.empty() && filled[i])
        {
            voids.points.push_back(ground.points.back());
        }
    }
    std::vector<Plot::Series> series{ground, sea};
    if (*std::max_element(profile.clutter.begin(), profile.clutter.end()) > 0)
    {
        series.insert(series.begin(), clutter);
    }
    if (!voids.points.empty())
    {
        series.push_back(voids);
    }
    return series;
}

/**
 * \param tx the transmitter
 * \param rx the receiver
 * \param wavelength the wavelength (m)
 * \return the outline of the first Fresnel zone between them
 */
Plot::Series
DrawFresnelZone(const Edge& tx, const Edge& rx, double wavelength)
{
    constexpr int SEGMENTS = 200;
    Plot::Series zone{"First Fresnel zone", {}, Plot::Style::DASHED, 0x0072b2};
    const double widest = detail::FresnelRadius(rx.distance / 2, rx.distance / 2, wavelength);
    for (int i = 0; i <= SEGMENTS; ++i)
    {
        const double angle = 2 * detail::PI * i / SEGMENTS;
        const double x = rx.distance * (1 - std::cos(angle)) / 2;
        const double ray = tx.height + detail::Slope(tx, rx) * x;
        zone.points.push_back(PlaceOnProfile({x, ray + widest * std::sin(angle)}));
    }
    return zone;
}

/**
 * \param profile the terrain
 * \param link the link
 * \return the masts, the ray, its Fresnel zone, and the edges with the path over them
 */
std::vector<Plot::Series>
DrawRays(const PathProfile& profile, const DiffractionParameters& link)
{
    const std::vector<Edge> edges = FindEdges(profile, link);
    std::vector<Plot::Point> path(edges.size());
    std::transform(edges.begin(), edges.end(), path.begin(), PlaceOnProfile);
    const Plot::Point tx = path.front();
    const Plot::Point rx = path.back();

    std::vector<Plot::Series> series{
        {"", {{tx.x, profile.ground.front()}, tx}, Plot::Style::LINE, 0x000000},
        {"", {{rx.x, profile.ground.back()}, rx}, Plot::Style::LINE, 0x000000},
        {"Direct ray", {tx, rx}, Plot::Style::LINE, 0x0072b2},
        DrawFresnelZone(edges.front(), edges.back(), detail::SPEED_OF_LIGHT / link.frequency)};
    if (edges.size() > 2 && detail::HeightAboveRay(edges.front(), edges[1], edges.back()) > 0)
    {
        series.push_back({"Diffracted ray", path, Plot::Style::LINE, 0xd55e00});
    }
    series.push_back({"Edges", {path.begin() + 1, path.end() - 1}, Plot::Style::POINTS, 0xd55e00});
    series.push_back({"", {tx, rx}, Plot::Style::POINTS, 0x000000});
    return series;
}

/**
 * \param drawing every series of the plot
 * \return a height a little under the lowest point. Left alone, gnuplot fills the ground down to 0.
 */
double
GetBottom(const std::vector<Plot::Series>& drawing)
{
    double lowest = INFINITY;
    double highest = -INFINITY;
    for (const Plot::Series& series : drawing)
    {
        for (const Plot::Point& point : series.points)
        {
            lowest = std::fmin(lowest, point.y);
            highest = std::fmax(highest, point.y);
        }
    }
    return lowest - (highest - lowest) / 10;
}

} // namespace

std::vector<MethodLoss>
CompareMethods(const PathProfile& profile,
               const DiffractionParameters& link,
               P452Parameters atmosphere)
{
    const double freeSpace = FreeSpaceLoss(profile, link);
    std::vector<MethodLoss> losses;
    const auto add = [&](const char* name, double excess) {
        losses.push_back({name, freeSpace + excess, excess});
    };
    add("FreeSpace", 0);
    add("EpsteinPeterson", DiffractionLoss(profile, link, EPSTEIN_PETERSON));
    add("Deygout", DiffractionLoss(profile, link, DEYGOUT));
    add("DeygoutItu", DiffractionLoss(profile, link, DEYGOUT_ITU));
    add("Bullington", DiffractionLoss(profile, link, BULLINGTON));
    add("DeltaBullington", DiffractionLoss(profile, link, DELTA_BULLINGTON));
    add("Fcc", FccLoss(profile, link));

    atmosphere.frequency = link.frequency;
    atmosphere.txHeight = link.txHeight;
    atmosphere.rxHeight = link.rxHeight;
    atmosphere.polarization = link.polarization;
    add("ItuR452", PredictP452(profile, atmosphere).loss - freeSpace);
    return losses;
}

bool
PlotProfile(const PathProfile& profile,
            const DiffractionParameters& link,
            const std::string& file,
            const std::string& title,
            const P452Parameters& atmosphere)
{
    return detail::DrawProfile(
        profile,
        link,
        {title, CompareMethods(profile, link, atmosphere), atmosphere.timePercent},
        file);
}

bool
detail::DrawProfile(const PathProfile& profile,
                    const DiffractionParameters& link,
                    const ProfileNotes& notes,
                    const std::string& file)
{
    const double lengthKm = profile.GetLength() / 1000;

    Plot plot;
    plot.title = notes.title;
    plot.x = {"Distance (km)", false, -0.01 * lengthKm, 1.01 * lengthKm};
    plot.y.label = "Height above sea level, with the earth's bulge (m)";
    plot.series = DrawTerrain(profile, link, notes.filled);
    for (Plot::Series& series : DrawRays(profile, link))
    {
        plot.series.push_back(std::move(series));
    }
    plot.y.min = GetBottom(plot.series);
    for (const auto& [method, loss, excess] : notes.losses)
    {
        const std::string name =
            method == "ItuR452" ? detail::Concat(method, " at ", notes.timePercent, " %") : method;
        // A white point off the plot leaves only its line in the legend.
        plot.series.push_back(
            {detail::Concat(name, ": ", std::fixed, std::setprecision(1), loss, " dB"),
             {{-lengthKm, profile.ground.front()}},
             Plot::Style::POINTS,
             0xffffff});
    }
    return SavePlot(plot, file);
}

} // namespace ns3::pathloss
