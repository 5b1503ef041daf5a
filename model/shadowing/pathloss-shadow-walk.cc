// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-shadow-walk.h"

#include "ns3/pathloss-random-field.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss::detail
{

namespace
{

/// Bases this close, in m, are sectors of one site. LteHexGridEnbTopologyHelper's are 0.87 m apart.
constexpr double SITE_RADIUS = 2;

/**
 * \param a a position
 * \param b another
 * \param heightCounts whether their heights count
 * \return the distance between them
 */
double
GetSiteGap(const Vector& a, const Vector& b, bool heightCounts)
{
    return std::sqrt(Square(a.x - b.x) + Square(a.y - b.y) +
                     (heightCounts ? Square(a.z - b.z) : 0));
}

/**
 * \param place a terminal's last position, which is set to the new one
 * \param position its new position
 * \return the length of the move
 */
double
MoveTerminal(Vector& place, const Vector& position)
{
    const Vector last = place;
    place = Vector(position.x, position.y, std::max(position.z, STREET_LEVEL));
    return CalculateDistance(last, place);
}

} // namespace

ShadowWalk::ShadowWalk(uint64_t key, double decorrelationDistance)
    : m_random(key),
      m_decorrelationDistance(decorrelationDistance)
{
}

void
ShadowWalk::Advance(std::size_t first, std::size_t count, double distance)
{
    if (distance == 0)
    {
        return;
    }
    const double rho = std::exp2(-distance / m_decorrelationDistance);
    const double innovation = std::sqrt(1 - rho * rho);
    for (std::size_t i = first; i < first + count; ++i)
    {
        m_values[i] = rho * m_values[i] + innovation * m_random.NextNormal();
    }
    ++m_moves;
}

std::size_t
ShadowWalk::FindSite(const End& base, bool heightCounts)
{
    const auto isItsOwn = [&base](const Site& site) {
        return base.mobility && PeekPointer(site.base) == base.mobility;
    };
    const auto isBeside = [&](const Site& site) {
        const Vector position = site.base ? site.base->GetPosition() : site.position;
        return GetSiteGap(position, base.position, heightCounts) <= SITE_RADIUS;
    };
    auto site = std::find_if(m_sites.begin(), m_sites.end(), isItsOwn);
    if (site == m_sites.end())
    {
        site = std::find_if(m_sites.begin(), m_sites.end(), isBeside);
    }
    const auto index = static_cast<std::size_t>(site - m_sites.begin());
    if (index == m_sites.size())
    {
        m_sites.push_back({base.mobility, base.position});
        m_values.push_back(m_random.NextNormal());
    }
    return index;
}

std::size_t
ShadowWalk::StepToSite(const Ends& ends, const Vector& shift, bool heightCounts)
{
    Advance(0, m_values.size(), MoveTerminal(m_places[0], ends.terminal.position));
    const std::size_t index = FindSite(ends.base, heightCounts);
    Site& site = m_sites[index];
    if (GetSiteGap(site.shift, shift, false) > SITE_RADIUS)
    {
        site.shift = shift;
        ++m_moves;
    }
    if (site.base)
    {
        const Vector position = site.base->GetPosition();
        Advance(index, 1, GetSiteGap(site.position, position, heightCounts));
        site.position = position;
    }
    return index;
}

double
ShadowWalk::StepToPeers(const Vector& a, const Vector& b)
{
    Advance(0, m_values.size(), MoveTerminal(m_places[0], a) + MoveTerminal(m_places[1], b));
    if (m_values.empty())
    {
        m_values.push_back(m_random.NextNormal());
    }
    return m_values[0];
}

const std::vector<double>&
ShadowWalk::GetValues() const
{
    return m_values;
}

Vector
ShadowWalk::GetOffset(std::size_t site) const
{
    return m_sites[site].position + m_sites[site].shift - m_places[0];
}

uint64_t
ShadowWalk::GetMoves() const
{
    return m_moves;
}

} // namespace ns3::pathloss::detail
