// SPDX-License-Identifier: GPL-2.0-only

#include "path-loss-helper.h"

#include "../model/chain/pathloss-inspection.h"
#include "../model/chain/pathloss-model-recipe.h"
#include "../model/support/pathloss-text.h"
#include "pathloss-chain.h"

#include "ns3/correlated-shadowing-loss-model.h"
#include "ns3/double.h"
#include "ns3/path-loss-model.h"
#include "ns3/pathloss-factory.h"
#include "ns3/pathloss-quantity.h"
#include "ns3/spectrum-channel.h"

#include <algorithm>

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

namespace
{

/// A Frequency of 0 is the shadowing wrapper's way to say that it has none.
std::optional<double>
FrequencyUnlessZero(double frequency)
{
    return frequency > 0 ? std::optional(frequency) : std::nullopt;
}

/// The Frequency in a model's text, at any depth. An ObjectFactory does not tell what it was given.
std::optional<double>
FindFrequencyInText(std::string_view text)
{
    while (!text.empty())
    {
        const std::string_view setting = text.substr(0, text.find_first_of("[|]"));
        text.remove_prefix(std::min(setting.size() + 1, text.size()));
        const std::size_t equals = setting.find('=');
        if (equals == std::string_view::npos || Trim(setting.substr(0, equals)) != "Frequency")
        {
            continue;
        }
        const double frequency =
            ParseQuantity(setting.substr(equals + 1), Unit::HERTZ, "Frequency");
        if (frequency > 0)
        {
            return frequency;
        }
    }
    return std::nullopt;
}

/// Whether Config::SetDefault() or the command line has changed a class's Frequency.
bool
HasChangedDefaultFrequency(TypeId tid)
{
    TypeId::AttributeInformation info;
    return tid.LookupAttributeByName("Frequency", &info) &&
           info.initialValue->SerializeToString(info.checker) !=
               info.originalInitialValue->SerializeToString(info.checker);
}

/// The Frequency that a class starts with, if it has one.
std::optional<double>
GetDefaultFrequency(TypeId tid)
{
    TypeId::AttributeInformation info;
    if (!tid.LookupAttributeByName("Frequency", &info))
    {
        return std::nullopt;
    }
    const auto value = DynamicCast<const DoubleValue>(info.initialValue);
    return value ? FrequencyUnlessZero(value->Get()) : std::nullopt;
}

/// Which models of a chain get streams.
enum class StreamUsers
{
    OURS,   //!< They draw by place, so equal streams give equal shadowing in every chain
    OTHERS, //!< They draw in sequence, so equal streams would tie one chain's fading to another's
};

/// Assign streams to some models of a chain, and return the first that is still free.
int64_t
AssignChainStreams(const std::vector<Ptr<PropagationLossModel>>& chain,
                   StreamUsers users,
                   int64_t stream)
{
    for (const auto& model : chain)
    {
        if ((users == StreamUsers::OURS) == bool(DynamicCast<LinkLossModel>(model)))
        {
            // AssignStreams() would go on down the chain.
            const Ptr<PropagationLossModel> next = model->GetNext();
            model->SetNext(nullptr);
            stream += model->AssignStreams(stream);
            model->SetNext(next);
        }
    }
    return stream;
}

} // namespace

PathLossHelper::Recipe::Recipe(const std::string& model)
    : factory(ParseModel(model)),
      frequency(FindFrequencyInText(model))
{
}

void
PathLossHelper::Recipe::SetOne(const std::string& name, const AttributeValue& value)
{
    SetChecked(factory, name, value);
    if (name == "Frequency")
    {
        const auto* number = dynamic_cast<const DoubleValue*>(&value);
        frequency = number ? FrequencyUnlessZero(number->Get())
                           : FindFrequencyInText("Frequency=" + value.SerializeToString(nullptr));
    }
    else if (name == "Model")
    {
        hasModel = true;
        TypeId::AttributeInformation info;
        factory.GetTypeId().LookupAttributeByName(name, &info);
        frequency =
            frequency ? frequency : FindFrequencyInText(value.SerializeToString(info.checker));
    }
}

PathLossHelper::PathLossHelper(unsigned chainsPerInstall)
    : m_chainsPerInstall(chainsPerInstall)
{
}

void
PathLossHelper::SetFrequency(double frequency)
{
    CheckLimits("PathLossHelper: Frequency", frequency, Unit::HERTZ, CARRIER_LIMITS);
    m_frequency = frequency;
}

Ptr<PropagationLossModel>
PathLossHelper::Create() const
{
    const Chain chain = Build();
    if (m_commonStream)
    {
        AssignChainStreams(chain, StreamUsers::OURS, *m_commonStream);
    }
    if (m_spareStream < m_endStream)
    {
        m_spareStream = AssignChainStreams(chain, StreamUsers::OTHERS, m_spareStream);
    }
    m_chains.push_back(chain);
    return chain.front();
}

void
PathLossHelper::Install(Ptr<SpectrumChannel> channel) const
{
    if (!channel)
    {
        Refuse("PathLossHelper: Install() was given a null channel. Create the channel first.");
    }
    const Ptr<PropagationLossModel> chain = Create();
    TellOfReplacing(channel->GetPropagationLossModel());
    SetChain(*channel, chain);
}

int64_t
PathLossHelper::AssignStreams(int64_t stream)
{
    if (stream < 0)
    {
        Refuse("PathLossHelper: AssignStreams(", stream, ") is refused. Give 0 or more.");
    }
    // Before any installation, stand-ins show how many streams to keep for it.
    std::vector<Chain> chains = m_chains;
    while (m_chains.empty() && chains.size() < m_chainsPerInstall)
    {
        chains.push_back(Build());
    }

    int64_t firstOfOthers = stream;
    for (const Chain& chain : chains)
    {
        firstOfOthers =
            std::max(firstOfOthers, AssignChainStreams(chain, StreamUsers::OURS, stream));
    }
    m_endStream = firstOfOthers;
    for (const Chain& chain : chains)
    {
        m_endStream = AssignChainStreams(chain, StreamUsers::OTHERS, m_endStream);
    }
    m_commonStream = stream;
    m_spareStream = m_chains.empty() ? firstOfOthers : m_endStream;
    return m_endStream - stream;
}

void
PathLossHelper::SetRole(const NodeContainer& nodes, Role role)
{
    for (auto node = nodes.Begin(); node != nodes.End(); ++node)
    {
        pathloss::SetRole(*node, role);
    }
}

std::optional<double>
PathLossHelper::GetGivenFrequency() const
{
    if (m_frequency)
    {
        return m_frequency;
    }
    for (const Recipe& recipe : ListRecipes())
    {
        if (recipe.frequency)
        {
            return recipe.frequency;
        }
    }
    return m_shadowing ? m_shadowing->frequency : std::nullopt;
}

std::optional<TypeId>
PathLossHelper::FindChangedDefaultFrequency() const
{
    for (const Recipe& recipe : ListRecipes())
    {
        if (HasChangedDefaultFrequency(recipe.factory.GetTypeId()))
        {
            return recipe.factory.GetTypeId();
        }
    }
    return std::nullopt;
}

void
PathLossHelper::TellOfReplacing(Ptr<PropagationLossModel> old) const
{
    const auto isOld = [&old](const Chain& chain) { return chain.front() == old; };
    if (old && std::none_of(m_chains.begin(), m_chains.end(), isOld))
    {
        WarnOfReplacing(DescribeChain(old));
    }
}

PathLossHelper::Recipe
PathLossHelper::GetShadowingRecipe()
{
    return Recipe(CorrelatedShadowingLossModel::GetTypeId().GetName());
}

std::vector<PathLossHelper::Recipe>
PathLossHelper::ListRecipes() const
{
    std::vector<Recipe> recipes = m_added;
    if (m_first)
    {
        recipes.insert(recipes.begin(), *m_first);
    }
    return recipes;
}

void
PathLossHelper::CheckShadowing(const std::vector<Recipe>& recipes) const
{
    if (m_shadowing->hasModel)
    {
        Refuse("PathLossHelper: EnableShadowing() wraps the model of SetModel(), and cannot take "
               "a Model as well. Leave one of them out.");
    }
    for (const Recipe& recipe : recipes)
    {
        const TypeId tid = recipe.factory.GetTypeId();
        if (tid == m_shadowing->factory.GetTypeId())
        {
            Refuse("PathLossHelper: the chain has an ",
                   tid.GetName(),
                   " already, and EnableShadowing() would add a second. Leave one of them out.");
        }
    }
}

PathLossHelper::Chain
PathLossHelper::Build() const
{
    std::vector<Recipe> recipes = ListRecipes();
    if (recipes.empty() && !m_shadowing)
    {
        Refuse("PathLossHelper: no model was chosen. Call SetModel() first, such as "
               "SetModel(\"ns3::ErcegPropagationLossModel\").");
    }
    auto main = std::find_if(recipes.begin(), recipes.end(), [](const Recipe& recipe) {
        return IsKindOf(recipe.factory.GetTypeId(), PathLossModel::GetTypeId());
    });
    main = main != recipes.end() ? main : recipes.begin();

    const std::optional<double> given = GetGivenFrequency();
    const std::optional<double> frequency =
        given || recipes.empty() ? given : GetDefaultFrequency(main->factory.GetTypeId());
    for (Recipe& recipe : recipes)
    {
        const TypeId tid = recipe.factory.GetTypeId();
        const bool hasItsOwn = recipe.frequency || (!given && HasChangedDefaultFrequency(tid));
        if (frequency && !hasItsOwn && HasAttribute(tid, "Frequency"))
        {
            recipe.SetOne("Frequency", DoubleValue(*frequency));
        }
    }

    if (m_shadowing)
    {
        Recipe shadowing = *m_shadowing;
        // Okumura's sigma needs the frequency even where no wrapped model has one.
        if (given && !shadowing.frequency && (recipes.empty() || !main->frequency))
        {
            shadowing.SetOne("Frequency", DoubleValue(*given));
        }
        if (recipes.empty())
        {
            recipes.push_back(shadowing);
        }
        else
        {
            CheckShadowing(recipes);
            shadowing.factory.Set("Model", ObjectFactoryValue(main->factory));
            *main = shadowing;
        }
    }

    Chain chain;
    for (const Recipe& recipe : recipes)
    {
        chain.push_back(CreateLossModel(recipe.factory));
        if (chain.size() > 1)
        {
            chain[chain.size() - 2]->SetNext(chain.back());
        }
    }
    return chain;
}

} // namespace ns3
