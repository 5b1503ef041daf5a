// SPDX-License-Identifier: GPL-2.0-only

#include "../model/support/pathloss-lattice-noise.h"
#include "pathloss-shadowing-sample.h"
#include "pathloss-test-support.h"

#include "ns3/rng-seed-manager.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <iostream>
#include <random>

#ifdef __GLIBC__
#include <malloc.h>
#endif

using namespace ns3;
using namespace ns3::pathloss;
using namespace ns3::pathloss::test;
using ns3::pathloss::detail::Concat;
using ns3::pathloss::detail::PI;

namespace
{

using Shadowing = Ptr<CorrelatedShadowingLossModel>;

/// Enough independent pairs that a correlation's standard error is under 0.006.
constexpr int PAIRS = 30000;

/// A uniform value that, unlike a standard distribution's, is the same with every library.
double
Uniform(std::mt19937& random)
{
    return random() / 4294967296.0;
}

/// Places at 1.5 m in a square with a corner at (corner, corner).
std::vector<Vector>
Scatter(int count, double corner, double side)
{
    std::mt19937 random(count);
    std::vector<Vector> places;
    places.reserve(count);
    for (int i = 0; i < count; ++i)
    {
        const double x = corner + side * Uniform(random);
        places.emplace_back(x, corner + side * Uniform(random), 1.5);
    }
    return places;
}

std::vector<Vector>
Shift(std::vector<Vector> places, const Vector& step)
{
    for (Vector& place : places)
    {
        place = place + step;
    }
    return places;
}

std::vector<double>
Sample(const Shadowing& model, const Vector& site, const std::vector<Vector>& places)
{
    return model->GetLosses({site, Role::BASE}, places);
}

Pairs
Compare(const std::vector<double>& x, const std::vector<double>& y)
{
    Pairs pairs;
    const double* first = x.data();
    const double* second = y.data();
    for (std::size_t count = x.size(); count > 0; --count)
    {
        pairs.Add(*first++, *second++);
    }
    return pairs;
}

double
Correlate(const std::vector<double>& x, const std::vector<double>& y)
{
    return Compare(x, y).GetCorrelation();
}

void
ExpectGaussian(Case& test, const std::vector<double>& values, const std::string& what)
{
    const Pairs moments = Compare(values, values);
    test.ExpectNear(moments.GetMean(), 0, 0.2, what + ": mean");
    test.ExpectNear(moments.GetSigma(), 8, 0.02 * 8, what + ": sigma");
    double beyond[3] = {};
    for (const double value : values)
    {
        for (int i = 0; i < 3 && std::abs(value) > 8 * (i + 1); ++i)
        {
            beyond[i] += 1.0 / static_cast<double>(values.size());
        }
    }
    test.ExpectNear(beyond[0] / 0.31731, 1, 0.1, what + ": share beyond 1 sigma");
    test.ExpectNear(beyond[1] / 0.04550, 1, 0.1, what + ": share beyond 2 sigma");
    test.ExpectNear(beyond[2] / 0.00270, 1, 0.2, what + ": share beyond 3 sigma");
}

/// Run a check in twenty runs, over decorrelation distances and near and far from the origin.
template <typename Check>
void
InTwentyRuns(Check check)
{
    for (int run = 1; run <= 20; ++run)
    {
        const double distance = std::array{20.0, 1.0, 1000.0, 50.0, 5.0}[run % 5];
        const double corner = run % 2 == 0 ? 1e7 : -2000 * distance;
        RngSeedManager::SetRun(run);
        check(MakeShadowing(Concat("DecorrelationDistance=", distance)),
              distance,
              corner,
              Concat("run ", run));
    }
}

void
IsGaussian(Case& test)
{
    InTwentyRuns([&](const Shadowing& model, double distance, double corner, auto run) {
        const auto places = Scatter(150000, corner, 4000 * distance);
        ExpectGaussian(test, Sample(model, {corner, corner, 30}, places), run);
    });
}

void
FollowsTheDistanceLaw(Case& test)
{
    InTwentyRuns([&](const Shadowing& model, double distance, double corner, auto run) {
        const Vector site(corner, corner, 30);
        const auto places = Scatter(PAIRS, corner, 4000 * distance);
        const auto here = Sample(model, site, places);
        for (const double lag : {0.05, 0.3, 1.0, 2.0, 5.0})
        {
            for (const double direction : {0.0, PI / 4, PI / 2})
            {
                const double d = lag * distance;
                const Vector step(d * std::cos(direction), d * std::sin(direction), 0);
                test.ExpectNear(Correlate(here, Sample(model, site, Shift(places, step))),
                                std::exp2(-lag),
                                lag <= 2 ? 0.03 : 0.04,
                                Concat(run, ", step ", step));
            }
        }
    });
}

void
FollowsTheAngleLaw(Case& test)
{
    InTwentyRuns([&](const Shadowing& model, double distance, double corner, auto run) {
        // Two fixed sites, and terminals on the arc from which they are seen at one angle.
        const double gap = 2e5 * distance;
        for (const double degrees : {0.5, 10.0, 30.0, 60.0, 100.0, 179.5})
        {
            const double angle = degrees * PI / 180;
            std::vector<Vector> arc;
            arc.reserve(PAIRS);
            for (int i = 0; i < PAIRS; ++i)
            {
                const double bearing = (PI - angle) * (i + 0.5) / PAIRS;
                const double range = gap * std::sin(bearing + angle) / std::sin(angle);
                arc.emplace_back(corner + range * std::cos(bearing),
                                 corner + range * std::sin(bearing),
                                 1.5);
            }
            test.ExpectNear(Correlate(Sample(model, {corner, corner, 30}, arc),
                                      Sample(model, {corner + gap, corner, 30}, arc)),
                            GetAngleLaw(degrees),
                            0.03,
                            Concat(run, ", ", degrees, " degrees"));
        }
    });
}

void
RunsAndStreamsAreIndependent(Case& test)
{
    const auto places = Scatter(PAIRS, 0, 1e5);
    const Vector site(0, 0, 30);
    const auto first = Sample(MakeShadowing(), site, places);
    auto lastRun = first;
    auto lastStream = first;
    for (int i = 0; i < 20; ++i)
    {
        RngSeedManager::SetRun(1);
        const Shadowing byStream = MakeShadowing();
        test.Expect(byStream->AssignStreams(i) == 1, "one stream");
        RngSeedManager::SetRun(i + 2);
        const auto run = Sample(MakeShadowing(), site, places);
        const auto stream = Sample(byStream, site, places);
        test.ExpectNear(Correlate(run, lastRun), 0, 0.03, Concat("run ", i + 2));
        test.ExpectNear(Correlate(stream, lastStream), 0, 0.03, Concat("stream ", i));
        lastRun = run;
        lastStream = stream;
    }
    RngSeedManager::SetRun(1);
    RngSeedManager::SetSeed(2);
    test.ExpectNear(Correlate(first, Sample(MakeShadowing(), site, places)), 0, 0.03, "seed 2");
}

void
BothLawsHoldFromTwentyDistances(Case& test)
{
    // Each pair has a site of its own, since one ring round a mast holds few independent places.
    const Shadowing model = MakeShadowing();
    const auto places = Scatter(PAIRS, 0, 1e6);
    for (const double lag : {0.5, 1.0, 2.0})
    {
        Pairs sideways;
        for (const Vector& place : places)
        {
            const End site{place + Vector(400, 0, 30)};
            sideways.Add(model->GetLoss(site, End{place}),
                         model->GetLoss(site, End{place + Vector(0, 20 * lag, 0)}));
        }
        test.ExpectNear(sideways.GetCorrelation(), std::exp2(-lag), 0.03, Concat("lag ", lag));
    }
    for (const double degrees : {0.0, 20.0, 45.0, 90.0, 180.0})
    {
        Pairs sites;
        for (const Vector& place : places)
        {
            const double a = place.x;
            const double b = a + degrees * PI / 180;
            const End near{place + Vector(400 * std::cos(a), 400 * std::sin(a), 30)};
            const End far{place + Vector(800 * std::cos(b), 800 * std::sin(b), 30)};
            sites.Add(model->GetLoss(near, End{place}), model->GetLoss(far, End{place}));
        }
        test.ExpectNear(sites.GetCorrelation(), GetAngleLaw(degrees), 0.03, Concat(degrees));
    }
}

void
SitesAndSectors(Case& test)
{
    // From so far away, all the sites are seen at an angle of 0.
    const auto places = Scatter(PAIRS, 1e6, 1e5);
    for (const auto& [law, apart] : {std::pair{"Angle", 0.8},
                                     {"Constant", 0.5},
                                     {"Constant|SiteCorrelation=0.2", 0.2},
                                     {"Constant|SiteCorrelation=1", 1.0},
                                     {"None", 0.0}})
    {
        for (const double distance : {1.0, 20.0})
        {
            const auto what = Concat("CrossCorrelation=", law, "|DecorrelationDistance=", distance);
            const Shadowing model = MakeShadowing(what);
            const auto first = Sample(model, {0, 0, 30}, places);
            const auto with = [&](const Vector& site) {
                return Correlate(first, Sample(model, site, places));
            };
            test.ExpectNear(Compare(first, first).GetSigma(), 8, 0.16, what + ": sigma");
            test.Expect(first == Sample(model, {0, 0, 25}, places), what + ": one x and y");
            test.Expect(with({0.6, 0.8, 30}) > 0.98, what + ": sectors 1 m apart");
            test.ExpectNear(with({20 * distance, 0, 30}), apart, 0.03, what + ": two sites");
            const auto moved = Sample(model, {0, 0, 30}, Shift(places, {distance, 0, 0}));
            test.ExpectNear(Correlate(first, moved), 0.5, 0.03, what + ": a step");
        }
    }
    const Shadowing model = MakeShadowing("CrossCorrelation=None");
    test.ExpectNear(
        Correlate(Sample(model, {0, 0, 30}, places), Sample(model, {0, 20, 30}, places)),
        0.5,
        0.03,
        "a base that moves one decorrelation distance");
}

void
Floors(Case& test)
{
    const Shadowing model = MakeShadowing();
    const Vector site(0, 0, 30);
    const auto places = Scatter(PAIRS, 0, 1e5);
    const auto street = Sample(model, site, places);
    test.Expect(street == Sample(model, site, Shift(places, {0, 0, -1.5})), "z = 0 is 1.5 m");
    test.Expect(street == Sample(model, site, Shift(places, {0, 0, 1.5})), "and so is 3 m");
    for (const double rise : {3.0, 20.0, 60.0})
    {
        test.ExpectNear(Correlate(street, Sample(model, site, Shift(places, {0, 0, rise}))),
                        std::exp2(-rise / 20),
                        0.03,
                        Concat(rise, " m higher"));
    }
}

void
Peers(Case& test)
{
    const Shadowing model = MakeShadowing();
    const auto sample = [&](const std::vector<Vector>& places, const Vector& offset) {
        std::vector<double> values;
        values.reserve(places.size());
        for (const Vector& place : places)
        {
            values.push_back(model->GetLoss(End{place}, End{place + offset}));
        }
        return values;
    };
    const auto many = Scatter(150000, 1e7, 1e5);
    for (const double length : {0.0, 10.0, 40.0, 1000.0})
    {
        ExpectGaussian(test, sample(many, {0, length, 0}), Concat("a link of ", length, " m"));
    }
    ExpectGaussian(test, model->GetLosses({{5, 5, 2}, Role::TERMINAL}, many), "one end fixed");

    const auto places = Scatter(PAIRS, 0, 1e5);
    const auto before = sample(places, {0, 1000, 0});
    for (const double step : {2.0, 20.0, 60.0})
    {
        // The step also changes which end is the base.
        const auto moved = Shift(places, {step, 0, 0});
        const double law = std::exp2(-step / 20);
        test.ExpectNear(Correlate(before, sample(places, {step, 1000, 0})), law, 0.03, "one end");
        test.ExpectNear(Correlate(before, sample(moved, {-step, 1000, 0})), law, 0.03, "the other");
        test.ExpectNear(Correlate(before, sample(moved, {0, 1000, 0})), law * law, 0.08, "both");
    }
}

void
WhoArePeers(Case& test)
{
    // Two links with one end in common, in line with each other: 0.8 for sites and 0 for peers.
    const Shadowing model = MakeShadowing();
    const auto places = Scatter(PAIRS, 0, 1e5);
    const auto correlate = [&](Role far, double farZ, Role near, double nearZ) {
        Pairs pairs;
        for (const Vector& place : places)
        {
            const End common{{place.x, place.y, nearZ}, near};
            pairs.Add(model->GetLoss(End{{place.x - 500, place.y, farZ}, far}, common),
                      model->GetLoss(End{{place.x - 1000, place.y, farZ}, far}, common));
        }
        return pairs.GetCorrelation();
    };
    const Role none = Role::UNMARKED;
    test.ExpectNear(correlate(none, 10, none, 1.5), 0.8, 0.03, "unmarked, one at 10 m");
    test.ExpectNear(correlate(none, 9, none, 1.5), 0, 0.03, "unmarked, both under 10 m");
    test.ExpectNear(correlate(none, 30, none, 30), 0, 0.03, "unmarked and level");
    test.ExpectNear(correlate(Role::BASE, 0, none, 0), 0.8, 0.03, "a base and a probe");
    test.ExpectNear(correlate(Role::BASE, 30, Role::RELAY, 40), 0.8, 0.03, "base and relay");
    test.ExpectNear(correlate(Role::RELAY, 5, Role::TERMINAL, 2), 0.8, 0.03, "relay and terminal");
    test.ExpectNear(correlate(Role::RELAY, 30, Role::RELAY, 12), 0, 0.03, "two relays");
}

void
IsContinuous(Case& test)
{
    const Shadowing model = MakeShadowing();
    for (const double otherZ : {30.0, 1.5})
    {
        // A circle in steps of 1 cm crosses every octant, both axes and many lattice lines.
        double worst = 0;
        double last = 0;
        for (int i = 0; i <= 63000; ++i)
        {
            const End end{{100 * std::cos(i * 1e-4), 100 * std::sin(i * 1e-4), 1.5}};
            const double value = model->GetLoss(End{{0, 0, otherZ}}, end);
            worst = i == 0 ? 0 : std::max(worst, std::abs(value - last));
            last = value;
        }
        test.ExpectNear(worst, 0, 0.2, "the greatest change over 1 cm, in dB");
    }
}

void
DoesNotRepeat(Case& test)
{
    const Shadowing model = MakeShadowing("DecorrelationDistance=1|CrossCorrelation=None");
    const auto places = Scatter(PAIRS, 0, 1e4);
    const auto here = Sample(model, {0, 0, 30}, places);
    for (int bits = 4; bits <= 26; bits += 2)
    {
        const auto there = Sample(model, {0, 0, 30}, Shift(places, {std::ldexp(1, bits), 0, 0}));
        test.ExpectNear(Correlate(here, there), 0, 0.03, Concat("2^", bits, " m away"));
    }
}

void
BelongsToPlaces(Case& test)
{
    const Shadowing downlink = MakeShadowing();
    const Ptr<MobilityModel> walker = At(0, 0, 0);
    for (const double otherZ : {30.0, 1.5})
    {
        const auto places = Scatter(200, -500, 1000);
        std::vector<double> first;
        for (const Vector& place : places)
        {
            walker->SetPosition(place);
            first.push_back(downlink->CalcRxPower(0, At(7, 9, otherZ), walker));
        }
        const Shadowing uplink = MakeShadowing();
        for (std::size_t i = places.size(); i-- > 0;)
        {
            const Ptr<MobilityModel> node = MakeNodeAt(places[i]);
            const Ptr<MobilityModel> other = At(7, 9, otherZ);
            test.Expect(uplink->CalcRxPower(0, node, other) == first[i], "another object");
            test.Expect(downlink->CalcRxPower(0, other, node) == first[i], "a return");
            test.Expect(-downlink->GetLoss(End{places[i]}, End{{7, 9, otherZ}}) == first[i], "map");
        }
    }
}

void
FollowsANewRun(Case& test)
{
    const auto read = [](const Shadowing& model) {
        return model->GetLoss(At(0, 0, 30), At(500, 0, 2));
    };
    const Shadowing model = MakeShadowing();
    const double first = read(model);
    RngSeedManager::SetRun(3);
    const double third = read(model);
    test.Expect(third != first && third == read(MakeShadowing()), "with no simulator, at once");
    RngSeedManager::SetRun(1);
    Simulator::Now();
    test.Expect(read(model) == first, "and back");
    RngSeedManager::SetRun(2);
    const double second = read(MakeShadowing());
    test.Expect(second != first, "a new model takes the new run");
    test.Expect(read(model) == first, "one simulation keeps its run");
    Simulator::Destroy();
    Simulator::Now();
    test.Expect(read(model) == second, "the next simulation takes the new run");
    Simulator::Destroy();
    RngSeedManager::SetRun(1);
    test.Expect(read(model) == first, "and the one after that");
}

void
TakesAnyFinitePosition(Case& test)
{
    const Shadowing model = MakeShadowing("DecorrelationDistance=0.001");
    for (const double a : {0.0, 1e-300, -1e15, 1e300, -1.7e308})
    {
        for (const double b : {0.0, 30.0, 1.7e308})
        {
            const double site = model->GetLoss(At(a, b, b), At(b, a, a));
            const double peer = model->GetLoss(At(a, a, b), At(b, b, b));
            test.Expect(std::abs(site) < 80 && std::abs(peer) < 80, Concat(a, " and ", b));
        }
    }
}

/// The bytes in use on the heap, or 0 where the allocator does not tell.
std::size_t
GetHeapBytes()
{
#if defined(__GLIBC__) && (__GLIBC__ > 2 || __GLIBC_MINOR__ >= 33)
    const auto info = mallinfo2();
    return info.uordblks + info.hblkhd;
#else
    return 0;
#endif
}

void
KeepsNothingPerLink(Case& test)
{
    const std::size_t empty = GetHeapBytes();
    const Shadowing model = MakeShadowing();
    std::vector<Ptr<MobilityModel>> ends;
    for (const Vector& place : Scatter(11000, 0, 1e4))
    {
        ends.push_back(At(place.x, place.y, ends.size() < 1000 ? 30 : 1.5));
    }
    if (GetHeapBytes() == empty)
    {
        std::cout << "SKIPPED " << test.GetName() << ": this allocator does not report its use\n";
        return;
    }
    const Ptr<MobilityModel>* bases = ends.data();
    const Ptr<MobilityModel>* terminals = bases + 1000;
    std::size_t afterTen = 0;
    for (int link = 0; link < 10000000; ++link)
    {
        afterTen = link == 10 ? GetHeapBytes() : afterTen;
        model->CalcRxPower(0, bases[link / 10000], terminals[link % 10000]);
    }
    const std::size_t afterAll = GetHeapBytes();
    test.Expect(afterAll == afterTen, Concat(afterTen, " bytes grew to ", afterAll));
}

void
KernelsAgree(Case& test)
{
    const auto kernels = pathloss::detail::GetLatticeKernels();
    if (kernels.size() == 1)
    {
        std::cout << "SKIPPED " << test.GetName() << ": this processor has one kernel only\n";
        return;
    }
    std::mt19937_64 random(1);
    const auto fill =
        [&random](pathloss::detail::PerLattice& values, int64_t least, int64_t count) {
            for (int32_t& value : values)
            {
                value = static_cast<int32_t>(least + static_cast<int64_t>(random() % count));
            }
        };
    for (int trial = 0; trial < 200; ++trial)
    {
        pathloss::detail::LatticeSet set;
        for (std::size_t axis = 0; axis < 2; ++axis)
        {
            for (auto& input : set.step)
            {
                fill(input[axis], -131071, 262143);
            }
            fill(set.origin[axis], INT32_MIN, 1LL << 32);
        }
        for (std::size_t corner = 0; corner < pathloss::detail::CORNERS; ++corner)
        {
            fill(set.harmonic[corner], 0, 16);
            fill(set.spread[corner], 0, 64);
        }
        fill(set.salt, INT32_MIN, 1LL << 32);
        fill(set.gain, 0, 1100);
        for (int i = 0; i < 100; ++i)
        {
            pathloss::detail::LatticeInput input;
            for (int64_t& coordinate : input.coordinate)
            {
                coordinate = random() % 4 == 0 ? 0 : static_cast<int64_t>(random());
            }
            input.bearing = static_cast<uint32_t>(random());
            for (const auto& kernel : kernels)
            {
                test.Expect(kernel.sum(set, input) == kernels[0].sum(set, input), kernel.name);
            }
        }
    }
}

void
KeepsItsValues(Case& test)
{
    // These were recorded, not derived. Users' published results depend on them, on any machine.
    struct Row
    {
        const char* attributes;
        Vector a;
        Vector b;
        double loss;
    };

    RngSeedManager::SetSeed(12345);
    RngSeedManager::SetRun(7);
    for (const auto& [attributes, a, b, loss] : std::initializer_list<Row>{
             {"", {0, 0, 30}, {500, 200, 1.5}, -1.6912898491},
             {"", {-866, 1500, 25}, {-120.5, 33.25, 13.5}, 4.7238721431},
             {"DecorrelationDistance=50", {5e5, 9.9e6, 30}, {501000, 9.899e6, 2}, 2.9678631241},
             {"CrossCorrelation=Constant", {100, 0, 30}, {500, 200, 1.5}, -0.8057327773},
             {"CrossCorrelation=None", {100, 0, 30}, {500, 200, 1.5}, 5.8254712086},
             {"", {0, 0, 1.5}, {500, 200, 1.5}, 11.2318974262},
             {"", {0, 0, 1.5}, {5, 2, 4.5}, -9.4562314499},
             {"Generator=Track", {0, 0, 30}, {500, 200, 1.5}, 9.2413274044},
             {"Generator=Independent", {0, 0, 30}, {500, 200, 1.5}, -2.7876161393},
         })
    {
        test.ExpectNear(MakeShadowing(attributes)->GetLoss(End{a}, End{b}), loss, 1e-9, attributes);
    }
    const Shadowing model = MakeShadowing();
    model->AssignStreams(3);
    test.ExpectNear(model->GetLoss(At(0, 0, 30), At(500, 200, 1.5)),
                    12.4599939614,
                    1e-9,
                    "stream 3");
}

void
OtherDraws(Case& test)
{
    using ns3::pathloss::detail::RandomField;
    const RandomField shadow(pathloss::detail::Purpose::SHADOWING);
    const RandomField smooth(pathloss::detail::Purpose::LINE_OF_SIGHT,
                             RandomField::Texture::SMOOTH);
    Pairs purposes;
    Pairs near;
    Pairs halfway;
    Pairs uniform;
    for (const Vector& place : Scatter(PAIRS, 0, 1e5))
    {
        const double value = smooth.AtPlace(place);
        purposes.Add(value, shadow.AtPlace(place));
        near.Add(value, smooth.AtPlace(place + Vector(1, 0, 0)));
        halfway.Add(value, smooth.AtPlace(place + Vector(0, 20, 0)));
        uniform.Add(RandomField::ToUniform(value), 0);
    }
    test.ExpectNear(purposes.GetCorrelation(), 0, 0.03, "two purposes");
    test.ExpectNear(near.GetCorrelation(), 0.998, 0.001, "smooth, over 1 m");
    test.ExpectNear(halfway.GetCorrelation(), 0.5, 0.03, "smooth, over 20 m");
    test.ExpectNear(uniform.GetMean(), 0.5, 0.01, "the mean of the uniform value");
    test.ExpectNear(uniform.GetSigma(), std::sqrt(1 / 12.0), 0.005, "its sigma");
    test.ExpectNear(RandomField::ToUniform(-1.2815516), 0.1, 1e-5, "the first decile");
    test.Expect(RandomField::ToUniform(-99) > 0 && RandomField::ToUniform(99) < 1, "never 0 or 1");
}

Suite g_suite("pathloss-shadowing-field",
              {{"Gaussian, in twenty runs", IsGaussian},
               {"the distance law, in twenty runs", FollowsTheDistanceLaw},
               {"the angle law, in twenty runs", FollowsTheAngleLaw},
               {"runs, streams and seeds are independent", RunsAndStreamsAreIndependent},
               {"both laws from 20 decorrelation distances", BothLawsHoldFromTwentyDistances},
               {"sites, sectors and a base that moves", SitesAndSectors},
               {"floors", Floors},
               {"peers", Peers},
               {"which ends are peers", WhoArePeers},
               {"no jumps", IsContinuous},
               {"no repeats", DoesNotRepeat},
               {"values belong to places", BelongsToPlaces},
               {"a new run takes effect", FollowsANewRun},
               {"any finite position", TakesAnyFinitePosition},
               {"no memory per link", KeepsNothingPerLink},
               {"every instruction set gives the same bits", KernelsAgree},
               {"pinned values", KeepsItsValues},
               {"fields for other purposes", OtherDraws}});

} // namespace
