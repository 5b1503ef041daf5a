// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_NETWORK_H
#define PATHLOSS_NETWORK_H

#include "ns3/mobility-model.h"
#include "ns3/propagation-loss-model.h"

#include <vector>

namespace ns3::pathloss::bench
{

/// What a benchmark's network looks like.
struct Layout
{
    bool marked{false};     //!< Whether the nodes are marked with their roles
    bool ownHeights{false}; //!< Whether each terminal has a height of its own, or all stand at 2 m
    int sites{19};          //!< The number of sites, each with three sectors at 30 m
    int terminals{10000};   //!< The number of terminals
    double spacing{1732};   //!< The distance between neighbouring sites, in metres
};

/// Sites on a hexagonal grid, and terminals spread evenly among them.
class Network
{
  public:
    /** \param layout what it looks like */
    explicit Network(const Layout& layout);

    /**
     * Let every sector transmit once to every terminal, as a channel does.
     * \param model the model to call
     * \return the sum of the received powers, in dBm
     */
    double Sweep(const PropagationLossModel& model) const;

    /** \return the number of links in one sweep */
    std::size_t CountLinks() const;

    /** \return the sectors */
    const std::vector<Ptr<MobilityModel>>& GetSectors() const;

    /** \return the terminals */
    const std::vector<Ptr<MobilityModel>>& GetTerminals() const;

  private:
    std::vector<Ptr<MobilityModel>> m_sectors;   //!< The transmitters
    std::vector<Ptr<MobilityModel>> m_terminals; //!< The receivers
};

} // namespace ns3::pathloss::bench

#endif // PATHLOSS_NETWORK_H
