// SPDX-License-Identifier: GPL-2.0-only

#ifndef ITU_R_1812_PROPAGATION_LOSS_MODEL_H
#define ITU_R_1812_PROPAGATION_LOSS_MODEL_H

#include "itu-r-loss-model.h"
#include "pathloss-p1812.h"

namespace ns3
{

/**
 * \ingroup pathloss
 * ITU-R P.1812-6: coverage from 30 MHz to 6 GHz over the terrain and its clutter.
 *
 * The loss is the one that is undercut for TimePercent of the time at LocationPercent of the places
 * around the terminal. Its sigma is the spread over those places. The link's terminal is the
 * Recommendation's receiver, whichever end sends.
 * \see pathloss::PredictP1812()
 */
class ItuR1812PropagationLossModel : public ItuRLossModel
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    ItuR1812PropagationLossModel();

    /**
     * \param a one end
     * \param b the other
     * \return each part of the link's loss, its field strength, and the path analysis
     */
    pathloss::P1812Result GetParts(Ptr<MobilityModel> a, Ptr<MobilityModel> b) const;

  private:
    pathloss::detail::Traits GetTraits() const override;
    double GetPathLoss(const pathloss::TerrainPath& path) const override;
    double GetPathSigma(const pathloss::TerrainPath& path) const override;
    pathloss::PathProfile SampleTerrain(const TerrainModel& terrain,
                                        const Vector& from,
                                        const Vector& to,
                                        double step) const override;

    /**
     * \param path a link
     * \return it and the attributes, as the method takes them
     */
    pathloss::P1812Parameters GetParameters(const pathloss::TerrainPath& path) const;

    double m_locationPercent{}; //!< The LocationPercent attribute
    double m_areaWidth{};       //!< The AreaWidth attribute (m)
    double m_locationSigma{};   //!< The LocationSigma attribute (dB)
};

} // namespace ns3

#endif // ITU_R_1812_PROPAGATION_LOSS_MODEL_H
