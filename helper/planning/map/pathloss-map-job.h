// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_MAP_JOB_H
#define PATHLOSS_MAP_JOB_H

#include "pathloss-map-writer.h"

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * The processes that share a map. This interface keeps MPI out of the library.
 */
class MapTeam
{
  public:
    virtual ~MapTeam() = default;

    /** \return this process's number, from 0 */
    virtual unsigned GetRank() const = 0;

    /** \return how many processes there are */
    virtual unsigned GetSize() const = 0;

    /**
     * In the first process, wait for another's next band. If that process failed, throw its error.
     * \param rank the other process
     * \return the band
     */
    virtual std::string Collect(unsigned rank) = 0;

    /**
     * In any other process, wait until the first asks for a band.
     * \param band the band to give it
     * \return false if it wants no more
     */
    virtual bool Deliver(const std::string& band) = 0;
};

/**
 * \ingroup pathloss
 * The work of saving a map. Its rows are cut into bands, which processes and their threads compute
 * and encode in turn. The first process writes them in order, so the files do not depend on how
 * many took part, and none holds more than a few bands.
 */
class MapJob
{
  public:
    /**
     * \param map the map, which must outlive this object; it is refused unless every process has
     *        the same
     * \param paths the files to write
     */
    MapJob(CoverageMap& map, const std::vector<std::string>& paths);

    /**
     * Do this process's part.
     * \param team the processes; null for this one alone
     * \param progress is told how far the work is, in the first process
     * \return in the first process, the map's values in brief
     */
    CoverageMap::Summary Run(MapTeam* team, const CoverageMap::Progress& progress);

  private:
    /**
     * \param band a band's number
     * \param thread the number of the thread that this runs on
     * \return the band's tally, its pixels in each cell, then for each writer a length and that
     * many bytes
     */
    std::string EncodeBand(std::size_t band, unsigned thread) const;

    /**
     * Write the files, in the first process.
     * \param bands how many bands there are
     * \param progress is told how far the work is
     * \param take waits for a band, by its number
     * \return the map's values in brief
     */
    CoverageMap::Summary Write(std::size_t bands,
                               const CoverageMap::Progress& progress,
                               const std::function<std::string(std::size_t)>& take);

    /** \return how many cells are tallied: one for each site if there is a threshold, else none */
    std::size_t CountCells() const;

    CoverageMap& m_map;                                //!< The map
    std::vector<std::string> m_paths;                  //!< The files
    std::vector<std::unique_ptr<MapWriter>> m_writers; //!< One for each file
    std::size_t m_bandRows;                            //!< The rows in a band
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_MAP_JOB_H
