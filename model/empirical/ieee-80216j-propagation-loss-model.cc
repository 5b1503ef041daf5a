// SPDX-License-Identifier: GPL-2.0-only

#include "ieee-80216j-propagation-loss-model.h"

#include "../chain/pathloss-chain.h"
#include "../condition/pathloss-buildings.h"
#include "itu-indoor-office-propagation-loss-model.h"
#include "winner-b1-propagation-loss-model.h"
#include "winner-b5a-propagation-loss-model.h"
#include "winner-c2-propagation-loss-model.h"

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(Ieee80216jPropagationLossModel);

namespace
{

constexpr ModelFacts IEEE_80216J{
    "Relay networks: a model for each hop, above the roofs, below them or indoors",
    "IEEE C802.16j-06/045, section 5",
    3.5e9,
    30,
    2,
    /* ranges: those of each hop */ {},
    /* floorBelow */ {},
    /* includesClutter */ true};

/**
 * \param terrain A, B or C
 * \return Erceg's model for it
 */
Ptr<PathLossModel>
MakeSuburbanPart(const char* terrain)
{
    const auto part = CreateObject<ErcegPropagationLossModel>();
    part->SetAttribute("Terrain", StringValue(terrain));
    part->SetAttribute("HeightCorrection", StringValue("Auto"));
    return part;
}

} // namespace

TypeId
Ieee80216jPropagationLossModel::GetTypeId()
{
    using Model = Ieee80216jPropagationLossModel;
    using Erceg = ErcegPropagationLossModel;
    static TypeId tid =
        Register<Model>("ns3::Ieee80216jPropagationLossModel", IEEE_80216J)
            .With(&AddTypeAttributes)
            .Number("RoofHeight",
                    "The average height of the roofs in m, by which Auto tells the types apart.",
                    &Model::m_roofHeight,
                    15,
                    Unit::METRE,
                    {0, 1e3})
            .Choice("Environment",
                    "Auto gives a hop with one end above the roofs type E if Urban, and the type "
                    "of Terrain if Suburban.",
                    &Model::m_environment,
                    {{URBAN, "Urban"}, {SUBURBAN, "Suburban"}})
            .Choice("Terrain",
                    "The suburb's type. A: hilly with many trees. B: intermediate. C: flat with "
                    "few.",
                    &Model::m_terrain,
                    {{Erceg::TERRAIN_B, "B"}, {Erceg::TERRAIN_A, "A"}, {Erceg::TERRAIN_C, "C"}})
            .Choice("Variant",
                    "Erceg's variant for types A to C: Corrected is continuous, and Basic jumps "
                    "at 100 m.",
                    &Model::m_variant,
                    {{Erceg::CORRECTED, "Corrected"}, {Erceg::BASIC, "Basic"}})
            .With(&AddConditionAttributes)
            .With(&AddLosRuleAttributes)
            .With(&AddStreetAttributes)
            .With(&AddFloorAttributes);
    return tid;
}

void
Ieee80216jPropagationLossModel::AddTypeAttributes(Attributes& attributes)
{
    using Model = Ieee80216jPropagationLossModel;
    const auto add = [&attributes](const char* name, const char* help, HopType Model::*member) {
        attributes.Choice(name,
                          help,
                          member,
                          {{TYPE_AUTO, "Auto"},
                           {TYPE_A, "A"},
                           {TYPE_B, "B"},
                           {TYPE_C, "C"},
                           {TYPE_D, "D"},
                           {TYPE_E, "E"},
                           {TYPE_F, "F"},
                           {TYPE_G, "G"}});
    };
    add("Type",
        "The type of each hop whose roles have none. A to C: suburban. D: both ends above the "
        "roofs. E: one. F: neither. G: indoors. Auto: by where the ends stand.",
        &Model::m_type);
    add("BaseRelayType",
        "The type of a hop between a base and a relay. Auto leaves it to Type.",
        &Model::m_baseRelayType);
    add("RelayRelayType",
        "The type of a hop between two relays. Auto leaves it to Type.",
        &Model::m_relayRelayType);
    add("RelayTerminalType",
        "The type of a hop between a relay and a terminal. Auto leaves it to Type.",
        &Model::m_relayTerminalType);
    add("BaseTerminalType",
        "The type of a hop between a base and a terminal. Auto leaves it to Type.",
        &Model::m_baseTerminalType);
}

Ieee80216jPropagationLossModel::Ieee80216jPropagationLossModel()
    : PathLossModel(IEEE_80216J, Reads::POSITIONS),
      m_parts{MakeSuburbanPart("A"),
              MakeSuburbanPart("B"),
              MakeSuburbanPart("C"),
              CreateObject<WinnerB5aPropagationLossModel>(),
              CreateObject<WinnerC2PropagationLossModel>(),
              CreateObject<WinnerB1PropagationLossModel>(),
              CreateObject<ItuIndoorOfficePropagationLossModel>()}
{
}

Ieee80216jPropagationLossModel::HopType
Ieee80216jPropagationLossModel::GetHopType(Ptr<MobilityModel> a, Ptr<MobilityModel> b) const
{
    const auto [first, second] = GetEnds(*this, a, b);
    return GetHopType(first, second);
}

Ieee80216jPropagationLossModel::HopType
Ieee80216jPropagationLossModel::GetHopType(const End& a, const End& b) const
{
    return Classify(GetLink(Orient(a, b))).type;
}

bool
Ieee80216jPropagationLossModel::IsOrderFree() const
{
    return !m_conditionModel;
}

PathLossModel&
Ieee80216jPropagationLossModel::GetPart(HopType type) const
{
    return *m_parts[type - TYPE_A];
}

void
Ieee80216jPropagationLossModel::Prepare()
{
    CheckLosRule(*this, m_conditionModel);
    for (HopType type : {TYPE_A, TYPE_B, TYPE_C})
    {
        GetPart(type).SetAttribute("Variant", EnumValue(m_variant));
    }
    dynamic_cast<ConditionSettings&>(GetPart(TYPE_F)) = *this;
    dynamic_cast<LosRuleSettings&>(GetPart(TYPE_F)) = *this;
    dynamic_cast<StreetSettings&>(GetPart(TYPE_F)) = *this;
    dynamic_cast<FloorSettings&>(GetPart(TYPE_G)) = *this;
    for (const Ptr<PathLossModel>& part : m_parts)
    {
        part->SetAttribute("Frequency", DoubleValue(GetCarrier().hertz));
    }

    const HopType usual = m_baseTerminalType != TYPE_AUTO ? m_baseTerminalType
                          : m_type != TYPE_AUTO           ? m_type
                                                          : GetTypeOfHeights(IEEE_80216J.baseHeight,
                                                                   IEEE_80216J.terminalHeight);
    SetRanges(GetPart(usual).GetRanges());
}

int64_t
Ieee80216jPropagationLossModel::DoAssignStreams(int64_t stream)
{
    // The stream goes to the user's condition model too, so the part must have it by now.
    dynamic_cast<ConditionSettings&>(GetPart(TYPE_F)) = *this;
    return GetPart(TYPE_F).AssignStreams(stream);
}

void
Ieee80216jPropagationLossModel::DoDispose()
{
    m_conditionModel = nullptr;
    GetPart(TYPE_F).Dispose();
    PathLossModel::DoDispose();
}

Ieee80216jPropagationLossModel::HopType
Ieee80216jPropagationLossModel::GetTypeOfRoles(const Antennas& ends) const
{
    // An unmarked end is the base if it comes first, and else the terminal.
    const Role first = ends.base.role == Role::UNMARKED ? Role::BASE : ends.base.role;
    const Role second = ends.terminal.role == Role::UNMARKED ? Role::TERMINAL : ends.terminal.role;
    if (first == Role::RELAY)
    {
        return second == Role::RELAY ? m_relayRelayType : m_relayTerminalType;
    }
    if (first == second)
    {
        return TYPE_AUTO;
    }
    return second == Role::RELAY ? m_baseRelayType : m_baseTerminalType;
}

Ieee80216jPropagationLossModel::HopType
Ieee80216jPropagationLossModel::GetTypeOfHeights(double baseHeight, double terminalHeight) const
{
    const bool baseAbove = baseHeight > m_roofHeight;
    if (baseAbove == (terminalHeight > m_roofHeight))
    {
        return baseAbove ? TYPE_D : TYPE_F;
    }
    return m_environment == URBAN ? TYPE_E : static_cast<HopType>(TYPE_A + int{m_terrain});
}

Ieee80216jPropagationLossModel::Hop
Ieee80216jPropagationLossModel::Classify(const Link& link) const
{
    const HopType ofRoles = GetTypeOfRoles(link);
    if (ofRoles != TYPE_AUTO || m_type != TYPE_AUTO)
    {
        return {ofRoles != TYPE_AUTO ? ofRoles : m_type, false};
    }

    if (const Indoors in = FindBuildings(link.base, link.terminal);
        in.base && in.base == in.terminal)
    {
        return {TYPE_G, false};
    }
    const HopType type = GetTypeOfHeights(link.baseHeight, link.terminalHeight);
    return {type, (type <= TYPE_C || type == TYPE_E) && link.terminalHeight > link.baseHeight};
}

Traits
Ieee80216jPropagationLossModel::GetTraits() const
{
    return m_type == TYPE_G ? Chain::GetTraits(GetPart(TYPE_G)) : PathLossModel::GetTraits();
}

Prediction
Ieee80216jPropagationLossModel::Predict(const Link& link) const
{
    const Hop hop = Classify(link);
    if (hop.type == TYPE_G && m_type != TYPE_G) // The checks of a chain see only Type
    {
        CheckRange({"frequency of an indoor hop",
                    Unit::HERTZ,
                    /* mayAbort */ false,
                    " Type G ignores the carrier: it gives the loss of 2 GHz."},
                   link.frequency,
                   {1.5e9, 2.5e9});
    }
    if (!hop.upsideDown)
    {
        return Delegate(GetPart(hop.type), link);
    }
    Link turned = link;
    std::swap(turned.base, turned.terminal);
    std::swap(turned.baseHeight, turned.terminalHeight);
    Prediction prediction = Delegate(GetPart(hop.type), turned);
    m_upsideDownRanges = *prediction.ranges;
    std::swap(m_upsideDownRanges.baseHeight, m_upsideDownRanges.terminalHeight);
    prediction.ranges = &m_upsideDownRanges;
    return prediction;
}

} // namespace ns3
