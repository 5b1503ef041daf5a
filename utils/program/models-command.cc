// SPDX-License-Identifier: GPL-2.0-only

#include "model-options.h"

#include "ns3/pathloss-catalogue.h"

#include <array>

namespace ns3::pathloss::program
{

namespace
{

/// One of the four quantities that have a range.
struct RangedColumn
{
    const char* name;             //!< Its name
    const char* suffix;           //!< Its unit, in a column's name
    detail::Unit unit;            //!< Its unit
    Range ValidityRanges::*range; //!< Its range
};

/// The quantities that have a range.
constexpr std::array<RangedColumn, 4> RANGED_COLUMNS{{
    {"frequency", "_hz", detail::Unit::HERTZ, &ValidityRanges::frequency},
    {"base", "_m", detail::Unit::METRE, &ValidityRanges::baseHeight},
    {"terminal", "_m", detail::Unit::METRE, &ValidityRanges::terminalHeight},
    {"distance", "_m", detail::Unit::METRE, &ValidityRanges::distance},
}};

/**
 * \param model a model
 * \param inWords true for each range as a reader wants it, false for its two ends as numbers
 * \return what the catalogue says of it, with each value's name
 */
std::vector<std::pair<std::string, Report::Value>>
ListFacts(const ModelInfo& model, bool inWords)
{
    const std::array<const char*, 4> kinds{"median", "addition", "ns-3", "ns-3 other"};
    std::vector<std::pair<std::string, Report::Value>> facts{
        {"model", model.name},
        {"kind", kinds.at(static_cast<std::size_t>(model.kind))}};
    for (const auto& [name, suffix, unit, member] : RANGED_COLUMNS)
    {
        const Range range = model.ranges.value_or(ValidityRanges{}).*member;
        if (inWords)
        {
            facts.emplace_back(name, model.ranges ? FormatRange(range, unit) : Report::Value());
        }
        else
        {
            facts.emplace_back(std::string("min_") + name + suffix, range.min);
            facts.emplace_back(std::string("max_") + name + suffix, range.max);
        }
    }
    facts.emplace_back("summary", model.summary.empty() ? Report::Value() : model.summary);
    return facts;
}

/**
 * \param model a model
 * \param inWords as for ListFacts()
 * \return its ranges, reference and attributes
 */
Report
ReportOneModel(const ModelInfo& model, bool inWords)
{
    Report report;
    for (const auto& [name, value] : ListFacts(model, inWords))
    {
        report.Add(name, value);
    }
    report.Add("type", model.typeName);
    report.Add("reference", model.reference.empty() ? Report::Value() : model.reference);
    report.Add("typical_base_m", model.typical.baseHeight);
    report.Add("typical_terminal_m", model.typical.terminalHeight);

    Report::Table table{"attributes", {"attribute", "default", "choices", "help"}, {}};
    for (const auto& attribute : model.attributes)
    {
        table.rows.push_back(
            {attribute.name, attribute.initial, attribute.choices, attribute.help});
    }
    report.AddTable(std::move(table));
    return report;
}

/**
 * \param arguments what the user gave
 * \return the catalogue, or one model's page of it
 */
Report
RunModels(const Arguments& arguments)
{
    const bool inWords = arguments.GetFormat() == Report::Format::TABLE;
    const LinkSetting setting = GetLinkSetting(arguments);
    std::optional<double> distance;
    if (arguments.Has("distance"))
    {
        distance = arguments.GetLength("distance");
    }
    const bool filtered =
        setting.frequency || setting.baseHeight || setting.terminalHeight || distance;

    if (const auto& name = arguments.GetOperand())
    {
        const ModelInfo model = DescribeModel(*name);
        Report report = ReportOneModel(model, inWords);
        if (filtered)
        {
            report.Add("valid",
                       model.ranges ? IsValidAt(*name, setting, distance) : Report::Value());
        }
        return report;
    }

    Report::Table table{"models", {}, {}};
    for (const auto& [name, value] : ListFacts({}, inWords))
    {
        table.columns.push_back(name);
    }
    for (const ModelInfo& model : ListModels())
    {
        if (!filtered || IsValidAt(model.typeName, setting, distance))
        {
            auto& row = table.rows.emplace_back();
            for (const auto& [name, value] : ListFacts(model, inWords))
            {
                row.push_back(value);
            }
        }
    }
    Report report;
    report.AddTable(std::move(table));
    return report;
}

/// The models command.
const Registration g_models({
    "models",
    "[NAME]",
    "List the models, or show one model's attributes, ranges and reference",
    "models --frequency=3.5GHz --base=30 --terminal=2",
    {
        {"frequency", "HZ", "List only the models that are valid at this frequency"},
        {"base", "M", "List only those that are valid at this base height"},
        {"terminal", "M", "List only those that are valid at this terminal height"},
        {"distance", "M", "List only those that are valid at this distance"},
    },
    &RunModels,
});

} // namespace

} // namespace ns3::pathloss::program
