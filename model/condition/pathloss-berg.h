// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_BERG_H
#define PATHLOSS_BERG_H

#include <algorithm>

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * Berg's recursion along streets that meet at right angles: IEEE C802.16j-06/045, equation (6).
 */
class BergRecursion
{
  public:
    /**
     * Follow a route.
     * \param segments the lengths of its straight segments in m, in order
     */
    template <typename Lengths>
    explicit BergRecursion(const Lengths& segments)
    {
        double k = 1;
        for (double segment : segments)
        {
            k += m_illusory * CORNER;
            m_illusory += k * segment;
            m_length += segment;
        }
    }

    /// \return the illusory distance d_n, in m
    double GetIllusoryDistance() const
    {
        return m_illusory;
    }

    /// \return d_n D(x), the distance in m at which free space has the route's loss
    double GetFreeSpaceDistance() const
    {
        return m_illusory * std::max(m_length * (1 / BREAKPOINT), 1.0);
    }

  private:
    static constexpr double CORNER = 0.5;     //!< c for 90 degrees, per m
    static constexpr double BREAKPOINT = 300; //!< x_br, in m

    double m_illusory{0}; //!< d_n, in m
    double m_length{0};   //!< x, the length of the route, in m
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_BERG_H
