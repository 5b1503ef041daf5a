// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_CHAIN_RUNNER_H
#define PATHLOSS_CHAIN_RUNNER_H

#include "pathloss-model-probe.h"

#include "ns3/path-loss-model.h"
#include "ns3/pathloss-local-frame.h"

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * Runs a chain of loss models, ours or ns-3's, on plain positions.
 */
class ChainRunner
{
  public:
    /** \param chain the head of a chain that nothing else uses */
    explicit ChainRunner(const Ptr<PropagationLossModel>& chain);

    /** \return every model of the chain, with those that are wrapped in another */
    const std::vector<Ptr<PropagationLossModel>>& GetModels() const;

    /** \return the chain, if it is one of our median models alone and needs no nodes; else null */
    Ptr<PathLossModel> GetPlainModel() const;

    /** \return whether a link's loss is the same whatever was asked before, and on any thread */
    bool IsOrderFree() const;

    /** \return where x = y = 0 lies on the earth, if a model's terrain knows */
    std::optional<GeoPoint> GetOrigin() const;

    /** \return whether the loss of any model comes from a terrain */
    bool IsOverTerrain() const;

    /**
     * \param given the values that were asked for
     * \return those in force: the models' attributes, else those asked for, else the typical ones
     */
    LinkSetting Resolve(const LinkSetting& given) const;

    /**
     * Change the OutOfRange attribute of our models, until Restore().
     * \param policy those that have this policy are to ignore their ranges
     */
    void Ignore(OutOfRange policy);

    /// Undo Ignore().
    void Restore();

    /**
     * \param baseNumber a small number that tells this base from others, for models with a memory
     * \param base its position
     * \param terminals positions at one height
     * \return the loss to each, in dB
     */
    std::vector<double> GetLosses(std::size_t baseNumber,
                                  const Vector& base,
                                  const std::vector<Vector>& terminals);

    /**
     * \param base the position of the first base
     * \param terminal the terminal's
     * \return the loss, and the sigma if the chain starts with one of our median models
     */
    LinkLoss GetLossAndSigma(const Vector& base, const Vector& terminal);

  private:
    /** \param model a model to enter in the lists, with whatever it holds */
    void Survey(const Ptr<PropagationLossModel>& model);

    /**
     * \param role what it stands for
     * \return a position that every model of the chain accepts
     */
    Ptr<MobilityModel> MakeEnd(Role role) const;

    Ptr<PropagationLossModel> m_chain;                    //!< The head of the chain
    std::vector<Ptr<PropagationLossModel>> m_models;      //!< All of its models
    std::vector<Ptr<PropagationLossModel>> m_needHeights; //!< Those that do not read a node's z
    std::vector<Ptr<LinkLossModel>> m_direct;             //!< The chain, if it needs no mobility
    std::vector<std::pair<Ptr<PathLossModel>, OutOfRange>> m_ignoring; //!< With the policy they had
    bool m_orderFree{true};                                            //!< See IsOrderFree()
    bool m_needsNodes{false};                //!< Whether positions must have nodes
    std::vector<Ptr<MobilityModel>> m_bases; //!< By their numbers
    Ptr<MobilityModel> m_terminal;           //!< Moved to each terminal in turn
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_CHAIN_RUNNER_H
