// SPDX-License-Identifier: GPL-2.0-only

// A script written against release 1.0, with the numbers that 1.0 gave. Every 1.x must compile it
// and give them again, so do not bring it up to date.

#include "ns3/constant-position-mobility-model.h"
#include "ns3/core-module.h"
#include "ns3/pathloss-module.h"

#include <cmath>
#include <iomanip>
#include <iostream>

// The model of 1.0's page "Adding a model", as it was shown there.
namespace ns3
{

class EgliPropagationLossModel : public PathLossModel
{
  public:
    static TypeId GetTypeId();
    EgliPropagationLossModel();

  private:
    pathloss::detail::Prediction Predict(const pathloss::detail::Link& link) const override;

    double m_sigma{};
};

using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(EgliPropagationLossModel);

constexpr ModelFacts EGLI{"Irregular ground at VHF and UHF",
                          "J. Egli, Proc. IRE 45(10), 1957",
                          /* frequency */ 450e6,
                          /* typical heights */ 30,
                          1.5,
                          {/* frequency */ {40e6, 1e9}, /* base */ {}, /* terminal */ {1, 10}}};

TypeId
EgliPropagationLossModel::GetTypeId()
{
    using Model = EgliPropagationLossModel;
    static TypeId tid =
        Register<Model>("ns3::EgliPropagationLossModel", EGLI)
            .Number("Sigma", "The spread, in dB.", &Model::m_sigma, 8, Unit::DECIBEL, {0, 20});
    return tid;
}

EgliPropagationLossModel::EgliPropagationLossModel()
    : PathLossModel(EGLI)
{
}

Prediction
EgliPropagationLossModel::Predict(const Link& link) const
{
    return {76.3 + 20 * GetCarrier().logMegahertz + 40 * LOG_KILOMETRES -
                20 * Log10(link.baseHeight) - 10 * Log10(link.terminalHeight),
            m_sigma};
}

} // namespace ns3

using namespace ns3;

static int g_failures = 0;

static void
Expect(const std::string& what, double value, double recorded)
{
    const bool same = std::abs(value - recorded) < 1e-4;
    std::cout << what << ": " << std::fixed << std::setprecision(5) << value;
    if (!same)
    {
        std::cout << ", but release 1.0 gave " << recorded;
        ++g_failures;
    }
    std::cout << "\n";
}

static Ptr<MobilityModel>
At(double x, double y, double z)
{
    const auto mobility = CreateObject<ConstantPositionMobilityModel>();
    mobility->SetPosition({x, y, z});
    return mobility;
}

static void
UseModels()
{
    const auto base = At(0, 0, 30);
    const auto terminal = At(2000, 500, 2);
    const auto loss = [&](const std::string& model) {
        return pathloss::ParseModel(model).Create<PathLossModel>()->GetLoss(base, terminal);
    };
    Expect("Egli", loss("Egli[Frequency=900MHz]"), 115.40151);
    Expect("Hata", loss("Hata[Environment=Suburban|Frequency=868MHz]"), 125.94775);
    Expect("Walfisch-Ikegami", loss("WalfischIkegami[StreetOrientation=45]"), 144.65938);

    Config::SetDefault("ns3::ErcegPropagationLossModel::Frequency", DoubleValue(3.5e9));
    const auto erceg = CreateObject<ErcegPropagationLossModel>();
    erceg->SetAttribute("Terrain", StringValue("A"));
    Expect("Erceg's power", erceg->CalcRxPower(43, terminal, base), -104.19669);
    Expect("Erceg's sigma", erceg->GetSigma(base, terminal), 10.60000);

    pathloss::PathProfile hill;
    for (int x = 0; x <= 5000; x += 100)
    {
        hill.Add(x, {100 + 80 * std::exp(-std::pow((x - 2000) / 400.0, 2))});
    }
    const auto terrain = CreateObject<ProfileTerrainModel>();
    terrain->SetPoints(hill);
    const auto p452 = pathloss::ParseModel("ItuR452[Frequency=2GHz]").Create<PathLossModel>();
    p452->SetAttribute("TerrainModel", PointerValue(terrain));
    Expect("P.452 over a hill", p452->GetLoss(base, At(5000, 0, 10)), 151.06509);
}

static void
UseRandomDraws()
{
    RngSeedManager::SetSeed(3);
    RngSeedManager::SetRun(7);
    const auto power = [](const std::string& model, Ptr<MobilityModel> terminal) {
        PathLossHelper helper;
        helper.SetModel(model);
        helper.EnableShadowing("DecorrelationDistance", DoubleValue(30));
        helper.AssignStreams(10);
        return helper.Create()->CalcRxPower(43, At(0, 0, 25), terminal);
    };
    Expect("Egli with shadowing", power("Egli[Frequency=450MHz]", At(3000, 400, 1.5)), -73.50983);
    Expect("3D-UMa indoors with shadowing",
           power("ThreeGpp3dUma[Indoor=true|Frequency=2GHz]", At(90, 40, 7.5)),
           -45.45779);
}

static void
UsePlanning()
{
    pathloss::ModelProbe probe("Egli[Sigma=6]", {450e6, 30, 1.5});
    Expect("Egli's cell radius in km",
           pathloss::FindCellRange(probe, 140, 0.9).edge.radius / 1e3,
           7.18198);

    PathLossHelper helper;
    helper.SetModel("Cost231Hata[Frequency=1.8GHz]");
    pathloss::CoverageMap::Settings settings{pathloss::CoverageMap::Quantity::SINR, 100, 100, 100};
    settings.centre = Vector(1500, 500, 0);
    pathloss::CoverageMap map(helper,
                              {{"West", {0, 0, 30}, 43, 15, 90}, {"East", {4000, 0, 40}}},
                              settings);
    Expect("SINR on a map", map.ComputeRow(0).front(), 8.45230);
}

int
main()
{
    UseModels();
    UseRandomDraws();
    UsePlanning();
    Simulator::Destroy();
    return g_failures;
}
