// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_ORDERED_WORK_H
#define PATHLOSS_ORDERED_WORK_H

#include <condition_variable>
#include <cstddef>
#include <exception>
#include <functional>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * Numbered jobs that run on several threads, and whose results are taken in order. The threads
 * keep only a few jobs ahead of the taker, so that memory does not grow with the number of jobs.
 */
class OrderedWork
{
  public:
    /// Does a job, given its number and the number of the thread, and returns its bytes.
    using Job = std::function<std::string(std::size_t job, unsigned thread)>;

    /**
     * \param count how many jobs there are
     * \param threads how many may run at once; with 1, each runs inside Take()
     * \param job the work
     */
    OrderedWork(std::size_t count, unsigned threads, Job job);

    /// Wait for the jobs that are running, and drop the rest.
    ~OrderedWork();

    OrderedWork(const OrderedWork&) = delete;
    OrderedWork& operator=(const OrderedWork&) = delete;

    /** \return the result of the next job; if that job threw, so does this */
    std::string Take();

  private:
    /// The outcome of one job.
    struct Slot
    {
        bool ready{false};          //!< Whether the job has ended
        std::string bytes;          //!< What it returned
        std::exception_ptr failure; //!< What it threw
    };

    /** \param thread the number of the thread that does jobs until none is left */
    void Work(unsigned thread);

    /// Tell the threads to end, and wait for them.
    void Stop();

    Job m_job;                          //!< The work
    std::size_t m_count;                //!< How many jobs may be started
    std::size_t m_started{0};           //!< How many have been
    std::size_t m_taken{0};             //!< How many results have been taken
    std::vector<Slot> m_slots;          //!< A ring of outcomes
    std::mutex m_mutex;                 //!< Guards the counts and the ring
    std::condition_variable m_ready;    //!< The job that Take() needs has ended
    std::condition_variable m_room;     //!< A slot is free, or the work is over
    std::vector<std::thread> m_threads; //!< None if the jobs run inside Take()
};

/** \return how many cores this process may run on */
unsigned CountUsableCores();

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_ORDERED_WORK_H
