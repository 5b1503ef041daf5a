// SPDX-License-Identifier: GPL-2.0-only

#ifndef ERCEG_PROPAGATION_LOSS_MODEL_H
#define ERCEG_PROPAGATION_LOSS_MODEL_H

#include "ns3/path-loss-model.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * The IEEE 802.16 model for suburban macro cells, also known as 802.16d and SUI, with the corrected
 * breakpoint of IEEE C802.16j-06/011.
 */
class ErcegPropagationLossModel : public PathLossModel
{
  public:
    /// The Terrain attribute.
    enum Terrain
    {
        TERRAIN_A, //!< Hilly, with moderate to heavy tree density
        TERRAIN_B, //!< Flat with many trees, or hilly with few
        TERRAIN_C, //!< Flat, with light tree density
    };

    /// The Variant attribute.
    enum Variant
    {
        CORRECTED, //!< The breakpoint moves with the corrections, so the loss is continuous
        BASIC,     //!< The breakpoint stays at 100 m, where the loss jumps
    };

    /// The HeightCorrection attribute.
    enum HeightCorrection
    {
        AUTO,    //!< The one that the variant's publication gives for the terrain
        ATT,     //!< From AT&T's measurements
        OKUMURA, //!< Okumura's
    };

    /** \return the type's TypeId */
    static TypeId GetTypeId();

    ErcegPropagationLossModel();

  private:
    pathloss::Prediction Predict(const pathloss::Link& link) const override;

    /**
     * \param height the terminal's height in metres
     * \return the correction for it in dB
     */
    double GetHeightCorrection(double height) const;

    Terrain m_terrain{};                   //!< The Terrain attribute
    Variant m_variant{};                   //!< The Variant attribute
    HeightCorrection m_heightCorrection{}; //!< The HeightCorrection attribute
};

} // namespace ns3

#endif // ERCEG_PROPAGATION_LOSS_MODEL_H
