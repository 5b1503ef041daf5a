// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-ns3-models.h"

#include "pathloss-chain.h"
#include "pathloss-factory.h"

#include "ns3/building-list.h"
#include "ns3/channel-condition-model.h"
#include "ns3/link-loss-model.h"
#include "ns3/mobility-model.h"
#include "ns3/node.h"
#include "ns3/nstime.h"
#include "ns3/pathloss-compat.h"
#include "ns3/pathloss-error.h"
#include "ns3/pathloss-run.h"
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

/// One row of the table, as it is being written.
struct Row : Ns3Model
{
    /**
     * \param member one of the row's members
     * \param value its value
     * \return the row with that value
     */
    template <typename T>
    constexpr Row With(T Ns3Model::*member, const std::common_type_t<T>& value) const
    {
        Row row = *this;
        row.*member = value;
        return row;
    }
};

/**
 * \param name a short name
 * \param needs what the model wants of each end
 * \return the row of a median that was measured among buildings
 */
constexpr Row
Urban(const char* name, Needs needs = Needs::POSITION)
{
    return Row{{name, Part::MEDIAN, needs}}.With(&Ns3Model::hasClutter, true);
}

/**
 * \param name a short name
 * \return the row of a model of TR 38.901 or TR 37.885
 */
constexpr Row
ThreeGpp(const char* name)
{
    return Urban(name, Needs::NODE)
        .With(&Ns3Model::shadowing, {"Set its ShadowingEnabled to false.", {"ShadowingEnabled"}})
        .With(&Ns3Model::walls,
              {"Set its BuildingPenetrationLossesEnabled to false.",
               {"BuildingPenetrationLossesEnabled"}})
        .With(&Ns3Model::frequencies, {0.5e9, 100e9});
}

/**
 * \param name a short name
 * \return the row of a model whose default loss at 1 m is that of free space at 5.15 GHz
 */
constexpr Row
LogDistance(const char* name)
{
    return Row{{name, Part::MEDIAN}}
        .With(&Ns3Model::ownCarrier, 5.15e9)
        .With(&Ns3Model::carrierRemedy,
              "Set its ReferenceLoss to the loss at 1 m for your carrier.");
}

/**
 * \param name a short name
 * \return the row of a model that draws anew on each call
 */
constexpr Row
Fading(const char* name)
{
    return Row{{name, Part::OTHER, Needs::POSITION, false}}.With(&Ns3Model::isFading, true);
}

/**
 * \param name a short name
 * \return the row of a model of the buildings module
 */
constexpr Row
Buildings(const char* name)
{
    return Urban(name, Needs::BUILDING_INFO)
        .With(&Ns3Model::shadowing, BUILDINGS_SHADOWING)
        .With(&Ns3Model::walls, {"Leave the other out."});
}

constexpr Ns3Model NS3_MODELS[] = {
    {"Friis", Part::MEDIAN},
    {"TwoRayGround", Part::MEDIAN},
    LogDistance("LogDistance"),
    LogDistance("ThreeLogDistance"),
    Urban("OkumuraHata"),
    Urban("Cost231").With(&Ns3Model::heights, {"BSAntennaHeight", "SSAntennaHeight"}),
    {"ItuR1411Los", Part::MEDIAN},
    Urban("ItuR1411NlosOverRooftop"),
    Urban("Kun2600Mhz").With(&Ns3Model::ownCarrier, 2.6e9),
    Urban("ItuR1238", Needs::BUILDING_INFO),
    Buildings("Buildings"),
    Buildings("OhBuildings")
        .With(&Ns3Model::ownCarrier, 2.16e9)
        .With(&Ns3Model::carrierRemedy, "HybridBuildings follows the carrier."),
    ThreeGpp("ThreeGpp"),
    ThreeGpp("ThreeGppRma").With(&Ns3Model::frequencies, {0.5e9, 30e9}),
    ThreeGpp("ThreeGppV2vUrban").With(&Ns3Model::conditionModel, "ProbabilisticV2vUrban"),
    ThreeGpp("ThreeGppV2vHighway").With(&Ns3Model::conditionModel, "ProbabilisticV2vHighway"),
    {"FixedRss", Part::MEDIAN, Needs::POSITION, false},
    {"Matrix", Part::MEDIAN, Needs::NODE, false},
    {"Range", Part::OTHER, Needs::POSITION, false},
    Fading("Jakes"),
    Fading("Nakagami"),
    Fading("Random"),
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

/**
 * \param model any loss model
 * \return its condition model, unless it has none or that follows from the two positions alone
 */
Ptr<ChannelConditionModel>
FindDrawingCondition(const PropagationLossModel& model)
{
    PointerValue held;
    model.GetAttributeFailSafe("ChannelConditionModel", held);
    const auto condition = held.Get<ChannelConditionModel>();
    if (!condition)
    {
        return nullptr;
    }
    const TypeId tid = condition->GetInstanceTypeId();
    const std::string name = GetShortName(tid);
    const bool isOfPlaces = tid.GetGroupName() == "PathLoss" || name == "AlwaysLos" ||
                            name == "NeverLos" || name == "Buildings";
    return isOfPlaces ? nullptr : condition;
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
    Traits traits = Traits{row.part}
                        .With(EXTRA_SHADOWING, IsOn(model, row.shadowing), row.shadowing.remedy)
                        .With(EXTRA_WALLS, IsOn(model, row.walls), row.walls.remedy)
                        .With(EXTRA_CLUTTER, row.hasClutter, "Leave the other out.");
    constexpr double DEFAULT_REFERENCE_LOSS = 46.6777;
    if (ReadNumberAttribute(model, "ReferenceLoss").value_or(DEFAULT_REFERENCE_LOSS) ==
        DEFAULT_REFERENCE_LOSS)
    {
        traits.ownCarrier = row.ownCarrier;
    }
    return traits;
}

bool
MayDraw(const PropagationLossModel& model)
{
    if (const auto* ours = dynamic_cast<const LinkLossModel*>(&model))
    {
        // A model is not order-free either for a condition model, or for the models inside it.
        PointerValue condition;
        model.GetAttributeFailSafe("ChannelConditionModel", condition);
        const bool standsForOthers =
            Chain::GetTraits(model).part == Part::MEDIAN && !Chain::GetNested(model).empty();
        return condition.GetObject() ? bool(FindDrawingCondition(model))
                                     : !standsForOthers && !ours->IsOrderFree();
    }
    // The 3GPP models draw the loss of a wall whenever there is one.
    const Ns3Model& row = LookUpNs3Model(model.GetInstanceTypeId());
    return row.part == Part::UNKNOWN || row.isFading || IsOn(model, row.shadowing) ||
           FindDrawingCondition(model) ||
           (row.walls.attributes[0] && IsOn(model, row.walls) && WatchRun() &&
            BuildingList::GetNBuildings() > 0);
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
    if (!threeGpp || dynamic_cast<const ChainFacade*>(&model) ||
        (a.GetObject<Node>() && b.GetObject<Node>()))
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

void
DetachConditionModel(PropagationLossModel& model)
{
    // ns-3 keeps what it drew for a pair of nodes until that is older than UpdatePeriod. No time
    // passes on a map, so only a negative period makes it draw again.
    const Ptr<ChannelConditionModel> condition = FindDrawingCondition(model);
    if (TimeValue period; condition && condition->GetAttributeFailSafe("UpdatePeriod", period) &&
                          !period.Get().IsStrictlyNegative())
    {
        const Ptr<Object> copy = CopyByAttributes(*condition);
        copy->SetAttribute("UpdatePeriod", TimeValue(Seconds(-1)));
        model.SetAttribute("ChannelConditionModel", PointerValue(copy));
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
    DetachConditionModel(model);
    return FindDrawingCondition(model) ||
           (!dynamic_cast<LinkLossModel*>(&model) && LookUpNs3Model(tid).needs == Needs::NODE);
}

} // namespace ns3::pathloss::detail
