// SPDX-License-Identifier: GPL-2.0-only

#include "three-gpp-3d-uma-channel-condition-model.h"

#include "pathloss-three-gpp-terms.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(ThreeGpp3dUmaChannelConditionModel);

TypeId
ThreeGpp3dUmaChannelConditionModel::GetTypeId()
{
    using Model = ThreeGpp3dUmaChannelConditionModel;
    static TypeId tid =
        Register<Model>("ns3::ThreeGpp3dUmaChannelConditionModel")
            .Count("DistancePower", DISTANCE_POWER_HELP, &Model::m_distancePower, 3, {2, 3});
    return tid;
}

ThreeGpp3dUmaChannelConditionModel::ThreeGpp3dUmaChannelConditionModel()
    : LosProbabilityChannelConditionModel(25)
{
}

double
ThreeGpp3dUmaChannelConditionModel::GetProbability(const Antennas& antennas,
                                                   double indoorDistance) const
{
    const double outdoors = antennas.GetSeparation() - indoorDistance;
    const double c = GetHighTerminalTerm(outdoors, antennas.terminal.position.z, m_distancePower);
    return std::min(1.0, GetStreetLosProbability(outdoors, 63) * (1 + c));
}

} // namespace ns3
