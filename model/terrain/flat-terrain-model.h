// SPDX-License-Identifier: GPL-2.0-only

#ifndef FLAT_TERRAIN_MODEL_H
#define FLAT_TERRAIN_MODEL_H

#include "terrain-model.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * Level land or open sea without end: the smooth earth.
 */
class FlatTerrainModel : public TerrainModel
{
  public:
    /// The values of the Zone attribute.
    enum Surface
    {
        INLAND,
        COASTAL_LAND,
        SEA,
    };

    /** \return the type's TypeId */
    static TypeId GetTypeId();

    pathloss::TerrainPoint GetPoint(const Vector& position) const override;
    double GetResolution() const override;
    bool HasClutter() const override;

  private:
    pathloss::PathProfile Sample(const Vector& from, const Vector& to, double step) const override;

    double m_height{0};        //!< The Height attribute (m)
    double m_clutterHeight{0}; //!< The ClutterHeight attribute (m)
    Surface m_surface{INLAND}; //!< The Zone attribute
};

} // namespace ns3

#endif // FLAT_TERRAIN_MODEL_H
