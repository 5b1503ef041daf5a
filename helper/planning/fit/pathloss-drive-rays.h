// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_DRIVE_RAYS_H
#define PATHLOSS_DRIVE_RAYS_H

#include "pathloss-drive-antenna.h"
#include "pathloss-drive-ground.h"

/**
 * \file
 * \ingroup pathloss
 * The direction from the base to each sample of a drive test, and the antenna's loss that way.
 */

namespace ns3::pathloss::detail
{

/**
 * \param antenna what is known of an antenna
 * \return the same, with the usual value for whatever its other values need
 */
DriveAntenna CompleteAntenna(DriveAntenna antenna);

/**
 * \param antenna what is known of an antenna
 * \return whether it cannot be used until its azimuth is known
 */
bool LacksAzimuth(const DriveAntenna& antenna);

/// An antenna that is ready to be asked about many directions.
class AimedPattern
{
  public:
    /** \param antenna a complete antenna; without an azimuth, a parabolic one is all round */
    explicit AimedPattern(const DriveAntenna& antenna);

    /**
     * \param towards a direction from the base
     * \return how far the gain there is under the peak, in dB
     */
    double GetLoss(const AntennaPattern::Direction& towards) const;

  private:
    AntennaPattern m_pattern;  //!< The pattern
    AntennaPattern::Aim m_aim; //!< Where it points
    double m_peak{0};          //!< Its greatest gain, in dBi
};

/// Tells the direction from the base to each sample.
class RayFinder
{
  public:
    /**
     * \param test its site and terrain, if it has them
     * \param setting the heights, if they are known
     */
    RayFinder(const DriveTest& test, const LinkSetting& setting);

    /** \return whether bearings are known */
    bool HasBearings() const;

    /** \return whether elevations are */
    bool HasElevations() const;

    /** \param antenna an antenna, which is refused if its loss cannot be told */
    void Check(const DriveAntenna& antenna) const;

    /**
     * \param sample one of the test's
     * \return its direction; 0 for what is not known
     */
    AntennaPattern::Direction Find(const DriveTest::Sample& sample) const;

  private:
    bool m_hasSite;                      //!< Whether x and y are from the base
    std::optional<double> m_rise;        //!< The base's height less the terminal's, in metres
    std::optional<DriveGround> m_ground; //!< The terrain, if it is known and counts
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_DRIVE_RAYS_H
