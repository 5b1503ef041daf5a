// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_PROGRAM_PROGRESS_BAR_H
#define PATHLOSS_PROGRAM_PROGRESS_BAR_H

#include <chrono>
#include <string>

namespace ns3::pathloss::program
{

/**
 * A bar on standard error, which shows only at a terminal and only once the work has proved long.
 * It is wiped when it goes out of scope.
 */
class ProgressBar
{
  public:
    /** \param label a word or two for the work */
    explicit ProgressBar(std::string label);
    ~ProgressBar();

    ProgressBar(const ProgressBar&) = delete;
    ProgressBar& operator=(const ProgressBar&) = delete;

    /** \param done the share of the work that is finished, from 0 to 1 */
    void Update(double done);

  private:
    /// The clock that paces the drawing.
    using Clock = std::chrono::steady_clock;

    std::string m_label;       //!< What the work is
    bool m_atTerminal;         //!< Whether anyone can see it
    Clock::time_point m_start; //!< When the work began
    Clock::time_point m_next;  //!< When to draw next
    std::size_t m_width{0};    //!< The characters on the screen
};

} // namespace ns3::pathloss::program

#endif // PATHLOSS_PROGRAM_PROGRESS_BAR_H
