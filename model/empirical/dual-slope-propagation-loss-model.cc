// SPDX-License-Identifier: GPL-2.0-only

#include "dual-slope-propagation-loss-model.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(DualSlopePropagationLossModel);

namespace
{

constexpr ModelFacts DUAL_SLOPE{
    "Line of sight over flat ground, for coexistence studies: 20 dB per decade, then 40",
    "A. Freedman and O. Kelman, Propagation models for coexistence studies, IEEE 802.16 TG2a, "
    "2001, section 3.2",
    3.5e9,
    30,
    10,
    {/* frequency */ {30e6, 100e9},
     /* base */ {0.1, 1e3},
     /* terminal */ {0.1, 1e3},
     /* distance */ {0.1, 200e3},
     /* on the ground */ false,
     OUR_RANGES},
    /* floorBelow: the user's exponents may lie under free space */ 0};

} // namespace

TypeId
DualSlopePropagationLossModel::GetTypeId()
{
    using Model = DualSlopePropagationLossModel;
    static TypeId tid = Register<Model>("ns3::DualSlopePropagationLossModel", DUAL_SLOPE)
                            .Number("Exponent1",
                                    "The exponent of distance from 1 m, where the loss is free "
                                    "space's, up to the breakpoint.",
                                    &Model::m_nearExponent,
                                    2,
                                    Unit::NONE,
                                    {0, 10})
                            .Number("Exponent2",
                                    "The exponent of distance beyond the breakpoint.",
                                    &Model::m_farExponent,
                                    4,
                                    Unit::NONE,
                                    {0, 10})
                            .Number("Breakpoint",
                                    "Where the exponent changes, in m. 0 means 4 ht hr / lambda.",
                                    &Model::m_breakpoint,
                                    0,
                                    Unit::METRE,
                                    Limits{LENGTH_LIMITS.min}.OrZero())
                            .Number("ClutterLoss",
                                    "A loss added at every distance, in dB.",
                                    &Model::m_clutterLoss,
                                    0,
                                    Unit::DECIBEL,
                                    {-200, 200});
    return tid;
}

DualSlopePropagationLossModel::DualSlopePropagationLossModel()
    : PathLossModel(DUAL_SLOPE, Reads::HEIGHTS)
{
}

Traits
DualSlopePropagationLossModel::GetTraits() const
{
    return Traits{Part::MEDIAN}.With(EXTRA_CLUTTER, m_clutterLoss > 0, "Set its ClutterLoss to 0.");
}

Prediction
DualSlopePropagationLossModel::Predict(const Link& link) const
{
    const Carrier& f = GetCarrier();
    const double logBreak = Log10(
        m_breakpoint > 0 ? m_breakpoint : 4 * link.baseHeight * link.terminalHeight / f.wavelength);
    const LogLine inside = f.freeSpace.At(0) + 10 * m_nearExponent * LOG_METRES + m_clutterLoss;
    const LogLine beyond = inside.At(logBreak) + 10 * m_farExponent * (LOG_METRES - logBreak);
    return {Curve{inside, logBreak, beyond}, GetOkumuraSigma(f, OkumuraArea::URBAN)};
}

} // namespace ns3
