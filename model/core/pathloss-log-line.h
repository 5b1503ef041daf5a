// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_LOG_LINE_H
#define PATHLOSS_LOG_LINE_H

#include <algorithm>
#include <limits>

namespace ns3::pathloss::detail
{

/**
 * A term A + B log d, with d in metres, and the stretch of log d over which it holds.
 *
 * It adds and scales like a number, so a formula is written as its paper prints it. What comes out
 * is the loss of every link with the same two heights, which PathLossModel can then reuse.
 */
struct LogLine
{
    double intercept;                                      //!< A, the value at 1 m
    double slope;                                          //!< B, the rise per decade
    double from{-std::numeric_limits<double>::infinity()}; //!< The least log d
    double to{std::numeric_limits<double>::infinity()};    //!< The greatest log d

    /**
     * \param logDistance log d
     * \return the value there
     */
    constexpr double At(double logDistance) const
    {
        return intercept + slope * logDistance;
    }

    /**
     * \param logDistance log d
     * \return whether it lies inside the line's stretch
     */
    constexpr bool HoldsAt(double logDistance) const
    {
        return logDistance > from && logDistance < to;
    }

    /**
     * \param logDistance the log d of a break
     * \return the same line, holding only beyond the break
     */
    constexpr LogLine From(double logDistance) const
    {
        return {intercept, slope, std::max(from, logDistance), to};
    }

    /**
     * \param logDistance the log d of a break
     * \return the same line, holding only up to the break
     */
    constexpr LogLine UpTo(double logDistance) const
    {
        return {intercept, slope, from, std::min(to, logDistance)};
    }

    /** \return the same line, for a link where more than heights and distance chose or shaped it */
    constexpr LogLine ForThisLinkOnly() const
    {
        return From(std::numeric_limits<double>::infinity());
    }
};

inline constexpr LogLine LOG_METRES{0, 1};      //!< log d, with d in metres
inline constexpr LogLine LOG_KILOMETRES{-3, 1}; //!< log d, with d in kilometres

/// \name The arithmetic of lines
/// \{
constexpr LogLine
operator+(const LogLine& line, double term)
{
    return {line.intercept + term, line.slope, line.from, line.to};
}

constexpr LogLine
operator+(double term, const LogLine& line)
{
    return line + term;
}

constexpr LogLine
operator-(const LogLine& line, double term)
{
    return line + -term;
}

constexpr LogLine
operator+(const LogLine& a, const LogLine& b)
{
    return LogLine{a.intercept + b.intercept, a.slope + b.slope, a.from, a.to}.From(b.from).UpTo(
        b.to);
}

constexpr LogLine
operator*(double factor, const LogLine& line)
{
    return {factor * line.intercept, factor * line.slope, line.from, line.to};
}

/// \}

/**
 * \param a one line
 * \param b another
 * \param logDistance the link's log d
 * \return the line that is greater there, holding for as long as it stays so
 */
constexpr LogLine
Max(const LogLine& a, const LogLine& b, double logDistance)
{
    const bool first = a.At(logDistance) >= b.At(logDistance);
    const LogLine& lesser = first ? b : a;
    const LogLine greater = (first ? a : b).From(lesser.from).UpTo(lesser.to);
    if (greater.slope == lesser.slope)
    {
        return greater;
    }
    const double crossing = (lesser.intercept - greater.intercept) / (greater.slope - lesser.slope);
    return greater.slope > lesser.slope ? greater.From(crossing) : greater.UpTo(crossing);
}

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_LOG_LINE_H
