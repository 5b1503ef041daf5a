// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_REFERENCE_ROWS_H
#define PATHLOSS_REFERENCE_ROWS_H

#include "pathloss-test-support.h"

#include <algorithm>
#include <fstream>
#include <memory>
#include <vector>

namespace ns3::pathloss::test
{

/**
 * \ingroup pathloss
 * One row of a plain CSV file of the reference data.
 */
struct ReferenceRow
{
    std::string place;                                      //!< The file and line, for messages
    std::shared_ptr<const std::vector<std::string>> titles; //!< The file's first row
    std::vector<std::string> cells;                         //!< This one

    /**
     * \param title a column's title
     * \return the row's cell there
     */
    const std::string& GetText(const std::string& title) const
    {
        return cells.at(std::find(titles->begin(), titles->end(), title) - titles->begin());
    }

    /**
     * \param title a column's title
     * \return the row's number there
     */
    double operator[](const std::string& title) const
    {
        return std::stod(GetText(title));
    }
};

/**
 * \param test the running case
 * \param name a file of the reference data
 * \return its rows under the titles; none if the case is skipped
 */
inline std::vector<ReferenceRow>
ReadReferenceRows(Case& test, const std::string& name)
{
    const auto split = [](const std::string& line) {
        std::vector<std::string> cells;
        std::istringstream text(line + ",");
        for (std::string cell; std::getline(text, cell, ',');)
        {
            cells.push_back(cell);
        }
        return cells;
    };
    const std::string path = test.FindReferenceData(name);
    std::ifstream file(path);
    std::string line;
    std::getline(file, line);
    const auto titles = std::make_shared<const std::vector<std::string>>(split(line));
    std::vector<ReferenceRow> rows;
    while (std::getline(file, line))
    {
        rows.push_back({detail::Concat(name, ":", rows.size() + 2), titles, split(line)});
    }
    test.Expect(path.empty() || !rows.empty(), name + " has rows");
    return rows;
}

} // namespace ns3::pathloss::test

#endif // PATHLOSS_REFERENCE_ROWS_H
