// SPDX-License-Identifier: GPL-2.0-only

// A script with a model of its own, which it uses with the helper, shadowing, a map and a fit.

#include "ns3/constant-position-mobility-model.h"
#include "ns3/pathloss-module.h"

#include <cmath>
#include <iostream>

using namespace ns3;

/// Egli's formula for irregular ground.
class EgliPropagationLossModel : public PathLossModel
{
  public:
    static constexpr pathloss::ModelFacts FACTS{"Irregular ground at VHF and UHF",
                                                "J. Egli, Proc. IRE 45(10), 1957",
                                                /* default frequency */ 450e6,
                                                /* typical base height */ 30,
                                                /* typical terminal height */ 1.5,
                                                {/* valid frequencies */ {40e6, 1e9}}};

    static TypeId GetTypeId()
    {
        static TypeId tid = Register<EgliPropagationLossModel>("EgliPropagationLossModel", FACTS);
        return tid;
    }

    EgliPropagationLossModel()
        : PathLossModel(FACTS)
    {
    }

  private:
    pathloss::Prediction Predict(const pathloss::Link& link) const override
    {
        const double loss = 76.3 + 20 * std::log10(link.frequency / 1e6) +
                            40 * std::log10(link.GetDistance() / 1e3) -
                            20 * std::log10(link.baseHeight) - 10 * std::log10(link.terminalHeight);
        return {loss, /* sigma */ 8};
    }
};

NS_OBJECT_ENSURE_REGISTERED(EgliPropagationLossModel);

int
main()
{
    // At 100 MHz and 10 km, from 100 m to 10 m: 76.3 + 40 + 40 - 40 - 10 dB.
    constexpr double LOSS = 106.3;
    int failures = 0;
    const auto expect = [&failures](const char* what, double value, double expected) {
        std::cout << what << ": " << value << "\n";
        failures += !(std::abs(value - expected) < 0.01);
    };
    const auto base = CreateObject<ConstantPositionMobilityModel>();
    const auto terminal = CreateObject<ConstantPositionMobilityModel>();
    base->SetPosition({0, 0, 100});
    terminal->SetPosition({1e4, 0, 10});

    PathLossHelper helper;
    helper.SetModel("Egli[Frequency=100MHz]");
    expect("helper", -helper.Create()->CalcRxPower(0, base, terminal), LOSS);

    pathloss::CoverageMap::Settings settings;
    settings.width = settings.height = settings.step = 10;
    settings.centre = terminal->GetPosition();
    settings.terminalHeight = 10;
    pathloss::Site site;
    site.position = base->GetPosition();
    expect("map", pathloss::CoverageMap(helper, {site}, settings).ComputeRow(0).front(), LOSS);

    const auto unit = pathloss::ParseModel("CorrelatedShadowing[Sigma=1]").Create<LinkLossModel>();
    helper.EnableShadowing();
    const double shadowing = -helper.Create()->CalcRxPower(0, base, terminal) - LOSS;
    expect("sigma", shadowing / unit->GetLoss(base, terminal), 8);

    // A drive test that loses 5 dB more than the formula.
    pathloss::DriveTest drive;
    for (int step = 30; step <= 100; ++step)
    {
        drive.samples.push_back({100.0 * step, LOSS + 5 + 40 * std::log10(step / 100.0)});
    }
    const pathloss::Calibration fit = pathloss::Calibrate(drive, {100e6, 100, 10}, {"Egli"});
    expect("offset", fit.tuning ? fit.tuning->offset : NAN, 5);
    return failures;
}
