// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-planning-chain.h"

#include "../../model/support/pathloss-text.h"

#include "ns3/pathloss-run.h"
#include "ns3/pathloss-types.h"

#include <algorithm>

namespace ns3::pathloss::detail
{
namespace
{

/**
 * \param setting a setting with gaps
 * \param other what to fill them from
 */
void
FillGaps(LinkSetting& setting, const LinkSetting& other)
{
    for (const auto field :
         {&LinkSetting::frequency, &LinkSetting::baseHeight, &LinkSetting::terminalHeight})
    {
        setting.*field = setting.*field ? setting.*field : other.*field;
    }
}

/**
 * \param tid a loss model's class
 * \return the names that its attributes for the base's and the terminal's height would have
 */
std::array<const char*, 2>
NameHeights(TypeId tid)
{
    const auto& theirs = LookUpNs3Model(tid).heights;
    return theirs[0] ? theirs : std::array{"BaseHeight", "TerminalHeight"};
}

/**
 * A probe gives its heights to every model, which is wrong if they measure from different levels.
 * \param models those of a chain
 */
void
WarnOfSharedAltitudes(const std::vector<Ptr<PathLossModel>>& models)
{
    const auto find = [&models](Datum datum) {
        return std::find_if(models.begin(), models.end(), [datum](const auto& model) {
            return Chain::GetTraits(*model).datum == datum;
        });
    };
    const auto sea = find(Datum::SEA_LEVEL);
    const auto ground = find(Datum::GROUND);
    if (sea == models.end() || ground == models.end())
    {
        return;
    }
    const LinkSetting one = ReadSetting(**sea);
    const LinkSetting other = ReadSetting(**ground);
    if ((one.baseHeight && one.baseHeight == other.baseHeight) ||
        (one.terminalHeight && one.terminalHeight == other.terminalHeight))
    {
        WarnOnceInRun(Concat(GetShortName((*sea)->GetInstanceTypeId()),
                             " has HeightReference=SeaLevel, but ",
                             GetShortName((*ground)->GetInstanceTypeId()),
                             " takes the same heights as above the ground. Give each its own "
                             "BaseHeight and TerminalHeight."));
    }
}

} // namespace

PlanningChain::PlanningChain(const Ptr<PropagationLossModel>& head)
    : Chain(head)
{
    PrepareForProbing();
    for (const auto& model : ListModels(head))
    {
        if (const auto formula = DynamicCast<PathLossModel>(model))
        {
            m_formulas.push_back(formula);
        }
    }
    WarnOfSharedAltitudes(m_formulas);
}

const std::vector<Ptr<PathLossModel>>&
PlanningChain::GetFormulas() const
{
    return m_formulas;
}

Ptr<PathLossModel>
PlanningChain::GetPlainModel() const
{
    return GetHead()->GetNext() || ProbesByNodes() ? nullptr
                                                   : DynamicCast<PathLossModel>(GetHead());
}

std::vector<Ptr<TerrainPropagationLossModel>>
PlanningChain::ListModelsOverTerrain() const
{
    std::vector<Ptr<TerrainPropagationLossModel>> models;
    for (const auto& model : m_formulas)
    {
        if (const auto overTerrain = DynamicCast<TerrainPropagationLossModel>(model))
        {
            models.push_back(overTerrain);
        }
    }
    return models;
}

std::optional<GeoPoint>
PlanningChain::GetOrigin() const
{
    for (const auto& model : ListModelsOverTerrain())
    {
        if (const auto frame = model->GetTerrain()->GetFrame())
        {
            return frame->GetOrigin();
        }
    }
    return std::nullopt;
}

LinkSetting
PlanningChain::Resolve(const LinkSetting& given) const
{
    LinkSetting setting;
    LinkSetting typical;
    bool hasFrequency = false;
    for (const auto& model : ListModels(GetHead()))
    {
        hasFrequency |= HasAttribute(model->GetInstanceTypeId(), "Frequency");
        const LinkSetting own = ReadSetting(*model);
        if (const auto ours = DynamicCast<PathLossModel>(model))
        {
            FillGaps(setting, own);
            FillGaps(typical, {{}, ours->GetFacts().baseHeight, ours->GetFacts().terminalHeight});
        }
        else if (!DynamicCast<LinkLossModel>(model))
        {
            FillGaps(setting, {own.frequency});
            FillGaps(typical, own);
        }
    }
    FillGaps(setting, given);
    FillGaps(setting, typical);
    FillGaps(setting, {{}, 30, 1.5});
    return {hasFrequency ? setting.frequency : std::nullopt,
            setting.baseHeight,
            setting.terminalHeight};
}

void
PlanningChain::Ignore(OutOfRange policy)
{
    for (const auto& model : m_formulas)
    {
        EnumValueOf<OutOfRange> own;
        if (model->GetAttributeFailSafe("OutOfRange", own) && own.Get() == policy)
        {
            m_ignoring.emplace_back(model, policy);
            model->SetAttribute("OutOfRange", EnumValueOf<OutOfRange>(OUT_OF_RANGE_IGNORE));
        }
    }
}

void
PlanningChain::Restore()
{
    for (const auto& [model, policy] : m_ignoring)
    {
        model->SetAttribute("OutOfRange", EnumValueOf<OutOfRange>(policy));
    }
    m_ignoring.clear();
}

bool
IsOverTerrain(const Description& model)
{
    return IsKindOf(model.GetTypeId(), TerrainPropagationLossModel::GetTypeId());
}

LinkSetting
ReadSetting(const PropagationLossModel& model)
{
    const auto read = [&model](const char* name) {
        const std::optional<double> value = ReadNumberAttribute(model, name);
        return value > 0 ? value : std::nullopt;
    };
    const auto [base, terminal] = NameHeights(model.GetInstanceTypeId());
    return {read("Frequency"), read(base), read(terminal)};
}

std::string
CompleteModelString(const std::string& text, const LinkSetting& setting)
{
    const ChainDescription chain = DescribeChain(text);
    // What one model of a chain is given holds for the others too.
    LinkSetting shared;
    for (std::size_t i = 0; chain.size() > 1 && i < chain.size(); ++i)
    {
        FillGaps(shared,
                 {chain[i].FindFrequency(),
                  chain[i].FindNumber("BaseHeight", Unit::METRE),
                  chain[i].FindNumber("TerminalHeight", Unit::METRE)});
    }
    FillGaps(shared, setting);

    std::vector<std::string> models;
    for (const Description& model : chain)
    {
        const TypeId tid = model.GetTypeId();
        CheckCanProbe(tid, shared.frequency);
        const auto [base, terminal] = NameHeights(tid);
        std::vector<std::string> items;
        for (const auto& [name, value] : {std::pair{"Frequency", shared.frequency},
                                          {base, shared.baseHeight},
                                          {terminal, shared.terminalHeight},
                                          {LookUpNs3Model(tid).shadowing.attributes[0], 0}})
        {
            if (name && value && HasAttribute(tid, name))
            {
                items.push_back(name + ('=' + FormatRounded(*value)));
            }
        }
        models.push_back(model.GetText(items));
    }
    return Join(models, "+");
}

} // namespace ns3::pathloss::detail
