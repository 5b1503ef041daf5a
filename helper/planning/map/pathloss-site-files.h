// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_SITE_FILES_H
#define PATHLOSS_SITE_FILES_H

#include "../../../model/support/table-reader.h"
#include "pathloss-site.h"

/**
 * \file
 * \ingroup pathloss
 * The formats that ReadSites() takes.
 */

namespace ns3::pathloss::detail
{

/**
 * \param table a table with a row for each site, before its first row
 * \param usual gives the values that the table does not
 * \return the sites, in order
 */
std::vector<Site> ReadSiteTable(TableReader& table, const Site& usual);

/**
 * \param source the text of a site location (.qth) file of SPLAT!
 * \param usual gives the values that the file does not
 * \return its one site
 */
Site ReadQthFile(TextSource source, const Site& usual);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_SITE_FILES_H
