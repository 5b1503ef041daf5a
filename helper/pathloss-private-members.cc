// SPDX-License-Identifier: GPL-2.0-only

// The members of ns-3's channels and helpers that attaching a chain needs and ns-3 does not offer.
//
// SimpleOfdmWimaxChannel takes only an enum of four models, keeps its model private, and its Send()
// is not virtual. A SpectrumChannel can gain a spectrum loss model but never lose one. LteHelper
// does not tell which model it was given.

#include "pathloss-private-members.h"

#include "../model/support/pathloss-private-access.h"

#include "ns3/spectrum-channel.h"

#ifdef PATHLOSS_HAVE_LTE
#include "ns3/lte-helper.h"
#endif
#ifdef PATHLOSS_HAVE_WIMAX
#include "ns3/simple-ofdm-wimax-channel.h"
#endif

namespace ns3::pathloss::detail
{

/// \cond
using SpectrumLossMember = Ptr<SpectrumPropagationLossModel> SpectrumChannel::*;
SpectrumLossMember Reach(SpectrumLossMember);
template struct PrivateAccess<SpectrumLossMember, &SpectrumChannel::m_spectrumPropagationLoss>;

Ptr<SpectrumPropagationLossModel>&
SpectrumLossOf(SpectrumChannel& channel)
{
    return channel.*Reach(SpectrumLossMember{});
}

using NextMember = Ptr<SpectrumPropagationLossModel> SpectrumPropagationLossModel::*;
NextMember Reach(NextMember);
template struct PrivateAccess<NextMember, &SpectrumPropagationLossModel::m_next>;

Ptr<SpectrumPropagationLossModel>&
NextOf(SpectrumPropagationLossModel& model)
{
    return model.*Reach(NextMember{});
}

#ifdef PATHLOSS_HAVE_LTE
using LossFactoryMember = ObjectFactory LteHelper::*;
LossFactoryMember Reach(LossFactoryMember);
template struct PrivateAccess<LossFactoryMember, &LteHelper::m_pathlossModelFactory>;

const ObjectFactory&
LossFactoryOf(const LteHelper& lte)
{
    return lte.*Reach(LossFactoryMember{});
}
#endif

#ifdef PATHLOSS_HAVE_WIMAX
using WimaxLossMember = Ptr<PropagationLossModel> SimpleOfdmWimaxChannel::*;
WimaxLossMember Reach(WimaxLossMember);
template struct PrivateAccess<WimaxLossMember, &SimpleOfdmWimaxChannel::m_loss>;

Ptr<PropagationLossModel>&
LossOf(SimpleOfdmWimaxChannel& channel)
{
    return channel.*Reach(WimaxLossMember{});
}
#endif
/// \endcond

} // namespace ns3::pathloss::detail
