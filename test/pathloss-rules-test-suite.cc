// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-model-variants.h"
#include "pathloss-published-breaks.h"
#include "pathloss-shifted-copy.h"
#include "pathloss-test-buildings.h"
#include "pathloss-test-support.h"

#include "ns3/config.h"
#include "ns3/correlated-shadowing-loss-model.h"
#include "ns3/pathloss-catalogue.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <cmath>
#include <random>
#include <set>

/**
 * \file
 * \ingroup pathloss
 * The rules that every model follows, tried on each one that has a TypeId.
 */

namespace ns3::pathloss::test
{
namespace
{

using detail::Concat;
using detail::Square;

/// Seeded links, the same with every standard library.
class Dice
{
  public:
    /// Each variant has its own links, so that adding a model changes no other's.
    explicit Dice(const std::string& name)
    {
        std::seed_seq seed(name.begin(), name.end());
        m_engine.seed(seed);
    }

    double Uniform(double min, double max)
    {
        return min + (max - min) * (m_engine() >> 11) * 0x1p-53;
    }

    double LogUniform(double min, double max)
    {
        return std::exp(Uniform(std::log(min), std::log(max)));
    }

    /// A place at height z, from 1 m to 20 km from another.
    Vector Around(const Vector& centre, double z)
    {
        const double distance = LogUniform(1, 2e4);
        const double angle = Uniform(0, 2 * detail::PI);
        return {centre.x + distance * std::cos(angle), centre.y + distance * std::sin(angle), z};
    }

    /// A value in a range, or near the typical one where the range is open.
    double Within(const Range& range, double typical)
    {
        return Uniform(std::isinf(range.min) ? typical / 2 : range.min,
                       std::isinf(range.max) ? typical * 2 : range.max);
    }

  private:
    std::mt19937_64 m_engine; //!< The source
};

Ptr<MobilityModel>
Place(const Vector& position, Role role = Role::UNMARKED)
{
    const auto mobility = At(position.x, position.y, position.z);
    SetRole(mobility, role);
    return mobility;
}

/// The place on the x axis whose straight line from a base at the origin is a given distance.
End
TerminalAt(double distance, double base, double terminal)
{
    return {{std::sqrt(std::max(0.0, Square(distance) - Square(base - terminal))), 0, terminal},
            Role::TERMINAL};
}

/// Runs one check on every variant.
template <void (*Check)(Case&, const Variant&, Dice&)>
void
ForEachVariant(Case& test)
{
    const std::vector<Variant> variants = ListVariants();
    test.Expect(!variants.empty(), "no model is registered");
    for (const Variant& variant : variants)
    {
        Dice dice(variant.GetText());
        try
        {
            Check(test, variant, dice);
        }
        catch (const Error& error)
        {
            test.Expect(false, variant.GetText() + " refused: " + error.what());
        }
    }
}

void
CheckChains(Case& test, const Variant& variant, Dice& dice)
{
    const Vector terminal = dice.Around({}, 2);
    const auto a = OnNode(0, 0, 30);
    const auto b = OnNode(terminal.x, terminal.y, terminal.z);
    const double loss = variant.Create()->GetLoss(a, b);
    for (const bool oursFirst : {true, false})
    {
        const auto matrix = CreateObject<MatrixPropagationLossModel>();
        matrix->SetDefaultLoss(7);
        const Ptr<PropagationLossModel> ours = variant.Create();
        const Ptr<PropagationLossModel> theirs = matrix;
        const auto head = oursFirst ? ours : theirs;
        head->SetNext(oursFirst ? theirs : ours);
        test.ExpectNear(head->CalcRxPower(20, a, b), 20 - 7 - loss, 1e-9, variant.GetText());
    }

    // ns-3's own parser must read it too.
    ObjectFactory factory;
    std::istringstream(variant.GetText()) >> factory;
    test.Expect(bool(factory.Create<PathLossModel>()), variant.GetText());
}

void
CheckAttributesTakeEffect(Case& test, const Variant& variant, Dice&)
{
    const auto used = variant.Create();
    const auto a = At(0, 0, 35);
    const auto b = At(1500, 400, 3);
    const double frequency = used->GetRanges().frequency.min < 5e9 ? 2.6e9 : 26e9; // RainScatter's
    std::vector<std::pair<std::string, double>> changes;
    for (const auto& change :
         {std::pair{"Frequency", frequency}, {"BaseHeight", 50.0}, {"TerminalHeight", 2.0}})
    {
        for (int i = 0; i < 3; ++i)
        {
            used->GetLoss(a, b);
        }
        changes.emplace_back(change);
        used->SetAttribute(change.first, DoubleValue(change.second));
        const auto fresh = variant.Create();
        for (const auto& [name, value] : changes)
        {
            fresh->SetAttribute(name, DoubleValue(value));
        }
        test.ExpectNear(used->GetLoss(a, b),
                        fresh->GetLoss(a, b),
                        0,
                        variant.GetText() + " after " + change.first);
    }
}

void
CheckDefaultsByName(Case& test)
{
    for (const TypeId& type : detail::ListTypes(LinkLossModel::GetTypeId()))
    {
        for (const auto& attribute : detail::ListAttributes(type))
        {
            const std::string name = type.GetName() + "::" + attribute.name;
            const std::string initial =
                attribute.initialValue->SerializeToString(attribute.checker);
            test.Expect(Config::SetDefaultFailSafe(name, StringValue(initial)), name);
            ObjectFactory(type.GetName())
                .Create()
                ->SetAttribute(attribute.name, StringValue(initial));
            test.Expect(attribute.help.size() > 10, name + " is explained");
        }
    }
}

void
CheckReciprocity(Case& test, const Variant& variant, Dice& dice)
{
    const auto model = variant.Create();
    const Warnings typicalHeights;
    for (int i = 0; i < 64; ++i)
    {
        const double z = dice.Uniform(-5, 60);
        const Vector p = dice.Around({}, z);
        const auto a = Place(p, static_cast<Role>(i % 4));
        const auto b =
            Place(dice.Around(p, i < 32 ? z : dice.Uniform(-5, 60)), static_cast<Role>(i / 4 % 4));
        test.ExpectNear(model->CalcRxPower(0, a, b),
                        model->CalcRxPower(0, b, a),
                        0,
                        variant.GetText());
        test.ExpectNear(model->GetSigma(a, b), model->GetSigma(b, a), 0, variant.GetText());
    }
}

void
CheckTypicalHeights(Case& test, const Variant& variant, Dice&)
{
    if (variant.setting == "HeightReference=SeaLevel")
    {
        return;
    }
    const auto model = variant.Create();
    const auto given = variant.Create();
    given->SetAttribute("BaseHeight", DoubleValue(model->GetFacts().baseHeight));
    given->SetAttribute("TerminalHeight", DoubleValue(model->GetFacts().terminalHeight));
    const Warnings warnings;
    for (const double z : {0, 0, -3})
    {
        const auto a = At(0, 0, z);
        const auto b = At(1200, 0, z);
        test.ExpectNear(model->GetLoss(a, b), given->GetLoss(a, b), 0, variant.GetText());
    }
    test.ExpectNear(warnings.Count(), 2, 0, variant.GetText() + " tells of each height once");
    test.ExpectText(warnings.GetText(), {variant.type.GetName(), "BaseHeight", "TerminalHeight"});
}

void
CheckDistanceAsNumber(Case& test, const Variant& variant, Dice& dice)
{
    const auto model = variant.Create();
    const double base = model->GetFacts().baseHeight;
    const double terminal = model->GetFacts().terminalHeight;
    for (int i = 0; i < 10; ++i)
    {
        const double distance = dice.LogUniform(40, 2e4);
        const LinkLoss byNumber = model->GetLossAndSigma(distance);
        const LinkLoss byPlace = model->GetLossAndSigma({{0, 0, base}, Role::BASE},
                                                        TerminalAt(distance, base, terminal));
        test.ExpectNear(byNumber.loss, byPlace.loss, 1e-7, variant.GetText());
        test.ExpectNear(byNumber.sigma, byPlace.sigma, 0, variant.GetText());
        test.Expect(byNumber.sigma >= 0 && byNumber.sigma < 20, variant.GetText() + " sigma");
    }
}

void
CountViolation(int* count, const RangeViolation& violation)
{
    *count += violation.quantity == "distance" && !violation.range.Contains(violation.value);
}

void
CheckOutOfRange(Case& test, const Variant& variant, Dice&)
{
    const double farthest = variant.Create()->GetRanges().distance.max;
    if (std::isinf(farthest))
    {
        return;
    }
    const auto a = At(0, 0, 30);
    const auto b =
        At((variant.IsOverTerrain() ? 1.5 : 10) * farthest, 0, 2); // A profile has an end
    for (const std::string policy : {"Warn", "Ignore"})
    {
        const auto model = variant.Create(policy);
        const Warnings warnings;
        model->GetLoss(a, b);
        const std::string first = warnings.GetText();
        test.Expect((first.find(": distance") != std::string::npos) == (policy == "Warn"),
                    variant.GetText() + " " + policy + ": " + first);
        int count = 0;
        for (int i = 0; i < 6; ++i)
        {
            if (i == 3)
            {
                model->TraceConnectWithoutContext("RangeViolation",
                                                  MakeBoundCallback(&CountViolation, &count));
            }
            model->GetLoss(a, b);
        }
        test.Expect(warnings.GetText() == first, variant.GetText() + " warns once");
        test.ExpectNear(count, 3, 0, variant.GetText() + " traces each case");
    }
    const auto strict = variant.Create("Abort");
    if (!(strict->GetRanges().ours & OUR_DISTANCE))
    {
        test.ExpectRefusal([&] { strict->GetLoss(a, b); },
                           {variant.type.GetName(), "outside", "OutOfRange"});
        return;
    }
    const Warnings warnings;
    strict->GetLoss(a, b);
    test.ExpectText(warnings.GetText(), {": distance"}); // A range of ours warns, and never aborts
}

void
CheckSafety(Case& test, const Variant& variant, Dice&)
{
    const auto model = variant.Create();
    const Warnings typicalHeights;
    for (const double x : {0.0, 1e-300, 1e-9, 0.3, 50.0, 1e7, 1e15, 1.7e308})
    {
        // A terrain model may refuse a path that is longer than any map.
        if (x >= 1e7 && variant.IsOverTerrain())
        {
            continue;
        }
        for (const double base : {-1e300, 0.0, 1e-300, 1.5, 30.0, 700.0, 1e300})
        {
            for (const double terminal : {-10.0, 0.0, 1e-9, 1.5, 30.0, 1e300})
            {
                const double loss =
                    model->GetLoss({{-x, 0, base}, Role::BASE}, {{x, x, terminal}, Role::TERMINAL});
                test.Expect(std::isfinite(loss) && (loss >= 0 || variant.MayGain()),
                            Concat(variant.GetText(),
                                   " gives ",
                                   loss,
                                   " for ",
                                   x,
                                   ", ",
                                   base,
                                   ", ",
                                   terminal));
            }
        }
    }
}

/// The published breaks that the sweeps have met.
std::set<const PublishedBreak*> g_breaksMet;

bool
IsPublished(const PathLossModel& model, double from, double to)
{
    bool published = false;
    for (const PublishedBreak& place : PUBLISHED_BREAKS)
    {
        StringValue value;
        if (place.model == detail::GetShortName(model.GetInstanceTypeId()) && place.from <= to &&
            place.to >= from &&
            (!place.attribute ||
             (model.GetAttributeFailSafe(place.attribute, value) && value.Get() == place.value)))
        {
            g_breaksMet.insert(&place);
            published = true;
        }
    }
    return published;
}

void
CheckGrowth(Case& test, const Variant& variant, Dice& dice)
{
    const auto model = variant.Create();
    ValidityRanges ranges = model->GetRanges();
    if (detail::HasAttribute(variant.type, "BaseRelayType") && (ranges.ours & OUR_HEIGHTS))
    {
        ranges.baseHeight = ranges.terminalHeight = {}; // Other heights make another kind of hop
    }
    for (int sweep = 0; sweep < 4 && !variant.IsOverTerrain(); ++sweep)
    {
        model->SetAttribute(
            "BaseHeight",
            DoubleValue(dice.Within(ranges.baseHeight, model->GetFacts().baseHeight)));
        model->SetAttribute(
            "TerminalHeight",
            DoubleValue(dice.Within(ranges.terminalHeight, model->GetFacts().terminalHeight)));
        model->SetAttribute(
            "Frequency",
            DoubleValue(dice.Within(ranges.frequency, model->GetFacts().frequency)));
        // A step of 1 % at 100 dB per decade is 0.43 dB.
        double last = model->GetLossAndSigma(0.01).loss;
        for (double distance = 0.01; distance < 1e5; distance *= 1.01)
        {
            const double loss = model->GetLossAndSigma(distance * 1.01).loss;
            if ((loss < last - 1e-9 || loss > last + 0.43) &&
                !IsPublished(*model, distance, distance * 1.01))
            {
                test.Expect(false,
                            Concat(variant.GetText(),
                                   " goes from ",
                                   last,
                                   " to ",
                                   loss,
                                   " dB at ",
                                   distance,
                                   " m"));
                return;
            }
            last = loss;
        }
    }
}

void
CheckGrowthOfAll(Case& test)
{
    ForEachVariant<CheckGrowth>(test);
    for (const PublishedBreak& place : PUBLISHED_BREAKS)
    {
        test.Expect(g_breaksMet.count(&place), Concat(place.model, " never shows: ", place.why));
    }
}

void
CheckFloor(Case& test, const Variant& variant, Dice&)
{
    const auto model = variant.Create();
    const detail::ModelFacts& facts = model->GetFacts();
    const ValidityRanges ranges = model->GetRanges();
    const double start =
        facts.floorBelow.value_or(ranges.ours & OUR_DISTANCE ? -1 : ranges.distance.min);
    if (start == 0 || variant.IsOverTerrain())
    {
        return;
    }
    const bool hasStart = start > 0;
    // Where the range is of the ground distance, it starts further out than its number says.
    const double reach = hasStart ? std::hypot(start,
                                               model->GetRanges().distanceIsOnGround
                                                   ? facts.baseHeight - facts.terminalHeight
                                                   : 0)
                                  : 1e4;
    const double belowFreeSpace =
        hasStart
            ? std::max(0.0,
                       GetFreeSpace(reach, facts.frequency) - model->GetLossAndSigma(reach).loss)
            : 0;
    for (double distance = 0.1; distance < reach; distance *= 1.3)
    {
        const double floor = GetFreeSpace(distance, facts.frequency) - belowFreeSpace;
        test.Expect(model->GetLossAndSigma(distance).loss >= floor - 1e-6,
                    Concat(variant.GetText(), " is under its floor at ", distance, " m"));
    }
}

void
CheckRefusals(Case& test, const Variant& variant, Dice&)
{
    const std::string name = variant.type.GetName();
    const auto model = variant.Create();
    const auto a = At(0, 0, 30);
    for (const Vector& position : {Vector(NAN, 0, 2), Vector(0, INFINITY, 2), Vector(900, 0, NAN)})
    {
        for (int i = 0; i < 3; ++i)
        {
            model->CalcRxPower(0, a, At(900, 0, 2));
        }
        test.ExpectRefusal([&] { model->CalcRxPower(0, a, Place(position)); }, {name, "NaN"});
        test.ExpectRefusal([&] { model->CalcRxPower(0, Place(position), a); }, {name, "NaN"});
    }
    test.ExpectRefusal([&] { model->SetAttribute("Frequency", DoubleValue(900)); },
                       {name, "Frequency=900", "Hz", "900e6"});
    for (const auto& attribute : detail::ListAttributes(variant.type))
    {
        if (!ListChoices(attribute).empty())
        {
            test.ExpectRefusal([&] { model->SetAttribute(attribute.name, StringValue("Oops")); },
                               {name, attribute.name, "Oops", ListChoices(attribute).back()});
        }
        else if (attribute.checker->GetValueTypeName() == "ns3::DoubleValue")
        {
            test.ExpectRefusal([&] { model->SetAttribute(attribute.name, DoubleValue(NAN)); },
                               {name, attribute.name, "nan"});
        }
    }
}

/// A model that has served other links, and so may reuse a line, must agree with a new one to the
/// bit.
void
CheckNoHistory(Case& test, const Variant& variant, Dice& dice)
{
    const auto used = variant.Create();
    const auto other = variant.Create();
    for (const auto& [base, terminal] : {std::pair{30.0, 1.5}, {12.0, 10.0}, {2.0, 25.0}})
    {
        const Vector site = dice.Around({}, base);
        const auto a = Place(site, Role::BASE);
        std::vector<Vector> places(variant.IsOverTerrain() ? 5 : 100);
        for (Vector& place : places)
        {
            place = dice.Around(site, terminal);
        }
        const std::vector<double> losses = used->GetLosses({site, Role::BASE}, places);
        for (std::size_t i = 0; i < places.size(); ++i)
        {
            const auto b = Place(places[i], Role::TERMINAL);
            other->GetLoss(a, At(7, 7, terminal + 1)); // Other heights leave nothing to reuse
            const double loss = other->GetLoss(a, b);
            test.ExpectNear(-used->CalcRxPower(0, a, b), loss, 0, variant.GetText());
            test.ExpectNear(losses[i], loss, 0, variant.GetText() + " for many terminals");
        }
    }
}

/// Whether a variant is a median from measurements, whose ranges are its own.
bool
IsEmpirical(const Variant& variant)
{
    return !variant.IsOverTerrain() && !detail::HasAttribute(variant.type, "Model") &&
           DescribeModel(variant.type.GetName()).kind == ModelInfo::Kind::MEDIAN;
}

void
CheckHasRanges(Case& test, const Variant& variant, Dice&)
{
    const ValidityRanges ranges = variant.Create()->GetRanges();
    for (const Range& range :
         {ranges.frequency, ranges.baseHeight, ranges.terminalHeight, ranges.distance})
    {
        test.Expect(!IsEmpirical(variant) || (range.min > 0 && std::isfinite(range.max)),
                    variant.GetText());
    }
}

void
CheckHeightsAreClipped(Case& test, const Variant& variant, Dice& dice)
{
    // The relay catalogue changes its model with the heights, and an office counts floors by them.
    const std::string name = detail::GetShortName(variant.type);
    if (!IsEmpirical(variant) || name == "Ieee80216j" || name == "ItuIndoorOffice")
    {
        return;
    }
    const auto model = variant.Create();
    if (StringValue condition;
        model->GetAttributeFailSafe("Condition", condition) && condition.Get() == "Auto")
    {
        model->SetAttribute("Condition", StringValue("Nlos")); // The heights change what is drawn
    }
    const ValidityRanges ranges = model->GetRanges();
    for (const auto& [attribute, range] :
         {std::pair{"BaseHeight", ranges.baseHeight}, {"TerminalHeight", ranges.terminalHeight}})
    {
        for (int i = 0; i < 20; ++i)
        {
            const double limit = i % 2 ? range.max * 1.5 : range.min / 1.5;
            const double decades = dice.Uniform(0, 1.3);
            const double distance =
                dice.LogUniform(4e4, 5e4) /
                (name == "WinnerB1" || name == "ItuManhattan" || i % 4 < 2 ? 1 : 100);
            const double height = limit * std::pow(10, i % 2 ? decades : -decades);
            // The streets, and UMa's drawn height of the surroundings, follow the places of the
            // ends.
            if (height > distance / 100 &&
                (name == "WinnerB1" || name == "ItuManhattan" || name == "ThreeGpp3dUma"))
            {
                continue;
            }
            model->SetAttribute(attribute, DoubleValue(limit));
            const double atLimit = model->GetLossAndSigma(distance).loss;
            model->SetAttribute(attribute, DoubleValue(height));
            const double loss = model->GetLossAndSigma(distance).loss;
            const double least =
                std::min(atLimit, GetFreeSpace(distance, model->GetFacts().frequency));
            test.Expect(loss >= least - 0.01 && loss <= atLimit + 20 * decades + 0.01,
                        Concat(variant.GetText(),
                               " gives ",
                               loss,
                               " dB at a ",
                               attribute,
                               " of ",
                               height,
                               " m, and ",
                               atLimit,
                               " at the limit"));
        }
        model->SetAttribute(attribute, DoubleValue(0));
    }
}

/// The variant with nothing left to chance, or null if it follows streets or the ground.
Ptr<PathLossModel>
CreateWithoutDraws(const Variant& variant)
{
    if (variant.IsOverTerrain() || detail::HasAttribute(variant.type, "GridRotation") ||
        detail::HasAttribute(variant.type, "LocationPercent"))
    {
        return nullptr;
    }
    const auto model = variant.Create();
    if (StringValue condition;
        model->GetAttributeFailSafe("Condition", condition) && condition.Get() == "Auto")
    {
        model->SetAttribute("Condition", StringValue("Nlos"));
    }
    if (detail::HasAttribute(variant.type, "IndoorDistance"))
    {
        model->SetAttribute("IndoorDistance", DoubleValue(10));
    }
    return model;
}

void
CheckMirroredTown(Case& test, const Variant& variant, Dice& dice)
{
    const auto model = CreateWithoutDraws(variant);
    const Warnings walls;
    for (int i = 0; model && i < 8; ++i)
    {
        const double z = dice.Uniform(2, 12);
        const double otherZ = i % 2 ? z : dice.Uniform(2, 12);
        const double x = dice.Uniform(50, 900);
        std::array<double, 2> losses{};
        for (const int side : {0, 1})
        {
            const double sign = side ? -1 : 1;
            AddBuilding({-10, 10, -10, 10, 0, 15});
            if (i % 4 >= 2)
            {
                AddBuilding({sign * x - 5, sign * x + 5, 0, 40, 0, 15});
            }
            losses[side] = model->GetLoss(At(0, 0, z), At(sign * x, 20, otherZ));
            Simulator::Destroy();
        }
        test.ExpectNear(losses[0], losses[1], 1e-9, variant.GetText());
    }
}

void
CheckWallAtEitherEnd(Case& test, const Variant& variant, Dice&)
{
    const auto model = CreateWithoutDraws(variant);
    if (!model)
    {
        return;
    }
    const Warnings walls;
    model->SetAttributeFailSafe("Indoor", BooleanValue(false)); // It speaks of terminals alone
    AddBuilding({-10, 10, -10, 10, 0, 15});
    const LinkLoss baseInside =
        model->GetLossAndSigma({{0, 0, 5}, Role::BASE}, {{200, 0, 5}, Role::TERMINAL});
    const LinkLoss terminalInside =
        model->GetLossAndSigma({{200, 0, 5}, Role::BASE}, {{0, 0, 5}, Role::TERMINAL});
    test.ExpectNear(baseInside.loss, terminalInside.loss, 1e-9, variant.GetText());
    test.ExpectNear(baseInside.sigma, terminalInside.sigma, 0, variant.GetText() + " sigma");
    Simulator::Destroy();
}

void
CheckShiftedCopies(Case& test, const Variant& variant, Dice& dice)
{
    const auto model = CreateObject<CorrelatedShadowingLossModel>();
    model->SetModel(variant.Create());
    const Warnings warnings;
    for (int i = 0; i < (variant.IsOverTerrain() ? 1 : 8); ++i)
    {
        const auto site = OnNode(dice.Uniform(-500, 500), dice.Uniform(-500, 500), 12);
        const auto terminal =
            OnNode(dice.Uniform(-500, 500), dice.Uniform(-500, 500), i % 2 ? 20 : 2);
        SetRole(site, i % 4 < 2 ? Role::BASE : Role::UNMARKED);
        const Vector shift(dice.Uniform(-900, 900), dice.Uniform(-900, 900), 0);
        const double down = model->CalcRxPower(0, ShiftedCopy(site, shift).Get(), terminal);
        const double up =
            model->CalcRxPower(0, ShiftedCopy(terminal, Vector() - shift).Get(), site);
        test.ExpectNear(down, up, 1e-9, variant.GetText());
    }
}

Suite g_rulesSuite("pathloss-rules",
                   {{"chains in either order", ForEachVariant<CheckChains>},
                    {"a changed attribute takes effect", ForEachVariant<CheckAttributesTakeEffect>},
                    {"every default is found by the class's name", CheckDefaultsByName},
                    {"is reciprocal for every pair of roles", ForEachVariant<CheckReciprocity>},
                    {"uses typical heights and says so once", ForEachVariant<CheckTypicalHeights>},
                    {"a distance is the straight line", ForEachVariant<CheckDistanceAsNumber>},
                    {"warns, ignores or aborts out of range", ForEachVariant<CheckOutOfRange>},
                    {"is finite and not negative anywhere", ForEachVariant<CheckSafety>},
                    {"grows smoothly but for published breaks", CheckGrowthOfAll},
                    {"is floored close in", ForEachVariant<CheckFloor>},
                    {"has all four ranges", ForEachVariant<CheckHasRanges>},
                    {"does not run away outside its heights",
                     ForEachVariant<CheckHeightsAreClipped>},
                    {"gives a mirrored town the same loss", ForEachVariant<CheckMirroredTown>},
                    {"counts a wall at either end", ForEachVariant<CheckWallAtEitherEnd>},
                    {"gives a shifted copy one loss both ways", ForEachVariant<CheckShiftedCopies>},
                    {"refuses nonsense", ForEachVariant<CheckRefusals>},
                    {"does not depend on earlier links", ForEachVariant<CheckNoHistory>}});

} // namespace
} // namespace ns3::pathloss::test
