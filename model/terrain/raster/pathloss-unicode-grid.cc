// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-unicode-grid.h"

#include "../../support/pathloss-text.h"
#include "../../support/text-source.h"

#include "ns3/pathloss-error.h"

#include <algorithm>
#include <filesystem>
#include <fstream>

namespace ns3::pathloss::detail
{

bool
IsUnicodeGrid(const std::string& file)
{
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(file, ignored))
    {
        return false;
    }
    std::string head(64, ' ');
    std::ifstream(file, std::ios::binary).read(head.data(), 64);

    // Without the bytes of a mark and the zeros of wide characters, the header's first word is
    // left.
    const auto isEncoding = [](unsigned char c) { return c == 0 || c >= 0xBB; };
    const auto end = std::remove_if(head.begin(), head.end(), isEncoding);
    const bool encoded = end != head.end();
    head.erase(end, head.end());
    const std::string word(Trim(head).substr(0, 5));
    return encoded && (EqualsIgnoringCase(word, "ncols") || EqualsIgnoringCase(word, "nrows"));
}

std::string
DecodeGrid(const std::string& file)
{
    constexpr std::size_t MAX_MEBIBYTES = 256;
    if (std::filesystem::file_size(file) > MAX_MEBIBYTES << 20)
    {
        Refuse(file,
               ": a grid of over ",
               MAX_MEBIBYTES,
               " MiB must be plain ASCII; save it with no byte-order mark, and not as UTF-16");
    }
    TextSource source(file);
    std::string text;
    for (std::string_view part = source.Peek(); !part.empty(); part = source.Peek())
    {
        text += part;
        source.Skip(part.size());
    }
    return text;
}

} // namespace ns3::pathloss::detail
