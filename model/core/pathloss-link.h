// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_LINK_H
#define PATHLOSS_LINK_H

#include "pathloss-log-line.h"
#include "pathloss-role.h"

#include "ns3/pathloss-math.h"
#include "ns3/vector.h"

#include <cmath>
#include <utility>

namespace ns3
{
class MobilityModel;
}

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * One end of a link, for the calls that need no MobilityModel.
 */
struct End
{
    Vector position;                  //!< Where it is, in metres
    Role role{Role::UNMARKED};        //!< What it is marked as
    MobilityModel* mobility{nullptr}; //!< Its mobility model, if it has one; not owned
};

namespace detail
{

/**
 * \param mobility a mobility model
 * \return the end of a link that it is at this moment
 */
End GetEnd(const MobilityModel& mobility);

/**
 * \param model the object that was asked, for the message
 * \param mobility a mobility model from a user; a null one is refused
 * \return the end of a link that it is at this moment
 */
End GetEnd(const Object& model, const Ptr<MobilityModel>& mobility);

/**
 * GetEnd() for both ends, but quicker: a terminal opposite a base or relay is left unmarked.
 * \param a one mobility model
 * \param b the other
 * \return their ends, in that order
 */
std::pair<End, End> GetEnds(MobilityModel& a, MobilityModel& b);

/// The two ends of a link, told apart in a way that does not depend on which one transmits.
struct Ends
{
    const End& base;     //!< The end that acts as the base
    const End& terminal; //!< The other end
};

/**
 * The base is the end with the earlier Role; between equals the higher; then the one of lesser x,
 * then y.
 * \param a one end
 * \param b the other
 * \return the two, which must outlive the result
 */
inline Ends
Orient(const End& a, const End& b)
{
    const Vector& p = a.position;
    const Vector& q = b.position;
    const bool aIsBase = a.role != b.role ? a.role < b.role
                         : p.z != q.z     ? p.z > q.z
                         : p.x != q.x     ? p.x < q.x
                                          : p.y <= q.y;
    return aIsBase ? Ends{a, b} : Ends{b, a};
}

/**
 * Refuse a position that is NaN or infinite.
 * \param model the object that was asked, for the message
 * \param position the position
 */
void CheckPosition(const Object& model, const Vector& position);

/**
 * CheckPosition() for both ends, at next to no cost.
 * \param model the object that was asked, for the message
 * \param a one position
 * \param b the other
 */
inline void
CheckPositions(const Object& model, const Vector& a, const Vector& b)
{
    if (!std::isfinite((a.x - b.x) + (a.y - b.y) + (a.z - b.z)))
    {
        CheckPosition(model, a);
        CheckPosition(model, b);
    }
}

/// What a formula needs to know of a link. Lengths are in metres, and all are finite.
struct Link : Ends
{
    double baseHeight;      //!< From the attribute, else the node's z, else the typical height
    double terminalHeight;  //!< Likewise
    double groundSquared;   //!< The square of the horizontal distance
    double distanceSquared; //!< The square of d, the straight line between the antennas; above 0
    double logDistance;     //!< log d

    /** \return d, the straight line between the antennas */
    double GetDistance() const
    {
        return std::sqrt(distanceSquared);
    }

    /** \return the horizontal distance */
    double GetGroundDistance() const
    {
        return std::sqrt(groundSquared);
    }

    /**
     * \param distance a distance
     * \return whether d is less, by more than the rounding of the two positions
     */
    bool IsCloserThan(double distance) const
    {
        return distanceSquared < Square(distance) * (1 - ROUNDING);
    }

    static constexpr double ROUNDING = 1e-12; //!< The relative error allowed in a squared distance
};

/// The frequency, in the forms that formulas use.
struct Carrier
{
    double hertz;        //!< f in Hz
    double wavelength;   //!< In metres
    double logMegahertz; //!< log f, with f in MHz
    double logGigahertz; //!< log f, with f in GHz
    LogLine freeSpace;   //!< 20 log(4 pi d / wavelength), in dB
};

/**
 * \param hertz a frequency in Hz
 * \return its other forms
 */
Carrier MakeCarrier(double hertz);

/// The two settings for which Okumura gives the spread of the loss.
enum class OkumuraArea
{
    URBAN,
    SUBURBAN,
};

/**
 * \param carrier the frequency
 * \param area the setting
 * \return the standard deviation of shadowing in dB, from a fit to Okumura's curves
 */
constexpr double
GetOkumuraSigma(const Carrier& carrier, OkumuraArea area)
{
    return 0.65 * Square(carrier.logMegahertz) - 1.3 * carrier.logMegahertz +
           (area == OkumuraArea::URBAN ? 5.2 : 6.6);
}

} // namespace detail
} // namespace ns3::pathloss

#endif // PATHLOSS_LINK_H
