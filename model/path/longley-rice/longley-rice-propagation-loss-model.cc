// SPDX-License-Identifier: GPL-2.0-only

#include "longley-rice-propagation-loss-model.h"

#include "../pathloss-path-checks.h"
#include "pathloss-itm.h"

#include "ns3/flat-terrain-model.h"
#include "ns3/pathloss-run.h"

#include <algorithm>
#include <cmath>

namespace ns3
{

using namespace pathloss;
using namespace pathloss::detail;

NS_OBJECT_ENSURE_REGISTERED(LongleyRicePropagationLossModel);

namespace
{

constexpr ModelFacts LONGLEY_RICE{
    "Coverage over irregular terrain, along a profile or for an area (ITM)",
    "G. A. Hufford, The ITS Irregular Terrain Model, version 1.2.2: The Algorithm, NTIA, 1999",
    3.5e9,
    30,
    10,
    {itm::FREQUENCIES, {}, {}, itm::DISTANCES, /* distanceIsOnGround */ true},
    /* floorBelow */ 0};

constexpr double ITM_IRREGULARITY = 90;          //!< The default of TerrainIrregularity: hills (m)
constexpr Limits ITM_PERCENTAGES{1e-4, 99.9999}; //!< The method has no value at 0 or 100

/// The greatest difference of the effective heights over the distance: the method's angles are
/// small.
constexpr double ITM_STEEPEST = 0.2;

/// The quantities of one end that the method warns of.
struct ItmEndQuantities
{
    Ranged height;  //!< hg
    Ranged angle;   //!< The horizon's elevation
    Ranged horizon; //!< The horizon's distance, over that on a smooth earth
};

/// Those of the base, and of the terminal.
constexpr std::array<ItmEndQuantities, 2> ITM_END_QUANTITIES{
    {{{"base height above the ground", Unit::METRE},
      {"base horizon angle", Unit::DEGREE},
      {"base horizon distance ratio", Unit::NONE}},
     {{"terminal height above the ground", Unit::METRE},
      {"terminal horizon angle", Unit::DEGREE},
      {"terminal horizon distance ratio", Unit::NONE}}}};

} // namespace

TypeId
LongleyRicePropagationLossModel::GetTypeId()
{
    using Model = LongleyRicePropagationLossModel;
    constexpr itm::Settings DEFAULTS;
    static TypeId tid =
        Register<Model>("ns3::LongleyRicePropagationLossModel", LONGLEY_RICE)
            .Choice("Mode",
                    "PointToPoint reads the profile between the antennas. Area takes "
                    "TerrainIrregularity and the siting in its place.",
                    &Model::m_mode,
                    {{POINT_TO_POINT, "PointToPoint"}, {AREA, "Area"}})
            .Choice("Polarization",
                    "Of both antennas.",
                    &Model::m_polarization,
                    {{POLARIZATION_VERTICAL, "Vertical"}, {POLARIZATION_HORIZONTAL, "Horizontal"}})
            .Number("GroundPermittivity",
                    "Relative to a vacuum: 4 for poor ground, 15 for average, 25 for good, 81 for "
                    "water.",
                    &Model::m_permittivity,
                    DEFAULTS.permittivity,
                    Unit::NONE,
                    {1, 1000})
            .Number("GroundConductivity",
                    "The ground's, in S/m: 0.001 for poor ground, 0.005 for average, 0.02 for "
                    "good, 0.01 for fresh water, 5 for the sea.",
                    &Model::m_conductivity,
                    DEFAULTS.conductivity,
                    Unit::NONE,
                    {1e-6, 1000})
            .Number("N0",
                    "The surface refractivity reduced to sea level, in N-units.",
                    &Model::m_n0,
                    DEFAULTS.n0,
                    Unit::NONE,
                    {itm::REFRACTIVITIES.min, itm::REFRACTIVITIES.max})
            .Choice("Climate",
                    "The radio climate, which sets how the loss varies with time.",
                    &Model::m_climate,
                    {{CONTINENTAL_TEMPERATE, "ContinentalTemperate"},
                     {EQUATORIAL, "Equatorial"},
                     {CONTINENTAL_SUBTROPICAL, "ContinentalSubtropical"},
                     {MARITIME_SUBTROPICAL, "MaritimeSubtropical"},
                     {DESERT, "Desert"},
                     {MARITIME_TEMPERATE_LAND, "MaritimeTemperateLand"},
                     {MARITIME_TEMPERATE_SEA, "MaritimeTemperateSea"}})
            .Number("TimePercent",
                    "The share of the time for which the loss is not exceeded (the reliability), "
                    "in percent.",
                    &Model::m_timePercent,
                    DEFAULTS.timePercent,
                    Unit::PERCENT,
                    ITM_PERCENTAGES)
            .Number("LocationPercent",
                    "The share of the locations at which the loss is not exceeded, in percent. It "
                    "needs Variability=Broadcast, and LocationVariability to be on.",
                    &Model::m_locationPercent,
                    DEFAULTS.locationPercent,
                    Unit::PERCENT,
                    ITM_PERCENTAGES)
            .Number("SituationPercent",
                    "The share of similar situations in which the loss is not exceeded (the "
                    "confidence), in percent.",
                    &Model::m_situationPercent,
                    DEFAULTS.situationPercent,
                    Unit::PERCENT,
                    ITM_PERCENTAGES)
            .Choice("Variability",
                    "The mode of variability. Mobile: TimePercent covers location too. Broadcast: "
                    "each percentage stands by itself. Accidental: SituationPercent covers "
                    "location too. SingleMessage: it covers all three.",
                    &Model::m_variability,
                    {{MOBILE, "Mobile"},
                     {BROADCAST, "Broadcast"},
                     {ACCIDENTAL, "Accidental"},
                     {SINGLE_MESSAGE, "SingleMessage"}})
            .Choice("LocationVariability",
                    "Whether the loss varies between locations. Auto is On for Area, and Off for "
                    "PointToPoint, where both ends are at known places.",
                    &Model::m_locationVariability,
                    {{LOCATION_AUTO, "Auto"}, {LOCATION_ON, "On"}, {LOCATION_OFF, "Off"}})
            .Flag("SituationVariability",
                  "Whether the loss varies between situations. Interference studies turn it off.",
                  &Model::m_situationVariability,
                  DEFAULTS.situationVaries)
            .Number("TerrainIrregularity",
                    "For Area: the span from the lowest to the highest tenth of the ground, in m. "
                    "30 for plains, 90 for hills, 200 for mountains.",
                    &Model::m_irregularity,
                    ITM_IRREGULARITY,
                    Unit::METRE,
                    {0, 1e4})
            .Choice("BaseSiting",
                    "For Area: with what care the base was put on high ground.",
                    &Model::m_baseSiting,
                    {{RANDOM, "Random"}, {CAREFUL, "Careful"}, {VERY_CAREFUL, "VeryCareful"}})
            .Choice("TerminalSiting",
                    "For Area: with what care the terminal was put on high ground.",
                    &Model::m_terminalSiting,
                    {{RANDOM, "Random"}, {CAREFUL, "Careful"}, {VERY_CAREFUL, "VeryCareful"}});
    return tid;
}

LongleyRicePropagationLossModel::LongleyRicePropagationLossModel()
    : TerrainPropagationLossModel(LONGLEY_RICE)
{
}

LongleyRicePropagationLossModel::~LongleyRicePropagationLossModel() = default;

void
LongleyRicePropagationLossModel::Prepare()
{
    TerrainPropagationLossModel::Prepare();
    if (m_permittivity == 1 && m_polarization == POLARIZATION_HORIZONTAL)
    {
        Refuse(GetInstanceTypeId().GetName(),
               ": GroundPermittivity=1 has no ground impedance with Polarization=Horizontal; give "
               "more than 1, such as 15 for average ground");
    }
    itm::Settings settings;
    settings.frequency = GetCarrier().hertz;
    settings.polarization = m_polarization;
    settings.permittivity = m_permittivity;
    settings.conductivity = m_conductivity;
    settings.n0 = m_n0;
    settings.climate = m_climate;
    settings.timePercent = m_timePercent;
    settings.locationPercent = m_locationPercent;
    settings.situationPercent = m_situationPercent;
    settings.variability = m_variability;
    settings.locationVaries = m_locationVariability == LOCATION_AUTO
                                  ? m_mode == AREA
                                  : m_locationVariability == LOCATION_ON;
    settings.situationVaries = m_situationVariability;
    m_setup = std::make_unique<itm::Setup>(settings);
    WarnOfIdleSettings();
}

void
LongleyRicePropagationLossModel::WarnOfIdleSettings()
{
    StringValue file;
    PointerValue terrain;
    GetAttribute("TerrainFile", file);
    GetAttribute("TerrainModel", terrain);
    const bool hasGround =
        !file.Get().empty() || (terrain.GetObject() && !terrain.Get<FlatTerrainModel>());
    const bool locationCounts = m_variability == BROADCAST && m_setup->settings.locationVaries;
    const std::array<std::pair<bool, const char*>, 5> cases{
        {{m_mode == AREA && hasGround,
          "Mode=Area does not read the hills of the terrain. Set Mode=PointToPoint to use them."},
         {m_mode != AREA && m_irregularity != ITM_IRREGULARITY,
          "TerrainIrregularity has no effect along a profile. Set Mode=Area to use it."},
         {m_mode != AREA && (m_baseSiting != RANDOM || m_terminalSiting != RANDOM),
          "BaseSiting and TerminalSiting have no effect along a profile. Set Mode=Area to use "
          "them."},
         {m_locationPercent != 50 && !locationCounts,
          "LocationPercent has no effect. Set Variability=Broadcast and LocationVariability=On to "
          "use it."},
         {m_timePercent != 50 && m_variability == SINGLE_MESSAGE,
          "TimePercent has no effect with Variability=SingleMessage. Set SituationPercent."}}};
    unsigned bit = 1;
    for (const auto& [idle, message] : cases)
    {
        if (idle && !(m_toldOfIdle & bit))
        {
            m_toldOfIdle |= bit;
            WarnOnceInRun(GetInstanceTypeId().GetName() + ": " + message);
        }
        bit <<= 1;
    }
}

double
LongleyRicePropagationLossModel::GetPathLoss(const TerrainPath& path) const
{
    const PathProfile& profile = path.profile;
    const itm::Pair heights{path.baseHeight, path.terminalHeight};
    const itm::Result result =
        itm::Predict(*m_setup,
                     m_mode == AREA ? itm::DescribeArea(*m_setup,
                                                        profile.GetLength(),
                                                        heights,
                                                        m_irregularity,
                                                        {m_baseSiting, m_terminalSiting})
                                    : itm::DescribeProfile(*m_setup, profile, heights));
    CheckResult(result);

    // The method's free space goes by the distance along the ground, so on a short or steep path,
    // which is out of its range, it would undercut the direct ray.
    double loss = result.loss;
    const double d = result.path.d;
    if (d < itm::DISTANCES.min || result.path.GetSteepness() > ITM_STEEPEST)
    {
        const double rise =
            profile.ground.front() + heights[0] - (profile.ground.back() + heights[1]);
        loss = std::max(loss,
                        itm::GetFreeSpace(*m_setup, std::hypot(d, rise)) +
                            std::min(0.0, result.attenuation));
    }
    return CheckFiniteLoss("ns3::LongleyRicePropagationLossModel", loss);
}

void
LongleyRicePropagationLossModel::CheckResult(const itm::Result& result) const
{
    constexpr double DEGREES = 180 / PI;
    const itm::Path& path = result.path;
    for (std::size_t j = 0; j < 2; ++j)
    {
        const auto& [height, angle, horizon] = ITM_END_QUANTITIES[j];
        const itm::PathEnd& end = path.ends[j];
        CheckPathRange(height, end.hg, {1, 1000});
        CheckPathRange(angle, end.theta * DEGREES, {-0.2 * DEGREES, 0.2 * DEGREES});
        CheckPathRange(horizon, end.dL / path.GetSmoothHorizon(end.he), {0.1, 3});
    }
    CheckPathRange({"path steepness", Unit::NONE}, path.GetSteepness(), {0, ITM_STEEPEST});
    CheckPathRange({"surface refractivity", Unit::NONE}, path.trueNs, itm::REFRACTIVITIES);
    const auto [zT, zL, zS] = m_setup->deviates;
    CheckPathRange({"normal deviate of a percentage", Unit::NONE},
                   std::max({std::abs(zT), std::abs(zL), std::abs(zS)}),
                   {0, 3.1});
    CheckPathRange({"rounded-earth distance (under 0, knife edges alone are used)", Unit::NONE},
                   result.diffraction.xt,
                   {0});
}

} // namespace ns3
