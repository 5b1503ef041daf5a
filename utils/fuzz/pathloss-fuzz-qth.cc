// SPDX-License-Identifier: GPL-2.0-only

// libFuzzer target: any bytes either give a sound site or are refused with a pathloss::Error.

#include "../../helper/planning/map/pathloss-site-files.h"
#include "pathloss-fuzz.h"

#include <cmath>

using namespace ns3::pathloss;
using namespace ns3::pathloss::detail;

namespace
{

void
ReadFuzzedSite(std::string_view bytes)
{
    const Site site = ReadQthFile(TextSource(bytes, "fuzz"), {});
    Require(std::abs(site.place->latitude) <= 90 && std::abs(site.place->longitude) <= 180);
    Require(std::isfinite(site.position.z) && site.position.z >= 0);
    RequireOneLine(site.name);
}

} // namespace

extern "C" int
LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    return TryInput(data, size, ReadFuzzedSite);
}
