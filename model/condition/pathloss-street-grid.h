// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_STREET_GRID_H
#define PATHLOSS_STREET_GRID_H

#include "ns3/vector.h"

#include <array>
#include <cstddef>

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * A way along the streets: straight segments, with a right-angled corner between each two.
 */
struct StreetRoute
{
    std::array<double, 3> segments{}; //!< Lengths in m, in order; those not used are 0
    std::size_t corners{0};           //!< One less than the number of segments used
};

/**
 * \ingroup pathloss
 * An endless Manhattan grid of square blocks. The streets along its own x axis are its rows, and
 * the others its columns.
 */
class StreetGrid
{
  public:
    /// Where a position lies. All lengths are in m, along the grid's own axes.
    struct Place
    {
        double x;      //!< Along the rows
        double y;      //!< Along the columns
        double column; //!< The x of the nearest column's centre line
        double row;    //!< The y of the nearest row's centre line
        bool onColumn; //!< Whether it uses that column
        bool onRow;    //!< Whether it uses that row; in a crossing it uses both
    };

    /**
     * \param blockSize the side of a block, in m
     * \param streetWidth the width of a street, in m
     * \param origin the centre of any one crossing
     * \param rotation the angle from the x axis to the rows, in degrees anticlockwise
     */
    explicit StreetGrid(double blockSize = 200,
                        double streetWidth = 30,
                        const Vector2D& origin = {},
                        double rotation = 0);

    /**
     * \param position any position; one inside a block uses the nearest street
     * \return its place on the grid
     */
    Place Locate(const Vector& position) const;

    /**
     * \param a one place
     * \param b another
     * \return whether one street passes through both
     */
    static bool ShareStreet(const Place& a, const Place& b);

    /**
     * Find the route with the least loss by Berg's recursion, in a time that does not depend on
     * how far apart the places are.
     * \param a where the route starts
     * \param b where it ends
     * \return the route, along the streets' centre lines
     */
    StreetRoute FindRoute(const Place& a, const Place& b) const;

  private:
    double m_pitch;     //!< From one centre line to the next, in m
    double m_halfWidth; //!< From a centre line to the walls, in m
    Vector2D m_origin;  //!< The centre of a crossing
    double m_cos;       //!< Cosine of the rotation
    double m_sin;       //!< Sine of the rotation
};

} // namespace ns3::pathloss

#endif // PATHLOSS_STREET_GRID_H
