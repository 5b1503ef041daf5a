// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-shadowing-sample.h"
#include "pathloss-test-support.h"

#include "ns3/rng-seed-manager.h"

#include <algorithm>
#include <map>

using namespace ns3;
using namespace ns3::pathloss;
using namespace ns3::pathloss::test;
using ns3::pathloss::detail::Concat;
using ns3::pathloss::detail::PI;

namespace
{

/// 19 sites 1732 m apart, each with three sectors 0.5 m from its centre.
std::vector<Ptr<MobilityModel>>
MakeSectors()
{
    std::vector<Ptr<MobilityModel>> sectors;
    for (int i = -2; i <= 2; ++i)
    {
        for (int j = std::max(-2, -2 - i); j <= std::min(2, 2 - i); ++j)
        {
            for (const double azimuth : {0.0, 2 * PI / 3, 4 * PI / 3})
            {
                sectors.push_back(At(1732 * (i + j / 2.0) + 0.5 * std::cos(azimuth),
                                     1500 * j + 0.5 * std::sin(azimuth),
                                     30));
            }
        }
    }
    return sectors;
}

void
MeetsBothLaws(Case& test)
{
    // A terminal circles between the sites, one decorrelation distance at each step.
    const auto model = MakeShadowing("Generator=Track");
    const auto sectors = MakeSectors();
    const Ptr<MobilityModel> terminal = At(0, 0, 1.5);
    std::vector<std::vector<double>> history;
    std::map<int, Pairs> byAngle;
    bool sectorsAgree = true;
    for (int step = 0; step < 30000; ++step)
    {
        const Vector place(866 * std::cos(step * 20.0 / 866), 866 * std::sin(step * 20.0 / 866), 2);
        terminal->SetPosition(place);
        std::vector<double>& values = history.emplace_back();
        double bearings[19];
        for (int site = 0; site < 19; ++site)
        {
            values.push_back(model->GetLoss(sectors[3 * site + step % 3], terminal));
            const Vector offset = sectors[3 * site]->GetPosition() - place;
            bearings[site] = std::atan2(offset.y, offset.x) * 180 / PI;
        }
        const int site = step % 19;
        sectorsAgree &=
            model->GetLoss(terminal, sectors[3 * site + (step + 1) % 3]) == values[site];
        for (int other = 0; other < 19; ++other)
        {
            const double angle = std::abs(std::remainder(bearings[site] - bearings[other], 360));
            if (other != site)
            {
                byAngle[std::min(static_cast<int>(angle / 15), 11)].Add(values[site],
                                                                        values[other]);
            }
        }
    }
    test.Expect(sectors.size() == 57 && sectorsAgree, "the sectors of a site agree");
    for (const auto& [bin, pairs] : byAngle)
    {
        const double angle = 15 * bin + 7.5;
        test.ExpectNear(pairs.GetCorrelation(), GetAngleLaw(angle), 0.03, Concat(angle, " deg"));
    }
    for (const std::size_t lag : {1, 2, 5})
    {
        Pairs pairs;
        for (std::size_t step = lag; step < history.size(); ++step)
        {
            for (const int site : {0, 5, 9, 14, 18})
            {
                pairs.Add(history[step][site], history[step - lag][site]);
            }
        }
        test.ExpectNear(pairs.GetCorrelation(), std::pow(0.5, lag), 0.03, Concat(lag, " steps"));
        test.ExpectNear(pairs.GetMean(), 0, 0.2, "mean");
        test.ExpectNear(pairs.GetSigma(), 8, 0.16, "sigma");
    }
}

/// Two of a terminal's links, over many terminals at rest at the origin.
Pairs
SampleAtRest(const Ptr<CorrelatedShadowingLossModel>& model,
             const std::vector<Ptr<MobilityModel>>& sites)
{
    Pairs pairs;
    for (int i = 0; i < 20000; ++i)
    {
        const Ptr<MobilityModel> terminal = At(0, 0, 1.5);
        for (const auto& site : sites)
        {
            model->GetLoss(site, terminal);
        }
        pairs.Add(model->GetLoss(sites.back(), terminal), model->GetLoss(sites[0], terminal));
    }
    return pairs;
}

void
AtRest(Case& test)
{
    const auto model = MakeShadowing("Generator=Track");
    const auto sectors = MakeSectors();
    const Ptr<MobilityModel> terminal = At(300, 200, 1.5);
    std::vector<double> first;
    first.reserve(sectors.size());
    for (const auto& sector : sectors)
    {
        first.push_back(model->GetLoss(sector, terminal));
    }
    model->SetAttribute("Sigma", DoubleValue(16));
    for (std::size_t i = sectors.size(); i-- > 0;)
    {
        test.Expect(model->GetLoss(terminal, sectors[i]) == 2 * first[i], "the value stays");
    }

    for (const auto& [law, expected] : {std::pair{"Angle", 0.5},
                                        {"Constant|SiteCorrelation=0.3", 0.3},
                                        {"Constant|SiteCorrelation=1", 1.0},
                                        {"None", 0.0}})
    {
        const Warnings warnings;
        const Pairs pairs =
            SampleAtRest(MakeShadowing(Concat("Generator=Track|CrossCorrelation=", law)),
                         {At(500, 0, 30), At(0, -500, 30), At(500, 500, 30)});
        test.ExpectNear(pairs.GetCorrelation(), expected, 0.03, law);
        test.ExpectNear(pairs.GetSigma(), 8, 0.16, law);
        test.Expect(warnings.Count() == 0, "no repair");
    }
}

void
EitherEndMoves(Case& test)
{
    struct Motion
    {
        double otherZ;
        double otherStep;
        double terminalStep;
    };

    for (const auto& [z, otherStep, terminalStep] :
         {Motion{30, 0, 1}, {30, 20, 0}, {1.5, 20, 0}, {1.5, 0, 20}, {1.5, 15, 5}})
    {
        // They go to and fro, and so peers keep changing which one is the base.
        const auto model = MakeShadowing("Generator=Track");
        const Ptr<MobilityModel> other = At(0, 1000, z);
        const Ptr<MobilityModel> terminal = At(0, 0, 1.5);
        Pairs pairs;
        double last = model->GetLoss(other, terminal);
        for (int step = 1; step < 30000; ++step)
        {
            other->SetPosition({step % 2 * otherStep, 1000, z});
            terminal->SetPosition({1 + step % 2 * terminalStep, 0, 1.5});
            const double value = model->GetLoss(terminal, other);
            pairs.Add(value, last);
            last = value;
        }
        test.ExpectNear(pairs.GetCorrelation(),
                        std::exp2(-(otherStep + terminalStep) / 20),
                        0.03,
                        Concat("z ", z, ", steps of ", otherStep, " and ", terminalStep));
    }
}

void
OwnFunction(Case& test)
{
    const auto model = MakeShadowing("Generator=Track");
    model->SetCorrelationFunction([](double angle, double a, double b) {
        return std::sqrt(std::min(a, b) / std::max(a, b)) * (1 - angle / 180);
    });
    // sqrt(500/2000) (1 - 90/180)
    const std::vector sites{At(500, 0, 30), At(0, 2000, 30)};
    test.ExpectNear(SampleAtRest(model, sites).GetCorrelation(), 0.25, 0.03, "the user's law");

    model->SetCorrelationFunction([](double, double, double) { return 1.5; });
    test.ExpectRefusal([&] { SampleAtRest(model, sites); }, {"correlation function", "1.5"});
    model->SetAttribute("Generator", StringValue("Field"));
    test.ExpectRefusal([&] { SampleAtRest(model, sites); }, {"Generator=Track"});
}

void
RepairsAMatrix(Case& test)
{
    // Three values cannot all correlate below -1/2.
    const Warnings warnings;
    const auto model = MakeShadowing("Generator=Track");
    model->SetCorrelationFunction([](double, double, double) { return -0.9; });
    const Pairs pairs = SampleAtRest(model, {At(500, 0, 30), At(0, 500, 30), At(-500, 0, 30)});
    test.ExpectNear(pairs.GetCorrelation(), -0.5, 0.03, "the nearest that can be had");
    test.ExpectNear(pairs.GetSigma(), 8, 0.16, "sigma");
    test.Expect(warnings.Count() == 1, "told once");
    test.ExpectText(warnings.GetText(), {"3 sites", "not positive definite", "0.555"});
}

void
DirectionsAgree(Case& test)
{
    const auto downlink = MakeShadowing("Generator=Track");
    const auto uplink = MakeShadowing("Generator=Track");
    const auto otherStream = MakeShadowing("Generator=Track");
    otherStream->AssignStreams(5);
    const auto a = MakeNodeAt({0, 0, 30});
    const auto b = MakeNodeAt({1000, 0, 30});
    const auto terminal = MakeNodeAt({0, 0, 0});
    for (int step = 0; step < 100; ++step)
    {
        terminal->SetPosition({step * 3.0, 400, 1.5});
        const double up = step % 7 == 0 ? uplink->GetLoss(terminal, b) : 0;
        downlink->GetLoss(a, terminal);
        const double down = downlink->GetLoss(b, terminal);
        test.Expect(step % 7 != 0 || up == down, "the uplink, which asks seldom, agrees");
        test.Expect(otherStream->GetLoss(b, terminal) != down, "another stream does not");
    }
}

void
FreesItsState(Case& test)
{
    const auto model = MakeShadowing("Generator=Track");
    const auto site = At(0, 0, 30);
    const auto terminal = At(500, 0, 1.5);
    model->GetLoss(site, terminal);
    for (int i = 0; i < 5000; ++i)
    {
        model->GetLoss(site, At(i, 500, 1.5));
    }
    // Each track holds the site.
    test.Expect(site->GetReferenceCount() < 100, "terminals that are gone are forgotten");
    test.Expect(terminal->GetReferenceCount() == 2, "one that lives is kept");
    model->Dispose();
    test.Expect(site->GetReferenceCount() == 1 && terminal->GetReferenceCount() == 1, "disposed");
}

void
IsReproducible(Case& test)
{
    for (const std::string generator : {"Track", "Independent"})
    {
        const auto walk = [&](uint64_t run, int64_t stream) {
            RngSeedManager::SetRun(run);
            const auto model = MakeShadowing("Generator=" + generator);
            model->AssignStreams(stream);
            return model->GetLosses({{0, 0, 30}}, {{100, 0, 2}, {110, 0, 2}, {120, 0, 2}});
        };
        const auto first = walk(1, 0);
        test.Expect(walk(1, 0) == first, generator + " again");
        test.Expect(walk(2, 0) != first, generator + " in another run");
        test.Expect(walk(1, 1) != first, generator + " on another stream");
    }
}

void
Independent(Case& test)
{
    const auto downlink = MakeShadowing("Generator=Independent|Sigma=6");
    const auto uplink = MakeShadowing("Generator=Independent|Sigma=6");
    const auto site = At(0, 0, 30);
    const auto terminal = At(500, 0, 1.5);
    Pairs calls;
    Pairs directions;
    double last = 0;
    double beyondTwo = 0;
    for (int i = 0; i < 50000; ++i)
    {
        const double value = downlink->CalcRxPower(0, site, terminal);
        calls.Add(value, last);
        directions.Add(value, uplink->CalcRxPower(0, terminal, site));
        beyondTwo += std::abs(value) > 12 ? 1 / 50000.0 : 0;
        last = value;
    }
    test.ExpectNear(calls.GetMean(), 0, 0.2, "mean");
    test.ExpectNear(calls.GetSigma(), 6, 0.12, "sigma");
    test.ExpectNear(beyondTwo, 0.0455, 0.00455, "the share beyond 2 sigma");
    test.ExpectNear(calls.GetCorrelation(), 0, 0.03, "one call and the next");
    test.ExpectNear(directions.GetCorrelation(), 0, 0.03, "the two directions");
}

Suite g_suite("pathloss-shadowing-track",
              {{"both laws, with 57 sectors on 19 sites", MeetsBothLaws},
               {"terminals at rest", AtRest},
               {"either end moves", EitherEndMoves},
               {"the user's own function", OwnFunction},
               {"a matrix that is not positive definite", RepairsAMatrix},
               {"two directions agree", DirectionsAgree},
               {"state is freed", FreesItsState},
               {"runs and streams", IsReproducible},
               {"Independent", Independent}});

} // namespace
