// SPDX-License-Identifier: GPL-2.0-only

#include "knife-edge-propagation-loss-model.h"

#include "../pathloss-path-checks.h"
#include "pathloss-ground-loss.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(KnifeEdgePropagationLossModel);

namespace
{

constexpr ModelFacts KNIFE_EDGE{
    "Free space plus diffraction over the terrain, by one of five knife-edge methods",
    "ITU-R P.452; Epstein and Peterson, Proc. IRE 41(5), 1953",
    3.5e9,
    30,
    10,
    {},
    /* floorBelow */ 0};

} // namespace

Attributes
EdgeAttributes::AddEdgeAttributes(Attributes attributes, const char* maxEdgesHelp)
{
    constexpr DiffractionParameters DEFAULTS;
    return attributes
        .Number("KFactor",
                "The earth's effective radius over its true one. 1e9 makes it flat.",
                &EdgeAttributes::m_kFactor,
                DEFAULTS.kFactor,
                Unit::NONE,
                K_FACTOR_LIMITS)
        .Count("MaxEdges",
               maxEdgesHelp,
               &EdgeAttributes::m_maxEdges,
               DEFAULTS.maxEdges,
               MAX_EDGES_LIMITS);
}

DiffractionParameters
EdgeAttributes::GetParameters(const TerrainPath& path, double frequency) const
{
    return {frequency, path.baseHeight, path.terminalHeight, m_kFactor, m_maxEdges};
}

TypeId
KnifeEdgePropagationLossModel::GetTypeId()
{
    using Model = KnifeEdgePropagationLossModel;
    static TypeId tid = [] {
        Attributes attributes = Register<Model>("ns3::KnifeEdgePropagationLossModel", KNIFE_EDGE);
        attributes.Choice("Method",
                          "How several edges are combined. DeygoutItu is the method of ITU-R P.452 "
                          "up to edition 14, and DeltaBullington that of edition 18.",
                          &Model::m_method,
                          {{EPSTEIN_PETERSON, "EpsteinPeterson"},
                           {DEYGOUT, "Deygout"},
                           {DEYGOUT_ITU, "DeygoutItu"},
                           {BULLINGTON, "Bullington"},
                           {DELTA_BULLINGTON, "DeltaBullington"}});
        return AddEdgeAttributes(attributes,
                                 "The most edges that EpsteinPeterson, Deygout and DeygoutItu are "
                                 "given; the largest are kept.")
            .Choice("Polarization",
                    "Of both antennas. Only DeltaBullington depends on it.",
                    &Model::m_polarization,
                    {{POLARIZATION_VERTICAL, "Vertical"}, {POLARIZATION_HORIZONTAL, "Horizontal"}})
            .Flag("ExcessOnly",
                  "Give the diffraction loss alone, without free space, to add hills to a model "
                  "such as Hata.",
                  &Model::m_excessOnly,
                  false);
    }();
    return tid;
}

KnifeEdgePropagationLossModel::KnifeEdgePropagationLossModel()
    : TerrainPropagationLossModel(KNIFE_EDGE)
{
}

Traits
KnifeEdgePropagationLossModel::GetTraits() const
{
    Traits traits = TerrainPropagationLossModel::GetTraits();
    traits.part = m_excessOnly ? Part::ADDITION : Part::MEDIAN;
    return traits;
}

Prediction
KnifeEdgePropagationLossModel::Predict(const Link& link) const
{
    Prediction prediction = TerrainPropagationLossModel::Predict(link);
    if (m_excessOnly)
    {
        prediction.sigma = 0; // The shadowing is the median's.
    }
    return prediction;
}

double
KnifeEdgePropagationLossModel::GetPathLoss(const TerrainPath& path) const
{
    DiffractionParameters link = GetParameters(path, GetCarrier().hertz);
    link.polarization = m_polarization;
    const double excess = DiffractionLoss(path.profile, link, m_method);
    if (m_excessOnly)
    {
        return excess; // The ground's loss is the median's.
    }
    if (m_method != DELTA_BULLINGTON)
    {
        CheckPathRange(MISSED_GROUND_LOSS,
                       FindMissedGroundLoss(path.profile, link, excess),
                       MISSED_GROUND_LOSSES);
    }
    return FreeSpaceLoss(path.profile, link) + excess;
}

} // namespace ns3
