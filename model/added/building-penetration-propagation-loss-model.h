// SPDX-License-Identifier: GPL-2.0-only

#ifndef BUILDING_PENETRATION_PROPAGATION_LOSS_MODEL_H
#define BUILDING_PENETRATION_PROPAGATION_LOSS_MODEL_H

#include "ns3/link-loss-model.h"
#include "ns3/pathloss-condition-settings.h"

#include <memory>
#include <optional>

namespace ns3
{

namespace pathloss::detail
{
class Draw;
}

/**
 * \ingroup pathloss
 * The loss into a building, to be chained with a model of the loss outdoors. Each indoor end adds
 * its wall, unless both are in one building. What is drawn belongs to the place of that end.
 */
class BuildingPenetrationPropagationLossModel : public LinkLossModel,
                                                public pathloss::detail::IndoorSettings,
                                                public pathloss::detail::DrawSettings
{
  public:
    /// The Law attribute.
    enum Law
    {
        ITU,       //!< 12 dB, with a spread of 8 dB
        THREE_GPP, //!< 20 dB, and 0.5 dB for each metre inside
        LOW_LOSS,  //!< As THREE_GPP, with the wall of a low-loss building at the frequency
        HIGH_LOSS, //!< Likewise, for a high-loss building
        ITU_R_2109_TRADITIONAL, //!< ITU-R P.2109, for a traditional building
        ITU_R_2109_EFFICIENT,   //!< Likewise, for a thermally efficient one
    };

    /** \return the type's TypeId */
    static TypeId GetTypeId();

    BuildingPenetrationPropagationLossModel();
    ~BuildingPenetrationPropagationLossModel() override;

  private:
    void Prepare() override;
    int64_t DoAssignStreams(int64_t stream) override;
    void Attenuate(pathloss::detail::Signal& signal,
                   const pathloss::End& from,
                   const pathloss::End& to) const override;
    pathloss::detail::Traits GetTraits() const override;

    /** \return whether the law is one of ITU-R P.2109 */
    bool IsP2109() const;

    /**
     * \param place the position of an indoor end
     * \param path from one end of the link to the other
     * \return the loss from outdoors to there, in dB
     */
    double GetLossInto(const Vector& place, const Vector& path) const;

    Law m_law{};                //!< The Law attribute
    double m_frequency{};       //!< The Frequency attribute, in Hz
    double m_sigma{};           //!< The Sigma attribute in dB; negative for the law's
    double m_locationPercent{}; //!< The LocationPercent attribute; 0 to draw

    double m_wallLoss{};                             //!< The wall's mean loss, in dB
    double m_wallSigma{};                            //!< Its spread, in dB
    std::unique_ptr<pathloss::detail::Draw> m_wall;  //!< Draws that spread
    std::unique_ptr<pathloss::detail::Draw> m_depth; //!< Draws the distance indoors
    std::optional<double> m_quantile;                //!< That of LocationPercent, if it is set
    bool m_toldOfFrequency{false}; //!< Whether one outside P.2109's range was warned of
    bool m_toldOfDistance{false};  //!< Whether an IndoorDistance with no effect was warned of
};

} // namespace ns3

#endif // BUILDING_PENETRATION_PROPAGATION_LOSS_MODEL_H
