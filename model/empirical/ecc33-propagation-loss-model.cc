// SPDX-License-Identifier: GPL-2.0-only

#include "ecc33-propagation-loss-model.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(Ecc33PropagationLossModel);

namespace
{

constexpr ModelFacts ECC33{
    "Urban fixed wireless access around 3.5 GHz, extrapolated from Okumura's curves",
    "ECC Report 33, 2003, as given in the IEEE 802.16 contribution Comparison of Propagation Path "
    "Loss Models, 2007",
    3.5e9,
    30,
    2,
    {/* frequency */ {0.7e9, 6e9},
     /* base */ {10, 200},
     /* terminal */ {1, 10},
     /* distance */ {1, 20e3},
     /* on the ground */ false,
     OUR_RANGES},
    /* floorBelow */ {},
    /* includesClutter */ true};

/// A parabola in log d on its rising side, and 20 dB per decade from its vertex on the other.
Curve
ContinuePastVertex(const LogLine& parabola)
{
    if (parabola.curvature == 0)
    {
        return {parabola, 0, parabola};
    }
    const double vertex = -parabola.slope / (2 * parabola.curvature);
    const LogLine line = parabola.At(vertex) + 20 * (LOG_METRES - vertex);
    return parabola.curvature > 0 ? Curve{line, vertex, parabola} : Curve{parabola, vertex, line};
}

} // namespace

TypeId
Ecc33PropagationLossModel::GetTypeId()
{
    using Model = Ecc33PropagationLossModel;
    static TypeId tid = Register<Model>("ns3::Ecc33PropagationLossModel", ECC33)
                            .Choice("CitySize",
                                    "Chooses the gain for the terminal's height: Medium, as in "
                                    "Europe, or Large, like Tokyo.",
                                    &Model::m_citySize,
                                    {{MEDIUM, "Medium"}, {LARGE, "Large"}});
    return tid;
}

Ecc33PropagationLossModel::Ecc33PropagationLossModel()
    : PathLossModel(ECC33, Reads::HEIGHTS)
{
}

Prediction
Ecc33PropagationLossModel::Predict(const Link& link) const
{
    const double logF = GetCarrier().logGigahertz;
    const double logHb = Log10(link.baseHeight / 200);
    const double hm = link.terminalHeight;

    const LogLine freeSpace = 92.4 + 20 * LOG_KILOMETRES + 20 * logF;
    const LogLine basicMedian = 20.41 + 9.83 * LOG_KILOMETRES + 7.894 * logF + 9.56 * Square(logF);
    const double terminalGain =
        m_citySize == LARGE ? 0.759 * hm - 1.862 : (42.57 + 13.7 * logF) * (Log10(hm) - 0.585);

    const LogLine baseGain = logHb * (13.958 + 5.8 * LOG_KILOMETRES_SQUARED);

    // The loss is a parabola in log d, which turns back under a metre for a base of 30 m.
    return {ContinuePastVertex(freeSpace + basicMedian - baseGain - terminalGain),
            GetOkumuraSigma(GetCarrier(), OkumuraArea::URBAN)};
}

} // namespace ns3
