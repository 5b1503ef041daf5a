// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_FACTORY_H
#define PATHLOSS_FACTORY_H

#include "ns3/object-factory.h"

#include <string>
#include <string_view>
#include <vector>

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * Read a loss model, ours or ns-3's, from text such as "Erceg[Terrain=B|Frequency=3.5GHz]".
 *
 * Unlike ns-3's own parser this takes short names, nested brackets, spaces and units, and refuses
 * an unknown name or a bad value with an Error.
 *
 * \param text the model's name, then perhaps its attributes
 * \return a factory for the model
 */
ObjectFactory ParseModel(std::string_view text);

namespace detail
{

/**
 * As ParseModel(), for any kind of object.
 * \param text the class's name, then perhaps its attributes
 * \param kind the base class
 * \return a factory for the object
 */
ObjectFactory ParseFactory(std::string_view text, TypeId kind);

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
 * ObjectFactory::Set() for any class, but an unknown name or a bad value is an Error.
 * \param factory a factory that has its type
 * \param name the attribute's name
 * \param value its value, perhaps as a StringValue
 */
void SetChecked(ObjectFactory& factory, const std::string& name, const AttributeValue& value);

} // namespace detail
} // namespace ns3::pathloss

#endif // PATHLOSS_FACTORY_H
