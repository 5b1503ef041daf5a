// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_REFERENCE_ROWS_H
#define PATHLOSS_REFERENCE_ROWS_H

#include "pathloss-test-files.h"

#include <algorithm>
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
    const std::string path = test.FindReferenceData(name);
    const auto lines = ReadCsvRows(path);
    std::vector<ReferenceRow> rows;
    if (!lines.empty())
    {
        const auto titles = std::make_shared<const std::vector<std::string>>(lines.front());
        for (std::size_t i = 1; i < lines.size(); ++i)
        {
            rows.push_back({detail::Concat(name, ":", i + 1), titles, lines[i]});
        }
    }
    test.Expect(path.empty() || !rows.empty(), name + " has rows");
    return rows;
}

} // namespace ns3::pathloss::test

#endif // PATHLOSS_REFERENCE_ROWS_H
