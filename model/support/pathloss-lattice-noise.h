// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_LATTICE_NOISE_H
#define PATHLOSS_LATTICE_NOISE_H

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

/**
 * \file
 * \ingroup pathloss
 * The inner loop of the random fields: a sum of square lattices with a hashed value at each point.
 * It is all in wrapping 32-bit integers, so that no processor, compiler or flag changes a bit.
 */

namespace ns3::pathloss::detail
{

constexpr std::size_t LATTICES = 16;  ///< Lattices in one sum.
constexpr std::size_t CORNERS = 4;    ///< Points of one lattice that reach a place.
constexpr std::size_t MAX_INPUTS = 6; ///< Coordinates that a value depends on: x, y, z of two ends.
constexpr int TILE_BITS = 13;         ///< A tile, the square that one point reaches, is 2^13 wide.
constexpr int INPUT_BITS = 14;        ///< Binary places of an input.
constexpr int GAIN_BITS = 10;         ///< Binary places of a lattice's gain.

/// The standard deviation of a sum whose gains are all 1.0: sqrt(16) uniform values of +-2^14,
/// under windows whose mean power is 1.00236 on each axis (see utils/check-field-constants.py).
constexpr double LATTICE_SUM_SIGMA = (1 << GAIN_BITS) * 4 * 16384 / 1.7320508075688772 * 1.00236;

/// One number for each lattice.
using PerLattice = std::array<int32_t, LATTICES>;

/// How each lattice lies, and how its points respond to a bearing.
struct alignas(64) LatticeSet
{
    /// For each input and lattice axis, how far one unit of the input moves along it; under 2^17.
    std::array<std::array<PerLattice, 2>, MAX_INPUTS> step{};
    std::array<PerLattice, 2> origin{};         ///< Where inputs of zero lie, on each axis.
    PerLattice salt{};                          ///< What makes the values of this lattice its own.
    PerLattice gain{};                          ///< The lattice's weight in the sum.
    std::array<PerLattice, CORNERS> harmonic{}; ///< A point's least cycles per turn of bearing.
    std::array<PerLattice, CORNERS> spread{};   ///< A mask of random bits to add to that.
};

/// Where to read a LatticeSet.
struct LatticeInput
{
    std::array<int64_t, MAX_INPUTS> coordinate{}; ///< Each with INPUT_BITS binary places.
    uint32_t bearing{0};                          ///< 2^32 is a full turn.
};

/// One way to compute the sum.
struct LatticeKernel
{
    const char* name;                                       ///< The instructions that it uses.
    int32_t (*sum)(const LatticeSet&, const LatticeInput&); ///< The function.
};

/// \return the kernels that this processor runs: the portable one first, the fastest last
std::vector<LatticeKernel> GetLatticeKernels();

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_LATTICE_NOISE_H
