// SPDX-License-Identifier: GPL-2.0-only

#include "../model/path/itu-r/pathloss-rain-drops.h"
#include "pathloss-sample-profiles.h"
#include "pathloss-test-support.h"

#include "ns3/rain-scatter-propagation-loss-model.h"

#include <array>
#include <map>

namespace ns3::pathloss::test
{
namespace
{

using detail::Concat;
using detail::Square;
using detail::p452::RainDrops;

constexpr double DEGREE = M_PI / 180;

/// From Swiss OFCOM's p452-hydrometeor (Ivica Stevanovic), at 15 degrees Celsius.
void
Drops(Case& test)
{
    // f, R, gammaR, then eta at 0, 90 and 180 degrees
    constexpr std::array<double, 6> ROWS[] = {
        {5, 1, 0.0017226622, 7.5066233e-09, 7.2523912e-09, 6.8555719e-09},
        {5, 10, 0.021407285, 2.8245743e-07, 2.1640304e-07, 1.632088e-07},
        {5, 100, 0.26602536, 6.3892895e-06, 4.058019e-06, 2.7871735e-06},
        {12, 1, 0.020294795, 2.5692407e-07, 2.2169984e-07, 2.0392317e-07},
        {12, 10, 0.27522143, 7.7676348e-06, 7.234805e-06, 8.0866048e-06},
        {12, 100, 3.7323281, 0.00013960977, 0.00014713401, 0.00019383221},
        {20, 1, 0.083863877, 2.0418779e-06, 1.9190532e-06, 2.010568e-06},
        {20, 10, 0.94575251, 5.5084466e-05, 5.8060705e-05, 7.1286861e-05},
        {20, 100, 10.665472, 0.0008969102, 0.00099729399, 0.001274347},
        {40, 1, 0.43149042, 2.9155958e-05, 2.778534e-05, 2.9965493e-05},
        {40, 10, 3.3595807, 0.00052380227, 0.00043320152, 0.00043490196},
        {40, 100, 26.157666, 0.0057473118, 0.0036516611, 0.0032632362},
        {50, 1, 0.65870883, 6.3531047e-05, 5.5369179e-05, 5.59043e-05},
        {50, 10, 4.529034, 0.00092802487, 0.00063384736, 0.00057856783},
        {50, 100, 31.139933, 0.0089740299, 0.004100011, 0.0033764136},
    };
    for (const auto& [ghz, rate, gamma, forward, side, back] : ROWS)
    {
        const RainDrops drops(ghz, 15);
        const double logRate = std::log(rate);
        const std::string name = Concat(ghz, " GHz and ", rate, " mm/h");
        test.ExpectNear(drops.GetAttenuation(logRate) / gamma, 1, 1e-7, name);
        test.ExpectNear(drops.GetCrossSection(logRate, 1) / forward, 1, 1e-7, name);
        test.ExpectNear(drops.GetCrossSection(logRate, 0) / side, 1, 1e-7, name);
        test.ExpectNear(drops.GetCrossSection(logRate, -1) / back, 1, 1e-7, name);
    }
}

void
DropsAtOtherTemperatures(Case& test)
{
    const std::string file = test.FindReferenceData("rain/scatter-coefficients.csv");
    if (file.empty())
    {
        return;
    }
    for (const double celsius : {-10, 40})
    {
        // At 30 GHz, ln R = 3, and 60 degrees, where sin^2(phi / 2) is 0.25.
        std::map<std::string, double> sums;
        for (const auto& row : ReadPlainRows(file))
        {
            const auto cell = [&row](int column) { return std::stod(row.at(column)); };
            const double factor = row[0] == "eta" ? std::pow(0.25, cell(1)) * std::pow(3, cell(2)) *
                                                        std::pow(30, cell(3))
                                                  : std::pow(std::log(30), cell(3));
            sums[row[0]] += factor * (cell(4) + cell(5) * celsius + cell(6) * celsius * celsius);
        }
        const RainDrops drops(30, celsius);
        test.ExpectNear(std::log(drops.GetCrossSection(3, 0.5)), sums["eta"], 1e-9, "eta");
        test.ExpectNear(std::log(drops.GetAttenuation(3)),
                        sums["ln_kappa"] + 3 * sums["alpha"],
                        1e-9,
                        "gammaR");
    }
}

/// \return two stations at sea level that face each other at 12 GHz, 2 and 20 degrees up
RainScatterParameters
MakeLink(double distance, double beamwidth, Polarization polarization = POLARIZATION_HORIZONTAL)
{
    RainScatterParameters link;
    link.distance = distance;
    link.txBeam = {2, 0, 40, beamwidth, polarization};
    link.rxBeam = {20, 0, 40, beamwidth, polarization};
    link.rainHeight = 3274;
    link.deltaN = 39.67;
    link.gasAttenuation = 0.01896;
    return link;
}

/// No total has been published. These are from a separate integration of equation 74.
void
Totals(Case& test)
{
    test.ExpectNear(RainScatterLoss(MakeLink(10e3, 1.6)), 118.88, 0.1, "10 km");
    test.ExpectNear(RainScatterLoss(MakeLink(20e3, 1.6)), 122.69, 0.1, "20 km");
    test.ExpectNear(RainScatterLoss(MakeLink(40e3, 1.6)), 127.09, 0.1, "40 km");
    test.ExpectNear(RainScatterLoss(MakeLink(20e3, 0.05)), 166.94, 0.1, "thin beams");
}

void
ClosedForm(Case& test)
{
    // Thin Gaussian beams that cross have, with a = r BW / (2 sqrt(ln 2)) for each,
    // C = G1 G2 eta 10^(-K / 10) pi^1.5 a1^2 a2^2 / (sin(phi) sqrt(a1^2 + a2^2) r1^2 r2^2).
    // That is 166.91 dB at 0.05 degrees, and goes as BW^3.
    const double thin = RainScatterLoss(MakeLink(20e3, 0.01));
    test.ExpectNear(thin, 166.91 + 30 * std::log10(5), 0.02, "the limit of thin beams");

    // A drop is a dipole. The angle is 22 degrees, and 20 km over the earth's 8525 km.
    test.ExpectNear(RainScatterLoss(MakeLink(20e3, 0.01, POLARIZATION_VERTICAL)) - thin,
                    -20 * std::log10(std::cos(22 * DEGREE + 20 / 8525.0)),
                    1e-3,
                    "vertical polarisation");
    RainScatterParameters crossed = MakeLink(20e3, 0.01);
    crossed.rxBeam.polarization = POLARIZATION_VERTICAL;
    test.Expect(RainScatterLoss(crossed) > thin + 60, "crossed polarisation");
}

/// Equation 74 in cubes, for beams that meet from the side, squint, and reach into the ice.
void
SumOverCubes(Case& test)
{
    RainScatterParameters link = MakeLink(6e3, 0);
    link.frequency = 20e9;
    link.txAltitude = 300;
    link.rxAltitude = 100;
    link.txBeam = {20, 40, 30, 5, POLARIZATION_VERTICAL};
    link.rxBeam = {25, -50, 33, 4, POLARIZATION_HORIZONTAL};
    link.rainRate = 30;
    link.rainHeight = 1900;

    // The receiver's frame is the transmitter's, turned about y by delta and about z by pi.
    const double ae = 6371 * 157 / (157 - link.deltaN);
    const double delta = 6 / ae;
    const auto toReceiver = [&](const Vector& v) {
        return Vector(v.z * std::sin(delta) - v.x * std::cos(delta),
                      -v.y,
                      v.z * std::cos(delta) + v.x * std::sin(delta));
    };
    const auto dot = [](const Vector& u, const Vector& v) {
        return u.x * v.x + u.y * v.y + u.z * v.z;
    };
    const auto along = [](const Vector& from, const Vector& way, double k) {
        return Vector(from.x + k * way.x, from.y + k * way.y, from.z + k * way.z);
    };
    const auto aim = [](double e, double a) {
        return Vector(std::cos(e) * std::cos(a), std::cos(e) * std::sin(a), std::sin(e));
    };
    const Vector tx(0, 0, 0.3);
    const Vector rx(6, 0, 0.1 - 3 * delta);
    const Vector v1 = aim(20 * DEGREE, 40 * DEGREE);
    const Vector v2 = toReceiver(aim(25 * DEGREE, -50 * DEGREE)); // The turn is its own inverse.
    const double cosine = dot(v1, v2);
    const Vector centre =
        along(tx, v1, (dot(rx - tx, v1) - cosine * dot(rx - tx, v2)) / (1 - cosine * cosine));

    const RainDrops drops(20, 15);
    const double rho0 = (10 - 1.5 * std::log10(30)) / std::log(30 / 0.4);
    const auto logRate = [&](const Vector& p) {
        return std::log(30) - std::hypot(p.x - centre.x, p.y - centre.y) / rho0;
    };
    const auto aboveRain = [&](const Vector& p) {
        return p.z + (p.x * p.x + p.y * p.y) / (2 * ae) - 1.9;
    };
    // A station's gain towards a place, over r^2, less the gases and the rain on the way.
    const auto leg = [&](const Vector& from, const Vector& axis, double width, const Vector& p) {
        const double r = (p - from).GetLength();
        const double wet =
            aboveRain(p) < 0 ? 1 : aboveRain(from) / (aboveRain(from) - aboveRain(p));
        double k = 0.01896 * r;
        for (int i = 0; i < 20; ++i)
        {
            const Vector q = along(from, p - from, wet * (i + 0.5) / 20);
            k += drops.GetAttenuation(logRate(q)) * r * wet / 20;
        }
        const double angle = std::acos(dot(p - from, axis) / r) / DEGREE;
        return std::pow(2, -4 * Square(angle / width)) * std::pow(10, -k / 10) / (r * r);
    };

    constexpr int CUBES = 36;
    constexpr double SIDE = 0.045;
    double c = 0;
    for (int i = 0; i < CUBES * CUBES * CUBES; ++i)
    {
        const auto offset = [](int index) { return index % CUBES - CUBES / 2.0; };
        const Vector p =
            along(centre, Vector(offset(i), offset(i / CUBES), offset(i / (CUBES * CUBES))), SIDE);
        const Vector u1 = along({}, p - tx, 1 / (p - tx).GetLength());
        const Vector u2 = along({}, p - rx, 1 / (p - rx).GetLength());
        const Vector vertical = aim(std::asin(u1.z) - M_PI / 2, std::atan2(u1.y, u1.x));
        const Vector own = toReceiver(u2);
        const Vector horizontal = toReceiver(aim(0, std::atan2(own.y, own.x) + M_PI / 2));
        c += leg(tx, v1, 5, p) * leg(rx, v2, 4, p) * Square(dot(vertical, horizontal)) *
             drops.GetCrossSection(logRate(p), -dot(u1, u2)) *
             std::pow(10, -0.65 * std::max(0.0, aboveRain(p))) * SIDE * SIDE * SIDE;
    }
    test.ExpectNear(RainScatterLoss(link),
                    73.4399 + 20 * std::log10(20) - 10 * std::log10(c) - 30 - 33,
                    0.03,
                    "the loss");
}

void
BeamsThatMiss(Case& test)
{
    const auto loss = [](const ScatterBeam& tx, const ScatterBeam& rx) {
        RainScatterParameters link;
        link.txBeam = tx;
        link.rxBeam = rx;
        return RainScatterLoss(link);
    };
    test.Expect(std::isinf(loss({2, 0}, {2.135, 180})), "parallel");
    test.Expect(std::isinf(loss({2, 180}, {20, 0})), "back to back");
    test.Expect(std::isinf(loss({2, 3}, {20, 0})), "the wider passes by");

    // The receiver's beam is 60 m across, and passes 120 m from the axis of one of 510 m. It meets
    // a gain that is 12 (0.38 / 1.6)^2 = 0.7 dB down.
    test.ExpectNear(loss({2, 0.38}, {20, 0}) - loss({2, 0}, {20, 0}),
                    0.7,
                    0.5,
                    "a thin beam within");
    test.Expect(loss({2, 0}, {90, 0}) < 200, "a beam at the zenith");
}

/// From a Monte Carlo integration of equation 74, with the cell over the steeper beam's station.
void
AxesThatCrossBehindAStation(Case& test)
{
    RainScatterParameters link{12e9, 5e3, 10, 10};
    for (const auto& [elevation, loss] : {std::pair{0.0, 112.16}, {-0.5, 112.53}})
    {
        link.txBeam = {elevation, 0, 40, 10};
        link.rxBeam = {20};
        test.ExpectNear(RainScatterLoss(link), loss, 0.1, Concat(elevation, " degrees"));
        std::swap(link.txBeam, link.rxBeam);
        test.ExpectNear(RainScatterLoss(link), loss, 0.1, Concat(elevation, " degrees, swapped"));
    }
    link.rxBeam = {-5};
    test.Expect(std::isinf(RainScatterLoss(link)), "the station is out of the other beam's reach");
}

void
TheModel(Case& test)
{
    const std::string beams = "RainScatter[BasePolarization=Horizontal|DeltaN=39.67|"
                              "TerminalPolarization=Horizontal|";
    const auto loss = [&](const std::string& setting) {
        return Make(beams + setting + "]")->GetLoss(At(20e3, 0, 0.01), At(0, 0, 0.01 + 1e-9));
    };
    test.ExpectNear(loss("RainHeight=3274"), 122.69, 0.1, "the total at 20 km");
    test.ExpectNear(loss("BaseAzimuth=180"), 1000, 0, "no coupling");
    test.ExpectRefusal([&] { loss("BaseAzimuth=180|OutOfRange=Abort"); }, {"beams miss"});

    RainScatterParameters link{20e9, 6e3, 830, 810, 800};
    link.txBeam = {20, 40, 30, 5, POLARIZATION_VERTICAL};
    link.rxBeam = {25, -50, 33, 4, POLARIZATION_HORIZONTAL};
    link.rainRate = 30;
    link.rainHeight = 2400;
    link.temperature = 5;
    const auto model = Make(
        "RainScatter[Frequency=20GHz|TerrainModel=Flat[Height=800]|RainRate=30|RainHeight=2.4km|"
        "Temperature=5|BaseElevation=20|BaseAzimuth=40|BaseGain=30|BaseBeamwidth=5|"
        "TerminalElevation=25|TerminalAzimuth=-50|TerminalGain=33|TerminalBeamwidth=4|"
        "TerminalPolarization=Horizontal]");
    test.ExpectNear(model->GetLoss(At(0, 6e3, 10), At(0, 0, 30)),
                    RainScatterLoss(link),
                    1e-9,
                    "each attribute arrives");

    test.ExpectRefusal([&] { loss("Frequency=3.5GHz"); }, {"RainScatter", "5 GHz", "ItuR452"});
    test.ExpectRefusal([&] { loss("RainRate=0.4"); }, {"RainRate=0.4"});
    test.ExpectRefusal([&] { loss("RainHeight=3"); }, {"RainHeight=3"});
    test.ExpectRefusal([] { RainScatterLoss({2e9}); }, {"RainScatterParameters::frequency"});
    test.ExpectRefusal([] { RainScatterLoss(MakeLink(1e4, 0)); }, {"txBeam::beamwidth=0"});
}

Suite g_rainScatter("pathloss-rain-scatter",
                    {{"the fits for the drops", Drops},
                     {"the fits at other temperatures", DropsAtOtherTemperatures},
                     {"totals by another integration", Totals},
                     {"the closed form for thin beams", ClosedForm},
                     {"a sum over cubes", SumOverCubes},
                     {"beams that miss", BeamsThatMiss},
                     {"axes that cross behind a station", AxesThatCrossBehindAStation},
                     {"the model", TheModel}});

} // namespace
} // namespace ns3::pathloss::test
