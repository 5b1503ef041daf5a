// SPDX-License-Identifier: GPL-2.0-only

#ifndef FCC_PROPAGATION_LOSS_MODEL_H
#define FCC_PROPAGATION_LOSS_MODEL_H

#include "knife-edge-propagation-loss-model.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * The FCC's method for interference between fixed systems: free space, a loss for ground in the
 * first Fresnel zone, and Epstein-Peterson diffraction behind obstacles. It follows the outline in
 * the IEEE 802.16.2a coexistence study, and claims no conformance to the FCC's own text.
 * \see pathloss::FccLoss()
 */
class FccPropagationLossModel : public TerrainPropagationLossModel,
                                public pathloss::detail::EdgeAttributes
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    FccPropagationLossModel();

  private:
    double GetPathLoss(const pathloss::TerrainPath& path) const override;

    bool NeedsLatitude() const override
    {
        return false;
    }
};

} // namespace ns3

#endif // FCC_PROPAGATION_LOSS_MODEL_H
