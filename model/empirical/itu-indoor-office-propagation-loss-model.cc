// SPDX-License-Identifier: GPL-2.0-only

#include "itu-indoor-office-propagation-loss-model.h"

#include "../condition/pathloss-buildings.h"

#include <cstdlib>

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(ItuIndoorOfficePropagationLossModel);

namespace
{

constexpr ModelFacts ITU_INDOOR_OFFICE{
    "Inside an office building, on one floor or across several",
    "ITU-R M.1225 and ETSI TR 101 112, as given in IEEE C802.16j-06/045, equation 4",
    2e9,
    2,
    1.5};

/**
 * \param n the number of floors in the path
 * \return their loss in dB
 */
double
GetFloorLoss(double n)
{
    return n == 0 ? 0 : 18.3 * std::pow(n, (n + 2) / (n + 1) - 0.46);
}

} // namespace

TypeId
ItuIndoorOfficePropagationLossModel::GetTypeId()
{
    using Model = ItuIndoorOfficePropagationLossModel;
    static TypeId tid =
        Register<Model>("ns3::ItuIndoorOfficePropagationLossModel", ITU_INDOOR_OFFICE)
            .With(&AddFloorAttributes);
    return tid;
}

ItuIndoorOfficePropagationLossModel::ItuIndoorOfficePropagationLossModel()
    : PathLossModel(ITU_INDOOR_OFFICE, Reads::POSITIONS)
{
}

int
ItuIndoorOfficePropagationLossModel::GetFloor(const Vector& antenna) const
{
    if (const Building* building = FindBuilding(antenna))
    {
        return building->GetFloor(antenna) - 1;
    }
    // An antenna at just the height of a ceiling hangs from it.
    return static_cast<int>(antenna.z / m_floorHeight * (1 - Link::ROUNDING));
}

Prediction
ItuIndoorOfficePropagationLossModel::Predict(const Link& link) const
{
    const int n = std::abs(GetFloor(link.base.position) - GetFloor(link.terminal.position));
    return {37 + 30 * link.logDistance + GetFloorLoss(n), 12};
}

} // namespace ns3
