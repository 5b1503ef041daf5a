// SPDX-License-Identifier: GPL-2.0-only

#include "itu-vehicular-propagation-loss-model.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(ItuVehicularPropagationLossModel);

namespace
{

constexpr ModelFacts ITU_VEHICULAR{
    "Urban and suburban macro cells with the base up to 50 m above the roofs",
    "ITU-R M.1225 and ETSI TR 101 112, as given in IEEE C802.16j-06/045, equation 7",
    2e9,
    30,
    1.5,
    {/* frequency */ {0.7e9, 6e9},
     /* base: follows RoofHeight */ {},
     /* terminal */ {0.5, 10},
     /* distance */ {1, 20e3},
     /* on the ground */ false,
     OUR_FREQUENCY | OUR_TERMINAL_HEIGHT | OUR_DISTANCE},
    /* floorBelow */ {},
    /* includesClutter */ true};

} // namespace

TypeId
ItuVehicularPropagationLossModel::GetTypeId()
{
    using Model = ItuVehicularPropagationLossModel;
    static TypeId tid =
        Register<Model>("ns3::ItuVehicularPropagationLossModel", ITU_VEHICULAR)
            .Number("RoofHeight",
                    "The average height of the roofs, in m. The base must stand above it.",
                    &Model::m_roofHeight,
                    15,
                    Unit::METRE,
                    {0, 1e3});
    return tid;
}

ItuVehicularPropagationLossModel::ItuVehicularPropagationLossModel()
    : PathLossModel(ITU_VEHICULAR, Reads::HEIGHTS)
{
}

void
ItuVehicularPropagationLossModel::Prepare()
{
    ValidityRanges ranges = ITU_VEHICULAR.ranges;
    ranges.baseHeight = {m_roofHeight + LENGTH_LIMITS.min, m_roofHeight + 50};
    SetRanges(ranges);
}

Prediction
ItuVehicularPropagationLossModel::Predict(const Link& link) const
{
    // The formula has no value for a base under the roofs, which is out of range. Going on, such a
    // base counts as 1 m above them, where the term in its height vanishes.
    const double deltaHb =
        link.baseHeight >= m_roofHeight + LENGTH_LIMITS.min ? link.baseHeight - m_roofHeight : 1;
    // From 250 m above them, the loss would fall with distance.
    const double slope = std::max(0.0, 40 * (1 - 4e-3 * deltaHb));
    return {slope * LOG_KILOMETRES - 18 * Log10(deltaHb) + 21 * GetCarrier().logMegahertz + 80, 10};
}

} // namespace ns3
