// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-itm.h"

#include <algorithm>

namespace ns3::pathloss::detail::itm
{

namespace
{

/**
 * \param settings the ground and the wave
 * \return Z, the ground's surface transfer impedance
 */
std::complex<double>
GetImpedance(const Settings& settings)
{
    const std::complex<double> permittivity(settings.permittivity,
                                            18e9 * settings.conductivity /
                                                settings.frequency); // (1.5)
    const std::complex<double> root = std::sqrt(permittivity - 1.0);
    return settings.polarization == POLARIZATION_HORIZONTAL ? root : root / permittivity; // (1.4)
}

} // namespace

Setup::Setup(const Settings& given)
    : settings(given),
      f(given.frequency / 1e6),
      cbrtF(std::cbrt(f)),
      k(f / 47.7), // (1.1)
      impedance(GetImpedance(given)),
      impedanceModulus(std::abs(impedance)),
      deviates(GetDeviates(given)),
      timeFactor(GetTimeFactor(given.climate, k, deviates.zT)),
      scatterReach(std::cbrt(575.7e12 / k)) // (5.3)
{
}

double
GetFreeSpace(const Setup& setup, double distance)
{
    return 32.45 + 20 * Log10(setup.f * distance / 1000);
}

Result
Predict(const Setup& setup, const Path& path)
{
    const DiffractionLine diffraction = FitDiffraction(setup, path);
    // In this order of arguments a NaN would come through, and not turn into free space.
    const double reference =
        std::max(path.d < path.GetSmoothHorizons() ? GetLineOfSight(setup, path, diffraction)
                                                   : GetBeyondHorizon(setup, path, diffraction),
                 0.0); // (4.1)
    const double attenuation = ApplyVariability(setup, path, reference);
    return {path, diffraction, reference, attenuation, GetFreeSpace(setup, path.d) + attenuation};
}

} // namespace ns3::pathloss::detail::itm
