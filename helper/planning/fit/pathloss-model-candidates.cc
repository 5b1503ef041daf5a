// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-model-candidates.h"

#include "../../../model/chain/pathloss-chain-making.h"
#include "../../../model/support/pathloss-text.h"
#include "../pathloss-planning-chain.h"

#include "ns3/pathloss-catalogue.h"
#include "ns3/pathloss-types.h"
#include "ns3/tuned-propagation-loss-model.h"

#include <algorithm>
#include <sstream>

namespace ns3::pathloss::detail
{
namespace
{

/// The ranges that 3GPP TR 38.901, table 7.4.1-1, gives its models, which ns-3 does not report.
constexpr std::pair<std::string_view, ValidityRanges> THREE_GPP_RANGES[] = {
    {"ThreeGppRma", {{0.5e9, 30e9}, {10, 150}, {1, 10}, {10, 10e3}}},
    {"ThreeGppUma", {{0.5e9, 100e9}, {25, 25}, {1.5, 22.5}, {10, 5e3}}},
    {"ThreeGppUmiStreetCanyon", {{0.5e9, 100e9}, {10, 10}, {1.5, 22.5}, {10, 5e3}}},
    {"ThreeGppIndoorOffice", {{0.5e9, 100e9}, {}, {}, {1, 150}}},
};

/// A model for small cells, whose ranges are wider than the links that it was made for.
struct SmallCellModel
{
    std::string_view name; //!< Its short name
    double baseHeight;     //!< The greatest in such a cell, in metres
    double distance;       //!< Likewise
};

/// Those for offices, and for streets with the base below the roofs.
constexpr SmallCellModel SMALL_CELL_MODELS[] = {
    {"ItuIndoorOffice", 6, 100},
    {"ThreeGppIndoorOffice", 6, 100},
    {"ItuManhattan", 15, 1000},
    {"ItuPedestrian", 15, 1000},
    {"WinnerB1", 15, 1000},
};

/// Whether a chain has a model over terrain, at any depth.
bool
HoldsTerrainModel(const ChainDescription& chain)
{
    return std::any_of(chain.begin(), chain.end(), [](const Description& each) {
        return IsOverTerrain(each) || HoldsTerrainModel(each.GetNested());
    });
}

/// A model's "Attribute=value" items for the line of sight; one empty item if it has none.
std::vector<std::string>
ListConditions(const ModelInfo& info)
{
    for (const auto& attribute : info.attributes)
    {
        if (info.kind == ModelInfo::Kind::FOREIGN && attribute.name == "ChannelConditionModel")
        {
            return {"ChannelConditionModel=AlwaysLos", "ChannelConditionModel=NeverLos"};
        }
        if (attribute.name == "Condition")
        {
            return {attribute.initial == "Los" ? "" : "Condition=Los",
                    attribute.initial == "Nlos" ? "" : "Condition=Nlos"};
        }
    }
    return {""};
}

/// An empty item for a model's defaults, then one for each other environment or method.
std::vector<std::string>
ListEnvironments(const ModelInfo& info)
{
    std::vector<std::string> items{""};
    for (const auto& [name, initial, choices, help] : info.attributes)
    {
        // Those of ns-3's models are the same formulas again, some with wrong constants.
        if (info.kind != ModelInfo::Kind::MEDIAN ||
            (name != "Environment" && name != "Terrain" && name != "CitySize" && name != "Method"))
        {
            continue;
        }
        std::istringstream values(choices);
        for (std::string value; std::getline(values, value, '|');)
        {
            if (value != initial)
            {
                items.push_back(Concat(name, '=', value));
            }
        }
    }
    return items;
}

} // namespace

TypeId
GetMainType(const std::string& model)
{
    const ChainDescription chain = DescribeChain(model);
    return chain[FindMainModel(chain)].GetTypeId();
}

bool
UsesTerrain(const std::string& model)
{
    return HoldsTerrainModel(DescribeChain(model));
}

std::vector<std::string>
ListCandidates(bool withTerrain)
{
    std::vector<std::string> candidates;
    for (const ModelInfo& info : ListModels())
    {
        const TypeId tid = TypeId::LookupByName(info.typeName);
        if ((info.kind != ModelInfo::Kind::FOREIGN && info.kind != ModelInfo::Kind::MEDIAN) ||
            tid == TunedPropagationLossModel::GetTypeId() || info.name == "RainScatter" ||
            (!withTerrain && UsesTerrain(info.name)))
        {
            continue;
        }
        for (const std::string& environment : ListEnvironments(info))
        {
            for (const std::string& condition : ListConditions(info))
            {
                const bool both = !environment.empty() && !condition.empty();
                const std::string items = Concat(environment, both ? "|" : "", condition);
                candidates.push_back(items.empty() ? info.name : info.name + '[' + items + ']');
            }
        }
    }
    return candidates;
}

bool
IsSuited(const std::string& model, const LinkSetting& setting, double distance)
{
    const ModelInfo info = DescribeModel(model);
    std::optional<ValidityRanges> ranges = info.ranges;
    for (const auto& [name, published] : THREE_GPP_RANGES)
    {
        ranges = name == info.name ? published : ranges;
    }
    if (!ranges)
    {
        return info.name == "Friis";
    }
    for (const auto& [name, baseHeight, longest] : SMALL_CELL_MODELS)
    {
        if (name == info.name)
        {
            ranges->baseHeight.max = std::min(ranges->baseHeight.max, baseHeight);
            ranges->distance.max = std::min(ranges->distance.max, longest);
        }
    }
    // Engineers use Hata's formulas at 2.1 GHz, from a 20 m mast, and far inside their first 1 km.
    const auto isNear = [](std::optional<double> value, Range range, double under, double over) {
        return !value || Range{range.min / under, range.max * over}.Contains(*value);
    };
    return isNear(setting.frequency, ranges->frequency, 1.25, 1.25) &&
           isNear(setting.baseHeight, ranges->baseHeight, 1.5, 1.5) &&
           isNear(setting.terminalHeight, ranges->terminalHeight, 1.5, 1.5) &&
           isNear(distance, ranges->distance, 5, 1.5);
}

} // namespace ns3::pathloss::detail
