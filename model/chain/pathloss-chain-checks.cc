// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-chain-checks.h"

#include "../support/pathloss-text.h"

#include "ns3/channel-list.h"
#include "ns3/channel.h"
#include "ns3/pathloss-run.h"
#include "ns3/pathloss-types.h"

#include <algorithm>

namespace ns3::pathloss::detail
{
namespace
{

/// A model is no longer good for a carrier that differs from its own by more than this share.
constexpr double CARRIER_TOLERANCE = 0.25;

/**
 * \param model a model
 * \return its short name
 */
std::string
NameModel(const Ptr<PropagationLossModel>& model)
{
    return GetShortName(model->GetInstanceTypeId());
}

/**
 * \param head the first model of a chain, or null
 * \param behind the models that a link has passed
 * \return for each class of link, the models that it passes. A median stands for what is inside it
 */
std::vector<Models>
ListWays(Ptr<PropagationLossModel> head, const Models& behind = {})
{
    std::vector<Models> ways{behind};
    for (; head && !std::count(ways[0].begin(), ways[0].end(), head); head = head->GetNext())
    {
        const bool isMedian = Chain::GetTraits(*head).part == Part::MEDIAN;
        const std::vector<Chain*> nested =
            isMedian ? std::vector<Chain*>() : Chain::GetNested(*head);
        std::vector<Models> longer;
        for (Models& way : ways)
        {
            way.push_back(head);
            for (const Chain* chain : nested)
            {
                const std::vector<Models> through = ListWays(chain->GetHead(), way);
                longer.insert(longer.end(), through.begin(), through.end());
            }
        }
        ways = nested.empty() ? ways : longer;
    }
    return ways;
}

/**
 * \param way the models that a link passes
 * \param extra a loss, which the user is told of if two of them include it
 */
void
WarnOfDoubleCount(const Models& way, Extra extra)
{
    std::vector<std::pair<Ptr<PropagationLossModel>, std::string>> found;
    for (const auto& model : way)
    {
        if (const char* remedy = Chain::GetTraits(*model).includes[extra])
        {
            found.emplace_back(model, remedy);
        }
    }
    for (const auto& model : way)
    {
        if (ChainNotes* notes = Chain::GetNotes(*model))
        {
            notes->included[extra] |= !found.empty();
        }
    }
    // Two medians are a greater fault, which is told of by itself.
    const auto adder = std::find_if(found.begin(), found.end(), [](const auto& each) {
        return Chain::GetTraits(*each.first).part != Part::MEDIAN;
    });
    if (found.size() < 2 || adder == found.end())
    {
        return;
    }
    const auto& [culprit, remedy] = found[adder == found.begin() ? 1 : 0];
    bool told = false;
    for (const auto& model : {culprit, adder->first})
    {
        ChainNotes* notes = Chain::GetNotes(*model);
        told |= notes && std::exchange(notes->told[extra], true);
    }
    constexpr std::array<const char*, EXTRA_COUNT> FAULTS{"shadowing is counted twice",
                                                          "a building's wall counts twice",
                                                          "clutter counts twice"};
    if (!told)
    {
        WarnOnceInRun(Concat(culprit->GetInstanceTypeId().GetName(),
                             ": ",
                             NameModel(adder->first),
                             " is in the same chain, so ",
                             FAULTS[extra],
                             ". ",
                             remedy.empty() ? "Keep one of the two." : remedy));
    }
}

/**
 * \param model a model
 * \return the head of the channel's chain that it is in, or null
 */
Ptr<PropagationLossModel>
FindInstalledChain(const Ptr<PropagationLossModel>& model)
{
    for (auto channel = ChannelList::Begin(); channel != ChannelList::End(); ++channel)
    {
        PointerValue loss;
        (*channel)->GetAttributeFailSafe("PropagationLossModel", loss);
        const Models models = Chain::ListModels(loss.Get<PropagationLossModel>());
        if (std::count(models.begin(), models.end(), model))
        {
            return models.front();
        }
    }
    return nullptr;
}

/**
 * \param head the first model of a chain that a script or a stack has put on a channel
 * \return a message for each fault of its carrier
 */
std::vector<std::string>
FindCarrierFaults(const Ptr<PropagationLossModel>& head)
{
    std::vector<std::string> faults;
    std::optional<double> carrier;
    const Models way = ListWays(head).front();
    for (const auto& model : way)
    {
        const ChainNotes* notes = Chain::GetNotes(*model);
        const std::optional<double> hertz = ReadNumberAttribute(*model, "Frequency");
        if (!notes || !(hertz > 0))
        {
            continue;
        }
        const std::string name = model->GetInstanceTypeId().GetName();
        const std::string used = FormatQuantity(*hertz, Unit::HERTZ);
        if (!notes->hasFrequency && Chain::GetTraits(*model).usesCarrier)
        {
            faults.push_back(name + ": no Frequency was given, so the default of " + used +
                             " is used. A channel does not tell its models the carrier: set it.");
        }
        else if (!carrier && notes->firstFrequency && notes->firstFrequency != hertz)
        {
            faults.push_back(name + ": the loss is computed at " + used + ", not at the " +
                             FormatQuantity(*notes->firstFrequency, Unit::HERTZ) +
                             " that was given first. LteHelper sets the Frequency from the EARFCN; "
                             "to keep your own, use LtePathLossHelper.");
        }
        carrier = carrier || !notes->hasFrequency ? carrier : hertz;
    }
    return faults.empty() && carrier ? FindIgnoredCarriers(head, *carrier) : faults;
}

} // namespace

void
WarnOfDoubleCounts(const Ptr<PropagationLossModel>& head)
{
    for (const Models& way : ListWays(head))
    {
        for (const Extra extra : {EXTRA_SHADOWING, EXTRA_WALLS, EXTRA_CLUTTER})
        {
            WarnOfDoubleCount(way, extra);
        }
    }
}

std::vector<std::string>
FindMedianFaults(const Ptr<PropagationLossModel>& head)
{
    std::vector<std::string> faults;
    for (const Models& way : ListWays(head))
    {
        std::vector<std::string> all;
        std::vector<std::string> medians;
        bool isKnown = true;
        for (const auto& model : way)
        {
            const Part part = Chain::GetTraits(*model).part;
            isKnown &= part != Part::UNKNOWN;
            if (model->GetInstanceTypeId().HasConstructor()) // The others are a helper's own
            {
                all.push_back(NameModel(model));
            }
            if (part == Part::MEDIAN)
            {
                medians.push_back(NameModel(model));
            }
        }
        const auto has = [&medians](const char* name) {
            return std::count(medians.begin(), medians.end(), name) > 0;
        };
        if (medians.empty() && isKnown)
        {
            faults.push_back("the chain has no median path loss, only " + Join(all, " and ") +
                             ", so a signal does not weaken with distance. Give it a model such as "
                             "Hata: with a helper's SetModel(), or as the shadowing's Model.");
        }
        else if (medians.size() > 1)
        {
            faults.push_back(Concat(
                "the chain has ",
                medians.size(),
                " median path losses, ",
                Join(medians, " and "),
                ", which are added up. Keep one.",
                has("KnifeEdge") ? " For the hills alone, use KnifeEdge[ExcessOnly=true]." : "",
                has("LogDistance") ? " YansWifiChannelHelper::Default() holds a LogDistance "
                                     "model; WifiPathLossHelper replaces it."
                                   : ""));
        }
    }
    return faults;
}

std::vector<std::string>
FindIgnoredCarriers(const Ptr<PropagationLossModel>& head, double hertz)
{
    std::vector<std::string> faults;
    for (const Models& way : ListWays(head))
    {
        for (const auto& model : way)
        {
            const double own = Chain::GetTraits(*model).ownCarrier;
            const double given = ReadNumberAttribute(*model, "Frequency").value_or(hertz);
            if (own > 0 && std::abs(given - own) > CARRIER_TOLERANCE * own)
            {
                const char* remedy = LookUpNs3Model(model->GetInstanceTypeId()).carrierRemedy;
                faults.push_back(Concat(model->GetInstanceTypeId().GetName(),
                                        " ignores the carrier frequency: it gives the loss of ",
                                        FormatQuantity(own, Unit::HERTZ),
                                        ", not of ",
                                        FormatQuantity(given, Unit::HERTZ),
                                        ". ",
                                        remedy));
            }
        }
    }
    return faults;
}

std::string
DescribeDefaultCarrier(const Ptr<PropagationLossModel>& head)
{
    for (const auto& model : Chain::ListModels(head))
    {
        const std::optional<double> hertz = ReadNumberAttribute(*model, "Frequency");
        if (hertz > 0 && Chain::GetTraits(*model).usesCarrier)
        {
            return "no frequency was given, so " + NameModel(model) + " uses its default of " +
                   FormatQuantity(*hertz, Unit::HERTZ) + '.';
        }
    }
    return "";
}

void
MarkChecked(const Ptr<PropagationLossModel>& head)
{
    for (const auto& model : Chain::ListModels(head))
    {
        if (ChainNotes* notes = Chain::GetNotes(*model))
        {
            notes->isChecked = true;
        }
    }
}

void
CheckSurroundings(LinkLossModel& model)
{
    if (model.GetNext() || !Chain::GetNested(model).empty())
    {
        WarnOfDoubleCounts(&model);
    }
    const ChainNotes& notes = *Chain::GetNotes(model);
    const auto head = !notes.isChecked && WatchRun() ? FindInstalledChain(&model) : nullptr;
    if (head && !notes.isChecked) // The search prepares other models, which may have done this
    {
        MarkChecked(head);
        WarnOfDoubleCounts(head);
        for (const std::string& fault : FindMedianFaults(head))
        {
            WarnOnceInRun("on a channel, " + fault);
        }
        for (const std::string& fault : FindCarrierFaults(head))
        {
            WarnOnceInRun(fault);
        }
    }
}

} // namespace ns3::pathloss::detail
