// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_FACTORY_H
#define PATHLOSS_FACTORY_H

#include "ns3/object-factory.h"
#include "ns3/pathloss-types.h"

#include <string>
#include <string_view>

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * Read a loss model, ours or ns-3's, from text such as "Erceg[Terrain=B|Frequency=3.5GHz]".
 *
 * Unlike ns-3's own parser this takes short names, nested brackets, spaces and units, and refuses
 * an unknown name or a bad value with an Error. Several models joined by "+", as in
 * "Hata+Nakagami", give a ChainPropagationLossModel that holds them.
 *
 * \param text the model's name, then perhaps its attributes
 * \return a factory for the model
 */
ObjectFactory ParseModel(std::string_view text);

namespace detail
{

/**
 * As ParseModel(), for one object of any kind.
 * \param text the class's name, then perhaps its attributes
 * \param kind the base class
 * \return a factory for the object
 */
ObjectFactory ParseFactory(std::string_view text, TypeId kind);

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
