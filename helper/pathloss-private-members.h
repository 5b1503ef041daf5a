// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_PRIVATE_MEMBERS_H
#define PATHLOSS_PRIVATE_MEMBERS_H

#include "ns3/ptr.h"

namespace ns3
{

class LteHelper;
class ObjectFactory;
class PropagationLossModel;
class SimpleOfdmWimaxChannel;
class SpectrumChannel;
class SpectrumPropagationLossModel;

namespace pathloss::detail
{

/**
 * \param channel a spectrum channel
 * \return the head of its chain of spectrum loss models, for reading and writing
 */
Ptr<SpectrumPropagationLossModel>& SpectrumLossOf(SpectrumChannel& channel);

/**
 * \param model a spectrum loss model
 * \return the model behind it, for reading and writing
 */
Ptr<SpectrumPropagationLossModel>& NextOf(SpectrumPropagationLossModel& model);

/**
 * Defined only where the LTE module is built.
 * \param lte an LTE helper
 * \return the factory behind its PathlossModel attribute, which has no getter
 */
const ObjectFactory& LossFactoryOf(const LteHelper& lte);

/**
 * Defined only where the WiMAX module is built.
 * \param channel a WiMAX channel
 * \return its loss model, for reading and writing
 */
Ptr<PropagationLossModel>& LossOf(SimpleOfdmWimaxChannel& channel);

} // namespace pathloss::detail
} // namespace ns3

#endif // PATHLOSS_PRIVATE_MEMBERS_H
