// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_COMPAT_H
#define PATHLOSS_COMPAT_H

#include "ns3/enum.h"
#include "ns3/type-id.h"

/**
 * \file
 * \ingroup pathloss
 * Everything that differs between the ns-3 versions we support. ns-3 has no version macro, so
 * each difference is detected from the declarations themselves.
 */

namespace ns3::pathloss::detail
{

/// \return the class, from ns-3.41 on, where the enum attribute classes are templates
template <template <typename> class Class, typename Enum>
Class<Enum> ForEnum();

/// \return the class, up to ns-3.40, where one serves every enum
template <typename Class, typename Enum>
Class ForEnum();

/// ns-3's attribute value for an enum.
template <typename Enum>
using EnumValueOf = decltype(ForEnum<EnumValue, Enum>());

/// ns-3's attribute checker for an enum.
template <typename Enum>
using EnumCheckerOf = decltype(ForEnum<EnumChecker, Enum>());

/**
 * Chosen from ns-3.37 on, where a ChannelCondition says how lossy the wall is.
 * \param condition a condition
 * \param high whether the wall has a high loss
 */
template <typename Condition>
auto
SetHighLossWall(Condition& condition, bool high) -> decltype(void(Condition::HIGH))
{
    condition.SetO2iLowHighCondition(high ? Condition::HIGH : Condition::LOW);
}

/// Chosen up to ns-3.36, whose models have no loss into buildings.
template <typename... Unused>
void
SetHighLossWall(const Unused&...)
{
}

/**
 * \param tid the class of one of ns-3's TR 38.901 loss models
 * \return whether it asks for both nodes whatever its settings, as ns-3.48's do to file the loss
 *         into a car by node number
 */
inline bool
AlwaysNeedsNodes(TypeId tid)
{
    TypeId::AttributeInformation unused;
    return tid.LookupAttributeByName("MeanVehicularLoss", &unused);
}

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_COMPAT_H
