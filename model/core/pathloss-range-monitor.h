// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_RANGE_MONITOR_H
#define PATHLOSS_RANGE_MONITOR_H

#include "pathloss-link.h"
#include "pathloss-range-tally.h"

#include "ns3/traced-callback.h"

namespace ns3::pathloss::detail
{

/// Tells a model's user about values that leave their ranges, as its OutOfRange attribute asks.
class RangeMonitor
{
  public:
    using Trace = TracedCallback<const RangeViolation&>; //!< The RangeViolation trace source

    /// While one lives, each violation is noted for an Explanation.
    class Listening
    {
      public:
        /**
         * \param monitor the monitor
         * \param notes where to append them
         * \param isReal whether they have their usual effects too
         */
        Listening(RangeMonitor& monitor, std::vector<RangeViolation>& notes, bool isReal);
        ~Listening();

      private:
        RangeMonitor& m_monitor; //!< The monitor
    };

    /**
     * \param model the model, for its name
     * \param policy its OutOfRange attribute
     * \param trace its trace source
     */
    RangeMonitor(const Object& model, const OutOfRange& policy, const Trace& trace);

    /** \return whether each violation has an effect: it aborts, or somebody listens */
    bool ReportsEach() const
    {
        return m_policy == OUT_OF_RANGE_ABORT || m_notes || !m_trace.IsEmpty();
    }

    /**
     * Check one evaluation's frequency, heights and distance.
     * \param link the link
     * \param ranges its ranges
     */
    void Check(const Link& link, const ValidityRanges& ranges)
    {
        const double distance =
            std::sqrt(ranges.distanceIsOnGround ? link.groundSquared : link.distanceSquared);
        if (ReportsEach())
        {
            ReportEach(link, distance, ranges);
        }
        if (IsCounting())
        {
            auto& [frequency, base, terminal, length] = m_tallies.common;
            m_tallies.CountEvaluation();
            Count(frequency, link.frequency, ranges.frequency);
            Count(base, link.baseHeight, ranges.baseHeight);
            Count(terminal, link.terminalHeight, ranges.terminalHeight);
            Count(length, distance, ranges.distance, Widen(ranges.distance));
        }
    }

    /** \return whether Repeat() does all that Check() would */
    bool CanRepeat() const
    {
        return !ReportsEach() && (m_tallies.evaluations > 0 || m_policy == OUT_OF_RANGE_IGNORE);
    }

    /**
     * Check an evaluation that differs from the last in its distance alone. Only for use while
     * CanRepeat().
     * \param distance the distance, in the sense of the range
     * \param range its range
     */
    void Repeat(double distance, const Range& range)
    {
        if (m_policy == OUT_OF_RANGE_WARN)
        {
            auto& [frequency, base, terminal, length] = m_tallies.common;
            ++m_tallies.evaluations;
            frequency.count += frequency.lastWasOutside;
            base.count += base.lastWasOutside;
            terminal.count += terminal.lastWasOutside;
            Count(length, distance, range, Widen(range));
        }
    }

    /**
     * \param quantity one of the model's own, which is outside its range
     * \param value its value
     * \param range its range
     */
    void NoteOutside(const Ranged& quantity, double value, const Range& range);

    /** \param shortfall how far a loss lies under free space, in dB; more than PLAUSIBLE_GAIN */
    void NoteImplausible(double shortfall);

    /// Leave this model out of the summary at the end of the run: it serves a map or a curve.
    void SkipSummary()
    {
        m_tallies.isSummarised = false;
    }

  private:
    /**
     * \param range a range of distances
     * \return it, wider by the rounding of two positions
     */
    static Range Widen(const Range& range)
    {
        return {range.min * (1 - Link::ROUNDING / 2), range.max * (1 + Link::ROUNDING / 2)};
    }

    /** \return whether violations are warned of and summed up; with Abort, those that go on are */
    bool IsCounting() const
    {
        return m_policy != OUT_OF_RANGE_IGNORE && m_isReal;
    }

    /**
     * \param tally a quantity's
     * \param value its value in one evaluation
     * \param range its range
     */
    void Count(Tally& tally, double value, const Range& range)
    {
        Count(tally, value, range, range);
    }

    /**
     * \copydoc Count(Tally&, double, const Range&)
     * \param allowed the range, with what rounding may add
     */
    void Count(Tally& tally, double value, const Range& range, const Range& allowed)
    {
        // Without a branch, which would be mispredicted for every other terminal.
        tally.lastWasOutside = (value < allowed.min) + (value > allowed.max);
        tally.count += tally.lastWasOutside;
        if (value < std::min(allowed.min, tally.worst.min) ||
            value > std::max(allowed.max, tally.worst.max))
        {
            NoteWorst(tally, value, range);
        }
    }

    /** \copydoc Count(Tally&, double, const Range&) The value is the worst on its side so far. */
    void NoteWorst(Tally& tally, double value, const Range& range);

    /**
     * \param link a link
     * \param distance its distance, in the sense of the range
     * \param ranges its ranges; each that it leaves is given to Report()
     */
    void ReportEach(const Link& link, double distance, const ValidityRanges& ranges) const;

    /**
     * Tell the listeners, and apply OUT_OF_RANGE_ABORT.
     * \param quantity what is outside its range
     * \param value its value
     * \param range its range
     */
    void Report(const Ranged& quantity, double value, const Range& range) const;

    /**
     * \copydetails Report()
     * \return a sentence that says so
     */
    std::string Describe(const Ranged& quantity, double value, const Range& range) const;

    const Object& m_model;                         //!< The model
    const OutOfRange& m_policy;                    //!< Its OutOfRange attribute
    const Trace& m_trace;                          //!< Its trace source
    std::vector<RangeViolation>* m_notes{nullptr}; //!< Those of the Listening that lives
    bool m_isReal{true};                           //!< False while a link is only looked at
    Tallies m_tallies;                             //!< What has been outside in this simulation
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_RANGE_MONITOR_H
