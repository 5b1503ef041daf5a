// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_CHAIN_MAKING_H
#define PATHLOSS_CHAIN_MAKING_H

#include "pathloss-chain.h"
#include "pathloss-description.h"

/**
 * \file
 * \ingroup pathloss
 * From the description of a chain to its models.
 */

namespace ns3::pathloss::detail
{

/**
 * \param chain a chain that is not empty
 * \return the place of the first of our medians in it, or else 0
 */
std::size_t FindMainModel(const ChainDescription& chain);

/**
 * \param chain a chain
 * \return the class of its median, ours or ns-3's, at any depth
 */
std::optional<TypeId> FindMedianType(const ChainDescription& chain);

/**
 * Give the models of a chain one carrier and the main model's heights, where they have no others.
 * \param chain a chain that is not empty
 * \param given the carrier in Hz; by default the first that a model has, or else the main model's
 * \return that carrier, if there is one
 */
std::optional<double> ShareSettings(ChainDescription& chain, std::optional<double> given = {});

/**
 * \param tid a class
 * \return the Frequency that it starts with in Hz, unless it has none or that is 0
 */
std::optional<double> GetDefaultFrequency(TypeId tid);

/**
 * \param tid a class
 * \return the default of its Frequency in Hz, if the user has changed that
 */
std::optional<double> FindChangedDefaultFrequency(TypeId tid);

/**
 * \param chain a chain
 * \return its models, linked with SetNext()
 */
Models CreateModels(const ChainDescription& chain);

/**
 * \param text one loss model, or several joined by "+"
 * \return the first model of a new chain, after ShareSettings()
 */
Ptr<PropagationLossModel> CreateChain(std::string_view text);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_CHAIN_MAKING_H
