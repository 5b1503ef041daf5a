// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-binned-drive-test.h"

#include "ns3/pathloss-attributes.h"
#include "ns3/pathloss-error.h"

#include <cmath>

namespace ns3::pathloss::detail
{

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
