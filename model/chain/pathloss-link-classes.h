// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_LINK_CLASSES_H
#define PATHLOSS_LINK_CLASSES_H

#include "pathloss-chain.h"

#include "ns3/node-container.h"

#include <deque>
#include <map>

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * Gives each link the chain of its class: by its base's node, or for being between two terminals.
 */
class LinkClasses : public LinkLossModel
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    /** \param head the first model of the chain for the links that are in no other class */
    explicit LinkClasses(Ptr<PropagationLossModel> head);

    /**
     * \param bases some nodes, which leave any class that they were in
     * \param head the first model of the chain for the links whose base is one of them
     */
    void AddClass(const NodeContainer& bases, Ptr<PropagationLossModel> head);

    /** \param head the first model of the chain for the links between two terminals */
    void SetPeerChain(Ptr<PropagationLossModel> head);

    /** \param base the node, or null, whose chain every link is to get, as on a map */
    void KeepTo(const Ptr<Node>& base);

    bool IsOrderFree() const override;

  private:
    void Attenuate(Signal& signal, const End& from, const End& to) const override;
    Traits GetTraits() const override;
    std::vector<Chain*> GetNested() const override;
    void NotifyAttributeChanged() override;
    int64_t DoAssignStreams(int64_t stream) override;

    /**
     * \param base a node, or null
     * \return the chain of its class, or null if it is in none
     */
    Chain* FindClass(const Ptr<Node>& base) const;

    double m_frequency{0};                 //!< The Frequency attribute, in Hz
    mutable std::deque<Chain> m_chains;    //!< All of them, that of no class first
    std::map<Ptr<Node>, Chain*> m_ofBases; //!< Those of the classes
    Chain* m_ofPeers{nullptr};             //!< That between terminals, or null
    Chain* m_only{nullptr};                //!< That of KeepTo(), or null
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_LINK_CLASSES_H
