// SPDX-License-Identifier: GPL-2.0-only

#include "winner-b1-propagation-loss-model.h"

#include "ns3/winner-b1-channel-condition-model.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(WinnerB1PropagationLossModel);

namespace
{

constexpr ModelFacts WINNER_B1{
    "Urban micro cells in a grid of streets, with both ends below the roofs",
    "WINNER D5.4, as given in IEEE C802.16j-06/045, equations 8 to 10",
    5e9,
    10,
    1.5,
    {/* frequency */ {0.7e9, 6e9},
     /* base */ {0.5, 30},
     /* terminal */ {0.5, 30},
     /* distance */ {10, 650},
     /* on the ground */ false,
     OUR_FREQUENCY | OUR_HEIGHTS},
    /* floorBelow */ {},
    /* includesClutter */ true};

constexpr Ranged ALONG_STREET{"offset along the base's street", Unit::METRE};
constexpr Ranged ACROSS_STREET{"offset across the base's street", Unit::METRE};
constexpr Range ALONG_STREET_RANGE{10, 550};
constexpr double ACROSS_STREET_MAX = 450;

/**
 * Equation 9, for any offsets.
 * \param d1 the offset along the main street, in m
 * \param d2 the offset across it, in m
 * \param halfWidth half the width of a street, in m
 * \return the loss at 5 GHz, in dB
 */
double
GetCornerLoss(double d1, double d2, double halfWidth)
{
    // Past these, a longer d2 or d1 would lower the loss; it goes on at 20 dB per decade instead.
    constexpr double D1_TURNS = 28 / 0.024;
    constexpr double D2_TURNS = 1e4;
    const double excess = std::max(d1 * (1 / D1_TURNS), d2 * (1 / D2_TURNS));
    const double beyond = excess > 1 ? 20 * Log10(excess) : 0;

    // log d2 falls without limit towards the main street, so d2 stops at its wall.
    d1 = std::min(D1_TURNS, d1);
    d2 = std::min(D2_TURNS, std::max(halfWidth, d2));
    return 65 + 0.096 * d1 + (28 - 0.024 * d1) * Log10(d2) + beyond;
}

} // namespace

TypeId
WinnerB1PropagationLossModel::GetTypeId()
{
    using Model = WinnerB1PropagationLossModel;
    static TypeId tid =
        Register<Model, ConditionalLossModel>("ns3::WinnerB1PropagationLossModel", WINNER_B1)
            .With(&AddConditionAttributes)
            .With(&AddLosRuleAttributes)
            .With(&AddStreetAttributes);
    return tid;
}

WinnerB1PropagationLossModel::WinnerB1PropagationLossModel()
    : ConditionalLossModel(WINNER_B1, CreateObject<WinnerB1ChannelConditionModel>())
{
}

void
WinnerB1PropagationLossModel::Prepare()
{
    ConditionalLossModel::Prepare();
    CheckLosRule(*this, m_conditionModel);
    m_grid = MakeStreetGrid();
    m_frequencyTerm = 20 * Log10(GetCarrier().hertz / 5e9);
    m_nlosRanges = WINNER_B1.ranges;
    m_nlosRanges.distance = {std::hypot(ALONG_STREET_RANGE.min, m_streetWidth / 2),
                             std::hypot(ALONG_STREET_RANGE.max, ACROSS_STREET_MAX)};
    m_nlosRanges.distanceIsOnGround = true;
    SetRanges(m_condition == CONDITION_NLOS ? m_nlosRanges : WINNER_B1.ranges);
}

bool
WinnerB1PropagationLossModel::DoHasLineOfSight(const Link& link) const
{
    if (m_condition == CONDITION_AUTO && m_losRule == LOS_RULE_STREETS)
    {
        return StreetGrid::ShareStreet(m_grid.Locate(link.base.position),
                                       m_grid.Locate(link.terminal.position));
    }
    return GetSight(link).los;
}

Prediction
WinnerB1PropagationLossModel::Predict(const Link& link) const
{
    const bool los = WinnerB1PropagationLossModel::DoHasLineOfSight(link);
    Prediction prediction =
        los ? Prediction(41 + 22.7 * link.logDistance + m_frequencyTerm, 2.3)
            : Prediction(GetNlosLoss(link) + m_frequencyTerm, 3.1, &m_nlosRanges);
    prediction.lineOfSight = los;
    return prediction;
}

double
WinnerB1PropagationLossModel::GetNlosLoss(const Link& link) const
{
    const StreetGrid::Place base = m_grid.Locate(link.base.position);
    const StreetGrid::Place terminal = m_grid.Locate(link.terminal.position);
    const double dx = std::abs(terminal.x - base.x);
    const double dy = std::abs(terminal.y - base.y);
    const double halfWidth = m_streetWidth / 2;

    // The main street is the base's. Of two, in a crossing or between equals, the better counts.
    const bool equals =
        link.base.role == link.terminal.role &&
        (link.base.role != Role::UNMARKED || link.baseHeight == link.terminalHeight);
    constexpr double NONE = std::numeric_limits<double>::infinity();
    const double alongRow =
        base.onRow || (equals && terminal.onRow) ? GetCornerLoss(dx, dy, halfWidth) : NONE;
    const double alongColumn =
        base.onColumn || (equals && terminal.onColumn) ? GetCornerLoss(dy, dx, halfWidth) : NONE;

    const bool row = alongRow <= alongColumn;
    CheckRange(ALONG_STREET, row ? dx : dy, ALONG_STREET_RANGE);
    CheckRange(ACROSS_STREET, row ? dy : dx, {halfWidth, ACROSS_STREET_MAX});
    return row ? alongRow : alongColumn;
}

} // namespace ns3
