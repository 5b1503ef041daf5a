// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_LANES_H
#define PATHLOSS_LANES_H

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

// How to go over the points of a profile in plain loops that the compiler vectorises.

namespace ns3::pathloss::detail
{

/// A compiler may not reorder one running maximum or sum, but it can keep many side by side in
/// vectors. So a scan deals the points out to this many lanes, on every processor.
constexpr std::size_t LANES = 16;

/// One running result for each lane.
using Lanes = std::array<double, LANES>;

/**
 * \param first the first point
 * \param end the point after the last
 * \param visit what is given each point, and its lane
 */
template <typename Visit>
[[gnu::always_inline, gnu::flatten]] inline void
DealToLanes(std::size_t first, std::size_t end, Visit visit)
{
    for (; first + LANES <= end; first += LANES)
    {
#ifndef __clang__ // GCC unrolls the vectors; Clang would unroll in place of vectorising.
#pragma GCC unroll 4
#endif
        for (std::size_t lane = 0; lane < LANES; ++lane)
        {
            visit(first + lane, lane);
        }
    }
    for (std::size_t lane = 0; first + lane < end; ++lane)
    {
        visit(first + lane, lane);
    }
}

/// The vectors that a scan can run with, from narrow to wide.
enum class ScanWidth
{
    PLAIN,
    AVX2,
    AVX512,
};

/// The widest that RunScan() may choose. Only the tests lower it, to compare the results.
inline ScanWidth g_widestScan = ScanWidth::AVX512;

/// \return the vectors that RunScan() uses
inline ScanWidth
GetScanWidth()
{
#ifdef __x86_64__
    // Processors from before VBMI2 slow their clock after a 512-bit product.
    return std::min(g_widestScan,
                    __builtin_cpu_supports("avx512vbmi2") ? ScanWidth::AVX512
                    : __builtin_cpu_supports("avx2")      ? ScanWidth::AVX2
                                                          : ScanWidth::PLAIN);
#else
    return ScanWidth::PLAIN;
#endif
}

#ifdef __x86_64__
/** \copydoc RunScan() */
template <typename Scan>
[[gnu::target("avx2"), gnu::flatten]] auto
RunScanWithAvx2(Scan scan)
{
    return scan();
}

/** \copydoc RunScan() */
template <typename Scan>
[[gnu::target("avx512f,avx512vl,avx512dq"), gnu::flatten]] auto
RunScanWithAvx512(Scan scan)
{
    return scan();
}
#endif

/**
 * Run a scan with wider vectors if the processor has them. That changes no bit of its result.
 * \param scan a function that calls DealToLanes(), and whose lanes are its own local variables
 * \return its result
 */
template <typename Scan>
[[gnu::flatten]] auto
RunScan(Scan scan)
{
#ifdef __x86_64__
    if (GetScanWidth() == ScanWidth::AVX512)
    {
        return RunScanWithAvx512(scan);
    }
    if (GetScanWidth() == ScanWidth::AVX2)
    {
        return RunScanWithAvx2(scan);
    }
#endif
    return scan();
}

/// The greatest value of one quantity in a scan.
class Greatest
{
  public:
    Greatest()
    {
        m_lanes.fill(-INFINITY);
    }

    /**
     * \param lane a point's lane
     * \param value the quantity at that point
     */
    void Include(std::size_t lane, double value)
    {
        const double before = m_lanes[lane];
        m_lanes[lane] = value > before ? value : before;
    }

    /// \return the greatest value
    double Get() const
    {
        double greatest = -INFINITY;
        for (const double value : m_lanes)
        {
            greatest = std::max(greatest, value);
        }
        return greatest;
    }

    /**
     * Find where the greatest value is. Only the lanes that hold it are read again.
     * \param first the first point of the scan
     * \param end the point after its last
     * \param measure the quantity at a point
     * \param prefer whether one point is taken before another of equal value
     * \return the point
     */
    template <typename Measure, typename Prefer>
    std::size_t Locate(std::size_t first, std::size_t end, Measure measure, Prefer prefer) const
    {
        const double greatest = Get();
        std::size_t point = first;
        double best = -INFINITY;
        for (std::size_t lane = 0; lane < LANES; ++lane)
        {
            for (std::size_t i = first + lane; m_lanes[lane] == greatest && i < end; i += LANES)
            {
                const double value = measure(i);
                if (value > best || (value == best && prefer(i, point)))
                {
                    best = value;
                    point = i;
                }
            }
        }
        return point;
    }

  private:
    Lanes m_lanes; //!< The greatest in each lane
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_LANES_H
