// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-chain.h"

#include "ns3/log.h"
#include "ns3/pathloss-run.h"
#include "ns3/pathloss-types.h"

#include <algorithm>
#include <functional>

namespace ns3
{
NS_LOG_COMPONENT_DEFINE("PathLossChain");
}

namespace ns3::pathloss::detail
{

Chain::Chain(Ptr<PropagationLossModel> head, const PropagationLossModel* holder)
    : m_head(head),
      m_holder(holder)
{
    Follow();
}

Ptr<PropagationLossModel>
Chain::GetHead() const
{
    return m_head;
}

void
Chain::Follow()
{
    const PropagationLossModel* expected = PeekPointer(m_head);
    auto stage = m_stages.begin();
    for (; stage != m_stages.end() && PeekPointer(stage->model) == expected; ++stage)
    {
        expected = PeekPointer(stage->model->GetNext());
    }
    if (stage == m_stages.end() && !expected)
    {
        return;
    }

    std::vector<Stage> stages;
    for (Ptr<PropagationLossModel> model = m_head; model; model = model->GetNext())
    {
        const TypeId tid = model->GetInstanceTypeId();
        const auto isThisModel = [&model](const Stage& each) { return each.model == model; };
        if (PeekPointer(model) == m_holder ||
            std::any_of(stages.begin(), stages.end(), isThisModel))
        {
            Refuse((m_holder ? m_holder->GetInstanceTypeId() : tid).GetName(),
                   ": the chain leads back to ",
                   tid.GetName(),
                   ". Either wrap a model or chain it with SetNext(), not both.");
        }
        const auto* ours = dynamic_cast<const LinkLossModel*>(PeekPointer(model));
        TypeId::AttributeInformation frequency;
        tid.LookupAttributeByName("Frequency", &frequency);
        stages.push_back({model, ours, ours ? nullptr : &LookUpNs3Model(tid), frequency.accessor});
    }
    m_stages = std::move(stages);
}

void
Chain::Attenuate(Signal& signal, const End& from, const End& to, const PropagationLossModel* except)
{
    Follow();
    Run(signal, from, to, except);
}

inline void
Chain::RunStage(const Stage& stage, Signal& signal, const End& from, const End& to)
{
    if (stage.ours)
    {
        stage.ours->EnsurePrepared();
        stage.ours->Attenuate(signal, from, to);
    }
    else
    {
        signal.power = RunTheirs(stage, signal.power, from, to);
    }
    signal.hasMedian |= (stage.ours ? stage.ours->m_part : stage.theirs->part) == Part::MEDIAN;
}

inline void
Chain::Run(Signal& signal, const End& from, const End& to, const PropagationLossModel* except)
{
    for (const Stage& stage : m_stages)
    {
        if (PeekPointer(stage.model) == except)
        {
            continue;
        }
        if (signal.explanation)
        {
            ExplainStage(stage, signal, from, to);
        }
        else
        {
            RunStage(stage, signal, from, to);
        }
        NS_LOG_DEBUG(stage.model->GetInstanceTypeId().GetName()
                     << " leaves " << signal.power << " dBm at " << to.position);
    }
}

Explanation
Chain::Explain(Signal& signal, const End& from, const End& to)
{
    Explanation explanation;
    const auto [base, terminal] = Orient(from, to);
    explanation.distance = CalculateDistance(base.position, terminal.position);
    explanation.baseHeight = base.position.z;
    explanation.terminalHeight = terminal.position.z;

    Signal explained = signal;
    explained.explanation = &explanation;
    Attenuate(explained, from, to);
    explanation.total = signal.power - explained.power;
    explained.explanation = signal.explanation;
    signal = explained;
    return explanation;
}

void
Chain::ExplainStage(const Stage& stage, Signal& signal, const End& from, const End& to)
{
    Explanation& explanation = *signal.explanation;
    const Traits traits = stage.ours ? stage.ours->GetTraits() : Traits{stage.theirs->part};
    if (stage.ours && traits.part == Part::OTHER)
    {
        return RunStage(stage, signal, from, to); // The chains inside it note their own parts
    }
    if (const auto* facade = dynamic_cast<const ChainFacade*>(PeekPointer(stage.model)))
    {
        return Chain(facade->GetModel()).Attenuate(signal, from, to);
    }
    const TypeId tid = stage.model->GetInstanceTypeId();
    if (traits.part == Part::MEDIAN && explanation.model.empty())
    {
        explanation.model = GetShortName(tid);
        if (DoubleValue hertz;
            stage.frequency && stage.frequency->Get(PeekPointer(stage.model), hertz))
        {
            explanation.frequency = hertz.Get();
        }
        if (stage.theirs && stage.theirs->heights[0])
        {
            const auto [base, terminal] = stage.theirs->heights;
            explanation.baseHeight = ReadNumberAttribute(*stage.model, base).value_or(0);
            explanation.terminalHeight = ReadNumberAttribute(*stage.model, terminal).value_or(0);
        }
    }
    if (!signal.isReal)
    {
        const Isolation isolation(*stage.model);
        const Models models = ListModels(stage.model);
        if (std::any_of(models.begin(), models.end(), [](const auto& model) {
                return MayDraw(*model);
            }))
        {
            explanation.leftOut.push_back(GetShortName(tid));
            return;
        }
    }
    const double before = signal.power;
    RunStage(stage, signal, from, to);
    (traits.part == Part::MEDIAN              ? explanation.median
     : traits.includes[EXTRA_WALLS]           ? explanation.walls
     : stage.theirs && stage.theirs->isFading ? explanation.fading
                                              : explanation.added) += before - signal.power;
}

double
Chain::RunTheirs(const Stage& stage, double power, const End& from, const End& to)
{
    if (!(from.mobility && to.mobility) && stage.theirs->part != Part::UNKNOWN &&
        stage.theirs->needs != Ns3Model::Needs::POSITION)
    {
        Refuse(stage.model->GetInstanceTypeId().GetName(),
               " needs nodes, not positions. Pass the MobilityModel of a Node.");
    }
    MobilityModel* a = (from.mobility ? from : m_senders.front().For(from)).mobility;
    MobilityModel* b = (to.mobility ? to : m_receiver.For(to)).mobility;
    CheckHasNodes(*stage.model, *a, *b);
    const Isolation isolation(*stage.model);
    const double left = stage.model->CalcRxPower(power, a, b);
    if (!std::isfinite(left) && std::isfinite(power) &&
        (from.position.z <= 0 || to.position.z <= 0))
    {
        WarnOnceInRun(stage.model->GetInstanceTypeId().GetName() +
                      " gives no finite loss for a node whose z is 0 or less. Set z to the "
                      "antenna's height.");
    }
    return left;
}

void
Chain::PrepareForProbing()
{
    for (const auto& model : ListModels(m_head))
    {
        m_probesByNodes |= detail::PrepareForProbing(*model);
        if (const auto ours = DynamicCast<LinkLossModel>(model))
        {
            ours->m_notes.isPlaced = true;
            ours->LeaveSimulation();
        }
    }
    m_probesByMobility = !IsOrderFree();
    if (m_probesByMobility)
    {
        m_receiver.For({{}, Role::TERMINAL}, m_probesByNodes);
    }
}

std::vector<Signal>
Chain::Probe(std::size_t baseNumber, const Vector& base, const std::vector<Vector>& terminals)
{
    End from{base, Role::BASE};
    if (m_probesByMobility && !terminals.empty())
    {
        CheckPosition(*m_head, base);
        m_senders.resize(std::max(m_senders.size(), baseNumber + 1));
        from = m_senders[baseNumber].For(from, m_probesByNodes);
        SetHeights({base.z, terminals.front().z});
    }
    std::vector<Signal> signals(terminals.size());
    for (std::size_t i = 0; i < terminals.size(); ++i)
    {
        CheckPositions(*m_head, base, terminals[i]);
        const End to{terminals[i], Role::TERMINAL};
        Run(signals[i], from, m_probesByMobility ? m_receiver.For(to) : to, nullptr);
    }
    return signals;
}

void
Chain::SetFrequency(double hertz)
{
    Follow();
    for (const Stage& stage : m_stages)
    {
        // Setting an attribute, even to the value that it has, makes a model drop what it cached.
        if (stage.frequency && ReadNumberAttribute(*stage.model, "Frequency") != hertz)
        {
            NS_LOG_INFO(stage.model->GetInstanceTypeId().GetName() << " gets " << hertz << " Hz");
            stage.model->SetAttributeFailSafe("Frequency", DoubleValue(hertz));
        }
    }
}

double
Chain::FindFrequency() const
{
    for (const Stage& stage : m_stages)
    {
        DoubleValue hertz(0);
        if (stage.frequency && stage.frequency->Get(PeekPointer(stage.model), hertz) &&
            hertz.Get() > 0)
        {
            return hertz.Get();
        }
        for (const Chain* nested : GetNested(*stage.model))
        {
            if (const double inside = nested->FindFrequency(); inside > 0)
            {
                return inside;
            }
        }
    }
    return 0;
}

void
Chain::SetHeights(const std::array<double, 2>& heights)
{
    for (Stage& stage : m_stages)
    {
        if (stage.ours)
        {
            for (Chain* nested : stage.ours->GetNested())
            {
                nested->SetHeights(heights);
            }
        }
        else if (stage.theirs->heights[0] && std::exchange(stage.heights, heights) != heights)
        {
            stage.model->SetAttribute(stage.theirs->heights[0], DoubleValue(heights[0]));
            stage.model->SetAttribute(stage.theirs->heights[1], DoubleValue(heights[1]));
        }
    }
}

bool
Chain::IsOrderFree()
{
    Follow();
    return std::all_of(m_stages.begin(), m_stages.end(), [](const Stage& stage) {
        return stage.ours && stage.ours->IsOrderFree();
    });
}

Traits
Chain::GetTraits(const PropagationLossModel& model)
{
    const auto* ours = dynamic_cast<const LinkLossModel*>(&model);
    return ours ? ours->GetTraits() : GetNs3Traits(model);
}

Models
Chain::ListModels(Ptr<PropagationLossModel> head)
{
    Models models;
    const std::function<void(Ptr<PropagationLossModel>)> add = [&](auto model) {
        for (; model && !std::count(models.begin(), models.end(), model); model = model->GetNext())
        {
            models.push_back(model);
            for (const Chain* nested : GetNested(*model))
            {
                add(nested->GetHead());
            }
        }
    };
    add(head);
    return models;
}

std::vector<Chain*>
Chain::GetNested(const PropagationLossModel& model)
{
    const auto* ours = dynamic_cast<const LinkLossModel*>(&model);
    return ours ? ours->GetNested() : std::vector<Chain*>();
}

ChainNotes*
Chain::GetNotes(const PropagationLossModel& model)
{
    const auto* ours = dynamic_cast<const LinkLossModel*>(&model);
    return ours ? &ours->m_notes : nullptr;
}

int64_t
AssignChainStreams(const Models& chain, StreamUsers users, int64_t stream)
{
    for (const auto& model : chain)
    {
        if ((users == StreamUsers::OURS) == bool(DynamicCast<LinkLossModel>(model)))
        {
            const Isolation isolation(*model);
            stream += model->AssignStreams(stream);
        }
    }
    return stream;
}

} // namespace ns3::pathloss::detail
