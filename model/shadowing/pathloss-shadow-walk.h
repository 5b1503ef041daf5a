// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_SHADOW_WALK_H
#define PATHLOSS_SHADOW_WALK_H

#include "ns3/mobility-model.h"
#include "ns3/pathloss-link.h"
#include "ns3/pathloss-random-key.h"

#include <array>
#include <vector>

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * The first-order recursion along one terminal's path, with an independent value of variance 1 for
 * each site that it has met; or along the path of two peers, with one value.
 */
class ShadowWalk
{
  public:
    /**
     * \param key what the random numbers follow from
     * \param decorrelationDistance the move that halves the correlation, in m
     */
    ShadowWalk(uint64_t key, double decorrelationDistance);

    /**
     * Step to where a terminal and one of its bases now are.
     * \param ends the link
     * \param shift how far wraparound has moved the base's site
     * \param heightCounts whether bases at different heights are different sites
     * \return the index of the base's site
     */
    std::size_t StepToSite(const Ends& ends, const Vector& shift, bool heightCounts);

    /**
     * Step to where two peers now are.
     * \param a one peer, which must be the same one in every call
     * \param b the other
     * \return the link's value
     */
    double StepToPeers(const Vector& a, const Vector& b);

    /// \return each site's value
    const std::vector<double>& GetValues() const;

    /**
     * \param site a site's index
     * \return the offset from the terminal to it, in m
     */
    Vector GetOffset(std::size_t site) const;

    /// \return a number that changes whenever the terminal or a site has moved
    uint64_t GetMoves() const;

  private:
    /// Where one or more bases stand.
    struct Site
    {
        Ptr<MobilityModel> base; ///< The first base that was met there; the site moves with it.
        Vector position;         ///< Where it was at the last step.
        Vector shift{};          ///< From there to where the terminal sees it.
    };

    /**
     * \param base a base
     * \param heightCounts whether bases at different heights are different sites
     * \return the index of its site, which is added if it is new
     */
    std::size_t FindSite(const End& base, bool heightCounts);

    /**
     * One step of the recursion, rho x + sqrt(1 - rho^2) n.
     * \param first the first value to advance
     * \param count how many
     * \param distance the length of the step, in m
     */
    void Advance(std::size_t first, std::size_t count, double distance);

    RandomSequence m_random;        ///< The innovations.
    double m_decorrelationDistance; ///< In m.
    std::array<Vector, 2> m_places; ///< Where the terminal, or each peer, was at the last step.
    std::vector<Site> m_sites;      ///< The sites, in the order that they were met.
    std::vector<double> m_values;   ///< The value of each.
    uint64_t m_moves{0};            ///< The number of steps.
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_SHADOW_WALK_H
