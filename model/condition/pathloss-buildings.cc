// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-buildings.h"

#include "ns3/building-list.h"
#include "ns3/simulator.h"

#include <atomic>
#include <thread>
#include <vector>

namespace ns3::pathloss::detail
{

namespace
{

/// The one thread that may call BuildingList, each call of which copies a Ptr.
std::atomic<std::thread::id> g_buildingListUser{std::thread::id()};

/// What that thread last found there. The list only grows, and owns them until it is destroyed.
std::vector<const Building*> g_seenBuildings;

/// Let go of the buildings when ns-3 does.
void
ForgetBuildings()
{
    g_seenBuildings = std::vector<const Building*>();
    g_buildingListUser = std::thread::id();
}

/// \return whether this thread now reads BuildingList, which another may just have begun to
[[gnu::cold, gnu::noinline]] bool
ClaimBuildingList()
{
    std::thread::id nobody;
    if (!g_buildingListUser.compare_exchange_strong(nobody, std::this_thread::get_id()))
    {
        return false;
    }
    Simulator::ScheduleDestroy(&ForgetBuildings);
    return true;
}

/// Copy the addresses of the buildings.
[[gnu::cold, gnu::noinline]] void
ReadBuildingList()
{
    for (auto i = static_cast<uint32_t>(g_seenBuildings.size()); i < BuildingList::GetNBuildings();
         ++i)
    {
        g_seenBuildings.push_back(PeekPointer(BuildingList::GetBuilding(i)));
    }
}

/// \return every building
inline const std::vector<const Building*>&
GetBuildings()
{
    const std::thread::id user = g_buildingListUser.load(std::memory_order_relaxed);
    if ((user == std::this_thread::get_id() ||
         (user == std::thread::id() && ClaimBuildingList())) &&
        BuildingList::GetNBuildings() != g_seenBuildings.size())
    {
        ReadBuildingList();
    }
    return g_seenBuildings;
}

} // namespace

const Building*
FindBuilding(const Vector& position)
{
    // No index: ns-3 tells nobody when a building's boundaries change.
    for (const Building* building : GetBuildings())
    {
        if (building->IsInside(position))
        {
            return building;
        }
    }
    return nullptr;
}

} // namespace ns3::pathloss::detail
