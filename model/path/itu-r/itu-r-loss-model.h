// SPDX-License-Identifier: GPL-2.0-only

#ifndef ITU_R_LOSS_MODEL_H
#define ITU_R_LOSS_MODEL_H

#include "pathloss-p452.h"

#include "ns3/terrain-propagation-loss-model.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * What the models of ITU-R P.452 and P.1812 share: the attributes of the time, the climate and the
 * coast. It has no TypeId of its own, and is not for other models to derive from.
 */
class ItuRLossModel : public TerrainPropagationLossModel
{
  protected:
    using TerrainPropagationLossModel::TerrainPropagationLossModel;

    /** \param attributes a model's type, to get TimePercent, Polarization, DeltaN, N0, Latitude */
    static void AddClimateAttributes(pathloss::detail::Attributes& attributes);

    /** \param attributes a model's type, to get BaseCoastDistance and TerminalCoastDistance */
    static void AddCoastAttributes(pathloss::detail::Attributes& attributes);

    /**
     * \param parameters a method's parameters, with those of the model's own attributes
     * \param path a link
     * \return them with the link and the shared attributes. The base is the transmitter.
     */
    template <typename Parameters>
    Parameters Complete(Parameters parameters, const pathloss::TerrainPath& path) const
    {
        const auto ifGiven = [](double distance) {
            return distance < 0 ? std::nullopt : std::optional(distance);
        };
        parameters.frequency = GetCarrier().hertz;
        parameters.txHeight = path.baseHeight;
        parameters.rxHeight = path.terminalHeight;
        parameters.timePercent = m_timePercent;
        parameters.polarization = m_polarization;
        parameters.deltaN = m_deltaN;
        parameters.n0 = m_n0;
        parameters.latitude = path.latitude.value_or(m_latitude);
        parameters.txCoastDistance = ifGiven(m_baseCoastDistance);
        parameters.rxCoastDistance = ifGiven(m_terminalCoastDistance);
        return parameters;
    }

    pathloss::detail::Traits GetTraits() const override;

  private:
    double m_timePercent{};                  //!< The TimePercent attribute
    pathloss::Polarization m_polarization{}; //!< The Polarization attribute
    double m_deltaN{};                       //!< The DeltaN attribute
    double m_n0{};                           //!< The N0 attribute
    double m_latitude{};                     //!< The Latitude attribute (degrees)
    double m_baseCoastDistance{};            //!< The BaseCoastDistance attribute (m)
    double m_terminalCoastDistance{};        //!< The TerminalCoastDistance attribute (m)
};

} // namespace ns3

#endif // ITU_R_LOSS_MODEL_H
