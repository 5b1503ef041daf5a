// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-types.h"

#include "pathloss-error.h"
#include "pathloss-text.h"

#include "ns3/boolean.h"
#include "ns3/channel-condition-model.h"
#include "ns3/double.h"
#include "ns3/object-factory.h"
#include "ns3/random-variable-stream.h"
#include "ns3/string.h"

#include <algorithm>
#include <cstdlib>

namespace ns3::pathloss::detail
{
namespace
{

/// A class's name without its namespace and the suffix that its whole family has.
std::string
ShortenName(std::string_view name)
{
    if (EqualsIgnoringCase(name.substr(0, 5), "ns3::"))
    {
        name.remove_prefix(5);
    }
    for (const std::string_view suffix :
         {"PropagationLossModel", "LossModel", "ChannelConditionModel", "TerrainModel", "Terrain"})
    {
        if (name.size() > suffix.size() &&
            EqualsIgnoringCase(name.substr(name.size() - suffix.size()), suffix))
        {
            return std::string(name.substr(0, name.size() - suffix.size()));
        }
    }
    return std::string(name);
}

} // namespace

bool
IsKindOf(TypeId tid, TypeId kind)
{
    // ns-3 registers its two fixed condition models with Object for their parent.
    if (kind == ChannelConditionModel::GetTypeId() &&
        (tid == AlwaysLosChannelConditionModel::GetTypeId() ||
         tid == NeverLosChannelConditionModel::GetTypeId()))
    {
        return true;
    }
    // TypeId::IsChildOf() crashes on the classes that ns-3 registers with no parent.
    while (tid != kind && tid.HasParent() && tid.GetParent().GetUid() != 0)
    {
        tid = tid.GetParent();
    }
    return tid == kind;
}

std::vector<TypeId>
ListTypes(TypeId kind)
{
    std::vector<TypeId> types;
    for (uint16_t i = 0; i < TypeId::GetRegisteredN(); ++i)
    {
        const TypeId tid = TypeId::GetRegistered(i);
        if (tid.HasConstructor() && IsKindOf(tid, kind))
        {
            types.push_back(tid);
        }
    }
    std::sort(types.begin(), types.end(), [](TypeId a, TypeId b) {
        return a.GetName() < b.GetName();
    });
    return types;
}

std::string
GetShortName(TypeId tid)
{
    return ShortenName(tid.GetName());
}

TypeId
FindType(std::string_view name, TypeId kind)
{
    TypeId exact;
    if (TypeId::LookupByNameFailSafe(std::string(name), &exact) && exact.HasConstructor() &&
        IsKindOf(exact, kind))
    {
        return exact;
    }
    const std::string shortName = ShortenName(name);
    std::vector<std::string> known;
    for (const TypeId& tid : ListTypes(kind))
    {
        known.push_back(GetShortName(tid));
        if (EqualsIgnoringCase(shortName, known.back()))
        {
            return tid;
        }
    }
    // After a slip in the suffix, as in ErcegPropogationLossModel, the start still tells the class.
    std::string start;
    for (const std::string& candidate : known)
    {
        if (candidate.size() > start.size() &&
            EqualsIgnoringCase(shortName.substr(0, candidate.size()), candidate))
        {
            start = candidate;
        }
    }
    std::string suggestion = Suggest(shortName, known);
    if (suggestion.empty() && !start.empty())
    {
        suggestion = Suggest(start, known);
    }
    Refuse(Quote(name),
           " is not a known ",
           kind.GetName(),
           ".",
           suggestion.empty() ? " Choose from " + Join(known, ", ") + "." : suggestion);
}

std::vector<TypeId::AttributeInformation>
ListAttributes(TypeId tid)
{
    std::vector<TypeId::AttributeInformation> attributes;
    for (; tid.GetUid() != 0 && tid.HasParent(); tid = tid.GetParent())
    {
        for (std::size_t i = 0; i < tid.GetAttributeN(); ++i)
        {
            attributes.push_back(tid.GetAttribute(i));
        }
    }
    return attributes;
}

bool
HasAttribute(TypeId tid, const std::string& name)
{
    TypeId::AttributeInformation unused;
    return tid.LookupAttributeByName(name, &unused);
}

std::optional<double>
ReadNumberAttribute(const Object& object, const std::string& name)
{
    if (BooleanValue on; object.GetAttributeFailSafe(name, on))
    {
        return on.Get();
    }
    DoubleValue value;
    return object.GetAttributeFailSafe(name, value) ? std::optional(value.Get()) : std::nullopt;
}

Ptr<const AttributeValue>
FindUsersDefault(TypeId tid, const std::string& name)
{
    TypeId::AttributeInformation attribute;
    if (!tid.LookupAttributeByName(name, &attribute))
    {
        return nullptr;
    }
    // ns-3 reads the variable whenever it makes an object, and its TypeId shows nothing of it.
    const char* variable = std::getenv("NS_ATTRIBUTE_DEFAULT");
    std::istringstream settings(variable ? variable : "");
    const std::string key = "::" + name + '=';
    for (std::string setting; std::getline(settings, setting, ';');)
    {
        const std::size_t end = setting.find(key);
        TypeId owner;
        if (end != std::string::npos &&
            TypeId::LookupByNameFailSafe(setting.substr(0, end), &owner) && IsKindOf(tid, owner))
        {
            return attribute.checker->CreateValidValue(
                StringValue(setting.substr(end + key.size())));
        }
    }
    const auto wasSet = [](const TypeId::AttributeInformation& each) {
        return each.initialValue != each.originalInitialValue;
    };
    // Loading a ConfigStore file sets every default, also this one, which no script has a use for.
    // Then only a changed value shows a choice.
    TypeId::AttributeInformation witness;
    RandomVariableStream::GetTypeId().LookupAttributeByName("Stream", &witness);
    const bool isChosen =
        wasSet(attribute) &&
        (!wasSet(witness) ||
         attribute.initialValue->SerializeToString(attribute.checker) !=
             attribute.originalInitialValue->SerializeToString(attribute.checker));
    return isChosen ? attribute.initialValue : nullptr;
}

Ptr<Object>
CopyByAttributes(const Object& object)
{
    const TypeId tid = object.GetInstanceTypeId();
    if (!tid.HasConstructor())
    {
        Refuse(tid.GetName(), " cannot be copied. Add AddConstructor() to its TypeId.");
    }
    ObjectFactory factory(tid.GetName());
    for (const auto& attribute : ListAttributes(tid))
    {
        const Ptr<AttributeValue> value = attribute.checker->Create();
        if ((attribute.flags & TypeId::ATTR_CONSTRUCT) && attribute.accessor->HasGetter() &&
            attribute.accessor->Get(&object, *value))
        {
            factory.Set(attribute.name, *value);
        }
    }
    return factory.Create();
}

} // namespace ns3::pathloss::detail
