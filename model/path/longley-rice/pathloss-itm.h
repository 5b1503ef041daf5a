// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_ITM_H
#define PATHLOSS_ITM_H

#include "longley-rice-propagation-loss-model.h"

#include <array>
#include <cmath>
#include <complex>

/**
 * \ingroup pathloss
 * The steps of the Irregular Terrain Model. The symbols and the numbers of the equations are those
 * of G. A. Hufford, "The ITS Irregular Terrain Model, version 1.2.2: The Algorithm"; the constants
 * are rounded as in NTIA's version 1.4. Lengths are in m, angles in radians and losses in dB.
 */
namespace ns3::pathloss::detail::itm
{

using Model = LongleyRicePropagationLossModel; //!< The owner of the enums
using Pair = std::array<double, 2>;            //!< A value for each end

constexpr Range FREQUENCIES{40e6, 10e9};  //!< Where the method gives no warning (Hz)
constexpr Range DISTANCES{1e3, 1e6};      //!< Likewise, along the ground (m)
constexpr Range REFRACTIVITIES{250, 400}; //!< Likewise, at the surface (N-units)

/// The inputs that are the same for every link, with the defaults for a profile.
struct Settings
{
    double frequency{3.5e9};                              //!< In Hz
    Polarization polarization{POLARIZATION_VERTICAL};     //!< Of both antennas
    double permittivity{15};                              //!< Of the ground, relative
    double conductivity{0.005};                           //!< Of the ground (S/m)
    double n0{301};                                       //!< Refractivity at sea level (N-units)
    Model::Climate climate{Model::CONTINENTAL_TEMPERATE}; //!< The radio climate
    double timePercent{50};                               //!< Between 0 and 100
    double locationPercent{50};                           //!< Likewise
    double situationPercent{50};                          //!< Likewise
    Model::Variability variability{Model::MOBILE};        //!< Which percentage covers what
    bool locationVaries{false};                           //!< Whether sigma L counts
    bool situationVaries{true};                           //!< Whether sigma S counts
};

/// The standard normal deviates, as the mode of variability assigns them; negative above 50 %.
struct Deviates
{
    double zT; //!< Of time
    double zL; //!< Of location
    double zS; //!< Of situation
};

/// What follows from the settings alone.
struct Setup
{
    /** \param given the settings */
    explicit Setup(const Settings& given);

    Settings settings;              //!< As given
    double f;                       //!< The frequency (MHz)
    double cbrtF;                   //!< Its cube root
    double k;                       //!< The wave number (1/m)
    std::complex<double> impedance; //!< Z: of the ground
    double impedanceModulus;        //!< |Z|
    Deviates deviates;              //!< Of the three percentages
    double timeFactor;              //!< The frequency's factor on the spread in time, at zT
    double scatterReach;            //!< The frequency's term of the effective distance
};

/// One end of a path.
struct PathEnd
{
    double hg;    //!< The antenna above its ground
    double he;    //!< Its effective height
    double dL;    //!< The distance to its horizon
    double theta; //!< The elevation of its horizon
};

/// All that the method keeps of the terrain.
struct Path
{
    Model::Mode mode;            //!< Where these numbers came from
    double d;                    //!< The distance along the ground
    double trueNs;               //!< The surface refractivity (N-units)
    double ns;                   //!< The same, held to where the method is defined
    double a;                    //!< The effective radius of the earth
    double dh;                   //!< The terrain irregularity
    std::array<PathEnd, 2> ends; //!< The two ends

    /**
     * \param he an effective height
     * \return the distance to its horizon on a smooth earth (3.5)
     */
    double GetSmoothHorizon(double he) const
    {
        return std::sqrt(2 * a * he);
    }

    /** \return dLs, the line-of-sight distance on a smooth earth (3.6) */
    double GetSmoothHorizons() const
    {
        return GetSmoothHorizon(ends[0].he) + GetSmoothHorizon(ends[1].he);
    }

    /** \return dL, the sum of the horizon distances (3.7) */
    double GetHorizons() const
    {
        return ends[0].dL + ends[1].dL;
    }

    /** \return theta e, the angle between the horizon rays (3.8) */
    double GetBending() const
    {
        return std::max(ends[0].theta + ends[1].theta, -GetHorizons() / a);
    }

    /** \return the difference of the effective heights over the distance */
    double GetSteepness() const
    {
        return std::abs(ends[0].he - ends[1].he) / d;
    }
};

/**
 * \param s a length
 * \return the share of the terrain irregularity that is seen over it (3.9)
 */
inline double
GetShareSeen(double s)
{
    return 1 - 0.8 * std::exp(-s / 50000);
}

/**
 * \param path a path
 * \param s a length
 * \return sigma h, the roughness of the ground over it (3.10)
 */
inline double
GetRoughness(const Path& path, double s)
{
    const double dh = GetShareSeen(s) * path.dh;
    return 0.78 * dh * std::exp(-std::sqrt(std::sqrt(dh)) / 2);
}

/// The attenuation by diffraction, as a line over the distance.
struct DiffractionLine
{
    double aed;   //!< At distance 0
    double md;    //!< The slope (dB/m)
    double scale; //!< The natural length of diffraction over this earth
    double xt;    //!< The lesser rounded-earth distance; at 0 or less, that term was left out

    /**
     * \param s a distance
     * \return the attenuation there
     */
    double At(double s) const
    {
        return aed + md * s;
    }
};

/// A path's loss, and the steps to it.
struct Result
{
    Path path;                   //!< The terrain
    DiffractionLine diffraction; //!< What all three regions rest on
    double reference;            //!< Aref: over free space, before the variability
    double attenuation;          //!< A: over free space, after it
    double loss;                 //!< The basic transmission loss
};

/**
 * \param setup the settings
 * \param profile a sound profile. One that is not evenly spaced is resampled.
 * \param heights the antennas above their ground
 * \return the path of the point-to-point mode
 */
Path DescribeProfile(const Setup& setup, const PathProfile& profile, const Pair& heights);

/**
 * \param setup the settings
 * \param distance along the ground, above 0
 * \param heights the antennas above their ground
 * \param irregularity delta h
 * \param siting how each end was sited
 * \return the path of the area mode
 */
Path DescribeArea(const Setup& setup,
                  double distance,
                  const Pair& heights,
                  double irregularity,
                  const std::array<Model::Siting, 2>& siting);

/**
 * \param setup the settings
 * \param path the terrain
 * \return the loss and its parts
 */
Result Predict(const Setup& setup, const Path& path);

/**
 * \param setup the settings
 * \param distance a distance
 * \return the loss in free space, with the method's constant
 */
double GetFreeSpace(const Setup& setup, double distance);

/**
 * \param setup the settings
 * \param path the terrain
 * \return the line through the diffraction at two distances beyond the horizons
 */
DiffractionLine FitDiffraction(const Setup& setup, const Path& path);

/**
 * \param setup the settings
 * \param path a path that is shorter than dLs
 * \param diffraction its line
 * \return the attenuation of the line-of-sight region; may be negative
 */
double GetLineOfSight(const Setup& setup, const Path& path, const DiffractionLine& diffraction);

/**
 * \param setup the settings
 * \param path a path of dLs or longer
 * \param diffraction its line
 * \return the attenuation by diffraction, or further out by forward scatter; may be negative
 */
double GetBeyondHorizon(const Setup& setup, const Path& path, const DiffractionLine& diffraction);

/**
 * \param settings the settings
 * \return the deviates of their percentages
 */
Deviates GetDeviates(const Settings& settings);

/**
 * \param climate the climate
 * \param k the wave number
 * \param zT the deviate of time
 * \return the factor on the climate's curve of the spread in time
 */
double GetTimeFactor(Model::Climate climate, double k, double zT);

/**
 * \param setup the settings
 * \param path the terrain
 * \param reference Aref
 * \return the attenuation that is not exceeded at the three percentages
 */
double ApplyVariability(const Setup& setup, const Path& path, double reference);

} // namespace ns3::pathloss::detail::itm

#endif // PATHLOSS_ITM_H
