// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_MATH_H
#define PATHLOSS_MATH_H

#include <array>
#include <cstdint>
#include <cstring>

namespace ns3::pathloss::detail
{

inline constexpr double PI = 3.14159265358979323846;   //!< The circle's constant
inline constexpr double RADIANS_PER_DEGREE = PI / 180; //!< Turns degrees into radians
inline constexpr double SPEED_OF_LIGHT = 299792458;    //!< In m/s

/**
 * \param x a number
 * \return its square
 */
constexpr double
Square(double x)
{
    return x * x;
}

inline constexpr double LOG10_OF_2 = 0.30102999566398119521; //!< The logarithm's step per octave
inline constexpr int EXPONENT_BIAS = 1023;                   //!< The stored exponent of 1.0
inline constexpr int LOG_TABLE_BITS = 8; //!< The leading bits that choose a cubic

/// For each stretch of the mantissa, a cubic for its logarithm less the bias, constant term first.
extern const std::array<std::array<double, 4>, 1 << LOG_TABLE_BITS> g_logTable;

/**
 * The common logarithm within 2e-12, several times as fast as std::log10().
 * \param x a number above 0; for any other the result is finite but meaningless
 * \return its logarithm
 */
inline double
Log10(double x)
{
    constexpr int MANTISSA_BITS = 52;
    constexpr uint64_t ONE = uint64_t{EXPONENT_BIAS} << MANTISSA_BITS;

    uint64_t bits;
    std::memcpy(&bits, &x, sizeof(bits));
    const auto exponent = static_cast<int32_t>(bits >> MANTISSA_BITS);
    const auto& c = g_logTable[(bits >> (MANTISSA_BITS - LOG_TABLE_BITS)) % g_logTable.size()];
    bits = (bits & ((uint64_t{1} << MANTISSA_BITS) - 1)) | ONE;
    double m;
    std::memcpy(&m, &bits, sizeof(m));
    return (exponent * LOG10_OF_2 + c[0]) + (c[1] * m + (c[2] + c[3] * m) * (m * m));
}

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_MATH_H
