// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-factory.h"

#include "../core/pathloss-checkers.h"
#include "../support/pathloss-text.h"

#include "ns3/channel-condition-model.h"
#include "ns3/nstime.h"
#include "ns3/pathloss-attributes.h"
#include "ns3/pathloss-error.h"
#include "ns3/propagation-loss-model.h"

#include <algorithm>

namespace ns3::pathloss
{
namespace detail
{
namespace
{

/// ns-3 reads a nested object again at each level, so the work doubles with each.
constexpr int DEEPEST_NESTING = 8;

constexpr const char* FACTORY_SYNTAX = " Write Name[Attribute=value|Attribute=value].";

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

/// The "Attribute=value" items between the outermost brackets of a text, whose first is at open.
std::vector<std::string_view>
SplitSettings(std::string_view text, std::size_t open)
{
    std::vector<std::string_view> settings;
    int depth = 0;
    std::size_t start = open + 1;
    for (std::size_t i = open; i < text.size(); ++i)
    {
        if (depth == 1 && (text[i] == '|' || text[i] == ']'))
        {
            settings.push_back(Trim(text.substr(start, i - start)));
            start = i + 1;
        }
        depth += (text[i] == '[') - (text[i] == ']');
        if (depth > DEEPEST_NESTING)
        {
            Refuse(Quote(text), " nests more than ", DEEPEST_NESTING, " brackets. Use fewer.");
        }
        if ((depth == 0) != (i + 1 == text.size()))
        {
            Refuse(Quote(text), " does not end where its first bracket closes.", FACTORY_SYNTAX);
        }
    }
    return settings;
}

/// ns-3 aborts on a time that it cannot read, and overflows on one that is too long.
Time
ParseTime(const std::string& place, const std::string& text)
{
    const std::size_t digits = text.find_last_of("0123456789.") + 1;
    const std::string symbol(Trim(text.substr(digits)));
    const double count = ParseQuantity(text.substr(0, digits), Unit::NONE, place);
    using Multiple = std::pair<const char*, Time::Unit>;
    for (const auto& [name, unit] : {Multiple{"", Time::S},
                                     {"s", Time::S},
                                     {"ms", Time::MS},
                                     {"us", Time::US},
                                     {"ns", Time::NS},
                                     {"min", Time::MIN},
                                     {"h", Time::H}})
    {
        if (symbol == name)
        {
            const double longest = Seconds(1e9).ToDouble(unit);
            CheckLimits(place, count, Unit::NONE, {-longest, longest});
            return Time::FromDouble(count, unit);
        }
    }
    RefuseValue(place, "a time in h, min, s, ms, us or ns");
}

/// Read a string for one of ns-3's own attributes, whose readers abort or crash on bad text.
Ptr<AttributeValue>
ParseForeignValue(const std::string& place,
                  const TypeId::AttributeInformation& attribute,
                  const std::string& text)
{
    const std::string type = attribute.checker->GetValueTypeName();
    if (type == "ns3::DoubleValue")
    {
        const Unit unit = attribute.name == "Frequency" ? Unit::HERTZ : Unit::NONE;
        return Create<DoubleValue>(ParseQuantity(text, unit, place));
    }
    if (type == "ns3::UintegerValue" || type == "ns3::IntegerValue")
    {
        const bool isSigned = type == "ns3::IntegerValue";
        const double value = ParseWholeNumber(place, text);
        CheckLimits(place, value, Unit::NONE, {isSigned ? -1e15 : 0, 1e15});
        return Create<StringValue>(std::to_string(static_cast<int64_t>(value)));
    }
    if (type == "ns3::TimeValue")
    {
        return Create<TimeValue>(ParseTime(place, text));
    }
    if (const auto* pointer =
            dynamic_cast<const ns3::PointerChecker*>(PeekPointer(attribute.checker)))
    {
        const ObjectFactory factory = ParseFactory(text, pointer->GetPointeeTypeId());
        if (pointer->GetPointeeTypeId() == ChannelConditionModel::GetTypeId())
        {
            // ns-3's models dispose of their condition model, so each must make its own from text.
            return Create<StringValue>(Concat(factory));
        }
        return Create<PointerValue>(factory.Create());
    }
    if (type.rfind("ns3::EnumValue", 0) == 0)
    {
        CheckChoice(place, text, attribute.checker->GetUnderlyingTypeInformation());
    }
    return Create<StringValue>(text);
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

void
SetChecked(ObjectFactory& factory, const std::string& name, const AttributeValue& value)
{
    const TypeId tid = factory.GetTypeId();
    std::vector<std::string> known;
    for (const auto& attribute : ListAttributes(tid))
    {
        if (!(attribute.flags & TypeId::ATTR_CONSTRUCT) ||
            attribute.supportLevel == TypeId::SupportLevel::OBSOLETE)
        {
            continue;
        }
        known.push_back(attribute.name);
        if (attribute.name != name)
        {
            continue;
        }

        const std::string place = tid.GetName() + "::" + name;
        const auto* text = dynamic_cast<const StringValue*>(&value);
        const bool foreign = !ExplainsRefusals(*attribute.checker);
        const Ptr<AttributeValue> given =
            text && foreign ? ParseForeignValue(place, attribute, text->Get()) : value.Copy();
        if (const auto hertz = DynamicCast<DoubleValue>(given);
            hertz && foreign && name == "Frequency")
        {
            CheckLimits(place, hertz->Get(), Unit::HERTZ, CARRIER_LIMITS);
        }
        if (!attribute.checker->CreateValidValue(*given))
        {
            Refuse(place,
                   " cannot take ",
                   text ? Quote(text->Get()) : "that value",
                   ". Give an ",
                   attribute.checker->GetValueTypeName(),
                   " (",
                   attribute.checker->GetUnderlyingTypeInformation(),
                   ").");
        }
        factory.Set(name, *given);
        return;
    }
    Refuse(tid.GetName(),
           " has no attribute ",
           Quote(name),
           ".",
           Suggest(name, known),
           known.empty() ? "" : " It has " + Join(known, ", ") + ".");
}

ObjectFactory
ParseFactory(std::string_view text, TypeId kind)
{
    text = Trim(text);
    const std::size_t open = text.find('[');
    ObjectFactory factory;
    factory.SetTypeId(FindType(Trim(text.substr(0, open)), kind));
    for (const std::string_view setting : SplitSettings(text, std::min(open, text.size())))
    {
        const std::size_t equals = setting.find('=');
        if (equals != std::string_view::npos)
        {
            SetChecked(factory,
                       std::string(Trim(setting.substr(0, equals))),
                       StringValue(std::string(Trim(setting.substr(equals + 1)))));
        }
        else if (!setting.empty())
        {
            Refuse(factory.GetTypeId().GetName(),
                   ": ",
                   Quote(setting),
                   " has no value.",
                   FACTORY_SYNTAX);
        }
    }
    return factory;
}

} // namespace detail

ObjectFactory
ParseModel(std::string_view text)
{
    return detail::ParseFactory(text, PropagationLossModel::GetTypeId());
}

} // namespace ns3::pathloss
