// SPDX-License-Identifier: GPL-2.0-only

#include "../../helper/planning/output/pathloss-output-file.h"
#include "../../model/support/pathloss-text.h"
#include "arguments.h"
#include "defaults.h"
#include "help.h"
#include "ranks.h"

#include "ns3/pathloss-error.h"
#include "ns3/rng-seed-manager.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <iostream>
#include <limits>
#include <new>

using namespace ns3;
using namespace ns3::pathloss;
using namespace ns3::pathloss::program;

namespace
{

/**
 * End the process as the signal would have, but leave no half-written file behind.
 * \param signal the signal's number
 */
void
OnInterrupt(int signal)
{
    detail::OutputFile::RemoveDrafts();
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

/// End with an exit code when ns-3 has printed a fatal error, which would otherwise dump core.
[[noreturn]] void
OnFatalError()
{
    std::fputs(
        "ns3-pathloss: error: ns-3 stopped with a fatal error; check the model's attributes\n",
        stderr);
    detail::OutputFile::RemoveDrafts();
    std::_Exit(EXIT_FAILURE);
}

/// Handle the signals that end a run, unless they are ignored, as under nohup.
void
HandleSignals()
{
    for (const int signal : {SIGINT, SIGTERM, SIGHUP})
    {
        if (std::signal(signal, OnInterrupt) == SIG_IGN)
        {
            std::signal(signal, SIG_IGN);
        }
    }
    // Past a limit on file size, a write then fails and is reported like a full disk.
    std::signal(SIGXFSZ, SIG_IGN);
}

/**
 * \param name a command's name, as typed
 * \return the command; an unknown one is refused
 */
const Command&
FindCommand(const std::string& name)
{
    std::vector<std::string> names;
    for (const auto& [known, command] : GetCommands())
    {
        if (known == name)
        {
            return command;
        }
        names.push_back(known);
    }
    const std::string suggestion = detail::Suggest(name, names);
    detail::Refuse("there is no command ",
                   detail::Quote(name),
                   '.',
                   suggestion.empty() ? " Choose from " + detail::Join(names, ", ") + '.'
                                      : suggestion);
}

/**
 * Do what the command line asks.
 * \param words the command line, without the program's name
 */
void
Dispatch(const std::vector<std::string>& words)
{
    const auto asksForHelp = [](const std::string& word) {
        return word == "--help" || word == "-h" || word == "--PrintHelp";
    };
    if (words.empty())
    {
        detail::Refuse("give a command; 'ns3-pathloss --help' lists them");
    }
    if (asksForHelp(words[0]) || words[0] == "help")
    {
        words.size() > 1 ? PrintHelp(std::cout, FindCommand(words[1])) : PrintOverview(std::cout);
        return;
    }
    const Command& command = FindCommand(words[0]);
    if (command.isShared)
    {
        Ranks::Get().Start();
    }
    if (std::any_of(words.begin(), words.end(), asksForHelp))
    {
        PrintHelp(std::cout, command);
        return;
    }

    const Arguments arguments(command, ApplyDefaults({words.begin() + 1, words.end()}));
    const Report::Format format = arguments.GetFormat();
    if (arguments.Has("seed"))
    {
        // ns-3's generator aborts on a seed of 0, or one as large as its smaller modulus.
        RngSeedManager::SetSeed(arguments.GetCount("seed", 1, 4294944442));
    }
    if (arguments.Has("run"))
    {
        RngSeedManager::SetRun(arguments.GetCount("run", 0, std::numeric_limits<int64_t>::max()));
    }
    command.run(arguments).Print(std::cout, format);
}

} // namespace

int
main(int argc, char* argv[])
{
    HandleSignals();
    std::set_terminate(OnFatalError);
    std::string failure;
    try
    {
        Simulator::Now(); // With a simulator, random draws need not watch the seed on every link
        Dispatch({argv + 1, argv + argc});
        if (!std::cout.flush())
        {
            failure = "cannot write the results to standard output";
        }
    }
    catch (const std::bad_alloc&)
    {
        failure = "out of memory; give it less to do, or more memory";
    }
    catch (const std::exception& error)
    {
        failure = error.what();
    }
    Simulator::Destroy();
    Ranks::Get().Finish(failure);
    if (!failure.empty() && Ranks::Get().GetRank() == 0)
    {
        std::cerr << "ns3-pathloss: error: " + detail::ToPrintable(failure) + '\n';
        return EXIT_FAILURE;
    }
    return EXIT_SUCCESS;
}
