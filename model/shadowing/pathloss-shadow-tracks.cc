// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-shadow-tracks.h"

#include "ns3/node.h"
#include "ns3/pathloss-error.h"
#include "ns3/pathloss-random-field.h"

#include <algorithm>
#include <cmath>
#include <optional>

namespace ns3::pathloss::detail
{

namespace
{

/**
 * \param end an end of a link
 * \return the id of its node, if it has one
 */
std::optional<uint64_t>
FindNodeId(const End& end)
{
    const Ptr<Node> node = end.mobility ? end.mobility->GetObject<Node>() : nullptr;
    return node ? std::optional<uint64_t>(node->GetId()) : std::nullopt;
}

} // namespace

ShadowTracks::ShadowTracks(uint64_t key, double decorrelationDistance)
    : m_key(key),
      m_decorrelationDistance(decorrelationDistance)
{
    static std::weak_ptr<SharedWalks> table;
    m_shared = table.lock();
    if (!m_shared)
    {
        m_shared = std::make_shared<SharedWalks>();
        table = m_shared;
    }
}

double
ShadowTracks::GetDecorrelationDistance() const
{
    return m_decorrelationDistance;
}

void
ShadowTracks::SetLaw(Law law)
{
    m_law = std::move(law);
    for (auto& [owners, track] : m_tracks)
    {
        track.mixer.Clear();
    }
}

void
ShadowTracks::Sweep()
{
    // A node's mobility model is held by the node without being counted.
    const auto isAbandoned = [](const Ptr<MobilityModel>& end) {
        return end && end->GetReferenceCount() == 1 && !end->GetObject<Node>();
    };
    for (auto i = m_tracks.begin(); i != m_tracks.end();)
    {
        const bool drop = isAbandoned(i->second.first) || isAbandoned(i->second.second);
        i = drop ? m_tracks.erase(i) : std::next(i);
    }
    for (auto i = m_shared->begin(); i != m_shared->end();)
    {
        i = i->second.expired() ? m_shared->erase(i) : std::next(i);
    }
    m_sweepAt = std::max(m_sweepAt, 2 * m_tracks.size());
}

ShadowTracks::Track&
ShadowTracks::GetTrack(const End& first, const End* second)
{
    const Owners owners{second != nullptr, first.mobility, second ? second->mobility : nullptr};
    if (const auto found = m_tracks.find(owners); found != m_tracks.end())
    {
        return found->second;
    }
    if (m_tracks.size() >= m_sweepAt)
    {
        Sweep();
    }
    Track& track = m_tracks[owners];
    track.first = first.mobility;
    track.second = second ? second->mobility : nullptr;

    // A node's numbers follow from its id, so that other nodes do not disturb them.
    RandomSequence key(m_key);
    const std::optional<uint64_t> a = FindNodeId(first);
    const std::optional<uint64_t> b = second ? FindNodeId(*second) : a;
    if (!a || !b)
    {
        key.Absorb(m_started++);
        track.walk = std::make_shared<ShadowWalk>(key.NextBits(), m_decorrelationDistance);
        return track;
    }
    std::weak_ptr<ShadowWalk>& shared = (*m_shared)[{m_key, m_decorrelationDistance, owners}];
    track.walk = shared.lock();
    if (!track.walk)
    {
        key.Absorb(std::min(*a, *b));
        key.Absorb(std::max(*a, *b));
        track.walk = std::make_shared<ShadowWalk>(key.NextBits(), m_decorrelationDistance);
        shared = track.walk;
    }
    return track;
}

void
ShadowTracks::UpdateMixer(Track& track)
{
    const ShadowWalk& walk = *track.walk;
    if (track.moves != walk.GetMoves())
    {
        track.mixer.Clear();
        track.moves = walk.GetMoves();
    }
    const std::size_t size = walk.GetValues().size();
    if (track.mixer.GetSize() == size)
    {
        return;
    }

    std::vector<double> bearings(size);
    std::vector<double> distances(size);
    for (std::size_t i = 0; i < size; ++i)
    {
        const Vector offset = walk.GetOffset(i);
        bearings[i] = std::atan2(offset.y, offset.x) * 180 / PI;
        distances[i] = std::sqrt(Square(offset.x) + Square(offset.y));
    }
    track.mixer.Extend(size, [&](std::size_t i, std::size_t j) {
        const double angle = std::abs(bearings[i] - bearings[j]);
        return m_law(std::min(angle, 360 - angle), distances[i], distances[j]);
    });

    if (track.mixer.GetRepair() < 1 && !m_toldOfRepair)
    {
        m_toldOfRepair = true;
        Warn(Concat("ns3::CorrelatedShadowingLossModel: the correlation matrix of ",
                    size,
                    " sites is not positive definite, so it was repaired: its correlations were "
                    "multiplied by ",
                    std::round(track.mixer.GetRepair() * 1000) / 1000,
                    ". Later repairs are not reported."));
    }
}

double
ShadowTracks::Step(const Ends& link, bool heightCounts)
{
    // A walk belongs to the nodes, wherever wraparound has put a copy.
    const auto goHome = [](const End& end) {
        return End{GetTruePosition(end), end.role, end.original ? end.original : end.mobility};
    };
    const End base = goHome(link.base);
    const End terminal = goHome(link.terminal);
    const Ends ends{base, terminal};
    if (ArePeers(ends))
    {
        // Which peer counts as the base changes as they move.
        const bool swap = std::less<>()(ends.terminal.mobility, ends.base.mobility);
        const End& a = swap ? ends.terminal : ends.base;
        const End& b = swap ? ends.base : ends.terminal;
        return GetTrack(a, &b).walk->StepToPeers(a.position, b.position);
    }
    Track& track = GetTrack(ends.terminal, nullptr);
    const std::size_t site =
        track.walk->StepToSite(ends, link.base.position - base.position, heightCounts);
    if (!m_law)
    {
        return track.walk->GetValues()[site];
    }
    UpdateMixer(track);
    return track.mixer.Mix(site, track.walk->GetValues());
}

} // namespace ns3::pathloss::detail
