// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_DRAWS_H
#define PATHLOSS_DRAWS_H

#include "pathloss-condition-settings.h"

#include "ns3/pathloss-antennas.h"
#include "ns3/pathloss-random-field.h"

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * One quantity that is drawn at random, as shadowing is: a function of the positions, the seed, the
 * run and the stream. Its field is smooth, because a rough one would make a line of sight flicker
 * as a node walks.
 */
class Draw
{
  public:
    /** \param purpose what is drawn */
    explicit Draw(Purpose purpose)
        : m_field(purpose, RandomField::Texture::SMOOTH)
    {
        m_field.SetDecorrelationDistance(DRAW_DISTANCE);
    }

    /** \return the field, to set its stream and distance */
    RandomField& GetField()
    {
        return m_field;
    }

    /**
     * \param antennas a link
     * \return its value, uniform between 0 and 1
     */
    double GetUniform(const Antennas& antennas) const
    {
        const auto& [base, terminal] = antennas;
        return RandomField::ToUniform(ArePeers({base, terminal})
                                          ? m_field.BetweenPeers(base.position, terminal.position)
                                          : m_field.FromSite(base.position, terminal.position));
    }

    /**
     * \param place a position
     * \return its value, Gaussian with mean 0 and variance 1
     */
    double GetNormal(const Vector& place) const
    {
        return m_field.AtPlace(place);
    }

  private:
    RandomField m_field; //!< Where the values come from
};

/**
 * \param draw one for Purpose::INDOOR_DEPTH
 * \param place the position of an indoor end
 * \param given the IndoorDistance attribute
 * \return d2D-in in m: as given, or else uniform between 0 and 25 (TR 36.873)
 */
inline double
GetIndoorDistance(const Draw& draw, const Vector& place, double given = -1)
{
    return given >= 0 ? given : 25 * RandomField::ToUniform(draw.GetNormal(place));
}

/**
 * \param draw one for Purpose::INDOOR_DEPTH
 * \param end an end of a link
 * \param isBehindWall whether the link passes the wall of its building
 * \param given the IndoorDistance attribute
 * \return its GetIndoorDistance(), or 0 if it is not behind a wall
 */
inline double
GetDepth(const Draw& draw, const End& end, bool isBehindWall, double given = -1)
{
    return isBehindWall ? GetIndoorDistance(draw, GetTruePosition(end), given) : 0;
}

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_DRAWS_H
