// SPDX-License-Identifier: GPL-2.0-only

#include "path-loss-model.h"

#include "pathloss-role-table.h"

#include "ns3/trace-source-accessor.h"

#include <algorithm>

namespace ns3::pathloss::detail
{

/**
 * MobilityModel::GetPosition() only forwards to a private virtual function, but it lies in another
 * shared library, and a link's two detours there take a quarter of the whole call. An explicit
 * instantiation may name a private member, so this function makes the same call directly.
 * \param mobility a mobility model
 * \return its position
 */
inline Vector ReadPosition(const MobilityModel& mobility);

/// Defines ReadPosition().
template <Vector (MobilityModel::*GetPosition)() const>
struct PositionReader
{
    friend Vector ReadPosition(const MobilityModel& mobility)
    {
        return (mobility.*GetPosition)();
    }
};

template struct PositionReader<&MobilityModel::DoGetPosition>;

} // namespace ns3::pathloss::detail

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(PathLossModel);

namespace
{

/// Distances are held between a micrometre and a terametre, so that no formula overflows.
constexpr Range DISTANCE_SQUARED_BOUNDS{1e-12, 1e24};

/// The stretch of log d that a memo may serve, which lies well inside those bounds.
constexpr Range MEMO_BOUNDS{-5, 11};

/// Keeps a memo away from the breaks, so that the formula alone decides what holds at one.
constexpr double MEMO_MARGIN = 1e-6;

inline double
GetGroundSquared(const Vector& a, const Vector& b)
{
    return Square(a.x - b.x) + Square(a.y - b.y);
}

inline double
GetLogDistance(double distanceSquared)
{
    return 0.5 * Log10(distanceSquared);
}

inline Link
MakeLink(const Ends& ends,
         double baseHeight,
         double terminalHeight,
         double groundSquared,
         double distanceSquared)
{
    if (!DISTANCE_SQUARED_BOUNDS.Contains(distanceSquared))
    {
        groundSquared = std::min(groundSquared, DISTANCE_SQUARED_BOUNDS.max);
        distanceSquared =
            std::clamp(distanceSquared, DISTANCE_SQUARED_BOUNDS.min, DISTANCE_SQUARED_BOUNDS.max);
    }
    return {ends,
            baseHeight,
            terminalHeight,
            groundSquared,
            distanceSquared,
            GetLogDistance(distanceSquared)};
}

/// The link between two heights whose straight line is a given distance, however short.
Link
MakeLinkOfLength(const Ends& ends, double baseHeight, double terminalHeight, double distance)
{
    const double groundSquared =
        std::max(0.0, Square(distance) - Square(baseHeight - terminalHeight));
    return MakeLink(ends, baseHeight, terminalHeight, groundSquared, Square(distance));
}

/// The range of the straight line d for a link's two heights, from 0 if the model gives no start.
Range
GetStraightRange(const Link& link, const ValidityRanges& ranges)
{
    const Range range{std::max(0.0, ranges.distance.min), ranges.distance.max};
    if (!ranges.distanceIsOnGround)
    {
        return range;
    }
    const double riseSquared = Square(link.baseHeight - link.terminalHeight);
    return {range.min > 0 ? std::sqrt(Square(range.min) + riseSquared) : 0,
            std::sqrt(Square(range.max) + riseSquared)};
}

} // namespace

TypeId
PathLossModel::GetTypeId()
{
    static TypeId tid = TypeId("ns3::PathLossModel")
                            .SetParent<LinkLossModel>()
                            .SetGroupName("PathLoss")
                            .AddTraceSource("RangeViolation",
                                            "A value lay outside the model's ranges. Fires for "
                                            "each value of each link, whatever OutOfRange says.",
                                            MakeTraceSourceAccessor(&PathLossModel::m_monitor),
                                            "ns3::PathLossModel::RangeViolationCallback");
    return tid;
}

Attributes
PathLossModel::AddCommonAttributes(TypeId tid, const ModelFacts& facts)
{
    return Attributes(tid.SetGroupName("PathLoss"))
        .Number("Frequency",
                "The carrier frequency, in Hz.",
                &PathLossModel::m_frequency,
                facts.frequency,
                Unit::HERTZ,
                CARRIER_LIMITS)
        .Number("BaseHeight",
                "The height of the base's antenna, in m. 0 means the node's z.",
                &PathLossModel::m_baseHeight,
                0,
                Unit::METRE,
                LENGTH_LIMITS.OrZero())
        .Number("TerminalHeight",
                "The height of the terminal's antenna, in m. 0 means the node's z.",
                &PathLossModel::m_terminalHeight,
                0,
                Unit::METRE,
                LENGTH_LIMITS.OrZero())
        .Choice("OutOfRange",
                "What to do outside the model's ranges: Warn once and go on, Ignore, or Abort.",
                &PathLossModel::m_outOfRange,
                {{OUT_OF_RANGE_WARN, "Warn"},
                 {OUT_OF_RANGE_IGNORE, "Ignore"},
                 {OUT_OF_RANGE_ABORT, "Abort"}});
}

PathLossModel::PathLossModel(const ModelFacts& facts)
    : m_frequency(facts.frequency),
      m_facts(facts),
      m_carrier(MakeCarrier(facts.frequency)),
      m_floor(m_carrier.freeSpace),
      m_ranges(facts.ranges),
      m_monitor(*this, *this),
      m_reporter(&m_monitor)
{
}

double
PathLossModel::GetSigma(Ptr<MobilityModel> a, Ptr<MobilityModel> b) const
{
    return GetLossAndSigma(GetEnd(*this, a), GetEnd(*this, b)).sigma;
}

LinkLoss
PathLossModel::GetLossAndSigma(const End& a, const End& b) const
{
    return Evaluate(Orient(a, b));
}

LinkLoss
PathLossModel::GetLossAndSigma(double distance) const
{
    if (!(distance >= 0 && std::isfinite(distance)))
    {
        CheckLimits(GetInstanceTypeId().GetName() + ": distance", distance, Unit::METRE, {0});
    }
    EnsurePrepared();
    const End base{{0, 0, m_baseHeight > 0 ? m_baseHeight : m_facts.baseHeight}, Role::BASE};
    End terminal{{0, 0, m_terminalHeight > 0 ? m_terminalHeight : m_facts.terminalHeight},
                 Role::TERMINAL};
    const Link link =
        MakeLinkOfLength({base, terminal}, base.position.z, terminal.position.z, distance);
    terminal.position.x = link.GetGroundDistance();
    const Prediction prediction = Predict(link);
    return {Finish(link, prediction), prediction.sigma};
}

ValidityRanges
PathLossModel::GetRanges() const
{
    EnsurePrepared();
    return m_ranges;
}

const ModelFacts&
PathLossModel::GetFacts() const
{
    return m_facts;
}

void
PathLossModel::SetRanges(const ValidityRanges& ranges)
{
    m_ranges = ranges;
}

void
PathLossModel::TakeZAsItIs(bool asItIs)
{
    m_takeZAsItIs = asItIs;
}

void
PathLossModel::KeepLinesWhile(Guard holds)
{
    m_linesHold = holds;
}

void
PathLossModel::Adopt(PathLossModel& part)
{
    part.m_frequency = m_frequency;
    part.m_reporter = m_reporter;
    part.NotifyAttributeChanged();
    part.EnsurePrepared();
}

Prediction
PathLossModel::Delegate(const PathLossModel& part, const Link& link)
{
    part.EnsurePrepared();
    Prediction prediction = part.Predict(link);
    prediction.ranges = &part.GetRanges(prediction);
    return prediction;
}

void
PathLossModel::NotifyAttributeChanged()
{
    LinkLossModel::NotifyAttributeChanged();
    m_memo = {};
    m_carrier = MakeCarrier(m_frequency);
    m_floor = m_facts.floorBelow == 0.0 ? LogLine{0, 0} : m_carrier.freeSpace;
    m_leastPlainZ = m_baseHeight > 0 || m_terminalHeight > 0 ? Range().max : LENGTH_LIMITS.min;
    m_monitor.Reset(m_outOfRange);
}

inline bool
PathLossModel::Recall(double baseZ, double terminalZ, double groundSquared, LinkLoss& result) const
{
    if (!m_memo.IsFor(baseZ, terminalZ))
    {
        return false;
    }
    // The same steps as for the formula, and the builds forbid fused multiply-adds, so a loss never
    // depends on the calls before it, to the bit.
    // A NaN or infinite position gives a logarithm far outside any line's stretch.
    const double logDistance = GetLogDistance(groundSquared + m_memo.GetRiseSquared());
    if (const Prediction* line = m_memo.GetSimpleLine())
    {
        result = {line->loss.At(logDistance), line->sigma};
        return line->loss.HoldsAt(logDistance);
    }
    const Prediction* line = !m_linesHold || m_linesHold() ? m_memo.Find(logDistance) : nullptr;
    if (line)
    {
        result = {line->At(logDistance), line->sigma};
    }
    return line;
}

double
PathLossModel::DoCalcRxPower(double txPowerDbm, Ptr<MobilityModel> a, Ptr<MobilityModel> b) const
{
    const Vector p = ReadPosition(*a);
    const Vector q = ReadPosition(*b);

    // If the higher end is marked as a base, it is this link's base whatever the other is.
    const bool down = p.z > q.z;
    LinkLoss result;
    if (Recall(down ? p.z : q.z, down ? q.z : p.z, GetGroundSquared(p, q), result) &&
        (g_stations.IsEmpty() ? g_terminals.IsEmpty()
                              : g_stations.Get(PeekPointer(down ? a : b)) == Role::BASE))
    {
        return txPowerDbm - result.loss;
    }
    return txPowerDbm - EvaluateInFull(PeekPointer(a), p, PeekPointer(b), q);
}

[[gnu::flatten, gnu::noinline]] double
PathLossModel::EvaluateInFull(MobilityModel* a,
                              const Vector& p,
                              MobilityModel* b,
                              const Vector& q) const
{
    const auto [first, second] = FindRoles(a, b);
    return Evaluate(Orient({p, first, a}, {q, second, b})).loss;
}

double
PathLossModel::DoGetLoss(const Ends& ends) const
{
    return Evaluate(ends).loss;
}

[[gnu::noinline]] double
PathLossModel::GetHeight(double z, double attribute, double typical, const Ranged& which) const
{
    if (attribute > 0)
    {
        return attribute;
    }
    if (z > 0)
    {
        return std::clamp(z, LENGTH_LIMITS.min, LENGTH_LIMITS.max);
    }
    if (m_takeZAsItIs)
    {
        return std::max(z, -LENGTH_LIMITS.max);
    }
    if (!(m_toldOfTypical & which.bit))
    {
        m_toldOfTypical |= which.bit;
        Warn(Concat(GetInstanceTypeId().GetName(),
                    ": a node's z is 0 or less, so the typical ",
                    which.name,
                    " of ",
                    typical,
                    " m is used. Set z, or the attribute ",
                    which.bit == BASE_HEIGHT.bit ? "BaseHeight." : "TerminalHeight."));
    }
    return typical;
}

Link
PathLossModel::GetLink(const Ends& ends) const
{
    const Vector& base = ends.base.position;
    const Vector& terminal = ends.terminal.position;
    EnsurePrepared();
    const double groundSquared = GetGroundSquared(base, terminal);
    const double distanceSquared = groundSquared + Square(base.z - terminal.z);

    // The usual link, whose heights are its z. A NaN or infinity anywhere fails the last test.
    if (std::min(base.z, terminal.z) >= m_leastPlainZ &&
        std::max(base.z, terminal.z) <= LENGTH_LIMITS.max &&
        DISTANCE_SQUARED_BOUNDS.Contains(distanceSquared))
    {
        return MakeLink(ends, base.z, terminal.z, groundSquared, distanceSquared);
    }

    CheckPositions(*this, base, terminal);
    const double baseHeight = GetHeight(base.z, m_baseHeight, m_facts.baseHeight, BASE_HEIGHT);
    const double terminalHeight =
        GetHeight(terminal.z, m_terminalHeight, m_facts.terminalHeight, TERMINAL_HEIGHT);
    return MakeLink(ends,
                    baseHeight,
                    terminalHeight,
                    groundSquared,
                    groundSquared + Square(baseHeight - terminalHeight));
}

inline const ValidityRanges&
PathLossModel::GetRanges(const Prediction& prediction) const
{
    return prediction.ranges ? *prediction.ranges : m_ranges;
}

inline double
PathLossModel::Finish(const Link& link, const Prediction& prediction) const
{
    m_monitor.Check(link, m_frequency, GetRanges(prediction));
    const double loss = prediction.At(link.logDistance);
    const bool safe = loss >= m_floor.At(link.logDistance) && loss >= 0 &&
                      loss <= std::numeric_limits<double>::max() && prediction.loss.slope >= 0;
    return safe ? loss : MakeSafe(link, prediction);
}

[[gnu::flatten]] LinkLoss
PathLossModel::Evaluate(const Ends& ends) const
{
    const Vector& base = ends.base.position;
    const Vector& terminal = ends.terminal.position;
    if (LinkLoss result; Recall(base.z, terminal.z, GetGroundSquared(base, terminal), result))
    {
        return result;
    }

    const Link link = GetLink(ends);
    const Prediction prediction = Predict(link);
    const double loss = Finish(link, prediction);

    // A line is worth keeping only when the same heights come twice in a row.
    if (!m_memo.IsFor(base.z, terminal.z))
    {
        m_memo.Restart(base.z, terminal.z);
    }
    else if (prediction.loss.from < prediction.loss.to)
    {
        Remember(link, prediction);
    }
    return {loss, prediction.sigma};
}

double
PathLossModel::GetFloorDistance(const Link& link, const ValidityRanges& ranges) const
{
    const double start = GetStraightRange(link, ranges).min;
    return m_facts.floorBelow.value_or(start > 0 ? start : std::numeric_limits<double>::infinity());
}

[[gnu::noinline]] double
PathLossModel::MakeSafe(const Link& link, const Prediction& prediction) const
{
    const ValidityRanges& ranges = GetRanges(prediction);
    double loss = prediction.At(link.logDistance);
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
    if (prediction.loss.slope < 0)
    {
        const Range range = GetStraightRange(link, ranges);
        const double logEdge = std::clamp(link.logDistance, Log10(range.min), Log10(range.max));
        loss = prediction.loss.At(logEdge) + 20 * (link.logDistance - logEdge);
    }

    const double floorDistance = GetFloorDistance(link, ranges);
    if (link.IsCloserThan(floorDistance))
    {
        double floor = m_carrier.freeSpace.At(link.logDistance);
        if (loss < floor && std::isfinite(floorDistance))
        {
            // The ends stay where they are, so what is drawn or found for the link stays too.
            const Link start =
                MakeLinkOfLength(link, link.baseHeight, link.terminalHeight, floorDistance);
            const RangeMonitor::Silence silence(m_monitor);
            const double atStart = Predict(start).At(start.logDistance);
            floor = std::min(floor, atStart + 20 * (link.logDistance - start.logDistance));
        }
        loss = std::max(loss, floor);
    }
    return std::max(loss, 0.0);
}

[[gnu::noinline]] void
PathLossModel::Remember(const Link& link, const Prediction& prediction) const
{
    LogLine line = prediction.loss.From(MEMO_BOUNDS.min).UpTo(MEMO_BOUNDS.max);
    if (line.slope <= 0 || prediction.curvature < 0 || m_monitor.IsTraced() ||
        (m_linesHold && !m_linesHold()))
    {
        return;
    }
    const ValidityRanges& ranges = GetRanges(prediction);
    if (m_monitor.IsWatched(DISTANCE))
    {
        const Range range = GetStraightRange(link, ranges);
        line = line.From(Log10(range.min)).UpTo(Log10(range.max));
    }

    // The floors are 0 dB everywhere, and free space under the floor distance.
    const LogLine& freeSpace = m_carrier.freeSpace;
    double clear = Log10(GetFloorDistance(link, ranges));
    if (line.slope > freeSpace.slope)
    {
        clear = std::min(clear,
                         (freeSpace.intercept - line.intercept) / (line.slope - freeSpace.slope));
    }
    line = line.From(clear).From(-line.intercept / line.slope);

    line.from += MEMO_MARGIN;
    line.to -= MEMO_MARGIN;
    if (line.HoldsAt(link.logDistance))
    {
        Prediction kept = prediction;
        kept.loss = line;
        m_memo.Add(kept, Square(link.baseHeight - link.terminalHeight), m_linesHold != nullptr);
    }
}

} // namespace ns3
