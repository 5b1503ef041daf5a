// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_LOG_LINE_H
#define PATHLOSS_LOG_LINE_H

namespace ns3::pathloss::detail
{

/**
 * A term A + B log d + C (log d)^2, with d in metres. It adds and scales like a number, so a
 * formula is written as its paper prints it, and what comes out is the loss at every distance.
 */
struct LogLine
{
    double intercept;    //!< A, the value at 1 m
    double slope;        //!< B, the rise per decade
    double curvature{0}; //!< C

    /**
     * \param logDistance log d
     * \return the value there
     */
    constexpr double At(double logDistance) const
    {
        return intercept + (slope + curvature * logDistance) * logDistance;
    }

    /** \return whether it is straight, and falls with distance */
    constexpr bool Falls() const
    {
        return slope < 0 && curvature == 0;
    }

    /** \return the line itself. Models written for release 1.0 mark a breakpoint with this */
    constexpr LogLine From(double /* logDistance */) const
    {
        return *this;
    }

    /** \copydoc From() */
    constexpr LogLine UpTo(double /* logDistance */) const
    {
        return *this;
    }

    /**
     * \param a a line
     * \param b another
     * \return their sum
     */
    friend constexpr LogLine operator+(const LogLine& a, const LogLine& b)
    {
        return {a.intercept + b.intercept, a.slope + b.slope, a.curvature + b.curvature};
    }

    /**
     * \param line a line
     * \param term a constant
     * \return their sum
     */
    friend constexpr LogLine operator+(const LogLine& line, double term)
    {
        return {line.intercept + term, line.slope, line.curvature};
    }

    /**
     * \param term a constant
     * \param line a line
     * \return their sum
     */
    friend constexpr LogLine operator+(double term, const LogLine& line)
    {
        return line + term;
    }

    /**
     * \param line a line
     * \param term a constant
     * \return their difference
     */
    friend constexpr LogLine operator-(const LogLine& line, double term)
    {
        return line + -term;
    }

    /**
     * \param a a line
     * \param b another
     * \return their difference
     */
    friend constexpr LogLine operator-(const LogLine& a, const LogLine& b)
    {
        return {a.intercept - b.intercept, a.slope - b.slope, a.curvature - b.curvature};
    }

    /**
     * \param factor a constant
     * \param line a line
     * \return their product
     */
    friend constexpr LogLine operator*(double factor, const LogLine& line)
    {
        return {factor * line.intercept, factor * line.slope, factor * line.curvature};
    }
};

inline constexpr LogLine LOG_METRES{0, 1};                 //!< log d, with d in metres
inline constexpr LogLine LOG_KILOMETRES{-3, 1};            //!< log d, with d in kilometres
inline constexpr LogLine LOG_KILOMETRES_SQUARED{9, -6, 1}; //!< The square of that

/// The loss against distance: one line up to a breakpoint, and another beyond it.
struct Curve
{
    LogLine inside;  //!< Up to the breakpoint
    double logBreak; //!< The log d of the breakpoint
    LogLine beyond;  //!< Beyond it

    /**
     * \param logDistance log d
     * \return the line that holds there
     */
    constexpr const LogLine& GetLine(double logDistance) const
    {
        return logDistance <= logBreak ? inside : beyond;
    }

    /**
     * \param logDistance log d
     * \return the loss there
     */
    constexpr double At(double logDistance) const
    {
        const double near = inside.At(logDistance);
        const double far = beyond.At(logDistance);
        return logDistance <= logBreak ? near : far;
    }
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_LOG_LINE_H
