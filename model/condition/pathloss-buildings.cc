// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-buildings.h"

#include "pathloss-building-index.h"

#include "ns3/building-list.h"
#include "ns3/pathloss-error.h"
#include "ns3/pathloss-run.h"

// Boost.Geometry 1.74 includes headers that Boost itself has deprecated.
#define BOOST_ALLOW_DEPRECATED_HEADERS

#include <atomic>
#include <boost/geometry/algorithms/covered_by.hpp>
#include <boost/geometry/algorithms/intersects.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/iterator/function_output_iterator.hpp>
#include <vector>

namespace ns3::pathloss
{
namespace detail
{
namespace
{

using GroundPoint = boost::geometry::model::point<double, 2, boost::geometry::cs::cartesian>;
using Footprint = std::pair<boost::geometry::model::box<GroundPoint>, std::size_t>;
using FootprintTree = boost::geometry::index::rtree<Footprint, boost::geometry::index::linear<8>>;

/// From this many buildings that are searched one by one, the search outweighs a link's formula
/// many times over.
constexpr std::size_t LARGE_TOWN = 500;

/// The buildings of one simulation.
struct Town
{
    uint64_t run{0};                        //!< The number of the simulation
    std::vector<const Building*> buildings; //!< As last seen; ns-3's list only grows, and owns them
    FootprintTree index;                    //!< The first of them, with their places in that list
    bool toldOfSize{false};                 //!< Whether the user knows that the rest are many
};

Town g_town;                       //!< The buildings of this simulation
std::atomic<int> g_frozenTowns{0}; //!< How many FrozenTown objects live

/// Whether a thread is in BuildingList, which counts references.
std::atomic<bool> g_townIsBusy{false};

/// Bring the town up to date with ns-3's list.
[[gnu::cold, gnu::noinline]] void
ReadBuildingList()
{
    if (g_town.run != GetRunNumber())
    {
        g_town = Town();
        g_town.run = GetRunNumber();
    }
    for (auto building = BuildingList::Begin() + g_town.buildings.size();
         building != BuildingList::End();
         ++building)
    {
        g_town.buildings.push_back(PeekPointer(*building));
    }
}

/** \return whether there is any building, after looking for new ones */
inline bool
UpdateTown()
{
    if (g_frozenTowns.load(std::memory_order_relaxed) == 0)
    {
        // A building creates the simulator, and so would a question to BuildingList.
        if (!WatchRun())
        {
            return false;
        }
        if (!g_townIsBusy.exchange(true, std::memory_order_acquire))
        {
            if (g_town.run != GetRunNumber() ||
                BuildingList::GetNBuildings() != g_town.buildings.size())
            {
                ReadBuildingList();
            }
            g_townIsBusy.store(false, std::memory_order_release);
        }
    }
    return g_town.run == GetRunNumber() && !g_town.buildings.empty();
}

/**
 * \param position a position
 * \return the building that holds it, the first if several do, or null
 */
[[gnu::noinline]] const Building*
FindBuilding(const Vector& position)
{
    const auto& buildings = g_town.buildings;
    std::size_t first = buildings.size();
    if (!g_town.index.empty())
    {
        g_town.index.query(boost::geometry::index::intersects(GroundPoint(position.x, position.y)),
                           boost::make_function_output_iterator([&](const Footprint& footprint) {
                               if (footprint.second < first &&
                                   buildings[footprint.second]->IsInside(position))
                               {
                                   first = footprint.second;
                               }
                           }));
    }
    // Those that came later may not have had their boundaries when they were first seen.
    for (std::size_t i = g_town.index.size(); i < first; ++i)
    {
        first = buildings[i]->IsInside(position) ? i : first;
    }
    return first < buildings.size() ? buildings[first] : nullptr;
}

/// Tell the user, once, if the search for a building is slow for want of an index.
void
WarnOfLargeTown()
{
    const std::size_t unindexed = g_town.buildings.size() - g_town.index.size();
    if (unindexed >= LARGE_TOWN && !g_town.toldOfSize)
    {
        g_town.toldOfSize = true;
        Warn(Concat(unindexed,
                    " buildings are searched one by one for every link, which is slow. Call "
                    "pathloss::IndexBuildings() once they are all in place."));
    }
}

} // namespace

Indoors
FindBuildings(const End& base, const End& terminal)
{
    if (!UpdateTown())
    {
        return {};
    }
    WarnOfLargeTown();
    Indoors in{FindBuilding(GetTruePosition(base)), FindBuilding(GetTruePosition(terminal))};
    in.baseStandsForTerminal = in.base && !in.terminal && base.role == terminal.role &&
                               base.position.z == terminal.position.z;
    return in;
}

FrozenTown::FrozenTown()
{
    UpdateTown();
    ++g_frozenTowns;
}

FrozenTown::~FrozenTown()
{
    --g_frozenTowns;
}

} // namespace detail

void
IndexBuildings()
{
    using namespace detail;
    if (UpdateTown())
    {
        std::vector<Footprint> footprints;
        for (const Building* building : g_town.buildings)
        {
            const Box box = building->GetBoundaries();
            const auto [west, east] = std::minmax(box.xMin, box.xMax);
            const auto [south, north] = std::minmax(box.yMin, box.yMax);
            footprints.push_back({{{west, south}, {east, north}}, footprints.size()});
        }
        g_town.index = FootprintTree(footprints);
    }
}

} // namespace ns3::pathloss
