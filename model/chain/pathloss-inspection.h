// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_INSPECTION_H
#define PATHLOSS_INSPECTION_H

#include "ns3/double.h"
#include "ns3/propagation-loss-model.h"

#include <optional>
#include <string>

/**
 * \file
 * \ingroup pathloss
 * Attributes of models whose class is not known, which may be ns-3's or another module's.
 */

namespace ns3::pathloss::detail
{

/**
 * \param tid a class
 * \param name a name
 * \return whether the class has such an attribute, of its own or inherited
 */
inline bool
HasAttribute(TypeId tid, const std::string& name)
{
    TypeId::AttributeInformation unused;
    return tid.LookupAttributeByName(name, &unused);
}

/**
 * \param object an object
 * \param name a name
 * \return the value of that attribute, if the object has it and it can be read as a number
 */
inline std::optional<double>
ReadNumberAttribute(const Object& object, const std::string& name)
{
    DoubleValue value;
    return object.GetAttributeFailSafe(name, value) ? std::optional(value.Get()) : std::nullopt;
}

/**
 * Give a frequency to each model of a chain that has a Frequency attribute.
 * \param head the chain's first model, or null
 * \param hertz the frequency
 */
inline void
SetChainFrequency(Ptr<PropagationLossModel> head, double hertz)
{
    for (Ptr<PropagationLossModel> model = head; model; model = model->GetNext())
    {
        // Setting an attribute, even to the value that it has, makes a model drop what it cached.
        if (ReadNumberAttribute(*model, "Frequency") != hertz)
        {
            model->SetAttributeFailSafe("Frequency", DoubleValue(hertz));
        }
    }
}

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_INSPECTION_H
