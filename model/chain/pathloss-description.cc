// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-description.h"

#include "../support/pathloss-text.h"
#include "pathloss-factory.h"

#include "ns3/double.h"
#include "ns3/pathloss-error.h"
#include "ns3/propagation-loss-model.h"
#include "ns3/string.h"

#include <algorithm>

namespace ns3::pathloss::detail
{
namespace
{

/// ns-3 reads a nested object again at each level, so the work doubles with each.
constexpr int DEEPEST_NESTING = 8;

constexpr const char* FACTORY_SYNTAX = " Write Name[Attribute=value|Attribute=value].";

/**
 * \param whole a model's text, for messages
 * \param text a part of it
 * \param separator what to split at, outside brackets
 * \return the pieces, trimmed
 */
std::vector<std::string_view>
SplitOutsideBrackets(std::string_view whole, std::string_view text, char separator)
{
    std::vector<std::string_view> pieces;
    int depth = 0;
    std::size_t start = 0;
    for (std::size_t i = 0; i < text.size() && depth >= 0; ++i)
    {
        depth += (text[i] == '[') - (text[i] == ']');
        if (depth > DEEPEST_NESTING)
        {
            Refuse(Quote(whole), " nests more than ", DEEPEST_NESTING, " brackets. Use fewer.");
        }
        if (depth == 0 && text[i] == separator)
        {
            pieces.push_back(Trim(text.substr(start, i - start)));
            start = i + 1;
        }
    }
    if (depth != 0)
    {
        Refuse(Quote(whole), " does not end where its first bracket closes.", FACTORY_SYNTAX);
    }
    pieces.push_back(Trim(text.substr(start)));
    return pieces;
}

} // namespace

Description::Description(std::string_view text, TypeId kind)
{
    text = Trim(text);
    const std::size_t open = std::min(text.find('['), text.size());
    m_tid = FindType(Trim(text.substr(0, open)), kind);
    m_brackets = text.substr(open);
    if (m_brackets.empty())
    {
        return;
    }
    // Text that does not end with a bracket keeps its first, which then finds no partner.
    const std::string_view inside =
        text.back() == ']' ? text.substr(open + 1, m_brackets.size() - 2) : "[";
    for (const std::string_view setting : SplitOutsideBrackets(text, inside, '|'))
    {
        if (const std::size_t equals = setting.find('='); equals != std::string_view::npos)
        {
            m_settings.emplace_back(
                Trim(setting.substr(0, equals)),
                Create<StringValue>(std::string(Trim(setting.substr(equals + 1)))));
        }
        else if (!setting.empty())
        {
            Refuse(m_tid.GetName(), ": ", Quote(setting), " has no value.", FACTORY_SYNTAX);
        }
    }
}

TypeId
Description::GetTypeId() const
{
    return m_tid;
}

std::string
Description::GetName() const
{
    return GetShortName(m_tid) + m_brackets;
}

std::string
Description::GetText(std::vector<std::string> defaults) const
{
    if (m_brackets.size() > 2)
    {
        defaults.push_back(m_brackets.substr(1, m_brackets.size() - 2));
    }
    return m_tid.GetName() + (defaults.empty() ? "" : '[' + Join(defaults, "|") + ']');
}

bool
Description::Has(const std::string& name) const
{
    return std::any_of(m_settings.begin(), m_settings.end(), [&name](const Setting& setting) {
        return setting.first == name;
    });
}

ChainDescription
Description::GetNested() const
{
    TypeId::AttributeInformation attribute;
    const auto isModel = [](const Setting& setting) { return setting.first == "Model"; };
    const auto setting = std::find_if(m_settings.rbegin(), m_settings.rend(), isModel);
    if (setting == m_settings.rend() || !m_tid.LookupAttributeByName("Model", &attribute))
    {
        return {};
    }
    try
    {
        return DescribeChain(setting->second->SerializeToString(attribute.checker));
    }
    catch (const Error&)
    {
        // A user's class may mean something else by the name. Ours refuse a bad model themselves.
        return {};
    }
}

Ptr<const AttributeValue>
Description::FindValue(const std::string& name) const
{
    Ptr<const AttributeValue> found;
    for (const auto& [key, value] : m_settings)
    {
        TypeId::AttributeInformation attribute;
        if (key == name && m_tid.LookupAttributeByName(key, &attribute))
        {
            // A Frequency of 0 leaves it to the model inside.
            found = value->SerializeToString(attribute.checker) == "0" ? nullptr : value;
        }
    }
    return found ? found : detail::FindValue(GetNested(), name);
}

std::optional<double>
Description::FindNumber(const std::string& name, Unit unit) const
{
    const Ptr<const AttributeValue> value = FindValue(name);
    const auto text = DynamicCast<const StringValue>(value);
    const auto typed = DynamicCast<const DoubleValue>(value);
    const double number = text    ? ParseQuantity(text->Get(), unit, m_tid.GetName() + "::" + name)
                          : typed ? typed->Get()
                                  : 0;
    return number > 0 ? std::optional(number) : std::nullopt;
}

std::optional<double>
Description::FindFrequency() const
{
    return FindNumber("Frequency", Unit::HERTZ);
}

void
Description::Set(const std::string& name, const AttributeValue& value)
{
    GetFactory();
    SetChecked(*m_factory, name, value);
    m_settings.emplace_back(name, value.Copy());
}

const ObjectFactory&
Description::GetFactory() const
{
    if (!m_factory)
    {
        ObjectFactory factory;
        factory.SetTypeId(m_tid);
        for (const auto& [name, value] : m_settings)
        {
            SetChecked(factory, name, *value);
        }
        m_factory = factory;
    }
    return *m_factory;
}

ChainDescription
DescribeChain(std::string_view text)
{
    const std::vector<std::string_view> models = SplitOutsideBrackets(text, text, '+');
    ChainDescription chain;
    for (const std::string_view model : models)
    {
        if (model.empty() && models.size() > 1)
        {
            Refuse(Quote(text), " lacks a model beside a '+'. Write First+Second.");
        }
        chain.emplace_back(model, PropagationLossModel::GetTypeId());
    }
    return chain;
}

Ptr<const AttributeValue>
FindValue(const ChainDescription& chain, const std::string& name)
{
    for (const Description& model : chain)
    {
        if (const auto value = model.FindValue(name))
        {
            return value;
        }
    }
    return nullptr;
}

std::optional<double>
FindFrequency(const ChainDescription& chain)
{
    for (const Description& model : chain)
    {
        if (const auto frequency = model.FindFrequency())
        {
            return frequency;
        }
    }
    return std::nullopt;
}

} // namespace ns3::pathloss::detail
