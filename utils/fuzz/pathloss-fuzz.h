// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_FUZZ_H
#define PATHLOSS_FUZZ_H

#include "ns3/pathloss-error.h"

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <string_view>

/**
 * \file
 * \ingroup pathloss
 * What the libFuzzer targets share.
 */

namespace ns3::pathloss::detail
{

/**
 * Report a fault to the fuzzer, in any build profile.
 * \param condition what must hold for every input
 */
inline void
Require(bool condition)
{
    if (!condition)
    {
        std::abort();
    }
}

/// \param text what must print as one line
inline void
RequireOneLine(std::string_view text)
{
    Require(text.find_first_of("\n\r") == std::string_view::npos);
}

/**
 * Run a parser, which may refuse its input with one line of Error and in no other way.
 * \param data the input
 * \param size its length
 * \param parse the parser, and the checks on what it returns
 * \return what libFuzzer expects
 */
inline int
TryInput(const std::uint8_t* data, std::size_t size, void (*parse)(std::string_view))
{
    try
    {
        parse({reinterpret_cast<const char*>(data), size});
    }
    catch (const Error& error)
    {
        RequireOneLine(error.what());
    }
    return 0;
}

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_FUZZ_H
