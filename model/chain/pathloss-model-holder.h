// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_MODEL_HOLDER_H
#define PATHLOSS_MODEL_HOLDER_H

#include "ns3/propagation-loss-model.h"

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * A loss model that has another inside it, where GetNext() does not lead.
 */
class ModelHolder
{
  public:
    virtual ~ModelHolder() = default;

    /** \return the first model of the chain inside, or null if there is none */
    virtual Ptr<PropagationLossModel> GetModel() const = 0;
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_MODEL_HOLDER_H
