// SPDX-License-Identifier: GPL-2.0-only

#include "winner-c2-propagation-loss-model.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(WinnerC2PropagationLossModel);

namespace
{

constexpr ModelFacts WINNER_C2{
    "Urban macro cells: the base above the roofs, the terminal in the street",
    "WINNER D5.4, as given in IEEE C802.16j-06/045, equation 12",
    5e9,
    30,
    1.5,
    {/* frequency */ {0.7e9, 6e9},
     /* base */ {10, 200},
     /* terminal */ {0.5, 30},
     /* distance */ {50, 5000},
     /* on the ground */ false,
     OUR_FREQUENCY | OUR_HEIGHTS},
    /* floorBelow */ {},
    /* includesClutter */ true};

} // namespace

TypeId
WinnerC2PropagationLossModel::GetTypeId()
{
    using Model = WinnerC2PropagationLossModel;
    static TypeId tid = Register<Model>("ns3::WinnerC2PropagationLossModel", WINNER_C2);
    return tid;
}

WinnerC2PropagationLossModel::WinnerC2PropagationLossModel()
    : PathLossModel(WINNER_C2, Reads::HEIGHTS)
{
}

Prediction
WinnerC2PropagationLossModel::Predict(const Link& /* link */) const
{
    // Printed for 5 GHz; the frequency term is that of scenario B5a.
    return {38.4 + 35 * LOG_METRES + 20 * Log10(GetCarrier().hertz / 5e9), 8};
}

} // namespace ns3
