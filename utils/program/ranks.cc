// SPDX-License-Identifier: GPL-2.0-only

#include "ranks.h"

#include "ns3/pathloss-error.h"

#include <cstdlib>
#include <iostream>

#ifdef PATHLOSS_HAVE_MPI
#include <chrono>
#include <mpi.h>
#include <thread>
#endif

namespace ns3::pathloss::program
{

namespace
{

/// What a message between processes means.
enum class Word
{
    GO_ON,   //!< From the first: send your next band
    STOP,    //!< From the first: the work is over
    BAND,    //!< To the first: a band
    FAILURE, //!< To the first: an error's text
};

/// A message between processes.
struct Message
{
    Word word;         //!< What it means
    std::string bytes; //!< What it carries
};

/**
 * \return whether Open MPI's, MPICH's or Slurm's launcher started this process as one of several.
 * Starting MPI otherwise would cost a second, and fail where no MPI daemon can run.
 */
bool
IsOneOfSeveral()
{
    for (const char* name : {"OMPI_COMM_WORLD_SIZE", "PMI_SIZE"})
    {
        if (const char* size = std::getenv(name))
        {
            return std::string(size) != "1";
        }
    }
    return std::getenv("PMIX_RANK") != nullptr;
}

#ifdef PATHLOSS_HAVE_MPI

/**
 * Join the other processes.
 * \param[out] rank this process's number
 * \param[out] size how many there are
 * \param[out] localSize how many are on this machine
 */
void
JoinRanks(int& rank, int& size, int& localSize)
{
    int provided = 0;
    MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &provided);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &size);
    MPI_Comm machine;
    MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
    MPI_Comm_size(machine, &localSize);
    MPI_Comm_free(&machine);
}

/// Leave the other processes.
void
LeaveRanks()
{
    MPI_Finalize();
}

/**
 * \param rank the process to send to
 * \param word what the message means
 * \param bytes what it carries
 */
void
SendTo(int rank, Word word, const std::string& bytes = "")
{
    const auto size = static_cast<int>(bytes.size());
    MPI_Send(bytes.data(), size, MPI_BYTE, rank, static_cast<int>(word), MPI_COMM_WORLD);
}

/**
 * \param rank the process to wait for
 * \return its next message
 */
Message
ReceiveFrom(int rank)
{
    // MPI's own waiting spins, which would take a core from the threads that compute.
    MPI_Status status;
    int arrived = 0;
    for (int tries = 0; arrived == 0; ++tries)
    {
        if (tries > 100)
        {
            std::this_thread::sleep_for(std::chrono::microseconds(100));
            tries = 98;
        }
        MPI_Iprobe(rank, MPI_ANY_TAG, MPI_COMM_WORLD, &arrived, &status);
    }
    int size = 0;
    MPI_Get_count(&status, MPI_BYTE, &size);
    Message message{static_cast<Word>(status.MPI_TAG), std::string(size, '\0')};
    MPI_Recv(message.bytes.data(), size, MPI_BYTE, rank, status.MPI_TAG, MPI_COMM_WORLD, &status);
    return message;
}

#else

/// Refuse to be one of several processes, each of which would write the whole map.
[[noreturn]] void
RefuseWithoutMpi()
{
    detail::Refuse("this build has no MPI; run it without mpirun, or install MPI (on Debian, "
                   "libopenmpi-dev) and build again");
}

void
JoinRanks(int&, int&, int&)
{
    RefuseWithoutMpi();
}

void
LeaveRanks()
{
    RefuseWithoutMpi();
}

void
SendTo(int, Word, const std::string& = "")
{
    RefuseWithoutMpi();
}

Message
ReceiveFrom(int)
{
    RefuseWithoutMpi();
}

#endif // PATHLOSS_HAVE_MPI

} // namespace

Ranks&
Ranks::Get()
{
    static Ranks ranks;
    return ranks;
}

void
Ranks::Start()
{
    if (!IsOneOfSeveral())
    {
        return;
    }
    JoinRanks(m_rank, m_size, m_localSize);
    m_started = true;
    if (m_rank != 0)
    {
        std::cout.setstate(std::ios::failbit);
        std::cerr.setstate(std::ios::failbit);
    }
}

void
Ranks::Unmute()
{
    std::cerr.clear();
}

void
Ranks::Finish(const std::string& failure) const
{
    if (!m_started)
    {
        return;
    }
    for (int rank = 1; m_rank == 0 && rank < m_size; ++rank)
    {
        SendTo(rank, Word::STOP);
    }
    while (m_rank != 0 && !m_stopped && ReceiveFrom(0).word == Word::GO_ON)
    {
        SendTo(0, Word::FAILURE, failure);
    }
    LeaveRanks();
}

unsigned
Ranks::GetLocalSize() const
{
    return m_localSize;
}

unsigned
Ranks::GetRank() const
{
    return m_rank;
}

unsigned
Ranks::GetSize() const
{
    return m_size;
}

std::string
Ranks::Collect(unsigned rank)
{
    SendTo(static_cast<int>(rank), Word::GO_ON);
    Message answer = ReceiveFrom(static_cast<int>(rank));
    if (answer.word == Word::FAILURE)
    {
        detail::Refuse(answer.bytes, " (in MPI rank ", rank, ')');
    }
    return std::move(answer.bytes);
}

bool
Ranks::Deliver(const std::string& band)
{
    m_stopped = ReceiveFrom(0).word == Word::STOP;
    if (!m_stopped)
    {
        SendTo(0, Word::BAND, band);
    }
    return !m_stopped;
}

} // namespace ns3::pathloss::program
