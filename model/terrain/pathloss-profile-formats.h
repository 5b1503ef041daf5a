// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_PROFILE_FORMATS_H
#define PATHLOSS_PROFILE_FORMATS_H

#include "pathloss-path-profile.h"

#include <optional>

namespace ns3::pathloss::detail
{

class TextSource;

/**
 * Read a profile in one of the two formats that are not plain tables: that of the data bank of
 * ITU-R Study Group 3, and the PFL list of NTIA's Longley-Rice program.
 * \param source a file, from its start
 * \return its profile from the transmitter on, or nothing if it is in neither format
 * \throws Error if it is in one of them, and faulty
 */
std::optional<PathProfile> ReadProfileFormat(TextSource& source);

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_PROFILE_FORMATS_H
