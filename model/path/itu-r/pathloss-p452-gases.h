// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_P452_GASES_H
#define PATHLOSS_P452_GASES_H

#include "pathloss-p452.h"

#include <array>
#include <cstddef>

namespace ns3::pathloss::detail::p452
{

/**
 * The absorption by oxygen and water vapour, line by line (ITU-R P.676-11, annex 1).
 * \param parameters the frequency, pressure and temperature
 * \param vapourDensity the water vapour in the air (g/m3)
 * \return the specific attenuation (dB/km)
 */
double SumGasLines(const P452Parameters& parameters, double vapourDensity);

/**
 * \ingroup pathloss
 * SumGasLines() for one frequency and atmosphere, at every vapour density that P.452 can ask for.
 *
 * One sum costs more than all the rest of the method, and the density changes with each path's
 * share of sea. The sum is so smooth in the density that a polynomial through a few values gives it
 * to 1e-10 of itself.
 */
class GasTable
{
  public:
    /// \param parameters the frequency, pressure and temperature
    explicit GasTable(const P452Parameters& parameters);

    /**
     * \param parameters a frequency, pressure and temperature
     * \return whether the table was made for them
     */
    bool Serves(const P452Parameters& parameters) const;

    /**
     * \param seaFraction the share of a path that is over sea, 0 to 1
     * \return the specific attenuation near the surface (dB/km)
     */
    double GetSurface(double seaFraction) const;

    /// \return the specific attenuation on a troposcatter path (dB/km)
    double GetAloft() const;

  private:
    static constexpr std::size_t NODES = 8; //!< How many values the polynomial passes through

    double m_frequency;                        //!< What the table serves (Hz)
    double m_pressure;                         //!< What the table serves (hPa)
    double m_temperature;                      //!< What the table serves (degrees Celsius)
    double m_aloft;                            //!< See GetAloft()
    std::array<double, NODES> m_nodes{};       //!< The sea fractions of those values
    std::array<double, NODES> m_differences{}; //!< Newton's divided differences of them
};

/**
 * PredictP452() for a caller that has checked the parameters and keeps its own table of the gases.
 * \param profile the terrain from the transmitter to the receiver
 * \param parameters the link and the atmosphere
 * \param gases a table that serves those parameters
 * \return the loss and its parts
 */
P452Result Predict(const PathProfile& profile,
                   const P452Parameters& parameters,
                   const GasTable& gases);

} // namespace ns3::pathloss::detail::p452

#endif // PATHLOSS_P452_GASES_H
