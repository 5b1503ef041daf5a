// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_TEST_FILES_H
#define PATHLOSS_TEST_FILES_H

#include "pathloss-test-support.h"

#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>
#include <vector>

namespace ns3::pathloss::test
{

/**
 * \param test the running case
 * \param name a file's name, perhaps with folders
 * \return its path in the case's own temporary folder; the folders on the way exist
 */
inline std::string
GetScratchPath(Case& test, const std::string& name)
{
    const std::filesystem::path path = test.CreateTempDirFilename(name);
    std::filesystem::create_directories(path.parent_path());
    return path.string();
}

/**
 * \param test the running case
 * \param name as for GetScratchPath()
 * \param bytes what the file is to hold
 * \return its path
 */
inline std::string
WriteFile(Case& test, const std::string& name, const std::string& bytes)
{
    std::string path = GetScratchPath(test, name);
    std::ofstream(path, std::ios::binary) << bytes;
    return path;
}

/**
 * Read a file without the module's own reader.
 * \param path a file of plain comma-separated values
 * \return the cells of each row, the titles too
 */
inline std::vector<std::vector<std::string>>
ReadCsvRows(const std::string& path)
{
    std::vector<std::vector<std::string>> rows;
    std::ifstream file(path);
    for (std::string line; std::getline(file, line);)
    {
        std::istringstream fields(line + ',');
        rows.emplace_back();
        for (std::string field; std::getline(fields, field, ',');)
        {
            rows.back().push_back(field);
        }
    }
    return rows;
}

} // namespace ns3::pathloss::test

#endif // PATHLOSS_TEST_FILES_H
