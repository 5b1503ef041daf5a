// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-lattice-noise.h"

#include <cstring>

namespace ns3::pathloss::detail
{

namespace
{

/// The compiler's vector types for one width. Unsigned lanes wrap; signed ones shift their sign.
template <std::size_t Width>
struct Lanes
{
    // GCC drops a dependent vector_size from an alias declaration.
    // NOLINTBEGIN(modernize-use-using)
    typedef uint32_t Unsigned __attribute__((vector_size(4 * Width))); ///< Wrapping lanes.
    typedef int32_t Signed __attribute__((vector_size(4 * Width)));    ///< Signed lanes.
    // NOLINTEND(modernize-use-using)
};

/**
 * Fill a vector. None is passed by value, since its width would change the calling convention.
 * \param lanes the vector
 * \param values the numbers of all lattices
 * \param first the lattice of the first lane
 */
template <typename Vector>
[[gnu::always_inline]] inline void
LoadLanes(Vector& lanes, const PerLattice& values, std::size_t first)
{
    std::memcpy(&lanes, &values[first], sizeof(lanes));
}

/**
 * The one definition of the sum, inlined into a function for each instruction set.
 * \param set the lattices
 * \param input where to read them
 * \return the sum
 */
template <std::size_t Width>
[[gnu::always_inline]] inline int32_t
SumLattices(const LatticeSet& set, const LatticeInput& input)
{
    using Unsigned = typename Lanes<Width>::Unsigned;
    using Signed = typename Lanes<Width>::Signed;
    constexpr int CELL_BITS = TILE_BITS - 1;
    constexpr int32_t CELL = 1 << CELL_BITS;

    Signed total{};
    for (std::size_t first = 0; first < LATTICES; first += Width)
    {
        // The place on each lattice. Whole units and fractions go apart, to fit 32 bits.
        Unsigned place[2];
        LoadLanes(place[0], set.origin[0], first);
        LoadLanes(place[1], set.origin[1], first);
#pragma GCC unroll 6
        for (std::size_t i = 0; i < MAX_INPUTS; ++i)
        {
            if (input.coordinate[i] == 0)
            {
                continue;
            }
            const auto whole = static_cast<uint32_t>(input.coordinate[i] >> INPUT_BITS);
            const auto part = static_cast<int32_t>(input.coordinate[i] & ((1 << INPUT_BITS) - 1));
#pragma GCC unroll 2
            for (std::size_t axis = 0; axis < 2; ++axis)
            {
                Signed step;
                LoadLanes(step, set.step[i][axis], first);
                place[axis] += Unsigned(step) * whole + Unsigned((step * part) >> INPUT_BITS);
            }
        }

        // On each axis the place lies between an even and an odd point. Their weights are close
        // to a cosine and a sine, so the variance is the same everywhere and no grid shows.
        // utils/check-field-constants.py checks the bulge of 55/64 that makes them so.
        Unsigned point[2][2];
        Signed weight[2][2];
#pragma GCC unroll 2
        for (std::size_t axis = 0; axis < 2; ++axis)
        {
            const uint32_t scatter = axis == 0 ? 0x9e3779b1 : 0x85ebca77;
            const Unsigned cell = place[axis] >> CELL_BITS;
            point[axis][0] = ((cell + 1) & ~1U) * scatter;
            point[axis][1] = (cell | 1) * scatter;

            const Signed fromEven = Signed(place[axis] << (32 - TILE_BITS)) >> (32 - TILE_BITS);
            const Signed t = fromEven ^ (fromEven >> 31);
            const Signed bulge = (t * (CELL - t) * 55) >> (CELL_BITS + 6);
            weight[axis][0] = CELL - t + bulge;
            weight[axis][1] = t + bulge;
        }

        // A point's value is a triangle wave in the bearing, at a hashed phase and harmonic.
        Unsigned salt;
        LoadLanes(salt, set.salt, first);
        Signed row[2] = {};
#pragma GCC unroll 4
        for (std::size_t corner = 0; corner < CORNERS; ++corner)
        {
            const std::size_t i = corner / 2;
            const std::size_t j = corner % 2;
            Unsigned hash = (point[0][i] + salt) ^ point[1][j];
            hash = (hash ^ (hash >> 15)) * 0x2c1b3c6d;
            hash ^= hash >> 13;

            Unsigned harmonic;
            Unsigned spread;
            LoadLanes(harmonic, set.harmonic[corner], first);
            LoadLanes(spread, set.spread[corner], first);
            const auto phase =
                Signed(hash * 0x297a2d39 + (harmonic + (hash & spread)) * input.bearing);
            const Signed value = (((phase ^ (phase >> 31)) >> 16) | 1) - 16384;
            row[i] += value * weight[1][j];
        }

        Signed gain;
        LoadLanes(gain, set.gain, first);
        const Signed blend =
            (row[0] >> CELL_BITS) * weight[0][0] + (row[1] >> CELL_BITS) * weight[0][1];
        total += (blend >> CELL_BITS) * gain;
    }

    int32_t lanes[Width];
    std::memcpy(lanes, &total, sizeof(lanes));
    int32_t sum = 0;
    for (const int32_t lane : lanes)
    {
        sum += lane;
    }
    return sum;
}

/// \copydoc SumLattices
int32_t
SumPortably(const LatticeSet& set, const LatticeInput& input)
{
    return SumLattices<4>(set, input);
}

#ifdef __x86_64__
/// \copydoc SumLattices
[[gnu::target("avx2")]] int32_t
SumWithAvx2(const LatticeSet& set, const LatticeInput& input)
{
    return SumLattices<8>(set, input);
}

/// \copydoc SumLattices
[[gnu::target("avx512f")]] int32_t
SumWithAvx512(const LatticeSet& set, const LatticeInput& input)
{
    return SumLattices<16>(set, input);
}
#endif

} // namespace

std::vector<LatticeKernel>
GetLatticeKernels()
{
    std::vector<LatticeKernel> kernels{{"portable", &SumPortably}};
#ifdef __x86_64__
    __builtin_cpu_init();
    if (__builtin_cpu_supports("avx2"))
    {
        kernels.push_back({"AVX2", &SumWithAvx2});
    }
    // Processors from before VBMI2 slow their clock after a 512-bit product.
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vbmi2"))
    {
        kernels.push_back({"AVX-512", &SumWithAvx512});
    }
#endif
    return kernels;
}

} // namespace ns3::pathloss::detail
