// SPDX-License-Identifier: GPL-2.0-only

#ifndef CHAIN_PROPAGATION_LOSS_MODEL_H
#define CHAIN_PROPAGATION_LOSS_MODEL_H

#include "pathloss-model-holder.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * A whole chain as one model, for the places that take just one: its loss is that of the models in
 * its Model attribute, such as "Hata+Nakagami". pathloss::ParseModel() gives one for such a string.
 */
class ChainPropagationLossModel : public pathloss::detail::ModelHolder
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

  private:
    void Attenuate(pathloss::detail::Signal& signal,
                   const pathloss::End& from,
                   const pathloss::End& to) const override;
    pathloss::detail::Traits GetTraits() const override;
};

} // namespace ns3

#endif // CHAIN_PROPAGATION_LOSS_MODEL_H
