// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-attributes.h"

#include "../support/pathloss-text.h"

#include "ns3/pathloss-error.h"
#include "ns3/pathloss-factory.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss::detail
{
namespace
{

/// What MakeAccessor() makes.
struct FunctionAccessor : AttributeAccessor
{
    bool Set(ObjectBase* object, const AttributeValue& value) const override
    {
        return set(object, value);
    }

    bool Get(const ObjectBase* object, AttributeValue& value) const override
    {
        return get(object, value);
    }

    bool HasGetter() const override
    {
        return bool(get);
    }

    bool HasSetter() const override
    {
        return bool(set);
    }

    std::function<bool(ObjectBase*, const AttributeValue&)> set; //!< Stores a value
    std::function<bool(const ObjectBase*, AttributeValue&)> get; //!< Reads it
};

/// Marks the checkers of this file.
struct SelfExplaining
{
};

/// A checker for one of ns-3's value classes that reads strings and refuses values by itself.
template <typename Value, typename Base = AttributeChecker>
class StrictChecker : public Base, public SelfExplaining
{
  public:
    /// What sets one attribute's checker apart.
    struct Rules
    {
        std::string place;                              //!< The class and attribute
        std::string valueType;                          //!< The name of Value
        std::string underlyingType;                     //!< What Value holds, as ns-3 words it
        std::function<Value(const std::string&)> parse; //!< Reads a string, or throws
        std::function<void(const Value&)> check;        //!< Throws for a value that is nonsense
    };

    explicit StrictChecker(Rules rules)
        : m_rules(std::move(rules))
    {
    }

    bool Check(const AttributeValue& value) const override
    {
        if (const auto* typed = dynamic_cast<const Value*>(&value))
        {
            m_rules.check(*typed);
            return true;
        }
        if (!dynamic_cast<const StringValue*>(&value))
        {
            RefuseValue(m_rules.place, "an " + m_rules.valueType + " or a StringValue");
        }
        return false;
    }

    std::string GetValueTypeName() const override
    {
        return m_rules.valueType;
    }

    bool HasUnderlyingTypeInformation() const override
    {
        return true;
    }

    std::string GetUnderlyingTypeInformation() const override
    {
        return m_rules.underlyingType;
    }

    Ptr<AttributeValue> Create() const override
    {
        return ns3::Create<ParsedValue>();
    }

    bool Copy(const AttributeValue& source, AttributeValue& destination) const override
    {
        const auto* from = dynamic_cast<const Value*>(&source);
        auto* to = dynamic_cast<Value*>(&destination);
        if (from && to)
        {
            *to = *from;
        }
        return from && to;
    }

  private:
    /// Checks as it reads, since ns-3's factory strings read without checking.
    struct ParsedValue : Value
    {
        bool DeserializeFromString(std::string text, Ptr<const AttributeChecker> checker) override
        {
            const Rules& rules = dynamic_cast<const StrictChecker&>(*PeekPointer(checker)).m_rules;
            Value::operator=(rules.parse(text));
            rules.check(*this);
            return true;
        }
    };

    Rules m_rules; //!< This attribute's rules
};

/// ConfigStore and Config paths know an object attribute by its PointerChecker.
class ObjectChecker : public StrictChecker<PointerValue, ns3::PointerChecker>
{
  public:
    ObjectChecker(Rules rules, TypeId pointee)
        : StrictChecker(std::move(rules)),
          m_pointee(pointee)
    {
    }

    TypeId GetPointeeTypeId() const override
    {
        return m_pointee;
    }

  private:
    TypeId m_pointee; //!< The class of the object
};

} // namespace

Ptr<const AttributeAccessor>
MakeAccessor(std::function<bool(ObjectBase*, const AttributeValue&)> set,
             std::function<bool(const ObjectBase*, AttributeValue&)> get)
{
    const auto accessor = Create<FunctionAccessor>();
    accessor->set = std::move(set);
    accessor->get = std::move(get);
    return accessor;
}

void
CheckLimits(const std::string& place, double value, Unit unit, const Limits& limits)
{
    if (limits.Contains(value))
    {
        return;
    }
    const bool hasMin = limits.min > Limits{}.min;
    const bool hasMax = limits.max < Limits{}.max;
    std::string fix =
        Concat("Give a finite value",
               hasMin ? " from " + FormatQuantity(limits.min, unit) : "",
               hasMax ? " up to " + FormatQuantity(limits.max, unit) : "",
               limits.unset ? Concat(", or ", *limits.unset, " to leave it unset.") : ".");
    if (unit == Unit::HERTZ && value > 0 && value < limits.min)
    {
        const bool giga = value < 100;
        fix = Concat("The unit is Hz: for ",
                     value,
                     giga ? " GHz" : " MHz",
                     " write ",
                     value,
                     giga ? "e9." : "e6.");
    }
    Refuse(place, "=", value, " is refused. ", fix);
}

void
CheckChoice(const std::string& place, const std::string& name, const std::string& names)
{
    std::vector<std::string> known;
    std::istringstream list(names);
    for (std::string each; std::getline(list, each, '|');)
    {
        known.push_back(each);
    }
    if (std::find(known.begin(), known.end(), name) == known.end())
    {
        Refuse(place,
               ": ",
               Quote(name),
               " is not one of ",
               Join(known, ", "),
               ".",
               name.size() > 2 ? Suggest(name, known) : "");
    }
}

void
RefuseValue(const std::string& place, const std::string& wanted)
{
    Refuse(place, " cannot take that value. Give ", wanted, ".");
}

bool
ExplainsRefusals(const AttributeChecker& checker)
{
    return dynamic_cast<const SelfExplaining*>(&checker) != nullptr;
}

double
ParseWholeNumber(const std::string& place, const std::string& text)
{
    const double value = ParseQuantity(text, Unit::NONE, place);
    if (value != std::floor(value))
    {
        Refuse(place, "=", value, " is refused. Give a whole number.");
    }
    return value;
}

void
Configurable::NotifyFrequencyGiven(double /* hertz */)
{
}

Attributes::Attributes(TypeId tid)
    : m_tid(tid)
{
}

Attributes::operator TypeId() const
{
    return m_tid;
}

Attributes&
Attributes::AddAttribute(const char* name,
                         const char* help,
                         const AttributeValue& initial,
                         Ptr<const AttributeAccessor> accessor,
                         Ptr<const AttributeChecker> checker)
{
    const bool isFrequency = std::string_view(name) == "Frequency";
    const auto set = [accessor, isFrequency](ObjectBase* object, const AttributeValue& value) {
        const bool done = accessor->Set(object, value);
        if (auto* configurable = dynamic_cast<Configurable*>(object))
        {
            const auto* number = isFrequency ? dynamic_cast<const DoubleValue*>(&value) : nullptr;
            if (number && number->Get() > 0 && !dynamic_cast<const OwnDefault*>(number))
            {
                configurable->NotifyFrequencyGiven(number->Get());
            }
            configurable->NotifyAttributeChanged();
        }
        return done;
    };
    const auto get = [accessor](const ObjectBase* object, AttributeValue& value) {
        return accessor->Get(object, value);
    };
    m_tid.AddAttribute(name, help, initial, MakeAccessor(set, get), checker);
    return *this;
}

std::string
Attributes::GetPlace(const char* name) const
{
    return m_tid.GetName() + "::" + name;
}

Ptr<const AttributeChecker>
Attributes::MakeNumberChecker(const char* name, Unit unit, const Limits& limits) const
{
    const std::string place = GetPlace(name);
    return Create<StrictChecker<DoubleValue>>(StrictChecker<DoubleValue>::Rules{
        place,
        "ns3::DoubleValue",
        Concat("double ",
               std::min(limits.unset.value_or(limits.min), limits.min),
               ":",
               std::max(limits.unset.value_or(limits.max), limits.max)),
        [=](const std::string& text) { return DoubleValue(ParseQuantity(text, unit, place)); },
        [=](const DoubleValue& value) { CheckLimits(place, value.Get(), unit, limits); }});
}

Ptr<const AttributeChecker>
Attributes::MakeCountChecker(const char* name, const Limits& wanted) const
{
    const std::string place = GetPlace(name);
    const Limits limits{std::max(wanted.min, 0.0),
                        std::min<double>(wanted.max, UINT32_MAX),
                        wanted.unset};
    return Create<StrictChecker<UintegerValue>>(StrictChecker<UintegerValue>::Rules{
        place,
        "ns3::UintegerValue",
        Concat("uint32_t ", uint32_t(limits.unset.value_or(limits.min)), ":", uint32_t(limits.max)),
        [=](const std::string& text) {
            const double value = ParseWholeNumber(place, text);
            CheckLimits(place, value, Unit::NONE, limits);
            return UintegerValue(static_cast<uint64_t>(value));
        },
        [=](const UintegerValue& value) { CheckLimits(place, value.Get(), Unit::NONE, limits); }});
}

Ptr<const AttributeChecker>
Attributes::MakeFlagChecker(const char* name) const
{
    const std::string place = GetPlace(name);
    return Create<StrictChecker<BooleanValue>>(
        StrictChecker<BooleanValue>::Rules{place,
                                           "ns3::BooleanValue",
                                           "bool",
                                           [=](const std::string& text) {
                                               BooleanValue value;
                                               if (!value.DeserializeFromString(text, nullptr))
                                               {
                                                   CheckChoice(place, text, "true|false");
                                               }
                                               return value;
                                           },
                                           [](const BooleanValue&) {}});
}

Ptr<const AttributeChecker>
Attributes::MakeObjectChecker(const char* name, TypeId pointee) const
{
    const std::string place = GetPlace(name);
    ObjectChecker::Rules rules{place,
                               "ns3::PointerValue",
                               "ns3::Ptr< " + pointee.GetName() + " >",
                               [=](const std::string& text) {
                                   // ns-3 prints a null pointer as 0.
                                   return text.empty() || text == "0"
                                              ? PointerValue()
                                              : PointerValue(ParseFactory(text, pointee).Create());
                               },
                               [=](const PointerValue& value) {
                                   const Ptr<Object> object = value.GetObject();
                                   if (object && !IsKindOf(object->GetInstanceTypeId(), pointee))
                                   {
                                       RefuseValue(place, "an " + pointee.GetName());
                                   }
                               }};
    return Create<ObjectChecker>(std::move(rules), pointee);
}

} // namespace ns3::pathloss::detail
