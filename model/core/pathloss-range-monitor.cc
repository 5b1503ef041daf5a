// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-range-monitor.h"

#include "ns3/pathloss-error.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss::detail
{

RangeMonitor::Silence::Silence(RangeMonitor& monitor)
    : m_monitor(monitor)
{
    m_monitor.m_silent = true;
}

RangeMonitor::Silence::~Silence()
{
    m_monitor.m_silent = false;
}

RangeMonitor::RangeMonitor(const Object& model, Configurable& settings)
    : m_model(model),
      m_settings(settings)
{
}

void
RangeMonitor::Reset(OutOfRange policy)
{
    m_policy = policy;
    m_quietFor = nullptr;
    m_watched = IsTraced() || policy == OUT_OF_RANGE_ABORT ? ~0U
                : policy == OUT_OF_RANGE_WARN              ? ~m_warned
                                                           : 0;
}

bool
RangeMonitor::IsTraced() const
{
    return !m_trace.IsEmpty();
}

void
RangeMonitor::Connect(const CallbackBase& callback, std::string path)
{
    m_trace.Connect(callback, std::move(path));
    m_settings.NotifyAttributeChanged();
}

void
RangeMonitor::ConnectWithoutContext(const CallbackBase& callback)
{
    m_trace.ConnectWithoutContext(callback);
    m_settings.NotifyAttributeChanged();
}

void
RangeMonitor::Disconnect(const CallbackBase& callback, std::string path)
{
    m_trace.Disconnect(callback, std::move(path));
    m_settings.NotifyAttributeChanged();
}

void
RangeMonitor::DisconnectWithoutContext(const CallbackBase& callback)
{
    m_trace.DisconnectWithoutContext(callback);
    m_settings.NotifyAttributeChanged();
}

void
RangeMonitor::CheckEach(const Link& link, const double& frequency, const ValidityRanges& ranges)
{
    Check(FREQUENCY, frequency, ranges.frequency);
    Check(BASE_HEIGHT, link.baseHeight, ranges.baseHeight);
    Check(TERMINAL_HEIGHT, link.terminalHeight, ranges.terminalHeight);
    const Range squares{Square(std::max(0.0, ranges.distance.min)) * (1 - Link::ROUNDING),
                        Square(ranges.distance.max) * (1 + Link::ROUNDING)};
    const double squared = ranges.distanceIsOnGround ? link.groundSquared : link.distanceSquared;
    if (!squares.Contains(squared))
    {
        Check(DISTANCE, std::sqrt(squared), ranges.distance);
    }

    m_quiet.baseHeight = IsWatched(BASE_HEIGHT) ? ranges.baseHeight : Range();
    m_quiet.terminalHeight = IsWatched(TERMINAL_HEIGHT) ? ranges.terminalHeight : Range();
    m_quiet.distance = IsWatched(DISTANCE) ? squares : Range();
    m_quietFor = IsWatched(FREQUENCY) && !ranges.frequency.Contains(frequency) ? nullptr : &ranges;
}

void
RangeMonitor::Report(const Ranged& quantity, double value, const Range& range)
{
    if (m_silent)
    {
        return;
    }
    m_trace(RangeViolation{quantity.name, value, range});
    if (m_policy == OUT_OF_RANGE_IGNORE ||
        (m_policy == OUT_OF_RANGE_WARN && (m_warned & quantity.bit)))
    {
        return;
    }
    const std::string fact = Concat(m_model.GetInstanceTypeId().GetName(),
                                    ": ",
                                    quantity.name,
                                    " ",
                                    FormatQuantity(value, quantity.unit),
                                    " is outside the model's range, ",
                                    FormatRange(range, quantity.unit),
                                    ".");
    if (m_policy == OUT_OF_RANGE_ABORT)
    {
        Refuse(fact, " Choose a model that covers it, or set OutOfRange to Warn to go on.");
    }
    Warn(fact + " Going on; this is said once (see OutOfRange).");
    m_warned |= quantity.bit;
    Reset(m_policy);
}

} // namespace ns3::pathloss::detail
