// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_MAP_EVALUATOR_H
#define PATHLOSS_MAP_EVALUATOR_H

#include "../pathloss-planning-chain.h"
#include "pathloss-coverage-map.h"

#include "ns3/antenna-model.h"

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * Works out a map's quantity at any places. One thread at a time may use it.
 */
class MapEvaluator
{
  public:
    /**
     * \param chain a chain of models that nothing else uses
     * \param map gives the sites and the settings, and must outlive this object
     */
    MapEvaluator(PlanningChain chain, const CoverageMap& map);

    /** \return the chain */
    PlanningChain& GetChain();

    /**
     * \param terminals positions at one height
     * \return the quantity at each; NaN where no site gives a power that is a number
     */
    std::vector<double> Evaluate(const std::vector<Vector>& terminals);

  private:
    /// One site of a mast.
    struct Sector
    {
        std::size_t site;          //!< Its index in the map's list
        double eirp;               //!< Its power and its gain where it points (dBm)
        Ptr<AntennaModel> antenna; //!< Its pattern about that gain; null if it has none
    };

    /// The sites at one position, which have one loss to a terminal.
    struct Mast
    {
        Vector position;             //!< Where it is
        std::vector<Sector> sectors; //!< Its sites
    };

    PlanningChain m_chain;                   //!< The models
    const CoverageMap::Settings& m_settings; //!< What to work out
    std::vector<Mast> m_masts;               //!< The sites, by position
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_MAP_EVALUATOR_H
