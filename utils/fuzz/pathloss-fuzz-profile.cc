// SPDX-License-Identifier: GPL-2.0-only

// libFuzzer target: any bytes either give a sound profile or are refused with a pathloss::Error.

#include "../../model/support/table-reader.h"
#include "../../model/terrain/pathloss-profile-formats.h"
#include "../../model/terrain/pathloss-profile-table.h"
#include "pathloss-fuzz.h"

#include <cmath>

using namespace ns3::pathloss::detail;

namespace
{

void
ReadFuzzedProfile(std::string_view bytes)
{
    const bool isEven = bytes.size() % 2 == 0;
    TextSource source(bytes, isEven ? "fuzz" : "fuzz.pfl");
    auto read = ReadProfileFormat(source);
    if (!read)
    {
        TableReader table(bytes, "fuzz");
        read = ReadProfileTable(table, isEven ? "" : "km");
    }
    const auto& profile = *read;
    const std::size_t points = profile.distance.size();
    Require(points >= 2 && profile.distance[0] == 0 && profile.ground.size() == points);
    for (std::size_t i = 0; i < points; ++i)
    {
        Require(std::isfinite(profile.distance[i]) && std::isfinite(profile.ground[i]));
        Require(i == 0 || profile.distance[i] > profile.distance[i - 1]);
    }
    for (const double clutter : profile.clutter)
    {
        Require(std::isfinite(clutter) && clutter >= 0);
    }
}

} // namespace

extern "C" int
LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    return TryInput(data, size, ReadFuzzedProfile);
}
