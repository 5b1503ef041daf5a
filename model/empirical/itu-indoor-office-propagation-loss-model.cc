// SPDX-License-Identifier: GPL-2.0-only

#include "itu-indoor-office-propagation-loss-model.h"

#include "../condition/pathloss-buildings.h"

#include "ns3/pathloss-antennas.h"

#include <array>
#include <cstdlib>

namespace ns3
{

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
ComputeFloorLoss(double n)
{
    return 18.3 * std::pow(n, (n + 2) / (n + 1) - 0.46);
}

/// \copydoc ComputeFloorLoss()
double
GetFloorLoss(std::size_t n)
{
    static const auto known = [] {
        std::array<double, 32> losses{};
        for (std::size_t i = 0; i < losses.size(); ++i)
        {
            losses[i] = ComputeFloorLoss(static_cast<double>(i));
        }
        return losses;
    }();
    return n < known.size() ? known[n] : ComputeFloorLoss(static_cast<double>(n));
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
    : PathLossModel(ITU_INDOOR_OFFICE)
{
}

void
ItuIndoorOfficePropagationLossModel::Prepare()
{
    KeepLinesWhile(&HasNoBuildings);
}

int
ItuIndoorOfficePropagationLossModel::GetFloor(const Vector& antenna, bool amongBuildings) const
{
    if (const Building* building = amongBuildings ? FindBuilding(antenna) : nullptr)
    {
        return building->GetFloor(antenna) - 1;
    }
    // An antenna at just the height of a ceiling hangs from it.
    return static_cast<int>(antenna.z / m_floorHeight * (1 - Link::ROUNDING));
}

Prediction
ItuIndoorOfficePropagationLossModel::Predict(const Link& link) const
{
    const Antennas antennas(link);
    const bool amongBuildings = !HasNoBuildings();
    const int n = std::abs(GetFloor(antennas.base.position, amongBuildings) -
                           GetFloor(antennas.terminal.position, amongBuildings));
    const LogLine loss = 37 + 30 * LOG_METRES + GetFloorLoss(n);
    return {amongBuildings ? loss.ForThisLinkOnly() : loss, 12};
}

} // namespace ns3
