// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-ranges.h"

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

} // namespace ns3::pathloss::detail
