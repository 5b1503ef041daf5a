// SPDX-License-Identifier: GPL-2.0-only

/**
 * \file
 * \ingroup pathloss
 * Draws the shadowing of two sites, and measures its two correlations against their laws. Where
 * LTE is built, it also counts a moving UE's handovers with each kind of shadowing.
 *
 *     ./ns3 run "pathloss-shadowing --decorrelation=50 --RngRun=2"
 */

#include "pathloss-text-option.h"

#include "ns3/command-line.h"
#include "ns3/correlated-shadowing-loss-model.h"
#include "ns3/double.h"
#include "ns3/pathloss-plot.h"
#include "ns3/random-variable-stream.h"
#include "ns3/simulator.h"

#ifdef PATHLOSS_HAVE_LTE
#include "ns3/boolean.h"
#include "ns3/config.h"
#include "ns3/constant-velocity-mobility-model.h"
#include "ns3/internet-stack-helper.h"
#include "ns3/lte-helper.h"
#include "ns3/lte-path-loss-helper.h"
#include "ns3/point-to-point-epc-helper.h"
#include "ns3/string.h"
#endif

#include <algorithm>
#include <cmath>
#include <iostream>

using namespace ns3;
using pathloss::End;
using pathloss::Plot;

namespace
{

using Shadowing = Ptr<CorrelatedShadowingLossModel>;

constexpr double SIGMA = 8;          //!< In dB
constexpr double MAST_HEIGHT = 30;   //!< In m
constexpr double HANDSET_HEIGHT = 2; //!< In m

/// Draw the shadowing from one of two sites, over a map that is `width` metres wide.
void
DrawField(const Shadowing& shadowing, int site, double width, const std::string& file)
{
    const Vector sites[] = {{-width / 4, 0, MAST_HEIGHT}, {width / 4, 0, MAST_HEIGHT}};
    Plot::Image image;
    image.columns = 400;
    image.step = width / 400;
    image.corner = {-width / 2, width / 3};
    image.colours = {"Shadowing loss (dB)", false, -3 * SIGMA, 3 * SIGMA};
    for (int row = 0; row < 267; ++row)
    {
        for (int column = 0; column < 400; ++column)
        {
            const Vector place(image.corner.x + column * image.step,
                               image.corner.y - row * image.step,
                               HANDSET_HEIGHT);
            const double loss = shadowing->GetLoss(End{sites[site]}, End{place});
            image.values.push_back(static_cast<float>(loss));
        }
    }
    Plot plot;
    plot.title = site == 0 ? "Shadowing from site A" : "Shadowing from site B";
    plot.x.label = "x (m)";
    plot.y.label = "y (m)";
    plot.labels = {{"A", {sites[0].x, 0}}, {"B", {sites[1].x, 0}}};
    plot.image = image;
    pathloss::SavePlot(plot, file);
}

/**
 * Measure the correlation between two links, over many places.
 * \param shadowing the model
 * \param decorrelation its decorrelation distance, in m
 * \param step how far the second link's terminal lies from the first's, in m
 * \param angle how far round the terminal its site lies from the first's, in degrees
 * \param sameSite whether both links have one site
 * \return the correlation
 */
double
Measure(const Shadowing& shadowing, double decorrelation, double step, double angle, bool sameSite)
{
    const auto random = CreateObject<UniformRandomVariable>();
    const double range = 50 * std::max(decorrelation, 20.0);
    const Vector toFirst(range, 0, MAST_HEIGHT);
    const Vector toSecond(2 * range * std::cos(angle * M_PI / 180),
                          2 * range * std::sin(angle * M_PI / 180),
                          MAST_HEIGHT);
    double xy = 0;
    double xx = 0;
    double yy = 0;
    for (int i = 0; i < 30000; ++i)
    {
        const Vector place{random->GetValue(0, 100 * range), random->GetValue(0, 100 * range), 0};
        const double x = shadowing->GetLoss(End{place + toFirst}, End{place});
        const double y = shadowing->GetLoss(End{place + (sameSite ? toFirst : toSecond)},
                                            End{place + Vector(0, step, 0)});
        xy += x * y;
        xx += x * x;
        yy += y * y;
    }
    return xy / std::sqrt(xx * yy);
}

/// Draw measured correlations over their law, and print the greatest gap between the two.
template <typename Law, typename Measurement>
void
DrawCorrelation(const std::string& axis,
                double end,
                Law law,
                Measurement measure,
                const std::string& file)
{
    Plot plot;
    plot.x = {axis, false, 0, end};
    plot.y = {"Correlation", false, 0, 1};
    plot.series = {{"Law", {}, Plot::Style::LINE}, {"Measured", {}, Plot::Style::POINTS}};
    double worst = 0;
    for (int i = 0; i <= 180; ++i)
    {
        const double x = end * i / 180;
        plot.series[0].points.push_back({x, law(x)});
        if (i % 10 == 0)
        {
            const double measured = measure(x);
            plot.series[1].points.push_back({x, measured});
            worst = std::max(worst, std::abs(measured - law(x)));
        }
    }
    pathloss::SavePlot(plot, file);
    std::cout << file << ": the correlation is within " << std::ceil(worst * 1000) / 1000
              << " of its law\n";
}

#ifdef PATHLOSS_HAVE_LTE
/// \return a new node at a position, moving east at a speed in m/s
Ptr<Node>
CreateNode(const Vector& position, double speed = 0)
{
    const auto mobility = CreateObject<ConstantVelocityMobilityModel>();
    mobility->SetPosition(position);
    mobility->SetVelocity(Vector(speed, 0, 0));
    const auto node = CreateObject<Node>();
    node->AggregateObject(mobility);
    return node;
}

/// Add one to a count.
void
CountHandover(int* count, uint64_t /* imsi */, uint16_t /* cell */, uint16_t /* rnti */)
{
    ++*count;
}

/**
 * Drive a UE across the border between two sites, at 30 m/s.
 * \param generator the shadowing's Generator, or nothing for no shadowing
 * \param decorrelation its decorrelation distance, in m
 * \param duration the length of the drive, in s
 * \return the number of handovers
 */
int
Drive(const std::string& generator, double decorrelation, double duration)
{
    // A UE in a deep shadow is to be handed over, not dropped.
    Config::SetDefault("ns3::LteSpectrumPhy::CtrlErrorModelEnabled", BooleanValue(false));
    Config::SetDefault("ns3::LteUePhy::EnableRlfDetection", BooleanValue(false));
    const auto lte = CreateObject<LteHelper>();
    lte->SetEpcHelper(CreateObject<PointToPointEpcHelper>());
    lte->SetHandoverAlgorithmType("ns3::A3RsrpHandoverAlgorithm");

    LtePathLossHelper pathLoss;
    pathLoss.SetModel("ns3::ErcegPropagationLossModel");
    if (!generator.empty())
    {
        pathLoss.EnableShadowing("Generator",
                                 StringValue(generator),
                                 "DecorrelationDistance",
                                 DoubleValue(decorrelation));
    }
    pathLoss.Install(lte);

    NodeContainer sites;
    sites.Add(CreateNode({-500, 200, MAST_HEIGHT}));
    sites.Add(CreateNode({500, 200, MAST_HEIGHT}));
    const Ptr<Node> car = CreateNode({-15 * duration, 0, HANDSET_HEIGHT}, 30);
    const NetDeviceContainer enbs = lte->InstallEnbDevice(sites);
    const NetDeviceContainer ues = lte->InstallUeDevice(car);
    InternetStackHelper().Install(car);
    lte->AddX2Interface(sites);
    lte->Attach(ues, enbs.Get(0));

    int handovers = 0;
    Config::ConnectWithoutContext("/NodeList/*/DeviceList/*/LteUeRrc/HandoverEndOk",
                                  MakeBoundCallback(&CountHandover, &handovers));
    Simulator::Stop(Seconds(duration));
    Simulator::Run();
    Simulator::Destroy();
    return handovers;
}
#endif

} // namespace

int
main(int argc, char* argv[])
try
{
    double decorrelation = 20;
    double width = 1200;
    double duration = 20;
    TextOption prefix = "pathloss-shadowing";

    CommandLine cmd(__FILE__);
    cmd.AddValue("decorrelation",
                 "The distance in m at which the correlation is 0.5",
                 decorrelation);
    cmd.AddValue("width", "The width of the maps in m", width);
    cmd.AddValue("duration", "The length of each LTE drive in s; 0 for none", duration);
    cmd.AddValue("prefix", "The start of the pictures' file names", prefix);
    cmd.Parse(argc, argv);
    if (width < 1 || width > 1e8 || duration < 0 || duration > 100)
    {
        throw pathloss::Error("Give a --width from 1 to 1e8 m, and a --duration from 0 to 100 s.");
    }

    const auto shadowing = CreateObject<CorrelatedShadowingLossModel>();
    shadowing->SetAttribute("Sigma", DoubleValue(SIGMA));
    shadowing->SetAttribute("DecorrelationDistance", DoubleValue(decorrelation));

    DrawField(shadowing, 0, width, prefix + "-a.png");
    DrawField(shadowing, 1, width, prefix + "-b.png");
    std::cout << prefix << "-a.png, " << prefix << "-b.png: the shadowing from each site\n";
    DrawCorrelation(
        "Distance between two terminals (m)",
        5 * decorrelation,
        [&](double step) { return std::exp2(-step / decorrelation); },
        [&](double step) { return Measure(shadowing, decorrelation, step, 0, true); },
        prefix + "-distance.png");
    DrawCorrelation(
        "Angle between two sites (degrees)",
        180,
        [](double angle) { return std::max(0.8 - angle / 150, 0.4); },
        [&](double angle) { return Measure(shadowing, decorrelation, 0, angle, false); },
        prefix + "-angle.png");
    Simulator::Destroy();

    if (duration > 0)
    {
#ifdef PATHLOSS_HAVE_LTE
        std::cout << "Handovers in " << 30 * duration << " m across a cell border:\n"
                  << "  no shadowing           " << Drive("", decorrelation, duration) << '\n'
                  << "  independent shadowing  " << Drive("Independent", decorrelation, duration)
                  << '\n'
                  << "  correlated shadowing   " << Drive("Field", decorrelation, duration) << '\n';
#else
        std::cout << "Handovers are not counted, because this ns-3 has no LTE module.\n";
#endif
    }
    return 0;
}

catch (const pathloss::Error& error)
{
    std::cerr << error.what() << std::endl;
    return 1;
}
