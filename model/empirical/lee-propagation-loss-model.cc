// SPDX-License-Identifier: GPL-2.0-only

#include "lee-propagation-loss-model.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(LeePropagationLossModel);

namespace
{

constexpr ModelFacts LEE{
    "Macro cells on flat ground, from a measured intercept and slope for six kinds of area",
    "Lee's area-to-area model, as given in the lecture notes EE6604 Personal & Mobile "
    "Communications, week 7",
    900e6,
    30.48,
    3,
    {/* frequency */ {100e6, 3e9},
     /* base */ {10, 200},
     /* terminal */ {1, 20},
     /* distance */ {1, 50e3},
     /* on the ground */ false,
     OUR_RANGES},
    /* floorBelow, as the published table lies under free space at 1 km */ 1e3};

/// What Lee measured in one kind of area, with 10 W into an antenna 6 dB above a dipole.
struct LeeTerrain
{
    double intercept; //!< The power at 1.6 km, in dBm
    double slope;     //!< 10 beta, in dB per decade
    OkumuraArea area; //!< Whose sigma it takes
};

/// In the order of the Terrain enum.
constexpr LeeTerrain LEE_TERRAINS[] = {
    {-45, 20, OkumuraArea::SUBURBAN},     // Free space
    {-49, 43.5, OkumuraArea::SUBURBAN},   // Open
    {-61.7, 38.4, OkumuraArea::SUBURBAN}, // Suburban
    {-70, 36.8, OkumuraArea::URBAN},      // Philadelphia
    {-64, 43.1, OkumuraArea::URBAN},      // Newark
    {-84, 30.5, OkumuraArea::URBAN},      // Tokyo
};

} // namespace

TypeId
LeePropagationLossModel::GetTypeId()
{
    using Model = LeePropagationLossModel;
    static TypeId tid =
        Register<Model>("ns3::LeePropagationLossModel", LEE)
            .Choice("Terrain",
                    "The area whose measured intercept and slope are used.",
                    &Model::m_terrain,
                    {{SUBURBAN, "Suburban"},
                     {FREE_SPACE, "FreeSpace"},
                     {OPEN, "Open"},
                     {PHILADELPHIA, "Philadelphia"},
                     {NEWARK, "Newark"},
                     {TOKYO, "Tokyo"}})
            .Choice("Reference",
                    "The antennas that the loss lies between: Isotropic, or Dipole as in the "
                    "published table, which is 4.3 dB less.",
                    &Model::m_reference,
                    {{ISOTROPIC, "Isotropic"}, {DIPOLE, "Dipole"}})
            .Number("HeightExponent",
                    "The power of the terminal's height that the received power grows with.",
                    &Model::m_heightExponent,
                    2,
                    Unit::NONE,
                    {0, 10})
            .Number("FrequencyExponent",
                    "The power of the frequency that the loss grows with. 0 means 2 in free space "
                    "and below 450 MHz, else 3.",
                    &Model::m_frequencyExponent,
                    0,
                    Unit::NONE,
                    {0, 10})
            .Number("Intercept",
                    "A measured power at 1.6 km under Lee's nominal conditions, in dBm. 0 means "
                    "the terrain's.",
                    &Model::m_intercept,
                    0,
                    Unit::DBM,
                    {-200, 0})
            .Number("Slope",
                    "A measured slope, in dB per decade. 0 means the terrain's.",
                    &Model::m_slope,
                    0,
                    Unit::DECIBEL,
                    Limits{10, 100}.OrZero());
    return tid;
}

LeePropagationLossModel::LeePropagationLossModel()
    : PathLossModel(LEE, Reads::HEIGHTS)
{
}

void
LeePropagationLossModel::Prepare()
{
    constexpr double NOMINAL_POWER = 40;           // dBm
    constexpr double TWO_DIPOLES = 2 * 2.15;       // dBi
    const double nominalGain = 10 * std::log10(4); // dB above a dipole; alpha4 = 1/4 takes it away

    const LeeTerrain& terrain = LEE_TERRAINS[m_terrain];
    const double f = GetCarrier().hertz;
    const double usualExponent = m_terrain == FREE_SPACE || f < 450e6 ? 2 : 3;
    const double n = m_frequencyExponent != 0 ? m_frequencyExponent : usualExponent;
    const double intercept = m_intercept != 0 ? m_intercept : terrain.intercept;
    const double slope = m_slope != 0 ? m_slope : terrain.slope;

    m_nominalLoss = NOMINAL_POWER + nominalGain + (m_reference == ISOTROPIC ? TWO_DIPOLES : 0) -
                    intercept + slope * (LOG_METRES - std::log10(1600)) +
                    10 * n * std::log10(f / 900e6);
    m_sigma = GetOkumuraSigma(GetCarrier(), terrain.area);
}

Traits
LeePropagationLossModel::GetTraits() const
{
    return Traits{Part::MEDIAN}.With(EXTRA_CLUTTER,
                                     m_terrain != FREE_SPACE && m_terrain != OPEN,
                                     "Set its Terrain to Open, or leave the other out.");
}

Prediction
LeePropagationLossModel::Predict(const Link& link) const
{
    const double baseGain = 20 * Log10(link.baseHeight / 30.48);                        // alpha1
    const double terminalGain = 10 * m_heightExponent * Log10(link.terminalHeight / 3); // alpha2
    return {m_nominalLoss - baseGain - terminalGain, m_sigma};
}

} // namespace ns3
