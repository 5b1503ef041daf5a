// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_MODEL_CANDIDATES_H
#define PATHLOSS_MODEL_CANDIDATES_H

#include "ns3/pathloss-model-probe.h"
#include "ns3/type-id.h"

#include <string>
#include <vector>

/**
 * \file
 * \ingroup pathloss
 * Which models are worth trying on a drive test.
 */

namespace ns3::pathloss::detail
{

/**
 * \param model a model or a chain
 * \return the class of the model, or of the chain's main model
 */
TypeId GetMainType(const std::string& model);

/**
 * \param model a model or a chain
 * \return whether any of its loss comes from a terrain
 */
bool UsesTerrain(const std::string& model);

/**
 * \param withTerrain whether to list the models over terrain too
 * \return every law of distance in each of its environments; those of one class are together
 */
std::vector<std::string> ListCandidates(bool withTerrain);

/**
 * \param model a model or a chain
 * \param setting a drive test's frequency, and its heights if they are known
 * \param distance its median distance in metres
 * \return whether the model is known to be made for such links, even if a little outside its ranges
 */
bool IsSuited(const std::string& model, const LinkSetting& setting, double distance);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_MODEL_CANDIDATES_H
