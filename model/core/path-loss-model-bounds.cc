// SPDX-License-Identifier: GPL-2.0-only

// How PathLossModel keeps a formula from running away outside its ranges.

#include "path-loss-model.h"
#include "pathloss-link-making.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

namespace
{

/// The published range of the straight line d for a link's two heights, from 0 if it has no start.
Range
GetStraightRange(const Link& link, const ValidityRanges& ranges)
{
    const Range published = ranges.ours & OUR_DISTANCE ? Range() : ranges.distance;
    const Range range{std::max(0.0, published.min), published.max};
    if (!ranges.distanceIsOnGround)
    {
        return range;
    }
    const double riseSquared = Square(link.baseHeight - link.terminalHeight);
    return {range.min > 0 ? std::sqrt(Square(range.min) + riseSquared) : 0,
            std::sqrt(Square(range.max) + riseSquared)};
}

} // namespace

[[gnu::noinline]] double
PathLossModel::ApplyFloors(const Link& link, const Prediction& prediction) const
{
    const LogLine& line = prediction.loss.GetLine(link.logDistance);
    double loss = line.At(link.logDistance);
    if (!std::isfinite(loss))
    {
        Refuse(GetInstanceTypeId().GetName(),
               ": the formula has no value for a base at ",
               link.baseHeight,
               " m and a terminal at ",
               link.terminalHeight,
               " m, ",
               link.GetDistance(),
               " m apart. Check the heights and the model's attributes.");
    }
    const Range range = GetStraightRange(link, GetRanges(prediction));
    if (line.Falls())
    {
        const double logEdge = std::clamp(link.logDistance, Log10(range.min), Log10(range.max));
        loss = line.At(logEdge) + 20 * (link.logDistance - logEdge);
    }

    const double floorDistance =
        m_facts.floorBelow.value_or(range.min > 0 ? range.min : Range().max);
    if (!prediction.isBounded && link.IsCloserThan(floorDistance))
    {
        double floor = m_carrier.freeSpace.At(link.logDistance);
        if (loss < floor && std::isfinite(floorDistance))
        {
            // The ends stay where they are, so what is drawn or found for the link stays too.
            Link start = MakeLinkOfLength(link, m_frequency, floorDistance);
            start.baseHeight = link.baseHeight; // At a limit, they are not the ends' own
            start.terminalHeight = link.terminalHeight;
            const Redirection silence(m_reporter, nullptr);
            const double atStart = CallFormula(start).loss.At(start.logDistance);
            floor = std::min(floor, atStart + 20 * (link.logDistance - start.logDistance));
        }
        loss = std::max(loss, floor);
    }
    // The spread of an addition may reach under 0 dB, as that of a wall does.
    return GetChainPart() == Part::ADDITION ? loss : std::max(loss, 0.0);
}

[[gnu::noinline]] double
PathLossModel::ClipHeights(const Link& link, double loss) const
{
    // The ends and the distance stay, so that only the formula's terms in the heights change.
    Link limit = link;
    limit.baseHeight = std::clamp(link.baseHeight, m_limits[0].min, m_limits[0].max);
    limit.terminalHeight = std::clamp(link.terminalHeight, m_limits[1].min, m_limits[1].max);
    const Redirection silence(m_reporter, nullptr);
    const double atLimit = ApplyFloors(limit, CallFormula(limit));
    const double decades = std::abs(Log10(link.baseHeight / limit.baseHeight)) +
                           std::abs(Log10(link.terminalHeight / limit.terminalHeight));
    const double freeSpace = m_carrier.freeSpace.At(link.logDistance);
    return std::clamp(loss, std::min(freeSpace, atLimit), atLimit + 20 * decades);
}

} // namespace ns3
