// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_ANTENNAS_H
#define PATHLOSS_ANTENNAS_H

#include "pathloss-role.h"

#include "ns3/pathloss-math.h"
#include "ns3/vector.h"

#include <algorithm>
#include <cmath>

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

/**
 * \ingroup pathloss
 * The two ends of a link, each with its antenna's height as z. So a height has the same effect
 * whether it comes from an attribute or from a node.
 */
struct Antennas
{
    End base;     //!< The end that acts as the base, whichever one transmits
    End terminal; //!< The other end

    /** \return the horizontal distance between the two in m, held to where no formula overflows */
    double GetSeparation() const
    {
        return std::sqrt(std::min(detail::Square(base.position.x - terminal.position.x) +
                                      detail::Square(base.position.y - terminal.position.y),
                                  1e24));
    }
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
 * \param ends a link
 * \param baseHeight the height of its base's antenna, in m
 * \param terminalHeight that of its terminal's
 * \return the ends at those heights
 */
inline Antennas
Raise(const Ends& ends, double baseHeight, double terminalHeight)
{
    Antennas antennas{ends.base, ends.terminal};
    antennas.base.position.z = baseHeight;
    antennas.terminal.position.z = terminalHeight;
    return antennas;
}

/**
 * \param ends a link
 * \return whether its ends have one role; if both are unmarked, they must also be level or both
 *         under 10 m
 */
inline bool
ArePeers(const Ends& ends)
{
    const double high = ends.base.position.z;
    return ends.base.role == ends.terminal.role &&
           (ends.base.role != Role::UNMARKED || high < 10 || high == ends.terminal.position.z);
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

} // namespace detail
} // namespace ns3::pathloss

#endif // PATHLOSS_ANTENNAS_H
