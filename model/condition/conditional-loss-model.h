// SPDX-License-Identifier: GPL-2.0-only

#ifndef CONDITIONAL_LOSS_MODEL_H
#define CONDITIONAL_LOSS_MODEL_H

#include "los-probability-channel-condition-model.h"
#include "pathloss-condition-settings.h"

#include "ns3/path-loss-model.h"

#include <memory>

namespace ns3
{

/**
 * \ingroup pathloss
 * The base of the models that have one formula with a line of sight and another without.
 *
 * Their Condition attribute fixes the choice, or leaves it to a ChannelConditionModel: the user's,
 * or else that of the model's own publication.
 */
class ConditionalLossModel : public PathLossModel, public pathloss::detail::ConditionSettings
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    ~ConditionalLossModel() override;

    /**
     * \param a one end
     * \param b the other
     * \return whether the link's loss is that of a line of sight
     */
    bool HasLineOfSight(Ptr<MobilityModel> a, Ptr<MobilityModel> b) const;

    /**
     * \param a one end, which needs no mobility model
     * \param b the other
     * \return whether the link's loss is that of a line of sight
     */
    bool HasLineOfSight(const pathloss::End& a, const pathloss::End& b) const;

    bool IsOrderFree() const override;

  protected:
    /// How a link is placed.
    struct Sight
    {
        bool los; //!< Whether it has a line of sight
        bool o2i; //!< Whether the user's condition model puts it through a wall
    };

    /**
     * \param facts what is fixed about the model; must outlive it
     * \param ownModel the condition model of its publication, or null if that has none
     */
    ConditionalLossModel(const pathloss::ModelFacts& facts,
                         Ptr<LosProbabilityChannelConditionModel> ownModel);

    /**
     * \param link a link
     * \param indoorDistance the part of it behind walls, in m
     * \return its condition, by the Condition attribute
     */
    Sight GetSight(const pathloss::Link& link, double indoorDistance = 0) const
    {
        return m_condition == pathloss::CONDITION_AUTO
                   ? Ask(link, indoorDistance)
                   : Sight{m_condition == pathloss::CONDITION_LOS, false};
    }

    /** \return the condition model of the model's own publication, or null */
    Ptr<LosProbabilityChannelConditionModel> GetOwnConditionModel() const;

    /**
     * \param link a link
     * \return whether Predict() gives it the loss of a line of sight
     */
    virtual bool DoHasLineOfSight(const pathloss::Link& link) const;

    void Prepare() override;
    int64_t DoAssignStreams(int64_t stream) override;
    void DoDispose() override;

  private:
    /** \copydoc GetSight() */
    Sight Ask(const pathloss::Link& link, double indoorDistance) const;

    Ptr<LosProbabilityChannelConditionModel> m_ownModel; //!< That of the publication, or null
    /// The condition model in use if it is of this module, and so can be asked directly
    const LosProbabilityChannelConditionModel* m_directModel{nullptr};
    std::unique_ptr<pathloss::detail::Draw> m_foreignDraw; //!< For the others
    bool m_toldOfUnusedModel{false}; //!< Whether the user knows that theirs is not asked
};

} // namespace ns3

#endif // CONDITIONAL_LOSS_MODEL_H
