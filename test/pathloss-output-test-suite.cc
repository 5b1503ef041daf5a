// SPDX-License-Identifier: GPL-2.0-only

#include "../helper/planning/output/pathloss-gnuplot.h"
#include "../helper/planning/output/pathloss-output-file.h"
#include "../helper/planning/output/pathloss-report.h"
#include "../model/support/pathloss-text.h"

#include "ns3/pathloss-error.h"
#include "ns3/pathloss-plot.h"
#include "ns3/pathloss-write-file.h"
#include "ns3/test.h"

#include <cmath>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <sstream>

using namespace ns3;
using namespace ns3::pathloss;
using detail::OutputFile;
using detail::Report;

namespace
{

namespace fs = std::filesystem;

/**
 * \param path a file
 * \return its bytes
 */
std::string
ReadBack(const fs::path& path)
{
    std::ostringstream bytes;
    bytes << std::ifstream(path, std::ios::binary).rdbuf();
    return bytes.str();
}

/**
 * \param folder a folder
 * \return how many entries it has, hidden ones included
 */
long
CountEntries(const fs::path& folder)
{
    return std::distance(fs::directory_iterator(folder), fs::directory_iterator());
}

/**
 * \ingroup pathloss
 * An output file is replaced whole or not at all.
 */
class OutputFileTestCase : public TestCase
{
  public:
    OutputFileTestCase()
        : TestCase("An output file is replaced whole or not at all")
    {
    }

  private:
    void DoRun() override
    {
        const fs::path folder = CreateTempDirFilename("whole");
        fs::create_directories(folder);
        const fs::path path = folder / "map.csv";
        WriteFile(path, "old");
        fs::permissions(path, fs::perms::owner_read | fs::perms::owner_write);
        {
            OutputFile abandoned(path);
            abandoned.Write("half");
            NS_TEST_EXPECT_MSG_EQ(ReadBack(path), "old", "changed before the commit");
        }
        NS_TEST_EXPECT_MSG_EQ(ReadBack(path), "old", "changed with no commit");
        NS_TEST_EXPECT_MSG_EQ(CountEntries(folder), 1, "a draft was left");
        {
            const OutputFile interrupted(path);
            NS_TEST_EXPECT_MSG_EQ(CountEntries(folder), 2, "the draft is not beside the file");
            OutputFile::RemoveDrafts();
            NS_TEST_EXPECT_MSG_EQ(CountEntries(folder), 1, "a signal would leave a draft");
        }

        fs::create_symlink("map.csv", folder / "link.csv");
        WriteFile(folder / "link.csv", "new");
        NS_TEST_EXPECT_MSG_EQ(ReadBack(path), "new", "the link was not followed");
        NS_TEST_EXPECT_MSG_EQ(static_cast<int>(fs::status(path).permissions()),
                              0600,
                              "a private file became readable");

        int refusals = 0;
        for (const fs::path& bad : {folder, folder / "no" / "map.csv", fs::path()})
        {
            try
            {
                WriteFile(bad, "new");
            }
            catch (const Error&)
            {
                ++refusals;
            }
        }
        NS_TEST_EXPECT_MSG_EQ(refusals, 3, "a path that cannot be written was accepted");
    }
};

/**
 * \ingroup pathloss
 * A report in each format.
 */
class ReportTestCase : public TestCase
{
  public:
    ReportTestCase()
        : TestCase("A report prints as a table, CSV and JSON")
    {
    }

  private:
    void DoRun() override
    {
        Report report;
        const auto print = [&report](Report::Format format) {
            std::ostringstream out;
            report.Print(out, format);
            return out.str();
        };
        report.AddTable({"sites", {"name", "loss_db"}, {{"Žiar", 120.126}, {"=1,\"2\"", NAN}}});
        NS_TEST_EXPECT_MSG_EQ(print(Report::Format::JSON),
                              "[\n  {\"name\": \"Žiar\", \"loss_db\": 120.126},\n"
                              "  {\"name\": \"=1,\\\"2\\\"\", \"loss_db\": null}\n]\n",
                              "a table alone is a list");

        report.Add("samples", 3616);
        report.AddPassage("code", "a;\nb");
        NS_TEST_EXPECT_MSG_EQ(print(Report::Format::TABLE),
                              "samples  3616\n\n"
                              "name    loss_db\n"
                              "Žiar     120.13\n"
                              "=1,\"2\"        -\n\n"
                              "a;\nb\n",
                              "table");
        NS_TEST_EXPECT_MSG_EQ(print(Report::Format::CSV),
                              "name,loss_db,samples,code\n"
                              "Žiar,120.126,3616,\"a; b\"\n"
                              "\"'=1,\"\"2\"\"\",,3616,\"a; b\"\n",
                              "CSV");
        NS_TEST_EXPECT_MSG_EQ(print(Report::Format::JSON),
                              "{\n  \"samples\": 3616,\n  \"sites\": [\n"
                              "    {\"name\": \"Žiar\", \"loss_db\": 120.126},\n"
                              "    {\"name\": \"=1,\\\"2\\\"\", \"loss_db\": null}\n  ],\n"
                              "  \"code\": \"a;\\nb\"\n}\n",
                              "JSON");

        NS_TEST_EXPECT_MSG_EQ(detail::QuoteForCsv("\t@SUM(A1)"), " '@SUM(A1)", "after a tab");
        NS_TEST_EXPECT_MSG_EQ(detail::QuoteForCsv("a;+1"), "\"a;'+1\"", "after a semicolon");
        NS_TEST_EXPECT_MSG_EQ(detail::QuoteForCsv("north-1"), "north-1", "an ordinary name");
        NS_TEST_EXPECT_MSG_EQ(detail::ToPrintable("\x1b[2J\xe9t"), " [2J\xEF\xBF\xBDt", "bytes");
    }
};

/**
 * \ingroup pathloss
 * Whatever a plot's strings hold, gnuplot shows them and runs nothing.
 */
class PlotTestCase : public TestCase
{
  public:
    PlotTestCase()
        : TestCase("Text in a plot stays text")
    {
    }

  private:
    void DoRun() override
    {
        // In octal, " is 042, 1 is 061 and ` is 140.
        NS_TEST_EXPECT_MSG_EQ(detail::QuoteForGnuplot("\"1`a"), R"("\042\061\140a")", "escapes");

        const fs::path folder = CreateTempDirFilename("plot");
        fs::create_directories(folder);
        const std::string text = "`touch ran`\"1; system('touch ran') #@x_y 5%d \\";
        Plot plot;
        plot.title = "title " + text;
        plot.x.label = "axis " + text;
        plot.series.push_back({"curve " + text, {{0, 0}, {1, 1}, {NAN, 0}, {1, 0}, {0, 1}}});
        plot.labels.push_back({"label " + text, {0, 0}});
        Plot::Image& image = plot.image.emplace(Plot::Image{});
        image.corner = {0, 1};
        image.columns = 2;
        image.values = {0, 1, NAN, 0};
        image.categories = {"5%d `a`", "b" + text};

        const fs::path path = folder / "<touch ran;`touch ran`.svg";
        const bool drawn = SavePlot(plot, path);
        NS_TEST_EXPECT_MSG_EQ(ReadBack(path.string() + ".dat"),
                              "2 0 1\n1 0 1\n0 NaN 0\n\n\n0 0\n1 1\n\n1 0\n0 1\n\n\n",
                              "the data");
        NS_TEST_EXPECT_MSG_EQ(CountEntries(folder), (drawn ? 3 : 2), "another file appeared");
        if (!drawn)
        {
            std::cout << "SKIPPED " << GetName() << ": gnuplot is not installed\n";
            return;
        }
        const std::string svg = ReadBack(path);
        for (const std::string place : {"title ", "axis ", "curve ", "label "})
        {
            NS_TEST_EXPECT_MSG_NE(svg.find(place + text), std::string::npos, place << "changed");
        }
        NS_TEST_EXPECT_MSG_NE(svg.find(">5%d `a`<"), std::string::npos, "a category changed");
    }
};

/**
 * \ingroup pathloss
 * Files, reports and plots.
 */
class PathLossOutputTestSuite : public TestSuite
{
  public:
    PathLossOutputTestSuite()
        : TestSuite("pathloss-output", Type::UNIT)
    {
        AddTestCase(new OutputFileTestCase);
        AddTestCase(new ReportTestCase);
        AddTestCase(new PlotTestCase);
    }
};

PathLossOutputTestSuite g_pathLossOutputTestSuite; //!< Registers the suite

} // namespace
