// SPDX-License-Identifier: GPL-2.0-only

#ifndef LOS_PROBABILITY_CHANNEL_CONDITION_MODEL_H
#define LOS_PROBABILITY_CHANNEL_CONDITION_MODEL_H

#include "pathloss-condition-settings.h"

#include "ns3/channel-condition-model.h"
#include "ns3/pathloss-antennas.h"

#include <memory>

namespace ns3
{

namespace pathloss::detail
{
class Draw;
}

/**
 * \ingroup pathloss
 * The base of the condition models that draw a line of sight from a published probability.
 *
 * The draw belongs to the two places: it is the same in both directions, nearly always the same for
 * neighbours, and changes as a node moves. Nothing is kept for a link, and the ends need no Node.
 * The outdoor-to-indoor state comes from ns-3's buildings.
 */
class LosProbabilityChannelConditionModel : public ChannelConditionModel,
                                            public pathloss::detail::Configurable,
                                            public pathloss::detail::DrawSettings
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId();

    ~LosProbabilityChannelConditionModel() override;

    Ptr<ChannelCondition> GetChannelCondition(Ptr<const MobilityModel> a,
                                              Ptr<const MobilityModel> b) const final;
    int64_t AssignStreams(int64_t stream) override;

    /**
     * \param a one end
     * \param b the other
     * \return the probability that the link has a line of sight
     */
    double GetLosProbability(Ptr<const MobilityModel> a, Ptr<const MobilityModel> b) const;

    /// Ignore AssignStreams() from now on, for a stack that gives each bandwidth part other
    /// streams.
    void KeepStream();

  protected:
    /** \param baseHeight the height in m of a base whose z is 0 or less */
    explicit LosProbabilityChannelConditionModel(double baseHeight);

    /**
     * \param name a model's full name
     * \return its type, with the attributes that all have
     */
    template <typename Model>
    static pathloss::detail::Attributes Register(const char* name)
    {
        pathloss::detail::Attributes attributes(
            TypeId(name)
                .SetParent<LosProbabilityChannelConditionModel>()
                .SetGroupName("PathLoss")
                .AddConstructor<Model>());
        AddDrawAttributes(attributes);
        return attributes;
    }

  private:
    friend class ConditionalLossModel;

    /// What is known of a link before the draw.
    struct Situation
    {
        double probability;                      //!< Of a line of sight
        ChannelCondition::O2iConditionValue o2i; //!< Which ends are indoors
        bool hasHighLossWall; //!< Whether it passes stone, or concrete without windows
    };

    /**
     * The publication's formula.
     * \param antennas a link
     * \param indoorDistance the part of it behind walls, in m
     * \return the probability of a line of sight, between 0 and 1
     */
    virtual double GetProbability(const pathloss::Antennas& antennas,
                                  double indoorDistance) const = 0;

    /**
     * \param antennas a link
     * \param probability that of a line of sight
     * \return whether it has one
     */
    bool DrawLos(const pathloss::Antennas& antennas, double probability) const;

    /**
     * \param a one end, from a user
     * \param b the other
     * \return the link's antennas
     */
    pathloss::Antennas GetAntennas(Ptr<const MobilityModel> a, Ptr<const MobilityModel> b) const;

    /**
     * \param antennas a link
     * \return its situation among ns-3's buildings
     */
    Situation GetSituation(const pathloss::Antennas& antennas) const;

    void NotifyAttributeChanged() override;

    mutable bool m_toldOfGeocentric{false}; //!< Whether the user knows that a z is not a height
    bool m_keepsStream{false};              //!< Whether KeepStream() has been called
    double m_typicalBaseHeight;             //!< For a base whose z is 0 or less, in m
    std::unique_ptr<pathloss::detail::Draw> m_sight; //!< Draws the line of sight
    std::unique_ptr<pathloss::detail::Draw> m_depth; //!< Draws the distance indoors
};

} // namespace ns3

#endif // LOS_PROBABILITY_CHANNEL_CONDITION_MODEL_H
