// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-drive-test.h"

#include "pathloss-drive-faults.h"
#include "pathloss-drive-rows.h"
#include "pathloss-drive-samples.h"

#include "ns3/pathloss-attributes.h"
#include "ns3/pathloss-error.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss
{

using namespace detail;

namespace
{

/// Warn if the distances of a column are not those from the base, as with a wrong unit.
void
CompareDistancesWithSite(const std::vector<DriveTest>& tests,
                         const std::string& path,
                         const DriveTestOptions& options)
{
    std::size_t placed = 0;
    std::size_t apart = 0;
    for (const DriveTest& test : tests)
    {
        for (const auto& sample : test.samples)
        {
            const double fromSite =
                std::hypot(double{sample.x}, double{sample.y}, options.heightDifference);
            placed += !std::isnan(fromSite);
            apart += std::abs(fromSite - sample.distance) > 0.25 * fromSite + 30;
        }
    }
    if (2 * apart > placed || (placed == 0 && options.site))
    {
        const std::string& column = tests.front().distanceFrom;
        Warn(Concat(path,
                    ": most distances in ",
                    QuoteCell(column),
                    " are not those from ",
                    options.site ? SpellOption(options, "site") : "the coordinates",
                    ". The column is used; check its unit and the site, or ignore it with ",
                    SpellOption(options, "ignoredColumns", column)));
    }
}

/// Leave out piles of one value and wild rows, and name them.
void
LeaveOutFaults(std::vector<DriveTest>& tests,
               const std::string& path,
               const DriveTestOptions& options,
               bool measuredPower)
{
    const auto toText = [&](double loss) {
        return measuredPower ? FormatRounded(options.eirp.value_or(0) - loss, 5) + " dBm"
                             : FormatRounded(loss, 5) + " dB";
    };
    std::vector<std::string> faults;
    for (const Pile& pile : LeaveOutPiles(tests))
    {
        faults.push_back(Concat(pile.rows,
                                " repeats of ",
                                toText(pile.loss),
                                pile.isFloor ? ", which is taken as the receiver's floor"
                                             : ", which looks like a logger's placeholder"));
    }
    std::size_t rows = 0;
    for (DriveTest& test : tests)
    {
        const auto wild = static_cast<std::ptrdiff_t>(LeaveOutWildRows(test));
        std::for_each(test.leftOut.end() - wild, test.leftOut.end(), [&](const auto& sample) {
            faults.push_back(Concat("line ",
                                    sample.line,
                                    ", whose ",
                                    toText(sample.loss),
                                    " at ",
                                    FormatQuantity(std::round(sample.distance), Unit::METRE),
                                    " is far from all other rows"));
        });
        rows += test.leftOut.size();
    }
    constexpr std::size_t MOST_NAMED = 3;
    if (faults.size() > MOST_NAMED)
    {
        faults.resize(MOST_NAMED);
        faults.emplace_back("and more");
    }
    if (rows > 0)
    {
        Warn(Concat(path,
                    ": ",
                    rows,
                    rows == 1 ? " row is" : " rows are",
                    " left out: ",
                    Join(faults, "; "),
                    ". To keep such rows, give ",
                    SpellOption(options, "keepAll")));
    }
}

/// The receiver's floor as a loss on the samples' own scale, if the user gave one.
std::optional<double>
GetFloorAsLoss(const std::vector<DriveTest>& tests,
               const DriveTestOptions& options,
               bool measuredPower)
{
    if (options.minPower)
    {
        if (!measuredPower && !options.eirp)
        {
            Refuse(SpellOption(options, "minPower"),
                   " is a power but the file has losses; give ",
                   SpellOption(options, "eirp"),
                   " too, or give the floor as the greatest loss, such as ",
                   SpellOption(options, "maxLoss", "150dB"));
        }
        return options.eirp.value_or(0) - *options.minPower;
    }
    if (options.maxLoss && !tests.front().isAbsolute)
    {
        Refuse(SpellOption(options, "maxLoss"),
               " is a loss but the file has powers; give ",
               SpellOption(options, "eirp"),
               " too, or give the floor as the weakest power, such as ",
               SpellOption(options, "minPower", "-120dBm"));
    }
    if (options.maxLoss || !options.floorIsWeakestSample)
    {
        return options.maxLoss;
    }
    double weakest = std::numeric_limits<double>::lowest();
    for (const DriveTest& test : tests)
    {
        for (const auto& sample : test.samples)
        {
            weakest = std::max(weakest, sample.loss);
        }
    }
    return weakest;
}

/// Leave out what lies past the floor, and note where the samples were cut off.
void
ApplyFloor(std::vector<DriveTest>& tests, double floor, const std::string& path)
{
    constexpr double SAME = 1e-6; // dB
    double first = NAN;
    bool inWholeDecibels = true;
    std::size_t atFloor = 0;
    std::size_t inLastDecibel = 0;
    for (const DriveTest& test : tests)
    {
        for (const auto& sample : test.samples)
        {
            first = std::isnan(first) ? sample.loss : first;
            inWholeDecibels =
                inWholeDecibels && std::abs(std::remainder(sample.loss - first, 1)) < SAME;
            const double margin = floor - sample.loss;
            atFloor += std::abs(margin) < SAME;
            inLastDecibel += margin >= SAME && margin < 1 + SAME;
        }
    }

    // Some receivers report the floor itself for whatever is weaker. Those samples are lost too.
    const bool piledUp = atFloor > 10 + 2 * inLastDecibel;
    const double limit = piledUp ? floor - SAME : floor + SAME;
    // A rounded value stands for half a decibel either side of it.
    const double maxLoss = inWholeDecibels ? first + std::floor(limit - first) + 0.5 : floor + SAME;
    std::size_t past = 0;
    bool anyLeft = false;
    for (DriveTest& test : tests)
    {
        past += LeaveOut(test, [limit](const auto& sample) { return sample.loss > limit; });
        test.maxLoss = std::min(maxLoss, test.maxLoss.value_or(maxLoss));
        anyLeft = anyLeft || !test.samples.empty();
    }
    if (!anyLeft)
    {
        Refuse(path, ": every sample is weaker than the floor; check its sign and its unit");
    }
    if (past > 0)
    {
        Warn(Concat(path,
                    ": ",
                    past,
                    piledUp ? " samples at or past" : " samples past",
                    " the floor are left out"));
    }
}

/// Warn of the first test that a stop outweighs.
void
WarnOfLongStop(const std::vector<DriveTest>& tests,
               const std::string& path,
               const DriveTestOptions& options)
{
    for (const DriveTest& test : tests)
    {
        if (const auto stop = test.samples.empty() ? std::nullopt : FindLongStop(test))
        {
            Warn(Concat(path,
                        ": one place has ",
                        FormatFixed(100 * stop->share, 0),
                        " % of the samples",
                        options.by.empty() ? "" : " of " + QuoteCell(test.group),
                        ", and pulls the fit towards it. With one sample of each place the "
                        "exponent is about ",
                        FormatFixed(stop->exponent, 1),
                        "; for that, give ",
                        SpellOption(options, "average", FormatRounded(STOP_SIZE))));
            return;
        }
    }
}

/// Refuse numbers that no file could make sense of.
void
CheckDriveTestOptions(const DriveTestOptions& options)
{
    CheckLimits(SpellOption(options, "eirp"), options.eirp.value_or(0), Unit::DBM, {-100, 150});
    CheckLimits(SpellOption(options, "average"),
                options.average.value_or(1),
                Unit::METRE,
                {0.01, 1e5});
    if (options.from && options.to && *options.from >= *options.to)
    {
        Refuse(SpellOption(options, "from"),
               " is not less than ",
               SpellOption(options, "to"),
               "; swap them");
    }
}

} // namespace

std::vector<DriveTest>
ReadDriveTests(const std::string& path, const DriveTestOptions& options)
{
    CheckDriveTestOptions(options);
    TableReader table(path);
    const DriveColumns columns = FindDriveColumns(table, options);
    std::vector<DriveTest> tests = ReadDriveRows(table, columns, options);
    const auto& headings = table.GetColumns();
    for (DriveTest& test : tests)
    {
        test.isAbsolute = !columns.levelIsPower || options.eirp.has_value();
        test.distanceFrom =
            columns.distance ? headings[columns.distance->index].title : "coordinates";
        test.lossFrom = headings[columns.level.index].title;
        test.snrFrom = columns.snr ? headings[columns.snr->index].title : "";
    }

    if (columns.distance && (options.site || columns.base))
    {
        CompareDistancesWithSite(tests, path, options);
    }
    if (options.eirp && !columns.levelIsPower && !options.minPower)
    {
        Warn(Concat(SpellOption(options, "eirp"),
                    " is not used: ",
                    QuoteCell(tests.front().lossFrom),
                    " is a loss already"));
    }
    if (!options.keepAll)
    {
        LeaveOutFaults(tests, path, options, columns.levelIsPower);
    }
    if (const auto floor = GetFloorAsLoss(tests, options, columns.levelIsPower))
    {
        ApplyFloor(tests, *floor, path);
    }
    if (!options.average)
    {
        WarnOfLongStop(tests, path, options);
        return tests;
    }
    for (DriveTest& test : tests)
    {
        AveragePlaces(test.samples, *options.average);
    }
    return tests;
}

DriveTest
ReadDriveTest(const std::string& path, const DriveTestOptions& options)
{
    if (!options.by.empty())
    {
        Refuse("ReadDriveTest() gives one test; for DriveTestOptions::by, call ReadDriveTests()");
    }
    return std::move(ReadDriveTests(path, options).front());
}

} // namespace ns3::pathloss
