// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_MAP_AGREEMENT_H
#define PATHLOSS_MAP_AGREEMENT_H

#include "pathloss-map-job.h"

namespace ns3::pathloss::detail
{

/**
 * Make sure that all processes work on one map. Each calls this, and the first refuses if they
 * differ. They are compared by what they have read, so their input files may lie in other places.
 * \param team the processes
 * \param map this process's map
 * \param paths the files that it was asked for
 * \param samples the powers on some of its links (dBm), which stand for its models and terrain
 * \return whether to go on
 */
bool AgreeOnMap(MapTeam& team,
                const CoverageMap& map,
                const std::vector<std::string>& paths,
                const std::vector<double>& samples);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_MAP_AGREEMENT_H
