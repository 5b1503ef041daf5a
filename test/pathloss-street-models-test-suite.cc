// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-test-buildings.h"
#include "pathloss-test-support.h"

#include "ns3/itu-manhattan-propagation-loss-model.h"
#include "ns3/simulator.h"
#include "ns3/winner-b1-propagation-loss-model.h"

#include <algorithm>
#include <cmath>
#include <random>

/**
 * \file
 * \ingroup pathloss
 * Walfisch-Ikegami, ITU's office, pedestrian and Manhattan models and WINNER B1, against values
 * worked out term by term from their publications; and the route search against brute force.
 */

namespace ns3::pathloss::test
{
namespace
{

using detail::Concat;

/// The loss from a marked base at 10 m to a marked terminal at 1.5 m.
double
GetLoss(const std::string& model, const Vector2D& base, const Vector2D& terminal)
{
    const auto created = Make(model);
    created->SetAttribute("OutOfRange", StringValue("Ignore"));
    return created->GetLoss({{base.x, base.y, 10}, Role::BASE},
                            {{terminal.x, terminal.y, 1.5}, Role::TERMINAL});
}

void
CheckWalfischIkegami(Case& test)
{
    // Each row without a line of sight is L_0 + L_rts + L_msd.
    const char* low = "WalfischIkegami[Frequency=800e6|RoofHeight=6|StreetWidth=50|"
                      "BuildingSeparation=50|StreetOrientation=0]";
    ExpectLosses(
        test,
        {
            {"WalfischIkegami[Condition=Los]", 10, 1.5, 20, 63.5322, 7.8561},
            {"WalfischIkegami[Condition=Los]", 30, 1.5, 1000, 107.7055, 7.8561},
            {"WalfischIkegami[Condition=Los|Frequency=900e6]", 30, 1.5, 5000, 119.8581, 7.0324},
            // At 90 degrees L_ori is 0.01: L_rts is -16.9 - 13.0103 + 32.5527 + 22.6067 + 0.01.
            {"WalfischIkegami", 30, 1.5, 1000, 97.5055 + 25.2591 + 7.0417, 7.8561},
            {"WalfischIkegami[CitySize=Large]", 30, 1.5, 1000, 97.5055 + 25.2591 + 9.5052, 7.8561},
            {"WalfischIkegami[Frequency=900e6|RoofHeight=21|StreetWidth=15|BuildingSeparation=30]",
             50,
             3,
             5000,
             105.4643 + 25.9970 + 14.8263,
             7.0324},
            {"WalfischIkegami[Frequency=800e6]", 4, 1, 20, 56.4824 + 22.0532 - 21.2236, 6.9041},
            // The base just above, at and just under the roofs; then k_a on both sides of 500 m.
            {"WalfischIkegami", 15.01, 1.5, 2000, 103.5261 + 25.2591 + 34.0566, 7.8561},
            {"WalfischIkegami", 15, 1.5, 2000, 103.5261 + 25.2591 + 34.1344, 7.8561},
            {"WalfischIkegami", 14.99, 1.5, 2000, 103.5261 + 25.2591 + 34.1454, 7.8561},
            {"WalfischIkegami", 10, 1.5, 200, 83.5261 + 25.2591 + 14.2396, 7.8561},
            {"WalfischIkegami", 10, 1.5, 499, 91.4675 + 25.2591 + 25.7642, 7.8561},
            {"WalfischIkegami", 10, 1.5, 501, 91.5022 + 25.2591 + 25.8122, 7.8561},
            // L_rts + L_msd is negative up to 2874 m, which leaves L_0.
            {low, 50, 3, 2800, 99.4050, 6.9041},
            {low, 50, 3, 3000, 100.0042 - 5.3164 + 5.6527, 6.9041},
        });

    for (const auto& [phi, lOri] : {std::pair{0.0, -10.0},
                                    {34.99, 2.3865},
                                    {35, 2.5},
                                    {54.99, 3.9993},
                                    {55, 4},
                                    {70, 2.29},
                                    {90, 0.01}})
    {
        const std::string model = Concat("WalfischIkegami[StreetOrientation=", phi, "]");
        ExpectLosses(test,
                     {{model.c_str(), 30, 1.5, 1000, 97.5055 + 25.2491 + lOri + 7.0417, 7.8561}});
    }
}

void
CheckTerminalAboveRoofs(Case& test)
{
    for (const double terminal : {2.0, 2.5})
    {
        const Warnings warnings;
        const double distance = std::hypot(1000, 30 - terminal);
        test.ExpectNear(
            Make("WalfischIkegami[RoofHeight=2]")->GetLoss(At(0, 0, 30), At(1000, 0, terminal)),
            97.5055 + 20 * std::log10(distance / 1000),
            0.001,
            "L_0 alone");
        test.ExpectText(warnings.GetText(), {"WalfischIkegami", "RoofHeight", "outside"});
    }
    test.ExpectRefusal(
        [] {
            Make("WalfischIkegami[RoofHeight=2|OutOfRange=Abort]")
                ->GetLoss(At(0, 0, 30), At(1000, 0, 3));
        },
        {"RoofHeight"});
    test.ExpectRefusal([] { Make("WalfischIkegami[StreetOrientation=120]"); },
                       {"StreetOrientation=120", "90"});
}

void
CheckIndoorOffice(Case& test)
{
    // 37 + 30 log d + the floors' loss.
    ExpectLosses(test,
                 {
                     {"ItuIndoorOffice", 2, 1.5, 20, 37 + 39.0309, 12},
                     {"ItuIndoorOffice", 3, 1.5, 20, 37 + 39.0309, 12},
                     {"ItuIndoorOffice", 3.01, 2.99, 20, 37 + 39.0309 + 18.3, 12},
                     {"ItuIndoorOffice", 7.5, 1.5, 20, 37 + 39.0309 + 33.5236, 12},
                     {"ItuIndoorOffice", 14, 4.5, 20, 37 + 39.0309 + 43.5890, 12},
                     {"ItuIndoorOffice[FloorHeight=4]", 7.5, 1.5, 20, 37 + 39.0309 + 18.3, 12},
                     {"ItuIndoorOffice", 94.5, 1.5, 200, 37 + 69.0309 + 130.1342, 12},
                     {"ItuIndoorOffice", 97.5, 1.5, 200, 37 + 69.0309 + 132.0817, 12},
                     // Free space is 38.4684 dB at 1 m, where the formula gives 37.
                     {"ItuIndoorOffice", 2, 1.5, 1, 38.4684, 12},
                     {"ItuIndoorOffice", 2, 1.5, 2, 46.0309, 12},
                 });
}

void
CheckFloorsOfBuildings(Case& test)
{
    const auto model = Make("ItuIndoorOffice");
    const auto a = At(0, 0, 13.5);
    const auto b = At(16, 0, 1.5); // 20 m away, and four storeys of 3 m down
    const double fourFloors = 18.3 * std::pow(4, 6.0 / 5 - 0.46);
    for (int i = 0; i < 3; ++i)
    {
        test.ExpectNear(model->GetLoss(a, b), 76.0309 + fourFloors, 0.001, "by the heights");
    }
    const auto building = AddBuilding({-5, 20, -5, 5, 0, 20}, 2);
    test.ExpectNear(model->GetLoss(a, b), 76.0309 + 18.3, 0.001, "a building added later");
    building->SetNFloors(4);
    test.ExpectNear(model->GetLoss(a, b), 76.0309 + 33.5236, 0.001, "and then changed");
    Simulator::Destroy();
    test.ExpectNear(model->GetLoss(a, b), 76.0309 + fourFloors, 0.001, "in the next simulation");
}

void
CheckPedestrian(Case& test)
{
    ExpectLosses(test,
                 {
                     {"ItuPedestrian", 10, 1.5, 1000, 49 + 0 + 99.0309, 10},
                     {"ItuPedestrian[Indoor=true]", 10, 1.5, 1000, 49 + 0 + 99.0309, 12},
                     {"ItuPedestrian[Frequency=3.5e9]", 10, 1.5, 200, 49 - 27.9588 + 106.3220, 10},
                     // The formula meets free space at 3.3 m.
                     {"ItuPedestrian", 2, 1.5, 4, 52.1133, 10},
                     {"ItuPedestrian", 2, 1.5, 3, 48.0108, 10},
                 });

    const auto model = Make("ItuPedestrian");
    for (int i = 0; i < 3; ++i)
    {
        test.ExpectNear(model->GetSigma(At(0, 0, 10), At(100, 0, 1.5)), 10, 0, "no building yet");
    }
    AddBuilding({90, 110, -10, 10, 0, 9});
    for (int i = 0; i < 3; ++i)
    {
        test.ExpectNear(model->GetSigma(At(0, 0, 10), At(100, 0, 1.5)), 12, 0, "indoors");
        test.ExpectNear(model->GetSigma(At(0, 0, 10), At(0, 100, 1.5)), 10, 0, "outdoors");
    }
}

void
CheckManhattan(Case& test)
{
    // Along one street: free space, and 20 log(d/300) more beyond the breakpoint.
    ExpectLosses(test,
                 {
                     {"ItuManhattan", 10, 1.5, 10, 58.4684, 10},
                     {"ItuManhattan", 10, 1.5, 299, 87.9818, 10},
                     {"ItuManhattan", 10, 1.5, 301, 88.0397 + 0.0289, 10},
                     {"ItuManhattan", 10, 1.5, 1000, 98.4684 + 10.4576, 10},
                     {"ItuManhattan[Frequency=4e9]", 10, 1.5, 100, 78.4684 + 6.0206, 10},
                 });

    const std::string model = "ItuManhattan";
    test.ExpectNear(GetLoss(model, {100, 0}, {230, 100}),
                    115.0287,
                    0.001,
                    "d_n = 130 + 100 + 6500");
    test.ExpectNear(GetLoss(model, {0, 0}, {230, 200}),
                    128.9908,
                    0.001,
                    "d_n = 23430, D = 430/300");
    test.ExpectNear(GetLoss(model, {100, 0}, {100, 230}), 131.9196, 0.001, "the roofs beat 157.28");
    test.ExpectNear(GetLoss(model, {100, 12}, {218, 100}), 115.0287, 0.001, "off the centre lines");
    test.ExpectNear(GetLoss(model, {100, 0}, {190, 100}), 115.0287, 0.001, "inside a block");
    test.ExpectNear(GetLoss("ItuManhattan[BlockSize=120|StreetWidth=10]", {0, 0}, {130, 100}),
                    115.0287,
                    0.001,
                    "another grid");
    // The first route again, turned by the angle of a 3-4-5 triangle and moved by (1000, -500).
    test.ExpectNear(
        GetLoss("ItuManhattan[GridOriginX=1000|GridOriginY=-500|GridRotation=36.86989765]",
                {1080, -440},
                {1124, -282}),
        115.0287,
        0.001,
        "a turned grid");
}

void
CheckAnySegments(Case& test)
{
    test.ExpectNear(GetIllusoryDistance({70}), 70, 0, "no corner");
    test.ExpectNear(GetIllusoryDistance({130, 100}), 130 + 100 + 0.5 * 130 * 100, 0, "one corner");
    // k = 1, 11, 1286 and d = 20, 2550, 53990.
    test.ExpectNear(GetIllusoryDistance({20, 230, 40}), 53990, 0, "two corners");
    test.ExpectNear(GetIllusoryDistance({40, 230, 20}), 53990, 0, "backwards");
    test.ExpectNear(GetIllusoryDistance({20, 230, 40, 2}), 53990 + 2 * (1286 + 26995), 0, "three");
    test.ExpectNear(GetStreetLoss({20, 230, 40}, 2e9), 133.1146, 0.001, "under the breakpoint");
    test.ExpectNear(GetStreetLoss({100, 230, 100}, 2e9), 157.2795, 0.001, "beyond it");
    test.ExpectNear(GetStreetLoss({0}, 2e9), 0, 0, "no length");
    test.ExpectRefusal([] { GetIllusoryDistance({}); }, {"0 segments"});
    test.ExpectRefusal([] { GetIllusoryDistance({10, -1}); }, {"segment=-1"});
    test.ExpectRefusal([] { GetIllusoryDistance(std::vector<double>(500, 200)); },
                       {"500 segments"});
    test.ExpectRefusal([] { GetStreetLoss({10}, 2000); }, {"frequency", "Hz"});
    test.ExpectRefusal([] { StreetGrid(0, 30); }, {"StreetGrid", "above 0"});
}

/// d_n D(x), which orders routes as their losses do.
double
GetCost(const std::vector<double>& segments)
{
    double k = 1;
    double illusory = 0;
    double length = 0;
    for (const double segment : segments)
    {
        k += illusory * 0.5;
        illusory += k * segment;
        length += segment;
    }
    return illusory * std::max(1.0, length / 300);
}

/// Tries every route with up to four corners through a town of 4 by 4 crossings.
class BruteForce
{
  public:
    BruteForce(double pitch, const Vector& from, const Vector& to)
        : m_pitch(pitch),
          m_to{to.x, to.y}
    {
        const Point start{from.x, from.y};
        for (const int axis : {0, 1})
        {
            if (std::fmod(start[1 - axis], pitch) == 0)
            {
                Walk(start, axis);
            }
        }
    }

    double GetLeastCost() const
    {
        return m_least;
    }

  private:
    using Point = std::array<double, 2>; //!< x and y

    void Walk(const Point& here, int axis)
    {
        m_segments.push_back(std::abs(m_to[axis] - here[axis]));
        if (here[1 - axis] == m_to[1 - axis])
        {
            m_least = std::min(m_least, GetCost(m_segments));
        }
        for (int street = -1; street < 3 && m_segments.size() <= 4; ++street)
        {
            Point corner = here;
            corner[axis] = street * m_pitch;
            m_segments.back() = std::abs(corner[axis] - here[axis]);
            Walk(corner, 1 - axis);
        }
        m_segments.pop_back();
    }

    double m_pitch;                 //!< Between centre lines
    Point m_to;                     //!< The destination
    std::vector<double> m_segments; //!< The route so far
    double m_least{INFINITY};       //!< The best cost so far
};

void
CheckRouteAgainstBruteForce(Case& test)
{
    std::mt19937 dice(1995);
    std::array<int, 3> seen{};
    for (const auto& [block, width] : {std::pair{200, 30}, {50, 14}, {3, 1}})
    {
        const double pitch = block + width;
        const StreetGrid grid(block, width);
        // On a centre line: in the middle of a crossing, or anywhere outside the crossings.
        const auto draw = [&, block = block, width = width] {
            const double across = pitch * (static_cast<int>(dice() % 4) - 1);
            const double inBlock =
                dice() % 8 ? width / 2.0 + block * (1 + dice() % 999) / 1000.0 : 0;
            const double along = pitch * (static_cast<int>(dice() % 3) - 1) + inBlock;
            return dice() % 2 ? Vector(along, across, 0) : Vector(across, along, 0);
        };
        for (int i = 0; i < 500; ++i)
        {
            const Vector a = draw();
            const Vector b = draw();
            const StreetRoute route = grid.FindRoute(grid.Locate(a), grid.Locate(b));
            const double least = BruteForce(pitch, a, b).GetLeastCost();
            test.ExpectNear(GetCost({route.segments.begin(), route.segments.end()}),
                            least,
                            least * 1e-12,
                            Concat("from ", a, " to ", b));
            ++seen.at(route.corners);
        }
    }
    test.Expect(*std::min_element(seen.begin(), seen.end()) > 100, "each kind of route came up");

    // A search through the streets would not come back from a city of 10^12 blocks.
    const StreetGrid grid;
    const StreetRoute far =
        grid.FindRoute(grid.Locate({20, 0, 0}), grid.Locate({230e6 + 100, 230e6, 0}));
    test.Expect(far.segments == std::array<double, 3>{20, 230e6, 230e6 + 100}, "a vast city");
}

void
CheckWinnerB1(Case& test)
{
    ExpectLosses(
        test,
        {
            {"WinnerB1[Condition=Los]", 10, 1.5, 10, 63.7, 2.3},
            {"WinnerB1[Condition=Los]", 10, 1.5, 100, 86.4, 2.3},
            {"WinnerB1[Condition=Los]", 10, 1.5, 650, 104.8531, 2.3},
            {"WinnerB1[Condition=Los|Frequency=3.5e9]", 10, 1.5, 100, 86.4 - 3.0980, 2.3},
            {"WinnerB1", 10, 1.5, 14.9, 41 + 22.7 * 1.173186, 2.3},
            // On the base's street d2 stays at half its width: 65 + 0.096 x 300 + 20.8 log 15.
            {"WinnerB1[Condition=Nlos]", 5, 5, 300, 118.2627, 3.1},
        });

    // 65 + 0.096 d1 + (28 - 0.024 d1) log d2.
    const std::string nlos = "WinnerB1[Condition=Nlos]";
    test.ExpectNear(GetLoss(nlos, {100, 0}, {230, 100}), 127.24, 0.001, "d1 = 130, d2 = 100");
    test.ExpectNear(GetLoss(nlos, {230, 100}, {100, 0}), 128.7169, 0.001, "d1 = 100, d2 = 130");
    test.ExpectNear(GetLoss(nlos, {100, 0}, {110, 15}), 98.6083, 0.001, "the least of both");
    test.ExpectNear(GetLoss(nlos, {140, 0}, {690, -450}), 157.0675, 0.001, "the greatest");
    test.ExpectNear(GetLoss(nlos, {100, 0}, {460, 330}), 148.3184, 0.001, "past other corners");
    test.ExpectNear(GetLoss(nlos, {0, 0}, {100, 200}), 130.6, 0.001, "a crossing: not 133.5064");
    test.ExpectNear(GetLoss("WinnerB1[Condition=Nlos|StreetWidth=20]", {100, 0}, {230, 3}),
                    102.36,
                    0.001,
                    "d2 = w/2 = 10");
    test.ExpectNear(GetLoss("WinnerB1[Condition=Nlos|Frequency=3.5e9]", {100, 0}, {230, 100}),
                    127.24 - 3.0980,
                    0.001,
                    "at 3.5 GHz");
    test.ExpectNear(GetLoss(nlos, {100, 0}, {100 + 35000.0 / 3, 100}),
                    177 + 20,
                    0.001,
                    "a decade past the d1 where d2 stops counting");

    const auto model = Make(nlos);
    for (const auto& [role, z] : {std::pair{Role::RELAY, 8.0}, {Role::UNMARKED, 5.0}})
    {
        test.ExpectNear(model->GetLoss({{-230, 100, z}, role}, {{-100, 0, 5}, role}),
                        127.24,
                        0.001,
                        "between equals, the lesser");
    }
    test.ExpectNear(model->GetLoss({{-230, 100, 8}}, {{-100, 0, 5}}),
                    128.7169,
                    0.001,
                    "the higher of two unmarked ends is the base");

    const Warnings warnings;
    model->GetLoss({{100, 0, 10}}, {{105, 460, 1.5}});
    test.ExpectText(warnings.GetText(),
                    {"along the base's street 5 m", "across the base's street 460 m"});
}

void
CheckWinnerB1ByStreets(Case& test)
{
    const auto model = Make<ConditionalLossModel>("WinnerB1[LosRule=Streets]");
    const End base{{100, 0, 10}};
    test.Expect(model->HasLineOfSight(base, {{700, 14, 1.5}}), "far down the street");
    test.Expect(model->HasLineOfSight(base, {{230, 15, 1.5}}), "in a crossing");
    test.Expect(!model->HasLineOfSight(base, {{230, 15.1, 1.5}}), "just round the corner");
    test.Expect(!model->HasLineOfSight(base, {{100, 230, 1.5}}), "in the next street");
    test.Expect(model->HasLineOfSight({{3, 1, 10}}, {{0, 300, 1.5}}), "from a crossing");
    test.ExpectNear(model->GetLoss(base, {{230, 100, 1.5}}), 127.24, 0.001, "NLOS");
    test.ExpectNear(model->GetLossAndSigma(650).loss, 104.8531, 0.001, "LOS");
    test.ExpectRefusal(
        [] {
            Make("WinnerB1[LosRule=Streets|ChannelConditionModel=ns3::"
                 "NeverLosChannelConditionModel]")
                ->GetLossAndSigma(100);
        },
        {"LosRule", "ChannelConditionModel"});
}

Suite g_streetModelsSuite("pathloss-street-models",
                          {{"Walfisch-Ikegami", CheckWalfischIkegami},
                           {"a terminal above the roofs", CheckTerminalAboveRoofs},
                           {"ITU indoor office", CheckIndoorOffice},
                           {"floors come from buildings", CheckFloorsOfBuildings},
                           {"ITU pedestrian", CheckPedestrian},
                           {"ITU Manhattan", CheckManhattan},
                           {"any list of segments", CheckAnySegments},
                           {"the route equals brute force", CheckRouteAgainstBruteForce},
                           {"WINNER B1", CheckWinnerB1},
                           {"WINNER B1 by the streets", CheckWinnerB1ByStreets}});

} // namespace
} // namespace ns3::pathloss::test
