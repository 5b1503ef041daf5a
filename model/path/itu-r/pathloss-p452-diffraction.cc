// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-p452-steps.h"

#include <algorithm>

namespace ns3::pathloss::detail::p452
{

DiffractionLosses
DeltaBullingtonLosses(const PathProfile& profile, const AnalysedPath& path)
{
    const auto& [wave, percent, climate, geometry] = path;
    const double d = geometry.lengthKm;
    const SmoothPath smoothPath{d,
                                geometry.tx.antennaHeight - geometry.tx.smoothEarthHeight,
                                geometry.rx.antennaHeight - geometry.rx.smoothEarthHeight, // (38)
                                climate.seaFraction};
    const RadiusPair radii{1000 * climate.earthRadiusKm, 1000 * ANOMALY_RADIUS_KM};
    const ObstructionPair actual =
        GetScans().surface(profile, {geometry.tx.antennaHeight, geometry.rx.antennaHeight}, radii);

    // Bullington's loss, and whatever that method misses of a smooth earth's (40).
    const auto deltaBullington = [&](const Obstruction& obstruction,
                                     double radiusKm,
                                     double ldsph) {
        const double lbulla = CorrectedBullingtonLoss(obstruction, d, path.wave);
        const double lbulls = CorrectedBullingtonLoss(
            FindSmoothObstruction(profile, {smoothPath.txHeight, smoothPath.rxHeight}, radiusKm),
            d,
            path.wave);
        return lbulla + std::max(ldsph - lbulls, 0.0);
    };

    const double ldsph = SphericalEarthLoss(smoothPath, climate.earthRadiusKm, wave);
    const double ld50 = deltaBullington(actual[0], climate.earthRadiusKm, ldsph);
    if (percent == 50)
    {
        return {ldsph, ld50, ld50};
    }
    const double ldb = deltaBullington(actual[1],
                                       ANOMALY_RADIUS_KM,
                                       SphericalEarthLoss(smoothPath, ANOMALY_RADIUS_KM, wave));
    const double fi = AnomalyWeight(percent, climate.anomalyPercent);
    return {ldsph, ld50, ld50 + fi * (ldb - ld50)}; // (42)
}

} // namespace ns3::pathloss::detail::p452
