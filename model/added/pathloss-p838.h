// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_P838_H
#define PATHLOSS_P838_H

#include <array>
#include <cmath>

namespace ns3::pathloss::detail::p838
{

/**
 * \ingroup pathloss
 * The specific attenuation of rain by ITU-R P.838-3: k R^alpha dB/km at a rate of R mm/h (1).
 */
struct PowerLaw
{
    double k;     //!< The attenuation at 1 mm/h (dB/km)
    double alpha; //!< The exponent
};

/// One coefficient as a function of the frequency: a line and up to five bells (2, 3).
struct Fit
{
    std::array<double, 5> a; //!< The height of each bell
    std::array<double, 5> b; //!< Its centre
    std::array<double, 5> c; //!< Its width
    double slope;            //!< The line's
    double intercept;        //!< The line's

    /**
     * \param x log f, with f in GHz
     * \return the value there
     */
    double At(double x) const
    {
        double sum = slope * x + intercept;
        for (std::size_t j = 0; j < a.size() && a[j] != 0; ++j)
        {
            sum += a[j] * std::exp(-std::pow((x - b[j]) / c[j], 2));
        }
        return sum;
    }
};

/**
 * \param logGigahertz log f, with f from 1 to 1000 GHz
 * \return the law for horizontal polarisation on a level path
 */
inline PowerLaw
GetHorizontal(double logGigahertz)
{
    constexpr Fit LOG_K{{-5.33980, -0.35351, -0.23789, -0.94158},
                        {-0.10008, 1.26970, 0.86036, 0.64552},
                        {1.13098, 0.45400, 0.15354, 0.16817},
                        -0.18961,
                        0.71147};
    constexpr Fit ALPHA{{-0.14318, 0.29591, 0.32177, -5.37610, 16.1721},
                        {1.82442, 0.77564, 0.63773, -0.96230, -3.29980},
                        {-0.55187, 0.19822, 0.13164, 1.47828, 3.43990},
                        0.67849,
                        -1.95537};
    return {std::pow(10, LOG_K.At(logGigahertz)), ALPHA.At(logGigahertz)};
}

/**
 * \param logGigahertz log f, with f from 1 to 1000 GHz
 * \return the law for vertical polarisation on a level path
 */
inline PowerLaw
GetVertical(double logGigahertz)
{
    constexpr Fit LOG_K{{-3.80595, -3.44965, -0.39902, 0.50167},
                        {0.56934, -0.22911, 0.73042, 1.07319},
                        {0.81061, 0.51059, 0.11899, 0.27195},
                        -0.16398,
                        0.63297};
    constexpr Fit ALPHA{{-0.07771, 0.56727, -0.20238, -48.2991, 48.5833},
                        {2.33840, 0.95545, 1.14520, 0.791669, 0.791459},
                        {-0.76284, 0.54039, 0.26809, 0.116226, 0.116479},
                        -0.053739,
                        0.83433};
    return {std::pow(10, LOG_K.At(logGigahertz)), ALPHA.At(logGigahertz)};
}

/**
 * \param h the horizontal law
 * \param v the vertical law
 * \param q cos^2(elevation) cos(2 tilt), where the tilt of the polarisation is from the horizontal
 * \return the law for that path and polarisation
 */
inline PowerLaw
Mix(const PowerLaw& h, const PowerLaw& v, double q)
{
    const double k = (h.k * (1 + q) + v.k * (1 - q)) / 2;                      // (4)
    return {k, (h.k * h.alpha * (1 + q) + v.k * v.alpha * (1 - q)) / (2 * k)}; // (5)
}

} // namespace ns3::pathloss::detail::p838

#endif // PATHLOSS_P838_H
