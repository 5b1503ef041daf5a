// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_LOCATION_PERCENT_H
#define PATHLOSS_LOCATION_PERCENT_H

#include "ns3/object.h"
#include "ns3/pathloss-attributes.h"
#include "ns3/pathloss-error.h"
#include "ns3/pathloss-shadowing-statistics.h"

#include <optional>

namespace ns3::pathloss::detail
{

/// The LocationPercent attribute of an added loss, which is 0 where the loss is drawn.
inline constexpr Limits LOCATION_PERCENT_OR_DRAWN = Limits{1e-6, 100}.OrZero();

/**
 * \param model the model, for the message
 * \param percent that attribute
 * \return its quantile of the standard normal distribution, or nothing if the loss is drawn
 */
inline std::optional<double>
GetFixedQuantile(const Object& model, double percent)
{
    if (percent / 100 >= 1)
    {
        Refuse(model.GetInstanceTypeId().GetName(),
               "::LocationPercent=100 is refused, since no loss holds for every place. Give less, "
               "such as 99.");
    }
    // The margin that covers a share of places, at a sigma of 1, is that share's quantile.
    return percent > 0 ? std::optional(EdgeFadeMargin(percent / 100, 1)) : std::nullopt;
}

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_LOCATION_PERCENT_H
