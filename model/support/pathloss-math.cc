// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-math.h"

namespace ns3::pathloss::detail
{
namespace
{

/// ln x for x from 1 to 2, by the series of 2 atanh, since std::log() is not constexpr.
constexpr double
NaturalLog(double x)
{
    const double z = (x - 1) / (x + 1);
    double sum = 0;
    for (int n = 41; n > 0; n -= 2)
    {
        sum = sum * z * z + 1.0 / n;
    }
    return 2 * z * sum;
}

/// Taylor's cubic about the middle of each stretch, multiplied out.
constexpr auto
MakeLogTable()
{
    constexpr double LOG10_OF_E = 0.43429448190325182765;
    std::array<std::array<double, 4>, 1 << LOG_TABLE_BITS> table{};
    for (std::size_t i = 0; i < table.size(); ++i)
    {
        const double middle = 1 + (i + 0.5) / table.size();
        table[i] = {LOG10_OF_E * (NaturalLog(middle) - 11.0 / 6) - EXPONENT_BIAS * LOG10_OF_2,
                    LOG10_OF_E * 3 / middle,
                    LOG10_OF_E * -1.5 / (middle * middle),
                    LOG10_OF_E / (3 * middle * middle * middle)};
    }
    return table;
}

} // namespace

alignas(32) constexpr std::array<std::array<double, 4>, 1 << LOG_TABLE_BITS> g_logTable =
    MakeLogTable();

} // namespace ns3::pathloss::detail
