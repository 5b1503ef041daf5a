// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_LINE_MEMO_H
#define PATHLOSS_LINE_MEMO_H

#include "pathloss-prediction.h"

namespace ns3::pathloss::detail
{

/**
 * The last curve that a formula gave, which serves every link between the same two z.
 *
 * A channel asks for one transmitter and many receivers in a row, and most scripts give all their
 * terminals one height. Then a loss costs one logarithm and one line. Only models that declare
 * Reads::HEIGHTS use it.
 */
class LineMemo
{
  public:
    /**
     * \param baseZ the z of a link's base
     * \param terminalZ the z of its terminal
     * \return the formula's result for those, or null
     */
    const Prediction* Find(double baseZ, double terminalZ) const
    {
        return terminalZ == m_terminalZ && baseZ == m_baseZ && m_isKept ? &m_prediction : nullptr;
    }

    /** \return the square of the difference between the heights of those links' antennas */
    double GetRiseSquared() const
    {
        return m_riseSquared;
    }

    /**
     * Keep a result in place of the last one, if the same two z have come twice in a row. A plain
     * number, which holds at one distance only, is not kept; nor is a line that falls.
     * \param baseZ the z of a link's base
     * \param terminalZ the z of its terminal
     * \param rise the difference between the heights of its antennas
     * \param prediction the formula's result for it
     */
    void Keep(double baseZ, double terminalZ, double rise, const Prediction& prediction)
    {
        const auto rises = [](const LogLine& line) {
            return line.slope > 0 || line.curvature != 0;
        };
        m_isKept = terminalZ == m_terminalZ && baseZ == m_baseZ && rises(prediction.loss.inside) &&
                   rises(prediction.loss.beyond);
        m_baseZ = baseZ;
        m_terminalZ = terminalZ;
        if (m_isKept)
        {
            m_riseSquared = rise * rise;
            m_prediction = prediction;
        }
    }

    /// Forget the result.
    void Clear()
    {
        m_isKept = false;
    }

  private:
    double m_baseZ{0};               //!< The base's z
    double m_terminalZ{0};           //!< The terminal's z
    bool m_isKept{false};            //!< Whether the rest is for those two
    double m_riseSquared{0};         //!< See GetRiseSquared()
    Prediction m_prediction{0.0, 0}; //!< The formula's result
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_LINE_MEMO_H
