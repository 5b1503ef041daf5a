// SPDX-License-Identifier: GPL-2.0-only

#include "../model/chain/pathloss-chain.h"
#include "pathloss-sample-profiles.h"
#include "pathloss-test-support.h"

#include "ns3/itu-r-1812-propagation-loss-model.h"
#include "ns3/profile-terrain-model.h"

#include <algorithm>
#include <iostream>
#include <map>

namespace ns3::pathloss::test
{
namespace
{

using detail::Concat;

/// The numbers of one validation case, by the first word of each column's title.
using Row = std::map<std::string, double>;

/// \return the inputs of a case
P1812Parameters
GetParameters(const Row& row)
{
    // The second program's paths run along a meridian, or have ITU's ends and so ITU's centres.
    const double south = row.at("phit_n");
    const double latitude = row.count("phi")         ? row.at("phi")
                            : row.at("phit_e") == 10 ? (south + row.at("phir_n")) / 2
                            : row.at("phir_n") > 54  ? 53.68658428
                                                     : 53.18551669;
    P1812Parameters link{row.at("f") * 1e9,
                         row.at("htg"),
                         row.at("hrg"),
                         row.at("p"),
                         row.at("pol") == 1 ? POLARIZATION_HORIZONTAL : POLARIZATION_VERTICAL,
                         row.at("DN"),
                         row.at("N0"),
                         latitude};
    link.txCoastDistance = 1000 * row.at("dct");
    link.rxCoastDistance = 1000 * row.at("dcr");
    if (row.count("pL"))
    {
        link.locationPercent = row.at("pL");
        link.areaWidth = row.at("wa");
    }
    return link;
}

/// Check the loss by the function, and by the model in both directions.
/// \return the parts
P1812Result
ExpectLoss(Case& test,
           const PathProfile& profile,
           const P1812Parameters& link,
           double loss,
           const std::string& name,
           double tolerance = 1e-6)
{
    const auto terrain = CreateObject<ProfileTerrainModel>();
    terrain->SetPoints(profile);
    const auto model = Make<ItuR1812PropagationLossModel>(
        link.polarization == POLARIZATION_VERTICAL ? "ItuR1812"
                                                   : "ItuR1812[Polarization=Horizontal]");
    model->SetAttribute("TerrainModel", PointerValue(terrain));
    model->SetAttribute("OutOfRange", StringValue("Abort"));
    for (const auto& [attribute, value] :
         {std::pair{"Frequency", link.frequency},
          {"TimePercent", link.timePercent},
          {"DeltaN", link.deltaN},
          {"N0", link.n0},
          {"Latitude", link.latitude},
          {"LocationPercent", link.locationPercent},
          {"AreaWidth", link.areaWidth},
          {"LocationSigma", link.locationSigma.value_or(-1)},
          {"BaseCoastDistance", link.txCoastDistance.value_or(-1)},
          {"TerminalCoastDistance", link.rxCoastDistance.value_or(-1)}})
    {
        model->SetAttribute(attribute, DoubleValue(value));
    }
    const auto base = At(0, 0, link.txHeight);
    const auto terminal = At(profile.GetLength(), 0, link.rxHeight);
    SetRole(base, Role::BASE);
    test.ExpectNear(model->GetLoss(base, terminal), loss, tolerance, name + ", the model");
    test.ExpectNear(model->GetParts(terminal, base).loss, loss, tolerance, name + ", the way back");

    const P1812Result result = PredictP1812(profile, link);
    test.ExpectNear(result.loss, loss, tolerance, name);
    return result;
}

/// Check each case of a file of reference data, and give its result to a further check.
void
ExpectCases(Case& test,
            const std::string& file,
            std::size_t count,
            const std::function<void(const Row&, const P1812Result&, const std::string&)>& check)
{
    const std::string folder = test.FindReferenceData("p1812");
    if (folder.empty())
    {
        return;
    }
    std::string titles;
    std::getline(std::ifstream(folder + "/" + file), titles);
    const auto rows = ReadPlainRows(folder + "/" + file);
    test.Expect(rows.size() == count, Concat(count, " cases, not ", rows.size()));
    double worst = 0;
    for (const auto& cells : rows)
    {
        Row row;
        std::istringstream names(titles);
        std::string title;
        for (std::size_t i = 0; std::getline(names, title, ','); ++i)
        {
            row[title.substr(0, title.find_first_of(" \r"))] = i < 2 ? 0 : std::stod(cells.at(i));
        }
        const std::string name = Concat(cells[0], " at ", row["f"], " GHz");
        const PathProfile profile = ReadValidationProfile(folder + "/profiles/" + cells[1]);
        const P1812Result result = ExpectLoss(test, profile, GetParameters(row), row["Lb"], name);
        worst = std::max(worst, std::abs(result.loss - row["Lb"]));
        check(row, result, name);
    }
    std::cout << "P.1812, " << file << ": worst error " << worst << " dB\n";
}

void
ItuCases(Case& test)
{
    ExpectCases(test, "results.csv", 48, [&](const Row& row, const auto& result, const auto& name) {
        for (const auto& [column, value] : {std::pair{"b0", result.climate.anomalyPercent},
                                            {"theta", result.geometry.angleMrad},
                                            {"hm", result.geometry.roughness},
                                            {"Lbfs", result.freeSpace},
                                            {"Lb0p", result.lineOfSight},
                                            {"Lb0b", result.lineOfSightAnomaly},
                                            {"Ldsph", result.sphericalEarth},
                                            {"Ld50", result.medianDiffraction},
                                            {"Ldp", result.diffraction},
                                            {"Lbs", result.troposcatter},
                                            {"Lba", result.ducting},
                                            {"Lbc", result.combined},
                                            {"E", result.fieldStrength + row.at("erp") - 30}})
        {
            test.ExpectNear(value, row.at(column), 1e-6, name + ": " + column);
        }
    });
}

void
SecondProgramCases(Case& test)
{
    ExpectCases(test, "second-program.csv", 33, [](const auto&...) {});
}

/// From the validation data of Swiss OFCOM, v6.1.
void
PublishedSlope(Case& test)
{
    const PathProfile slope{{0, 200, 400, 600, 800, 1000},
                            {754.4, 754.4, 729.9, 685.3, 634.3, 610.3},
                            std::vector(6, 10.0),
                            std::vector(6, Zone::INLAND)};
    P1812Parameters link{95.3e6, 60, 7, 1, POLARIZATION_HORIZONTAL, 45, 326.079979, 53.18551669};
    const P1812Result result = ExpectLoss(test, slope, link, 87.03854330, "1 %");
    test.ExpectNear(result.fieldStrength, 91.90331472, 1e-6, "the field strength");
    link.timePercent = 50;
    ExpectLoss(test, slope, link, 87.48987104, "50 %");
}

/// \return 600 m up a street between houses of 15 m
PathProfile
MakeStreet()
{
    return SampleProfile(600, 30, [](double x) { return TerrainPoint{100 + x / 200, 15}; });
}

/// From crc-covlib 4.6.2, where no case of ITU's goes.
void
SecondProgramPaths(Case& test)
{
    const auto north = [](double frequency, double tx, double rx, double percent, double latitude) {
        return P1812Parameters{frequency,
                               tx,
                               rx,
                               percent,
                               POLARIZATION_VERTICAL,
                               45,
                               325,
                               latitude};
    };
    const PathProfile street = MakeStreet();
    ExpectLoss(test, street, north(1.8e9, 30, 1.5, 50, 60.0027), 135.73749719, "clutter at 20 m");
    P1812Parameters link = north(900e6, 30, 1.5, 50, 60.0027);
    link.locationPercent = 90;
    ExpectLoss(test, street, link, 129.21462972, "90 % of locations");
    link = north(100e6, 30, 1.5, 50, 60.0027);
    link.locationPercent = 1;
    link.areaWidth = 20;
    ExpectLoss(test, street, link, 97.57122042, "1 % of locations");

    const PathProfile plain = FlatProfile(30e3, 60);
    ExpectLoss(test, plain, north(5e9, 11.3, 11.3, 2, 60.13489824), 143.08262032, "grazing");
    ExpectLoss(test, plain, north(900e6, 20, 10, 2, -73.86510176), 134.16793200, "polar");
}

void
Locations(Case& test)
{
    const std::string town = "ItuR1812[Frequency=900MHz|TerrainModel=Flat[ClutterHeight=15]";
    const auto base = At(0, 0, 30);
    const auto model = Make(town + "]");
    // (0.52 + 0.024 * 0.9) * 100^0.28 within the clutter, and half of that 5 m above it. The second
    // round is from the cache.
    for (int round = 0; round < 2; ++round)
    {
        test.ExpectNear(model->GetSigma(base, At(3000, 0, 1.5)), 1.96643, 1e-5, "in the clutter");
        test.ExpectNear(model->GetSigma(At(3000, 0, 20), base), 0.98322, 1e-5, "above it");
    }

    const auto spread = [&](const std::string& median, double height) {
        const auto bare = Make(median);
        const auto shadowed = Make<LinkLossModel>("CorrelatedShadowing[Model=" + median + "]");
        constexpr int PLACES = 400;
        double sum = 0;
        for (int i = 0; i < PLACES; ++i)
        {
            const auto terminal = At(1000 + 500 * (i % 20), 500 * (i - i % 20) / 20.0, height);
            sum +=
                detail::Square(shadowed->GetLoss(base, terminal) - bare->GetLoss(base, terminal));
        }
        return std::sqrt(sum / PLACES);
    };
    test.ExpectNear(spread(town + "|LocationSigma=3]", 1.5), 3, 0.6, "the shadowing follows it");
    test.ExpectNear(spread(town + "]", 26), 0, 1e-4, "there is none well above the clutter");

    P1812Parameters link{900e6, 30, 1.5};
    const PathProfile sea = FlatProfile(5e3, 50, Zone::SEA);
    const double medianAtSea = PredictP1812(sea, link).loss;
    const double median = PredictP1812(MakeStreet(), link).loss;
    link.locationPercent = 90;
    ExpectLoss(test, sea, link, medianAtSea, "nor at sea");
    link.locationSigma = 5.5;
    ExpectLoss(test, MakeStreet(), link, median + 1.2817 * 5.5, "a given sigma", 1e-3);
}

void
StepUnderClutter(Case& test)
{
    const std::string town = "ItuR1812[Frequency=900MHz|TerrainModel=Flat[ClutterHeight=15]";
    const auto loss = [&](const std::string& setting, double distance) {
        return Make(town + setting + "]")->GetLoss(At(0, 0, 30), At(distance, 0, 1.5));
    };
    // The manual's table, which a separate program of the equations gave.
    for (const auto& [step, expected] :
         {std::pair{250, 130.9}, {100, 135.4}, {30, 140.9}, {10, 145.5}, {1, 149.3}})
    {
        test.ExpectNear(loss(Concat("|SamplingStep=", step), 3000), expected, 0.05, Concat(step));
    }
    test.ExpectNear(loss("", 500),
                    loss("|SamplingStep=100", 500),
                    0,
                    "a short path keeps the step");
}

void
ClutterStartsAWholeStepAway(Case& test)
{
    const auto town = [](double) { return TerrainPoint{0, 15}; };
    const auto file = CreateObject<ProfileTerrainModel>();
    file->SetPoints(SampleProfile(4000, 40, town));
    const auto overFile = Make("ItuR1812[Frequency=900MHz]");
    overFile->SetAttribute("TerrainModel", PointerValue(file));
    const std::string flat = "ItuR1812[Frequency=900MHz|TerrainModel=Flat[ClutterHeight=15]";

    for (const double d : {251.0, 301.0, 302.0, 401.0, 1001.0, 3000.2, 3010.0, 3099.0})
    {
        // The reference has its outer points 100 m from each end, since a base at 10 m has a wall
        // too. The points between them move the smooth earth's part by some 0.03 dB.
        for (const double base : {30, 10})
        {
            PathProfile walls;
            for (double x = 0; x < d - 100; x += 100)
            {
                walls.Add(x, town(x));
            }
            walls.Add(d - 100, town(d - 100));
            walls.Add(d, town(d));
            const double expected = PredictP1812(walls, {900e6, base, 1.5}).loss;
            for (const auto& model :
                 {overFile, Make(flat + "]"), Make(flat + "|SamplingStep=100]")})
            {
                for (const auto& [from, to] : {std::pair{0.0, d}, {d, 0.0}, {99.5, 99.5 + d}})
                {
                    test.ExpectNear(model->GetLoss(At(from, 0, base), At(to, 0, 1.5)),
                                    expected,
                                    0.05,
                                    Concat("from ", from, " m to ", to, " m"));
                }
            }
        }
    }
    test.ExpectNear(overFile->GetLoss(At(0, 0, 30), At(3000.2, 0, 1.5)), 135.4, 0.05, "as at 3 km");
}

void
Coasts(Case& test)
{
    P1812Parameters link{600e6, 10, 20, 1};
    link.txCoastDistance = link.rxCoastDistance = 500e3;
    PathProfile strait = StraitProfile(0);
    const double inland = PredictP1812(strait, link).ducting;
    strait.zone[0] = strait.zone[1] = Zone::SEA;
    const P452Climate climate = PredictP1812(strait, link).climate;
    test.ExpectNear(climate.txCoastKm, 0, 0, "an end at sea is at the coast, whatever is given");
    test.ExpectNear(climate.rxCoastKm, 500, 0, "the other end");

    // 3 exp(-0.25 * 1.5^2) (1 + tanh 2.8) + 3 exp(-0.25 * 2.5^2) (1 + tanh 2.1)
    test.ExpectNear(inland - PredictP1812(StraitProfile(0), {600e6, 10, 20, 1}).ducting,
                    3.40610 + 1.23909,
                    1e-4,
                    "the zones give the distances that are not given");
}

void
DoubleCounts(Case& test)
{
    const auto warn = [](const std::string& chain) {
        const Warnings warnings;
        Make<LinkLossModel>(chain)->GetLoss(At(0, 0, 30), At(3000, 0, 1.5));
        return warnings.GetText();
    };
    test.ExpectText(warn("CorrelatedShadowing[Model=ItuR1812[LocationPercent=90]]"),
                    {"ItuR1812", "twice", "LocationPercent"});
    test.Expect(warn("CorrelatedShadowing[Model=ItuR1812]").empty(), "the median is not warned of");

    for (const std::string name : {"ItuR452", "ItuR1812"})
    {
        const auto terrain = CreateObject<ProfileTerrainModel>();
        const auto model = Make(name);
        const auto holdsClutter = [&] {
            return detail::Chain::GetTraits(*model).includes[detail::EXTRA_CLUTTER] != nullptr;
        };
        test.Expect(!holdsClutter(), name + " has no clutter on flat ground");
        terrain->SetPoints(MakeStreet());
        model->SetAttribute("TerrainModel", PointerValue(terrain));
        test.Expect(holdsClutter(), name + " has it in a street");
    }
}

void
RangesAndRefusals(Case& test)
{
    for (const auto& [setting, quantity] : {std::pair{"Frequency=7GHz", "frequency"},
                                            {"TerminalHeight=0.5", "terminal height"},
                                            {"TimePercent=0.1", "time percentage"},
                                            {"LocationPercent=99.9", "location percentage"},
                                            {"Latitude=-85", "latitude"}})
    {
        const auto model = Make(Concat("ItuR1812[OutOfRange=Abort|", setting, "]"));
        test.ExpectRefusal([&] { model->GetLoss(At(0, 0, 30), At(3000, 0, 2)); }, {quantity});
    }
    const auto high = Make("ItuR1812[OutOfRange=Abort|HeightReference=SeaLevel|"
                           "TerrainModel=Flat[Height=4000]]");
    test.ExpectNear(high->GetLoss(At(0, 0, 4030), At(3000, 0, 4002)),
                    Make("ItuR1812")->GetLoss(At(0, 0, 30), At(3000, 0, 2)),
                    1e-6,
                    "the range of heights is above the ground");
    test.ExpectRefusal([&] { high->GetLoss(At(0, 0, 4030), At(3000, 0, 4000.5)); },
                       {"terminal height", "0.5 m"});
    test.ExpectRefusal([&] { high->GetLoss(At(0, 0, 7500), At(3000, 0, 4002)); },
                       {"base height", "3.5 km"});
    test.ExpectNear(high->GetRanges().baseHeight.max, 3000, 0, "and is still shown");

    const auto refuse = [&](double P1812Parameters::*member, double value, const char* message) {
        P1812Parameters link;
        link.*member = value;
        test.ExpectRefusal([&] { PredictP1812(FlatProfile(1000, 10), link); }, {message});
    };
    refuse(&P1812Parameters::rxHeight, 0, "P1812Parameters::rxHeight=0");
    refuse(&P1812Parameters::timePercent, 90, "timePercent=90");
    refuse(&P1812Parameters::locationPercent, 100, "locationPercent=100");
    refuse(&P1812Parameters::areaWidth, 0, "areaWidth=0");
    test.ExpectRefusal([] { PredictP1812({}, {}); }, {"a point at each end"});
    test.ExpectRefusal([] { PredictP1812(FlatProfile(1e-200, 4), {}); }, {"overflows"});
}

Suite g_p1812("pathloss-p1812",
              {{"ITU's cases and their intermediate values", ItuCases},
               {"a second program's cases", SecondProgramCases},
               {"ITU's cases down a slope", PublishedSlope},
               {"a second program in a street and on a plain", SecondProgramPaths},
               {"the spread over locations", Locations},
               {"the step under clutter", StepUnderClutter},
               {"the clutter starts a whole step away", ClutterStartsAWholeStepAway},
               {"the distances to the coast", Coasts},
               {"what would count twice is warned of", DoubleCounts},
               {"ranges and refusals", RangesAndRefusals}});

} // namespace
} // namespace ns3::pathloss::test
