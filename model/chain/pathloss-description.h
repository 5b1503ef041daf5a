// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_DESCRIPTION_H
#define PATHLOSS_DESCRIPTION_H

#include "ns3/object-factory.h"
#include "ns3/pathloss-quantity.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * One model as a user described it: its class, and the attributes that were given. This is the one
 * reader of "Name[Attribute=value|...]", and whoever wants to know what a string says asks here.
 */
class Description
{
  public:
    /**
     * Read the name and the brackets. The values are checked by GetFactory().
     * \param text the class's name, then perhaps its attributes
     * \param kind the base class
     */
    Description(std::string_view text, TypeId kind);

    /** \return the class */
    TypeId GetTypeId() const;

    /** \return the text, with the class's short name */
    std::string GetName() const;

    /**
     * \param defaults "Attribute=value" items, which the text's own overrule
     * \return the text, with the class's full name and those items
     */
    std::string GetText(std::vector<std::string> defaults = {}) const;

    /**
     * \param name an attribute's name
     * \return whether it was given
     */
    bool Has(const std::string& name) const;

    /** \return the chain that its Model attribute names, if it has one that does */
    std::vector<Description> GetNested() const;

    /**
     * \param name an attribute's name
     * \return the value that was given for it or for a model inside this one, or null
     */
    Ptr<const AttributeValue> FindValue(const std::string& name) const;

    /**
     * \param name an attribute's name
     * \param unit its unit
     * \return FindValue() as a number, unless that is 0
     */
    std::optional<double> FindNumber(const std::string& name, Unit unit) const;

    /** \return FindNumber() for Frequency, in Hz */
    std::optional<double> FindFrequency() const;

    /**
     * Give one more attribute, which is checked at once.
     * \param name its name
     * \param value its value
     */
    void Set(const std::string& name, const AttributeValue& value);

    /**
     * \copydoc Set(const std::string&, const AttributeValue&)
     * \param rest more such pairs
     */
    template <typename... Rest>
    void Set(const std::string& name, const AttributeValue& value, const Rest&... rest)
    {
        Set(name, value);
        Set(rest...);
    }

    /**
     * \return a factory for the model. The objects that its attributes name are made at the first
     *         call, and are shared by all that this description and its later copies make
     */
    const ObjectFactory& GetFactory() const;

  private:
    using Setting = std::pair<std::string, Ptr<const AttributeValue>>; //!< A name and a value

    TypeId m_tid;                    //!< The class
    std::string m_brackets;          //!< The text from its first bracket on
    std::vector<Setting> m_settings; //!< In order; of two for one name the last holds
    mutable std::optional<ObjectFactory> m_factory; //!< Made from those when it is first needed
};

/// The models of a chain, in order.
using ChainDescription = std::vector<Description>;

/**
 * \param text one loss model, or several joined by "+"
 * \return each of them
 */
ChainDescription DescribeChain(std::string_view text);

/**
 * \param chain a chain
 * \param name an attribute
 * \return the first value that any of its models was given for it, at any depth; or null
 */
Ptr<const AttributeValue> FindValue(const ChainDescription& chain, const std::string& name);

/**
 * \param chain a chain
 * \return the first Frequency that any of its models was given, in Hz
 */
std::optional<double> FindFrequency(const ChainDescription& chain);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_DESCRIPTION_H
