// SPDX-License-Identifier: GPL-2.0-only

// libFuzzer target: any bytes either give sound samples or are refused with a pathloss::Error.

#include "../../helper/planning/fit/log/pathloss-drive-faults.h"
#include "../../helper/planning/fit/log/pathloss-drive-rows.h"
#include "../../helper/planning/fit/log/pathloss-drive-samples.h"
#include "pathloss-fuzz.h"

#include <algorithm>
#include <cmath>

using namespace ns3::pathloss;
using namespace ns3::pathloss::detail;

namespace
{

void
ReadFuzzedDriveTest(std::string_view bytes)
{
    // The input's length decides the options.
    DriveTestOptions options;
    options.distanceUnit = bytes.size() % 2 == 0 ? "" : "m";
    options.by = bytes.size() % 3 == 0 ? "3" : "";
    if (bytes.size() % 5 == 0)
    {
        options.site = GeoPoint{48, 11};
    }
    if (bytes.size() % 7 == 0)
    {
        options.where = {{"3", "1"}};
    }

    TableReader table(bytes, "fuzz");
    const DriveColumns columns = FindDriveColumns(table, options);
    std::vector<DriveTest> tests = ReadDriveRows(table, columns, options);
    const auto countRows = [&tests] {
        std::size_t rows = 0;
        for (const DriveTest& test : tests)
        {
            rows += test.samples.size() + test.leftOut.size();
        }
        return rows;
    };
    const std::size_t rows = countRows();
    LeaveOutPiles(tests);
    std::for_each(tests.begin(), tests.end(), &LeaveOutWildRows);
    Require(countRows() == rows);
    for (DriveTest& test : tests)
    {
        if (test.samples.empty())
        {
            Require(tests.size() > 1); // Only the other groups can show all of one to be a pile.
            continue;
        }
        FindLongStop(test);
        Require(AveragePlaces(test.samples, 10).size() == test.samples.size());
        for (const auto& sample : test.samples)
        {
            Require(sample.distance > 0 && std::isfinite(sample.distance + sample.loss));
        }
    }
}

} // namespace

extern "C" int
LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    return TryInput(data, size, ReadFuzzedDriveTest);
}
