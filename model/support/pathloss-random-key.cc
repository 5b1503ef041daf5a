// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-random-key.h"

#include "pathloss-math.h"

#include "ns3/rng-seed-manager.h"

#include <cmath>
#include <cstring>

namespace ns3::pathloss::detail
{

namespace
{

/// \return a sequence that follows from the present seed and run
RandomSequence
AbsorbSeedAndRun()
{
    RandomSequence hash(RngSeedManager::GetSeed());
    hash.Absorb(RngSeedManager::GetRun());
    return hash;
}

} // namespace

RandomSequence::RandomSequence(uint64_t key)
    : m_state(key)
{
}

void
RandomSequence::Absorb(uint64_t value)
{
    m_state = NextBits() ^ value;
}

void
RandomSequence::AbsorbReal(double value)
{
    uint64_t bits;
    std::memcpy(&bits, &value, sizeof(bits));
    Absorb(bits);
}

uint64_t
RandomSequence::NextBits()
{
    m_state += 0x9e3779b97f4a7c15;
    uint64_t bits = m_state;
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
    return bits ^ (bits >> 31);
}

double
RandomSequence::NextUniform()
{
    return static_cast<double>((NextBits() >> 11) | 1) * 0x1p-53;
}

double
RandomSequence::NextNormal()
{
    // Box and Muller's method.
    const double radius = std::sqrt(-2 * std::log(NextUniform()));
    return radius * std::cos(2 * PI * NextUniform());
}

RandomKey::RandomKey(Purpose purpose)
    : m_purpose(purpose)
{
    SetStream(m_stream);
}

void
RandomKey::SetStream(int64_t stream)
{
    RandomSequence hash = AbsorbSeedAndRun();
    hash.Absorb(static_cast<uint64_t>(stream));
    hash.Absorb(static_cast<uint64_t>(m_purpose));
    m_key = hash.NextBits();
    m_stream = stream;
    m_usedIn = 0;
}

uint64_t
RandomKey::Get()
{
    if (IsCurrent())
    {
        return m_key;
    }
    if (m_usedIn != 0)
    {
        SetStream(m_stream);
    }
    m_usedIn = GetRunNumber();
    m_isWatched = WatchRun();
    m_seedAndRun = AbsorbSeedAndRun().NextBits();
    return m_key;
}

bool
RandomKey::IsCurrentUnwatched() const
{
    const bool isCurrent = AbsorbSeedAndRun().NextBits() == m_seedAndRun;
    m_isWatched = isCurrent && WatchRun();
    return isCurrent;
}

} // namespace ns3::pathloss::detail
