// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-error.h"

#include <iostream>
#include <mutex>

namespace ns3::pathloss::detail
{

void
Warn(const std::string& message)
{
    static std::mutex mutex;
    const std::lock_guard<std::mutex> lock(mutex);
    std::cerr << "pathloss: warning: " + message + "\n" << std::flush;
}

} // namespace ns3::pathloss::detail
