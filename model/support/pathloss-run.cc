// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-run.h"

#include "pathloss-error.h"

#include "ns3/simulator.h"

#include <cstdlib>
#include <mutex>
#include <set>
#include <vector>

namespace ns3::pathloss::detail
{

std::atomic<uint64_t> g_runNumber{1};
std::atomic<bool> g_runIsWatched{false};

namespace
{

/// What lasts for one simulation or longer.
struct RunState
{
    std::mutex mutex;                //!< Guards the rest
    std::vector<void (*)()> actions; //!< See AtEndOfRun()
    std::set<std::string> said;      //!< See WarnOnceInRun()
};

/** \return the one state, which is never destroyed, since models may outlive any static object */
RunState&
GetRunState()
{
    static auto* state = new RunState;
    return *state;
}

} // namespace

bool
StartWatchingRun()
{
    // IsExpired() is one of the few calls that create no simulator. Without one it says yes, and
    // with one it says no to an event at the end of time.
    static const auto* never =
        new EventId(Ptr<EventImpl>(MakeEvent(&EndRun), false), INT64_MAX, 0, UINT32_MAX);
    if (Simulator::IsExpired(*never))
    {
        return false;
    }
    if (!g_runIsWatched.exchange(true))
    {
        Simulator::ScheduleDestroy(&EndRun);
    }
    return true;
}

void
AtEndOfRun(void (*action)())
{
    RunState& state = GetRunState();
    const std::lock_guard lock(state.mutex);
    if (state.actions.empty())
    {
        std::atexit(&EndRun);
    }
    state.actions.push_back(action);
}

void
EndRun()
{
    RunState& state = GetRunState();
    std::unique_lock lock(state.mutex);
    const std::vector<void (*)()> actions = state.actions;
    state.said.clear();
    lock.unlock();
    for (const auto action : actions)
    {
        action();
    }
    g_runIsWatched = false;
    ++g_runNumber;
}

void
WarnOnceInRun(const std::string& message)
{
    RunState& state = GetRunState();
    const std::lock_guard lock(state.mutex);
    if (!WatchRun() || state.said.insert(message).second)
    {
        Warn(message);
    }
}

} // namespace ns3::pathloss::detail
