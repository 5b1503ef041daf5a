// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_COMPARISON_H
#define PATHLOSS_COMPARISON_H

#include "pathloss-model-probe.h"

#include "ns3/pathloss-plot.h"

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * Plot the loss of several models against distance, each curve dashed outside its model's ranges.
 * \param probes the models
 * \param from the shortest distance (m)
 * \param to the longest (m)
 * \return the plot, for SavePlot()
 */
Plot PlotComparison(std::vector<ModelProbe>& probes, double from, double to);

namespace detail
{

/**
 * \param setting a frequency and heights
 * \return those that it has in words, such as "3.5 GHz, base 30 m, terminal 2 m"
 */
std::string DescribeSetting(const LinkSetting& setting);

} // namespace detail
} // namespace ns3::pathloss

#endif // PATHLOSS_COMPARISON_H
