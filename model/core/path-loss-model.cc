// SPDX-License-Identifier: GPL-2.0-only

#include "path-loss-model.h"

#include "ns3/log.h"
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

/// Distances are held between a micrometre and a terametre, so that no formula overflows.
constexpr Range DISTANCE_SQUARED_BOUNDS{1e-12, 1e24};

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
MakeLink(const Antennas& antennas, double frequency, double groundSquared, double distanceSquared)
{
    if (!DISTANCE_SQUARED_BOUNDS.Contains(distanceSquared))
    {
        groundSquared = std::min(groundSquared, DISTANCE_SQUARED_BOUNDS.max);
        distanceSquared =
            std::clamp(distanceSquared, DISTANCE_SQUARED_BOUNDS.min, DISTANCE_SQUARED_BOUNDS.max);
    }
    return {antennas,
            frequency,
            antennas.base.position.z,
            antennas.terminal.position.z,
            groundSquared,
            distanceSquared,
            GetLogDistance(distanceSquared)};
}

/// A link whose straight line is a given distance, however short, and wherever its antennas stand.
Link
MakeLinkOfLength(const Antennas& antennas, double frequency, double distance)
{
    const double rise = antennas.base.position.z - antennas.terminal.position.z;
    const double groundSquared = std::max(0.0, Square(distance) - Square(rise));
    return MakeLink(antennas, frequency, groundSquared, Square(distance));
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
                "What to do outside the model's ranges: Warn once and go on, Ignore, or Abort.",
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
      m_ranges(facts.ranges),
      m_monitor(*this, m_outOfRange, m_rangeViolation),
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
    const Antennas antennas{
        {{0, 0, m_baseHeight > 0 ? m_baseHeight : m_facts.baseHeight}, Role::BASE},
        {{0, 0, m_terminalHeight > 0 ? m_terminalHeight : m_facts.terminalHeight}, Role::TERMINAL}};
    Link link = MakeLinkOfLength(antennas, m_frequency, distance);
    link.terminal.position.x = link.GetGroundDistance();
    m_memo = {};
    const Prediction prediction = CallFormula(link);
    m_monitor.Check(link, GetRanges(prediction));
    return {Bound(link, prediction), prediction.sigma};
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
    return {Part::MEDIAN};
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
PathLossModel::NotifyAttributeChanged()
{
    LinkLossModel::NotifyAttributeChanged();
    m_memo = {};
    m_carrier = Carrier(m_frequency);
    m_floor = m_facts.floorBelow == 0.0 ? LogLine{0, 0} : m_carrier.freeSpace;
}

[[gnu::flatten]] double
PathLossModel::DoCalcRxPower(double txPowerDbm, Ptr<MobilityModel> a, Ptr<MobilityModel> b) const
{
    return txPowerDbm - Evaluate(Orient(GetEnd(*a), GetEnd(*b))).loss;
}

void
PathLossModel::Attenuate(Signal& signal, const End& from, const End& to) const
{
    const auto [loss, sigma] = Evaluate(Orient(from, to));
    signal.power -= loss;
    signal.sigma = signal.sigma > 0 ? signal.sigma : sigma;
}

inline LinkLoss
PathLossModel::Evaluate(const Ends& ends) const
{
    const Vector& base = ends.base.position;
    const Vector& terminal = ends.terminal.position;
    const Prediction* known = m_memo.Find(base.z, terminal.z);
    if (known && !m_monitor.ReportsEach())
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
    return Compute(ends);
}

[[gnu::flatten, gnu::noinline]] LinkLoss
PathLossModel::Compute(const Ends& ends) const
{
    const Link link = GetLink(ends);
    const Prediction prediction = CallFormula(link);
    m_monitor.Check(link, GetRanges(prediction));
    const double loss = Bound(link, prediction);
    NS_LOG_DEBUG(this << " " << GetInstanceTypeId().GetName() << " at " << link.frequency
                      << " Hz, base " << link.base.position << ", terminal "
                      << link.terminal.position << ", " << link.GetDistance() << " m: formula "
                      << prediction.loss.At(link.logDistance) << " dB, loss " << loss
                      << " dB, sigma " << prediction.sigma << " dB");
    if (m_reads == Reads::HEIGHTS)
    {
        m_memo.Keep(ends.base.position.z,
                    ends.terminal.position.z,
                    link.baseHeight - link.terminalHeight,
                    prediction);
    }
    return {loss, prediction.sigma};
}

Prediction
PathLossModel::Delegate(const PathLossModel& part, const Link& link) const
{
    part.EnsurePrepared();
    const Redirection redirection(part.m_reporter, m_reporter);
    const Prediction formula = part.CallFormula(link);
    Prediction prediction(part.Bound(link, formula), formula.sigma, &part.GetRanges(formula));
    prediction.isBounded = true;
    return prediction;
}

inline Prediction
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

inline double
PathLossModel::GetHeight(double z, bool ofBase) const
{
    if (const double attribute = ofBase ? m_baseHeight : m_terminalHeight; attribute > 0)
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
    const double typical = ofBase ? m_facts.baseHeight : m_facts.terminalHeight;
    if (!std::exchange(m_toldOfTypical[ofBase], true))
    {
        Warn(Concat(GetInstanceTypeId().GetName(),
                    ": a node's z is 0 or less, so the typical ",
                    (ofBase ? BASE_HEIGHT : TERMINAL_HEIGHT).name,
                    " of ",
                    typical,
                    " m is used. Set z, or the attribute ",
                    ofBase ? "BaseHeight." : "TerminalHeight."));
    }
    return typical;
}

Link
PathLossModel::GetLink(const Ends& ends) const
{
    const Vector& base = ends.base.position;
    const Vector& terminal = ends.terminal.position;
    CheckPositions(*this, base, terminal);
    EnsurePrepared();
    const double baseHeight = GetHeight(base.z, true);
    const double terminalHeight = GetHeight(terminal.z, false);
    const double groundSquared = GetGroundSquared(base, terminal);
    return MakeLink(Raise(ends, baseHeight, terminalHeight),
                    m_frequency,
                    groundSquared,
                    groundSquared + Square(baseHeight - terminalHeight));
}

inline const ValidityRanges&
PathLossModel::GetRanges(const Prediction& prediction) const
{
    return prediction.ranges ? *prediction.ranges : m_ranges;
}

inline double
PathLossModel::Bound(const Link& link, const Prediction& prediction) const
{
    const LogLine& line = prediction.loss.GetLine(link.logDistance);
    const double loss = line.At(link.logDistance);
    const bool safe = loss >= m_floor.At(link.logDistance) && loss >= 0 &&
                      loss <= std::numeric_limits<double>::max() && !line.Falls();
    return safe ? loss : MakeSafe(link, prediction);
}

[[gnu::noinline]] double
PathLossModel::MakeSafe(const Link& link, const Prediction& prediction) const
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
            const Link start = MakeLinkOfLength(link, m_frequency, floorDistance);
            const Redirection silence(m_reporter, nullptr);
            const double atStart = CallFormula(start).loss.At(start.logDistance);
            floor = std::min(floor, atStart + 20 * (link.logDistance - start.logDistance));
        }
        loss = std::max(loss, floor);
    }
    // The spread of an addition may reach under 0 dB, as that of a wall does.
    return GetTraits().part == Part::ADDITION ? loss : std::max(loss, 0.0);
}

} // namespace ns3
