// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-role-table.h"

#include <memory>
#include <utility>

namespace ns3::pathloss::detail
{

RoleTable g_stations;
RoleTable g_terminals;

std::size_t
RoleTable::Find(uintptr_t address) const
{
    std::size_t i = Hash(address);
    while ((m_slots[i] ^ address) > ROLE_BITS && m_slots[i])
    {
        i = (i + 1) & m_mask;
    }
    return i;
}

[[gnu::noinline]] Role
RoleTable::GetByProbing(uintptr_t address) const
{
    const uintptr_t slot = m_slots[Find(address)];
    return slot ? static_cast<Role>(slot & ROLE_BITS) : Role::UNMARKED;
}

void
RoleTable::Set(const MobilityModel* mobility, Role role)
{
    // At most an eighth full, so that a look-up seldom needs a second, mispredicted, step.
    if (8 * m_count >= m_mask)
    {
        Grow();
    }
    const auto address = reinterpret_cast<uintptr_t>(mobility);
    uintptr_t& slot = m_slots[Find(address)];
    m_count += slot ? 0 : 1;
    slot = address | static_cast<uintptr_t>(role);
}

void
RoleTable::Erase(const MobilityModel* mobility)
{
    if (--m_count == 0)
    {
        delete[] m_slots;
        *this = {};
        return;
    }
    std::size_t i = Find(reinterpret_cast<uintptr_t>(mobility));
    m_slots[i] = 0;
    // The entries that follow may have stepped over this one: place them again.
    while (const uintptr_t slot = std::exchange(m_slots[i = (i + 1) & m_mask], 0))
    {
        m_slots[Find(slot & ~ROLE_BITS)] = slot;
    }
}

void
RoleTable::Grow()
{
    constexpr unsigned FIRST_BITS = 11;
    const std::unique_ptr<uintptr_t[]> old(m_slots);
    const std::size_t oldSize = old ? m_mask + 1 : 0;
    m_shift = old ? m_shift - 1 : 64 - FIRST_BITS;
    m_mask = UINT64_MAX >> m_shift;
    m_slots = new uintptr_t[m_mask + 1]();
    for (std::size_t i = 0; i < oldSize; ++i)
    {
        if (old[i])
        {
            m_slots[Find(old[i] & ~ROLE_BITS)] = old[i];
        }
    }
}

} // namespace ns3::pathloss::detail
