// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-output-file.h"

#include "../../../model/support/pathloss-text.h"
#include "pathloss-write-file.h"

#include "ns3/pathloss-error.h"

#include <array>
#include <atomic>
#include <cerrno>
#include <cstdio>
#include <fcntl.h>
#include <filesystem>
#include <sys/stat.h>
#include <system_error>
#include <unistd.h>

namespace ns3::pathloss::detail
{

namespace
{

/// The paths of the open drafts, in a form that a signal handler may read.
std::array<std::atomic<const char*>, 16> g_drafts{};

/**
 * Replace one entry of g_drafts.
 * \param from the entry to look for; null finds a free place
 * \param to what to put there
 */
void
ReplaceDraftEntry(const char* from, const char* to)
{
    for (auto& entry : g_drafts)
    {
        const char* expected = from;
        if (entry.compare_exchange_strong(expected, to))
        {
            return;
        }
    }
}

} // namespace

OutputFile::OutputFile(const std::string& path)
    : m_name(path)
{
    if (path.empty())
    {
        Refuse("the output file's name is empty; give a name");
    }

    struct stat old = {};
    const bool exists = stat(path.c_str(), &old) == 0;
    if (exists && !S_ISREG(old.st_mode))
    {
        m_draft = path;
        m_descriptor = open(path.c_str(), O_WRONLY | O_CLOEXEC);
        if (m_descriptor < 0)
        {
            Fail();
        }
        return;
    }
    // Renaming would replace even a file that its owner has made read-only.
    if (exists ? access(path.c_str(), W_OK) != 0 : errno != ENOENT)
    {
        Fail();
    }

    std::error_code error;
    const auto target =
        exists ? std::filesystem::canonical(path, error) : std::filesystem::absolute(path, error);
    if (error)
    {
        errno = error.value();
        Fail();
    }
    m_target = target.string();
    for (unsigned attempt = 0; m_descriptor < 0; ++attempt)
    {
        m_draft = (target.parent_path() / Concat(".pathloss-", getpid(), '-', attempt)).string();
        m_descriptor = open(m_draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (m_descriptor < 0 && errno != EEXIST)
        {
            Fail();
        }
    }
    ReplaceDraftEntry(nullptr, m_draft.c_str());
    if (exists)
    {
        fchmod(m_descriptor, old.st_mode & 0777);
    }
}

OutputFile::~OutputFile()
{
    if (m_descriptor >= 0)
    {
        close(m_descriptor);
    }
    if (!m_target.empty())
    {
        unlink(m_draft.c_str());
        ReplaceDraftEntry(m_draft.c_str(), nullptr);
    }
}

void
OutputFile::Write(std::string_view bytes)
{
    while (!bytes.empty())
    {
        const ssize_t written = write(m_descriptor, bytes.data(), bytes.size());
        if (written >= 0)
        {
            bytes.remove_prefix(written);
        }
        else if (errno != EINTR)
        {
            Fail();
        }
    }
}

const std::string&
OutputFile::GetDraftPath() const
{
    return m_draft;
}

void
OutputFile::Commit()
{
    if (m_target.empty())
    {
        return;
    }
    // A network file system may report a full disk only now. EINVAL: it has nothing to flush.
    if ((fsync(m_descriptor) != 0 && errno != EINVAL) ||
        std::rename(m_draft.c_str(), m_target.c_str()) != 0)
    {
        Fail();
    }
    ReplaceDraftEntry(m_draft.c_str(), nullptr);
    m_target.clear();
}

void
OutputFile::RemoveDrafts()
{
    for (const auto& entry : g_drafts)
    {
        if (const char* path = entry.load())
        {
            unlink(path);
        }
    }
}

void
OutputFile::Fail() const
{
    const int cause = errno;
    Refuse("cannot write '",
           m_name,
           "': ",
           cause == ENOENT   ? "its folder does not exist; create it first"
           : cause == EISDIR ? "it is a folder; name a file"
                             : std::generic_category().message(cause));
}

std::string
GetExtension(const std::string& path)
{
    return ToLowerCase(std::filesystem::path(path).extension().string());
}

void
CheckNotInput(const std::string& output, const std::string& input)
{
    std::vector<std::string> written{output};
    if (GetExtension(output) == ".png" || GetExtension(output) == ".svg")
    {
        written.insert(written.end(), {output + ".dat", output + ".plt"});
    }
    for (const std::string& path : written)
    {
        if (std::error_code missing; std::filesystem::equivalent(path, input, missing))
        {
            Refuse("the output '",
                   path,
                   "' is also an input, and would be lost; name another file");
        }
    }
}

} // namespace ns3::pathloss::detail

void
ns3::pathloss::WriteFile(const std::string& path, std::string_view content)
{
    detail::OutputFile file(path);
    file.Write(content);
    file.Commit();
}

void
ns3::pathloss::CheckWritable(const std::string& path)
{
    // Opening a pipe and closing it again would tell its reader that nothing more comes.
    if (std::error_code missing; !std::filesystem::is_fifo(path, missing))
    {
        const detail::OutputFile trial(path);
    }
}
