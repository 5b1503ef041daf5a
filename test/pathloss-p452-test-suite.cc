// SPDX-License-Identifier: GPL-2.0-only

#include "../model/path/itu-r/pathloss-itu-r-steps.h"
#include "../model/path/itu-r/pathloss-p452-gases.h"
#include "pathloss-sample-profiles.h"
#include "pathloss-test-support.h"

#include "ns3/itu-r-452-propagation-loss-model.h"
#include "ns3/pathloss-error.h"
#include "ns3/pathloss-p452.h"
#include "ns3/profile-terrain-model.h"

#include <algorithm>
#include <filesystem>
#include <iostream>
#include <limits>
#include <random>

using namespace ns3;
using namespace ns3::pathloss;
using namespace ns3::pathloss::test;
using detail::Concat;
using detail::itur::Obstruction;

namespace
{

/// The columns of the files of validation results.
// clang-format off
enum Column
{
    PROFILE, F, P, HTG, HRG, TX_LON, TX_LAT, RX_LON, RX_LAT, GT, GR, POL, DCT, DCR, PRESS, TEMP,
    AE, DTOT, HTS, HRS, THETA_T, THETA_R, THETA, HM, HTE, HRE, HSTD, HSRD, DLT, DLR, PATH, DTM, DLM,
    BETA0, OMEGA, DN, N0, LB, LBFSG, LB0P, LB0B, LDSPH, LD50, LDP, LBS, LBA,
};

// clang-format on

/// One validation case.
struct PublishedCase
{
    std::vector<std::string> cells; //!< Its row

    /**
     * \param column a column
     * \return the number in it
     */
    double operator[](Column column) const
    {
        return std::stod(cells.at(column));
    }

    /** \return the latitude of the point half the profile's length from the transmitter */
    double GetCentreLatitude() const
    {
        constexpr double DEGREE = M_PI / 180;
        const auto& row = *this;
        const double tx = row[TX_LAT] * DEGREE;
        const double rx = row[RX_LAT] * DEGREE;
        const double east = (row[RX_LON] - row[TX_LON]) * DEGREE;
        const double bearing =
            std::atan2(std::sin(east) * std::cos(rx),
                       std::cos(tx) * std::sin(rx) - std::sin(tx) * std::cos(rx) * std::cos(east));
        const double arc = row[DTOT] / (2 * 6371);
        return std::asin(std::sin(tx) * std::cos(arc) +
                         std::cos(tx) * std::sin(arc) * std::cos(bearing)) /
               DEGREE;
    }

    /** \return its inputs */
    P452Parameters GetParameters() const
    {
        const auto& row = *this;
        return {row[F] * 1e9,
                row[HTG],
                row[HRG],
                row[P],
                row[POL] == 1 ? POLARIZATION_HORIZONTAL : POLARIZATION_VERTICAL,
                row[DN],
                row[N0],
                GetCentreLatitude(),
                row[GT],
                row[GR],
                row[PRESS],
                row[TEMP],
                row[DCT] * 1000,
                row[DCR] * 1000};
    }
};

/**
 * Visit the 455 validation cases of Swiss OFCOM, if the reference data is there.
 * \param test the running case
 * \param visit what is given each profile's file, the profile, and each of its cases
 * \return whether the data is there
 */
bool
ForEachPublishedCase(
    Case& test,
    const std::function<void(const std::string&, const PathProfile&, const PublishedCase&)>& visit)
{
    const std::string folder = test.FindReferenceData("p452");
    if (folder.empty())
    {
        return false;
    }
    int count = 0;
    for (const auto& entry : std::filesystem::directory_iterator(folder + "/results"))
    {
        const std::string name = entry.path().filename().string();
        const std::string file =
            folder + "/profiles/test_profile" + name.substr(std::string("test_result").size());
        const PathProfile profile = ReadValidationProfile(file);
        for (const auto& row : ReadPlainRows(entry.path().string()))
        {
            visit(file, profile, {row});
            ++count;
        }
    }
    test.Expect(count == 455, Concat("455 cases, not ", count));
    return true;
}

void
PublishedCases(Case& test)
{
    double worstLoss = 0;
    double worstPart = 0;
    const auto check = [&](const auto& file, const auto& profile, const PublishedCase& row) {
        const P452Result result = PredictP452(profile, row.GetParameters());
        const P452Climate& climate = result.climate;
        const P452Geometry& path = result.geometry;
        const std::string name = Concat(file, " at ", row[F], " GHz and ", row[P], " %");
        test.ExpectNear(result.loss, row[LB], 1e-6, name);
        worstLoss = std::max(worstLoss, std::abs(result.loss - row[LB]));
        test.Expect(path.transHorizon == (row.cells[PATH] == "Trans-Horizon"), name + ": path");
        for (const auto& [column, value] : {std::pair{AE, climate.earthRadiusKm},
                                            {DTOT, path.lengthKm},
                                            {HTS, path.tx.antennaHeight},
                                            {HRS, path.rx.antennaHeight},
                                            {THETA_T, path.tx.horizonMrad},
                                            {THETA_R, path.rx.horizonMrad},
                                            {THETA, path.angleMrad},
                                            {HM, path.roughness},
                                            {HTE, path.tx.ductHeight},
                                            {HRE, path.rx.ductHeight},
                                            {HSTD, path.tx.smoothEarthHeight},
                                            {HSRD, path.rx.smoothEarthHeight},
                                            {DLT, path.tx.horizonKm},
                                            {DLR, path.rx.horizonKm},
                                            {DTM, climate.longestLandKm},
                                            {DLM, climate.longestInlandKm},
                                            {BETA0, climate.anomalyPercent},
                                            {OMEGA, climate.seaFraction},
                                            {LBFSG, result.freeSpace},
                                            {LB0P, result.lineOfSight},
                                            {LB0B, result.lineOfSightAnomaly},
                                            {LDSPH, result.sphericalEarth},
                                            {LD50, result.medianDiffraction},
                                            {LDP, result.diffraction},
                                            {LBS, result.troposcatter},
                                            {LBA, result.ducting}})
        {
            test.ExpectNear(value, row[column], 1e-4, Concat(name, ": column ", column));
            worstPart = std::max(worstPart, std::abs(value - row[column]));
        }
    };
    if (ForEachPublishedCase(test, check))
    {
        std::cout << "P.452: worst error " << worstLoss << " dB in the loss, " << worstPart
                  << " in an intermediate value\n";
    }
}

/**
 * \param link the parameters
 * \return a model that has them all as attributes, with no terrain yet
 */
Ptr<ItuR452PropagationLossModel>
MakeModel(const P452Parameters& link)
{
    const auto model = CreateObject<ItuR452PropagationLossModel>();
    for (const auto& [name, value] : {std::pair{"Frequency", link.frequency},
                                      {"TimePercent", link.timePercent},
                                      {"DeltaN", link.deltaN},
                                      {"N0", link.n0},
                                      {"Latitude", link.latitude},
                                      {"BaseGain", link.txGain},
                                      {"TerminalGain", link.rxGain},
                                      {"Pressure", link.pressure},
                                      {"Temperature", link.temperature},
                                      {"BaseCoastDistance", link.txCoastDistance.value_or(-1)},
                                      {"TerminalCoastDistance", link.rxCoastDistance.value_or(-1)},
                                      {"BaseHeight", link.txHeight},
                                      {"TerminalHeight", link.rxHeight}})
    {
        model->SetAttribute(name, DoubleValue(value));
    }
    model->SetAttribute(
        "Polarization",
        StringValue(link.polarization == POLARIZATION_VERTICAL ? "Vertical" : "Horizontal"));
    return model;
}

void
PublishedCasesThroughTheModel(Case& test)
{
    Ptr<ItuR452PropagationLossModel> last; // Keeps the file open for the next case.
    ForEachPublishedCase(test, [&](const auto& file, const auto& profile, const auto& row) {
        const auto model = MakeModel(row.GetParameters());
        model->SetAttribute("TerrainFile", StringValue(file));
        const double loss = model->GetLoss(At(0, 0, 0), At(profile.GetLength(), 0, 0));
        test.ExpectNear(loss, row[LB], 1e-6, Concat(file, " at ", row[F], " GHz"));
        last = model;
    });
}

/// A loss and its three mechanisms, in dB.
struct Losses
{
    double loss;         //!< Lb
    double diffraction;  //!< Ldp
    double troposcatter; //!< Lbs
    double ducting;      //!< Lba
};

/**
 * Check the function, and the model with the same terrain and attributes.
 * \param test the running case
 * \param profile a profile
 * \param parameters a link over it
 * \param expected what it should give
 * \param where the caller
 */
void
ExpectMechanisms(Case& test,
                 const PathProfile& profile,
                 const P452Parameters& parameters,
                 const Losses& expected,
                 Case::Where where = {})
{
    const P452Result result = PredictP452(profile, parameters);
    test.ExpectNear(result.loss, expected.loss, 1e-6, "Lb", where);
    test.ExpectNear(result.diffraction, expected.diffraction, 1e-4, "Ldp", where);
    test.ExpectNear(result.troposcatter, expected.troposcatter, 1e-4, "Lbs", where);
    test.ExpectNear(result.ducting, expected.ducting, 1e-4, "Lba", where);

    const auto terrain = CreateObject<ProfileTerrainModel>();
    terrain->SetPoints(profile);
    const auto model = MakeModel(parameters);
    model->SetAttribute("TerrainModel", PointerValue(terrain));
    const auto base = At(0, 0, 0);
    const auto terminal = At(profile.GetLength(), 0, 0);
    test.ExpectNear(model->GetLoss(base, terminal), expected.loss, 1e-6, "the model", where);
    test.ExpectNear(model->GetLoss(terminal, base), expected.loss, 1e-6, "the way back", where);
    test.ExpectNear(model->GetParts(terminal, base).ducting,
                    expected.ducting,
                    1e-4,
                    "a part",
                    where);
}

/// A few of Swiss OFCOM's cases (doi:10.5281/zenodo.6141638), whose profiles are flat.
void
FlatLand(Case& test)
{
    P452Parameters link{2e9,
                        10,
                        10,
                        50,
                        POLARIZATION_VERTICAL,
                        43.060611,
                        328.901810,
                        44.50339197,
                        20,
                        5,
                        1013};
    ExpectMechanisms(test,
                     FlatProfile(1000e3, 1000),
                     link,
                     {278.68729593, 1115.24527, 278.68730, 334.41123});

    link.deltaN = 42.496465;
    link.n0 = 326.521892;
    link.latitude = 51.35033920;
    link.timePercent = 0.2;
    ExpectMechanisms(test,
                     FlatProfile(100e3, 100),
                     link,
                     {141.27179592, 60.26607, 175.61995, 141.16445});

    link.deltaN = 42.531260;
    link.n0 = 326.678815;
    link.latitude = 51.17751696;
    PathProfile town = FlatProfile(5e3, 500);
    ExpectMechanisms(test, town, link, {109.98144512, 0, 144.10901, 109.06093});
    link.timePercent = 50;
    link.frequency = 250e6;
    ExpectMechanisms(test, town, link, {107.04323474, 12.69952, 138.09439, 184.48001});

    // Of these buildings, only those at exactly 50 m from an antenna count.
    std::fill_n(town.clutter.begin() + 2, 4, 25);
    std::fill_n(town.clutter.end() - 6, 4, 25);
    ExpectMechanisms(test, town, link, {138.09011409, 57.27788, 138.09439, 184.48001});
}

// No published case has the next three kinds of path. Their values are from p452-equations-test.py,
// which takes the Recommendation's equations one by one, and fails if these are not what it gets.

void
Hills(Case& test)
{
    const PathProfile hills = HillyProfile();
    ExpectMechanisms(test,
                     hills,
                     {3.5e9, 30, 10, 0.5},
                     {197.9301515, 58.00835, 220.04985, 233.59986});
    ExpectMechanisms(test, hills, {900e6, 500, 420, 2}, {126.2913501, 0, 165.55557, 143.57665});
    ExpectMechanisms(test,
                     hills,
                     {22e9, 30, 10, 10, POLARIZATION_HORIZONTAL, 60, 350, -75, 30, 20, 900, -5},
                     {238.9957401, 66.23267, 248.87695, 360.95389});
}

void
SeaCoupling(Case& test)
{
    const PathProfile strait = StraitProfile(0);
    P452Parameters link{200e6, 10, 20, 0.1};
    ExpectMechanisms(test, strait, link, {122.7849317, 37.37975, 138.47620, 122.72704});
    link.polarization = POLARIZATION_HORIZONTAL;
    ExpectMechanisms(test, strait, link, {122.7846497, 37.26564, 138.47620, 122.72704});
    link.polarization = POLARIZATION_VERTICAL;
    link.txCoastDistance = link.rxCoastDistance = 6000;
    ExpectMechanisms(test, strait, link, {127.4025426, 37.37975, 138.47620, 127.37223});
}

void
Grazing(Case& test)
{
    P452Parameters link{2e9, 90, 90, 1};
    // Fj is 0.908, 0.408 and 0.046.
    ExpectMechanisms(test, StraitProfile(71), link, {130.5913229, 4.67404, 170.15824, 132.63487});
    ExpectMechanisms(test, StraitProfile(72), link, {132.1644192, 5.54239, 170.17304, 132.65606});
    ExpectMechanisms(test, StraitProfile(73), link, {133.3477744, 6.39878, 170.27915, 132.76692});
    // From the other end the first has an Fj of 0.563: the method is not reciprocal.
    ExpectMechanisms(test,
                     StraitProfile(71).GetReversed(),
                     link,
                     {131.6524594, 4.67404, 170.15824, 132.63487});
    link.timePercent = 20;
    ExpectMechanisms(test, StraitProfile(71), link, {138.3269816, 7.52338, 179.49622, 161.74025});
}

void
Climate(Case& test)
{
    const P452Climate strait = PredictP452(StraitProfile(0), {}).climate;
    test.ExpectNear(strait.seaFraction, 56.0 / 60, 1e-12, "omega");
    test.ExpectNear(strait.txCoastKm, 1.5, 1e-12, "dct");
    test.ExpectNear(strait.rxCoastKm, 2.5, 1e-12, "dcr");
    test.ExpectNear(strait.longestLandKm, 2.5, 1e-12, "dtm");
    test.ExpectNear(strait.longestInlandKm, 0, 0, "dlm");

    const P452Climate hills = PredictP452(HillyProfile(), {}).climate;
    test.ExpectNear(hills.longestLandKm, 80, 1e-12, "dtm spans both kinds of land");
    test.ExpectNear(hills.longestInlandKm, 70.125, 1e-12, "dlm");
    test.Expect(std::isinf(hills.txCoastKm) && std::isinf(hills.rxCoastKm), "no coast");

    const auto beta0 = [](const PathProfile& profile, double latitude) {
        P452Parameters link;
        link.latitude = latitude;
        return PredictP452(profile, link).climate.anomalyPercent;
    };
    // With no land mu1 would be (1 + 10^-2.48)^0.2 = 1.00066, and is capped at 1.
    const PathProfile sea = FlatProfile(16e3, 16, Zone::SEA);
    test.ExpectNear(beta0(sea, 40), std::pow(10, 1.67 - 0.6), 1e-9, "the cap on mu1");
    test.ExpectNear(beta0(sea, 70), std::pow(10, 1.67 - 1.05), 1e-9, "70 degrees");
    test.ExpectNear(beta0(sea, 70.1), 4.17, 1e-9, "beyond 70 degrees");
    // 16 km of coastal land: tau = 0, and mu1 = (10^-1 + 10^-2.48)^0.2.
    test.ExpectNear(beta0(FlatProfile(16e3, 16, Zone::COASTAL_LAND), -80),
                    4.17 * std::pow(0.1 + std::pow(10, -2.48), 0.2 * 1.3),
                    1e-9,
                    "polar land");
}

void
WorstMonth(Case& test)
{
    const auto toYear = [](double percent, double latitude, Zone zone) {
        P452Parameters link{2e9, 10, 10, percent};
        link.latitude = latitude;
        link.worstMonth = true;
        return PredictP452(FlatProfile(100e3, 100, zone), link).yearPercent;
    };
    // GL = sqrt(1.1 + 0.5^0.7) = 1.309799 at 30 degrees, and sqrt(1.1 - 0.5^0.7) = 0.696008 at 60.
    // Then 10^((log GL - 0.444) / 0.816) over land, and 10^((log GL - 0.63) / 0.894) over the sea.
    test.ExpectNear(toYear(1, 30, Zone::INLAND), 0.397663, 1e-6, "30 degrees");
    test.ExpectNear(toYear(1, -60, Zone::INLAND), 0.183235, 1e-6, "60 degrees south");
    test.ExpectNear(toYear(1, 30, Zone::SEA), 0.266934, 1e-6, "the sea");
    test.ExpectNear(toYear(0.01, 60, Zone::INLAND), 0.01 / 12, 1e-12, "at least a twelfth");
    test.ExpectNear(toYear(50, 0, Zone::INLAND), 50, 0, "at most half, where the formula has 54");

    const auto loss = [](const std::string& setting) {
        return Make("ItuR452[OutOfRange=Abort|Latitude=30|" + setting + "]")
            ->GetLoss(At(0, 0, 30), At(100e3, 0, 10));
    };
    test.ExpectNear(loss("TimePercent=1|WorstMonth=true"),
                    loss("TimePercent=0.397663"),
                    1e-4,
                    "Lb");
    test.ExpectRefusal([&] { loss("TimePercent=0.001|WorstMonth=true"); }, {"of the year"});
}

void
ScansOfAnyLength(Case& test)
{
    // Wherever it falls among the lanes of a scan, a lone rock is both horizons and the roughness.
    for (int steps = 2; steps < 52; ++steps)
    {
        for (int rock = 1; rock < steps; ++rock)
        {
            PathProfile profile = FlatProfile(100.0 * steps, steps);
            profile.ground[rock] = 80;
            for (const double height : {10, 90})
            {
                const P452Geometry path = PredictP452(profile, {3.5e9, height, height}).geometry;
                test.ExpectNear(path.tx.horizonKm, 0.1 * rock, 1e-12, "dlt");
                test.ExpectNear(path.rx.horizonKm, 0.1 * (steps - rock), 1e-12, "dlr");
                test.Expect(path.roughness >= 80 && path.transHorizon == (height < 80), "the rock");
            }
        }
    }
}

void
VectorWidthsAgree(Case& test)
{
    if (detail::GetScanWidth() == detail::ScanWidth::PLAIN)
    {
        std::cout << "SKIPPED " << test.GetName() << ": this processor has one width only\n";
        return;
    }
    std::mt19937 random(1);
    std::uniform_real_distribution<double> uniform;
    for (std::size_t size = 3; size < 200; ++size)
    {
        PathProfile profile;
        for (double x = 0; profile.GetSize() < size; x += 1 + 600 * uniform(random))
        {
            profile.Add(x, {100 * uniform(random), 20 * uniform(random)});
        }
        const auto terrain = CreateObject<ProfileTerrainModel>();
        terrain->SetPoints(profile);
        const End base{{0, 0, 1 + 200 * uniform(random)}};
        const End terminal{{profile.GetLength(), 0, 1 + 200 * uniform(random)}};
        for (const char* name : {"ItuR452", "ItuR1812", "LongleyRice"})
        {
            const auto model = Make(Concat(name, "[OutOfRange=Ignore|CacheSize=0]"));
            model->SetAttribute("TerrainModel", PointerValue(terrain));
            ExpectSameAtEveryWidth(
                test,
                [&] { return std::vector{model->GetLoss(base, terminal)}; },
                Concat(name, " on ", size, " points"));
        }
    }
}

void
GasPolynomial(Case& test)
{
    for (const double ghz : {0.1, 3.5, 22.235, 50.0, 60.0, 183.31})
    {
        for (const auto& [pressure, celsius] : {std::pair{1013.25, 15.0}, {200, 100}, {1200, -100}})
        {
            P452Parameters air{ghz * 1e9};
            air.pressure = pressure;
            air.temperature = celsius;
            const detail::p452::GasTable table(air);
            for (int i = 0; i <= 20; ++i)
            {
                const double omega = i / 20.0;
                const double sum = detail::p452::SumGasLines(air, 7.5 + 2.5 * omega);
                test.ExpectNear(table.GetSurface(omega) / sum, 1, 1e-10, Concat(ghz, " GHz"));
            }
        }
    }
}

void
EqualPoints(Case& test)
{
    // Two equal rocks are equally deep in the Fresnel zone of a level ray. The later is the
    // horizon.
    for (int rock = 1; rock < 10; ++rock)
    {
        PathProfile profile = FlatProfile(20e3, 20);
        profile.ground[rock] = profile.ground[20 - rock] = 80;
        const P452Geometry path = PredictP452(profile, {3.5e9, 100, 100}).geometry;
        test.Expect(!path.transHorizon, "a line of sight");
        test.ExpectNear(path.tx.horizonKm, 20 - rock, 0, "dlt");
    }
}

void
TwoPoints(Case& test)
{
    const PathProfile ends{{0, 40e3}, {10, 50}, {0, 0}, {Zone::INLAND, Zone::INLAND}};
    const PathProfile three =
        SampleProfile(40e3, 2, [](double x) { return TerrainPoint{10 + x / 1000}; });
    test.ExpectNear(PredictP452(ends, {}).loss, PredictP452(three, {}).loss, 0, "a midpoint");

    const PathProfile shore{{0, 40e3}, {0, 0}, {0, 0}, {Zone::INLAND, Zone::SEA}};
    test.ExpectNear(PredictP452(shore, {}).climate.seaFraction, 0.5, 0, "it owns no ground");
}

void
Extremes(Case& test)
{
    // 10^(-0.2 L) underflows here, exp(L / 2.5) overflows, and so would p / beta.
    PathProfile far = FlatProfile(1e7, 1000);
    far.ground[500] = 1e5;
    const P452Result result = PredictP452(far, {60e9, 0.01, 0.01, 0.001});
    test.Expect(result.troposcatter > 1e5 && std::isfinite(result.ducting), "huge but finite");
    test.ExpectNear(result.loss, result.troposcatter, 1e-6, "the least mechanism decides");

    // 92.4 + 20 log(3.5 * 0.001)
    test.ExpectNear(PredictP452(FlatProfile(1, 2), {3.5e9, 10, 10}).loss, 43.28136, 1e-4, "1 m");
}

void
ModelLimits(Case& test)
{
    // 92.4 + 20 log(3.5 * 0.02), where the troposcatter formula gives 15 dB less.
    const auto model = Make("ItuR452");
    test.ExpectNear(model->GetLoss(At(0, 0, 30), At(0, 0, 10)), 69.302, 1e-3, "under the mast");

    // 92.4 + 20 log 60, and 14.778 dB in the oxygen band.
    const Warnings warnings;
    model->SetAttribute("Frequency", DoubleValue(60e9));
    test.ExpectNear(model->GetLoss(At(0, 0, 30), At(1000, 0, 30)), 142.741, 1e-3, "60 GHz");
    test.ExpectText(warnings.GetText(), {"frequency", "50 GHz"});

    test.ExpectRefusal([] { Make("ItuR452[TimePercent=90]"); }, {"TimePercent=90", "50"});
    test.ExpectRefusal([] { Make("ItuR452[DeltaN=157]"); }, {"DeltaN=157"});
}

void
SmoothEarthSearch(Case& test)
{
    std::mt19937 random(1);
    const auto decades = [&](double low, double high) {
        return std::pow(10, std::uniform_real_distribution<double>(low, high)(random));
    };
    for (int trial = 0; trial < 2000; ++trial)
    {
        PathProfile profile;
        for (double x = 0; profile.GetSize() < 3 + trial % 50U; x += decades(0, 4.3))
        {
            profile.Add(x, {});
        }
        const detail::itur::ProfileRay ray{decades(-2, 3), decades(-2, 3)};
        const Obstruction found = FindSmoothObstruction(profile, ray, 8500);

        Obstruction scanned;
        const double d = profile.GetLength();
        for (std::size_t i = 1; i + 1 < profile.GetSize(); ++i)
        {
            const double x = profile.distance[i];
            const double aboveRay =
                x * (d - x) / (2 * 8.5e6) - (ray.txHeight * (d - x) + ray.rxHeight * x) / d;
            scanned.txSlope = std::max(scanned.txSlope, aboveRay / x);
            scanned.rxSlope = std::max(scanned.rxSlope, aboveRay / (d - x));
            scanned.product =
                std::max(scanned.product, aboveRay * std::abs(aboveRay) / (x * (d - x)));
        }
        const auto second = scanned.txSlope < 0 ? &Obstruction::product : &Obstruction::rxSlope;
        test.ExpectNear(found.txSlope / scanned.txSlope, 1, 1e-8, "the transmitter's slope");
        test.ExpectNear(found.*second / scanned.*second, 1, 1e-8, "nu or the receiver's slope");
    }
}

void
FaultyProfiles(Case& test)
{
    struct Fault
    {
        std::vector<double> PathProfile::*column;
        double value;
    };

    constexpr double INFINITE = std::numeric_limits<double>::infinity();
    const PathProfile sound = FlatProfile(4000, 40);
    for (std::size_t i = 1; i < sound.GetSize(); ++i)
    {
        for (const auto& [column, value] : {Fault{&PathProfile::ground, std::nan("")},
                                            {&PathProfile::ground, -INFINITE},
                                            {&PathProfile::clutter, INFINITE},
                                            {&PathProfile::clutter, -1.0},
                                            {&PathProfile::distance, std::nan("")},
                                            {&PathProfile::distance, 100.0 * (i - 1)}})
        {
            PathProfile faulty = sound;
            (faulty.*column)[i] = value;
            test.ExpectRefusal([&] { PredictP452(faulty, {}); }, {Concat("point ", i)});
        }
    }
    for (const auto& [column, value] : {Fault{&PathProfile::ground, INFINITE},
                                        {&PathProfile::clutter, -1.0},
                                        {&PathProfile::distance, 1.0}})
    {
        PathProfile faulty = sound;
        (faulty.*column)[0] = value;
        test.ExpectRefusal([&] { PredictP452(faulty, {}); }, {"PathProfile"});
    }
    PathProfile ragged = sound;
    ragged.zone.pop_back();
    test.ExpectRefusal([&] { PredictP452(ragged, {}); }, {"columns"});
    test.ExpectRefusal([] { PredictP452({}, {}); }, {"a point at each end"});
    test.ExpectRefusal([] { PredictP452(FlatProfile(1e-200, 4), {}); }, {"overflows"});
}

void
FaultyParameters(Case& test)
{
    const auto refuse = [&](double P452Parameters::*member, double value, const char* message) {
        P452Parameters link;
        link.*member = value;
        test.ExpectRefusal([&] { PredictP452(FlatProfile(1000, 10), link); }, {message});
    };
    refuse(&P452Parameters::frequency, 3.5, "The unit is Hz");
    refuse(&P452Parameters::txHeight, 0, "txHeight=0");
    refuse(&P452Parameters::rxHeight, std::nan(""), "rxHeight");
    refuse(&P452Parameters::timePercent, 90, "timePercent=90");
    refuse(&P452Parameters::deltaN, 157, "deltaN=157");
    refuse(&P452Parameters::latitude, 91, "latitude=91");
    refuse(&P452Parameters::pressure, 101325, "pressure=101325");
    refuse(&P452Parameters::temperature, 288, "temperature=288");
}

Suite g_p452("pathloss-p452",
             {{"the published cases and their intermediate values", PublishedCases},
              {"the same through the model and TerrainFile", PublishedCasesThroughTheModel},
              {"published cases over flat land", FlatLand},
              {"hills", Hills},
              {"ducts over the sea", SeaCoupling},
              {"the blend near grazing", Grazing},
              {"zones and latitudes", Climate},
              {"the worst month", WorstMonth},
              {"scans of any length", ScansOfAnyLength},
              {"vectors of every width agree", VectorWidthsAgree},
              {"the gas polynomial is the sum of the lines", GasPolynomial},
              {"equal points", EqualPoints},
              {"a profile of two points", TwoPoints},
              {"very long and very short paths", Extremes},
              {"the model at its limits", ModelLimits},
              {"bisection on a smooth earth finds what a scan does", SmoothEarthSearch},
              {"faulty profiles", FaultyProfiles},
              {"faulty parameters", FaultyParameters}});

} // namespace
