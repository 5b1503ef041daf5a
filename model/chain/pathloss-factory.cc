// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-factory.h"

#include "../support/pathloss-text.h"
#include "pathloss-chain-value.h"
#include "pathloss-description.h"

#include "ns3/channel-condition-model.h"
#include "ns3/nstime.h"
#include "ns3/pathloss-attributes.h"
#include "ns3/pathloss-error.h"

namespace ns3::pathloss
{
namespace detail
{
namespace
{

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
    return Description(text, kind).GetFactory();
}

} // namespace detail

ObjectFactory
ParseModel(std::string_view text)
{
    return detail::ChainValue(text).Get();
}

} // namespace ns3::pathloss
