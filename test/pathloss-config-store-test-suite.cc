// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-test-support.h"

#include "ns3/config-store.h"
#include "ns3/config.h"
#include "ns3/double.h"
#include "ns3/path-loss-helper.h"
#include "ns3/simulator.h"
#include "ns3/single-model-spectrum-channel.h"
#include "ns3/string.h"

#include <fstream>
#include <iomanip>
#include <map>
#include <vector>

namespace ns3::pathloss::test
{
namespace
{

/// The losses of a model on a few links.
std::vector<double>
Sample(Ptr<PropagationLossModel> model)
{
    std::vector<double> losses;
    for (const double x : {60, 310, 1700})
    {
        losses.push_back(-model->CalcRxPower(0, At(3, 4, 31), At(x, 0.4 * x, 2.5)));
    }
    return losses;
}

/// The losses of a model made from its class's defaults.
std::vector<double>
Sample(TypeId tid)
{
    return Sample(ObjectFactory(tid.GetName()).Create<PropagationLossModel>());
}

/// Values, other than its default, that an attribute may take.
std::vector<std::string>
SuggestValues(const TypeId::AttributeInformation& attribute)
{
    const std::string type = attribute.checker->GetValueTypeName();
    const std::string initial = attribute.initialValue->SerializeToString(attribute.checker);
    if (type == "ns3::DoubleValue")
    {
        // Five digits, since ConfigStore keeps six.
        return {detail::Concat(std::setprecision(5), 1.0731 * std::abs(std::stod(initial))),
                "21.5",
                "0.25"};
    }
    if (type == "ns3::UintegerValue")
    {
        return {std::to_string(std::stoul(initial) + 1)};
    }
    if (type == "ns3::BooleanValue")
    {
        return {"true", "false"};
    }
    if (type == "ns3::ObjectFactoryValue")
    {
        return {"Hata[Environment=Suburban|CitySize=Large|Frequency=0.7GHz]"};
    }
    std::vector<std::string> names;
    std::istringstream choices(attribute.checker->GetUnderlyingTypeInformation());
    for (std::string name;
         type.rfind("ns3::EnumValue", 0) == 0 && std::getline(choices, name, '|');)
    {
        names.push_back(name);
    }
    return names;
}

/// Change each default of a model to some other value that it works with.
void
ChangeDefaults(TypeId tid)
{
    for (std::size_t i = 0; i < tid.GetAttributeN(); ++i)
    {
        const TypeId::AttributeInformation attribute = tid.GetAttribute(i);
        for (const std::string& value : SuggestValues(attribute))
        {
            if (value == attribute.initialValue->SerializeToString(attribute.checker))
            {
                continue;
            }
            try
            {
                Config::SetDefault(tid.GetAttributeFullName(i), StringValue(value));
                Sample(tid);
                break;
            }
            catch (const Error&)
            {
                tid.SetAttributeInitialValue(i, attribute.initialValue);
            }
        }
    }
}

/// Save or load a file of raw text, by one of ConfigStore's two functions.
void
UseStore(const std::string& mode, const std::string& file, void (ConfigStore::*configure)())
{
    Config::SetDefault("ns3::ConfigStore::Filename", StringValue(file));
    Config::SetDefault("ns3::ConfigStore::FileFormat", StringValue("RawText"));
    Config::SetDefault("ns3::ConfigStore::Mode", StringValue(mode));
    ConfigStore store;
    (store.*configure)();
}

/// Drop the defaults of other modules from a saved file, so that a fault of theirs fails nothing.
void
KeepOurDefaults(const std::string& file)
{
    std::string ours;
    std::ifstream lines(file);
    for (std::string line; std::getline(lines, line);)
    {
        std::string kind;
        std::string name;
        std::istringstream(line) >> kind >> name;
        TypeId tid;
        if (kind == "default" &&
            TypeId::LookupByNameFailSafe(name.substr(0, name.rfind("::")), &tid) &&
            tid.GetGroupName() == "PathLoss")
        {
            ours += line + "\n";
        }
    }
    std::ofstream(file) << ours;
}

/// Save the defaults of every model, forget them, and load them again.
template <bool CHANGED>
void
RestoresDefaults(Case& test)
{
    const Warnings outOfRange;
    const std::vector<TypeId> models = detail::ListTypes(LinkLossModel::GetTypeId());
    test.Expect(models.size() > 2, "there are models to try");
    std::map<TypeId, std::vector<double>> original;
    std::map<TypeId, std::vector<double>> saved;
    for (const TypeId& tid : models)
    {
        original[tid] = Sample(tid);
    }
    for (const TypeId& tid : CHANGED ? models : std::vector<TypeId>())
    {
        ChangeDefaults(tid);
    }
    for (const TypeId& tid : models)
    {
        saved[tid] = Sample(tid);
    }

    const std::string file = test.CreateTempDirFilename("defaults.txt");
    UseStore("Save", file, &ConfigStore::ConfigureDefaults);
    KeepOurDefaults(file);
    Config::Reset();
    for (const TypeId& tid : models)
    {
        test.Expect(Sample(tid) == original[tid], tid.GetName() + " has forgotten");
        test.Expect((saved[tid] != original[tid]) == CHANGED, tid.GetName() + " had changed");
    }

    UseStore("Load", file, &ConfigStore::ConfigureDefaults);
    for (const TypeId& tid : models)
    {
        const std::vector<double> losses = Sample(tid);
        for (std::size_t i = 0; i < losses.size(); ++i)
        {
            test.ExpectNear(losses[i], saved[tid][i], 5e-4, tid.GetName()); // six digits of 100 dB
        }
    }
    Config::Reset();
}

void
RestoresAChannelsModel(Case& test)
{
    const std::string file = test.CreateTempDirFilename("attributes.txt");
    const auto simulate = [&](const std::string& model, double sigma, const std::string& mode) {
        PathLossHelper helper;
        helper.SetModel(model);
        helper.EnableShadowing("Sigma", DoubleValue(sigma));
        const auto channel = CreateObject<SingleModelSpectrumChannel>();
        helper.Install(channel);
        UseStore(mode, file, &ConfigStore::ConfigureAttributes);
        const std::vector<double> losses = Sample(channel->GetPropagationLossModel());
        Simulator::Destroy();
        return losses;
    };
    const Warnings outOfRange;
    const auto saved = simulate("Erceg[Terrain=A|Frequency=3.5GHz]", 5, "Save");
    test.Expect(simulate("Hata", 9, "None") != saved, "another script differs");
    test.Expect(simulate("Hata", 9, "Load") == saved, "until it loads the file");
    Config::Reset();
}

Suite g_configStoreSuite("pathloss-config-store",
                         {
                             {"restores the original defaults", RestoresDefaults<false>},
                             {"restores changed defaults", RestoresDefaults<true>},
                             {"restores a channel's model", RestoresAChannelsModel},
                         });

} // namespace
} // namespace ns3::pathloss::test
