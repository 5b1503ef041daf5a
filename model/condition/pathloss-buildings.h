// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_BUILDINGS_H
#define PATHLOSS_BUILDINGS_H

#include "ns3/building.h"
#include "ns3/pathloss-antennas.h"

/**
 * \file
 * \ingroup pathloss
 * Who is indoors, by ns-3's buildings. Only the position counts, so a node needs no
 * MobilityBuildingInfo. Any thread may ask, while none adds or moves a building.
 */

namespace ns3::pathloss::detail
{

/// The buildings that hold the two ends of a link: the first if several do, or null.
struct Indoors
{
    const Building* base;     //!< The base's
    const Building* terminal; //!< The terminal's

    /// Whether the ends are alike, and only the base is in a building. It then counts as the
    /// terminal that an Indoor attribute speaks of, as it would in a mirrored town.
    bool baseStandsForTerminal{false};

    /** \return whether the link passes the outer wall of the base's building */
    bool HasBaseWall() const
    {
        return base && base != terminal;
    }

    /** \return whether it passes that of the terminal's */
    bool HasTerminalWall() const
    {
        return terminal && terminal != base;
    }
};

/**
 * \param base one end of a link
 * \param terminal the other
 * \return the buildings at their true positions
 */
Indoors FindBuildings(const End& base, const End& terminal);

/// While one lives, no new building is looked for, so that the threads of a map share no lock.
class FrozenTown
{
  public:
    FrozenTown();
    ~FrozenTown();

    FrozenTown(const FrozenTown&) = delete;
    FrozenTown& operator=(const FrozenTown&) = delete;
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_BUILDINGS_H
