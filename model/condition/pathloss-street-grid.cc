// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-street-grid.h"

#include "pathloss-berg.h"

#include "ns3/pathloss-error.h"
#include "ns3/pathloss-math.h"

#include <cmath>
#include <cstdint>

namespace ns3::pathloss
{

namespace
{

/**
 * \param offset a coordinate on the grid, in m
 * \param pitch the distance between centre lines, in m
 * \return the coordinate of the nearest centre line
 */
double
GetNearestCentreLine(double offset, double pitch)
{
    // std::round is a library call on x86-64. From 2^52 on, every double is whole already.
    const double streets = offset / pitch;
    if (!(std::abs(streets) < 0x1p52))
    {
        return offset;
    }
    return pitch * static_cast<double>(static_cast<int64_t>(streets + std::copysign(0.5, streets)));
}

/// One end of a route between two parallel streets.
struct RouteEnd
{
    double along;    //!< Its coordinate along its street, in m
    double crossing; //!< That of the nearest cross street, in m
};

/**
 * The loss is log-concave in the cross street's position between the ends, and grows outside
 * them. So the best cross street is one of the two on either side of an end.
 * \param a where the route starts
 * \param b where it ends
 * \param across the distance between the two streets, in m
 * \param pitch the distance between cross streets, in m
 * \return the best route with two corners
 */
StreetRoute
FindRouteBetweenParallels(const RouteEnd& a, const RouteEnd& b, double across, double pitch)
{
    const auto via = [&](double crossing) {
        return StreetRoute{{std::abs(a.along - crossing), across, std::abs(b.along - crossing)}, 2};
    };
    const auto beyond = [pitch](const RouteEnd& end) {
        return end.crossing + std::copysign(pitch, end.along - end.crossing);
    };

    double best = a.crossing;
    double least = detail::BergRecursion(via(best).segments).GetFreeSpaceDistance();
    for (double crossing : {beyond(a), b.crossing, beyond(b)})
    {
        const double cost = detail::BergRecursion(via(crossing).segments).GetFreeSpaceDistance();
        best = cost < least ? crossing : best;
        least = std::min(least, cost);
    }
    return via(best);
}

} // namespace

StreetGrid::StreetGrid(double blockSize,
                       double streetWidth,
                       const Vector2D& origin,
                       double rotation)
    : m_pitch(blockSize + streetWidth),
      m_halfWidth(streetWidth / 2),
      m_origin(origin),
      m_cos(std::cos(rotation * (detail::PI / 180))),
      m_sin(std::sin(rotation * (detail::PI / 180)))
{
    if (!(blockSize > 0 && streetWidth > 0 && std::isfinite(m_pitch)))
    {
        detail::Refuse("StreetGrid: blocks of ",
                       blockSize,
                       " m and streets of ",
                       streetWidth,
                       " m make no grid. Give both a size above 0.");
    }
    if (!(std::isfinite(origin.x) && std::isfinite(origin.y) && std::isfinite(rotation)))
    {
        detail::Refuse("StreetGrid: the origin is ",
                       origin,
                       " and the rotation ",
                       rotation,
                       " degrees. Give finite numbers.");
    }
}

StreetGrid::Place
StreetGrid::Locate(const Vector& position) const
{
    const double east = position.x - m_origin.x;
    const double north = position.y - m_origin.y;
    const double x = east * m_cos + north * m_sin;
    const double y = north * m_cos - east * m_sin;
    const double column = GetNearestCentreLine(x, m_pitch);
    const double row = GetNearestCentreLine(y, m_pitch);
    const double toColumn = std::abs(x - column);
    const double toRow = std::abs(y - row);

    // A tie inside a block goes to the row. A branch here would be mispredicted half the time.
    const bool onRow = toRow <= std::max(m_halfWidth, toColumn);
    const bool inColumn = toColumn <= m_halfWidth;
    return {x, y, column, row, static_cast<bool>(int{inColumn} | int{!onRow}), onRow};
}

bool
StreetGrid::ShareStreet(const Place& a, const Place& b)
{
    return (a.onRow && b.onRow && a.row == b.row) ||
           (a.onColumn && b.onColumn && a.column == b.column);
}

StreetRoute
StreetGrid::FindRoute(const Place& a, const Place& b) const
{
    // Each step of a staircase only adds terms to the illusory distance, so the best route is
    // among those with the fewest corners: none, one, or two between parallel streets.
    if (ShareStreet(a, b))
    {
        const bool row = a.onRow && b.onRow && a.row == b.row;
        return {{std::abs(row ? a.x - b.x : a.y - b.y)}, 0};
    }

    const StreetRoute rowFirst{{std::abs(a.x - b.column), std::abs(b.y - a.row)}, 1};
    const StreetRoute columnFirst{{std::abs(a.y - b.row), std::abs(b.x - a.column)}, 1};
    const bool hasRowFirst = a.onRow && b.onColumn;
    const bool hasColumnFirst = a.onColumn && b.onRow;
    if (hasRowFirst && hasColumnFirst)
    {
        return detail::BergRecursion(rowFirst.segments).GetFreeSpaceDistance() <=
                       detail::BergRecursion(columnFirst.segments).GetFreeSpaceDistance()
                   ? rowFirst
                   : columnFirst;
    }
    if (hasRowFirst || hasColumnFirst)
    {
        return hasRowFirst ? rowFirst : columnFirst;
    }

    return a.onRow ? FindRouteBetweenParallels({a.x, a.column},
                                               {b.x, b.column},
                                               std::abs(a.row - b.row),
                                               m_pitch)
                   : FindRouteBetweenParallels({a.y, a.row},
                                               {b.y, b.row},
                                               std::abs(a.column - b.column),
                                               m_pitch);
}

} // namespace ns3::pathloss
