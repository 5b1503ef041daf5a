// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-catalogue.h"

#include "../../model/chain/pathloss-chain-making.h"
#include "pathloss-planning-chain.h"

#include "ns3/chain-propagation-loss-model.h"
#include "ns3/pathloss-factory.h"
#include "ns3/three-gpp-adapter-propagation-loss-model.h"
#include "ns3/tuned-propagation-loss-model.h"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

namespace ns3::pathloss
{

using namespace detail;

namespace
{

/**
 * \param tid a class
 * \return the attributes that a string can set
 */
std::vector<ModelInfo::Attribute>
DescribeAttributes(TypeId tid)
{
    std::vector<ModelInfo::Attribute> described;
    for (const auto& attribute : ListAttributes(tid))
    {
        if (!(attribute.flags & TypeId::ATTR_CONSTRUCT) ||
            attribute.supportLevel != TypeId::SupportLevel::SUPPORTED)
        {
            continue;
        }
        const auto& checker = attribute.checker;
        const bool isEnum = checker->GetValueTypeName().rfind("ns3::EnumValue", 0) == 0;
        const bool isPointer =
            dynamic_cast<const PointerValue*>(PeekPointer(attribute.initialValue));
        described.push_back({attribute.name,
                             isPointer ? "" : attribute.initialValue->SerializeToString(checker),
                             isEnum ? checker->GetUnderlyingTypeInformation() : "",
                             attribute.help});
    }
    return described;
}

/**
 * \param outside where to count
 * \param skipped the quantities that do not count
 * \param violation a value that left its range
 */
void
CountViolation(int* outside,
               const std::vector<std::string>* skipped,
               const RangeViolation& violation)
{
    *outside += std::find(skipped->begin(), skipped->end(), violation.quantity) == skipped->end();
}

} // namespace

ModelInfo
DescribeModel(const std::string& model)
{
    const ChainDescription chain = DescribeChain(model);
    const ObjectFactory& factory = chain[FindMainModel(chain)].GetFactory();
    const TypeId tid = factory.GetTypeId();
    ModelInfo info;
    info.name = GetShortName(tid);
    info.typeName = tid.GetName();
    info.attributes = DescribeAttributes(tid);
    if (IsKindOf(tid, PathLossModel::GetTypeId()))
    {
        const auto ours = factory.Create<PathLossModel>();
        const ModelFacts& facts = ours->GetFacts();
        info.kind = Chain::GetTraits(*ours).part == Part::MEDIAN ? ModelInfo::Kind::MEDIAN
                                                                 : ModelInfo::Kind::ADDITION;
        info.summary = facts.summary;
        info.reference = facts.reference;
        info.typical = {facts.frequency, facts.baseHeight, facts.terminalHeight};
        info.ranges = ours->GetRanges();
    }
    else if (IsKindOf(tid, LinkLossModel::GetTypeId()))
    {
        info.kind = ModelInfo::Kind::ADDITION;
    }
    else if (!LookUpNs3Model(tid).isLawOfDistance)
    {
        info.kind = ModelInfo::Kind::OTHER;
    }
    return info;
}

std::vector<ModelInfo>
ListModels()
{
    std::vector<ModelInfo> models;
    for (const TypeId& tid : ListTypes(PropagationLossModel::GetTypeId()))
    {
        // These two only give a chain another shape.
        if (tid != ChainPropagationLossModel::GetTypeId() &&
            tid != ThreeGppAdapterPropagationLossModel::GetTypeId())
        {
            models.push_back(DescribeModel(tid.GetName()));
        }
    }
    std::sort(models.begin(), models.end(), [](const ModelInfo& a, const ModelInfo& b) {
        return std::tie(a.kind, a.name) < std::tie(b.kind, b.name);
    });
    return models;
}

bool
IsValidAt(const std::string& model, const LinkSetting& setting, std::optional<double> distance)
{
    const ChainDescription chain = DescribeChain(model);
    const std::size_t main = FindMainModel(chain);
    if (!IsKindOf(chain[main].GetTypeId(), PathLossModel::GetTypeId()))
    {
        return false;
    }
    std::vector<std::string> skipped;
    for (const auto& [quantity, value] : {std::pair{FREQUENCY, setting.frequency},
                                          {BASE_HEIGHT, setting.baseHeight},
                                          {TERMINAL_HEIGHT, setting.terminalHeight},
                                          {DISTANCE, distance}})
    {
        if (!value)
        {
            skipped.emplace_back(quantity.name);
        }
    }

    // A link is tried, since a range may depend on its kind or be of the model's own quantity.
    const auto ours = DescribeChain(CompleteModelString(model, setting))[main]
                          .GetFactory()
                          .Create<PathLossModel>();
    ours->SetAttribute("OutOfRange", StringValue("Ignore"));
    int outside = 0;
    ours->TraceConnectWithoutContext(
        "RangeViolation",
        MakeBoundCallback(&CountViolation, &outside, &std::as_const(skipped)));
    try
    {
        const Range range = ours->GetRanges().distance;
        const auto tuned = DynamicCast<TunedPropagationLossModel>(ours);
        if (tuned && !tuned->GetModel() && std::isinf(range.max))
        {
            // Tuned, with neither a model nor measurements, claims nothing.
            return false;
        }
        ours->GetLossAndSigma(distance.value_or(std::clamp(1000.0, range.min, range.max)));
    }
    catch (const Error&)
    {
        // Its formula has no value at these heights.
        return false;
    }
    return outside == 0;
}

} // namespace ns3::pathloss
