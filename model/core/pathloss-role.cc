// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-role.h"

#include "ns3/mobility-model.h"
#include "ns3/pathloss-error.h"

#include <array>
#include <atomic>

namespace ns3::pathloss
{
namespace detail
{

namespace
{

constexpr unsigned CACHE_BITS = 18; //!< The bits of a place in the cache
constexpr uintptr_t ROLE_BITS = 3;  //!< The bits of an aligned address that are free for a role

/// The addresses of mobility models with their roles. Every loss call needs two roles, and
/// GetObject() costs more than a whole formula. An entry may be overwritten by another's.
std::array<std::atomic<uintptr_t>, 1 << CACHE_BITS> g_roleCache;

/**
 * \param mobility a mobility model
 * \return its place in the cache, by Fibonacci hashing
 */
std::atomic<uintptr_t>&
GetCacheEntry(const MobilityModel* mobility)
{
    const uint64_t address = reinterpret_cast<uintptr_t>(mobility);
    return g_roleCache[(address * 0x9e3779b97f4a7c15) >> (64 - CACHE_BITS)];
}

} // namespace

/// Aggregated to a marked node.
class RoleMark : public Object
{
  public:
    /** \return the type's TypeId */
    static TypeId GetTypeId()
    {
        static TypeId tid = TypeId("ns3::pathloss::detail::RoleMark")
                                .SetParent<Object>()
                                .SetGroupName("PathLoss")
                                .HideFromDocumentation();
        return tid;
    }

    ~RoleMark() override
    {
        GetCacheEntry(m_mobility) = 0;
    }

    /** \return the node's role */
    Role Get() const
    {
        return m_role;
    }

    /** \param role the node's role */
    void Set(Role role)
    {
        m_role = role;
        NotifyNewAggregate();
    }

  private:
    void NotifyNewAggregate() override
    {
        m_mobility = PeekPointer(GetObject<MobilityModel>());
        GetCacheEntry(m_mobility) = 0;
        Object::NotifyNewAggregate();
    }

    Role m_role{Role::UNMARKED};              //!< The node's role
    const MobilityModel* m_mobility{nullptr}; //!< Its mobility model, once it has one
};

NS_OBJECT_ENSURE_REGISTERED(RoleMark);

Role
FindRole(const MobilityModel& mobility)
{
    const auto address = reinterpret_cast<uintptr_t>(&mobility);
    std::atomic<uintptr_t>& entry = GetCacheEntry(&mobility);
    uintptr_t role = entry.load(std::memory_order_relaxed) ^ address;
    if (role > ROLE_BITS)
    {
        role = static_cast<uintptr_t>(GetRole(&mobility));
        entry.store(address | role, std::memory_order_relaxed);
    }
    return static_cast<Role>(role);
}

} // namespace detail

void
SetRole(Ptr<Object> node, Role role)
{
    if (!node)
    {
        detail::Refuse(
            "pathloss::SetRole() was given a null pointer. Give it a Node or a MobilityModel.");
    }
    auto mark = node->GetObject<detail::RoleMark>();
    if (!mark)
    {
        mark = CreateObject<detail::RoleMark>();
        node->AggregateObject(mark);
    }
    mark->Set(role);
}

Role
GetRole(Ptr<const Object> node)
{
    const auto mark = node ? node->GetObject<detail::RoleMark>() : nullptr;
    return mark ? mark->Get() : Role::UNMARKED;
}

} // namespace ns3::pathloss
