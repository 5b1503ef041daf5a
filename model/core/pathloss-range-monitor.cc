// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-range-monitor.h"

#include "ns3/pathloss-error.h"
#include "ns3/pathloss-run.h"

namespace ns3::pathloss::detail
{

RangeMonitor::Listening::Listening(RangeMonitor& monitor,
                                   std::vector<RangeViolation>& notes,
                                   bool isReal)
    : m_monitor(monitor)
{
    m_monitor.m_notes = &notes;
    m_monitor.m_isReal = isReal;
}

RangeMonitor::Listening::~Listening()
{
    m_monitor.m_notes = nullptr;
    m_monitor.m_isReal = true;
}

RangeMonitor::RangeMonitor(const Object& model, const OutOfRange& policy, const Trace& trace)
    : m_model(model),
      m_policy(policy),
      m_trace(trace),
      m_tallies(model)
{
}

[[gnu::noinline]] void
RangeMonitor::ReportEach(const Link& link, double distance, const ValidityRanges& ranges) const
{
    const auto check = [&](Ranged quantity, OurRange bit, double value, const Range& range) {
        quantity.mayAbort = !(ranges.ours & bit);
        if (!(bit == OUR_DISTANCE ? Widen(range) : range).Contains(value))
        {
            Report(quantity, value, range);
        }
    };
    check(FREQUENCY, OUR_FREQUENCY, link.frequency, ranges.frequency);
    check(BASE_HEIGHT, OUR_BASE_HEIGHT, link.baseHeight, ranges.baseHeight);
    check(TERMINAL_HEIGHT, OUR_TERMINAL_HEIGHT, link.terminalHeight, ranges.terminalHeight);
    check(DISTANCE, OUR_DISTANCE, distance, ranges.distance);
}

void
RangeMonitor::NoteOutside(const Ranged& quantity, double value, const Range& range)
{
    Report(quantity, value, range);
    if (IsCounting())
    {
        Count(m_tallies.Obtain(quantity), value, range);
    }
}

[[gnu::noinline]] void
RangeMonitor::NoteImplausible(double shortfall)
{
    // The link may be inside every range, so the trace source is not told.
    const Range plausible{Range().min, PLAUSIBLE_GAIN};
    if (m_notes)
    {
        m_notes->push_back({UNDER_FREE_SPACE.name, shortfall, plausible});
    }
    if (IsCounting())
    {
        Count(m_tallies.Obtain(UNDER_FREE_SPACE), shortfall, plausible);
    }
}

[[gnu::noinline]] void
RangeMonitor::NoteWorst(Tally& tally, double value, const Range& range)
{
    WatchRun();
    const auto side = value < range.min ? &Range::min : &Range::max;
    tally.worst.*side = value;
    tally.limit.*side = range.*side;
    if (!std::exchange(tally.told, true))
    {
        Warn(Describe(tally.quantity, value, range) +
             " The run continues; this warning is not repeated (see OutOfRange).");
    }
}

void
RangeMonitor::Report(const Ranged& quantity, double value, const Range& range) const
{
    if (m_notes)
    {
        m_notes->push_back({quantity.name, value, range});
    }
    if (m_isReal && !m_trace.IsEmpty())
    {
        m_trace(RangeViolation{quantity.name, value, range});
    }
    if (m_isReal && m_policy == OUT_OF_RANGE_ABORT && quantity.mayAbort)
    {
        Refuse(Describe(quantity, value, range),
               " Choose a model that covers it, or set OutOfRange to Warn to extrapolate.");
    }
}

std::string
RangeMonitor::Describe(const Ranged& quantity, double value, const Range& range) const
{
    const std::string model = m_model.GetInstanceTypeId().GetName();
    if (std::string_view(quantity.name) == UNDER_FREE_SPACE.name)
    {
        return Concat(model,
                      ": a loss is ",
                      FormatWorst(value, quantity.unit),
                      " under free space, which is not plausible. Check the heights, and whether "
                      "the model suits this link.");
    }
    return Concat(model,
                  ": ",
                  quantity.name,
                  " ",
                  FormatQuantity(value, quantity.unit),
                  " is outside the model's range, ",
                  FormatRange(range, quantity.unit),
                  ".",
                  quantity.advice);
}

} // namespace ns3::pathloss::detail
