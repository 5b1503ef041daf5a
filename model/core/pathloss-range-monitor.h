// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_RANGE_MONITOR_H
#define PATHLOSS_RANGE_MONITOR_H

#include "pathloss-link.h"
#include "pathloss-ranges.h"

#include "ns3/traced-callback.h"

#include <array>
#include <vector>

namespace ns3::pathloss::detail
{

/// Tells a model's user about values that leave their ranges, as its OutOfRange attribute asks.
class RangeMonitor
{
  public:
    using Trace = TracedCallback<const RangeViolation&>; //!< The RangeViolation trace source

    /**
     * \param model the model, for its name
     * \param policy its OutOfRange attribute
     * \param trace its trace source
     */
    RangeMonitor(const Object& model, const OutOfRange& policy, const Trace& trace);

    /** \return whether each violation has an effect: it aborts, or somebody listens */
    bool ReportsEach() const
    {
        return m_policy == OUT_OF_RANGE_ABORT || !m_trace.IsEmpty();
    }

    /**
     * Check one evaluation's frequency, heights and distance.
     * \param link the link
     * \param ranges its ranges
     */
    void Check(const Link& link, const ValidityRanges& ranges);

    /**
     * Check an evaluation that differs from the last in its distance alone. Not for use while
     * ReportsEach().
     * \param distance the distance, in the sense of the range
     * \param range its range
     */
    void Repeat(double distance, const Range& range)
    {
        if (m_policy == OUT_OF_RANGE_WARN)
        {
            Count(m_common.back(), distance, Widen(range));
        }
    }

    /**
     * Check a quantity of the model's own.
     * \param quantity what it is
     * \param value the value
     * \param range its range
     */
    void Check(const Ranged& quantity, double value, const Range& range);

  private:
    /// What has been seen of one quantity outside its range.
    struct Tally
    {
        Ranged quantity;  //!< What it is
        bool told{false}; //!< Whether it has been warned of
    };

    /**
     * \param range a range of distances
     * \return it, wider by the rounding of two positions
     */
    static Range Widen(const Range& range)
    {
        return {range.min * (1 - Link::ROUNDING / 2), range.max * (1 + Link::ROUNDING / 2)};
    }

    /**
     * Apply OUT_OF_RANGE_WARN to a value.
     * \param tally its quantity's
     * \param value the value
     * \param range its range
     */
    void Count(Tally& tally, double value, const Range& range)
    {
        if (!tally.told && !range.Contains(value))
        {
            Tell(tally, value, range);
        }
    }

    /** \copydoc Count() */
    void Tell(Tally& tally, double value, const Range& range);

    /**
     * Fire the trace source, and apply OUT_OF_RANGE_ABORT.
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

    const Object& m_model;      //!< The model
    const OutOfRange& m_policy; //!< Its OutOfRange attribute
    const Trace& m_trace;       //!< Its trace source

    /// The quantities that every link has
    std::array<Tally, 4> m_common{{{FREQUENCY}, {BASE_HEIGHT}, {TERMINAL_HEIGHT}, {DISTANCE}}};
    std::vector<Tally> m_own; //!< Those of the model's own that have left their ranges
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_RANGE_MONITOR_H
