// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-range-monitor.h"

#include "ns3/pathloss-error.h"

#include <algorithm>

namespace ns3::pathloss::detail
{

RangeMonitor::RangeMonitor(const Object& model, const OutOfRange& policy, const Trace& trace)
    : m_model(model),
      m_policy(policy),
      m_trace(trace)
{
}

void
RangeMonitor::Check(const Link& link, const ValidityRanges& ranges)
{
    const bool reportsEach = ReportsEach();
    const auto check = [&](Tally& tally, double value, const Range& range, const Range& allowed) {
        if (reportsEach && !allowed.Contains(value))
        {
            Report(tally.quantity, value, range);
        }
        if (m_policy == OUT_OF_RANGE_WARN)
        {
            Count(tally, value, allowed);
        }
    };
    auto& [frequency, base, terminal, distance] = m_common;
    check(frequency, link.frequency, ranges.frequency, ranges.frequency);
    check(base, link.baseHeight, ranges.baseHeight, ranges.baseHeight);
    check(terminal, link.terminalHeight, ranges.terminalHeight, ranges.terminalHeight);
    check(distance,
          ranges.distanceIsOnGround ? link.GetGroundDistance() : link.GetDistance(),
          ranges.distance,
          Widen(ranges.distance));
}

void
RangeMonitor::Check(const Ranged& quantity, double value, const Range& range)
{
    if (range.Contains(value))
    {
        return;
    }
    if (ReportsEach())
    {
        Report(quantity, value, range);
    }
    if (m_policy == OUT_OF_RANGE_WARN)
    {
        const auto known = std::find_if(m_own.begin(), m_own.end(), [&](const Tally& tally) {
            return std::string_view(tally.quantity.name) == quantity.name;
        });
        Count(known != m_own.end() ? *known : m_own.emplace_back(Tally{quantity}), value, range);
    }
}

void
RangeMonitor::Tell(Tally& tally, double value, const Range& range)
{
    tally.told = true;
    Warn(Describe(tally.quantity, value, range) + " Going on; this is said once (see OutOfRange).");
}

void
RangeMonitor::Report(const Ranged& quantity, double value, const Range& range) const
{
    m_trace(RangeViolation{quantity.name, value, range});
    if (m_policy == OUT_OF_RANGE_ABORT)
    {
        Refuse(Describe(quantity, value, range),
               " Choose a model that covers it, or set OutOfRange to Warn to go on.");
    }
}

std::string
RangeMonitor::Describe(const Ranged& quantity, double value, const Range& range) const
{
    return Concat(m_model.GetInstanceTypeId().GetName(),
                  ": ",
                  quantity.name,
                  " ",
                  FormatQuantity(value, quantity.unit),
                  " is outside the model's range, ",
                  FormatRange(range, quantity.unit),
                  ".");
}

} // namespace ns3::pathloss::detail
