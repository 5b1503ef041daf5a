// SPDX-License-Identifier: GPL-2.0-only

// The calls that 5G-LENA makes on a loss model, replayed without it.

#include "pathloss-test-support.h"

#include "ns3/pathloss-explanation.h"
#include "ns3/single-model-spectrum-channel.h"
#include "ns3/three-gpp-adapter-propagation-loss-model.h"

namespace ns3::pathloss::test
{
namespace
{

using Adapter = ThreeGppAdapterPropagationLossModel;
using Theirs = Ptr<ThreeGppPropagationLossModel>;

/// As NR's helper makes a bandwidth part's model.
Theirs
MakePart(const std::string& model,
         double frequency,
         bool shadowing,
         Ptr<ChannelConditionModel> condition = nullptr)
{
    ObjectFactory factory(Adapter::GetTypeId().GetName(),
                          "Model",
                          StringValue(model),
                          "ShadowingEnabled",
                          BooleanValue(shadowing));
    const Theirs part = factory.Create<ThreeGppPropagationLossModel>();
    part->SetAttribute("Frequency", DoubleValue(frequency));
    if (condition)
    {
        part->SetChannelConditionModel(condition);
    }
    return part;
}

/// As NR's map helper copies an object: by its attributes, less those that are pointers.
template <typename T>
Ptr<T>
Clone(const Ptr<T>& original)
{
    ObjectFactory factory(original->GetInstanceTypeId().GetName());
    for (const auto& attribute : detail::ListAttributes(original->GetInstanceTypeId()))
    {
        if (attribute.checker->GetValueTypeName() != "ns3::PointerValue")
        {
            const Ptr<AttributeValue> value = attribute.checker->Create();
            original->GetAttribute(attribute.name, *value);
            factory.Set(attribute.name, *value);
        }
    }
    return factory.Create<T>();
}

void
FollowsItsAttributes(Case& test)
{
    const auto base = OnNode(0, 0, 30);
    const auto terminal = OnNode(900, 300, 2);
    const auto getLoss = [&](const Ptr<PropagationLossModel>& model) {
        return -model->CalcRxPower(0, base, terminal);
    };
    const double median = getLoss(Make("Erceg[Frequency=3.5GHz]"));
    const double shadow = getLoss(Make<LinkLossModel>("CorrelatedShadowing[Sigma=1]"));
    const Warnings warnings;
    const std::string wrapped = "CorrelatedShadowing[Model=Erceg|Sigma=4]";
    test.ExpectNear(getLoss(MakePart("Erceg", 3.5e9, false)), median, 1e-9, "no shadowing");
    test.ExpectNear(getLoss(MakePart("Erceg", 3.5e9, true)), median + 9.6 * shadow, 1e-9, "ours");
    test.ExpectNear(getLoss(MakePart(wrapped, 3.5e9, true)),
                    median + 4 * shadow,
                    1e-9,
                    "never twice");
    test.ExpectNear(getLoss(MakePart(wrapped, 3.5e9, false)), median, 1e-9, "left out");
    // 13.54 + 39.08 log 949.10 + 20 log 3.5 - 0.6 * 0.5 dB, without ns-3's own shadowing.
    for (const bool shadowing : {false, true})
    {
        test.ExpectNear(getLoss(MakePart("ThreeGppUma",
                                         3.5e9,
                                         shadowing,
                                         CreateObject<NeverLosChannelConditionModel>())),
                        140.474 + 8 * shadowing * shadow,
                        0.01,
                        "one of ns-3's");
    }
    const Theirs part = MakePart("Erceg+BuildingPenetration[Indoor=true|Sigma=0]", 2e9, true);
    getLoss(part);
    part->SetFrequency(3.5e9);
    part->SetAttribute("ShadowingEnabled", BooleanValue(false));
    test.ExpectNear(getLoss(part), median + 12, 1e-9, "a chain, changed later");
    test.ExpectNear(Explain(part, base, terminal).walls, 12, 1e-9, "explained");
    test.Expect(warnings.Count() == 0, "silent: " + warnings.GetText());

    test.ExpectNear(getLoss(MakePart("Erceg[Frequency=2GHz]", 3.5e9, false)),
                    median,
                    1e-9,
                    "the stack's carrier");
    test.ExpectText(warnings.GetText(), {"computed at its Frequency, 3.5 GHz", "2 GHz"});
    getLoss(CreateObjectWithAttributes<Adapter>("Model", StringValue("Erceg")));
    test.ExpectText(warnings.GetText(), {"no frequency"});
    test.ExpectRefusal([&] { getLoss(CreateObject<Adapter>()); }, {"Set Model"});
    test.ExpectRefusal([] { MakePart("Ercge", 2e9, true); }, {"Did you mean Erceg?"});
}

void
LossAndFadingSeeOneLineOfSight(Case& test)
{
    const auto base = OnNode(0, 0, 25);
    for (const std::string model : {"ThreeGpp3dUma", "WalfischIkegami"})
    {
        for (const bool given : {true, false})
        {
            const Theirs part =
                MakePart(model + "[OutOfRange=Ignore]",
                         2e9,
                         false,
                         given ? CreateObject<ThreeGppUmaChannelConditionModel>() : nullptr);
            int clear = 0;
            for (int i = 0; i < 100; ++i)
            {
                const auto terminal = OnNode(90 * std::cos(i), 90 * std::sin(i), 1.5);
                const double loss = -part->CalcRxPower(0, base, terminal);
                const bool los =
                    part->GetChannelConditionModel()->GetChannelCondition(base, terminal)->IsLos();
                clear += los;
                const auto fixed = Make(model + "[OutOfRange=Ignore|Frequency=2GHz|Condition=" +
                                        (los ? "Los]" : "Nlos]"));
                test.ExpectNear(loss, fixed->GetLoss(base, terminal), 1e-9, model);
            }
            test.Expect(!given || (clear > 10 && clear < 90), "both conditions");
        }
    }
}

void
PartsAndClonesAgree(Case& test)
{
    const auto base = OnNode(0, 0, 30);
    const Warnings warnings;
    std::vector<Theirs> parts;
    int64_t stream = 1;
    for (int i = 0; i < 2; ++i)
    {
        parts.push_back(MakePart("ThreeGpp3dUma[Condition=Auto]", 3.5e9, true));
        stream += parts.back()->AssignStreams(stream) + 17;
        stream += parts.back()->GetChannelConditionModel()->AssignStreams(stream);
    }
    const auto expected = Make<LinkLossModel>(
        "CorrelatedShadowing[Model=ThreeGpp3dUma[Frequency=3.5GHz|OutOfRange=Ignore]]");
    for (int i = 0; i < 60; ++i)
    {
        const auto point = At(20 + 3 * i, 50 * (i % 4), 1.5);
        const Theirs clone = Clone(parts[0]);
        clone->SetChannelConditionModel(Clone(parts[0]->GetChannelConditionModel()));
        for (const Theirs& each : {clone, parts[0], parts[1]})
        {
            test.ExpectNear(-each->CalcRxPower(0, base, point),
                            expected->GetLoss(base, point),
                            1e-9,
                            "one loss");
        }
    }
    test.Expect(warnings.Count() == 2, "each part tells of the 30 m base, and no clone does");

    const Theirs first = MakePart("Friis+Nakagami", 3.5e9, false);
    const Theirs second = MakePart("Friis+Nakagami", 3.5e9, false);
    test.Expect(first->AssignStreams(9) == 2 && second->AssignStreams(9) == 2,
                "fading takes the streams");
    const auto point = At(100, 0, 2);
    first->SetFrequency(4e9);
    second->SetFrequency(4e9);
    test.Expect(first->CalcRxPower(0, base, point) == second->CalcRxPower(0, base, point),
                "and follows them");
}

void
ReplacesAChannelsModel(Case& test)
{
    const auto channel = CreateObject<SingleModelSpectrumChannel>();
    test.ExpectRefusal([&] { Adapter::Install(channel, "Erceg"); }, {"3GPP loss model to replace"});
    const auto condition =
        CreateObjectWithAttributes<ThreeGppUmaChannelConditionModel>("UpdatePeriod",
                                                                     TimeValue(Seconds(1)));
    channel->AddPropagationLossModel(
        CreateObjectWithAttributes<ThreeGppUmaPropagationLossModel>("Frequency",
                                                                    DoubleValue(3.5e9),
                                                                    "ShadowingEnabled",
                                                                    BooleanValue(false),
                                                                    "ChannelConditionModel",
                                                                    PointerValue(condition)));
    const Theirs adapter = Adapter::Install(channel, "Erceg");
    const auto base = OnNode(0, 0, 30);
    const auto terminal = OnNode(900, 0, 2);
    test.ExpectNear(-channel->GetPropagationLossModel()->CalcRxPower(0, base, terminal),
                    Make("Erceg[Frequency=3.5GHz]")->GetLoss(base, terminal),
                    1e-9,
                    "its loss");
    TimeValue period;
    condition->GetAttribute("UpdatePeriod", period);
    test.Expect(adapter->GetChannelConditionModel() == condition && period.Get() == Seconds(1),
                "the fading's condition model, unharmed");
}

void
GivesTerminalsTheirOwnModel(Case& test)
{
    const Warnings warnings;
    const Theirs part = MakePart("Erceg", 3.5e9, false);
    part->SetAttribute("PeerModel", StringValue("Friis"));
    const auto base = OnNode(0, 0, 30);
    const auto terminal = OnNode(900, 0, 2);
    for (const Theirs& each : {part, Clone(part)})
    {
        // 32.448 + 20 log 3500 + 20 log 0.1 dB
        test.ExpectNear(-each->CalcRxPower(0, OnNode(800, 0, 2), terminal), 83.329, 0.001, "peers");
        test.ExpectNear(-each->CalcRxPower(0, base, terminal),
                        Make("Erceg[Frequency=3.5GHz]")->GetLoss(base, terminal),
                        1e-9,
                        "a base's link");
    }
    test.Expect(warnings.Count() == 0, "silent: " + warnings.GetText());
}

const Suite g_adapterSuite("pathloss-adapter",
                           {{"follows its attributes", FollowsItsAttributes},
                            {"loss and fading see one line of sight",
                             LossAndFadingSeeOneLineOfSight},
                            {"bandwidth parts and clones agree", PartsAndClonesAgree},
                            {"gives terminals their own model", GivesTerminalsTheirOwnModel},
                            {"replaces a channel's model", ReplacesAChannelsModel}});

} // namespace
} // namespace ns3::pathloss::test
