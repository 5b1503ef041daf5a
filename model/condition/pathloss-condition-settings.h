// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_CONDITION_SETTINGS_H
#define PATHLOSS_CONDITION_SETTINGS_H

#include "pathloss-street-grid.h"

#include "ns3/channel-condition-model.h"
#include "ns3/pathloss-attributes.h"

/**
 * \file
 * \ingroup pathloss
 * The groups of attributes that several models have. A model inherits a group, publicly so that
 * ns-3's accessors reach it, and adds it to its own TypeId.
 */

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * The Condition attribute.
 */
enum Condition
{
    CONDITION_AUTO, //!< A condition model decides for each link
    CONDITION_LOS,  //!< Every link has a line of sight
    CONDITION_NLOS, //!< No link has
};

/**
 * \ingroup pathloss
 * The LosRule attribute: how Condition=Auto decides on a street grid.
 */
enum LosRule
{
    LOS_RULE_PROBABILITY, //!< By a draw
    LOS_RULE_STREETS,     //!< By whether both ends are in one street
};

namespace detail
{

/// The default of DecorrelationDistance, in m: what blocks a link is about a building wide.
inline constexpr double DRAW_DISTANCE = 50;

/// The attribute of whatever draws at random.
class DrawSettings
{
  protected:
    /** \param attributes those of a class, which gain DecorrelationDistance */
    static void AddDrawAttributes(Attributes& attributes);

    double m_decorrelationDistance{DRAW_DISTANCE}; //!< The DecorrelationDistance attribute, in m
};

/// The attributes of a model that has one formula with a line of sight and one without.
class ConditionSettings : public DrawSettings
{
  protected:
    /** \param attributes those of a class with a probability of its own, which starts as Auto */
    static void AddConditionAttributes(Attributes& attributes);

    /** \param attributes those of a class with none, which starts as Nlos and draws nothing */
    static void AddConditionAttributesWithoutModel(Attributes& attributes);

    Condition m_condition{};                     //!< The Condition attribute
    Ptr<ChannelConditionModel> m_conditionModel; //!< The ChannelConditionModel attribute
};

/// The attributes of a model on a street grid.
class StreetSettings
{
  protected:
    /** \param attributes those of a class, which gain the grid's */
    static void AddStreetAttributes(Attributes& attributes);

    /** \return the grid that the attributes describe */
    StreetGrid MakeStreetGrid() const;

    double m_streetWidth{30}; //!< The StreetWidth attribute, in m

  private:
    double m_blockSize{200};  //!< The BlockSize attribute, in m
    double m_gridOriginX{0};  //!< The GridOriginX attribute, in m
    double m_gridOriginY{0};  //!< The GridOriginY attribute, in m
    double m_gridRotation{0}; //!< The GridRotation attribute, in degrees
};

/// The attribute of a model whose streets can decide the line of sight.
class LosRuleSettings
{
  protected:
    /** \param attributes those of a class, which gain LosRule */
    static void AddLosRuleAttributes(Attributes& attributes);

    /**
     * Refuse streets and a condition model together.
     * \param model the model that the user set up, for the message
     * \param conditionModel its ChannelConditionModel attribute
     */
    void CheckLosRule(const Object& model, const Ptr<ChannelConditionModel>& conditionModel) const;

    LosRule m_losRule{}; //!< The LosRule attribute
};

/// The attribute of a model that counts floors.
class FloorSettings
{
  protected:
    /** \param attributes those of a class, which gain FloorHeight */
    static void AddFloorAttributes(Attributes& attributes);

    double m_floorHeight{3}; //!< The FloorHeight attribute, in m
};

/// The attributes of a model with a loss through the wall and inside.
class IndoorSettings
{
  protected:
    /** \param attributes those of a class, which gain Indoor and IndoorDistance */
    static void AddIndoorAttributes(Attributes& attributes);

    bool m_indoor{false};        //!< The Indoor attribute
    double m_indoorDistance{-1}; //!< The IndoorDistance attribute in m; negative to draw it
};

} // namespace detail
} // namespace ns3::pathloss

#endif // PATHLOSS_CONDITION_SETTINGS_H
