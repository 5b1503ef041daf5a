// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-wrapped-chain.h"

#include "pathloss-inspection.h"

#include "ns3/channel-condition-model.h"
#include "ns3/constant-position-mobility-model.h"
#include "ns3/node.h"
#include "ns3/pathloss-compat.h"
#include "ns3/three-gpp-propagation-loss-model.h"

#include <algorithm>

namespace ns3::pathloss::detail
{

namespace
{

/**
 * \param model a model
 * \return whether it is one of ns-3's that crash on a mobility model with no node or building
 */
bool
CrashesOnStandIn(const Object& model)
{
    const TypeId tid = model.GetInstanceTypeId();
    return HasAttribute(tid, "ShadowingEnabled") || HasAttribute(tid, "ShadowSigmaOutdoor") ||
           tid.GetName() == "ns3::ItuR1238PropagationLossModel" ||
           tid == MatrixPropagationLossModel::GetTypeId();
}

/**
 * Refuse a link on which one of ns-3's 3GPP models would crash: it files its draws by node number.
 * \param model the model
 * \param a one end
 * \param b the other
 */
void
CheckHasNodes(const ThreeGppPropagationLossModel& model,
              const MobilityModel& a,
              const MobilityModel& b)
{
    if (a.GetObject<Node>() && b.GetObject<Node>())
    {
        return;
    }
    const TypeId tid = model.GetInstanceTypeId();
    const char* problem =
        " needs nodes, and an end has none, as on a RadioEnvironmentMapHelper map. ";
    if (AlwaysNeedsNodes(tid))
    {
        Refuse(tid.GetName(), problem, "Use a loss model that needs none, such as ThreeGpp3dUma.");
    }
    BooleanValue shadowing;
    model.GetAttribute("ShadowingEnabled", shadowing);
    if (shadowing.Get() ||
        DynamicCast<ThreeGppChannelConditionModel>(model.GetChannelConditionModel()))
    {
        Refuse(tid.GetName(),
               problem,
               "Set its ShadowingEnabled=false, and a ChannelConditionModel that needs none, such "
               "as ThreeGpp3dUma.");
    }
}

/**
 * \param wrapper a shadowing wrapper
 * \param model another model
 * \return how to turn off that model's shadowing, or null if it adds none
 */
const char*
GetShadowingRemedy(const Object& wrapper, const Object& model)
{
    BooleanValue enabled(false);
    if (model.GetAttributeFailSafe("ShadowingEnabled", enabled) && enabled.Get())
    {
        return "Set its ShadowingEnabled to false.";
    }
    for (const char* name : {"ShadowSigmaOutdoor", "ShadowSigmaIndoor", "ShadowSigmaExtWalls"})
    {
        if (ReadNumberAttribute(model, name).value_or(0) != 0)
        {
            return "Set its ShadowSigmaOutdoor, ShadowSigmaIndoor and ShadowSigmaExtWalls to 0.";
        }
    }
    if (model.GetInstanceTypeId() == wrapper.GetInstanceTypeId() &&
        ReadNumberAttribute(model, "Sigma").value_or(0) != 0)
    {
        return "Keep one of the two.";
    }
    return nullptr;
}

} // namespace

WrappedChain::WrappedChain(const PropagationLossModel& wrapper, Ptr<PropagationLossModel> head)
    : m_wrapper(wrapper),
      m_head(head)
{
    Update();
}

Ptr<PropagationLossModel>
WrappedChain::GetHead() const
{
    return m_head;
}

void
WrappedChain::Update()
{
    std::vector<Stage> stages;
    std::vector<const ThreeGppPropagationLossModel*> threeGpp;
    for (Ptr<PropagationLossModel> model = m_head; model; model = model->GetNext())
    {
        const auto isThisModel = [&model](const Stage& stage) { return stage.model == model; };
        if (PeekPointer(model) == &m_wrapper ||
            std::any_of(stages.begin(), stages.end(), isThisModel))
        {
            Refuse(m_wrapper.GetInstanceTypeId().GetName(),
                   ": the wrapped chain leads back to ",
                   model->GetInstanceTypeId().GetName(),
                   ". Either wrap a model or chain it with SetNext(), not both.");
        }
        TypeId::AttributeInformation frequency;
        model->GetInstanceTypeId().LookupAttributeByName("Frequency", &frequency);
        stages.push_back({model,
                          dynamic_cast<const LinkLossModel*>(PeekPointer(model)),
                          dynamic_cast<const PathLossModel*>(PeekPointer(model)),
                          frequency.accessor});
        if (const auto* model38901 =
                dynamic_cast<const ThreeGppPropagationLossModel*>(PeekPointer(model)))
        {
            threeGpp.push_back(model38901);
        }
    }
    m_threeGpp = std::move(threeGpp);
    m_stages = std::move(stages);
}

void
WrappedChain::SetFrequency(double hertz)
{
    Update();
    SetChainFrequency(m_head, hertz);
}

double
WrappedChain::FindFrequency() const
{
    for (const Stage& stage : m_stages)
    {
        DoubleValue hertz(0);
        if (stage.frequency && stage.frequency->Get(PeekPointer(stage.model), hertz) &&
            hertz.Get() > 0)
        {
            return hertz.Get();
        }
    }
    return 0;
}

bool
WrappedChain::IsOrderFree()
{
    Update();
    return std::all_of(m_stages.begin(), m_stages.end(), [](const Stage& stage) {
        return stage.ours && stage.ours->IsOrderFree();
    });
}

Ptr<MobilityModel>
WrappedChain::GetMobility(const End& end, std::size_t which)
{
    if (end.mobility)
    {
        return end.mobility;
    }
    Ptr<MobilityModel>& standIn = m_standIns[which];
    if (!standIn)
    {
        for (const Stage& stage : m_stages)
        {
            if (CrashesOnStandIn(*stage.model))
            {
                Refuse(m_wrapper.GetInstanceTypeId().GetName(),
                       ": the wrapped ",
                       stage.model->GetInstanceTypeId().GetName(),
                       " needs nodes, not positions. Pass the MobilityModel of a Node.");
            }
        }
        standIn = CreateObject<ConstantPositionMobilityModel>();
    }
    standIn->SetPosition(end.position);
    return standIn;
}

WrappedChain::Result
WrappedChain::Evaluate(double power, const End& from, const End& to)
{
    for (std::size_t i = 0; i < m_stages.size(); ++i)
    {
        const Ptr<PropagationLossModel> next = m_stages[i].model->GetNext();
        if (i + 1 < m_stages.size() ? next != m_stages[i + 1].model : bool(next))
        {
            Update();
        }
    }

    Result result{power, 0};
    bool done = false;
    for (const Stage& stage : m_stages)
    {
        if (stage.median && (!done || result.sigma == 0))
        {
            const LinkLoss link = stage.median->GetLossAndSigma(from, to);
            result.power -= done ? 0 : link.loss;
            result.sigma = result.sigma > 0 ? result.sigma : link.sigma;
        }
        else if (!done && stage.ours && !(from.mobility && to.mobility))
        {
            result.power -= stage.ours->GetLoss(from, to);
        }
        else if (!done)
        {
            const Ptr<MobilityModel> a = GetMobility(from, 0);
            const Ptr<MobilityModel> b = GetMobility(to, 1);
            for (const ThreeGppPropagationLossModel* model : m_threeGpp)
            {
                CheckHasNodes(*model, *a, *b);
            }
            // This call runs the rest of the chain too. Only a sigma is left to find there.
            result.power = stage.model->CalcRxPower(result.power, a, b);
            done = true;
        }
    }
    return result;
}

bool
WarnOfOwnShadowing(const Object& wrapper, Ptr<PropagationLossModel> head)
{
    bool found = false;
    for (Ptr<PropagationLossModel> model = head; model; model = model->GetNext())
    {
        if (const char* remedy = GetShadowingRemedy(wrapper, *model))
        {
            Warn(Concat(wrapper.GetInstanceTypeId().GetName(),
                        ": ",
                        model->GetInstanceTypeId().GetName(),
                        " adds shadowing of its own, so shadowing is counted twice. ",
                        remedy));
            found = true;
        }
    }
    return found;
}

} // namespace ns3::pathloss::detail
