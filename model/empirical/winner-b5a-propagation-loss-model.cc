// SPDX-License-Identifier: GPL-2.0-only

#include "winner-b5a-propagation-loss-model.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(WinnerB5aPropagationLossModel);

namespace
{

constexpr ModelFacts WINNER_B5A{"Line of sight between two fixed antennas above the roofs",
                                "WINNER D5.4, as given in IEEE C802.16j-06/045, equation 11",
                                2.5e9,
                                30,
                                30,
                                {/* frequency */ {0.7e9, 6e9},
                                 /* base */ {5, 300},
                                 /* terminal */ {5, 300},
                                 /* distance */ {30, 8000},
                                 /* on the ground */ false,
                                 OUR_FREQUENCY | OUR_HEIGHTS}};

} // namespace

TypeId
WinnerB5aPropagationLossModel::GetTypeId()
{
    using Model = WinnerB5aPropagationLossModel;
    static TypeId tid = Register<Model>("ns3::WinnerB5aPropagationLossModel", WINNER_B5A);
    return tid;
}

WinnerB5aPropagationLossModel::WinnerB5aPropagationLossModel()
    : PathLossModel(WINNER_B5A, Reads::HEIGHTS)
{
}

Prediction
WinnerB5aPropagationLossModel::Predict(const Link& /* link */) const
{
    return {36.5 + 23.5 * LOG_METRES + 20 * Log10(GetCarrier().hertz / 2.5e9), 3.4};
}

} // namespace ns3
