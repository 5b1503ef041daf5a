// SPDX-License-Identifier: GPL-2.0-only

#ifndef KNIFE_EDGE_PROPAGATION_LOSS_MODEL_H
#define KNIFE_EDGE_PROPAGATION_LOSS_MODEL_H

#include "pathloss-diffraction.h"

#include "ns3/terrain-propagation-loss-model.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * Free space plus diffraction over the terrain, by one of five methods.
 * \see pathloss::DiffractionLoss()
 */
class KnifeEdgePropagationLossModel : public TerrainPropagationLossModel
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    KnifeEdgePropagationLossModel();

  private:
    double GetPathLoss(const pathloss::TerrainPath& path) const override;

    pathloss::DiffractionMethod m_method{};  //!< The Method attribute
    double m_kFactor{};                      //!< The KFactor attribute
    uint32_t m_maxEdges{};                   //!< The MaxEdges attribute
    pathloss::Polarization m_polarization{}; //!< The Polarization attribute
};

} // namespace ns3

#endif // KNIFE_EDGE_PROPAGATION_LOSS_MODEL_H
