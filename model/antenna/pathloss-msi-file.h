// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_MSI_FILE_H
#define PATHLOSS_MSI_FILE_H

#include "../support/text-source.h"

#include "ns3/pathloss-attributes.h"

#include <map>
#include <optional>
#include <vector>

namespace ns3::pathloss::detail
{

/// A beam's width between its 3 dB points in degrees, or 360 for no beam.
inline constexpr Limits BEAMWIDTH_LIMITS = Limits{0.1, 180}.Or(360);

/// An antenna's attenuation around one circle.
class PatternCut
{
  public:
    /** \param samples the attenuation (dB) at one or more angles from 0 up to 360 degrees */
    explicit PatternCut(const std::map<double, double>& samples);

    /**
     * \param angle in degrees, of any turn
     * \return the attenuation there, on a straight line between the samples (dB)
     */
    double At(double angle) const;

    /** \return the least attenuation (dB) */
    double GetLeast() const;

    /** \return the greatest attenuation (dB) */
    double GetMost() const;

  private:
    static constexpr int STEPS_PER_DEGREE = 20; //!< Holds samples at 0.1 and 0.25 degrees exactly

    std::vector<double> m_table; //!< At even steps from 0 degrees, so that no search is needed
};

/// What an MSI (Planet) file says of an antenna.
struct MsiFile
{
    std::string name;                //!< The file's path
    double gain;                     //!< At the peak (dBi)
    std::optional<double> frequency; //!< Where it was measured (Hz)
    PatternCut horizontal;           //!< Clockwise from ahead
    PatternCut vertical;             //!< Down from the horizon ahead
};

/**
 * \param source the text of an MSI file
 * \return what it says
 */
MsiFile ReadMsiFile(TextSource source);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_MSI_FILE_H
