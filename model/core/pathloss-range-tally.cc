// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-range-tally.h"

#include "ns3/pathloss-error.h"
#include "ns3/pathloss-run.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <mutex>
#include <set>
#include <utility>

namespace ns3::pathloss::detail
{
namespace
{

/// What the models of one class have handed in.
struct ClassTotal
{
    uint64_t evaluations{0};    //!< How many there were
    std::vector<Tally> tallies; //!< The quantities that were outside
};

/// All that the summary is made from.
struct Ledger
{
    std::mutex mutex;                         //!< Guards the rest
    std::set<Tallies*> live;                  //!< Those that have yet to be handed in
    std::map<std::string, ClassTotal> totals; //!< By the name of the class
};

/** \return the one ledger, which is never destroyed, since models may outlive any static object */
Ledger&
GetLedger()
{
    static auto* ledger = new Ledger;
    return *ledger;
}

/**
 * \param tallies some tallies
 * \param quantity a quantity
 * \return its tally among them, which is added if it is new
 */
Tally&
ObtainTally(std::vector<Tally>& tallies, const Ranged& quantity)
{
    const auto known = std::find_if(tallies.begin(), tallies.end(), [&](const Tally& tally) {
        return std::string_view(tally.quantity.name) == quantity.name;
    });
    return known != tallies.end() ? *known : tallies.emplace_back(Tally{quantity});
}

/**
 * \param value a number
 * \return it with three digits
 */
double
RoundToThreeDigits(double value)
{
    const double step = std::pow(10, std::floor(std::log10(std::abs(value))) - 2);
    return std::isnormal(step) ? std::round(value / step) * step : value;
}

/**
 * \param tally a quantity's
 * \param evaluations how many there were
 * \return a sentence that sums it up
 */
std::string
Summary(const Tally& tally, uint64_t evaluations)
{
    const Unit unit = tally.quantity.unit;
    // A model's own queries, such as for a terrain profile, check ranges and are no evaluations.
    evaluations = std::max(evaluations, tally.count);
    const std::string share = Concat(" in ",
                                     RoundToThreeDigits(100.0 * tally.count / evaluations),
                                     " % of evaluations (",
                                     tally.count,
                                     " of ",
                                     evaluations,
                                     ")");
    if (std::string_view(tally.quantity.name) == UNDER_FREE_SPACE.name)
    {
        return Concat("the loss was more than ",
                      FormatWorst(PLAUSIBLE_GAIN, unit),
                      " under free space",
                      share,
                      "; worst ",
                      FormatWorst(tally.worst.max, unit),
                      " under.");
    }
    std::string text = Concat(tally.quantity.name, " was outside the model's range", share);
    for (const auto& [word, side] : {std::pair{"lowest", &Range::min}, {"highest", &Range::max}})
    {
        if (std::isfinite(tally.worst.*side))
        {
            text += Concat("; ",
                           word,
                           " ",
                           FormatQuantity(tally.worst.*side, unit),
                           " (limit ",
                           FormatQuantity(tally.limit.*side, unit),
                           ")");
        }
    }
    return text + '.';
}

} // namespace

std::string
FormatWorst(double value, Unit unit)
{
    return FormatQuantity(RoundToThreeDigits(value), unit);
}

Tallies::Tallies(const Object& model)
    : m_model(model)
{
}

Tallies::~Tallies()
{
    const std::lock_guard lock(GetLedger().mutex);
    if (GetLedger().live.erase(this))
    {
        HandIn();
    }
}

Tally&
Tallies::Obtain(const Ranged& quantity)
{
    return ObtainTally(m_own, quantity);
}

[[gnu::noinline]] void
Tallies::Enlist()
{
    static std::once_flag once;
    std::call_once(once, &AtEndOfRun, &Summarise);
    m_name = m_model.GetInstanceTypeId().GetName();
    const std::lock_guard lock(GetLedger().mutex);
    GetLedger().live.insert(this);
}

void
Tallies::HandIn()
{
    ClassTotal unused;
    ClassTotal& total = isSummarised ? GetLedger().totals[m_name] : unused;
    total.evaluations += std::exchange(evaluations, 0);
    const auto handIn = [&total](Tally& tally) {
        if (tally.count == 0)
        {
            return;
        }
        Tally& sum = ObtainTally(total.tallies, tally.quantity);
        sum.count += std::exchange(tally.count, 0);
        sum.limit = {(tally.worst.min < sum.worst.min ? tally : sum).limit.min,
                     (tally.worst.max > sum.worst.max ? tally : sum).limit.max};
        sum.worst = {std::min(tally.worst.min, sum.worst.min),
                     std::max(tally.worst.max, sum.worst.max)};
        tally.worst = Tally{}.worst;
    };
    std::for_each(common.begin(), common.end(), handIn);
    std::for_each(m_own.begin(), m_own.end(), handIn);
}

void
Tallies::Summarise()
{
    Ledger& ledger = GetLedger();
    const std::lock_guard lock(ledger.mutex);
    for (Tallies* tallies : std::exchange(ledger.live, {}))
    {
        tallies->HandIn();
    }
    for (const auto& [name, total] : std::exchange(ledger.totals, {}))
    {
        for (const Tally& tally : total.tallies)
        {
            Warn(name + ": in this run, " + Summary(tally, total.evaluations));
        }
    }
}

} // namespace ns3::pathloss::detail
