// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-ordered-work.h"

#include <algorithm>
#include <utility>

#ifdef __linux__
#include <sched.h>
#endif

namespace ns3::pathloss::detail
{

OrderedWork::OrderedWork(std::size_t count, unsigned threads, Job job)
    : m_job(std::move(job)),
      m_count(count),
      m_slots(std::size_t{4} * threads)
{
    try
    {
        for (unsigned i = 0; threads > 1 && i < threads; ++i)
        {
            m_threads.emplace_back(&OrderedWork::Work, this, i);
        }
    }
    catch (...)
    {
        Stop();
        throw;
    }
}

OrderedWork::~OrderedWork()
{
    Stop();
}

std::string
OrderedWork::Take()
{
    if (m_threads.empty())
    {
        return m_job(m_taken++, 0);
    }
    std::unique_lock<std::mutex> lock(m_mutex);
    Slot& next = m_slots[m_taken % m_slots.size()];
    m_ready.wait(lock, [&next] { return next.ready; });
    Slot slot = std::exchange(next, {});
    ++m_taken;
    lock.unlock();
    m_room.notify_one();
    if (slot.failure)
    {
        std::rethrow_exception(slot.failure);
    }
    return std::move(slot.bytes);
}

void
OrderedWork::Work(unsigned thread)
{
    std::unique_lock<std::mutex> lock(m_mutex);
    while (true)
    {
        m_room.wait(lock, [this] {
            return m_started >= m_count || m_started < m_taken + m_slots.size();
        });
        if (m_started >= m_count)
        {
            return;
        }
        const std::size_t job = m_started++;
        lock.unlock();

        Slot slot;
        slot.ready = true;
        try
        {
            slot.bytes = m_job(job, thread);
        }
        catch (...)
        {
            slot.failure = std::current_exception();
        }

        lock.lock();
        m_slots[job % m_slots.size()] = std::move(slot);
        if (job == m_taken)
        {
            m_ready.notify_one();
        }
    }
}

void
OrderedWork::Stop()
{
    {
        const std::lock_guard<std::mutex> lock(m_mutex);
        m_count = 0;
    }
    m_room.notify_all();
    for (auto& thread : m_threads)
    {
        thread.join();
    }
}

unsigned
CountUsableCores()
{
#ifdef __linux__
    // A batch system or mpirun may have confined the process to a few of the machine's cores.
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof(allowed), &allowed) == 0)
    {
        return CPU_COUNT(&allowed);
    }
#endif
    return std::max(1U, std::thread::hardware_concurrency());
}

} // namespace ns3::pathloss::detail
