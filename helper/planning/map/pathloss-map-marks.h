// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_MAP_MARKS_H
#define PATHLOSS_MAP_MARKS_H

#include "pathloss-coverage-map.h"

/**
 * \file
 * \ingroup pathloss
 * What a picture shows besides a map's values: the masts and the shape of the ground.
 */

namespace ns3::pathloss::detail
{

/// The sites at one x and y.
struct MastMark
{
    Vector position;                //!< Where they are
    std::string name;               //!< The first one's, and how many others there are
    std::vector<std::size_t> sites; //!< Their indices
    std::vector<Vector> directions; //!< A level unit vector for each azimuth that a sector has
};

/**
 * \param map a map
 * \return the masts that stand on it, in the order of the sites
 */
std::vector<MastMark> ListMasts(const CoverageMap& map);

/**
 * \param masts some masts
 * \return how far a typical one is from its nearest neighbour (m); infinite if there is none
 */
double FindMastSpacing(const std::vector<MastMark>& masts);

/// Square cells, row by row from the north-west.
struct ReliefGrid
{
    Vector corner;       //!< The north-west corner of the first cell
    double step;         //!< A cell's side (m)
    std::size_t columns; //!< The cells in a row
    std::size_t rows;    //!< The cells in a column
};

/**
 * \param map a map
 * \param grid cells that cover it
 * \return for each, how it faces a light in the north-west: from -1 (away) to 1, and 0 where the
 *         ground is level or unknown
 */
std::vector<float> ShadeRelief(const CoverageMap& map, const ReliefGrid& grid);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_MAP_MARKS_H
