// SPDX-License-Identifier: GPL-2.0-only

#include "hata-propagation-loss-model.h"

#include "pathloss-hata-terms.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(HataPropagationLossModel);

namespace
{

constexpr ModelFacts HATA{
    "Macro cells from 150 to 1500 MHz, in town, suburb or open country (Okumura-Hata)",
    "M. Hata, Empirical Formula for Propagation Loss in Land Mobile Radio Services, IEEE Trans. "
    "Vehicular Technology 29(3), 1980",
    900e6,
    30,
    1.5,
    hata::RANGES};

} // namespace

TypeId
HataPropagationLossModel::GetTypeId()
{
    using Model = HataPropagationLossModel;
    static TypeId tid =
        Register<Model>("ns3::HataPropagationLossModel", HATA)
            .Choice("Environment",
                    hata::ENVIRONMENT_HELP,
                    &Model::m_environment,
                    {{URBAN, "Urban"},
                     {SUBURBAN, "Suburban"},
                     {QUASI_OPEN, "QuasiOpen"},
                     {OPEN, "Open"}})
            .Choice("CitySize",
                    "Chooses the term for the terminal's height: Medium (or small), or Large.",
                    &Model::m_citySize,
                    {{MEDIUM, "Medium"}, {LARGE, "Large"}});
    return tid;
}

HataPropagationLossModel::HataPropagationLossModel()
    : PathLossModel(HATA, Reads::HEIGHTS)
{
}

Traits
HataPropagationLossModel::GetTraits() const
{
    return hata::GetTraits(m_environment);
}

Prediction
HataPropagationLossModel::Predict(const Link& link) const
{
    const Carrier& f = GetCarrier();
    const double heightGain = m_citySize == LARGE ? hata::GetLargeCityGain(f, link.terminalHeight)
                                                  : hata::GetMediumCityGain(f, link.terminalHeight);
    return {hata::GetUrbanLoss(f, link) - heightGain - hata::GetEnvironmentGain(f, m_environment),
            hata::GetSigma(f, m_environment)};
}

} // namespace ns3
