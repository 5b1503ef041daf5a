// SPDX-License-Identifier: GPL-2.0-only

// libFuzzer target: any text is either read as a finite quantity or refused with a pathloss::Error.

#include "pathloss-fuzz.h"

#include "ns3/pathloss-quantity.h"

#include <cmath>

using namespace ns3::pathloss::detail;

namespace
{

void
ReadQuantity(std::string_view bytes)
{
    // The first byte chooses the unit.
    const Unit units[] = {Unit::NONE,
                          Unit::HERTZ,
                          Unit::METRE,
                          Unit::DECIBEL,
                          Unit::DBM,
                          Unit::DEGREE,
                          Unit::PERCENT};
    if (bytes.empty())
    {
        return;
    }
    const Unit unit = units[static_cast<unsigned char>(bytes[0]) % std::size(units)];
    const double value = ParseQuantity(bytes.substr(1), unit, "fuzz");
    Require(std::isfinite(value));

    // What a message prints, a user may type back. It has six digits.
    if (std::abs(value) > 1e-300 && std::abs(value) < 1e300)
    {
        try
        {
            const double again = ParseQuantity(FormatQuantity(value, unit), unit, "fuzz");
            Require(std::abs(again - value) <= 1e-5 * std::abs(value));
        }
        catch (const ns3::pathloss::Error&)
        {
            Require(false);
        }
    }
}

} // namespace

extern "C" int
LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    return TryInput(data, size, ReadQuantity);
}
