// SPDX-License-Identifier: GPL-2.0-only

#include "blaunstein-propagation-loss-model.h"

#include <algorithm>

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(BlaunsteinPropagationLossModel);

namespace
{

constexpr ModelFacts BLAUNSTEIN{
    "Mean power in a town described by its buildings, for interference (a reconstruction)",
    "A. Freedman and O. Kelman, Propagation models for coexistence studies, IEEE 802.16 TG2a, "
    "2001, appendix A",
    3.5e9,
    30,
    10,
    {/* frequency */ {0.5e9, 10e9},
     /* base */ {0.5, 200},
     /* terminal */ {0.5, 200},
     /* distance */ {1, 100e3},
     /* on the ground */ false,
     OUR_HEIGHTS | OUR_DISTANCE},
    /* floorBelow: FreeSpaceFloor decides */ 0,
    /* includesClutter */ true};

} // namespace

TypeId
BlaunsteinPropagationLossModel::GetTypeId()
{
    using Model = BlaunsteinPropagationLossModel;
    static TypeId tid =
        Register<Model>("ns3::BlaunsteinPropagationLossModel", BLAUNSTEIN)
            .Number("BuildingDensity",
                    "The number of buildings per square kilometre. With 0, only the direct and "
                    "ground rays are left.",
                    &Model::m_density,
                    200,
                    Unit::NONE,
                    {0, 1e6})
            .Number("WallLength",
                    "The average length of a wall, in m.",
                    &Model::m_wallLength,
                    30,
                    Unit::METRE,
                    LENGTH_LIMITS)
            .Number("ReflectionCoefficient",
                    "The share of the field that a wall reflects; 0.5 to 0.8 is typical.",
                    &Model::m_reflection,
                    0.6,
                    Unit::NONE,
                    {0, 1})
            .Number("VerticalCorrelationLength",
                    "The vertical scale of a wall's features, such as its floors, in m.",
                    &Model::m_verticalLength,
                    3,
                    Unit::METRE,
                    LENGTH_LIMITS)
            .Number("HorizontalCorrelationLength",
                    "The horizontal scale of a wall's features, such as its windows, in m.",
                    &Model::m_horizontalLength,
                    2,
                    Unit::METRE,
                    LENGTH_LIMITS)
            .Number("MinBuildingHeight",
                    "The height of the lowest buildings, in m.",
                    &Model::m_lowest,
                    5,
                    Unit::METRE,
                    {0, 1e4})
            .Number("MaxBuildingHeight",
                    "The height of the highest buildings, in m.",
                    &Model::m_highest,
                    25,
                    Unit::METRE,
                    {0, 1e4})
            .Number("MeanBuildingHeight",
                    "The mean height of the buildings, in m. 0 means that HeightExponent sets it.",
                    &Model::m_givenMean,
                    0,
                    Unit::METRE,
                    {0, 1e4})
            .Number("HeightExponent",
                    "n, which shapes the spread of heights: 1 is even, and more favours low "
                    "buildings. Unused if MeanBuildingHeight is set.",
                    &Model::m_givenExponent,
                    1,
                    Unit::NONE,
                    {1e-3, 1e3})
            .Flag("FreeSpaceFloor",
                  "Whether the loss is kept from going under free space's.",
                  &Model::m_freeSpaceFloor,
                  true);
    return tid;
}

BlaunsteinPropagationLossModel::BlaunsteinPropagationLossModel()
    : PathLossModel(BLAUNSTEIN, Reads::POSITIONS)
{
}

void
BlaunsteinPropagationLossModel::Prepare()
{
    const std::string name = GetInstanceTypeId().GetName();
    if (m_lowest >= m_highest)
    {
        Refuse(name,
               "::MinBuildingHeight=",
               m_lowest,
               " is refused. Give less than MaxBuildingHeight, which is ",
               m_highest,
               " m.");
    }
    if (m_givenMean > 0 && !(m_givenMean > m_lowest && m_givenMean < m_highest))
    {
        Refuse(name,
               "::MeanBuildingHeight=",
               m_givenMean,
               " is refused. Give a value between MinBuildingHeight and MaxBuildingHeight, ",
               m_lowest,
               " and ",
               m_highest,
               " m.");
    }
    // mean = h1 + (h2 - h1) / (n + 1)
    m_exponent =
        m_givenMean > 0 ? (m_highest - m_givenMean) / (m_givenMean - m_lowest) : m_givenExponent;
    m_mean = m_lowest + (m_highest - m_lowest) / (m_exponent + 1);
}

double
BlaunsteinPropagationLossModel::GetShareAbove(double z) const
{
    return z <= m_lowest ? 1
           : z >= m_highest
               ? 0
               : std::pow((m_highest - z) / (m_highest - m_lowest), m_exponent); // (A.1)
}

double
BlaunsteinPropagationLossModel::GetMeanShareAbove(double z1, double z2) const
{
    if (z2 - z1 < 1e-6)
    {
        return GetShareAbove(z1);
    }
    const auto integralFrom = [this](double z) {
        return z <= m_lowest ? m_mean - z : GetShareAbove(z) * (m_highest - z) / (m_exponent + 1);
    };
    return (integralFrom(z1) - integralFrom(z2)) / (z2 - z1);
}

Prediction
BlaunsteinPropagationLossModel::Predict(const Link& link) const
{
    const double lambda = GetCarrier().wavelength;
    const double d = link.GetDistance();
    const auto [z1, z2] = std::minmax(link.baseHeight, link.terminalHeight);
    const double gamma0 = 2 * m_wallLength * m_density * 1e-6 / PI; // Walls met per metre
    const double blocking = GetMeanShareAbove(z1, z2);
    const double profile = blocking * (z2 - z1); // F(z1, z2), in metres

    const double vertical = lambda * m_verticalLength /
                            (Square(lambda) + Square(2 * PI * m_verticalLength * gamma0 * profile));
    const double horizontal =
        lambda * m_horizontalLength /
        (Square(lambda) + Square(2 * PI * m_horizontalLength * m_wallLength * gamma0));
    const double overRoofs = std::sqrt(lambda * d / (4 * PI * PI * PI) + Square(z2 - m_mean));

    // Intensities in 1/m^2: scattered once (A.2), scattered twice (A.3), and coherent (A.4).
    const double once = m_reflection / (8 * PI) * vertical * horizontal * overRoofs / (d * d * d);
    const double twice = Square(m_reflection * vertical) * lambda / (24 * PI * PI * d * d * d);
    const double coherent = std::exp(-gamma0 * d * blocking) *
                            Square(std::sin(2 * PI * z1 * z2 / (lambda * d)) / (2 * PI * d));
    const double intensity = coherent + (m_density > 0 ? once + twice : 0); // (A.5)

    // (A.6). The two rays alone can cancel, or die away, to nothing.
    const double loss = -10 * Log10(std::max(Square(lambda) * intensity, 1e-300));
    return {m_freeSpaceFloor ? std::max(loss, GetCarrier().freeSpace.At(link.logDistance)) : loss,
            GetOkumuraSigma(GetCarrier(), OkumuraArea::URBAN)};
}

} // namespace ns3
