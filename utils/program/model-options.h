// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_PROGRAM_MODEL_OPTIONS_H
#define PATHLOSS_PROGRAM_MODEL_OPTIONS_H

#include "arguments.h"

#include "ns3/pathloss-model-probe.h"

namespace ns3::pathloss::program
{

/**
 * \param options a command's own options
 * \return the same, followed by --frequency, --base and --terminal
 */
std::vector<Option> WithLinkOptions(std::vector<Option> options);

/**
 * \param arguments of a command that has those three options
 * \return the values that were given
 */
LinkSetting GetLinkSetting(const Arguments& arguments);

/**
 * Warn of each value that was asked for and is not in force.
 * \param model the model's name
 * \param asked what the options gave
 * \param inForce what the model uses
 */
void WarnOfOverruled(const std::string& model,
                     const LinkSetting& asked,
                     const LinkSetting& inForce);

/**
 * \param arguments of a command that has those three options
 * \param model a model's string
 * \return a probe of the model at their values
 */
ModelProbe MakeProbe(const Arguments& arguments, const std::string& model);

/**
 * \param report what to add to
 * \param model the model's name
 * \param setting the frequency and heights that it was used at
 */
void AddModelValues(Report& report, const std::string& model, const LinkSetting& setting);

/** \param probe a probe whose losses will be shown; if they are not the only ones, say so */
void WarnIfOneDraw(ModelProbe& probe);

/**
 * Tell a reader who gave no --output how to get the command's plot. CSV and JSON stay as they are.
 * \param report the command's results
 * \param arguments what the user gave
 */
void AddPlotHint(Report& report, const Arguments& arguments);

} // namespace ns3::pathloss::program

#endif // PATHLOSS_PROGRAM_MODEL_OPTIONS_H
