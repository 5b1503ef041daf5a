// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_TEST_ANTENNAS_H
#define PATHLOSS_TEST_ANTENNAS_H

#include <algorithm>
#include <cmath>
#include <sstream>
#include <string>

namespace ns3::pathloss::test
{

/**
 * A made-up panel of 15 dBd for 1800 MHz, with straight flanks down to 25 dB. It loses 0.1 dB for
 * each degree to the right and 0.2 to the left, and 18 dB behind. Its beam is 4 degrees below the
 * horizon, and loses 0.5 dB for each degree above that and 1 dB for each below.
 * \param step between the angles (degrees)
 * \param first the first angle of each cut
 * \param sign 1 to write attenuations, or -1 for gains
 * \return its MSI file
 */
inline std::string
MakeMsiText(double step = 1, double first = 0, double sign = 1)
{
    std::ostringstream text;
    text << "NAME Panel\nFREQUENCY 1800\nGAIN 15 dBd\nTILT ELECTRICAL\n";
    for (const bool horizontal : {true, false})
    {
        text << (horizontal ? "HORIZONTAL " : "VERTICAL ") << 360 / step << '\n';
        for (int i = 0; i < 360 / step; ++i)
        {
            const double angle = std::remainder(first + i * step, 360);
            const double across =
                angle >= 0 || angle == -180 ? 0.1 * std::abs(angle) : -0.2 * angle;
            const double ahead = angle > 4 ? angle - 4 : 0.5 * (4 - angle);
            const double loss = horizontal ? across : (std::abs(angle) > 90 ? 18 : ahead);
            text << first + i * step << ' ' << sign * std::min(loss, 25.0) << '\n';
        }
    }
    return text.str();
}

} // namespace ns3::pathloss::test

#endif // PATHLOSS_TEST_ANTENNAS_H
