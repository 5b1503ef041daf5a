// SPDX-License-Identifier: GPL-2.0-only

#ifndef ITU_R_452_PROPAGATION_LOSS_MODEL_H
#define ITU_R_452_PROPAGATION_LOSS_MODEL_H

#include "itu-r-loss-model.h"

#include <memory>

namespace ns3
{

namespace pathloss::detail::p452
{
class GasTable;
}

/**
 * \ingroup pathloss
 * ITU-R P.452-18 in clear air: line of sight, diffraction, troposcatter, ducting and layer
 * reflection, gases and clutter. For hydrometeor scatter, see
 * RainScatterPropagationLossModel.
 *
 * The loss is the one that is undercut for TimePercent of the time. The link's base is the
 * Recommendation's transmitter, whichever end sends.
 * \see pathloss::PredictP452()
 */
class ItuR452PropagationLossModel : public ItuRLossModel
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    ItuR452PropagationLossModel();
    ~ItuR452PropagationLossModel() override;

    /**
     * \param a one end
     * \param b the other
     * \return each part of the link's loss, and the path analysis behind them
     */
    pathloss::P452Result GetParts(Ptr<MobilityModel> a, Ptr<MobilityModel> b) const;

  private:
    void Prepare() override;
    double GetPathLoss(const pathloss::TerrainPath& path) const override;

    /**
     * \param path a link
     * \return its loss and the parts
     */
    pathloss::P452Result Analyse(const pathloss::TerrainPath& path) const;

    double m_baseGain{};     //!< The BaseGain attribute (dBi)
    double m_terminalGain{}; //!< The TerminalGain attribute (dBi)
    double m_pressure{};     //!< The Pressure attribute (hPa)
    double m_temperature{};  //!< The Temperature attribute (degrees Celsius)
    bool m_worstMonth{};     //!< The WorstMonth attribute

    pathloss::P452Parameters m_parameters; //!< Its own attributes, as the method takes them
    std::unique_ptr<const pathloss::detail::p452::GasTable> m_gases; //!< For those parameters
};

} // namespace ns3

#endif // ITU_R_452_PROPAGATION_LOSS_MODEL_H
