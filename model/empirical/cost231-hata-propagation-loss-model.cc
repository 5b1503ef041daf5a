// SPDX-License-Identifier: GPL-2.0-only

#include "cost231-hata-propagation-loss-model.h"

#include "pathloss-hata-terms.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(Cost231HataPropagationLossModel);

namespace
{

constexpr ModelFacts COST231_HATA{
    "Macro cells from 1500 to 2000 MHz, from indoors in a large city to the desert",
    "COST 231 final report, EUR 18957, as given in the IEEE 802.16 contribution Comparison of "
    "Propagation Path Loss Models, 2007",
    1.8e9,
    30,
    1.5,
    {{1500e6, 2000e6},
     hata::RANGES.baseHeight,
     hata::RANGES.terminalHeight,
     hata::RANGES.distance}};

} // namespace

TypeId
Cost231HataPropagationLossModel::GetTypeId()
{
    using Model = Cost231HataPropagationLossModel;
    static TypeId tid =
        Register<Model>("ns3::Cost231HataPropagationLossModel", COST231_HATA)
            .Choice("Environment",
                    hata::ENVIRONMENT_HELP,
                    &Model::m_environment,
                    {{Hata::URBAN, "Urban"},
                     {Hata::SUBURBAN, "Suburban"},
                     {Hata::QUASI_OPEN, "QuasiOpen"},
                     {Hata::OPEN, "Open"}})
            .Choice("CitySize",
                    "Medium (or small), or Large, which adds 3 dB in the Urban environment.",
                    &Model::m_citySize,
                    {{Hata::MEDIUM, "Medium"}, {Hata::LARGE, "Large"}})
            .Flag("Indoor",
                  "Whether the terminal is indoors, which adds 15 dB, or 10 dB in QuasiOpen and "
                  "Open.",
                  &Model::m_indoor,
                  false)
            .Flag("SuburbanCorrection",
                  "Whether Suburban takes off Hata's suburban term, which COST 231 does not have.",
                  &Model::m_suburbanCorrection,
                  false)
            .Choice("HeightCorrection",
                    "The term for the terminal's height: Hata's for a MediumCity or a LargeCity, "
                    "or None.",
                    &Model::m_heightCorrection,
                    {{MEDIUM_CITY, "MediumCity"}, {LARGE_CITY, "LargeCity"}, {NONE, "None"}});
    return tid;
}

Cost231HataPropagationLossModel::Cost231HataPropagationLossModel()
    : PathLossModel(COST231_HATA, Reads::HEIGHTS)
{
}

void
Cost231HataPropagationLossModel::Prepare()
{
    const bool rural = m_environment == Hata::QUASI_OPEN || m_environment == Hata::OPEN;
    const double metropolitanLoss =
        m_environment == Hata::URBAN && m_citySize == Hata::LARGE ? 3 : 0;
    const double indoorLoss = !m_indoor ? 0 : rural ? 10 : 15;
    const double environmentGain =
        rural || m_suburbanCorrection ? hata::GetEnvironmentGain(GetCarrier(), m_environment) : 0;
    m_settingLoss = metropolitanLoss + indoorLoss - environmentGain;
}

Traits
Cost231HataPropagationLossModel::GetTraits() const
{
    return hata::GetTraits(m_environment).With(EXTRA_WALLS, m_indoor, "Set its Indoor to false.");
}

Prediction
Cost231HataPropagationLossModel::Predict(const Link& link) const
{
    const Carrier& f = GetCarrier();
    const double heightGain =
        m_heightCorrection == MEDIUM_CITY  ? hata::GetMediumCityGain(f, link.terminalHeight)
        : m_heightCorrection == LARGE_CITY ? hata::GetLargeCityGain(f, link.terminalHeight)
                                           : 0;
    return {46.3 + 33.9 * f.logMegahertz + hata::GetBaseAndDistanceTerms(link) - heightGain +
                m_settingLoss,
            hata::GetSigma(f, m_environment)};
}

} // namespace ns3
