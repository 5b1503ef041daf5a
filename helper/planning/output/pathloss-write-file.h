// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_WRITE_FILE_H
#define PATHLOSS_WRITE_FILE_H

#include <string>
#include <string_view>

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * Write a file whole or not at all: after an Error, an older file of that name is as it was.
 * \param path the file to make or replace
 * \param content all of its bytes
 */
void WriteFile(const std::string& path, std::string_view content);

/**
 * \ingroup pathloss
 * Refuse a name that WriteFile() would refuse, before the work that fills the file.
 * \param path the file, which is not touched
 */
void CheckWritable(const std::string& path);

} // namespace ns3::pathloss

#endif // PATHLOSS_WRITE_FILE_H
