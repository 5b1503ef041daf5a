// SPDX-License-Identifier: GPL-2.0-only

// The line-of-sight region: a curve from the two-ray loss close in to the diffraction line.

#include "pathloss-itm.h"

#include <algorithm>

namespace ns3::pathloss::detail::itm
{

namespace
{

/**
 * \param setup the settings
 * \param path the terrain
 * \param s a distance
 * \return At, the attenuation of the direct and the reflected ray together
 */
double
GetTwoRays(const Setup& setup, const Path& path, double s)
{
    const auto& [one, two] = path.ends;
    const double heights = one.he + two.he;
    const double sine = heights / std::sqrt(s * s + heights * heights); // (4.46)
    const std::complex<double> sum = sine + setup.impedance;
    std::complex<double> r =
        (sine - setup.impedance) * std::conj(sum) / std::norm(sum) *
        std::exp(-std::min(10.0, setup.k * GetRoughness(path, s) * sine)); // (4.47)
    if (const double power = std::norm(r); power < std::max(0.25, sine))
    {
        r *= std::sqrt(sine / power); // (4.48)
    }
    double phase = 2 * setup.k * one.he * two.he / s; // (4.49)
    if (phase > PI / 2)
    {
        phase = PI - PI * PI / (4 * phase); // (4.50)
    }
    return -10 * Log10(std::norm(1.0 + r * std::polar(1.0, phase))); // (4.51)
}

} // namespace

double
GetLineOfSight(const Setup& setup, const Path& path, const DiffractionLine& diffraction)
{
    const double dLs = path.GetSmoothHorizons();
    const double dL = path.GetHorizons();
    const double w = 1 / (1 + setup.f * path.dh / std::max(dLs, 10000.0)); // (4.43)
    const auto attenuate = [&](double s) {
        return (1 - w) * diffraction.At(s) + w * GetTwoRays(setup, path, s); // (4.44, 4.45)
    };
    const double a2 = diffraction.At(dLs); // (4.27)
    const auto curve = [&](double k1, double k2) {
        return a2 + k1 * (path.d - dLs) + k2 * std::log(path.d / dLs); // (4.1)
    };

    double d0 = 0.04 * setup.f * path.ends[0].he * path.ends[1].he;  // (4.38)
    double d1 = std::max(-diffraction.aed / diffraction.md, dL / 4); // (4.39)
    if (diffraction.aed >= 0)
    {
        d0 = std::min(d0, dL / 2); // (4.28)
        d1 = (3 * d0 + dL) / 4;    // (4.29)
    }
    const double a1 = attenuate(d1);

    if (d0 < d1)
    {
        const double a0 = attenuate(d0);
        const double span = std::log(dLs / d0);
        const double k2 = std::max(((dLs - d0) * (a1 - a0) - (d1 - d0) * (a2 - a0)) /
                                       ((dLs - d0) * std::log(d1 / d0) - (d1 - d0) * span),
                                   0.0); // (4.32)
        if (diffraction.aed > 0 || k2 > 0)
        {
            const double k1 = (a2 - a0 - k2 * span) / (dLs - d0); // (4.33)
            return k1 >= 0   ? curve(k1, k2)                      // (4.34)
                   : a2 > a0 ? curve(0, (a2 - a0) / span)         // (4.35, 4.36)
                             : curve(diffraction.md, 0);          // (4.37)
        }
    }
    return curve(a2 > a1 ? (a2 - a1) / (dLs - d1) : diffraction.md, 0); // (4.40, 4.41)
}

} // namespace ns3::pathloss::detail::itm
