// SPDX-License-Identifier: GPL-2.0-only

#ifndef RANDOM_TERRAIN_MODEL_H
#define RANDOM_TERRAIN_MODEL_H

#include "terrain-model.h"

#include <memory>

namespace ns3
{

/**
 * \ingroup pathloss
 * A statistical landscape, for studies that have no map: Gaussian hills, and buildings of Rayleigh
 * heights on a grid of square lots.
 *
 * It has no end, and is a function of the position, the attributes, RngSeed and RngRun alone. So
 * all links, and all terrains with the same attributes, see the same ground.
 */
class RandomTerrainModel : public TerrainModel
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    RandomTerrainModel();
    ~RandomTerrainModel() override;

    pathloss::TerrainPoint GetPoint(const Vector& position) const override;
    double GetResolution() const override;
    bool HasClutter() const override;
    uint64_t GetRevision() const override;

  private:
    struct Draws;

    void NotifyAttributeChanged() override;

    /** \return the random numbers, which read the seed and run on the first call after a change */
    Draws& GetDraws() const;

    double m_meanHeight{0};          //!< The MeanHeight attribute (m)
    double m_heightSigma{0};         //!< The HeightSigma attribute (m)
    double m_correlationDistance{0}; //!< The CorrelationDistance attribute (m)
    double m_buildingCoverage{0};    //!< The BuildingCoverage attribute (%)
    double m_buildingHeight{0};      //!< The BuildingHeight attribute (m)
    double m_buildingSize{0};        //!< The BuildingSize attribute (m)
    uint32_t m_landscape{0};         //!< The Landscape attribute

    mutable std::unique_ptr<Draws> m_draws; //!< The random numbers, once they are needed
};

} // namespace ns3

#endif // RANDOM_TERRAIN_MODEL_H
