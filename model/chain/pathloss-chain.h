// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_CHAIN_H
#define PATHLOSS_CHAIN_H

#include "pathloss-explanation.h"
#include "pathloss-ns3-models.h"

#include "ns3/link-loss-model.h"
#include "ns3/pathloss-stand-in.h"

#include <deque>

namespace ns3::pathloss::detail
{

using Models = std::vector<Ptr<PropagationLossModel>>; //!< Some loss models, in order

/**
 * \ingroup pathloss
 * Runs a chain of loss models, ours or ns-3's: inside another model, or on its own for a map or a
 * curve. The ends of a link need no mobility models.
 */
class Chain
{
  public:
    /**
     * \param head the chain's first model, or null
     * \param holder the model that holds the chain, if one does; must outlive this
     */
    explicit Chain(Ptr<PropagationLossModel> head = nullptr,
                   const PropagationLossModel* holder = nullptr);

    /** \return the chain's first model, or null */
    Ptr<PropagationLossModel> GetHead() const;

    /**
     * \param head the first model of a chain, or null
     * \return each of its models, followed by those inside it
     */
    static Models ListModels(Ptr<PropagationLossModel> head);

    /**
     * \param model any loss model
     * \return what it is to a chain
     */
    static Traits GetTraits(const PropagationLossModel& model);

    /**
     * \param model any loss model
     * \return the chains inside it. A link takes one of them
     */
    static std::vector<Chain*> GetNested(const PropagationLossModel& model);

    /**
     * \param model any loss model
     * \return what the checks keep with it, or null if it is not this module's
     */
    static ChainNotes* GetNotes(const PropagationLossModel& model);

    /** \param hertz the frequency for each model that has a Frequency attribute */
    void SetFrequency(double hertz);

    /** \return the first Frequency attribute above 0 in the chain, in Hz; or 0 */
    double FindFrequency() const;

    /**
     * Tell the models that do not read a node's z, at any depth, how high the antennas are.
     * \param heights the base's and the terminal's, in m
     */
    void SetHeights(const std::array<double, 2>& heights);

    /** \return whether every model is known to depend on the two ends alone */
    bool IsOrderFree();

    /**
     * Pass a signal through each model in turn.
     * \param signal the signal
     * \param from the transmitter
     * \param to the receiver; both positions are finite
     * \param except a model to leave out, or null
     */
    void Attenuate(Signal& signal,
                   const End& from,
                   const End& to,
                   const PropagationLossModel* except = nullptr);

    /**
     * Attenuate(), with each model's part noted.
     * \param signal the signal
     * \param from the transmitter
     * \param to the receiver
     * \return the parts
     */
    Explanation Explain(Signal& signal, const End& from, const End& to);

    /// Get ready for Probe(), if no simulation uses the chain. Refuses what cannot run there.
    void PrepareForProbing();

    /** \return whether Probe() gives its ends nodes, which some of the models need */
    bool ProbesByNodes() const
    {
        return m_probesByNodes;
    }

    /**
     * \param baseNumber a small number that tells this base from others, for models with a memory
     * \param base its position
     * \param terminals positions at one height
     * \return what is left at each of a signal of 0 dBm
     */
    std::vector<Signal> Probe(std::size_t baseNumber,
                              const Vector& base,
                              const std::vector<Vector>& terminals);

  private:
    /// One model, with the casts and look-ups that would be too slow for each link.
    struct Stage
    {
        Ptr<PropagationLossModel> model;        //!< The model
        const LinkLossModel* ours;              //!< The same if it is this module's, or null
        const Ns3Model* theirs;                 //!< Its row if it is not, or null
        Ptr<const AttributeAccessor> frequency; //!< Its Frequency attribute, if it has one
        std::array<double, 2> heights{};        //!< What SetHeights() last gave it
    };

    /// List the stages anew if they have changed, which SetNext() may do at any time.
    void Follow();

    /** \copydoc Attenuate() */
    void Run(Signal& signal, const End& from, const End& to, const PropagationLossModel* except);

    /**
     * \param stage a model
     * \param signal what passes through it
     * \param from the transmitter
     * \param to the receiver
     */
    void RunStage(const Stage& stage, Signal& signal, const End& from, const End& to);

    /** \copydoc RunStage() Its part is noted in the signal's explanation. */
    void ExplainStage(const Stage& stage, Signal& signal, const End& from, const End& to);

    /**
     * \param stage a model that is not ours
     * \param power what enters it, in dBm
     * \param from the transmitter
     * \param to the receiver
     * \return what leaves it, in dBm
     */
    double RunTheirs(const Stage& stage, double power, const End& from, const End& to);

    Ptr<PropagationLossModel> m_head;     //!< The first model, or null
    const PropagationLossModel* m_holder; //!< The model that holds the chain, or null
    std::vector<Stage> m_stages;          //!< All models, as last seen
    bool m_probesByMobility{false};       //!< Whether Probe() gives its ends mobility models
    bool m_probesByNodes{false};          //!< And nodes
    std::deque<StandIn> m_senders{1}; //!< For ends that have none; in Probe(), one for each base
    StandIn m_receiver;               //!< For the other end
};

/// Cuts a model off from those behind it while it lives, since ns-3's calls go on down a chain.
class Isolation
{
  public:
    /** \param model the model */
    explicit Isolation(PropagationLossModel& model)
        : m_model(model),
          m_next(model.GetNext())
    {
        m_model.SetNext(nullptr);
    }

    ~Isolation()
    {
        m_model.SetNext(m_next);
    }

  private:
    PropagationLossModel& m_model;    //!< The model
    Ptr<PropagationLossModel> m_next; //!< What was behind it
};

/// Which models of a chain get streams.
enum class StreamUsers
{
    OURS,   //!< They draw by place, so equal streams give equal shadowing in every chain
    OTHERS, //!< They draw in sequence, so equal streams would tie one chain's fading to another's
};

/**
 * \param chain some models
 * \param users those of them that are to get streams
 * \param stream the first stream to give
 * \return the first that is still free
 */
int64_t AssignChainStreams(const Models& chain, StreamUsers users, int64_t stream);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_CHAIN_H
