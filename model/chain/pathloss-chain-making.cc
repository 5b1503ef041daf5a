// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-chain-making.h"

#include "ns3/path-loss-model.h"
#include "ns3/pathloss-types.h"

namespace ns3::pathloss::detail
{
namespace
{

/**
 * \param model a model
 * \return whether it is one of our medians
 */
bool
IsOurMedian(const Description& model)
{
    // An attribute can make a model an addition. Making one of ours has no side effect.
    return IsKindOf(model.GetTypeId(), PathLossModel::GetTypeId()) &&
           Chain::GetTraits(*CreateLossModel(model.GetFactory())).part == Part::MEDIAN;
}

/**
 * \param description a model, which may hold others
 * \return what its heights are measured from
 */
Datum
FindDatum(const Description& description)
{
    if (!IsKindOf(description.GetTypeId(), PathLossModel::GetTypeId()) &&
        !description.FindValue("HeightReference"))
    {
        return Datum::GROUND; // Making another module's model may use up a random stream.
    }
    for (const auto& model : Chain::ListModels(CreateLossModel(description.GetFactory())))
    {
        if (const Datum datum = Chain::GetTraits(*model).datum; datum != Datum::GROUND)
        {
            return datum;
        }
    }
    return Datum::GROUND;
}

/**
 * \param model a model
 * \param name BaseHeight or TerminalHeight
 * \return that height, if the user gave it to the model or as the default of its class
 */
std::optional<double>
FindHeight(const Description& model, const char* name)
{
    const auto byDefault =
        DynamicCast<const DoubleValue>(FindUsersDefault(model.GetTypeId(), name));
    return byDefault && !model.Has(name) ? byDefault->Get() : model.FindNumber(name, Unit::METRE);
}

/**
 * \param main the main model of a chain
 * \param other another
 * \return whether a height of the first means the same to the second
 */
bool
SharesDatum(const Description& main, const Description& other)
{
    const Datum datum = FindDatum(other);
    return datum == Datum::ANY || datum == FindDatum(main);
}

} // namespace

std::optional<double>
GetDefaultFrequency(TypeId tid)
{
    TypeId::AttributeInformation info;
    tid.LookupAttributeByName("Frequency", &info);
    Ptr<const AttributeValue> value = FindUsersDefault(tid, "Frequency");
    const auto number = DynamicCast<const DoubleValue>(value ? value : info.initialValue);
    const double hertz = number ? number->Get() : 0;
    return hertz > 0 ? std::optional(hertz) : std::nullopt;
}

std::optional<TypeId>
FindMedianType(const ChainDescription& chain)
{
    std::optional<TypeId> other;
    for (const Description& model : chain)
    {
        const TypeId tid = model.GetTypeId();
        if (IsOurMedian(model))
        {
            return tid;
        }
        other = other                                      ? other
                : LookUpNs3Model(tid).part == Part::MEDIAN ? tid
                                                           : FindMedianType(model.GetNested());
    }
    return other;
}

std::optional<double>
FindChangedDefaultFrequency(TypeId tid)
{
    TypeId::AttributeInformation info;
    tid.LookupAttributeByName("Frequency", &info);
    const auto original = DynamicCast<const DoubleValue>(info.originalInitialValue);
    const std::optional<double> frequency = GetDefaultFrequency(tid);
    return original && frequency != original->Get() ? frequency : std::nullopt;
}

std::size_t
FindMainModel(const ChainDescription& chain)
{
    for (std::size_t i = 0; chain.size() > 1 && i < chain.size(); ++i)
    {
        if (IsOurMedian(chain[i]))
        {
            return i;
        }
    }
    return 0;
}

std::optional<double>
ShareSettings(ChainDescription& chain, std::optional<double> given)
{
    const Description main = chain[FindMainModel(chain)];
    given = given ? given : FindFrequency(chain);
    const TypeId median =
        given ? main.GetTypeId() : FindMedianType(chain).value_or(main.GetTypeId());
    const std::optional<double> frequency = given ? given : GetDefaultFrequency(median);
    const bool isUsers = given || FindUsersDefault(median, "Frequency");
    for (Description& model : chain)
    {
        const TypeId tid = model.GetTypeId();
        const std::optional<double> changed =
            given ? std::nullopt : FindChangedDefaultFrequency(tid);
        if ((changed || frequency) && !model.FindFrequency() && HasAttribute(tid, "Frequency"))
        {
            const double hertz = changed ? *changed : *frequency;
            changed || isUsers ? model.Set("Frequency", DoubleValue(hertz))
                               : model.Set("Frequency", OwnDefault(hertz));
        }
        for (const char* name : {"BaseHeight", "TerminalHeight"})
        {
            const std::optional<double> height = FindHeight(main, name);
            if (height && !FindHeight(model, name) && HasAttribute(tid, name) &&
                SharesDatum(main, model))
            {
                model.Set(name, DoubleValue(*height));
            }
        }
    }
    return frequency;
}

Models
CreateModels(const ChainDescription& chain)
{
    Models models;
    for (const Description& description : chain)
    {
        const Ptr<PropagationLossModel> model = CreateLossModel(description.GetFactory());
        if (!models.empty())
        {
            models.back()->SetNext(model);
        }
        models.push_back(model);
    }
    return models;
}

Ptr<PropagationLossModel>
CreateChain(std::string_view text)
{
    ChainDescription chain = DescribeChain(text);
    if (chain.size() > 1)
    {
        ShareSettings(chain);
    }
    return CreateModels(chain).front();
}

} // namespace ns3::pathloss::detail
