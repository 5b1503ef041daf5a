// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATH_LOSS_MODEL_H
#define PATH_LOSS_MODEL_H

#include "link-loss-model.h"
#include "pathloss-line-memo.h"
#include "pathloss-prediction.h"
#include "pathloss-range-monitor.h"
#include "pathloss-stand-in.h"

namespace ns3
{
namespace pathloss
{

/**
 * \ingroup pathloss
 * What a model says of one link.
 */
struct LinkLoss
{
    double loss;  //!< The median loss between isotropic antennas, in dB
    double sigma; //!< The standard deviation of the shadowing about it in dB, or 0 if none is known
};

} // namespace pathloss

/**
 * \ingroup pathloss
 * The base of every model of the median path loss, and of your own. A model gives its ModelFacts to
 * Register() and to the constructor, and its formula as Predict(). This class does the rest:
 *
 * - Each model has the attributes Frequency, BaseHeight, TerminalHeight and OutOfRange.
 * - A height comes from its attribute, else from the node's z. If that is 0 or less, the model's
 *   typical height is used and the user is told once.
 * - Inside its ranges a model is its formula. Outside them OutOfRange decides whether to go on.
 * - Going on is safe. The loss is finite and at least 0 dB. Closer in than the distance range it is
 *   floored at free space, or at the 20 dB per decade line through the range's start if that is
 *   lower. A line that falls with distance is continued outside the range at 20 dB per decade.
 * - More than a factor of 1.5 outside a height's range, the loss is at most that at the limit plus
 *   20 dB per decade of height, and at least the lesser of free space and that at the limit.
 */
class PathLossModel : public LinkLossModel
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    /**
     * The signature of the RangeViolation trace source.
     * \param violation the value and its range
     */
    using RangeViolationCallback = void (*)(const pathloss::RangeViolation& violation);

    /**
     * \param a one end
     * \param b the other
     * \return the standard deviation of shadowing on the link in dB, or 0 if none is known
     */
    double GetSigma(Ptr<MobilityModel> a, Ptr<MobilityModel> b) const;

    /**
     * \param a one end
     * \param b the other
     * \return the link's loss and sigma
     */
    pathloss::LinkLoss GetLossAndSigma(const pathloss::End& a, const pathloss::End& b) const;

    /**
     * Evaluate a link from a base at the origin to a terminal on the x axis, at the heights of the
     * attributes or else the typical ones.
     * \param distance the straight line between the antennas, in metres
     * \return the link's loss and sigma
     */
    pathloss::LinkLoss GetLossAndSigma(double distance) const;

    /** \return where the model is valid, with its present attributes */
    pathloss::ValidityRanges GetRanges() const;

    /** \return what is fixed about the model */
    const pathloss::ModelFacts& GetFacts() const;

    bool IsOrderFree() const override;

  protected:
    /**
     * \param facts what is fixed about the model; must outlive it
     * \param reads what its formula depends on
     */
    explicit PathLossModel(const pathloss::ModelFacts& facts,
                           pathloss::Reads reads = pathloss::Reads::ANYTHING);

    /**
     * Start a model's TypeId. The common attributes are added to each model and not to this class,
     * because Config::SetDefault() and the command line do not find inherited ones.
     * \param name the model's full name
     * \param facts what is fixed about it
     * \return its type, which takes attributes of its own with AddAttribute()
     */
    template <typename Model, typename Parent = PathLossModel>
    static pathloss::detail::Attributes Register(const char* name,
                                                 const pathloss::ModelFacts& facts)
    {
        return AddCommonAttributes(
            TypeId(name).SetParent<Parent>().template AddConstructor<Model>(),
            facts);
    }

    /** \return the frequency, from Prepare() on */
    const pathloss::detail::Carrier& GetCarrier() const
    {
        return m_carrier;
    }

    /**
     * Apply OutOfRange to a quantity of the model's own, from Predict().
     * \param quantity what it is
     * \param value its value
     * \param range its range
     */
    void CheckRange(const pathloss::detail::Ranged& quantity,
                    double value,
                    const pathloss::Range& range) const
    {
        if (m_reporter && !range.Contains(value))
        {
            m_reporter->NoteOutside(quantity, value, range);
        }
    }

    /** \param ranges the ranges, from Prepare(), where the attributes decide them */
    void SetRanges(const pathloss::ValidityRanges& ranges);

    /// From the constructor: the model follows from physics, and so holds at any height. Nor is a
    /// loss under free space warned of.
    void DeclarePhysical();

    /** \param asItIs from Prepare(): whether a z of 0 or less is a height, as above sea level */
    void TakeZAsItIs(bool asItIs);

    /**
     * \param ends the two ends of a link
     * \return the link as Predict() would get it, for a model's own queries
     */
    pathloss::Link GetLink(const pathloss::detail::Ends& ends) const;

    /**
     * Ask a model inside this one, from Predict(). This model reports what leaves its ranges.
     * \param part a model that has this one's frequency
     * \param link the link
     * \return its prediction, with its bounds applied and its ranges
     */
    pathloss::Prediction Delegate(const PathLossModel& part, const pathloss::Link& link) const;

    pathloss::detail::Traits GetTraits() const override;
    void NotifyAttributeChanged() override;

  private:
    /**
     * The publication's formula, with nothing clamped.
     * \param link the link, which may lie outside the ranges
     * \return the loss and sigma
     */
    virtual pathloss::Prediction Predict(const pathloss::Link& link) const = 0;

    /**
     * \param tid a model's type
     * \param facts what is fixed about it
     * \return the type with the attributes that every model has
     */
    static pathloss::detail::Attributes AddCommonAttributes(TypeId tid,
                                                            const pathloss::ModelFacts& facts);

    double DoCalcRxPower(double txPowerDbm, Ptr<MobilityModel> a, Ptr<MobilityModel> b) const final;
    void Attenuate(pathloss::detail::Signal& signal,
                   const pathloss::End& from,
                   const pathloss::End& to) const final;

    /**
     * \param ends a link
     * \return its loss and sigma, from the memo or else the formula
     */
    pathloss::LinkLoss Evaluate(const pathloss::detail::Ends& ends) const;

    /**
     * \param link a link
     * \return the formula's result, with stand-ins for the mobility models that it may need
     */
    pathloss::Prediction CallFormula(const pathloss::Link& link) const;

    /**
     * \param ends a link
     * \param explanation where to note how the loss came about, or null
     * \return its loss and sigma, from the formula
     */
    pathloss::LinkLoss Compute(const pathloss::detail::Ends& ends,
                               pathloss::Explanation* explanation) const;

    /**
     * \param ends a link with an end whose z is no usual height
     * \return the heights of its base and its terminal
     */
    std::array<double, 2> GetHeights(const pathloss::detail::Ends& ends) const;

    /**
     * \param link a link
     * \param prediction the formula's result for it
     * \return the loss, with the ranges checked and the bounds applied
     */
    double Finish(const pathloss::Link& link, const pathloss::Prediction& prediction) const;

    /**
     * \param link a link
     * \param prediction the formula's result for it
     * \return the loss, with the bounds applied
     */
    double Bound(const pathloss::Link& link, const pathloss::Prediction& prediction) const;

    /**
     * \param link a link
     * \return whether the formula stands at its heights
     */
    bool IsWithinLimits(const pathloss::Link& link) const;

    /**
     * \param link a link
     * \param prediction the formula's result for it
     * \return the loss, with the floors for short distances applied
     */
    double ApplyFloors(const pathloss::Link& link, const pathloss::Prediction& prediction) const;

    /**
     * \param link a link that is not IsWithinLimits()
     * \param loss its loss by the formula
     * \return that, clipped
     */
    double ClipHeights(const pathloss::Link& link, double loss) const;

    void LeaveSimulation() const final;

    /**
     * \param prediction a formula's result
     * \return the ranges that apply to it
     */
    const pathloss::ValidityRanges& GetRanges(const pathloss::Prediction& prediction) const;

    double m_frequency;         //!< The Frequency attribute, in Hz
    double m_baseHeight{0};     //!< The BaseHeight attribute, in m
    double m_terminalHeight{0}; //!< The TerminalHeight attribute, in m

    pathloss::OutOfRange m_outOfRange{pathloss::OUT_OF_RANGE_WARN}; //!< The OutOfRange attribute
    pathloss::detail::RangeMonitor::Trace m_rangeViolation;         //!< The trace source

    const pathloss::ModelFacts& m_facts;     //!< What is fixed about the model
    pathloss::Reads m_reads;                 //!< What its formula depends on
    pathloss::detail::Carrier m_carrier;     //!< The forms of m_frequency
    pathloss::detail::LogLine m_floor;       //!< Over this, a loss needs no floor and no warning
    pathloss::ValidityRanges m_ranges;       //!< Where the model is valid
    std::array<pathloss::Range, 2> m_limits; //!< The heights at which the formula stands
    bool m_isPhysical{false};                //!< See DeclarePhysical()
    bool m_takeZAsItIs{false};               //!< Whether a z of 0 or less is a height

    mutable pathloss::detail::LineMemo m_memo;                   //!< The formula's last curve
    mutable std::array<pathloss::detail::StandIn, 2> m_standIns; //!< For Reads::ANYTHING
    mutable std::array<bool, 2> m_toldOfTypical{};               //!< For the base and the terminal
    mutable pathloss::detail::RangeMonitor m_monitor;            //!< Applies m_outOfRange

    /// Where CheckRange() reports: m_monitor, that of a model around this one, or nowhere
    mutable pathloss::detail::RangeMonitor* m_reporter;
};

} // namespace ns3

#endif // PATH_LOSS_MODEL_H
