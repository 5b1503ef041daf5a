// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_RACE_H
#define PATHLOSS_RACE_H

#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <vector>

namespace ns3::pathloss::bench
{

/// Times several pieces of work in turns, and prints each as a ratio to its peer.
class Race
{
  public:
    /** \param title what the entries have in common */
    explicit Race(std::string title);

    /**
     * \param name the entry's name
     * \param calls how many calls the work makes
     * \param work the work; its result is kept, so that it cannot be optimised away
     */
    void Enter(const std::string& name, std::size_t calls, std::function<double()> work);

    /**
     * \param ours one entry
     * \param peer another
     * \param target how many times as fast as the peer ours should be, or 0 for no target
     */
    void Compare(const std::string& ours, const std::string& peer, double target = 0);

    /// Time the entries, and print the comparisons. Each time is the least CPU time of several
    /// runs.
    void Run() const;

  private:
    /// One line of the result.
    struct Comparison
    {
        std::string ours; //!< One entry
        std::string peer; //!< Another
        double target;    //!< The speed-up wanted, or 0
    };

    std::string m_title;                        //!< What the entries have in common
    std::map<std::string, std::size_t> m_calls; //!< The calls that each entry's work makes
    std::vector<Comparison> m_comparisons;      //!< The lines to print
};

} // namespace ns3::pathloss::bench

#endif // PATHLOSS_RACE_H
