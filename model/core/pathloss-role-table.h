// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_ROLE_TABLE_H
#define PATHLOSS_ROLE_TABLE_H

#include "pathloss-role.h"

#include <cstddef>
#include <cstdint>
#include <utility>

namespace ns3
{
class MobilityModel;
}

namespace ns3::pathloss::detail
{

/**
 * The roles of marked mobility models, by their addresses.
 *
 * Every loss call looks here, and both GetObject() and std::unordered_map cost more than a whole
 * formula. So this is an open-addressed table that keeps each role in the two low bits of the
 * aligned address. It has no destructor, since marked objects may outlive any static one.
 */
class RoleTable
{
  public:
    /** \return whether nothing is marked */
    bool IsEmpty() const
    {
        return !m_slots;
    }

    /**
     * \param mobility any mobility model
     * \return its role
     */
    Role Get(const MobilityModel* mobility) const
    {
        if (IsEmpty())
        {
            return Role::UNMARKED;
        }
        const auto address = reinterpret_cast<uintptr_t>(mobility);
        const uintptr_t slot = m_slots[Hash(address)];
        return (slot ^ address) <= ROLE_BITS ? static_cast<Role>(slot ^ address)
               : slot                        ? GetByProbing(address)
                                             : Role::UNMARKED;
    }

    /**
     * \param mobility a mobility model
     * \param role its role, which it keeps until Erase()
     */
    void Set(const MobilityModel* mobility, Role role);

    /** \param mobility a mobility model that was Set() */
    void Erase(const MobilityModel* mobility);

  private:
    static constexpr uintptr_t ROLE_BITS = 3; //!< The bits of a slot that hold the role

    /**
     * \param address a mobility model's address
     * \return its slot, or the empty one where it belongs
     */
    std::size_t Find(uintptr_t address) const;

    /**
     * \param address a mobility model's address
     * \return the first slot to try for it, by Fibonacci hashing
     */
    std::size_t Hash(uintptr_t address) const
    {
        return (address * uint64_t{0x9e3779b97f4a7c15}) >> m_shift;
    }

    /**
     * \param address a mobility model's address
     * \return its role, when that is not in its first slot
     */
    Role GetByProbing(uintptr_t address) const;

    /// Double the number of slots.
    void Grow();

    uintptr_t* m_slots{nullptr}; //!< Address plus role, or 0
    std::size_t m_mask{0};       //!< The number of slots, a power of two, less one
    std::size_t m_count{0};      //!< The number of slots in use
    unsigned m_shift{0};         //!< 64 less the number of bits in m_mask
};

extern RoleTable g_stations;  //!< The bases and relays, which are few enough to stay in the cache
extern RoleTable g_terminals; //!< The terminals

/**
 * \param a one end of a link
 * \param b the other
 * \return their roles, except that a terminal opposite a base or relay is left unmarked, which
 *         means the same there and spares a look-up among thousands
 */
inline std::pair<Role, Role>
FindRoles(const MobilityModel* a, const MobilityModel* b)
{
    const std::pair roles{g_stations.Get(a), g_stations.Get(b)};
    return roles.first != Role::UNMARKED || roles.second != Role::UNMARKED
               ? roles
               : std::pair{g_terminals.Get(a), g_terminals.Get(b)};
}

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_ROLE_TABLE_H
