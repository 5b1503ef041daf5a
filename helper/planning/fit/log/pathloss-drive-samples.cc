// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-drive-samples.h"

#include "ns3/pathloss-math.h"

#include <tuple>

namespace ns3::pathloss::detail
{
namespace
{

/// Where a sample lies, in a form that sorts the samples of one place together.
struct PlaceKey
{
    std::int32_t column; //!< Of its square; the least value if it has no coordinates
    std::int32_t row;    //!< Likewise
    float distance;      //!< In metres
    std::uint32_t index; //!< Which sample it is

    /// \return whether this comes first
    bool operator<(const PlaceKey& other) const
    {
        return std::tie(column, row, distance) < std::tie(other.column, other.row, other.distance);
    }
};

} // namespace

double
GetBearing(const DriveTest::Sample& sample)
{
    const double bearing = std::atan2(double{sample.x}, double{sample.y}) * 180 / PI;
    return bearing < 0 ? bearing + 360 : bearing;
}

double
GetQuantile(std::vector<double> values, double share)
{
    const double rank = share * static_cast<double>(values.size() - 1);
    const auto above = values.begin() + static_cast<std::ptrdiff_t>(std::ceil(rank));
    std::nth_element(values.begin(), above, values.end());
    const double below =
        above == values.begin() ? *above : *std::max_element(values.begin(), above);
    return *above - (std::ceil(rank) - rank) * (*above - below);
}

DriveSamples
ThinSamples(const DriveSamples& samples, std::size_t most)
{
    if (samples.size() <= most)
    {
        return samples;
    }
    // An even stride could keep step with rows that take turns, as those of two sensors do.
    constexpr double GOLDEN_RATIO = 1.6180339887498949;
    DriveSamples thinned;
    for (std::size_t i = 0; i < most; ++i)
    {
        const std::size_t first = i * samples.size() / most;
        const auto length = static_cast<double>((i + 1) * samples.size() / most - first);
        const double share = std::fmod(static_cast<double>(i) * GOLDEN_RATIO, 1);
        thinned.push_back(samples[first + static_cast<std::size_t>(share * length)]);
    }
    return thinned;
}

std::vector<double>
AveragePlaces(DriveSamples& samples, double side)
{
    constexpr std::int32_t NOWHERE = std::numeric_limits<std::int32_t>::min();
    const auto toSquare = [side](float metres) {
        return std::isfinite(metres) ? static_cast<std::int32_t>(std::floor(metres / side + 0.5))
                                     : NOWHERE;
    };
    std::vector<PlaceKey> keys;
    keys.reserve(samples.size());
    for (const auto& sample : samples)
    {
        keys.push_back({toSquare(sample.x),
                        toSquare(sample.y),
                        static_cast<float>(sample.distance),
                        static_cast<std::uint32_t>(keys.size())});
    }
    std::sort(keys.begin(), keys.end());

    std::vector<double> counts;
    for (auto first = keys.begin(), last = first; first != keys.end(); first = last)
    {
        // In one square, distances that differ by more than its diagonal are to different bases.
        const double span = first->column == NOWHERE ? side : 2 * side;
        last = std::find_if(first, keys.end(), [&](const PlaceKey& key) {
            return key.column != first->column || key.row != first->row ||
                   key.distance - first->distance >= span;
        });
        const double count = counts.emplace_back(static_cast<double>(last - first));
        double decades = 0;
        double loss = 0;
        Vector place;
        std::uint32_t earliest = first->index;
        for (auto key = first; key != last; ++key)
        {
            auto& sample = samples[key->index];
            decades += std::log10(sample.distance) / count;
            loss += sample.loss / count;
            place = place + Vector(sample.x / count, sample.y / count, 0);
            earliest = std::min(earliest, key->index);
            sample.distance = 0; // To be erased
        }
        auto& mean = samples[earliest];
        mean.distance = std::pow(10, decades);
        mean.loss = loss;
        mean.x = static_cast<float>(place.x);
        mean.y = static_cast<float>(place.y);
    }
    const auto isMerged = [](const auto& sample) { return sample.distance == 0; };
    samples.erase(std::remove_if(samples.begin(), samples.end(), isMerged), samples.end());
    return counts;
}

} // namespace ns3::pathloss::detail
