// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_LINE_MEMO_H
#define PATHLOSS_LINE_MEMO_H

#include "pathloss-prediction.h"

#include <array>
#include <limits>

namespace ns3::pathloss::detail
{

/**
 * The last lines that a formula gave, which serve every link between the same two z.
 *
 * A channel asks for one transmitter and many receivers in a row, and most scripts give all their
 * terminals one height. Then a loss costs one logarithm and one line. Two lines are kept, for the
 * two sides of a breakpoint.
 */
class LineMemo
{
  public:
    /**
     * \param baseZ the z of a link's base
     * \param terminalZ the z of its terminal
     * \return whether the memo is for those
     */
    bool IsFor(double baseZ, double terminalZ) const
    {
        return terminalZ == m_terminalZ && baseZ == m_baseZ;
    }

    /**
     * Drop the lines, and wait for those of another two z.
     * \param baseZ the z of a link's base
     * \param terminalZ the z of its terminal
     */
    void Restart(double baseZ, double terminalZ)
    {
        m_baseZ = baseZ;
        m_terminalZ = terminalZ;
        m_simple = false;
        for (Prediction& line : m_lines)
        {
            line.loss.to = NOWHERE;
        }
    }

    /**
     * \param line a line, cut to where it is the final loss
     * \param riseSquared the square of the difference between the antennas' heights
     * \param guarded whether the model tests something more before each use of it
     */
    void Add(const Prediction& line, double riseSquared, bool guarded)
    {
        m_riseSquared = riseSquared;
        if (line.loss.to >= m_lines[FARTHER].loss.to)
        {
            // The same line comes again, longer, once its range has been warned of.
            if (line.loss.from > m_lines[FARTHER].loss.from)
            {
                m_lines[NEARER] = m_lines[FARTHER];
            }
            m_lines[FARTHER] = line;
        }
        else
        {
            m_lines[NEARER] = line;
        }
        m_simple = !guarded && line.curvature == 0 && m_lines[NEARER].loss.to == NOWHERE;
    }

    /** \return the line, if there is just one, straight and unguarded; else null */
    const Prediction* GetSimpleLine() const
    {
        return m_simple ? &m_lines[FARTHER] : nullptr;
    }

    /** \return the square of the difference between the antennas' heights */
    double GetRiseSquared() const
    {
        return m_riseSquared;
    }

    /**
     * \param logDistance a link's log d
     * \return the line that holds there, or null
     */
    const Prediction* Find(double logDistance) const
    {
        // An index and not a branch, which would be mispredicted for every other terminal.
        const Prediction& line = m_lines[logDistance > m_lines[FARTHER].loss.from];
        return line.loss.HoldsAt(logDistance) ? &line : nullptr;
    }

  private:
    static constexpr std::size_t NEARER = 0;  //!< The index of the line for shorter links
    static constexpr std::size_t FARTHER = 1; //!< The index of the line for longer ones
    static constexpr double NOWHERE =
        -std::numeric_limits<double>::infinity(); //!< The end of no line

    double m_baseZ{std::numeric_limits<double>::quiet_NaN()};     //!< The base's z
    double m_terminalZ{std::numeric_limits<double>::quiet_NaN()}; //!< The terminal's z
    bool m_simple{false};    //!< Whether GetSimpleLine() has a line
    double m_riseSquared{0}; //!< The square of the difference between the antennas' heights
    std::array<Prediction, 2> m_lines{
        {{LOG_METRES.UpTo(NOWHERE), 0}, {LOG_METRES.UpTo(NOWHERE), 0}}}; //!< The lines
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_LINE_MEMO_H
