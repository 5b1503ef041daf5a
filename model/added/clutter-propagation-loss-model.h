// SPDX-License-Identifier: GPL-2.0-only

#ifndef CLUTTER_PROPAGATION_LOSS_MODEL_H
#define CLUTTER_PROPAGATION_LOSS_MODEL_H

#include "ns3/path-loss-model.h"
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
 * The loss by the buildings or trees around an antenna (ITU-R P.2108-1), to be chained with a
 * median that has no clutter. An end counts if its antenna is under the clutter's height, whatever
 * its role. What is drawn belongs to the place of that end, and is sometimes a gain.
 */
class ClutterPropagationLossModel : public PathLossModel, public pathloss::detail::DrawSettings
{
  public:
    /// The Method attribute.
    enum Method
    {
        TERRESTRIAL, //!< Section 3.2: the statistics of a town, along the ground
        HEIGHT_GAIN, //!< Section 3.1: the median, against an antenna at the clutter's height
        SLANT,       //!< Section 3.3: the statistics of a town, toward the sky
    };

    /// The Environment attribute.
    enum Environment
    {
        URBAN,
        SUBURBAN,
        DENSE_URBAN,
        FOREST,
        OPEN,
        WATER,
    };

    /** \return the type's TypeId */
    static TypeId GetTypeId();

    ClutterPropagationLossModel();
    ~ClutterPropagationLossModel() override;

  private:
    void Prepare() override;
    int64_t DoAssignStreams(int64_t stream) override;
    pathloss::Prediction Predict(const pathloss::Link& link) const override;
    pathloss::detail::Traits GetTraits() const override;

    /**
     * \param link a link
     * \param end one of its ends, which is under the clutter's height
     * \return that end's loss, in dB
     */
    double GetLossAt(const pathloss::Link& link, const pathloss::End& end) const;

    /**
     * \param height an antenna's, under the clutter's, in m
     * \return Ah, its loss against an antenna at the clutter's height, in dB
     */
    double GetHeightGainLoss(double height) const;

    Method m_method{};           //!< The Method attribute
    Environment m_environment{}; //!< The Environment attribute
    double m_clutterHeight{};    //!< The ClutterHeight attribute in m; 0 for the environment's
    double m_streetWidth{};      //!< The StreetWidth attribute, in m
    double m_locationPercent{};  //!< The LocationPercent attribute; 0 to draw

    double m_height{};                              //!< R: the clutter's height in use, in m
    std::optional<double> m_quantile;               //!< That of LocationPercent, if it is set
    std::unique_ptr<pathloss::detail::Draw> m_draw; //!< Draws one for each place if not
    bool m_toldOfEnvironment{false};                //!< Whether an unsuitable one was warned of
    bool m_toldOfPercent{false};                    //!< Whether one with no effect was warned of
};

} // namespace ns3

#endif // CLUTTER_PROPAGATION_LOSS_MODEL_H
