// SPDX-License-Identifier: GPL-2.0-only

#include "erceg-propagation-loss-model.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(ErcegPropagationLossModel);

namespace
{

constexpr ModelFacts ERCEG{
    "Suburban macro cells of IEEE 802.16 (802.16d, SUI), on three kinds of terrain",
    "IEEE C802.16j-06/011 and C802.16j-06/045, after Erceg et al., IEEE JSAC 17(7), 1999",
    2e9,
    30,
    2,
    {/* frequency */ {0.7e9, 11e9},
     /* base */ {10, 80},
     /* terminal */ {2, 10},
     /* distance */ {100, 8000},
     /* on the ground */ false,
     OUR_FREQUENCY},
    /* floorBelow */ {},
    /* includesClutter */ true};

/// The constants of one terrain.
struct ErcegTerrain
{
    double a;     //!< In the exponent a - b hb + c / hb
    double b;     //!< In 1/m
    double c;     //!< In m
    double sigma; //!< In dB
};

/// Terrains A, B and C.
constexpr ErcegTerrain ERCEG_TERRAINS[] = {
    {4.6, 0.0075, 12.6, 10.6},
    {4.0, 0.0065, 17.1, 9.6},
    {3.6, 0.0050, 20.0, 8.2},
};

} // namespace

TypeId
ErcegPropagationLossModel::GetTypeId()
{
    using Model = ErcegPropagationLossModel;
    static TypeId tid =
        Register<Model>("ns3::ErcegPropagationLossModel", ERCEG)
            .Choice(
                "Terrain",
                "A: hilly with many trees. B: flat with many, or hilly with few. C: flat with few.",
                &Model::m_terrain,
                {{TERRAIN_B, "B"}, {TERRAIN_A, "A"}, {TERRAIN_C, "C"}})
            .Choice("Variant",
                    "Corrected moves the breakpoint so that the loss is continuous. Basic jumps at "
                    "100 m, as first published.",
                    &Model::m_variant,
                    {{CORRECTED, "Corrected"}, {BASIC, "Basic"}})
            .Choice("HeightCorrection",
                    "The term for the terminal's height: Att, Okumura, or Auto for the one "
                    "published with the variant and terrain.",
                    &Model::m_heightCorrection,
                    {{AUTO, "Auto"}, {ATT, "Att"}, {OKUMURA, "Okumura"}});
    return tid;
}

ErcegPropagationLossModel::ErcegPropagationLossModel()
    : PathLossModel(ERCEG, Reads::HEIGHTS)
{
}

double
ErcegPropagationLossModel::GetHeightCorrection(double height) const
{
    if (m_heightCorrection == ATT || (m_heightCorrection == AUTO && m_terrain != TERRAIN_C))
    {
        return -10.8 * Log10(height / 2);
    }
    if (m_heightCorrection == AUTO && m_variant == BASIC)
    {
        return -20 * Log10(height / 2);
    }
    return (height <= 3 ? -10 : -20) * Log10(height / 3);
}

Prediction
ErcegPropagationLossModel::Predict(const Link& link) const
{
    constexpr double LOG_D0 = 2; // d0 = 100 m
    constexpr double LOG_2000 = 3.3010299956639812;
    const auto& [a, b, c, sigma] = ERCEG_TERRAINS[m_terrain];
    const LogLine& freeSpace = GetCarrier().freeSpace;

    // For a base above some 300 m, far out of range, gamma would sink under free space's 2 and then
    // under 0.
    const double gamma = std::max(2.0, a - b * link.baseHeight + c / link.baseHeight);
    const double corrections =
        6 * (GetCarrier().logMegahertz - LOG_2000) + GetHeightCorrection(link.terminalHeight);

    if (m_variant == BASIC)
    {
        const LogLine loss =
            freeSpace.At(LOG_D0) + 10 * gamma * (LOG_METRES - LOG_D0) + corrections;
        constexpr double JUST_UNDER = 1e-11; // The jump has been made at d0, whatever the rounding
        return {Curve{freeSpace, LOG_D0 - JUST_UNDER, loss}, sigma};
    }

    // d0' = d0 10^(-corrections / (10 gamma)), so 10 gamma log(d/d0') holds both corrections.
    const double logBreak = LOG_D0 - corrections / (10 * gamma);
    const LogLine loss = freeSpace.At(logBreak) + 10 * gamma * (LOG_METRES - logBreak);
    return {Curve{freeSpace, logBreak, loss}, sigma};
}

} // namespace ns3
