// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_TYPES_H
#define PATHLOSS_TYPES_H

#include "ns3/object.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

/**
 * \file
 * \ingroup pathloss
 * Classes and their attributes, by name. They may be ours, ns-3's or another module's.
 */

namespace ns3::pathloss::detail
{

/**
 * \param tid a class
 * \param kind a base class
 * \return whether the first is the second, or derives from it
 */
bool IsKindOf(TypeId tid, TypeId kind);

/**
 * \param kind a base class
 * \return every class of that kind that can be created, in order of name
 */
std::vector<TypeId> ListTypes(TypeId kind);

/**
 * \param tid a class, such as ns3::ErcegPropagationLossModel
 * \return its short name, such as Erceg
 */
std::string GetShortName(TypeId tid);

/**
 * \param name a class's full or short name, in any letter case
 * \param kind its base class
 * \return the class; an unknown name is refused with the nearest known one
 */
TypeId FindType(std::string_view name, TypeId kind);

/**
 * \param tid a class
 * \return its attributes, inherited ones included
 */
std::vector<TypeId::AttributeInformation> ListAttributes(TypeId tid);

/**
 * \param tid a class
 * \param name a name
 * \return whether the class has such an attribute, of its own or inherited
 */
bool HasAttribute(TypeId tid, const std::string& name);

/**
 * \param object an object
 * \param name a name
 * \return the value of that attribute, if the object has it and it is a number or a switch
 */
std::optional<double> ReadNumberAttribute(const Object& object, const std::string& name);

/**
 * \param tid a class
 * \param name an attribute's name
 * \return the default that the user has given it, by Config::SetDefault(), the command line or
 *         NS_ATTRIBUTE_DEFAULT; or null
 */
Ptr<const AttributeValue> FindUsersDefault(TypeId tid, const std::string& name);

/**
 * \param object an object whose class has a constructor
 * \return a new one with the same attributes
 */
Ptr<Object> CopyByAttributes(const Object& object);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_TYPES_H
