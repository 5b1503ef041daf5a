// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-write-file.h"

#include "pathloss-output-file.h"

#include <filesystem>

namespace ns3::pathloss
{

void
WriteFile(const std::string& path, std::string_view content)
{
    detail::OutputFile file(path);
    file.Write(content);
    file.Commit();
}

void
CheckWritable(const std::string& path)
{
    // Opening a pipe and closing it again would tell its reader that nothing more comes.
    if (std::error_code missing; !std::filesystem::is_fifo(path, missing))
    {
        const detail::OutputFile trial(path);
    }
}

} // namespace ns3::pathloss
