// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_SHADOW_TRACKS_H
#define PATHLOSS_SHADOW_TRACKS_H

#include "pathloss-shadow-walk.h"
#include "pathloss-site-mixer.h"

#include <functional>
#include <map>
#include <memory>
#include <tuple>
#include <utility>

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * The Track generator: a ShadowWalk for each terminal or pair of peers, and a SiteMixer for each
 * terminal.
 *
 * Generators with the same key and distance share the walks of nodes. So LTE's two directions
 * agree, although they ask at different times.
 */
class ShadowTracks
{
  public:
    /// The correlation between two sites, from their angle in degrees and their distances in m.
    using Law = std::function<double(double, double, double)>;

    /**
     * \param key what the random numbers follow from
     * \param decorrelationDistance the move that halves the correlation, in m
     */
    ShadowTracks(uint64_t key, double decorrelationDistance);

    /// \return the decorrelation distance, in m
    double GetDecorrelationDistance() const;

    /// \param law the correlation between sites from now on; empty if they are independent
    void SetLaw(Law law);

    /**
     * \param link a link
     * \param heightCounts whether bases at different heights are different sites
     * \return its value, with mean 0 and variance 1
     */
    double Step(const Ends& link, bool heightCounts);

  private:
    /// Whose walk it is: a terminal's, or that of two peers in the order of their addresses.
    using Owners = std::tuple<bool, const MobilityModel*, const MobilityModel*>;

    /// The walks of nodes in all generators, by key, decorrelation distance and owners.
    using SharedWalks = std::map<std::tuple<uint64_t, double, Owners>, std::weak_ptr<ShadowWalk>>;

    /// What is kept for one terminal or pair.
    struct Track
    {
        Ptr<MobilityModel> first;         ///< The terminal or a peer, held to keep its address.
        Ptr<MobilityModel> second;        ///< The other peer.
        std::shared_ptr<ShadowWalk> walk; ///< The independent values.
        SiteMixer mixer;                  ///< What correlates them.
        uint64_t moves{0};                ///< The walk's count of moves when that was made.
    };

    /**
     * \param first a terminal or a peer
     * \param second the other peer, or null for a terminal
     * \return the track, which is started if it is new
     */
    Track& GetTrack(const End& first, const End* second);

    /// Drop the tracks of mobility models that nothing else holds.
    void Sweep();

    /// \param track a terminal's track, whose mixer is brought up to date
    void UpdateMixer(Track& track);

    uint64_t m_key;                        ///< What the random numbers follow from.
    double m_decorrelationDistance;        ///< In m.
    Law m_law;                             ///< The correlation between sites.
    std::map<Owners, Track> m_tracks;      ///< Every track.
    std::shared_ptr<SharedWalks> m_shared; ///< The one table, which the last generator frees.
    uint64_t m_started{0};                 ///< The number of tracks ever started without a node.
    std::size_t m_sweepAt{64};             ///< The number of tracks at which to Sweep().
    bool m_toldOfRepair{false};            ///< Whether the user knows of a repaired matrix.
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_SHADOW_TRACKS_H
