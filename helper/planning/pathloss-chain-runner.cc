// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-chain-runner.h"

#include "../../model/chain/pathloss-inspection.h"
#include "pathloss-foreign-models.h"

#include "ns3/channel-condition-model.h"
#include "ns3/constant-position-mobility-model.h"
#include "ns3/correlated-shadowing-loss-model.h"
#include "ns3/mobility-building-info.h"
#include "ns3/node.h"
#include "ns3/pathloss-factory.h"
#include "ns3/terrain-propagation-loss-model.h"

#include <algorithm>
#include <functional>

namespace ns3::pathloss::detail
{

namespace
{

/**
 * \param object an object
 * \return the objects that its attributes point to
 */
std::vector<Ptr<Object>>
ListHeldObjects(const Object& object)
{
    std::vector<Ptr<Object>> held;
    for (const auto& attribute : ListAttributes(object.GetInstanceTypeId()))
    {
        PointerValue pointer;
        if (attribute.checker->GetValueTypeName() == "ns3::PointerValue" &&
            object.GetAttributeFailSafe(attribute.name, pointer) && pointer.GetObject())
        {
            held.push_back(pointer.GetObject());
        }
    }
    return held;
}

/**
 * \param model one of our models
 * \param name one of its attributes
 * \return its value, or nothing if that is 0 or the model has no such attribute
 */
std::optional<double>
ReadIfSet(const Object& model, const char* name)
{
    const std::optional<double> value = ReadNumberAttribute(model, name);
    return value > 0 ? value : std::nullopt;
}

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
 * \param model a model, or null
 * \return the terrain that it works over, or that the model inside it does; or null
 */
Ptr<TerrainModel>
FindTerrain(const Ptr<PropagationLossModel>& model)
{
    if (const auto overTerrain = DynamicCast<TerrainPropagationLossModel>(model))
    {
        return overTerrain->GetTerrain();
    }
    const auto* holder = dynamic_cast<const ModelHolder*>(PeekPointer(model));
    return holder ? FindTerrain(holder->GetModel()) : nullptr;
}

} // namespace

ChainRunner::ChainRunner(const Ptr<PropagationLossModel>& chain)
    : m_chain(chain)
{
    for (auto model = chain; model; model = model->GetNext())
    {
        Survey(model);
        m_direct.push_back(DynamicCast<LinkLossModel>(model));
    }
    if (!m_orderFree)
    {
        m_direct.clear();
        m_terminal = MakeEnd(Role::TERMINAL);
    }
}

void
ChainRunner::Survey(const Ptr<PropagationLossModel>& model)
{
    m_models.push_back(model);
    if (const auto ours = DynamicCast<LinkLossModel>(model))
    {
        m_orderFree = m_orderFree && ours->IsOrderFree();
    }
    else
    {
        CheckForeignModel(model);
        if (GetForeignSetting(model).baseHeight)
        {
            m_needHeights.push_back(model);
        }
        m_orderFree = false;
        m_needsNodes = m_needsNodes || NeedsNodes(model->GetInstanceTypeId());
    }
    for (const auto& held : ListHeldObjects(*model))
    {
        if (const auto condition = DynamicCast<ChannelConditionModel>(held))
        {
            // Copies of the chain share this object, and it asks for mobility models.
            DrawForEachLink(condition);
            m_orderFree = false;
            m_needsNodes = true;
        }
    }
    if (const auto wrapper = DynamicCast<CorrelatedShadowingLossModel>(model))
    {
        for (auto inner = wrapper->GetModel(); inner; inner = inner->GetNext())
        {
            Survey(inner);
        }
    }
}

Ptr<MobilityModel>
ChainRunner::MakeEnd(Role role) const
{
    const auto mobility = CreateObject<ConstantPositionMobilityModel>();
    mobility->AggregateObject(CreateObject<MobilityBuildingInfo>());
    if (m_needsNodes)
    {
        CreateObject<Node>()->AggregateObject(mobility);
    }
    SetRole(mobility, role);
    return mobility;
}

const std::vector<Ptr<PropagationLossModel>>&
ChainRunner::GetModels() const
{
    return m_models;
}

Ptr<PathLossModel>
ChainRunner::GetPlainModel() const
{
    return m_direct.size() == 1 ? DynamicCast<PathLossModel>(m_chain) : nullptr;
}

bool
ChainRunner::IsOrderFree() const
{
    return m_orderFree;
}

bool
ChainRunner::IsOverTerrain() const
{
    return std::any_of(m_models.begin(), m_models.end(), [](const auto& model) {
        return bool(FindTerrain(model));
    });
}

std::optional<GeoPoint>
ChainRunner::GetOrigin() const
{
    for (const auto& model : m_models)
    {
        const Ptr<TerrainModel> terrain = FindTerrain(model);
        if (const auto frame = terrain ? terrain->GetFrame() : std::nullopt)
        {
            return frame->GetOrigin();
        }
    }
    return std::nullopt;
}

LinkSetting
ChainRunner::Resolve(const LinkSetting& given) const
{
    LinkSetting setting;
    LinkSetting typical;
    bool hasFrequency = false;
    for (const auto& model : m_models)
    {
        hasFrequency |= HasAttribute(model->GetInstanceTypeId(), "Frequency");
        if (const auto ours = DynamicCast<PathLossModel>(model))
        {
            FillGaps(setting,
                     {ReadIfSet(*ours, "Frequency"),
                      ReadIfSet(*ours, "BaseHeight"),
                      ReadIfSet(*ours, "TerminalHeight")});
            FillGaps(typical, {{}, ours->GetFacts().baseHeight, ours->GetFacts().terminalHeight});
        }
        else if (!DynamicCast<LinkLossModel>(model))
        {
            const LinkSetting own = GetForeignSetting(model);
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
ChainRunner::Ignore(OutOfRange policy)
{
    for (const auto& model : m_models)
    {
        const auto ours = DynamicCast<PathLossModel>(model);
        EnumValueOf<OutOfRange> own;
        if (ours && ours->GetAttributeFailSafe("OutOfRange", own) && own.Get() == policy)
        {
            m_ignoring.emplace_back(ours, policy);
            ours->SetAttribute("OutOfRange", EnumValueOf<OutOfRange>(OUT_OF_RANGE_IGNORE));
        }
    }
}

void
ChainRunner::Restore()
{
    for (const auto& [model, policy] : m_ignoring)
    {
        model->SetAttribute("OutOfRange", EnumValueOf<OutOfRange>(policy));
    }
    m_ignoring.clear();
}

std::vector<double>
ChainRunner::GetLosses(std::size_t baseNumber,
                       const Vector& base,
                       const std::vector<Vector>& terminals)
{
    if (!m_direct.empty())
    {
        const End end{base, Role::BASE};
        std::vector<double> losses = m_direct.front()->GetLosses(end, terminals);
        for (auto model = m_direct.begin() + 1; model != m_direct.end(); ++model)
        {
            const std::vector<double> more = (*model)->GetLosses(end, terminals);
            std::transform(losses.begin(), losses.end(), more.begin(), losses.begin(), std::plus());
        }
        return losses;
    }

    while (m_bases.size() <= baseNumber)
    {
        m_bases.push_back(MakeEnd(Role::BASE));
    }
    m_bases[baseNumber]->SetPosition(base);
    for (const auto& model : m_needHeights)
    {
        SetForeignHeights(model, base.z, terminals.empty() ? base.z : terminals.front().z);
    }
    std::vector<double> losses;
    losses.reserve(terminals.size());
    for (const Vector& terminal : terminals)
    {
        m_terminal->SetPosition(terminal);
        losses.push_back(-m_chain->CalcRxPower(0, m_bases[baseNumber], m_terminal));
    }
    return losses;
}

LinkLoss
ChainRunner::GetLossAndSigma(const Vector& base, const Vector& terminal)
{
    const double loss = GetLosses(0, base, {terminal}).front();
    const auto median = DynamicCast<PathLossModel>(m_chain);
    if (!median)
    {
        return {loss, 0};
    }
    if (!m_direct.empty())
    {
        return {loss,
                median->GetLossAndSigma({base, Role::BASE}, {terminal, Role::TERMINAL}).sigma};
    }
    // A second call may draw another line of sight, so both must come from one.
    const LinkLoss own = median->GetLossAndSigma(GetEnd(*m_bases[0]), GetEnd(*m_terminal));
    return {m_chain->GetNext() ? loss : own.loss, own.sigma};
}

} // namespace ns3::pathloss::detail
