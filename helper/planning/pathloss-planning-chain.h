// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_PLANNING_CHAIN_H
#define PATHLOSS_PLANNING_CHAIN_H

#include "../../model/chain/pathloss-chain.h"
#include "pathloss-model-probe.h"

#include "ns3/path-loss-model.h"
#include "ns3/pathloss-description.h"
#include "ns3/pathloss-local-frame.h"
#include "ns3/terrain-propagation-loss-model.h"

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * A Chain that runs without a simulation, and what a map or a curve must know of it.
 */
class PlanningChain : public Chain
{
  public:
    /** \param head the first model of a chain that nothing else uses */
    explicit PlanningChain(const Ptr<PropagationLossModel>& head);

    /** \return this module's models that have a formula, at any depth, in order */
    const std::vector<Ptr<PathLossModel>>& GetFormulas() const;

    /** \return the chain, if it is one of our median models alone and needs no nodes; else null */
    Ptr<PathLossModel> GetPlainModel() const;

    /** \return where x = y = 0 lies on the earth, if a model's terrain knows */
    std::optional<GeoPoint> GetOrigin() const;

    /** \return those of GetFormulas() whose loss comes from a terrain */
    std::vector<Ptr<TerrainPropagationLossModel>> ListModelsOverTerrain() const;

    /**
     * \param given the values that were asked for
     * \return those in force: the models' attributes, else those asked for, else the typical ones
     */
    LinkSetting Resolve(const LinkSetting& given) const;

    /**
     * Change the OutOfRange attribute of our models, until Restore().
     * \param policy those that have this policy are to ignore their ranges
     */
    void Ignore(OutOfRange policy);

    /// Undo Ignore().
    void Restore();

  private:
    std::vector<Ptr<PathLossModel>> m_formulas;                        //!< See GetFormulas()
    std::vector<std::pair<Ptr<PathLossModel>, OutOfRange>> m_ignoring; //!< With the policy they had
};

/**
 * \param model one model of a chain
 * \return whether it takes a terrain itself
 */
bool IsOverTerrain(const Description& model);

/**
 * \param model any loss model
 * \return the frequency and heights that its attributes hold
 */
LinkSetting ReadSetting(const PropagationLossModel& model);

/**
 * Add a setting to each model of a string, and switch off the shadowing that some of ns-3's models
 * add by default. What the string itself sets stays in force.
 * \param text a model or a chain, such as "Erceg[Terrain=B]"
 * \param setting what to add, as far as a model has attributes for it
 * \return the string, with full names
 */
std::string CompleteModelString(const std::string& text, const LinkSetting& setting);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_PLANNING_CHAIN_H
