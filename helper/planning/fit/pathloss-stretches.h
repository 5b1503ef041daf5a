// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_STRETCHES_H
#define PATHLOSS_STRETCHES_H

#include "pathloss-drive-test.h"

#include <cstddef>
#include <cstdint>
#include <vector>

namespace ns3::pathloss::detail
{

/// How many stretches a drive test is cut into.
inline constexpr std::size_t STRETCHES = 8;

/**
 * Cut a drive test into stretches of about equal size, so that a sample's neighbours are left out
 * of a fit together with it. With positions they are patches of the map, which also keeps a road
 * that was driven twice together; without, they are runs of rows.
 * \param test the samples
 * \return the stretch of each, below STRETCHES
 */
std::vector<std::uint8_t> CutIntoStretches(const DriveTest& test);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_STRETCHES_H
