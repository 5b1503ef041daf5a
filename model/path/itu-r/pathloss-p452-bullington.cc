// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-p452-steps.h"

#include "ns3/pathloss-knife-edge.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss::detail::p452
{

double
CorrectedBullingtonLoss(const Obstruction& obstruction, double lengthKm, const Wave& wave)
{
    // Behind the horizon the edge is where the horizon rays cross. Its nu, written with their two
    // slopes, equals equations 19 to 21 but has no 0/0 at grazing.
    const double product = obstruction.txSlope < 0
                               ? obstruction.product
                               : std::max(0.0, obstruction.txSlope * obstruction.rxSlope);
    const double nu =
        std::copysign(std::sqrt(2000 * lengthKm * std::abs(product) / wave.GetWavelength()),
                      product);
    const double luc = KnifeEdgeLoss(nu);
    return luc + (1 - std::exp(-luc / 6)) * (10 + 0.02 * lengthKm); // (22)
}

} // namespace ns3::pathloss::detail::p452
