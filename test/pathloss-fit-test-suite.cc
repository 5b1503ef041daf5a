// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-test-support.h"

#include "ns3/pathloss-calibration.h"
#include "ns3/pathloss-drive-antenna.h"
#include "ns3/pathloss-drive-groups.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <fstream>
#include <random>

using namespace ns3;
using namespace ns3::pathloss;
using namespace ns3::pathloss::test;

namespace
{

/// Random numbers that are the same with every standard library.
class Draws
{
  public:
    /// \param seed chooses the sequence
    explicit Draws(unsigned seed)
        : m_engine(seed)
    {
    }

    /// \return a uniform value between 0 and 1
    double Uniform()
    {
        return (static_cast<double>(m_engine()) + 0.5) / 0x1p32;
    }

    /// \return a standard normal value
    double Normal()
    {
        const double radius = std::sqrt(-2 * std::log(Uniform()));
        return radius * std::cos(2 * M_PI * Uniform());
    }

  private:
    std::mt19937 m_engine; //!< The source
};

const LinkSetting AT_1800_MHZ{1.8e9, 30, 1.5};

/// Samples from 100 m to 10 km of 130 dB at 1 km, exponent 3.5 and sigma 8 dB.
DriveTest
Simulate(unsigned seed, int count)
{
    Draws draws(seed);
    DriveTest test;
    for (int i = 0; i < count; ++i)
    {
        const double decades = 2 * draws.Uniform() - 1;
        test.samples.push_back(
            {1e3 * std::pow(10, decades), 130 + 35 * decades + 8 * draws.Normal()});
    }
    return test;
}

/// A winding drive in steps of 2 m, with shadowing that halves its correlation over `distance`.
DriveTest
SimulateDrive(unsigned seed, double distance, double fading)
{
    Draws draws(seed);
    const double rho = std::exp2(-2 / distance);
    double shadowing = 8 * draws.Normal();
    DriveTest test;
    for (int i = 0; i < 20'000; ++i)
    {
        const double angle = 0.3 + i * 1e-5;
        const double range = 200 + 2.0 * i;
        shadowing = rho * shadowing + 8 * std::sqrt(1 - rho * rho) * draws.Normal();
        test.samples.push_back({range,
                                35 * std::log10(range) + shadowing + fading * draws.Normal(),
                                static_cast<float>(range * std::cos(angle)),
                                static_cast<float>(range * std::sin(angle))});
    }
    return test;
}

DriveTest
ReadText(Case& test, const std::string& text, const DriveTestOptions& options = {})
{
    const std::string path = test.CreateTempDirFilename("drive.csv");
    std::ofstream(path) << text;
    return ReadDriveTest(path, options);
}

void
TestPlainLine(Case& test)
{
    // The line through the means 90, 120, 150; each sample is 2 dB off, with 6 - 2 freedoms.
    const DriveTest drive{{{100, 88}, {100, 92}, {1e3, 118}, {1e3, 122}, {1e4, 148}, {1e4, 152}}};
    const Calibration fit = Calibrate(drive, {2e9, 30, 1.5}, {"Friis"});
    test.ExpectNear(fit.lossAt1Km.value(), 120, 1e-9, "loss at 1 km");
    test.ExpectNear(fit.exponent, 3, 1e-9, "exponent");
    test.ExpectNear(fit.sigma, std::sqrt(6.0), 1e-9, "sigma");

    // Each sample is a stretch of its own. Left out, its error is 2 / (1 - leverage), and the
    // leverage is 1/6 + x^2/4.
    const double heldOut = std::sqrt((4 * std::pow(24.0 / 7, 2) + 2 * std::pow(12.0 / 5, 2)) / 6);
    test.ExpectNear(fit.heldOutRmse.value(), heldOut, 1e-9, "held-out error");

    // Free space at 2 GHz is 98.4684 dB at 1 km, and 10 dB a decade flatter.
    const double bias = 98.4684 - 120;
    test.ExpectNear(fit.ranking.at(0).bias, bias, 1e-3, "bias");
    test.ExpectNear(fit.ranking.at(0).rmse, std::sqrt(bias * bias + 200.0 / 3 + 4), 1e-3, "rmse");
    test.ExpectNear(fit.tuning.value().offset, -bias, 1e-3, "offset");
    test.ExpectNear(fit.tuning.value().slope, 10, 1e-3, "slope");
}

void
TestRanksAndTunes(Case& test)
{
    // ECC-33 is curved, so no other model can stand in for it.
    const auto truth = Make("Ecc33[Frequency=1.8e9|BaseHeight=30|TerminalHeight=1.5]");
    const auto getLoss = [&truth](double distance) {
        return truth->GetLossAndSigma(distance).loss + 1.5 - 2 * std::log10(distance / 1e3);
    };
    DriveTest drive;
    for (int i = 1; i <= 200; ++i)
    {
        drive.samples.push_back({50.0 * i, getLoss(50.0 * i)});
    }
    const Warnings warnings;
    const Calibration fit = Calibrate(drive, AT_1800_MHZ);
    test.Expect(fit.ranking.at(0).model == "Ecc33", "the best is " + fit.ranking.at(0).model);
    for (const char* name : {"Erceg",
                             "Ieee80216j",
                             "OkumuraHata",
                             "ThreeGpp3dUma[Condition=Nlos]",
                             "ThreeGppUma[ChannelConditionModel=NeverLos]"})
    {
        const auto isIt = [name](const auto& rank) { return rank.model == name; };
        test.Expect(std::any_of(fit.ranking.begin(), fit.ranking.end(), isIt), name);
    }
    test.ExpectNear(fit.tuning.value().offset, 1.5, 1e-3, "offset");
    test.ExpectNear(fit.tuning.value().slope, -2, 1e-3, "slope");
    test.ExpectNear(fit.tuning.value().heldOutRmse.value(), 0, 1e-3, "held-out error");

    const auto tuned = Make(GetModelString(fit));
    for (const double distance : {50.0, 777.0, 1e4})
    {
        const auto terminal = At(std::sqrt(distance * distance - 28.5 * 28.5), 0, 1.5);
        test.ExpectNear(tuned->GetLoss(At(0, 0, 30), terminal), getLoss(distance), 2e-3, "tuned");
    }
}

void
TestFloor(Case& test)
{
    for (unsigned seed = 1; seed <= 5; ++seed)
    {
        DriveTest drive = Simulate(seed, 10'000);
        const auto whole = Calibrate(drive, AT_1800_MHZ, {"Cost231Hata"}).ranking.at(0);
        auto& samples = drive.samples;
        std::sort(samples.begin(), samples.end(), [](const auto& a, const auto& b) {
            return a.loss < b.loss;
        });
        samples.resize(7000);
        test.Expect(Calibrate(drive).exponent < 3.2, "losing the weakest 30 % flattens the line");

        drive.maxLoss = samples.back().loss;
        const Calibration fit = Calibrate(drive, AT_1800_MHZ, {"Cost231Hata"});
        test.ExpectNear(fit.exponent, 3.5, 0.1, "exponent");
        test.ExpectNear(fit.sigma, 8, 0.3, "sigma");
        test.ExpectNear(fit.lossAt1Km.value(), 130, 0.5, "loss at 1 km");
        test.ExpectNear(fit.ranking.at(0).bias, whole.bias, 0.5, "bias");
        test.ExpectNear(fit.ranking.at(0).rmse, whole.rmse, 0.5, "rmse");
        test.ExpectNear(fit.tuning.value().slope, 35 - 35.2249, 1, "slope");
    }
}

void
TestReadsFloor(Case& test)
{
    const Warnings warnings;
    std::string text = "d_m,rssi\n100,-80\n200,-119\n300,-120\n400,-123\n";
    DriveTestOptions options;
    options.eirp = 14;
    options.minPower = -120;
    DriveTest drive = ReadText(test, text, options);
    test.Expect(drive.samples.size() == 3 && drive.maxLoss == 134.5, "whole decibels are rounded");
    test.ExpectText(warnings.GetText(), {"1 samples past the floor"});

    for (int i = 0; i < 20; ++i)
    {
        text += "500,-120\n";
    }
    drive = ReadText(test, text, options);
    test.Expect(drive.samples.size() == 2 && drive.maxLoss == 133.5, "a pile at the floor is lost");

    options = {};
    options.floorIsWeakestSample = true;
    drive = ReadText(test, "d_m,loss\n100,80.2\n200,131.7\n", options);
    test.ExpectNear(drive.maxLoss.value(), 131.7, 1e-5, "the weakest sample");
}

void
TestDecorrelation(Case& test)
{
    for (unsigned seed = 1; seed <= 2; ++seed)
    {
        for (const double distance : {10.0, 40.0})
        {
            // Fading of 4 dB leaves 64 / (64 + 16) of the variance correlated.
            const Calibration fit = Calibrate(SimulateDrive(seed, distance, 4));
            test.ExpectNear(fit.decorrelationDistance.value(),
                            distance,
                            0.25 * distance,
                            "distance");
            test.ExpectNear(fit.correlatedShare.value(), 0.8, 0.05, "share");
        }
        test.Expect(!Calibrate(SimulateDrive(seed, 0.01, 0)).decorrelationDistance, "white noise");
    }

    // The drive ends over a little of its own start, and finds other shadowing there.
    DriveTest crossing = SimulateDrive(1, 20, 0);
    for (std::size_t i = 0; i < 300; ++i)
    {
        auto& sample = crossing.samples[crossing.samples.size() - 1 - i];
        sample.x = crossing.samples[i].x + 0.4F;
        sample.y = crossing.samples[i].y;
    }
    test.ExpectNear(Calibrate(crossing).decorrelationDistance.value(), 20, 5, "a crossing");
    test.Expect(!Calibrate(Simulate(1, 1000)).decorrelationDistance, "no positions");
}

/// Eight villages, each with a level of its own. Neighbours agree, but say nothing of the others.
void
TestHeldOutByPlace(Case& test)
{
    DriveTest drive;
    for (int i = 0; i < 800; ++i)
    {
        const int village = i % 8; // The rows are not in the order of a drive
        const double distance = 1000 * std::pow(2, village);
        const double loss = 35 * std::log10(distance) + (village % 2 == 0 ? 5 : -5);
        drive.samples.push_back({distance, loss, 1000.0F * village, 0});
    }
    // The error of each of 8 points, left out of a line through the rest, by its leverage.
    double squares = 0;
    for (int village = 0; village < 8; ++village)
    {
        const double x = village - 3.5;
        const double residual = (village % 2 == 0 ? 5 : -5) + x * 20 / 42;
        squares += std::pow(residual / (1 - 1.0 / 8 - x * x / 42), 2);
    }
    test.ExpectNear(Calibrate(drive).heldOutRmse.value(), std::sqrt(squares / 8), 1e-6, "error");
}

void
TestFindsColumns(Case& test)
{
    const auto expect = [&test](const std::string& text, const char* distance, const char* level) {
        const DriveTest drive = ReadText(test, text);
        test.Expect(drive.distanceFrom == distance && drive.lossFrom == level,
                    text + " gave " + drive.distanceFrom + " and " + drive.lossFrom);
    };
    expect("Coord.,Distance (m),walls,PL (dB)\nA,28,6,122\n", "Distance (m)", "PL (dB)");
    expect("dist_km,PLhata,PLreal\n1,130,138\n", "dist_km", "PLreal");
    expect("RSSI,RSRP,NRxRSRP,d_m\n-60,-90,-99,5\n", "d_m", "RSRP");
    expect("RSRP,RxLev,d_m\n-,-70,5\n", "d_m", "RxLev");
    expect("Packet loss,loss (%),ED RSSI,d_m\n1,2,-90,5\n", "d_m", "ED RSSI");
    expect("log_distance,Tx-Rx distance [m],Measured path loss\n2,100,90\n",
           "Tx-Rx distance [m]",
           "Measured path loss");
    expect("distance_m,distance_km,RSSI (dB)\n1000,1,-90\n", "distance_m", "RSSI (dB)");

    DriveTestOptions options;
    options.distanceColumn = "2";
    options.powerColumn = "1";
    options.distanceUnit = "km";
    options.eirp = 43;
    const auto sample = ReadText(test, "-90,1.5\n", options).samples.at(0);
    test.Expect(sample.distance == 1500 && sample.loss == 133, "by number, with no header");
}

void
TestCoordinates(Case& test)
{
    DriveTestOptions options;
    options.site = GeoPoint{0, 10};
    options.heightDifference = 30;
    const Warnings warnings;
    const DriveTest drive = ReadText(test,
                                     "Cell_Lat,Cell_Lon,GPS lat,GPS lon,rsrp\n"
                                     "0,10,0,10.001,-90\n0,10,0,0,-90\n0,10,10,0.1,-90\n"
                                     "0,10,0,10.002,-200\n0,10,,,-90\n",
                                     options);
    // A degree of the equator is 6378137 m times pi / 180.
    test.ExpectNear(drive.samples.at(0).distance, std::hypot(111.31949, 30), 1e-3, "distance");
    test.Expect(drive.samples.size() == 1 && drive.unusableRows == 4, "the rest are unusable");
    test.ExpectText(warnings.GetText(), {"line 3", "no fix", "LAT,LON", "placeholder", "1 more"});

    const auto placeless = ReadText(test, "lat,lon,d_m,loss\n0,10.01,1.1,90\n,,5,90\n", options);
    test.Expect(placeless.samples.size() == 2, "a row with a distance needs no place");
    test.ExpectText(warnings.GetText(), {"not those from", "ignoredColumns = d_m"});
}

void
TestRefusals(Case& test)
{
    const auto read = [&test](const char* text, const DriveTestOptions& options = {}) {
        return [&test, text, options] { Calibrate(ReadText(test, text, options)); };
    };
    test.ExpectRefusal(read("distance,loss\n1,90\n"), {"no unit", "distanceUnit"});
    test.ExpectRefusal(read("d_m,loss\n1,90\n", {"", "", "", "km"}), {"contradicts"});
    test.ExpectRefusal(read("d,loss\n1,90\n", {"", "", "", "dB"}), {"distanceUnit", "dB"});
    test.ExpectRefusal(read("d_m,loss\n1,90\n", {"", "los"}), {"lossColumn", "mean loss"});
    test.ExpectRefusal(read("d_m,snr\n1,9\n"), {"'snr'", "powerColumn"});
    test.ExpectRefusal(read("lat,lon,loss\n1,2,90\n"), {"DriveTestOptions::site"});
    test.ExpectRefusal(read("d_m,ED RSSI,GW RSSI\n1,-9,-8\n"), {"either", "powerColumn"});
    test.ExpectRefusal(read("d_m,rssi (asu)\n1,9\n"), {"wrong kind of unit"});
    test.ExpectRefusal(read("d_m,loss\n"), {"no rows"});
    test.ExpectRefusal(read("d_m,loss\n1,-90\n"), {"line 2", "powerColumn"});
    test.ExpectRefusal(read("d_m,loss\n1,90\n2,95\n"), {"3 samples"});
    test.ExpectRefusal(read("d_m,loss\n7,90\n7,95\n7,99\n"), {"7 m away"});
    test.ExpectRefusal([] { Calibrate({{{1, 90}, {2, NAN}, {3, 99}}}); }, {"sample 1"});

    // A tail that is heavier than any normal law's.
    DriveTest crowded;
    crowded.maxLoss = 100;
    for (int i = 0; i < 100; ++i)
    {
        crowded.samples.push_back({100.0 + i, i % 10 == 0 ? 60 : 99.9});
    }
    test.ExpectRefusal([&] { Calibrate(crowded); }, {"crowd towards the floor"});
}

void
TestPublishedDrives(Case& test)
{
    const std::string folder = test.FindReferenceData("drive-tests");
    if (folder.empty())
    {
        return;
    }
    const Warnings warnings;
    const DriveTest covenant = ReadDriveTest(folder + "/covenant-1800mhz.csv", {"", "", "", "m"});
    const Calibration first = Calibrate(covenant, AT_1800_MHZ, {"Cost231Hata"});
    test.Expect(covenant.samples.size() == 3616, "samples");
    test.ExpectNear(first.lossAt1Km.value(), 148.4, 0.05, "loss at 1 km");
    test.ExpectNear(first.exponent, 1.13, 0.005, "exponent");
    test.ExpectNear(first.sigma, 8.1, 0.05, "sigma");
    test.ExpectNear(first.ranking.at(0).bias, -23.6, 0.05, "bias of COST-231 Hata");

    DriveTestOptions rssiAlone{"", "", "", "km"};
    rssiAlone.ignoredColumns = {"SNR"};
    const DriveTest brno = ReadDriveTest(folder + "/brno-lorawan.csv", rssiAlone);
    const Calibration second = Calibrate(brno, {868e6});
    test.Expect(brno.samples.size() == 6670, "samples");
    test.Expect(!second.lossAt1Km && second.ranking.empty(), "no loss without an EIRP");
    test.ExpectNear(second.exponent, 1.37, 0.005, "exponent");
    test.ExpectNear(second.sigma, 8.3, 0.05, "sigma");
    test.Expect(warnings.Count() == 2, "only the low exponents are warned of");
}

/**
 * A drive in a spiral from 80 m to 1.5 km about a 30 m mast: 125 dB at 1 km and exponent 3.5, with
 * shadowing of 6 dB that halves its correlation over 50 m of road.
 * \param seed chooses the shadowing
 * \param aim where a sector of 65 by 7 degrees points; none for an isotropic antenna
 * \return the samples
 */
DriveTest
SimulateCell(unsigned seed, std::optional<AntennaPattern::Aim> aim)
{
    constexpr int COUNT = 2000;
    Draws draws(seed);
    DriveTest test;
    test.site = GeoPoint{48, 11};
    double shadowing = 6 * draws.Normal();
    for (int i = 0; i < COUNT; ++i)
    {
        const double ground = 80 * std::pow(1500.0 / 80, 1.0 * i / COUNT);
        const double bearing = 360.0 * 10 * i / COUNT;
        const double rho = std::exp2(-ground * (2 * M_PI * 10 / COUNT) / 50);
        shadowing = rho * shadowing + 6 * std::sqrt(1 - rho * rho) * draws.Normal();
        const double distance = std::hypot(ground, 28.5);
        double loss = 125 + 35 * std::log10(distance / 1e3) + shadowing;
        if (aim) // 3GPP TR 36.814, table A.2.1.1-2, with a floor of 20 dB
        {
            const double across = std::remainder(bearing - aim->azimuth, 360) / 65;
            const double down = (std::atan2(28.5, ground) * 180 / M_PI - aim->tilt) / 7;
            loss += std::min(12 * across * across + 12 * down * down, 20.0);
        }
        test.samples.push_back({distance,
                                loss,
                                static_cast<float>(ground * std::sin(bearing * M_PI / 180)),
                                static_cast<float>(ground * std::cos(bearing * M_PI / 180))});
    }
    return test;
}

/// Shadowing scatters each estimate, so the angles and the line are judged by their root mean
/// square.
void
TestFindsSectors(Case& test)
{
    constexpr int CELLS = 12;
    std::array<double, 4> squares{};
    for (int seed = 1; seed <= CELLS; ++seed)
    {
        const AntennaPattern::Aim aim{std::fmod(358.0 + 97 * (seed - 1), 360),
                                      2.0 + 2 * (seed % 3)};
        DriveTest drive = SimulateCell(seed, aim);
        const double before = Calibrate(drive).heldOutRmse.value();
        const DriveAntenna found = FindAntenna(drive, AT_1800_MHZ);
        TakeOutAntenna(drive, AT_1800_MHZ, found);
        const Calibration fit = Calibrate(drive);
        test.Expect(found.heldOutGain.value() > 1.4, "the gain that it reports");
        test.Expect(fit.heldOutRmse.value() < before - 1.4, "the held-out error falls");
        const std::array errors{std::remainder(found.azimuth.value() - aim.azimuth, 360),
                                found.tilt.value() - aim.tilt,
                                fit.exponent - 3.5,
                                fit.lossAt1Km.value() - 125};
        for (std::size_t i = 0; i < errors.size(); ++i)
        {
            squares[i] += errors[i] * errors[i] / CELLS;
        }
    }
    test.ExpectNear(std::sqrt(squares[0]), 0, 6, "azimuth");
    test.ExpectNear(std::sqrt(squares[1]), 0, 1, "tilt");
    test.ExpectNear(std::sqrt(squares[2]), 0, 0.4, "exponent");
    test.ExpectNear(std::sqrt(squares[3]), 0, 2, "loss at 1 km");

    // In the streets in front of the antenna, its beam hides most of the exponent. So small a drive
    // can be fooled by its shadowing, now and then.
    const Warnings warnings;
    const auto isOutside = [](const auto& sample) {
        return sample.y < 60 || sample.distance > 600;
    };
    int mended = 0;
    for (int seed = 1; seed <= CELLS; ++seed)
    {
        DriveTest town = SimulateCell(seed, AntennaPattern::Aim{0, 2.0 + 2 * (seed % 2)});
        town.samples.erase(std::remove_if(town.samples.begin(), town.samples.end(), isOutside),
                           town.samples.end());
        test.Expect(Calibrate(town).exponent < 2, "the exponent with the antenna");
        TakeOutAntenna(town, AT_1800_MHZ, FindAntenna(town, AT_1800_MHZ));
        mended += Calibrate(town).exponent > 2;
    }
    test.Expect(mended >= 10, "without it, exponents are over 2");

    // What is known is not estimated.
    const DriveAntenna found =
        FindAntenna(SimulateCell(1, AntennaPattern::Aim{90, 5}), AT_1800_MHZ, {91.5});
    test.Expect(found.azimuth == 91.5, "the azimuth stays");
    test.ExpectNear(found.tilt.value(), 5, 1, "tilt");
}

void
TestInventsNoAntenna(Case& test)
{
    for (unsigned seed = 1; seed <= 20; ++seed)
    {
        const DriveAntenna found = FindAntenna(SimulateCell(seed, {}), AT_1800_MHZ);
        test.Expect(!found.azimuth && !found.tilt, "seed " + std::to_string(seed));
    }
}

/// The floor cuts the measured loss, so behind a sector it cuts the path's loss 20 dB lower.
void
TestFloorUnderAntenna(Case& test)
{
    DriveTest drive = Simulate(1, 20'000);
    drive.site = GeoPoint{48, 11};
    drive.maxLoss = 150;
    auto& samples = drive.samples;
    for (std::size_t i = 0; i < samples.size(); ++i)
    {
        const bool behind = i % 2 == 1;
        samples[i].x = 0;
        samples[i].y = static_cast<float>(behind ? -samples[i].distance : samples[i].distance);
        samples[i].loss += behind ? 20 : 0;
    }
    const auto isLost = [](const auto& sample) { return sample.loss > 150; };
    samples.erase(std::remove_if(samples.begin(), samples.end(), isLost), samples.end());
    TakeOutAntenna(drive, {}, {0});
    const Calibration fit = Calibrate(drive);
    test.ExpectNear(fit.exponent, 3.5, 0.1, "exponent");
    test.ExpectNear(fit.lossAt1Km.value(), 130, 0.5, "loss at 1 km");
    test.ExpectNear(fit.sigma, 8, 0.3, "sigma");
}

void
TestPoolsGroups(Case& test)
{
    // Slopes of 30 and 40 dB with equal spreads share 35. At 1 km the first is then 120 dB, and the
    // second, whose mean is 170 dB at 10 km, 135 dB. The third has one sample, 10 dB over the
    // first.
    DriveTest near{{{100, 90}, {1e3, 120}, {1e4, 150}}};
    const DriveTest far{{{1e3, 130}, {1e4, 170}, {1e5, 210}}};
    const DriveTest lone{{{1e3, 130}}};
    near.frequency = 868.1e6;
    const DriveGroups pool = PoolDriveTests({near, far, lone}, 868e6);
    test.ExpectNear(pool.groups.at(1).exponent.value(), 4, 1e-9, "a group's own exponent");
    test.ExpectNear(pool.groups.at(1).offset.value(), 15, 1e-9, "its offset");
    test.ExpectNear(pool.groups.at(2).offset.value(), 10, 1e-9, "that of one sample");
    test.Expect(!pool.groups.at(2).exponent, "which has no line");
    const Calibration fit = Calibrate(pool.common);
    test.ExpectNear(fit.exponent, 3.5, 1e-9, "the common exponent");
    test.ExpectNear(fit.lossAt1Km.value(), 120, 1e-9, "the level at the frequency");
    test.ExpectNear(Calibrate(PoolDriveTests({near, far}).common).lossAt1Km.value(),
                    127.5,
                    1e-9,
                    "the mean level");
}

/// Shadowing and fading, in whole decibels or not, are never taken for a logger's faults.
void
TestCleanLogs(Case& test)
{
    const Warnings warnings;
    for (unsigned seed = 1; seed <= 120; ++seed)
    {
        Draws draws(seed);
        const int count = std::array{12, 40, 300, 3000}[seed % 4];
        const double step = std::array{0.1, 1.0, 2.0}[seed % 3];
        const double sigma = std::array{0, 2, 6, 9, 12}[seed % 5];
        std::ostringstream text;
        text << "d_m,loss\n";
        for (int i = 0; i < count; ++i)
        {
            const double distance = 30 + 3000 * std::sqrt(draws.Uniform());
            const double rayleigh = seed % 7 < 3 ? -10 * std::log10(-std::log(draws.Uniform())) : 0;
            const double loss = 30 * std::log10(distance) + 40 + sigma * draws.Normal() + rayleigh;
            text << std::round(distance) << ',' << step * std::round(loss / step) << '\n';
        }
        test.Expect(ReadText(test, text.str()).leftOut.empty(), "seed " + std::to_string(seed));
    }
    test.Expect(warnings.Count() == 0, warnings.GetText());
}

const Suite g_fitSuite("pathloss-fit",
                       {{"the plain line", TestPlainLine},
                        {"allows for a floor", TestFloor},
                        {"reads a floor", TestReadsFloor},
                        {"decorrelation distance", TestDecorrelation},
                        {"holds out by place", TestHeldOutByPlace},
                        {"finds columns", TestFindsColumns},
                        {"coordinates", TestCoordinates},
                        {"refusals", TestRefusals},
                        {"published drive tests", TestPublishedDrives},
                        {"ranks and tunes", TestRanksAndTunes},
                        {"finds sectors", TestFindsSectors},
                        {"invents no antenna", TestInventsNoAntenna},
                        {"a floor under an antenna", TestFloorUnderAntenna},
                        {"pools groups", TestPoolsGroups},
                        {"clean logs lose no row", TestCleanLogs}});

} // namespace
