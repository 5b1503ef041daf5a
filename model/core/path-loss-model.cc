// SPDX-License-Identifier: GPL-2.0-only

#include "path-loss-model.h"

#include "ns3/log.h"
#include "ns3/pathloss-explanation.h"
#include "ns3/pathloss-types.h"
#include "ns3/trace-source-accessor.h"

#include <algorithm>
#include <utility>

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_LOG_COMPONENT_DEFINE("PathLossModel");

NS_OBJECT_ENSURE_REGISTERED(PathLossModel);

namespace
{

/// A formula stands up to this factor outside the range of a height.
constexpr double HEIGHT_TOLERANCE = 1.5;

inline double
GetGroundSquared(const Vector& a, const Vector& b)
{
    return Square(a.x - b.x) + Square(a.y - b.y);
}

/// Distances are held between a micrometre and a terametre, so that no formula overflows.
constexpr Range DISTANCE_SQUARED_BOUNDS{1e-12, 1e24};

/**
 * \param distanceSquared the square of d
 * \return log d
 */
inline double
GetLogDistance(double distanceSquared)
{
    return 0.5 * Log10(distanceSquared);
}

/**
 * \param link a link, which gets these distances
 * \param groundSquared the square of the horizontal distance
 * \param distanceSquared the square of d
 */
inline void
SetDistances(Link& link, double groundSquared, double distanceSquared)
{
    if (!DISTANCE_SQUARED_BOUNDS.Contains(distanceSquared))
    {
        groundSquared = std::min(groundSquared, DISTANCE_SQUARED_BOUNDS.max);
        distanceSquared =
            std::clamp(distanceSquared, DISTANCE_SQUARED_BOUNDS.min, DISTANCE_SQUARED_BOUNDS.max);
    }
    link.groundSquared = groundSquared;
    link.distanceSquared = distanceSquared;
    link.logDistance = GetLogDistance(distanceSquared);
}

/**
 * \param link a link
 * \param distance d, however short, and wherever its antennas stand
 * \return the link with that length
 */
Link
WithLength(Link link, double distance)
{
    const double riseSquared = Square(link.baseHeight - link.terminalHeight);
    SetDistances(link, std::max(0.0, Square(distance) - riseSquared), Square(distance));
    return link;
}

/// Sends a model's range reports elsewhere while it lives.
class Redirection
{
  public:
    /**
     * \param reporter where the model keeps its monitor
     * \param monitor another, or null for none
     */
    Redirection(RangeMonitor*& reporter, RangeMonitor* monitor)
        : m_reporter(reporter),
          m_before(std::exchange(reporter, monitor))
    {
    }

    ~Redirection()
    {
        m_reporter = m_before;
    }

  private:
    RangeMonitor*& m_reporter; //!< Where the model keeps its monitor
    RangeMonitor* m_before;    //!< What it had there
};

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

TypeId
PathLossModel::GetTypeId()
{
    static TypeId tid =
        TypeId("ns3::PathLossModel")
            .SetParent<LinkLossModel>()
            .SetGroupName("PathLoss")
            .AddTraceSource("RangeViolation",
                            "A value lay outside the model's ranges. Fires for "
                            "each value of each link, whatever OutOfRange says.",
                            MakeTraceSourceAccessor(&PathLossModel::m_rangeViolation),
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
                "What to do outside the model's ranges: Warn and extrapolate, Ignore, or Abort.",
                &PathLossModel::m_outOfRange,
                {{OUT_OF_RANGE_WARN, "Warn"},
                 {OUT_OF_RANGE_IGNORE, "Ignore"},
                 {OUT_OF_RANGE_ABORT, "Abort"}});
}

PathLossModel::PathLossModel(const ModelFacts& facts, Reads reads)
    : m_frequency(facts.frequency),
      m_facts(facts),
      m_reads(reads),
      m_carrier(facts.frequency),
      m_floor(m_carrier.freeSpace),
      m_monitor(*this, m_outOfRange, m_rangeViolation),
      m_reporter(&m_monitor)
{
    SetRanges(facts.ranges);
}

double
PathLossModel::GetSigma(Ptr<MobilityModel> a, Ptr<MobilityModel> b) const
{
    const auto [first, second] = GetEnds(*this, a, b);
    return GetLossAndSigma(first, second).sigma;
}

LinkLoss
PathLossModel::GetLossAndSigma(const End& a, const End& b) const
{
    CheckEnds(a, b);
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
    const Antennas antennas{
        {{0, 0, m_baseHeight > 0 ? m_baseHeight : m_facts.baseHeight}, Role::BASE},
        {{0, 0, m_terminalHeight > 0 ? m_terminalHeight : m_facts.terminalHeight}, Role::TERMINAL}};
    Link link = WithLength(
        {antennas, m_frequency, antennas.base.position.z, antennas.terminal.position.z, 0, 0, 0},
        distance);
    link.terminal.position.x = link.GetGroundDistance();
    m_memo.Clear();
    const Prediction prediction = CallFormula(link);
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

bool
PathLossModel::IsOrderFree() const
{
    return m_reads != Reads::ANYTHING;
}

Traits
PathLossModel::GetTraits() const
{
    return Traits{Part::MEDIAN}.With(EXTRA_CLUTTER,
                                     m_facts.includesClutter,
                                     "Leave the other out.");
}

void
PathLossModel::SetRanges(const ValidityRanges& ranges)
{
    m_ranges = ranges;
    const auto widen = [this](const Range& range) {
        return m_isPhysical ? Range()
                            : Range{range.min / HEIGHT_TOLERANCE, range.max * HEIGHT_TOLERANCE};
    };
    m_limits = {widen(ranges.baseHeight), widen(ranges.terminalHeight)};
}

void
PathLossModel::DeclarePhysical()
{
    m_isPhysical = true;
    m_limits = {};
}

void
PathLossModel::LeaveSimulation() const
{
    m_monitor.SkipSummary();
}

void
PathLossModel::TakeZAsItIs(bool asItIs)
{
    m_takeZAsItIs = asItIs;
}

void
PathLossModel::NotifyAttributeChanged()
{
    LinkLossModel::NotifyAttributeChanged();
    m_memo.Clear();
    m_carrier = Carrier(m_frequency);
    m_floor = m_carrier.freeSpace - (m_facts.floorBelow == 0.0 ? PLAUSIBLE_GAIN : 0);
}

[[gnu::flatten]] double
PathLossModel::DoCalcRxPower(double txPowerDbm, Ptr<MobilityModel> a, Ptr<MobilityModel> b) const
{
    const auto [from, to] = GetEnds(*a, *b);
    CheckLocal(from, to); // A position that is not finite is refused on the way to the formula
    return txPowerDbm - Evaluate(Orient(from, to)).loss;
}

void
PathLossModel::Attenuate(Signal& signal, const End& from, const End& to) const
{
    LinkLoss link;
    if (signal.explanation)
    {
        const RangeMonitor::Listening listening(m_monitor,
                                                signal.explanation->outOfRange,
                                                signal.isReal);
        link = Compute(Orient(from, to), signal.explanation);
    }
    else
    {
        link = Evaluate(Orient(from, to));
    }
    signal.power -= link.loss;
    signal.sigma = signal.sigma > 0 ? signal.sigma : link.sigma;
}

inline LinkLoss
PathLossModel::Evaluate(const Ends& ends) const
{
    const Vector& base = ends.base.position;
    const Vector& terminal = ends.terminal.position;
    const Prediction* known = m_memo.Find(base.z, terminal.z);
    if (known && m_monitor.CanRepeat())
    {
        // The same steps as in Compute(), and the builds forbid fused multiply-adds, so a loss
        // never depends on the calls before it, to the bit.
        const double groundSquared = GetGroundSquared(base, terminal);
        const double distanceSquared = groundSquared + m_memo.GetRiseSquared();
        const double logDistance = GetLogDistance(distanceSquared);
        const double loss = known->loss.At(logDistance);
        if (DISTANCE_SQUARED_BOUNDS.Contains(distanceSquared) &&
            loss >= std::max(0.0, m_floor.At(logDistance)))
        {
            const ValidityRanges& ranges = GetRanges(*known);
            m_monitor.Repeat(std::sqrt(ranges.distanceIsOnGround ? groundSquared : distanceSquared),
                             ranges.distance);
            NS_LOG_DEBUG(this << " base " << base << ", terminal " << terminal << ": " << loss
                              << " dB, on the last link's curve");
            return {loss, known->sigma};
        }
    }
    return Compute(ends, nullptr);
}

[[gnu::flatten, gnu::noinline]] LinkLoss
PathLossModel::Compute(const Ends& ends, Explanation* explanation) const
{
    const Link link = GetLink(ends);
    const Prediction prediction = CallFormula(link);
    const double loss = Finish(link, prediction);
    NS_LOG_DEBUG(this << " " << GetInstanceTypeId().GetName() << " at " << link.frequency
                      << " Hz, base " << link.base.position << ", terminal "
                      << link.terminal.position << ", " << link.GetDistance() << " m: formula "
                      << prediction.loss.At(link.logDistance) << " dB, loss " << loss
                      << " dB, sigma " << prediction.sigma << " dB");
    if (explanation && GetChainPart() == Part::MEDIAN)
    {
        explanation->distance = link.GetDistance();
        explanation->baseHeight = link.baseHeight;
        explanation->terminalHeight = link.terminalHeight;
        explanation->lineOfSight = prediction.lineOfSight;
        // The chain enters this model's whole loss as the median.
        explanation->median -= prediction.walls;
        explanation->walls += prediction.walls;
    }
    if (m_reads == Reads::HEIGHTS)
    {
        // A typical height depends on the roles too, and a clipped loss on more than the curve.
        const double baseZ = ends.base.position.z;
        const double terminalZ = ends.terminal.position.z;
        if (!explanation && (baseZ > 0 || m_baseHeight > 0) &&
            (terminalZ > 0 || m_terminalHeight > 0) && IsWithinLimits(link))
        {
            m_memo.Keep(baseZ, terminalZ, link.baseHeight - link.terminalHeight, prediction);
        }
        else
        {
            m_memo.Clear();
        }
    }
    return {loss, prediction.sigma};
}

Prediction
PathLossModel::Delegate(const PathLossModel& part, const Link& link) const
{
    part.EnsurePrepared();
    const Redirection redirection(part.m_reporter, m_reporter);
    Prediction prediction = part.CallFormula(link);
    prediction.loss = Prediction(part.Bound(link, prediction), 0).loss;
    prediction.ranges = &part.GetRanges(prediction);
    prediction.isBounded = true;
    return prediction;
}

Prediction
PathLossModel::CallFormula(const Link& link) const
{
    if (m_reads != Reads::ANYTHING || (link.base.mobility && link.terminal.mobility))
    {
        return Predict(link);
    }
    Link complete = link;
    complete.base = link.base.mobility ? link.base : m_standIns[0].For(link.base);
    complete.terminal = link.terminal.mobility ? link.terminal : m_standIns[1].For(link.terminal);
    return Predict(complete);
}

[[gnu::noinline]] std::array<double, 2>
PathLossModel::GetHeights(const Ends& ends) const
{
    const Vector& base = ends.base.position;
    const Vector& terminal = ends.terminal.position;
    const std::array attributes{m_baseHeight, m_terminalHeight};
    std::array heights{base.z, terminal.z};
    std::array<bool, 2> isTypical{};
    for (std::size_t i = 0; i < 2; ++i)
    {
        const double z = heights[i];
        isTypical[i] = attributes[i] <= 0 && z <= 0 && !m_takeZAsItIs;
        heights[i] = attributes[i] > 0 ? attributes[i]
                     : z > 0           ? std::clamp(z, LENGTH_LIMITS.min, LENGTH_LIMITS.max)
                     : m_takeZAsItIs   ? std::max(z, -LENGTH_LIMITS.max)
                     : HasHeightOfBase(ends, i == 0) ? m_facts.baseHeight
                                                     : m_facts.terminalHeight;
    }
    for (std::size_t i = 0; i < 2; ++i)
    {
        const bool ofBase = HasHeightOfBase(ends, i == 0);
        if (isTypical[i] && !std::exchange(m_toldOfTypical[!ofBase], true))
        {
            const double ground = std::sqrt(GetGroundSquared(base, terminal));
            Warn(Concat(GetInstanceTypeId().GetName(),
                        ": a node's z is 0 or less, so the typical ",
                        (ofBase ? BASE_HEIGHT : TERMINAL_HEIGHT).name,
                        " of ",
                        heights[i],
                        " m is used. The distance of this link is then ",
                        FormatWorst(std::hypot(ground, heights[0] - heights[1]), Unit::METRE),
                        ", for ",
                        FormatWorst(ground, Unit::METRE),
                        " on the ground. Set z, or the attribute ",
                        ofBase ? "BaseHeight." : "TerminalHeight."));
        }
    }
    return heights;
}

Link
PathLossModel::GetLink(const Ends& ends) const
{
    const Vector& base = ends.base.position;
    const Vector& terminal = ends.terminal.position;
    CheckPositions(*this, base, terminal);
    EnsurePrepared();
    const bool areHeights = std::max(m_baseHeight, m_terminalHeight) == 0 &&
                            std::min(base.z, terminal.z) >= LENGTH_LIMITS.min &&
                            std::max(base.z, terminal.z) <= LENGTH_LIMITS.max;
    const auto [baseHeight, terminalHeight] =
        areHeights ? std::array{base.z, terminal.z} : GetHeights(ends);
    const double groundSquared = GetGroundSquared(base, terminal);
    Link link{Raise(ends, baseHeight, terminalHeight),
              m_frequency,
              baseHeight,
              terminalHeight,
              0,
              0,
              0};
    SetDistances(link, groundSquared, groundSquared + Square(baseHeight - terminalHeight));
    return link;
}

const ValidityRanges&
PathLossModel::GetRanges(const Prediction& prediction) const
{
    return prediction.ranges ? *prediction.ranges : m_ranges;
}

inline bool
PathLossModel::IsWithinLimits(const Link& link) const
{
    return m_limits[0].Contains(link.baseHeight) && m_limits[1].Contains(link.terminalHeight);
}

inline double
PathLossModel::Finish(const Link& link, const Prediction& prediction) const
{
    m_monitor.Check(link, GetRanges(prediction));
    const double loss = Bound(link, prediction);
    const double shortfall = m_carrier.freeSpace.At(link.logDistance) - loss;
    if (shortfall > PLAUSIBLE_GAIN && !m_isPhysical && GetChainPart() == Part::MEDIAN)
    {
        m_monitor.NoteImplausible(shortfall);
    }
    return loss;
}

inline double
PathLossModel::Bound(const Link& link, const Prediction& prediction) const
{
    const LogLine& line = prediction.loss.GetLine(link.logDistance);
    double loss = line.At(link.logDistance);
    if (!(loss >= m_floor.At(link.logDistance) && loss >= 0 &&
          loss <= std::numeric_limits<double>::max()) ||
        line.Falls())
    {
        loss = ApplyFloors(link, prediction);
    }
    return IsWithinLimits(link) || prediction.isBounded || GetChainPart() != Part::MEDIAN
               ? loss
               : ClipHeights(link, loss);
}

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
            const Link start = WithLength(link, floorDistance);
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
