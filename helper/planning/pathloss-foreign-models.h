// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_FOREIGN_MODELS_H
#define PATHLOSS_FOREIGN_MODELS_H

#include "pathloss-model-probe.h"

#include "ns3/ptr.h"
#include "ns3/type-id.h"

/**
 * \file
 * \ingroup pathloss
 * What ns-3's own loss models need in order to run outside a simulation.
 */

namespace ns3
{
class ChannelConditionModel;
class PropagationLossModel;
} // namespace ns3

namespace ns3::pathloss::detail
{

/**
 * Add a setting to a model's string, and switch off the shadowing that some of ns-3's models add
 * by default. What the string itself sets stays in force.
 * \param model a string such as "Erceg[Terrain=B]"
 * \param setting what to add, as far as the model has attributes for it
 * \return the string, with the model's full name
 */
std::string CompleteModelString(const std::string& model, const LinkSetting& setting);

/**
 * \param tid a loss model's class
 * \return false for ns-3's fading, fixed and look-up models, whose loss is no law of distance
 */
bool IsLawOfDistance(TypeId tid);

/**
 * \param tid a class of loss model that is not ours
 * \return whether its positions must belong to nodes
 */
bool NeedsNodes(TypeId tid);

/**
 * Refuse one of ns-3's models if it would abort.
 * \param model any loss model that is not ours
 */
void CheckForeignModel(const Ptr<PropagationLossModel>& model);

/** \param condition a model of line of sight, which is to draw anew whenever it is asked */
void DrawForEachLink(const Ptr<ChannelConditionModel>& condition);

/**
 * \param model any loss model that is not ours
 * \return the frequency and heights that its attributes hold
 */
LinkSetting GetForeignSetting(const Ptr<PropagationLossModel>& model);

/**
 * Tell a model that does not read the nodes' heights what they are.
 * \param model any loss model that is not ours
 * \param base the base's height (m)
 * \param terminal the terminal's height (m)
 */
void SetForeignHeights(const Ptr<PropagationLossModel>& model, double base, double terminal);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_FOREIGN_MODELS_H
