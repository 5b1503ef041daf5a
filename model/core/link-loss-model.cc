// SPDX-License-Identifier: GPL-2.0-only

#include "link-loss-model.h"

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
    return GetLoss(GetEnd(*this, a), GetEnd(*this, b));
}

double
LinkLossModel::GetLoss(const End& a, const End& b) const
{
    CheckPositions(*this, a.position, b.position);
    EnsurePrepared();
    return DoGetLoss(Orient(a, b));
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

int64_t
LinkLossModel::DoAssignStreams(int64_t /* stream */)
{
    return 0;
}

double
LinkLossModel::DoCalcRxPower(double txPowerDbm, Ptr<MobilityModel> a, Ptr<MobilityModel> b) const
{
    const auto [first, second] = GetEnds(*a, *b);
    return txPowerDbm - GetLoss(first, second);
}

void
LinkLossModel::RunPrepare() const
{
    // What Prepare() derives is a cache of the attributes, and ns-3 asks for a loss through const.
    const_cast<LinkLossModel*>(this)->Prepare();
    m_prepared = true;
}

} // namespace ns3
