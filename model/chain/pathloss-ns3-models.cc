// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-ns3-models.h"

#include "pathloss-factory.h"

#include "ns3/channel-condition-model.h"
#include "ns3/mobility-model.h"
#include "ns3/node.h"
#include "ns3/nstime.h"
#include "ns3/pathloss-compat.h"
#include "ns3/pathloss-error.h"
#include "ns3/pointer.h"
#include "ns3/three-gpp-propagation-loss-model.h"

#include <algorithm>

namespace ns3::pathloss::detail
{
namespace
{

using Needs = Ns3Model::Needs;

constexpr Ns3Model::Switch BUILDINGS_SHADOWING{
    "Set its ShadowSigmaOutdoor, ShadowSigmaIndoor and ShadowSigmaExtWalls to 0.",
    {"ShadowSigmaOutdoor", "ShadowSigmaIndoor", "ShadowSigmaExtWalls"}};

/**
 * \param name the short name of one of the models of TR 38.901 and TR 37.885
 * \param highest the highest frequency that it takes, in Hz
 * \param conditionModel the condition model that it lacks, or null
 * \return its row
 */
constexpr Ns3Model
ThreeGpp(const char* name, double highest = 100e9, const char* conditionModel = nullptr)
{
    return {name,
            Part::MEDIAN,
            Needs::NODE,
            true,
            {"Set its ShadowingEnabled to false.", {"ShadowingEnabled"}},
            {"Set its BuildingPenetrationLossesEnabled to false.",
             {"BuildingPenetrationLossesEnabled"}},
            {0.5e9, highest},
            {},
            conditionModel};
}

constexpr Ns3Model NS3_MODELS[] = {
    {"Friis", Part::MEDIAN},
    {"TwoRayGround", Part::MEDIAN},
    {"LogDistance", Part::MEDIAN},
    {"ThreeLogDistance", Part::MEDIAN},
    {"OkumuraHata", Part::MEDIAN},
    {"Cost231", Part::MEDIAN, {}, true, {}, {}, {}, {"BSAntennaHeight", "SSAntennaHeight"}},
    {"ItuR1411Los", Part::MEDIAN},
    {"ItuR1411NlosOverRooftop", Part::MEDIAN},
    {"Kun2600Mhz", Part::MEDIAN},
    {"ItuR1238", Part::MEDIAN, Needs::BUILDING_INFO},
    {"Buildings", Part::MEDIAN, Needs::BUILDING_INFO, true, BUILDINGS_SHADOWING, {""}},
    ThreeGpp("ThreeGpp"),
    ThreeGpp("ThreeGppRma", 30e9),
    ThreeGpp("ThreeGppV2vUrban", 100e9, "ProbabilisticV2vUrban"),
    ThreeGpp("ThreeGppV2vHighway", 100e9, "ProbabilisticV2vHighway"),
    {"FixedRss", Part::MEDIAN, Needs::POSITION, false},
    {"Matrix", Part::MEDIAN, Needs::NODE, false},
    {"Jakes", Part::OTHER, Needs::POSITION, false},
    {"Nakagami", Part::OTHER, Needs::POSITION, false},
    {"Random", Part::OTHER, Needs::POSITION, false},
    {"Range", Part::OTHER, Needs::POSITION, false},
};

/// Another module's model, of which nothing is known.
constexpr Ns3Model UNKNOWN_MODEL{"", Part::UNKNOWN, Needs::NODE};

/**
 * \param model a model
 * \param loss a loss that its class can include
 * \return whether it does
 */
bool
IsOn(const Object& model, const Ns3Model::Switch& loss)
{
    const auto& names = loss.attributes;
    return loss.remedy && (!names[0] || std::any_of(names.begin(), names.end(), [&](auto name) {
               return name && ReadNumberAttribute(model, name).value_or(0) != 0;
           }));
}

} // namespace

const Ns3Model&
LookUpNs3Model(TypeId tid)
{
    for (; tid.GetUid() != 0 && tid.HasParent(); tid = tid.GetParent())
    {
        const std::string name = GetShortName(tid);
        const std::string group = tid.GetGroupName();
        for (const Ns3Model& row : NS3_MODELS)
        {
            if (name == row.name && (group == "Propagation" || group == "Buildings"))
            {
                return row;
            }
        }
    }
    return UNKNOWN_MODEL;
}

Traits
GetNs3Traits(const PropagationLossModel& model)
{
    const Ns3Model& row = LookUpNs3Model(model.GetInstanceTypeId());
    return Traits{row.part}
        .With(EXTRA_SHADOWING, IsOn(model, row.shadowing), row.shadowing.remedy)
        .With(EXTRA_WALLS, IsOn(model, row.walls), row.walls.remedy);
}

Ptr<PropagationLossModel>
CreateLossModel(const ObjectFactory& factory)
{
    const auto model = factory.Create<PropagationLossModel>();
    const auto threeGpp = DynamicCast<ThreeGppPropagationLossModel>(model);
    const char* missing = LookUpNs3Model(factory.GetTypeId()).conditionModel;
    if (missing && !threeGpp->GetChannelConditionModel())
    {
        threeGpp->SetChannelConditionModel(ParseFactory(missing, ChannelConditionModel::GetTypeId())
                                               .Create<ChannelConditionModel>());
    }
    return model;
}

void
CheckHasNodes(const PropagationLossModel& model, const MobilityModel& a, const MobilityModel& b)
{
    const auto* threeGpp = dynamic_cast<const ThreeGppPropagationLossModel*>(&model);
    if (!threeGpp || (a.GetObject<Node>() && b.GetObject<Node>()))
    {
        return;
    }
    const TypeId tid = model.GetInstanceTypeId();
    const char* problem =
        " needs nodes, and an end has none, as on a RadioEnvironmentMapHelper map. ";
    if (AlwaysNeedsNodes(tid))
    {
        Refuse(tid.GetName(), problem, "Use a loss model that needs none, such as ThreeGpp3dUma.");
    }
    if (IsOn(model, LookUpNs3Model(tid).shadowing) ||
        DynamicCast<ThreeGppChannelConditionModel>(threeGpp->GetChannelConditionModel()))
    {
        Refuse(tid.GetName(),
               problem,
               "Set its ShadowingEnabled=false, and a ChannelConditionModel that needs none, such "
               "as ThreeGpp3dUma.");
    }
}

void
CheckCanProbe(TypeId tid, std::optional<double> frequency)
{
    if (GetShortName(tid).rfind("ThreeGppNTN", 0) == 0)
    {
        Refuse(tid.GetName(), " is for links to satellites; choose a model for the ground");
    }
    const Range& range = LookUpNs3Model(tid).frequencies;
    if (frequency && !range.Contains(*frequency))
    {
        Refuse(tid.GetName(),
               " cannot run at ",
               FormatQuantity(*frequency, Unit::HERTZ),
               "; give a frequency from ",
               FormatRange(range, Unit::HERTZ));
    }
}

bool
PrepareForProbing(PropagationLossModel& model)
{
    const TypeId tid = model.GetInstanceTypeId();
    CheckCanProbe(tid, ReadNumberAttribute(model, "Frequency"));
    if (ReadNumberAttribute(model, "EnforceParameterRanges") > 0)
    {
        Refuse(tid.GetName(),
               "::EnforceParameterRanges would abort at the first link out of range; leave it off");
    }
    PointerValue held;
    model.GetAttributeFailSafe("ChannelConditionModel", held);
    if (const auto condition = held.Get<ThreeGppChannelConditionModel>())
    {
        // ns-3 keeps what it drew for a pair of nodes until that is older than UpdatePeriod. No
        // time passes here, so only a negative period makes it draw again.
        condition->SetAttribute("UpdatePeriod", TimeValue(Seconds(-1)));
    }
    return bool(held.GetObject());
}

} // namespace ns3::pathloss::detail
