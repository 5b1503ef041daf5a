// SPDX-License-Identifier: GPL-2.0-only

#ifndef THREE_GPP_ADAPTER_PROPAGATION_LOSS_MODEL_H
#define THREE_GPP_ADAPTER_PROPAGATION_LOSS_MODEL_H

#include "ns3/pathloss-traits.h"
#include "ns3/three-gpp-propagation-loss-model.h"

#include <memory>
#include <optional>
#include <string>

namespace ns3
{

class SpectrumChannel;

/**
 * \ingroup pathloss
 * Any chain of loss models, as the ThreeGppPropagationLossModel that 5G-LENA and mmwave cast to.
 *
 * The chain is named by the Model attribute, or by PeerModel for a link between two terminals. It
 * follows these attributes of the base class:
 *
 * - Frequency.
 * - ChannelConditionModel, which decides the line of sight. Give the fading the same object.
 * - ShadowingEnabled, which puts a CorrelatedShadowingLossModel around the median, or leaves
 *   it out.
 * - BuildingPenetrationLossesEnabled, where ns-3 and the median have it.
 *
 * This module's models take no stream numbers from it, so that all bandwidth parts and all clones
 * see the same shadowing. It changes with RngRun.
 */
class ThreeGppAdapterPropagationLossModel : public ThreeGppPropagationLossModel,
                                            public pathloss::detail::ChainFacade
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    ThreeGppAdapterPropagationLossModel();
    ~ThreeGppAdapterPropagationLossModel() override;

    /**
     * Put an adapter in place of a channel's 3GPP loss model. It takes over that model's frequency,
     * switches and condition model, which the channel's fading has too.
     * \param channel a channel that the stack has set up
     * \param model the Model attribute
     * \return the adapter
     */
    static Ptr<ThreeGppAdapterPropagationLossModel> Install(Ptr<SpectrumChannel> channel,
                                                            const std::string& model);

    /** \return the first model of the chain, as the present attributes make it */
    Ptr<PropagationLossModel> GetModel() const override;

  private:
    struct SharedChain;

    /** \param model the Model attribute */
    void SetModelText(std::string model);

    /** \return the Model attribute */
    std::string GetModelText() const;

    /** \param family the Family attribute */
    void SetFamily(uint64_t family);

    /** \return the Family attribute. A clone is about to be made, so the chain is made for it */
    uint64_t GetFamily() const;

    /// Take the model's own condition model, unless another was given: the stacks need one.
    void TakeDefaultCondition();

    /** \return the chain for the present attributes, which a clone may have made */
    SharedChain& GetSharedChain() const;

    double DoCalcRxPower(double txPowerDbm,
                         Ptr<MobilityModel> a,
                         Ptr<MobilityModel> b) const override;
    int64_t DoAssignStreams(int64_t stream) override;
    void NotifyConstructionCompleted() override;
    void DoDispose() override;

    /// \name The terms of TR 38.901, which DoCalcRxPower() does not use
    /// ns-3's versions declare different ones as pure virtual, so none can be marked as an
    /// override.
    /// \{
#ifdef __clang__
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Winconsistent-missing-override"
#endif
    // NOLINTBEGIN(modernize-use-override)
    double GetLossLos(double, double, double, double) const;
    double GetLossNlos(double, double, double, double) const;
    double GetLossLos(Ptr<MobilityModel>, Ptr<MobilityModel>) const;
    double GetLossNlos(Ptr<MobilityModel>, Ptr<MobilityModel>) const;
    double GetO2iDistance2dIn() const;
    // NOLINTEND(modernize-use-override)
#ifdef __clang__
#pragma clang diagnostic pop
#endif
    double GetShadowingStd(Ptr<MobilityModel>,
                           Ptr<MobilityModel>,
                           ChannelCondition::LosConditionValue) const override;
    double GetShadowingCorrelationDistance(ChannelCondition::LosConditionValue) const override;
    /// \}

    std::string m_modelText;         //!< The Model attribute
    std::string m_peerText;          //!< The PeerModel attribute
    uint64_t m_family;               //!< The Family attribute
    bool m_isConstructed{false};     //!< Whether it has the attributes that it was made with
    std::optional<int64_t> m_stream; //!< The first that it was assigned
    Ptr<ChannelConditionModel> m_defaultCondition; //!< What TakeDefaultCondition() made
    mutable std::shared_ptr<SharedChain> m_chain;  //!< The chain, once it is needed
};

} // namespace ns3

#endif // THREE_GPP_ADAPTER_PROPAGATION_LOSS_MODEL_H
