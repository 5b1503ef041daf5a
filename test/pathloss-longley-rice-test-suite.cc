// SPDX-License-Identifier: GPL-2.0-only

#include "../model/path/longley-rice/pathloss-itm-scans.h"
#include "../model/path/longley-rice/pathloss-itm.h"
#include "pathloss-reference-rows.h"

#include "ns3/profile-terrain-model.h"

#include <cmath>
#include <map>
#include <random>

/**
 * \file
 * \ingroup pathloss
 * Longley-Rice against NTIA's published examples, and against cases computed with NTIA's ITM 1.4.
 */

namespace ns3::pathloss::test
{
namespace
{

using detail::Concat;
namespace itm = detail::itm;

/// A flag for a rounded earth that has no value, for which NTIA has none.
constexpr int NO_VALUE = 1 << 20;

/// Adds a range report to a sum of NTIA's warning flags.
void
RaiseFlag(int* flags, const RangeViolation& violation)
{
    static const std::map<std::string, int> known{
        {"base height above the ground", 1},
        {"terminal height above the ground", 2},
        {"frequency", 4},
        {"path steepness", 32},
        {"base horizon angle", 128},
        {"terminal horizon angle", 256},
        {"normal deviate of a percentage", 8192},
        {"surface refractivity", 16384},
        {"rounded-earth distance (under 0, knife edges alone are used)", NO_VALUE}};
    const bool under = violation.value < violation.range.min;
    const std::string& name = violation.quantity;
    *flags |= name == "distance"                          ? (under                   ? 64
                                                             : violation.value > 2e6 ? 24
                                                                                     : 8)
              : name == "base horizon distance ratio"     ? (under ? 512 : 2048)
              : name == "terminal horizon distance ratio" ? (under ? 1024 : 4096)
                                                          : known.at(name);
}

/// A link's loss, with the warnings that NTIA's program would give.
struct Outcome
{
    double loss; //!< In dB
    int flags;   //!< The sum of the flags
};

Outcome
Evaluate(Ptr<PathLossModel> model, double distance, double base, double terminal)
{
    const auto a = At(0, 0, base);
    const auto b = At(distance, 0, terminal);
    SetRole(a, Role::BASE);
    Outcome outcome{};
    const auto listener = MakeBoundCallback(&RaiseFlag, &outcome.flags);
    model->TraceConnectWithoutContext("RangeViolation", listener);
    outcome.loss = model->GetLoss(a, b);
    model->TraceDisconnectWithoutContext("RangeViolation", listener);
    return outcome;
}

Ptr<PathLossModel>
MakeOver(const PathProfile& profile, const std::string& settings)
{
    const auto terrain = CreateObject<ProfileTerrainModel>();
    terrain->SetPoints(profile);
    const auto model = Make("LongleyRice[OutOfRange=Ignore|" + settings + "]");
    model->SetAttribute("TerrainModel", PointerValue(terrain));
    return model;
}

/// One row of the reference cases.
class ItmCase
{
  public:
    ItmCase(Case& test, const ReferenceRow& row)
        : m_row(row)
    {
        if (row.GetText("profile").empty())
        {
            return;
        }
        static std::map<std::string, std::vector<double>> files;
        std::vector<double>& heights = files[row.GetText("profile")];
        if (heights.empty())
        {
            for (const ReferenceRow& point : ReadReferenceRows(test, row.GetText("profile")))
            {
                heights.push_back(std::stod(point.cells.at(1)));
            }
        }
        for (int i = 0; i <= row["n"]; ++i)
        {
            m_profile.Add(i * row["step"], {heights.at(row["first"] + i * row["stride"])});
        }
    }

    bool IsArea() const
    {
        return m_profile.GetSize() == 0;
    }

    /// The row through the steps of the method, perhaps with its ends swapped.
    itm::Result Predict(bool swapped = false) const
    {
        const auto& row = m_row;
        const int mdvar = row["mdvar"];
        const itm::Setup setup({row["f"] * 1e6,
                                row["pol"] == 0 ? POLARIZATION_HORIZONTAL : POLARIZATION_VERTICAL,
                                row["eps"],
                                row["sigma"],
                                row["N0"],
                                static_cast<itm::Model::Climate>(int(row["climate"])),
                                row["time"],
                                row["location"],
                                row["situation"],
                                static_cast<itm::Model::Variability>(mdvar % 10),
                                mdvar / 10 % 2 == 0,
                                mdvar < 20});
        const std::string one = swapped ? "2" : "1";
        const std::string two = swapped ? "1" : "2";
        const itm::Pair heights{row["hg" + one], row["hg" + two]};
        if (!IsArea())
        {
            const PathProfile profile = swapped ? m_profile.GetReversed() : m_profile;
            return itm::Predict(setup, itm::DescribeProfile(setup, profile, heights));
        }
        const std::array siting{static_cast<itm::Model::Siting>(int(row["site" + one])),
                                static_cast<itm::Model::Siting>(int(row["site" + two]))};
        return itm::Predict(setup, itm::DescribeArea(setup, row["d"], heights, row["dh"], siting));
    }

    /// The row as a user gives it. A number that has no name becomes a name that is refused.
    Ptr<PathLossModel> MakeModel() const
    {
        const auto& row = m_row;
        const auto name = [](double number, const std::vector<std::string>& names) {
            return number >= 0 && number < names.size() ? names[number] : "Unknown";
        };
        const int mdvar = row["mdvar"];
        std::string settings =
            Concat("Frequency=" + row.GetText("f") + "MHz",
                   "|Polarization=" + name(row["pol"], {"Horizontal", "Vertical"}),
                   "|GroundPermittivity=" + row.GetText("eps"),
                   "|GroundConductivity=" + row.GetText("sigma"),
                   "|N0=" + row.GetText("N0"),
                   "|Climate=" + name(row["climate"] - 1,
                                      {"Equatorial",
                                       "ContinentalSubtropical",
                                       "MaritimeSubtropical",
                                       "Desert",
                                       "ContinentalTemperate",
                                       "MaritimeTemperateLand",
                                       "MaritimeTemperateSea"}),
                   "|TimePercent=" + row.GetText("time"),
                   "|LocationPercent=" + row.GetText("location"),
                   "|SituationPercent=" + row.GetText("situation"),
                   "|Variability=" +
                       name(mdvar % 10, {"SingleMessage", "Accidental", "Mobile", "Broadcast"}),
                   mdvar / 10 % 2 == 0 ? "|LocationVariability=On" : "|LocationVariability=Off",
                   mdvar < 20 ? "" : "|SituationVariability=false");
        if (!IsArea())
        {
            return MakeOver(m_profile, settings);
        }
        const std::vector<std::string> sitings{"Random", "Careful", "VeryCareful"};
        return Make(Concat("LongleyRice[OutOfRange=Ignore|Mode=Area|" + settings,
                           "|TerrainIrregularity=" + row.GetText("dh"),
                           "|BaseSiting=" + name(row["site1"], sitings),
                           "|TerminalSiting=" + name(row["site2"], sitings) + "]"));
    }

    Outcome Run(Ptr<PathLossModel> model) const
    {
        const Warnings idleSettings;
        const double distance = IsArea() ? m_row["d"] : m_profile.GetLength();
        return Evaluate(model, distance, m_row["hg1"], m_row["hg2"]);
    }

  private:
    const ReferenceRow& m_row; //!< The row
    PathProfile m_profile;     //!< Its ground; empty for an area
};

void
ExpectTerrain(Case& test, const itm::Path& path, const ReferenceRow& row)
{
    const auto expect = [&](double actual, const std::string& column) {
        const double tolerance = 1e-9 * std::abs(row[column]) + 1e-11; // Ten digits are given
        test.ExpectNear(actual, row[column], tolerance, row.place + " " + column);
    };
    expect(path.trueNs, "Ns");
    expect(path.dh, "dh");
    for (std::size_t j = 0; j < 2; ++j)
    {
        expect(path.ends[j].he, Concat("he", j + 1));
        expect(path.ends[j].dL, Concat("dL", j + 1));
        expect(path.ends[j].theta, Concat("th", j + 1));
    }
}

void
MatchesFile(Case& test, const std::string& file, std::size_t count)
{
    const std::vector<ReferenceRow> rows = ReadReferenceRows(test, "itm/" + file);
    test.Expect(rows.empty() || rows.size() == count, file + " is whole");
    for (const ReferenceRow& row : rows)
    {
        const ItmCase link(test, row);
        const itm::Result result = link.Predict();
        ExpectTerrain(test, result.path, row);
        test.ExpectNear(result.reference, row["Aref"], 1e-6, row.place + " Aref");
        test.ExpectNear(result.loss, row["Lb"], 1e-6, row.place + " Lb");
        test.ExpectNear(link.Predict(true).loss, row["Lb"], 1e-6, row.place + " swapped");
        if (!link.IsArea() && row["n"] == 1)
        {
            continue; // A terrain always gives a point between the ends.
        }

        const auto model = link.MakeModel();
        const Outcome outcome = link.Run(model);
        const int flags = row["warnings"];
        test.ExpectNear(outcome.flags, flags, 0, row.place + " warnings");
        if (flags & (32 | 64)) // Short or steep: the direct ray is a floor
        {
            test.Expect(outcome.loss > row["Lb"] - 1e-6, row.place + " is floored");
        }
        else
        {
            test.ExpectNear(outcome.loss, row["Lb"], 1e-6, row.place + " from the model");
        }
        if (file == "published.csv")
        {
            const std::string printed = row.GetText("printed");
            const double digits = printed.size() - printed.find('.') - 1;
            test.ExpectNear(outcome.loss, row["printed"], 0.5 * std::pow(10, -digits), row.place);
        }
        const Outcome cached = link.Run(model);
        test.Expect(cached.loss == outcome.loss && cached.flags == flags, row.place + " cached");
    }
}

void
MatchesComputedCases(Case& test)
{
    MatchesFile(test, "point-to-point.csv", 194);
    MatchesFile(test, "area.csv", 85);
    MatchesFile(test, "rounding.csv", 10);
}

void
ReportsCasesWithNoValue(Case& test)
{
    // Aed and md by equations 4.2 to 4.14 with w = 0, worked out from each row's terrain columns.
    const std::vector<itm::Pair> knifeEdges{{16.6200864, 1.767062782e-05},
                                            {16.3312147, 1.152552694e-05},
                                            {18.8629640, 1.196172226e-05},
                                            {19.1344641, 1.038549452e-05},
                                            {70.8135966, 1.097360889e-06}};
    std::size_t index = 0;
    for (const ReferenceRow& row : ReadReferenceRows(test, "itm/no-value.csv"))
    {
        const ItmCase link(test, row);
        const itm::Result result = link.Predict();
        const auto [aed, md] = knifeEdges.at(index++);
        ExpectTerrain(test, result.path, row);
        test.ExpectNear(result.diffraction.aed, aed, 1e-6, row.place + " Aed");
        test.ExpectNear(result.diffraction.md, md, 1e-12, row.place + " md");
        const Outcome outcome = link.Run(link.MakeModel());
        test.ExpectNear(outcome.flags, row["warnings"] + NO_VALUE, 0, row.place);
        test.Expect(outcome.loss > row["Lb"] + 1, row.place + " is not NTIA's free space");
    }
}

void
RefusesOrReportsErrors(Case& test)
{
    // What depends on the link is a range report with this flag. The rest is refused.
    const std::map<int, int> reported{{1000, 1},
                                      {1001, 2},
                                      {1009, 4},
                                      {1017, 64},
                                      {1021, 16384},
                                      {1022, 16384}};
    for (const ReferenceRow& row : ReadReferenceRows(test, "itm/errors.csv"))
    {
        const ItmCase link(test, row);
        const auto flag = reported.find(row["error"]);
        if (flag == reported.end())
        {
            test.ExpectRefusal([&] { link.Run(link.MakeModel()); }, {"LongleyRice"});
        }
        else if (row["hg2"] > 0) // A height of 0 means the typical one
        {
            const Outcome outcome = link.Run(link.MakeModel());
            test.Expect((outcome.flags & flag->second) && std::isfinite(outcome.loss), row.place);
        }
    }
}

/// The five examples in area.csv of NTIA's ITM 1.4, which are published to 0.1 dB.
void
MatchesPublishedAreas(Case& test)
{
    const Warnings idleSettings;
    const auto expect = [&](const char* settings, double d, double one, double two, double loss) {
        const auto model =
            Make(Concat("LongleyRice[Mode=Area|GroundConductivity=0.008|", settings, "]"));
        const Outcome outcome = Evaluate(model, d, one, two);
        test.ExpectNear(outcome.loss, loss, 0.05, settings);
        test.ExpectNear(outcome.flags, 0, 0, settings);
    };
    // clang-format off
    expect("Frequency=230MHz|Polarization=Horizontal|TerrainIrregularity=0|"
           "Variability=SingleMessage|TimePercent=87", 16e3, 10, 1, 152.5);
    expect("Frequency=450MHz|Polarization=Horizontal|TerrainIrregularity=10|BaseSiting=Careful|"
           "Variability=Accidental|TimePercent=40|SituationPercent=25", 10e3, 3, 1.5, 133.0);
    expect("Frequency=980MHz|TerrainIrregularity=5|BaseSiting=VeryCareful|TerminalSiting=Careful|"
           "Climate=Desert|TimePercent=92|SituationPercent=97", 100e3, 15, 3, 224.1);
    expect("Frequency=3100MHz|TerrainIrregularity=20|TerminalSiting=Careful|Variability=Broadcast|"
           "Climate=ContinentalSubtropical|LocationPercent=80|SituationPercent=43", 75e3, 3, 5, 205.1);
    expect("Frequency=8900MHz|TerrainIrregularity=45|BaseSiting=Careful|TerminalSiting=VeryCareful|"
           "Climate=Equatorial|Variability=SingleMessage|SituationPercent=26", 25e3, 1.5, 10, 156.0);
    // clang-format on
}

/// A profile of eight points, with the results of NTIA's ITM 1.4.
void
MatchesOneProfile(Case& test)
{
    PathProfile profile;
    for (const double height : {15, 0, 0, 22, 11, 0, 0, 23})
    {
        profile.Add(21.9 * profile.GetSize(), {height});
    }
    const auto model = MakeOver(profile,
                                "Frequency=35.3MHz|GroundPermittivity=1.1|GroundConductivity=0.2|"
                                "Climate=MaritimeTemperateLand|TimePercent=16|SituationPercent=99|"
                                "LocationVariability=On|SituationVariability=false");
    for (const char* call : {"computed", "cached"})
    {
        const Outcome outcome = Evaluate(model, profile.GetLength(), 1.44, 3.25);
        // Its 45.7716 dB is 1.3 dB under free space, which is taken on the straight line here.
        const double straight = 20 * std::log10(std::hypot(153.3, 26.25 - 16.44) / 153.3);
        test.ExpectNear(outcome.loss, 45.77159522 + straight, 1e-6, call);
        test.ExpectNear(outcome.flags, 4 + 64 + 512 + 1024, 0, call);
    }
    model->SetAttribute("Frequency", DoubleValue(900e6));
    model->SetAttribute("OutOfRange", StringValue("Abort"));
    for (int call = 0; call < 2; ++call)
    {
        test.ExpectRefusal([&] { Evaluate(model, profile.GetLength(), 1.44, 3.25); },
                           {"LongleyRice", "base horizon distance ratio"});
    }
}

void
ResamplesUnevenGround(Case& test)
{
    // One ridge, by its corners and at even steps of the corners' finest.
    PathProfile corners;
    for (const auto& [x, z] : {std::pair{0.0, 0.0}, {3000, 0}, {3100, 80}, {3300, 0}, {8000, 0}})
    {
        corners.Add(x, {z});
    }
    PathProfile even;
    for (int i = 0; i <= 80; ++i)
    {
        even.Add(100 * i, {i == 31 ? 80.0 : i == 32 ? 40.0 : 0.0});
    }
    const double loss = Evaluate(MakeOver(even, "N0=301"), 8000, 30, 10).loss;
    test.ExpectNear(Evaluate(MakeOver(corners, "N0=301"), 8000, 30, 10).loss, loss, 1e-6, "ridge");
    test.Expect(loss > 32.45 + 20 * std::log10(3500 * 8) + 10, "the ridge is in the way");
}

/// An even profile is used point for point, so it gives the loss to expect.
void
KeepsPeaks(Case& test)
{
    PathProfile peak;
    for (int i = 0; i <= 110; ++i)
    {
        peak.Add(100 * i, {i == 50 ? 100.0 : 0.0});
    }
    const auto model = MakeOver(peak, "Frequency=900MHz");
    const double before = Evaluate(model, 10000, 10, 10).loss;
    const double after = Evaluate(model, 10100, 10, 10).loss;
    for (const double distance : {10001, 10030, 10051, 10099})
    {
        test.ExpectNear(Evaluate(model, distance, 10, 10).loss,
                        (before + after) / 2,
                        std::abs(before - after) / 2 + 0.1,
                        Concat(distance, " m lies between its two points"));
    }

    PathProfile wall;
    for (const auto& [x, z] : {std::pair{0.0, 0.0}, {5000, 0}, {5004, 80}, {5008, 0}, {20000, 0}})
    {
        wall.Add(x, {z});
    }
    PathProfile even;
    for (int i = 0; i <= 1000; ++i)
    {
        even.Add(20 * i, {i == 250 ? 80.0 : 0.0});
    }
    test.ExpectNear(Evaluate(MakeOver(wall, "Frequency=900MHz"), 20000, 30, 30).loss,
                    Evaluate(MakeOver(even, "Frequency=900MHz"), 20000, 30, 30).loss,
                    1e-6,
                    "a wall that is thinner than the step");
}

/// Against a sort, for every rank: on rough ground, on ground with many equal heights, and on level
/// ground with one spike, which leaves few samples on one side.
void
SelectsDeciles(Case& test)
{
    std::mt19937 dice(1);
    for (int rank = 4; rank <= itm::MAX_RANK; ++rank)
    {
        for (const unsigned levels : {1000, 3, 1})
        {
            // Symmetric ground has a level line, which moves no difference of two heights.
            std::vector<double> z(10 * rank - 5);
            for (std::size_t i = 0; 2 * i < z.size(); ++i)
            {
                z[i] = z[z.size() - 1 - i] = dice() % levels + (i == 7 ? 5000 : 0);
            }
            const double range = itm::GetInterdecileRange(z, 0, z.size() - 1, rank);
            std::sort(z.begin(), z.end());
            test.ExpectNear(range, z[z.size() - rank] - z[rank - 1], 1e-9, Concat("rank ", rank));
        }
    }
}

void
KeepsTheDirectRayAsFloor(Case& test)
{
    // At the foot of a 100 m mast the method alone would give free space over 2 m.
    const auto model = Make("LongleyRice[Frequency=900MHz|OutOfRange=Ignore]");
    const double direct = 32.45 + 20 * std::log10(900 * std::hypot(2, 98) / 1000);
    test.ExpectNear(Evaluate(model, 2, 100, 2).loss, direct, 1e-3, "at the foot of a mast");
}

void
WarnsOfIdleSettings(Case& test)
{
    for (const auto& [settings, advice] :
         {std::pair{"TerrainIrregularity=200", "Mode=Area"},
          {"BaseSiting=Careful", "Mode=Area"},
          {"TerminalSiting=VeryCareful", "Mode=Area"},
          {"Mode=Area|BaseSiting=Careful", ""},
          {"Mode=Area|TerrainModel=Random", "Mode=PointToPoint"},
          {"Mode=Area|LocationPercent=90", "Variability=Broadcast"},
          {"Variability=Broadcast|LocationPercent=90", "LocationVariability=On"},
          {"Variability=SingleMessage|TimePercent=90", "SituationPercent"},
          {"Mode=Area|Variability=Broadcast|LocationPercent=90|TerrainIrregularity=30", ""},
          {"TimePercent=90|SituationPercent=90", ""}})
    {
        const Warnings warnings;
        const auto model = Make(Concat("LongleyRice[", settings, "]"));
        Evaluate(model, 5000, 30, 10);
        model->SetAttribute("Frequency", DoubleValue(900e6));
        Evaluate(model, 5000, 30, 10);
        test.ExpectNear(warnings.Count(), *advice ? 1 : 0, 0, settings);
        test.ExpectText(warnings.GetText(), {advice});
    }
}

Suite g_longleyRiceSuite("pathloss-longley-rice",
                         {{"NTIA's five area examples", MatchesPublishedAreas},
                          {"one profile, computed and cached", MatchesOneProfile},
                          {"all published losses",
                           [](Case& test) { MatchesFile(test, "published.csv", 110); }},
                          {"the computed cases and their warnings", MatchesComputedCases},
                          {"a rounded earth with no value is reported", ReportsCasesWithNoValue},
                          {"NTIA's errors are refused or reported", RefusesOrReportsErrors},
                          {"uneven ground is resampled", ResamplesUnevenGround},
                          {"resampling keeps the peaks", KeepsPeaks},
                          {"the deciles are those of a sort", SelectsDeciles},
                          {"the direct ray is a floor close in", KeepsTheDirectRayAsFloor},
                          {"a setting with no effect is warned of", WarnsOfIdleSettings}});

} // namespace
} // namespace ns3::pathloss::test
