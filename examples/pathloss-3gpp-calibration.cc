// SPDX-License-Identifier: GPL-2.0-only

/**
 * \file
 * \ingroup pathloss
 * Repeats phase 1 of the calibration in 3GPP TR 36.873, section 8.2: the coupling gain and the
 * geometry of terminals among 19 sites of three sectors, drawn over 3GPP's own results.
 *
 *     ./ns3 run "pathloss-3gpp-calibration --terminals=50000 --csv=calibration.csv"
 */

#include "pathloss-text-option.h"

#include "ns3/command-line.h"
#include "ns3/link-loss-model.h"
#include "ns3/pathloss-factory.h"
#include "ns3/pathloss-plot.h"
#include "ns3/pathloss-write-file.h"
#include "ns3/random-variable-stream.h"
#include "ns3/simulator.h"
#include "ns3/three-gpp-antenna-model.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <iomanip>
#include <iostream>
#include <numeric>
#include <sstream>

using namespace ns3;
using pathloss::Plot;
using pathloss::Role;

namespace
{

/// One of the report's two networks.
struct Scenario
{
    std::string name;     //!< As in the report
    std::string model;    //!< Its loss model
    double siteDistance;  //!< Between neighbouring sites, in m
    double siteHeight;    //!< In m
    double leastDistance; //!< From a site to a terminal, on the ground, in m
};

/// The percentiles at which 3GPP's results are given below.
constexpr std::array<int, 5> PERCENTILES{5, 25, 50, 75, 95};

/// A quantity at each of the PERCENTILES, in dB.
using Reference = std::array<double, PERCENTILES.size()>;

/// A network with one kind of antenna, and 3GPP's results for it.
struct Setup
{
    Scenario scenario;      //!< The network
    int elements;           //!< In each sector's column; the report's K and M
    Reference couplingGain; //!< The gain from the best sector to a terminal
    Reference geometry;     //!< That gain over the sum of the other sectors'
};

/// \return the four set-ups. The results are the medians of the companies that took part, as
///         Fraunhofer HHI gives them in the tutorials of QuaDRiGa.
std::vector<Setup>
ListSetups()
{
    const Scenario uma{"3D-UMa", "ThreeGpp3dUma", 500, 25, 35};
    const Scenario umi{"3D-UMi", "ThreeGpp3dUmi", 200, 10, 10};
    return {{uma, 1, {-132.1, -122.2, -112.3, -101.7, -84.1}, {-3.1, 0.6, 4.9, 11.6, 22.6}},
            {uma, 10, {-133.3, -123.3, -112.3, -98.2, -78.9}, {-1.4, 2.7, 8.4, 16.4, 25.4}},
            {umi, 1, {-120.2, -107.6, -98.2, -88.5, -69.3}, {-2.2, 1.6, 6.4, 13.4, 23.4}},
            {umi, 10, {-128.8, -115.1, -103.0, -88.7, -63.9}, {-1.7, 2.4, 8.1, 16.1, 25.6}}};
}

/// The sites of a set-up, and the gain from each of their sectors to a terminal.
class Network
{
  public:
    /**
     * \param setup what to build
     * \param losToWall whether an indoor terminal's LOS probability is that of the distance to its
     *        wall, as the models have it, or that of the whole distance
     */
    Network(const Setup& setup, bool losToWall)
        : m_setup(setup)
    {
        // A centre and two rings. The first sector of each site points along x, at a neighbour.
        for (int i = -2; i <= 2; ++i)
        {
            for (int j = std::max(-2, -2 - i); j <= std::min(2, 2 - i); ++j)
            {
                m_sites.emplace_back(setup.scenario.siteDistance * (i + j / 2.0),
                                     setup.scenario.siteDistance * j * std::sqrt(3) / 2,
                                     setup.scenario.siteHeight);
            }
        }

        // The report's formula for indoors ends at 1 km, and its own macro sites lie farther off.
        const std::string median = setup.scenario.model + "[Frequency=2GHz|OutOfRange=Ignore";
        m_outdoors = AddShadowing(median + "]");
        m_indoors = AddShadowing(losToWall ? median + "|Indoor=true]"
                                           : median + "|BuildingPenetrationLossesEnabled=false]" +
                                                 "+BuildingPenetration[Law=ThreeGpp|Indoor=true]" +
                                                 "|Sigma=7");
    }

    /// \return the gain from each sector to a new terminal, as a ratio of powers
    std::vector<double> DropTerminal() const
    {
        const bool indoors = m_random->GetValue() < 0.8;
        const int floor = indoors ? m_random->GetInteger(0, m_random->GetInteger(4, 8) - 1) : 0;
        const Vector terminal = DrawPlace(1.5 + 3 * floor);
        // Shadowing and LOS belong to places. Moving the whole network makes each drop independent.
        const Vector shift(m_random->GetValue(0, 1e6), m_random->GetValue(0, 1e6), 0);

        std::vector<double> gains;
        for (const Vector& site : m_sites)
        {
            // Without the roles, a terminal above a micro site would be taken for the base.
            const double loss =
                (indoors ? m_indoors : m_outdoors)
                    ->GetLoss({site + shift, Role::BASE}, {terminal + shift, Role::TERMINAL});
            const Angles ray(terminal, site);
            const double arrayGain = GetArrayGain(ray.GetInclination());
            for (const double boresight : {0.0, 2 * M_PI / 3, -2 * M_PI / 3})
            {
                const double elementGain =
                    m_element->GetGainDb({ray.GetAzimuth() - boresight, ray.GetInclination()});
                gains.push_back(arrayGain * std::pow(10, (elementGain - loss) / 10));
            }
        }
        return gains;
    }

  private:
    /**
     * \param model the median, and any more attributes of the shadowing
     * \return the model with shadowing that is independent between sites
     */
    static Ptr<LinkLossModel> AddShadowing(const std::string& model)
    {
        return pathloss::ParseModel("CorrelatedShadowing[CrossCorrelation=None|Model=" + model +
                                    "]")
            .Create<LinkLossModel>();
    }

    /**
     * \param height the terminal's, in m
     * \return a place in the central site's hexagon, from which the network looks as it does from
     *         any place under wraparound
     */
    Vector DrawPlace(double height) const
    {
        const Scenario& scenario = m_setup.scenario;
        const double radius = scenario.siteDistance / std::sqrt(3);
        while (true)
        {
            const double x = m_random->GetValue(-radius, radius);
            const double y = m_random->GetValue(-radius, radius);
            const bool inHexagon = std::abs(x) < scenario.siteDistance / 2 &&
                                   std::abs(x) + std::sqrt(3) * std::abs(y) < scenario.siteDistance;
            if (inHexagon && std::hypot(x, y) >= scenario.leastDistance)
            {
                return {x, y, height};
            }
        }
    }

    /**
     * \param zenith a ray's angle from straight up, in radians
     * \return the gain of a column of elements half a wavelength apart and tilted down by 12
     *         degrees, as a ratio to that of one element
     */
    double GetArrayGain(double zenith) const
    {
        const double halfStep = M_PI / 2 * (std::cos(zenith) - std::cos(DegreesToRadians(102)));
        const double n = m_setup.elements;
        return halfStep == 0 ? n : std::pow(std::sin(n * halfStep) / std::sin(halfStep), 2) / n;
    }

    Setup m_setup;                 //!< What was built
    std::vector<Vector> m_sites;   //!< The antennas' positions
    Ptr<LinkLossModel> m_outdoors; //!< The loss to a terminal in the street
    Ptr<LinkLossModel> m_indoors;  //!< The loss to one in a building
    /// One element: 8 dBi, 65 degrees wide in both planes, and at most 30 dB below its peak
    Ptr<AntennaModel> m_element{CreateObject<ThreeGppAntennaModel>()};
    Ptr<UniformRandomVariable> m_random{CreateObject<UniformRandomVariable>()}; //!< For the drops
};

/// The distribution of one quantity in one set-up.
struct Curve
{
    std::string scenario;       //!< The network's name
    std::string antenna;        //!< The antenna's name
    std::string metric;         //!< The quantity's name
    Reference reference;        //!< 3GPP's results
    std::vector<double> values; //!< One for each terminal, in dB, in rising order

    /**
     * \param percentile from 1 to 99
     * \return the value that this share of the terminals is below
     */
    double At(int percentile) const
    {
        return values[values.size() * percentile / 100];
    }
};

/// \return the curves of the coupling gain and of the geometry
std::array<Curve, 2>
Simulate(const Setup& setup, int terminals, bool losToWall)
{
    const std::string antenna = "K=M=" + std::to_string(setup.elements);
    Curve coupling{setup.scenario.name, antenna, "coupling gain", setup.couplingGain, {}};
    Curve geometry{setup.scenario.name, antenna, "geometry", setup.geometry, {}};
    const Network network(setup, losToWall);
    for (int i = 0; i < terminals; ++i)
    {
        const std::vector<double> gains = network.DropTerminal();
        const double best = *std::max_element(gains.begin(), gains.end());
        const double rest = std::accumulate(gains.begin(), gains.end(), 0.0) - best;
        coupling.values.push_back(10 * std::log10(best));
        geometry.values.push_back(10 * std::log10(best / rest));
    }
    std::sort(coupling.values.begin(), coupling.values.end());
    std::sort(geometry.values.begin(), geometry.values.end());
    return {coupling, geometry};
}

/// Add a curve to a panel as a line, with 3GPP's results as points of the same colour.
void
Draw(const Curve& curve, Plot& panel)
{
    const unsigned colour = Plot::GetColour(panel.series.size() / 2);
    Plot::Series ours{curve.scenario + " (" + curve.antenna + ")", {}, Plot::Style::LINE, colour};
    for (int percentile = 1; percentile < 100; ++percentile)
    {
        ours.points.push_back({curve.At(percentile), 1.0 * percentile});
    }
    Plot::Series theirs{"", {}, Plot::Style::POINTS, colour};
    for (std::size_t i = 0; i < PERCENTILES.size(); ++i)
    {
        theirs.points.push_back({curve.reference[i], 1.0 * PERCENTILES[i]});
    }
    panel.series.push_back(ours);
    panel.series.push_back(theirs);
}

/// Print how far a curve lies from 3GPP's results.
void
PrintDifferences(const Curve& curve)
{
    std::cout << std::left << std::setw(8) << curve.scenario << std::setw(8) << curve.antenna
              << std::setw(14) << curve.metric << std::right << std::fixed << std::setprecision(1);
    for (std::size_t i = 0; i < PERCENTILES.size(); ++i)
    {
        std::cout << std::setw(7) << curve.At(PERCENTILES[i]) - curve.reference[i];
    }
    std::cout << '\n';
}

/// Write every fifth percentile of a curve, with 3GPP's result where it is given above.
void
WriteRows(const Curve& curve, std::ostream& csv)
{
    for (int percentile = 5; percentile < 100; percentile += 5)
    {
        csv << curve.scenario << ',' << curve.antenna << ',' << curve.metric << ',' << percentile
            << ',' << curve.At(percentile) << ',';
        const auto given = std::find(PERCENTILES.begin(), PERCENTILES.end(), percentile);
        if (given != PERCENTILES.end())
        {
            csv << curve.reference[given - PERCENTILES.begin()];
        }
        csv << '\n';
    }
}

} // namespace

int
main(int argc, char* argv[])
try
{
    int terminals = 20000;
    bool losToWall = true;
    TextOption picture = "pathloss-3gpp-calibration.png";
    TextOption csvFile;

    CommandLine cmd(__FILE__);
    cmd.AddValue("terminals", "How many terminals to drop in each set-up", terminals);
    cmd.AddValue("losToWall",
                 "Whether the LOS probability of an indoor terminal takes the distance to its "
                 "wall, as the models have it, or else the whole distance",
                 losToWall);
    cmd.AddValue("picture", "The picture to draw, a .png or .svg file; empty for none", picture);
    cmd.AddValue("csv", "A file for every fifth percentile", csvFile);
    cmd.Parse(argc, argv);
    if (terminals < 100 || terminals > 10000000)
    {
        throw pathloss::Error("Give --terminals from 100 to 10000000.");
    }
    for (const TextOption& file : {picture, csvFile})
    {
        if (!file.empty())
        {
            pathloss::CheckWritable(file);
        }
    }

    Plot couplingPanel;
    couplingPanel.title = "3GPP TR 36.873, phase 1: this module (lines) and 3GPP (points)";
    couplingPanel.x = {"Coupling gain (dB)", false, -140, -50};
    couplingPanel.y = {"Terminals below (%)", false, 0, 100};
    couplingPanel.height = 450;
    Plot geometryPanel = couplingPanel;
    geometryPanel.title = "";
    geometryPanel.x = {"Geometry (dB)", false, -5, 30};

    std::ostringstream csv;
    csv << "scenario,antenna,metric,percentile,value_db,reference_db\n";
    std::cout << "This module minus 3GPP, in dB ";
    for (const int percentile : PERCENTILES)
    {
        std::cout << std::setw(5) << percentile << " %";
    }
    std::cout << '\n';

    for (const Setup& setup : ListSetups())
    {
        const auto curves = Simulate(setup, terminals, losToWall);
        Draw(curves[0], couplingPanel);
        Draw(curves[1], geometryPanel);
        for (const Curve& curve : curves)
        {
            PrintDifferences(curve);
            WriteRows(curve, csv);
        }
    }
    Simulator::Destroy();

    if (!csvFile.empty())
    {
        pathloss::WriteFile(csvFile, csv.str());
    }
    couplingPanel.below = {geometryPanel};
    if (!picture.empty() && pathloss::SavePlot(couplingPanel, picture))
    {
        std::cout << picture << ": the curves\n";
    }
    return 0;
}

catch (const pathloss::Error& error)
{
    std::cerr << error.what() << std::endl;
    return 1;
}
