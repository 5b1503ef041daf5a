// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-test-files.h"

#include "ns3/constant-velocity-mobility-model.h"
#include "ns3/flat-terrain-model.h"
#include "ns3/pathloss-terrain-file.h"
#include "ns3/profile-terrain-model.h"
#include "ns3/random-terrain-model.h"
#include "ns3/rng-seed-manager.h"
#include "ns3/simulator.h"
#include "ns3/terrain-propagation-loss-model.h"

#include <cmath>

using namespace ns3;
using namespace ns3::pathloss;
using namespace ns3::pathloss::test;

namespace
{

/// A user's terrain: ground that rises 1 m in 100 m to the east. It counts the paths over it.
class Ramp : public TerrainModel
{
  public:
    using TerrainModel::NotifyChanged;

    TerrainPoint GetPoint(const Vector& position) const override
    {
        return {level + position.x / 100};
    }

    std::optional<LocalFrame> GetFrame() const override
    {
        return LocalFrame({60, 10});
    }

    double level{0};      //!< The height at x = 0
    mutable int paths{0}; //!< How many have been sampled

  private:
    PathProfile Sample(const Vector& from, const Vector& to, double step) const override
    {
        ++paths;
        return TerrainModel::Sample(from, to, step);
    }
};

/// A terrain from text such as "Flat[Height=5]".
Ptr<TerrainModel>
MakeTerrain(const std::string& text)
{
    return detail::ParseFactory(text, TerrainModel::GetTypeId()).Create<TerrainModel>();
}

/// A model over a terrain, with attributes as in "[A=1]".
Ptr<TerrainPropagationLossModel>
MakeOver(const Ptr<TerrainModel>& terrain, const std::string& attributes = "")
{
    const auto model = Make<TerrainPropagationLossModel>("KnifeEdge" + attributes);
    model->SetAttribute("TerrainModel", PointerValue(terrain));
    return model;
}

/// Whether two profiles are the same to the bit.
bool
AreEqual(const PathProfile& a, const PathProfile& b)
{
    return a.distance == b.distance && a.ground == b.ground && a.clutter == b.clutter &&
           a.zone == b.zone;
}

/// A hill with a wood on it, between the sea and a plain.
const PathProfile HILL{{0, 1500, 2000, 4000},
                       {0, 120.5, 80, 10},
                       {0, 15, 0, 0},
                       {Zone::SEA, Zone::COASTAL_LAND, Zone::INLAND, Zone::INLAND}};

/// The same as a file.
const std::string HILL_TABLE =
    "d (km),h(m),Ground cover height (m),zone: A1=Coastal Land/A2=Inland/B=Sea\n"
    "0,0,0,B\n1.5,120.5,15,A1\n2,80,0,A2\n4,10,0,A2\n";

void
DistancesAndBearings(Case& test)
{
    struct Geodesic
    {
        GeoPoint from;
        GeoPoint to;
        double bearing;
        double distance;
    };

    // From PROJ's `geod +ellps=WGS84 -I`, which solves the geodesic by another method.
    for (const auto& [from, to, bearing, distance] :
         {Geodesic{{45, 7}, {46.2, 8.9}, 47.3459078, 199394.252},
          {{-33.9, 151.2}, {-35.1, 149.6}, -132.6244937, 198268.777},
          {{-17, 179.6}, {-16.2, -178.9}, 61.2686859, 182914.342},
          {{69.6, 19}, {70.9, 15.5}, -40.6793445, 196085.320},
          {{0, 10}, {0, 11.8}, 90, 200375.083}})
    {
        const LocalFrame frame(from);
        const Vector position = frame.ToPosition(to, 12);
        test.ExpectNear(std::hypot(position.x, position.y), distance, 0.002, "the distance");
        test.ExpectNear(std::atan2(position.x, position.y) * 180 / detail::PI,
                        bearing,
                        1e-6,
                        "the bearing");
        test.Expect(position.z == 12, "the height");
        test.ExpectNear(frame.ToGeoPoint(position).latitude, to.latitude, 1e-9, "there and back");
        test.ExpectNear(frame.ToGeoPoint(position).longitude, to.longitude, 1e-9, "there and back");
    }

    // Both ends 200 km from the origin, and across the line to it, where the error is greatest.
    const LocalFrame frame({44.1, 5.3});
    test.ExpectNear(CalculateDistance(frame.ToPosition({45.9, 6}), frame.ToPosition({44.7, 7.9})) /
                        199976.082,
                    1,
                    2e-4,
                    "a distance that does not start at the origin");
    test.Expect(frame.ToPosition({44.1, 5.3}).GetLength() == 0, "the origin");
    test.ExpectText(frame.GetProjection(), {"+proj=aeqd +lat_0=44.1 +lon_0=5.3 "});

    test.ExpectRefusal([] { LocalFrame({151.2, -33.9}); }, {"latitude 151.2", "first"});
    test.ExpectRefusal([&] { frame.ToPosition({NAN, 0}); }, {"no place on the earth"});
    test.ExpectRefusal([&] { frame.ToPosition({-44.1, -174.7}); }, {"10000 km"});
    test.ExpectRefusal([&] { frame.ToGeoPoint({2e7, 0, 0}); }, {"10000 km"});
}

void
ProfilesAreChecked(Case& test)
{
    const PathProfile back = HILL.GetReversed();
    test.Expect(back.distance == std::vector<double>{0, 2000, 2500, 4000} && back.clutter[2] == 15,
                "reversed");
    test.Expect(AreEqual(back.GetReversed(), HILL), "and back");

    const auto refusal = [&](const std::function<void(PathProfile&)>& spoil,
                             const std::string& words) {
        PathProfile profile = HILL;
        spoil(profile);
        test.ExpectRefusal([&] { profile.Check(); }, {words});
    };
    refusal([](PathProfile& p) { p = {}; }, "a point at each end");
    refusal([](PathProfile& p) { p.zone.pop_back(); }, "differ in length");
    refusal([](PathProfile& p) { p.distance[0] = 1; }, "must be 0");
    refusal([](PathProfile& p) { p.distance[2] = 1500; }, "point 2");
    refusal([](PathProfile& p) { p.ground[3] = NAN; }, "point 3");
    refusal([](PathProfile& p) { p.clutter[1] = -1; }, "point 1");
}

void
TerrainOfTheUser(Case& test)
{
    const auto ramp = CreateObject<Ramp>();
    const PathProfile profile = ramp->GetProfile(At(1000, 0, 30), At(4000, 4000, 2), 100);
    test.Expect(profile.GetSize() == 51 && profile.GetLength() == 5000, "50 steps of 100 m");
    test.ExpectNear(profile.ground[10], 16, 1e-9, "a fifth of the way from 10 m to 40 m");
    test.Expect(ramp->GetProfile({}, {6000, 0, 0}).GetSize() == 201, "steps of 30 m by default");
    test.Expect(ramp->GetProfile({}, {60, 0, 0}).GetSize() == 65, "and at least 64 of them");
    test.Expect(ramp->GetProfile({}, {60, 0, 0}, 1e6).GetSize() == 3, "always an inner point");

    const PathProfile spot = ramp->GetProfile({500, 0, 1}, {500, 0, 9});
    test.Expect(spot.GetLength() == 0.01 && spot.ground == std::vector<double>(3, 5),
                "two nodes in one place");

    test.ExpectRefusal([&] { ramp->GetProfile({}, {2e7, 0, 0}); }, {"10000 km"});
    test.ExpectRefusal([&] { ramp->GetProfile({}, {1e6, 0, 0}, 0.5); }, {"1000000 points"});
    test.ExpectRefusal([&] { ramp->GetProfile({}, {100, 0, 0}, -1); }, {"step of -1"});
    test.ExpectRefusal([&] { ramp->GetProfile({}, {NAN, 0, 0}); }, {"nan"});
    ramp->level = NAN;
    test.ExpectRefusal([&] { ramp->GetProfile({}, {100, 0, 0}); }, {"GetPoint()", "x = 0 m"});
}

void
Flat(Case& test)
{
    const auto flat = MakeTerrain("Flat[Height=12|ClutterHeight=7|Zone=CoastalLand]");
    const PathProfile profile = flat->GetProfile({}, {0, 300, 0}, 100);
    test.Expect(AreEqual(profile,
                         {{0, 100, 200, 300},
                          {12, 12, 12, 12},
                          {7, 7, 7, 7},
                          std::vector<Zone>(4, Zone::COASTAL_LAND)}),
                "its attributes");
    test.Expect(MakeTerrain("Flat[Zone=Sea]")->GetPoint({}).zone == Zone::SEA, "sea");
    test.ExpectRefusal([&] { flat->GetPosition(45, 7, 0); }, {"FlatTerrainModel", "LocalFrame"});
}

void
PathsOverAProfile(Case& test)
{
    const auto terrain = CreateObject<ProfileTerrainModel>();
    test.ExpectRefusal([&] { terrain->GetPoint({}); }, {"File attribute"});
    terrain->SetPoints(HILL);
    test.Expect(AreEqual(terrain->GetProfile({}, {4000, 0, 0}), HILL), "end to end");
    test.Expect(AreEqual(terrain->GetProfile({4000, 7, 0}, {0, 7, 0}), HILL.GetReversed()),
                "backwards");
    test.Expect(terrain->GetProfile({}, {4000.0004, 0, 0}).ground == HILL.ground,
                "an end that was rounded");

    // 1,500 m along x and 2,000 m along y make 2,500 m, so distances stretch by 5/3.
    const PathProfile slant = terrain->GetProfile({1200, 0, 0}, {2700, 2000, 0});
    test.Expect(slant.GetSize() == 4 && slant.GetLength() == 2500, "two ends and two points");
    test.ExpectNear(slant.distance[1], 500, 1e-9, "the hill");
    test.ExpectNear(slant.ground[0], 96.4, 1e-9, "120.5 x 1200/1500");
    test.ExpectNear(slant.ground[3], 55.5, 1e-9, "80 - 70 x 700/2000");
    test.Expect(slant.clutter[0] == 15 && slant.zone[0] == Zone::COASTAL_LAND,
                "of the nearer point");

    test.Expect(terrain->GetProfile({2000, 0, 0}, {2000, 900, 0}).ground ==
                    std::vector<double>(3, 80),
                "along y");
    test.ExpectNear(terrain->GetProfile({}, {4000, 0, 0}, 1000).ground.at(3),
                    45,
                    1e-9,
                    "resampled");
    test.ExpectRefusal(
        [&] {
            terrain->GetProfile({}, {4001, 0, 0});
        },
        {"x = 4001 m", "0 to 4000 m"});
    test.ExpectRefusal([&] { terrain->GetProfile({-1, 0, 0}, {}); }, {"x = -1 m"});
}

void
ProfilesAsPeopleSaveThem(Case& test)
{
    std::string utf16 = "\xFF\xFE";
    for (const char c : HILL_TABLE)
    {
        utf16 += {c, '\0'};
    }
    const Warnings warnings;
    for (const std::string& bytes : std::vector<std::string>{
             HILL_TABLE,
             utf16,
             "\xEF\xBB\xBF" + HILL_TABLE,
             "Distance [km];Height [m];Clutter "
             "[m];Zone\r\n0;0;0;3\r\n\r\n1,5;120,5;15;1\r\n;;;\r\n2;80;0;2\r\n4;10;0;2\r\n",
             "The hill\n\nzone\tTree "
             "height\tElevation\tdistance_m\nsea\t\t0\t0\na1\t15\t120."
             "5\t1500\ninland\t\t80\t2000\n\t\t10\t4000",
             "dist_km,ground_m,building_m,zone\n10,0,0,B\n11.5,120.5,15,A1\n12,80,0,A2\n14,10,0,"
             "A2\n"})
    {
        const auto terrain = OpenTerrain(WriteFile(test, "hill.csv", bytes));
        test.Expect(AreEqual(terrain->GetProfile({}, {4000, 0, 0}), HILL), bytes);
    }
    const PathProfile german = ReadProfile(
        WriteFile(test, "de.csv", "Entfernung (km);H\xC3\xB6he (ft)\n0;100\n2,5;1000\n"));
    test.Expect(german.GetLength() == 2500, "two columns in any language");
    test.ExpectNear(german.ground[1], 304.8, 1e-9, "heights in feet");
    test.Expect(warnings.Count() == 0, warnings.GetText());

    const std::string bare =
        WriteFile(test, "bare.txt", "0 0 0 3\n1500 120.5 15 1\n2000 80 0 2\n4000 10 0 2\n");
    test.Expect(AreEqual(ReadProfile(bare), HILL), "no header");
    test.ExpectText(warnings.GetText(), {bare, "taken as metres"});
    const auto inKilometres = MakeTerrain("Profile[DistanceUnit=Kilometre|File=" +
                                          WriteFile(test, "km.csv", "0,5,B\n2,7,A2\n") + "]");
    test.Expect(inKilometres->GetPoint({1000, 0, 0}).ground == 6 &&
                    inKilometres->GetPoint({}).zone == Zone::SEA,
                "the unit by attribute");
    test.Expect(warnings.Count() == 1, warnings.GetText());
}

void
BadProfiles(Case& test)
{
    const auto refusal = [&](const std::string& bytes,
                             const std::string& where,
                             const std::string& why,
                             Case::Where line = {}) {
        test.ExpectRefusal([&] { OpenTerrain(WriteFile(test, "bad.csv", bytes)); },
                           {"bad.csv", where, why},
                           line);
    };
    const std::string head = "distance (km),height (m)\n0,10\n\n2,20\n";
    refusal(head + "1,30\n3,40\n", "line 5", "must rise");
    refusal(head + "2,30\n", "line 5", "must rise");
    refusal(head + "3,NaN\n4,40\n", "line 5", "mend or delete");
    refusal(head + "3,", "line 5", "mend or delete");
    refusal(head + "3,-9999\n", "line 5", "void");
    refusal(head + "10001,5\n", "line 5", "10000 km");
    refusal(HILL_TABLE + "5,10,-3,A2\n", "line 6", "clutter");
    refusal(HILL_TABLE + "5,10,0,C\n", "line 6", "zone");
    refusal("distance (km),height (m)\n0,10\n", "two rows", "has 1");
    refusal("latitude,speed,elevation\n45,7,10\n45.1,7,20\n", "distance (km)", "speed");
    refusal("10\n20\n30\n", "column", "has 1");
    refusal("", "", "empty");

    std::string endless = "d (m),h (m)\n";
    for (std::size_t i = 0; i <= PathProfile::MAX_POINTS; ++i)
    {
        endless += std::to_string(i) + ",0\n";
    }
    refusal(endless, "line 1000002", "1000000 points");
    test.ExpectRefusal([] { OpenTerrain("no-such-hill.csv"); },
                       {"no-such-hill.csv", "No such file"});
}

void
ProfilesAreShared(Case& test)
{
    const std::string file = WriteFile(test, "hill.csv", HILL_TABLE);
    const auto pointsOf = [](const Ptr<TerrainPropagationLossModel>& model) {
        return &DynamicCast<ProfileTerrainModel>(model->GetTerrain())->GetPoints();
    };
    const auto down = Make<TerrainPropagationLossModel>("KnifeEdge[TerrainFile=" + file + "]");
    const auto up =
        Make<TerrainPropagationLossModel>("Fcc[Frequency=2GHz|TerrainFile=" + file + "]");
    test.Expect(pointsOf(down) == pointsOf(up), "one copy");

    up->SetAttribute("TerrainFile",
                     StringValue(WriteFile(test, "other.csv", "d (m),h (m)\n0,1\n9,1\n")));
    test.Expect(pointsOf(up)->GetLength() == 9, "another file takes effect");
    up->SetAttribute("TerrainModel", StringValue("Flat"));
    test.ExpectRefusal([&] { up->GetTerrain(); }, {"FccPropagationLossModel", "only one"});
}

void
RandomStatistics(Case& test)
{
    const auto terrain = MakeTerrain("Random[MeanHeight=300|HeightSigma=40|CorrelationDistance=700|"
                                     "BuildingCoverage=25|BuildingHeight=12]");

    // Places 5 km apart are independent. Each tolerance is four standard errors.
    constexpr int SIDE = 200;
    constexpr double COUNT = SIDE * SIDE;
    double mean = 0;
    double variance = 0;
    double beyondSigma = 0;
    double correlation = 0;
    double built = 0;
    double roofs = 0;
    double tall = 0;
    for (int i = 0; i < SIDE * SIDE; ++i)
    {
        const int row = i / SIDE;
        const Vector place(5003.0 * (i % SIDE) - 5e5, 4999.0 * row - 5e5, 0);
        const TerrainPoint point = terrain->GetPoint(place);
        const double here = (point.ground - 300) / 40;
        const double there =
            (terrain->GetPoint(place + Vector(700 * std::cos(i), 700 * std::sin(i), 0)).ground -
             300) /
            40;
        mean += here / COUNT;
        variance += here * here / COUNT;
        beyondSigma += std::abs(here) > 1 ? 1 / COUNT : 0;
        correlation += here * there / COUNT;
        built += point.clutter > 0 ? 1 : 0;
        roofs += point.clutter;
        tall += point.clutter > 24 ? 1 : 0;
    }
    test.ExpectNear(mean, 0, 0.02, "the mean");
    test.ExpectNear(variance, 1, 0.028, "the variance");
    test.ExpectNear(beyondSigma, 0.3173, 0.0093, "the share of a Gaussian beyond one sigma");
    test.ExpectNear(correlation, 0.5, 0.022, "the correlation");
    test.ExpectNear(built / COUNT, 0.25, 0.0087, "the coverage");
    test.ExpectNear(roofs / built, 12, 0.25, "the mean building");
    test.ExpectNear(tall / built,
                    std::exp(-detail::PI),
                    0.0081,
                    "the share of a Rayleigh above twice its mean");
}

void
RandomIsOneLandscape(Case& test)
{
    const std::string town = "Random[BuildingCoverage=100]";
    const PathProfile east = MakeTerrain(town)->GetProfile({-900, 200, 5}, {1100, 200, 50}, 100);
    const PathProfile north = MakeTerrain(town)->GetProfile({100, -800, 0}, {100, 1200, 0}, 100);
    test.Expect(east.ground[10] == north.ground[10] && east.clutter[10] == north.clutter[10],
                "where two links cross");
    test.Expect(east.ground[0] != north.ground[0] && east.clutter[0] != north.clutter[0],
                "and not elsewhere");
    test.Expect(MakeTerrain(town)->GetPoint({95, 205, 0}).clutter == east.clutter[10],
                "a building has one height");
    test.Expect(MakeTerrain("Random[Landscape=1]")->GetPoint({100, 200, 0}).ground !=
                    east.ground[10],
                "another landscape");

    const auto early = MakeTerrain(town);
    const auto model = MakeOver(MakeTerrain(town));
    const double loss = model->GetLoss(At(0, 0, 10), At(9000, 0, 2));
    Simulator::Destroy();
    RngSeedManager::SetRun(2);
    test.Expect(early->GetPoint({100, 200, 0}).ground != east.ground[10],
                "the run counts at the first use");
    const double second = model->GetLoss(At(0, 0, 10), At(9000, 0, 2));
    test.Expect(second != loss && second == MakeOver(early)->GetLoss(At(0, 0, 10), At(9000, 0, 2)),
                "a second simulation has its own ground");
}

void
HeightsAndDirection(Case& test)
{
    const auto ramp = CreateObject<Ramp>();
    const auto overGround = MakeOver(ramp);
    const TerrainPath path = overGround->GetPath(At(1000, 0, 2), At(3000, 0, 25));
    test.Expect(path.baseHeight == 25 && path.terminalHeight == 2, "z is above the ground");
    test.Expect(path.profile.ground.front() == 30 && path.profile.ground.back() == 10,
                "from the base");
    // One degree of latitude is 111,412 m at 60 degrees north.
    test.ExpectNear(*overGround->GetPath(At(0, 0, 9), At(0, 22282.4, 2)).latitude,
                    60.1,
                    1e-5,
                    "the centre");

    const auto overSea = MakeOver(ramp, "[HeightReference=SeaLevel]");
    test.Expect(overSea->GetLoss(At(1000, 0, 12), At(3000, 0, 55)) ==
                    overGround->GetLoss(At(1000, 0, 2), At(3000, 0, 25)),
                "the same antennas, measured from the sea");

    const Warnings warnings;
    const TerrainPath low = overSea->GetPath(At(-1000, 0, 0), At(-3000, 0, -26));
    test.Expect(low.baseHeight == 10 && low.terminalHeight == 4 && warnings.Count() == 0,
                "z is taken as it is");
    test.Expect(overSea->GetPath(At(0, 0, 30), At(3000, 0, 2)).terminalHeight == 0.01,
                "an antenna under the ground");
    test.ExpectText(warnings.GetText(), {"above the ground", "-28 m"});

    const TerrainPath typical = overGround->GetPath(At(0, 0, 0), At(3000, 0, 0));
    test.Expect(typical.baseHeight == 30 && typical.terminalHeight == 10, "typical heights");
    test.Expect(MakeOver(ramp, "[SamplingStep=500]")
                        ->GetPath(At(0, 0, 9), At(3000, 0, 2))
                        .profile.GetSize() == 7,
                "the step");
    test.Expect(Make<TerrainPropagationLossModel>("Fcc")->GetTerrain()->GetInstanceTypeId() ==
                    FlatTerrainModel::GetTypeId(),
                "flat by default");

    const auto strict =
        MakeOver(MakeTerrain("Flat[Height=50]"), "[HeightReference=SeaLevel|OutOfRange=Abort]");
    for (int call = 0; call < 2; ++call)
    {
        test.ExpectRefusal([&] { strict->GetLoss(At(0, 0, 80), At(3000, 0, 2)); },
                           {"above the ground"});
    }
}

void
LinksAreKept(Case& test)
{
    const auto ramp = CreateObject<Ramp>();
    const auto model = MakeOver(ramp);
    const auto base = At(0, 0, 30);
    const auto terminal = At(30000, 0, 2);
    const auto countPaths = [&](const Ptr<MobilityModel>& other) {
        ramp->paths = 0;
        test.Expect(model->GetLoss(base, other) == -model->CalcRxPower(0, other, base),
                    "the same both ways");
        return ramp->paths;
    };
    test.Expect(countPaths(terminal) == 2, "a terrain that never tells of changes is not trusted");
    ramp->NotifyChanged();
    test.Expect(countPaths(terminal) == 1, "a new link is computed");
    test.Expect(countPaths(terminal) == 0, "and only once");
    test.Expect(countPaths(At(30000, -0.0, 2)) == 0, "and serves another node in the same place");

    for (const Vector& position : {Vector(30001, 0, 2), Vector(30001, 1, 2), Vector(30001, 1, 3)})
    {
        terminal->SetPosition(position);
        test.Expect(countPaths(terminal) == 1, "a changed position");
    }
    model->SetAttribute("Frequency", DoubleValue(2e9));
    test.Expect(countPaths(terminal) == 1, "a changed attribute");
    ramp->NotifyChanged();
    test.Expect(countPaths(terminal) == 1, "a changed terrain");

    const auto car = CreateObject<ConstantVelocityMobilityModel>();
    car->SetPosition({500, 0, 2});
    car->SetVelocity({10, 0, 0});
    test.Expect(countPaths(car) == 2, "a moving node does not fill the cache");

    model->SetAttribute("CacheSize", UintegerValue(0));
    test.Expect(countPaths(terminal) == 2, "switched off");

    model->SetAttribute("CacheSize", UintegerValue(80));
    for (int round = 0; round < 3; ++round)
    {
        ramp->paths = 0;
        for (int i = 1; i <= 100; ++i)
        {
            model->GetLoss(base, At(10 * i, 0, 2));
        }
    }
    test.Expect(ramp->paths >= 20 && ramp->paths < 70,
                "100 links in turn: the limit holds, and still helps");
}

void
TerrainAttributesDefeatTheCache(Case& test)
{
    const auto terrain = MakeTerrain("Random");
    const auto kept = MakeOver(terrain);
    const auto fresh = MakeOver(terrain, "[CacheSize=0]");
    const auto base = At(0, 0, 10);
    const auto terminal = At(12000, 0, 2);
    const double before = kept->GetLoss(base, terminal);
    terrain->SetAttribute("HeightSigma", DoubleValue(90));
    test.Expect(kept->GetLoss(base, terminal) != before, "the new hills count");
    test.Expect(kept->GetLoss(base, terminal) == fresh->GetLoss(base, terminal),
                "as without a cache");
}

/// Check that two profiles have the same points, with distances to a tolerance in metres.
void
ExpectSameProfile(Case& test,
                  const PathProfile& actual,
                  const PathProfile& expected,
                  double tolerance = 1e-9,
                  Case::Where where = {})
{
    test.Expect(actual.ground == expected.ground, "the ground", where);
    test.Expect(actual.clutter == expected.clutter, "the clutter", where);
    test.Expect(actual.zone == expected.zone, "the zones", where);
    for (std::size_t i = 0; i < std::min(actual.GetSize(), expected.GetSize()); ++i)
    {
        test.ExpectNear(actual.distance[i], expected.distance[i], tolerance, "a distance", where);
    }
}

void
Sg3Files(Case& test)
{
    const auto read = [&](const std::string& first, const std::string& rows) {
        return ReadProfile(WriteFile(test,
                                     "sg3.csv",
                                     "A path\nTx LAT:,48.0\nFirst Point TX or RX:," + first +
                                         "\n#Profile\n{Begin of Profile},,\nNumber of Points:,3\n" +
                                         rows));
    };
    const std::string end = "{End of Profile}\n{Begin of Measurements}\n600,30,,10\n";
    const std::string rows = "0,0,1,0,1\n0.5,20,2,12,3\n2,180,5,,4\n";
    const PathProfile path{{0, 500, 2000},
                           {0, 20, 180},
                           {0, 12, 20},
                           {Zone::SEA, Zone::COASTAL_LAND, Zone::INLAND}};
    ExpectSameProfile(test, read("T", rows + end), path);
    ExpectSameProfile(test, read("R", rows + end), path.GetReversed());
    test.ExpectRefusal([&] { read("T", rows); }, {"sg3.csv", "truncated"});
    test.ExpectRefusal([&] { read("T", rows + "3,5,2,0,4\n" + end); }, {"is 3, but 4 follow"});
    test.ExpectRefusal([&] { read("T", rows + "3,5,2,0,2\n" + end); }, {"line 10", "4 (inland)"});
}

void
ItusOwnSg3Files(Case& test)
{
    const std::string folder = test.FindReferenceData("p1812");
    for (const char* name : {"b2iseac.csv", "b2iseac_rural_land_10km.csv"})
    {
        if (!folder.empty())
        {
            ExpectSameProfile(test,
                              ReadProfile(folder + "/sg3/" + name),
                              ReadProfile(folder + "/profiles/" + name));
        }
    }
}

void
PflFiles(Case& test)
{
    const auto read = [&](const char* name, const std::string& text) {
        return DynamicCast<ProfileTerrainModel>(OpenTerrain(WriteFile(test, name, text)))
            ->GetPoints();
    };
    const PathProfile path{{0, 250.5, 501, 751.5},
                           {100, 120, 180, 130},
                           {0, 0, 0, 0},
                           std::vector(4, Zone::INLAND)};
    const Warnings warnings;
    for (const char* text : {"3,250.5,100,120,180,130",
                             "3 250.5 100 120 180 130\r\n",
                             "3;250,5;100;120;180;130\n",
                             "# A hill\n3\n250.5\n100\n120\n180\n130\n"})
    {
        ExpectSameProfile(test, read("list.txt", text), path);
    }
    ExpectSameProfile(test, read("wrapped.pfl", "3 250.5\n100 120\n180 130\n"), path);
    test.Expect(warnings.Count() == 0, warnings.GetText());
    test.Expect(read("table.csv", "3,250.5\n100,120\n180,130\n").GetSize() == 3,
                "the same numbers as a table");
    test.Expect(read("table.csv", "1,100,0,2,A2\n2,120,0,2,A2\n").GetSize() == 2,
                "a first row that adds up");
    test.ExpectRefusal([&] { read("a.pfl", "4,250,100,120,180"); }, {"a.pfl", "5 heights"});
    test.ExpectRefusal([&] { read("a.pfl", "2,250,100,x,180"); }, {"line 1", "not a number"});
    test.ExpectRefusal([&] { read("a.pfl", "2,0,100,120,180"); }, {"must rise"});
    test.ExpectRefusal([&] { read("a.pfl", "2,250,100,-32768,180"); }, {"height 2", "void"});
    test.ExpectRefusal([&] { read("a.csv", "3,9,1,2,3,4\n4,9,1,2,3,4,5\n"); },
                       {"one whole profile"});
}

void
ProfilesOfPlaces(Case& test)
{
    const auto read = [&](const std::string& text) {
        return DynamicCast<ProfileTerrainModel>(OpenTerrain(WriteFile(test, "places.csv", text)))
            ->GetPoints();
    };
    const PathProfile path{{0, 1000, 2000},
                           {100, 120, 180},
                           {0, 0, 0},
                           std::vector(3, Zone::INLAND)};
    const Warnings warnings;
    // On WGS 84, a degree of latitude is 111,190 m at 48 N, and one of longitude 111,319 m at 0 N.
    ExpectSameProfile(
        test,
        read("latitude,longitude,elevation\n48,11,100\n48.008994,11,120\n48.017987,11,180\n"),
        path,
        0.1);
    ExpectSameProfile(test,
                      read("Lon;Lat;Alt (m)\n179,991017;0;100\n180;0;120\n-179,991017;0;180\n"),
                      path,
                      0.1);
    ExpectSameProfile(test,
                      read("x (m),y (m),z (m)\n5000,100,100\n5600,900,120\n6200,1700,180\n"),
                      path);
    ExpectSameProfile(test,
                      read("lat,lon,distance (km),height\n1,1,0,100\n1,1,1,120\n1,1,2,180\n"),
                      path);
    test.Expect(warnings.Count() == 0, warnings.GetText());
    read("lat,lon,height\n0,0,5\n0.005,0.01,5\n0,0.02,5\n");
    test.ExpectText(warnings.GetText(), {"places.csv", "553 m beside the straight line"});
    test.ExpectRefusal([&] { read("lat,lon,height\n0,0,5\n95,0,5\n"); }, {"line 3"});
}

void
WhoHasClutter(Case& test)
{
    for (const auto& [text, has] : {std::pair{"Flat", false},
                                    {"Flat[ClutterHeight=5]", true},
                                    {"Random", true},
                                    {"Random[BuildingCoverage=0]", false}})
    {
        test.Expect(MakeTerrain(text)->HasClutter() == has, text);
    }
    const std::string head = "distance (m),height,clutter\n0,5,0\n9,5,";
    test.Expect(!OpenTerrain(WriteFile(test, "bare.csv", head + "0\n"))->HasClutter(), "bare");
    test.Expect(OpenTerrain(WriteFile(test, "wood.csv", head + "8\n"))->HasClutter(), "wooded");
}

Suite g_terrain("pathloss-terrain",
                {{"distances and bearings", DistancesAndBearings},
                 {"profiles are checked", ProfilesAreChecked},
                 {"a terrain of the user's", TerrainOfTheUser},
                 {"flat ground", Flat},
                 {"paths over a profile", PathsOverAProfile},
                 {"profiles as people save them", ProfilesAsPeopleSaveThem},
                 {"bad profiles", BadProfiles},
                 {"SG3 files", Sg3Files},
                 {"ITU's own SG3 files", ItusOwnSg3Files},
                 {"PFL files", PflFiles},
                 {"profiles of places", ProfilesOfPlaces},
                 {"which terrains have clutter", WhoHasClutter},
                 {"the statistics of random terrain", RandomStatistics},
                 {"profiles are shared", ProfilesAreShared},
                 {"random terrain is one landscape", RandomIsOneLandscape},
                 {"heights and direction", HeightsAndDirection},
                 {"links are kept", LinksAreKept},
                 {"a terrain's attributes defeat the cache", TerrainAttributesDefeatTheCache}});

} // namespace
