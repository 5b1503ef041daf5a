// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_CHECKERS_H
#define PATHLOSS_CHECKERS_H

#include "pathloss-attributes.h"

namespace ns3::pathloss::detail
{

/**
 * \param checker an attribute's checker
 * \return whether it reads any string safely and explains its own refusals, as ours do
 */
bool ExplainsRefusals(const AttributeChecker& checker);

/**
 * \param place the class and attribute, for the message of a refusal
 * \param text what the user wrote
 * \return the whole number that it holds
 */
double ParseWholeNumber(const std::string& place, const std::string& text);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_CHECKERS_H
