// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-chain-value.h"

#include "../support/pathloss-text.h"
#include "chain-propagation-loss-model.h"
#include "pathloss-chain-making.h"
#include "pathloss-factory.h"
#include "pathloss-ns3-models.h"

#include "ns3/pathloss-attributes.h"
#include "ns3/pathloss-error.h"

#include <utility>

namespace ns3::pathloss::detail
{

namespace
{

/// Takes a factory of loss models or a string, and refuses anything else by name.
class ChainChecker : public ObjectFactoryChecker
{
  public:
    /// \param place the class and attribute
    explicit ChainChecker(std::string place)
        : m_place(std::move(place))
    {
    }

    bool Check(const AttributeValue& value) const override
    {
        if (dynamic_cast<const StringValue*>(&value))
        {
            return false; // ns-3 then reads it into a value from Create().
        }
        const auto* factory = dynamic_cast<const ObjectFactoryValue*>(&value);
        if (!factory || (factory->Get().IsTypeIdSet() &&
                         !IsKindOf(factory->Get().GetTypeId(), PropagationLossModel::GetTypeId())))
        {
            RefuseValue(m_place,
                        "a PropagationLossModel as a StringValue or an ObjectFactoryValue, or pass "
                        "a ready object to SetModel()");
        }
        return true;
    }

    std::string GetValueTypeName() const override
    {
        return "ns3::ObjectFactoryValue";
    }

    bool HasUnderlyingTypeInformation() const override
    {
        return true;
    }

    std::string GetUnderlyingTypeInformation() const override
    {
        return "ns3::ObjectFactory";
    }

    Ptr<AttributeValue> Create() const override
    {
        return ns3::Create<ChainValue>();
    }

    bool Copy(const AttributeValue& source, AttributeValue& destination) const override
    {
        const auto* from = dynamic_cast<const ObjectFactoryValue*>(&source);
        return from && ChainValue(*from).CopyTo(destination);
    }

  private:
    std::string m_place; ///< The class and attribute.
};

} // namespace

ChainValue::ChainValue(const ObjectFactoryValue& value)
    : ObjectFactoryValue(value.Get())
{
    if (const auto* chain = dynamic_cast<const ChainValue*>(&value))
    {
        m_text = chain->m_text;
    }
}

ChainValue::ChainValue(std::string_view text)
    : m_text(Trim(text))
{
    const ChainDescription chain = DescribeChain(m_text);
    ObjectFactory factory;
    for (const Description& model : chain)
    {
        factory = model.GetFactory();
    }
    if (chain.size() > 1)
    {
        // One factory makes one object, which must then hold the rest.
        factory = ObjectFactory(ChainPropagationLossModel::GetTypeId().GetName(), "Model", *this);
    }
    Set(factory);
}

Ptr<const AttributeChecker>
ChainValue::MakeChecker(const std::string& place)
{
    return Create<ChainChecker>(place);
}

bool
ChainValue::IsEmpty() const
{
    return m_text.empty() && !Get().IsTypeIdSet();
}

Ptr<PropagationLossModel>
ChainValue::CreateModel() const
{
    if (IsEmpty())
    {
        return nullptr;
    }
    // A factory holds the objects that its attributes point to. Read again, each model has its own.
    return m_text.empty() ? CreateLossModel(Get()) : CreateChain(m_text);
}

bool
ChainValue::CopyTo(AttributeValue& destination) const
{
    auto* factory = dynamic_cast<ObjectFactoryValue*>(&destination);
    if (factory)
    {
        factory->Set(Get());
    }
    if (auto* chain = dynamic_cast<ChainValue*>(&destination))
    {
        chain->m_text = m_text;
    }
    return factory != nullptr;
}

Ptr<AttributeValue>
ChainValue::Copy() const
{
    return Create<ChainValue>(*this);
}

std::string
ChainValue::SerializeToString(Ptr<const AttributeChecker> checker) const
{
    return IsEmpty() || !m_text.empty() ? m_text : ObjectFactoryValue::SerializeToString(checker);
}

bool
ChainValue::DeserializeFromString(std::string text, Ptr<const AttributeChecker> /* checker */)
{
    *this = Trim(text).empty() ? ChainValue() : ChainValue(std::string_view(text));
    return true;
}

} // namespace ns3::pathloss::detail
