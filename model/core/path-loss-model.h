// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATH_LOSS_MODEL_H
#define PATH_LOSS_MODEL_H

#include "link-loss-model.h"
#include "pathloss-line-memo.h"
#include "pathloss-prediction.h"
#include "pathloss-range-monitor.h"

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
 * The base of every model of the median path loss. A model gives its facts and its formula, and
 * this class does the rest:
 *
 * - Each model has the attributes Frequency, BaseHeight, TerminalHeight and OutOfRange.
 * - A height comes from its attribute, else from the node's z. If that is 0 or less, the model's
 *   typical height is used and the user is told once.
 * - Inside its ranges a model is its formula. Outside them OutOfRange decides whether to go on.
 * - Going on is safe. The loss is finite and at least 0 dB. Closer in than the distance range it is
 *   floored at free space, or at the 20 dB per decade line through the range's start if that is
 *   lower. A line that falls with distance is continued outside the range at 20 dB per decade.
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

    /** \return what is fixed about the model; for this module's own use */
    const pathloss::detail::ModelFacts& GetFacts() const;

  protected:
    using Guard = bool (*)(); //!< What KeepLinesWhile() takes

    /** \param facts what is fixed about the model; must outlive it */
    explicit PathLossModel(const pathloss::detail::ModelFacts& facts);

    /**
     * Start a model's TypeId. The common attributes are added to each model and not to this class,
     * because Config::SetDefault() and the command line do not find inherited ones.
     * \param name the model's full name
     * \param facts what is fixed about it
     * \return its type, ready for its own attributes
     */
    template <typename Model, typename Parent = PathLossModel>
    static pathloss::detail::Attributes Register(const char* name,
                                                 const pathloss::detail::ModelFacts& facts)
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
        m_reporter->Check(quantity, value, range);
    }

    /** \param ranges the ranges, from Prepare(), where the attributes decide them */
    void SetRanges(const pathloss::ValidityRanges& ranges);

    /** \param asItIs from Prepare(): whether a z of 0 or less is a height, as above sea level */
    void TakeZAsItIs(bool asItIs);

    /**
     * \param holds from Prepare(): a quick test of something outside the model that its lines rest
     *        on, such as there being no buildings. While it fails, no line is reused
     */
    void KeepLinesWhile(Guard holds);

    /**
     * \param ends the two ends of a link, which must outlive the result
     * \return the link as Predict() would get it, for a model's own queries
     */
    pathloss::detail::Link GetLink(const pathloss::detail::Ends& ends) const;

    /** \param part from Prepare(): a model that gets this one's frequency and reports through it */
    void Adopt(PathLossModel& part);

    /**
     * \param part a model given to Adopt()
     * \param link the link
     * \return its prediction, with its ranges
     */
    static pathloss::detail::Prediction Delegate(const PathLossModel& part,
                                                 const pathloss::detail::Link& link);

    void NotifyAttributeChanged() override;

  private:
    /**
     * The publication's formula, with nothing clamped.
     * \param link the link, which may lie outside the ranges
     * \return the loss and sigma
     */
    virtual pathloss::detail::Prediction Predict(const pathloss::detail::Link& link) const = 0;

    /**
     * \param tid a model's type
     * \param facts what is fixed about it
     * \return the type with the attributes that every model has
     */
    static pathloss::detail::Attributes AddCommonAttributes(
        TypeId tid,
        const pathloss::detail::ModelFacts& facts);

    double DoCalcRxPower(double txPowerDbm, Ptr<MobilityModel> a, Ptr<MobilityModel> b) const final;
    double DoGetLoss(const pathloss::detail::Ends& ends) const final;

    /**
     * \param baseZ the z of a link's base
     * \param terminalZ the z of its terminal
     * \param groundSquared the square of its horizontal length
     * \param [out] result its loss and sigma
     * \return whether the memo held them
     */
    bool Recall(double baseZ,
                double terminalZ,
                double groundSquared,
                pathloss::LinkLoss& result) const;

    /**
     * \param a one end
     * \param p its position
     * \param b the other end
     * \param q its position
     * \return the link's loss, with both roles looked up
     */
    double EvaluateInFull(MobilityModel* a,
                          const Vector& p,
                          MobilityModel* b,
                          const Vector& q) const;

    /**
     * \param ends a link
     * \return its loss and sigma, from the memo or else the formula
     */
    pathloss::LinkLoss Evaluate(const pathloss::detail::Ends& ends) const;

    /**
     * \param z a node's z
     * \param attribute the attribute for its height
     * \param typical the typical height
     * \param which BASE_HEIGHT or TERMINAL_HEIGHT
     * \return the antenna's height
     */
    double GetHeight(double z,
                     double attribute,
                     double typical,
                     const pathloss::detail::Ranged& which) const;

    /**
     * \param link a link
     * \param prediction the formula's result for it
     * \return the loss, with the ranges checked and the floors applied
     */
    double Finish(const pathloss::detail::Link& link,
                  const pathloss::detail::Prediction& prediction) const;

    /**
     * \param link a link whose formula may need a floor
     * \param prediction the formula's result for it
     * \return the loss
     */
    double MakeSafe(const pathloss::detail::Link& link,
                    const pathloss::detail::Prediction& prediction) const;

    /**
     * \param link a link
     * \param ranges the ranges that apply to it
     * \return the distance d under which the free-space floor holds
     */
    double GetFloorDistance(const pathloss::detail::Link& link,
                            const pathloss::ValidityRanges& ranges) const;

    /**
     * Put a line into the memo, cut to where it needs no floor and no report.
     * \param link the link that it was made for
     * \param prediction the formula's result
     */
    void Remember(const pathloss::detail::Link& link,
                  const pathloss::detail::Prediction& prediction) const;

    /**
     * \param prediction a formula's result
     * \return the ranges that apply to it
     */
    const pathloss::ValidityRanges& GetRanges(const pathloss::detail::Prediction& prediction) const;

    mutable pathloss::detail::LineMemo m_memo; //!< The last lines that the formula gave

    double m_frequency;         //!< The Frequency attribute, in Hz
    double m_baseHeight{0};     //!< The BaseHeight attribute, in m
    double m_terminalHeight{0}; //!< The TerminalHeight attribute, in m
    pathloss::OutOfRange m_outOfRange{pathloss::OUT_OF_RANGE_WARN}; //!< The OutOfRange attribute

    const pathloss::detail::ModelFacts& m_facts; //!< What is fixed about the model
    pathloss::detail::Carrier m_carrier;         //!< The forms of m_frequency
    pathloss::detail::LogLine m_floor;           //!< Free space, or 0 dB for a model with no floor
    pathloss::ValidityRanges m_ranges;           //!< Where the model is valid
    Guard m_linesHold{nullptr};                  //!< What KeepLinesWhile() was given
    double m_leastPlainZ{
        0}; //!< The least z that is its own height; infinite if an attribute gives one
    bool m_takeZAsItIs{false};                        //!< Whether a z of 0 or less is a height
    mutable unsigned m_toldOfTypical{0};              //!< The bits of the heights that were told of
    mutable pathloss::detail::RangeMonitor m_monitor; //!< Applies m_outOfRange
    pathloss::detail::RangeMonitor* m_reporter;       //!< m_monitor, or that of the adopting model
};

} // namespace ns3

#endif // PATH_LOSS_MODEL_H
