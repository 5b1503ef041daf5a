// SPDX-License-Identifier: GPL-2.0-only

#include "walfisch-ikegami-propagation-loss-model.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(WalfischIkegamiPropagationLossModel);

namespace
{

constexpr ModelFacts WALFISCH_IKEGAMI{
    "Small urban cells, from the height of the roofs and the width of the streets",
    "COST 231, as given in the EE6604 lecture notes, week 7",
    1.8e9,
    30,
    1.5,
    {/* frequency */ {800e6, 2e9},
     /* base */ {4, 50},
     /* terminal */ {1, 3},
     /* distance */ {20, 5000}},
    /* floorBelow */ {},
    /* includesClutter */ true};

constexpr Ranged DEPTH_BELOW_ROOFS{"terminal's depth below RoofHeight", Unit::METRE};

/**
 * \param phi the angle between the street and the path, in degrees
 * \return L_ori in dB
 */
double
GetOrientationLoss(double phi)
{
    if (phi < 35)
    {
        return -10 + 0.354 * phi;
    }
    return phi < 55 ? 2.5 + 0.075 * (phi - 35) : 4.0 - 0.114 * (phi - 55);
}

} // namespace

TypeId
WalfischIkegamiPropagationLossModel::GetTypeId()
{
    using Model = WalfischIkegamiPropagationLossModel;
    static TypeId tid =
        Register<Model, ConditionalLossModel>("ns3::WalfischIkegamiPropagationLossModel",
                                              WALFISCH_IKEGAMI)
            .With(&AddConditionAttributesWithoutModel)
            .Number("RoofHeight",
                    "The height of the roofs, in m. The terminal must be below it.",
                    &Model::m_roofHeight,
                    15,
                    Unit::METRE,
                    {1, 1e3})
            .Number("StreetWidth",
                    "The width of the terminal's street, in m.",
                    &Model::m_streetWidth,
                    20,
                    Unit::METRE,
                    {1, 1e3})
            .Number("BuildingSeparation",
                    "The distance between the centres of two rows of buildings, in m.",
                    &Model::m_buildingSeparation,
                    40,
                    Unit::METRE,
                    {1, 1e3})
            .Number("StreetOrientation",
                    "The angle between the terminal's street and the path, in degrees.",
                    &Model::m_streetOrientation,
                    90,
                    Unit::DEGREE,
                    {0, 90})
            .Choice("CitySize",
                    "Medium for a medium city or a suburb, Large for a metropolitan centre.",
                    &Model::m_citySize,
                    {{MEDIUM, "Medium"}, {LARGE, "Large"}});
    return tid;
}

WalfischIkegamiPropagationLossModel::WalfischIkegamiPropagationLossModel()
    : ConditionalLossModel(WALFISCH_IKEGAMI, nullptr)
{
}

void
WalfischIkegamiPropagationLossModel::Prepare()
{
    ConditionalLossModel::Prepare();
    const double logF = GetCarrier().logMegahertz;
    const double kf = -4 + (m_citySize == LARGE ? 1.5 : 0.7) * (GetCarrier().hertz / 925e6 - 1);
    m_streetTerms =
        -16.9 - 10 * Log10(m_streetWidth) + 10 * logF + GetOrientationLoss(m_streetOrientation);
    m_screenTerms = kf * logF - 9 * Log10(m_buildingSeparation);
}

Prediction
WalfischIkegamiPropagationLossModel::Predict(const Link& link) const
{
    const double logD = LOG_KILOMETRES.At(link.logDistance);
    const bool los = GetSight(link).los;
    Prediction prediction(los ? 42.6 + 26 * logD + 20 * GetCarrier().logMegahertz
                              : GetNlosLoss(link),
                          GetOkumuraSigma(GetCarrier(), OkumuraArea::URBAN));
    prediction.lineOfSight = los;
    return prediction;
}

double
WalfischIkegamiPropagationLossModel::GetNlosLoss(const Link& link) const
{
    const double l0 =
        32.4 + 20 * LOG_KILOMETRES.At(link.logDistance) + 20 * GetCarrier().logMegahertz;

    // L_rts falls without limit as the terminal nears the roofs, which leaves L_0 from there up.
    const double deltaHm = m_roofHeight - link.terminalHeight;
    if (deltaHm < LENGTH_LIMITS.min)
    {
        CheckRange(DEPTH_BELOW_ROOFS, deltaHm, {LENGTH_LIMITS.min});
        return l0;
    }
    const double lRts = m_streetTerms + 20 * Log10(deltaHm);
    return l0 + std::max(0.0, lRts + GetMultiScreenLoss(link));
}

double
WalfischIkegamiPropagationLossModel::GetMultiScreenLoss(const Link& link) const
{
    const double logD = LOG_KILOMETRES.At(link.logDistance);
    const double deltaHb = link.baseHeight - m_roofHeight;
    if (deltaHb > 0)
    {
        return -18 * Log10(1 + deltaHb) + 54 + 18 * logD + m_screenTerms;
    }
    const double kd = 18 - 15 * deltaHb / m_roofHeight;
    const double ka = 54 - 0.8 * deltaHb * std::min(1.0, link.GetDistance() / 500);
    return ka + kd * logD + m_screenTerms;
}

} // namespace ns3
