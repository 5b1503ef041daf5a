// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_ANTENNAS_H
#define PATHLOSS_ANTENNAS_H

#include "pathloss-role.h"

#include "ns3/pathloss-math.h"
#include "ns3/vector.h"

#include <algorithm>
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

    /// Under wraparound, where `position` or `mobility` is that of a shifted copy: the mobility
    /// model that the node really has. Otherwise null.
    MobilityModel* original{nullptr};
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
 * Wraparound shifts a copy of the transmitter: the site in the downlink, and the terminal the other
 * way in the uplink. Make both the same link, between the shifted site and the true terminal.
 * \param a one end
 * \param b the other; one of them is a copy
 */
void Unwrap(End& a, End& b);

/// Two ends, in the order that they were given. Unlike a std::pair, it is made without a copy.
struct EndPair
{
    End first;  //!< One end
    End second; //!< The other
};

/**
 * \param a one mobility model
 * \param b the other
 * \return their ends at this moment, in that order, after Unwrap()
 */
inline EndPair
GetEnds(const MobilityModel& a, const MobilityModel& b)
{
    EndPair ends{GetEnd(a), GetEnd(b)};
    if (ends.first.original || ends.second.original)
    {
        Unwrap(ends.first, ends.second);
    }
    return ends;
}

/**
 * \param model the object that was asked, for the message
 * \param a one mobility model from a user; a null one is refused
 * \param b the other
 * \return their ends, as above
 */
EndPair GetEnds(const Object& model,
                const Ptr<const MobilityModel>& a,
                const Ptr<const MobilityModel>& b);

/**
 * \param end an end of a link
 * \return where it really is, which wraparound does not change
 */
Vector GetTruePosition(const End& end);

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
    const auto raise = [](const End& end, double height) {
        End raised{end.position, end.role, end.mobility, end.original};
        raised.position.z = height;
        return raised;
    };
    return {raise(ends.base, baseHeight), raise(ends.terminal, terminalHeight)};
}

/**
 * \param ends a link
 * \param ofBase which of its ends is meant
 * \return whether that end, if it has no height, is as tall as a typical base and not a terminal
 */
inline bool
HasHeightOfBase(const Ends& ends, bool ofBase)
{
    const Role role = ends.base.role;
    return role == ends.terminal.role && role != Role::UNMARKED ? role != Role::TERMINAL : ofBase;
}

/// Of two unmarked ends, the higher is a site only from this height on, in m.
inline constexpr double LOWEST_UNMARKED_BASE = 10;

/**
 * \param ends a link
 * \return whether its ends have one role; if both are unmarked, they must also be level or both
 *         under LOWEST_UNMARKED_BASE
 */
inline bool
ArePeers(const Ends& ends)
{
    const double high = ends.base.position.z;
    return ends.base.role == ends.terminal.role &&
           (ends.base.role != Role::UNMARKED || high < LOWEST_UNMARKED_BASE ||
            high == ends.terminal.position.z);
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

/// Beyond this z either way, in m, a position is taken to be measured from the earth's centre.
inline constexpr double GEOCENTRIC_Z = 1e5;

/**
 * \param model the object that was asked
 * \param z a z beyond GEOCENTRIC_Z, of which the user is told
 */
void WarnOfGeocentric(const Object& model, double z);

/**
 * Tell the user, once, of positions that are not local.
 * \param model the object that was asked, for the message
 * \param a one position
 * \param b the other
 * \param told whether they have been told
 */
inline void
CheckLocal(const Object& model, const Vector& a, const Vector& b, bool& told)
{
    if (std::max(std::abs(a.z), std::abs(b.z)) > GEOCENTRIC_Z && !std::exchange(told, true))
    {
        CheckPositions(model, a, b);
        WarnOfGeocentric(model, std::abs(a.z) > std::abs(b.z) ? a.z : b.z);
    }
}

} // namespace detail
} // namespace ns3::pathloss

#endif // PATHLOSS_ANTENNAS_H
