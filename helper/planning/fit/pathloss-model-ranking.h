// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_MODEL_RANKING_H
#define PATHLOSS_MODEL_RANKING_H

#include "pathloss-binned-drive-test.h"
#include "pathloss-calibration.h"

namespace ns3::pathloss::detail
{

/**
 * Rank models against a drive test, and tune the best.
 * \param test the samples, with absolute losses
 * \param bins the same, binned by distance
 * \param models those that the user named; if there are none, all candidates
 * \param[in,out] result has the setting and the plain line, and gets the ranking and the tuning
 */
void RankAndTune(const DriveTest& test,
                 const BinnedDriveTest& bins,
                 const std::vector<std::string>& models,
                 Calibration& result);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_MODEL_RANKING_H
