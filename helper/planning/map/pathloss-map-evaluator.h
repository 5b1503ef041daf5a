// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_MAP_EVALUATOR_H
#define PATHLOSS_MAP_EVALUATOR_H

#include "../pathloss-planning-chain.h"
#include "pathloss-coverage-map.h"

#include "ns3/antenna-model.h"
#include "ns3/terrain-model.h"

#include <limits>

namespace ns3::pathloss::detail
{

/// What arrives at one terminal.
struct Reception
{
    double power{-std::numeric_limits<double>::infinity()}; //!< From the best server (dBm)
    double loss{0};                                         //!< From the best server (dB)
    std::size_t server{0};                                  //!< Its index
    double interference{0}; //!< From the other sites on its carrier, if SINR is wanted (mW)

    /**
     * \param quantity what is wanted
     * \param noise the receiver's noise (dBm)
     * \return that quantity; NaN if no site gives a power that is a number
     */
    double Get(CoverageMap::Quantity quantity, double noise) const;

    /**
     * \param settings a map's settings, with a threshold
     * \return whether the terminal is covered
     */
    bool IsCovered(const CoverageMap::Settings& settings) const;
};

/**
 * \ingroup pathloss
 * Works out what arrives at any places of a map. One thread at a time may use it.
 */
class MapEvaluator
{
  public:
    /**
     * \param chains chains of models that nothing else uses
     * \param chainOf for each site, the index of its chain
     * \param map gives the sites and the settings
     */
    MapEvaluator(std::vector<PlanningChain> chains,
                 const std::vector<std::size_t>& chainOf,
                 const CoverageMap& map);

    /** \return the chains */
    std::vector<PlanningChain>& GetChains();

    /** \return the ground under the first chain that has any, or null */
    Ptr<TerrainModel> GetTerrain() const;

    /**
     * \param terminals positions at one height
     * \return what arrives at each
     */
    std::vector<Reception> Evaluate(const std::vector<Vector>& terminals);

  private:
    /// One site of a mast.
    struct Sector
    {
        std::size_t site;       //!< Its index in the map's list
        double eirp;            //!< Its power and the gain beyond its pattern's (dBm)
        Ptr<AntennaModel> flat; //!< Its pattern, if that depends on the bearing alone
        std::optional<AntennaPattern> pattern; //!< Its pattern, if that depends on elevation too
        AntennaPattern::Aim aim;               //!< Where the latter points
    };

    /// The sites with one position and one chain, which have one loss to a terminal.
    struct Mast
    {
        std::size_t number;          //!< Tells it from the others
        std::size_t chain;           //!< The index of its chain
        Vector position;             //!< Where it is
        std::vector<Sector> sectors; //!< Its sites
        bool needsAngles{false};     //!< Whether any of them has a flat pattern
        bool needsElevation{false};  //!< Whether any has one that depends on elevation
    };

    /**
     * \param map the map
     * \param index a site's index
     * \return the site's antenna
     */
    static Sector MakeSector(const CoverageMap& map, std::size_t index);

    /**
     * \param position an antenna's position
     * \return its height above the level from which all antennas are measured (m)
     */
    double GetAltitude(const Vector& position) const;

    /**
     * Add the signals of one mast.
     * \param mast the mast
     * \param terminals positions at one height
     * \param altitudes GetAltitude() of each, if the mast needs elevations
     * \param receptions what has arrived at each on the mast's carrier
     */
    void Receive(const Mast& mast,
                 const std::vector<Vector>& terminals,
                 const std::vector<double>& altitudes,
                 std::vector<Reception>& receptions);

    std::vector<PlanningChain> m_chains;       //!< The models
    std::vector<std::vector<Mast>> m_carriers; //!< The masts of each carrier
    Ptr<TerrainModel> m_terrain;               //!< The ground, or null
    bool m_standOnTerrain{false};              //!< Whether z is measured from it
    bool m_needsElevation{false};              //!< Whether any mast needs elevations
    bool m_needsInterference;                  //!< Whether SINR is wanted
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_MAP_EVALUATOR_H
