// SPDX-License-Identifier: GPL-2.0-only

#ifndef ITU_MANHATTAN_PROPAGATION_LOSS_MODEL_H
#define ITU_MANHATTAN_PROPAGATION_LOSS_MODEL_H

#include "ns3/path-loss-model.h"
#include "ns3/pathloss-condition-settings.h"

#include <vector>

namespace ns3
{

/**
 * \ingroup pathloss
 * The Manhattan test environment of ETSI TR 101 112: Berg's recursion along the best route through
 * a grid of streets, or the way over the roofs if that loses less.
 */
class ItuManhattanPropagationLossModel : public PathLossModel,
                                         public pathloss::detail::StreetSettings
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    ItuManhattanPropagationLossModel();

  private:
    void Prepare() override;
    pathloss::Prediction Predict(const pathloss::Link& link) const override;

    pathloss::StreetGrid m_grid; //!< The streets
};

namespace pathloss
{

/**
 * \ingroup pathloss
 * \param segments the lengths in m of a route's straight segments, with a right angle between each
 *        two
 * \return Berg's illusory distance in m
 */
double GetIllusoryDistance(const std::vector<double>& segments);

/**
 * \ingroup pathloss
 * \param segments a route, as for GetIllusoryDistance()
 * \param frequency the carrier in Hz
 * \return the loss along it in dB, at least 0; the way over the roofs is not considered
 */
double GetStreetLoss(const std::vector<double>& segments, double frequency);

} // namespace pathloss
} // namespace ns3

#endif // ITU_MANHATTAN_PROPAGATION_LOSS_MODEL_H
