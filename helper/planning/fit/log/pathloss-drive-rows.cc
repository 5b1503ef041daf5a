// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-drive-rows.h"

#include "pathloss-drive-labels.h"

#include "ns3/pathloss-attributes.h"
#include "ns3/pathloss-error.h"
#include "ns3/pathloss-math.h"

#include <algorithm>
#include <cmath>
#include <filesystem>

namespace ns3::pathloss::detail
{
namespace
{

// Loggers write 0, 99, -200, -32768 and the like where they measured nothing.
constexpr double WEAKEST_POWER = -200; //!< Real powers are above this, in dBm
constexpr double STRONGEST_POWER = 60; //!< Real powers are below this, in dBm
constexpr double GREATEST_LOSS = 400;  //!< Real losses are below this, in dB
constexpr double LEAST_SNR = -50;      //!< Real SNRs are above this, in dB

/// A sample this far from the site, in metres, has a wrong place or the site has.
constexpr double FARTHEST_FROM_SITE = 1e6;

/// The distance in metres, roughly. Unlike a LocalFrame it takes the far side of the earth.
double
GetRoughDistance(const GeoPoint& from, const GeoPoint& to)
{
    constexpr double METRES_PER_DEGREE = 111e3;
    const double east =
        std::remainder(to.longitude - from.longitude, 360) * std::cos(from.latitude * PI / 180);
    return std::sqrt(Square(east) + Square(to.latitude - from.latitude)) * METRES_PER_DEGREE;
}

/// Notes whether one end of the links stands still.
class EndWatch
{
  public:
    /// \param place where the end is in one more row
    void Add(const GeoPoint& place)
    {
        // A vote, so that a stale fix in the first row does not make a mast move.
        constexpr double GPS_ERROR = 30; // m
        const bool isThere = m_lead > 0 && GetRoughDistance(m_place, place) < GPS_ERROR;
        m_moves += m_rows++ > 0 && !isThere;
        m_place = m_lead == 0 ? place : m_place;
        m_lead += isThere || m_lead == 0 ? 1 : -1;
    }

    /// \return the share of the rows in which it was away from its usual place
    double GetShareAway() const
    {
        return m_moves / std::max(m_rows, 1.0);
    }

    /// \return its usual place, if it is nearly always there
    std::optional<GeoPoint> GetFixedPlace() const
    {
        return m_rows > 0 && GetShareAway() < 0.05 ? std::optional(m_place) : std::nullopt;
    }

  private:
    GeoPoint m_place;  //!< The place that leads the vote
    double m_lead{0};  //!< By how many rows
    double m_moves{0}; //!< How many rows were elsewhere
    double m_rows{0};  //!< How many there were in all
};

/// The rows of one cell or carrier.
struct RowGroup
{
    LabelWatch labels;   //!< Whether they are of one link
    DriveTest test{};    //!< Their samples
    EndWatch base{};     //!< If rows have both ends, what the headings call the base
    EndWatch terminal{}; //!< And the other
};

/// Turns the rows of a table into samples.
class SampleReader
{
  public:
    SampleReader(TableReader& table, const DriveColumns& columns, const DriveTestOptions& options)
        : m_table(table),
          m_columns(columns),
          m_options(options),
          m_frame(options.site),
          m_notALoss("the loss is not above 0 dB (for a power, give " +
                     SpellOption(options, "powerColumn") + ')'),
          m_tooFar(options.site ? "it is over 1000 km from " + SpellOption(options, "site") +
                                      ", which is LAT,LON"
                                : "its ends are over 1000 km apart")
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
        sample.line = static_cast<std::uint32_t>(m_table.GetLine());
        if (position)
        {
            sample.x = static_cast<float>(position->x);
            sample.y = static_cast<float>(position->y);
        }
        return sample;
    }

    /// Add the sample that was just read to a group.
    void AddTo(RowGroup& group, const DriveTest::Sample& sample) const
    {
        group.test.samples.push_back(sample);
        group.labels.Add();
        if (m_columns.base && !std::isnan(sample.x))
        {
            group.base.Add(m_frame->GetOrigin());
            group.terminal.Add(m_place);
        }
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
                return Reject(m_notALoss);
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
        const double loss = m_options.eirp.value_or(0) - *level;
        if (!m_columns.snr)
        {
            return loss;
        }
        const auto snr = m_table.GetNumber(*m_columns.snr);
        if (!snr || *snr <= LEAST_SNR)
        {
            return Reject("the SNR is a placeholder: -50 dB or less");
        }
        return loss + 10 * std::log10(1 + std::pow(10, -*snr / 10)); // S = (S + N) / (1 + N / S)
    }

    /// \return one end's place, if the row has it
    std::optional<GeoPoint> ReadPlace(const PlaceColumns& columns)
    {
        const auto read = [this](const NumberColumn& column) {
            return m_columns.distance ? m_table.GetOptionalNumber(column)
                                      : m_table.GetNumber(column);
        };
        const auto latitude = read(columns.latitude);
        const auto longitude = read(columns.longitude);
        if (!latitude || !longitude || (*latitude == 0 && *longitude == 0))
        {
            return std::nullopt;
        }
        return GeoPoint{*latitude, *longitude};
    }

    /// \return the row's place in metres from the base, or else from the first place; if it has one
    std::optional<Vector> ReadPosition()
    {
        const auto place = m_columns.terminal ? ReadPlace(*m_columns.terminal) : std::nullopt;
        const auto origin = m_columns.base ? ReadPlace(*m_columns.base) : place;
        if (!place || !origin)
        {
            return std::nullopt;
        }
        if (!m_frame || m_columns.base)
        {
            m_frame.emplace(*origin);
        }
        if (GetRoughDistance(m_frame->GetOrigin(), *place) > FARTHEST_FROM_SITE)
        {
            return m_columns.distance ? std::nullopt : Reject(m_tooFar);
        }
        m_place = *place;
        return m_frame->ToPosition(*place);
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
    std::optional<LocalFrame> m_frame; //!< About the base, or else the first sample
    GeoPoint m_place;                  //!< The terminal's, in the last row that had one
    std::string m_notALoss;            //!< A reason to reject a row, which millions may need
    std::string m_tooFar;              //!< Another
};

/// Where rows have both ends, take the one that stands still for the base.
void
ChooseBase(RowGroup& group)
{
    const bool swapped = group.terminal.GetFixedPlace() && !group.base.GetFixedPlace();
    group.test.site = (swapped ? group.terminal : group.base).GetFixedPlace();
    if (swapped)
    {
        for (auto& sample : group.test.samples)
        {
            sample.x = -sample.x;
            sample.y = -sample.y;
        }
    }
}

/// Warn of the first group whose rows are of several links.
void
WarnOfMixedRows(const std::deque<RowGroup>& groups,
                const std::string& path,
                const DriveTestOptions& options)
{
    for (const RowGroup& group : groups)
    {
        std::string mixture = group.labels.DescribeMixture(options);
        if (mixture.empty() && !group.test.site && group.base.GetShareAway() > 0)
        {
            mixture = "both ends move. If that is not meant, choose one base with " +
                      SpellOption(options, "where") + " or " + SpellOption(options, "by");
        }
        if (!mixture.empty())
        {
            Warn(ToPrintable(Concat(path,
                                    ": the rows",
                                    options.by.empty() ? "" : " of " + QuoteCell(group.test.group),
                                    " are fitted as one cell, carrier and height, but ",
                                    mixture)));
            return;
        }
    }
}

/// Say why a table gave no sample.
[[noreturn]] void
RefuseNoSamples(const TableReader& table,
                const DriveTestOptions& options,
                const RowChooser& chooser,
                std::size_t chosen)
{
    if (chosen == 0 && !options.where.empty())
    {
        Refuse(table.GetName(),
               ": no row matches ",
               SpellOption(options, "where"),
               ": ",
               chooser.DescribeValues());
    }
    if (chosen > table.CountUnusableRows())
    {
        Refuse(table.GetName(),
               ": no row lies within ",
               SpellOption(options, "from"),
               " and ",
               SpellOption(options, "to"),
               "; check their units");
    }
    Refuse(table.CountUnusableRows() > 0 ? table.DescribeUnusableRows()
                                         : table.GetName() + " has a header but no rows");
}

} // namespace

std::vector<DriveTest>
ReadDriveRows(TableReader& table, const DriveColumns& columns, const DriveTestOptions& options)
{
    SampleReader reader(table, columns, options);
    RowChooser chooser(table, columns);
    ColumnTally groupNames;
    std::deque<RowGroup> groups;
    std::size_t chosen = 0;

    std::error_code noSize; // A pipe has none
    const auto size = static_cast<double>(std::filesystem::file_size(table.GetName(), noSize));
    for (std::size_t row = 1; table.NextRow(); ++row)
    {
        if (options.onProgress && row % 65536 == 0 && !noSize)
        {
            options.onProgress(std::min(static_cast<double>(table.CountBytesRead()) / size, 0.999));
        }
        if (!chooser.IsChosen())
        {
            continue;
        }
        ++chosen;
        const auto sample = reader.Read();
        if (!sample || sample->distance < options.from.value_or(0) ||
            sample->distance > options.to.value_or(LENGTH_LIMITS.max))
        {
            continue;
        }
        const std::size_t group = columns.by ? groupNames.Add(table, *columns.by) : 0;
        if (group == ColumnTally::MOST_VALUES)
        {
            Refuse(SpellOption(options, "by"),
                   ": ",
                   Quote(options.by),
                   " has over ",
                   ColumnTally::MOST_VALUES,
                   " values in ",
                   table.GetName(),
                   "; name a column of cells or carriers");
        }
        if (group == groups.size())
        {
            groups.push_back({LabelWatch(table, columns)});
            groups.back().test.group = columns.by ? groupNames.GetEntries()[group].text : "";
        }
        reader.AddTo(groups[group], *sample);
    }
    if (options.onProgress)
    {
        options.onProgress(1);
    }
    if (groups.empty())
    {
        RefuseNoSamples(table, options, chooser, chosen);
    }
    table.WarnOfUnusableRows();

    for (RowGroup& group : groups)
    {
        group.test.frequency = group.labels.GetFrequency();
        group.test.site = options.site;
        if (columns.base)
        {
            ChooseBase(group);
        }
    }
    WarnOfMixedRows(groups, table.GetName(), options);

    std::vector<DriveTest> tests;
    tests.reserve(groups.size());
    for (RowGroup& group : groups)
    {
        tests.push_back(std::move(group.test));
    }
    tests.front().unusableRows = table.CountUnusableRows();
    return tests;
}

} // namespace ns3::pathloss::detail
