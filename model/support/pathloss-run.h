// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_RUN_H
#define PATHLOSS_RUN_H

#include <atomic>
#include <cstdint>
#include <string>

/**
 * \file
 * \ingroup pathloss
 * The start and end of a simulation. Nearly every call of ns-3's Simulator creates it, after which
 * its type can no longer be chosen. Nothing here does.
 */

namespace ns3::pathloss::detail
{

extern std::atomic<uint64_t> g_runNumber; //!< See GetRunNumber()
extern std::atomic<bool> g_runIsWatched;  //!< Whether the next Simulator::Destroy() will be seen

/** \return the slow half of WatchRun() */
bool StartWatchingRun();

/** \return whether ns-3's simulator exists; if it does, its Destroy() will call EndRun() */
inline bool
WatchRun()
{
    return g_runIsWatched.load(std::memory_order_relaxed) || StartWatchingRun();
}

/** \return the number of this simulation, from 1; it grows with each EndRun() */
inline uint64_t
GetRunNumber()
{
    return g_runNumber.load(std::memory_order_relaxed);
}

/** \param action what each EndRun() from now on is to call */
void AtEndOfRun(void (*action)());

/// End a simulation. Simulator::Destroy() calls this if it is watched, and so does exit().
void EndRun();

/** \param message what to Warn() of, unless this simulation has heard it already */
void WarnOnceInRun(const std::string& message);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_RUN_H
