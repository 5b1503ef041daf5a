// SPDX-License-Identifier: GPL-2.0-only

#include "../model/support/table-reader.h"
#include "pathloss-test-support.h"

#include <fstream>

using namespace ns3::pathloss::detail;
using namespace ns3::pathloss::test;
using namespace std::string_literals;

namespace
{

/// The column that has one of some names; if there is none, an Error lists those that there are.
std::size_t
RequireColumn(const TableReader& table, std::initializer_list<std::string_view> names)
{
    const auto column = table.FindColumn(names);
    if (!column)
    {
        Refuse(table.GetName(), " lacks a column; its columns are ", table.ListColumns());
    }
    return *column;
}

/// A table's distances in metres and its losses, as "1500=120.5 ", then its unusable rows if any.
std::string
ReadPairs(const std::string& bytes)
{
    TableReader table(bytes, "t.csv");
    const bool named = table.HasHeader();
    const auto distance = table.AsNumbers(named ? RequireColumn(table, {"distance"}) : 0,
                                          Dimension::LENGTH,
                                          named ? "" : "m");
    const auto loss = table.AsNumbers(named ? RequireColumn(table, {"path loss", "loss"}) : 1,
                                      Dimension::DECIBELS);
    std::string pairs;
    while (table.NextRow())
    {
        const auto metres = table.GetNumber(distance);
        const auto decibels = table.GetNumber(loss);
        pairs += metres && decibels ? Concat(*metres, '=', *decibels, ' ') : "";
    }
    return pairs + (table.CountUnusableRows() > 0 ? table.DescribeUnusableRows() : "");
}

void
ExpectPairs(Case& test, const std::string& bytes, const std::string& wanted, Case::Where where = {})
{
    const std::string pairs = ReadPairs(bytes);
    test.Expect(pairs == wanted, QuoteCell(bytes) + " gave " + pairs, where);
}

/// The one cell of a column with this heading.
std::optional<double>
ReadCell(const std::string& heading, const std::string& cell, Dimension dimension)
{
    const std::string bytes = "n\t" + heading + "\n1\t" + cell + '\n';
    TableReader table(bytes, "t.csv");
    table.NextRow();
    return table.GetNumber(table.AsNumbers(1, dimension));
}

/// ASCII text in code units of 2 or 4 bytes.
std::string
Widen(const std::string& text, std::size_t size, bool bigEndian)
{
    std::string wide;
    for (const char c : text)
    {
        const std::string zeros(size - 1, '\0');
        wide += bigEndian ? zeros + c : c + zeros;
    }
    return wide;
}

const std::string CLEAN = "distance (m),loss\n250,101.5\n1500,120.25\n";
const std::string CLEAN_PAIRS = "250=101.5 1500=120.25 ";

void
TestEncodings(Case& test)
{
    for (const std::string& bytes : {CLEAN,
                                     "\xEF\xBB\xBF" + CLEAN,
                                     "\xFF\xFE" + Widen(CLEAN, 2, false),
                                     "\xFE\xFF" + Widen(CLEAN, 2, true),
                                     Widen(CLEAN, 2, false),
                                     Widen(CLEAN, 2, true),
                                     "\xFF\xFE\0\0"s + Widen(CLEAN, 4, false),
                                     "\0\0\xFE\xFF"s + Widen(CLEAN, 4, true),
                                     "Stra\xDF\x65\n" + CLEAN + '\x1A'})
    {
        ExpectPairs(test, bytes, CLEAN_PAIRS);
    }
}

void
TestLayouts(Case& test)
{
    for (const char* bytes : {
             "distance (m),loss\r\n250,101.5\r\n1500,120.25",
             "distance (m),loss\r250,101.5\r1500,120.25\r",
             "distance (m);loss\n250;101,5\n1500;120,25\n",
             "distance (m)\tloss\n250\t101,5\n1500\t120,25\n",
             "distance (m)|loss\n250|101.5\n1500|120.25\n",
             "distance (m)   loss\n  250  101.5\n 1500 120.25\n",
             "sep=;\ndistance (m);loss\n250;101.5\n1500;120.25\n",
             "\"distance (m)\",\"loss\"\n\"250\",\"101,5\"\n\"1500\",\"120,25\"\n",
             " DISTANCE (M) , Path Loss ,\n 250, 101.5,\n\n,,\n   \n1500, 120.25,\n,,\n",
             "Route 7, north\nFrequency,1800\nHeight,30\nCar,2\n\ndistance (m),loss\n250,101.5\n"
             "1500,120.25\n",
             "Position,Radio\ndistance (m),loss\n250,101.5\n1500,120.25\n",
             "distance,loss\n[km],[dB]\n0.25,101.5\n1.5,120.25\n",
             "distance,loss\nkm,dB\n0.25,101.5\n1.5,120.25\n",
             "distance,loss\n250 m,101.5 dB\n1.5km,120.25dB\n",
             "# distance_m loss\n2.5e+02 1.015E2\n# a stop\n1.5e3 +120.25\n",
             "```csv\ndistance_m,loss\n250,101.5\ndistance_m,loss\n1500,120.25\n```\n",
             "loss,note,distance_m\n101.5,\"a, \"\"b\"\"\nc\",250\n120.25,5\" dish,1500\n",
             "note,distance_m,loss\n\"stray,250,101.5\n\"b\",1500,120.25\n",
             ",distance_m,loss\n0,250,101.5\n1,1500,120.25\n",
             "250,101.5\n1500,120.25\n",
             "North road\n250;101,5\n1500;120,25\n",
             "Date 20240131\nCell 123456789012\ndistance_m,loss\n250,101.5\n1500,120.25\n",
             "250 101,5\n1500 120,25\n",
             "250,0 101,5\n1500,0 120,25\n",
             "250 ,101.5\n1500 ,120.25\n",
             "note,distance_m,loss\ncell 1234567890 a,250,101.5\ncell 1234567891 b,1500,120.25\n",
         })
    {
        ExpectPairs(test, bytes, CLEAN_PAIRS);
    }
}

void
TestUnits(Case& test)
{
    for (const char* heading : {"d (km)",
                                "d[KM]",
                                "d_km",
                                "d/km",
                                "DistanceKm",
                                "DISTANCEKM",
                                "distance in kilometres",
                                "distance (in km)",
                                "d\xEF\xBC\x88km\xEF\xBC\x89"})
    {
        test.Expect(ReadCell(heading, "2", Dimension::LENGTH) == 2000, heading);
    }
    const auto expect = [&test](const char* heading, const char* cell, Dimension d, double value) {
        test.ExpectNear(ReadCell(heading, cell, d).value_or(NAN), value, 1e-9, cell);
    };
    expect("h (ft)", "100", Dimension::LENGTH, 30.48);
    expect("h (m above sea)", "100", Dimension::LENGTH, 100);
    expect("d (mi)", "1", Dimension::LENGTH, 1609.344);
    expect("f_MHz", "868", Dimension::FREQUENCY, 868e6);
    expect("power (W)", "10", Dimension::POWER, 40);
    expect("power_mW", "100", Dimension::POWER, 20);
    expect("power (dBW)", "10", Dimension::POWER, 40);
    expect("RSRPdBm",
           "\xE2\x88\x92"
           "90",
           Dimension::POWER,
           -90); // U+2212, the minus sign
    expect("lat",
           "6\xC2\xB0"
           "30'36\"S",
           Dimension::LATITUDE,
           -6.51);
    expect("lat", "6.5\xB0 N", Dimension::LATITUDE, 6.5); // The degree sign of Windows-1252
    expect("lon", "3.25 W", Dimension::LONGITUDE, -3.25);
    expect("lon", "350", Dimension::LONGITUDE, -10);
    test.Expect(!ReadCell("lat", "91", Dimension::LATITUDE), "past the pole");
    test.Expect(!ReadCell("lat", "6.5 E", Dimension::LATITUDE), "a longitude");
    test.Expect(!ReadCell("power (W)", "0", Dimension::POWER), "no dBm for 0 W");

    const auto refuses = [&test](const char* heading, const char* fault) {
        test.ExpectRefusal([=] { ReadCell(heading, "2", Dimension::LENGTH); },
                           {"t.csv", heading, fault, "(km)"});
    };
    refuses("distance", "has no unit");
    refuses("distance (furlongs)", "no unit that is known");
    refuses("distance (100 m)", "no unit that is known");
    refuses("distance (dB)", "wrong kind");
    ExpectPairs(test,
                "distance,loss\n1 km,100\n700,90\n",
                "1000=100 t.csv: 1 row cannot be used: line 3: '700' in 'distance' has no unit");
}

void
TestThousands(Case& test)
{
    const std::string commas = "distance (m),loss\n";
    const std::string semicolons = "distance (m);loss\n";
    ExpectPairs(test, commas + "\"1,234.5\",100\n\"2,500\",110\n", "1234.5=100 2500=110 ");
    ExpectPairs(test, commas + "950,100\n\"2,500\",110\n", "950=100 2500=110 ");
    ExpectPairs(test, commas + "1.234,100\n2.500,110\n", "1.234=100 2.5=110 ");
    ExpectPairs(test, semicolons + "1.234,5;100\n2.500;110\n", "1234.5=100 2500=110 ");
    ExpectPairs(test,
                semicolons + "1\xC2\xA0"
                             "234,5;100\n2'500;110\n",
                "1234.5=100 2500=110 ");
    ExpectPairs(test, semicolons + "1,234;100\n2,500;110\n", "1.234=100 2.5=110 ");
    ExpectPairs(test, semicolons + "0.951;100\n2.500;110\n", "0.951=100 2.5=110 ");
    for (const std::string& bytes : {semicolons + "950;100\n2,500;110\n",
                                     semicolons + "950;100,5\n2.500;110\n",
                                     "distance (m)\tloss\n95\t100\n2,500\t110\n"s})
    {
        test.ExpectRefusal([&] { ReadPairs(bytes); }, {"line 3", "may be 2.5 or 2500"});
    }
}

void
TestDigits(Case& test)
{
    // The compiler rounds these literals correctly.
    test.Expect(ReadCell("x", "0.732115257092352", Dimension::NONE) == 0.732115257092352, "15");
    test.Expect(ReadCell("x", "-43.371482533333335", Dimension::NONE) == -43.371482533333335, "17");
    test.Expect(ReadCell("x", "719.878", Dimension::NONE) == 719.878, "short");
    test.Expect(ReadCell("x", ".5e-30", Dimension::NONE) == .5e-30, "small");
    for (const char* cell :
         {"nan", "inf", "1e999", "1e+", "0x10", "1.2.3", "12 5", "1,23,4", "-", "--1", "5-", "(5)"})
    {
        test.Expect(!ParseCellNumber(cell), cell);
    }
}

void
TestUnusableRows(Case& test)
{
    ExpectPairs(test,
                "Title\n\ndistance_m,loss\nn/a,n/a\n1,90\n2,\n\n3,101,5\n#N/A,4\n5,95\nTotal,185\n",
                "1=90 5=95 t.csv: 5 rows cannot be used: line 4: 'n/a' in 'distance_m' is not a "
                "number; line 6: 'loss' is empty; line 8: it has 3 cells for 2 columns (a decimal "
                "comma needs quotes); and 2 more");
    ExpectPairs(test,
                "road,distance_m,loss\r\n\"a\r\nb\",1,90\r\nc,2,91\r\nTotal,3,181\r\n",
                "1=90 2=91 t.csv: 1 row cannot be used: line 5: it sums up other rows");
    ExpectPairs(test,
                "1,?\n2,91\n3,92\n",
                "2=91 3=92 t.csv: 1 row cannot be used: line 1: '?' in 'column 2' is not a number");
}

void
TestText(Case& test)
{
    const auto readName = [](const std::string& bytes) {
        TableReader table(bytes, "t.csv");
        table.NextRow();
        return table.GetText(0);
    };
    test.Expect(readName("name,x\n\" a,\"\"b\"\"\n\x1B\",1\n") == "a,\"b\"", "quotes and controls");
    test.Expect(readName("name,x\n#1,1\n") == "#1", "not a comment");
    // U+00E9, and U+1F4E1 as a surrogate pair
    test.Expect(readName("\xFF\xFE" + Widen("name,x\n", 2, false) + "\xE9\0\x3D\xD8\xE1\xDC"s +
                         Widen(",1\n", 2, false)) == "\xC3\xA9\xF0\x9F\x93\xA1",
                "UTF-16");
    const Warnings warnings;
    test.Expect(readName("name,x\nCaf\xE9 \x80,1\n") == "Caf\xC3\xA9 \xE2\x82\xAC", "Windows-1252");
    test.ExpectText(warnings.GetText(), {"line 2", "Windows-1252"});

    const TableReader zones("d (km),zone: A1=Coastal/B=Sea\n0,B\n", "t.csv");
    test.Expect(zones.FindColumn({"zone"}) == 1U, "a remark after a colon");
}

void
TestRefusals(Case& test)
{
    const auto refuses =
        [&test](const std::string& bytes, const char* why, Case::Where where = {}) {
            test.ExpectRefusal([&] { ReadPairs(bytes); }, {"t.csv", why}, where);
        };
    refuses("", "is empty");
    refuses("\n \n", "is empty");
    refuses("PK\x03\x04....", "save the sheet as CSV");
    refuses("{\"rssi\":-112}", "JSON");
    refuses("\x01\x02\x03\x04\x05\x06", "binary");
    refuses("\xFF\xFE" + Widen(CLEAN, 2, false) + '1', "cut short");
    refuses("range_m,loss\n1,2\n", "its columns are 'range_m', 'loss'");
    refuses("distance_m,loss,loss\n1,2,3\n", "two columns called 'loss'");
    refuses(CLEAN + "distance (km),loss\n2,130\n", "line 4: a second, different header");
    refuses(std::string(TextSource::WINDOW, '1'), "longer than");
    refuses(CLEAN + std::string(TextSource::WINDOW, '1'), "line 4: the row is longer than");
    test.ExpectRefusal([] { TableReader("no/such.csv"); }, {"no/such.csv", "cannot open"});
    test.ExpectRefusal([] { TableReader("."); }, {"cannot read"});
}

/// Rows, line ends and UTF-16 all fall across the edges of the blocks in which a file is read.
void
TestLongFile(Case& test)
{
    constexpr std::size_t ROWS = 60'000;
    std::string text = "n,note\r\n";
    for (std::size_t i = 1; i <= ROWS; ++i)
    {
        text += std::to_string(i) + ",\"a\r\nb\"\r\n";
    }
    for (const std::string& bytes : {text, Widen(text, 2, false)})
    {
        const std::string path = test.CreateTempDirFilename("long.csv");
        std::ofstream(path, std::ios::binary) << bytes;
        TableReader table(path);
        const auto column = table.AsNumbers(0, Dimension::NONE);
        std::size_t rows = 0;
        std::size_t right = 0;
        while (table.NextRow())
        {
            ++rows;
            right += table.GetNumber(column) == rows && table.GetLine() == 2 * rows;
        }
        test.Expect(rows == ROWS && right == ROWS, Concat(right, " of ", rows, " rows are right"));
    }
}

void
TestNumbersAsText(Case& test)
{
    const auto expect = [&test](const std::string& text, const std::string& wanted) {
        test.Expect(text == wanted, text + " is not " + wanted);
    };
    // The double nearest to 0.1, plus that nearest to 0.2, is 0.3 + 4.4e-17.
    expect(FormatNumber(0.30000000000000004), "0.30000000000000004");
    expect(FormatRounded(0.30000000000000004), "0.3");
    expect(FormatNumber(3.5e9), "3500000000");
    expect(FormatNumber(1e-7), "1e-07");
    expect(FormatNumber(-0.0), "0");
    expect(FormatRounded(2.0 / 3, 5), "0.66667");
    expect(FormatFixed(-120.126, 2), "-120.13");
    test.Expect(FormatFixed(-1e308, 17).size() == 1 + 309 + 1 + 17, "the longest number");
    for (const double value : {1.0 / 3, -2e9 / 7, 1.7976931348623157e308, 5e-324})
    {
        test.Expect(ParseNumber(FormatNumber(value)) == value, Concat(value, " reads back"));
    }
    test.Expect(ParseNumber("+.5") == 0.5 && ParseNumber("1e-999") == 0.0, "a plus; too small");
    for (const char* text : {"", "+", "+-1", "1e", "1e999", "nan", "inf", "0x10", "1,5", "1 "})
    {
        test.Expect(!ParseNumber(text), text);
    }
    expect(Quote("a\xC3\xA9z", 2), "'a\xC3\xA9...'"); // A character is never cut in two
    expect(ListUsualUnits(Dimension::LENGTH), "(m), (km), (ft) or (mi)");
}

const Suite g_tableSuite("pathloss-table",
                         {{"encodings", TestEncodings},
                          {"layouts", TestLayouts},
                          {"units", TestUnits},
                          {"thousands and decimals", TestThousands},
                          {"digits", TestDigits},
                          {"numbers as text", TestNumbersAsText},
                          {"unusable rows", TestUnusableRows},
                          {"text", TestText},
                          {"refusals", TestRefusals},
                          {"a long file", TestLongFile}});

} // namespace
