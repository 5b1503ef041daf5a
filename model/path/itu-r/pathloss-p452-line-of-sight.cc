// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-p452-steps.h"

#include <cmath>

namespace ns3::pathloss::detail::p452
{

double
SlantDistanceKm(const P452Geometry& geometry)
{
    const double riseKm = (geometry.tx.antennaHeight - geometry.rx.antennaHeight) / 1000;
    return std::sqrt(geometry.lengthKm * geometry.lengthKm + riseKm * riseKm);
}

double
FreeSpaceLoss(const AnalysedPath& path)
{
    return 92.4 + 20 * std::log10(path.wave.ghz * SlantDistanceKm(path.geometry));
}

double
MultipathCorrection(const P452Geometry& geometry, double percent)
{
    const double horizonsKm = geometry.tx.horizonKm + geometry.rx.horizonKm;
    return 2.6 * (1 - std::exp(-0.1 * horizonsKm)) * std::log10(percent / 50);
}

} // namespace ns3::pathloss::detail::p452
