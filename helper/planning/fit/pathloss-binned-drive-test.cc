// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-binned-drive-test.h"

#include "ns3/pathloss-attributes.h"
#include "ns3/pathloss-error.h"

#include <algorithm>
#include <cmath>
#include <cstdint>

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

/**
 * Cut a drive test into stretches of about equal size, so that a sample's neighbours are left out
 * of a fit together with it. With positions they are patches of the map, which also keeps a road
 * that was driven twice together; without, they are runs of rows.
 * \param test the samples
 * \return the stretch of each, below STRETCHES
 */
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

} // namespace

double
ToDecades(double distance)
{
    return std::log10(distance) - 3;
}

BinnedDriveTest::BinnedDriveTest(const DriveTest& test)
    : m_maxLoss(test.maxLoss)
{
    constexpr double BINS_IN_A_DECADE = 1e4;
    const double first = ToDecades(LENGTH_LIMITS.min);
    const auto getBin = [first](double x) {
        return static_cast<std::size_t>((x - first) * BINS_IN_A_DECADE);
    };
    std::vector<std::array<SampleGroup, STRETCHES>> filled;
    std::vector<std::size_t> slots(getBin(ToDecades(LENGTH_LIMITS.max)) + 1); // From 1, into filled

    const auto stretches = CutIntoStretches(test);
    std::size_t index = 0;
    for (const auto& sample : test.samples)
    {
        if (!(sample.distance >= LENGTH_LIMITS.min && sample.distance <= LENGTH_LIMITS.max &&
              std::isfinite(sample.loss) && sample.loss <= m_maxLoss.value_or(sample.loss)))
        {
            Refuse("DriveTest: sample ",
                   index,
                   " has ",
                   sample.loss,
                   " dB at ",
                   sample.distance,
                   " m. Give a distance from 1 mm to 10000 km, and a finite loss up to maxLoss.");
        }
        const double x = ToDecades(sample.distance);
        std::size_t& slot = slots[getBin(x)];
        if (slot == 0)
        {
            filled.emplace_back();
            slot = filled.size();
        }
        filled[slot - 1][stretches[index++]].Add({1, x, sample.loss});
    }

    for (const std::size_t slot : slots)
    {
        if (slot == 0)
        {
            continue;
        }
        SampleGroup all;
        for (std::size_t stretch = 0; stretch < STRETCHES; ++stretch)
        {
            m_stretches[stretch].push_back(filled[slot - 1][stretch]);
            all.Add(m_stretches[stretch].back());
        }
        m_all.push_back(all);
        m_distances.push_back(1e3 * std::pow(10, all.x));
    }
}

const std::vector<double>&
BinnedDriveTest::GetDistances() const
{
    return m_distances;
}

std::optional<LineFit>
BinnedDriveTest::Fit(const std::vector<double>& curve) const
{
    return FitLine(m_all, curve, m_maxLoss);
}

std::optional<double>
BinnedDriveTest::GetHeldOutRmse(const std::vector<double>& curve) const
{
    double squares = 0;
    double count = 0;
    for (const Bins& heldOut : m_stretches)
    {
        Bins rest(m_all.size());
        for (const Bins& stretch : m_stretches)
        {
            for (std::size_t bin = 0; bin < rest.size() && &stretch != &heldOut; ++bin)
            {
                rest[bin].Add(stretch[bin]);
            }
        }
        const auto fit = FitLine(rest, curve, m_maxLoss);
        if (!fit)
        {
            return std::nullopt;
        }
        for (std::size_t bin = 0; bin < rest.size(); ++bin)
        {
            const double mean = curve[bin] + fit->At(heldOut[bin].x);
            const SampleGroup group = RestoreLost(heldOut[bin], mean, fit->sigma, m_maxLoss);
            squares += SumSquaredErrors(group, curve[bin], *fit);
            count += group.count;
        }
    }
    return std::sqrt(squares / count);
}

BinnedDriveTest::Errors
BinnedDriveTest::GetErrors(const std::vector<double>& curve, const LineFit& plain) const
{
    double sum = 0;
    double squares = 0;
    double count = 0;
    for (std::size_t bin = 0; bin < m_all.size(); ++bin)
    {
        const SampleGroup group =
            RestoreLost(m_all[bin], plain.At(m_all[bin].x), plain.sigma, m_maxLoss);
        sum += group.count * (curve[bin] - group.y);
        squares += SumSquaredErrors(group, curve[bin], {});
        count += group.count;
    }
    return {sum / count, std::sqrt(squares / count)};
}

} // namespace ns3::pathloss::detail
