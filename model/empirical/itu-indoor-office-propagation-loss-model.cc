// SPDX-License-Identifier: GPL-2.0-only

#include "itu-indoor-office-propagation-loss-model.h"

#include "../condition/pathloss-buildings.h"

#include <array>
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
    1.5,
    {/* frequency */ {0.7e9, 6e9},
     /* base */ {0.1, 300},
     /* terminal */ {0.1, 300},
     /* distance */ {0.1, 1e3},
     /* on the ground */ false,
     OUR_RANGES},
    /* floorBelow */ {},
    /* includesClutter */ true};

constexpr Ranged OUTER_WALLS{"number of outer walls in the path",
                             Unit::NONE,
                             /* mayAbort */ false,
                             " The loss leaves them out: add BuildingPenetration to the chain."};

/**
 * \param n the number of floors in the path
 * \return their loss in dB
 */
double
ComputeFloorLoss(double n)
{
    return 18.3 * std::pow(n, (n + 2) / (n + 1) - 0.46);
}

/// \copydoc ComputeFloorLoss() From a table, since pow() costs as much as the rest of the call.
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
    : PathLossModel(ITU_INDOOR_OFFICE, Reads::POSITIONS)
{
}

int
ItuIndoorOfficePropagationLossModel::GetFloor(const End& antenna,
                                              double height,
                                              const Building* building) const
{
    if (building)
    {
        return building->GetFloor(GetTruePosition(antenna)) - 1;
    }
    // An antenna at just the height of a ceiling hangs from it.
    return static_cast<int>(height / m_floorHeight * (1 - Link::ROUNDING));
}

Traits
ItuIndoorOfficePropagationLossModel::GetTraits() const
{
    Traits traits = PathLossModel::GetTraits();
    traits.ownCarrier = ITU_INDOOR_OFFICE.frequency; // The formula has no term for it
    return traits;
}

Prediction
ItuIndoorOfficePropagationLossModel::Predict(const Link& link) const
{
    const Indoors in = FindBuildings(link.base, link.terminal);
    if (in.base != in.terminal && !GetChainNotes().included[EXTRA_WALLS])
    {
        CheckRange(OUTER_WALLS, in.HasBaseWall() + in.HasTerminalWall(), {0, 0});
    }
    const int n = std::abs(GetFloor(link.base, link.baseHeight, in.base) -
                           GetFloor(link.terminal, link.terminalHeight, in.terminal));
    return {37 + 30 * link.logDistance + GetFloorLoss(n), 12};
}

} // namespace ns3
