// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-condition-settings.h"

#include "ns3/pathloss-error.h"

namespace ns3::pathloss::detail
{

void
DrawSettings::AddDrawAttributes(Attributes& attributes)
{
    attributes.Number(
        "DecorrelationDistance",
        "The distance in m over which the correlation of the random values falls to 0.5.",
        &DrawSettings::m_decorrelationDistance,
        DRAW_DISTANCE,
        Unit::METRE,
        LENGTH_LIMITS);
}

void
ConditionSettings::AddConditionAttributes(Attributes& attributes)
{
    attributes
        .Choice("Condition",
                "Whether links have a line of sight: Los, Nlos, or Auto to decide for each link.",
                &ConditionSettings::m_condition,
                {{CONDITION_AUTO, "Auto"}, {CONDITION_LOS, "Los"}, {CONDITION_NLOS, "Nlos"}})
        .Pointer("ChannelConditionModel",
                 "Any ChannelConditionModel, for Condition=Auto to ask in place of the published "
                 "probability.",
                 &ConditionSettings::m_conditionModel)
        .With(&AddDrawAttributes);
}

void
ConditionSettings::AddConditionAttributesWithoutModel(Attributes& attributes)
{
    attributes
        .Choice("Condition",
                "Whether links have a line of sight: Nlos, Los, or Auto to ask "
                "ChannelConditionModel.",
                &ConditionSettings::m_condition,
                {{CONDITION_NLOS, "Nlos"}, {CONDITION_LOS, "Los"}, {CONDITION_AUTO, "Auto"}})
        .Pointer("ChannelConditionModel",
                 "Any ChannelConditionModel. Condition=Auto needs one.",
                 &ConditionSettings::m_conditionModel);
}

void
LosRuleSettings::AddLosRuleAttributes(Attributes& attributes)
{
    attributes.Choice("LosRule",
                      "How Condition=Auto decides: by the Probability, or by whether both ends "
                      "are in one of the grid's Streets.",
                      &LosRuleSettings::m_losRule,
                      {{LOS_RULE_PROBABILITY, "Probability"}, {LOS_RULE_STREETS, "Streets"}});
}

void
LosRuleSettings::CheckLosRule(const Object& model,
                              const Ptr<ChannelConditionModel>& conditionModel) const
{
    if (m_losRule == LOS_RULE_STREETS && conditionModel)
    {
        Refuse(model.GetInstanceTypeId().GetName(),
               ": LosRule=Streets and ChannelConditionModel would both decide the line of sight. "
               "Set only one of them.");
    }
}

void
StreetSettings::AddStreetAttributes(Attributes& attributes)
{
    constexpr Limits COORDINATE{-1e9, 1e9};
    attributes
        .Number("BlockSize",
                "The side of a block of the street grid, in m.",
                &StreetSettings::m_blockSize,
                200,
                Unit::METRE,
                {1, 1e5})
        .Number("StreetWidth",
                "The width of a street, in m.",
                &StreetSettings::m_streetWidth,
                30,
                Unit::METRE,
                {1, 500})
        .Number("GridOriginX",
                "The x of the centre of any one crossing, in m.",
                &StreetSettings::m_gridOriginX,
                0,
                Unit::METRE,
                COORDINATE)
        .Number("GridOriginY",
                "The y of the centre of that crossing, in m.",
                &StreetSettings::m_gridOriginY,
                0,
                Unit::METRE,
                COORDINATE)
        .Number("GridRotation",
                "The angle from the x axis to the streets, in degrees anticlockwise.",
                &StreetSettings::m_gridRotation,
                0,
                Unit::DEGREE,
                {-360, 360});
}

StreetGrid
StreetSettings::MakeStreetGrid() const
{
    return StreetGrid(m_blockSize, m_streetWidth, {m_gridOriginX, m_gridOriginY}, m_gridRotation);
}

void
FloorSettings::AddFloorAttributes(Attributes& attributes)
{
    attributes.Number("FloorHeight",
                      "The height of a storey in m, for an end that is in none of ns-3's "
                      "buildings.",
                      &FloorSettings::m_floorHeight,
                      3,
                      Unit::METRE,
                      {1, 1e3});
}

void
IndoorSettings::AddIndoorAttributes(Attributes& attributes)
{
    attributes
        .Flag("Indoor",
              "Whether every terminal is indoors. If false, those inside ns-3's buildings are.",
              &IndoorSettings::m_indoor,
              false)
        .Number("IndoorDistance",
                "How far inside the wall an indoor end is, in m. Negative means drawn for each "
                "place, between 0 and 25 m.",
                &IndoorSettings::m_indoorDistance,
                -1,
                Unit::METRE,
                {-1, 1e3});
}

} // namespace ns3::pathloss::detail
