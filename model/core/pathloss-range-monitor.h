// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_RANGE_MONITOR_H
#define PATHLOSS_RANGE_MONITOR_H

#include "pathloss-attributes.h"
#include "pathloss-link.h"
#include "pathloss-ranges.h"

#include "ns3/traced-callback.h"

namespace ns3::pathloss::detail
{

/**
 * Tells a model's user about values that leave their ranges. It is the model's RangeViolation trace
 * source too, so that a link costs nothing for it while nobody listens.
 */
class RangeMonitor
{
  public:
    /// While one lives, nothing is reported: the formula is being asked about a made-up link.
    class Silence
    {
      public:
        /** \param monitor the monitor to silence */
        explicit Silence(RangeMonitor& monitor);
        ~Silence();

      private:
        RangeMonitor& m_monitor; //!< The silenced monitor
    };

    /**
     * \param model the model, for its name
     * \param settings the same, which is told of a new listener as of a changed attribute
     */
    RangeMonitor(const Object& model, Configurable& settings);

    /** \param policy the model's OutOfRange attribute, whenever any attribute has changed */
    void Reset(OutOfRange policy);

    /** \return whether the trace source has a listener, who must hear of every link */
    bool IsTraced() const;

    /**
     * \param quantity a quantity
     * \return whether anyone would hear of it leaving its range
     */
    bool IsWatched(const Ranged& quantity) const
    {
        return m_watched & quantity.bit;
    }

    /**
     * Apply the policy to a value.
     * \param quantity what it is
     * \param value the value
     * \param range its range
     */
    void Check(const Ranged& quantity, double value, const Range& range)
    {
        if (IsWatched(quantity) && !range.Contains(value))
        {
            Report(quantity, value, range);
        }
    }

    /**
     * Apply the policy to a link's frequency, heights and distance.
     * \param link the link
     * \param frequency its frequency
     * \param ranges its ranges; neither they nor the frequency may change until Reset()
     */
    void Check(const Link& link, const double& frequency, const ValidityRanges& ranges)
    {
        if (&ranges != m_quietFor || !m_quiet.baseHeight.Contains(link.baseHeight) ||
            !m_quiet.terminalHeight.Contains(link.terminalHeight) ||
            !m_quiet.distance.Contains(ranges.distanceIsOnGround ? link.groundSquared
                                                                 : link.distanceSquared))
        {
            CheckEach(link, frequency, ranges);
        }
    }

    /// \name What ns-3 asks of a trace source; see TracedCallback
    /// \{
    void Connect(const CallbackBase& callback, std::string path);
    void ConnectWithoutContext(const CallbackBase& callback);
    void Disconnect(const CallbackBase& callback, std::string path);
    void DisconnectWithoutContext(const CallbackBase& callback);
    /// \}

  private:
    /** \copydoc Check(const Link&, const double&, const ValidityRanges&) */
    void CheckEach(const Link& link, const double& frequency, const ValidityRanges& ranges);

    /** \copydoc Check(const Ranged&, double, const Range&) */
    void Report(const Ranged& quantity, double value, const Range& range);

    const ValidityRanges* m_quietFor{nullptr}; //!< The ranges that m_quiet was made from
    ValidityRanges m_quiet; //!< Where there is nothing to report, with distances squared
    unsigned m_watched{0};  //!< The bits of the quantities that anyone would hear of
    unsigned m_warned{0};   //!< The bits of those that have been warned of
    OutOfRange m_policy{OUT_OF_RANGE_WARN};        //!< The model's OutOfRange attribute
    bool m_silent{false};                          //!< Whether a Silence lives
    TracedCallback<const RangeViolation&> m_trace; //!< The listeners
    const Object& m_model;                         //!< The model
    Configurable& m_settings;                      //!< The same
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_RANGE_MONITOR_H
