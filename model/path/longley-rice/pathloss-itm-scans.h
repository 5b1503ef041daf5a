// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_ITM_SCANS_H
#define PATHLOSS_ITM_SCANS_H

#include <array>
#include <vector>

/**
 * \file
 * \ingroup pathloss
 * The loops over evenly spaced ground, where Longley-Rice spends its time. Places are counted in
 * steps from the first point.
 */

namespace ns3::pathloss::detail::itm
{

constexpr int MAX_RANK = 25; //!< The greatest rank of a decile

/// A straight line over the points.
struct Line
{
    double centre; //!< A place
    double height; //!< The line's height there
    double slope;  //!< Its rise in one step

    /**
     * \param x a place
     * \return the line's height there
     */
    double At(double x) const
    {
        return height + slope * (x - centre);
    }
};

/// What limits an antenna's view.
struct Horizon
{
    int steps;   //!< How far it is from that antenna
    double rise; //!< How far the ray to it rises in one step (m)
};

/**
 * \param x two distances or more, rising from 0
 * \param tolerance a share of a step
 * \return whether each lies so near its place at even steps
 */
bool IsEvenlySpaced(const std::vector<double>& x, double tolerance);

/**
 * \param z heights
 * \param first the index of one
 * \param last that of the same, or a later one
 * \return their mean, both included
 */
double GetMean(const double* z, int first, int last);

/**
 * \param z heights
 * \param first the index of one
 * \param last that of a later one
 * \return their least-squares line, with half the weight on those two
 */
Line FitLine(const double* z, int first, int last);

/**
 * \param z the ground
 * \param antennas the height of the antenna at each end, above sea level
 * \param drop how far the earth falls away in the first step (m)
 * \return the horizon of each end. On a clear path both are as far away as the other end.
 */
std::array<Horizon, 2> FindHorizons(const std::vector<double>& z,
                                    const std::array<double, 2>& antennas,
                                    double drop);

/**
 * Sample a stretch at 10 rank - 5 evenly spaced places, and take the samples' own line off them.
 * \param z the ground
 * \param from where the stretch starts
 * \param to where it ends
 * \param rank 2 to MAX_RANK
 * \return the sample of that rank from the top, less the one from the bottom
 */
double GetInterdecileRange(const std::vector<double>& z, double from, double to, int rank);

} // namespace ns3::pathloss::detail::itm

#endif // PATHLOSS_ITM_SCANS_H
