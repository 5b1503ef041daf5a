// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-race.h"

#include <algorithm>
#include <benchmark/benchmark.h>
#include <cstdio>

namespace ns3::pathloss::bench
{
namespace
{

/// Keeps each benchmark's best run, which is the one that other programs disturbed least.
class BestTimes : public benchmark::BenchmarkReporter
{
  public:
    bool ReportContext(const Context& /* context */) override
    {
        return true;
    }

    void ReportRuns(const std::vector<Run>& runs) override
    {
        for (const Run& run : runs)
        {
            if (run.run_type == Run::RT_Iteration)
            {
                const double time = run.GetAdjustedCPUTime();
                double& best = nanoseconds.emplace(run.run_name.function_name, time).first->second;
                best = std::min(best, time);
            }
        }
    }

    std::map<std::string, double> nanoseconds; //!< For one piece of work, by name
};

} // namespace

Race::Race(std::string title)
    : m_title(std::move(title))
{
}

void
Race::Enter(const std::string& name, std::size_t calls, std::function<double()> work)
{
    m_calls[name] = calls;
    benchmark::RegisterBenchmark(name.c_str(), [work = std::move(work)](benchmark::State& state) {
        while (state.KeepRunning())
        {
            benchmark::DoNotOptimize(work());
        }
    });
}

void
Race::Compare(const std::string& ours, const std::string& peer, double target)
{
    m_comparisons.push_back({ours, peer, target});
}

void
Race::Run() const
{
    BestTimes best;
    benchmark::RunSpecifiedBenchmarks(&best);
    benchmark::ClearRegisteredBenchmarks();

    std::printf("\n%s\n%-44s %9s  %-28s %9s %9s %7s\n",
                m_title.c_str(),
                "ours",
                "ns/call",
                "beside",
                "ns/call",
                "speed-up",
                "target");
    for (const auto& [ours, peer, target] : m_comparisons)
    {
        if (!best.nanoseconds.count(ours) || !best.nanoseconds.count(peer))
        {
            continue; // Left out by --benchmark_filter
        }
        const double ourTime = best.nanoseconds[ours] / m_calls.at(ours);
        const double peerTime = best.nanoseconds[peer] / m_calls.at(peer);
        std::printf("%-44s %9.1f  %-28s %9.1f %9.2f",
                    ours.c_str(),
                    ourTime,
                    peer.c_str(),
                    peerTime,
                    peerTime / ourTime);
        if (target > 0)
        {
            std::printf(" %7.2f%s", target, peerTime / ourTime >= target ? "" : "  missed");
        }
        std::printf("\n");
    }
    std::fflush(stdout);
}

} // namespace ns3::pathloss::bench
