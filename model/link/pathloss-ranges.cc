// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-ranges.h"

#include "pathloss-error.h"

#include <cmath>

namespace ns3::pathloss::detail
{

std::string
FormatRange(const Range& range, Unit unit)
{
    const std::string min = FormatQuantity(range.min, unit);
    const std::string max = FormatQuantity(range.max, unit);
    if (std::isinf(range.min))
    {
        return std::isinf(range.max) ? "any" : "up to " + max;
    }
    return std::isinf(range.max)    ? min + " or more"
           : range.min == range.max ? min
                                    : min + " to " + max;
}

RangeMonitor::RangeMonitor(const Object& model, const OutOfRange& policy, const Trace& trace)
    : m_model(model),
      m_policy(policy),
      m_trace(trace)
{
}

void
RangeMonitor::Update()
{
    m_toTell = m_policy == OUT_OF_RANGE_IGNORE ? 0
               : m_policy == OUT_OF_RANGE_WARN ? ~m_warned
                                               : ~0U;
}

void
RangeMonitor::Report(const Ranged& quantity, double value, const Range& range)
{
    if (m_silent)
    {
        return;
    }
    m_trace(RangeViolation{quantity.name, value, range});
    if (!(m_toTell & quantity.bit))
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
    Update();
}

} // namespace ns3::pathloss::detail
