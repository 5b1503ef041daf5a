// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-unicode-grid.h"

#include "../../support/pathloss-text.h"
#include "../../support/text-source.h"

#include "ns3/pathloss-error.h"

#include <algorithm>
#include <filesystem>
#include <fstream>

#ifdef PATHLOSS_HAVE_GDAL
#include <cpl_conv.h>
#include <cpl_vsi.h>
#include <vector>
#endif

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

    // Take out a mark's bytes and the zeros of wide characters, to leave the header's first word.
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

#ifdef PATHLOSS_HAVE_GDAL

PlainGridCopy::PlainGridCopy(const std::string& file)
    : m_folder(Concat("/vsimem/pathloss-", static_cast<const void*>(this)))
{
    std::vector<std::pair<std::string, std::string>> files{{GetName(), DecodeGrid(file)}};
    for (const char* extension : {".prj", ".PRJ"})
    {
        const auto system = std::filesystem::path(file).replace_extension(extension);
        if (std::filesystem::is_regular_file(system))
        {
            files.emplace_back(m_folder + "/grid.prj", DecodeGrid(system));
        }
    }
    if (const std::string notes = file + ".aux.xml"; std::filesystem::is_regular_file(notes))
    {
        files.emplace_back(GetName() + ".aux.xml", DecodeGrid(notes));
    }
    for (const auto& [name, text] : files)
    {
        auto* bytes = static_cast<GByte*>(CPLMalloc(text.size() + 1));
        std::copy(text.begin(), text.end(), bytes);
        VSIFCloseL(VSIFileFromMemBuffer(name.c_str(), bytes, text.size(), TRUE));
    }
}

PlainGridCopy::~PlainGridCopy()
{
    for (const char* name : {"/grid.asc", "/grid.prj", "/grid.asc.aux.xml", ""})
    {
        VSIUnlink((m_folder + name).c_str());
    }
}

std::string
PlainGridCopy::GetName() const
{
    return m_folder + "/grid.asc";
}

#endif // PATHLOSS_HAVE_GDAL

} // namespace ns3::pathloss::detail
