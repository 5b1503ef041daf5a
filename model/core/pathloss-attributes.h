// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_ATTRIBUTES_H
#define PATHLOSS_ATTRIBUTES_H

#include "ns3/boolean.h"
#include "ns3/double.h"
#include "ns3/pathloss-compat.h"
#include "ns3/pathloss-quantity.h"
#include "ns3/pointer.h"
#include "ns3/string.h"
#include "ns3/type-id.h"
#include "ns3/uinteger.h"

#include <functional>
#include <initializer_list>
#include <limits>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace ns3::pathloss::detail
{

/// The values that make sense for a number. Those that a model is valid for are a Range.
struct Limits
{
    double min{std::numeric_limits<double>::lowest()}; //!< The least value
    double max{std::numeric_limits<double>::max()};    //!< The greatest value
    std::optional<double> unset{}; //!< One more value that is taken, as "not set"

    /**
     * \param value any number
     * \return whether it is within the limits, or means "not set"
     */
    constexpr bool Contains(double value) const
    {
        return (value >= min && value <= max) || value == unset;
    }

    /**
     * \param value a value outside the limits
     * \return the same limits, with that value taken as "not set"
     */
    constexpr Limits Or(double value) const
    {
        return {min, max, value};
    }

    /** \return the same limits, with 0 taken as "not set" */
    constexpr Limits OrZero() const
    {
        return Or(0);
    }
};

/// A carrier frequency in Hz. Anything lower was meant as MHz or GHz.
inline constexpr Limits CARRIER_LIMITS{1e6, 1e12};

/// A height, width or other length in metres, between a millimetre and the size of the Earth.
inline constexpr Limits LENGTH_LIMITS{1e-3, 1e7};

/**
 * Refuse a number that lies outside its limits.
 * \param place the class and attribute, or the option, that it was given for
 * \param value the number
 * \param unit its unit
 * \param limits its limits
 */
void CheckLimits(const std::string& place, double value, Unit unit, const Limits& limits);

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

/**
 * Refuse a name that is not one of an enum's.
 * \param place the class and attribute, or the option, that it was given for
 * \param name the name
 * \param names the enum's names, separated by '|'
 */
void CheckChoice(const std::string& place, const std::string& name, const std::string& names);

/**
 * Refuse an attribute value, whatever is wrong with it.
 * \param place the class and attribute that it was given for
 * \param wanted what the attribute takes
 */
[[noreturn]] void RefuseValue(const std::string& place, const std::string& wanted);

/**
 * An enum checker that refuses a wrong name with the right ones. ns-3's own reads past the end of
 * its list in optimised builds.
 */
template <typename Enum>
class ChoiceChecker : public EnumCheckerOf<Enum>
{
  public:
    /** \param place the class and attribute */
    explicit ChoiceChecker(std::string place)
        : m_place(std::move(place))
    {
    }

    bool Check(const AttributeValue& value) const override
    {
        const bool valid = EnumCheckerOf<Enum>::Check(value);
        if (!valid && !dynamic_cast<const StringValue*>(&value))
        {
            RefuseValue(m_place, "one of " + this->GetUnderlyingTypeInformation());
        }
        return valid;
    }

    Ptr<AttributeValue> Create() const override
    {
        return ns3::Create<Value>();
    }

  private:
    /// Checks a name before ns-3 looks it up.
    struct Value : EnumValueOf<Enum>
    {
        bool DeserializeFromString(std::string name, Ptr<const AttributeChecker> checker) override
        {
            const auto& self = dynamic_cast<const ChoiceChecker&>(*PeekPointer(checker));
            CheckChoice(self.m_place, name, self.GetUnderlyingTypeInformation());
            return EnumValueOf<Enum>::DeserializeFromString(name, checker);
        }
    };

    std::string m_place; //!< The class and attribute
};

/**
 * \param set what stores a value that has been checked, and returns whether it could
 * \param get what reads the value, and returns whether it could
 * \return an accessor for an attribute that ns-3's own cannot serve
 */
Ptr<const AttributeAccessor> MakeAccessor(
    std::function<bool(ObjectBase*, const AttributeValue&)> set,
    std::function<bool(const ObjectBase*, AttributeValue&)> get);

/// The default of a number as its class declares it, which a setter can tell from a user's value.
struct OwnDefault : DoubleValue
{
    using DoubleValue::DoubleValue;

    Ptr<AttributeValue> Copy() const override
    {
        return Create<OwnDefault>(*this);
    }
};

/// An object that is told when one of its Attributes has been set.
class Configurable
{
  public:
    virtual ~Configurable() = default;

    /// Called after each attribute is set, during construction too.
    virtual void NotifyAttributeChanged() = 0;

    /** \param hertz a Frequency that somebody has set, as opposed to the class's own default */
    virtual void NotifyFrequencyGiven(double hertz);
};

/**
 * Adds attributes to a TypeId. They take ns-3's usual values and strings, but refuse nonsense with
 * an Error that names the class, the attribute, the value and the fix, where ns-3 would abort,
 * crash or keep the default.
 */
class Attributes
{
  public:
    /** \param tid the type to add to */
    explicit Attributes(TypeId tid);

    /** \return the type with its attributes */
    operator TypeId() const;

    /**
     * Add a real number. As a string it may carry a unit, such as "3.5GHz".
     * \param name the attribute's name
     * \param help what it means, with its unit
     * \param member where it is kept
     * \param initial its default
     * \param unit its unit
     * \param limits the values that make sense
     * \return this
     */
    template <typename T>
    Attributes& Number(const char* name,
                       const char* help,
                       double T::*member,
                       double initial,
                       Unit unit,
                       const Limits& limits)
    {
        return AddAttribute(name,
                            help,
                            OwnDefault(initial),
                            MakeDoubleAccessor(member),
                            MakeNumberChecker(name, unit, limits));
    }

    /**
     * Add a whole number.
     * \param name the attribute's name
     * \param help what it counts
     * \param member where it is kept
     * \param initial its default
     * \param limits the values that make sense
     * \return this
     */
    template <typename T>
    Attributes& Count(const char* name,
                      const char* help,
                      uint32_t T::*member,
                      uint32_t initial,
                      const Limits& limits)
    {
        return AddAttribute(name,
                            help,
                            UintegerValue(initial),
                            MakeUintegerAccessor(member),
                            MakeCountChecker(name, limits));
    }

    /**
     * Add a switch.
     * \param name the attribute's name
     * \param help what it turns on
     * \param member where it is kept
     * \param initial its default
     * \return this
     */
    template <typename T>
    Attributes& Flag(const char* name, const char* help, bool T::*member, bool initial)
    {
        return AddAttribute(name,
                            help,
                            BooleanValue(initial),
                            MakeBooleanAccessor(member),
                            MakeFlagChecker(name));
    }

    /**
     * Add a text, which is empty by default.
     * \param name the attribute's name
     * \param help what it means
     * \param member where it is kept
     * \return this
     */
    template <typename T>
    Attributes& Text(const char* name, const char* help, std::string T::*member)
    {
        return AddAttribute(name,
                            help,
                            StringValue(""),
                            MakeStringAccessor(member),
                            MakeStringChecker());
    }

    /**
     * Add an enum. It must be unscoped, or EnumValue() does not take it before ns-3.41.
     * \param name the attribute's name
     * \param help what it chooses
     * \param member where it is kept
     * \param choices each value with its name, the default first
     * \return this
     */
    template <typename T, typename Enum>
    Attributes& Choice(
        const char* name,
        const char* help,
        Enum T::*member,
        std::initializer_list<std::pair<std::common_type_t<Enum>, const char*>> choices)
    {
        const auto checker = Create<ChoiceChecker<Enum>>(GetPlace(name));
        for (const auto& [value, label] : choices)
        {
            checker->Add(value, label);
        }
        return AddAttribute(name,
                            help,
                            EnumValueOf<Enum>(choices.begin()->first),
                            MakeAccessorHelper<EnumValueOf<Enum>>(member),
                            checker);
    }

    /**
     * Add an object, which is null by default. A string such as "Name[Attribute=1]" makes one.
     * \param name the attribute's name
     * \param help what it is for
     * \param member where it is kept
     * \return this
     */
    template <typename T, typename Pointee>
    Attributes& Pointer(const char* name, const char* help, Ptr<Pointee> T::*member)
    {
        // Unlike ns-3's accessor, this one can set the object back to null.
        const auto set = [member](ObjectBase* object, const AttributeValue& value) {
            dynamic_cast<T&>(*object).*member =
                dynamic_cast<const PointerValue&>(value).Get<Pointee>();
            return true;
        };
        const auto get = [member](const ObjectBase* object, AttributeValue& value) {
            return MakePointerAccessor(member)->Get(object, value);
        };
        return AddAttribute(name,
                            help,
                            PointerValue(),
                            MakeAccessor(set, get),
                            MakeObjectChecker(name, Pointee::GetTypeId()));
    }

    /**
     * Add an attribute of any kind, as TypeId::AddAttribute() does.
     * \param name the attribute's name
     * \param help what it means
     * \param initial its default
     * \param accessor how it is set and read
     * \param checker what it takes
     * \return this
     */
    Attributes& AddAttribute(const char* name,
                             const char* help,
                             const AttributeValue& initial,
                             Ptr<const AttributeAccessor> accessor,
                             Ptr<const AttributeChecker> checker);

    /**
     * \param add a function that adds a group of attributes that several classes have
     * \return this
     */
    Attributes& With(void (*add)(Attributes&))
    {
        add(*this);
        return *this;
    }

  private:
    /**
     * \param name an attribute's name
     * \return the name with its class's
     */
    std::string GetPlace(const char* name) const;

    /**
     * \param name the attribute's name
     * \param unit its unit
     * \param limits its limits
     * \return its checker
     */
    Ptr<const AttributeChecker> MakeNumberChecker(const char* name,
                                                  Unit unit,
                                                  const Limits& limits) const;

    /**
     * \param name the attribute's name
     * \param limits its limits
     * \return its checker
     */
    Ptr<const AttributeChecker> MakeCountChecker(const char* name, const Limits& limits) const;

    /**
     * \param name the attribute's name
     * \return its checker
     */
    Ptr<const AttributeChecker> MakeFlagChecker(const char* name) const;

    /**
     * \param name the attribute's name
     * \param pointee the class of its object
     * \return its checker
     */
    Ptr<const AttributeChecker> MakeObjectChecker(const char* name, TypeId pointee) const;

    TypeId m_tid; //!< The type being described
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_ATTRIBUTES_H
