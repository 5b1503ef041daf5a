// SPDX-License-Identifier: GPL-2.0-only

#include "conditional-loss-model.h"

#include "pathloss-draws.h"
#include "pathloss-foreign-condition.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(ConditionalLossModel);

TypeId
ConditionalLossModel::GetTypeId()
{
    static TypeId tid =
        TypeId("ns3::ConditionalLossModel").SetParent<PathLossModel>().SetGroupName("PathLoss");
    return tid;
}

ConditionalLossModel::ConditionalLossModel(const ModelFacts& facts,
                                           Ptr<LosProbabilityChannelConditionModel> ownModel)
    : PathLossModel(facts, Reads::POSITIONS),
      m_ownModel(ownModel),
      m_foreignDraw(std::make_unique<Draw>(Purpose::LINE_OF_SIGHT))
{
}

ConditionalLossModel::~ConditionalLossModel() = default;

bool
ConditionalLossModel::HasLineOfSight(Ptr<MobilityModel> a, Ptr<MobilityModel> b) const
{
    const auto [first, second] = GetEnds(*this, a, b);
    return HasLineOfSight(first, second);
}

bool
ConditionalLossModel::HasLineOfSight(const End& a, const End& b) const
{
    return DoHasLineOfSight(GetLink(Orient(a, b)));
}

bool
ConditionalLossModel::IsOrderFree() const
{
    // Copies made by one factory share the user's condition model, whatever it is.
    return !m_conditionModel;
}

Ptr<LosProbabilityChannelConditionModel>
ConditionalLossModel::GetOwnConditionModel() const
{
    return m_ownModel;
}

bool
ConditionalLossModel::DoHasLineOfSight(const Link& link) const
{
    return GetSight(link).los;
}

void
ConditionalLossModel::Prepare()
{
    if (m_condition == CONDITION_AUTO && !m_conditionModel && !m_ownModel)
    {
        Refuse(GetInstanceTypeId().GetName(),
               "::Condition=Auto needs a condition model, and this model's publication gives none. "
               "Set ChannelConditionModel, to ns3::ThreeGpp3dUmaChannelConditionModel for example, "
               "or set Condition to Los or Nlos.");
    }
    if (m_condition != CONDITION_AUTO && m_conditionModel && !m_toldOfUnusedModel)
    {
        m_toldOfUnusedModel = true;
        Warn(GetInstanceTypeId().GetName() +
             ": ChannelConditionModel is not asked while Condition is Los or Nlos. Set "
             "Condition=Auto to use it.");
    }

    if (m_ownModel)
    {
        m_ownModel->SetAttribute("DecorrelationDistance", DoubleValue(m_decorrelationDistance));
    }
    m_foreignDraw->GetField().SetDecorrelationDistance(m_decorrelationDistance);
    m_directModel = m_conditionModel ? dynamic_cast<const LosProbabilityChannelConditionModel*>(
                                           PeekPointer(m_conditionModel))
                                     : PeekPointer(m_ownModel);
}

int64_t
ConditionalLossModel::DoAssignStreams(int64_t stream)
{
    // All of a model's own draws share one stream; their purposes keep them independent.
    m_foreignDraw->GetField().SetStream(stream);
    if (m_ownModel)
    {
        m_ownModel->AssignStreams(stream);
    }
    return 1 + (m_conditionModel ? m_conditionModel->AssignStreams(stream + 1) : 0);
}

void
ConditionalLossModel::DoDispose()
{
    m_conditionModel = nullptr;
    NotifyAttributeChanged();
    PathLossModel::DoDispose();
}

ConditionalLossModel::Sight
ConditionalLossModel::Ask(const Link& link, double indoorDistance) const
{
    if (m_directModel)
    {
        const double probability = m_directModel->GetProbability(link, indoorDistance);
        return {m_directModel->DrawLos(link, probability), false};
    }
    const ForeignCondition condition = AskForeignModel(*m_conditionModel, link, *m_foreignDraw);
    return {condition.los, condition.o2i};
}

} // namespace ns3
