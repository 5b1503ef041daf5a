// SPDX-License-Identifier: GPL-2.0-only

// Diffraction: a blend of two knife edges and a rounded earth.

#include "pathloss-itm.h"

#include <algorithm>

namespace ns3::pathloss::detail::itm
{

namespace
{

/**
 * \param vSquared the square of the diffraction parameter
 * \return Fn, the loss of a knife edge (6.1)
 */
double
GetEdgeLoss(double vSquared)
{
    return vSquared < 5.76 ? 6.02 + 9.11 * std::sqrt(vSquared) - 1.27 * vSquared
                           : 12.953 + 10 * Log10(vSquared);
}

/// One of the three arcs of the rounded earth.
struct Arc
{
    /**
     * \param setup the settings
     * \param length the arc's length
     * \param radius its radius
     */
    Arc(const Setup& setup, double length, double radius)
    {
        const double c = std::cbrt(4 * 6370000 / (3 * radius));    // (4.16)
        k = 0.017778 * c / (setup.cbrtF * setup.impedanceModulus); // (4.17)
        x = (1.607 - k) * c * c * setup.cbrtF * length / 1000;     // (4.18, 6.2)
    }

    /** \return F(x, K), the height gain (6.4 to 6.6) */
    double GetHeightGain() const
    {
        const double lnX = std::log(std::max(x, 1.0));
        const double f1 = 17.372 * lnX - 117;
        if (x < 200)
        {
            const double lnK = std::log(k);
            return k < 1e-5 || -x * lnK * lnK * lnK > 5495 ? f1
                                                           : 2.5e-5 * x * x / k + 8.686 * lnK - 15;
        }
        const double g = 0.05751 * x - 4.343 * lnX;
        return x < 2000 ? g + 0.0134 * x * std::exp(-x / 200) * (f1 - g) : g;
    }

    double k; //!< K, the ground's normalised admittance
    double x; //!< The normalised length
};

/**
 * \param setup the settings
 * \param path the terrain
 * \param s a distance beyond the horizons
 * \return Ak, the loss of a knife edge at each horizon (4.13, 4.14)
 */
double
GetKnifeEdges(const Setup& setup, const Path& path, double s)
{
    const double theta = path.GetBending() + s / path.a; // (4.12)
    const double gap = s - path.GetHorizons();
    double loss = 0;
    for (const PathEnd& end : path.ends)
    {
        loss += GetEdgeLoss(0.0795775 * setup.k * theta * theta * end.dL * gap / (end.dL + gap));
    }
    return loss;
}

/**
 * \param setup the settings
 * \param path the terrain
 * \param s a distance beyond the horizons
 * \return the normalised length of the arc between the horizons (4.15, 4.19)
 */
double
GetMiddleArc(const Setup& setup, const Path& path, double s)
{
    const double gap = s - path.GetHorizons();
    return Arc(setup, gap, gap / (path.GetBending() + s / path.a)).x;
}

/**
 * \param setup the settings
 * \param path the terrain
 * \param s a distance beyond the horizons
 * \return w, the weight of the rounded earth against the knife edges (4.9)
 */
double
GetRoundedWeight(const Setup& setup, const Path& path, double s)
{
    const auto& [one, two] = path.ends;
    const double c = path.mode == Model::POINT_TO_POINT ? 10 : 0;
    const double q = std::min(setup.k * GetShareSeen(s) * path.dh, 6283.2) *
                     (std::sqrt((one.he * two.he + c) / (one.hg * two.hg + c)) +
                      (path.GetHorizons() + path.a * path.GetBending()) / s);
    return 25.1 / (25.1 + std::sqrt(q));
}

} // namespace

DiffractionLine
FitDiffraction(const Setup& setup, const Path& path)
{
    const auto& [one, two] = path.ends;
    const double dLs = path.GetSmoothHorizons();
    const double scale = std::cbrt(path.a * path.a / setup.f);       // (4.2)
    const double d3 = std::max(dLs, path.GetHorizons() + 5 * scale); // (4.3)
    const double d4 = d3 + 10 * scale;                               // (4.4)

    const Arc first(setup, one.dL, one.dL * one.dL / (2 * one.he)); // (4.15)
    const Arc second(setup, two.dL, two.dL * two.dL / (2 * two.he));
    const double heightGains = first.GetHeightGain() + second.GetHeightGain();
    const double x3 = GetMiddleArc(setup, path, d3) + (first.x + second.x); // (4.19)
    const double x4 = GetMiddleArc(setup, path, d4) + (first.x + second.x);
    const double xt = std::min(x3, x4);
    const double clutter = std::min(
        15.0,
        5 * Log10(1 + 1e-5 * one.hg * two.hg * setup.f * GetRoughness(path, dLs))); // (4.10)

    const auto attenuate = [&](double s, double x) {
        const double edges = GetKnifeEdges(setup, path, s);
        if (xt <= 0)
        {
            return edges + clutter; // The rounded earth has no value, and the method no answer.
        }
        const double rounded = 0.05751 * x - 10 * Log10(x) - heightGains - 20; // (4.20, 6.3)
        const double w = GetRoundedWeight(setup, path, s);
        return (1 - w) * edges + w * rounded + clutter; // (4.11)
    };
    const double a3 = attenuate(d3, x3);                    // (4.5)
    const double md = (attenuate(d4, x4) - a3) / (d4 - d3); // (4.6, 4.7)
    return {a3 - md * d3, md, scale, xt};                   // (4.8)
}

} // namespace ns3::pathloss::detail::itm
