// SPDX-License-Identifier: GPL-2.0-only

// libFuzzer target: any bytes are either read as a table or refused with a pathloss::Error.

#include "../../model/support/table-reader.h"
#include "pathloss-fuzz.h"

#include <cmath>

using namespace ns3::pathloss::detail;

namespace
{

void
ReadEveryCell(std::string_view bytes)
{
    TableReader table(bytes, "fuzz");
    RequireOneLine(table.ListColumns());
    table.FindColumn({"distance", "zone"});

    // The input's length decides what its columns are taken to measure.
    const std::pair<Dimension, const char*> kinds[] = {{Dimension::NONE, ""},
                                                       {Dimension::LENGTH, "m"},
                                                       {Dimension::POWER, "dBm"},
                                                       {Dimension::LATITUDE, ""},
                                                       {Dimension::LONGITUDE, ""}};
    const auto [dimension, unit] = kinds[bytes.size() % std::size(kinds)];
    std::vector<NumberColumn> columns;
    for (std::size_t i = 0; i < table.GetColumns().size(); ++i)
    {
        columns.push_back(table.AsNumbers(i, dimension, unit));
    }

    std::size_t lastLine = 0;
    while (table.NextRow())
    {
        Require(table.GetLine() > lastLine);
        lastLine = table.GetLine();
        for (const auto& column : columns)
        {
            const auto value = table.GetNumber(column);
            Require(value ? std::isfinite(*value) : table.CountUnusableRows() > 0);
            const std::string text = table.GetText(column.index);
            Require(text == ToUtf8(text, StrayByte::REPLACED));
            RequireOneLine(text);
        }
    }
    RequireOneLine(table.DescribeUnusableRows());
}

} // namespace

extern "C" int
LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    return TryInput(data, size, ReadEveryCell);
}
