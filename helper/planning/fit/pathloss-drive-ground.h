// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_DRIVE_GROUND_H
#define PATHLOSS_DRIVE_GROUND_H

#include "log/pathloss-drive-samples.h"

#include "ns3/terrain-model.h"

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * Where the samples of a drive test lie on its terrain, whose origin is not the base.
 */
class DriveGround
{
  public:
    /** \param test a test with a terrainFile; an Error if it has no site, or that file no frame */
    explicit DriveGround(const DriveTest& test);

    /**
     * \param z a height in metres
     * \return the base's position on the terrain
     */
    Vector PlaceBase(double z) const;

    /**
     * \param sample a sample that has a place
     * \param z a height in metres
     * \return its position on the terrain
     */
    Vector Place(const DriveTest::Sample& sample, double z) const;

    /**
     * \param sample a sample that has a place
     * \return how far its ground lies below the base's, in metres
     */
    double GetDrop(const DriveTest::Sample& sample) const;

  private:
    Ptr<TerrainModel> m_terrain; //!< The ground
    LocalFrame m_aboutBase;      //!< The frame of the samples
    double m_baseGround{0};      //!< The ground's height at the base, in metres
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_DRIVE_GROUND_H
