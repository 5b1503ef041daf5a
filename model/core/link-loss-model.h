// SPDX-License-Identifier: GPL-2.0-only

#ifndef LINK_LOSS_MODEL_H
#define LINK_LOSS_MODEL_H

#include "pathloss-attributes.h"
#include "pathloss-link.h"
#include "pathloss-traits.h"

#include "ns3/mobility-model.h"
#include "ns3/pathloss-error.h"
#include "ns3/propagation-loss-model.h"

#include <vector>

namespace ns3
{

namespace pathloss::detail
{
class Chain;
}

/**
 * \ingroup pathloss
 * What every loss model of this module is: a loss in dB for a link between a base and a terminal.
 *
 * It tells the two ends apart, refuses a position that is not finite, and sees to it that a changed
 * attribute takes effect. The GetLoss functions leave out whatever is chained with SetNext().
 * To write a model, derive from PathLossModel.
 */
class LinkLossModel : public PropagationLossModel, public pathloss::detail::Configurable
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    /**
     * \param a one end
     * \param b the other
     * \return the loss in dB
     */
    double GetLoss(Ptr<MobilityModel> a, Ptr<MobilityModel> b) const;

    /**
     * \param a one end, which needs no mobility model
     * \param b the other
     * \return the loss in dB
     */
    double GetLoss(const pathloss::End& a, const pathloss::End& b) const;

    /**
     * \param base one end of many links
     * \param terminals the positions of the other ends, which count as marked terminals
     * \return the loss of each link in dB, exactly as GetLoss() gives it
     */
    std::vector<double> GetLosses(const pathloss::End& base,
                                  const std::vector<Vector>& terminals) const;

    /**
     * \return whether a loss depends on the two ends alone and not on earlier calls, so that
     *         separate copies of the model can share out the links of a map
     */
    virtual bool IsOrderFree() const;

  protected:
    /// Derive from the attributes whatever does not depend on the link, and refuse settings that
    /// contradict each other. Runs before the first link and after each change.
    virtual void Prepare();

    /// Run Prepare() if an attribute has changed since it last finished.
    void EnsurePrepared() const
    {
        if (!m_prepared)
        {
            RunPrepare();
        }
    }

    /**
     * Refuse a position that is not finite, and warn of one that is not local.
     * \param a one end
     * \param b the other
     */
    void CheckEnds(const pathloss::End& a, const pathloss::End& b) const
    {
        pathloss::detail::CheckPositions(*this, a.position, b.position);
        CheckLocal(a, b);
    }

    /**
     * Warn, once, of a position that is not local.
     * \param a one end
     * \param b the other
     */
    void CheckLocal(const pathloss::End& a, const pathloss::End& b) const
    {
        pathloss::detail::CheckLocal(*this, a.position, b.position, m_toldOfGeocentric);
    }

    /** \return what the model contributes to a chain, once Prepare() has run */
    pathloss::detail::Part GetChainPart() const
    {
        return m_part;
    }

    /** \return what is known of the chain that the model is in */
    pathloss::detail::ChainNotes& GetChainNotes() const
    {
        return m_notes;
    }

    void NotifyAttributeChanged() override;
    void NotifyFrequencyGiven(double hertz) override;
    void NotifyConstructionCompleted() override;
    int64_t DoAssignStreams(int64_t stream) override;

  private:
    friend class pathloss::detail::Chain;

    /**
     * Take this model's loss off a signal.
     * \param signal the signal
     * \param from the transmitter
     * \param to the receiver. Both positions are finite, and Prepare() has run
     */
    virtual void Attenuate(pathloss::detail::Signal& signal,
                           const pathloss::End& from,
                           const pathloss::End& to) const = 0;

    /** \return what the model is to a chain */
    virtual pathloss::detail::Traits GetTraits() const = 0;

    /** \return the chains inside this model, where GetNext() does not lead */
    virtual std::vector<pathloss::detail::Chain*> GetNested() const;

    double DoCalcRxPower(double txPowerDbm,
                         Ptr<MobilityModel> a,
                         Ptr<MobilityModel> b) const override;

    /// Called when the model is to serve a map or a curve, and no simulation.
    virtual void LeaveSimulation() const;

    /// The slow half of EnsurePrepared().
    void RunPrepare() const;

    mutable bool m_prepared{false}; //!< Whether Prepare() has seen the present attributes
    bool m_constructed{false};      //!< Whether it has all the attributes that it was made with
    mutable bool m_toldOfGeocentric{false};  //!< Whether the user knows that a z is not a height
    mutable pathloss::detail::Part m_part{}; //!< See GetChainPart()
    mutable pathloss::detail::ChainNotes m_notes; //!< See GetChainNotes()
};

} // namespace ns3

#endif // LINK_LOSS_MODEL_H
