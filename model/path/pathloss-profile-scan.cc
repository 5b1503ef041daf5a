// SPDX-License-Identifier: GPL-2.0-only

// Each scan is written once, on the compiler's vector types, and inlined into one function for each
// instruction set. Vectors are passed by reference throughout, since how they are passed by value
// depends on the instruction set.
//
// For a point at x, of height H above the ray, on a path of length d over an earth of radius a, let
//     q = H / (x (d - x)) + 1 / (2 a).
// With the earth's bulge, the point is then q (d - x) above the ray as a slope from the
// transmitter and q x as a slope from the receiver, and nu^2 is 2 d / lambda times their product.
// So a point costs one division, whatever the number of radii, and no root or arc tangent.

#include "pathloss-profile-scan.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <limits>

namespace ns3::pathloss::detail
{

namespace
{

using TwoDoubles [[gnu::vector_size(16)]] = double;  //!< One register of SSE2 or NEON
using FourDoubles [[gnu::vector_size(32)]] = double; //!< One register of AVX2

/// The number of doubles in a vector.
template <typename V>
constexpr std::size_t LANES = sizeof(V) / sizeof(double);

/// Where a search for a maximum starts.
constexpr double LOWEST = -std::numeric_limits<double>::infinity();

/// Consecutive points of a profile, one to a lane.
template <typename V>
struct PointBlock
{
    V distance; //!< From the transmitter (m)
    V ground;   //!< Above sea level (m)
    V clutter;  //!< Above the ground (m)
};

/**
 * Show a scan some of a profile's points. It may see a point twice, which no maximum minds.
 * \param profile the profile
 * \param begin the index of the first point
 * \param end one past the index of the last, and greater than `begin`
 * \param scan what has `Add(const PointBlock<V>&)`
 */
template <typename V, typename Scan>
[[gnu::always_inline]] inline void
VisitPoints(const PathProfile& profile, std::size_t begin, std::size_t end, Scan& scan)
{
    const double* distance = profile.distance.data();
    const double* ground = profile.ground.data();
    const double* clutter = profile.clutter.data();
    std::size_t i = begin;
    for (; i + LANES<V> <= end; i += LANES<V>)
    {
        PointBlock<V> block;
        std::memcpy(&block.distance, distance + i, sizeof(V));
        std::memcpy(&block.ground, ground + i, sizeof(V));
        std::memcpy(&block.clutter, clutter + i, sizeof(V));
        scan.Add(block);
    }
    for (; i < end; ++i)
    {
        scan.Add({V{} + distance[i], V{} + ground[i], V{} + clutter[i]});
    }
}

/// The greatest of the values seen.
template <typename V>
struct RunningMaximum
{
    V lanes{V{} + LOWEST}; //!< The greatest in each lane

    /// \param values more values
    [[gnu::always_inline]] void Add(const V& values)
    {
        lanes = lanes > values ? lanes : values;
    }

    /// \return the greatest of all
    [[gnu::always_inline]] double Get() const
    {
        double greatest = lanes[0];
        for (std::size_t lane = 1; lane < LANES<V>; ++lane)
        {
            greatest = std::max(greatest, double{lanes[lane]});
        }
        return greatest;
    }
};

/// Which of several points with the same value is chosen.
enum class Tie
{
    FIRST,
    LAST,
};

/// The place of the value that a RunningMaximum holds.
template <typename V, Tie TIE>
struct PlaceOfMaximum
{
    V lanes{}; //!< The place of each lane's greatest value

    /**
     * \param maximum the maximum, before it has seen the values
     * \param values more values
     * \param distances their places, beyond all seen before
     */
    [[gnu::always_inline]] void Add(const RunningMaximum<V>& maximum,
                                    const V& values,
                                    const V& distances)
    {
        if constexpr (TIE == Tie::FIRST)
        {
            lanes = values > maximum.lanes ? distances : lanes;
        }
        else
        {
            lanes = values >= maximum.lanes ? distances : lanes;
        }
    }

    /**
     * \param maximum the maximum
     * \return its place
     */
    [[gnu::always_inline]] double Get(const RunningMaximum<V>& maximum) const
    {
        std::size_t best = 0;
        for (std::size_t lane = 1; lane < LANES<V>; ++lane)
        {
            const bool winsTie = (lanes[lane] < lanes[best]) == (TIE == Tie::FIRST);
            if (maximum.lanes[lane] > maximum.lanes[best] ||
                (maximum.lanes[lane] == maximum.lanes[best] && winsTie))
            {
                best = lane;
            }
        }
        return lanes[best];
    }
};

/// A ProfileRay, in the form that is quickest to evaluate.
struct RayLine
{
    /**
     * \param profile the profile
     * \param ray the ray over it
     */
    RayLine(const PathProfile& profile, ProfileRay ray)
        : length(profile.GetLength()),
          start(ray.txHeight),
          slope((ray.rxHeight - ray.txHeight) / length)
    {
    }

    double length; //!< Of the path (m)
    double start;  //!< The height at the transmitter (m)
    double slope;  //!< The rise for each metre
};

/// Points as seen from both ends of a ray.
template <typename V>
struct SightLines
{
    /**
     * \param ray the ray
     * \param distance the points' distances (m)
     * \param height their heights (m)
     */
    [[gnu::always_inline]] SightLines(const RayLine& ray, const V& distance, const V& height)
        : fromTx(distance),
          fromRx(ray.length - distance),
          aboveRay(height - (ray.start + ray.slope * distance)),
          flatQ(aboveRay / (fromTx * fromRx))
    {
    }

    V fromTx;   //!< x
    V fromRx;   //!< d - x
    V aboveRay; //!< H
    V flatQ;    //!< q over a flat earth
};

/// The quantities of an Obstruction, for each point of a block.
template <typename V>
struct PointSlopes
{
    /**
     * \param sight the points
     * \param q their q
     */
    [[gnu::always_inline]] PointSlopes(const SightLines<V>& sight, const V& q)
        : tx(q * sight.fromRx),
          rx(q * sight.fromTx),
          product(tx * (rx > -rx ? rx : -rx))
    {
    }

    V tx;      //!< See Obstruction::txSlope
    V rx;      //!< See Obstruction::rxSlope
    V product; //!< See Obstruction::product
};

/// The Obstruction by the points seen.
template <typename V>
struct RunningObstruction
{
    RunningMaximum<V> tx;      //!< See Obstruction::txSlope
    RunningMaximum<V> rx;      //!< See Obstruction::rxSlope
    RunningMaximum<V> product; //!< See Obstruction::product

    /// \param slopes more points
    [[gnu::always_inline]] void Add(const PointSlopes<V>& slopes)
    {
        tx.Add(slopes.tx);
        rx.Add(slopes.rx);
        product.Add(slopes.product);
    }

    /// \return the obstruction by all of them
    [[gnu::always_inline]] Obstruction Get() const
    {
        return {tx.Get(), rx.Get(), product.Get()};
    }
};

/// ProfileScans::ground.
template <typename V>
struct GroundScanner
{
    RayLine ray;                             //!< The ray
    double curvature;                        //!< 1 / (2 a)
    RunningObstruction<V> flat{};            //!< See GroundScan::flat
    RunningMaximum<V> flatHeight{};          //!< See GroundScan::flatHeight
    RunningObstruction<V> curved{};          //!< See GroundScan::curved
    PlaceOfMaximum<V, Tie::FIRST> txPlace{}; //!< See GroundScan::txSlopeDistance
    PlaceOfMaximum<V, Tie::LAST> rxPlace{};  //!< See GroundScan::rxSlopeDistance
    PlaceOfMaximum<V, Tie::LAST> nuPlace{};  //!< See GroundScan::productDistance

    /// \param points more points
    [[gnu::always_inline]] void Add(const PointBlock<V>& points)
    {
        const SightLines<V> sight(ray, points.distance, points.ground);
        flat.Add({sight, sight.flatQ});
        flatHeight.Add(sight.aboveRay);

        const PointSlopes<V> slopes(sight, sight.flatQ + curvature);
        txPlace.Add(curved.tx, slopes.tx, points.distance);
        rxPlace.Add(curved.rx, slopes.rx, points.distance);
        nuPlace.Add(curved.product, slopes.product, points.distance);
        curved.Add(slopes);
    }

    /// \copydoc ProfileScans::ground
    [[gnu::always_inline]] static GroundScan Run(const PathProfile& profile,
                                                 ProfileRay ray,
                                                 double radius)
    {
        GroundScanner scan{{profile, ray}, 0.5 / radius};
        VisitPoints<V>(profile, 1, profile.GetSize() - 1, scan);
        return {scan.flat.Get(),
                scan.flatHeight.Get(),
                scan.curved.Get(),
                scan.txPlace.Get(scan.curved.tx),
                scan.rxPlace.Get(scan.curved.rx),
                scan.nuPlace.Get(scan.curved.product)};
    }
};

/// ProfileScans::surface.
template <typename V>
struct SurfaceScanner
{
    RayLine ray;                    //!< The ray
    double firstCurvature;          //!< 1 / (2 a) for the first radius
    double secondCurvature;         //!< 1 / (2 a) for the second
    RunningObstruction<V> first{};  //!< The result for the first radius
    RunningObstruction<V> second{}; //!< The result for the second

    /// \param points more points
    [[gnu::always_inline]] void Add(const PointBlock<V>& points)
    {
        const V fromRx = ray.length - points.distance;
        const V nearest = points.distance < fromRx ? points.distance : fromRx;
        const V height = points.ground + (nearest < CLUTTER_FREE_DISTANCE ? V{} : points.clutter);
        const SightLines<V> sight(ray, points.distance, height);
        first.Add({sight, sight.flatQ + firstCurvature});
        second.Add({sight, sight.flatQ + secondCurvature});
    }

    /// \copydoc ProfileScans::surface
    [[gnu::always_inline]] static ObstructionPair Run(const PathProfile& profile,
                                                      ProfileRay ray,
                                                      RadiusPair radii)
    {
        SurfaceScanner scan{{profile, ray}, 0.5 / radii[0], 0.5 / radii[1]};
        VisitPoints<V>(profile, 1, profile.GetSize() - 1, scan);
        return {scan.first.Get(), scan.second.Get()};
    }
};

/// ProfileScans::highest.
template <typename V>
struct HighestScanner
{
    RayLine ray;                  //!< The ray
    RunningMaximum<V> aboveRay{}; //!< The result

    /// \param points more points
    [[gnu::always_inline]] void Add(const PointBlock<V>& points)
    {
        aboveRay.Add(points.ground - (ray.start + ray.slope * points.distance));
    }

    /// \copydoc ProfileScans::highest
    [[gnu::always_inline]] static double Run(const PathProfile& profile,
                                             ProfileRay ray,
                                             double from,
                                             double to)
    {
        const auto& x = profile.distance;
        const auto begin = std::lower_bound(x.begin(), x.end(), from);
        const auto end = std::upper_bound(begin, x.end(), to);
        HighestScanner scan{{profile, ray}};
        VisitPoints<V>(profile, begin - x.begin(), end - x.begin(), scan);
        return scan.aboveRay.Get();
    }
};

/// ProfileScans::isSound.
template <typename V>
struct SoundnessScanner
{
    /// \copydoc ProfileScans::isSound
    [[gnu::always_inline]] static bool Run(const PathProfile& profile)
    {
        const std::size_t size = profile.GetSize();
        if (size < 3 || profile.ground.size() != size || profile.clutter.size() != size ||
            profile.zone.size() != size || profile.distance[0] != 0)
        {
            return false;
        }
        const double* x = profile.distance.data();
        const double* ground = profile.ground.data();
        const double* clutter = profile.clutter.data();
        const V one = V{} + 1;
        V faults{};
        std::size_t i = 0;
        for (; i + LANES<V> < size; i += LANES<V>)
        {
            PointBlock<V> block;
            V next;
            std::memcpy(&block.distance, x + i, sizeof(V));
            std::memcpy(&block.ground, ground + i, sizeof(V));
            std::memcpy(&block.clutter, clutter + i, sizeof(V));
            std::memcpy(&next, x + i + 1, sizeof(V));
            // 0 if all three are finite, and otherwise a NaN, which fails every comparison.
            const V zero = (block.distance + block.ground + block.clutter) * 0;
            faults += (block.clutter >= zero ? V{} : one) + (next > block.distance ? V{} : one);
        }
        bool allSound = true;
        for (; i < size; ++i)
        {
            allSound &= std::isfinite(x[i] + ground[i] + clutter[i]) && clutter[i] >= 0 &&
                        (i + 1 == size || x[i + 1] > x[i]);
        }
        for (std::size_t lane = 0; lane < LANES<V>; ++lane)
        {
            allSound &= faults[lane] == 0;
        }
        return allSound;
    }
};

/// ProfileScans::moments. It always keeps four sums, so that every processor adds in one order.
template <typename V>
struct MomentScanner
{
    /**
     * Add the steps that end at a point, and at those after it in a vector.
     * \param x the point's distance
     * \param h its ground height
     * \param area the running GroundMoments::area
     * \param moment the running GroundMoments::moment
     */
    template <typename T>
    [[gnu::always_inline]] static void AddSteps(const double* x,
                                                const double* h,
                                                T& area,
                                                T& moment)
    {
        T x0;
        T x1;
        T h0;
        T h1;
        std::memcpy(&x0, x - 1, sizeof(T));
        std::memcpy(&x1, x, sizeof(T));
        std::memcpy(&h0, h - 1, sizeof(T));
        std::memcpy(&h1, h, sizeof(T));
        area += (x1 - x0) * (h1 + h0);
        moment += (x1 - x0) * (h1 * (2 * x1 + x0) + h0 * (x1 + 2 * x0));
    }

    /// \copydoc ProfileScans::moments
    [[gnu::always_inline]] static GroundMoments Run(const PathProfile& profile)
    {
        constexpr std::size_t SUMS = 4;
        const double* x = profile.distance.data();
        const double* h = profile.ground.data();
        V area[SUMS / LANES<V>]{};
        V moment[SUMS / LANES<V>]{};
        std::size_t i = 1;
        for (; i + SUMS <= profile.GetSize(); i += SUMS)
        {
#pragma GCC unroll 2
            for (std::size_t k = 0; k < SUMS / LANES<V>; ++k)
            {
                AddSteps(x + i + k * LANES<V>, h + i + k * LANES<V>, area[k], moment[k]);
            }
        }
        GroundMoments total{0, 0};
        for (; i < profile.GetSize(); ++i)
        {
            AddSteps(x + i, h + i, total.area, total.moment);
        }
#pragma GCC unroll 4
        for (std::size_t k = 0; k < SUMS; ++k)
        {
            total.area += area[k / LANES<V>][k % LANES<V>];
            total.moment += moment[k / LANES<V>][k % LANES<V>];
        }
        return total;
    }
};

/// Compiles a scanner for any processor.
struct PortableTarget
{
    using Vector = TwoDoubles; //!< The vector type

    /**
     * \param arguments the scanner's arguments
     * \return its result
     */
    template <typename Scanner, typename Result, typename... Arguments>
    static Result Run(Arguments... arguments)
    {
        return Scanner::Run(arguments...);
    }
};

#ifdef __x86_64__
/// Compiles a scanner for AVX2. Fused multiply-add stays off: it would round differently.
struct Avx2Target
{
    using Vector = FourDoubles; //!< The vector type

    /// \copydoc PortableTarget::Run
    template <typename Scanner, typename Result, typename... Arguments>
    [[gnu::target("avx2")]] static Result Run(Arguments... arguments)
    {
        return Scanner::Run(arguments...);
    }
};
#endif

/// The scans for one instruction set.
template <typename Target, typename V = typename Target::Vector>
constexpr ProfileScans SCANS_FOR{
    &Target::template Run<SoundnessScanner<V>>,
    &Target::template Run<MomentScanner<V>>,
    &Target::template Run<GroundScanner<V>>,
    &Target::template Run<SurfaceScanner<V>>,
    &Target::template Run<HighestScanner<V>>,
};

} // namespace

const ProfileScans&
GetPortableScans()
{
    return SCANS_FOR<PortableTarget>;
}

const ProfileScans&
GetScans()
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2"))
    {
        return SCANS_FOR<Avx2Target>;
    }
#endif
    return GetPortableScans();
}

} // namespace ns3::pathloss::detail
