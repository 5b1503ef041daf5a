// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_RAIN_DROPS_H
#define PATHLOSS_RAIN_DROPS_H

#include <array>

namespace ns3::pathloss::detail::p452
{

/**
 * How rain absorbs and scatters one frequency, by the fits of the draft of ITU-R P.452-18, section
 * 5. They are for round drops, so the attenuation is not that of ITU-R P.838.
 */
class RainDrops
{
  public:
    /**
     * \param ghz the frequency, from 5 to 100
     * \param celsius the rain's temperature
     */
    RainDrops(double ghz, double celsius);

    /**
     * \param logRate the natural logarithm of the rain rate in mm/h
     * \return gammaR, the specific attenuation (dB/km)
     */
    double GetAttenuation(double logRate) const;

    /**
     * \param logRate the natural logarithm of the rain rate in mm/h
     * \param cosine that of the scattering angle, which is 0 for forward scatter
     * \return eta, the cross-section for each unit of volume (1/m)
     */
    double GetCrossSection(double logRate, double cosine) const;

  private:
    double m_logKappa;                          //!< ln kappa
    double m_alpha;                             //!< alpha
    std::array<std::array<double, 4>, 4> m_a{}; //!< By power of sin^2(phi / 2), then of ln R
};

} // namespace ns3::pathloss::detail::p452

#endif // PATHLOSS_RAIN_DROPS_H
