// SPDX-License-Identifier: GPL-2.0-only

// How the loss varies with time, location and situation, in each climate.

#include "pathloss-itm.h"

#include <algorithm>

namespace ns3::pathloss::detail::itm
{

namespace
{

/// A curve over the effective distance (5.5, 5.7).
struct ClimateCurve
{
    double c1; //!< The value far out (dB)
    double c2; //!< The height of the peak (dB)
    double x1; //!< Where the curve has half risen (km)
    double x2; //!< Where the peak is (km)
    double x3; //!< Its half width (km)

    /**
     * \param de the effective distance (km)
     * \return the value there (dB)
     */
    double At(double de) const
    {
        return (c1 + c2 / (1 + Square((de - x2) / x3))) * de * de / (de * de + x1 * x1);
    }
};

/// A factor for the frequency.
struct FrequencyFactor
{
    double b1{1}; //!< The value far from 360 MHz
    double b2{0}; //!< The height of the peak there
    double b3{0}; //!< Its sharpness

    /**
     * \param k the wave number
     * \return the factor
     */
    double At(double k) const
    {
        return b1 + b2 / (1 + Square(b3 * std::log(0.133 * k)));
    }
};

/// The constants of one radio climate.
struct ClimateConstants
{
    ClimateCurve median; //!< Vmed: how far the median signal lies above the reference
    ClimateCurve below;  //!< The spread in time of a signal below its median
    ClimateCurve above;  //!< That of a signal above it
    FrequencyFactor gm;  //!< The factor on `below`
    FrequencyFactor gp;  //!< The factor on `above`
    double cD;           //!< The further factor on `above` under ducting
    double zD;           //!< The deviate at which ducting sets in
};

/// The climates, in the order of their numbers.
constexpr std::array<ClimateConstants, 7> CLIMATES{{
    // clang-format off
    {{-9.67, 12.7, 144.9, 190.3, 133.8}, {2.13, 159.5, 762.2, 123.6, 94.5},
     {2.11, 102.3, 636.9, 134.8, 95.6}, {}, {}, 1.224, 1.282},
    {{-0.62, 9.19, 228.9, 205.2, 143.6}, {2.66, 7.67, 100.4, 172.5, 136.4},
     {6.87, 15.53, 138.7, 143.7, 98.6}, {}, {0.93, 0.31, 2}, 0.801, 2.161},
    {{1.26, 15.5, 262.6, 185.2, 99.8}, {6.11, 6.65, 138.2, 242.2, 178.6},
     {10.08, 9.6, 165.3, 225.7, 129.7}, {}, {}, 1.38, 1.282},
    {{-9.21, 9.05, 84.1, 101.1, 98.6}, {1.98, 13.11, 139.1, 132.7, 193.5},
     {3.68, 159.3, 464.4, 93.1, 94.2}, {}, {0.93, 0.19, 1.79}, 1, 20},
    {{-0.62, 9.19, 228.9, 205.2, 143.6}, {2.68, 7.16, 93.7, 186.8, 133.5},
     {4.75, 8.12, 93.2, 135.9, 113.4}, {0.92, 0.25, 1.77}, {0.93, 0.31, 2}, 1.224, 1.282},
    {{-0.39, 2.86, 141.7, 315.9, 167.4}, {6.86, 10.38, 187.8, 169.6, 108.9},
     {8.58, 13.97, 216, 152, 122.7}, {}, {}, 1.518, 1.282},
    {{3.15, 857.9, 2222, 164.8, 116.3}, {8.51, 169.8, 609.8, 119.9, 106.6},
     {8.43, 8.19, 136.2, 188.5, 122.9}, {}, {}, 1.518, 1.282},
    // clang-format on
}};

/**
 * \param percent between 0 and 100
 * \return the deviate that is exceeded so often, by the method's own approximation
 */
double
GetDeviate(double percent)
{
    const double y = std::sqrt(-2 * std::log(std::min(percent, 100 - percent) / 100));
    const double z = y - (2.515516 + y * (0.802853 + y * 0.010328)) /
                             (1 + y * (1.432788 + y * (0.189269 + y * 0.001308)));
    return percent > 50 ? -z : z;
}

/**
 * \param setup the settings
 * \param path the terrain
 * \return de, the effective distance (km)
 */
double
GetEffectiveDistance(const Setup& setup, const Path& path)
{
    const double dex = std::sqrt(18e6 * path.ends[0].he) + std::sqrt(18e6 * path.ends[1].he) +
                       setup.scatterReach;                                  // (5.3)
    return path.d < dex ? 130 * path.d / dex : 130 + (path.d - dex) / 1000; // (5.4)
}

} // namespace

Deviates
GetDeviates(const Settings& settings)
{
    const double zS = GetDeviate(settings.situationPercent);
    const double zT =
        settings.variability == Model::SINGLE_MESSAGE ? zS : GetDeviate(settings.timePercent);
    const double zL = settings.variability == Model::BROADCAST
                          ? GetDeviate(settings.locationPercent)
                      : settings.variability == Model::MOBILE ? zT
                                                              : zS;
    return {zT, zL, zS};
}

double
GetTimeFactor(Model::Climate climate, double k, double zT)
{
    const ClimateConstants& constants = CLIMATES.at(climate - 1);
    if (zT < 0)
    {
        return constants.gm.At(k);
    }
    const double ducting =
        zT > constants.zD ? constants.cD + (1 - constants.cD) * constants.zD / zT : 1; // (5.6, 5.8)
    return constants.gp.At(k) * ducting;
}

double
ApplyVariability(const Setup& setup, const Path& path, double reference)
{
    const Settings& settings = setup.settings;
    const ClimateConstants& climate = CLIMATES[settings.climate - 1];
    const auto [zT, zL, zS] = setup.deviates;
    const double de = GetEffectiveDistance(setup, path);

    const double sT = setup.timeFactor * (zT < 0 ? climate.below : climate.above).At(de); // (5.7)
    const double q = settings.locationVaries ? setup.k * GetShareSeen(path.d) * path.dh : 0;
    const double sL = 10 * q / (q + 13);                                          // (5.9)
    const double sS = settings.situationVaries ? 5 + 3 * std::exp(-de / 100) : 0; // (5.10)
    const double w =
        sS * sS + Square(sT * zT) / (7.8 + zS * zS) + Square(sL * zL) / (24 + zS * zS); // (5.11)

    double y = 0;
    switch (settings.variability)
    {
    case Model::SINGLE_MESSAGE:
        y = zS * std::sqrt(sT * sT + sL * sL + w);
        break;
    case Model::ACCIDENTAL:
        y = sT * zT + zS * std::sqrt(sL * sL + w);
        break;
    case Model::MOBILE:
        y = zT * std::sqrt(sT * sT + sL * sL) + zS * std::sqrt(w);
        break;
    case Model::BROADCAST:
        y = sT * zT + sL * zL + zS * std::sqrt(w);
        break;
    }
    const double a = reference - climate.median.At(de) - y; // (5.1)
    return a >= 0 ? a : a * (29 - a) / (29 - 10 * a);       // (5.2)
}

} // namespace ns3::pathloss::detail::itm
