// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_RANDOM_KEY_H
#define PATHLOSS_RANDOM_KEY_H

#include "pathloss-run.h"

#include <cstdint>

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * What a random value is for. Values for two purposes are independent. Users' results depend on
 * these numbers: never change one.
 */
enum class Purpose : uint8_t
{
    SHADOWING = 0,
    COMMON_SHADOWING = 1,
    LINE_OF_SIGHT = 2,
    ENVIRONMENT_HEIGHT = 3,
    INDOOR_DEPTH = 4,
    WALL_LOSS = 6,
    GROUND_HEIGHT = 8,
    BUILDING_HEIGHT = 9,
    CLUTTER_LOSS = 10,
    DRAWN_SHADOWING = 100,
};

/**
 * \ingroup pathloss
 * Random numbers that follow from one 64-bit key (the SplitMix64 generator). Unlike ns-3's random
 * variables it takes no automatic stream number, so that adding one disturbs nothing else.
 */
class RandomSequence
{
  public:
    /// \param key what the numbers follow from
    explicit RandomSequence(uint64_t key);

    /// \param value something else for the later numbers to depend on
    void Absorb(uint64_t value);

    /// \param value a real number for the later numbers to depend on
    void AbsorbReal(double value);

    /// \return the next 64 random bits
    uint64_t NextBits();

    /// \return the next value, uniform between 0 and 1 and never either
    double NextUniform();

    /// \return the next value, Gaussian with mean 0 and variance 1
    double NextNormal();

  private:
    uint64_t m_state; ///< The key, advanced.
};

/**
 * \ingroup pathloss
 * RngSeed, RngRun, a stream number and a purpose, as one key.
 *
 * Like an ns-3 random variable, it reads the seed and run when it is made and when its stream is
 * set. One that was in use reads them again after Simulator::Destroy(). A script with no nodes and
 * no events has no simulator, and its Destroy() leaves no trace. There a key that is in use follows
 * a new seed or run at once.
 */
class RandomKey
{
  public:
    /// \param purpose what the random values are for
    explicit RandomKey(Purpose purpose);

    /// \param stream the stream number; -1 until this is called
    void SetStream(int64_t stream);

    /// \return whether Get() has been called since the key could last have changed
    bool IsCurrent() const
    {
        return m_usedIn == GetRunNumber() && (m_isWatched || IsCurrentUnwatched());
    }

    /// \return the key
    uint64_t Get();

  private:
    /// \return IsCurrent() for a key that was last used while there was no simulator
    bool IsCurrentUnwatched() const;

    Purpose m_purpose;               ///< What the random values are for.
    int64_t m_stream{-1};            ///< The stream number.
    uint64_t m_key{0};               ///< The hash of all four.
    uint64_t m_usedIn{0};            ///< The simulation of the last Get(), or 0.
    uint64_t m_seedAndRun{0};        ///< The hash of the seed and run at that time.
    mutable bool m_isWatched{false}; ///< Whether the end of that simulation will be seen.
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_RANDOM_KEY_H
