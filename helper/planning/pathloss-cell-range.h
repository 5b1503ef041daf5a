// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_CELL_RANGE_H
#define PATHLOSS_CELL_RANGE_H

#include "pathloss-model-probe.h"

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * How far a cell reaches, by two measures of its coverage.
 */
struct CellRange
{
    /// The cell's edge by one measure.
    struct Limit
    {
        double radius;               //!< The straight line between the antennas there (m)
        double margin;               //!< The budget less the median loss there (dB)
        double sigma;                //!< Of the shadowing there (dB)
        std::optional<bool> inRange; //!< Whether the model is valid there, if it says
    };

    Limit edge; //!< Where the given share of the edge is covered
    Limit area; //!< Where the given share of the whole disc is covered
};

/**
 * \ingroup pathloss
 * Find where a cell's coverage first falls to a given share, under log-normal shadowing.
 *
 * The area's coverage is summed over the model's own curve, so breakpoints count and no exponent is
 * assumed. If links of one length differ, the coverage is the mean over many directions.
 *
 * \param probe the model
 * \param budget the greatest loss at which a link works (dB)
 * \param coverage the share to cover, between 0 and 1
 * \param sigma the shadowing's standard deviation (dB); by default the model's, or else 8
 * \return the radius and the fade margin, for the edge and for the area
 */
CellRange FindCellRange(ModelProbe& probe,
                        double budget,
                        double coverage,
                        std::optional<double> sigma = {});

} // namespace ns3::pathloss

#endif // PATHLOSS_CELL_RANGE_H
