// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_WRAPPED_CHAIN_H
#define PATHLOSS_WRAPPED_CHAIN_H

#include "ns3/path-loss-model.h"

#include <array>
#include <vector>

namespace ns3
{
class ThreeGppPropagationLossModel;
}

namespace ns3::pathloss::detail
{

/// The shadowing's sigma, in dB, for a model that reports none.
constexpr double FALLBACK_SIGMA = 8;

/**
 * \ingroup pathloss
 * A chain of loss models, ours or ns-3's, that gives a link's received power and its sigma in one
 * pass, whether or not the ends have mobility models.
 */
class WrappedChain
{
  public:
    /// What the chain says of a link.
    struct Result
    {
        double power; ///< The received power, in dBm.
        double sigma; ///< That of the first model that has one, in dB; or 0.
    };

    /**
     * \param wrapper the model that wraps the chain; must outlive this
     * \param head the chain's first model, or null
     */
    WrappedChain(const PropagationLossModel& wrapper, Ptr<PropagationLossModel> head);

    /// \return the chain's first model, or null
    Ptr<PropagationLossModel> GetHead() const;

    /// \param hertz the frequency for each model that has a Frequency attribute
    void SetFrequency(double hertz);

    /// \return the first Frequency attribute above 0 in the chain, in Hz; or 0
    double FindFrequency() const;

    /// \return whether every model is known to depend on the two ends alone
    bool IsOrderFree();

    /**
     * \param power the transmitted power, in dBm
     * \param from the transmitter
     * \param to the receiver
     * \return the link's power and sigma
     */
    Result Evaluate(double power, const End& from, const End& to);

  private:
    /// One model, with the casts and look-ups that would be too slow for each link.
    struct Stage
    {
        Ptr<PropagationLossModel> model;        ///< The model.
        const LinkLossModel* ours;              ///< The same, if it is this module's.
        const PathLossModel* median;            ///< The same, if it reports a sigma.
        Ptr<const AttributeAccessor> frequency; ///< Its Frequency attribute, if it has one.
    };

    /// Follow the chain again, since SetNext() may change it at any time.
    void Update();

    /**
     * \param end an end of a link
     * \param which 0 for the transmitter, 1 for the receiver
     * \return its mobility model, or else a stand-in at its position
     */
    Ptr<MobilityModel> GetMobility(const End& end, std::size_t which);

    const PropagationLossModel& m_wrapper;        ///< The model that wraps the chain.
    Ptr<PropagationLossModel> m_head;             ///< The first model, or null.
    std::vector<Stage> m_stages;                  ///< All models, as last seen.
    std::array<Ptr<MobilityModel>, 2> m_standIns; ///< For ends that have no mobility model.

    std::vector<const ThreeGppPropagationLossModel*>
        m_threeGpp; ///< Those stages that are ns-3's 38.901.
};

/**
 * Tell the user of each model in a chain that adds shadowing of its own.
 * \param wrapper the model that adds it too
 * \param head the chain's first model, or null
 * \return whether there was one
 */
bool WarnOfOwnShadowing(const Object& wrapper, Ptr<PropagationLossModel> head);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_WRAPPED_CHAIN_H
