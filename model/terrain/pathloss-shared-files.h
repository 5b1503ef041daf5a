// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_SHARED_FILES_H
#define PATHLOSS_SHARED_FILES_H

#include "ns3/pathloss-error.h"

#include <filesystem>
#include <fstream>
#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <tuple>

namespace ns3::pathloss::detail
{

/**
 * Refuse a name that is not that of a folder or of a readable file on this machine.
 * \param path the name as the user gave it
 */
inline void
CheckTerrainPath(const std::string& path)
{
    std::error_code error;
    const auto status = std::filesystem::status(path, error);
    if (error && (path.rfind("/vsi", 0) == 0 || path.find("://") != std::string::npos))
    {
        Refuse(path, ": only local files are read; download or unpack the terrain first");
    }
    if (error)
    {
        std::error_code ignored;
        Refuse(path,
               ": cannot open the terrain: ",
               error.message(),
               "; check the name",
               std::filesystem::path(path).is_relative()
                   ? ", which counts from " + std::filesystem::current_path(ignored).string()
                   : "");
    }
    if (!std::filesystem::is_directory(status) &&
        !(std::filesystem::is_regular_file(status) && std::ifstream(path)))
    {
        Refuse(path, ": cannot read the terrain; give an ordinary file that you may read");
    }
}

/**
 * Give everyone who asks for the same file the same copy, for as long as any of them holds it. A
 * file that has been rewritten since is read anew. Safe from any thread.
 *
 * \tparam Content what is made of the file, by a constructor that takes the two arguments
 * \tparam Options how to read it; ordered by `<`
 * \param path a file or folder
 * \param options how to read it
 * \return the one copy
 */
template <typename Content, typename Options>
std::shared_ptr<const Content>
ShareFile(const std::string& path, const Options& options)
{
    using Key = std::tuple<std::string, std::filesystem::file_time_type, std::uintmax_t, Options>;
    static std::mutex mutex;
    static std::map<Key, std::weak_ptr<const Content>> copies;

    CheckTerrainPath(path);
    std::error_code ignored; // A folder has no size.
    const Key key{std::filesystem::canonical(path, ignored).string(),
                  std::filesystem::last_write_time(path, ignored),
                  std::filesystem::file_size(path, ignored),
                  options};

    const std::lock_guard<std::mutex> lock(mutex);
    for (auto copy = copies.begin(); copy != copies.end();)
    {
        copy = copy->second.expired() ? copies.erase(copy) : std::next(copy);
    }
    std::shared_ptr<const Content> content = copies[key].lock();
    if (!content)
    {
        content = std::make_shared<const Content>(path, options);
        copies[key] = content;
    }
    return content;
}

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_SHARED_FILES_H
