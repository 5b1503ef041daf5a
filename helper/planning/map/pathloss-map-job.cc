// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-map-job.h"

#include "../../../model/condition/pathloss-buildings.h"
#include "pathloss-map-agreement.h"
#include "pathloss-map-evaluator.h"
#include "pathloss-ordered-work.h"

#include "ns3/pathloss-error.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss::detail
{

namespace
{

/// A band has about this many links, so that handing it over costs next to nothing.
constexpr std::size_t LINKS_IN_A_BAND = 1 << 16;

/// A map has at least this many bands, if it has the rows, so that the work is shared evenly.
constexpr std::size_t FEWEST_BANDS = 128;

/// The finite values of some pixels, in brief.
struct PixelTally
{
    double count{0};       //!< How many there are
    double sum{0};         //!< Their sum
    double min{HUGE_VAL};  //!< The least
    double max{-HUGE_VAL}; //!< The greatest

    /** \param other more pixels */
    void Add(const PixelTally& other)
    {
        count += other.count;
        sum += other.sum;
        min = std::min(min, other.min);
        max = std::max(max, other.max);
    }
};

} // namespace

MapJob::MapJob(CoverageMap& map, const std::vector<std::string>& paths)
    : m_map(map),
      m_paths(paths),
      m_bandRows(std::max<std::size_t>(
          1,
          std::min(LINKS_IN_A_BAND / (map.GetColumns() * map.GetSites().size()),
                   map.GetRows() / FEWEST_BANDS)))
{
    for (const auto& path : paths)
    {
        m_writers.push_back(ChooseMapWriter(path)(map, path));
    }
}

std::size_t
MapJob::CountCells() const
{
    return m_map.GetSettings().threshold ? m_map.GetSites().size() : 0;
}

std::string
MapJob::EncodeBand(std::size_t band, unsigned thread) const
{
    const auto& settings = m_map.GetSettings();
    PixelTally tally;
    std::vector<CoverageMap::Cell> cells(CountCells());
    std::vector<std::string> parts(m_writers.size());
    const std::size_t end = std::min((band + 1) * m_bandRows, m_map.GetRows());
    for (std::size_t number = band * m_bandRows; number < end; ++number)
    {
        const std::vector<Reception> receptions = m_map.Receive(number, thread);
        MapRow row{number, m_map.GetValues(receptions), {}};
        for (const double value : row.values)
        {
            tally.Add(std::isfinite(value) ? PixelTally{1, value, value, value} : PixelTally{});
        }
        for (std::size_t i = 0; settings.threshold && i < receptions.size(); ++i)
        {
            row.covered.push_back(receptions[i].IsCovered(settings));
            cells[receptions[i].server].served += std::isnan(row.values[i]) ? 0 : 1;
            cells[receptions[i].server].covered += row.covered.back() ? 1 : 0;
        }
        for (std::size_t i = 0; i < m_writers.size(); ++i)
        {
            m_writers[i]->Encode(row, parts[i]);
        }
    }

    std::string bytes;
    AppendBytes(bytes, tally);
    for (const auto& cell : cells)
    {
        AppendBytes(bytes, cell);
    }
    for (const auto& part : parts)
    {
        AppendBytes(bytes, part.size());
        bytes += part;
    }
    return bytes;
}

CoverageMap::Summary
MapJob::Run(MapTeam* team, const CoverageMap::Progress& progress)
{
    const FrozenTown town;
    const unsigned rank = team ? team->GetRank() : 0;
    unsigned size = team ? team->GetSize() : 1;
    if (size > 1 && !AgreeOnMap(*team, m_map, m_paths, m_map.m_scouted))
    {
        return {};
    }
    if (size > 1 && !m_map.IsOrderFree())
    {
        if (rank > 0)
        {
            return {};
        }
        Warn("this model's results depend on the order of its calls, so one process does the "
             "whole map");
        size = 1;
    }
    for (std::size_t i = 0; rank == 0 && i < m_writers.size(); ++i)
    {
        m_writers[i]->Open();
    }

    const std::size_t bands = (m_map.GetRows() + m_bandRows - 1) / m_bandRows;
    const std::size_t ownBands = (bands + size - 1 - rank) / size;
    OrderedWork work(ownBands, m_map.GetSettings().threads, [&](std::size_t job, unsigned thread) {
        return EncodeBand(job * size + rank, thread);
    });
    if (rank > 0)
    {
        for (std::size_t job = 0; job < ownBands && team->Deliver(work.Take()); ++job)
        {
        }
        return {};
    }
    return Write(bands, progress, [&](std::size_t band) {
        return band % size == 0 ? work.Take() : team->Collect(band % size);
    });
}

CoverageMap::Summary
MapJob::Write(std::size_t bands,
              const CoverageMap::Progress& progress,
              const std::function<std::string(std::size_t)>& take)
{
    PixelTally tally;
    std::vector<CoverageMap::Cell> cells(CountCells());
    for (std::size_t band = 0; band < bands; ++band)
    {
        const std::string bytes = take(band);
        std::string_view rest = bytes;
        tally.Add(TakeBytes<PixelTally>(rest));
        for (auto& cell : cells)
        {
            const auto more = TakeBytes<CoverageMap::Cell>(rest);
            cell = {cell.served + more.served, cell.covered + more.covered};
        }
        for (const auto& writer : m_writers)
        {
            const auto length = TakeBytes<std::size_t>(rest);
            writer->Append(rest.substr(0, length));
            rest.remove_prefix(length);
        }
        if (progress)
        {
            progress((band + 1.0) / bands);
        }
    }

    m_map.m_coverage = {};
    const double pixels = static_cast<double>(m_map.GetColumns()) * m_map.GetRows();
    double covered = 0;
    for (const auto& cell : cells)
    {
        covered += cell.covered;
        m_map.m_coverage.covered = covered / pixels;
        m_map.m_coverage.cells.push_back({cell.served / pixels, cell.covered / pixels});
    }
    for (const auto& writer : m_writers)
    {
        writer->Commit();
    }
    return {tally.min, tally.count > 0 ? tally.sum / tally.count : NAN, tally.max};
}

} // namespace ns3::pathloss::detail
