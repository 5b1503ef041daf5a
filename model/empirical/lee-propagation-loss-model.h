// SPDX-License-Identifier: GPL-2.0-only

#ifndef LEE_PROPAGATION_LOSS_MODEL_H
#define LEE_PROPAGATION_LOSS_MODEL_H

#include "ns3/path-loss-model.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * Lee's area-to-area model for flat ground: a measured power at 1.6 km and a slope, corrected for
 * frequency and heights.
 */
class LeePropagationLossModel : public PathLossModel
{
  public:
    /// The Terrain attribute.
    enum Terrain
    {
        FREE_SPACE,   //!< Free space
        OPEN,         //!< Open country
        SUBURBAN,     //!< North American suburbs
        PHILADELPHIA, //!< Philadelphia
        NEWARK,       //!< Newark
        TOKYO,        //!< Tokyo
    };

    /// The Reference attribute.
    enum Reference
    {
        ISOTROPIC, //!< The loss between isotropic antennas, as ns-3's devices expect
        DIPOLE,    //!< The loss between half-wave dipoles
    };

    /** \return the type's TypeId */
    static TypeId GetTypeId();

    LeePropagationLossModel();

  private:
    void Prepare() override;
    pathloss::Prediction Predict(const pathloss::Link& link) const override;
    pathloss::detail::Traits GetTraits() const override;

    Terrain m_terrain{};                       //!< The Terrain attribute
    Reference m_reference{};                   //!< The Reference attribute
    double m_heightExponent{};                 //!< The HeightExponent attribute
    double m_frequencyExponent{};              //!< The FrequencyExponent attribute
    double m_intercept{};                      //!< The Intercept attribute, in dBm
    double m_slope{};                          //!< The Slope attribute, in dB per decade
    pathloss::detail::LogLine m_nominalLoss{}; //!< The loss at the nominal heights, in dB
    double m_sigma{};                          //!< The terrain's sigma, in dB
};

} // namespace ns3

#endif // LEE_PROPAGATION_LOSS_MODEL_H
