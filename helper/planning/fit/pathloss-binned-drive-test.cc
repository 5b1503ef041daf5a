// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-binned-drive-test.h"

#include "ns3/pathloss-attributes.h"
#include "ns3/pathloss-error.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <unordered_map>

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

} // namespace

std::vector<std::uint8_t>
CutIntoStretches(const DriveSamples& samples)
{
    constexpr std::size_t ENOUGH_PLACES = 100'000;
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

BinnedDriveTest::BinnedDriveTest(const DriveSamples& samples,
                                 std::optional<double> maxLoss,
                                 Binning binning)
    : m_maxLoss(maxLoss)
{
    constexpr std::int64_t KEYS_FOR_A_SHIFT = 1'000'000;
    // With many shifts the bins are wider, so that there are not many more of them.
    const bool shifts = maxLoss && std::any_of(samples.begin(), samples.end(), [](const auto& s) {
                            return s.removed != 0;
                        });
    const double binsInADecade = shifts ? 1e3 : 1e4;
    const double first = ToDecades(LENGTH_LIMITS.min);
    std::unordered_map<std::int64_t, std::size_t> bins;

    const auto stretches = CutIntoStretches(samples);
    std::size_t index = 0;
    for (const auto& sample : samples)
    {
        const double measured = sample.loss + sample.removed;
        if (!(sample.distance >= LENGTH_LIMITS.min && sample.distance <= LENGTH_LIMITS.max &&
              std::isfinite(measured) && measured <= m_maxLoss.value_or(measured) + LOSS_ROUNDING))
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
        const double shift = shifts ? std::round(sample.removed) : 0;
        const std::int64_t key = binning == Binning::BY_SAMPLE
                                     ? static_cast<std::int64_t>(index)
                                     : static_cast<std::int64_t>((x - first) * binsInADecade) +
                                           std::llround(shift) * KEYS_FOR_A_SHIFT;
        const auto [bin, isNew] = bins.try_emplace(key, bins.size());
        if (isNew)
        {
            m_shifts.push_back(shift);
            for (Bins& stretch : m_stretches)
            {
                stretch.emplace_back();
            }
        }
        m_stretches[stretches[index++]][bin->second].Add({1, x, sample.loss + shift});
    }

    m_all.resize(bins.size());
    for (std::size_t bin = 0; bin < m_all.size(); ++bin)
    {
        for (const Bins& stretch : m_stretches)
        {
            m_all[bin].Add(stretch[bin]);
        }
        m_distances.push_back(1e3 * std::pow(10, m_all[bin].x));
    }
}

std::vector<double>
BinnedDriveTest::Shift(const std::vector<double>& curve) const
{
    std::vector<double> shifted = m_shifts;
    std::transform(curve.begin(), curve.end(), shifted.begin(), shifted.begin(), std::plus<>());
    return shifted;
}

const std::vector<double>&
BinnedDriveTest::GetDistances() const
{
    return m_distances;
}

std::optional<LineFit>
BinnedDriveTest::Fit(const std::vector<double>& curve) const
{
    return FitLine(m_all, Shift(curve), m_maxLoss);
}

std::optional<double>
BinnedDriveTest::GetHeldOutRmse(const std::vector<double>& curve) const
{
    const std::vector<double> base = Shift(curve);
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
        const auto fit = FitLine(rest, base, m_maxLoss);
        if (!fit)
        {
            return std::nullopt;
        }
        for (std::size_t bin = 0; bin < rest.size(); ++bin)
        {
            const double mean = base[bin] + fit->At(heldOut[bin].x);
            const SampleGroup group = RestoreLost(heldOut[bin], mean, fit->sigma, m_maxLoss);
            squares += SumSquaredErrors(group, base[bin], *fit);
            count += group.count;
        }
    }
    return std::sqrt(squares / count);
}

BinnedDriveTest::Errors
BinnedDriveTest::GetErrors(const std::vector<double>& curve, const LineFit& plain) const
{
    const std::vector<double> base = Shift(curve);
    double sum = 0;
    double squares = 0;
    double count = 0;
    for (std::size_t bin = 0; bin < m_all.size(); ++bin)
    {
        const SampleGroup group =
            RestoreLost(m_all[bin], m_shifts[bin] + plain.At(m_all[bin].x), plain.sigma, m_maxLoss);
        sum += group.count * (base[bin] - group.y);
        squares += SumSquaredErrors(group, base[bin], {});
        count += group.count;
    }
    return {sum / count, std::sqrt(squares / count)};
}

} // namespace ns3::pathloss::detail
