// SPDX-License-Identifier: GPL-2.0-only

#ifndef RAIN_SCATTER_PROPAGATION_LOSS_MODEL_H
#define RAIN_SCATTER_PROPAGATION_LOSS_MODEL_H

#include "pathloss-rain-scatter.h"

#include "ns3/terrain-propagation-loss-model.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * Interference by way of a rain cell that stands where the beams of two stations cross.
 *
 * Unlike every other model, **its loss includes both antennas' gains**. The terrain gives only the
 * altitudes of the two stations: no hill blocks a beam.
 * \see pathloss::RainScatterLoss()
 */
class RainScatterPropagationLossModel : public TerrainPropagationLossModel
{
  public:
    /// The loss in dB between beams that do not cross, which is also the greatest.
    static constexpr double NO_COUPLING = 1000;

    /** \return the type's TypeId */
    static TypeId GetTypeId();

    RainScatterPropagationLossModel();

  private:
    void Prepare() override;
    pathloss::detail::Traits GetTraits() const override;
    double GetPathLoss(const pathloss::TerrainPath& path) const override;
    double GetPathSigma(const pathloss::TerrainPath& path) const override;

    double m_rainRate{};                             //!< The RainRate attribute (mm/h)
    double m_rainHeight{};                           //!< The RainHeight attribute (m)
    double m_temperature{};                          //!< The Temperature attribute (Celsius)
    double m_deltaN{};                               //!< The DeltaN attribute
    double m_baseElevation{};                        //!< The BaseElevation attribute (degrees)
    double m_baseAzimuth{};                          //!< The BaseAzimuth attribute (degrees)
    double m_baseGain{};                             //!< The BaseGain attribute (dBi)
    double m_baseBeamwidth{};                        //!< The BaseBeamwidth attribute (degrees)
    pathloss::Polarization m_basePolarization{};     //!< The BasePolarization attribute
    double m_terminalElevation{};                    //!< The TerminalElevation attribute (degrees)
    double m_terminalAzimuth{};                      //!< The TerminalAzimuth attribute (degrees)
    double m_terminalGain{};                         //!< The TerminalGain attribute (dBi)
    double m_terminalBeamwidth{};                    //!< The TerminalBeamwidth attribute (degrees)
    pathloss::Polarization m_terminalPolarization{}; //!< The TerminalPolarization attribute
};

} // namespace ns3

#endif // RAIN_SCATTER_PROPAGATION_LOSS_MODEL_H
