// SPDX-License-Identifier: GPL-2.0-only

#include "los-probability-channel-condition-model.h"

#include "pathloss-buildings.h"
#include "pathloss-draws.h"

#include "ns3/mobility-model.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(LosProbabilityChannelConditionModel);

TypeId
LosProbabilityChannelConditionModel::GetTypeId()
{
    static TypeId tid = TypeId("ns3::LosProbabilityChannelConditionModel")
                            .SetParent<ChannelConditionModel>()
                            .SetGroupName("PathLoss");
    return tid;
}

LosProbabilityChannelConditionModel::LosProbabilityChannelConditionModel(double baseHeight)
    : m_typicalBaseHeight(baseHeight),
      m_sight(std::make_unique<Draw>(Purpose::LINE_OF_SIGHT)),
      m_depth(std::make_unique<Draw>(Purpose::INDOOR_DEPTH))
{
}

LosProbabilityChannelConditionModel::~LosProbabilityChannelConditionModel() = default;

Ptr<ChannelCondition>
LosProbabilityChannelConditionModel::GetChannelCondition(Ptr<const MobilityModel> a,
                                                         Ptr<const MobilityModel> b) const
{
    const Antennas antennas = GetAntennas(a, b);
    const Situation situation = GetSituation(antennas);
    const bool los = DrawLos(antennas, situation.probability);
    const auto condition =
        CreateObject<ChannelCondition>(los ? ChannelCondition::LOS : ChannelCondition::NLOS,
                                       situation.o2i);
    SetHighLossWall(*condition, situation.hasHighLossWall);
    return condition;
}

int64_t
LosProbabilityChannelConditionModel::AssignStreams(int64_t stream)
{
    if (!m_keepsStream)
    {
        m_sight->GetField().SetStream(stream);
        m_depth->GetField().SetStream(stream);
    }
    return 1;
}

void
LosProbabilityChannelConditionModel::KeepStream()
{
    m_keepsStream = true;
}

double
LosProbabilityChannelConditionModel::GetLosProbability(Ptr<const MobilityModel> a,
                                                       Ptr<const MobilityModel> b) const
{
    return GetSituation(GetAntennas(a, b)).probability;
}

bool
LosProbabilityChannelConditionModel::DrawLos(const Antennas& antennas, double probability) const
{
    return probability >= 1 || (probability > 0 && m_sight->GetUniform(antennas) < probability);
}

Antennas
LosProbabilityChannelConditionModel::GetAntennas(Ptr<const MobilityModel> a,
                                                 Ptr<const MobilityModel> b) const
{
    const auto [first, second] = GetEnds(*this, a, b);
    CheckPositions(*this, first.position, second.position);
    CheckLocal(*this, first.position, second.position, m_toldOfGeocentric);
    const Ends ends = Orient(first, second);
    const auto height = [&](const End& end) {
        return end.position.z > 0 ? std::min(end.position.z, LENGTH_LIMITS.max)
               : HasHeightOfBase(ends, &end == &ends.base) ? m_typicalBaseHeight
                                                           : STREET_LEVEL;
    };
    return Raise(ends, height(ends.base), height(ends.terminal));
}

LosProbabilityChannelConditionModel::Situation
LosProbabilityChannelConditionModel::GetSituation(const Antennas& antennas) const
{
    const Indoors in = FindBuildings(antennas.base, antennas.terminal);
    const double indoorDistance = GetDepth(*m_depth, antennas.base, in.HasBaseWall()) +
                                  GetDepth(*m_depth, antennas.terminal, in.HasTerminalWall());
    const auto hasHighLoss = [](const Building* building) {
        return building->GetExtWallsType() == Building::ConcreteWithoutWindows ||
               building->GetExtWallsType() == Building::StoneBlocks;
    };
    return {GetProbability(antennas, indoorDistance),
            in.base && in.terminal   ? ChannelCondition::I2I
            : in.base || in.terminal ? ChannelCondition::O2I
                                     : ChannelCondition::O2O,
            (in.HasBaseWall() && hasHighLoss(in.base)) ||
                (in.HasTerminalWall() && hasHighLoss(in.terminal))};
}

void
LosProbabilityChannelConditionModel::NotifyAttributeChanged()
{
    m_sight->GetField().SetDecorrelationDistance(m_decorrelationDistance);
    m_depth->GetField().SetDecorrelationDistance(m_decorrelationDistance);
}

} // namespace ns3
