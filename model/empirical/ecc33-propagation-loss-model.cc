// SPDX-License-Identifier: GPL-2.0-only

#include "ecc33-propagation-loss-model.h"

namespace ns3
{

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
    2};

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
    : PathLossModel(ECC33)
{
}

Prediction
Ecc33PropagationLossModel::Predict(const Link& link) const
{
    const double logF = GetCarrier().logGigahertz;
    const double logD = LOG_KILOMETRES.At(link.logDistance);
    const double logHb = Log10(link.baseHeight / 200);
    const double hm = link.terminalHeight;

    // The loss is a parabola in log d, which turns back under a metre for a base of 30 m. From
    // where its slope is 0 it goes on at 20 dB per decade.
    const double x =
        20 + 9.83 - 2 * 5.8 * logHb * logD >= 0 ? logD : (20 + 9.83) / (2 * 5.8 * logHb);

    const double freeSpace = 92.4 + 20 * logD + 20 * logF;
    const double basicMedian = 20.41 + 9.83 * x + 7.894 * logF + 9.56 * Square(logF);
    const double baseGain = logHb * (13.958 + 5.8 * Square(x));
    const double terminalGain =
        m_citySize == LARGE ? 0.759 * hm - 1.862 : (42.57 + 13.7 * logF) * (Log10(hm) - 0.585);
    return {freeSpace + basicMedian - baseGain - terminalGain,
            GetOkumuraSigma(GetCarrier(), OkumuraArea::URBAN)};
}

} // namespace ns3
