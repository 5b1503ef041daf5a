// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_PROGRAM_RANKS_H
#define PATHLOSS_PROGRAM_RANKS_H

#include "../../helper/planning/map/pathloss-map-job.h"

namespace ns3::pathloss::program
{

/**
 * The processes that mpirun started; without it, this process alone.
 *
 * The first process leads. It sends another the word to go on, to which that answers with a band
 * or with its error, and at the end it sends each the word to stop. So every process ends cleanly
 * whichever of them fails, and the error is printed once.
 */
class Ranks : public detail::MapTeam
{
  public:
    /** \return the one instance */
    static Ranks& Get();

    /// Join the other processes, if a launcher started several. Only the first then prints.
    void Start();

    /// Let every process print its warnings, now that they no longer all do the same.
    void Unmute();

    /**
     * Leave the other processes.
     * \param failure this process's error, or nothing; any but the first hands it to the first
     */
    void Finish(const std::string& failure) const;

    /** \return how many of the processes run on this machine */
    unsigned GetLocalSize() const;

    unsigned GetRank() const override;
    unsigned GetSize() const override;
    std::string Collect(unsigned rank) override;
    bool Deliver(const std::string& band) override;

  private:
    int m_rank{0};         //!< This process's number
    int m_size{1};         //!< How many there are
    int m_localSize{1};    //!< How many are on this machine
    bool m_started{false}; //!< Whether MPI is running
    bool m_stopped{false}; //!< Whether the first process has said to stop
};

} // namespace ns3::pathloss::program

#endif // PATHLOSS_PROGRAM_RANKS_H
