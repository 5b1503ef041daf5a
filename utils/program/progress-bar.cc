// SPDX-License-Identifier: GPL-2.0-only

#include "progress-bar.h"

#include <algorithm>
#include <cmath>
#include <iostream>
#include <unistd.h>
#include <utility>

namespace ns3::pathloss::program
{

ProgressBar::ProgressBar(std::string label)
    : m_label(std::move(label)),
      m_atTerminal(isatty(STDERR_FILENO) != 0),
      m_start(Clock::now()),
      m_next(m_start + std::chrono::milliseconds(500))
{
}

ProgressBar::~ProgressBar()
{
    if (m_width > 0)
    {
        std::cerr << std::string(m_width, ' ') + '\r' << std::flush;
    }
}

void
ProgressBar::Update(double done)
{
    const auto now = Clock::now();
    if (!m_atTerminal || now < m_next || !(done > 0))
    {
        return;
    }
    m_next = now + std::chrono::milliseconds(100);
    done = std::min(done, 1.0);

    constexpr std::size_t CELLS = 30;
    std::string bar(static_cast<std::size_t>(done * CELLS), '#');
    bar.resize(CELLS, '-');
    const double secondsLeft =
        std::chrono::duration<double>(now - m_start).count() * (1 / done - 1);
    std::string line = m_label + " [" + bar + "] " + std::to_string(static_cast<int>(100 * done)) +
                       "%, " + std::to_string(std::lround(secondsLeft)) + " s left";
    m_width = std::max(m_width, line.size());
    line.resize(m_width, ' ');
    // The cursor goes back to the start, so that a warning writes over the bar.
    std::cerr << line + '\r' << std::flush;
}

} // namespace ns3::pathloss::program
