// SPDX-License-Identifier: GPL-2.0-only

#include "ccir-propagation-loss-model.h"

#include "pathloss-hata-terms.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(CcirPropagationLossModel);

namespace
{

constexpr ModelFacts CCIR{
    "Hata's macro cells, with the environment set by the share of ground that is built on",
    "CCIR, as given in the lecture notes EE6604 Personal & Mobile Communications, week 7",
    900e6,
    30,
    1.5,
    hata::RANGES,
    /* floorBelow */ {},
    /* includesClutter */ true};

} // namespace

TypeId
CcirPropagationLossModel::GetTypeId()
{
    using Model = CcirPropagationLossModel;
    static TypeId tid = Register<Model>("ns3::CcirPropagationLossModel", CCIR)
                            .Number("BuildingCoverage",
                                    "The share of the area that buildings cover, in percent. About "
                                    "16 gives Hata's urban loss.",
                                    &Model::m_coverage,
                                    16,
                                    Unit::PERCENT,
                                    {0.01, 100});
    return tid;
}

CcirPropagationLossModel::CcirPropagationLossModel()
    : PathLossModel(CCIR, Reads::HEIGHTS)
{
}

void
CcirPropagationLossModel::Prepare()
{
    m_urbanization = 30 - 25 * std::log10(m_coverage);
}

Prediction
CcirPropagationLossModel::Predict(const Link& link) const
{
    const Carrier& f = GetCarrier();
    return {hata::GetUrbanLoss(f, link) - hata::GetMediumCityGain(f, link.terminalHeight) -
                m_urbanization,
            GetOkumuraSigma(f, OkumuraArea::URBAN)};
}

} // namespace ns3
