// SPDX-License-Identifier: GPL-2.0-only

#include "three-gpp-3d-umi-channel-condition-model.h"

#include "pathloss-three-gpp-terms.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(ThreeGpp3dUmiChannelConditionModel);

TypeId
ThreeGpp3dUmiChannelConditionModel::GetTypeId()
{
    static TypeId tid =
        Register<ThreeGpp3dUmiChannelConditionModel>("ns3::ThreeGpp3dUmiChannelConditionModel");
    return tid;
}

ThreeGpp3dUmiChannelConditionModel::ThreeGpp3dUmiChannelConditionModel()
    : LosProbabilityChannelConditionModel(10)
{
}

double
ThreeGpp3dUmiChannelConditionModel::GetProbability(const Antennas& antennas,
                                                   double indoorDistance) const
{
    return GetStreetLosProbability(antennas.GetSeparation() - indoorDistance, 36);
}

} // namespace ns3
