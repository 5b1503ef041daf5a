// SPDX-License-Identifier: GPL-2.0-only

#include "model-options.h"

#include "../../model/support/pathloss-text.h"

#include "ns3/pathloss-error.h"
#include "ns3/pathloss-quantity.h"

#include <cmath>
#include <tuple>

namespace ns3::pathloss::program
{

std::vector<Option>
WithLinkOptions(std::vector<Option> options)
{
    options.insert(
        options.end(),
        {{"frequency", "HZ", "The carrier frequency; by default the model's"},
         {"base", "M", "The base's height; by default the model's typical one"},
         {"terminal", "M", "The terminal's height; by default the model's typical one"}});
    return options;
}

LinkSetting
GetLinkSetting(const Arguments& arguments)
{
    LinkSetting setting;
    if (arguments.Has("frequency"))
    {
        setting.frequency = arguments.GetFrequency("frequency");
    }
    if (arguments.Has("base"))
    {
        setting.baseHeight = arguments.GetLength("base");
    }
    if (arguments.Has("terminal"))
    {
        setting.terminalHeight = arguments.GetLength("terminal");
    }
    return setting;
}

void
WarnOfOverruled(const std::string& model, const LinkSetting& asked, const LinkSetting& inForce)
{
    using detail::Unit;
    for (const auto& [option, wanted, used, unit] :
         {std::tuple{"frequency", asked.frequency, inForce.frequency, Unit::HERTZ},
          {"base", asked.baseHeight, inForce.baseHeight, Unit::METRE},
          {"terminal", asked.terminalHeight, inForce.terminalHeight, Unit::METRE}})
    {
        if (wanted && (!used || std::abs(*used / *wanted - 1) > 1e-9))
        {
            const std::string reason = used ? "its string sets " + FormatQuantity(*used, unit)
                                            : "it has no such attribute";
            detail::Warn(
                detail::ToPrintable(model + " does not use --" + option + ", since " + reason));
        }
    }
}

ModelProbe
MakeProbe(const Arguments& arguments, const std::string& model)
{
    const LinkSetting asked = GetLinkSetting(arguments);
    ModelProbe probe(model, asked);
    WarnOfOverruled(probe.GetName(), asked, probe.GetSetting());
    return probe;
}

void
AddModelValues(Report& report, const std::string& model, const LinkSetting& setting)
{
    report.Add("model", model);
    report.Add("frequency_hz", {setting.frequency, 0});
    report.Add("base_m", setting.baseHeight);
    report.Add("terminal_m", setting.terminalHeight);
}

void
WarnIfOneDraw(ModelProbe& probe)
{
    if (probe.VariesAtOneDistance())
    {
        detail::Warn(detail::ToPrintable(probe.GetName()) +
                     " depends on a random draw or on the position, not only on the distance; "
                     "these losses are for a terminal on the x axis in this --run. If it has a "
                     "Condition or a ChannelConditionModel, set that to choose LOS or NLOS");
    }
}

void
AddPlotHint(Report& report, const Arguments& arguments)
{
    if (!arguments.Has("output") && arguments.GetFormat() == Report::Format::TABLE)
    {
        report.AddPassage("hint", "For the plot, add --output=NAME.png or --output=NAME.svg.\n");
    }
}

} // namespace ns3::pathloss::program
