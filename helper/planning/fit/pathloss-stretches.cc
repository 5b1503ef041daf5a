// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-stretches.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace ns3::pathloss::detail
{
namespace
{

/// A sample's x and y.
using MapPlace = std::array<float, 2>;

/// A line that halves a patch of the map.
struct MapCut
{
    std::size_t axis{0}; //!< 0 for x, 1 for y
    float at{0};         //!< The second half starts here
};

/// A binary tree: the halves of patch i are 2i and 2i + 1, and the whole map is 1.
using MapCuts = std::array<MapCut, STRETCHES>;

/// Halve a patch across its longer side, and then its halves.
void
CutPatch(std::vector<MapPlace>::iterator first,
         std::vector<MapPlace>::iterator last,
         std::size_t patch,
         MapCuts& cuts)
{
    if (patch >= STRETCHES || first == last)
    {
        return;
    }
    const auto along = [](std::size_t axis) {
        return [axis](const MapPlace& a, const MapPlace& b) {
            return a[axis] != b[axis] ? a[axis] < b[axis] : a < b;
        };
    };
    const auto getSide = [&](std::size_t axis) {
        const auto [low, high] = std::minmax_element(first, last, along(axis));
        return (*high)[axis] - (*low)[axis];
    };
    const std::size_t axis = getSide(1) > getSide(0) ? 1 : 0;
    const auto middle = first + (last - first) / 2;
    std::nth_element(first, middle, last, along(axis));
    cuts[patch] = {axis, (*middle)[axis]};
    CutPatch(first, middle, 2 * patch, cuts);
    CutPatch(middle, last, 2 * patch + 1, cuts);
}

bool
HasPlace(const DriveTest::Sample& sample)
{
    return std::isfinite(sample.x) && std::isfinite(sample.y);
}

} // namespace

std::vector<std::uint8_t>
CutIntoStretches(const DriveTest& test)
{
    constexpr std::size_t ENOUGH_PLACES = 100'000;
    const auto& samples = test.samples;
    const std::size_t stride = samples.size() / ENOUGH_PLACES + 1;
    std::vector<MapPlace> places;
    for (std::size_t i = 0; i < samples.size(); i += stride)
    {
        if (HasPlace(samples[i]))
        {
            places.push_back({samples[i].x, samples[i].y});
        }
    }
    // Coordinates that never change are a fixed receiver's, and say nothing of the road.
    const bool byPlace =
        2 * places.size() * stride > samples.size() &&
        2 * static_cast<std::size_t>(std::count(places.begin(), places.end(), places.front())) <=
            places.size();
    MapCuts cuts;
    CutPatch(places.begin(), places.end(), 1, cuts);

    std::vector<std::uint8_t> stretches(samples.size());
    std::size_t stretch = 0; // A sample with no place stays with the one before it
    for (std::size_t i = 0; i < samples.size(); ++i)
    {
        if (!byPlace)
        {
            stretch = i * STRETCHES / samples.size();
        }
        else if (HasPlace(samples[i]))
        {
            const MapPlace place{samples[i].x, samples[i].y};
            std::size_t patch = 1;
            while (patch < STRETCHES)
            {
                patch = 2 * patch + (place[cuts[patch].axis] >= cuts[patch].at ? 1 : 0);
            }
            stretch = patch - STRETCHES;
        }
        stretches[i] = static_cast<std::uint8_t>(stretch);
    }
    return stretches;
}

} // namespace ns3::pathloss::detail
