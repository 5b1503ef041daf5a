// SPDX-License-Identifier: GPL-2.0-only

#ifndef KNIFE_EDGE_PROPAGATION_LOSS_MODEL_H
#define KNIFE_EDGE_PROPAGATION_LOSS_MODEL_H

#include "pathloss-diffraction.h"

#include "ns3/terrain-propagation-loss-model.h"

namespace ns3
{

namespace pathloss::detail
{

/// The attributes that the models of knife edges share.
class EdgeAttributes
{
  protected:
    /**
     * \param attributes a model's type
     * \param maxEdgesHelp what MaxEdges means to that model
     * \return the type with KFactor and MaxEdges
     */
    static Attributes AddEdgeAttributes(Attributes attributes, const char* maxEdgesHelp);

    /**
     * \param path a link
     * \param frequency its carrier (Hz)
     * \return the link and these attributes, as the methods take them
     */
    DiffractionParameters GetParameters(const TerrainPath& path, double frequency) const;

  private:
    double m_kFactor{};    //!< The KFactor attribute
    uint32_t m_maxEdges{}; //!< The MaxEdges attribute
};

} // namespace pathloss::detail

/**
 * \ingroup pathloss
 * Free space plus diffraction over the terrain, by one of five methods. With ExcessOnly it is the
 * diffraction alone, to be chained after a median such as Hata.
 * \see pathloss::DiffractionLoss()
 */
class KnifeEdgePropagationLossModel : public TerrainPropagationLossModel,
                                      public pathloss::detail::EdgeAttributes
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    KnifeEdgePropagationLossModel();

  private:
    pathloss::detail::Traits GetTraits() const override;
    pathloss::Prediction Predict(const pathloss::Link& link) const override;
    double GetPathLoss(const pathloss::TerrainPath& path) const override;

    bool NeedsLatitude() const override
    {
        return false;
    }

    pathloss::DiffractionMethod m_method{};  //!< The Method attribute
    pathloss::Polarization m_polarization{}; //!< The Polarization attribute
    bool m_excessOnly{false};                //!< The ExcessOnly attribute
};

} // namespace ns3

#endif // KNIFE_EDGE_PROPAGATION_LOSS_MODEL_H
