// SPDX-License-Identifier: GPL-2.0-only

#include "winner-b1-channel-condition-model.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(WinnerB1ChannelConditionModel);

TypeId
WinnerB1ChannelConditionModel::GetTypeId()
{
    static TypeId tid =
        Register<WinnerB1ChannelConditionModel>("ns3::WinnerB1ChannelConditionModel");
    return tid;
}

WinnerB1ChannelConditionModel::WinnerB1ChannelConditionModel()
    : LosProbabilityChannelConditionModel(10)
{
}

double
WinnerB1ChannelConditionModel::GetProbability(const Antennas& antennas,
                                              double /* indoorDistance */) const
{
    const double distanceSquared = Square(antennas.GetSeparation()) +
                                   Square(antennas.base.position.z - antennas.terminal.position.z);
    if (distanceSquared <= Square(15))
    {
        return 1;
    }
    // As printed, the probability is negative beyond 1778 m.
    const double term = 1.56 - 0.48 * Log10(distanceSquared) / 2;
    return term > 0 ? 1 - std::cbrt(1 - term * term * term) : 0;
}

} // namespace ns3
