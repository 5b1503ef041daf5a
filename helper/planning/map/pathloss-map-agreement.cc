// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-map-agreement.h"

#include "../../../model/support/pathloss-text.h"

#include "ns3/pathloss-error.h"
#include "ns3/rng-seed-manager.h"

#include <cmath>

namespace ns3::pathloss::detail
{

namespace
{

/// Two machines' mathematical libraries may round differently, but by far less than this.
constexpr double MACHINE_DIFFERENCE = 1e-6;

/// Something on which processes must agree.
struct MapAspect
{
    const char* name;            //!< What a message calls it
    std::vector<double> numbers; //!< Its values
};

/**
 * \param numbers what to append to
 * \param text any text, which is appended byte by byte
 */
void
AppendAsNumbers(std::vector<double>& numbers, const std::string& text)
{
    numbers.insert(numbers.end(), text.begin(), text.end());
    numbers.push_back(0);
}

/**
 * \param map a map
 * \param paths its files
 * \param samples the powers on some of its links
 * \return all that decides the files, with causes before their effects
 */
std::vector<MapAspect>
ListMapAspects(const CoverageMap& map,
               const std::vector<std::string>& paths,
               const std::vector<double>& samples)
{
    std::vector<double> random;
    AppendAsNumbers(random, Concat(RngSeedManager::GetSeed(), ' ', RngSeedManager::GetRun()));
    std::vector<double> files;
    AppendAsNumbers(files, Join(paths, "\n"));

    std::vector<double> sites;
    for (const Site& site : map.GetSites())
    {
        AppendAsNumbers(sites, site.name);
        const AntennaPattern pattern = site.pattern.value_or(AntennaPattern());
        sites.insert(sites.end(),
                     {site.position.x,
                      site.position.y,
                      site.position.z,
                      site.power,
                      site.gain,
                      site.azimuth.value_or(1000),
                      site.beamwidth,
                      site.tilt,
                      site.verticalBeamwidth,
                      site.frequency.value_or(0),
                      pattern.GetGain({30, -5}, {}),
                      pattern.GetGain({200, 10}, {})});
    }

    const auto& settings = map.GetSettings();
    const auto threshold = settings.threshold.value_or(CoverageMap::Threshold{{}, -1});
    const GeoPoint origin = settings.origin.value_or(GeoPoint{1000, 0});
    return {{"the seed or the run", random},
            {"the output files", files},
            {"the sites or their frequency", sites},
            {"the size, the step or the place of the map",
             {static_cast<double>(map.GetColumns()),
              static_cast<double>(map.GetRows()),
              settings.step,
              settings.centre->x,
              settings.centre->y,
              origin.latitude,
              origin.longitude}},
            {"the quantity, the noise or the threshold",
             {static_cast<double>(settings.quantity),
              settings.noise,
              static_cast<double>(threshold.quantity),
              threshold.value}},
            {"the models, the terrain or the terminal's height", samples}};
}

} // namespace

bool
AgreeOnMap(MapTeam& team,
           const CoverageMap& map,
           const std::vector<std::string>& paths,
           const std::vector<double>& samples)
{
    const std::vector<MapAspect> aspects = ListMapAspects(map, paths, samples);
    if (team.GetRank() > 0)
    {
        std::string bytes;
        for (const auto& [name, numbers] : aspects)
        {
            AppendBytes(bytes, numbers.size());
            for (const double number : numbers)
            {
                AppendBytes(bytes, number);
            }
        }
        return team.Deliver(bytes);
    }
    for (unsigned rank = 1; rank < team.GetSize(); ++rank)
    {
        const std::string bytes = team.Collect(rank);
        std::string_view rest = bytes;
        for (const auto& [name, numbers] : aspects)
        {
            bool differs = TakeBytes<std::size_t>(rest) != numbers.size();
            for (std::size_t i = 0; !differs && i < numbers.size(); ++i)
            {
                differs = std::abs(TakeBytes<double>(rest) - numbers[i]) > MACHINE_DIFFERENCE;
            }
            if (differs)
            {
                Refuse("MPI ranks 0 and ",
                       rank,
                       " differ in ",
                       name,
                       ". All ranks share one map: give them the same input, and start each "
                       "different map on its own");
            }
        }
    }
    return true;
}

} // namespace ns3::pathloss::detail
