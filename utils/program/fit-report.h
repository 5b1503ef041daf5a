// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_PROGRAM_FIT_REPORT_H
#define PATHLOSS_PROGRAM_FIT_REPORT_H

#include "arguments.h"

#include "ns3/pathloss-calibration.h"
#include "ns3/pathloss-drive-antenna.h"
#include "ns3/pathloss-drive-groups.h"

namespace ns3::pathloss::program
{

/// All that the fit command has found.
struct FitResults
{
    DriveGroups drive;                  //!< The samples; there are groups only with --by
    std::vector<DriveAntenna> antennas; //!< What was taken out: one, one for each group, or none
    Calibration fit;                    //!< What was made of all the samples
};

/**
 * \param results what was found
 * \param arguments what the user gave
 * \return the figures, the ranking and the lines to paste; what is not known is there as nothing
 */
Report MakeFitReport(const FitResults& results, const Arguments& arguments);

} // namespace ns3::pathloss::program

#endif // PATHLOSS_PROGRAM_FIT_REPORT_H
