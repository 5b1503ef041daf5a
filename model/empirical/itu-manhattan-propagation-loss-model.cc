// SPDX-License-Identifier: GPL-2.0-only

#include "itu-manhattan-propagation-loss-model.h"

#include "../condition/pathloss-berg.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(ItuManhattanPropagationLossModel);

namespace
{

constexpr ModelFacts ITU_MANHATTAN{
    "Micro cells in a grid of streets, along the best route round the corners",
    "ETSI TR 101 112 after Berg, as given in IEEE C802.16j-06/045, equation 6",
    2e9,
    10,
    1.5,
    {/* frequency */ {0.7e9, 6e9},
     /* base */ {0.5, 30},
     /* terminal */ {0.5, 30},
     /* distance */ {1, 10e3},
     /* on the ground */ false,
     OUR_RANGES},
    /* floorBelow */ {},
    /* includesClutter */ true};

/**
 * \param route a route
 * \param carrier the frequency
 * \return PL_Manhattan in dB
 */
double
GetBergLoss(const BergRecursion& route, const Carrier& carrier)
{
    return carrier.freeSpace.At(Log10(route.GetFreeSpaceDistance()));
}

/**
 * \param function the function that a user called
 * \param segments its route
 * \return the recursion along it; one that makes no sense is refused
 */
BergRecursion
FollowChecked(const std::string& function, const std::vector<double>& segments)
{
    for (double segment : segments)
    {
        CheckLimits(function + ": segment", segment, Unit::METRE, {0, LENGTH_LIMITS.max});
    }
    const BergRecursion route(segments);
    if (segments.empty() || !std::isfinite(route.GetFreeSpaceDistance()))
    {
        Refuse(function,
               ": a route of ",
               segments.size(),
               " segments has no illusory distance. Give at least one, and no more than a few.");
    }
    return route;
}

} // namespace

TypeId
ItuManhattanPropagationLossModel::GetTypeId()
{
    using Model = ItuManhattanPropagationLossModel;
    static TypeId tid = Register<Model>("ns3::ItuManhattanPropagationLossModel", ITU_MANHATTAN)
                            .With(&AddStreetAttributes);
    return tid;
}

ItuManhattanPropagationLossModel::ItuManhattanPropagationLossModel()
    : PathLossModel(ITU_MANHATTAN, Reads::POSITIONS)
{
}

void
ItuManhattanPropagationLossModel::Prepare()
{
    m_grid = MakeStreetGrid();
}

Prediction
ItuManhattanPropagationLossModel::Predict(const Link& link) const
{
    const double d = link.GetDistance();
    StreetRoute route =
        m_grid.FindRoute(m_grid.Locate(link.base.position), m_grid.Locate(link.terminal.position));
    if (route.corners == 0)
    {
        // Along one street the wave goes straight from antenna to antenna.
        route.segments[0] = d;
    }
    const double alongStreets = GetBergLoss(BergRecursion(route.segments), GetCarrier());
    const double overRoofs = 24 + 45 * Log10(d + 20);
    return {std::min(alongStreets, overRoofs), 10};
}

double
pathloss::GetIllusoryDistance(const std::vector<double>& segments)
{
    return FollowChecked("GetIllusoryDistance", segments).GetIllusoryDistance();
}

double
pathloss::GetStreetLoss(const std::vector<double>& segments, double frequency)
{
    CheckLimits("GetStreetLoss: frequency", frequency, Unit::HERTZ, CARRIER_LIMITS);
    const BergRecursion route = FollowChecked("GetStreetLoss", segments);
    return route.GetIllusoryDistance() > 0 ? std::max(0.0, GetBergLoss(route, Carrier(frequency)))
                                           : 0;
}

} // namespace ns3
