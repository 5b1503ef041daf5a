// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-model-variants.h"

#include "pathloss-test-support.h"

#include "ns3/channel-condition-model.h"

namespace ns3::pathloss::test
{

std::string
Variant::GetText() const
{
    return type.GetName() + "[" + setting + "]";
}

Ptr<PathLossModel>
Variant::Create(const std::string& outOfRange) const
{
    const auto model = Make(GetText());
    model->SetAttribute("OutOfRange", StringValue(outOfRange));
    try
    {
        model->GetRanges();
    }
    catch (const Error&)
    {
        for (const auto& attribute : detail::ListAttributes(type))
        {
            const auto* pointer =
                dynamic_cast<const ns3::PointerChecker*>(PeekPointer(attribute.checker));
            if (pointer && pointer->GetPointeeTypeId() == ChannelConditionModel::GetTypeId())
            {
                model->SetAttribute(attribute.name,
                                    PointerValue(CreateObject<AlwaysLosChannelConditionModel>()));
            }
        }
    }
    return model;
}

bool
Variant::IsOverTerrain() const
{
    TypeId::AttributeInformation attribute;
    return type.LookupAttributeByName("TerrainFile", &attribute);
}

std::vector<std::string>
ListChoices(const TypeId::AttributeInformation& attribute)
{
    const std::string type = attribute.checker->GetValueTypeName();
    if (type == "ns3::BooleanValue")
    {
        return {"false", "true"};
    }
    std::vector<std::string> choices;
    if (type.rfind("ns3::EnumValue", 0) == 0)
    {
        std::istringstream names(attribute.checker->GetUnderlyingTypeInformation());
        for (std::string name; std::getline(names, name, '|');)
        {
            choices.push_back(name);
        }
    }
    return choices;
}

std::vector<Variant>
ListVariants()
{
    std::vector<Variant> variants;
    for (const TypeId& type : detail::ListTypes(PathLossModel::GetTypeId()))
    {
        variants.push_back({type, ""});
        for (const auto& attribute : detail::ListAttributes(type))
        {
            for (const std::string& choice : ListChoices(attribute))
            {
                if (attribute.name != "OutOfRange" &&
                    choice != attribute.initialValue->SerializeToString(attribute.checker))
                {
                    variants.push_back({type, attribute.name + "=" + choice});
                }
            }
        }
    }
    return variants;
}

} // namespace ns3::pathloss::test
