// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-p452-steps.h"

#include <cmath>

namespace ns3::pathloss::detail::p452
{

double
TroposcatterLoss(const AnalysedPath& path, const P452Parameters& parameters)
{
    const double logF = std::log10(path.wave.ghz);
    const double logHalfF = logF - std::log10(2);
    const double frequencyLoss = 25 * logF - 2.5 * logHalfF * logHalfF;
    const double couplingLoss = 0.051 * std::exp(0.055 * (parameters.txGain + parameters.rxGain));
    const double enhancement = 10.1 * std::pow(std::log10(50 / path.percent), 0.7);
    return 190 + frequencyLoss + 20 * std::log10(path.geometry.lengthKm) +
           0.573 * path.geometry.angleMrad - 0.15 * parameters.n0 + couplingLoss - enhancement;
}

} // namespace ns3::pathloss::detail::p452
