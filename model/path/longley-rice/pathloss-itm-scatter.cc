// SPDX-License-Identifier: GPL-2.0-only

// Forward scatter in the troposphere, and where it takes over from diffraction.

#include "pathloss-itm.h"

#include <algorithm>
#include <optional>

namespace ns3::pathloss::detail::itm
{

namespace
{

/**
 * \param y the scatter angle times the distance
 * \return F0, the attenuation function (6.9)
 */
double
GetAttenuationFunction(double y)
{
    return y <= 10000   ? 133.4 + 0.332e-3 * y - 10 * Log10(y)
           : y <= 70000 ? 104.6 + 0.212e-3 * y - 2.5 * Log10(y)
                        : 71.8 + 0.157e-3 * y + 5 * Log10(y);
}

/**
 * \param r an end's normalised height
 * \param eta the scatter efficiency
 * \return that end's frequency gain (6.13), between the curves for whole eta
 */
double
GetEndGain(double r, double eta)
{
    static constexpr std::array<Pair, 5> CURVES{
        {{24, 25}, {45, 80}, {68, 177}, {80, 395}, {105, 705}}};
    const auto curve = [u = 1 / (r * r)](const Pair& terms) {
        return 10 * Log10(1 + terms[0] * u + terms[1] * u * u);
    };
    const double place = eta > 1 ? std::min(eta, 5.0) - 1 : 0;
    const std::size_t below = std::min<std::size_t>(place, 3);
    const double share = place - below;
    return (1 - share) * curve(CURVES[below]) + share * curve(CURVES[below + 1]);
}

/**
 * \param setup the settings
 * \param path the terrain
 * \param s a distance beyond the horizons
 * \return H0, the frequency gain, if the antennas are high enough to have one
 */
std::optional<double>
GetFrequencyGain(const Setup& setup, const Path& path, double s)
{
    const auto& [one, two] = path.ends;
    const double theta = one.theta + two.theta + s / path.a; // (4.61)
    const double r1 = 2 * setup.k * theta * one.he;          // (4.62)
    const double r2 = 2 * setup.k * theta * two.he;
    if (r1 < 0.2 && r2 < 0.2)
    {
        return std::nullopt;
    }
    const double e = std::abs(one.dL - two.dL);
    const double asymmetry = (s - e) / (s + e); // (4.65)
    const double heightRatio = one.dL < two.dL ? one.he / two.he : two.he / one.he;
    const double q = std::clamp(heightRatio / asymmetry, 0.1, 10.0);
    const double crossing = (s * s - e * e) * theta / (4 * s); // (4.66)
    const double eta = crossing / 1755.6 *
                       (1 + (0.031 - 2.32e-3 * path.ns + 5.67e-6 * path.ns * path.ns) *
                                std::exp(-std::pow(crossing / 8000, 6))); // (4.67)

    const double mean = (GetEndGain(r1, eta) + GetEndGain(r2, eta)) / 2; // (6.12)
    const double correction = 6 * (0.6 - Log10(std::max(eta, 1.0))) *
                              Log10(std::max(asymmetry, 0.1)) * Log10(q); // (6.11)
    const double gain = std::max(mean + std::min(mean, correction), 0.0); // (6.10)
    if (eta >= 1)
    {
        return gain;
    }
    const double root2 = std::sqrt(2.0);
    const double atZero = 10 * Log10(Square((1 + root2 / r1) * (1 + root2 / r2)) * (r1 + r2) /
                                     (r1 + r2 + 2 * root2)); // (6.14)
    return eta * gain + (1 - eta) * atZero;
}

/**
 * \param setup the settings
 * \param path the terrain
 * \param s a distance beyond the horizons
 * \param gain the frequency gain there
 * \return Ascat, the attenuation by scatter (4.63, 6.8)
 */
double
GetScatter(const Setup& setup, const Path& path, double s, double gain)
{
    const double theta = path.GetBending() + s / path.a; // (4.60)
    return GetAttenuationFunction(theta * s) + 10 * Log10(setup.f * Square(theta * theta)) -
           0.1 * (path.ns - 301) * std::exp(-theta * s / 40000) + gain;
}

} // namespace

double
GetBeyondHorizon(const Setup& setup, const Path& path, const DiffractionLine& diffraction)
{
    const double dL = path.GetHorizons();
    const double d5 = dL + 200000; // (4.52)
    const double d6 = dL + 400000; // (4.53)

    // A gain above 15 dB at either distance gives way to the one at d6.
    const std::optional<double> h6 = GetFrequencyGain(setup, path, d6);
    const std::optional<double> h5 = !h6 || *h6 > 15 ? h6 : GetFrequencyGain(setup, path, d5);
    if (!h5 || !h6)
    {
        return diffraction.At(path.d);
    }
    const double a5 = GetScatter(setup, path, d5, *h5 > 15 ? *h6 : *h5); // (4.54)
    if (a5 >= 1000)
    {
        return diffraction.At(path.d);
    }
    const double ms = (GetScatter(setup, path, d6, *h6) - a5) / 200000; // (4.55, 4.57)
    const double dx =
        std::max({path.GetSmoothHorizons(),
                  dL + 1.088 * diffraction.scale * std::log(setup.f),
                  (a5 - diffraction.aed - ms * d5) / (diffraction.md - ms)}); // (4.58)
    return path.d > dx ? diffraction.At(dx) + ms * (path.d - dx)              // (4.59)
                       : diffraction.At(path.d);
}

} // namespace ns3::pathloss::detail::itm
