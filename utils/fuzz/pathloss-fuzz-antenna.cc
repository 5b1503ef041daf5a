// SPDX-License-Identifier: GPL-2.0-only

// libFuzzer target: any bytes either give a sound pattern or are refused with a pathloss::Error.

#include "../../model/antenna/pathloss-msi-file.h"
#include "pathloss-fuzz.h"

#include "ns3/pathloss-antenna-pattern.h"

#include <cmath>

using namespace ns3::pathloss;
using namespace ns3::pathloss::detail;

namespace
{

void
ReadFuzzedPattern(std::string_view bytes)
{
    const AntennaPattern pattern(ReadMsiFile(TextSource(bytes, "fuzz")));
    for (int step = 0; step <= 24; ++step)
    {
        const double gain = pattern.GetGain({15.0 * step, 7.5 * step - 90}, {40, 5});
        Require(std::isfinite(gain) && gain <= pattern.GetPeakGain());
    }
}

} // namespace

extern "C" int
LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    return TryInput(data, size, ReadFuzzedPattern);
}
