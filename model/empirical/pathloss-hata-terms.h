// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_HATA_TERMS_H
#define PATHLOSS_HATA_TERMS_H

#include "hata-propagation-loss-model.h"

/// The terms of Hata's formula that its descendants share. All are in dB, with f in MHz.
namespace ns3::pathloss::detail::hata
{

/// Hata's ranges.
inline constexpr ValidityRanges RANGES{/* frequency */ {150e6, 1500e6},
                                       /* base */ {30, 200},
                                       /* terminal */ {1, 10},
                                       /* distance */ {1e3, 20e3}};

/// The help text of the Environment attribute.
inline constexpr const char* ENVIRONMENT_HELP =
    "Urban, Suburban, QuasiOpen (countryside) or Open (no obstacles, as in a desert).";

/**
 * \param link the link
 * \return the terms in the base's height and the distance
 */
inline LogLine
GetBaseAndDistanceTerms(const Link& link)
{
    const double logHb = Log10(link.baseHeight);
    return -13.82 * logHb + (44.9 - 6.55 * logHb) * LOG_KILOMETRES;
}

/**
 * \param carrier the frequency
 * \param link the link
 * \return the urban loss before a(hm) is taken off
 */
inline LogLine
GetUrbanLoss(const Carrier& carrier, const Link& link)
{
    return 69.55 + 26.16 * carrier.logMegahertz + GetBaseAndDistanceTerms(link);
}

/**
 * \param carrier the frequency
 * \param hm the terminal's height in metres
 * \return a(hm) for a small or medium city
 */
inline double
GetMediumCityGain(const Carrier& carrier, double hm)
{
    const double logF = carrier.logMegahertz;
    return (1.1 * logF - 0.7) * hm - (1.56 * logF - 0.8);
}

/**
 * \param carrier the frequency
 * \param hm the terminal's height in metres
 * \return a(hm) for a large city. Hata has no form from 200 to 400 MHz; the upper one serves there
 */
inline double
GetLargeCityGain(const Carrier& carrier, double hm)
{
    return carrier.hertz <= 200e6 ? 8.29 * Square(Log10(1.54 * hm)) - 1.1
                                  : 3.2 * Square(Log10(11.75 * hm)) - 4.97;
}

/**
 * \param carrier the frequency
 * \param environment the setting
 * \return how much less the loss is there than in town
 */
inline double
GetEnvironmentGain(const Carrier& carrier, HataPropagationLossModel::Environment environment)
{
    constexpr double LOG_28 = 1.4471580313422192;
    const double logF = carrier.logMegahertz;
    switch (environment)
    {
    case HataPropagationLossModel::SUBURBAN:
        return 2 * Square(logF - LOG_28) + 5.4;
    case HataPropagationLossModel::QUASI_OPEN:
        return 4.78 * Square(logF) - 18.33 * logF + 35.94;
    case HataPropagationLossModel::OPEN:
        return 4.78 * Square(logF) - 18.33 * logF + 40.94;
    default:
        return 0;
    }
}

/**
 * \param carrier the frequency
 * \param environment the setting
 * \return Okumura's sigma: the urban one in town, and the suburban one elsewhere
 */
inline double
GetSigma(const Carrier& carrier, HataPropagationLossModel::Environment environment)
{
    return GetOkumuraSigma(carrier,
                           environment == HataPropagationLossModel::URBAN ? OkumuraArea::URBAN
                                                                          : OkumuraArea::SUBURBAN);
}

/**
 * \param environment the setting
 * \return what the model is to a chain: outside open country, it includes the clutter
 */
inline Traits
GetTraits(HataPropagationLossModel::Environment environment)
{
    return Traits{Part::MEDIAN}.With(EXTRA_CLUTTER,
                                     environment != HataPropagationLossModel::OPEN,
                                     "Set its Environment to Open, or leave the other out.");
}

} // namespace ns3::pathloss::detail::hata

#endif // PATHLOSS_HATA_TERMS_H
