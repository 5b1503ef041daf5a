// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-foreign-models.h"

#include "../../model/chain/pathloss-inspection.h"
#include "../../model/support/pathloss-text.h"

#include "ns3/boolean.h"
#include "ns3/channel-condition-model.h"
#include "ns3/double.h"
#include "ns3/nstime.h"
#include "ns3/pathloss-error.h"
#include "ns3/pathloss-factory.h"
#include "ns3/pathloss-ranges.h"
#include "ns3/three-gpp-propagation-loss-model.h"

#include <algorithm>
#include <array>

namespace ns3::pathloss::detail
{

namespace
{

/// ns3::Cost231PropagationLossModel takes its heights from these two attributes alone.
constexpr const char* COST231_BASE_HEIGHT = "BSAntennaHeight";
constexpr const char* COST231_TERMINAL_HEIGHT = "SSAntennaHeight"; //!< The terminal's

/**
 * Refuse what ns-3's 3GPP models would end the process for.
 * \param tid a loss model's class
 * \param frequency its frequency in Hz, if that is known
 */
void
CheckThreeGppCanRun(TypeId tid, std::optional<double> frequency)
{
    if (!IsKindOf(tid, ThreeGppPropagationLossModel::GetTypeId()))
    {
        return;
    }
    if (GetShortName(tid).rfind("ThreeGppNTN", 0) == 0)
    {
        Refuse(tid.GetName(), " is for links to satellites; choose a model for the ground");
    }
    const Range range{0.5e9, GetShortName(tid) == "ThreeGppRma" ? 30e9 : 100e9};
    if (frequency && !range.Contains(*frequency))
    {
        Refuse(tid.GetName(),
               " cannot run at ",
               FormatQuantity(*frequency, Unit::HERTZ),
               "; give a frequency from ",
               FormatRange(range, Unit::HERTZ));
    }
}

} // namespace

std::string
CompleteModelString(const std::string& model, const LinkSetting& setting)
{
    const TypeId tid = ParseModel(model).GetTypeId();
    CheckThreeGppCanRun(tid, setting.frequency);

    using Wanted = std::pair<const char*, std::optional<double>>;
    std::vector<std::string> items;
    for (const auto& [name, value] : {Wanted{"Frequency", setting.frequency},
                                      {"BaseHeight", setting.baseHeight},
                                      {"TerminalHeight", setting.terminalHeight},
                                      {COST231_BASE_HEIGHT, setting.baseHeight},
                                      {COST231_TERMINAL_HEIGHT, setting.terminalHeight},
                                      {"ShadowingEnabled", 0},
                                      {"ShadowSigmaOutdoor", 0}})
    {
        if (value && HasAttribute(tid, name))
        {
            items.push_back(name + ('=' + FormatRounded(*value)));
        }
    }

    // Of two values for one attribute the later holds, so the string's own go last.
    const std::string_view text = Trim(model);
    if (const auto open = text.find('['); open != std::string_view::npos && open + 2 < text.size())
    {
        items.emplace_back(text.substr(open + 1, text.size() - open - 2));
    }
    return tid.GetName() + (items.empty() ? "" : '[' + Join(items, "|") + ']');
}

bool
IsLawOfDistance(TypeId tid)
{
    const std::array<std::string_view, 6> others{"FixedRss",
                                                 "Jakes",
                                                 "Matrix",
                                                 "Nakagami",
                                                 "Random",
                                                 "Range"};
    return std::find(others.begin(), others.end(), GetShortName(tid)) == others.end();
}

bool
NeedsNodes(TypeId tid)
{
    // Of another module's models nothing is known.
    return IsKindOf(tid, ThreeGppPropagationLossModel::GetTypeId()) ||
           tid == MatrixPropagationLossModel::GetTypeId() ||
           (tid.GetGroupName() != "Propagation" && tid.GetGroupName() != "Buildings");
}

void
CheckForeignModel(const Ptr<PropagationLossModel>& model)
{
    const auto threeGpp = DynamicCast<ThreeGppPropagationLossModel>(model);
    if (!threeGpp)
    {
        return;
    }
    const TypeId tid = model->GetInstanceTypeId();
    CheckThreeGppCanRun(tid, threeGpp->GetFrequency());
    if (BooleanValue enforce;
        model->GetAttributeFailSafe("EnforceParameterRanges", enforce) && enforce.Get())
    {
        Refuse(tid.GetName(),
               "::EnforceParameterRanges would abort at the first link out of range; leave it off");
    }
}

void
DrawForEachLink(const Ptr<ChannelConditionModel>& condition)
{
    // ns-3 keeps what it drew for a pair of nodes until that is older than UpdatePeriod. Here one
    // pair stands for every link and no time passes, so only a negative period makes it draw again.
    if (DynamicCast<ThreeGppChannelConditionModel>(condition))
    {
        condition->SetAttribute("UpdatePeriod", TimeValue(Seconds(-1)));
    }
}

LinkSetting
GetForeignSetting(const Ptr<PropagationLossModel>& model)
{
    return {ReadNumberAttribute(*model, "Frequency"),
            ReadNumberAttribute(*model, COST231_BASE_HEIGHT),
            ReadNumberAttribute(*model, COST231_TERMINAL_HEIGHT)};
}

void
SetForeignHeights(const Ptr<PropagationLossModel>& model, double base, double terminal)
{
    model->SetAttributeFailSafe(COST231_BASE_HEIGHT, DoubleValue(base));
    model->SetAttributeFailSafe(COST231_TERMINAL_HEIGHT, DoubleValue(terminal));
}

} // namespace ns3::pathloss::detail
