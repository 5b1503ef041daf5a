// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_SHADOWING_SAMPLE_H
#define PATHLOSS_SHADOWING_SAMPLE_H

#include "ns3/constant-position-mobility-model.h"
#include "ns3/correlated-shadowing-loss-model.h"
#include "ns3/node.h"
#include "ns3/pathloss-factory.h"

#include <cmath>
#include <string>

/**
 * \file
 * \ingroup pathloss
 * What the suites of shadowing share.
 */

namespace ns3::pathloss::test
{

/**
 * \param attributes such as "Sigma=1|Generator=Track"
 * \return a shadowing wrapper
 */
inline Ptr<CorrelatedShadowingLossModel>
MakeShadowing(const std::string& attributes = "")
{
    return ParseModel("CorrelatedShadowing[" + attributes + "]")
        .Create<CorrelatedShadowingLossModel>();
}

/**
 * \param position a position
 * \return the mobility model of a new node there
 */
inline Ptr<MobilityModel>
MakeNodeAt(const Vector& position)
{
    const Ptr<MobilityModel> mobility = CreateObject<ConstantPositionMobilityModel>();
    mobility->SetPosition(position);
    CreateObject<Node>()->AggregateObject(mobility);
    return mobility;
}

/// The moments of a sample of pairs.
class Pairs
{
  public:
    /**
     * \param x the first of a pair
     * \param y the second
     */
    void Add(double x, double y)
    {
        m_count += 1;
        m_x += x;
        m_y += y;
        m_xx += x * x;
        m_yy += y * y;
        m_xy += x * y;
    }

    /// \return the mean of the first values
    double GetMean() const
    {
        return m_x / m_count;
    }

    /// \return their standard deviation
    double GetSigma() const
    {
        return std::sqrt(m_xx / m_count - GetMean() * GetMean());
    }

    /// \return Pearson's coefficient
    double GetCorrelation() const
    {
        return (m_count * m_xy - m_x * m_y) /
               std::sqrt((m_count * m_xx - m_x * m_x) * (m_count * m_yy - m_y * m_y));
    }

  private:
    double m_count{0}; ///< The number of pairs.
    double m_x{0};     ///< The sum of x.
    double m_y{0};     ///< The sum of y.
    double m_xx{0};    ///< The sum of x^2.
    double m_yy{0};    ///< The sum of y^2.
    double m_xy{0};    ///< The sum of xy.
};

/**
 * \param degrees the angle between two sites
 * \return their correlation, by equation 14 of IEEE C802.16j-06/045
 */
inline double
GetAngleLaw(double degrees)
{
    return degrees <= 60 ? 0.8 - degrees / 150 : 0.4;
}

} // namespace ns3::pathloss::test

#endif // PATHLOSS_SHADOWING_SAMPLE_H
