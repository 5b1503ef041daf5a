// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-model-recipe.h"

#include "../support/pathloss-text.h"
#include "pathloss-factory.h"

#include "ns3/pathloss-attributes.h"
#include "ns3/pathloss-error.h"
#include "ns3/three-gpp-propagation-loss-model.h"

#include <utility>

namespace ns3::pathloss::detail
{

namespace
{

/// Takes a factory of loss models or a string, and refuses anything else by name.
class RecipeChecker : public ObjectFactoryChecker
{
  public:
    /// \param place the class and attribute
    explicit RecipeChecker(std::string place)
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
        return ns3::Create<ModelRecipe>();
    }

    bool Copy(const AttributeValue& source, AttributeValue& destination) const override
    {
        const auto* from = dynamic_cast<const ObjectFactoryValue*>(&source);
        return from && ModelRecipe(*from).CopyTo(destination);
    }

  private:
    std::string m_place; ///< The class and attribute.
};

} // namespace

ModelRecipe::ModelRecipe(const ObjectFactoryValue& value)
    : ObjectFactoryValue(value.Get())
{
    if (const auto* recipe = dynamic_cast<const ModelRecipe*>(&value))
    {
        m_text = recipe->m_text;
    }
}

Ptr<const AttributeChecker>
ModelRecipe::MakeChecker(const std::string& place)
{
    return Create<RecipeChecker>(place);
}

bool
ModelRecipe::IsEmpty() const
{
    return !Get().IsTypeIdSet();
}

Ptr<PropagationLossModel>
ModelRecipe::CreateModel() const
{
    if (IsEmpty())
    {
        return nullptr;
    }
    // A factory holds the objects that its attributes point to. Read again, each model has its own.
    return CreateLossModel(m_text.empty() ? Get() : ParseModel(m_text));
}

bool
ModelRecipe::CopyTo(AttributeValue& destination) const
{
    auto* factory = dynamic_cast<ObjectFactoryValue*>(&destination);
    if (factory)
    {
        factory->Set(Get());
    }
    if (auto* recipe = dynamic_cast<ModelRecipe*>(&destination))
    {
        recipe->m_text = m_text;
    }
    return factory != nullptr;
}

Ptr<AttributeValue>
ModelRecipe::Copy() const
{
    return Create<ModelRecipe>(*this);
}

std::string
ModelRecipe::SerializeToString(Ptr<const AttributeChecker> checker) const
{
    return IsEmpty() || !m_text.empty() ? m_text : ObjectFactoryValue::SerializeToString(checker);
}

bool
ModelRecipe::DeserializeFromString(std::string text, Ptr<const AttributeChecker> /* checker */)
{
    text = std::string(Trim(text));
    Set(text.empty() ? ObjectFactory() : ParseModel(text));
    m_text = text;
    return true;
}

Ptr<PropagationLossModel>
CreateLossModel(const ObjectFactory& factory)
{
    const auto model = factory.Create<PropagationLossModel>();
    const auto threeGpp = DynamicCast<ThreeGppPropagationLossModel>(model);
    if (threeGpp && !threeGpp->GetChannelConditionModel())
    {
        const bool highway = GetShortName(factory.GetTypeId()) == "ThreeGppV2vHighway";
        threeGpp->SetChannelConditionModel(
            ParseFactory(highway ? "ProbabilisticV2vHighway" : "ProbabilisticV2vUrban",
                         ChannelConditionModel::GetTypeId())
                .Create<ChannelConditionModel>());
    }
    return model;
}

} // namespace ns3::pathloss::detail
