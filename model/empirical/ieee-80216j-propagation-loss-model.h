// SPDX-License-Identifier: GPL-2.0-only

#ifndef IEEE_80216J_PROPAGATION_LOSS_MODEL_H
#define IEEE_80216J_PROPAGATION_LOSS_MODEL_H

#include "erceg-propagation-loss-model.h"

#include "ns3/pathloss-condition-settings.h"

#include <array>

namespace ns3
{

/**
 * \ingroup pathloss
 * The catalogue of IEEE 802.16j, which picks a model for each hop of a relay network: from where
 * its ends stand, or from their roles.
 */
class Ieee80216jPropagationLossModel : public PathLossModel,
                                       public pathloss::detail::ConditionSettings,
                                       public pathloss::detail::LosRuleSettings,
                                       public pathloss::detail::StreetSettings,
                                       public pathloss::detail::FloorSettings
{
  public:
    /// The type of a hop. Its value is its letter.
    enum HopType
    {
        TYPE_AUTO = 0, //!< For attributes only: not fixed
        TYPE_A = 'A',  //!< Suburban, hilly with many trees: Erceg's terrain A
        TYPE_B = 'B',  //!< Suburban, intermediate: Erceg's terrain B
        TYPE_C = 'C',  //!< Suburban, flat with few trees: Erceg's terrain C
        TYPE_D = 'D',  //!< Both ends above the roofs: WINNER B5a
        TYPE_E = 'E',  //!< Urban, one end above the roofs: WINNER C2
        TYPE_F = 'F',  //!< Both ends below the roofs: WINNER B1
        TYPE_G = 'G',  //!< Inside one building: ITU's indoor office
    };

    /// The Environment attribute.
    enum Environment
    {
        URBAN,    //!< A hop down from above the roofs is of type E
        SUBURBAN, //!< It is of type A, B or C
    };

    /** \return the type's TypeId */
    static TypeId GetTypeId();

    Ieee80216jPropagationLossModel();

    /**
     * \param a one end
     * \param b the other
     * \return the hop's type, from A to G
     */
    HopType GetHopType(Ptr<MobilityModel> a, Ptr<MobilityModel> b) const;

    /**
     * \param a one end, which needs no mobility model
     * \param b the other
     * \return the hop's type, from A to G
     */
    HopType GetHopType(const pathloss::End& a, const pathloss::End& b) const;

    bool IsOrderFree() const override;

  private:
    /// How a hop got its type.
    struct Hop
    {
        HopType type;    //!< From A to G
        bool upsideDown; //!< Whether its terminal is the end above the roofs, and acts as the base
    };

    /** \param attributes those of this class, which gain the five that fix a type */
    static void AddTypeAttributes(pathloss::detail::Attributes& attributes);

    void Prepare() override;
    int64_t DoAssignStreams(int64_t stream) override;
    void DoDispose() override;
    pathloss::Prediction Predict(const pathloss::Link& link) const override;
    pathloss::detail::Traits GetTraits() const override;

    /**
     * \param link a hop
     * \return its type: that of its roles, else of the Type attribute, else of its place
     */
    Hop Classify(const pathloss::Link& link) const;

    /**
     * \param ends a hop
     * \return the attribute for its pair of roles
     */
    HopType GetTypeOfRoles(const pathloss::Antennas& ends) const;

    /**
     * \param baseHeight the height of an outdoor hop's base, in m
     * \param terminalHeight that of its terminal
     * \return its type
     */
    HopType GetTypeOfHeights(double baseHeight, double terminalHeight) const;

    /**
     * \param type from A to G
     * \return its model
     */
    PathLossModel& GetPart(HopType type) const;

    HopType m_type{};                               //!< The Type attribute
    HopType m_baseRelayType{};                      //!< The BaseRelayType attribute
    HopType m_relayRelayType{};                     //!< The RelayRelayType attribute
    HopType m_relayTerminalType{};                  //!< The RelayTerminalType attribute
    HopType m_baseTerminalType{};                   //!< The BaseTerminalType attribute
    double m_roofHeight{};                          //!< The RoofHeight attribute, in m
    Environment m_environment{};                    //!< The Environment attribute
    ErcegPropagationLossModel::Terrain m_terrain{}; //!< The Terrain attribute
    ErcegPropagationLossModel::Variant m_variant{}; //!< The Variant attribute

    std::array<Ptr<PathLossModel>, 7> m_parts;           //!< The models of types A to G
    mutable pathloss::ValidityRanges m_upsideDownRanges; //!< A part's, with the heights exchanged
};

} // namespace ns3

#endif // IEEE_80216J_PROPAGATION_LOSS_MODEL_H
