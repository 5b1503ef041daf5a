// SPDX-License-Identifier: GPL-2.0-only

// The one place where this module reaches members that ns-3 does not offer.
//
// SimpleOfdmWimaxChannel takes only an enum of four models, keeps its model private, and its Send()
// is not virtual. A SpectrumChannel can gain a spectrum loss model but never lose one. LteHelper
// does not tell which model it was given. Users must not have to patch ns-3, so each member is
// named in an explicit template instantiation, where standard C++ does not check access
// ([temp.spec]). The compiler still checks its name and type: if ns-3 changes either, this file
// fails to build.

#include "pathloss-private-members.h"

#include "ns3/spectrum-channel.h"

#ifdef PATHLOSS_HAVE_LTE
#include "ns3/lte-helper.h"
#endif
#ifdef PATHLOSS_HAVE_WIMAX
#include "ns3/simple-ofdm-wimax-channel.h"
#endif

namespace ns3::pathloss::detail
{

/**
 * Instantiating this defines the Reach() of one class.
 * \tparam Owner the class, const for reading only
 * \tparam Type the member's type
 * \tparam MEMBER the pointer to the member
 */
template <typename Owner, typename Type, auto MEMBER>
struct PrivateMember
{
    /**
     * \param owner an object
     * \return its member
     */
    friend Type& Reach(Owner& owner)
    {
        return owner.*MEMBER;
    }
};

/// \cond
Ptr<SpectrumPropagationLossModel>& Reach(SpectrumChannel& owner);
template struct PrivateMember<SpectrumChannel,
                              Ptr<SpectrumPropagationLossModel>,
                              &SpectrumChannel::m_spectrumPropagationLoss>;

Ptr<SpectrumPropagationLossModel>&
SpectrumLossOf(SpectrumChannel& channel)
{
    return Reach(channel);
}

Ptr<SpectrumPropagationLossModel>& Reach(SpectrumPropagationLossModel& owner);
template struct PrivateMember<SpectrumPropagationLossModel,
                              Ptr<SpectrumPropagationLossModel>,
                              &SpectrumPropagationLossModel::m_next>;

Ptr<SpectrumPropagationLossModel>&
NextOf(SpectrumPropagationLossModel& model)
{
    return Reach(model);
}

#ifdef PATHLOSS_HAVE_LTE
const ObjectFactory& Reach(const LteHelper& owner);
template struct PrivateMember<const LteHelper,
                              const ObjectFactory,
                              &LteHelper::m_pathlossModelFactory>;

const ObjectFactory&
LossFactoryOf(const LteHelper& lte)
{
    return Reach(lte);
}
#endif

#ifdef PATHLOSS_HAVE_WIMAX
Ptr<PropagationLossModel>& Reach(SimpleOfdmWimaxChannel& owner);
template struct PrivateMember<SimpleOfdmWimaxChannel,
                              Ptr<PropagationLossModel>,
                              &SimpleOfdmWimaxChannel::m_loss>;

Ptr<PropagationLossModel>&
LossOf(SimpleOfdmWimaxChannel& channel)
{
    return Reach(channel);
}
#endif
/// \endcond

} // namespace ns3::pathloss::detail
