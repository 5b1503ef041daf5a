// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-chain.h"

#include "ns3/log.h"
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
Chain::Run(Signal& signal, const End& from, const End& to, const PropagationLossModel* except)
{
    for (const Stage& stage : m_stages)
    {
        if (PeekPointer(stage.model) == except)
        {
            continue;
        }
        if (stage.ours)
        {
            stage.ours->EnsurePrepared();
            stage.ours->Attenuate(signal, from, to);
        }
        else
        {
            signal.power = RunTheirs(stage, signal.power, from, to);
        }
        NS_LOG_DEBUG(stage.model->GetInstanceTypeId().GetName()
                     << " leaves " << signal.power << " dBm at " << to.position);
    }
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
    return stage.model->CalcRxPower(power, a, b);
}

void
Chain::PrepareForProbing()
{
    for (const auto& model : ListModels(m_head))
    {
        const bool holdsConditionModel = detail::PrepareForProbing(*model);
        m_probesByNodes |=
            holdsConditionModel ||
            (!DynamicCast<LinkLossModel>(model) &&
             LookUpNs3Model(model->GetInstanceTypeId()).needs == Ns3Model::Needs::NODE);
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
            const auto ours = DynamicCast<LinkLossModel>(model);
            for (const Chain* nested : ours ? ours->GetNested() : std::vector<Chain*>())
            {
                add(nested->GetHead());
            }
        }
    };
    add(head);
    return models;
}

void
Chain::WarnOfDoubleCounts(LinkLossModel& model)
{
    if (!model.GetNext() && model.GetNested().empty())
    {
        return;
    }
    constexpr std::array<const char*, EXTRA_COUNT> FAULTS{"shadowing is counted twice",
                                                          "a building's wall counts twice",
                                                          "clutter counts twice"};
    const Models models = ListModels(&model);
    for (std::size_t extra = 0; extra < EXTRA_COUNT; ++extra)
    {
        std::vector<std::pair<Ptr<PropagationLossModel>, std::string>> found;
        for (const auto& each : models)
        {
            if (const char* remedy = GetTraits(*each).includes[extra])
            {
                found.emplace_back(each, remedy);
            }
        }
        if (found.size() < 2)
        {
            continue;
        }
        // Several models of one chain make this check, so each that takes part remembers it.
        bool told = false;
        for (const auto& each : {found[0].first, found[1].first, models.front()})
        {
            const auto ours = DynamicCast<LinkLossModel>(each);
            told |= ours && (ours->m_toldOf >> extra & 1);
        }
        for (const auto& each : {found[0].first, found[1].first, models.front()})
        {
            if (const auto ours = DynamicCast<LinkLossModel>(each))
            {
                ours->m_toldOf |= 1U << extra;
            }
        }
        const bool firstHasRemedy = !found[0].second.empty();
        const auto& [culprit, remedy] = found[firstHasRemedy ? 0 : 1];
        if (!told)
        {
            Warn(Concat(culprit->GetInstanceTypeId().GetName(),
                        ": ",
                        GetShortName(found[firstHasRemedy ? 1 : 0].first->GetInstanceTypeId()),
                        " is in the same chain, so ",
                        FAULTS[extra],
                        ". ",
                        remedy.empty() ? "Keep one of the two." : remedy));
        }
    }
}

} // namespace ns3::pathloss::detail
