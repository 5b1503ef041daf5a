// SPDX-License-Identifier: GPL-2.0-only

#ifndef PROFILE_TERRAIN_MODEL_H
#define PROFILE_TERRAIN_MODEL_H

#include "terrain-model.h"

#include <memory>
#include <string>

namespace ns3
{

/**
 * \ingroup pathloss
 * One profile, from a table or from code, laid along +x from x = 0 and the same at every y.
 *
 * A path over it takes the profile's own points. Between them the ground is a straight line, and
 * the clutter and zone are those of the nearer point.
 */
class ProfileTerrainModel : public TerrainModel
{
  public:
    /// The values of the DistanceUnit attribute.
    enum DistanceUnit
    {
        AUTO,
        METRE,
        KILOMETRE,
    };

    /** \return the type's TypeId */
    static TypeId GetTypeId();

    /**
     * Use a profile in place of a file, which clears the File attribute.
     * \param profile the profile
     * \throws pathloss::Error if it is faulty
     */
    void SetPoints(const pathloss::PathProfile& profile);

    /**
     * \return the whole profile, valid until the terrain changes
     * \throws pathloss::Error if there is none, or its file cannot be read
     */
    const pathloss::PathProfile& GetPoints() const;

    pathloss::TerrainPoint GetPoint(const Vector& position) const override;
    double GetResolution() const override;
    bool HasClutter() const override;

  private:
    pathloss::PathProfile Sample(const Vector& from, const Vector& to, double step) const override;
    void NotifyAttributeChanged() override;

    std::string m_file;                                   //!< The File attribute
    DistanceUnit m_distanceUnit{AUTO};                    //!< The DistanceUnit attribute
    std::shared_ptr<const pathloss::PathProfile> m_given; //!< From SetPoints()
    mutable std::shared_ptr<const pathloss::PathProfile>
        m_read; //!< From the file, once it is needed
};

} // namespace ns3

#endif // PROFILE_TERRAIN_MODEL_H
