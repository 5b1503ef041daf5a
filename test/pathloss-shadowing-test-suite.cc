// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-shadowing-sample.h"
#include "pathloss-test-support.h"

#include "ns3/config.h"
#include "ns3/pathloss-compat.h"
#include "ns3/pathloss-shadowing-statistics.h"

#include <limits>

using namespace ns3;
using namespace ns3::pathloss;
using namespace ns3::pathloss::test;
using ns3::pathloss::detail::Concat;

namespace
{

using Shadowing = Ptr<CorrelatedShadowingLossModel>;

/// The loss of the one link that most cases use, through a whole chain.
double
GetTestLoss(const Ptr<PropagationLossModel>& model)
{
    return -model->CalcRxPower(0, MakeNodeAt({0, 0, 30}), MakeNodeAt({900, 400, 2}));
}

/// The sigma that a wrapper applies to that link.
double
MeasureSigma(const Shadowing& wrapper)
{
    const double median = wrapper->GetModel() ? GetTestLoss(wrapper->GetModel()) : 0;
    return (GetTestLoss(wrapper) - median) / GetTestLoss(MakeShadowing("Sigma=1"));
}

std::string
GetText(const Ptr<Object>& object, const std::string& attribute)
{
    StringValue text;
    object->GetAttribute(attribute, text);
    return text.Get();
}

void
SigmaRules(Case& test)
{
    // Okumura: 0.65 (log f)^2 - 1.3 log f + A. log 1000 = 3 gives 1.95 + A, and log 100 gives A.
    for (const auto& [attributes, sigma] : {
             std::pair{"", 8.0},
             {"Model=Friis", 8},
             {"Model=LogDistance|Sigma=5", 5},
             {"Model=Erceg[Terrain=A]", 10.6},
             {"Model=Erceg[Terrain=C]", 8.2},
             {"Model=Erceg|Sigma=0", 0},
             {"Model=Erceg|Sigma=3dB|SigmaRule=OkumuraUrban", 3},
             {"Model=Erceg[Frequency=1GHz]|SigmaRule=OkumuraUrban", 7.15},
             {"Model=Friis[Frequency=1GHz]|SigmaRule=OkumuraSuburban", 8.55},
             {"Frequency=100MHz|SigmaRule=OkumuraSuburban", 6.6},
         })
    {
        test.ExpectNear(MeasureSigma(MakeShadowing(attributes)), sigma, 1e-9, attributes);
    }
    test.ExpectRefusal([] { GetTestLoss(MakeShadowing("SigmaRule=OkumuraUrban")); },
                       {"SigmaRule", "Frequency"});
}

void
SigmaFollowsTheLink(Case& test)
{
    // TR 36.873 gives 4 dB with line of sight and 6 dB without.
    const auto model = MakeShadowing("Model=ThreeGpp3dUma");
    const auto median = DynamicCast<PathLossModel>(model->GetModel());
    const auto unit = MakeShadowing("Sigma=1");
    int count[2] = {};
    for (int i = 0; i < 300; ++i)
    {
        const End site{{i * 1000.0, 0, 25}};
        const End terminal{{i * 1000.0, 80, 1.5}};
        const LinkLoss link = median->GetLossAndSigma(site, terminal);
        const double sigma =
            (model->GetLoss(site, terminal) - link.loss) / unit->GetLoss(site, terminal);
        test.ExpectNear(sigma, link.sigma, 1e-6, "the link's sigma");
        count[0] += link.sigma == 4;
        count[1] += link.sigma == 6;
    }
    test.Expect(count[0] > 50 && count[1] > 50 && count[0] + count[1] == 300, "both conditions");
}

void
AttributesTakeEffect(Case& test)
{
    const auto model = MakeShadowing("Model=Erceg[Frequency=1GHz]|SigmaRule=OkumuraUrban");
    test.ExpectNear(MeasureSigma(model), 7.15, 1e-9, "at first");
    model->GetModel()->SetAttribute("Frequency", DoubleValue(1e8));
    test.ExpectNear(MeasureSigma(model), 5.2, 1e-9, "the wrapped model's new frequency");

    const std::string settings[][2] = {{"SigmaRule", "Model"},
                                       {"Frequency", "3e9"},
                                       {"Model", "Friis"},
                                       {"Sigma", "4"},
                                       {"DecorrelationDistance", "50"},
                                       {"CrossCorrelation", "Constant"},
                                       {"SiteCorrelation", "0.1"},
                                       {"Generator", "Track"}};
    std::string all = "Model=Erceg[Frequency=1e8]";
    for (const auto& [name, value] : settings)
    {
        const double before = GetTestLoss(model);
        model->SetAttribute(name, StringValue(value));
        all += Concat("|", name, "=", value);
        const auto site = MakeNodeAt({0, 0, 30});
        const auto terminal = MakeNodeAt({900, 400, 2});
        const double after = model->GetLoss(site, terminal);
        test.Expect(after != before, name + " changes the loss");
        test.Expect(after == MakeShadowing(all)->GetLoss(site, terminal), name + ", as if new");
    }
}

void
WrapsChains(Case& test)
{
    const auto erceg = Make("Erceg[Terrain=A]");
    const auto friis = Make<PropagationLossModel>("Friis");
    const auto model = MakeShadowing();
    model->SetModel(friis);
    test.ExpectNear(MeasureSigma(model), 8, 1e-9, "Friis");
    friis->SetNext(erceg);
    test.ExpectNear(MeasureSigma(model), 10.6, 1e-9, "Erceg, added behind it later");
    friis->SetNext(nullptr);
    erceg->SetNext(friis);
    model->SetModel(erceg);
    test.ExpectNear(MeasureSigma(model), 10.6, 1e-9, "Erceg before it");
    test.ExpectNear(model->GetLoss(End{{0, 0, 30}}, End{{900, 400, 2}}),
                    GetTestLoss(model),
                    1e-9,
                    "without mobility models");

    test.Expect(GetText(erceg, "Frequency") == "2e+09", "left alone, a frequency stays");
    model->SetAttribute("Frequency", DoubleValue(3.5e9));
    test.Expect(GetText(erceg, "Frequency") == "3.5e+09", "the head gets the frequency");
    test.Expect(GetText(friis, "Frequency") == "3.5e+09", "and so does the next model");

    test.ExpectRefusal([&] { model->SetModel(model); }, {"leads back"});
    friis->SetNext(model);
    test.ExpectRefusal([&] { GetTestLoss(model); }, {"leads back", "SetNext"});
    friis->SetNext(nullptr);
}

void
StandsInAChain(Case& test)
{
    const double sum = GetTestLoss(Make("Erceg")) + GetTestLoss(MakeShadowing());
    const auto first = MakeShadowing();
    first->SetNext(Make("Erceg"));
    test.ExpectNear(GetTestLoss(first), sum, 1e-9, "first");
    const auto erceg = Make("Erceg");
    erceg->SetNext(MakeShadowing());
    test.ExpectNear(GetTestLoss(erceg), sum, 1e-9, "last");
}

void
HandsOnPowerAndDirection(Case& test)
{
    const auto a = OnNode(0, 0, 30);
    const auto b = OnNode(500, 0, 2);
    const auto model = MakeShadowing("Model=FixedRss[Rss=-70]|Sigma=0");
    test.ExpectNear(model->CalcRxPower(43, a, b), -70, 0, "a model that fixes the power");
    const auto matrix = CreateObject<MatrixPropagationLossModel>();
    matrix->SetLoss(a, b, 100, false);
    matrix->SetLoss(b, a, 110, false);
    model->SetModel(matrix);
    test.ExpectNear(model->CalcRxPower(0, a, b), -100, 0, "down");
    test.ExpectNear(model->CalcRxPower(0, b, a), -110, 0, "up");
    test.ExpectRefusal(
        [&] {
            model->GetLoss(End{{0, 0, 30}}, End{{500, 0, 2}});
        },
        {"Matrix", "needs nodes"});
}

void
CountsTwice(Case& test)
{
    const std::string uma = "Frequency=2e9|Model=ThreeGppUma";
    {
        const Warnings warnings;
        const auto model = MakeShadowing(uma);
        GetTestLoss(model);
        model->SetAttribute("Sigma", DoubleValue(4));
        GetTestLoss(model);
        test.Expect(warnings.Count() == 1, "told once");
        test.ExpectText(warnings.GetText(), {"ThreeGppUma", "counted twice", "ShadowingEnabled"});
    }
    {
        const Warnings warnings;
        GetTestLoss(MakeShadowing("Model=CorrelatedShadowing"));
        test.ExpectText(warnings.GetText(), {"counted twice"});
    }
    const Warnings warnings;
    const auto model =
        MakeShadowing(uma + "[ShadowingEnabled=false|ChannelConditionModel=NeverLos]");
    test.ExpectNear(MeasureSigma(model), 8, 1e-9, "38.901 without its own");
    test.Expect(warnings.Count() == 0, "nothing to tell");
    test.ExpectRefusal([&] { model->GetLoss(End{{0, 0, 30}}, End{{500, 0, 2}}); }, {"needs nodes"});

    // A radio environment map probes with mobility models that have no node.
    for (const char* needsNodes : {"[ChannelConditionModel=NeverLos]", "[ShadowingEnabled=false]"})
    {
        const auto wrapper = MakeShadowing(uma + needsNodes);
        test.ExpectRefusal([&] { wrapper->CalcRxPower(0, At(0, 0, 30), At(500, 0, 2)); },
                           {"ThreeGppUma", "needs nodes", "ThreeGpp3dUma"});
    }
    const auto advised =
        MakeShadowing(uma + "[ShadowingEnabled=false|ChannelConditionModel=ThreeGpp3dUma]");
    const auto withoutNodes = [&] {
        return -advised->CalcRxPower(0, At(0, 0, 30), At(900, 400, 2));
    };
    if (pathloss::detail::AlwaysNeedsNodes(advised->GetModel()->GetInstanceTypeId()))
    {
        test.ExpectRefusal(withoutNodes, {"ThreeGppUma", "needs nodes", "Use a loss model"});
    }
    else
    {
        test.ExpectNear(withoutNodes(), GetTestLoss(advised), 0, "with and without nodes");
    }
}

void
ModelAttribute(Case& test)
{
    test.Expect(GetText(MakeShadowing(), "Model").empty(), "no model prints as nothing");

    const std::string text = "ThreeGppUma[ Frequency = 2.0000001 GHz | ShadowingEnabled=false | "
                             "ChannelConditionModel=ThreeGppUma[UpdatePeriod=1s] ]";
    ObjectFactory factory = ParseModel("CorrelatedShadowing[Model=" + text + "|Sigma=3]");
    const auto a = factory.Create<CorrelatedShadowingLossModel>();
    const auto b = factory.Create<CorrelatedShadowingLossModel>();
    test.Expect(GetText(a, "Model") == text, "the text is kept, to its last digit");
    test.Expect(GetText(ParseModel(Concat(factory)).Create(), "Model") == text, "printed and read");
    test.Expect(a->GetModel() != b->GetModel(), "each wrapper has its own model");
    test.Expect(GetText(a->GetModel(), "ChannelConditionModel") !=
                    GetText(b->GetModel(), "ChannelConditionModel"),
                "and its own objects inside that");

    a->SetAttribute("Model", ObjectFactoryValue(ParseModel("Erceg[Terrain=A]")));
    b->SetAttribute("Model", StringValue(GetText(a, "Model")));
    test.Expect(GetTestLoss(a) == GetTestLoss(b), "a plain factory, and its text");
    ObjectFactoryValue value;
    b->GetAttribute("Model", value);
    test.Expect(value.Get().GetTypeId() == a->GetModel()->GetInstanceTypeId(), "read as a factory");
    b->SetAttribute("Model", StringValue(""));
    test.Expect(!b->GetModel(), "taken away");

    b->SetModel(Make("Erceg"));
    b->SetAttribute("Model", StringValue(GetText(b, "Model")));
    test.Expect(bool(b->GetModel()), "a ready object survives being saved and loaded");

    Config::SetDefault("ns3::CorrelatedShadowingLossModel::Model", StringValue("Erceg[Terrain=C]"));
    const auto byDefault = CreateObject<CorrelatedShadowingLossModel>();
    Config::SetDefault("ns3::CorrelatedShadowingLossModel::Model", StringValue(""));
    test.ExpectNear(MeasureSigma(byDefault), 8.2, 1e-9, "a default");
}

void
StreamsAndOrder(Case& test)
{
    const auto a = MakeShadowing("Model=Nakagami");
    const auto b = MakeShadowing("Model=Nakagami");
    test.Expect(a->AssignStreams(10) == 3 && b->AssignStreams(10) == 3, "its own and Nakagami's 2");
    const double first = GetTestLoss(a);
    test.Expect(GetTestLoss(b) == first, "the wrapped model's streams are set");
    b->SetAttribute("Model", StringValue("Nakagami"));
    test.Expect(GetTestLoss(b) == first, "and kept when ConfigStore sets the model again");

    test.Expect(MakeShadowing("Model=Erceg")->IsOrderFree(), "Field over one of ours");
    test.Expect(!a->IsOrderFree(), "over one of ns-3's");
    test.Expect(!MakeShadowing("Generator=Track")->IsOrderFree(), "Track");
}

void
RefusesNonsense(Case& test)
{
    for (const auto& [name, value] : {std::pair{"DecorrelationDistance", "0"},
                                      {"DecorrelationDistance", "-20"},
                                      {"SiteCorrelation", "1.5"},
                                      {"SiteCorrelation", "-0.1"},
                                      {"Sigma", "nan"},
                                      {"Frequency", "900"},
                                      {"Generator", "Feild"}})
    {
        test.ExpectRefusal([text = Concat(name, "=", value)] { MakeShadowing(text); },
                           {"CorrelatedShadowingLossModel", name, value});
    }
    const auto model = MakeShadowing();
    test.ExpectRefusal([&] { model->SetAttribute("Model", StringValue("Ercag")); }, {"Erceg"});
    test.ExpectRefusal([&] { model->SetAttribute("Model", PointerValue(Make("Erceg"))); },
                       {"::Model", "SetModel()"});
    test.ExpectRefusal(
        [&] { model->SetAttribute("Model", ObjectFactoryValue(ObjectFactory("ns3::Node"))); },
        {"::Model", "PropagationLossModel"});
    test.ExpectRefusal([&] { model->CalcRxPower(0, At(0, 0, 30), At(std::nan(""), 0, 2)); },
                       {"CorrelatedShadowingLossModel", "NaN"});
}

void
LogNormalLaw(Case& test)
{
    // 10 mW lies 1 sigma above 2 dBm, where the Gaussian density is 0.24197072.
    test.ExpectNear(LogNormalDistribution(10, 2, 8), 0.84134475, 1e-8, "distribution");
    test.ExpectNear(LogNormalDensity(10, 2, 8), 0.24197072 * 4.34294482 / 80, 1e-9, "density");
    test.ExpectNear(LogNormalDensity(10, 2, 8),
                    (LogNormalDistribution(10.001, 2, 8) - LogNormalDistribution(9.999, 2, 8)) /
                        0.002,
                    1e-9,
                    "the density is the slope of the distribution");
    test.Expect(LogNormalDensity(0, 2, 8) == 0 && LogNormalDistribution(-1, 2, 8) == 0, "no power");
    test.ExpectRefusal([] { LogNormalDensity(1, 0, 0); }, {"sigma"});
}

void
Rician(Case& test)
{
    for (const auto& [k, offset] :
         {std::pair{0.0, 1.27323954}, {1, 1.21705004}, {10, 1.04629932}, {100, 1.00496256}})
    {
        test.ExpectNear(RicianOffset(k), offset, 1e-8, Concat("K = ", k));
    }
    test.ExpectNear(RicianOffset(500 + 1e-9), RicianOffset(500), 1e-11, "where the method changes");
    test.ExpectNear(RicianOffset(1e6), 1 + 0.5e-6, 1e-11, "1 + 1/(2K) at large K");
    test.ExpectNear(RicianOffset(std::numeric_limits<double>::infinity()), 1, 0, "no fading");
    test.ExpectRefusal([] { RicianOffset(-3); }, {"Rice factor", "-3", "not dB"});
}

void
Coverage(Case& test)
{
    test.ExpectNear(EdgeCoverage(8, 8), 0.84134475, 1e-8, "one sigma");
    test.ExpectNear(EdgeFadeMargin(0.9, 8), 8 * 1.28155157, 1e-6, "90 % of the edge");
    for (const double sigma : {0.0, 0.1, 8.0, 100.0})
    {
        for (const double exponent : {0.5, 3.5})
        {
            for (const double margin : {-10.0, 0.0, 10.0})
            {
                // The mean of the edge's law over rings of equal area.
                double rings = 0;
                for (int i = 0; i < 20000; ++i)
                {
                    const double inward = -5 * exponent * std::log10((i + 0.5) / 20000);
                    rings += EdgeCoverage(margin + inward, sigma) / 20000;
                }
                test.ExpectNear(AreaCoverage(margin, sigma, exponent), rings, 5e-5, "area");
            }
            for (const double share : {1e-6, 0.5, 0.9, 0.999999})
            {
                const double margin = AreaFadeMargin(share, sigma, exponent);
                test.ExpectNear(AreaCoverage(margin, sigma, exponent), share, 1e-10, "inverse");
            }
        }
    }
    test.Expect(AreaCoverage(1e6, 8, 3) == 1 && AreaCoverage(-1e6, 8, 3) == 0, "no overflow");
    test.ExpectRefusal([] { EdgeFadeMargin(90, 8); }, {"coverage of 90", "0.9"});
    test.ExpectRefusal([] { EdgeCoverage(5, -8); }, {"sigma of -8"});
    test.ExpectRefusal([] { AreaFadeMargin(0.9, 8, 0); }, {"exponent of 0"});
    test.ExpectRefusal([] { AreaCoverage(std::nan(""), 8, 3); }, {"margin"});
}

Suite g_suite("pathloss-shadowing",
              {{"sigma rules", SigmaRules},
               {"changed attributes take effect", AttributesTakeEffect},
               {"wraps whole chains", WrapsChains},
               {"stands alone in a chain", StandsInAChain},
               {"hands on the power and the direction", HandsOnPowerAndDirection},
               {"shadowing that is counted twice", CountsTwice},
               {"the Model attribute", ModelAttribute},
               {"streams, and the order of calls", StreamsAndOrder},
               {"nonsense is refused", RefusesNonsense},
               {"the log-normal law", LogNormalLaw},
               {"the Rician offset", Rician},
               {"coverage and fade margins", Coverage},
               {"sigma follows each link's condition", SigmaFollowsTheLink}});

} // namespace
