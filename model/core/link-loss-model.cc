// SPDX-License-Identifier: GPL-2.0-only

#include "link-loss-model.h"

#include "../chain/pathloss-channel-checks.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(LinkLossModel);

TypeId
LinkLossModel::GetTypeId()
{
    static TypeId tid =
        TypeId("ns3::LinkLossModel").SetParent<PropagationLossModel>().SetGroupName("PathLoss");
    return tid;
}

double
LinkLossModel::GetLoss(Ptr<MobilityModel> a, Ptr<MobilityModel> b) const
{
    const auto [first, second] = GetEnds(*this, a, b);
    return GetLoss(first, second);
}

double
LinkLossModel::GetLoss(const End& a, const End& b) const
{
    CheckEnds(a, b);
    EnsurePrepared();
    const auto [base, terminal] = Orient(a, b);
    Signal signal;
    Attenuate(signal, base, terminal);
    return 0 - signal.power; // Not -0 dB
}

std::vector<double>
LinkLossModel::GetLosses(const End& base, const std::vector<Vector>& terminals) const
{
    std::vector<double> losses;
    losses.reserve(terminals.size());
    for (const Vector& position : terminals)
    {
        losses.push_back(GetLoss(base, End{position, Role::TERMINAL}));
    }
    return losses;
}

bool
LinkLossModel::IsOrderFree() const
{
    return true;
}

void
LinkLossModel::Prepare()
{
}

void
LinkLossModel::NotifyAttributeChanged()
{
    m_prepared = false;
}

void
LinkLossModel::NotifyConstructionCompleted()
{
    m_constructed = true;
    PropagationLossModel::NotifyConstructionCompleted();
}

void
LinkLossModel::NotifyFrequencyGiven(double hertz)
{
    m_notes.hasFrequency = true;
    if (!m_constructed)
    {
        m_notes.firstFrequency = hertz;
    }
}

void
LinkLossModel::LeaveSimulation() const
{
}

int64_t
LinkLossModel::DoAssignStreams(int64_t /* stream */)
{
    return 0;
}

double
LinkLossModel::DoCalcRxPower(double txPowerDbm, Ptr<MobilityModel> a, Ptr<MobilityModel> b) const
{
    // Some of ns-3's models depend on the power or the direction, so both are handed on.
    const auto [from, to] = GetEnds(*a, *b);
    CheckEnds(from, to);
    EnsurePrepared();
    Signal signal{txPowerDbm};
    Attenuate(signal, from, to);
    return signal.power;
}

std::vector<Chain*>
LinkLossModel::GetNested() const
{
    return {};
}

[[gnu::noinline]] void
LinkLossModel::RunPrepare() const
{
    // What Prepare() derives is a cache of the attributes, and ns-3 asks for a loss through const.
    auto* self = const_cast<LinkLossModel*>(this);
    self->Prepare();
    m_prepared = true;
    m_part = GetTraits().part;
    CheckSurroundings(*self);
}

} // namespace ns3
