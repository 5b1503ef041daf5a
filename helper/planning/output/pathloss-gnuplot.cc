// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-gnuplot.h"

#include "pathloss-output-file.h"
#include "pathloss-write-file.h"

#include "ns3/pathloss-error.h"

#include <array>
#include <cerrno>
#include <cmath>
#include <cstdio>
#include <fcntl.h>
#include <filesystem>
#include <iomanip>
#include <memory>
#include <spawn.h>
#include <string_view>
#include <sys/wait.h>
#include <system_error>
#include <unistd.h>

extern char** environ; // NOLINT(readability-redundant-declaration): not every unistd.h has it

namespace ns3::pathloss::detail
{

namespace
{

/**
 * \param log what gnuplot wrote to standard error
 * \return its last line that is not empty, which holds the cause of a failure
 */
std::string
ReadLastLine(std::FILE* log)
{
    std::rewind(log);
    std::string last = "it gave no reason";
    std::array<char, 512> line{};
    while (std::fgets(line.data(), line.size(), log))
    {
        const std::string text = ToPrintable(line.data());
        last = Trim(text).empty() ? last : std::string(Trim(text));
    }
    return last;
}

} // namespace

std::string
QuoteForGnuplot(const std::string& bytes)
{
    // Backquotes run a command even inside a string, and @ expands a macro. gnuplot looks for both
    // before it reads octal escapes, so an escaped one is plain text.
    const std::string_view special = "\"'`\\@#";
    std::string quoted = "\"";
    bool escaped = false;
    for (const char c : bytes)
    {
        const auto code = static_cast<unsigned char>(c);
        // An escape would swallow a digit that follows it.
        escaped = code < 0x20 || special.find(c) != std::string_view::npos ||
                  (escaped && c >= '0' && c <= '7');
        quoted += escaped ? Concat('\\', code / 64, code / 8 % 8, code % 8) : std::string(1, c);
    }
    return quoted + '"';
}

std::string
NameColour(unsigned argb)
{
    return Concat('#', std::hex, std::setfill('0'), std::setw(6), argb);
}

double
RoundDown(double value)
{
    const double decade = std::pow(10.0, std::floor(std::log10(value)));
    const double multiple = value / decade;
    return decade * (multiple >= 5 ? 5 : (multiple >= 2 ? 2 : 1));
}

bool
RunGnuplot(const std::string& script, const std::string& picture)
{
    OutputFile output(picture);
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> log(std::tmpfile(), &std::fclose);
    if (!log)
    {
        Refuse("cannot make a temporary file for gnuplot: ",
               std::generic_category().message(errno));
    }

    const auto path = std::filesystem::absolute(script);
    std::array<std::string, 4> words{"gnuplot",
                                     "--default-settings",
                                     "-e",
                                     Concat("piped = 1; cd ",
                                            QuoteForGnuplot(path.parent_path().string()),
                                            "; load ",
                                            QuoteForGnuplot("./" + path.filename().string()))};
    std::array<char*, 5> argv{words[0].data(), words[1].data(), words[2].data(), words[3].data()};

    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_adddup2(&files, fileno(log.get()), STDERR_FILENO);
    posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&files,
                                     STDOUT_FILENO,
                                     output.GetDraftPath().c_str(),
                                     O_WRONLY,
                                     0);
    pid_t child = 0;
    const int error = posix_spawnp(&child, argv[0], &files, nullptr, argv.data(), environ);
    posix_spawn_file_actions_destroy(&files);
    if (error == ENOENT)
    {
        return false;
    }
    if (error != 0)
    {
        Refuse("cannot start gnuplot: ", std::generic_category().message(error));
    }

    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
    {
    }
    if (!WIFEXITED(status) || WEXITSTATUS(status) != 0)
    {
        Refuse("gnuplot could not draw '", picture, "': ", ReadLastLine(log.get()));
    }
    output.Commit();
    return true;
}

GnuplotScript::GnuplotScript(const std::string& picture, unsigned width, unsigned height)
    : m_picture(picture)
{
    const bool svg = GetExtension(picture) == ".svg";
    // To gnuplot, a file's name that starts with < or | is a command: hence ./ before each.
    const std::string name = "./" + std::filesystem::path(picture).filename().string();
    Add("# Run gnuplot on this script in the folder that holds it.\nset encoding utf8");
    Add("set terminal ",
        svg ? "svg" : "pngcairo",
        " size ",
        width,
        ',',
        height,
        " noenhanced background \"white\" font \"sans,",
        svg ? 13 : 10,
        '"');
    Add("if (!exists(\"piped\")) { set output ", QuoteForGnuplot(name), " }");
    Add("data = ", QuoteForGnuplot(name + ".dat"));
}

std::string
GnuplotScript::Text(const std::string& text)
{
    return QuoteForGnuplot(ToPrintable(text));
}

std::string
GnuplotScript::Tic(const std::string& text, double place)
{
    // gnuplot reads the label as a format for the tic's number.
    std::string format;
    for (const char c : ToPrintable(text))
    {
        if (format.size() >= LONGEST_TIC && (c & 0xC0) != 0x80)
        {
            format += "...";
            break;
        }
        format.append(c == '%' ? 2 : 1, c);
    }
    return QuoteForGnuplot(format) + " (" + FormatRounded(place) + ')';
}

bool
GnuplotScript::Draw(std::string_view data) const
{
    WriteFile(m_picture + ".dat", data);
    WriteFile(m_picture + ".plt", m_text + "unset output\n");
    if (!RunGnuplot(m_picture + ".plt", m_picture))
    {
        Warn(ToPrintable("gnuplot is not installed, so '" + m_picture +
                         "' was not drawn; install it (on Debian, gnuplot-nox) and run it on '" +
                         std::filesystem::path(m_picture).filename().string() +
                         ".plt' in that folder"));
        return false;
    }
    return true;
}

} // namespace ns3::pathloss::detail
