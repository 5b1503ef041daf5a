// SPDX-License-Identifier: GPL-2.0-only

#ifndef TERRAIN_MODEL_H
#define TERRAIN_MODEL_H

#include "pathloss-local-frame.h"
#include "pathloss-path-profile.h"

#include "ns3/mobility-model.h"
#include "ns3/object.h"
#include "ns3/pathloss-attributes.h"

#include <optional>

namespace ns3
{

/**
 * \ingroup pathloss
 * The ground under a simulation, in ns-3's x and y.
 *
 * A terrain of your own needs GetPoint() only. Coverage maps call it from several threads at once,
 * after a first call from the main thread.
 */
class TerrainModel : public Object, public pathloss::detail::Configurable
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    /**
     * \param position a position; z is not used
     * \return what lies there
     * \throws pathloss::Error if the terrain does not know
     */
    virtual pathloss::TerrainPoint GetPoint(const Vector& position) const = 0;

    /** \return how far apart to sample a path so as to miss nothing (m); 30 unless overridden */
    virtual double GetResolution() const;

    /** \return whether its profiles can have clutter heights; true unless overridden */
    virtual bool HasClutter() const;

    /** \return how x and y lie on the earth, if the terrain knows */
    virtual std::optional<pathloss::LocalFrame> GetFrame() const;

    /** \return a number that changes whenever the terrain does, or 0 if there is no telling */
    virtual uint64_t GetRevision() const;

    /**
     * \param latitude in degrees north
     * \param longitude in degrees east
     * \param z the height to give the position (m)
     * \return the position for a node at that place
     * \throws pathloss::Error if the terrain has no frame
     */
    Vector GetPosition(double latitude, double longitude, double z) const;

    /**
     * \param from one position; z is not used
     * \param to another
     * \param step the most to leave between points (m), or 0 to let the terrain choose
     * \return the terrain along the line between them: three points or more, over at least 1 cm
     * \throws pathloss::Error if the path leaves the terrain or is past the limits of a profile
     */
    pathloss::PathProfile GetProfile(const Vector& from, const Vector& to, double step = 0) const;

    /**
     * \param from one node's mobility model
     * \param to another's
     * \param step as above
     * \return the terrain between the two nodes
     */
    pathloss::PathProfile GetProfile(Ptr<MobilityModel> from,
                                     Ptr<MobilityModel> to,
                                     double step = 0) const;

  protected:
    /**
     * Say that the terrain has changed. Models keep the losses of links only over a terrain that
     * has called this, so call it from the constructor and after each change, or never.
     */
    void NotifyChanged();

    /**
     * Sample a path. Override this only where that is faster than GetPoint() for each point.
     * \param from one position
     * \param to another, within the limits of a profile
     * \param step as for GetProfile()
     * \return the terrain between them
     */
    virtual pathloss::PathProfile Sample(const Vector& from, const Vector& to, double step) const;

    /**
     * \param from as for Sample()
     * \param to as for Sample()
     * \param step as for Sample()
     * \param point what to put at each point
     * \return a profile with evenly spaced points
     */
    pathloss::PathProfile LayOut(const Vector& from,
                                 const Vector& to,
                                 double step,
                                 const pathloss::TerrainPoint& point = {}) const;

    void NotifyAttributeChanged() override;

  private:
    uint64_t m_revision{0}; //!< How often NotifyChanged() has been called
};

} // namespace ns3

#endif // TERRAIN_MODEL_H
