// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-chain-checks.h"

#include "../support/pathloss-text.h"
#include "pathloss-chain-making.h"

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
 * \param way the models that a link passes; they are told, and so are those inside its medians
 * \param extra a loss that their chain includes
 */
void
NoteIncluded(const Models& way, Extra extra)
{
    Models models = way;
    for (const auto& model : way)
    {
        if (Chain::GetTraits(*model).part != Part::MEDIAN)
        {
            continue;
        }
        for (const Chain* nested : Chain::GetNested(*model))
        {
            const Models inside = Chain::ListModels(nested->GetHead());
            models.insert(models.end(), inside.begin(), inside.end());
        }
    }
    for (const auto& model : models)
    {
        if (ChainNotes* notes = Chain::GetNotes(*model))
        {
            notes->included[extra] = true;
        }
    }
}

/**
 * \param way the models that a link passes
 * \param extra a loss
 * \return a message if two of them include it, and the user does not know yet
 */
std::optional<std::string>
FindDoubleCount(const Models& way, Extra extra)
{
    std::vector<std::pair<Ptr<PropagationLossModel>, std::string>> found;
    for (const auto& model : way)
    {
        if (const char* remedy = Chain::GetTraits(*model).includes[extra])
        {
            found.emplace_back(model, remedy);
        }
    }
    if (found.empty())
    {
        return std::nullopt;
    }
    NoteIncluded(way, extra);
    // Two medians are a greater fault, which is told of by itself.
    const auto adder = std::find_if(found.begin(), found.end(), [](const auto& each) {
        return Chain::GetTraits(*each.first).part != Part::MEDIAN;
    });
    if (found.size() < 2 || adder == found.end())
    {
        return std::nullopt;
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
                                                          "clutter counts twice",
                                                          "the hills count twice",
                                                          "rain counts twice"};
    if (told)
    {
        return std::nullopt;
    }
    return Concat(culprit->GetInstanceTypeId().GetName(),
                  ": ",
                  NameModel(adder->first),
                  " is in the same chain, so ",
                  FAULTS[extra],
                  ". ",
                  remedy.empty() ? "Keep one of the two." : remedy);
}

/**
 * \param way the models that a link passes
 * \return a message for each that would take a height above sea level for one above the ground
 */
std::vector<std::string>
FindDatumFaults(const Models& way)
{
    const auto sea = std::find_if(way.begin(), way.end(), [](const auto& model) {
        return Chain::GetTraits(*model).datum == Datum::SEA_LEVEL;
    });
    std::vector<std::string> faults;
    for (auto model = way.begin(); sea != way.end() && model != way.end(); ++model)
    {
        // An addition with heights of its own leaves z to the median.
        const auto misreads = [&](const char* height) {
            return ReadNumberAttribute(**model, height) == 0.0 &&
                   (Chain::GetTraits(**sea).part == Part::MEDIAN ||
                    ReadNumberAttribute(**sea, height) == 0.0);
        };
        if (Chain::GetTraits(**model).datum == Datum::GROUND &&
            (misreads("BaseHeight") || misreads("TerminalHeight")))
        {
            faults.push_back(Concat(NameModel(*sea),
                                    " has HeightReference=SeaLevel, but ",
                                    NameModel(*model),
                                    " takes a node's z as its height above the ground. Give ",
                                    NameModel(*model),
                                    " its own BaseHeight and TerminalHeight."));
        }
    }
    return faults;
}

/**
 * \param median a median, which may correct a chain of others
 * \return FindMedianFaults() of that chain
 */
std::vector<std::string>
FindFaultsInside(const PropagationLossModel& median)
{
    const std::vector<Chain*> nested = Chain::GetNested(median);
    return nested.empty() || !nested.front()->GetHead()
               ? std::vector<std::string>()
               : FindMedianFaults(nested.front()->GetHead());
}

} // namespace

std::vector<std::string>
FindDoubleCounts(const Ptr<PropagationLossModel>& head)
{
    std::vector<std::string> faults;
    for (const Models& way : ListWays(head))
    {
        for (const Extra extra : EXTRAS)
        {
            if (const auto fault = FindDoubleCount(way, extra))
            {
                faults.push_back(*fault);
            }
        }
    }
    return faults;
}

std::vector<std::string>
FindMedianFaults(const Ptr<PropagationLossModel>& head, const std::vector<std::string>& others)
{
    std::vector<std::string> faults;
    for (const Models& way : ListWays(head))
    {
        std::vector<std::string> all;
        std::vector<std::string> medians = others;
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
                for (const std::string& fault : FindFaultsInside(*model))
                {
                    faults.push_back("inside " + NameModel(model) + ", " + fault);
                }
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
        const std::vector<std::string> ofHeights = FindDatumFaults(way);
        faults.insert(faults.end(), ofHeights.begin(), ofHeights.end());
    }
    return faults;
}

std::vector<std::string>
FindOtherCarriers(const Ptr<PropagationLossModel>& head, double hertz)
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
            else if (given > 0 && std::abs(given - hertz) > CARRIER_TOLERANCE * hertz &&
                     Chain::GetTraits(*model).usesCarrier)
            {
                faults.push_back(Concat(model->GetInstanceTypeId().GetName(),
                                        " has a Frequency of ",
                                        FormatQuantity(given, Unit::HERTZ),
                                        ", but the chain's carrier is ",
                                        FormatQuantity(hertz, Unit::HERTZ),
                                        ". Give the frequency in one place only."));
            }
        }
    }
    return faults;
}

std::vector<std::string>
FindIgnoredHeights(const Ptr<PropagationLossModel>& head)
{
    std::vector<std::string> faults;
    for (const Models& way : ListWays(head))
    {
        for (const auto& model : way)
        {
            const TypeId tid = model->GetInstanceTypeId();
            const auto isUnset = [&](const char* name) {
                TypeId::AttributeInformation height;
                return name && tid.LookupAttributeByName(name, &height) &&
                       !FindUsersDefault(tid, name) &&
                       ReadNumberAttribute(*model, name) ==
                           DynamicCast<const DoubleValue>(height.initialValue)->Get();
            };
            const auto [base, terminal] = LookUpNs3Model(tid).heights;
            if (isUnset(base) && isUnset(terminal))
            {
                faults.push_back(Concat(tid.GetName(),
                                        " ignores the nodes' heights. Set its ",
                                        base,
                                        " and ",
                                        terminal,
                                        ", or use Tuned[Model=",
                                        NameModel(model),
                                        "], which follows the nodes."));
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
        // Some of ns-3's models take a Frequency and do not give it back.
        const std::optional<double> own = ReadNumberAttribute(*model, "Frequency");
        const std::optional<double> hertz =
            own ? own : GetDefaultFrequency(model->GetInstanceTypeId());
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
            notes->checkedWith = PeekPointer(head);
        }
    }
}

} // namespace ns3::pathloss::detail
