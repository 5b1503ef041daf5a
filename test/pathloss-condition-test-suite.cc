// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-test-buildings.h"
#include "pathloss-test-support.h"

#include "ns3/conditional-loss-model.h"
#include "ns3/node.h"
#include "ns3/rng-seed-manager.h"
#include "ns3/three-gpp-propagation-loss-model.h"

#include <cmath>
#include <thread>

/**
 * \file
 * \ingroup pathloss
 * The line of sight: its probabilities, its statistics, and how our condition and loss models work
 * with ns-3's.
 */

namespace ns3::pathloss::test
{
namespace
{

using detail::Concat;
using OurModel = LosProbabilityChannelConditionModel;

template <typename Model = OurModel>
Ptr<Model>
MakeCondition(const std::string& text)
{
    return detail::ParseFactory(text, ChannelConditionModel::GetTypeId()).Create<Model>();
}

/// A probability worked out from its publication.
struct KnownProbability
{
    const char* model;  //!< The condition model
    double base;        //!< The base's height in m
    double terminal;    //!< The terminal's
    double ground;      //!< The horizontal distance in m
    double probability; //!< Of a line of sight
};

constexpr const char* B1 = "ns3::WinnerB1ChannelConditionModel";
constexpr const char* UMA = "ns3::ThreeGpp3dUmaChannelConditionModel";
constexpr const char* UMI = "ns3::ThreeGpp3dUmiChannelConditionModel";

constexpr KnownProbability PROBABILITIES[] = {
    {B1, 5, 5, 15, 1},
    {B1, 5, 5, 15.01, 0.759428},
    {B1, 41.5, 1.5, 30, 0.162538}, // d = 50 m
    {B1, 5, 5, 100, 0.077913},
    {B1, 5, 5, 500, 0.006206},
    {B1, 5, 5, 3000, 0}, // Negative as printed
    {UMI, 10, 1.5, 18, 1},
    {UMI, 10, 1.5, 19, 0.978417},
    {UMI, 10, 1.5, 50, 0.519585},
    {UMI, 10, 1.5, 100, 0.230985},
    {UMI, 10, 1.5, 500, 0.036001},
    {UMA, 25, 1.5, 18, 1},
    {UMA, 25, 1.5, 19, 0.986297},
    {UMA, 25, 1.5, 50, 0.649402},
    {UMA, 25, 13, 100, 0.347671},
    {UMA, 25, 13.1, 200, 0.128385},
    {UMA, 25, 22.5, 200, 0.440582}, // C = 2.440766
    {UMA, 25, 22.5, 18.1, 1},       // 1.004695 as printed
    {"ns3::ThreeGpp3dUmaChannelConditionModel[DistancePower=2]", 25, 22.5, 200, 0.129610},
};

void
CheckProbabilities(Case& test)
{
    for (const KnownProbability& row : PROBABILITIES)
    {
        const auto model = MakeCondition(row.model);
        const auto a = At(0, 0, row.base);
        const auto b = At(row.ground, 0, row.terminal);
        const std::string what = Concat(row.model, " at ", row.ground, " m");
        test.ExpectNear(model->GetLosProbability(a, b), row.probability, 1e-6, what);

        constexpr int PLACES = 10000;
        int los = 0;
        for (int i = 0; i < PLACES; ++i)
        {
            const double x = 1024.0 * (i % 100);
            const double y = 1024.0 * (i - i % 100) / 100;
            a->SetPosition({x, y, row.base});
            b->SetPosition({x + (i % 2) * row.ground, y + (1 - i % 2) * row.ground, row.terminal});
            los += model->GetChannelCondition(a, b)->IsLos();
        }
        test.ExpectNear(los / double{PLACES}, row.probability, 0.02, "the share of " + what);
    }
}

void
CheckNeighbours(Case& test)
{
    // Each at the distance where its probability is about a half, and so least certain.
    for (const auto& [name, distance] : {std::pair{B1, 15.0}, {UMI, 52.0}, {UMA, 68.0}})
    {
        const auto model = MakeCondition(name);
        const auto isLos = [&model](Ptr<MobilityModel> a, Ptr<MobilityModel> b) {
            return model->GetChannelCondition(a, b)->IsLos();
        };
        constexpr int PLACES = 3000;
        int neighboursAgree = 0;
        int oppositesAgree = 0;
        int directionsAgree = 0;
        for (int i = 0; i < PLACES; ++i)
        {
            const double x = 997.0 * i;
            const auto base = At(x, 0, i % 2 ? 12 : 1.5); // Peers too
            const auto terminal = At(x + distance + 1, 0, 1.5);
            const bool los = isLos(base, terminal);
            neighboursAgree += los == isLos(base, At(x + distance + 1, 1, 1.5));
            oppositesAgree += los == isLos(base, At(x - distance - 1, 0, 1.5));
            directionsAgree += los == isLos(terminal, base);
        }
        test.Expect(neighboursAgree > 0.98 * PLACES, Concat(name, ": ", neighboursAgree));
        test.Expect(oppositesAgree < 0.9 * PLACES, Concat(name, " changes: ", oppositesAgree));
        test.Expect(directionsAgree == PLACES, Concat(name, " is reciprocal"));
    }
}

/// L or N for each of 48 links of 60 m.
std::string
GetPattern(const ConditionalLossModel& model, double baseHeight = 10)
{
    std::string pattern;
    for (int i = 0; i < 48; ++i)
    {
        pattern +=
            model.HasLineOfSight({{500.0 * i, 0, baseHeight}}, {{500.0 * i, 60, 1.5}}) ? 'L' : 'N';
    }
    return pattern;
}

void
CheckPinnedDraws(Case& test)
{
    // Recorded from the first release, and not derived: users' published results depend on them.
    const auto make = [](const char* text) { return Make<ConditionalLossModel>(text); };
    test.ExpectText(GetPattern(*make("ThreeGpp3dUmi")),
                    {"LLNNNLNLLLNNLLNLNNLNLNNNNLLLLLLNLNNNNNLLNNNLNLNN"});
    test.ExpectText(GetPattern(*make("ThreeGpp3dUmi"), 1.5),
                    {"LNLNNNNLLLNNLLNLNNNNLNNNLNLLLLLNNNNNNNLLNLNLNLNN"});
    RngSeedManager::SetSeed(7);
    RngSeedManager::SetRun(3);
    const auto uma = make("ThreeGpp3dUma");
    test.ExpectText(GetPattern(*uma, 25), {"NNLLNLLLNLNNNLLLNLLNLLLNNLNLLLLLNLLLNNLLLNLNLLLL"});
    test.Expect(uma->AssignStreams(11) == 1, "one stream");
    test.ExpectText(GetPattern(*uma, 25), {"NLLNLLLNNLLLLLLLNNNNLLNNLLNLLLLLLNNNLLNLNLNLLLLN"});
    for (const auto& [text, loss] : {std::pair{"BuildingPenetration[Indoor=true]", -3.5407},
                                     {"BuildingPenetration[Indoor=true|Law=ThreeGpp]", 30.0637}})
    {
        test.ExpectNear(Make<LinkLossModel>(text)->GetLoss({{0, 0, 25}}, {{70, 40, 1.5}}),
                        loss,
                        1e-4,
                        text);
    }
}

void
CheckLossFollowsCondition(Case& test)
{
    AddBuilding({-1e6, 1e6, 30, 90, 0, 9});
    for (const auto& [name, condition] :
         {std::pair{"WinnerB1", B1}, {"ThreeGpp3dUma", UMA}, {"ThreeGpp3dUmi", UMI}})
    {
        const auto make = [name = name](const char* setting) {
            return Make<ConditionalLossModel>(Concat(name, "[OutOfRange=Ignore|", setting, "]"));
        };
        const auto drawn = make("DecorrelationDistance=10");
        const auto uplink = make("DecorrelationDistance=10|Frequency=2.5e9");
        const auto los = make("Condition=Los|DecorrelationDistance=10");
        const auto nlos = make("Condition=Nlos|DecorrelationDistance=10");
        const auto alone = MakeCondition(Concat(condition, "[DecorrelationDistance=10]"));
        for (int i = 0; i < 400; ++i)
        {
            const auto a = At(300.0 * i, 0, 12);
            const auto b = At(300.0 * i, i % 2 ? 40 : -40, 1.5);
            const Ptr<ChannelCondition> found = alone->GetChannelCondition(a, b);
            test.Expect(found->IsO2i() == (i % 2 == 1) && found->IsO2o() == (i % 2 == 0),
                        "indoors");
            test.Expect(drawn->HasLineOfSight(a, b) == found->IsLos(),
                        Concat(name, " is ", condition));
            test.Expect(uplink->HasLineOfSight(b, a) == found->IsLos(), "at any frequency");
            test.ExpectNear(drawn->GetLoss(a, b),
                            (found->IsLos() ? los : nlos)->GetLoss(a, b),
                            0,
                            name);
        }
    }
    test.Expect(MakeCondition(UMI)->GetChannelCondition(At(0, 40, 5), At(9, 40, 1))->IsI2i(),
                "I2I");
}

void
CheckOutdoorPartOnly(Case& test)
{
    // 25 m of 75 lie indoors, which leaves the probability at 50 m; that at 75 m is 0.33.
    const auto model = Make<ConditionalLossModel>("ThreeGpp3dUmi[Indoor=true|IndoorDistance=25]");
    int los = 0;
    for (int i = 0; i < 10000; ++i)
    {
        los += model->HasLineOfSight({{1000.0 * i, 0, 10}}, {{1000.0 * i, 75, 1.5}});
    }
    test.ExpectNear(los / 10000.0, 0.519585, 0.02, "the share with a line of sight");
}

void
CheckNs3WithOurs(Case& test)
{
    const auto condition = MakeCondition(UMA);
    const auto theirs = Make<ThreeGppPropagationLossModel>(
        "ns3::ThreeGppUmaPropagationLossModel[Frequency=2e9|ShadowingEnabled=false]");
    theirs->SetChannelConditionModel(condition);
    const auto ours = Make("ThreeGpp3dUma");
    int los = 0;
    for (int i = 0; i < 100; ++i)
    {
        const auto a = OnNode(500.0 * i, 0, 25);
        const auto b = OnNode(500.0 * i, 70, 1.5);
        test.ExpectNear(-theirs->CalcRxPower(0, a, b), ours->GetLoss(a, b), 0.04, "the same links");
        los += condition->GetChannelCondition(a, b)->IsLos();
    }
    test.Expect(los > 25 && los < 75, "both conditions came up");
}

void
CheckOursWithNs3(Case& test)
{
    const auto theirs = CreateObject<ThreeGppUmaChannelConditionModel>();
    const auto model = Make<ConditionalLossModel>("ThreeGpp3dUma");
    model->SetAttribute("ChannelConditionModel", PointerValue(theirs));
    test.Expect(model->AssignStreams(1) == 1 + theirs->AssignStreams(2), "it gets streams too");
    test.Expect(!model->IsOrderFree(), "its draws depend on the order of calls");
    int los = 0;
    for (int i = 0; i < 100; ++i)
    {
        const auto a = OnNode(0, 0, 25);
        const auto b = OnNode(std::sqrt(100 * 100 - 23.5 * 23.5), 0, 1.5);
        const double loss = model->GetLoss(a, b);
        const bool isLos = theirs->GetChannelCondition(a, b)->IsLos();
        test.ExpectNear(loss, isLos ? 78.0206 : 97.7381, 0.001, "its condition");
        los += isLos;
    }
    test.Expect(los > 15 && los < 60, "both conditions came up");

    // It cannot draw without nodes, so its probability is drawn as ours is. The two are the same.
    const auto own = Make<ConditionalLossModel>("ThreeGpp3dUma");
    own->AssignStreams(1);
    test.Expect(GetPattern(*model, 25) == GetPattern(*own, 25), "with no mobility models");
    for (int i = 0; i < 20; ++i)
    {
        const auto a = OnNode(500.0 * i, 0, 25);
        const auto probe = At(500.0 * i, 70, 1.5);
        test.ExpectNear(model->GetLoss(a, probe), own->GetLoss(a, probe), 0, "with no node");
    }
}

void
CheckNs3BuildingsCondition(Case& test)
{
    const auto model = Make<ConditionalLossModel>(
        "ThreeGpp3dUmi[ChannelConditionModel=ns3::BuildingsChannelConditionModel]");
    AddBuilding({40, 60, -10, 10, 0, 20});
    test.Expect(!model->HasLineOfSight({{0, 0, 10}}, {{100, 0, 1.5}}), "behind the building");
    test.Expect(model->HasLineOfSight({{0, 0, 10}}, {{100, 50, 1.5}}), "beside it");
    test.Expect(!model->HasLineOfSight(At(0, 0, 10), At(100, 0, 1.5)), "with no building info");
    test.ExpectNear(model->GetSigma(At(0, 0, 10), At(50, 0, 1.5)), 7, 0, "inside it");
}

/// A user's model: what it answers depends on the second end's y.
class ByLatitude : public ChannelConditionModel
{
  public:
    Ptr<ChannelCondition> GetChannelCondition(Ptr<const MobilityModel>,
                                              Ptr<const MobilityModel> b) const override
    {
        const double y = b->GetPosition().y;
        if (y > 1000)
        {
            return CreateObject<ChannelCondition>();
        }
        return CreateObject<ChannelCondition>(
            y > 0 ? ChannelCondition::LOS : ChannelCondition::NLOSv,
            y < -50 ? ChannelCondition::O2I : ChannelCondition::O2O);
    }

    int64_t AssignStreams(int64_t) override
    {
        return 0;
    }
};

void
CheckUsersModel(Case& test)
{
    const PointerValue users(CreateObject<ByLatitude>());
    for (const char* name : {"WalfischIkegami", "WinnerB1", "ThreeGpp3dUma", "ThreeGpp3dUmi"})
    {
        const auto make = [name](const char* condition) {
            return Make(Concat(name, "[OutOfRange=Ignore|Condition=", condition, "]"));
        };
        const auto model = make("Auto");
        model->SetAttribute("ChannelConditionModel", users);
        const End base{{0, 0, 25}};
        const std::vector<double> losses =
            model->GetLosses(base, {{90, 40, 1.5}, {90, 40, 1.5}, {90, -40, 1.5}});
        test.ExpectNear(losses[0], make("Los")->GetLoss(base, {{90, 40, 1.5}}), 0, name);
        test.ExpectNear(losses[2], make("Nlos")->GetLoss(base, {{90, -40, 1.5}}), 0, name);
        test.ExpectNear(model->GetLoss(At(90, 40, 1.5), At(0, 0, 25)),
                        losses[0],
                        0,
                        "the base is always given first");
        test.ExpectNear(model->GetLossAndSigma(200).loss,
                        make("Nlos")->GetLossAndSigma(200).loss,
                        0,
                        "by distance");
        test.ExpectRefusal([&] { model->GetLoss(base, {{0, 2000, 1.5}}); }, {"undecided"});
    }

    const auto uma = Make("ThreeGpp3dUma[IndoorDistance=10]");
    uma->SetAttribute("ChannelConditionModel", users);
    test.ExpectNear(uma->GetLoss({{0, 0, 25}}, {{0, -std::sqrt(100 * 100 - 23.5 * 23.5), 1.5}}),
                    97.7381 + 25,
                    0.001,
                    "its outdoor-to-indoor state counts");
}

void
CheckMistakes(Case& test)
{
    test.ExpectRefusal([] { Make("WalfischIkegami[Condition=Auto]")->GetLossAndSigma(500); },
                       {"WalfischIkegami", "Condition=Auto", "ChannelConditionModel"});
    test.ExpectRefusal([] { MakeCondition(UMA)->GetChannelCondition(At(0, 0, 25), At(NAN, 0, 1)); },
                       {UMA, "NaN"});
    test.ExpectRefusal([] { MakeCondition(UMA)->GetChannelCondition(At(0, 0, 25), nullptr); },
                       {UMA, "MobilityModel"});
    test.ExpectRefusal([] { Make("ThreeGpp3dUma[DistancePower=4]"); }, {"DistancePower=4"});

    const Warnings warnings;
    Make(Concat("WalfischIkegami[ChannelConditionModel=", UMA, "]"))->GetLossAndSigma(500);
    test.ExpectText(warnings.GetText(), {"WalfischIkegami", "not asked", "Condition=Auto"});
}

void
CheckThreads(Case& test)
{
    AddBuilding({100, 200, -10, 10, 0, 9});
    std::vector<Vector> places;
    places.reserve(2000);
    for (int i = 0; i < 2000; ++i)
    {
        places.emplace_back(20 + 0.2 * i, 0, 1.5);
    }
    const End base{{0, 0, 25}};
    const auto first = Make("ThreeGpp3dUma");
    const auto second = Make("ThreeGpp3dUma");
    second->GetLoss(base, {{150, 0, 1.5}});
    const std::vector<double> expected = first->GetLosses(base, places);
    std::vector<double> losses;
    std::thread worker([&] { losses = second->GetLosses(base, places); });
    test.Expect(first->GetLosses(base, places) == expected, "on the main thread");
    worker.join();
    test.Expect(losses == expected, "another thread sees the same buildings and draws");
}

Suite g_conditionSuite("pathloss-condition",
                       {{"the probabilities and their shares", CheckProbabilities},
                        {"neighbours and both directions agree", CheckNeighbours},
                        {"a seed and run give these draws", CheckPinnedDraws},
                        {"a loss model agrees with its condition model", CheckLossFollowsCondition},
                        {"only the outdoor part of a path counts", CheckOutdoorPartOnly},
                        {"ns-3's loss model with our condition model", CheckNs3WithOurs},
                        {"our loss model with ns-3's condition model", CheckOursWithNs3},
                        {"ns-3's condition model for buildings", CheckNs3BuildingsCondition},
                        {"a user's condition model", CheckUsersModel},
                        {"mistakes are named", CheckMistakes},
                        {"copies run on threads", CheckThreads}});

} // namespace
} // namespace ns3::pathloss::test
