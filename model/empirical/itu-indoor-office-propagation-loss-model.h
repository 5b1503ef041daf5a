// SPDX-License-Identifier: GPL-2.0-only

#ifndef ITU_INDOOR_OFFICE_PROPAGATION_LOSS_MODEL_H
#define ITU_INDOOR_OFFICE_PROPAGATION_LOSS_MODEL_H

#include "ns3/path-loss-model.h"
#include "ns3/pathloss-condition-settings.h"

namespace ns3
{

class Building;

/**
 * \ingroup pathloss
 * The indoor office test environment of ITU-R M.1225. The floors in the path come from ns-3's
 * buildings, or else from the heights.
 */
class ItuIndoorOfficePropagationLossModel : public PathLossModel,
                                            public pathloss::detail::FloorSettings
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    ItuIndoorOfficePropagationLossModel();

  private:
    pathloss::Prediction Predict(const pathloss::Link& link) const override;
    pathloss::detail::Traits GetTraits() const override;

    /**
     * \param antenna an antenna's position
     * \param height its height in m
     * \param building the building that holds it, or null
     * \return its floor, from 0 at the ground
     */
    int GetFloor(const pathloss::End& antenna, double height, const Building* building) const;
};

} // namespace ns3

#endif // ITU_INDOOR_OFFICE_PROPAGATION_LOSS_MODEL_H
