// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_CHAIN_VALUE_H
#define PATHLOSS_CHAIN_VALUE_H

#include "ns3/object-factory.h"
#include "ns3/propagation-loss-model.h"

#include <string>

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * The value of an attribute that says how to make a loss model or a chain. It is an
 * ObjectFactoryValue that may be empty, reads text as ParseModel() does, and prints that text as it
 * was given.
 */
class ChainValue : public ObjectFactoryValue
{
  public:
    ChainValue() = default;

    /// \param value another, or a plain factory with or without a type
    explicit ChainValue(const ObjectFactoryValue& value);

    /// \param text a model or a chain
    explicit ChainValue(std::string_view text);

    /**
     * \param place the class and attribute, for messages
     * \return the checker for such an attribute
     */
    static Ptr<const AttributeChecker> MakeChecker(const std::string& place);

    /// \return whether there is no model to make
    bool IsEmpty() const;

    /// \return the head of a new chain, or null if IsEmpty()
    Ptr<PropagationLossModel> CreateModel() const;

    /**
     * \param destination another or a plain ObjectFactoryValue, to make equal to this
     * \return whether it was either
     */
    bool CopyTo(AttributeValue& destination) const;

    Ptr<AttributeValue> Copy() const override;
    std::string SerializeToString(Ptr<const AttributeChecker> checker) const override;
    bool DeserializeFromString(std::string text, Ptr<const AttributeChecker> checker) override;

  private:
    std::string m_text; ///< The text that it was read from, if any.
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_CHAIN_VALUE_H
