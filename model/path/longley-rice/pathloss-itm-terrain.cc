// SPDX-License-Identifier: GPL-2.0-only

// From the ground to seven numbers: the irregularity, and each end's effective height and horizon.
// Along a profile, places are counted in steps from the first end.

#include "pathloss-itm-scans.h"
#include "pathloss-itm.h"

#include <algorithm>

namespace ns3::pathloss::detail::itm
{

namespace
{

/// A stretch often ends exactly on a point. Within this many steps, rounding does not move it off.
constexpr double STEP_MARGIN = 1e-9;

/**
 * \param setup the settings
 * \param mode the mode
 * \param distance the path's length
 * \param heights the antennas above their ground
 * \param elevation the ground's mean height above sea level
 * \return a path with its atmosphere, on level ground and with no horizons yet
 */
Path
StartPath(const Setup& setup,
          Model::Mode mode,
          double distance,
          const Pair& heights,
          double elevation)
{
    const double trueNs = setup.settings.n0 * std::exp(-elevation / 9460); // (1.2)
    const double ns = std::clamp(trueNs, 150.0, REFRACTIVITIES.max);
    const double a = 1 / (157e-9 * (1 - 0.04665 * std::exp(ns / 179.3))); // (1.3)
    return {mode,
            distance,
            trueNs,
            ns,
            a,
            0,
            {{{heights[0], heights[0], 0, 0}, {heights[1], heights[1], 0, 0}}}};
}

/** \param path a path, whose ends get the horizons that are typical of their effective heights */
void
SetTypicalHorizons(Path& path)
{
    for (PathEnd& end : path.ends)
    {
        const double smooth = path.GetSmoothHorizon(end.he);
        end.dL = smooth * std::exp(-0.07 * std::sqrt(path.dh / std::max(end.he, 5.0))); // (3.3)
        end.theta = (0.65 * path.dh * (smooth / end.dL - 1) - 2 * end.he) / smooth;     // (3.4)
    }
}

/**
 * \param z the ground
 * \param from where a stretch starts
 * \param to where it ends
 * \return the line through the points that enclose it
 */
Line
FitStretch(const std::vector<double>& z, double from, double to)
{
    return FitLine(z.data(),
                   static_cast<int>(from + STEP_MARGIN),
                   static_cast<int>(std::ceil(to - STEP_MARGIN)));
}

/**
 * \param z the ground
 * \param step the distance between its points
 * \param from where a stretch starts
 * \param to where it ends
 * \return delta h: the interdecile range of the stretch about its line, as on a very long path
 */
double
MeasureIrregularity(const std::vector<double>& z, double step, double from, double to)
{
    const double length = to - from;
    if (length < 2 - STEP_MARGIN)
    {
        return 0;
    }
    const int rank = std::clamp(static_cast<int>((length + 8) / 10 + STEP_MARGIN), 4, MAX_RANK);
    return GetInterdecileRange(z, from, to, rank) / GetShareSeen(length * step);
}

/**
 * \param setup the settings
 * \param z the ground, evenly spaced
 * \param distance from its first point to its last
 * \param heights the antennas above their ground
 * \return the path
 */
Path
DescribeEvenGround(const Setup& setup,
                   const std::vector<double>& z,
                   double distance,
                   const Pair& heights)
{
    const int n = static_cast<int>(z.size()) - 1;
    const double step = distance / n;
    Path path = StartPath(setup,
                          Model::POINT_TO_POINT,
                          distance,
                          heights,
                          GetMean(z.data(), n / 10, n - n / 10));
    PathEnd& one = path.ends[0];
    PathEnd& two = path.ends[1];

    const double drop = step * step / (2 * path.a);
    const auto [first, second] = FindHorizons(z, {z[0] + one.hg, z[n] + two.hg}, drop);

    // The foreground of each antenna is left out.
    const double from = std::min(15 * one.hg / step, first.steps / 10.0);
    const double to = n - std::min(15 * two.hg / step, second.steps / 10.0);
    path.dh = MeasureIrregularity(z, step, from, to);

    if (first.steps < n)
    {
        one.he += std::max(0.0, z[0] - FitStretch(z, from, 0.9 * first.steps).At(0));
        two.he += std::max(0.0, z[n] - FitStretch(z, n - 0.9 * second.steps, to).At(n));
        one.dL = first.steps * step;
        two.dL = second.steps * step;
        one.theta = first.rise / step;
        two.theta = second.rise / step;
        return path;
    }

    const Line line = FitStretch(z, from, to);
    one.he += std::max(0.0, z[0] - line.At(0));
    two.he += std::max(0.0, z[n] - line.At(n));
    SetTypicalHorizons(path);
    if (path.GetHorizons() <= distance)
    {
        // The ends do see each other, so their horizons must meet.
        const double factor = Square(distance / path.GetHorizons());
        one.he *= factor;
        two.he *= factor;
        SetTypicalHorizons(path);
    }
    return path;
}

/**
 * \param profile a profile that is not evenly spaced
 * \return its ground at even steps: its own finest, as far as that does not multiply the work.
 *         Each peak keeps its height, and moves to the nearest point
 */
std::vector<double>
ResampleGround(const PathProfile& profile)
{
    const std::vector<double>& x = profile.distance;
    const std::vector<double>& z = profile.ground;
    const std::size_t last = x.size() - 1;

    // An antenna that stands between two points cuts its step short, so that step does not count.
    const std::size_t skip = last > 2 ? 1 : 0;
    double finest = x[last];
    for (std::size_t i = skip; i + skip < last; ++i)
    {
        finest = std::min(finest, x[i + 1] - x[i]);
    }
    const auto steps = static_cast<std::size_t>(
        std::clamp(std::round(x[last] / finest), 2.0, std::max(1000.0, 4.0 * last)));

    std::vector<double> ground(steps + 1, z[last]);
    std::size_t before = 0;
    for (std::size_t i = 0; i < steps; ++i)
    {
        const double along = x[last] * i / steps;
        while (x[before + 1] < along)
        {
            ++before;
        }
        const double share = (along - x[before]) / (x[before + 1] - x[before]);
        ground[i] = z[before] + share * (z[before + 1] - z[before]);
    }
    for (std::size_t i = 1; i < last; ++i)
    {
        const auto [lower, higher] = std::minmax(z[i - 1], z[i + 1]);
        if (z[i] >= higher && z[i] > lower)
        {
            const double nearest = std::clamp(std::round(x[i] / x[last] * steps), 1.0, steps - 1.0);
            double& height = ground[static_cast<std::size_t>(nearest)];
            height = std::max(height, z[i]);
        }
    }
    return ground;
}

} // namespace

Path
DescribeProfile(const Setup& setup, const PathProfile& profile, const Pair& heights)
{
    // A file rounds its distances, so a hundredth of a step is still even.
    return IsEvenlySpaced(profile.distance, 0.01)
               ? DescribeEvenGround(setup, profile.ground, profile.GetLength(), heights)
               : DescribeEvenGround(setup, ResampleGround(profile), profile.GetLength(), heights);
}

Path
DescribeArea(const Setup& setup,
             double distance,
             const Pair& heights,
             double irregularity,
             const std::array<Model::Siting, 2>& siting)
{
    Path path = StartPath(setup, Model::AREA, distance, heights, 0);
    path.dh = irregularity;
    for (std::size_t j = 0; j < 2; ++j)
    {
        if (siting[j] != Model::RANDOM)
        {
            const double hg = heights[j];
            const double b = siting[j] == Model::CAREFUL ? 4 : 9;
            path.ends[j].he +=
                (1 + b * std::sin(PI * std::min(hg, 5.0) / 10)) *
                std::exp(-std::min(20.0, 2 * hg / std::max(irregularity, 0.001))); // (3.1, 3.2)
        }
    }
    SetTypicalHorizons(path);
    return path;
}

} // namespace ns3::pathloss::detail::itm
