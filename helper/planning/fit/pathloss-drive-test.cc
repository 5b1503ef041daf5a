// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-drive-test.h"

#include "pathloss-drive-columns.h"

#include "ns3/pathloss-attributes.h"
#include "ns3/pathloss-error.h"
#include "ns3/pathloss-math.h"

#include <algorithm>
#include <cmath>
#include <filesystem>

namespace ns3::pathloss
{

using namespace detail;

namespace
{

// Loggers write 0, 99, -200, -32768 and the like where they measured nothing.
constexpr double WEAKEST_POWER = -200; //!< Real powers are above this, in dBm
constexpr double STRONGEST_POWER = 60; //!< Real powers are below this, in dBm
constexpr double GREATEST_LOSS = 400;  //!< Real losses are below this, in dB

/// A sample this far from the site, in metres, has a wrong place or the site has.
constexpr double FARTHEST_FROM_SITE = 1e6;

/// Turns the rows of a table into samples.
class SampleReader
{
  public:
    SampleReader(TableReader& table, const DriveColumns& columns, const DriveTestOptions& options)
        : m_table(table),
          m_columns(columns),
          m_options(options),
          m_frame(options.site)
    {
    }

    /// \return the current row's sample; or nothing, and then the table has counted the row
    std::optional<DriveTest::Sample> Read()
    {
        const auto loss = ReadLoss();
        const auto position = loss ? ReadPosition() : std::nullopt;
        const auto distance = loss ? ReadDistance(position) : std::nullopt;
        if (!distance)
        {
            return std::nullopt;
        }
        DriveTest::Sample sample{*distance, *loss};
        if (position)
        {
            sample.x = static_cast<float>(position->x);
            sample.y = static_cast<float>(position->y);
        }
        return sample;
    }

  private:
    /// Count the current row as unusable.
    std::nullopt_t Reject(std::string_view reason)
    {
        m_table.RejectRow(reason);
        return std::nullopt;
    }

    /// \return the row's loss in dB; or nothing, and then the row is counted
    std::optional<double> ReadLoss()
    {
        const auto level = m_table.GetNumber(m_columns.level);
        if (!level)
        {
            return std::nullopt;
        }
        if (!m_columns.levelIsPower)
        {
            if (*level <= 0)
            {
                return Reject("the loss is not above 0 dB (for a power, give --power-column)");
            }
            return *level < GREATEST_LOSS ? level : Reject("the loss is 400 dB or more");
        }
        if (*level <= WEAKEST_POWER || *level >= STRONGEST_POWER || *level == 0)
        {
            return Reject("the power is a placeholder: 0, or not between -200 and 60 dBm");
        }
        if (m_options.eirp && *level >= *m_options.eirp)
        {
            return Reject("the power is not below the EIRP");
        }
        return m_options.eirp.value_or(0) - *level;
    }

    /// \return the row's place in metres from the site, or else from the first place; if it has one
    std::optional<Vector> ReadPosition()
    {
        if (!m_columns.latitude || !m_columns.longitude)
        {
            return std::nullopt;
        }
        const auto read = [this](const NumberColumn& column) {
            return m_columns.distance ? m_table.GetOptionalNumber(column)
                                      : m_table.GetNumber(column);
        };
        const auto latitude = read(*m_columns.latitude);
        const auto longitude = read(*m_columns.longitude);
        if (!latitude || !longitude || (*latitude == 0 && *longitude == 0))
        {
            return std::nullopt;
        }
        const GeoPoint place{*latitude, *longitude};
        if (!m_frame)
        {
            m_frame.emplace(place);
        }
        // Roughly, and before the frame is asked: it refuses the far side of the earth.
        constexpr double RADIANS_PER_DEGREE = PI / 180;
        constexpr double METRES_PER_DEGREE = 111e3;
        const GeoPoint origin = m_frame->GetOrigin();
        const double east = std::remainder(place.longitude - origin.longitude, 360) *
                            std::cos(origin.latitude * RADIANS_PER_DEGREE);
        if (std::hypot(east, place.latitude - origin.latitude) * METRES_PER_DEGREE >
            FARTHEST_FROM_SITE)
        {
            return m_columns.distance ? std::nullopt
                                      : Reject("it is over 1000 km from --site, which is LAT,LON");
        }
        return m_frame->ToPosition(place);
    }

    /// The row's distance in metres: from its column, or else from its position.
    std::optional<double> ReadDistance(const std::optional<Vector>& position)
    {
        if (!m_columns.distance && !position)
        {
            return Reject("the place is 0, 0, as from a receiver with no fix");
        }
        const auto distance =
            m_columns.distance ? m_table.GetNumber(*m_columns.distance)
                               : std::hypot(position->x, position->y, m_options.heightDifference);
        if (distance && (*distance < LENGTH_LIMITS.min || *distance > LENGTH_LIMITS.max))
        {
            return Reject("the distance is not between 1 mm and 10000 km");
        }
        return distance;
    }

    TableReader& m_table;              //!< The table
    const DriveColumns& m_columns;     //!< Its columns
    const DriveTestOptions& m_options; //!< What the user said of it
    std::optional<LocalFrame> m_frame; //!< About the site, or else the first sample
};

/// Warn if the distances of a column are not those from the site, as with a wrong unit.
void
CompareDistancesWithSite(const DriveTest& test, const std::string& path, double heightDifference)
{
    std::size_t placed = 0;
    std::size_t apart = 0;
    for (const auto& sample : test.samples)
    {
        const double fromSite = std::hypot(double{sample.x}, double{sample.y}, heightDifference);
        placed += !std::isnan(fromSite);
        apart += std::abs(fromSite - sample.distance) > 0.25 * fromSite + 30;
    }
    if (2 * apart > placed || placed == 0)
    {
        Warn(Concat(path,
                    ": most distances in ",
                    QuoteCell(test.distanceFrom),
                    " are not those from --site. The column is used; check its unit and the site"));
    }
}

/// The receiver's floor as a loss on the samples' own scale, if the user gave one.
std::optional<double>
GetFloorAsLoss(const DriveTest& test, const DriveTestOptions& options, bool measuredPower)
{
    if (options.minPower)
    {
        if (!measuredPower && !options.eirp)
        {
            Refuse("--floor is a power but the file has losses; give --eirp too, or give the floor "
                   "as the greatest loss, such as --floor=150dB");
        }
        return options.eirp.value_or(0) - *options.minPower;
    }
    if (options.maxLoss && !test.isAbsolute)
    {
        Refuse("--floor is a loss but the file has powers; give --eirp too, or give the floor as "
               "the weakest power, such as --floor=-120dBm");
    }
    if (options.maxLoss || !options.floorIsWeakestSample)
    {
        return options.maxLoss;
    }
    return std::max_element(test.samples.begin(),
                            test.samples.end(),
                            [](const auto& a, const auto& b) { return a.loss < b.loss; })
        ->loss;
}

/// Leave out what lies past the floor, and note where the samples were cut off.
void
ApplyFloor(DriveTest& test, double floor, const std::string& path)
{
    constexpr double SAME = 1e-6; // dB
    auto& samples = test.samples;
    const double first = samples.front().loss;
    bool inWholeDecibels = true;
    std::size_t atFloor = 0;
    std::size_t inLastDecibel = 0;
    for (const auto& sample : samples)
    {
        inWholeDecibels =
            inWholeDecibels && std::abs(std::remainder(sample.loss - first, 1)) < SAME;
        const double margin = floor - sample.loss;
        atFloor += std::abs(margin) < SAME;
        inLastDecibel += margin >= SAME && margin < 1 + SAME;
    }

    // Some receivers report the floor itself for whatever is weaker. Those samples are lost too.
    const bool piledUp = atFloor > 10 + 2 * inLastDecibel;
    const double limit = piledUp ? floor - SAME : floor + SAME;
    const std::size_t before = samples.size();
    samples.erase(std::remove_if(samples.begin(),
                                 samples.end(),
                                 [limit](const auto& sample) { return sample.loss > limit; }),
                  samples.end());
    if (samples.empty())
    {
        Refuse(path, ": every sample is weaker than --floor; check its sign and its unit");
    }
    if (samples.size() < before)
    {
        Warn(Concat(path,
                    ": ",
                    before - samples.size(),
                    piledUp ? " samples at or past" : " samples past",
                    " the floor are left out"));
    }
    // A rounded value stands for half a decibel either side of it.
    test.maxLoss = inWholeDecibels ? first + std::floor(limit - first) + 0.5 : floor + SAME;
}

} // namespace

DriveTest
ReadDriveTest(const std::string& path, const DriveTestOptions& options)
{
    if (options.eirp)
    {
        CheckLimits("--eirp", *options.eirp, Unit::DBM, {-100, 150});
    }
    TableReader table(path);
    const DriveColumns columns = FindDriveColumns(table, options);
    const auto& headings = table.GetColumns();

    DriveTest test;
    test.isAbsolute = !columns.levelIsPower || options.eirp.has_value();
    test.distanceFrom = columns.distance ? headings[columns.distance->index].title : "coordinates";
    test.lossFrom = headings[columns.level.index].title;
    SampleReader reader(table, columns, options);
    std::error_code noSize; // A pipe has none
    const auto size = static_cast<double>(std::filesystem::file_size(path, noSize));
    for (std::size_t row = 1; table.NextRow(); ++row)
    {
        if (options.onProgress && row % 65536 == 0 && !noSize)
        {
            options.onProgress(std::min(static_cast<double>(table.CountBytesRead()) / size, 0.999));
        }
        if (const auto sample = reader.Read())
        {
            test.samples.push_back(*sample);
        }
    }
    if (options.onProgress)
    {
        options.onProgress(1);
    }
    test.unusableRows = table.CountUnusableRows();
    if (test.samples.empty())
    {
        Refuse(test.unusableRows > 0 ? table.DescribeUnusableRows()
                                     : path + " has a header but no rows");
    }
    table.WarnOfUnusableRows();

    if (columns.distance && options.site)
    {
        CompareDistancesWithSite(test, path, options.heightDifference);
    }
    if (options.eirp && !columns.levelIsPower && !options.minPower)
    {
        Warn(Concat("--eirp is not used: ", QuoteCell(test.lossFrom), " is a loss already"));
    }
    if (const auto floor = GetFloorAsLoss(test, options, columns.levelIsPower))
    {
        ApplyFloor(test, *floor, path);
    }
    return test;
}

} // namespace ns3::pathloss
